// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkShaderCreateFlagBitsEXT`, from VK_EXT_shader_object.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderCreateFlagBitsEXT.html
 */
export type ShaderCreateFlagBitsEXT =
  | 'link-stage' | 'descriptor-heap' | 'instrument-shader-arm' | 'allow-varying-subgroup-size'
  | 'require-full-subgroups' | 'no-task-shader' | 'dispatch-base' | 'fragment-shading-rate-attachment'
  | 'fragment-density-map-attachment' | 'indirect-bindable' | 'opacity-micromap-disallow-mixed-special-index'
  | '64-bit-indexing' | 'independent-sets-khr' | number;

/**
 * `VkRayTracingInvocationReorderModeEXT`, from VK_EXT_ray_tracing_invocation_reorder or VK_NV_ray_tracing_invocation_reorder.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRayTracingInvocationReorderModeEXT.html
 */
export type RayTracingInvocationReorderModeEXT = 'none' | 'reorder' | 'none-nv' | 'reorder-nv' | number;
export type RayTracingInvocationReorderModeNV = RayTracingInvocationReorderModeEXT;

/**
 * `VkValidationCacheHeaderVersionEXT`, from VK_EXT_validation_cache.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationCacheHeaderVersionEXT.html
 */
export type ValidationCacheHeaderVersionEXT = 'one' | number;

/**
 * `VkSubpassMergeStatusEXT`, from VK_EXT_subpass_merge_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassMergeStatusEXT.html
 */
export type SubpassMergeStatusEXT =
  | 'merged' | 'disallowed' | 'not-merged-side-effects' | 'not-merged-samples-mismatch'
  | 'not-merged-views-mismatch' | 'not-merged-aliasing' | 'not-merged-dependencies'
  | 'not-merged-incompatible-input-attachment' | 'not-merged-too-many-attachments'
  | 'not-merged-insufficient-storage' | 'not-merged-depth-stencil-count' | 'not-merged-resolve-attachment-reuse'
  | 'not-merged-single-subpass' | 'not-merged-unspecified' | number;

/**
 * `VkShaderCodeTypeEXT`, from VK_EXT_shader_object.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderCodeTypeEXT.html
 */
export type ShaderCodeTypeEXT = 'binary' | 'spirv' | number;

/**
 * `VkValidationCheckEXT`, from VK_EXT_validation_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationCheckEXT.html
 */
export type ValidationCheckEXT = 'all' | 'shaders' | number;

/**
 * `VkValidationFeatureEnableEXT`, from VK_EXT_validation_features.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationFeatureEnableEXT.html
 */
export type ValidationFeatureEnableEXT =
  | 'gpu-assisted' | 'gpu-assisted-reserve-binding-slot' | 'best-practices' | 'debug-printf'
  | 'synchronization-validation' | number;

/**
 * `VkValidationFeatureDisableEXT`, from VK_EXT_validation_features.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationFeatureDisableEXT.html
 */
export type ValidationFeatureDisableEXT =
  | 'all' | 'shaders' | 'thread-safety' | 'api-parameters' | 'object-lifetimes' | 'core-checks' | 'unique-handles'
  | 'shader-validation-cache' | number;

/** `VkValidationCacheCreateFlagsEXT`. */
export type ValidationCacheCreateFlagsEXT = vk.Flags<number>;

/** `VkPipelineRasterizationStateStreamCreateFlagsEXT`. */
export type PipelineRasterizationStateStreamCreateFlagsEXT = vk.Flags<number>;

/** `VkShaderCreateFlagsEXT`. */
export type ShaderCreateFlagsEXT = vk.Flags<vk.ShaderCreateFlagBitsEXT>;

/**
 * `VkValidationFlagsEXT`, from VK_EXT_validation_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationFlagsEXT.html
 */
export interface ValidationFlagsEXT {
  disabledValidationChecks: readonly vk.ValidationCheckEXT[];
}

/**
 * `VkValidationFeaturesEXT`, from VK_EXT_validation_features.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationFeaturesEXT.html
 */
export interface ValidationFeaturesEXT {
  enabledValidationFeatures?: readonly vk.ValidationFeatureEnableEXT[] | null;
  disabledValidationFeatures?: readonly vk.ValidationFeatureDisableEXT[] | null;
}

