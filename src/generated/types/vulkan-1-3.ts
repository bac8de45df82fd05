// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkPrivateDataSlotCreateFlagBits`, from Vulkan 1.3 or VK_EXT_private_data.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPrivateDataSlotCreateFlagBits.html
 */
export type PrivateDataSlotCreateFlagBits = 'base-object-handle-nv' | number;
export type PrivateDataSlotCreateFlagBitsEXT = PrivateDataSlotCreateFlagBits;

/**
 * `VkPipelineCreationFeedbackFlagBits`, from Vulkan 1.3 or VK_EXT_pipeline_creation_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreationFeedbackFlagBits.html
 */
export type PipelineCreationFeedbackFlagBits =
  | 'valid' | 'application-pipeline-cache-hit' | 'base-pipeline-acceleration' | 'valid-ext'
  | 'application-pipeline-cache-hit-ext' | 'base-pipeline-acceleration-ext' | number;
export type PipelineCreationFeedbackFlagBitsEXT = PipelineCreationFeedbackFlagBits;

/**
 * `VkAccessFlagBits2`, from Vulkan 1.3 or VK_KHR_synchronization2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccessFlagBits2.html
 */
export type AccessFlagBits2 =
  | 'none' | 'indirect-command-read' | 'index-read' | 'vertex-attribute-read' | 'uniform-read'
  | 'input-attachment-read' | 'shader-read' | 'shader-write' | 'color-attachment-read' | 'color-attachment-write'
  | 'depth-stencil-attachment-read' | 'depth-stencil-attachment-write' | 'transfer-read' | 'transfer-write'
  | 'host-read' | 'host-write' | 'memory-read' | 'memory-write' | 'shader-sampled-read' | 'shader-storage-read'
  | 'shader-storage-write' | 'video-decode-read-khr' | 'video-decode-write-khr' | 'sampler-heap-read-ext'
  | 'resource-heap-read-ext' | 'video-encode-read-khr' | 'video-encode-write-khr'
  | 'shader-tile-attachment-read-qcom' | 'shader-tile-attachment-write-qcom' | 'transform-feedback-write-ext'
  | 'transform-feedback-counter-read-ext' | 'transform-feedback-counter-write-ext'
  | 'conditional-rendering-read-ext' | 'command-preprocess-read-ext' | 'command-preprocess-write-ext'
  | 'fragment-shading-rate-attachment-read-khr' | 'acceleration-structure-read-khr'
  | 'acceleration-structure-write-khr' | 'fragment-density-map-read-ext' | 'color-attachment-read-noncoherent-ext'
  | 'descriptor-buffer-read-ext' | 'invocation-mask-read-huawei' | 'shader-binding-table-read-khr'
  | 'micromap-read-ext' | 'micromap-write-ext' | 'optical-flow-read-nv' | 'optical-flow-write-nv'
  | 'data-graph-read-arm' | 'data-graph-write-arm' | 'memory-decompression-read-ext'
  | 'memory-decompression-write-ext' | 'none-khr' | 'indirect-command-read-khr' | 'index-read-khr'
  | 'vertex-attribute-read-khr' | 'uniform-read-khr' | 'input-attachment-read-khr' | 'shader-read-khr'
  | 'shader-write-khr' | 'color-attachment-read-khr' | 'color-attachment-write-khr'
  | 'depth-stencil-attachment-read-khr' | 'depth-stencil-attachment-write-khr' | 'transfer-read-khr'
  | 'transfer-write-khr' | 'host-read-khr' | 'host-write-khr' | 'memory-read-khr' | 'memory-write-khr'
  | 'shader-sampled-read-khr' | 'shader-storage-read-khr' | 'shader-storage-write-khr'
  | 'command-preprocess-read-nv' | 'command-preprocess-write-nv' | 'shading-rate-image-read-nv'
  | 'acceleration-structure-read-nv' | 'acceleration-structure-write-nv' | number | bigint;
export type AccessFlagBits2KHR = AccessFlagBits2;

/**
 * `VkPipelineStageFlagBits2`, from Vulkan 1.3 or VK_KHR_synchronization2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineStageFlagBits2.html
 */
export type PipelineStageFlagBits2 =
  | 'none' | 'top-of-pipe' | 'draw-indirect' | 'vertex-input' | 'vertex-shader' | 'tessellation-control-shader'
  | 'tessellation-evaluation-shader' | 'geometry-shader' | 'fragment-shader' | 'early-fragment-tests'
  | 'late-fragment-tests' | 'color-attachment-output' | 'compute-shader' | 'all-transfer' | 'bottom-of-pipe'
  | 'host' | 'all-graphics' | 'all-commands' | 'copy' | 'resolve' | 'blit' | 'clear' | 'index-input'
  | 'vertex-attribute-input' | 'pre-rasterization-shaders' | 'video-decode-khr' | 'video-encode-khr'
  | 'transform-feedback-ext' | 'conditional-rendering-ext' | 'command-preprocess-ext'
  | 'fragment-shading-rate-attachment-khr' | 'acceleration-structure-build-khr' | 'ray-tracing-shader-khr'
  | 'fragment-density-process-ext' | 'task-shader-ext' | 'mesh-shader-ext' | 'subpass-shader-huawei'
  | 'invocation-mask-huawei' | 'acceleration-structure-copy-khr' | 'micromap-build-ext'
  | 'cluster-culling-shader-huawei' | 'optical-flow-nv' | 'convert-cooperative-vector-matrix-nv' | 'data-graph-arm'
  | 'copy-indirect-khr' | 'memory-decompression-ext' | 'transfer' | 'none-khr' | 'top-of-pipe-khr'
  | 'draw-indirect-khr' | 'vertex-input-khr' | 'vertex-shader-khr' | 'tessellation-control-shader-khr'
  | 'tessellation-evaluation-shader-khr' | 'geometry-shader-khr' | 'fragment-shader-khr'
  | 'early-fragment-tests-khr' | 'late-fragment-tests-khr' | 'color-attachment-output-khr' | 'compute-shader-khr'
  | 'all-transfer-khr' | 'transfer-khr' | 'bottom-of-pipe-khr' | 'host-khr' | 'all-graphics-khr'
  | 'all-commands-khr' | 'copy-khr' | 'resolve-khr' | 'blit-khr' | 'clear-khr' | 'index-input-khr'
  | 'vertex-attribute-input-khr' | 'pre-rasterization-shaders-khr' | 'command-preprocess-nv'
  | 'shading-rate-image-nv' | 'ray-tracing-shader-nv' | 'acceleration-structure-build-nv' | 'task-shader-nv'
  | 'mesh-shader-nv' | 'subpass-shading-huawei' | number | bigint;
