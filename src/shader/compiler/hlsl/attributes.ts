// glslang passes over the `vk::` attributes that it does not know, and some that it does. Each is rewritten here into
// something that it honours, is left for the changes to its SPIR-V, or is refused.
import { Refusal } from '../job.ts';
import {
  type Attribute,
  after,
  attributeList,
  attributeOf,
  attributesOf,
  type Declaration,
  find,
  integerOf,
  type Node,
  parametersOf,
  type Source,
} from './syntax.ts';

export const USE_DXC = 'run dxc -spirv and load the .spv file, or compile it as Slang';
/** The name of the `cbuffer` that wraps a struct of push constants. */
export const PUSH_WRAPPER = 'vulkan_ts_push_constants';
/** Stand-in locations: a built-in's is this plus its place in DRAW_BUILT_INS, and a second source's this plus its own. */
export const STAND_IN = 200;
export const DRAW_BUILT_INS: readonly string[] = ['BaseVertex', 'BaseInstance', 'DrawIndex'];

const KNOWN_TO_GLSLANG = ['location', 'binding', 'constant_id', 'input_attachment_index', 'global_cbuffer_binding'];
/** Those that act on the SPIR-V afterwards. glslang would warn of them. */
const APPLIED_LATER = ['offset', 'counter_binding', 'combinedImageSampler', 'index'];
const FORMAT = /^(r|rg|rgba)((16|32)f|(8|16)(snorm)?|(8|16|32)u?i)$|^rgb10a2(ui)?$|^r11g11b10f$/;

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

class Rewrite {
  readonly edits: Edit[] = [];
  /** Where the attributes start that have been seen to. */
  readonly handled = new Set<number>();
  readonly #source: Source;

  constructor(source: Source) {
    this.#source = source;
  }

  refuse({ name, start }: Attribute, problem: string): never {
    throw new Refusal(`[[vk::${name}]] ${problem}`, this.#source.lineAt(start));
  }

  take(declaration: Declaration, name: string): Attribute | undefined {
    const attribute = attributeOf(declaration, name);
    if (attribute) this.handled.add(attribute.start);
    return attribute;
  }

  numberOf(attribute: Attribute): number {
    const value = integerOf(attribute.args[0]);
    return Number.isInteger(value) ? value : this.refuse(attribute, 'needs a plain number here');
  }

  global(declaration: Declaration): void {
    const push = this.take(declaration, 'push_constant');
    if (push && !['cbuffer', 'ConstantBuffer'].includes(declaration.type)) this.#wrapPushConstants(declaration, push);
    const format = this.take(declaration, 'image_format');
    if (format) {
      const name = format.args[0]?.replaceAll('"', '') ?? '';
      if (!FORMAT.test(name)) this.refuse(format, `has no '${name}' in this compiler: ${USE_DXC}`);
      this.edits.push({ ...format, text: `spv::format_${name === 'r11g11b10f' ? 'r11fg11fb10f' : name}` });
    }
    const counter = this.take(declaration, 'counter_binding');
    if (counter) this.numberOf(counter);
    this.take(declaration, 'combinedImageSampler');
  }

  member(declaration: Declaration): void {
    const offset = this.take(declaration, 'offset');
    if (offset) this.numberOf(offset);
  }

  /** A member, a parameter or a function's result, any of which may be an input or an output. */
  varying(declaration: Declaration): void {
    const builtIn = this.take(declaration, 'builtin');
    const name = builtIn?.args[0]?.replaceAll('"', '') ?? '';
    if (builtIn && name !== 'PointSize') {
      if (!DRAW_BUILT_INS.includes(name)) this.refuse(builtIn, `has no "${name}" in this compiler: ${USE_DXC}`);
      this.edits.push({ ...builtIn, text: `vk::location(${STAND_IN + DRAW_BUILT_INS.indexOf(name)})` });
    }
    // A colour's location comes from its semantic alone.
    const semantic = after(declaration.rest, ':');
    const [, number] = /^SV_Target(\d*)$/i.exec(semantic?.text ?? '') ?? [];
    if (!semantic || number === undefined) return;
    const [location, index] = [attributeOf(declaration, 'location'), this.take(declaration, 'index')];
    const place =
      (location ? this.numberOf(location) : Number(number)) + (index && this.numberOf(index) ? STAND_IN : 0);
    if (place !== Number(number)) this.edits.push({ ...semantic, text: `SV_Target${place}` });
  }

  /** Refuses whatever has not been seen to. */
  checkRest(nodes: readonly Node[]): void {
    const waiting = [...nodes];
    for (const node of waiting) {
      const attributes = attributesOf(node);
      for (const attribute of attributes) {
        if (this.handled.has(attribute.start) || KNOWN_TO_GLSLANG.includes(attribute.name)) continue;
        this.refuse(attribute, `is not supported here by this compiler: ${USE_DXC}`);
      }
      if (attributes.length > 0) this.#separate(node, attributes);
      else for (const child of node.children ?? []) if (child.children) waiting.push(child);
    }
  }

  /** glslang takes only one attribute with a namespace in each pair of brackets. */
  #separate(brackets: Node, attributes: readonly Attribute[]): void {
    const listed = attributeList(brackets);
    if (listed.length === 1 && !APPLIED_LATER.includes(attributes[0].name)) return;
    const parts = listed.flatMap((nodes) => {
      const attribute = attributes.find(({ start }) => start === nodes[0]?.start);
      if (nodes.length === 0 || APPLIED_LATER.includes(attribute?.name ?? '')) return [];
      const edit = this.edits.find(({ start }) => start === attribute?.start);
      return `[[${edit?.text ?? this.#source.text.slice(nodes[0].start, nodes.at(-1)?.end).replaceAll('\n', ' ')}]]`;
    });
    this.edits.push({ start: brackets.start, end: brackets.end, text: parts.join('') });
  }