/**
 * `VkSampleLocationEXT`, from VK_EXT_sample_locations.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSampleLocationEXT.html
 */
export interface SampleLocationEXT {
  x?: number;
  y?: number;
}

/**
 * `VkSampleLocationsInfoEXT`, from VK_EXT_sample_locations.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSampleLocationsInfoEXT.html
 */
export interface SampleLocationsInfoEXT {
  sampleLocationsPerPixel?: vk.SampleCountFlagBits;
  sampleLocationGridSize?: vk.Extent2D;
  sampleLocations?: readonly vk.SampleLocationEXT[] | null;
}

/**
 * `VkAttachmentSampleLocationsEXT`, from VK_EXT_sample_locations.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentSampleLocationsEXT.html
 */
export interface AttachmentSampleLocationsEXT {
  attachmentIndex?: number;
  sampleLocationsInfo?: vk.SampleLocationsInfoEXT;
}

/**
 * `VkSubpassSampleLocationsEXT`, from VK_EXT_sample_locations.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassSampleLocationsEXT.html
 */
export interface SubpassSampleLocationsEXT {
  subpassIndex?: number;
  sampleLocationsInfo?: vk.SampleLocationsInfoEXT;
}

/**
 * `VkRenderPassSampleLocationsBeginInfoEXT`, from VK_EXT_sample_locations.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassSampleLocationsBeginInfoEXT.html
 */
export interface RenderPassSampleLocationsBeginInfoEXT {
  attachmentInitialSampleLocations?: readonly vk.AttachmentSampleLocationsEXT[] | null;
  postSubpassSampleLocations?: readonly vk.SubpassSampleLocationsEXT[] | null;
}

/**
 * `VkPipelineSampleLocationsStateCreateInfoEXT`, from VK_EXT_sample_locations.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineSampleLocationsStateCreateInfoEXT.html
 */
export interface PipelineSampleLocationsStateCreateInfoEXT {
  sampleLocationsEnable?: boolean;
  sampleLocationsInfo?: vk.SampleLocationsInfoEXT;
}

/**
 * `VkPhysicalDeviceSampleLocationsPropertiesEXT`, from VK_EXT_sample_locations.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSampleLocationsPropertiesEXT.html
 */
export interface PhysicalDeviceSampleLocationsPropertiesEXT {
  sampleLocationSampleCounts: vk.SampleCountFlagBits[];
  maxSampleLocationGridSize: vk.Extent2DOut;
  sampleLocationCoordinateRange: number[];
  sampleLocationSubPixelBits: number;
  variableSampleLocations: boolean;
}

/**
 * `VkMultisamplePropertiesEXT`, from VK_EXT_sample_locations.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMultisamplePropertiesEXT.html
 */
export interface MultisamplePropertiesEXT {
  maxSampleLocationGridSize: vk.Extent2DOut;
}

/**
 * `VkValidationCacheCreateInfoEXT`, from VK_EXT_validation_cache.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationCacheCreateInfoEXT.html
 */
export interface ValidationCacheCreateInfoEXT {
  flags?: vk.ValidationCacheCreateFlagsEXT;
  initialData?: vk.Bytes | null;
}

/**
 * `VkShaderModuleValidationCacheCreateInfoEXT`, from VK_EXT_validation_cache.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderModuleValidationCacheCreateInfoEXT.html
 */
export interface ShaderModuleValidationCacheCreateInfoEXT {
  validationCache: vk.ValidationCacheEXT;
}

/**
 * `VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT`, from VK_EXT_vertex_attribute_divisor.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT.html
 */
export interface PhysicalDeviceVertexAttributeDivisorPropertiesEXT {
  maxVertexAttribDivisor: number;
}

/**
 * `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`, from VK_EXT_shader_atomic_float.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAtomicFloatFeaturesEXT.html
 */
