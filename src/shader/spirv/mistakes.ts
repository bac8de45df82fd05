// Invalid code that glslang is known to write without a word. A driver may crash on any of it.
import { Editor } from './editor.ts';
import { Op, Storage } from './enums.ts';

/** The instructions that matter here among those that start with their type and their id. */
// biome-ignore format: a table
const TYPED: readonly number[] = [
  Op.ConstantComposite, Op.FunctionParameter, Op.FunctionCall, Op.Variable, Op.Load, Op.AccessChain, Op.VectorShuffle,
  Op.CompositeConstruct, Op.CompositeExtract, Op.Select, Op.UConvert, Op.SConvert, Op.FConvert,
];
const CONVERSIONS: readonly number[] = [Op.UConvert, Op.SConvert, Op.FConvert];
const OPAQUE: readonly number[] = [Op.TypeImage, Op.TypeSampler, Op.TypeSampledImage];

/** What the glslang of 2020 gets wrong: the types in a store, a conversion or the taking apart of a vector. */
export function isMistranslated(words: Uint32Array): boolean {
  const module = new Editor(words);
  const types = new Map<number, number>();
  const typeOf = (value: number) => module.definition(types.get(value) ?? 0);
  const widthOf = (type: number): number | undefined => {
    const { op, operands } = module.definition(type);
    return op === Op.TypeVector ? widthOf(operands[1]) : operands[1];
  };
  return [...module.globals, ...module.code].some(({ op, operands: [first, second, third] }) => {
    if (TYPED.includes(op)) types.set(second, first);
    if (CONVERSIONS.includes(op)) return widthOf(first) === widthOf(types.get(third) ?? 0);
    if (op === Op.CompositeExtract) return typeOf(third).op === Op.TypeVector && typeOf(third).operands[1] !== first;
    return op === Op.Store && types.has(first) && types.has(second) && typeOf(first).operands[2] !== types.get(second);
  });
}

/** HLSL lets resources be copied about. Only an optimiser, which glslc has, can turn that into something Vulkan allows. */
export function needsLegalizing(words: Uint32Array): boolean {
  const module = new Editor(words);
  const isResource = (type: number): boolean => {
    const { op, operands } = module.definition(type);
    if (op === Op.TypeStruct) return operands.slice(1).some(isResource);
    return op === Op.TypeArray ? isResource(operands[1]) : op === Op.TypeRuntimeArray || OPAQUE.includes(op);
  };
  return [...module.globals, ...module.code].some(({ op, operands }) => {
    if (op === Op.TypeStruct)
      return operands.slice(1).some((type) => OPAQUE.includes(module.definition(module.elementOf(type)).op));
    if (op !== Op.Variable && op !== Op.FunctionParameter) return false;
    const {
      op: kind,
      operands: [, storage, type],
    } = module.definition(operands[0]);
    if (kind !== Op.TypePointer) return false;
    if (storage === Storage.Function || storage === Storage.Private) return isResource(type);
    return op === Op.FunctionParameter && (storage === Storage.Uniform || storage === Storage.StorageBuffer);
  });
}
