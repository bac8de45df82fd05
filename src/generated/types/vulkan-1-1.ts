// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkDeviceQueueCreateFlagBits`, from Vulkan 1.1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceQueueCreateFlagBits.html
 */
export type DeviceQueueCreateFlagBits = 'protected' | 'internally-synchronized-khr' | number;

/**
 * `VkSubgroupFeatureFlagBits`, from Vulkan 1.1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSubgroupFeatureFlagBits.html
 */
export type SubgroupFeatureFlagBits =
  | 'basic' | 'vote' | 'arithmetic' | 'ballot' | 'shuffle' | 'shuffle-relative' | 'clustered' | 'quad' | 'rotate'
  | 'rotate-clustered' | 'partitioned-ext' | 'partitioned-nv' | 'rotate-khr' | 'rotate-clustered-khr' | number;

/**
 * `VkPeerMemoryFeatureFlagBits`, from Vulkan 1.1 or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPeerMemoryFeatureFlagBits.html
 */
export type PeerMemoryFeatureFlagBits =
  | 'copy-src' | 'copy-dst' | 'generic-src' | 'generic-dst' | 'copy-src-khr' | 'copy-dst-khr' | 'generic-src-khr'
  | 'generic-dst-khr' | number;
export type PeerMemoryFeatureFlagBitsKHR = PeerMemoryFeatureFlagBits;

/**
 * `VkMemoryAllocateFlagBits`, from Vulkan 1.1 or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryAllocateFlagBits.html
 */
export type MemoryAllocateFlagBits =
  | 'device-mask' | 'device-address' | 'device-address-capture-replay' | 'zero-initialize-ext' | 'device-mask-khr'
  | 'device-address-khr' | 'device-address-capture-replay-khr' | number;
export type MemoryAllocateFlagBitsKHR = MemoryAllocateFlagBits;

/**
 * `VkExternalMemoryHandleTypeFlagBits`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryHandleTypeFlagBits.html
 */
export type ExternalMemoryHandleTypeFlagBits =
  | 'opaque-fd' | 'opaque-win32' | 'opaque-win32-kmt' | 'd3d11-texture' | 'd3d11-texture-kmt' | 'd3d12-heap'
  | 'd3d12-resource' | 'dma-buf-ext' | 'android-hardware-buffer-android' | 'host-allocation-ext'
  | 'host-mapped-foreign-memory-ext' | 'zircon-vmo-fuchsia' | 'rdma-address-nv' | 'oh-native-buffer-ohos'
  | 'screen-buffer-qnx' | 'mtlbuffer-ext' | 'mtltexture-ext' | 'mtlheap-ext' | 'opaque-fd-khr' | 'opaque-win32-khr'
  | 'opaque-win32-kmt-khr' | 'd3d11-texture-khr' | 'd3d11-texture-kmt-khr' | 'd3d12-heap-khr' | 'd3d12-resource-khr'
  | number;
export type ExternalMemoryHandleTypeFlagBitsKHR = ExternalMemoryHandleTypeFlagBits;

/**
 * `VkExternalMemoryFeatureFlagBits`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryFeatureFlagBits.html
 */
export type ExternalMemoryFeatureFlagBits =
  | 'dedicated-only' | 'exportable' | 'importable' | 'dedicated-only-khr' | 'exportable-khr' | 'importable-khr'
  | number;
export type ExternalMemoryFeatureFlagBitsKHR = ExternalMemoryFeatureFlagBits;

/**
 * `VkExternalSemaphoreHandleTypeFlagBits`, from Vulkan 1.1 or VK_KHR_external_semaphore_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalSemaphoreHandleTypeFlagBits.html
 */
export type ExternalSemaphoreHandleTypeFlagBits =
  | 'opaque-fd' | 'opaque-win32' | 'opaque-win32-kmt' | 'd3d12-fence' | 'sync-fd' | 'zircon-event-fuchsia'
  | 'd3d11-fence' | 'opaque-fd-khr' | 'opaque-win32-khr' | 'opaque-win32-kmt-khr' | 'd3d12-fence-khr'
  | 'sync-fd-khr' | number;
export type ExternalSemaphoreHandleTypeFlagBitsKHR = ExternalSemaphoreHandleTypeFlagBits;

/**
 * `VkExternalSemaphoreFeatureFlagBits`, from Vulkan 1.1 or VK_KHR_external_semaphore_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalSemaphoreFeatureFlagBits.html
 */
export type ExternalSemaphoreFeatureFlagBits = 'exportable' | 'importable' | 'exportable-khr' | 'importable-khr' | number;
export type ExternalSemaphoreFeatureFlagBitsKHR = ExternalSemaphoreFeatureFlagBits;

/**
 * `VkSemaphoreImportFlagBits`, from Vulkan 1.1 or VK_KHR_external_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreImportFlagBits.html
 */
export type SemaphoreImportFlagBits = 'temporary' | 'temporary-khr' | number;
export type SemaphoreImportFlagBitsKHR = SemaphoreImportFlagBits;

/**
 * `VkExternalFenceHandleTypeFlagBits`, from Vulkan 1.1 or VK_KHR_external_fence_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalFenceHandleTypeFlagBits.html
 */
export type ExternalFenceHandleTypeFlagBits =
  | 'opaque-fd' | 'opaque-win32' | 'opaque-win32-kmt' | 'sync-fd' | 'opaque-fd-khr' | 'opaque-win32-khr'
  | 'opaque-win32-kmt-khr' | 'sync-fd-khr' | number;
export type ExternalFenceHandleTypeFlagBitsKHR = ExternalFenceHandleTypeFlagBits;

/**
 * `VkExternalFenceFeatureFlagBits`, from Vulkan 1.1 or VK_KHR_external_fence_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalFenceFeatureFlagBits.html
 */
export type ExternalFenceFeatureFlagBits = 'exportable' | 'importable' | 'exportable-khr' | 'importable-khr' | number;
export type ExternalFenceFeatureFlagBitsKHR = ExternalFenceFeatureFlagBits;

/**
 * `VkFenceImportFlagBits`, from Vulkan 1.1 or VK_KHR_external_fence.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFenceImportFlagBits.html
 */
export type FenceImportFlagBits = 'temporary' | 'temporary-khr' | number;
export type FenceImportFlagBitsKHR = FenceImportFlagBits;

/**
 * `VkDescriptorUpdateTemplateType`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorUpdateTemplateType.html
 */
export type DescriptorUpdateTemplateType = 'descriptor-set' | 'push-descriptors' | 'push-descriptors-khr' | 'descriptor-set-khr' | number;
export type DescriptorUpdateTemplateTypeKHR = DescriptorUpdateTemplateType;

/**
 * `VkPointClippingBehavior`, from Vulkan 1.1 or VK_KHR_maintenance2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPointClippingBehavior.html
 */
export type PointClippingBehavior = 'all-clip-planes' | 'user-clip-planes-only' | 'all-clip-planes-khr' | 'user-clip-planes-only-khr' | number;
export type PointClippingBehaviorKHR = PointClippingBehavior;

/**
 * `VkTessellationDomainOrigin`, from Vulkan 1.1 or VK_KHR_maintenance2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTessellationDomainOrigin.html
 */
export type TessellationDomainOrigin = 'upper-left' | 'lower-left' | 'upper-left-khr' | 'lower-left-khr' | number;
export type TessellationDomainOriginKHR = TessellationDomainOrigin;

/**
 * `VkSamplerYcbcrModelConversion`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrModelConversion.html
 */
export type SamplerYcbcrModelConversion =
  | 'rgb-identity' | 'ycbcr-identity' | 'ycbcr-709' | 'ycbcr-601' | 'ycbcr-2020' | 'rgb-identity-khr'
  | 'ycbcr-identity-khr' | 'ycbcr-709-khr' | 'ycbcr-601-khr' | 'ycbcr-2020-khr' | number;
export type SamplerYcbcrModelConversionKHR = SamplerYcbcrModelConversion;

/**
 * `VkSamplerYcbcrRange`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrRange.html
 */
export type SamplerYcbcrRange = 'itu-full' | 'itu-narrow' | 'itu-full-khr' | 'itu-narrow-khr' | number;
export type SamplerYcbcrRangeKHR = SamplerYcbcrRange;

/**
 * `VkChromaLocation`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkChromaLocation.html
 */
export type ChromaLocation = 'cosited-even' | 'midpoint' | 'cosited-even-khr' | 'midpoint-khr' | number;
export type ChromaLocationKHR = ChromaLocation;

/** `VkSubgroupFeatureFlags`. */
export type SubgroupFeatureFlags = vk.Flags<vk.SubgroupFeatureFlagBits>;

/** `VkDescriptorUpdateTemplateCreateFlags`. */
export type DescriptorUpdateTemplateCreateFlags = vk.Flags<number>;
export type DescriptorUpdateTemplateCreateFlagsKHR = DescriptorUpdateTemplateCreateFlags;

/** `VkPeerMemoryFeatureFlags`. */
export type PeerMemoryFeatureFlags = vk.Flags<vk.PeerMemoryFeatureFlagBits>;
export type PeerMemoryFeatureFlagsKHR = PeerMemoryFeatureFlags;

/** `VkMemoryAllocateFlags`. */
export type MemoryAllocateFlags = vk.Flags<vk.MemoryAllocateFlagBits>;
export type MemoryAllocateFlagsKHR = MemoryAllocateFlags;

/** `VkCommandPoolTrimFlags`. */
export type CommandPoolTrimFlags = vk.Flags<number>;
export type CommandPoolTrimFlagsKHR = CommandPoolTrimFlags;

/** `VkExternalMemoryHandleTypeFlags`. */
export type ExternalMemoryHandleTypeFlags = vk.Flags<vk.ExternalMemoryHandleTypeFlagBits>;
export type ExternalMemoryHandleTypeFlagsKHR = ExternalMemoryHandleTypeFlags;

/** `VkExternalMemoryFeatureFlags`. */
export type ExternalMemoryFeatureFlags = vk.Flags<vk.ExternalMemoryFeatureFlagBits>;
export type ExternalMemoryFeatureFlagsKHR = ExternalMemoryFeatureFlags;

/** `VkExternalSemaphoreHandleTypeFlags`. */
export type ExternalSemaphoreHandleTypeFlags = vk.Flags<vk.ExternalSemaphoreHandleTypeFlagBits>;
export type ExternalSemaphoreHandleTypeFlagsKHR = ExternalSemaphoreHandleTypeFlags;

/** `VkExternalSemaphoreFeatureFlags`. */
export type ExternalSemaphoreFeatureFlags = vk.Flags<vk.ExternalSemaphoreFeatureFlagBits>;
export type ExternalSemaphoreFeatureFlagsKHR = ExternalSemaphoreFeatureFlags;

/** `VkSemaphoreImportFlags`. */
export type SemaphoreImportFlags = vk.Flags<vk.SemaphoreImportFlagBits>;
export type SemaphoreImportFlagsKHR = SemaphoreImportFlags;

/** `VkExternalFenceHandleTypeFlags`. */
export type ExternalFenceHandleTypeFlags = vk.Flags<vk.ExternalFenceHandleTypeFlagBits>;
export type ExternalFenceHandleTypeFlagsKHR = ExternalFenceHandleTypeFlags;

/** `VkExternalFenceFeatureFlags`. */
export type ExternalFenceFeatureFlags = vk.Flags<vk.ExternalFenceFeatureFlagBits>;
export type ExternalFenceFeatureFlagsKHR = ExternalFenceFeatureFlags;

/** `VkFenceImportFlags`. */
export type FenceImportFlags = vk.Flags<vk.FenceImportFlagBits>;
export type FenceImportFlagsKHR = FenceImportFlags;

/**
 * `VkPhysicalDeviceFeatures2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFeatures2.html
 */
