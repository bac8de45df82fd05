// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkSemaphoreWaitFlagBits`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreWaitFlagBits.html
 */
export type SemaphoreWaitFlagBits = 'any' | 'any-khr' | number;
export type SemaphoreWaitFlagBitsKHR = SemaphoreWaitFlagBits;

/**
 * `VkDescriptorBindingFlagBits`, from Vulkan 1.2 or VK_EXT_descriptor_indexing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorBindingFlagBits.html
 */
export type DescriptorBindingFlagBits =
  | 'update-after-bind' | 'update-unused-while-pending' | 'partially-bound' | 'variable-descriptor-count'
  | 'update-after-bind-ext' | 'update-unused-while-pending-ext' | 'partially-bound-ext'
  | 'variable-descriptor-count-ext' | number;
export type DescriptorBindingFlagBitsEXT = DescriptorBindingFlagBits;

/**
 * `VkResolveModeFlagBits`, from Vulkan 1.2 or VK_KHR_depth_stencil_resolve.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkResolveModeFlagBits.html
 */
export type ResolveModeFlagBits =
  | 'none' | 'sample-zero' | 'average' | 'min' | 'max' | 'external-format-downsample-android' | 'custom-ext'
  | 'none-khr' | 'sample-zero-khr' | 'average-khr' | 'min-khr' | 'max-khr' | number;
export type ResolveModeFlagBitsKHR = ResolveModeFlagBits;

/**
 * `VkSemaphoreType`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreType.html
 */
export type SemaphoreType = 'binary' | 'timeline' | 'binary-khr' | 'timeline-khr' | number;
export type SemaphoreTypeKHR = SemaphoreType;

/**
 * `VkSamplerReductionMode`, from Vulkan 1.2 or VK_EXT_sampler_filter_minmax.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerReductionMode.html
 */
export type SamplerReductionMode =
  | 'weighted-average' | 'min' | 'max' | 'weighted-average-rangeclamp-qcom' | 'weighted-average-ext' | 'min-ext'
  | 'max-ext' | number;
export type SamplerReductionModeEXT = SamplerReductionMode;

/**
 * `VkShaderFloatControlsIndependence`, from Vulkan 1.2 or VK_KHR_shader_float_controls.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderFloatControlsIndependence.html
 */
export type ShaderFloatControlsIndependence = '32-bit-only' | 'all' | 'none' | '32-bit-only-khr' | 'all-khr' | 'none-khr' | number;
export type ShaderFloatControlsIndependenceKHR = ShaderFloatControlsIndependence;

/**
 * `VkDriverId`, from Vulkan 1.2 or VK_KHR_driver_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDriverId.html
 */
export type DriverId =
  | 'amd-proprietary' | 'amd-open-source' | 'mesa-radv' | 'nvidia-proprietary' | 'intel-proprietary-windows'
  | 'intel-open-source-mesa' | 'imagination-proprietary' | 'qualcomm-proprietary' | 'arm-proprietary'
  | 'google-swiftshader' | 'ggp-proprietary' | 'broadcom-proprietary' | 'mesa-llvmpipe' | 'moltenvk'
  | 'coreavi-proprietary' | 'juice-proprietary' | 'verisilicon-proprietary' | 'mesa-turnip' | 'mesa-v3dv'
  | 'mesa-panvk' | 'samsung-proprietary' | 'mesa-venus' | 'mesa-dozen' | 'mesa-nvk' | 'imagination-open-source-mesa'
  | 'mesa-honeykrisp' | 'vulkan-sc-emulation-on-vulkan' | 'mesa-kosmickrisp' | 'mesa-gfxstream' | 'ape-soft'
  | 'reserved-31' | 'amd-proprietary-khr' | 'amd-open-source-khr' | 'mesa-radv-khr' | 'nvidia-proprietary-khr'
  | 'intel-proprietary-windows-khr' | 'intel-open-source-mesa-khr' | 'imagination-proprietary-khr'
  | 'qualcomm-proprietary-khr' | 'arm-proprietary-khr' | 'google-swiftshader-khr' | 'ggp-proprietary-khr'
  | 'broadcom-proprietary-khr' | number;
export type DriverIdKHR = DriverId;

/** `VkSemaphoreWaitFlags`. */
export type SemaphoreWaitFlags = vk.Flags<vk.SemaphoreWaitFlagBits>;
export type SemaphoreWaitFlagsKHR = SemaphoreWaitFlags;

/** `VkDescriptorBindingFlags`. */
export type DescriptorBindingFlags = vk.Flags<vk.DescriptorBindingFlagBits>;
export type DescriptorBindingFlagsEXT = DescriptorBindingFlags;

/** `VkResolveModeFlags`. */
export type ResolveModeFlags = vk.Flags<vk.ResolveModeFlagBits>;
export type ResolveModeFlagsKHR = ResolveModeFlags;

/**
 * `VkConformanceVersion`, from Vulkan 1.2 or VK_KHR_driver_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkConformanceVersion.html
 */
export interface ConformanceVersion {
  major: number;
  minor: number;
  subminor: number;
  patch: number;
}
export type ConformanceVersionKHR = ConformanceVersion;

/**
 * `VkPhysicalDeviceDriverProperties`, from Vulkan 1.2 or VK_KHR_driver_properties.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDriverProperties.html
 */
export interface PhysicalDeviceDriverProperties {
  driverID: vk.DriverId;
  driverName: string;
  driverInfo: string;
  conformanceVersion: vk.ConformanceVersion;
}
export type PhysicalDeviceDriverPropertiesKHR = PhysicalDeviceDriverProperties;

/**
 * `VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures`, from Vulkan 1.2 or VK_KHR_shader_subgroup_extended_types.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures.html
 */
export interface PhysicalDeviceShaderSubgroupExtendedTypesFeatures {
  shaderSubgroupExtendedTypes?: boolean;
}
/** `PhysicalDeviceShaderSubgroupExtendedTypesFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceShaderSubgroupExtendedTypesFeaturesOut {
  shaderSubgroupExtendedTypes: boolean;
}
export type PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR = PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
export type PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHROut = PhysicalDeviceShaderSubgroupExtendedTypesFeaturesOut;

/**
 * `VkPhysicalDeviceSamplerFilterMinmaxProperties`, from Vulkan 1.2 or VK_EXT_sampler_filter_minmax.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSamplerFilterMinmaxProperties.html
 */