export type PipelineStageFlagBits2KHR = PipelineStageFlagBits2;

/**
 * `VkFormatFeatureFlagBits2`, from Vulkan 1.3 or VK_KHR_format_feature_flags2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatFeatureFlagBits2.html
 */
export type FormatFeatureFlagBits2 =
  | 'sampled-image' | 'storage-image' | 'storage-image-atomic' | 'uniform-texel-buffer' | 'storage-texel-buffer'
  | 'storage-texel-buffer-atomic' | 'vertex-buffer' | 'color-attachment' | 'color-attachment-blend'
  | 'depth-stencil-attachment' | 'blit-src' | 'blit-dst' | 'sampled-image-filter-linear' | 'transfer-src'
  | 'transfer-dst' | 'sampled-image-filter-minmax' | 'midpoint-chroma-samples'
  | 'sampled-image-ycbcr-conversion-linear-filter' | 'sampled-image-ycbcr-conversion-separate-reconstruction-filter'
  | 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit'
  | 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-forceable' | 'disjoint'
  | 'cosited-chroma-samples' | 'storage-read-without-format' | 'storage-write-without-format'
  | 'sampled-image-depth-comparison' | 'sampled-image-filter-cubic' | 'host-image-transfer'
  | 'video-decode-output-khr' | 'video-decode-dpb-khr' | 'acceleration-structure-vertex-buffer-khr'
  | 'fragment-density-map-ext' | 'fragment-shading-rate-attachment-khr' | 'video-encode-input-khr'
  | 'video-encode-dpb-khr' | 'block-matching-sxd-qcom' | 'acceleration-structure-radius-buffer-nv'
  | 'linear-color-attachment-nv' | 'weight-image-qcom' | 'weight-sampled-image-qcom' | 'block-matching-qcom'
  | 'box-filter-sampled-qcom' | 'tensor-shader-arm' | 'tensor-image-aliasing-arm' | 'optical-flow-image-nv'
  | 'optical-flow-vector-nv' | 'optical-flow-cost-nv' | 'tensor-data-graph-arm' | 'copy-image-indirect-dst-khr'
  | 'video-encode-quantization-delta-map-khr' | 'video-encode-emphasis-map-khr'
  | 'sampled-image-filter-linear-2d-img' | 'depth-copy-on-compute-queue-khr' | 'depth-copy-on-transfer-queue-khr'
  | 'stencil-copy-on-compute-queue-khr' | 'stencil-copy-on-transfer-queue-khr' | 'data-graph-optical-flow-image-arm'
  | 'data-graph-optical-flow-vector-arm' | 'data-graph-optical-flow-cost-arm' | 'host-image-transfer-ext'
  | 'sampled-image-khr' | 'storage-image-khr' | 'storage-image-atomic-khr' | 'uniform-texel-buffer-khr'
  | 'storage-texel-buffer-khr' | 'storage-texel-buffer-atomic-khr' | 'vertex-buffer-khr' | 'color-attachment-khr'
  | 'color-attachment-blend-khr' | 'depth-stencil-attachment-khr' | 'blit-src-khr' | 'blit-dst-khr'
  | 'sampled-image-filter-linear-khr' | 'transfer-src-khr' | 'transfer-dst-khr' | 'midpoint-chroma-samples-khr'
  | 'sampled-image-ycbcr-conversion-linear-filter-khr'
  | 'sampled-image-ycbcr-conversion-separate-reconstruction-filter-khr'
  | 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-khr'
  | 'sampled-image-ycbcr-conversion-chroma-reconstruction-explicit-forceable-khr' | 'disjoint-khr'
  | 'cosited-chroma-samples-khr' | 'storage-read-without-format-khr' | 'storage-write-without-format-khr'
  | 'sampled-image-depth-comparison-khr' | 'sampled-image-filter-minmax-khr' | 'sampled-image-filter-cubic-ext'
  | number | bigint;
export type FormatFeatureFlagBits2KHR = FormatFeatureFlagBits2;

/**
 * `VkRenderingFlagBits`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingFlagBits.html
 */
export type RenderingFlagBits =
  | 'contents-secondary-command-buffers' | 'suspending' | 'resuming' | 'enable-legacy-dithering-ext'
  | 'contents-inline-khr' | 'per-layer-fragment-density-valve' | 'fragment-region-ext' | 'custom-resolve-ext'
  | 'local-read-concurrent-access-control-khr' | 'contents-secondary-command-buffers-khr' | 'suspending-khr'
  | 'resuming-khr' | 'contents-inline-ext' | number;
export type RenderingFlagBitsKHR = RenderingFlagBits;

/**
 * `VkToolPurposeFlagBits`, from Vulkan 1.3 or VK_EXT_tooling_info.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkToolPurposeFlagBits.html
 */
export type ToolPurposeFlagBits =
  | 'validation' | 'profiling' | 'tracing' | 'additional-features' | 'modifying-features' | 'debug-reporting-ext'
  | 'debug-markers-ext' | 'validation-ext' | 'profiling-ext' | 'tracing-ext' | 'additional-features-ext'
  | 'modifying-features-ext' | number;
export type ToolPurposeFlagBitsEXT = ToolPurposeFlagBits;

/**
 * `VkSubmitFlagBits`, from Vulkan 1.3 or VK_KHR_synchronization2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubmitFlagBits.html
 */
export type SubmitFlagBits = 'protected' | 'protected-khr' | number;
export type SubmitFlagBitsKHR = SubmitFlagBits;

/** `VkPrivateDataSlotCreateFlags`. */
export type PrivateDataSlotCreateFlags = vk.Flags<vk.PrivateDataSlotCreateFlagBits>;
export type PrivateDataSlotCreateFlagsEXT = PrivateDataSlotCreateFlags;

/** `VkPipelineCreationFeedbackFlags`. */
export type PipelineCreationFeedbackFlags = vk.Flags<vk.PipelineCreationFeedbackFlagBits>;
export type PipelineCreationFeedbackFlagsEXT = PipelineCreationFeedbackFlags;

/** `VkAccessFlags2`. */
export type AccessFlags2 = vk.Flags<vk.AccessFlagBits2>;
export type AccessFlags2KHR = AccessFlags2;

/** `VkPipelineStageFlags2`. */
export type PipelineStageFlags2 = vk.Flags<vk.PipelineStageFlagBits2>;
export type PipelineStageFlags2KHR = PipelineStageFlags2;