export interface PhysicalDeviceShaderAtomicFloatFeaturesEXT {
  shaderBufferFloat32Atomics?: boolean;
  shaderBufferFloat32AtomicAdd?: boolean;
  shaderBufferFloat64Atomics?: boolean;
  shaderBufferFloat64AtomicAdd?: boolean;
  shaderSharedFloat32Atomics?: boolean;
  shaderSharedFloat32AtomicAdd?: boolean;
  shaderSharedFloat64Atomics?: boolean;
  shaderSharedFloat64AtomicAdd?: boolean;
  shaderImageFloat32Atomics?: boolean;
  shaderImageFloat32AtomicAdd?: boolean;
  sparseImageFloat32Atomics?: boolean;
  sparseImageFloat32AtomicAdd?: boolean;
}
/** `PhysicalDeviceShaderAtomicFloatFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderAtomicFloatFeaturesEXTOut {
  shaderBufferFloat32Atomics: boolean;
  shaderBufferFloat32AtomicAdd: boolean;
  shaderBufferFloat64Atomics: boolean;
  shaderBufferFloat64AtomicAdd: boolean;
  shaderSharedFloat32Atomics: boolean;
  shaderSharedFloat32AtomicAdd: boolean;
  shaderSharedFloat64Atomics: boolean;
  shaderSharedFloat64AtomicAdd: boolean;
  shaderImageFloat32Atomics: boolean;
  shaderImageFloat32AtomicAdd: boolean;
  sparseImageFloat32Atomics: boolean;
  sparseImageFloat32AtomicAdd: boolean;
}

/**
 * `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`, from VK_EXT_shader_atomic_float2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT.html
 */
export interface PhysicalDeviceShaderAtomicFloat2FeaturesEXT {
  shaderBufferFloat16Atomics?: boolean;
  shaderBufferFloat16AtomicAdd?: boolean;
  shaderBufferFloat16AtomicMinMax?: boolean;
  shaderBufferFloat32AtomicMinMax?: boolean;
  shaderBufferFloat64AtomicMinMax?: boolean;
  shaderSharedFloat16Atomics?: boolean;
  shaderSharedFloat16AtomicAdd?: boolean;
  shaderSharedFloat16AtomicMinMax?: boolean;
  shaderSharedFloat32AtomicMinMax?: boolean;
  shaderSharedFloat64AtomicMinMax?: boolean;
  shaderImageFloat32AtomicMinMax?: boolean;
  sparseImageFloat32AtomicMinMax?: boolean;
}
/** `PhysicalDeviceShaderAtomicFloat2FeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderAtomicFloat2FeaturesEXTOut {
  shaderBufferFloat16Atomics: boolean;
  shaderBufferFloat16AtomicAdd: boolean;
  shaderBufferFloat16AtomicMinMax: boolean;
  shaderBufferFloat32AtomicMinMax: boolean;
  shaderBufferFloat64AtomicMinMax: boolean;
  shaderSharedFloat16Atomics: boolean;
  shaderSharedFloat16AtomicAdd: boolean;
  shaderSharedFloat16AtomicMinMax: boolean;
  shaderSharedFloat32AtomicMinMax: boolean;
  shaderSharedFloat64AtomicMinMax: boolean;
  shaderImageFloat32AtomicMinMax: boolean;
  sparseImageFloat32AtomicMinMax: boolean;
}

/**
 * `VkPhysicalDeviceTransformFeedbackFeaturesEXT`, from VK_EXT_transform_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTransformFeedbackFeaturesEXT.html
 */
export interface PhysicalDeviceTransformFeedbackFeaturesEXT {
  transformFeedback?: boolean;
  geometryStreams?: boolean;
}
/** `PhysicalDeviceTransformFeedbackFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceTransformFeedbackFeaturesEXTOut {
  transformFeedback: boolean;
  geometryStreams: boolean;
}

/**
 * `VkPhysicalDeviceTransformFeedbackPropertiesEXT`, from VK_EXT_transform_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTransformFeedbackPropertiesEXT.html
 */
export interface PhysicalDeviceTransformFeedbackPropertiesEXT {
  maxTransformFeedbackStreams: number;
  maxTransformFeedbackBuffers: number;
  maxTransformFeedbackBufferSize: number;
  maxTransformFeedbackStreamDataSize: number;
  maxTransformFeedbackBufferDataSize: number;
  maxTransformFeedbackBufferDataStride: number;
  transformFeedbackQueries: boolean;
  transformFeedbackStreamsLinesTriangles: boolean;
  transformFeedbackRasterizationStreamSelect: boolean;
  transformFeedbackDraw: boolean;
}