export interface PhysicalDeviceFeatures2 {
  next?: PhysicalDeviceFeatures2Next | null;
  features?: vk.PhysicalDeviceFeatures;
}
/** The structs that can extend `PhysicalDeviceFeatures2`. */
export interface PhysicalDeviceFeatures2Next {
  PhysicalDeviceDeviceGeneratedCommandsFeaturesNV?: vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesNV;
  PhysicalDevicePushConstantBankFeaturesNV?: vk.PhysicalDevicePushConstantBankFeaturesNV;
  PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV?: vk.PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV;
  PhysicalDevicePrivateDataFeatures?: vk.PhysicalDevicePrivateDataFeatures;
  PhysicalDevicePrivateDataFeaturesEXT?: vk.PhysicalDevicePrivateDataFeatures;
  PhysicalDevicePrivateDataBaseHandleFeaturesNV?: vk.PhysicalDevicePrivateDataBaseHandleFeaturesNV;
  PhysicalDeviceClusterAccelerationStructureFeaturesNV?: vk.PhysicalDeviceClusterAccelerationStructureFeaturesNV;
  PhysicalDeviceVariablePointersFeatures?: vk.PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointersFeaturesKHR?: vk.PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointerFeaturesKHR?: vk.PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceVariablePointerFeatures?: vk.PhysicalDeviceVariablePointersFeatures;
  PhysicalDeviceMultiviewFeatures?: vk.PhysicalDeviceMultiviewFeatures;
  PhysicalDeviceMultiviewFeaturesKHR?: vk.PhysicalDeviceMultiviewFeatures;
  PhysicalDevicePresentIdFeaturesKHR?: vk.PhysicalDevicePresentIdFeaturesKHR;
  PhysicalDevicePresentId2FeaturesKHR?: vk.PhysicalDevicePresentId2FeaturesKHR;
  PhysicalDevicePresentWaitFeaturesKHR?: vk.PhysicalDevicePresentWaitFeaturesKHR;
  PhysicalDevicePresentWait2FeaturesKHR?: vk.PhysicalDevicePresentWait2FeaturesKHR;
  PhysicalDevicePresentTimingFeaturesEXT?: vk.PhysicalDevicePresentTimingFeaturesEXT;
  PhysicalDevice16BitStorageFeatures?: vk.PhysicalDevice16BitStorageFeatures;
  PhysicalDevice16BitStorageFeaturesKHR?: vk.PhysicalDevice16BitStorageFeatures;
  PhysicalDeviceShaderSubgroupExtendedTypesFeatures?: vk.PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
  PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR?: vk.PhysicalDeviceShaderSubgroupExtendedTypesFeatures;
  PhysicalDeviceSamplerYcbcrConversionFeatures?: vk.PhysicalDeviceSamplerYcbcrConversionFeatures;
  PhysicalDeviceSamplerYcbcrConversionFeaturesKHR?: vk.PhysicalDeviceSamplerYcbcrConversionFeatures;
  PhysicalDeviceProtectedMemoryFeatures?: vk.PhysicalDeviceProtectedMemoryFeatures;
  PhysicalDeviceBlendOperationAdvancedFeaturesEXT?: vk.PhysicalDeviceBlendOperationAdvancedFeaturesEXT;
  PhysicalDeviceMultiDrawFeaturesEXT?: vk.PhysicalDeviceMultiDrawFeaturesEXT;
  PhysicalDeviceInlineUniformBlockFeatures?: vk.PhysicalDeviceInlineUniformBlockFeatures;
  PhysicalDeviceInlineUniformBlockFeaturesEXT?: vk.PhysicalDeviceInlineUniformBlockFeatures;
  PhysicalDeviceMaintenance4Features?: vk.PhysicalDeviceMaintenance4Features;
  PhysicalDeviceMaintenance4FeaturesKHR?: vk.PhysicalDeviceMaintenance4Features;
  PhysicalDeviceMaintenance5Features?: vk.PhysicalDeviceMaintenance5Features;
  PhysicalDeviceMaintenance5FeaturesKHR?: vk.PhysicalDeviceMaintenance5Features;
  PhysicalDeviceMaintenance6Features?: vk.PhysicalDeviceMaintenance6Features;
  PhysicalDeviceMaintenance6FeaturesKHR?: vk.PhysicalDeviceMaintenance6Features;
  PhysicalDeviceMaintenance7FeaturesKHR?: vk.PhysicalDeviceMaintenance7FeaturesKHR;
  PhysicalDeviceMaintenance8FeaturesKHR?: vk.PhysicalDeviceMaintenance8FeaturesKHR;
  PhysicalDeviceMaintenance9FeaturesKHR?: vk.PhysicalDeviceMaintenance9FeaturesKHR;
  PhysicalDeviceMaintenance11FeaturesKHR?: vk.PhysicalDeviceMaintenance11FeaturesKHR;
  PhysicalDeviceMaintenance10FeaturesKHR?: vk.PhysicalDeviceMaintenance10FeaturesKHR;
  PhysicalDeviceShaderDrawParametersFeatures?: vk.PhysicalDeviceShaderDrawParametersFeatures;
  PhysicalDeviceShaderDrawParameterFeatures?: vk.PhysicalDeviceShaderDrawParametersFeatures;
  PhysicalDeviceShaderFloat16Int8Features?: vk.PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceShaderFloat16Int8FeaturesKHR?: vk.PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceFloat16Int8FeaturesKHR?: vk.PhysicalDeviceShaderFloat16Int8Features;
  PhysicalDeviceHostQueryResetFeatures?: vk.PhysicalDeviceHostQueryResetFeatures;
  PhysicalDeviceHostQueryResetFeaturesEXT?: vk.PhysicalDeviceHostQueryResetFeatures;
  PhysicalDeviceElapsedTimerQueryFeaturesQCOM?: vk.PhysicalDeviceElapsedTimerQueryFeaturesQCOM;
  PhysicalDeviceGlobalPriorityQueryFeatures?: vk.PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceGlobalPriorityQueryFeaturesKHR?: vk.PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceGlobalPriorityQueryFeaturesEXT?: vk.PhysicalDeviceGlobalPriorityQueryFeatures;
  PhysicalDeviceDeviceMemoryReportFeaturesEXT?: vk.PhysicalDeviceDeviceMemoryReportFeaturesEXT;
  PhysicalDeviceDescriptorIndexingFeatures?: vk.PhysicalDeviceDescriptorIndexingFeatures;
  PhysicalDeviceDescriptorIndexingFeaturesEXT?: vk.PhysicalDeviceDescriptorIndexingFeatures;
  PhysicalDeviceTimelineSemaphoreFeatures?: vk.PhysicalDeviceTimelineSemaphoreFeatures;
  PhysicalDeviceTimelineSemaphoreFeaturesKHR?: vk.PhysicalDeviceTimelineSemaphoreFeatures;
  PhysicalDevice8BitStorageFeatures?: vk.PhysicalDevice8BitStorageFeatures;
  PhysicalDevice8BitStorageFeaturesKHR?: vk.PhysicalDevice8BitStorageFeatures;
  PhysicalDeviceConditionalRenderingFeaturesEXT?: vk.PhysicalDeviceConditionalRenderingFeaturesEXT;
  PhysicalDeviceVulkanMemoryModelFeatures?: vk.PhysicalDeviceVulkanMemoryModelFeatures;
  PhysicalDeviceVulkanMemoryModelFeaturesKHR?: vk.PhysicalDeviceVulkanMemoryModelFeatures;
  PhysicalDeviceShaderAtomicInt64Features?: vk.PhysicalDeviceShaderAtomicInt64Features;
  PhysicalDeviceShaderAtomicInt64FeaturesKHR?: vk.PhysicalDeviceShaderAtomicInt64Features;
  PhysicalDeviceShaderAtomicFloatFeaturesEXT?: vk.PhysicalDeviceShaderAtomicFloatFeaturesEXT;
  PhysicalDeviceShaderAtomicFloat2FeaturesEXT?: vk.PhysicalDeviceShaderAtomicFloat2FeaturesEXT;
  PhysicalDeviceVertexAttributeDivisorFeatures?: vk.PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceVertexAttributeDivisorFeaturesKHR?: vk.PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceVertexAttributeDivisorFeaturesEXT?: vk.PhysicalDeviceVertexAttributeDivisorFeatures;
  PhysicalDeviceASTCDecodeFeaturesEXT?: vk.PhysicalDeviceASTCDecodeFeaturesEXT;
  PhysicalDeviceTransformFeedbackFeaturesEXT?: vk.PhysicalDeviceTransformFeedbackFeaturesEXT;
  PhysicalDeviceRepresentativeFragmentTestFeaturesNV?: vk.PhysicalDeviceRepresentativeFragmentTestFeaturesNV;
  PhysicalDeviceExclusiveScissorFeaturesNV?: vk.PhysicalDeviceExclusiveScissorFeaturesNV;
  PhysicalDeviceCornerSampledImageFeaturesNV?: vk.PhysicalDeviceCornerSampledImageFeaturesNV;
  PhysicalDeviceComputeShaderDerivativesFeaturesKHR?: vk.PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
  PhysicalDeviceComputeShaderDerivativesFeaturesNV?: vk.PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
  PhysicalDeviceShaderImageFootprintFeaturesNV?: vk.PhysicalDeviceShaderImageFootprintFeaturesNV;
  PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV?: vk.PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV;
  PhysicalDeviceCopyMemoryIndirectFeaturesKHR?: vk.PhysicalDeviceCopyMemoryIndirectFeaturesKHR;
  PhysicalDeviceCopyMemoryIndirectFeaturesNV?: vk.PhysicalDeviceCopyMemoryIndirectFeaturesNV;
  PhysicalDeviceMemoryDecompressionFeaturesEXT?: vk.PhysicalDeviceMemoryDecompressionFeaturesEXT;
  PhysicalDeviceMemoryDecompressionFeaturesNV?: vk.PhysicalDeviceMemoryDecompressionFeaturesEXT;
  PhysicalDeviceShadingRateImageFeaturesNV?: vk.PhysicalDeviceShadingRateImageFeaturesNV;
  PhysicalDeviceInvocationMaskFeaturesHUAWEI?: vk.PhysicalDeviceInvocationMaskFeaturesHUAWEI;
  PhysicalDeviceMeshShaderFeaturesNV?: vk.PhysicalDeviceMeshShaderFeaturesNV;
  PhysicalDeviceMeshShaderFeaturesEXT?: vk.PhysicalDeviceMeshShaderFeaturesEXT;
  PhysicalDeviceAccelerationStructureFeaturesKHR?: vk.PhysicalDeviceAccelerationStructureFeaturesKHR;
  PhysicalDeviceRayTracingPipelineFeaturesKHR?: vk.PhysicalDeviceRayTracingPipelineFeaturesKHR;
  PhysicalDeviceRayQueryFeaturesKHR?: vk.PhysicalDeviceRayQueryFeaturesKHR;
  PhysicalDeviceRayTracingMaintenance1FeaturesKHR?: vk.PhysicalDeviceRayTracingMaintenance1FeaturesKHR;
  PhysicalDeviceFragmentDensityMapFeaturesEXT?: vk.PhysicalDeviceFragmentDensityMapFeaturesEXT;
  PhysicalDeviceFragmentDensityMap2FeaturesEXT?: vk.PhysicalDeviceFragmentDensityMap2FeaturesEXT;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT?: vk.PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM?: vk.PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT;
  PhysicalDeviceScalarBlockLayoutFeatures?: vk.PhysicalDeviceScalarBlockLayoutFeatures;
  PhysicalDeviceScalarBlockLayoutFeaturesEXT?: vk.PhysicalDeviceScalarBlockLayoutFeatures;
  PhysicalDeviceUniformBufferStandardLayoutFeatures?: vk.PhysicalDeviceUniformBufferStandardLayoutFeatures;
  PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR?: vk.PhysicalDeviceUniformBufferStandardLayoutFeatures;
  PhysicalDeviceDepthClipEnableFeaturesEXT?: vk.PhysicalDeviceDepthClipEnableFeaturesEXT;
  PhysicalDeviceMemoryPriorityFeaturesEXT?: vk.PhysicalDeviceMemoryPriorityFeaturesEXT;
  PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT?: vk.PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT;
  PhysicalDeviceBufferDeviceAddressFeatures?: vk.PhysicalDeviceBufferDeviceAddressFeatures;
  PhysicalDeviceBufferDeviceAddressFeaturesKHR?: vk.PhysicalDeviceBufferDeviceAddressFeatures;
  PhysicalDeviceBufferDeviceAddressFeaturesEXT?: vk.PhysicalDeviceBufferDeviceAddressFeaturesEXT;
  PhysicalDeviceBufferAddressFeaturesEXT?: vk.PhysicalDeviceBufferDeviceAddressFeaturesEXT;
  PhysicalDeviceImagelessFramebufferFeatures?: vk.PhysicalDeviceImagelessFramebufferFeatures;
  PhysicalDeviceImagelessFramebufferFeaturesKHR?: vk.PhysicalDeviceImagelessFramebufferFeatures;
  PhysicalDeviceTextureCompressionASTCHDRFeatures?: vk.PhysicalDeviceTextureCompressionASTCHDRFeatures;
  PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT?: vk.PhysicalDeviceTextureCompressionASTCHDRFeatures;
  PhysicalDeviceCooperativeMatrixFeaturesNV?: vk.PhysicalDeviceCooperativeMatrixFeaturesNV;
  PhysicalDeviceYcbcrImageArraysFeaturesEXT?: vk.PhysicalDeviceYcbcrImageArraysFeaturesEXT;
  PhysicalDevicePresentBarrierFeaturesNV?: vk.PhysicalDevicePresentBarrierFeaturesNV;
  PhysicalDevicePerformanceQueryFeaturesKHR?: vk.PhysicalDevicePerformanceQueryFeaturesKHR;
  PhysicalDeviceCoverageReductionModeFeaturesNV?: vk.PhysicalDeviceCoverageReductionModeFeaturesNV;
  PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL?: vk.PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL;
  PhysicalDeviceShaderClockFeaturesKHR?: vk.PhysicalDeviceShaderClockFeaturesKHR;
  PhysicalDeviceIndexTypeUint8Features?: vk.PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceIndexTypeUint8FeaturesKHR?: vk.PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceIndexTypeUint8FeaturesEXT?: vk.PhysicalDeviceIndexTypeUint8Features;
  PhysicalDeviceShaderSMBuiltinsFeaturesNV?: vk.PhysicalDeviceShaderSMBuiltinsFeaturesNV;
  PhysicalDeviceFragmentShaderInterlockFeaturesEXT?: vk.PhysicalDeviceFragmentShaderInterlockFeaturesEXT;
  PhysicalDeviceSeparateDepthStencilLayoutsFeatures?: vk.PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
  PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR?: vk.PhysicalDeviceSeparateDepthStencilLayoutsFeatures;
  PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT?: vk.PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT;
  PhysicalDevicePipelineExecutablePropertiesFeaturesKHR?: vk.PhysicalDevicePipelineExecutablePropertiesFeaturesKHR;
  PhysicalDeviceShaderDemoteToHelperInvocationFeatures?: vk.PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
  PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT?: vk.PhysicalDeviceShaderDemoteToHelperInvocationFeatures;
  PhysicalDeviceTexelBufferAlignmentFeaturesEXT?: vk.PhysicalDeviceTexelBufferAlignmentFeaturesEXT;
  PhysicalDeviceSubgroupSizeControlFeatures?: vk.PhysicalDeviceSubgroupSizeControlFeatures;
  PhysicalDeviceSubgroupSizeControlFeaturesEXT?: vk.PhysicalDeviceSubgroupSizeControlFeatures;
  PhysicalDeviceLineRasterizationFeatures?: vk.PhysicalDeviceLineRasterizationFeatures;
  PhysicalDeviceLineRasterizationFeaturesKHR?: vk.PhysicalDeviceLineRasterizationFeatures;
  PhysicalDeviceLineRasterizationFeaturesEXT?: vk.PhysicalDeviceLineRasterizationFeatures;
  PhysicalDevicePipelineCreationCacheControlFeatures?: vk.PhysicalDevicePipelineCreationCacheControlFeatures;
  PhysicalDevicePipelineCreationCacheControlFeaturesEXT?: vk.PhysicalDevicePipelineCreationCacheControlFeatures;
  PhysicalDeviceVulkan11Features?: vk.PhysicalDeviceVulkan11Features;
  PhysicalDeviceVulkan12Features?: vk.PhysicalDeviceVulkan12Features;
  PhysicalDeviceVulkan13Features?: vk.PhysicalDeviceVulkan13Features;
  PhysicalDeviceVulkan14Features?: vk.PhysicalDeviceVulkan14Features;
  PhysicalDeviceCoherentMemoryFeaturesAMD?: vk.PhysicalDeviceCoherentMemoryFeaturesAMD;
  PhysicalDeviceGpaFeaturesAMD?: vk.PhysicalDeviceGpaFeaturesAMD;
  PhysicalDeviceCustomBorderColorFeaturesEXT?: vk.PhysicalDeviceCustomBorderColorFeaturesEXT;
  PhysicalDeviceBorderColorSwizzleFeaturesEXT?: vk.PhysicalDeviceBorderColorSwizzleFeaturesEXT;
  PhysicalDeviceExtendedDynamicStateFeaturesEXT?: vk.PhysicalDeviceExtendedDynamicStateFeaturesEXT;
  PhysicalDeviceExtendedDynamicState2FeaturesEXT?: vk.PhysicalDeviceExtendedDynamicState2FeaturesEXT;
  PhysicalDeviceExtendedDynamicState3FeaturesEXT?: vk.PhysicalDeviceExtendedDynamicState3FeaturesEXT;
  PhysicalDeviceExtendedFlagsFeaturesKHR?: vk.PhysicalDeviceExtendedFlagsFeaturesKHR;
  PhysicalDevicePartitionedAccelerationStructureFeaturesNV?: vk.PhysicalDevicePartitionedAccelerationStructureFeaturesNV;
  PhysicalDeviceDiagnosticsConfigFeaturesNV?: vk.PhysicalDeviceDiagnosticsConfigFeaturesNV;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures?: vk.PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR?: vk.PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures;
  PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR?: vk.PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR;
  PhysicalDeviceRobustness2FeaturesKHR?: vk.PhysicalDeviceRobustness2FeaturesKHR;
  PhysicalDeviceRobustness2FeaturesEXT?: vk.PhysicalDeviceRobustness2FeaturesKHR;
  PhysicalDeviceImageRobustnessFeatures?: vk.PhysicalDeviceImageRobustnessFeatures;
  PhysicalDeviceImageRobustnessFeaturesEXT?: vk.PhysicalDeviceImageRobustnessFeatures;
  PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR?: vk.PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR;
  PhysicalDevicePortabilitySubsetFeaturesKHR?: vk.PhysicalDevicePortabilitySubsetFeaturesKHR;
  PhysicalDevice4444FormatsFeaturesEXT?: vk.PhysicalDevice4444FormatsFeaturesEXT;
  PhysicalDeviceSubpassShadingFeaturesHUAWEI?: vk.PhysicalDeviceSubpassShadingFeaturesHUAWEI;
  PhysicalDeviceClusterCullingShaderFeaturesHUAWEI?: vk.PhysicalDeviceClusterCullingShaderFeaturesHUAWEI;
  PhysicalDeviceShaderImageAtomicInt64FeaturesEXT?: vk.PhysicalDeviceShaderImageAtomicInt64FeaturesEXT;
  PhysicalDeviceFragmentShadingRateFeaturesKHR?: vk.PhysicalDeviceFragmentShadingRateFeaturesKHR;
  PhysicalDeviceShaderTerminateInvocationFeatures?: vk.PhysicalDeviceShaderTerminateInvocationFeatures;
  PhysicalDeviceShaderTerminateInvocationFeaturesKHR?: vk.PhysicalDeviceShaderTerminateInvocationFeatures;
  PhysicalDeviceFragmentShadingRateEnumsFeaturesNV?: vk.PhysicalDeviceFragmentShadingRateEnumsFeaturesNV;
  PhysicalDeviceImage2DViewOf3DFeaturesEXT?: vk.PhysicalDeviceImage2DViewOf3DFeaturesEXT;
  PhysicalDeviceImageSlicedViewOf3DFeaturesEXT?: vk.PhysicalDeviceImageSlicedViewOf3DFeaturesEXT;
  PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT?: vk.PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT;
  PhysicalDeviceLegacyVertexAttributesFeaturesEXT?: vk.PhysicalDeviceLegacyVertexAttributesFeaturesEXT;
  PhysicalDeviceMutableDescriptorTypeFeaturesEXT?: vk.PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
  PhysicalDeviceMutableDescriptorTypeFeaturesVALVE?: vk.PhysicalDeviceMutableDescriptorTypeFeaturesEXT;
  PhysicalDeviceDepthClipControlFeaturesEXT?: vk.PhysicalDeviceDepthClipControlFeaturesEXT;
  PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT?: vk.PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT;
  PhysicalDeviceCustomResolveFeaturesEXT?: vk.PhysicalDeviceCustomResolveFeaturesEXT;
  PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT?: vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT;
  PhysicalDeviceDepthClampControlFeaturesEXT?: vk.PhysicalDeviceDepthClampControlFeaturesEXT;
  PhysicalDeviceVertexInputDynamicStateFeaturesEXT?: vk.PhysicalDeviceVertexInputDynamicStateFeaturesEXT;
  PhysicalDeviceExternalMemoryRDMAFeaturesNV?: vk.PhysicalDeviceExternalMemoryRDMAFeaturesNV;
  PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR?: vk.PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR;
  PhysicalDeviceColorWriteEnableFeaturesEXT?: vk.PhysicalDeviceColorWriteEnableFeaturesEXT;
  PhysicalDeviceSynchronization2Features?: vk.PhysicalDeviceSynchronization2Features;
  PhysicalDeviceSynchronization2FeaturesKHR?: vk.PhysicalDeviceSynchronization2Features;
  PhysicalDeviceUnifiedImageLayoutsFeaturesKHR?: vk.PhysicalDeviceUnifiedImageLayoutsFeaturesKHR;
  PhysicalDeviceHostImageCopyFeatures?: vk.PhysicalDeviceHostImageCopyFeatures;
  PhysicalDeviceHostImageCopyFeaturesEXT?: vk.PhysicalDeviceHostImageCopyFeatures;
  PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT?: vk.PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT;
  PhysicalDeviceLegacyDitheringFeaturesEXT?: vk.PhysicalDeviceLegacyDitheringFeaturesEXT;
  PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT?: vk.PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT;
  PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT?: vk.PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT;
  PhysicalDevicePipelineProtectedAccessFeatures?: vk.PhysicalDevicePipelineProtectedAccessFeatures;
  PhysicalDevicePipelineProtectedAccessFeaturesEXT?: vk.PhysicalDevicePipelineProtectedAccessFeatures;
  PhysicalDeviceVideoMaintenance1FeaturesKHR?: vk.PhysicalDeviceVideoMaintenance1FeaturesKHR;
  PhysicalDeviceVideoMaintenance2FeaturesKHR?: vk.PhysicalDeviceVideoMaintenance2FeaturesKHR;
  PhysicalDeviceVideoDecodeVP9FeaturesKHR?: vk.PhysicalDeviceVideoDecodeVP9FeaturesKHR;
  PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR?: vk.PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR;
  PhysicalDeviceVideoEncodeFeedback2FeaturesKHR?: vk.PhysicalDeviceVideoEncodeFeedback2FeaturesKHR;
  PhysicalDeviceVideoEncodeAV1FeaturesKHR?: vk.PhysicalDeviceVideoEncodeAV1FeaturesKHR;
  PhysicalDeviceInheritedViewportScissorFeaturesNV?: vk.PhysicalDeviceInheritedViewportScissorFeaturesNV;
  PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT?: vk.PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT;
  PhysicalDeviceProvokingVertexFeaturesEXT?: vk.PhysicalDeviceProvokingVertexFeaturesEXT;
  PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR?: vk.PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR;
  PhysicalDeviceDescriptorBufferFeaturesEXT?: vk.PhysicalDeviceDescriptorBufferFeaturesEXT;
  PhysicalDeviceShaderIntegerDotProductFeatures?: vk.PhysicalDeviceShaderIntegerDotProductFeatures;
  PhysicalDeviceShaderIntegerDotProductFeaturesKHR?: vk.PhysicalDeviceShaderIntegerDotProductFeatures;
  PhysicalDeviceFragmentShaderBarycentricFeaturesKHR?: vk.PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
  PhysicalDeviceFragmentShaderBarycentricFeaturesNV?: vk.PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
  PhysicalDeviceShaderFmaFeaturesKHR?: vk.PhysicalDeviceShaderFmaFeaturesKHR;
  PhysicalDeviceRayTracingMotionBlurFeaturesNV?: vk.PhysicalDeviceRayTracingMotionBlurFeaturesNV;
  PhysicalDeviceRayTracingValidationFeaturesNV?: vk.PhysicalDeviceRayTracingValidationFeaturesNV;
  PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV?: vk.PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV;
  PhysicalDeviceRGBA10X6FormatsFeaturesEXT?: vk.PhysicalDeviceRGBA10X6FormatsFeaturesEXT;
  PhysicalDeviceDynamicRenderingFeatures?: vk.PhysicalDeviceDynamicRenderingFeatures;
  PhysicalDeviceDynamicRenderingFeaturesKHR?: vk.PhysicalDeviceDynamicRenderingFeatures;
  PhysicalDeviceImageViewMinLodFeaturesEXT?: vk.PhysicalDeviceImageViewMinLodFeaturesEXT;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT?: vk.PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM?: vk.PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT;
  PhysicalDeviceLinearColorAttachmentFeaturesNV?: vk.PhysicalDeviceLinearColorAttachmentFeaturesNV;
  PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT?: vk.PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT;
  PhysicalDevicePipelineBinaryFeaturesKHR?: vk.PhysicalDevicePipelineBinaryFeaturesKHR;
  PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM?: vk.PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM;
  PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE?: vk.PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE;
  PhysicalDeviceNestedCommandBufferFeaturesEXT?: vk.PhysicalDeviceNestedCommandBufferFeaturesEXT;
  PhysicalDeviceShaderModuleIdentifierFeaturesEXT?: vk.PhysicalDeviceShaderModuleIdentifierFeaturesEXT;
  PhysicalDeviceImageCompressionControlFeaturesEXT?: vk.PhysicalDeviceImageCompressionControlFeaturesEXT;
  PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT?: vk.PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT;
  PhysicalDeviceSubpassMergeFeedbackFeaturesEXT?: vk.PhysicalDeviceSubpassMergeFeedbackFeaturesEXT;
  PhysicalDeviceOpacityMicromapFeaturesKHR?: vk.PhysicalDeviceOpacityMicromapFeaturesKHR;
  PhysicalDeviceOpacityMicromapFeaturesEXT?: vk.PhysicalDeviceOpacityMicromapFeaturesEXT;
  PhysicalDeviceDisplacementMicromapFeaturesNV?: vk.PhysicalDeviceDisplacementMicromapFeaturesNV;
  PhysicalDevicePipelinePropertiesFeaturesEXT?: vk.PhysicalDevicePipelinePropertiesFeaturesEXT;
  PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD?: vk.PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD;
  PhysicalDeviceNonSeamlessCubeMapFeaturesEXT?: vk.PhysicalDeviceNonSeamlessCubeMapFeaturesEXT;
  PhysicalDevicePipelineRobustnessFeatures?: vk.PhysicalDevicePipelineRobustnessFeatures;
  PhysicalDevicePipelineRobustnessFeaturesEXT?: vk.PhysicalDevicePipelineRobustnessFeatures;
  PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM?: vk.PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM;
  PhysicalDeviceImageProcessingFeaturesQCOM?: vk.PhysicalDeviceImageProcessingFeaturesQCOM;
  PhysicalDeviceTilePropertiesFeaturesQCOM?: vk.PhysicalDeviceTilePropertiesFeaturesQCOM;
  PhysicalDeviceAmigoProfilingFeaturesSEC?: vk.PhysicalDeviceAmigoProfilingFeaturesSEC;
  PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT?: vk.PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT;
  PhysicalDeviceAddressBindingReportFeaturesEXT?: vk.PhysicalDeviceAddressBindingReportFeaturesEXT;
  PhysicalDeviceOpticalFlowFeaturesNV?: vk.PhysicalDeviceOpticalFlowFeaturesNV;
  PhysicalDeviceFaultFeaturesEXT?: vk.PhysicalDeviceFaultFeaturesEXT;
  PhysicalDeviceFaultFeaturesKHR?: vk.PhysicalDeviceFaultFeaturesKHR;
  PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR?: vk.PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR;
  PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT?: vk.PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR;
  PhysicalDeviceShaderCoreBuiltinsFeaturesARM?: vk.PhysicalDeviceShaderCoreBuiltinsFeaturesARM;
  PhysicalDeviceFrameBoundaryFeaturesEXT?: vk.PhysicalDeviceFrameBoundaryFeaturesEXT;
  PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT?: vk.PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT;
  PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR?: vk.PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR;
  PhysicalDeviceSwapchainMaintenance1FeaturesKHR?: vk.PhysicalDeviceSwapchainMaintenance1FeaturesKHR;
  PhysicalDeviceSwapchainMaintenance1FeaturesEXT?: vk.PhysicalDeviceSwapchainMaintenance1FeaturesKHR;
  PhysicalDeviceDepthBiasControlFeaturesEXT?: vk.PhysicalDeviceDepthBiasControlFeaturesEXT;
  PhysicalDeviceRayTracingInvocationReorderFeaturesEXT?: vk.PhysicalDeviceRayTracingInvocationReorderFeaturesEXT;
  PhysicalDeviceRayTracingInvocationReorderFeaturesNV?: vk.PhysicalDeviceRayTracingInvocationReorderFeaturesNV;
  PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV?: vk.PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV;
  PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM?: vk.PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM;
  PhysicalDeviceRayTracingPositionFetchFeaturesKHR?: vk.PhysicalDeviceRayTracingPositionFetchFeaturesKHR;
  PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM?: vk.PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM;
  PhysicalDeviceShaderObjectFeaturesEXT?: vk.PhysicalDeviceShaderObjectFeaturesEXT;
  PhysicalDeviceShaderTileImageFeaturesEXT?: vk.PhysicalDeviceShaderTileImageFeaturesEXT;
  PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX?: vk.PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX;
  PhysicalDeviceCooperativeMatrixFeaturesKHR?: vk.PhysicalDeviceCooperativeMatrixFeaturesKHR;
  PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM?: vk.PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM;
  PhysicalDeviceShaderEnqueueFeaturesAMDX?: vk.PhysicalDeviceShaderEnqueueFeaturesAMDX;
  PhysicalDeviceAntiLagFeaturesAMD?: vk.PhysicalDeviceAntiLagFeaturesAMD;
  PhysicalDeviceTileMemoryHeapFeaturesQCOM?: vk.PhysicalDeviceTileMemoryHeapFeaturesQCOM;
  PhysicalDeviceCubicClampFeaturesQCOM?: vk.PhysicalDeviceCubicClampFeaturesQCOM;
  PhysicalDeviceYcbcrDegammaFeaturesQCOM?: vk.PhysicalDeviceYcbcrDegammaFeaturesQCOM;
  PhysicalDeviceCubicWeightsFeaturesQCOM?: vk.PhysicalDeviceCubicWeightsFeaturesQCOM;
  PhysicalDeviceImageProcessing2FeaturesQCOM?: vk.PhysicalDeviceImageProcessing2FeaturesQCOM;
  PhysicalDeviceImageProcessing3FeaturesQCOM?: vk.PhysicalDeviceImageProcessing3FeaturesQCOM;
  PhysicalDeviceDescriptorPoolOverallocationFeaturesNV?: vk.PhysicalDeviceDescriptorPoolOverallocationFeaturesNV;
  PhysicalDevicePerStageDescriptorSetFeaturesNV?: vk.PhysicalDevicePerStageDescriptorSetFeaturesNV;
  PhysicalDeviceExternalFormatResolveFeaturesANDROID?: vk.PhysicalDeviceExternalFormatResolveFeaturesANDROID;
  PhysicalDeviceCudaKernelLaunchFeaturesNV?: vk.PhysicalDeviceCudaKernelLaunchFeaturesNV;
  PhysicalDeviceSchedulingControlsFeaturesARM?: vk.PhysicalDeviceSchedulingControlsFeaturesARM;
  PhysicalDeviceRelaxedLineRasterizationFeaturesIMG?: vk.PhysicalDeviceRelaxedLineRasterizationFeaturesIMG;
  PhysicalDeviceRenderPassStripedFeaturesARM?: vk.PhysicalDeviceRenderPassStripedFeaturesARM;
  PhysicalDevicePipelineOpacityMicromapFeaturesARM?: vk.PhysicalDevicePipelineOpacityMicromapFeaturesARM;
  PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR?: vk.PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR;
  PhysicalDeviceShaderSubgroupRotateFeatures?: vk.PhysicalDeviceShaderSubgroupRotateFeatures;
  PhysicalDeviceShaderSubgroupRotateFeaturesKHR?: vk.PhysicalDeviceShaderSubgroupRotateFeatures;
  PhysicalDeviceShaderExpectAssumeFeatures?: vk.PhysicalDeviceShaderExpectAssumeFeatures;
  PhysicalDeviceShaderExpectAssumeFeaturesKHR?: vk.PhysicalDeviceShaderExpectAssumeFeatures;
  PhysicalDeviceShaderFloatControls2Features?: vk.PhysicalDeviceShaderFloatControls2Features;
  PhysicalDeviceShaderFloatControls2FeaturesKHR?: vk.PhysicalDeviceShaderFloatControls2Features;
  PhysicalDeviceDynamicRenderingLocalReadFeatures?: vk.PhysicalDeviceDynamicRenderingLocalReadFeatures;
  PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR?: vk.PhysicalDeviceDynamicRenderingLocalReadFeatures;
  PhysicalDeviceShaderQuadControlFeaturesKHR?: vk.PhysicalDeviceShaderQuadControlFeaturesKHR;
  PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV?: vk.PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV;
  PhysicalDeviceMapMemoryPlacedFeaturesEXT?: vk.PhysicalDeviceMapMemoryPlacedFeaturesEXT;
  PhysicalDeviceShaderBfloat16FeaturesKHR?: vk.PhysicalDeviceShaderBfloat16FeaturesKHR;
  PhysicalDeviceRawAccessChainsFeaturesNV?: vk.PhysicalDeviceRawAccessChainsFeaturesNV;
  PhysicalDeviceCommandBufferInheritanceFeaturesNV?: vk.PhysicalDeviceCommandBufferInheritanceFeaturesNV;
  PhysicalDeviceImageAlignmentControlFeaturesMESA?: vk.PhysicalDeviceImageAlignmentControlFeaturesMESA;
  PhysicalDeviceShaderReplicatedCompositesFeaturesEXT?: vk.PhysicalDeviceShaderReplicatedCompositesFeaturesEXT;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR?: vk.PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT?: vk.PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR;
  PhysicalDeviceCooperativeMatrix2FeaturesNV?: vk.PhysicalDeviceCooperativeMatrix2FeaturesNV;
  PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV?: vk.PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV;
  PhysicalDeviceHdrVividFeaturesHUAWEI?: vk.PhysicalDeviceHdrVividFeaturesHUAWEI;
  PhysicalDeviceVertexAttributeRobustnessFeaturesEXT?: vk.PhysicalDeviceVertexAttributeRobustnessFeaturesEXT;
  PhysicalDeviceDenseGeometryFormatFeaturesAMDX?: vk.PhysicalDeviceDenseGeometryFormatFeaturesAMDX;
  PhysicalDeviceDepthClampZeroOneFeaturesKHR?: vk.PhysicalDeviceDepthClampZeroOneFeaturesKHR;
  PhysicalDeviceDepthClampZeroOneFeaturesEXT?: vk.PhysicalDeviceDepthClampZeroOneFeaturesKHR;
  PhysicalDeviceCooperativeVectorFeaturesNV?: vk.PhysicalDeviceCooperativeVectorFeaturesNV;
  PhysicalDeviceTileShadingFeaturesQCOM?: vk.PhysicalDeviceTileShadingFeaturesQCOM;
  PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE?: vk.PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE;
  PhysicalDevicePresentMeteringFeaturesNV?: vk.PhysicalDevicePresentMeteringFeaturesNV;
  PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT?: vk.PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT;
  PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE?: vk.PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE;
  PhysicalDevicePrimitiveRestartIndexFeaturesEXT?: vk.PhysicalDevicePrimitiveRestartIndexFeaturesEXT;
  PhysicalDeviceFormatPackFeaturesARM?: vk.PhysicalDeviceFormatPackFeaturesARM;
  PhysicalDeviceThrottleHintFeaturesSEC?: vk.PhysicalDeviceThrottleHintFeaturesSEC;
  PhysicalDeviceTensorFeaturesARM?: vk.PhysicalDeviceTensorFeaturesARM;
  PhysicalDeviceDescriptorBufferTensorFeaturesARM?: vk.PhysicalDeviceDescriptorBufferTensorFeaturesARM;
  PhysicalDeviceShaderFloat8FeaturesEXT?: vk.PhysicalDeviceShaderFloat8FeaturesEXT;
  PhysicalDeviceDataGraphFeaturesARM?: vk.PhysicalDeviceDataGraphFeaturesARM;
  PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC?: vk.PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC;
  PhysicalDeviceDataGraphModelFeaturesQCOM?: vk.PhysicalDeviceDataGraphModelFeaturesQCOM;
  PhysicalDeviceShaderUntypedPointersFeaturesKHR?: vk.PhysicalDeviceShaderUntypedPointersFeaturesKHR;
  PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE?: vk.PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE;
  PhysicalDeviceShader64BitIndexingFeaturesEXT?: vk.PhysicalDeviceShader64BitIndexingFeaturesEXT;
  PhysicalDeviceQueuePerfHintFeaturesQCOM?: vk.PhysicalDeviceQueuePerfHintFeaturesQCOM;
  PhysicalDevicePerformanceCountersByRegionFeaturesARM?: vk.PhysicalDevicePerformanceCountersByRegionFeaturesARM;
  PhysicalDeviceComputeOccupancyPriorityFeaturesNV?: vk.PhysicalDeviceComputeOccupancyPriorityFeaturesNV;
  PhysicalDeviceShaderLongVectorFeaturesEXT?: vk.PhysicalDeviceShaderLongVectorFeaturesEXT;
  PhysicalDeviceTextureCompressionASTC3DFeaturesEXT?: vk.PhysicalDeviceTextureCompressionASTC3DFeaturesEXT;
  PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT?: vk.PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT;
  PhysicalDeviceShaderSplitBarrierFeaturesEXT?: vk.PhysicalDeviceShaderSplitBarrierFeaturesEXT;
  PhysicalDeviceDescriptorHeapFeaturesEXT?: vk.PhysicalDeviceDescriptorHeapFeaturesEXT;
  PhysicalDeviceShaderInstrumentationFeaturesARM?: vk.PhysicalDeviceShaderInstrumentationFeaturesARM;
  PhysicalDeviceDeviceAddressCommandsFeaturesKHR?: vk.PhysicalDeviceDeviceAddressCommandsFeaturesKHR;
  PhysicalDeviceShaderConstantDataFeaturesKHR?: vk.PhysicalDeviceShaderConstantDataFeaturesKHR;
  PhysicalDeviceShaderAbortFeaturesKHR?: vk.PhysicalDeviceShaderAbortFeaturesKHR;
  PhysicalDeviceDataGraphOpticalFlowFeaturesARM?: vk.PhysicalDeviceDataGraphOpticalFlowFeaturesARM;
  PhysicalDeviceImageTilingControlFeaturesEXT?: vk.PhysicalDeviceImageTilingControlFeaturesEXT;
  PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT?: vk.PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT;
  PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT?: vk.PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT;
  PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE?: vk.PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE;
  PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI?: vk.PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI;
}
/** `PhysicalDeviceFeatures2` as it comes back, with every member present. */
export interface PhysicalDeviceFeatures2Out {
  features: vk.PhysicalDeviceFeaturesOut;
}
/** The structs that can be read along with `PhysicalDeviceFeatures2`. */
export interface PhysicalDeviceFeatures2Chain {
  PhysicalDeviceDeviceGeneratedCommandsFeaturesNV: vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesNVOut;
  PhysicalDevicePushConstantBankFeaturesNV: vk.PhysicalDevicePushConstantBankFeaturesNVOut;
  PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV: vk.PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNVOut;
  PhysicalDevicePrivateDataFeatures: vk.PhysicalDevicePrivateDataFeaturesOut;
  PhysicalDevicePrivateDataFeaturesEXT: vk.PhysicalDevicePrivateDataFeaturesOut;
  PhysicalDevicePrivateDataBaseHandleFeaturesNV: vk.PhysicalDevicePrivateDataBaseHandleFeaturesNVOut;
  PhysicalDeviceClusterAccelerationStructureFeaturesNV: vk.PhysicalDeviceClusterAccelerationStructureFeaturesNVOut;
  PhysicalDeviceVariablePointersFeatures: vk.PhysicalDeviceVariablePointersFeaturesOut;
  PhysicalDeviceVariablePointersFeaturesKHR: vk.PhysicalDeviceVariablePointersFeaturesOut;
  PhysicalDeviceVariablePointerFeaturesKHR: vk.PhysicalDeviceVariablePointersFeaturesOut;
  PhysicalDeviceVariablePointerFeatures: vk.PhysicalDeviceVariablePointersFeaturesOut;
  PhysicalDeviceMultiviewFeatures: vk.PhysicalDeviceMultiviewFeaturesOut;
  PhysicalDeviceMultiviewFeaturesKHR: vk.PhysicalDeviceMultiviewFeaturesOut;
  PhysicalDevicePresentIdFeaturesKHR: vk.PhysicalDevicePresentIdFeaturesKHROut;
  PhysicalDevicePresentId2FeaturesKHR: vk.PhysicalDevicePresentId2FeaturesKHROut;
  PhysicalDevicePresentWaitFeaturesKHR: vk.PhysicalDevicePresentWaitFeaturesKHROut;
  PhysicalDevicePresentWait2FeaturesKHR: vk.PhysicalDevicePresentWait2FeaturesKHROut;
  PhysicalDevicePresentTimingFeaturesEXT: vk.PhysicalDevicePresentTimingFeaturesEXTOut;
  PhysicalDevice16BitStorageFeatures: vk.PhysicalDevice16BitStorageFeaturesOut;
  PhysicalDevice16BitStorageFeaturesKHR: vk.PhysicalDevice16BitStorageFeaturesOut;
  PhysicalDeviceShaderSubgroupExtendedTypesFeatures: vk.PhysicalDeviceShaderSubgroupExtendedTypesFeaturesOut;
  PhysicalDeviceShaderSubgroupExtendedTypesFeaturesKHR: vk.PhysicalDeviceShaderSubgroupExtendedTypesFeaturesOut;
  PhysicalDeviceSamplerYcbcrConversionFeatures: vk.PhysicalDeviceSamplerYcbcrConversionFeaturesOut;
  PhysicalDeviceSamplerYcbcrConversionFeaturesKHR: vk.PhysicalDeviceSamplerYcbcrConversionFeaturesOut;
  PhysicalDeviceProtectedMemoryFeatures: vk.PhysicalDeviceProtectedMemoryFeaturesOut;
  PhysicalDeviceBlendOperationAdvancedFeaturesEXT: vk.PhysicalDeviceBlendOperationAdvancedFeaturesEXTOut;
  PhysicalDeviceMultiDrawFeaturesEXT: vk.PhysicalDeviceMultiDrawFeaturesEXTOut;
  PhysicalDeviceInlineUniformBlockFeatures: vk.PhysicalDeviceInlineUniformBlockFeaturesOut;
  PhysicalDeviceInlineUniformBlockFeaturesEXT: vk.PhysicalDeviceInlineUniformBlockFeaturesOut;
  PhysicalDeviceMaintenance4Features: vk.PhysicalDeviceMaintenance4FeaturesOut;
  PhysicalDeviceMaintenance4FeaturesKHR: vk.PhysicalDeviceMaintenance4FeaturesOut;
  PhysicalDeviceMaintenance5Features: vk.PhysicalDeviceMaintenance5FeaturesOut;
  PhysicalDeviceMaintenance5FeaturesKHR: vk.PhysicalDeviceMaintenance5FeaturesOut;
  PhysicalDeviceMaintenance6Features: vk.PhysicalDeviceMaintenance6FeaturesOut;
  PhysicalDeviceMaintenance6FeaturesKHR: vk.PhysicalDeviceMaintenance6FeaturesOut;
  PhysicalDeviceMaintenance7FeaturesKHR: vk.PhysicalDeviceMaintenance7FeaturesKHROut;
  PhysicalDeviceMaintenance8FeaturesKHR: vk.PhysicalDeviceMaintenance8FeaturesKHROut;
  PhysicalDeviceMaintenance9FeaturesKHR: vk.PhysicalDeviceMaintenance9FeaturesKHROut;
  PhysicalDeviceMaintenance11FeaturesKHR: vk.PhysicalDeviceMaintenance11FeaturesKHROut;
  PhysicalDeviceMaintenance10FeaturesKHR: vk.PhysicalDeviceMaintenance10FeaturesKHROut;
  PhysicalDeviceShaderDrawParametersFeatures: vk.PhysicalDeviceShaderDrawParametersFeaturesOut;
  PhysicalDeviceShaderDrawParameterFeatures: vk.PhysicalDeviceShaderDrawParametersFeaturesOut;
  PhysicalDeviceShaderFloat16Int8Features: vk.PhysicalDeviceShaderFloat16Int8FeaturesOut;
  PhysicalDeviceShaderFloat16Int8FeaturesKHR: vk.PhysicalDeviceShaderFloat16Int8FeaturesOut;
  PhysicalDeviceFloat16Int8FeaturesKHR: vk.PhysicalDeviceShaderFloat16Int8FeaturesOut;
  PhysicalDeviceHostQueryResetFeatures: vk.PhysicalDeviceHostQueryResetFeaturesOut;
  PhysicalDeviceHostQueryResetFeaturesEXT: vk.PhysicalDeviceHostQueryResetFeaturesOut;
  PhysicalDeviceElapsedTimerQueryFeaturesQCOM: vk.PhysicalDeviceElapsedTimerQueryFeaturesQCOMOut;
  PhysicalDeviceGlobalPriorityQueryFeatures: vk.PhysicalDeviceGlobalPriorityQueryFeaturesOut;
  PhysicalDeviceGlobalPriorityQueryFeaturesKHR: vk.PhysicalDeviceGlobalPriorityQueryFeaturesOut;
  PhysicalDeviceGlobalPriorityQueryFeaturesEXT: vk.PhysicalDeviceGlobalPriorityQueryFeaturesOut;
  PhysicalDeviceDeviceMemoryReportFeaturesEXT: vk.PhysicalDeviceDeviceMemoryReportFeaturesEXTOut;
  PhysicalDeviceDescriptorIndexingFeatures: vk.PhysicalDeviceDescriptorIndexingFeaturesOut;
  PhysicalDeviceDescriptorIndexingFeaturesEXT: vk.PhysicalDeviceDescriptorIndexingFeaturesOut;
  PhysicalDeviceTimelineSemaphoreFeatures: vk.PhysicalDeviceTimelineSemaphoreFeaturesOut;
  PhysicalDeviceTimelineSemaphoreFeaturesKHR: vk.PhysicalDeviceTimelineSemaphoreFeaturesOut;
  PhysicalDevice8BitStorageFeatures: vk.PhysicalDevice8BitStorageFeaturesOut;
  PhysicalDevice8BitStorageFeaturesKHR: vk.PhysicalDevice8BitStorageFeaturesOut;
  PhysicalDeviceConditionalRenderingFeaturesEXT: vk.PhysicalDeviceConditionalRenderingFeaturesEXTOut;
  PhysicalDeviceVulkanMemoryModelFeatures: vk.PhysicalDeviceVulkanMemoryModelFeaturesOut;
  PhysicalDeviceVulkanMemoryModelFeaturesKHR: vk.PhysicalDeviceVulkanMemoryModelFeaturesOut;
  PhysicalDeviceShaderAtomicInt64Features: vk.PhysicalDeviceShaderAtomicInt64FeaturesOut;
  PhysicalDeviceShaderAtomicInt64FeaturesKHR: vk.PhysicalDeviceShaderAtomicInt64FeaturesOut;
  PhysicalDeviceShaderAtomicFloatFeaturesEXT: vk.PhysicalDeviceShaderAtomicFloatFeaturesEXTOut;
  PhysicalDeviceShaderAtomicFloat2FeaturesEXT: vk.PhysicalDeviceShaderAtomicFloat2FeaturesEXTOut;
  PhysicalDeviceVertexAttributeDivisorFeatures: vk.PhysicalDeviceVertexAttributeDivisorFeaturesOut;
  PhysicalDeviceVertexAttributeDivisorFeaturesKHR: vk.PhysicalDeviceVertexAttributeDivisorFeaturesOut;
  PhysicalDeviceVertexAttributeDivisorFeaturesEXT: vk.PhysicalDeviceVertexAttributeDivisorFeaturesOut;
  PhysicalDeviceASTCDecodeFeaturesEXT: vk.PhysicalDeviceASTCDecodeFeaturesEXTOut;
  PhysicalDeviceTransformFeedbackFeaturesEXT: vk.PhysicalDeviceTransformFeedbackFeaturesEXTOut;
  PhysicalDeviceRepresentativeFragmentTestFeaturesNV: vk.PhysicalDeviceRepresentativeFragmentTestFeaturesNVOut;
  PhysicalDeviceExclusiveScissorFeaturesNV: vk.PhysicalDeviceExclusiveScissorFeaturesNVOut;
  PhysicalDeviceCornerSampledImageFeaturesNV: vk.PhysicalDeviceCornerSampledImageFeaturesNVOut;
  PhysicalDeviceComputeShaderDerivativesFeaturesKHR: vk.PhysicalDeviceComputeShaderDerivativesFeaturesKHROut;
  PhysicalDeviceComputeShaderDerivativesFeaturesNV: vk.PhysicalDeviceComputeShaderDerivativesFeaturesKHROut;
  PhysicalDeviceShaderImageFootprintFeaturesNV: vk.PhysicalDeviceShaderImageFootprintFeaturesNVOut;
  PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV: vk.PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNVOut;
  PhysicalDeviceCopyMemoryIndirectFeaturesKHR: vk.PhysicalDeviceCopyMemoryIndirectFeaturesKHROut;
  PhysicalDeviceCopyMemoryIndirectFeaturesNV: vk.PhysicalDeviceCopyMemoryIndirectFeaturesNVOut;
  PhysicalDeviceMemoryDecompressionFeaturesEXT: vk.PhysicalDeviceMemoryDecompressionFeaturesEXTOut;
  PhysicalDeviceMemoryDecompressionFeaturesNV: vk.PhysicalDeviceMemoryDecompressionFeaturesEXTOut;
  PhysicalDeviceShadingRateImageFeaturesNV: vk.PhysicalDeviceShadingRateImageFeaturesNVOut;
  PhysicalDeviceInvocationMaskFeaturesHUAWEI: vk.PhysicalDeviceInvocationMaskFeaturesHUAWEIOut;
  PhysicalDeviceMeshShaderFeaturesNV: vk.PhysicalDeviceMeshShaderFeaturesNVOut;
  PhysicalDeviceMeshShaderFeaturesEXT: vk.PhysicalDeviceMeshShaderFeaturesEXTOut;
  PhysicalDeviceAccelerationStructureFeaturesKHR: vk.PhysicalDeviceAccelerationStructureFeaturesKHROut;
  PhysicalDeviceRayTracingPipelineFeaturesKHR: vk.PhysicalDeviceRayTracingPipelineFeaturesKHROut;
  PhysicalDeviceRayQueryFeaturesKHR: vk.PhysicalDeviceRayQueryFeaturesKHROut;
  PhysicalDeviceRayTracingMaintenance1FeaturesKHR: vk.PhysicalDeviceRayTracingMaintenance1FeaturesKHROut;
  PhysicalDeviceFragmentDensityMapFeaturesEXT: vk.PhysicalDeviceFragmentDensityMapFeaturesEXTOut;
  PhysicalDeviceFragmentDensityMap2FeaturesEXT: vk.PhysicalDeviceFragmentDensityMap2FeaturesEXTOut;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT: vk.PhysicalDeviceFragmentDensityMapOffsetFeaturesEXTOut;
  PhysicalDeviceFragmentDensityMapOffsetFeaturesQCOM: vk.PhysicalDeviceFragmentDensityMapOffsetFeaturesEXTOut;
  PhysicalDeviceScalarBlockLayoutFeatures: vk.PhysicalDeviceScalarBlockLayoutFeaturesOut;
  PhysicalDeviceScalarBlockLayoutFeaturesEXT: vk.PhysicalDeviceScalarBlockLayoutFeaturesOut;
  PhysicalDeviceUniformBufferStandardLayoutFeatures: vk.PhysicalDeviceUniformBufferStandardLayoutFeaturesOut;
  PhysicalDeviceUniformBufferStandardLayoutFeaturesKHR: vk.PhysicalDeviceUniformBufferStandardLayoutFeaturesOut;
  PhysicalDeviceDepthClipEnableFeaturesEXT: vk.PhysicalDeviceDepthClipEnableFeaturesEXTOut;
  PhysicalDeviceMemoryPriorityFeaturesEXT: vk.PhysicalDeviceMemoryPriorityFeaturesEXTOut;
  PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT: vk.PhysicalDevicePageableDeviceLocalMemoryFeaturesEXTOut;
  PhysicalDeviceBufferDeviceAddressFeatures: vk.PhysicalDeviceBufferDeviceAddressFeaturesOut;
  PhysicalDeviceBufferDeviceAddressFeaturesKHR: vk.PhysicalDeviceBufferDeviceAddressFeaturesOut;
  PhysicalDeviceBufferDeviceAddressFeaturesEXT: vk.PhysicalDeviceBufferDeviceAddressFeaturesEXTOut;
  PhysicalDeviceBufferAddressFeaturesEXT: vk.PhysicalDeviceBufferDeviceAddressFeaturesEXTOut;
  PhysicalDeviceImagelessFramebufferFeatures: vk.PhysicalDeviceImagelessFramebufferFeaturesOut;
  PhysicalDeviceImagelessFramebufferFeaturesKHR: vk.PhysicalDeviceImagelessFramebufferFeaturesOut;
  PhysicalDeviceTextureCompressionASTCHDRFeatures: vk.PhysicalDeviceTextureCompressionASTCHDRFeaturesOut;
  PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT: vk.PhysicalDeviceTextureCompressionASTCHDRFeaturesOut;
  PhysicalDeviceCooperativeMatrixFeaturesNV: vk.PhysicalDeviceCooperativeMatrixFeaturesNVOut;
  PhysicalDeviceYcbcrImageArraysFeaturesEXT: vk.PhysicalDeviceYcbcrImageArraysFeaturesEXTOut;
  PhysicalDevicePresentBarrierFeaturesNV: vk.PhysicalDevicePresentBarrierFeaturesNVOut;
  PhysicalDevicePerformanceQueryFeaturesKHR: vk.PhysicalDevicePerformanceQueryFeaturesKHROut;
  PhysicalDeviceCoverageReductionModeFeaturesNV: vk.PhysicalDeviceCoverageReductionModeFeaturesNVOut;
  PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL: vk.PhysicalDeviceShaderIntegerFunctions2FeaturesINTELOut;
  PhysicalDeviceShaderClockFeaturesKHR: vk.PhysicalDeviceShaderClockFeaturesKHROut;
  PhysicalDeviceIndexTypeUint8Features: vk.PhysicalDeviceIndexTypeUint8FeaturesOut;
  PhysicalDeviceIndexTypeUint8FeaturesKHR: vk.PhysicalDeviceIndexTypeUint8FeaturesOut;
  PhysicalDeviceIndexTypeUint8FeaturesEXT: vk.PhysicalDeviceIndexTypeUint8FeaturesOut;
  PhysicalDeviceShaderSMBuiltinsFeaturesNV: vk.PhysicalDeviceShaderSMBuiltinsFeaturesNVOut;
  PhysicalDeviceFragmentShaderInterlockFeaturesEXT: vk.PhysicalDeviceFragmentShaderInterlockFeaturesEXTOut;
  PhysicalDeviceSeparateDepthStencilLayoutsFeatures: vk.PhysicalDeviceSeparateDepthStencilLayoutsFeaturesOut;
  PhysicalDeviceSeparateDepthStencilLayoutsFeaturesKHR: vk.PhysicalDeviceSeparateDepthStencilLayoutsFeaturesOut;
  PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT: vk.PhysicalDevicePrimitiveTopologyListRestartFeaturesEXTOut;
  PhysicalDevicePipelineExecutablePropertiesFeaturesKHR: vk.PhysicalDevicePipelineExecutablePropertiesFeaturesKHROut;
  PhysicalDeviceShaderDemoteToHelperInvocationFeatures: vk.PhysicalDeviceShaderDemoteToHelperInvocationFeaturesOut;
  PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT: vk.PhysicalDeviceShaderDemoteToHelperInvocationFeaturesOut;
  PhysicalDeviceTexelBufferAlignmentFeaturesEXT: vk.PhysicalDeviceTexelBufferAlignmentFeaturesEXTOut;
  PhysicalDeviceSubgroupSizeControlFeatures: vk.PhysicalDeviceSubgroupSizeControlFeaturesOut;
  PhysicalDeviceSubgroupSizeControlFeaturesEXT: vk.PhysicalDeviceSubgroupSizeControlFeaturesOut;
  PhysicalDeviceLineRasterizationFeatures: vk.PhysicalDeviceLineRasterizationFeaturesOut;
  PhysicalDeviceLineRasterizationFeaturesKHR: vk.PhysicalDeviceLineRasterizationFeaturesOut;
  PhysicalDeviceLineRasterizationFeaturesEXT: vk.PhysicalDeviceLineRasterizationFeaturesOut;
  PhysicalDevicePipelineCreationCacheControlFeatures: vk.PhysicalDevicePipelineCreationCacheControlFeaturesOut;
  PhysicalDevicePipelineCreationCacheControlFeaturesEXT: vk.PhysicalDevicePipelineCreationCacheControlFeaturesOut;
  PhysicalDeviceVulkan11Features: vk.PhysicalDeviceVulkan11FeaturesOut;
  PhysicalDeviceVulkan12Features: vk.PhysicalDeviceVulkan12FeaturesOut;
  PhysicalDeviceVulkan13Features: vk.PhysicalDeviceVulkan13FeaturesOut;
  PhysicalDeviceVulkan14Features: vk.PhysicalDeviceVulkan14FeaturesOut;
  PhysicalDeviceCoherentMemoryFeaturesAMD: vk.PhysicalDeviceCoherentMemoryFeaturesAMDOut;
  PhysicalDeviceGpaFeaturesAMD: vk.PhysicalDeviceGpaFeaturesAMDOut;
  PhysicalDeviceCustomBorderColorFeaturesEXT: vk.PhysicalDeviceCustomBorderColorFeaturesEXTOut;
  PhysicalDeviceBorderColorSwizzleFeaturesEXT: vk.PhysicalDeviceBorderColorSwizzleFeaturesEXTOut;
  PhysicalDeviceExtendedDynamicStateFeaturesEXT: vk.PhysicalDeviceExtendedDynamicStateFeaturesEXTOut;
  PhysicalDeviceExtendedDynamicState2FeaturesEXT: vk.PhysicalDeviceExtendedDynamicState2FeaturesEXTOut;
  PhysicalDeviceExtendedDynamicState3FeaturesEXT: vk.PhysicalDeviceExtendedDynamicState3FeaturesEXTOut;
  PhysicalDeviceExtendedFlagsFeaturesKHR: vk.PhysicalDeviceExtendedFlagsFeaturesKHROut;
  PhysicalDevicePartitionedAccelerationStructureFeaturesNV: vk.PhysicalDevicePartitionedAccelerationStructureFeaturesNVOut;
  PhysicalDeviceDiagnosticsConfigFeaturesNV: vk.PhysicalDeviceDiagnosticsConfigFeaturesNVOut;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures: vk.PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesOut;
  PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR: vk.PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesOut;
  PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR: vk.PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHROut;
  PhysicalDeviceRobustness2FeaturesKHR: vk.PhysicalDeviceRobustness2FeaturesKHROut;
  PhysicalDeviceRobustness2FeaturesEXT: vk.PhysicalDeviceRobustness2FeaturesKHROut;
  PhysicalDeviceImageRobustnessFeatures: vk.PhysicalDeviceImageRobustnessFeaturesOut;
  PhysicalDeviceImageRobustnessFeaturesEXT: vk.PhysicalDeviceImageRobustnessFeaturesOut;
  PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR: vk.PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHROut;
  PhysicalDevicePortabilitySubsetFeaturesKHR: vk.PhysicalDevicePortabilitySubsetFeaturesKHROut;
  PhysicalDevice4444FormatsFeaturesEXT: vk.PhysicalDevice4444FormatsFeaturesEXTOut;
  PhysicalDeviceSubpassShadingFeaturesHUAWEI: vk.PhysicalDeviceSubpassShadingFeaturesHUAWEIOut;
  PhysicalDeviceClusterCullingShaderFeaturesHUAWEI: vk.PhysicalDeviceClusterCullingShaderFeaturesHUAWEIOut;
  PhysicalDeviceShaderImageAtomicInt64FeaturesEXT: vk.PhysicalDeviceShaderImageAtomicInt64FeaturesEXTOut;
  PhysicalDeviceFragmentShadingRateFeaturesKHR: vk.PhysicalDeviceFragmentShadingRateFeaturesKHROut;
  PhysicalDeviceShaderTerminateInvocationFeatures: vk.PhysicalDeviceShaderTerminateInvocationFeaturesOut;
  PhysicalDeviceShaderTerminateInvocationFeaturesKHR: vk.PhysicalDeviceShaderTerminateInvocationFeaturesOut;
  PhysicalDeviceFragmentShadingRateEnumsFeaturesNV: vk.PhysicalDeviceFragmentShadingRateEnumsFeaturesNVOut;
  PhysicalDeviceImage2DViewOf3DFeaturesEXT: vk.PhysicalDeviceImage2DViewOf3DFeaturesEXTOut;
  PhysicalDeviceImageSlicedViewOf3DFeaturesEXT: vk.PhysicalDeviceImageSlicedViewOf3DFeaturesEXTOut;
  PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT: vk.PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXTOut;
  PhysicalDeviceLegacyVertexAttributesFeaturesEXT: vk.PhysicalDeviceLegacyVertexAttributesFeaturesEXTOut;
  PhysicalDeviceMutableDescriptorTypeFeaturesEXT: vk.PhysicalDeviceMutableDescriptorTypeFeaturesEXTOut;
  PhysicalDeviceMutableDescriptorTypeFeaturesVALVE: vk.PhysicalDeviceMutableDescriptorTypeFeaturesEXTOut;
  PhysicalDeviceDepthClipControlFeaturesEXT: vk.PhysicalDeviceDepthClipControlFeaturesEXTOut;
  PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT: vk.PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXTOut;
  PhysicalDeviceCustomResolveFeaturesEXT: vk.PhysicalDeviceCustomResolveFeaturesEXTOut;
  PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT: vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesEXTOut;
  PhysicalDeviceDepthClampControlFeaturesEXT: vk.PhysicalDeviceDepthClampControlFeaturesEXTOut;
  PhysicalDeviceVertexInputDynamicStateFeaturesEXT: vk.PhysicalDeviceVertexInputDynamicStateFeaturesEXTOut;
  PhysicalDeviceExternalMemoryRDMAFeaturesNV: vk.PhysicalDeviceExternalMemoryRDMAFeaturesNVOut;
  PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR: vk.PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHROut;
  PhysicalDeviceColorWriteEnableFeaturesEXT: vk.PhysicalDeviceColorWriteEnableFeaturesEXTOut;
  PhysicalDeviceSynchronization2Features: vk.PhysicalDeviceSynchronization2FeaturesOut;
  PhysicalDeviceSynchronization2FeaturesKHR: vk.PhysicalDeviceSynchronization2FeaturesOut;
  PhysicalDeviceUnifiedImageLayoutsFeaturesKHR: vk.PhysicalDeviceUnifiedImageLayoutsFeaturesKHROut;
  PhysicalDeviceHostImageCopyFeatures: vk.PhysicalDeviceHostImageCopyFeaturesOut;
  PhysicalDeviceHostImageCopyFeaturesEXT: vk.PhysicalDeviceHostImageCopyFeaturesOut;
  PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT: vk.PhysicalDevicePrimitivesGeneratedQueryFeaturesEXTOut;
  PhysicalDeviceLegacyDitheringFeaturesEXT: vk.PhysicalDeviceLegacyDitheringFeaturesEXTOut;
  PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT: vk.PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXTOut;
  PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT: vk.PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXTOut;
  PhysicalDevicePipelineProtectedAccessFeatures: vk.PhysicalDevicePipelineProtectedAccessFeaturesOut;
  PhysicalDevicePipelineProtectedAccessFeaturesEXT: vk.PhysicalDevicePipelineProtectedAccessFeaturesOut;
  PhysicalDeviceVideoMaintenance1FeaturesKHR: vk.PhysicalDeviceVideoMaintenance1FeaturesKHROut;
  PhysicalDeviceVideoMaintenance2FeaturesKHR: vk.PhysicalDeviceVideoMaintenance2FeaturesKHROut;
  PhysicalDeviceVideoDecodeVP9FeaturesKHR: vk.PhysicalDeviceVideoDecodeVP9FeaturesKHROut;
  PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR: vk.PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHROut;
  PhysicalDeviceVideoEncodeFeedback2FeaturesKHR: vk.PhysicalDeviceVideoEncodeFeedback2FeaturesKHROut;
  PhysicalDeviceVideoEncodeAV1FeaturesKHR: vk.PhysicalDeviceVideoEncodeAV1FeaturesKHROut;
  PhysicalDeviceInheritedViewportScissorFeaturesNV: vk.PhysicalDeviceInheritedViewportScissorFeaturesNVOut;
  PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT: vk.PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXTOut;
  PhysicalDeviceProvokingVertexFeaturesEXT: vk.PhysicalDeviceProvokingVertexFeaturesEXTOut;
  PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR: vk.PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHROut;
  PhysicalDeviceDescriptorBufferFeaturesEXT: vk.PhysicalDeviceDescriptorBufferFeaturesEXTOut;
  PhysicalDeviceShaderIntegerDotProductFeatures: vk.PhysicalDeviceShaderIntegerDotProductFeaturesOut;
  PhysicalDeviceShaderIntegerDotProductFeaturesKHR: vk.PhysicalDeviceShaderIntegerDotProductFeaturesOut;
  PhysicalDeviceFragmentShaderBarycentricFeaturesKHR: vk.PhysicalDeviceFragmentShaderBarycentricFeaturesKHROut;
  PhysicalDeviceFragmentShaderBarycentricFeaturesNV: vk.PhysicalDeviceFragmentShaderBarycentricFeaturesKHROut;
  PhysicalDeviceShaderFmaFeaturesKHR: vk.PhysicalDeviceShaderFmaFeaturesKHROut;
  PhysicalDeviceRayTracingMotionBlurFeaturesNV: vk.PhysicalDeviceRayTracingMotionBlurFeaturesNVOut;
  PhysicalDeviceRayTracingValidationFeaturesNV: vk.PhysicalDeviceRayTracingValidationFeaturesNVOut;
  PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV: vk.PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNVOut;
  PhysicalDeviceRGBA10X6FormatsFeaturesEXT: vk.PhysicalDeviceRGBA10X6FormatsFeaturesEXTOut;
  PhysicalDeviceDynamicRenderingFeatures: vk.PhysicalDeviceDynamicRenderingFeaturesOut;
  PhysicalDeviceDynamicRenderingFeaturesKHR: vk.PhysicalDeviceDynamicRenderingFeaturesOut;
  PhysicalDeviceImageViewMinLodFeaturesEXT: vk.PhysicalDeviceImageViewMinLodFeaturesEXTOut;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT: vk.PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXTOut;
  PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesARM: vk.PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXTOut;
  PhysicalDeviceLinearColorAttachmentFeaturesNV: vk.PhysicalDeviceLinearColorAttachmentFeaturesNVOut;
  PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT: vk.PhysicalDeviceGraphicsPipelineLibraryFeaturesEXTOut;
  PhysicalDevicePipelineBinaryFeaturesKHR: vk.PhysicalDevicePipelineBinaryFeaturesKHROut;
  PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM: vk.PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARMOut;
  PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE: vk.PhysicalDeviceDescriptorSetHostMappingFeaturesVALVEOut;
  PhysicalDeviceNestedCommandBufferFeaturesEXT: vk.PhysicalDeviceNestedCommandBufferFeaturesEXTOut;
  PhysicalDeviceShaderModuleIdentifierFeaturesEXT: vk.PhysicalDeviceShaderModuleIdentifierFeaturesEXTOut;
  PhysicalDeviceImageCompressionControlFeaturesEXT: vk.PhysicalDeviceImageCompressionControlFeaturesEXTOut;
  PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT: vk.PhysicalDeviceImageCompressionControlSwapchainFeaturesEXTOut;
  PhysicalDeviceSubpassMergeFeedbackFeaturesEXT: vk.PhysicalDeviceSubpassMergeFeedbackFeaturesEXTOut;
  PhysicalDeviceOpacityMicromapFeaturesKHR: vk.PhysicalDeviceOpacityMicromapFeaturesKHROut;
  PhysicalDeviceOpacityMicromapFeaturesEXT: vk.PhysicalDeviceOpacityMicromapFeaturesEXTOut;
  PhysicalDeviceDisplacementMicromapFeaturesNV: vk.PhysicalDeviceDisplacementMicromapFeaturesNVOut;
  PhysicalDevicePipelinePropertiesFeaturesEXT: vk.PhysicalDevicePipelinePropertiesFeaturesEXTOut;
  PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD: vk.PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMDOut;
  PhysicalDeviceNonSeamlessCubeMapFeaturesEXT: vk.PhysicalDeviceNonSeamlessCubeMapFeaturesEXTOut;
  PhysicalDevicePipelineRobustnessFeatures: vk.PhysicalDevicePipelineRobustnessFeaturesOut;
  PhysicalDevicePipelineRobustnessFeaturesEXT: vk.PhysicalDevicePipelineRobustnessFeaturesOut;
  PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM: vk.PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOMOut;
  PhysicalDeviceImageProcessingFeaturesQCOM: vk.PhysicalDeviceImageProcessingFeaturesQCOMOut;
  PhysicalDeviceTilePropertiesFeaturesQCOM: vk.PhysicalDeviceTilePropertiesFeaturesQCOMOut;
  PhysicalDeviceAmigoProfilingFeaturesSEC: vk.PhysicalDeviceAmigoProfilingFeaturesSECOut;
  PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT: vk.PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXTOut;
  PhysicalDeviceAddressBindingReportFeaturesEXT: vk.PhysicalDeviceAddressBindingReportFeaturesEXTOut;
  PhysicalDeviceOpticalFlowFeaturesNV: vk.PhysicalDeviceOpticalFlowFeaturesNVOut;
  PhysicalDeviceFaultFeaturesEXT: vk.PhysicalDeviceFaultFeaturesEXTOut;
  PhysicalDeviceFaultFeaturesKHR: vk.PhysicalDeviceFaultFeaturesKHROut;
  PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR: vk.PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHROut;
  PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT: vk.PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHROut;
  PhysicalDeviceShaderCoreBuiltinsFeaturesARM: vk.PhysicalDeviceShaderCoreBuiltinsFeaturesARMOut;
  PhysicalDeviceFrameBoundaryFeaturesEXT: vk.PhysicalDeviceFrameBoundaryFeaturesEXTOut;
  PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT: vk.PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXTOut;
  PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR: vk.PhysicalDeviceInternallySynchronizedQueuesFeaturesKHROut;
  PhysicalDeviceSwapchainMaintenance1FeaturesKHR: vk.PhysicalDeviceSwapchainMaintenance1FeaturesKHROut;
  PhysicalDeviceSwapchainMaintenance1FeaturesEXT: vk.PhysicalDeviceSwapchainMaintenance1FeaturesKHROut;
  PhysicalDeviceDepthBiasControlFeaturesEXT: vk.PhysicalDeviceDepthBiasControlFeaturesEXTOut;
  PhysicalDeviceRayTracingInvocationReorderFeaturesEXT: vk.PhysicalDeviceRayTracingInvocationReorderFeaturesEXTOut;
  PhysicalDeviceRayTracingInvocationReorderFeaturesNV: vk.PhysicalDeviceRayTracingInvocationReorderFeaturesNVOut;
  PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV: vk.PhysicalDeviceExtendedSparseAddressSpaceFeaturesNVOut;
  PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM: vk.PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOMOut;
  PhysicalDeviceRayTracingPositionFetchFeaturesKHR: vk.PhysicalDeviceRayTracingPositionFetchFeaturesKHROut;
  PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM: vk.PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOMOut;
  PhysicalDeviceShaderObjectFeaturesEXT: vk.PhysicalDeviceShaderObjectFeaturesEXTOut;
  PhysicalDeviceShaderTileImageFeaturesEXT: vk.PhysicalDeviceShaderTileImageFeaturesEXTOut;
  PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX: vk.PhysicalDeviceExternalMemoryScreenBufferFeaturesQNXOut;
  PhysicalDeviceCooperativeMatrixFeaturesKHR: vk.PhysicalDeviceCooperativeMatrixFeaturesKHROut;
  PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM: vk.PhysicalDeviceCooperativeMatrixConversionFeaturesQCOMOut;
  PhysicalDeviceShaderEnqueueFeaturesAMDX: vk.PhysicalDeviceShaderEnqueueFeaturesAMDXOut;
  PhysicalDeviceAntiLagFeaturesAMD: vk.PhysicalDeviceAntiLagFeaturesAMDOut;
  PhysicalDeviceTileMemoryHeapFeaturesQCOM: vk.PhysicalDeviceTileMemoryHeapFeaturesQCOMOut;
  PhysicalDeviceCubicClampFeaturesQCOM: vk.PhysicalDeviceCubicClampFeaturesQCOMOut;
  PhysicalDeviceYcbcrDegammaFeaturesQCOM: vk.PhysicalDeviceYcbcrDegammaFeaturesQCOMOut;
  PhysicalDeviceCubicWeightsFeaturesQCOM: vk.PhysicalDeviceCubicWeightsFeaturesQCOMOut;
  PhysicalDeviceImageProcessing2FeaturesQCOM: vk.PhysicalDeviceImageProcessing2FeaturesQCOMOut;
  PhysicalDeviceImageProcessing3FeaturesQCOM: vk.PhysicalDeviceImageProcessing3FeaturesQCOMOut;
  PhysicalDeviceDescriptorPoolOverallocationFeaturesNV: vk.PhysicalDeviceDescriptorPoolOverallocationFeaturesNVOut;
  PhysicalDevicePerStageDescriptorSetFeaturesNV: vk.PhysicalDevicePerStageDescriptorSetFeaturesNVOut;
  PhysicalDeviceExternalFormatResolveFeaturesANDROID: vk.PhysicalDeviceExternalFormatResolveFeaturesANDROIDOut;
  PhysicalDeviceCudaKernelLaunchFeaturesNV: vk.PhysicalDeviceCudaKernelLaunchFeaturesNVOut;
  PhysicalDeviceSchedulingControlsFeaturesARM: vk.PhysicalDeviceSchedulingControlsFeaturesARMOut;
  PhysicalDeviceRelaxedLineRasterizationFeaturesIMG: vk.PhysicalDeviceRelaxedLineRasterizationFeaturesIMGOut;
  PhysicalDeviceRenderPassStripedFeaturesARM: vk.PhysicalDeviceRenderPassStripedFeaturesARMOut;
  PhysicalDevicePipelineOpacityMicromapFeaturesARM: vk.PhysicalDevicePipelineOpacityMicromapFeaturesARMOut;
  PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR: vk.PhysicalDeviceShaderMaximalReconvergenceFeaturesKHROut;
  PhysicalDeviceShaderSubgroupRotateFeatures: vk.PhysicalDeviceShaderSubgroupRotateFeaturesOut;
  PhysicalDeviceShaderSubgroupRotateFeaturesKHR: vk.PhysicalDeviceShaderSubgroupRotateFeaturesOut;
  PhysicalDeviceShaderExpectAssumeFeatures: vk.PhysicalDeviceShaderExpectAssumeFeaturesOut;
  PhysicalDeviceShaderExpectAssumeFeaturesKHR: vk.PhysicalDeviceShaderExpectAssumeFeaturesOut;
  PhysicalDeviceShaderFloatControls2Features: vk.PhysicalDeviceShaderFloatControls2FeaturesOut;
  PhysicalDeviceShaderFloatControls2FeaturesKHR: vk.PhysicalDeviceShaderFloatControls2FeaturesOut;
  PhysicalDeviceDynamicRenderingLocalReadFeatures: vk.PhysicalDeviceDynamicRenderingLocalReadFeaturesOut;
  PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR: vk.PhysicalDeviceDynamicRenderingLocalReadFeaturesOut;
  PhysicalDeviceShaderQuadControlFeaturesKHR: vk.PhysicalDeviceShaderQuadControlFeaturesKHROut;
  PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV: vk.PhysicalDeviceShaderAtomicFloat16VectorFeaturesNVOut;
  PhysicalDeviceMapMemoryPlacedFeaturesEXT: vk.PhysicalDeviceMapMemoryPlacedFeaturesEXTOut;
  PhysicalDeviceShaderBfloat16FeaturesKHR: vk.PhysicalDeviceShaderBfloat16FeaturesKHROut;
  PhysicalDeviceRawAccessChainsFeaturesNV: vk.PhysicalDeviceRawAccessChainsFeaturesNVOut;
  PhysicalDeviceCommandBufferInheritanceFeaturesNV: vk.PhysicalDeviceCommandBufferInheritanceFeaturesNVOut;
  PhysicalDeviceImageAlignmentControlFeaturesMESA: vk.PhysicalDeviceImageAlignmentControlFeaturesMESAOut;
  PhysicalDeviceShaderReplicatedCompositesFeaturesEXT: vk.PhysicalDeviceShaderReplicatedCompositesFeaturesEXTOut;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR: vk.PhysicalDevicePresentModeFifoLatestReadyFeaturesKHROut;
  PhysicalDevicePresentModeFifoLatestReadyFeaturesEXT: vk.PhysicalDevicePresentModeFifoLatestReadyFeaturesKHROut;
  PhysicalDeviceCooperativeMatrix2FeaturesNV: vk.PhysicalDeviceCooperativeMatrix2FeaturesNVOut;
  PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV: vk.PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNVOut;
  PhysicalDeviceHdrVividFeaturesHUAWEI: vk.PhysicalDeviceHdrVividFeaturesHUAWEIOut;
  PhysicalDeviceVertexAttributeRobustnessFeaturesEXT: vk.PhysicalDeviceVertexAttributeRobustnessFeaturesEXTOut;
  PhysicalDeviceDenseGeometryFormatFeaturesAMDX: vk.PhysicalDeviceDenseGeometryFormatFeaturesAMDXOut;
  PhysicalDeviceDepthClampZeroOneFeaturesKHR: vk.PhysicalDeviceDepthClampZeroOneFeaturesKHROut;
  PhysicalDeviceDepthClampZeroOneFeaturesEXT: vk.PhysicalDeviceDepthClampZeroOneFeaturesKHROut;
  PhysicalDeviceCooperativeVectorFeaturesNV: vk.PhysicalDeviceCooperativeVectorFeaturesNVOut;
  PhysicalDeviceTileShadingFeaturesQCOM: vk.PhysicalDeviceTileShadingFeaturesQCOMOut;
  PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE: vk.PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVEOut;
  PhysicalDevicePresentMeteringFeaturesNV: vk.PhysicalDevicePresentMeteringFeaturesNVOut;
  PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT: vk.PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXTOut;
  PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE: vk.PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVEOut;
  PhysicalDevicePrimitiveRestartIndexFeaturesEXT: vk.PhysicalDevicePrimitiveRestartIndexFeaturesEXTOut;
  PhysicalDeviceFormatPackFeaturesARM: vk.PhysicalDeviceFormatPackFeaturesARMOut;
  PhysicalDeviceThrottleHintFeaturesSEC: vk.PhysicalDeviceThrottleHintFeaturesSECOut;
  PhysicalDeviceTensorFeaturesARM: vk.PhysicalDeviceTensorFeaturesARMOut;
  PhysicalDeviceDescriptorBufferTensorFeaturesARM: vk.PhysicalDeviceDescriptorBufferTensorFeaturesARMOut;
  PhysicalDeviceShaderFloat8FeaturesEXT: vk.PhysicalDeviceShaderFloat8FeaturesEXTOut;
  PhysicalDeviceDataGraphFeaturesARM: vk.PhysicalDeviceDataGraphFeaturesARMOut;
  PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC: vk.PhysicalDevicePipelineCacheIncrementalModeFeaturesSECOut;
  PhysicalDeviceDataGraphModelFeaturesQCOM: vk.PhysicalDeviceDataGraphModelFeaturesQCOMOut;
  PhysicalDeviceShaderUntypedPointersFeaturesKHR: vk.PhysicalDeviceShaderUntypedPointersFeaturesKHROut;
  PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE: vk.PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVEOut;
  PhysicalDeviceShader64BitIndexingFeaturesEXT: vk.PhysicalDeviceShader64BitIndexingFeaturesEXTOut;
  PhysicalDeviceQueuePerfHintFeaturesQCOM: vk.PhysicalDeviceQueuePerfHintFeaturesQCOMOut;
  PhysicalDevicePerformanceCountersByRegionFeaturesARM: vk.PhysicalDevicePerformanceCountersByRegionFeaturesARMOut;
  PhysicalDeviceComputeOccupancyPriorityFeaturesNV: vk.PhysicalDeviceComputeOccupancyPriorityFeaturesNVOut;
  PhysicalDeviceShaderLongVectorFeaturesEXT: vk.PhysicalDeviceShaderLongVectorFeaturesEXTOut;
  PhysicalDeviceTextureCompressionASTC3DFeaturesEXT: vk.PhysicalDeviceTextureCompressionASTC3DFeaturesEXTOut;
  PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT: vk.PhysicalDeviceShaderSubgroupPartitionedFeaturesEXTOut;
  PhysicalDeviceShaderSplitBarrierFeaturesEXT: vk.PhysicalDeviceShaderSplitBarrierFeaturesEXTOut;
  PhysicalDeviceDescriptorHeapFeaturesEXT: vk.PhysicalDeviceDescriptorHeapFeaturesEXTOut;
  PhysicalDeviceShaderInstrumentationFeaturesARM: vk.PhysicalDeviceShaderInstrumentationFeaturesARMOut;
  PhysicalDeviceDeviceAddressCommandsFeaturesKHR: vk.PhysicalDeviceDeviceAddressCommandsFeaturesKHROut;
  PhysicalDeviceShaderConstantDataFeaturesKHR: vk.PhysicalDeviceShaderConstantDataFeaturesKHROut;
  PhysicalDeviceShaderAbortFeaturesKHR: vk.PhysicalDeviceShaderAbortFeaturesKHROut;
  PhysicalDeviceDataGraphOpticalFlowFeaturesARM: vk.PhysicalDeviceDataGraphOpticalFlowFeaturesARMOut;
  PhysicalDeviceImageTilingControlFeaturesEXT: vk.PhysicalDeviceImageTilingControlFeaturesEXTOut;
  PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT: vk.PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXTOut;
  PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT: vk.PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXTOut;
  PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE: vk.PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVEOut;
  PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI: vk.PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEIOut;
}
export type PhysicalDeviceFeatures2KHR = PhysicalDeviceFeatures2;
export type PhysicalDeviceFeatures2KHROut = PhysicalDeviceFeatures2Out;
export type PhysicalDeviceFeatures2KHRNext = PhysicalDeviceFeatures2Next;
export type PhysicalDeviceFeatures2KHRChain = PhysicalDeviceFeatures2Chain;