export interface PhysicalDeviceSamplerFilterMinmaxProperties {
  filterMinmaxSingleComponentFormats: boolean;
  filterMinmaxImageComponentMapping: boolean;
}
export type PhysicalDeviceSamplerFilterMinmaxPropertiesEXT = PhysicalDeviceSamplerFilterMinmaxProperties;

/**
 * `VkSamplerReductionModeCreateInfo`, from Vulkan 1.2 or VK_EXT_sampler_filter_minmax.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerReductionModeCreateInfo.html
 */
export interface SamplerReductionModeCreateInfo {
  reductionMode?: vk.SamplerReductionMode;
}
export type SamplerReductionModeCreateInfoEXT = SamplerReductionModeCreateInfo;

/**
 * `VkImageFormatListCreateInfo`, from Vulkan 1.2 or VK_KHR_image_format_list.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageFormatListCreateInfo.html
 */
export interface ImageFormatListCreateInfo {
  viewFormats?: readonly vk.Format[] | null;
}
export type ImageFormatListCreateInfoKHR = ImageFormatListCreateInfo;

/**
 * `VkPhysicalDeviceShaderFloat16Int8Features`, from Vulkan 1.2 or VK_KHR_shader_float16_int8.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderFloat16Int8Features.html
 */
export interface PhysicalDeviceShaderFloat16Int8Features {
  shaderFloat16?: boolean;
  shaderInt8?: boolean;
}
/** `PhysicalDeviceShaderFloat16Int8Features` as it comes back, with every member present. */
export interface PhysicalDeviceShaderFloat16Int8FeaturesOut {
  shaderFloat16: boolean;
  shaderInt8: boolean;
}
export type PhysicalDeviceShaderFloat16Int8FeaturesKHR = PhysicalDeviceShaderFloat16Int8Features;
export type PhysicalDeviceFloat16Int8FeaturesKHR = PhysicalDeviceShaderFloat16Int8Features;
export type PhysicalDeviceShaderFloat16Int8FeaturesKHROut = PhysicalDeviceShaderFloat16Int8FeaturesOut;
export type PhysicalDeviceFloat16Int8FeaturesKHROut = PhysicalDeviceShaderFloat16Int8FeaturesOut;

/**
 * `VkPhysicalDeviceFloatControlsProperties`, from Vulkan 1.2 or VK_KHR_shader_float_controls.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFloatControlsProperties.html
 */
export interface PhysicalDeviceFloatControlsProperties {
  denormBehaviorIndependence: vk.ShaderFloatControlsIndependence;
  roundingModeIndependence: vk.ShaderFloatControlsIndependence;
  shaderSignedZeroInfNanPreserveFloat16: boolean;
  shaderSignedZeroInfNanPreserveFloat32: boolean;
  shaderSignedZeroInfNanPreserveFloat64: boolean;
  shaderDenormPreserveFloat16: boolean;
  shaderDenormPreserveFloat32: boolean;
  shaderDenormPreserveFloat64: boolean;
  shaderDenormFlushToZeroFloat16: boolean;
  shaderDenormFlushToZeroFloat32: boolean;
  shaderDenormFlushToZeroFloat64: boolean;
  shaderRoundingModeRTEFloat16: boolean;
  shaderRoundingModeRTEFloat32: boolean;
  shaderRoundingModeRTEFloat64: boolean;
  shaderRoundingModeRTZFloat16: boolean;
  shaderRoundingModeRTZFloat32: boolean;
  shaderRoundingModeRTZFloat64: boolean;
}
export type PhysicalDeviceFloatControlsPropertiesKHR = PhysicalDeviceFloatControlsProperties;

/**
 * `VkPhysicalDeviceHostQueryResetFeatures`, from Vulkan 1.2 or VK_EXT_host_query_reset.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceHostQueryResetFeatures.html
 */
export interface PhysicalDeviceHostQueryResetFeatures {
  hostQueryReset?: boolean;
}
/** `PhysicalDeviceHostQueryResetFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceHostQueryResetFeaturesOut {
  hostQueryReset: boolean;
}
export type PhysicalDeviceHostQueryResetFeaturesEXT = PhysicalDeviceHostQueryResetFeatures;
export type PhysicalDeviceHostQueryResetFeaturesEXTOut = PhysicalDeviceHostQueryResetFeaturesOut;

/**
 * `VkPhysicalDeviceDescriptorIndexingFeatures`, from Vulkan 1.2 or VK_EXT_descriptor_indexing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorIndexingFeatures.html
 */
export interface PhysicalDeviceDescriptorIndexingFeatures {
  shaderInputAttachmentArrayDynamicIndexing?: boolean;
  shaderUniformTexelBufferArrayDynamicIndexing?: boolean;
  shaderStorageTexelBufferArrayDynamicIndexing?: boolean;
  shaderUniformBufferArrayNonUniformIndexing?: boolean;
  shaderSampledImageArrayNonUniformIndexing?: boolean;
  shaderStorageBufferArrayNonUniformIndexing?: boolean;
  shaderStorageImageArrayNonUniformIndexing?: boolean;
  shaderInputAttachmentArrayNonUniformIndexing?: boolean;
  shaderUniformTexelBufferArrayNonUniformIndexing?: boolean;
  shaderStorageTexelBufferArrayNonUniformIndexing?: boolean;
  descriptorBindingUniformBufferUpdateAfterBind?: boolean;
  descriptorBindingSampledImageUpdateAfterBind?: boolean;
  descriptorBindingStorageImageUpdateAfterBind?: boolean;
  descriptorBindingStorageBufferUpdateAfterBind?: boolean;
  descriptorBindingUniformTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingStorageTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingUpdateUnusedWhilePending?: boolean;
  descriptorBindingPartiallyBound?: boolean;
  descriptorBindingVariableDescriptorCount?: boolean;
  runtimeDescriptorArray?: boolean;
}
/** `PhysicalDeviceDescriptorIndexingFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceDescriptorIndexingFeaturesOut {
  shaderInputAttachmentArrayDynamicIndexing: boolean;
  shaderUniformTexelBufferArrayDynamicIndexing: boolean;
  shaderStorageTexelBufferArrayDynamicIndexing: boolean;
  shaderUniformBufferArrayNonUniformIndexing: boolean;
  shaderSampledImageArrayNonUniformIndexing: boolean;
  shaderStorageBufferArrayNonUniformIndexing: boolean;
  shaderStorageImageArrayNonUniformIndexing: boolean;
  shaderInputAttachmentArrayNonUniformIndexing: boolean;
  shaderUniformTexelBufferArrayNonUniformIndexing: boolean;
  shaderStorageTexelBufferArrayNonUniformIndexing: boolean;
  descriptorBindingUniformBufferUpdateAfterBind: boolean;
  descriptorBindingSampledImageUpdateAfterBind: boolean;
  descriptorBindingStorageImageUpdateAfterBind: boolean;
  descriptorBindingStorageBufferUpdateAfterBind: boolean;
  descriptorBindingUniformTexelBufferUpdateAfterBind: boolean;
  descriptorBindingStorageTexelBufferUpdateAfterBind: boolean;
  descriptorBindingUpdateUnusedWhilePending: boolean;
  descriptorBindingPartiallyBound: boolean;
  descriptorBindingVariableDescriptorCount: boolean;
  runtimeDescriptorArray: boolean;
}
export type PhysicalDeviceDescriptorIndexingFeaturesEXT = PhysicalDeviceDescriptorIndexingFeatures;
export type PhysicalDeviceDescriptorIndexingFeaturesEXTOut = PhysicalDeviceDescriptorIndexingFeaturesOut;

/**
 * `VkPhysicalDeviceDescriptorIndexingProperties`, from Vulkan 1.2 or VK_EXT_descriptor_indexing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDescriptorIndexingProperties.html
 */