/**
 * `VkPipelineRasterizationStateStreamCreateInfoEXT`, from VK_EXT_transform_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRasterizationStateStreamCreateInfoEXT.html
 */
export interface PipelineRasterizationStateStreamCreateInfoEXT {
  flags?: vk.PipelineRasterizationStateStreamCreateFlagsEXT;
  rasterizationStream?: number;
}

/**
 * `VkPhysicalDeviceYcbcrImageArraysFeaturesEXT`, from VK_EXT_ycbcr_image_arrays.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceYcbcrImageArraysFeaturesEXT.html
 */
export interface PhysicalDeviceYcbcrImageArraysFeaturesEXT {
  ycbcrImageArrays?: boolean;
}
/** `PhysicalDeviceYcbcrImageArraysFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceYcbcrImageArraysFeaturesEXTOut {
  ycbcrImageArrays: boolean;
}

/**
 * `VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT`, from VK_EXT_texel_buffer_alignment.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT.html
 */
export interface PhysicalDeviceTexelBufferAlignmentFeaturesEXT {
  texelBufferAlignment?: boolean;
}
/** `PhysicalDeviceTexelBufferAlignmentFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceTexelBufferAlignmentFeaturesEXTOut {
  texelBufferAlignment: boolean;
}

/**
 * `VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT`, from VK_EXT_shader_image_atomic_int64.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT.html
 */
export interface PhysicalDeviceShaderImageAtomicInt64FeaturesEXT {
  shaderImageInt64Atomics?: boolean;
  sparseImageInt64Atomics?: boolean;
}
/** `PhysicalDeviceShaderImageAtomicInt64FeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderImageAtomicInt64FeaturesEXTOut {
  shaderImageInt64Atomics: boolean;
  sparseImageInt64Atomics: boolean;
}

/**
 * `VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT`, from VK_EXT_zero_initialize_device_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT.html
 */
export interface PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT {
  zeroInitializeDeviceMemory?: boolean;
}
/** `PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXTOut {
  zeroInitializeDeviceMemory: boolean;
}

/**
 * `VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT`, from VK_EXT_vertex_input_dynamic_state.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT.html
 */
export interface PhysicalDeviceVertexInputDynamicStateFeaturesEXT {
  vertexInputDynamicState?: boolean;
}
/** `PhysicalDeviceVertexInputDynamicStateFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceVertexInputDynamicStateFeaturesEXTOut {
  vertexInputDynamicState: boolean;
}

/**
 * `VkVertexInputBindingDescription2EXT`, from VK_EXT_vertex_input_dynamic_state or VK_EXT_shader_object.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputBindingDescription2EXT.html
 */
export interface VertexInputBindingDescription2EXT {
  binding?: number;
  stride?: number;
  inputRate?: vk.VertexInputRate;
  divisor?: number;
}

/**
 * `VkVertexInputAttributeDescription2EXT`, from VK_EXT_vertex_input_dynamic_state or VK_EXT_shader_object.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVertexInputAttributeDescription2EXT.html
 */
export interface VertexInputAttributeDescription2EXT {
  location?: number;
  binding?: number;
  format?: vk.Format;
  offset?: number;
}

/**
 * `VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT`, from VK_EXT_ycbcr_2plane_444_formats.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT.html
 */
export interface PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT {
  ycbcr2plane444Formats?: boolean;
}
/** `PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXTOut {
  ycbcr2plane444Formats: boolean;
}

/**
 * `VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT`, from VK_EXT_rgba10x6_formats.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT.html
 */
export interface PhysicalDeviceRGBA10X6FormatsFeaturesEXT {
  formatRgba10x6WithoutYCbCrSampler?: boolean;
}
/** `PhysicalDeviceRGBA10X6FormatsFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceRGBA10X6FormatsFeaturesEXTOut {
  formatRgba10x6WithoutYCbCrSampler: boolean;
}

/**
 * `VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT`, from VK_EXT_rasterization_order_attachment_access or VK_ARM_rasterization_order_attachment_access.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT.html
 */