/**
 * `VkPhysicalDeviceProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProperties2.html
 */
export interface PhysicalDeviceProperties2 {
  properties: vk.PhysicalDeviceProperties;
}
/** The structs that can be read along with `PhysicalDeviceProperties2`. */
export interface PhysicalDeviceProperties2Chain {
  PhysicalDevicePushConstantBankPropertiesNV: vk.PhysicalDevicePushConstantBankPropertiesNV;
  PhysicalDeviceDeviceGeneratedCommandsPropertiesNV: vk.PhysicalDeviceDeviceGeneratedCommandsPropertiesNV;
  PhysicalDeviceClusterAccelerationStructurePropertiesNV: vk.PhysicalDeviceClusterAccelerationStructurePropertiesNV;
  PhysicalDeviceMultiDrawPropertiesEXT: vk.PhysicalDeviceMultiDrawPropertiesEXT;
  PhysicalDevicePushDescriptorProperties: vk.PhysicalDevicePushDescriptorProperties;
  PhysicalDevicePushDescriptorPropertiesKHR: vk.PhysicalDevicePushDescriptorProperties;
  PhysicalDeviceDriverProperties: vk.PhysicalDeviceDriverProperties;
  PhysicalDeviceDriverPropertiesKHR: vk.PhysicalDeviceDriverProperties;
  PhysicalDeviceIDProperties: vk.PhysicalDeviceIDProperties;
  PhysicalDeviceIDPropertiesKHR: vk.PhysicalDeviceIDProperties;
  PhysicalDeviceMultiviewProperties: vk.PhysicalDeviceMultiviewProperties;
  PhysicalDeviceMultiviewPropertiesKHR: vk.PhysicalDeviceMultiviewProperties;
  PhysicalDeviceDiscardRectanglePropertiesEXT: vk.PhysicalDeviceDiscardRectanglePropertiesEXT;
  PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX: vk.PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX;
  PhysicalDeviceSubgroupProperties: vk.PhysicalDeviceSubgroupProperties;
  PhysicalDevicePointClippingProperties: vk.PhysicalDevicePointClippingProperties;
  PhysicalDevicePointClippingPropertiesKHR: vk.PhysicalDevicePointClippingProperties;
  PhysicalDeviceProtectedMemoryProperties: vk.PhysicalDeviceProtectedMemoryProperties;
  PhysicalDeviceSamplerFilterMinmaxProperties: vk.PhysicalDeviceSamplerFilterMinmaxProperties;
  PhysicalDeviceSamplerFilterMinmaxPropertiesEXT: vk.PhysicalDeviceSamplerFilterMinmaxProperties;
  PhysicalDeviceSampleLocationsPropertiesEXT: vk.PhysicalDeviceSampleLocationsPropertiesEXT;
  PhysicalDeviceBlendOperationAdvancedPropertiesEXT: vk.PhysicalDeviceBlendOperationAdvancedPropertiesEXT;
  PhysicalDeviceInlineUniformBlockProperties: vk.PhysicalDeviceInlineUniformBlockProperties;
  PhysicalDeviceInlineUniformBlockPropertiesEXT: vk.PhysicalDeviceInlineUniformBlockProperties;
  PhysicalDeviceMaintenance3Properties: vk.PhysicalDeviceMaintenance3Properties;
  PhysicalDeviceMaintenance3PropertiesKHR: vk.PhysicalDeviceMaintenance3Properties;
  PhysicalDeviceMaintenance4Properties: vk.PhysicalDeviceMaintenance4Properties;
  PhysicalDeviceMaintenance4PropertiesKHR: vk.PhysicalDeviceMaintenance4Properties;
  PhysicalDeviceMaintenance5Properties: vk.PhysicalDeviceMaintenance5Properties;
  PhysicalDeviceMaintenance5PropertiesKHR: vk.PhysicalDeviceMaintenance5Properties;
  PhysicalDeviceMaintenance6Properties: vk.PhysicalDeviceMaintenance6Properties;
  PhysicalDeviceMaintenance6PropertiesKHR: vk.PhysicalDeviceMaintenance6Properties;
  PhysicalDeviceMaintenance7PropertiesKHR: vk.PhysicalDeviceMaintenance7PropertiesKHR;
  PhysicalDeviceLayeredApiPropertiesListKHR: vk.PhysicalDeviceLayeredApiPropertiesListKHR;
  PhysicalDeviceMaintenance9PropertiesKHR: vk.PhysicalDeviceMaintenance9PropertiesKHR;
  PhysicalDeviceMaintenance10PropertiesKHR: vk.PhysicalDeviceMaintenance10PropertiesKHR;
  PhysicalDeviceFloatControlsProperties: vk.PhysicalDeviceFloatControlsProperties;
  PhysicalDeviceFloatControlsPropertiesKHR: vk.PhysicalDeviceFloatControlsProperties;
  PhysicalDeviceExternalMemoryHostPropertiesEXT: vk.PhysicalDeviceExternalMemoryHostPropertiesEXT;
  PhysicalDeviceConservativeRasterizationPropertiesEXT: vk.PhysicalDeviceConservativeRasterizationPropertiesEXT;
  PhysicalDeviceShaderCorePropertiesAMD: vk.PhysicalDeviceShaderCorePropertiesAMD;
  PhysicalDeviceShaderCoreProperties2AMD: vk.PhysicalDeviceShaderCoreProperties2AMD;
  PhysicalDeviceDescriptorIndexingProperties: vk.PhysicalDeviceDescriptorIndexingProperties;
  PhysicalDeviceDescriptorIndexingPropertiesEXT: vk.PhysicalDeviceDescriptorIndexingProperties;
  PhysicalDeviceTimelineSemaphoreProperties: vk.PhysicalDeviceTimelineSemaphoreProperties;
  PhysicalDeviceTimelineSemaphorePropertiesKHR: vk.PhysicalDeviceTimelineSemaphoreProperties;
  PhysicalDeviceVertexAttributeDivisorPropertiesEXT: vk.PhysicalDeviceVertexAttributeDivisorPropertiesEXT;
  PhysicalDeviceVertexAttributeDivisorProperties: vk.PhysicalDeviceVertexAttributeDivisorProperties;
  PhysicalDeviceVertexAttributeDivisorPropertiesKHR: vk.PhysicalDeviceVertexAttributeDivisorProperties;
  PhysicalDevicePCIBusInfoPropertiesEXT: vk.PhysicalDevicePCIBusInfoPropertiesEXT;
  PhysicalDeviceDepthStencilResolveProperties: vk.PhysicalDeviceDepthStencilResolveProperties;
  PhysicalDeviceDepthStencilResolvePropertiesKHR: vk.PhysicalDeviceDepthStencilResolveProperties;
  PhysicalDeviceTransformFeedbackPropertiesEXT: vk.PhysicalDeviceTransformFeedbackPropertiesEXT;
  PhysicalDeviceComputeShaderDerivativesPropertiesKHR: vk.PhysicalDeviceComputeShaderDerivativesPropertiesKHR;
  PhysicalDeviceCopyMemoryIndirectPropertiesKHR: vk.PhysicalDeviceCopyMemoryIndirectPropertiesKHR;
  PhysicalDeviceCopyMemoryIndirectPropertiesNV: vk.PhysicalDeviceCopyMemoryIndirectPropertiesKHR;
  PhysicalDeviceMemoryDecompressionPropertiesEXT: vk.PhysicalDeviceMemoryDecompressionPropertiesEXT;
  PhysicalDeviceMemoryDecompressionPropertiesNV: vk.PhysicalDeviceMemoryDecompressionPropertiesEXT;
  PhysicalDeviceShadingRateImagePropertiesNV: vk.PhysicalDeviceShadingRateImagePropertiesNV;
  PhysicalDeviceMeshShaderPropertiesNV: vk.PhysicalDeviceMeshShaderPropertiesNV;
  PhysicalDeviceMeshShaderPropertiesEXT: vk.PhysicalDeviceMeshShaderPropertiesEXT;
  PhysicalDeviceAccelerationStructurePropertiesKHR: vk.PhysicalDeviceAccelerationStructurePropertiesKHR;
  PhysicalDeviceRayTracingPipelinePropertiesKHR: vk.PhysicalDeviceRayTracingPipelinePropertiesKHR;
  PhysicalDeviceRayTracingPropertiesNV: vk.PhysicalDeviceRayTracingPropertiesNV;
  PhysicalDeviceFragmentDensityMapPropertiesEXT: vk.PhysicalDeviceFragmentDensityMapPropertiesEXT;
  PhysicalDeviceFragmentDensityMap2PropertiesEXT: vk.PhysicalDeviceFragmentDensityMap2PropertiesEXT;
  PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT: vk.PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT;
  PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM: vk.PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT;
  PhysicalDeviceCooperativeMatrixPropertiesNV: vk.PhysicalDeviceCooperativeMatrixPropertiesNV;
  PhysicalDevicePerformanceQueryPropertiesKHR: vk.PhysicalDevicePerformanceQueryPropertiesKHR;
  PhysicalDeviceShaderSMBuiltinsPropertiesNV: vk.PhysicalDeviceShaderSMBuiltinsPropertiesNV;
  PhysicalDeviceTexelBufferAlignmentProperties: vk.PhysicalDeviceTexelBufferAlignmentProperties;
  PhysicalDeviceTexelBufferAlignmentPropertiesEXT: vk.PhysicalDeviceTexelBufferAlignmentProperties;
  PhysicalDeviceSubgroupSizeControlProperties: vk.PhysicalDeviceSubgroupSizeControlProperties;
  PhysicalDeviceSubgroupSizeControlPropertiesEXT: vk.PhysicalDeviceSubgroupSizeControlProperties;
  PhysicalDeviceSubpassShadingPropertiesHUAWEI: vk.PhysicalDeviceSubpassShadingPropertiesHUAWEI;
  PhysicalDeviceClusterCullingShaderPropertiesHUAWEI: vk.PhysicalDeviceClusterCullingShaderPropertiesHUAWEI;
  PhysicalDeviceLineRasterizationProperties: vk.PhysicalDeviceLineRasterizationProperties;
  PhysicalDeviceLineRasterizationPropertiesKHR: vk.PhysicalDeviceLineRasterizationProperties;
  PhysicalDeviceLineRasterizationPropertiesEXT: vk.PhysicalDeviceLineRasterizationProperties;
  PhysicalDeviceVulkan11Properties: vk.PhysicalDeviceVulkan11Properties;
  PhysicalDeviceVulkan12Properties: vk.PhysicalDeviceVulkan12Properties;
  PhysicalDeviceVulkan13Properties: vk.PhysicalDeviceVulkan13Properties;
  PhysicalDeviceVulkan14Properties: vk.PhysicalDeviceVulkan14Properties;
  PhysicalDeviceGpaPropertiesAMD: vk.PhysicalDeviceGpaPropertiesAMD;
  PhysicalDeviceGpaProperties2AMD: vk.PhysicalDeviceGpaProperties2AMD;
  PhysicalDeviceCustomBorderColorPropertiesEXT: vk.PhysicalDeviceCustomBorderColorPropertiesEXT;
  PhysicalDeviceExtendedDynamicState3PropertiesEXT: vk.PhysicalDeviceExtendedDynamicState3PropertiesEXT;
  PhysicalDevicePartitionedAccelerationStructurePropertiesNV: vk.PhysicalDevicePartitionedAccelerationStructurePropertiesNV;
  PhysicalDeviceRobustness2PropertiesKHR: vk.PhysicalDeviceRobustness2PropertiesKHR;
  PhysicalDeviceRobustness2PropertiesEXT: vk.PhysicalDeviceRobustness2PropertiesKHR;
  PhysicalDevicePortabilitySubsetPropertiesKHR: vk.PhysicalDevicePortabilitySubsetPropertiesKHR;
  PhysicalDeviceFragmentShadingRatePropertiesKHR: vk.PhysicalDeviceFragmentShadingRatePropertiesKHR;
  PhysicalDeviceFragmentShadingRateEnumsPropertiesNV: vk.PhysicalDeviceFragmentShadingRateEnumsPropertiesNV;
  PhysicalDeviceLegacyVertexAttributesPropertiesEXT: vk.PhysicalDeviceLegacyVertexAttributesPropertiesEXT;
  PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT: vk.PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT;
  PhysicalDeviceHostImageCopyProperties: vk.PhysicalDeviceHostImageCopyProperties;
  PhysicalDeviceHostImageCopyPropertiesEXT: vk.PhysicalDeviceHostImageCopyProperties;
  PhysicalDeviceProvokingVertexPropertiesEXT: vk.PhysicalDeviceProvokingVertexPropertiesEXT;
  PhysicalDeviceDescriptorBufferPropertiesEXT: vk.PhysicalDeviceDescriptorBufferPropertiesEXT;
  PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT: vk.PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT;
  PhysicalDeviceShaderIntegerDotProductProperties: vk.PhysicalDeviceShaderIntegerDotProductProperties;
  PhysicalDeviceShaderIntegerDotProductPropertiesKHR: vk.PhysicalDeviceShaderIntegerDotProductProperties;
  PhysicalDeviceDrmPropertiesEXT: vk.PhysicalDeviceDrmPropertiesEXT;
  PhysicalDeviceFragmentShaderBarycentricPropertiesKHR: vk.PhysicalDeviceFragmentShaderBarycentricPropertiesKHR;
  PhysicalDevicePipelineBinaryPropertiesKHR: vk.PhysicalDevicePipelineBinaryPropertiesKHR;
  PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT: vk.PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT;
  PhysicalDeviceNestedCommandBufferPropertiesEXT: vk.PhysicalDeviceNestedCommandBufferPropertiesEXT;
  PhysicalDeviceShaderModuleIdentifierPropertiesEXT: vk.PhysicalDeviceShaderModuleIdentifierPropertiesEXT;
  PhysicalDeviceOpacityMicromapPropertiesKHR: vk.PhysicalDeviceOpacityMicromapPropertiesKHR;
  PhysicalDeviceOpacityMicromapPropertiesEXT: vk.PhysicalDeviceOpacityMicromapPropertiesEXT;
  PhysicalDeviceDisplacementMicromapPropertiesNV: vk.PhysicalDeviceDisplacementMicromapPropertiesNV;
  PhysicalDevicePipelineRobustnessProperties: vk.PhysicalDevicePipelineRobustnessProperties;
  PhysicalDevicePipelineRobustnessPropertiesEXT: vk.PhysicalDevicePipelineRobustnessProperties;
  PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM: vk.PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM;
  PhysicalDeviceImageProcessingPropertiesQCOM: vk.PhysicalDeviceImageProcessingPropertiesQCOM;
  PhysicalDeviceOpticalFlowPropertiesNV: vk.PhysicalDeviceOpticalFlowPropertiesNV;
  PhysicalDeviceFaultPropertiesKHR: vk.PhysicalDeviceFaultPropertiesKHR;
  PhysicalDeviceShaderCoreBuiltinsPropertiesARM: vk.PhysicalDeviceShaderCoreBuiltinsPropertiesARM;
  PhysicalDeviceRayTracingInvocationReorderPropertiesEXT: vk.PhysicalDeviceRayTracingInvocationReorderPropertiesEXT;
  PhysicalDeviceRayTracingInvocationReorderPropertiesNV: vk.PhysicalDeviceRayTracingInvocationReorderPropertiesNV;
  PhysicalDeviceExtendedSparseAddressSpacePropertiesNV: vk.PhysicalDeviceExtendedSparseAddressSpacePropertiesNV;
  PhysicalDeviceShaderCorePropertiesARM: vk.PhysicalDeviceShaderCorePropertiesARM;
  PhysicalDeviceShaderObjectPropertiesEXT: vk.PhysicalDeviceShaderObjectPropertiesEXT;
  PhysicalDeviceShaderTileImagePropertiesEXT: vk.PhysicalDeviceShaderTileImagePropertiesEXT;
  PhysicalDeviceCooperativeMatrixPropertiesKHR: vk.PhysicalDeviceCooperativeMatrixPropertiesKHR;
  PhysicalDeviceShaderEnqueuePropertiesAMDX: vk.PhysicalDeviceShaderEnqueuePropertiesAMDX;
  PhysicalDeviceTileMemoryHeapPropertiesQCOM: vk.PhysicalDeviceTileMemoryHeapPropertiesQCOM;
  PhysicalDeviceImageProcessing2PropertiesQCOM: vk.PhysicalDeviceImageProcessing2PropertiesQCOM;
  PhysicalDeviceLayeredDriverPropertiesMSFT: vk.PhysicalDeviceLayeredDriverPropertiesMSFT;
  PhysicalDeviceExternalFormatResolvePropertiesANDROID: vk.PhysicalDeviceExternalFormatResolvePropertiesANDROID;
  PhysicalDeviceCudaKernelLaunchPropertiesNV: vk.PhysicalDeviceCudaKernelLaunchPropertiesNV;
  PhysicalDeviceSchedulingControlsPropertiesARM: vk.PhysicalDeviceSchedulingControlsPropertiesARM;
  PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM: vk.PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM;
  PhysicalDeviceRenderPassStripedPropertiesARM: vk.PhysicalDeviceRenderPassStripedPropertiesARM;
  PhysicalDeviceMapMemoryPlacedPropertiesEXT: vk.PhysicalDeviceMapMemoryPlacedPropertiesEXT;
  PhysicalDeviceImageAlignmentControlPropertiesMESA: vk.PhysicalDeviceImageAlignmentControlPropertiesMESA;
  PhysicalDeviceCooperativeMatrix2PropertiesNV: vk.PhysicalDeviceCooperativeMatrix2PropertiesNV;
  PhysicalDeviceCooperativeVectorPropertiesNV: vk.PhysicalDeviceCooperativeVectorPropertiesNV;
  PhysicalDeviceTileShadingPropertiesQCOM: vk.PhysicalDeviceTileShadingPropertiesQCOM;
  PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE: vk.PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE;
  PhysicalDeviceExternalComputeQueuePropertiesNV: vk.PhysicalDeviceExternalComputeQueuePropertiesNV;
  PhysicalDeviceTensorPropertiesARM: vk.PhysicalDeviceTensorPropertiesARM;
  PhysicalDeviceDescriptorBufferTensorPropertiesARM: vk.PhysicalDeviceDescriptorBufferTensorPropertiesARM;
  PhysicalDeviceQueuePerfHintPropertiesQCOM: vk.PhysicalDeviceQueuePerfHintPropertiesQCOM;
  PhysicalDevicePerformanceCountersByRegionPropertiesARM: vk.PhysicalDevicePerformanceCountersByRegionPropertiesARM;
  PhysicalDeviceShaderLongVectorPropertiesEXT: vk.PhysicalDeviceShaderLongVectorPropertiesEXT;
  PhysicalDeviceShaderSplitBarrierPropertiesEXT: vk.PhysicalDeviceShaderSplitBarrierPropertiesEXT;
  PhysicalDeviceDescriptorHeapPropertiesEXT: vk.PhysicalDeviceDescriptorHeapPropertiesEXT;
  PhysicalDeviceDescriptorHeapTensorPropertiesARM: vk.PhysicalDeviceDescriptorHeapTensorPropertiesARM;
  PhysicalDeviceShaderInstrumentationPropertiesARM: vk.PhysicalDeviceShaderInstrumentationPropertiesARM;
  PhysicalDeviceShaderAbortPropertiesKHR: vk.PhysicalDeviceShaderAbortPropertiesKHR;
  PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE: vk.PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE;
  PhysicalDeviceInfoPropertiesINTEL: vk.PhysicalDeviceInfoPropertiesINTEL;
}
export type PhysicalDeviceProperties2KHR = PhysicalDeviceProperties2;
export type PhysicalDeviceProperties2KHRChain = PhysicalDeviceProperties2Chain;