/** `VkFormatFeatureFlags2`. */
export type FormatFeatureFlags2 = vk.Flags<vk.FormatFeatureFlagBits2>;
export type FormatFeatureFlags2KHR = FormatFeatureFlags2;

/** `VkRenderingFlags`. */
export type RenderingFlags = vk.Flags<vk.RenderingFlagBits>;
export type RenderingFlagsKHR = RenderingFlags;

/** `VkToolPurposeFlags`. */
export type ToolPurposeFlags = vk.Flags<vk.ToolPurposeFlagBits>;
export type ToolPurposeFlagsEXT = ToolPurposeFlags;

/** `VkSubmitFlags`. */
export type SubmitFlags = vk.Flags<vk.SubmitFlagBits>;
export type SubmitFlagsKHR = SubmitFlags;

/**
 * `VkDevicePrivateDataCreateInfo`, from Vulkan 1.3 or VK_EXT_private_data.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDevicePrivateDataCreateInfo.html
 */
export interface DevicePrivateDataCreateInfo {
  privateDataSlotRequestCount?: number;
}
export type DevicePrivateDataCreateInfoEXT = DevicePrivateDataCreateInfo;

/**
 * `VkPrivateDataSlotCreateInfo`, from Vulkan 1.3 or VK_EXT_private_data.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPrivateDataSlotCreateInfo.html
 */
export interface PrivateDataSlotCreateInfo {
  flags?: vk.PrivateDataSlotCreateFlags;
}
export type PrivateDataSlotCreateInfoEXT = PrivateDataSlotCreateInfo;

/**
 * `VkPhysicalDevicePrivateDataFeatures`, from Vulkan 1.3 or VK_EXT_private_data.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePrivateDataFeatures.html
 */
export interface PhysicalDevicePrivateDataFeatures {
  privateData?: boolean;
}
/** `PhysicalDevicePrivateDataFeatures` as it comes back, with every member present. */
export interface PhysicalDevicePrivateDataFeaturesOut {
  privateData: boolean;
}
export type PhysicalDevicePrivateDataFeaturesEXT = PhysicalDevicePrivateDataFeatures;
export type PhysicalDevicePrivateDataFeaturesEXTOut = PhysicalDevicePrivateDataFeaturesOut;

/**
 * `VkDeviceBufferMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceBufferMemoryRequirements.html
 */
export interface DeviceBufferMemoryRequirements {
  createInfo: vk.BufferCreateInfo;
}
export type DeviceBufferMemoryRequirementsKHR = DeviceBufferMemoryRequirements;

/**
 * `VkDeviceImageMemoryRequirements`, from Vulkan 1.3 or VK_KHR_maintenance4.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceImageMemoryRequirements.html
 */
export interface DeviceImageMemoryRequirements {
  createInfo: vk.ImageCreateInfo;
  planeAspect?: vk.ImageAspectFlagBits;
}
export type DeviceImageMemoryRequirementsKHR = DeviceImageMemoryRequirements;

/**
 * `VkPhysicalDeviceInlineUniformBlockFeatures`, from Vulkan 1.3 or VK_EXT_inline_uniform_block.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInlineUniformBlockFeatures.html
 */
export interface PhysicalDeviceInlineUniformBlockFeatures {
  inlineUniformBlock?: boolean;
  descriptorBindingInlineUniformBlockUpdateAfterBind?: boolean;
}
/** `PhysicalDeviceInlineUniformBlockFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceInlineUniformBlockFeaturesOut {
  inlineUniformBlock: boolean;
  descriptorBindingInlineUniformBlockUpdateAfterBind: boolean;
}
export type PhysicalDeviceInlineUniformBlockFeaturesEXT = PhysicalDeviceInlineUniformBlockFeatures;
export type PhysicalDeviceInlineUniformBlockFeaturesEXTOut = PhysicalDeviceInlineUniformBlockFeaturesOut;

/**
 * `VkPhysicalDeviceInlineUniformBlockProperties`, from Vulkan 1.3 or VK_EXT_inline_uniform_block.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInlineUniformBlockProperties.html
 */
export interface PhysicalDeviceInlineUniformBlockProperties {
  maxInlineUniformBlockSize: number;
  maxPerStageDescriptorInlineUniformBlocks: number;
  maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: number;
  maxDescriptorSetInlineUniformBlocks: number;
  maxDescriptorSetUpdateAfterBindInlineUniformBlocks: number;
}
export type PhysicalDeviceInlineUniformBlockPropertiesEXT = PhysicalDeviceInlineUniformBlockProperties;

/**
 * `VkWriteDescriptorSetInlineUniformBlock`, from Vulkan 1.3 or VK_EXT_inline_uniform_block.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSetInlineUniformBlock.html
 */
export interface WriteDescriptorSetInlineUniformBlock {
  data: vk.Bytes;
}
export type WriteDescriptorSetInlineUniformBlockEXT = WriteDescriptorSetInlineUniformBlock;

/**
 * `VkDescriptorPoolInlineUniformBlockCreateInfo`, from Vulkan 1.3 or VK_EXT_inline_uniform_block.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorPoolInlineUniformBlockCreateInfo.html
 */
export interface DescriptorPoolInlineUniformBlockCreateInfo {
  maxInlineUniformBlockBindings?: number;
}
export type DescriptorPoolInlineUniformBlockCreateInfoEXT = DescriptorPoolInlineUniformBlockCreateInfo;

/**
 * `VkPhysicalDeviceMaintenance4Features`, from Vulkan 1.3 or VK_KHR_maintenance4.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance4Features.html
 */
export interface PhysicalDeviceMaintenance4Features {
  maintenance4?: boolean;
}
/** `PhysicalDeviceMaintenance4Features` as it comes back, with every member present. */
export interface PhysicalDeviceMaintenance4FeaturesOut {
  maintenance4: boolean;
}
export type PhysicalDeviceMaintenance4FeaturesKHR = PhysicalDeviceMaintenance4Features;
export type PhysicalDeviceMaintenance4FeaturesKHROut = PhysicalDeviceMaintenance4FeaturesOut;

/**
 * `VkPhysicalDeviceMaintenance4Properties`, from Vulkan 1.3 or VK_KHR_maintenance4.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance4Properties.html
 */
export interface PhysicalDeviceMaintenance4Properties {
  maxBufferSize: number;
}
export type PhysicalDeviceMaintenance4PropertiesKHR = PhysicalDeviceMaintenance4Properties;