export interface PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT {
  rasterizationOrderColorAttachmentAccess?: boolean;
  rasterizationOrderDepthAttachmentAccess?: boolean;
  rasterizationOrderStencilAttachmentAccess?: boolean;
}
/** `PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXTOut {
  rasterizationOrderColorAttachmentAccess: boolean;
  rasterizationOrderDepthAttachmentAccess: boolean;
  rasterizationOrderStencilAttachmentAccess: boolean;
}
export type PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM = PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
export type PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARMOut = PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXTOut;

/**
 * `VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT`, from VK_EXT_shader_module_identifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT.html
 */
export interface PhysicalDeviceShaderModuleIdentifierFeaturesEXT {
  shaderModuleIdentifier?: boolean;
}
/** `PhysicalDeviceShaderModuleIdentifierFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderModuleIdentifierFeaturesEXTOut {
  shaderModuleIdentifier: boolean;
}

/**
 * `VkPhysicalDeviceShaderModuleIdentifierPropertiesEXT`, from VK_EXT_shader_module_identifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderModuleIdentifierPropertiesEXT.html
 */
export interface PhysicalDeviceShaderModuleIdentifierPropertiesEXT {
  shaderModuleIdentifierAlgorithmUUID: Uint8Array;
}

/**
 * `VkPipelineShaderStageModuleIdentifierCreateInfoEXT`, from VK_EXT_shader_module_identifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineShaderStageModuleIdentifierCreateInfoEXT.html
 */
export interface PipelineShaderStageModuleIdentifierCreateInfoEXT {
  identifier?: readonly number[] | Uint8Array | null;
}

/**
 * `VkShaderModuleIdentifierEXT`, from VK_EXT_shader_module_identifier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderModuleIdentifierEXT.html
 */
export interface ShaderModuleIdentifierEXT {
  identifier: Uint8Array;
}

/**
 * `VkRenderPassCreationControlEXT`, from VK_EXT_subpass_merge_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreationControlEXT.html
 */
export interface RenderPassCreationControlEXT {
  disallowMerging?: boolean;
}

/**
 * `VkRenderPassCreationFeedbackInfoEXT`, from VK_EXT_subpass_merge_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreationFeedbackInfoEXT.html
 */
export interface RenderPassCreationFeedbackInfoEXT {
  postMergeSubpassCount: number;
}

/**
 * `VkRenderPassCreationFeedbackCreateInfoEXT`, from VK_EXT_subpass_merge_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreationFeedbackCreateInfoEXT.html
 */
export interface RenderPassCreationFeedbackCreateInfoEXT {
  renderPassFeedback: vk.Output<vk.RenderPassCreationFeedbackInfoEXT> | vk.Bytes;
}

/**
 * `VkRenderPassSubpassFeedbackInfoEXT`, from VK_EXT_subpass_merge_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassSubpassFeedbackInfoEXT.html
 */
export interface RenderPassSubpassFeedbackInfoEXT {
  subpassMergeStatus: vk.SubpassMergeStatusEXT;
  description: string;
  postMergeIndex: number;
}

/**
 * `VkRenderPassSubpassFeedbackCreateInfoEXT`, from VK_EXT_subpass_merge_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassSubpassFeedbackCreateInfoEXT.html
 */
export interface RenderPassSubpassFeedbackCreateInfoEXT {
  subpassFeedback: vk.Output<vk.RenderPassSubpassFeedbackInfoEXT> | vk.Bytes;
}

/**
 * `VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT`, from VK_EXT_subpass_merge_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT.html
 */
export interface PhysicalDeviceSubpassMergeFeedbackFeaturesEXT {
  subpassMergeFeedback?: boolean;
}
/** `PhysicalDeviceSubpassMergeFeedbackFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceSubpassMergeFeedbackFeaturesEXTOut {
  subpassMergeFeedback: boolean;
}

/**
 * `VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT`, from VK_EXT_ray_tracing_invocation_reorder.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT.html
 */
export interface PhysicalDeviceRayTracingInvocationReorderFeaturesEXT {
  rayTracingInvocationReorder?: boolean;
}
/** `PhysicalDeviceRayTracingInvocationReorderFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceRayTracingInvocationReorderFeaturesEXTOut {
  rayTracingInvocationReorder: boolean;
}

/**
 * `VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT`, from VK_EXT_ray_tracing_invocation_reorder.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT.html
 */