/**
 * `VkFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatProperties2.html
 */
export interface FormatProperties2 {
  formatProperties: vk.FormatProperties;
}
/** The structs that can be read along with `FormatProperties2`. */
export interface FormatProperties2Chain {
  DrmFormatModifierPropertiesListEXT: vk.DrmFormatModifierPropertiesListEXT;
  SubpassResolvePerformanceQueryEXT: vk.SubpassResolvePerformanceQueryEXT;
  FormatProperties3: vk.FormatProperties3;
  FormatProperties3KHR: vk.FormatProperties3;
  FormatProperties4KHR: vk.FormatProperties4KHR;
  DrmFormatModifierPropertiesList2EXT: vk.DrmFormatModifierPropertiesList2EXT;
  TensorExplicitTilingFormatPropertiesARM: vk.TensorExplicitTilingFormatPropertiesARM;
  TensorFormatPropertiesARM: vk.TensorFormatPropertiesARM;
}
export type FormatProperties2KHR = FormatProperties2;
export type FormatProperties2KHRChain = FormatProperties2Chain;

/**
 * `VkImageFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageFormatProperties2.html
 */
export interface ImageFormatProperties2 {
  imageFormatProperties: vk.ImageFormatProperties;
}
/** The structs that can be read along with `ImageFormatProperties2`. */
export interface ImageFormatProperties2Chain {
  ExternalImageFormatProperties: vk.ExternalImageFormatProperties;
  ExternalImageFormatPropertiesKHR: vk.ExternalImageFormatProperties;
  SamplerYcbcrConversionImageFormatProperties: vk.SamplerYcbcrConversionImageFormatProperties;
  SamplerYcbcrConversionImageFormatPropertiesKHR: vk.SamplerYcbcrConversionImageFormatProperties;
  TextureLODGatherFormatPropertiesAMD: vk.TextureLODGatherFormatPropertiesAMD;
  AndroidHardwareBufferUsageANDROID: vk.AndroidHardwareBufferUsageANDROID;
  FilterCubicImageViewImageFormatPropertiesEXT: vk.FilterCubicImageViewImageFormatPropertiesEXT;
  HostImageCopyDevicePerformanceQuery: vk.HostImageCopyDevicePerformanceQuery;
  HostImageCopyDevicePerformanceQueryEXT: vk.HostImageCopyDevicePerformanceQuery;
  ImageCompressionPropertiesEXT: vk.ImageCompressionPropertiesEXT;
  NativeBufferUsageOHOS: vk.NativeBufferUsageOHOS;
  SubsampledImageFormatPropertiesEXT: vk.SubsampledImageFormatPropertiesEXT;
}
export type ImageFormatProperties2KHR = ImageFormatProperties2;
export type ImageFormatProperties2KHRChain = ImageFormatProperties2Chain;