export interface PhysicalDeviceDescriptorIndexingProperties {
  maxUpdateAfterBindDescriptorsInAllPools: number;
  shaderUniformBufferArrayNonUniformIndexingNative: boolean;
  shaderSampledImageArrayNonUniformIndexingNative: boolean;
  shaderStorageBufferArrayNonUniformIndexingNative: boolean;
  shaderStorageImageArrayNonUniformIndexingNative: boolean;
  shaderInputAttachmentArrayNonUniformIndexingNative: boolean;
  robustBufferAccessUpdateAfterBind: boolean;
  quadDivergentImplicitLod: boolean;
  maxPerStageDescriptorUpdateAfterBindSamplers: number;
  maxPerStageDescriptorUpdateAfterBindUniformBuffers: number;
  maxPerStageDescriptorUpdateAfterBindStorageBuffers: number;
  maxPerStageDescriptorUpdateAfterBindSampledImages: number;
  maxPerStageDescriptorUpdateAfterBindStorageImages: number;
  maxPerStageDescriptorUpdateAfterBindInputAttachments: number;
  maxPerStageUpdateAfterBindResources: number;
  maxDescriptorSetUpdateAfterBindSamplers: number;
  maxDescriptorSetUpdateAfterBindUniformBuffers: number;
  maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindStorageBuffers: number;
  maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindSampledImages: number;
  maxDescriptorSetUpdateAfterBindStorageImages: number;
  maxDescriptorSetUpdateAfterBindInputAttachments: number;
}
export type PhysicalDeviceDescriptorIndexingPropertiesEXT = PhysicalDeviceDescriptorIndexingProperties;

/**
 * `VkDescriptorSetLayoutBindingFlagsCreateInfo`, from Vulkan 1.2 or VK_EXT_descriptor_indexing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutBindingFlagsCreateInfo.html
 */
export interface DescriptorSetLayoutBindingFlagsCreateInfo {
  bindingFlags?: readonly vk.DescriptorBindingFlags[] | null;
}
export type DescriptorSetLayoutBindingFlagsCreateInfoEXT = DescriptorSetLayoutBindingFlagsCreateInfo;

/**
 * `VkDescriptorSetVariableDescriptorCountAllocateInfo`, from Vulkan 1.2 or VK_EXT_descriptor_indexing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetVariableDescriptorCountAllocateInfo.html
 */
export interface DescriptorSetVariableDescriptorCountAllocateInfo {
  descriptorCounts?: readonly number[] | Uint32Array | null;
}
export type DescriptorSetVariableDescriptorCountAllocateInfoEXT = DescriptorSetVariableDescriptorCountAllocateInfo;

/**
 * `VkDescriptorSetVariableDescriptorCountLayoutSupport`, from Vulkan 1.2 or VK_EXT_descriptor_indexing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetVariableDescriptorCountLayoutSupport.html
 */
export interface DescriptorSetVariableDescriptorCountLayoutSupport {
  maxVariableDescriptorCount: number;
}
export type DescriptorSetVariableDescriptorCountLayoutSupportEXT = DescriptorSetVariableDescriptorCountLayoutSupport;

/**
 * `VkAttachmentDescription2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentDescription2.html
 */
export interface AttachmentDescription2 {
  next?: AttachmentDescription2Next | null;
  flags?: vk.AttachmentDescriptionFlags;
  format?: vk.Format;
  samples: vk.SampleCountFlagBits;
  loadOp?: vk.AttachmentLoadOp;
  storeOp?: vk.AttachmentStoreOp;
  stencilLoadOp?: vk.AttachmentLoadOp;
  stencilStoreOp?: vk.AttachmentStoreOp;
  initialLayout?: vk.ImageLayout;
  finalLayout?: vk.ImageLayout;
}
/** The structs that can extend `AttachmentDescription2`. */
export interface AttachmentDescription2Next {
  ExternalFormatANDROID?: vk.ExternalFormatANDROID;
  AttachmentDescriptionStencilLayout?: vk.AttachmentDescriptionStencilLayout;
  AttachmentDescriptionStencilLayoutKHR?: vk.AttachmentDescriptionStencilLayout;
  ExternalFormatOHOS?: vk.ExternalFormatOHOS;
}
export type AttachmentDescription2KHR = AttachmentDescription2;
export type AttachmentDescription2KHRNext = AttachmentDescription2Next;

/**
 * `VkAttachmentReference2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentReference2.html
 */
export interface AttachmentReference2 {
  next?: AttachmentReference2Next | null;
  attachment?: number;
  layout?: vk.ImageLayout;
  aspectMask?: vk.ImageAspectFlags;
}
/** The structs that can extend `AttachmentReference2`. */
export interface AttachmentReference2Next {
  AttachmentReferenceStencilLayout?: vk.AttachmentReferenceStencilLayout;
  AttachmentReferenceStencilLayoutKHR?: vk.AttachmentReferenceStencilLayout;
}
export type AttachmentReference2KHR = AttachmentReference2;
export type AttachmentReference2KHRNext = AttachmentReference2Next;

