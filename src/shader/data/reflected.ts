import { didYouMean } from '../../runtime/suggest.ts';
import type { CompiledShader, ShaderCode, ShaderTypes } from '../code.ts';
import type { DataType } from '../data-type.ts';
import { reflect } from '../reflect.ts';
import type { Binding, PushConstantBlock } from '../reflection.ts';
import { describe } from './diagnose.ts';
import { DataLayout, type Layout } from './layout.ts';
import { obeys } from './rules.ts';

type Reflected = DataType | Binding | PushConstantBlock;

/** The blocks of a compiled shader, by name. */
type Blocks<Types extends ShaderTypes> = { pushConstants: Types['pushConstants'] } & {
  [Name in keyof Types['bindings'] as Types['bindings'][Name] extends { block: unknown }
    ? Name
    : never]: Types['bindings'][Name] extends { block: infer Value } ? Value : never;
};
/** Any name will do for a shader whose bindings the type checker does not know. */
type BlockName<Types extends ShaderTypes> = ShaderTypes extends Types ? string : keyof Blocks<Types>;
type BlockValue<Types extends ShaderTypes, Name> = ShaderTypes extends Types
  ? unknown
  : Blocks<Types>[Name & keyof Blocks<Types>];

const layouts = new WeakMap<Reflected, Layout>();

function typeOf(reflected: Reflected): DataType {
  if ('kind' in reflected) return reflected;
  if ('descriptorType' in reflected) {
    if (reflected.block) return reflected.block;
    throw new TypeError(`layoutOf: '${reflected.name}' is a ${reflected.descriptorType}, which has no block`);
  }
  const { name, offset, size, members } = reflected;
  return {
    kind: 'struct',
    name,
    size,
    members: members.map((member) => ({ ...member, offset: member.offset - offset })),
  };
}

function findBlock(code: ShaderCode, name: string): Reflected {
  const { bindings, pushConstants } = reflect(code);
  const blocks = [...bindings, ...pushConstants];
  const found =
    blocks.find((block) => block.name === name) ??
    bindings.find((binding) => name && binding.variableName === name) ??
    (name === 'pushConstants' ? pushConstants[0] : undefined);
  if (found) return found;
  const names = [...bindings.filter((binding) => binding.block), ...pushConstants].map((block) => block.name);
  throw new TypeError(
    `layoutOf: the shader has no block '${name}'${didYouMean(name, names) || `; it has ${names.join(', ') || 'none'}`}`,
  );
}

/** The layout of a reflected type, buffer binding or push-constant block. That of push constants starts at their `offset`. */
export function layoutOf(reflected: DataType | Binding | PushConstantBlock): Layout;
/** The layout of a shader's block, by its name or as `'pushConstants'`. It is typed if the shader is a compiled module. */
export function layoutOf<Types extends ShaderTypes, Name extends BlockName<Types>>(
  shader: CompiledShader<Types> | Exclude<ShaderCode, CompiledShader>,
  block: Name,
): Layout<BlockValue<Types, Name>>;
export function layoutOf(source: Reflected | ShaderCode, block?: string): Layout {
  const reflected = block === undefined ? (source as Reflected) : findBlock(source as ShaderCode, block);
  if (
    typeof reflected !== 'object' ||
    reflected === null ||
    !['kind', 'descriptorType', 'members'].some((key) => key in reflected)
  ) {
    throw new TypeError(
      `layoutOf: expected a reflected type, binding or block, or a shader and a name, got ${describe(source)}`,
    );
  }
  let layout = layouts.get(reflected);
  if (!layout) {
    const type = typeOf(reflected);
    // SPIR-V has the offsets but not the rules that gave them. The rules matter only to `alignment` and `stride`.
    layout = new DataLayout(
      type,
      obeys(type, 'std430') ? 'std430' : 'scalar',
      ('name' in reflected && reflected.name) || 'value',
    );
    layouts.set(reflected, layout);
  }
  return layout;
}