/**
 * `VkPhysicalDeviceTextureCompressionASTCHDRFeatures`, from Vulkan 1.3 or VK_EXT_texture_compression_astc_hdr.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTextureCompressionASTCHDRFeatures.html
 */
export interface PhysicalDeviceTextureCompressionASTCHDRFeatures {
  textureCompressionASTC_HDR?: boolean;
}
/** `PhysicalDeviceTextureCompressionASTCHDRFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceTextureCompressionASTCHDRFeaturesOut {
  textureCompressionASTC_HDR: boolean;
}
export type PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT = PhysicalDeviceTextureCompressionASTCHDRFeatures;
export type PhysicalDeviceTextureCompressionASTCHDRFeaturesEXTOut = PhysicalDeviceTextureCompressionASTCHDRFeaturesOut;

/**
 * `VkPipelineCreationFeedback`, from Vulkan 1.3 or VK_EXT_pipeline_creation_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreationFeedback.html
 */
export interface PipelineCreationFeedback {
  flags: vk.PipelineCreationFeedbackFlagBits[];
  duration: bigint;
}
export type PipelineCreationFeedbackEXT = PipelineCreationFeedback;

/**
 * `VkPipelineCreationFeedbackCreateInfo`, from Vulkan 1.3 or VK_EXT_pipeline_creation_feedback.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCreationFeedbackCreateInfo.html
 */
export interface PipelineCreationFeedbackCreateInfo {
  pipelineCreationFeedback: vk.Output<vk.PipelineCreationFeedback> | vk.Bytes;
  pipelineStageCreationFeedbackCount?: number;
  pipelineStageCreationFeedbacks?: vk.Output<vk.PipelineCreationFeedback[]> | vk.Bytes | null;
}
export type PipelineCreationFeedbackCreateInfoEXT = PipelineCreationFeedbackCreateInfo;

/**
 * `VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures`, from Vulkan 1.3 or VK_EXT_shader_demote_to_helper_invocation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures.html
 */
export interface PhysicalDeviceShaderDemoteToHelperInvocationFeatures {
  shaderDemoteToHelperInvocation?: boolean;
}
/** `PhysicalDeviceShaderDemoteToHelperInvocationFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceShaderDemoteToHelperInvocationFeaturesOut {
  shaderDemoteToHelperInvocation: boolean;
}
export type PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT = PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
export type PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXTOut = PhysicalDeviceShaderDemoteToHelperInvocationFeaturesOut;

/**
 * `VkPhysicalDeviceTexelBufferAlignmentProperties`, from Vulkan 1.3 or VK_EXT_texel_buffer_alignment.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTexelBufferAlignmentProperties.html
 */
export interface PhysicalDeviceTexelBufferAlignmentProperties {
  storageTexelBufferOffsetAlignmentBytes: number;
  storageTexelBufferOffsetSingleTexelAlignment: boolean;
  uniformTexelBufferOffsetAlignmentBytes: number;
  uniformTexelBufferOffsetSingleTexelAlignment: boolean;
}
export type PhysicalDeviceTexelBufferAlignmentPropertiesEXT = PhysicalDeviceTexelBufferAlignmentProperties;

/**
 * `VkPhysicalDeviceSubgroupSizeControlFeatures`, from Vulkan 1.3 or VK_EXT_subgroup_size_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubgroupSizeControlFeatures.html
 */
export interface PhysicalDeviceSubgroupSizeControlFeatures {
  subgroupSizeControl?: boolean;
  computeFullSubgroups?: boolean;
}
/** `PhysicalDeviceSubgroupSizeControlFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceSubgroupSizeControlFeaturesOut {
  subgroupSizeControl: boolean;
  computeFullSubgroups: boolean;
}
export type PhysicalDeviceSubgroupSizeControlFeaturesEXT = PhysicalDeviceSubgroupSizeControlFeatures;
export type PhysicalDeviceSubgroupSizeControlFeaturesEXTOut = PhysicalDeviceSubgroupSizeControlFeaturesOut;

/**
 * `VkPhysicalDeviceSubgroupSizeControlProperties`, from Vulkan 1.3 or VK_EXT_subgroup_size_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubgroupSizeControlProperties.html
 */
export interface PhysicalDeviceSubgroupSizeControlProperties {
  minSubgroupSize: number;
  maxSubgroupSize: number;
  maxComputeWorkgroupSubgroups: number;
  requiredSubgroupSizeStages: vk.ShaderStageFlagBits[];
}
export type PhysicalDeviceSubgroupSizeControlPropertiesEXT = PhysicalDeviceSubgroupSizeControlProperties;

/**
 * `VkPipelineShaderStageRequiredSubgroupSizeCreateInfo`, from Vulkan 1.3 or VK_EXT_subgroup_size_control or VK_EXT_shader_object.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineShaderStageRequiredSubgroupSizeCreateInfo.html
 */
export interface PipelineShaderStageRequiredSubgroupSizeCreateInfo {
  requiredSubgroupSize?: number;
}
export type PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT = PipelineShaderStageRequiredSubgroupSizeCreateInfo;
export type ShaderRequiredSubgroupSizeCreateInfoEXT = PipelineShaderStageRequiredSubgroupSizeCreateInfo;

/**
 * `VkPhysicalDevicePipelineCreationCacheControlFeatures`, from Vulkan 1.3 or VK_EXT_pipeline_creation_cache_control.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePipelineCreationCacheControlFeatures.html
 */
export interface PhysicalDevicePipelineCreationCacheControlFeatures {
  pipelineCreationCacheControl?: boolean;
}
/** `PhysicalDevicePipelineCreationCacheControlFeatures` as it comes back, with every member present. */
export interface PhysicalDevicePipelineCreationCacheControlFeaturesOut {
  pipelineCreationCacheControl: boolean;
}
export type PhysicalDevicePipelineCreationCacheControlFeaturesEXT = PhysicalDevicePipelineCreationCacheControlFeatures;
export type PhysicalDevicePipelineCreationCacheControlFeaturesEXTOut = PhysicalDevicePipelineCreationCacheControlFeaturesOut;

/**
 * `VkPhysicalDeviceVulkan13Features`, from Vulkan 1.3.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan13Features.html
 */