/**
 * `VkSubpassDescription2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDescription2.html
 */
export interface SubpassDescription2 {
  next?: SubpassDescription2Next | null;
  flags?: vk.SubpassDescriptionFlags;
  pipelineBindPoint?: vk.PipelineBindPoint;
  viewMask?: number;
  inputAttachments?: readonly vk.AttachmentReference2[] | null;
  colorAttachments?: readonly vk.AttachmentReference2[] | null;
  resolveAttachments?: readonly vk.AttachmentReference2[] | null;
  depthStencilAttachment?: vk.AttachmentReference2 | null;
  preserveAttachments?: readonly number[] | Uint32Array | null;
}
/** The structs that can extend `SubpassDescription2`. */
export interface SubpassDescription2Next {
  SubpassDescriptionDepthStencilResolve?: vk.SubpassDescriptionDepthStencilResolve;
  SubpassDescriptionDepthStencilResolveKHR?: vk.SubpassDescriptionDepthStencilResolve;
  FragmentShadingRateAttachmentInfoKHR?: vk.FragmentShadingRateAttachmentInfoKHR;
  MultisampledRenderToSingleSampledInfoEXT?: vk.MultisampledRenderToSingleSampledInfoEXT;
  RenderPassCreationControlEXT?: vk.RenderPassCreationControlEXT;
  RenderPassSubpassFeedbackCreateInfoEXT?: vk.RenderPassSubpassFeedbackCreateInfoEXT;
}
export type SubpassDescription2KHR = SubpassDescription2;
export type SubpassDescription2KHRNext = SubpassDescription2Next;

/**
 * `VkSubpassDependency2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDependency2.html
 */
export interface SubpassDependency2 {
  next?: SubpassDependency2Next | null;
  srcSubpass?: number;
  dstSubpass?: number;
  srcStageMask?: vk.PipelineStageFlags;
  dstStageMask?: vk.PipelineStageFlags;
  srcAccessMask?: vk.AccessFlags;
  dstAccessMask?: vk.AccessFlags;
  dependencyFlags?: vk.DependencyFlags;
  viewOffset?: number;
}
/** The structs that can extend `SubpassDependency2`. */
export interface SubpassDependency2Next {
  MemoryBarrier2?: vk.MemoryBarrier2;
  MemoryBarrier2KHR?: vk.MemoryBarrier2;
  MemoryBarrierAccessFlags3KHR?: vk.MemoryBarrierAccessFlags3KHR;
}
export type SubpassDependency2KHR = SubpassDependency2;
export type SubpassDependency2KHRNext = SubpassDependency2Next;

/**
 * `VkRenderPassCreateInfo2`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassCreateInfo2.html
 */
export interface RenderPassCreateInfo2 {
  next?: RenderPassCreateInfo2Next | null;
  flags?: vk.RenderPassCreateFlags;
  attachments?: readonly vk.AttachmentDescription2[] | null;
  subpasses: readonly vk.SubpassDescription2[];
  dependencies?: readonly vk.SubpassDependency2[] | null;
  correlatedViewMasks?: readonly number[] | Uint32Array | null;
}
/** The structs that can extend `RenderPassCreateInfo2`. */
export interface RenderPassCreateInfo2Next {
  RenderPassFragmentDensityMapCreateInfoEXT?: vk.RenderPassFragmentDensityMapCreateInfoEXT;
  RenderPassCreationControlEXT?: vk.RenderPassCreationControlEXT;
  RenderPassCreationFeedbackCreateInfoEXT?: vk.RenderPassCreationFeedbackCreateInfoEXT;
  TileMemorySizeInfoQCOM?: vk.TileMemorySizeInfoQCOM;
  RenderPassTileShadingCreateInfoQCOM?: vk.RenderPassTileShadingCreateInfoQCOM;
}
export type RenderPassCreateInfo2KHR = RenderPassCreateInfo2;
export type RenderPassCreateInfo2KHRNext = RenderPassCreateInfo2Next;

/**
 * `VkSubpassBeginInfo`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassBeginInfo.html
 */
export interface SubpassBeginInfo {
  contents?: vk.SubpassContents;
}
export type SubpassBeginInfoKHR = SubpassBeginInfo;

/**
 * `VkSubpassEndInfo`, from Vulkan 1.2 or VK_KHR_create_renderpass2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassEndInfo.html
 */
export interface SubpassEndInfo {
  next?: SubpassEndInfoNext | null;
}
/** The structs that can extend `SubpassEndInfo`. */
export interface SubpassEndInfoNext {
  RenderPassFragmentDensityMapOffsetEndInfoEXT?: vk.RenderPassFragmentDensityMapOffsetEndInfoEXT;
  SubpassFragmentDensityMapOffsetEndInfoQCOM?: vk.RenderPassFragmentDensityMapOffsetEndInfoEXT;
}
export type SubpassEndInfoKHR = SubpassEndInfo;
export type SubpassEndInfoKHRNext = SubpassEndInfoNext;

/**
 * `VkPhysicalDeviceTimelineSemaphoreFeatures`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTimelineSemaphoreFeatures.html
 */
export interface PhysicalDeviceTimelineSemaphoreFeatures {
  timelineSemaphore?: boolean;
}
/** `PhysicalDeviceTimelineSemaphoreFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceTimelineSemaphoreFeaturesOut {
  timelineSemaphore: boolean;
}
export type PhysicalDeviceTimelineSemaphoreFeaturesKHR = PhysicalDeviceTimelineSemaphoreFeatures;
export type PhysicalDeviceTimelineSemaphoreFeaturesKHROut = PhysicalDeviceTimelineSemaphoreFeaturesOut;

/**
 * `VkPhysicalDeviceTimelineSemaphoreProperties`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceTimelineSemaphoreProperties.html
 */
export interface PhysicalDeviceTimelineSemaphoreProperties {
  maxTimelineSemaphoreValueDifference: bigint;
}
export type PhysicalDeviceTimelineSemaphorePropertiesKHR = PhysicalDeviceTimelineSemaphoreProperties;

/**
 * `VkSemaphoreTypeCreateInfo`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreTypeCreateInfo.html
 */
