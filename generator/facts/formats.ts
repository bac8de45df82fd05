import type { FormatRow, RareFormatFacts } from '../../src/registry/rows.ts';
import { enumValueName } from '../naming.ts';
import { listOf, select, type XmlElement } from '../xml.ts';
import { required, vendorTags } from './lookup.ts';

const FIRST_EXTENSION_VALUE = 1_000_000_000;
const VALUES_PER_EXTENSION = 1000;

interface Enumerants {
  readonly values: Map<string, number>;
  /** From each alias to the name that it stands for. */
  readonly aliases: Map<string, string>;
}

function formatEnumerants(vk: XmlElement): Enumerants {
  const found: Enumerants = { values: new Map(), aliases: new Map() };
  function add(element: XmlElement, extensionNumber?: string): void {
    const { alias, value, offset, extnumber = extensionNumber } = element.attributes;
    const name = required(element, 'name');
    const base = FIRST_EXTENSION_VALUE + (Number(extnumber) - 1) * VALUES_PER_EXTENSION;
    if (alias) found.aliases.set(name, alias);
    else found.values.set(name, value === undefined ? base + Number(offset) : Number(value));
  }
  for (const group of select(vk, 'enums').filter(({ attributes }) => attributes.name === 'VkFormat')) {
    for (const element of select(group, 'enum')) add(element);
  }
  for (const provider of [...select(vk, 'feature'), ...select(vk, 'extensions', 'extension')]) {
    for (const element of select(provider, 'require', 'enum')) {
      if (element.attributes.extends === 'VkFormat') add(element, provider.attributes.number);
    }
  }
  return found;
}

function describeComponent(component: XmlElement): string {
  const { bits, planeIndex } = component.attributes;
  const parts = [required(component, 'name'), bits === 'compressed' ? '' : bits, required(component, 'numericFormat')];
  return [...parts, ...listOf(planeIndex)].join(':').toLowerCase();
}

function rareFacts(format: XmlElement, nameOf: (cName: string) => string): RareFormatFacts | undefined {
  const { blockExtent, packed, compressed, chroma } = format.attributes;
  const planes = select(format, 'plane').map(
    (plane) =>
      [
        nameOf(required(plane, 'compatible')),
        Number(required(plane, 'widthDivisor')),
        Number(required(plane, 'heightDivisor')),
      ] as const,
  );
  const facts: RareFormatFacts = {
    extent: blockExtent?.split(',').map(Number),
    packed: packed === undefined ? undefined : Number(packed),
    compression: compressed?.toLowerCase().replace(' ', '-'),
    chroma,
    planes: planes.length > 0 ? planes : undefined,
    spirv: select(format, 'spirvimageformat')[0]?.attributes.name,
  };
  return Object.values(facts).some((fact) => fact !== undefined) ? facts : undefined;
}

export function formatRows(vk: XmlElement): FormatRow[] {
  const tags = vendorTags(vk);
  const nameOf = (cName: string): string => enumValueName('VkFormat', cName, tags);
  const { values, aliases } = formatEnumerants(vk);
  return select(vk, 'formats', 'format').flatMap((format): FormatRow[] => {
    const cName = required(format, 'name');
    const value = values.get(cName);
    // Only a disabled extension defines it.
    if (value === undefined) return [];
    const otherNames = [...aliases].filter(([, target]) => target === cName).map(([alias]) => alias);
    return [
      [
        [cName, ...otherNames].map(nameOf).join(' '),
        value,
        required(format, 'class'),
        Number(required(format, 'blockSize')),
        select(format, 'component').map(describeComponent).join(' '),
        rareFacts(format, nameOf),
      ],
    ];
  });
}