export interface PhysicalDeviceVulkan13Features {
  robustImageAccess?: boolean;
  inlineUniformBlock?: boolean;
  descriptorBindingInlineUniformBlockUpdateAfterBind?: boolean;
  pipelineCreationCacheControl?: boolean;
  privateData?: boolean;
  shaderDemoteToHelperInvocation?: boolean;
  shaderTerminateInvocation?: boolean;
  subgroupSizeControl?: boolean;
  computeFullSubgroups?: boolean;
  synchronization2?: boolean;
  textureCompressionASTC_HDR?: boolean;
  shaderZeroInitializeWorkgroupMemory?: boolean;
  dynamicRendering?: boolean;
  shaderIntegerDotProduct?: boolean;
  maintenance4?: boolean;
}
/** `PhysicalDeviceVulkan13Features` as it comes back, with every member present. */
export interface PhysicalDeviceVulkan13FeaturesOut {
  robustImageAccess: boolean;
  inlineUniformBlock: boolean;
  descriptorBindingInlineUniformBlockUpdateAfterBind: boolean;
  pipelineCreationCacheControl: boolean;
  privateData: boolean;
  shaderDemoteToHelperInvocation: boolean;
  shaderTerminateInvocation: boolean;
  subgroupSizeControl: boolean;
  computeFullSubgroups: boolean;
  synchronization2: boolean;
  textureCompressionASTC_HDR: boolean;
  shaderZeroInitializeWorkgroupMemory: boolean;
  dynamicRendering: boolean;
  shaderIntegerDotProduct: boolean;
  maintenance4: boolean;
}

/**
 * `VkPhysicalDeviceVulkan13Properties`, from Vulkan 1.3.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan13Properties.html
 */
export interface PhysicalDeviceVulkan13Properties {
  minSubgroupSize: number;
  maxSubgroupSize: number;
  maxComputeWorkgroupSubgroups: number;
  requiredSubgroupSizeStages: vk.ShaderStageFlagBits[];
  maxInlineUniformBlockSize: number;
  maxPerStageDescriptorInlineUniformBlocks: number;
  maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: number;
  maxDescriptorSetInlineUniformBlocks: number;
  maxDescriptorSetUpdateAfterBindInlineUniformBlocks: number;
  maxInlineUniformTotalSize: number;
  integerDotProduct8BitUnsignedAccelerated: boolean;
  integerDotProduct8BitSignedAccelerated: boolean;
  integerDotProduct8BitMixedSignednessAccelerated: boolean;
  integerDotProduct4x8BitPackedUnsignedAccelerated: boolean;
  integerDotProduct4x8BitPackedSignedAccelerated: boolean;
  integerDotProduct4x8BitPackedMixedSignednessAccelerated: boolean;
  integerDotProduct16BitUnsignedAccelerated: boolean;
  integerDotProduct16BitSignedAccelerated: boolean;
  integerDotProduct16BitMixedSignednessAccelerated: boolean;
  integerDotProduct32BitUnsignedAccelerated: boolean;
  integerDotProduct32BitSignedAccelerated: boolean;
  integerDotProduct32BitMixedSignednessAccelerated: boolean;
  integerDotProduct64BitUnsignedAccelerated: boolean;
  integerDotProduct64BitSignedAccelerated: boolean;
  integerDotProduct64BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: boolean;
  storageTexelBufferOffsetAlignmentBytes: number;
  storageTexelBufferOffsetSingleTexelAlignment: boolean;
  uniformTexelBufferOffsetAlignmentBytes: number;
  uniformTexelBufferOffsetSingleTexelAlignment: boolean;
  maxBufferSize: number;
}

/**
 * `VkPhysicalDeviceToolProperties`, from Vulkan 1.3 or VK_EXT_tooling_info.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceToolProperties.html
 */
export interface PhysicalDeviceToolProperties {
  name: string;
  version: string;
  purposes: vk.ToolPurposeFlagBits[];
  description: string;
  layer: string;
}
export type PhysicalDeviceToolPropertiesEXT = PhysicalDeviceToolProperties;

/**
 * `VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures`, from Vulkan 1.3 or VK_KHR_zero_initialize_workgroup_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures.html
 */
export interface PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures {
  shaderZeroInitializeWorkgroupMemory?: boolean;
}
/** `PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesOut {
  shaderZeroInitializeWorkgroupMemory: boolean;
}
export type PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR = PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
export type PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHROut = PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesOut;

/**
 * `VkPhysicalDeviceImageRobustnessFeatures`, from Vulkan 1.3 or VK_EXT_image_robustness.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageRobustnessFeatures.html
 */
export interface PhysicalDeviceImageRobustnessFeatures {
  robustImageAccess?: boolean;
}
/** `PhysicalDeviceImageRobustnessFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceImageRobustnessFeaturesOut {
  robustImageAccess: boolean;
}
export type PhysicalDeviceImageRobustnessFeaturesEXT = PhysicalDeviceImageRobustnessFeatures;
export type PhysicalDeviceImageRobustnessFeaturesEXTOut = PhysicalDeviceImageRobustnessFeaturesOut;

/**
 * `VkBufferCopy2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCopy2.html
 */
export interface BufferCopy2 {
  srcOffset?: number | bigint;
  dstOffset?: number | bigint;
  size?: number | bigint;
}
export type BufferCopy2KHR = BufferCopy2;

/**
 * `VkImageCopy2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCopy2.html
 */
export interface ImageCopy2 {
  srcSubresource: vk.ImageSubresourceLayers;
  srcOffset?: vk.Offset3D;
  dstSubresource: vk.ImageSubresourceLayers;
  dstOffset?: vk.Offset3D;
  extent?: vk.Extent3D;
}
export type ImageCopy2KHR = ImageCopy2;

/**
 * `VkImageBlit2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageBlit2.html
 */
export interface ImageBlit2 {
  next?: ImageBlit2Next | null;
  srcSubresource: vk.ImageSubresourceLayers;
  srcOffsets?: readonly vk.Offset3D[];
  dstSubresource: vk.ImageSubresourceLayers;
  dstOffsets?: readonly vk.Offset3D[];
}
/** The structs that can extend `ImageBlit2`. */
export interface ImageBlit2Next {
  CopyCommandTransformInfoQCOM?: vk.CopyCommandTransformInfoQCOM;
}
export type ImageBlit2KHR = ImageBlit2;
export type ImageBlit2KHRNext = ImageBlit2Next;

/**
 * `VkBufferImageCopy2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferImageCopy2.html
 */
export interface BufferImageCopy2 {
  next?: BufferImageCopy2Next | null;
  bufferOffset?: number | bigint;
  bufferRowLength?: number;
  bufferImageHeight?: number;
  imageSubresource: vk.ImageSubresourceLayers;
  imageOffset?: vk.Offset3D;
  imageExtent?: vk.Extent3D;
}
/** The structs that can extend `BufferImageCopy2`. */
export interface BufferImageCopy2Next {
  CopyCommandTransformInfoQCOM?: vk.CopyCommandTransformInfoQCOM;
}
export type BufferImageCopy2KHR = BufferImageCopy2;
export type BufferImageCopy2KHRNext = BufferImageCopy2Next;