  /** Only a block can be push constants. Inside one, the struct can still be copied and passed to functions. */
  #wrapPushConstants({ nodes, type, name, rest }: Declaration, attribute: Attribute): void {
    const body = find(nodes, '{');
    if (
      (!body && !this.#source.structs.has(type) && /^(float|int|uint|half|bool|double)[\dx]*$/.test(type)) ||
      rest[0]?.text === '['
    )
      this.refuse(attribute, 'needs a struct');
    const { text } = this.#source;
    const typeName = type === '{' ? `${name}_type` : type;
    const [start, end] = [nodes[0].start, nodes[nodes.length - 1].end];
    const block = `[[vk::push_constant]] cbuffer ${PUSH_WRAPPER} { ${typeName} ${name}; }`;
    if (body) {
      this.edits.push({ start, end: body.start, text: `struct ${typeName} ` });
      this.edits.push({ start: body.end, end, text: `; ${block}` });
    } else this.edits.push({ start, end, text: block });
    if (text.slice(end).trimStart()[0] !== ';') this.refuse(attribute, 'needs one variable of a struct');
  }
}

/** The text for glslang, with its lines where they were, or undefined if it needs no change. */
export function rewriteAttributes(source: Source): string | undefined {
  const rewrite = new Rewrite(source);
  for (const declaration of source.globals) {
    const parameters = parametersOf(declaration);
    if (parameters) for (const each of [declaration, ...parameters]) rewrite.varying(each);
    else rewrite.global(declaration);
  }
  for (const member of [...source.structs.values()].flat()) {
    rewrite.member(member);
    rewrite.varying(member);
  }
  rewrite.checkRest(source.nodes);
  if (rewrite.edits.length === 0) return undefined;

  let [result, at] = ['', 0];
  for (const { start, end, text } of rewrite.edits.sort((a, b) => a.start - b.start)) {
    // One statement that declares several names brings its attributes up for each.
    if (start < at) continue;
    result += source.text.slice(at, start) + text + source.text.slice(start, end).replace(/[^\n]/g, '');
    at = end;
  }
  // The preprocessor spoils these two ways of writing a number.
  return (result + source.text.slice(at)).replace(/\b1\.INF\b/g, '1.#INF').replace(/(\d)\. ([xr]{1,4})\b/g, '$1.$2');
}