export interface SemaphoreTypeCreateInfo {
  semaphoreType?: vk.SemaphoreType;
  initialValue?: number | bigint;
}
export type SemaphoreTypeCreateInfoKHR = SemaphoreTypeCreateInfo;

/**
 * `VkTimelineSemaphoreSubmitInfo`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTimelineSemaphoreSubmitInfo.html
 */
export interface TimelineSemaphoreSubmitInfo {
  waitSemaphoreValues?: readonly (number | bigint)[] | BigUint64Array | null;
  signalSemaphoreValues?: readonly (number | bigint)[] | BigUint64Array | null;
}
export type TimelineSemaphoreSubmitInfoKHR = TimelineSemaphoreSubmitInfo;

/**
 * `VkSemaphoreWaitInfo`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreWaitInfo.html
 */
export interface SemaphoreWaitInfo {
  flags?: vk.SemaphoreWaitFlags;
  semaphores: readonly vk.Semaphore[];
  values: readonly (number | bigint)[] | BigUint64Array;
}
export type SemaphoreWaitInfoKHR = SemaphoreWaitInfo;

/**
 * `VkSemaphoreSignalInfo`, from Vulkan 1.2 or VK_KHR_timeline_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreSignalInfo.html
 */
export interface SemaphoreSignalInfo {
  semaphore: vk.Semaphore;
  value?: number | bigint;
}
export type SemaphoreSignalInfoKHR = SemaphoreSignalInfo;

/**
 * `VkPhysicalDevice8BitStorageFeatures`, from Vulkan 1.2 or VK_KHR_8bit_storage.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevice8BitStorageFeatures.html
 */
export interface PhysicalDevice8BitStorageFeatures {
  storageBuffer8BitAccess?: boolean;
  uniformAndStorageBuffer8BitAccess?: boolean;
  storagePushConstant8?: boolean;
}
/** `PhysicalDevice8BitStorageFeatures` as it comes back, with every member present. */
export interface PhysicalDevice8BitStorageFeaturesOut {
  storageBuffer8BitAccess: boolean;
  uniformAndStorageBuffer8BitAccess: boolean;
  storagePushConstant8: boolean;
}
export type PhysicalDevice8BitStorageFeaturesKHR = PhysicalDevice8BitStorageFeatures;
export type PhysicalDevice8BitStorageFeaturesKHROut = PhysicalDevice8BitStorageFeaturesOut;

/**
 * `VkPhysicalDeviceVulkanMemoryModelFeatures`, from Vulkan 1.2 or VK_KHR_vulkan_memory_model.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkanMemoryModelFeatures.html
 */
export interface PhysicalDeviceVulkanMemoryModelFeatures {
  vulkanMemoryModel?: boolean;
  vulkanMemoryModelDeviceScope?: boolean;
  vulkanMemoryModelAvailabilityVisibilityChains?: boolean;
}
/** `PhysicalDeviceVulkanMemoryModelFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceVulkanMemoryModelFeaturesOut {
  vulkanMemoryModel: boolean;
  vulkanMemoryModelDeviceScope: boolean;
  vulkanMemoryModelAvailabilityVisibilityChains: boolean;
}
export type PhysicalDeviceVulkanMemoryModelFeaturesKHR = PhysicalDeviceVulkanMemoryModelFeatures;
export type PhysicalDeviceVulkanMemoryModelFeaturesKHROut = PhysicalDeviceVulkanMemoryModelFeaturesOut;

/**
 * `VkPhysicalDeviceShaderAtomicInt64Features`, from Vulkan 1.2 or VK_KHR_shader_atomic_int64.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderAtomicInt64Features.html
 */
export interface PhysicalDeviceShaderAtomicInt64Features {
  shaderBufferInt64Atomics?: boolean;
  shaderSharedInt64Atomics?: boolean;
}
/** `PhysicalDeviceShaderAtomicInt64Features` as it comes back, with every member present. */
export interface PhysicalDeviceShaderAtomicInt64FeaturesOut {
  shaderBufferInt64Atomics: boolean;
  shaderSharedInt64Atomics: boolean;
}
export type PhysicalDeviceShaderAtomicInt64FeaturesKHR = PhysicalDeviceShaderAtomicInt64Features;
export type PhysicalDeviceShaderAtomicInt64FeaturesKHROut = PhysicalDeviceShaderAtomicInt64FeaturesOut;

/**
 * `VkPhysicalDeviceDepthStencilResolveProperties`, from Vulkan 1.2 or VK_KHR_depth_stencil_resolve.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthStencilResolveProperties.html
 */
export interface PhysicalDeviceDepthStencilResolveProperties {
  supportedDepthResolveModes: vk.ResolveModeFlagBits[];
  supportedStencilResolveModes: vk.ResolveModeFlagBits[];
  independentResolveNone: boolean;
  independentResolve: boolean;
}
export type PhysicalDeviceDepthStencilResolvePropertiesKHR = PhysicalDeviceDepthStencilResolveProperties;

/**
 * `VkSubpassDescriptionDepthStencilResolve`, from Vulkan 1.2 or VK_KHR_depth_stencil_resolve.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubpassDescriptionDepthStencilResolve.html
 */
export interface SubpassDescriptionDepthStencilResolve {
  depthResolveMode?: vk.ResolveModeFlagBits;
  stencilResolveMode?: vk.ResolveModeFlagBits;
  depthStencilResolveAttachment?: vk.AttachmentReference2 | null;
}
export type SubpassDescriptionDepthStencilResolveKHR = SubpassDescriptionDepthStencilResolve;

/**
 * `VkImageStencilUsageCreateInfo`, from Vulkan 1.2 or VK_EXT_separate_stencil_usage.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageStencilUsageCreateInfo.html
 */
export interface ImageStencilUsageCreateInfo {
  stencilUsage: vk.ImageUsageFlags;
}
export type ImageStencilUsageCreateInfoEXT = ImageStencilUsageCreateInfo;

/**
 * `VkPhysicalDeviceScalarBlockLayoutFeatures`, from Vulkan 1.2 or VK_EXT_scalar_block_layout.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceScalarBlockLayoutFeatures.html
 */