/**
 * `VkPhysicalDeviceImageFormatInfo2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceImageFormatInfo2.html
 */
export interface PhysicalDeviceImageFormatInfo2 {
  next?: PhysicalDeviceImageFormatInfo2Next | null;
  format?: vk.Format;
  type?: vk.ImageType;
  tiling?: vk.ImageTiling;
  usage?: vk.ImageUsageFlags;
  flags?: vk.ImageCreateFlags;
}
/** The structs that can extend `PhysicalDeviceImageFormatInfo2`. */
export interface PhysicalDeviceImageFormatInfo2Next {
  ImageCreateFlags2CreateInfoKHR?: vk.ImageCreateFlags2CreateInfoKHR;
  ImageUsageFlags2CreateInfoKHR?: vk.ImageUsageFlags2CreateInfoKHR;
  PhysicalDeviceExternalImageFormatInfo?: vk.PhysicalDeviceExternalImageFormatInfo;
  PhysicalDeviceExternalImageFormatInfoKHR?: vk.PhysicalDeviceExternalImageFormatInfo;
  ImageFormatListCreateInfo?: vk.ImageFormatListCreateInfo;
  ImageFormatListCreateInfoKHR?: vk.ImageFormatListCreateInfo;
  PhysicalDeviceImageDrmFormatModifierInfoEXT?: vk.PhysicalDeviceImageDrmFormatModifierInfoEXT;
  ImageStencilUsageCreateInfo?: vk.ImageStencilUsageCreateInfo;
  ImageStencilUsageCreateInfoEXT?: vk.ImageStencilUsageCreateInfo;
  ImageStencilUsage2CreateInfoKHR?: vk.ImageStencilUsage2CreateInfoKHR;
  PhysicalDeviceImageViewImageFormatInfoEXT?: vk.PhysicalDeviceImageViewImageFormatInfoEXT;
  VideoProfileListInfoKHR?: vk.VideoProfileListInfoKHR;
  ImageCompressionControlEXT?: vk.ImageCompressionControlEXT;
  OpticalFlowImageFormatInfoNV?: vk.OpticalFlowImageFormatInfoNV;
  DataGraphOpticalFlowImageFormatInfoARM?: vk.DataGraphOpticalFlowImageFormatInfoARM;
}
export type PhysicalDeviceImageFormatInfo2KHR = PhysicalDeviceImageFormatInfo2;
export type PhysicalDeviceImageFormatInfo2KHRNext = PhysicalDeviceImageFormatInfo2Next;

