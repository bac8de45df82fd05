import type * as vk from '../../index.ts';
import { roundUp } from '../data-type.ts';
import type { Binding, ImageBinding, PushConstantBlock } from '../reflection.ts';
import { Decoration, DIMENSIONS, IMAGE_FORMATS, Op, Storage } from './enums.ts';
import { arrayBindings, integerImages } from './facts.ts';
import { damaged, MAX_NESTING, type SpirvModule, type Variable } from './module.ts';
import { type Types, tooDeep } from './types.ts';
import { UniqueNames } from './unique-names.ts';

type Descriptor = Pick<Binding, 'descriptorType' | 'image'>;

const DESCRIPTOR_STORAGE: readonly number[] = [Storage.UniformConstant, Storage.Uniform, Storage.StorageBuffer];
const WRITABLE: readonly vk.DescriptorType[] = [
  'storage-buffer',
  'storage-image',
  'storage-texel-buffer',
  'tensor-arm',
];

/** The names that the shader's author gave to a variable, the one they know it by first. */
function namesOf(module: SpirvModule, variable: Variable, blockType: number | undefined): string[] {
  const own = module.notes(variable.id).name;
  const block = blockType === undefined ? '' : module.notes(blockType).name;
  return (module.dialect === 'glsl' ? [block, own] : [own, block]).filter(Boolean);
}

/** The name of a binding that has none, which pipelines take for any binding. */
export function placeOf({ set, binding }: Pick<Binding, 'set' | 'binding'>): string {
  return `set${set}_binding${binding}`;
}

function imageDescriptor(module: SpirvModule, typeId: number, combined: boolean): Descriptor {
  const { op, operands } = module.type(typeId);
  const [, texel, dim, depth, arrayed, multisampled, sampled, formatIndex] = operands;
  const dimension = DIMENSIONS[dim];
  if (op !== Op.TypeImage || !dimension) throw damaged(`%${typeId} is not an image that a descriptor can hold`);
  const format = IMAGE_FORMATS[formatIndex];
  const image: ImageBinding = {
    dimension,
    arrayed: arrayed === 1,
    multisampled: multisampled === 1,
    depth: depth === 1,
    ...(format && { format }),
  };
  if (module.type(texel).op === Op.TypeInt) integerImages.add(image);
  const isStorage = sampled === 2;
  if (dimension === 'subpass') return { descriptorType: 'input-attachment', image };
  if (dimension === 'buffer')
    return { descriptorType: isStorage ? 'storage-texel-buffer' : 'uniform-texel-buffer', image };
  if (combined) return { descriptorType: 'combined-image-sampler', image };
  return { descriptorType: isStorage ? 'storage-image' : 'sampled-image', image };
}

function descriptorOf(module: SpirvModule, variable: Variable, typeId: number): Descriptor {
  const { op, operands } = module.type(typeId);
  switch (op) {
    case Op.TypeStruct: {
      // Before SPIR-V 1.3 a storage buffer is a uniform with a decoration of its own.
      const isStorage =
        variable.storage === Storage.StorageBuffer || module.notes(typeId).decorations.has(Decoration.BufferBlock);
      return { descriptorType: isStorage ? 'storage-buffer' : 'uniform-buffer' };
    }
    case Op.TypeImage:
      return imageDescriptor(module, typeId, false);
    case Op.TypeSampledImage:
      return imageDescriptor(module, operands[1], true);
    case Op.TypeSampler:
      return { descriptorType: 'sampler' };
    case Op.TypeAccelerationStructure:
      return { descriptorType: 'acceleration-structure-khr' };
    case Op.TypeTensor:
      return { descriptorType: 'tensor-arm' };
    default:
      throw damaged(`uniform '${module.notes(variable.id).name}' is outside a block, which only OpenGL allows`);
  }
}

/** The bindings by variable id, in order of set and binding. */
export function reflectBindings(module: SpirvModule, types: Types): Map<number, Binding> {
  const names = new UniqueNames();
  const bindings: [number, Binding][] = [];
  for (const variable of module.variables.values()) {
    const { name: variableName, decorations } = module.notes(variable.id);
    // A descriptor heap is a built-in, which no set holds.
    if (!DESCRIPTOR_STORAGE.includes(variable.storage) || decorations.has(Decoration.BuiltIn)) continue;
    let typeId = variable.type;
    let count = 1;
    for (let depth = 0; [Op.TypeArray, Op.TypeRuntimeArray].some((op) => op === module.type(typeId).op); depth++) {
      if (depth > MAX_NESTING) throw tooDeep();
      module.spend(1);
      count *= types.arrayLength(typeId);
      if (count > 0xffffffff) throw damaged(`variable %${variable.id} has ${count} descriptors`);
      typeId = module.type(typeId).operands[1];
    }
    const descriptor = descriptorOf(module, variable, typeId);
    const block = module.type(typeId).op === Op.TypeStruct ? types.block(typeId) : undefined;
    module.spend(4);
    const forbids = (decoration: number): boolean =>
      decorations.has(decoration) ||
      (block?.members.every((_, i) => module.notes(typeId, i).decorations.has(decoration)) ?? false);
    const set = decorations.get(Decoration.DescriptorSet) ?? 0;
    const binding = decorations.get(Decoration.Binding) ?? 0;
    const candidates = namesOf(module, variable, block && typeId);
    module.spend(candidates.join('').length >> 4);
    const inputAttachmentIndex = decorations.get(Decoration.InputAttachmentIndex);
    const reflected: Binding = {
      set,
      binding,
      name: names.take(candidates.find((name) => !names.has(name)) ?? candidates[0] ?? placeOf({ set, binding })),
      variableName,
      ...descriptor,
      count,
      block,
      readable: !forbids(Decoration.NonReadable),
      writable: WRITABLE.includes(descriptor.descriptorType) && !forbids(Decoration.NonWritable),
      ...(inputAttachmentIndex !== undefined && { inputAttachmentIndex }),
    };
    if (typeId !== variable.type)
      arrayBindings.set(reflected, count === 0 || module.openArrays.has(variable.id) ? 'open' : 'sized');
    bindings.push([variable.id, reflected]);
  }
  return new Map(bindings.sort(([, a], [, b]) => a.set - b.set || a.binding - b.binding));
}

/** The push-constant blocks by variable id. */
export function reflectPushConstants(module: SpirvModule, types: Types): Map<number, PushConstantBlock> {
  const blocks = new Map<number, PushConstantBlock>();
  for (const variable of module.variables.values()) {
    if (variable.storage !== Storage.PushConstant) continue;
    const { size: end, members } = types.block(variable.type);
    if (members.length === 0) continue;
    const first = members.reduce((least, member) => Math.min(least, member.offset), end);
    const offset = first - (first % 4);
    const name = namesOf(module, variable, variable.type)[0] ?? 'pushConstants';
    blocks.set(variable.id, { name, offset, size: roundUp(end, 4) - offset, members });
  }
  return blocks;
}