export interface PhysicalDeviceScalarBlockLayoutFeatures {
  scalarBlockLayout?: boolean;
}
/** `PhysicalDeviceScalarBlockLayoutFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceScalarBlockLayoutFeaturesOut {
  scalarBlockLayout: boolean;
}
export type PhysicalDeviceScalarBlockLayoutFeaturesEXT = PhysicalDeviceScalarBlockLayoutFeatures;
export type PhysicalDeviceScalarBlockLayoutFeaturesEXTOut = PhysicalDeviceScalarBlockLayoutFeaturesOut;

/**
 * `VkPhysicalDeviceUniformBufferStandardLayoutFeatures`, from Vulkan 1.2 or VK_KHR_uniform_buffer_standard_layout.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceUniformBufferStandardLayoutFeatures.html
 */
export interface PhysicalDeviceUniformBufferStandardLayoutFeatures {
  uniformBufferStandardLayout?: boolean;
}
/** `PhysicalDeviceUniformBufferStandardLayoutFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceUniformBufferStandardLayoutFeaturesOut {
  uniformBufferStandardLayout: boolean;
}
export type PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR = PhysicalDeviceUniformBufferStandardLayoutFeatures;
export type PhysicalDeviceUniformBufferStandardLayoutFeaturesKHROut = PhysicalDeviceUniformBufferStandardLayoutFeaturesOut;

/**
 * `VkPhysicalDeviceBufferDeviceAddressFeatures`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceBufferDeviceAddressFeatures.html
 */
export interface PhysicalDeviceBufferDeviceAddressFeatures {
  bufferDeviceAddress?: boolean;
  bufferDeviceAddressCaptureReplay?: boolean;
  bufferDeviceAddressMultiDevice?: boolean;
}
/** `PhysicalDeviceBufferDeviceAddressFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceBufferDeviceAddressFeaturesOut {
  bufferDeviceAddress: boolean;
  bufferDeviceAddressCaptureReplay: boolean;
  bufferDeviceAddressMultiDevice: boolean;
}
export type PhysicalDeviceBufferDeviceAddressFeaturesKHR = PhysicalDeviceBufferDeviceAddressFeatures;
export type PhysicalDeviceBufferDeviceAddressFeaturesKHROut = PhysicalDeviceBufferDeviceAddressFeaturesOut;

/**
 * `VkBufferDeviceAddressInfo`, from Vulkan 1.2 or VK_KHR_buffer_device_address or VK_EXT_buffer_device_address.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferDeviceAddressInfo.html
 */
export interface BufferDeviceAddressInfo {
  buffer: vk.Buffer;
}
export type BufferDeviceAddressInfoKHR = BufferDeviceAddressInfo;
export type BufferDeviceAddressInfoEXT = BufferDeviceAddressInfo;

/**
 * `VkBufferOpaqueCaptureAddressCreateInfo`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferOpaqueCaptureAddressCreateInfo.html
 */
export interface BufferOpaqueCaptureAddressCreateInfo {
  opaqueCaptureAddress?: number | bigint;
}
export type BufferOpaqueCaptureAddressCreateInfoKHR = BufferOpaqueCaptureAddressCreateInfo;

/**
 * `VkPhysicalDeviceImagelessFramebufferFeatures`, from Vulkan 1.2 or VK_KHR_imageless_framebuffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImagelessFramebufferFeatures.html
 */
export interface PhysicalDeviceImagelessFramebufferFeatures {
  imagelessFramebuffer?: boolean;
}
/** `PhysicalDeviceImagelessFramebufferFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceImagelessFramebufferFeaturesOut {
  imagelessFramebuffer: boolean;
}
export type PhysicalDeviceImagelessFramebufferFeaturesKHR = PhysicalDeviceImagelessFramebufferFeatures;
export type PhysicalDeviceImagelessFramebufferFeaturesKHROut = PhysicalDeviceImagelessFramebufferFeaturesOut;

/**
 * `VkFramebufferAttachmentsCreateInfo`, from Vulkan 1.2 or VK_KHR_imageless_framebuffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebufferAttachmentsCreateInfo.html
 */
export interface FramebufferAttachmentsCreateInfo {
  attachmentImageInfos?: readonly vk.FramebufferAttachmentImageInfo[] | null;
}
export type FramebufferAttachmentsCreateInfoKHR = FramebufferAttachmentsCreateInfo;

/**
 * `VkFramebufferAttachmentImageInfo`, from Vulkan 1.2 or VK_KHR_imageless_framebuffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebufferAttachmentImageInfo.html
 */
export interface FramebufferAttachmentImageInfo {
  next?: FramebufferAttachmentImageInfoNext | null;
  flags?: vk.ImageCreateFlags;
  usage?: vk.ImageUsageFlags;
  width?: number;
  height?: number;
  layerCount?: number;
  viewFormats?: readonly vk.Format[] | null;
}
/** The structs that can extend `FramebufferAttachmentImageInfo`. */
export interface FramebufferAttachmentImageInfoNext {
  ImageCreateFlags2CreateInfoKHR?: vk.ImageCreateFlags2CreateInfoKHR;
  ImageUsageFlags2CreateInfoKHR?: vk.ImageUsageFlags2CreateInfoKHR;
}
export type FramebufferAttachmentImageInfoKHR = FramebufferAttachmentImageInfo;
export type FramebufferAttachmentImageInfoKHRNext = FramebufferAttachmentImageInfoNext;

/**
 * `VkRenderPassAttachmentBeginInfo`, from Vulkan 1.2 or VK_KHR_imageless_framebuffer.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassAttachmentBeginInfo.html
 */
export interface RenderPassAttachmentBeginInfo {
  attachments?: readonly vk.ImageView[] | null;
}
export type RenderPassAttachmentBeginInfoKHR = RenderPassAttachmentBeginInfo;

/**
 * `VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures`, from Vulkan 1.2 or VK_KHR_separate_depth_stencil_layouts.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures.html
 */
export interface PhysicalDeviceSeparateDepthStencilLayoutsFeatures {
  separateDepthStencilLayouts?: boolean;
}
/** `PhysicalDeviceSeparateDepthStencilLayoutsFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceSeparateDepthStencilLayoutsFeaturesOut {
  separateDepthStencilLayouts: boolean;
}
export type PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR = PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
export type PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHROut = PhysicalDeviceSeparateDepthStencilLayoutsFeaturesOut;

/**
 * `VkAttachmentReferenceStencilLayout`, from Vulkan 1.2 or VK_KHR_separate_depth_stencil_layouts.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentReferenceStencilLayout.html
 */