/**
 * `VkQueueFamilyProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyProperties2.html
 */
export interface QueueFamilyProperties2 {
  queueFamilyProperties: vk.QueueFamilyProperties;
}
/** The structs that can be read along with `QueueFamilyProperties2`. */
export interface QueueFamilyProperties2Chain {
  QueueFamilyOwnershipTransferPropertiesKHR: vk.QueueFamilyOwnershipTransferPropertiesKHR;
  QueueFamilyOptimalImageTransferGranularityPropertiesKHR: vk.QueueFamilyOptimalImageTransferGranularityPropertiesKHR;
  QueueFamilyGlobalPriorityProperties: vk.QueueFamilyGlobalPriorityProperties;
  QueueFamilyGlobalPriorityPropertiesKHR: vk.QueueFamilyGlobalPriorityProperties;
  QueueFamilyGlobalPriorityPropertiesEXT: vk.QueueFamilyGlobalPriorityProperties;
  QueueFamilyCheckpointPropertiesNV: vk.QueueFamilyCheckpointPropertiesNV;
  QueueFamilyCheckpointProperties2NV: vk.QueueFamilyCheckpointProperties2NV;
  QueueFamilyVideoPropertiesKHR: vk.QueueFamilyVideoPropertiesKHR;
  QueueFamilyQueryResultStatusPropertiesKHR: vk.QueueFamilyQueryResultStatusPropertiesKHR;
}
export type QueueFamilyProperties2KHR = QueueFamilyProperties2;
export type QueueFamilyProperties2KHRChain = QueueFamilyProperties2Chain;

