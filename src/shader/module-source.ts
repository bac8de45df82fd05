import { type DataType, type Member, type ScalarName, typeName } from './data-type.ts';
import { reflect } from './reflect.ts';
import type { Binding } from './reflection.ts';
import { arrayBindings } from './spirv/facts.ts';

// The modules written here are a stored format. They import nothing, and hold only SPIR-V and types, so that no
// later release can break them. Every name from a shader or a file appears only inside a string literal.

/** The first line of every module, by which `vulkan-ts compile` knows a file that it may replace. */
export const MODULE_MARK = '// Written by `vulkan-ts compile`. Do not edit.';
const WORDS_PER_LINE = 10;

/** A string literal in printable ASCII, which is also safe inside a line comment. */
function quote(text: string): string {
  return `'${text.replace(/[^ -~]|['\\]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}'`;
}

function object(entries: Iterable<readonly [name: string, type: string, note?: string]>): string {
  const lines = [...entries].map(([name, type, note]) => {
    const key = /^[A-Za-z_]\w*$/.test(name) ? name : quote(name);
    return `${note ? `/** ${note} */\n` : ''}${key}: ${type};`;
  });
  return lines.length > 0 ? `{\n${lines.join('\n')}\n}` : 'Record<never, never>';
}

function indent(source: string): string {
  let depth = 0;
  return source.replace(/^.+/gm, (line) => {
    if (line.startsWith('}')) depth--;
    return '  '.repeat(line.endsWith('{') ? depth++ : depth) + line;
  });
}

function scalarSource(scalar: ScalarName): string {
  return scalar === 'bool' ? 'boolean' : scalar.endsWith('int64') ? 'bigint' : 'number';
}

function tuple(scalar: ScalarName, length: number): string {
  return `[${Array.from({ length }, () => scalarSource(scalar)).join(', ')}]`;
}

/** The GLSL type, unless that would put a name from the shader into a comment. */
function noteOf(type: DataType): string | undefined {
  const name = typeName(type);
  return /^[\w[\]]+$/.test(name) ? name : undefined;
}

function membersSource(members: readonly Member[]): string {
  return object(members.map(({ name, type }) => [name, valueSource(type), noteOf(type)]));
}

function valueSource(type: DataType): string {
  switch (type.kind) {
    case 'scalar':
      return scalarSource(type.scalar);
    case 'reference':
      return 'bigint';
    case 'vector':
      return tuple(type.scalar, type.length);
    case 'matrix':
      return tuple(type.scalar, type.columns * type.rows);
    case 'array':
      return `${valueSource(type.element)}[]`;
    case 'struct':
      return membersSource(type.members);
  }
}

function bindingSource(declared: Binding): string {
  const { set, binding, descriptorType, count, block } = declared;
  const facts = {
    set,
    binding,
    descriptorType: quote(descriptorType),
    count,
    ...(count === 1 && arrayBindings.get(declared) === 'open' && { open: true }),
    ...(block && { block: valueSource(block) }),
  };
  return object(Object.entries(facts).map(([name, type]) => [name, String(type)]));
}

/** The text of a TypeScript module whose default export is a `CompiledShader`. */
export function moduleSource(spirv: Uint32Array, sourceName: string): string {
  const { entryPoints, bindings, pushConstants, specializationConstants } = reflect(spirv);
  const vertexInputs = entryPoints.flatMap(({ stage, inputs }) => (stage === 'vertex' ? inputs : []));
  const types = object([
    ['stage', [...new Set(entryPoints.map(({ stage }) => quote(stage)))].join(' | ')],
    ['bindings', object(bindings.map((binding) => [binding.name, bindingSource(binding)]))],
    ['pushConstants', pushConstants.map(({ members }) => membersSource(members)).join(' | ') || object([])],
    ['specializationConstants', object(specializationConstants.map(({ name, type }) => [name, scalarSource(type)]))],
    ['inputs', object(new Map(vertexInputs.map(({ name, format }) => [name, format ? quote(format) : 'undefined'])))],
  ]);
  const words = Array.from(
    spirv,
    (word, i) => `${i % WORDS_PER_LINE ? ' ' : '\n  '}0x${word.toString(16).padStart(8, '0')},`,
  );
  return `${MODULE_MARK}
// Source: ${quote(sourceName)}

export interface Types ${indent(types)}

export const spirv: Uint32Array = new Uint32Array([${words.join('')}
]);

const shader: { readonly format: 1; readonly spirv: Uint32Array; readonly types?: Types } = { format: 1, spirv };

export default shader;
`;
}