export interface AttachmentReferenceStencilLayout {
  stencilLayout?: vk.ImageLayout;
}
export type AttachmentReferenceStencilLayoutKHR = AttachmentReferenceStencilLayout;

/**
 * `VkAttachmentDescriptionStencilLayout`, from Vulkan 1.2 or VK_KHR_separate_depth_stencil_layouts.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAttachmentDescriptionStencilLayout.html
 */
export interface AttachmentDescriptionStencilLayout {
  stencilInitialLayout?: vk.ImageLayout;
  stencilFinalLayout?: vk.ImageLayout;
}
export type AttachmentDescriptionStencilLayoutKHR = AttachmentDescriptionStencilLayout;

/**
 * `VkMemoryOpaqueCaptureAddressAllocateInfo`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryOpaqueCaptureAddressAllocateInfo.html
 */
export interface MemoryOpaqueCaptureAddressAllocateInfo {
  opaqueCaptureAddress?: number | bigint;
}
export type MemoryOpaqueCaptureAddressAllocateInfoKHR = MemoryOpaqueCaptureAddressAllocateInfo;

/**
 * `VkDeviceMemoryOpaqueCaptureAddressInfo`, from Vulkan 1.2 or VK_KHR_buffer_device_address.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryOpaqueCaptureAddressInfo.html
 */
export interface DeviceMemoryOpaqueCaptureAddressInfo {
  memory: vk.DeviceMemory;
}
export type DeviceMemoryOpaqueCaptureAddressInfoKHR = DeviceMemoryOpaqueCaptureAddressInfo;

/**
 * `VkPhysicalDeviceVulkan11Features`, from Vulkan 1.2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan11Features.html
 */
export interface PhysicalDeviceVulkan11Features {
  storageBuffer16BitAccess?: boolean;
  uniformAndStorageBuffer16BitAccess?: boolean;
  storagePushConstant16?: boolean;
  storageInputOutput16?: boolean;
  multiview?: boolean;
  multiviewGeometryShader?: boolean;
  multiviewTessellationShader?: boolean;
  variablePointersStorageBuffer?: boolean;
  variablePointers?: boolean;
  protectedMemory?: boolean;
  samplerYcbcrConversion?: boolean;
  shaderDrawParameters?: boolean;
}
/** `PhysicalDeviceVulkan11Features` as it comes back, with every member present. */
export interface PhysicalDeviceVulkan11FeaturesOut {
  storageBuffer16BitAccess: boolean;
  uniformAndStorageBuffer16BitAccess: boolean;
  storagePushConstant16: boolean;
  storageInputOutput16: boolean;
  multiview: boolean;
  multiviewGeometryShader: boolean;
  multiviewTessellationShader: boolean;
  variablePointersStorageBuffer: boolean;
  variablePointers: boolean;
  protectedMemory: boolean;
  samplerYcbcrConversion: boolean;
  shaderDrawParameters: boolean;
}

/**
 * `VkPhysicalDeviceVulkan11Properties`, from Vulkan 1.2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan11Properties.html
 */
export interface PhysicalDeviceVulkan11Properties {
  deviceUUID: Uint8Array;
  driverUUID: Uint8Array;
  deviceLUID: Uint8Array;
  deviceNodeMask: number;
  deviceLUIDValid: boolean;
  subgroupSize: number;
  subgroupSupportedStages: vk.ShaderStageFlagBits[];
  subgroupSupportedOperations: vk.SubgroupFeatureFlagBits[];
  subgroupQuadOperationsInAllStages: boolean;
  pointClippingBehavior: vk.PointClippingBehavior;
  maxMultiviewViewCount: number;
  maxMultiviewInstanceIndex: number;
  protectedNoFault: boolean;
  maxPerSetDescriptors: number;
  maxMemoryAllocationSize: number;
}

/**
 * `VkPhysicalDeviceVulkan12Features`, from Vulkan 1.2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan12Features.html
 */