/**
 * `VkPhysicalDeviceMemoryProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMemoryProperties2.html
 */
export interface PhysicalDeviceMemoryProperties2 {
  memoryProperties: vk.PhysicalDeviceMemoryProperties;
}
/** The structs that can be read along with `PhysicalDeviceMemoryProperties2`. */
export interface PhysicalDeviceMemoryProperties2Chain {
  PhysicalDeviceMemoryBudgetPropertiesEXT: vk.PhysicalDeviceMemoryBudgetPropertiesEXT;
}
export type PhysicalDeviceMemoryProperties2KHR = PhysicalDeviceMemoryProperties2;
export type PhysicalDeviceMemoryProperties2KHRChain = PhysicalDeviceMemoryProperties2Chain;

/**
 * `VkSparseImageFormatProperties2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageFormatProperties2.html
 */
export interface SparseImageFormatProperties2 {
  properties: vk.SparseImageFormatProperties;
}
export type SparseImageFormatProperties2KHR = SparseImageFormatProperties2;

/**
 * `VkPhysicalDeviceSparseImageFormatInfo2`, from Vulkan 1.1 or VK_KHR_get_physical_device_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSparseImageFormatInfo2.html
 */
export interface PhysicalDeviceSparseImageFormatInfo2 {
  next?: PhysicalDeviceSparseImageFormatInfo2Next | null;
  format?: vk.Format;
  type?: vk.ImageType;
  samples: vk.SampleCountFlagBits;
  usage?: vk.ImageUsageFlags;
  tiling?: vk.ImageTiling;
}
/** The structs that can extend `PhysicalDeviceSparseImageFormatInfo2`. */
export interface PhysicalDeviceSparseImageFormatInfo2Next {
  ImageUsageFlags2CreateInfoKHR?: vk.ImageUsageFlags2CreateInfoKHR;
}
export type PhysicalDeviceSparseImageFormatInfo2KHR = PhysicalDeviceSparseImageFormatInfo2;
export type PhysicalDeviceSparseImageFormatInfo2KHRNext = PhysicalDeviceSparseImageFormatInfo2Next;

/**
 * `VkPhysicalDeviceVariablePointersFeatures`, from Vulkan 1.1 or VK_KHR_variable_pointers.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceVariablePointersFeatures.html
 */
export interface PhysicalDeviceVariablePointersFeatures {
  variablePointersStorageBuffer?: boolean;
  variablePointers?: boolean;
}
/** `PhysicalDeviceVariablePointersFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceVariablePointersFeaturesOut {
  variablePointersStorageBuffer: boolean;
  variablePointers: boolean;
}
export type PhysicalDeviceVariablePointersFeaturesKHR = PhysicalDeviceVariablePointersFeatures;
export type PhysicalDeviceVariablePointerFeaturesKHR = PhysicalDeviceVariablePointersFeatures;
export type PhysicalDeviceVariablePointerFeatures = PhysicalDeviceVariablePointersFeatures;
export type PhysicalDeviceVariablePointersFeaturesKHROut = PhysicalDeviceVariablePointersFeaturesOut;
export type PhysicalDeviceVariablePointerFeaturesKHROut = PhysicalDeviceVariablePointersFeaturesOut;
export type PhysicalDeviceVariablePointerFeaturesOut = PhysicalDeviceVariablePointersFeaturesOut;

/**
 * `VkExternalMemoryProperties`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryProperties.html
 */
export interface ExternalMemoryProperties {
  externalMemoryFeatures: vk.ExternalMemoryFeatureFlagBits[];
  exportFromImportedHandleTypes: vk.ExternalMemoryHandleTypeFlagBits[];
  compatibleHandleTypes: vk.ExternalMemoryHandleTypeFlagBits[];
}
export type ExternalMemoryPropertiesKHR = ExternalMemoryProperties;

/**
 * `VkPhysicalDeviceExternalImageFormatInfo`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalImageFormatInfo.html
 */
export interface PhysicalDeviceExternalImageFormatInfo {
  handleType?: vk.ExternalMemoryHandleTypeFlagBits;
}
export type PhysicalDeviceExternalImageFormatInfoKHR = PhysicalDeviceExternalImageFormatInfo;

/**
 * `VkExternalImageFormatProperties`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalImageFormatProperties.html
 */
export interface ExternalImageFormatProperties {
  externalMemoryProperties: vk.ExternalMemoryProperties;
}
export type ExternalImageFormatPropertiesKHR = ExternalImageFormatProperties;

/**
 * `VkPhysicalDeviceExternalBufferInfo`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalBufferInfo.html
 */
export interface PhysicalDeviceExternalBufferInfo {
  next?: PhysicalDeviceExternalBufferInfoNext | null;
  flags?: vk.BufferCreateFlags;
  usage?: vk.BufferUsageFlags;
  handleType: vk.ExternalMemoryHandleTypeFlagBits;
}
/** The structs that can extend `PhysicalDeviceExternalBufferInfo`. */
export interface PhysicalDeviceExternalBufferInfoNext {
  BufferUsageFlags2CreateInfo?: vk.BufferUsageFlags2CreateInfo;
  BufferUsageFlags2CreateInfoKHR?: vk.BufferUsageFlags2CreateInfo;
}
export type PhysicalDeviceExternalBufferInfoKHR = PhysicalDeviceExternalBufferInfo;
export type PhysicalDeviceExternalBufferInfoKHRNext = PhysicalDeviceExternalBufferInfoNext;

/**
 * `VkExternalBufferProperties`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalBufferProperties.html
 */
export interface ExternalBufferProperties {
  externalMemoryProperties: vk.ExternalMemoryProperties;
}
export type ExternalBufferPropertiesKHR = ExternalBufferProperties;

/**
 * `VkPhysicalDeviceIDProperties`, from Vulkan 1.1 or VK_KHR_external_memory_capabilities or VK_KHR_external_semaphore_capabilities or VK_KHR_external_fence_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceIDProperties.html
 */
export interface PhysicalDeviceIDProperties {
  deviceUUID: Uint8Array;
  driverUUID: Uint8Array;
  deviceLUID: Uint8Array;
  deviceNodeMask: number;
  deviceLUIDValid: boolean;
}
export type PhysicalDeviceIDPropertiesKHR = PhysicalDeviceIDProperties;

/**
 * `VkExternalMemoryImageCreateInfo`, from Vulkan 1.1 or VK_KHR_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryImageCreateInfo.html
 */
export interface ExternalMemoryImageCreateInfo {
  handleTypes?: vk.ExternalMemoryHandleTypeFlags;
}
export type ExternalMemoryImageCreateInfoKHR = ExternalMemoryImageCreateInfo;

/**
 * `VkExternalMemoryBufferCreateInfo`, from Vulkan 1.1 or VK_KHR_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalMemoryBufferCreateInfo.html
 */
export interface ExternalMemoryBufferCreateInfo {
  handleTypes?: vk.ExternalMemoryHandleTypeFlags;
}
export type ExternalMemoryBufferCreateInfoKHR = ExternalMemoryBufferCreateInfo;

/**
 * `VkExportMemoryAllocateInfo`, from Vulkan 1.1 or VK_KHR_external_memory.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMemoryAllocateInfo.html
 */
export interface ExportMemoryAllocateInfo {
  handleTypes?: vk.ExternalMemoryHandleTypeFlags;
}
export type ExportMemoryAllocateInfoKHR = ExportMemoryAllocateInfo;

/**
 * `VkPhysicalDeviceExternalSemaphoreInfo`, from Vulkan 1.1 or VK_KHR_external_semaphore_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalSemaphoreInfo.html
 */
export interface PhysicalDeviceExternalSemaphoreInfo {
  next?: PhysicalDeviceExternalSemaphoreInfoNext | null;
  handleType: vk.ExternalSemaphoreHandleTypeFlagBits;
}
/** The structs that can extend `PhysicalDeviceExternalSemaphoreInfo`. */
export interface PhysicalDeviceExternalSemaphoreInfoNext {
  SemaphoreTypeCreateInfo?: vk.SemaphoreTypeCreateInfo;
  SemaphoreTypeCreateInfoKHR?: vk.SemaphoreTypeCreateInfo;
}
export type PhysicalDeviceExternalSemaphoreInfoKHR = PhysicalDeviceExternalSemaphoreInfo;
export type PhysicalDeviceExternalSemaphoreInfoKHRNext = PhysicalDeviceExternalSemaphoreInfoNext;

/**
 * `VkExternalSemaphoreProperties`, from Vulkan 1.1 or VK_KHR_external_semaphore_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalSemaphoreProperties.html
 */
export interface ExternalSemaphoreProperties {
  exportFromImportedHandleTypes: vk.ExternalSemaphoreHandleTypeFlagBits[];
  compatibleHandleTypes: vk.ExternalSemaphoreHandleTypeFlagBits[];
  externalSemaphoreFeatures: vk.ExternalSemaphoreFeatureFlagBits[];
}
export type ExternalSemaphorePropertiesKHR = ExternalSemaphoreProperties;

/**
 * `VkExportSemaphoreCreateInfo`, from Vulkan 1.1 or VK_KHR_external_semaphore.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportSemaphoreCreateInfo.html
 */
export interface ExportSemaphoreCreateInfo {
  handleTypes?: vk.ExternalSemaphoreHandleTypeFlags;
}
export type ExportSemaphoreCreateInfoKHR = ExportSemaphoreCreateInfo;

/**
 * `VkPhysicalDeviceExternalFenceInfo`, from Vulkan 1.1 or VK_KHR_external_fence_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExternalFenceInfo.html
 */
export interface PhysicalDeviceExternalFenceInfo {
  handleType: vk.ExternalFenceHandleTypeFlagBits;
}
export type PhysicalDeviceExternalFenceInfoKHR = PhysicalDeviceExternalFenceInfo;

/**
 * `VkExternalFenceProperties`, from Vulkan 1.1 or VK_KHR_external_fence_capabilities.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalFenceProperties.html
 */
export interface ExternalFenceProperties {
  exportFromImportedHandleTypes: vk.ExternalFenceHandleTypeFlagBits[];
  compatibleHandleTypes: vk.ExternalFenceHandleTypeFlagBits[];
  externalFenceFeatures: vk.ExternalFenceFeatureFlagBits[];
}
export type ExternalFencePropertiesKHR = ExternalFenceProperties;

/**
 * `VkExportFenceCreateInfo`, from Vulkan 1.1 or VK_KHR_external_fence.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportFenceCreateInfo.html
 */
export interface ExportFenceCreateInfo {
  handleTypes?: vk.ExternalFenceHandleTypeFlags;
}
export type ExportFenceCreateInfoKHR = ExportFenceCreateInfo;

/**
 * `VkPhysicalDeviceMultiviewFeatures`, from Vulkan 1.1 or VK_KHR_multiview.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewFeatures.html
 */
export interface PhysicalDeviceMultiviewFeatures {
  multiview?: boolean;
  multiviewGeometryShader?: boolean;
  multiviewTessellationShader?: boolean;
}
/** `PhysicalDeviceMultiviewFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceMultiviewFeaturesOut {
  multiview: boolean;
  multiviewGeometryShader: boolean;
  multiviewTessellationShader: boolean;
}
export type PhysicalDeviceMultiviewFeaturesKHR = PhysicalDeviceMultiviewFeatures;
export type PhysicalDeviceMultiviewFeaturesKHROut = PhysicalDeviceMultiviewFeaturesOut;

/**
 * `VkPhysicalDeviceMultiviewProperties`, from Vulkan 1.1 or VK_KHR_multiview.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMultiviewProperties.html
 */
export interface PhysicalDeviceMultiviewProperties {
  maxMultiviewViewCount: number;
  maxMultiviewInstanceIndex: number;
}
export type PhysicalDeviceMultiviewPropertiesKHR = PhysicalDeviceMultiviewProperties;

/**
 * `VkRenderPassMultiviewCreateInfo`, from Vulkan 1.1 or VK_KHR_multiview.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassMultiviewCreateInfo.html
 */
export interface RenderPassMultiviewCreateInfo {
  viewMasks?: readonly number[] | Uint32Array | null;
  viewOffsets?: readonly number[] | Int32Array | null;
  correlationMasks?: readonly number[] | Uint32Array | null;
}
export type RenderPassMultiviewCreateInfoKHR = RenderPassMultiviewCreateInfo;

/**
 * `VkPhysicalDeviceGroupProperties`, from Vulkan 1.1 or VK_KHR_device_group_creation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceGroupProperties.html
 */
export interface PhysicalDeviceGroupProperties {
  physicalDevices: vk.PhysicalDevice[];
  subsetAllocation: boolean;
}
export type PhysicalDeviceGroupPropertiesKHR = PhysicalDeviceGroupProperties;

/**
 * `VkMemoryAllocateFlagsInfo`, from Vulkan 1.1 or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryAllocateFlagsInfo.html
 */
export interface MemoryAllocateFlagsInfo {
  flags?: vk.MemoryAllocateFlags;
  deviceMask?: number;
}
export type MemoryAllocateFlagsInfoKHR = MemoryAllocateFlagsInfo;

/**
 * `VkBindBufferMemoryInfo`, from Vulkan 1.1 or VK_KHR_bind_memory2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindBufferMemoryInfo.html
 */