export interface PhysicalDeviceRayTracingInvocationReorderPropertiesEXT {
  rayTracingInvocationReorderReorderingHint: vk.RayTracingInvocationReorderModeEXT;
  maxShaderBindingTableRecordIndex: number;
}

/**
 * `VkPhysicalDeviceShaderObjectFeaturesEXT`, from VK_EXT_shader_object.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderObjectFeaturesEXT.html
 */
export interface PhysicalDeviceShaderObjectFeaturesEXT {
  shaderObject?: boolean;
}
/** `PhysicalDeviceShaderObjectFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderObjectFeaturesEXTOut {
  shaderObject: boolean;
}

/**
 * `VkPhysicalDeviceShaderObjectPropertiesEXT`, from VK_EXT_shader_object.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderObjectPropertiesEXT.html
 */
export interface PhysicalDeviceShaderObjectPropertiesEXT {
  shaderBinaryUUID: Uint8Array;
  shaderBinaryVersion: number;
}

/**
 * `VkShaderCreateInfoEXT`, from VK_EXT_shader_object.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderCreateInfoEXT.html
 */
export interface ShaderCreateInfoEXT {
  next?: ShaderCreateInfoEXTNext | null;
  flags?: vk.ShaderCreateFlagsEXT;
  stage: vk.ShaderStageFlagBits;
  nextStage?: vk.ShaderStageFlags;
  codeType?: vk.ShaderCodeTypeEXT;
  code: vk.Bytes;
  name?: string | null;
  setLayouts?: readonly vk.DescriptorSetLayout[] | null;
  pushConstantRanges?: readonly vk.PushConstantRange[] | null;
  specializationInfo?: vk.SpecializationInfo | null;
}
/** The structs that can extend `ShaderCreateInfoEXT`. */
export interface ShaderCreateInfoEXTNext {
  ValidationFeaturesEXT?: vk.ValidationFeaturesEXT;
  PipelineShaderStageRequiredSubgroupSizeCreateInfo?: vk.PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT?: vk.PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  ShaderRequiredSubgroupSizeCreateInfoEXT?: vk.PipelineShaderStageRequiredSubgroupSizeCreateInfo;
  CustomResolveCreateInfoEXT?: vk.CustomResolveCreateInfoEXT;
  ShaderDescriptorSetAndBindingMappingInfoEXT?: vk.ShaderDescriptorSetAndBindingMappingInfoEXT;
}

/**
 * `VkPhysicalDeviceShaderTileImageFeaturesEXT`, from VK_EXT_shader_tile_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderTileImageFeaturesEXT.html
 */
export interface PhysicalDeviceShaderTileImageFeaturesEXT {
  shaderTileImageColorReadAccess?: boolean;
  shaderTileImageDepthReadAccess?: boolean;
  shaderTileImageStencilReadAccess?: boolean;
}
/** `PhysicalDeviceShaderTileImageFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderTileImageFeaturesEXTOut {
  shaderTileImageColorReadAccess: boolean;
  shaderTileImageDepthReadAccess: boolean;
  shaderTileImageStencilReadAccess: boolean;
}

/**
 * `VkPhysicalDeviceShaderTileImagePropertiesEXT`, from VK_EXT_shader_tile_image.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderTileImagePropertiesEXT.html
 */
export interface PhysicalDeviceShaderTileImagePropertiesEXT {
  shaderTileImageCoherentReadAccelerated: boolean;
  shaderTileImageReadSampleFromPixelRateInvocation: boolean;
  shaderTileImageReadFromHelperInvocation: boolean;
}

/**
 * `VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT`, from VK_EXT_shader_replicated_composites.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT.html
 */
export interface PhysicalDeviceShaderReplicatedCompositesFeaturesEXT {
  shaderReplicatedComposites?: boolean;
}
/** `PhysicalDeviceShaderReplicatedCompositesFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderReplicatedCompositesFeaturesEXTOut {
  shaderReplicatedComposites: boolean;
}

/**
 * `VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT`, from VK_EXT_vertex_attribute_robustness.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT.html
 */