/**
 * `VkImageResolve2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageResolve2.html
 */
export interface ImageResolve2 {
  srcSubresource: vk.ImageSubresourceLayers;
  srcOffset?: vk.Offset3D;
  dstSubresource: vk.ImageSubresourceLayers;
  dstOffset?: vk.Offset3D;
  extent?: vk.Extent3D;
}
export type ImageResolve2KHR = ImageResolve2;

/**
 * `VkCopyBufferInfo2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyBufferInfo2.html
 */
export interface CopyBufferInfo2 {
  srcBuffer: vk.Buffer;
  dstBuffer: vk.Buffer;
  regions: readonly vk.BufferCopy2[];
}
export type CopyBufferInfo2KHR = CopyBufferInfo2;

/**
 * `VkCopyImageInfo2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageInfo2.html
 */
export interface CopyImageInfo2 {
  srcImage: vk.Image;
  srcImageLayout?: vk.ImageLayout;
  dstImage: vk.Image;
  dstImageLayout?: vk.ImageLayout;
  regions: readonly vk.ImageCopy2[];
}
export type CopyImageInfo2KHR = CopyImageInfo2;

/**
 * `VkBlitImageInfo2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBlitImageInfo2.html
 */
export interface BlitImageInfo2 {
  next?: BlitImageInfo2Next | null;
  srcImage: vk.Image;
  srcImageLayout?: vk.ImageLayout;
  dstImage: vk.Image;
  dstImageLayout?: vk.ImageLayout;
  regions: readonly vk.ImageBlit2[];
  filter?: vk.Filter;
}
/** The structs that can extend `BlitImageInfo2`. */
export interface BlitImageInfo2Next {
  BlitImageCubicWeightsInfoQCOM?: vk.BlitImageCubicWeightsInfoQCOM;
}
export type BlitImageInfo2KHR = BlitImageInfo2;
export type BlitImageInfo2KHRNext = BlitImageInfo2Next;

/**
 * `VkCopyBufferToImageInfo2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyBufferToImageInfo2.html
 */
export interface CopyBufferToImageInfo2 {
  srcBuffer: vk.Buffer;
  dstImage: vk.Image;
  dstImageLayout?: vk.ImageLayout;
  regions: readonly vk.BufferImageCopy2[];
}
export type CopyBufferToImageInfo2KHR = CopyBufferToImageInfo2;

/**
 * `VkCopyImageToBufferInfo2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyImageToBufferInfo2.html
 */
export interface CopyImageToBufferInfo2 {
  srcImage: vk.Image;
  srcImageLayout?: vk.ImageLayout;
  dstBuffer: vk.Buffer;
  regions: readonly vk.BufferImageCopy2[];
}
export type CopyImageToBufferInfo2KHR = CopyImageToBufferInfo2;

/**
 * `VkResolveImageInfo2`, from Vulkan 1.3 or VK_KHR_copy_commands2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkResolveImageInfo2.html
 */
export interface ResolveImageInfo2 {
  next?: ResolveImageInfo2Next | null;
  srcImage: vk.Image;
  srcImageLayout?: vk.ImageLayout;
  dstImage: vk.Image;
  dstImageLayout?: vk.ImageLayout;
  regions: readonly vk.ImageResolve2[];
}
/** The structs that can extend `ResolveImageInfo2`. */
export interface ResolveImageInfo2Next {
  ResolveImageModeInfoKHR?: vk.ResolveImageModeInfoKHR;
}
export type ResolveImageInfo2KHR = ResolveImageInfo2;
export type ResolveImageInfo2KHRNext = ResolveImageInfo2Next;

/**
 * `VkPhysicalDeviceShaderTerminateInvocationFeatures`, from Vulkan 1.3 or VK_KHR_shader_terminate_invocation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderTerminateInvocationFeatures.html
 */
export interface PhysicalDeviceShaderTerminateInvocationFeatures {
  shaderTerminateInvocation?: boolean;
}
/** `PhysicalDeviceShaderTerminateInvocationFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceShaderTerminateInvocationFeaturesOut {
  shaderTerminateInvocation: boolean;
}
export type PhysicalDeviceShaderTerminateInvocationFeaturesKHR = PhysicalDeviceShaderTerminateInvocationFeatures;
export type PhysicalDeviceShaderTerminateInvocationFeaturesKHROut = PhysicalDeviceShaderTerminateInvocationFeaturesOut;

/**
 * `VkMemoryBarrier2`, from Vulkan 1.3 or VK_KHR_synchronization2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryBarrier2.html
 */
export interface MemoryBarrier2 {
  srcStageMask?: vk.PipelineStageFlags2;
  srcAccessMask?: vk.AccessFlags2;
  dstStageMask?: vk.PipelineStageFlags2;
  dstAccessMask?: vk.AccessFlags2;
}
export type MemoryBarrier2KHR = MemoryBarrier2;

/**
 * `VkImageMemoryBarrier2`, from Vulkan 1.3 or VK_KHR_synchronization2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageMemoryBarrier2.html
 */
export interface ImageMemoryBarrier2 {
  next?: ImageMemoryBarrier2Next | null;
  srcStageMask?: vk.PipelineStageFlags2;
  srcAccessMask?: vk.AccessFlags2;
  dstStageMask?: vk.PipelineStageFlags2;
  dstAccessMask?: vk.AccessFlags2;
  oldLayout?: vk.ImageLayout;
  newLayout?: vk.ImageLayout;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  image: vk.Image;
  subresourceRange: vk.ImageSubresourceRange;
}
/** The structs that can extend `ImageMemoryBarrier2`. */
export interface ImageMemoryBarrier2Next {
  SampleLocationsInfoEXT?: vk.SampleLocationsInfoEXT;
  MemoryBarrierAccessFlags3KHR?: vk.MemoryBarrierAccessFlags3KHR;
  ExternalMemoryAcquireUnmodifiedEXT?: vk.ExternalMemoryAcquireUnmodifiedEXT;
}
export type ImageMemoryBarrier2KHR = ImageMemoryBarrier2;
export type ImageMemoryBarrier2KHRNext = ImageMemoryBarrier2Next;

