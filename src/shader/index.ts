export { type CompiledShader, type ShaderCode, type ShaderTypes, SpirvError, toSpirv } from './code.ts';
export { compile, compileFile } from './compile.ts';
export { type Diagnostic, ShaderCompileError } from './compiler/errors.ts';
export type { CompileOptions } from './compiler/options.ts';
export { arrayOf, type Described, type Description, defineLayout, rowMajor, type ValueOf } from './data/define.ts';
export type { Layout } from './data/layout.ts';
export { layoutOf } from './data/reflected.ts';
export type { LayoutRules } from './data/rules.ts';
export type { GlslTypeName, Input } from './data/values.ts';
export type {
  ArrayType,
  DataType,
  MatrixType,
  Member,
  ReferenceType,
  ScalarName,
  ScalarType,
  StructType,
  VectorType,
} from './data-type.ts';
export { typeName } from './data-type.ts';
export { reflect } from './reflect.ts';
export type {
  Binding,
  EntryPoint,
  ImageBinding,
  InterfaceVariable,
  PushConstantBlock,
  Reflection,
  ReflectOptions,
  SpecializationConstant,
} from './reflection.ts';
export { checkShader, type MissingRequirement, missingRequirements } from './requirements.ts';
export type { ShaderStage } from './stages.ts';