export interface PhysicalDeviceVertexAttributeRobustnessFeaturesEXT {
  vertexAttributeRobustness?: boolean;
}
/** `PhysicalDeviceVertexAttributeRobustnessFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceVertexAttributeRobustnessFeaturesEXTOut {
  vertexAttributeRobustness: boolean;
}

/**
 * `VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT`, from VK_EXT_shader_uniform_buffer_unsized_array.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT.html
 */
export interface PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT {
  shaderUniformBufferUnsizedArray?: boolean;
}
/** `PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXTOut {
  shaderUniformBufferUnsizedArray: boolean;
}

/**
 * `VkPhysicalDeviceShaderFloat8FeaturesEXT`, from VK_EXT_shader_float8.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderFloat8FeaturesEXT.html
 */
export interface PhysicalDeviceShaderFloat8FeaturesEXT {
  shaderFloat8?: boolean;
  shaderFloat8CooperativeMatrix?: boolean;
}
/** `PhysicalDeviceShaderFloat8FeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderFloat8FeaturesEXTOut {
  shaderFloat8: boolean;
  shaderFloat8CooperativeMatrix: boolean;
}

/**
 * `VkPhysicalDeviceShader64BitIndexingFeaturesEXT`, from VK_EXT_shader_64bit_indexing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShader64BitIndexingFeaturesEXT.html
 */
export interface PhysicalDeviceShader64BitIndexingFeaturesEXT {
  shader64BitIndexing?: boolean;
}
/** `PhysicalDeviceShader64BitIndexingFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShader64BitIndexingFeaturesEXTOut {
  shader64BitIndexing: boolean;
}

/**
 * `VkPhysicalDeviceShaderLongVectorFeaturesEXT`, from VK_EXT_shader_long_vector.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderLongVectorFeaturesEXT.html
 */
export interface PhysicalDeviceShaderLongVectorFeaturesEXT {
  longVector?: boolean;
}
/** `PhysicalDeviceShaderLongVectorFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderLongVectorFeaturesEXTOut {
  longVector: boolean;
}

/**
 * `VkPhysicalDeviceShaderLongVectorPropertiesEXT`, from VK_EXT_shader_long_vector.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderLongVectorPropertiesEXT.html
 */
export interface PhysicalDeviceShaderLongVectorPropertiesEXT {
  maxVectorComponents: number;
}

/**
 * `VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT`, from VK_EXT_texture_compression_astc_3d.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT.html
 */
export interface PhysicalDeviceTextureCompressionASTC3DFeaturesEXT {
  textureCompressionASTC_3D?: boolean;
}
/** `PhysicalDeviceTextureCompressionASTC3DFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceTextureCompressionASTC3DFeaturesEXTOut {
  textureCompressionASTC_3D: boolean;
}

/**
 * `VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT`, from VK_EXT_shader_subgroup_partitioned.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT.html
 */
export interface PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT {
  shaderSubgroupPartitioned?: boolean;
}
/** `PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderSubgroupPartitionedFeaturesEXTOut {
  shaderSubgroupPartitioned: boolean;
}

/**
 * `VkPhysicalDeviceShaderSplitBarrierFeaturesEXT`, from VK_EXT_shader_split_barrier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSplitBarrierFeaturesEXT.html
 */
export interface PhysicalDeviceShaderSplitBarrierFeaturesEXT {
  shaderSplitBarrier?: boolean;
}
/** `PhysicalDeviceShaderSplitBarrierFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderSplitBarrierFeaturesEXTOut {
  shaderSplitBarrier: boolean;
}

/**
 * `VkPhysicalDeviceShaderSplitBarrierPropertiesEXT`, from VK_EXT_shader_split_barrier.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSplitBarrierPropertiesEXT.html
 */
export interface PhysicalDeviceShaderSplitBarrierPropertiesEXT {
  splitBarrierReservedSharedMemory: number;
}

/**
 * `VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT`, from VK_EXT_shader_ocp_microscaling_types.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT.html
 */
export interface PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT {
  shaderFloat4?: boolean;
  shaderFloat6?: boolean;
  shaderFloat8UnsignedE8M0?: boolean;
  shaderMXInt8?: boolean;
}
/** `PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT` as it comes back, with every member present. */
export interface PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXTOut {
  shaderFloat4: boolean;
  shaderFloat6: boolean;
  shaderFloat8UnsignedE8M0: boolean;
  shaderMXInt8: boolean;
}