/**
 * `VkBufferMemoryBarrier2`, from Vulkan 1.3 or VK_KHR_synchronization2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferMemoryBarrier2.html
 */
export interface BufferMemoryBarrier2 {
  next?: BufferMemoryBarrier2Next | null;
  srcStageMask?: vk.PipelineStageFlags2;
  srcAccessMask?: vk.AccessFlags2;
  dstStageMask?: vk.PipelineStageFlags2;
  dstAccessMask?: vk.AccessFlags2;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  buffer: vk.Buffer;
  offset?: number | bigint;
  size?: number | bigint;
}
/** The structs that can extend `BufferMemoryBarrier2`. */
export interface BufferMemoryBarrier2Next {
  MemoryBarrierAccessFlags3KHR?: vk.MemoryBarrierAccessFlags3KHR;
  ExternalMemoryAcquireUnmodifiedEXT?: vk.ExternalMemoryAcquireUnmodifiedEXT;
}
export type BufferMemoryBarrier2KHR = BufferMemoryBarrier2;
export type BufferMemoryBarrier2KHRNext = BufferMemoryBarrier2Next;

/**
 * `VkDependencyInfo`, from Vulkan 1.3 or VK_KHR_synchronization2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDependencyInfo.html
 */
export interface DependencyInfo {
  next?: DependencyInfoNext | null;
  dependencyFlags?: vk.DependencyFlags;
  memoryBarriers?: readonly vk.MemoryBarrier2[] | null;
  bufferMemoryBarriers?: readonly vk.BufferMemoryBarrier2[] | null;
  imageMemoryBarriers?: readonly vk.ImageMemoryBarrier2[] | null;
}
/** The structs that can extend `DependencyInfo`. */
export interface DependencyInfoNext {
  TensorMemoryBarrierARM?: vk.TensorMemoryBarrierARM;
  TensorDependencyInfoARM?: vk.TensorDependencyInfoARM;
  MemoryRangeBarriersInfoKHR?: vk.MemoryRangeBarriersInfoKHR;
}
export type DependencyInfoKHR = DependencyInfo;
export type DependencyInfoKHRNext = DependencyInfoNext;

/**
 * `VkSemaphoreSubmitInfo`, from Vulkan 1.3 or VK_KHR_synchronization2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreSubmitInfo.html
 */
export interface SemaphoreSubmitInfo {
  semaphore: vk.Semaphore;
  value?: number | bigint;
  stageMask?: vk.PipelineStageFlags2;
  deviceIndex?: number;
}
export type SemaphoreSubmitInfoKHR = SemaphoreSubmitInfo;

/**
 * `VkCommandBufferSubmitInfo`, from Vulkan 1.3 or VK_KHR_synchronization2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferSubmitInfo.html
 */
export interface CommandBufferSubmitInfo {
  next?: CommandBufferSubmitInfoNext | null;
  commandBuffer: vk.CommandBuffer;
  deviceMask?: number;
}
/** The structs that can extend `CommandBufferSubmitInfo`. */
export interface CommandBufferSubmitInfoNext {
  RenderPassStripeSubmitInfoARM?: vk.RenderPassStripeSubmitInfoARM;
}
export type CommandBufferSubmitInfoKHR = CommandBufferSubmitInfo;
export type CommandBufferSubmitInfoKHRNext = CommandBufferSubmitInfoNext;

/**
 * `VkSubmitInfo2`, from Vulkan 1.3 or VK_KHR_synchronization2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubmitInfo2.html
 */
export interface SubmitInfo2 {
  next?: SubmitInfo2Next | null;
  flags?: vk.SubmitFlags;
  waitSemaphoreInfos?: readonly vk.SemaphoreSubmitInfo[] | null;
  commandBufferInfos?: readonly vk.CommandBufferSubmitInfo[] | null;
  signalSemaphoreInfos?: readonly vk.SemaphoreSubmitInfo[] | null;
}
/** The structs that can extend `SubmitInfo2`. */
export interface SubmitInfo2Next {
  Win32KeyedMutexAcquireReleaseInfoNV?: vk.Win32KeyedMutexAcquireReleaseInfoNV;
  Win32KeyedMutexAcquireReleaseInfoKHR?: vk.Win32KeyedMutexAcquireReleaseInfoKHR;
  PerformanceQuerySubmitInfoKHR?: vk.PerformanceQuerySubmitInfoKHR;
  FrameBoundaryEXT?: vk.FrameBoundaryEXT;
  LatencySubmissionPresentIdNV?: vk.LatencySubmissionPresentIdNV;
  FrameBoundaryTensorsARM?: vk.FrameBoundaryTensorsARM;
}
export type SubmitInfo2KHR = SubmitInfo2;
export type SubmitInfo2KHRNext = SubmitInfo2Next;

/**
 * `VkPhysicalDeviceSynchronization2Features`, from Vulkan 1.3 or VK_KHR_synchronization2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSynchronization2Features.html
 */
export interface PhysicalDeviceSynchronization2Features {
  synchronization2?: boolean;
}
/** `PhysicalDeviceSynchronization2Features` as it comes back, with every member present. */
export interface PhysicalDeviceSynchronization2FeaturesOut {
  synchronization2: boolean;
}
export type PhysicalDeviceSynchronization2FeaturesKHR = PhysicalDeviceSynchronization2Features;
export type PhysicalDeviceSynchronization2FeaturesKHROut = PhysicalDeviceSynchronization2FeaturesOut;

/**
 * `VkPhysicalDeviceShaderIntegerDotProductFeatures`, from Vulkan 1.3 or VK_KHR_shader_integer_dot_product.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderIntegerDotProductFeatures.html
 */
export interface PhysicalDeviceShaderIntegerDotProductFeatures {
  shaderIntegerDotProduct?: boolean;
}
/** `PhysicalDeviceShaderIntegerDotProductFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceShaderIntegerDotProductFeaturesOut {
  shaderIntegerDotProduct: boolean;
}
export type PhysicalDeviceShaderIntegerDotProductFeaturesKHR = PhysicalDeviceShaderIntegerDotProductFeatures;
export type PhysicalDeviceShaderIntegerDotProductFeaturesKHROut = PhysicalDeviceShaderIntegerDotProductFeaturesOut;

/**
 * `VkPhysicalDeviceShaderIntegerDotProductProperties`, from Vulkan 1.3 or VK_KHR_shader_integer_dot_product.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderIntegerDotProductProperties.html
 */
