/** Reads the registry's XML into plain records. It keeps what Vulkan requires, and interprets nothing. */

import { listOf, select, type XmlElement } from './xml.ts';

/** A C declaration of a member or parameter, with its attributes. */
export interface Declaration {
  readonly name: string;
  readonly type: string;
  readonly pointers: number;
  readonly isConst: boolean;
  /** Numbers or the names of constants. */
  readonly dimensions: readonly string[];
  readonly bits: number | undefined;
  readonly attributes: XmlElement['attributes'];
}

/** A core version, such as `Vulkan 1.3`, or an extension. */
export type Provider = string;

export interface RawType {
  readonly name: string;
  readonly category: string;
  readonly attributes: XmlElement['attributes'];
  /** The type that it is defined in terms of. */
  readonly underlying: string | undefined;
  readonly text: string;
  readonly members: readonly XmlElement[];
}

export interface RawCommand {
  readonly name: string;
  readonly returns: string;
  readonly attributes: XmlElement['attributes'];
  readonly parameters: readonly XmlElement[];
}

export interface RawEnumerant {
  readonly name: string;
  /** A C expression. */
  readonly value?: string;
  readonly alias?: string;
}

export class Registry {
  readonly vendorTags: string[] = [];
  readonly extensions: string[] = [];
  readonly deviceExtensions = new Set<string>();
  readonly types = new Map<string, RawType>();
  readonly commands = new Map<string, RawCommand>();
  /** From another name of a type or command to the name that it stands for. */
  readonly aliases = new Map<string, string>();
  readonly enumerants = new Map<string, Map<string, RawEnumerant>>();
  readonly wideEnums = new Set<string>();
  readonly constants = new Map<string, RawEnumerant>();
  /** Who requires each type and command. What is not here is not part of Vulkan. */
  readonly providers = new Map<string, Provider[]>();

  resolve(name: string): string {
    const target = this.aliases.get(name);
    return target === undefined ? name : this.resolve(target);
  }
}

const DECLARATION =
  /^(const\s+)?(?:struct\s+)?(\w+)([\s*]*(?:const[\s*]+)*)(\w+)\s*((?:\[\s*\w+\s*\]\s*)*)(?::\s*(\d+))?$/;

/** Parses `const char* const* names`, `float matrix[3][4]` or `uint32_t mask:8`. */
export function parseDeclaration(
  owner: string,
  element: Pick<XmlElement, 'text' | 'attributes'> & Partial<XmlElement>,
): Declaration {
  // The tags separate a type from its name even where no space does.
  const name = element.children?.find((child) => child.tag === 'name')?.text;
  const text = name ? element.text.replace(new RegExp(`${name}(?=\\s*(?:[[:]|$))`), ' $&') : element.text;
  const match = DECLARATION.exec(text.trim());
  if (!match) throw new Error(`Cannot parse the declaration '${element.text.trim()}' in ${owner}`);
  return {
    name: match[4],
    type: match[2],
    pointers: match[3].split('*').length - 1,
    isConst: match[1] !== undefined,
    dimensions: match[5].match(/\w+/g) ?? [],
    bits: match[6] === undefined ? undefined : Number(match[6]),
    attributes: element.attributes,
  };
}

/** The parameters of a function pointer type, which older registries give only as C text. */
export function parseCallbackParameters(type: RawType): Declaration[] {
  const texts = () =>
    (/\)\s*\(([^)]*)\)/.exec(type.text)?.[1] ?? '').split(',').map((text) => ({ text, attributes: {} }));
  return (type.members.length > 0 ? type.members : texts()).map((element) => parseDeclaration(type.name, element));
}

function textOf(element: XmlElement, ...path: string[]): string | undefined {
  return select(element, ...path)[0]?.text;
}