export interface BindBufferMemoryInfo {
  next?: BindBufferMemoryInfoNext | null;
  buffer: vk.Buffer;
  memory: vk.DeviceMemory;
  memoryOffset?: number | bigint;
}
/** The structs that can extend `BindBufferMemoryInfo`. */
export interface BindBufferMemoryInfoNext {
  BindBufferMemoryDeviceGroupInfo?: vk.BindBufferMemoryDeviceGroupInfo;
  BindBufferMemoryDeviceGroupInfoKHR?: vk.BindBufferMemoryDeviceGroupInfo;
  BindMemoryStatus?: vk.BindMemoryStatus;
  BindMemoryStatusKHR?: vk.BindMemoryStatus;
}
export type BindBufferMemoryInfoKHR = BindBufferMemoryInfo;
export type BindBufferMemoryInfoKHRNext = BindBufferMemoryInfoNext;

/**
 * `VkBindBufferMemoryDeviceGroupInfo`, from Vulkan 1.1 or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindBufferMemoryDeviceGroupInfo.html
 */
export interface BindBufferMemoryDeviceGroupInfo {
  deviceIndices?: readonly number[] | Uint32Array | null;
}
export type BindBufferMemoryDeviceGroupInfoKHR = BindBufferMemoryDeviceGroupInfo;

/**
 * `VkBindImageMemoryInfo`, from Vulkan 1.1 or VK_KHR_bind_memory2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindImageMemoryInfo.html
 */
export interface BindImageMemoryInfo {
  next?: BindImageMemoryInfoNext | null;
  image: vk.Image;
  memory?: vk.DeviceMemory | null;
  memoryOffset?: number | bigint;
}
/** The structs that can extend `BindImageMemoryInfo`. */
export interface BindImageMemoryInfoNext {
  BindImageMemoryDeviceGroupInfo?: vk.BindImageMemoryDeviceGroupInfo;
  BindImageMemoryDeviceGroupInfoKHR?: vk.BindImageMemoryDeviceGroupInfo;
  BindImageMemorySwapchainInfoKHR?: vk.BindImageMemorySwapchainInfoKHR;
  BindImagePlaneMemoryInfo?: vk.BindImagePlaneMemoryInfo;
  BindImagePlaneMemoryInfoKHR?: vk.BindImagePlaneMemoryInfo;
  BindMemoryStatus?: vk.BindMemoryStatus;
  BindMemoryStatusKHR?: vk.BindMemoryStatus;
}
export type BindImageMemoryInfoKHR = BindImageMemoryInfo;
export type BindImageMemoryInfoKHRNext = BindImageMemoryInfoNext;

/**
 * `VkBindImageMemoryDeviceGroupInfo`, from Vulkan 1.1 or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindImageMemoryDeviceGroupInfo.html
 */
export interface BindImageMemoryDeviceGroupInfo {
  deviceIndices?: readonly number[] | Uint32Array | null;
  splitInstanceBindRegions?: readonly vk.Rect2D[] | null;
}
export type BindImageMemoryDeviceGroupInfoKHR = BindImageMemoryDeviceGroupInfo;

/**
 * `VkDeviceGroupRenderPassBeginInfo`, from Vulkan 1.1 or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupRenderPassBeginInfo.html
 */
export interface DeviceGroupRenderPassBeginInfo {
  deviceMask?: number;
  deviceRenderAreas?: readonly vk.Rect2D[] | null;
}
export type DeviceGroupRenderPassBeginInfoKHR = DeviceGroupRenderPassBeginInfo;

/**
 * `VkDeviceGroupCommandBufferBeginInfo`, from Vulkan 1.1 or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupCommandBufferBeginInfo.html
 */
export interface DeviceGroupCommandBufferBeginInfo {
  deviceMask?: number;
}
export type DeviceGroupCommandBufferBeginInfoKHR = DeviceGroupCommandBufferBeginInfo;

/**
 * `VkDeviceGroupSubmitInfo`, from Vulkan 1.1 or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupSubmitInfo.html
 */
export interface DeviceGroupSubmitInfo {
  waitSemaphoreDeviceIndices?: readonly number[] | Uint32Array | null;
  commandBufferDeviceMasks?: readonly number[] | Uint32Array | null;
  signalSemaphoreDeviceIndices?: readonly number[] | Uint32Array | null;
}
export type DeviceGroupSubmitInfoKHR = DeviceGroupSubmitInfo;

/**
 * `VkDeviceGroupBindSparseInfo`, from Vulkan 1.1 or VK_KHR_device_group.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupBindSparseInfo.html
 */
export interface DeviceGroupBindSparseInfo {
  resourceDeviceIndex?: number;
  memoryDeviceIndex?: number;
}
export type DeviceGroupBindSparseInfoKHR = DeviceGroupBindSparseInfo;

/**
 * `VkDeviceGroupDeviceCreateInfo`, from Vulkan 1.1 or VK_KHR_device_group_creation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceGroupDeviceCreateInfo.html
 */
export interface DeviceGroupDeviceCreateInfo {
  physicalDevices?: readonly vk.PhysicalDevice[] | null;
}
export type DeviceGroupDeviceCreateInfoKHR = DeviceGroupDeviceCreateInfo;

/**
 * `VkDescriptorUpdateTemplateEntry`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorUpdateTemplateEntry.html
 */
export interface DescriptorUpdateTemplateEntry {
  dstBinding?: number;
  dstArrayElement?: number;
  descriptorCount?: number;
  descriptorType?: vk.DescriptorType;
  offset?: number | bigint;
  stride?: number | bigint;
}
export type DescriptorUpdateTemplateEntryKHR = DescriptorUpdateTemplateEntry;

/**
 * `VkDescriptorUpdateTemplateCreateInfo`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorUpdateTemplateCreateInfo.html
 */
export interface DescriptorUpdateTemplateCreateInfo {
  flags?: vk.DescriptorUpdateTemplateCreateFlags;
  descriptorUpdateEntries: readonly vk.DescriptorUpdateTemplateEntry[];
  templateType?: vk.DescriptorUpdateTemplateType;
  descriptorSetLayout?: vk.DescriptorSetLayout | null;
  pipelineBindPoint?: vk.PipelineBindPoint;
  pipelineLayout?: vk.PipelineLayout | null;
  set?: number;
}
export type DescriptorUpdateTemplateCreateInfoKHR = DescriptorUpdateTemplateCreateInfo;

/**
 * `VkInputAttachmentAspectReference`, from Vulkan 1.1 or VK_KHR_maintenance2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkInputAttachmentAspectReference.html
 */
export interface InputAttachmentAspectReference {
  subpass?: number;
  inputAttachmentIndex?: number;
  aspectMask: vk.ImageAspectFlags;
}
export type InputAttachmentAspectReferenceKHR = InputAttachmentAspectReference;

/**
 * `VkRenderPassInputAttachmentAspectCreateInfo`, from Vulkan 1.1 or VK_KHR_maintenance2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPassInputAttachmentAspectCreateInfo.html
 */
export interface RenderPassInputAttachmentAspectCreateInfo {
  aspectReferences: readonly vk.InputAttachmentAspectReference[];
}
export type RenderPassInputAttachmentAspectCreateInfoKHR = RenderPassInputAttachmentAspectCreateInfo;

/**
 * `VkPhysicalDevice16BitStorageFeatures`, from Vulkan 1.1 or VK_KHR_16bit_storage.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevice16BitStorageFeatures.html
 */
export interface PhysicalDevice16BitStorageFeatures {
  storageBuffer16BitAccess?: boolean;
  uniformAndStorageBuffer16BitAccess?: boolean;
  storagePushConstant16?: boolean;
  storageInputOutput16?: boolean;
}
/** `PhysicalDevice16BitStorageFeatures` as it comes back, with every member present. */
export interface PhysicalDevice16BitStorageFeaturesOut {
  storageBuffer16BitAccess: boolean;
  uniformAndStorageBuffer16BitAccess: boolean;
  storagePushConstant16: boolean;
  storageInputOutput16: boolean;
}
export type PhysicalDevice16BitStorageFeaturesKHR = PhysicalDevice16BitStorageFeatures;
export type PhysicalDevice16BitStorageFeaturesKHROut = PhysicalDevice16BitStorageFeaturesOut;

/**
 * `VkPhysicalDeviceSubgroupProperties`, from Vulkan 1.1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSubgroupProperties.html
 */
export interface PhysicalDeviceSubgroupProperties {
  subgroupSize: number;
  supportedStages: vk.ShaderStageFlagBits[];
  supportedOperations: vk.SubgroupFeatureFlagBits[];
  quadOperationsInAllStages: boolean;
}

/**
 * `VkBufferMemoryRequirementsInfo2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferMemoryRequirementsInfo2.html
 */
export interface BufferMemoryRequirementsInfo2 {
  buffer: vk.Buffer;
}
export type BufferMemoryRequirementsInfo2KHR = BufferMemoryRequirementsInfo2;

/**
 * `VkImageMemoryRequirementsInfo2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageMemoryRequirementsInfo2.html
 */
export interface ImageMemoryRequirementsInfo2 {
  next?: ImageMemoryRequirementsInfo2Next | null;
  image: vk.Image;
}
/** The structs that can extend `ImageMemoryRequirementsInfo2`. */
export interface ImageMemoryRequirementsInfo2Next {
  ImagePlaneMemoryRequirementsInfo?: vk.ImagePlaneMemoryRequirementsInfo;
  ImagePlaneMemoryRequirementsInfoKHR?: vk.ImagePlaneMemoryRequirementsInfo;
}
export type ImageMemoryRequirementsInfo2KHR = ImageMemoryRequirementsInfo2;
export type ImageMemoryRequirementsInfo2KHRNext = ImageMemoryRequirementsInfo2Next;

/**
 * `VkImageSparseMemoryRequirementsInfo2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageSparseMemoryRequirementsInfo2.html
 */
export interface ImageSparseMemoryRequirementsInfo2 {
  image: vk.Image;
}
export type ImageSparseMemoryRequirementsInfo2KHR = ImageSparseMemoryRequirementsInfo2;

/**
 * `VkMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2 or VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryRequirements2.html
 */
export interface MemoryRequirements2 {
  memoryRequirements: vk.MemoryRequirements;
}
/** The structs that can be read along with `MemoryRequirements2`. */
export interface MemoryRequirements2Chain {
  MemoryDedicatedRequirements: vk.MemoryDedicatedRequirements;
  MemoryDedicatedRequirementsKHR: vk.MemoryDedicatedRequirements;
  TileMemoryRequirementsQCOM: vk.TileMemoryRequirementsQCOM;
}
export type MemoryRequirements2KHR = MemoryRequirements2;
export type MemoryRequirements2KHRChain = MemoryRequirements2Chain;

/**
 * `VkSparseImageMemoryRequirements2`, from Vulkan 1.1 or VK_KHR_get_memory_requirements2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSparseImageMemoryRequirements2.html
 */
export interface SparseImageMemoryRequirements2 {
  memoryRequirements: vk.SparseImageMemoryRequirements;
}
export type SparseImageMemoryRequirements2KHR = SparseImageMemoryRequirements2;

/**
 * `VkPhysicalDevicePointClippingProperties`, from Vulkan 1.1 or VK_KHR_maintenance2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevicePointClippingProperties.html
 */
export interface PhysicalDevicePointClippingProperties {
  pointClippingBehavior: vk.PointClippingBehavior;
}
export type PhysicalDevicePointClippingPropertiesKHR = PhysicalDevicePointClippingProperties;

/**
 * `VkMemoryDedicatedRequirements`, from Vulkan 1.1 or VK_KHR_dedicated_allocation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryDedicatedRequirements.html
 */
export interface MemoryDedicatedRequirements {
  prefersDedicatedAllocation: boolean;
  requiresDedicatedAllocation: boolean;
}
export type MemoryDedicatedRequirementsKHR = MemoryDedicatedRequirements;

/**
 * `VkMemoryDedicatedAllocateInfo`, from Vulkan 1.1 or VK_KHR_dedicated_allocation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryDedicatedAllocateInfo.html
 */
export interface MemoryDedicatedAllocateInfo {
  image?: vk.Image | null;
  buffer?: vk.Buffer | null;
}
export type MemoryDedicatedAllocateInfoKHR = MemoryDedicatedAllocateInfo;

/**
 * `VkImageViewUsageCreateInfo`, from Vulkan 1.1 or VK_KHR_maintenance2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewUsageCreateInfo.html
 */
export interface ImageViewUsageCreateInfo {
  usage: vk.ImageUsageFlags;
}
export type ImageViewUsageCreateInfoKHR = ImageViewUsageCreateInfo;

/**
 * `VkPipelineTessellationDomainOriginStateCreateInfo`, from Vulkan 1.1 or VK_KHR_maintenance2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineTessellationDomainOriginStateCreateInfo.html
 */
export interface PipelineTessellationDomainOriginStateCreateInfo {
  domainOrigin?: vk.TessellationDomainOrigin;
}
export type PipelineTessellationDomainOriginStateCreateInfoKHR = PipelineTessellationDomainOriginStateCreateInfo;

/**
 * `VkSamplerYcbcrConversionInfo`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionInfo.html
 */
export interface SamplerYcbcrConversionInfo {
  conversion: vk.SamplerYcbcrConversion;
}
export type SamplerYcbcrConversionInfoKHR = SamplerYcbcrConversionInfo;

/**
 * `VkSamplerYcbcrConversionCreateInfo`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionCreateInfo.html
 */
export interface SamplerYcbcrConversionCreateInfo {
  next?: SamplerYcbcrConversionCreateInfoNext | null;
  format?: vk.Format;
  ycbcrModel?: vk.SamplerYcbcrModelConversion;
  ycbcrRange?: vk.SamplerYcbcrRange;
  components?: vk.ComponentMapping;
  xChromaOffset?: vk.ChromaLocation;
  yChromaOffset?: vk.ChromaLocation;
  chromaFilter?: vk.Filter;
  forceExplicitReconstruction?: boolean;
}
/** The structs that can extend `SamplerYcbcrConversionCreateInfo`. */
export interface SamplerYcbcrConversionCreateInfoNext {
  ExternalFormatANDROID?: vk.ExternalFormatANDROID;
  ExternalFormatQNX?: vk.ExternalFormatQNX;
  SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM?: vk.SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM;
  ExternalFormatOHOS?: vk.ExternalFormatOHOS;
}
export type SamplerYcbcrConversionCreateInfoKHR = SamplerYcbcrConversionCreateInfo;
export type SamplerYcbcrConversionCreateInfoKHRNext = SamplerYcbcrConversionCreateInfoNext;

/**
 * `VkBindImagePlaneMemoryInfo`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindImagePlaneMemoryInfo.html
 */
export interface BindImagePlaneMemoryInfo {
  planeAspect?: vk.ImageAspectFlagBits;
}
export type BindImagePlaneMemoryInfoKHR = BindImagePlaneMemoryInfo;

/**
 * `VkImagePlaneMemoryRequirementsInfo`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImagePlaneMemoryRequirementsInfo.html
 */
export interface ImagePlaneMemoryRequirementsInfo {
  planeAspect?: vk.ImageAspectFlagBits;
}
export type ImagePlaneMemoryRequirementsInfoKHR = ImagePlaneMemoryRequirementsInfo;

/**
 * `VkPhysicalDeviceSamplerYcbcrConversionFeatures`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSamplerYcbcrConversionFeatures.html
 */
export interface PhysicalDeviceSamplerYcbcrConversionFeatures {
  samplerYcbcrConversion?: boolean;
}
/** `PhysicalDeviceSamplerYcbcrConversionFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceSamplerYcbcrConversionFeaturesOut {
  samplerYcbcrConversion: boolean;
}
export type PhysicalDeviceSamplerYcbcrConversionFeaturesKHR = PhysicalDeviceSamplerYcbcrConversionFeatures;
export type PhysicalDeviceSamplerYcbcrConversionFeaturesKHROut = PhysicalDeviceSamplerYcbcrConversionFeaturesOut;

/**
 * `VkSamplerYcbcrConversionImageFormatProperties`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversionImageFormatProperties.html
 */
export interface SamplerYcbcrConversionImageFormatProperties {
  combinedImageSamplerDescriptorCount: number;
}
export type SamplerYcbcrConversionImageFormatPropertiesKHR = SamplerYcbcrConversionImageFormatProperties;

/**
 * `VkProtectedSubmitInfo`, from Vulkan 1.1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkProtectedSubmitInfo.html
 */
export interface ProtectedSubmitInfo {
  protectedSubmit?: boolean;
}

/**
 * `VkPhysicalDeviceProtectedMemoryFeatures`, from Vulkan 1.1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProtectedMemoryFeatures.html
 */
export interface PhysicalDeviceProtectedMemoryFeatures {
  protectedMemory?: boolean;
}
/** `PhysicalDeviceProtectedMemoryFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceProtectedMemoryFeaturesOut {
  protectedMemory: boolean;
}

/**
 * `VkPhysicalDeviceProtectedMemoryProperties`, from Vulkan 1.1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceProtectedMemoryProperties.html
 */
export interface PhysicalDeviceProtectedMemoryProperties {
  protectedNoFault: boolean;
}

/**
 * `VkDeviceQueueInfo2`, from Vulkan 1.1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceQueueInfo2.html
 */
export interface DeviceQueueInfo2 {
  flags?: vk.DeviceQueueCreateFlags;
  queueFamilyIndex?: number;
  queueIndex?: number;
}

/**
 * `VkPhysicalDeviceMaintenance3Properties`, from Vulkan 1.1 or VK_KHR_maintenance3.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance3Properties.html
 */
export interface PhysicalDeviceMaintenance3Properties {
  maxPerSetDescriptors: number;
  maxMemoryAllocationSize: number;
}
export type PhysicalDeviceMaintenance3PropertiesKHR = PhysicalDeviceMaintenance3Properties;

/**
 * `VkDescriptorSetLayoutSupport`, from Vulkan 1.1 or VK_KHR_maintenance3.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayoutSupport.html
 */
export interface DescriptorSetLayoutSupport {
  supported: boolean;
}
/** The structs that can be read along with `DescriptorSetLayoutSupport`. */
export interface DescriptorSetLayoutSupportChain {
  DescriptorSetVariableDescriptorCountLayoutSupport: vk.DescriptorSetVariableDescriptorCountLayoutSupport;
  DescriptorSetVariableDescriptorCountLayoutSupportEXT: vk.DescriptorSetVariableDescriptorCountLayoutSupport;
}
export type DescriptorSetLayoutSupportKHR = DescriptorSetLayoutSupport;
export type DescriptorSetLayoutSupportKHRChain = DescriptorSetLayoutSupportChain;

/**
 * `VkPhysicalDeviceShaderDrawParametersFeatures`, from Vulkan 1.1.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceShaderDrawParametersFeatures.html
 */
export interface PhysicalDeviceShaderDrawParametersFeatures {
  shaderDrawParameters?: boolean;
}
/** `PhysicalDeviceShaderDrawParametersFeatures` as it comes back, with every member present. */
export interface PhysicalDeviceShaderDrawParametersFeaturesOut {
  shaderDrawParameters: boolean;
}
export type PhysicalDeviceShaderDrawParameterFeatures = PhysicalDeviceShaderDrawParametersFeatures;
export type PhysicalDeviceShaderDrawParameterFeaturesOut = PhysicalDeviceShaderDrawParametersFeaturesOut;