export interface PhysicalDeviceShaderIntegerDotProductProperties {
  integerDotProduct8BitUnsignedAccelerated: boolean;
  integerDotProduct8BitSignedAccelerated: boolean;
  integerDotProduct8BitMixedSignednessAccelerated: boolean;
  integerDotProduct4x8BitPackedUnsignedAccelerated: boolean;
  integerDotProduct4x8BitPackedSignedAccelerated: boolean;
  integerDotProduct4x8BitPackedMixedSignednessAccelerated: boolean;
  integerDotProduct16BitUnsignedAccelerated: boolean;
  integerDotProduct16BitSignedAccelerated: boolean;
  integerDotProduct16BitMixedSignednessAccelerated: boolean;
  integerDotProduct32BitUnsignedAccelerated: boolean;
  integerDotProduct32BitSignedAccelerated: boolean;
  integerDotProduct32BitMixedSignednessAccelerated: boolean;
  integerDotProduct64BitUnsignedAccelerated: boolean;
  integerDotProduct64BitSignedAccelerated: boolean;
  integerDotProduct64BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitSignedAccelerated: boolean;
  integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: boolean;
}
export type PhysicalDeviceShaderIntegerDotProductPropertiesKHR = PhysicalDeviceShaderIntegerDotProductProperties;

/**
 * `VkFormatProperties3`, from Vulkan 1.3 or VK_KHR_format_feature_flags2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatProperties3.html
 */
export interface FormatProperties3 {
  linearTilingFeatures: vk.FormatFeatureFlagBits2[];
  optimalTilingFeatures: vk.FormatFeatureFlagBits2[];
  bufferFeatures: vk.FormatFeatureFlagBits2[];
}
export type FormatProperties3KHR = FormatProperties3;

/**
 * `VkPipelineRenderingCreateInfo`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineRenderingCreateInfo.html
 */
export interface PipelineRenderingCreateInfo {
  viewMask?: number;
  colorAttachmentFormats?: readonly vk.Format[] | null;
  depthAttachmentFormat?: vk.Format;
  stencilAttachmentFormat?: vk.Format;
}
export type PipelineRenderingCreateInfoKHR = PipelineRenderingCreateInfo;

/**
 * `VkRenderingInfo`, from Vulkan 1.3 or VK_KHR_dynamic_rendering or VK_QCOM_tile_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingInfo.html
 */
export interface RenderingInfo {
  next?: RenderingInfoNext | null;
  flags?: vk.RenderingFlags;
  renderArea?: vk.Rect2D;
  layerCount?: number;
  viewMask?: number;
  colorAttachments?: readonly vk.RenderingAttachmentInfo[] | null;
  depthAttachment?: vk.RenderingAttachmentInfo | null;
  stencilAttachment?: vk.RenderingAttachmentInfo | null;
}
/** The structs that can extend `RenderingInfo`. */
export interface RenderingInfoNext {
  DeviceGroupRenderPassBeginInfo?: vk.DeviceGroupRenderPassBeginInfo;
  DeviceGroupRenderPassBeginInfoKHR?: vk.DeviceGroupRenderPassBeginInfo;
  MultisampledRenderToSingleSampledInfoEXT?: vk.MultisampledRenderToSingleSampledInfoEXT;
  RenderingFragmentShadingRateAttachmentInfoKHR?: vk.RenderingFragmentShadingRateAttachmentInfoKHR;
  RenderingFragmentDensityMapAttachmentInfoEXT?: vk.RenderingFragmentDensityMapAttachmentInfoEXT;
  MultiviewPerViewAttributesInfoNVX?: vk.MultiviewPerViewAttributesInfoNVX;
  MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM?: vk.MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM;
  TileMemorySizeInfoQCOM?: vk.TileMemorySizeInfoQCOM;
  RenderPassStripeBeginInfoARM?: vk.RenderPassStripeBeginInfoARM;
  RenderPassTileShadingCreateInfoQCOM?: vk.RenderPassTileShadingCreateInfoQCOM;
  RenderPassPerformanceCountersByRegionBeginInfoARM?: vk.RenderPassPerformanceCountersByRegionBeginInfoARM;
}
export type RenderingInfoKHR = RenderingInfo;
export type RenderingInfoKHRNext = RenderingInfoNext;

/**
 * `VkRenderingAttachmentInfo`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAttachmentInfo.html
 */
export interface RenderingAttachmentInfo {
  next?: RenderingAttachmentInfoNext | null;
  imageView?: vk.ImageView | null;
  imageLayout?: vk.ImageLayout;
  resolveMode?: vk.ResolveModeFlagBits;
  resolveImageView?: vk.ImageView | null;
  resolveImageLayout?: vk.ImageLayout;
  loadOp?: vk.AttachmentLoadOp;
  storeOp?: vk.AttachmentStoreOp;
  clearValue?: vk.ClearValue;
}
/** The structs that can extend `RenderingAttachmentInfo`. */
export interface RenderingAttachmentInfoNext {
  AttachmentFeedbackLoopInfoEXT?: vk.AttachmentFeedbackLoopInfoEXT;
  RenderingAttachmentFlagsInfoKHR?: vk.RenderingAttachmentFlagsInfoKHR;
}
export type RenderingAttachmentInfoKHR = RenderingAttachmentInfo;
export type RenderingAttachmentInfoKHRNext = RenderingAttachmentInfoNext;

/**
 * `VkPhysicalDeviceDynamicRenderingFeatures`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDynamicRenderingFeatures.html
 */
export interface PhysicalDeviceDynamicRenderingFeatures {
  dynamicRendering?: boolean;
}
/** `PhysicalDeviceDynamicRenderingFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceDynamicRenderingFeaturesOut {
  dynamicRendering: boolean;
}
export type PhysicalDeviceDynamicRenderingFeaturesKHR = PhysicalDeviceDynamicRenderingFeatures;
export type PhysicalDeviceDynamicRenderingFeaturesKHROut = PhysicalDeviceDynamicRenderingFeaturesOut;

/**
 * `VkCommandBufferInheritanceRenderingInfo`, from Vulkan 1.3 or VK_KHR_dynamic_rendering.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBufferInheritanceRenderingInfo.html
 */
export interface CommandBufferInheritanceRenderingInfo {
  flags?: vk.RenderingFlags;
  viewMask?: number;
  colorAttachmentFormats?: readonly vk.Format[] | null;
  depthAttachmentFormat?: vk.Format;
  stencilAttachmentFormat?: vk.Format;
  rasterizationSamples?: vk.SampleCountFlagBits;
}
export type CommandBufferInheritanceRenderingInfoKHR = CommandBufferInheritanceRenderingInfo;