function parseTypes(root: XmlElement, registry: Registry): void {
  for (const element of select(root, 'types', 'type')) {
    const { attributes, text } = element;
    const name = attributes.name ?? textOf(element, 'name') ?? textOf(element, 'proto', 'name') ?? '';
    const category = attributes.category ?? 'external';
    // vk.xml only names the codec types, which video.xml defines.
    if (category === 'external' && registry.types.has(name)) continue;
    const members = [...select(element, 'member'), ...select(element, 'param')];
    if (attributes.alias) registry.aliases.set(name, attributes.alias);
    else registry.types.set(name, { name, category, attributes, underlying: textOf(element, 'type'), text, members });
  }
}

function parseCommands(root: XmlElement, registry: Registry): void {
  for (const element of select(root, 'commands', 'command')) {
    const { attributes } = element;
    const name = attributes.name ?? textOf(element, 'proto', 'name') ?? '';
    const returns = textOf(element, 'proto', 'type') ?? '';
    if (attributes.alias) registry.aliases.set(name, attributes.alias);
    else registry.commands.set(name, { name, returns, attributes, parameters: select(element, 'param') });
  }
}

/** Extensions number their enumerants from a billion, a thousand each. */
function extensionValue({ attributes }: XmlElement, extensionNumber: string | undefined): string {
  const value = 1e9 + (Number(attributes.extnumber ?? extensionNumber) - 1) * 1000 + Number(attributes.offset);
  return `${attributes.dir ?? ''}${value}`;
}

function addEnumerant(
  registry: Registry,
  element: XmlElement,
  type: string | undefined,
  extensionNumber?: string,
): void {
  const { name = '', alias, bitpos, offset } = element.attributes;
  let { value } = element.attributes;
  if (bitpos !== undefined) value = String(1n << BigInt(bitpos));
  if (offset !== undefined) value = extensionValue(element, extensionNumber);
  if (value === undefined && alias === undefined) return;
  const owner = type && registry.resolve(type);
  if (owner && !registry.enumerants.has(owner)) registry.enumerants.set(owner, new Map());
  (owner ? registry.enumerants.get(owner) : registry.constants)?.set(name, { name, value, alias });
}

function parseEnums(root: XmlElement, registry: Registry): void {
  for (const group of select(root, 'enums')) {
    const { name = '', type, bitwidth } = group.attributes;
    if (bitwidth === '64') registry.wideEnums.add(name);
    const owner = type === 'enum' || type === 'bitmask' ? name : undefined;
    for (const element of select(group, 'enum')) addEnumerant(registry, element, owner);
  }
}

function parseRequirements(block: XmlElement, provider: Provider, registry: Registry): void {
  for (const element of select(block, 'require', 'enum')) {
    addEnumerant(registry, element, element.attributes.extends, block.attributes.number);
  }
  for (const { attributes } of [...select(block, 'require', 'type'), ...select(block, 'require', 'command')]) {
    const name = attributes.name ?? '';
    const providers = registry.providers.get(name) ?? [];
    if (!providers.includes(provider)) registry.providers.set(name, [...providers, provider]);
  }
}

/** Merges video.xml and vk.xml into one registry. */
export function parseRegistry(vk: XmlElement, video: XmlElement): Registry {
  const registry = new Registry();
  for (const root of [video, vk]) {
    registry.vendorTags.push(...select(root, 'tags', 'tag').map(({ attributes }) => attributes.name ?? ''));
    parseTypes(root, registry);
    parseCommands(root, registry);
    parseEnums(root, registry);
    // The parts that a version is made of have its number, so they need no handling of their own.
    for (const feature of select(root, 'feature'))
      parseRequirements(feature, `Vulkan ${feature.attributes.number}`, registry);
    for (const extension of select(root, 'extensions', 'extension')) {
      const name = extension.attributes.name ?? '';
      if (root === vk && listOf(extension.attributes.supported).includes('vulkan')) registry.extensions.push(name);
      if (extension.attributes.type === 'device') registry.deviceExtensions.add(name);
      parseRequirements(extension, name, registry);
    }
  }
  return registry;
}