export interface PhysicalDeviceVulkan12Features {
  samplerMirrorClampToEdge?: boolean;
  drawIndirectCount?: boolean;
  storageBuffer8BitAccess?: boolean;
  uniformAndStorageBuffer8BitAccess?: boolean;
  storagePushConstant8?: boolean;
  shaderBufferInt64Atomics?: boolean;
  shaderSharedInt64Atomics?: boolean;
  shaderFloat16?: boolean;
  shaderInt8?: boolean;
  descriptorIndexing?: boolean;
  shaderInputAttachmentArrayDynamicIndexing?: boolean;
  shaderUniformTexelBufferArrayDynamicIndexing?: boolean;
  shaderStorageTexelBufferArrayDynamicIndexing?: boolean;
  shaderUniformBufferArrayNonUniformIndexing?: boolean;
  shaderSampledImageArrayNonUniformIndexing?: boolean;
  shaderStorageBufferArrayNonUniformIndexing?: boolean;
  shaderStorageImageArrayNonUniformIndexing?: boolean;
  shaderInputAttachmentArrayNonUniformIndexing?: boolean;
  shaderUniformTexelBufferArrayNonUniformIndexing?: boolean;
  shaderStorageTexelBufferArrayNonUniformIndexing?: boolean;
  descriptorBindingUniformBufferUpdateAfterBind?: boolean;
  descriptorBindingSampledImageUpdateAfterBind?: boolean;
  descriptorBindingStorageImageUpdateAfterBind?: boolean;
  descriptorBindingStorageBufferUpdateAfterBind?: boolean;
  descriptorBindingUniformTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingStorageTexelBufferUpdateAfterBind?: boolean;
  descriptorBindingUpdateUnusedWhilePending?: boolean;
  descriptorBindingPartiallyBound?: boolean;
  descriptorBindingVariableDescriptorCount?: boolean;
  runtimeDescriptorArray?: boolean;
  samplerFilterMinmax?: boolean;
  scalarBlockLayout?: boolean;
  imagelessFramebuffer?: boolean;
  uniformBufferStandardLayout?: boolean;
  shaderSubgroupExtendedTypes?: boolean;
  separateDepthStencilLayouts?: boolean;
  hostQueryReset?: boolean;
  timelineSemaphore?: boolean;
  bufferDeviceAddress?: boolean;
  bufferDeviceAddressCaptureReplay?: boolean;
  bufferDeviceAddressMultiDevice?: boolean;
  vulkanMemoryModel?: boolean;
  vulkanMemoryModelDeviceScope?: boolean;
  vulkanMemoryModelAvailabilityVisibilityChains?: boolean;
  shaderOutputViewportIndex?: boolean;
  shaderOutputLayer?: boolean;
  subgroupBroadcastDynamicId?: boolean;
}
/** `PhysicalDeviceVulkan12Features` as it comes back, with every member present. */
export interface PhysicalDeviceVulkan12FeaturesOut {
  samplerMirrorClampToEdge: boolean;
  drawIndirectCount: boolean;
  storageBuffer8BitAccess: boolean;
  uniformAndStorageBuffer8BitAccess: boolean;
  storagePushConstant8: boolean;
  shaderBufferInt64Atomics: boolean;
  shaderSharedInt64Atomics: boolean;
  shaderFloat16: boolean;
  shaderInt8: boolean;
  descriptorIndexing: boolean;
  shaderInputAttachmentArrayDynamicIndexing: boolean;
  shaderUniformTexelBufferArrayDynamicIndexing: boolean;
  shaderStorageTexelBufferArrayDynamicIndexing: boolean;
  shaderUniformBufferArrayNonUniformIndexing: boolean;
  shaderSampledImageArrayNonUniformIndexing: boolean;
  shaderStorageBufferArrayNonUniformIndexing: boolean;
  shaderStorageImageArrayNonUniformIndexing: boolean;
  shaderInputAttachmentArrayNonUniformIndexing: boolean;
  shaderUniformTexelBufferArrayNonUniformIndexing: boolean;
  shaderStorageTexelBufferArrayNonUniformIndexing: boolean;
  descriptorBindingUniformBufferUpdateAfterBind: boolean;
  descriptorBindingSampledImageUpdateAfterBind: boolean;
  descriptorBindingStorageImageUpdateAfterBind: boolean;
  descriptorBindingStorageBufferUpdateAfterBind: boolean;
  descriptorBindingUniformTexelBufferUpdateAfterBind: boolean;
  descriptorBindingStorageTexelBufferUpdateAfterBind: boolean;
  descriptorBindingUpdateUnusedWhilePending: boolean;
  descriptorBindingPartiallyBound: boolean;
  descriptorBindingVariableDescriptorCount: boolean;
  runtimeDescriptorArray: boolean;
  samplerFilterMinmax: boolean;
  scalarBlockLayout: boolean;
  imagelessFramebuffer: boolean;
  uniformBufferStandardLayout: boolean;
  shaderSubgroupExtendedTypes: boolean;
  separateDepthStencilLayouts: boolean;
  hostQueryReset: boolean;
  timelineSemaphore: boolean;
  bufferDeviceAddress: boolean;
  bufferDeviceAddressCaptureReplay: boolean;
  bufferDeviceAddressMultiDevice: boolean;
  vulkanMemoryModel: boolean;
  vulkanMemoryModelDeviceScope: boolean;
  vulkanMemoryModelAvailabilityVisibilityChains: boolean;
  shaderOutputViewportIndex: boolean;
  shaderOutputLayer: boolean;
  subgroupBroadcastDynamicId: boolean;
}

/**
 * `VkPhysicalDeviceVulkan12Properties`, from Vulkan 1.2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVulkan12Properties.html
 */
export interface PhysicalDeviceVulkan12Properties {
  driverID: vk.DriverId;
  driverName: string;
  driverInfo: string;
  conformanceVersion: vk.ConformanceVersion;
  denormBehaviorIndependence: vk.ShaderFloatControlsIndependence;
  roundingModeIndependence: vk.ShaderFloatControlsIndependence;
  shaderSignedZeroInfNanPreserveFloat16: boolean;
  shaderSignedZeroInfNanPreserveFloat32: boolean;
  shaderSignedZeroInfNanPreserveFloat64: boolean;
  shaderDenormPreserveFloat16: boolean;
  shaderDenormPreserveFloat32: boolean;
  shaderDenormPreserveFloat64: boolean;
  shaderDenormFlushToZeroFloat16: boolean;
  shaderDenormFlushToZeroFloat32: boolean;
  shaderDenormFlushToZeroFloat64: boolean;
  shaderRoundingModeRTEFloat16: boolean;
  shaderRoundingModeRTEFloat32: boolean;
  shaderRoundingModeRTEFloat64: boolean;
  shaderRoundingModeRTZFloat16: boolean;
  shaderRoundingModeRTZFloat32: boolean;
  shaderRoundingModeRTZFloat64: boolean;
  maxUpdateAfterBindDescriptorsInAllPools: number;
  shaderUniformBufferArrayNonUniformIndexingNative: boolean;
  shaderSampledImageArrayNonUniformIndexingNative: boolean;
  shaderStorageBufferArrayNonUniformIndexingNative: boolean;
  shaderStorageImageArrayNonUniformIndexingNative: boolean;
  shaderInputAttachmentArrayNonUniformIndexingNative: boolean;
  robustBufferAccessUpdateAfterBind: boolean;
  quadDivergentImplicitLod: boolean;
  maxPerStageDescriptorUpdateAfterBindSamplers: number;
  maxPerStageDescriptorUpdateAfterBindUniformBuffers: number;
  maxPerStageDescriptorUpdateAfterBindStorageBuffers: number;
  maxPerStageDescriptorUpdateAfterBindSampledImages: number;
  maxPerStageDescriptorUpdateAfterBindStorageImages: number;
  maxPerStageDescriptorUpdateAfterBindInputAttachments: number;
  maxPerStageUpdateAfterBindResources: number;
  maxDescriptorSetUpdateAfterBindSamplers: number;
  maxDescriptorSetUpdateAfterBindUniformBuffers: number;
  maxDescriptorSetUpdateAfterBindUniformBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindStorageBuffers: number;
  maxDescriptorSetUpdateAfterBindStorageBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindSampledImages: number;
  maxDescriptorSetUpdateAfterBindStorageImages: number;
  maxDescriptorSetUpdateAfterBindInputAttachments: number;
  supportedDepthResolveModes: vk.ResolveModeFlagBits[];
  supportedStencilResolveModes: vk.ResolveModeFlagBits[];
  independentResolveNone: boolean;
  independentResolve: boolean;
  filterMinmaxSingleComponentFormats: boolean;
  filterMinmaxImageComponentMapping: boolean;
  maxTimelineSemaphoreValueDifference: bigint;
  framebufferIntegerColorSampleCounts: vk.SampleCountFlagBits[];
}
