import type * as vk from '../../index.ts';

// The numbers of the SPIR-V specification that reflection needs.

// biome-ignore format: a table
export const Op = {
  SourceContinued: 2, Source: 3, SourceExtension: 4, Name: 5, MemberName: 6, String: 7, Line: 8, Extension: 10, ExtInst: 12,
  MemoryModel: 14, EntryPoint: 15, ExecutionMode: 16, Capability: 17,
  TypeBool: 20, TypeInt: 21, TypeFloat: 22, TypeVector: 23, TypeMatrix: 24, TypeImage: 25, TypeSampler: 26,
  TypeSampledImage: 27, TypeArray: 28, TypeRuntimeArray: 29, TypeStruct: 30, TypePointer: 32,
  ConstantTrue: 41, ConstantFalse: 42, Constant: 43, ConstantComposite: 44, ConstantNull: 46,
  SpecConstantTrue: 48, SpecConstantFalse: 49, SpecConstant: 50, SpecConstantComposite: 51, SpecConstantOp: 52,
  Function: 54, FunctionParameter: 55, FunctionEnd: 56, FunctionCall: 57, Variable: 59,
  Load: 61, Store: 62, AccessChain: 65, InBoundsAccessChain: 66,
  SampledImage: 86, Image: 100, UConvert: 113, SConvert: 114, FConvert: 115,
  Decorate: 71, MemberDecorate: 72, GroupDecorate: 74, GroupMemberDecorate: 75,
  VectorShuffle: 79, CompositeConstruct: 80, CompositeExtract: 81, CompositeInsert: 82, Select: 169,
  NoLine: 317, ModuleProcessed: 330, ExecutionModeId: 331, DecorateId: 332, DecorateString: 5632,
  MemberDecorateString: 5633, ExtInstImport: 11,
  TypeTensor: 4163, TypeUntypedPointer: 4417, UntypedVariable: 4418, TypeAccelerationStructure: 5341,
} as const;

// biome-ignore format: a table
export const Decoration = {
  SpecId: 1, Block: 2, BufferBlock: 3, RowMajor: 4, ColMajor: 5, ArrayStride: 6, MatrixStride: 7, BuiltIn: 11, Patch: 15,
  NonWritable: 24, NonReadable: 25, Location: 30, Component: 31, Index: 32, Binding: 33, DescriptorSet: 34, Offset: 35,
  InputAttachmentIndex: 43, PerTask: 5273, PerVertex: 5285,
} as const;

export const Storage = {
  UniformConstant: 0,
  Input: 1,
  Uniform: 2,
  Output: 3,
  Private: 6,
  Function: 7,
  PushConstant: 9,
  StorageBuffer: 12,
} as const;

export const ExecutionMode = { LocalSize: 17, OutputVertices: 26, LocalSizeId: 38 } as const;

export const BuiltIn = { Position: 0, PointSize: 1, WorkgroupSize: 25 } as const;

/** Slang counts as HLSL. */
export type Dialect = 'glsl' | 'hlsl' | 'other';

export const LANGUAGES: Readonly<Record<number, Dialect>> = {
  1: 'glsl',
  2: 'glsl',
  5: 'hlsl',
  10: 'other',
  11: 'hlsl',
  12: 'other',
  13: 'other',
};

/** For a module that does not name its language: DXC, Tint, naga and Slang. */
export const GENERATORS: Readonly<Record<number, Dialect>> = { 14: 'hlsl', 23: 'other', 28: 'other', 40: 'hlsl' };

/** Starts an OpSourceExtension of ours, which goes on with a variable that was declared as `name[]`. */
export const OPEN_ARRAY_NOTE = 'vulkan-ts open array ';
/** An OpSourceExtension of ours: some structs are the compiler's, and reflection looks through them. */
export const WRAPPERS_NOTE = 'vulkan-ts wrappers';

export const DIMENSIONS = ['1d', '2d', '3d', 'cube', 'rect', 'buffer', 'subpass'] as const;

// biome-ignore format: a table
export const IMAGE_FORMATS: readonly (Extract<vk.Format, string> | undefined)[] = [
  undefined, 'r32g32b32a32-sfloat', 'r16g16b16a16-sfloat', 'r32-sfloat', 'r8g8b8a8-unorm', 'r8g8b8a8-snorm',
  'r32g32-sfloat', 'r16g16-sfloat', 'b10g11r11-ufloat-pack32', 'r16-sfloat', 'r16g16b16a16-unorm',
  'a2b10g10r10-unorm-pack32', 'r16g16-unorm', 'r8g8-unorm', 'r16-unorm', 'r8-unorm', 'r16g16b16a16-snorm',
  'r16g16-snorm', 'r8g8-snorm', 'r16-snorm', 'r8-snorm', 'r32g32b32a32-sint', 'r16g16b16a16-sint', 'r8g8b8a8-sint',
  'r32-sint', 'r32g32-sint', 'r16g16-sint', 'r8g8-sint', 'r16-sint', 'r8-sint', 'r32g32b32a32-uint',
  'r16g16b16a16-uint', 'r8g8b8a8-uint', 'r32-uint', 'a2b10g10r10-uint-pack32', 'r32g32-uint', 'r16g16-uint',
  'r8g8-uint', 'r16-uint', 'r8-uint', 'r64-uint', 'r64-sint',
];
