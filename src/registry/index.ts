/** Facts from the Vulkan registry as plain data. Nothing here needs a driver. */
export type { FeatureName, FeatureStructName } from '../generated/facts/feature-names.ts';
export { type ExtensionDependency, type ExtensionInfo, extensionInfo, extensionNames } from './extensions.ts';
export { type FeatureStruct, featureNames, featureStruct, featureStructs } from './features.ts';
export {
  type FormatArrayConstructor,
  type FormatAspect,
  type FormatComponent,
  type FormatInfo,
  type FormatPlane,
  formatInfo,
  formatNames,
  imageByteSize,
  type NumericFormat,
} from './formats.ts';
export { type ResolvedExtensions, type ResolveExtensionsOptions, resolveExtensions } from './resolve.ts';
export {
  type SpirvRequirement,
  spirvCapabilityNames,
  spirvCapabilityRequirements,
  spirvExtensionNames,
  spirvExtensionRequirements,
} from './spirv.ts';
