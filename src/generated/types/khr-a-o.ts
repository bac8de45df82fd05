// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as vk from './index.ts';

/**
 * `VkGeometryFlagBitsKHR`, from VK_KHR_acceleration_structure or VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeometryFlagBitsKHR.html
 */
export type GeometryFlagBitsKHR = 'opaque' | 'no-duplicate-any-hit-invocation' | 'opaque-nv' | 'no-duplicate-any-hit-invocation-nv' | number;
export type GeometryFlagBitsNV = GeometryFlagBitsKHR;

/**
 * `VkGeometryInstanceFlagBitsKHR`, from VK_KHR_acceleration_structure or VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeometryInstanceFlagBitsKHR.html
 */
export type GeometryInstanceFlagBitsKHR =
  | 'triangle-facing-cull-disable' | 'triangle-flip-facing' | 'force-opaque' | 'force-no-opaque'
  | 'force-opacity-micromap-2-state' | 'disable-opacity-micromaps' | 'triangle-front-counterclockwise'
  | 'triangle-cull-disable-nv' | 'triangle-front-counterclockwise-nv' | 'force-opaque-nv' | 'force-no-opaque-nv'
  | 'force-opacity-micromap-2-state-ext' | 'disable-opacity-micromaps-ext' | number;
export type GeometryInstanceFlagBitsNV = GeometryInstanceFlagBitsKHR;

/**
 * `VkBuildAccelerationStructureFlagBitsKHR`, from VK_KHR_acceleration_structure or VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBuildAccelerationStructureFlagBitsKHR.html
 */
export type BuildAccelerationStructureFlagBitsKHR =
  | 'allow-update' | 'allow-compaction' | 'prefer-fast-trace' | 'prefer-fast-build' | 'low-memory' | 'motion-nv'
  | 'allow-opacity-micromap-data-update-ext' | 'allow-displacement-micromap-update-nv' | 'allow-data-access'
  | 'allow-cluster-opacity-micromaps-nv' | 'allow-opacity-micromap-update' | 'allow-disable-opacity-micromaps'
  | 'micromap-lossy' | 'allow-update-nv' | 'allow-compaction-nv' | 'prefer-fast-trace-nv' | 'prefer-fast-build-nv'
  | 'low-memory-nv' | 'allow-opacity-micromap-update-ext' | 'allow-disable-opacity-micromaps-ext' | number;
export type BuildAccelerationStructureFlagBitsNV = BuildAccelerationStructureFlagBitsKHR;

/**
 * `VkAccelerationStructureCreateFlagBitsKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureCreateFlagBitsKHR.html
 */
export type AccelerationStructureCreateFlagBitsKHR = 'device-address-capture-replay' | 'descriptor-buffer-capture-replay-ext' | 'motion-nv' | number;

/**
 * `VkFormatFeatureFlagBits4KHR`, from VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatFeatureFlagBits4KHR.html
 */
export type FormatFeatureFlagBits4KHR = number | bigint;

/**
 * `VkDeviceFaultFlagBitsKHR`, from VK_KHR_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultFlagBitsKHR.html
 */
export type DeviceFaultFlagBitsKHR =
  | 'flag-device-lost' | 'flag-memory-address' | 'flag-instruction-address' | 'flag-vendor'
  | 'flag-watchdog-timeout' | 'flag-overflow' | number;

/**
 * `VkImageUsageFlagBits2KHR`, from VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageUsageFlagBits2KHR.html
 */
export type ImageUsageFlagBits2KHR =
  | 'transfer-src' | 'transfer-dst' | 'sampled' | 'storage' | 'color-attachment' | 'depth-stencil-attachment'
  | 'transient-attachment' | 'input-attachment' | 'fragment-shading-rate-attachment' | 'fragment-density-map-ext'
  | 'video-decode-dst' | 'video-decode-src' | 'video-decode-dpb' | 'video-encode-dst' | 'video-encode-src'
  | 'video-encode-dpb' | 'invocation-mask-huawei' | 'attachment-feedback-loop-ext' | 'sample-weight-qcom'
  | 'sample-block-match-qcom' | 'host-transfer' | 'tensor-aliasing-arm' | 'video-encode-quantization-delta-map'
  | 'video-encode-emphasis-map' | 'tile-memory-qcom' | number | bigint;

/**
 * `VkImageCreateFlagBits2KHR`, from VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCreateFlagBits2KHR.html
 */
export type ImageCreateFlagBits2KHR =
  | 'sparse-binding' | 'sparse-residency' | 'sparse-aliased' | 'mutable-format' | 'cube-compatible'
  | 'alias-single-layer-descriptor' | '2d-array-compatible' | 'split-instance-bind-regions'
  | 'block-texel-view-compatible' | 'extended-usage' | 'disjoint' | 'alias' | 'protected'
  | 'sample-locations-compatible-depth-ext' | 'corner-sampled-nv' | 'subsampled-ext'
  | 'fragment-density-map-offset-ext' | 'descriptor-buffer-capture-replay-ext' | '2d-view-compatible-ext'
  | 'multisampled-render-to-single-sampled-ext' | 'video-profile-independent' | number | bigint;

/**
 * `VkAddressCopyFlagBitsKHR`, from VK_KHR_copy_memory_indirect.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAddressCopyFlagBitsKHR.html
 */
export type AddressCopyFlagBitsKHR = 'device-local' | 'sparse' | 'protected' | number;

/**
 * `VkAddressCommandFlagBitsKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAddressCommandFlagBitsKHR.html
 */
export type AddressCommandFlagBitsKHR =
  | 'protected' | 'fully-bound' | 'storage-buffer-usage' | 'unknown-storage-buffer-usage'
  | 'transform-feedback-buffer-usage' | 'unknown-transform-feedback-buffer-usage' | number;

/**
 * `VkDisplayPlaneAlphaFlagBitsKHR`, from VK_KHR_display.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPlaneAlphaFlagBitsKHR.html
 */
export type DisplayPlaneAlphaFlagBitsKHR = 'opaque' | 'global' | 'per-pixel' | 'per-pixel-premultiplied' | number;

/**
 * `VkRenderingAttachmentFlagBitsKHR`, from VK_KHR_maintenance10.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAttachmentFlagBitsKHR.html
 */
export type RenderingAttachmentFlagBitsKHR = 'input-attachment-feedback' | 'resolve-skip-transfer-function' | 'resolve-enable-transfer-function' | number;

/**
 * `VkResolveImageFlagBitsKHR`, from VK_KHR_maintenance10.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkResolveImageFlagBitsKHR.html
 */
export type ResolveImageFlagBitsKHR = 'skip-transfer-function' | 'enable-transfer-function' | number;

/**
 * `VkAccessFlagBits3KHR`, from VK_KHR_maintenance8.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccessFlagBits3KHR.html
 */
export type AccessFlagBits3KHR = 'none' | number | bigint;

/**
 * `VkTimeDomainKHR`, from VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTimeDomainKHR.html
 */
export type TimeDomainKHR =
  | 'device' | 'clock-monotonic' | 'clock-monotonic-raw' | 'query-performance-counter' | 'present-stage-local-ext'
  | 'swapchain-local-ext' | 'device-ext' | 'clock-monotonic-ext' | 'clock-monotonic-raw-ext'
  | 'query-performance-counter-ext' | number;
export type TimeDomainEXT = TimeDomainKHR;

/**
 * `VkBuildAccelerationStructureModeKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBuildAccelerationStructureModeKHR.html
 */
export type BuildAccelerationStructureModeKHR = 'build' | 'update' | number;

/**
 * `VkCopyAccelerationStructureModeKHR`, from VK_KHR_acceleration_structure or VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyAccelerationStructureModeKHR.html
 */
export type CopyAccelerationStructureModeKHR = 'clone' | 'compact' | 'serialize' | 'deserialize' | 'clone-nv' | 'compact-nv' | number;
export type CopyAccelerationStructureModeNV = CopyAccelerationStructureModeKHR;

/**
 * `VkAccelerationStructureTypeKHR`, from VK_KHR_acceleration_structure or VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureTypeKHR.html
 */
export type AccelerationStructureTypeKHR = 'top-level' | 'bottom-level' | 'generic' | 'opacity-micromap' | 'top-level-nv' | 'bottom-level-nv' | number;
export type AccelerationStructureTypeNV = AccelerationStructureTypeKHR;

/**
 * `VkGeometryTypeKHR`, from VK_KHR_acceleration_structure or VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGeometryTypeKHR.html
 */
export type GeometryTypeKHR =
  | 'triangles' | 'aabbs' | 'instances' | 'spheres-nv' | 'linear-swept-spheres-nv'
  | 'dense-geometry-format-triangles-amdx' | 'micromap' | 'triangles-nv' | 'aabbs-nv' | number;
export type GeometryTypeNV = GeometryTypeKHR;

/**
 * `VkAccelerationStructureBuildTypeKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureBuildTypeKHR.html
 */
export type AccelerationStructureBuildTypeKHR = 'host' | 'device' | 'host-or-device' | number;

/**
 * `VkAccelerationStructureCompatibilityKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureCompatibilityKHR.html
 */
export type AccelerationStructureCompatibilityKHR = 'compatible' | 'incompatible' | number;

/**
 * `VkOpacityMicromapFormatKHR`, from VK_KHR_opacity_micromap or VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpacityMicromapFormatKHR.html
 */
export type OpacityMicromapFormatKHR = '2-state' | '4-state' | '2-state-ext' | '4-state-ext' | number;
export type OpacityMicromapFormatEXT = OpacityMicromapFormatKHR;

/**
 * `VkOpacityMicromapSpecialIndexKHR`, from VK_KHR_opacity_micromap or VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpacityMicromapSpecialIndexKHR.html
 */
export type OpacityMicromapSpecialIndexKHR =
  | 'fully-transparent' | 'fully-opaque' | 'fully-unknown-transparent' | 'fully-unknown-opaque'
  | 'cluster-geometry-disable-opacity-micromap-nv' | 'fully-transparent-ext' | 'fully-opaque-ext'
  | 'fully-unknown-transparent-ext' | 'fully-unknown-opaque-ext' | number;
export type OpacityMicromapSpecialIndexEXT = OpacityMicromapSpecialIndexKHR;

/**
 * `VkAccelerationStructureSerializedBlockTypeKHR`, from VK_KHR_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureSerializedBlockTypeKHR.html
 */
export type AccelerationStructureSerializedBlockTypeKHR = 'opacity-micromap' | number;

/**
 * `VkDeviceFaultVendorBinaryHeaderVersionKHR`, from VK_KHR_device_fault or VK_EXT_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultVendorBinaryHeaderVersionKHR.html
 */
export type DeviceFaultVendorBinaryHeaderVersionKHR = 'one' | 'one-ext' | number;
export type DeviceFaultVendorBinaryHeaderVersionEXT = DeviceFaultVendorBinaryHeaderVersionKHR;

/**
 * `VkScopeKHR`, from VK_KHR_cooperative_matrix or VK_NV_cooperative_matrix.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkScopeKHR.html
 */
export type ScopeKHR =
  | 'device' | 'workgroup' | 'subgroup' | 'queue-family' | 'device-nv' | 'workgroup-nv' | 'subgroup-nv'
  | 'queue-family-nv' | number;
export type ScopeNV = ScopeKHR;

/**
 * `VkPhysicalDeviceLayeredApiKHR`, from VK_KHR_maintenance7.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLayeredApiKHR.html
 */
export type PhysicalDeviceLayeredApiKHR = 'vulkan' | 'd3d12' | 'metal' | 'opengl' | 'opengles' | number;

/**
 * `VkFragmentShadingRateCombinerOpKHR`, from VK_KHR_fragment_shading_rate.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFragmentShadingRateCombinerOpKHR.html
 */
export type FragmentShadingRateCombinerOpKHR = 'keep' | 'replace' | 'min' | 'max' | 'mul' | number;

/**
 * `VkDeviceFaultAddressTypeKHR`, from VK_KHR_device_fault or VK_EXT_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultAddressTypeKHR.html
 */
export type DeviceFaultAddressTypeKHR =
  | 'none' | 'read-invalid' | 'write-invalid' | 'execute-invalid' | 'instruction-pointer-unknown'
  | 'instruction-pointer-invalid' | 'instruction-pointer-fault' | 'none-ext' | 'read-invalid-ext'
  | 'write-invalid-ext' | 'execute-invalid-ext' | 'instruction-pointer-unknown-ext'
  | 'instruction-pointer-invalid-ext' | 'instruction-pointer-fault-ext' | number;
export type DeviceFaultAddressTypeEXT = DeviceFaultAddressTypeKHR;

/**
 * `VkDefaultVertexAttributeValueKHR`, from VK_KHR_maintenance9.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDefaultVertexAttributeValueKHR.html
 */
export type DefaultVertexAttributeValueKHR = 'zero-zero-zero-zero' | 'zero-zero-zero-one' | number;

/** `VkGeometryFlagsKHR`. */
export type GeometryFlagsKHR = vk.Flags<vk.GeometryFlagBitsKHR>;
export type GeometryFlagsNV = GeometryFlagsKHR;

/** `VkGeometryInstanceFlagsKHR`. */
export type GeometryInstanceFlagsKHR = vk.Flags<vk.GeometryInstanceFlagBitsKHR>;
export type GeometryInstanceFlagsNV = GeometryInstanceFlagsKHR;

/** `VkBuildAccelerationStructureFlagsKHR`. */
export type BuildAccelerationStructureFlagsKHR = vk.Flags<vk.BuildAccelerationStructureFlagBitsKHR>;
export type BuildAccelerationStructureFlagsNV = BuildAccelerationStructureFlagsKHR;

/** `VkAccelerationStructureCreateFlagsKHR`. */
export type AccelerationStructureCreateFlagsKHR = vk.Flags<vk.AccelerationStructureCreateFlagBitsKHR>;

/** `VkFormatFeatureFlags4KHR`. */
export type FormatFeatureFlags4KHR = vk.Flags<number>;

/** `VkDeviceFaultFlagsKHR`. */
export type DeviceFaultFlagsKHR = vk.Flags<vk.DeviceFaultFlagBitsKHR>;

/** `VkImageUsageFlags2KHR`. */
export type ImageUsageFlags2KHR = vk.Flags<vk.ImageUsageFlagBits2KHR>;

/** `VkImageCreateFlags2KHR`. */
export type ImageCreateFlags2KHR = vk.Flags<vk.ImageCreateFlagBits2KHR>;

/** `VkAddressCopyFlagsKHR`. */
export type AddressCopyFlagsKHR = vk.Flags<vk.AddressCopyFlagBitsKHR>;

/** `VkAddressCommandFlagsKHR`. */
export type AddressCommandFlagsKHR = vk.Flags<vk.AddressCommandFlagBitsKHR>;

/** `VkDisplayPlaneAlphaFlagsKHR`. */
export type DisplayPlaneAlphaFlagsKHR = vk.Flags<vk.DisplayPlaneAlphaFlagBitsKHR>;

/** `VkDisplayModeCreateFlagsKHR`. */
export type DisplayModeCreateFlagsKHR = vk.Flags<number>;

/** `VkDisplaySurfaceCreateFlagsKHR`. */
export type DisplaySurfaceCreateFlagsKHR = vk.Flags<number>;

/** `VkAndroidSurfaceCreateFlagsKHR`. */
export type AndroidSurfaceCreateFlagsKHR = vk.Flags<number>;

/** `VkRenderingAttachmentFlagsKHR`. */
export type RenderingAttachmentFlagsKHR = vk.Flags<vk.RenderingAttachmentFlagBitsKHR>;

/** `VkResolveImageFlagsKHR`. */
export type ResolveImageFlagsKHR = vk.Flags<vk.ResolveImageFlagBitsKHR>;

/** `VkAccessFlags3KHR`. */
export type AccessFlags3KHR = vk.Flags<vk.AccessFlagBits3KHR>;

/**
 * `VkImageCreateFlags2CreateInfoKHR`, from VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageCreateFlags2CreateInfoKHR.html
 */
export interface ImageCreateFlags2CreateInfoKHR {
  flags: vk.ImageCreateFlags2KHR;
}
/** `ImageCreateFlags2CreateInfoKHR` as it comes back, with every member present. */
export interface ImageCreateFlags2CreateInfoKHROut {
  flags: vk.ImageCreateFlagBits2KHR[];
}

/**
 * `VkImageUsageFlags2CreateInfoKHR`, from VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageUsageFlags2CreateInfoKHR.html
 */
export interface ImageUsageFlags2CreateInfoKHR {
  usage: vk.ImageUsageFlags2KHR;
}
/** `ImageUsageFlags2CreateInfoKHR` as it comes back, with every member present. */
export interface ImageUsageFlags2CreateInfoKHROut {
  usage: vk.ImageUsageFlagBits2KHR[];
}

/**
 * `VkStridedDeviceAddressRangeKHR`, from VK_KHR_device_address_commands or VK_KHR_copy_memory_indirect.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkStridedDeviceAddressRangeKHR.html
 */
export interface StridedDeviceAddressRangeKHR {
  address?: number | bigint;
  size?: number | bigint;
  stride?: number | bigint;
}

/**
 * `VkCopyMemoryIndirectCommandKHR`, from VK_KHR_copy_memory_indirect or VK_NV_copy_memory_indirect.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryIndirectCommandKHR.html
 */
export interface CopyMemoryIndirectCommandKHR {
  srcAddress?: number | bigint;
  dstAddress?: number | bigint;
  size?: number | bigint;
}
/** `CopyMemoryIndirectCommandKHR` as it comes back, with every member present. */
export interface CopyMemoryIndirectCommandKHROut {
  srcAddress: bigint;
  dstAddress: bigint;
  size: number;
}
export type CopyMemoryIndirectCommandNV = CopyMemoryIndirectCommandKHR;
export type CopyMemoryIndirectCommandNVOut = CopyMemoryIndirectCommandKHROut;

/**
 * `VkCopyMemoryIndirectInfoKHR`, from VK_KHR_copy_memory_indirect.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryIndirectInfoKHR.html
 */
export interface CopyMemoryIndirectInfoKHR {
  srcCopyFlags?: vk.AddressCopyFlagsKHR;
  dstCopyFlags?: vk.AddressCopyFlagsKHR;
  copyCount?: number;
  copyAddressRange?: vk.StridedDeviceAddressRangeKHR;
}

/**
 * `VkCopyMemoryToImageIndirectCommandKHR`, from VK_KHR_copy_memory_indirect or VK_NV_copy_memory_indirect.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToImageIndirectCommandKHR.html
 */
export interface CopyMemoryToImageIndirectCommandKHR {
  srcAddress?: number | bigint;
  bufferRowLength?: number;
  bufferImageHeight?: number;
  imageSubresource: vk.ImageSubresourceLayers;
  imageOffset?: vk.Offset3D;
  imageExtent?: vk.Extent3D;
}
/** `CopyMemoryToImageIndirectCommandKHR` as it comes back, with every member present. */
export interface CopyMemoryToImageIndirectCommandKHROut {
  srcAddress: bigint;
  bufferRowLength: number;
  bufferImageHeight: number;
  imageSubresource: vk.ImageSubresourceLayersOut;
  imageOffset: vk.Offset3DOut;
  imageExtent: vk.Extent3DOut;
}
export type CopyMemoryToImageIndirectCommandNV = CopyMemoryToImageIndirectCommandKHR;
export type CopyMemoryToImageIndirectCommandNVOut = CopyMemoryToImageIndirectCommandKHROut;

/**
 * `VkCopyMemoryToImageIndirectInfoKHR`, from VK_KHR_copy_memory_indirect.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToImageIndirectInfoKHR.html
 */
export interface CopyMemoryToImageIndirectInfoKHR {
  srcCopyFlags?: vk.AddressCopyFlagsKHR;
  copyAddressRange?: vk.StridedDeviceAddressRangeKHR;
  dstImage: vk.Image;
  dstImageLayout?: vk.ImageLayout;
  imageSubresources: readonly vk.ImageSubresourceLayers[];
}

/**
 * `VkDisplayPropertiesKHR`, from VK_KHR_display.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPropertiesKHR.html
 */
export interface DisplayPropertiesKHR {
  display: vk.DisplayKHR;
  displayName: string;
  physicalDimensions: vk.Extent2DOut;
  physicalResolution: vk.Extent2DOut;
  supportedTransforms: vk.SurfaceTransformFlagBitsKHR[];
  planeReorderPossible: boolean;
  persistentContent: boolean;
}

/**
 * `VkDisplayPlanePropertiesKHR`, from VK_KHR_display.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPlanePropertiesKHR.html
 */
export interface DisplayPlanePropertiesKHR {
  currentDisplay: vk.DisplayKHR | null;
  currentStackIndex: number;
}

/**
 * `VkDisplayModeParametersKHR`, from VK_KHR_display.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModeParametersKHR.html
 */
export interface DisplayModeParametersKHR {
  visibleRegion?: vk.Extent2D;
  refreshRate?: number;
}
/** `DisplayModeParametersKHR` as it comes back, with every member present. */
export interface DisplayModeParametersKHROut {
  visibleRegion: vk.Extent2DOut;
  refreshRate: number;
}

/**
 * `VkDisplayModePropertiesKHR`, from VK_KHR_display.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModePropertiesKHR.html
 */
export interface DisplayModePropertiesKHR {
  displayMode: vk.DisplayModeKHR;
  parameters: vk.DisplayModeParametersKHROut;
}

/**
 * `VkDisplayModeCreateInfoKHR`, from VK_KHR_display.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModeCreateInfoKHR.html
 */
export interface DisplayModeCreateInfoKHR {
  flags?: vk.DisplayModeCreateFlagsKHR;
  parameters?: vk.DisplayModeParametersKHR;
}

/**
 * `VkDisplayPlaneCapabilitiesKHR`, from VK_KHR_display.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPlaneCapabilitiesKHR.html
 */
export interface DisplayPlaneCapabilitiesKHR {
  supportedAlpha: vk.DisplayPlaneAlphaFlagBitsKHR[];
  minSrcPosition: vk.Offset2DOut;
  maxSrcPosition: vk.Offset2DOut;
  minSrcExtent: vk.Extent2DOut;
  maxSrcExtent: vk.Extent2DOut;
  minDstPosition: vk.Offset2DOut;
  maxDstPosition: vk.Offset2DOut;
  minDstExtent: vk.Extent2DOut;
  maxDstExtent: vk.Extent2DOut;
}

/**
 * `VkDisplaySurfaceCreateInfoKHR`, from VK_KHR_display.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplaySurfaceCreateInfoKHR.html
 */
export interface DisplaySurfaceCreateInfoKHR {
  next?: DisplaySurfaceCreateInfoKHRNext | null;
  flags?: vk.DisplaySurfaceCreateFlagsKHR;
  displayMode: vk.DisplayModeKHR;
  planeIndex?: number;
  planeStackIndex?: number;
  transform: vk.SurfaceTransformFlagBitsKHR;
  globalAlpha?: number;
  alphaMode: vk.DisplayPlaneAlphaFlagBitsKHR;
  imageExtent?: vk.Extent2D;
}
/** The structs that can extend `DisplaySurfaceCreateInfoKHR`. */
export interface DisplaySurfaceCreateInfoKHRNext {
  DisplaySurfaceStereoCreateInfoNV?: vk.DisplaySurfaceStereoCreateInfoNV;
}

/**
 * `VkDisplayPresentInfoKHR`, from VK_KHR_display_swapchain.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPresentInfoKHR.html
 */
export interface DisplayPresentInfoKHR {
  srcRect?: vk.Rect2D;
  dstRect?: vk.Rect2D;
  persistent?: boolean;
}

/**
 * `VkAndroidSurfaceCreateInfoKHR`, from VK_KHR_android_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAndroidSurfaceCreateInfoKHR.html
 */
export interface AndroidSurfaceCreateInfoKHR {
  flags?: vk.AndroidSurfaceCreateFlagsKHR;
  window: vk.Bytes | bigint;
}

/**
 * `VkPresentRegionsKHR`, from VK_KHR_incremental_present.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentRegionsKHR.html
 */
export interface PresentRegionsKHR {
  swapchainCount?: number;
  regions?: readonly vk.PresentRegionKHR[] | null;
}

/**
 * `VkPresentRegionKHR`, from VK_KHR_incremental_present.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPresentRegionKHR.html
 */
export interface PresentRegionKHR {
  rectangles?: readonly vk.RectLayerKHR[] | null;
}

/**
 * `VkRectLayerKHR`, from VK_KHR_incremental_present.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRectLayerKHR.html
 */
export interface RectLayerKHR {
  offset?: vk.Offset2D;
  extent?: vk.Extent2D;
  layer?: number;
}

/**
 * `VkImportMemoryWin32HandleInfoKHR`, from VK_KHR_external_memory_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryWin32HandleInfoKHR.html
 */
export interface ImportMemoryWin32HandleInfoKHR {
  handleType?: vk.ExternalMemoryHandleTypeFlagBits;
  handle?: number | bigint;
  name?: number | bigint;
}

/**
 * `VkExportMemoryWin32HandleInfoKHR`, from VK_KHR_external_memory_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportMemoryWin32HandleInfoKHR.html
 */
export interface ExportMemoryWin32HandleInfoKHR {
  attributes?: vk.Bytes | bigint | null;
  dwAccess?: number;
  name?: number | bigint;
}

/**
 * `VkMemoryWin32HandlePropertiesKHR`, from VK_KHR_external_memory_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryWin32HandlePropertiesKHR.html
 */
export interface MemoryWin32HandlePropertiesKHR {
  memoryTypeBits: number;
}

/**
 * `VkMemoryGetWin32HandleInfoKHR`, from VK_KHR_external_memory_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetWin32HandleInfoKHR.html
 */
export interface MemoryGetWin32HandleInfoKHR {
  memory: vk.DeviceMemory;
  handleType: vk.ExternalMemoryHandleTypeFlagBits;
}

/**
 * `VkImportMemoryFdInfoKHR`, from VK_KHR_external_memory_fd.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportMemoryFdInfoKHR.html
 */
export interface ImportMemoryFdInfoKHR {
  handleType?: vk.ExternalMemoryHandleTypeFlagBits;
  fd?: number;
}

/**
 * `VkMemoryFdPropertiesKHR`, from VK_KHR_external_memory_fd.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryFdPropertiesKHR.html
 */
export interface MemoryFdPropertiesKHR {
  memoryTypeBits: number;
}

/**
 * `VkMemoryGetFdInfoKHR`, from VK_KHR_external_memory_fd.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryGetFdInfoKHR.html
 */
export interface MemoryGetFdInfoKHR {
  memory: vk.DeviceMemory;
  handleType: vk.ExternalMemoryHandleTypeFlagBits;
}

/**
 * `VkImportSemaphoreWin32HandleInfoKHR`, from VK_KHR_external_semaphore_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportSemaphoreWin32HandleInfoKHR.html
 */
export interface ImportSemaphoreWin32HandleInfoKHR {
  semaphore: vk.Semaphore;
  flags?: vk.SemaphoreImportFlags;
  handleType?: vk.ExternalSemaphoreHandleTypeFlagBits;
  handle?: number | bigint;
  name?: number | bigint;
}

/**
 * `VkExportSemaphoreWin32HandleInfoKHR`, from VK_KHR_external_semaphore_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportSemaphoreWin32HandleInfoKHR.html
 */
export interface ExportSemaphoreWin32HandleInfoKHR {
  attributes?: vk.Bytes | bigint | null;
  dwAccess?: number;
  name?: number | bigint;
}

/**
 * `VkD3D12FenceSubmitInfoKHR`, from VK_KHR_external_semaphore_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkD3D12FenceSubmitInfoKHR.html
 */
export interface D3D12FenceSubmitInfoKHR {
  waitSemaphoreValues?: readonly (number | bigint)[] | BigUint64Array | null;
  signalSemaphoreValues?: readonly (number | bigint)[] | BigUint64Array | null;
}

/**
 * `VkSemaphoreGetWin32HandleInfoKHR`, from VK_KHR_external_semaphore_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreGetWin32HandleInfoKHR.html
 */
export interface SemaphoreGetWin32HandleInfoKHR {
  semaphore: vk.Semaphore;
  handleType: vk.ExternalSemaphoreHandleTypeFlagBits;
}

/**
 * `VkImportSemaphoreFdInfoKHR`, from VK_KHR_external_semaphore_fd.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportSemaphoreFdInfoKHR.html
 */
export interface ImportSemaphoreFdInfoKHR {
  semaphore: vk.Semaphore;
  flags?: vk.SemaphoreImportFlags;
  handleType: vk.ExternalSemaphoreHandleTypeFlagBits;
  fd?: number;
}

/**
 * `VkSemaphoreGetFdInfoKHR`, from VK_KHR_external_semaphore_fd.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphoreGetFdInfoKHR.html
 */
export interface SemaphoreGetFdInfoKHR {
  semaphore: vk.Semaphore;
  handleType: vk.ExternalSemaphoreHandleTypeFlagBits;
}

/**
 * `VkImportFenceWin32HandleInfoKHR`, from VK_KHR_external_fence_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportFenceWin32HandleInfoKHR.html
 */
export interface ImportFenceWin32HandleInfoKHR {
  fence: vk.Fence;
  flags?: vk.FenceImportFlags;
  handleType?: vk.ExternalFenceHandleTypeFlagBits;
  handle?: number | bigint;
  name?: number | bigint;
}

/**
 * `VkExportFenceWin32HandleInfoKHR`, from VK_KHR_external_fence_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExportFenceWin32HandleInfoKHR.html
 */
export interface ExportFenceWin32HandleInfoKHR {
  attributes?: vk.Bytes | bigint | null;
  dwAccess?: number;
  name?: number | bigint;
}

/**
 * `VkFenceGetWin32HandleInfoKHR`, from VK_KHR_external_fence_win32.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFenceGetWin32HandleInfoKHR.html
 */
export interface FenceGetWin32HandleInfoKHR {
  fence: vk.Fence;
  handleType: vk.ExternalFenceHandleTypeFlagBits;
}

/**
 * `VkImportFenceFdInfoKHR`, from VK_KHR_external_fence_fd.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImportFenceFdInfoKHR.html
 */
export interface ImportFenceFdInfoKHR {
  fence: vk.Fence;
  flags?: vk.FenceImportFlags;
  handleType: vk.ExternalFenceHandleTypeFlagBits;
  fd?: number;
}

/**
 * `VkFenceGetFdInfoKHR`, from VK_KHR_external_fence_fd.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFenceGetFdInfoKHR.html
 */
export interface FenceGetFdInfoKHR {
  fence: vk.Fence;
  handleType: vk.ExternalFenceHandleTypeFlagBits;
}

/**
 * `VkPhysicalDeviceSurfaceInfo2KHR`, from VK_KHR_get_surface_capabilities2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceSurfaceInfo2KHR.html
 */
export interface PhysicalDeviceSurfaceInfo2KHR {
  next?: PhysicalDeviceSurfaceInfo2KHRNext | null;
  surface?: vk.SurfaceKHR | null;
}
/** The structs that can extend `PhysicalDeviceSurfaceInfo2KHR`. */
export interface PhysicalDeviceSurfaceInfo2KHRNext {
  SurfaceFullScreenExclusiveInfoEXT?: vk.SurfaceFullScreenExclusiveInfoEXT;
  SurfaceFullScreenExclusiveWin32InfoEXT?: vk.SurfaceFullScreenExclusiveWin32InfoEXT;
  SurfacePresentModeKHR?: vk.SurfacePresentModeKHR;
  SurfacePresentModeEXT?: vk.SurfacePresentModeKHR;
}

/**
 * `VkSurfaceCapabilities2KHR`, from VK_KHR_get_surface_capabilities2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceCapabilities2KHR.html
 */
export interface SurfaceCapabilities2KHR {
  surfaceCapabilities: vk.SurfaceCapabilitiesKHR;
}
/** The structs that can be read along with `SurfaceCapabilities2KHR`. */
export interface SurfaceCapabilities2KHRChain {
  ImageUsageFlags2CreateInfoKHR: vk.ImageUsageFlags2CreateInfoKHROut;
  PresentTimingSurfaceCapabilitiesEXT: vk.PresentTimingSurfaceCapabilitiesEXT;
  DisplayNativeHdrSurfaceCapabilitiesAMD: vk.DisplayNativeHdrSurfaceCapabilitiesAMD;
  SharedPresentSurfaceCapabilitiesKHR: vk.SharedPresentSurfaceCapabilitiesKHR;
  SwapchainFlagsSurfaceCapabilitiesEXT: vk.SwapchainFlagsSurfaceCapabilitiesEXT;
  SharedPresentSurfaceCapabilities2KHR: vk.SharedPresentSurfaceCapabilities2KHR;
  SurfaceProtectedCapabilitiesKHR: vk.SurfaceProtectedCapabilitiesKHR;
  SurfaceCapabilitiesFullScreenExclusiveEXT: vk.SurfaceCapabilitiesFullScreenExclusiveEXT;
  SurfaceCapabilitiesPresentBarrierNV: vk.SurfaceCapabilitiesPresentBarrierNV;
  SurfaceCapabilitiesPresentId2KHR: vk.SurfaceCapabilitiesPresentId2KHR;
  SurfaceCapabilitiesPresentWait2KHR: vk.SurfaceCapabilitiesPresentWait2KHR;
  SurfacePresentScalingCapabilitiesKHR: vk.SurfacePresentScalingCapabilitiesKHR;
  SurfacePresentScalingCapabilitiesEXT: vk.SurfacePresentScalingCapabilitiesKHR;
  SurfacePresentModeCompatibilityKHR: vk.SurfacePresentModeCompatibilityKHR;
  SurfacePresentModeCompatibilityEXT: vk.SurfacePresentModeCompatibilityKHR;
  LatencySurfaceCapabilitiesNV: vk.LatencySurfaceCapabilitiesNV;
}

/**
 * `VkSurfaceFormat2KHR`, from VK_KHR_get_surface_capabilities2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceFormat2KHR.html
 */
export interface SurfaceFormat2KHR {
  surfaceFormat: vk.SurfaceFormatKHR;
}
/** The structs that can be read along with `SurfaceFormat2KHR`. */
export interface SurfaceFormat2KHRChain {
  ImageCompressionPropertiesEXT: vk.ImageCompressionPropertiesEXT;
}

/**
 * `VkDisplayProperties2KHR`, from VK_KHR_get_display_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayProperties2KHR.html
 */
export interface DisplayProperties2KHR {
  displayProperties: vk.DisplayPropertiesKHR;
}

/**
 * `VkDisplayPlaneProperties2KHR`, from VK_KHR_get_display_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPlaneProperties2KHR.html
 */
export interface DisplayPlaneProperties2KHR {
  displayPlaneProperties: vk.DisplayPlanePropertiesKHR;
}

/**
 * `VkDisplayModeProperties2KHR`, from VK_KHR_get_display_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModeProperties2KHR.html
 */
export interface DisplayModeProperties2KHR {
  displayModeProperties: vk.DisplayModePropertiesKHR;
}
/** The structs that can be read along with `DisplayModeProperties2KHR`. */
export interface DisplayModeProperties2KHRChain {
  DisplayModeStereoPropertiesNV: vk.DisplayModeStereoPropertiesNV;
}

/**
 * `VkDisplayPlaneInfo2KHR`, from VK_KHR_get_display_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPlaneInfo2KHR.html
 */
export interface DisplayPlaneInfo2KHR {
  mode: vk.DisplayModeKHR;
  planeIndex?: number;
}

/**
 * `VkDisplayPlaneCapabilities2KHR`, from VK_KHR_get_display_properties2.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayPlaneCapabilities2KHR.html
 */
export interface DisplayPlaneCapabilities2KHR {
  capabilities: vk.DisplayPlaneCapabilitiesKHR;
}

/**
 * `VkSharedPresentSurfaceCapabilities2KHR`, from VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSharedPresentSurfaceCapabilities2KHR.html
 */
export interface SharedPresentSurfaceCapabilities2KHR {
  sharedPresentSupportedUsageFlags: vk.ImageUsageFlagBits2KHR[];
}

/**
 * `VkImageViewUsage2CreateInfoKHR`, from VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageViewUsage2CreateInfoKHR.html
 */
export interface ImageViewUsage2CreateInfoKHR {
  usage: vk.ImageUsageFlags2KHR;
}

/**
 * `VkPhysicalDeviceMaintenance7FeaturesKHR`, from VK_KHR_maintenance7.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance7FeaturesKHR.html
 */
export interface PhysicalDeviceMaintenance7FeaturesKHR {
  maintenance7?: boolean;
}
/** `PhysicalDeviceMaintenance7FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceMaintenance7FeaturesKHROut {
  maintenance7: boolean;
}

/**
 * `VkPhysicalDeviceMaintenance7PropertiesKHR`, from VK_KHR_maintenance7.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance7PropertiesKHR.html
 */
export interface PhysicalDeviceMaintenance7PropertiesKHR {
  robustFragmentShadingRateAttachmentAccess: boolean;
  separateDepthStencilAttachmentAccess: boolean;
  maxDescriptorSetTotalUniformBuffersDynamic: number;
  maxDescriptorSetTotalStorageBuffersDynamic: number;
  maxDescriptorSetTotalBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic: number;
  maxDescriptorSetUpdateAfterBindTotalBuffersDynamic: number;
}

/**
 * `VkPhysicalDeviceLayeredApiPropertiesListKHR`, from VK_KHR_maintenance7.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLayeredApiPropertiesListKHR.html
 */
export interface PhysicalDeviceLayeredApiPropertiesListKHR {
  layeredApis: (vk.PhysicalDeviceLayeredApiPropertiesKHR & { next: Partial<vk.PhysicalDeviceLayeredApiPropertiesKHRChain> })[];
}

/**
 * `VkPhysicalDeviceLayeredApiPropertiesKHR`, from VK_KHR_maintenance7.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLayeredApiPropertiesKHR.html
 */
export interface PhysicalDeviceLayeredApiPropertiesKHR {
  vendorID: number;
  deviceID: number;
  layeredAPI: vk.PhysicalDeviceLayeredApiKHR;
  deviceName: string;
}
/** The structs that can be read along with `PhysicalDeviceLayeredApiPropertiesKHR`. */
export interface PhysicalDeviceLayeredApiPropertiesKHRChain {
  PhysicalDeviceLayeredApiVulkanPropertiesKHR: vk.PhysicalDeviceLayeredApiVulkanPropertiesKHR;
}

/**
 * `VkPhysicalDeviceLayeredApiVulkanPropertiesKHR`, from VK_KHR_maintenance7.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceLayeredApiVulkanPropertiesKHR.html
 */
export interface PhysicalDeviceLayeredApiVulkanPropertiesKHR {
  properties: vk.PhysicalDeviceProperties2;
}

/**
 * `VkPhysicalDeviceMaintenance8FeaturesKHR`, from VK_KHR_maintenance8.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance8FeaturesKHR.html
 */
export interface PhysicalDeviceMaintenance8FeaturesKHR {
  maintenance8?: boolean;
}
/** `PhysicalDeviceMaintenance8FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceMaintenance8FeaturesKHROut {
  maintenance8: boolean;
}

/**
 * `VkPhysicalDeviceMaintenance9FeaturesKHR`, from VK_KHR_maintenance9.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance9FeaturesKHR.html
 */
export interface PhysicalDeviceMaintenance9FeaturesKHR {
  maintenance9?: boolean;
}
/** `PhysicalDeviceMaintenance9FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceMaintenance9FeaturesKHROut {
  maintenance9: boolean;
}

/**
 * `VkPhysicalDeviceMaintenance9PropertiesKHR`, from VK_KHR_maintenance9.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance9PropertiesKHR.html
 */
export interface PhysicalDeviceMaintenance9PropertiesKHR {
  image2DViewOf3DSparse: boolean;
  defaultVertexAttributeValue: vk.DefaultVertexAttributeValueKHR;
}

/**
 * `VkPhysicalDeviceMaintenance11FeaturesKHR`, from VK_KHR_maintenance11.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance11FeaturesKHR.html
 */
export interface PhysicalDeviceMaintenance11FeaturesKHR {
  maintenance11?: boolean;
}
/** `PhysicalDeviceMaintenance11FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceMaintenance11FeaturesKHROut {
  maintenance11: boolean;
}

/**
 * `VkPhysicalDeviceMaintenance10PropertiesKHR`, from VK_KHR_maintenance10.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance10PropertiesKHR.html
 */
export interface PhysicalDeviceMaintenance10PropertiesKHR {
  rgba4OpaqueBlackSwizzled: boolean;
  resolveSrgbFormatAppliesTransferFunction: boolean;
  resolveSrgbFormatSupportsTransferFunctionControl: boolean;
}

/**
 * `VkPhysicalDeviceMaintenance10FeaturesKHR`, from VK_KHR_maintenance10.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceMaintenance10FeaturesKHR.html
 */
export interface PhysicalDeviceMaintenance10FeaturesKHR {
  maintenance10?: boolean;
}
/** `PhysicalDeviceMaintenance10FeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceMaintenance10FeaturesKHROut {
  maintenance10: boolean;
}

/**
 * `VkQueueFamilyOwnershipTransferPropertiesKHR`, from VK_KHR_maintenance9.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyOwnershipTransferPropertiesKHR.html
 */
export interface QueueFamilyOwnershipTransferPropertiesKHR {
  optimalImageTransferToQueueFamilies: number;
}

/**
 * `VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR`, from VK_KHR_maintenance11.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR.html
 */
export interface QueueFamilyOptimalImageTransferGranularityPropertiesKHR {
  optimalImageTransferGranularity: vk.Extent3DOut;
}

/**
 * `VkCalibratedTimestampInfoKHR`, from VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCalibratedTimestampInfoKHR.html
 */
export interface CalibratedTimestampInfoKHR {
  next?: CalibratedTimestampInfoKHRNext | null;
  timeDomain?: vk.TimeDomainKHR;
}
/** The structs that can extend `CalibratedTimestampInfoKHR`. */
export interface CalibratedTimestampInfoKHRNext {
  SwapchainCalibratedTimestampInfoEXT?: vk.SwapchainCalibratedTimestampInfoEXT;
}
export type CalibratedTimestampInfoEXT = CalibratedTimestampInfoKHR;
export type CalibratedTimestampInfoEXTNext = CalibratedTimestampInfoKHRNext;

/**
 * `VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR`, from VK_KHR_compute_shader_derivatives or VK_NV_compute_shader_derivatives.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR.html
 */
export interface PhysicalDeviceComputeShaderDerivativesFeaturesKHR {
  computeDerivativeGroupQuads?: boolean;
  computeDerivativeGroupLinear?: boolean;
}
/** `PhysicalDeviceComputeShaderDerivativesFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceComputeShaderDerivativesFeaturesKHROut {
  computeDerivativeGroupQuads: boolean;
  computeDerivativeGroupLinear: boolean;
}
export type PhysicalDeviceComputeShaderDerivativesFeaturesNV = PhysicalDeviceComputeShaderDerivativesFeaturesKHR;
export type PhysicalDeviceComputeShaderDerivativesFeaturesNVOut = PhysicalDeviceComputeShaderDerivativesFeaturesKHROut;

/**
 * `VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR`, from VK_KHR_compute_shader_derivatives.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR.html
 */
export interface PhysicalDeviceComputeShaderDerivativesPropertiesKHR {
  meshAndTaskShaderDerivatives: boolean;
}

/**
 * `VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR`, from VK_KHR_copy_memory_indirect.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR.html
 */
export interface PhysicalDeviceCopyMemoryIndirectFeaturesKHR {
  indirectMemoryCopy?: boolean;
  indirectMemoryToImageCopy?: boolean;
}
/** `PhysicalDeviceCopyMemoryIndirectFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceCopyMemoryIndirectFeaturesKHROut {
  indirectMemoryCopy: boolean;
  indirectMemoryToImageCopy: boolean;
}

/**
 * `VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR`, from VK_KHR_copy_memory_indirect or VK_NV_copy_memory_indirect.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR.html
 */
export interface PhysicalDeviceCopyMemoryIndirectPropertiesKHR {
  supportedQueues: vk.QueueFlagBits[];
}
export type PhysicalDeviceCopyMemoryIndirectPropertiesNV = PhysicalDeviceCopyMemoryIndirectPropertiesKHR;

/**
 * `VkWriteDescriptorSetAccelerationStructureKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkWriteDescriptorSetAccelerationStructureKHR.html
 */
export interface WriteDescriptorSetAccelerationStructureKHR {
  accelerationStructures: readonly (vk.AccelerationStructureKHR | null)[];
}

/**
 * `VkPhysicalDeviceAccelerationStructureFeaturesKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAccelerationStructureFeaturesKHR.html
 */
export interface PhysicalDeviceAccelerationStructureFeaturesKHR {
  accelerationStructure?: boolean;
  accelerationStructureCaptureReplay?: boolean;
  accelerationStructureIndirectBuild?: boolean;
  accelerationStructureHostCommands?: boolean;
  descriptorBindingAccelerationStructureUpdateAfterBind?: boolean;
}
/** `PhysicalDeviceAccelerationStructureFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceAccelerationStructureFeaturesKHROut {
  accelerationStructure: boolean;
  accelerationStructureCaptureReplay: boolean;
  accelerationStructureIndirectBuild: boolean;
  accelerationStructureHostCommands: boolean;
  descriptorBindingAccelerationStructureUpdateAfterBind: boolean;
}

/**
 * `VkPhysicalDeviceAccelerationStructurePropertiesKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceAccelerationStructurePropertiesKHR.html
 */
export interface PhysicalDeviceAccelerationStructurePropertiesKHR {
  maxGeometryCount: bigint;
  maxInstanceCount: bigint;
  maxPrimitiveCount: bigint;
  maxPerStageDescriptorAccelerationStructures: number;
  maxPerStageDescriptorUpdateAfterBindAccelerationStructures: number;
  maxDescriptorSetAccelerationStructures: number;
  maxDescriptorSetUpdateAfterBindAccelerationStructures: number;
  minAccelerationStructureScratchOffsetAlignment: number;
}

/**
 * `VkImageStencilUsage2CreateInfoKHR`, from VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageStencilUsage2CreateInfoKHR.html
 */
export interface ImageStencilUsage2CreateInfoKHR {
  stencilUsage: vk.ImageUsageFlags2KHR;
}

/**
 * `VkDeviceOrHostAddressKHR`, from VK_KHR_acceleration_structure or VK_NV_cooperative_vector.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceOrHostAddressKHR.html
 */
export type DeviceOrHostAddressKHR = vk.OneOf<{
  deviceAddress: number | bigint;
  hostAddress: vk.Bytes | bigint;
}>;

/**
 * `VkDeviceOrHostAddressConstKHR`, from VK_KHR_acceleration_structure or VK_NV_cooperative_vector.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceOrHostAddressConstKHR.html
 */
export type DeviceOrHostAddressConstKHR = vk.OneOf<{
  deviceAddress: number | bigint;
  hostAddress: vk.Bytes | bigint;
}>;

/**
 * `VkAccelerationStructureGeometryTrianglesDataKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryTrianglesDataKHR.html
 */
export interface AccelerationStructureGeometryTrianglesDataKHR {
  next?: AccelerationStructureGeometryTrianglesDataKHRNext | null;
  vertexFormat?: vk.Format;
  vertexData?: vk.DeviceOrHostAddressConstKHR;
  vertexStride?: number | bigint;
  maxVertex?: number;
  indexType?: vk.IndexType;
  indexData?: vk.DeviceOrHostAddressConstKHR;
  transformData?: vk.DeviceOrHostAddressConstKHR;
}
/** The structs that can extend `AccelerationStructureGeometryTrianglesDataKHR`. */
export interface AccelerationStructureGeometryTrianglesDataKHRNext {
  AccelerationStructureGeometryMotionTrianglesDataNV?: vk.AccelerationStructureGeometryMotionTrianglesDataNV;
  AccelerationStructureTrianglesOpacityMicromapKHR?: vk.AccelerationStructureTrianglesOpacityMicromapKHR;
  AccelerationStructureTrianglesOpacityMicromapEXT?: vk.AccelerationStructureTrianglesOpacityMicromapEXT;
  AccelerationStructureTrianglesDisplacementMicromapNV?: vk.AccelerationStructureTrianglesDisplacementMicromapNV;
}

/**
 * `VkAccelerationStructureGeometryAabbsDataKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryAabbsDataKHR.html
 */
export interface AccelerationStructureGeometryAabbsDataKHR {
  data?: vk.DeviceOrHostAddressConstKHR;
  stride?: number | bigint;
}

/**
 * `VkAccelerationStructureGeometryInstancesDataKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryInstancesDataKHR.html
 */
export interface AccelerationStructureGeometryInstancesDataKHR {
  arrayOfPointers?: boolean;
  data?: vk.DeviceOrHostAddressConstKHR;
}

/**
 * `VkAccelerationStructureGeometryDataKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryDataKHR.html
 */
export type AccelerationStructureGeometryDataKHR = vk.OneOf<{
  triangles: vk.AccelerationStructureGeometryTrianglesDataKHR;
  aabbs: vk.AccelerationStructureGeometryAabbsDataKHR;
  instances: vk.AccelerationStructureGeometryInstancesDataKHR;
}>;

/**
 * `VkAccelerationStructureGeometryKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryKHR.html
 */
export interface AccelerationStructureGeometryKHR {
  next?: AccelerationStructureGeometryKHRNext | null;
  geometryType?: vk.GeometryTypeKHR;
  geometry?: vk.AccelerationStructureGeometryDataKHR;
  flags?: vk.GeometryFlagsKHR;
}
/** The structs that can extend `AccelerationStructureGeometryKHR`. */
export interface AccelerationStructureGeometryKHRNext {
  AccelerationStructureGeometryLinearSweptSpheresDataNV?: vk.AccelerationStructureGeometryLinearSweptSpheresDataNV;
  AccelerationStructureGeometrySpheresDataNV?: vk.AccelerationStructureGeometrySpheresDataNV;
  AccelerationStructureGeometryMicromapDataKHR?: vk.AccelerationStructureGeometryMicromapDataKHR;
  AccelerationStructureDenseGeometryFormatTrianglesDataAMDX?: vk.AccelerationStructureDenseGeometryFormatTrianglesDataAMDX;
}

/**
 * `VkAccelerationStructureBuildGeometryInfoKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureBuildGeometryInfoKHR.html
 */
export interface AccelerationStructureBuildGeometryInfoKHR {
  type?: vk.AccelerationStructureTypeKHR;
  flags?: vk.BuildAccelerationStructureFlagsKHR;
  mode?: vk.BuildAccelerationStructureModeKHR;
  srcAccelerationStructure?: vk.AccelerationStructureKHR | null;
  dstAccelerationStructure?: vk.AccelerationStructureKHR | null;
  geometries?: readonly vk.AccelerationStructureGeometryKHR[] | null;
  ppGeometries?: readonly vk.AccelerationStructureGeometryKHR[] | null;
  scratchData?: vk.DeviceOrHostAddressKHR;
}

/**
 * `VkAccelerationStructureBuildRangeInfoKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureBuildRangeInfoKHR.html
 */
export interface AccelerationStructureBuildRangeInfoKHR {
  primitiveCount?: number;
  primitiveOffset?: number;
  firstVertex?: number;
  transformOffset?: number;
}

/**
 * `VkAccelerationStructureCreateInfoKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureCreateInfoKHR.html
 */
export interface AccelerationStructureCreateInfoKHR {
  next?: AccelerationStructureCreateInfoKHRNext | null;
  createFlags?: vk.AccelerationStructureCreateFlagsKHR;
  buffer: vk.Buffer;
  offset?: number | bigint;
  size?: number | bigint;
  type?: vk.AccelerationStructureTypeKHR;
  deviceAddress?: number | bigint;
}
/** The structs that can extend `AccelerationStructureCreateInfoKHR`. */
export interface AccelerationStructureCreateInfoKHRNext {
  OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.OpaqueCaptureDescriptorDataCreateInfoEXT;
  AccelerationStructureMotionInfoNV?: vk.AccelerationStructureMotionInfoNV;
}

/**
 * `VkAabbPositionsKHR`, from VK_KHR_acceleration_structure or VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAabbPositionsKHR.html
 */
export interface AabbPositionsKHR {
  minX?: number;
  minY?: number;
  minZ?: number;
  maxX?: number;
  maxY?: number;
  maxZ?: number;
}
/** `AabbPositionsKHR` as it comes back, with every member present. */
export interface AabbPositionsKHROut {
  minX: number;
  minY: number;
  minZ: number;
  maxX: number;
  maxY: number;
  maxZ: number;
}
export type AabbPositionsNV = AabbPositionsKHR;
export type AabbPositionsNVOut = AabbPositionsKHROut;

/**
 * `VkTransformMatrixKHR`, from VK_KHR_acceleration_structure or VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTransformMatrixKHR.html
 */
export interface TransformMatrixKHR {
  matrix?: readonly (readonly number[] | Float32Array)[];
}
/** `TransformMatrixKHR` as it comes back, with every member present. */
export interface TransformMatrixKHROut {
  matrix: number[][];
}
export type TransformMatrixNV = TransformMatrixKHR;
export type TransformMatrixNVOut = TransformMatrixKHROut;

/**
 * `VkAccelerationStructureInstanceKHR`, from VK_KHR_acceleration_structure or VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureInstanceKHR.html
 */
export interface AccelerationStructureInstanceKHR {
  transform?: vk.TransformMatrixKHR;
  instanceCustomIndex?: number;
  mask?: number;
  instanceShaderBindingTableRecordOffset?: number;
  flags?: vk.GeometryInstanceFlagsKHR;
  accelerationStructureReference?: number | bigint;
}
/** `AccelerationStructureInstanceKHR` as it comes back, with every member present. */
export interface AccelerationStructureInstanceKHROut {
  transform: vk.TransformMatrixKHROut;
  instanceCustomIndex: number;
  mask: number;
  instanceShaderBindingTableRecordOffset: number;
  flags: vk.GeometryInstanceFlagBitsKHR[];
  accelerationStructureReference: bigint;
}
export type AccelerationStructureInstanceNV = AccelerationStructureInstanceKHR;
export type AccelerationStructureInstanceNVOut = AccelerationStructureInstanceKHROut;

/**
 * `VkAccelerationStructureDeviceAddressInfoKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureDeviceAddressInfoKHR.html
 */
export interface AccelerationStructureDeviceAddressInfoKHR {
  accelerationStructure: vk.AccelerationStructureKHR;
}

/**
 * `VkAccelerationStructureVersionInfoKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureVersionInfoKHR.html
 */
export interface AccelerationStructureVersionInfoKHR {
  versionData: vk.Bytes;
}

/**
 * `VkCopyAccelerationStructureInfoKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyAccelerationStructureInfoKHR.html
 */
export interface CopyAccelerationStructureInfoKHR {
  src: vk.AccelerationStructureKHR;
  dst: vk.AccelerationStructureKHR;
  mode?: vk.CopyAccelerationStructureModeKHR;
}

/**
 * `VkCopyAccelerationStructureToMemoryInfoKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyAccelerationStructureToMemoryInfoKHR.html
 */
export interface CopyAccelerationStructureToMemoryInfoKHR {
  src: vk.AccelerationStructureKHR;
  dst?: vk.DeviceOrHostAddressKHR;
  mode?: vk.CopyAccelerationStructureModeKHR;
}

/**
 * `VkCopyMemoryToAccelerationStructureInfoKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyMemoryToAccelerationStructureInfoKHR.html
 */
export interface CopyMemoryToAccelerationStructureInfoKHR {
  src?: vk.DeviceOrHostAddressConstKHR;
  dst: vk.AccelerationStructureKHR;
  mode?: vk.CopyAccelerationStructureModeKHR;
}

/**
 * `VkPhysicalDeviceExtendedFlagsFeaturesKHR`, from VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceExtendedFlagsFeaturesKHR.html
 */
export interface PhysicalDeviceExtendedFlagsFeaturesKHR {
  extendedFlags?: boolean;
}
/** `PhysicalDeviceExtendedFlagsFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceExtendedFlagsFeaturesKHROut {
  extendedFlags: boolean;
}

/**
 * `VkFragmentShadingRateAttachmentInfoKHR`, from VK_KHR_fragment_shading_rate.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFragmentShadingRateAttachmentInfoKHR.html
 */
export interface FragmentShadingRateAttachmentInfoKHR {
  fragmentShadingRateAttachment?: vk.AttachmentReference2 | null;
  shadingRateAttachmentTexelSize?: vk.Extent2D;
}

/**
 * `VkPipelineFragmentShadingRateStateCreateInfoKHR`, from VK_KHR_fragment_shading_rate.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineFragmentShadingRateStateCreateInfoKHR.html
 */
export interface PipelineFragmentShadingRateStateCreateInfoKHR {
  fragmentSize?: vk.Extent2D;
  combinerOps?: readonly vk.FragmentShadingRateCombinerOpKHR[];
}

/**
 * `VkPhysicalDeviceFragmentShadingRateFeaturesKHR`, from VK_KHR_fragment_shading_rate.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShadingRateFeaturesKHR.html
 */
export interface PhysicalDeviceFragmentShadingRateFeaturesKHR {
  pipelineFragmentShadingRate?: boolean;
  primitiveFragmentShadingRate?: boolean;
  attachmentFragmentShadingRate?: boolean;
}
/** `PhysicalDeviceFragmentShadingRateFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceFragmentShadingRateFeaturesKHROut {
  pipelineFragmentShadingRate: boolean;
  primitiveFragmentShadingRate: boolean;
  attachmentFragmentShadingRate: boolean;
}

/**
 * `VkPhysicalDeviceFragmentShadingRatePropertiesKHR`, from VK_KHR_fragment_shading_rate.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShadingRatePropertiesKHR.html
 */
export interface PhysicalDeviceFragmentShadingRatePropertiesKHR {
  minFragmentShadingRateAttachmentTexelSize: vk.Extent2DOut;
  maxFragmentShadingRateAttachmentTexelSize: vk.Extent2DOut;
  maxFragmentShadingRateAttachmentTexelSizeAspectRatio: number;
  primitiveFragmentShadingRateWithMultipleViewports: boolean;
  layeredShadingRateAttachments: boolean;
  fragmentShadingRateNonTrivialCombinerOps: boolean;
  maxFragmentSize: vk.Extent2DOut;
  maxFragmentSizeAspectRatio: number;
  maxFragmentShadingRateCoverageSamples: number;
  maxFragmentShadingRateRasterizationSamples: vk.SampleCountFlagBits;
  fragmentShadingRateWithShaderDepthStencilWrites: boolean;
  fragmentShadingRateWithSampleMask: boolean;
  fragmentShadingRateWithShaderSampleMask: boolean;
  fragmentShadingRateWithConservativeRasterization: boolean;
  fragmentShadingRateWithFragmentShaderInterlock: boolean;
  fragmentShadingRateWithCustomSampleLocations: boolean;
  fragmentShadingRateStrictMultiplyCombiner: boolean;
}

/**
 * `VkPhysicalDeviceFragmentShadingRateKHR`, from VK_KHR_fragment_shading_rate.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShadingRateKHR.html
 */
export interface PhysicalDeviceFragmentShadingRateKHR {
  sampleCounts: vk.SampleCountFlagBits[];
  fragmentSize: vk.Extent2DOut;
}

/**
 * `VkAccelerationStructureBuildSizesInfoKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureBuildSizesInfoKHR.html
 */
export interface AccelerationStructureBuildSizesInfoKHR {
  accelerationStructureSize: number;
  updateScratchSize: number;
  buildScratchSize: number;
}

/**
 * `VkMemoryBarrierAccessFlags3KHR`, from VK_KHR_maintenance8.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryBarrierAccessFlags3KHR.html
 */
export interface MemoryBarrierAccessFlags3KHR {
  srcAccessMask3?: vk.AccessFlags3KHR;
  dstAccessMask3?: vk.AccessFlags3KHR;
}

/**
 * `VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR`, from VK_KHR_fragment_shader_barycentric or VK_NV_fragment_shader_barycentric.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR.html
 */
export interface PhysicalDeviceFragmentShaderBarycentricFeaturesKHR {
  fragmentShaderBarycentric?: boolean;
}
/** `PhysicalDeviceFragmentShaderBarycentricFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceFragmentShaderBarycentricFeaturesKHROut {
  fragmentShaderBarycentric: boolean;
}
export type PhysicalDeviceFragmentShaderBarycentricFeaturesNV = PhysicalDeviceFragmentShaderBarycentricFeaturesKHR;
export type PhysicalDeviceFragmentShaderBarycentricFeaturesNVOut = PhysicalDeviceFragmentShaderBarycentricFeaturesKHROut;

/**
 * `VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR`, from VK_KHR_fragment_shader_barycentric.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR.html
 */
export interface PhysicalDeviceFragmentShaderBarycentricPropertiesKHR {
  triStripVertexOrderIndependentOfProvokingVertex: boolean;
}

/**
 * `VkFormatProperties4KHR`, from VK_KHR_extended_flags.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFormatProperties4KHR.html
 */
export interface FormatProperties4KHR {
  linearTilingFeatures: number[];
  optimalTilingFeatures: number[];
  bufferFeatures: number[];
}

/**
 * `VkRenderingEndInfoKHR`, from VK_KHR_maintenance10 or VK_EXT_fragment_density_map_offset.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingEndInfoKHR.html
 */
export interface RenderingEndInfoKHR {
  next?: RenderingEndInfoKHRNext | null;
}
/** The structs that can extend `RenderingEndInfoKHR`. */
export interface RenderingEndInfoKHRNext {
  RenderPassFragmentDensityMapOffsetEndInfoEXT?: vk.RenderPassFragmentDensityMapOffsetEndInfoEXT;
  SubpassFragmentDensityMapOffsetEndInfoQCOM?: vk.RenderPassFragmentDensityMapOffsetEndInfoEXT;
}
export type RenderingEndInfoEXT = RenderingEndInfoKHR;
export type RenderingEndInfoEXTNext = RenderingEndInfoKHRNext;

/**
 * `VkRenderingFragmentShadingRateAttachmentInfoKHR`, from VK_KHR_fragment_shading_rate.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingFragmentShadingRateAttachmentInfoKHR.html
 */
export interface RenderingFragmentShadingRateAttachmentInfoKHR {
  imageView?: vk.ImageView | null;
  imageLayout?: vk.ImageLayout;
  shadingRateAttachmentTexelSize?: vk.Extent2D;
}

/**
 * `VkAccelerationStructureGeometryMicromapDataKHR`, from VK_KHR_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureGeometryMicromapDataKHR.html
 */
export interface AccelerationStructureGeometryMicromapDataKHR {
  usageCounts?: readonly vk.MicromapUsageKHR[] | null;
  ppUsageCounts?: readonly vk.MicromapUsageKHR[] | null;
  data?: number | bigint;
  triangleArray?: number | bigint;
  triangleArrayStride?: number | bigint;
}

/**
 * `VkMicromapUsageKHR`, from VK_KHR_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapUsageKHR.html
 */
export interface MicromapUsageKHR {
  count?: number;
  subdivisionLevel?: number;
  format: vk.OpacityMicromapFormatKHR;
}

/**
 * `VkMicromapTriangleKHR`, from VK_KHR_opacity_micromap or VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapTriangleKHR.html
 */
export interface MicromapTriangleKHR {
  dataOffset?: number;
  subdivisionLevel?: number;
  format?: number;
}
/** `MicromapTriangleKHR` as it comes back, with every member present. */
export interface MicromapTriangleKHROut {
  dataOffset: number;
  subdivisionLevel: number;
  format: number;
}
export type MicromapTriangleEXT = MicromapTriangleKHR;
export type MicromapTriangleEXTOut = MicromapTriangleKHROut;

/**
 * `VkPhysicalDeviceOpacityMicromapFeaturesKHR`, from VK_KHR_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpacityMicromapFeaturesKHR.html
 */
export interface PhysicalDeviceOpacityMicromapFeaturesKHR {
  micromap?: boolean;
}
/** `PhysicalDeviceOpacityMicromapFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceOpacityMicromapFeaturesKHROut {
  micromap: boolean;
}

/**
 * `VkPhysicalDeviceOpacityMicromapPropertiesKHR`, from VK_KHR_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceOpacityMicromapPropertiesKHR.html
 */
export interface PhysicalDeviceOpacityMicromapPropertiesKHR {
  maxOpacity2StateSubdivisionLevel: number;
  maxOpacity4StateSubdivisionLevel: number;
  maxOpacityLossy4StateSubdivisionLevel: number;
  maxMicromapTriangles: bigint;
}

/**
 * `VkAccelerationStructureTrianglesOpacityMicromapKHR`, from VK_KHR_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureTrianglesOpacityMicromapKHR.html
 */
export interface AccelerationStructureTrianglesOpacityMicromapKHR {
  indexType?: vk.IndexType;
  indexBuffer?: number | bigint;
  indexStride?: number | bigint;
  baseTriangle?: number;
  micromap?: vk.AccelerationStructureKHR | null;
}

/**
 * `VkRenderingAttachmentFlagsInfoKHR`, from VK_KHR_maintenance10.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderingAttachmentFlagsInfoKHR.html
 */
export interface RenderingAttachmentFlagsInfoKHR {
  flags?: vk.RenderingAttachmentFlagsKHR;
}

/**
 * `VkResolveImageModeInfoKHR`, from VK_KHR_maintenance10.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkResolveImageModeInfoKHR.html
 */
export interface ResolveImageModeInfoKHR {
  flags?: vk.ResolveImageFlagsKHR;
  resolveMode?: vk.ResolveModeFlagBits;
  stencilResolveMode?: vk.ResolveModeFlagBits;
}

/**
 * `VkDeviceFaultAddressInfoKHR`, from VK_KHR_device_fault or VK_EXT_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultAddressInfoKHR.html
 */
export interface DeviceFaultAddressInfoKHR {
  addressType: vk.DeviceFaultAddressTypeKHR;
  reportedAddress: bigint;
  addressPrecision: number;
}
export type DeviceFaultAddressInfoEXT = DeviceFaultAddressInfoKHR;

/**
 * `VkDeviceFaultVendorInfoKHR`, from VK_KHR_device_fault or VK_EXT_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultVendorInfoKHR.html
 */
export interface DeviceFaultVendorInfoKHR {
  description: string;
  vendorFaultCode: bigint;
  vendorFaultData: bigint;
}
export type DeviceFaultVendorInfoEXT = DeviceFaultVendorInfoKHR;

/**
 * `VkDeviceFaultInfoKHR`, from VK_KHR_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultInfoKHR.html
 */
export interface DeviceFaultInfoKHR {
  flags: vk.DeviceFaultFlagBitsKHR[];
  groupId: bigint;
  description: string;
  faultAddressInfo: vk.DeviceFaultAddressInfoKHR;
  instructionAddressInfo: vk.DeviceFaultAddressInfoKHR;
  vendorInfo: vk.DeviceFaultVendorInfoKHR;
}

/**
 * `VkDeviceFaultDebugInfoKHR`, from VK_KHR_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultDebugInfoKHR.html
 */
export interface DeviceFaultDebugInfoKHR {
  vendorBinaryData: Uint8Array;
}
/** The structs that can be read along with `DeviceFaultDebugInfoKHR`. */
export interface DeviceFaultDebugInfoKHRChain {
  DeviceFaultShaderAbortMessageInfoKHR: vk.DeviceFaultShaderAbortMessageInfoKHR;
}

/**
 * `VkDeviceFaultVendorBinaryHeaderVersionOneKHR`, from VK_KHR_device_fault or VK_EXT_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceFaultVendorBinaryHeaderVersionOneKHR.html
 */
export interface DeviceFaultVendorBinaryHeaderVersionOneKHR {
  headerSize?: number;
  headerVersion: vk.DeviceFaultVendorBinaryHeaderVersionKHR;
  vendorID?: number;
  deviceID?: number;
  driverVersion?: number;
  pipelineCacheUUID?: readonly number[] | Uint8Array;
  applicationNameOffset?: number;
  applicationVersion?: number;
  engineNameOffset?: number;
  engineVersion?: number;
  apiVersion?: number;
}
/** `DeviceFaultVendorBinaryHeaderVersionOneKHR` as it comes back, with every member present. */
export interface DeviceFaultVendorBinaryHeaderVersionOneKHROut {
  headerSize: number;
  headerVersion: vk.DeviceFaultVendorBinaryHeaderVersionKHR;
  vendorID: number;
  deviceID: number;
  driverVersion: number;
  pipelineCacheUUID: Uint8Array;
  applicationNameOffset: number;
  applicationVersion: number;
  engineNameOffset: number;
  engineVersion: number;
  apiVersion: number;
}
export type DeviceFaultVendorBinaryHeaderVersionOneEXT = DeviceFaultVendorBinaryHeaderVersionOneKHR;
export type DeviceFaultVendorBinaryHeaderVersionOneEXTOut = DeviceFaultVendorBinaryHeaderVersionOneKHROut;

/**
 * `VkPhysicalDeviceFaultFeaturesKHR`, from VK_KHR_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFaultFeaturesKHR.html
 */
export interface PhysicalDeviceFaultFeaturesKHR {
  deviceFault?: boolean;
  deviceFaultVendorBinary?: boolean;
  deviceFaultReportMasked?: boolean;
  deviceFaultDeviceLostOnMasked?: boolean;
}
/** `PhysicalDeviceFaultFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceFaultFeaturesKHROut {
  deviceFault: boolean;
  deviceFaultVendorBinary: boolean;
  deviceFaultReportMasked: boolean;
  deviceFaultDeviceLostOnMasked: boolean;
}

/**
 * `VkPhysicalDeviceFaultPropertiesKHR`, from VK_KHR_device_fault.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceFaultPropertiesKHR.html
 */
export interface PhysicalDeviceFaultPropertiesKHR {
  maxDeviceFaultCount: number;
}

/**
 * `VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR`, from VK_KHR_internally_synchronized_queues.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR.html
 */
export interface PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR {
  internallySynchronizedQueues?: boolean;
}
/** `PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceInternallySynchronizedQueuesFeaturesKHROut {
  internallySynchronizedQueues: boolean;
}

/**
 * `VkPhysicalDeviceCooperativeMatrixFeaturesKHR`, from VK_KHR_cooperative_matrix.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixFeaturesKHR.html
 */
export interface PhysicalDeviceCooperativeMatrixFeaturesKHR {
  cooperativeMatrix?: boolean;
  cooperativeMatrixRobustBufferAccess?: boolean;
}
/** `PhysicalDeviceCooperativeMatrixFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceCooperativeMatrixFeaturesKHROut {
  cooperativeMatrix: boolean;
  cooperativeMatrixRobustBufferAccess: boolean;
}

/**
 * `VkCooperativeMatrixPropertiesKHR`, from VK_KHR_cooperative_matrix.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCooperativeMatrixPropertiesKHR.html
 */
export interface CooperativeMatrixPropertiesKHR {
  MSize: number;
  NSize: number;
  KSize: number;
  AType: vk.ComponentTypeKHR;
  BType: vk.ComponentTypeKHR;
  CType: vk.ComponentTypeKHR;
  ResultType: vk.ComponentTypeKHR;
  saturatingAccumulation: boolean;
  scope: vk.ScopeKHR;
}

/**
 * `VkPhysicalDeviceCooperativeMatrixPropertiesKHR`, from VK_KHR_cooperative_matrix.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceCooperativeMatrixPropertiesKHR.html
 */
export interface PhysicalDeviceCooperativeMatrixPropertiesKHR {
  cooperativeMatrixSupportedStages: vk.ShaderStageFlagBits[];
}

/**
 * `VkSetDescriptorBufferOffsetsInfoEXT`, from VK_KHR_maintenance6.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSetDescriptorBufferOffsetsInfoEXT.html
 */
export interface SetDescriptorBufferOffsetsInfoEXT {
  next?: SetDescriptorBufferOffsetsInfoEXTNext | null;
  stageFlags: vk.ShaderStageFlags;
  layout?: vk.PipelineLayout | null;
  firstSet?: number;
  bufferIndices: readonly number[] | Uint32Array;
  offsets: readonly (number | bigint)[] | BigUint64Array;
}
/** The structs that can extend `SetDescriptorBufferOffsetsInfoEXT`. */
export interface SetDescriptorBufferOffsetsInfoEXTNext {
  PipelineLayoutCreateInfo?: vk.PipelineLayoutCreateInfo;
}

/**
 * `VkBindDescriptorBufferEmbeddedSamplersInfoEXT`, from VK_KHR_maintenance6.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindDescriptorBufferEmbeddedSamplersInfoEXT.html
 */
export interface BindDescriptorBufferEmbeddedSamplersInfoEXT {
  next?: BindDescriptorBufferEmbeddedSamplersInfoEXTNext | null;
  stageFlags: vk.ShaderStageFlags;
  layout?: vk.PipelineLayout | null;
  set?: number;
}
/** The structs that can extend `BindDescriptorBufferEmbeddedSamplersInfoEXT`. */
export interface BindDescriptorBufferEmbeddedSamplersInfoEXTNext {
  PipelineLayoutCreateInfo?: vk.PipelineLayoutCreateInfo;
}

/**
 * `VkPhysicalDeviceDepthClampZeroOneFeaturesKHR`, from VK_KHR_depth_clamp_zero_one or VK_EXT_depth_clamp_zero_one.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDepthClampZeroOneFeaturesKHR.html
 */
export interface PhysicalDeviceDepthClampZeroOneFeaturesKHR {
  depthClampZeroOne?: boolean;
}
/** `PhysicalDeviceDepthClampZeroOneFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceDepthClampZeroOneFeaturesKHROut {
  depthClampZeroOne: boolean;
}
export type PhysicalDeviceDepthClampZeroOneFeaturesEXT = PhysicalDeviceDepthClampZeroOneFeaturesKHR;
export type PhysicalDeviceDepthClampZeroOneFeaturesEXTOut = PhysicalDeviceDepthClampZeroOneFeaturesKHROut;

/**
 * `VkDeviceAddressRangeKHR`, from VK_KHR_device_address_commands or VK_EXT_descriptor_heap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceAddressRangeKHR.html
 */
export interface DeviceAddressRangeKHR {
  address?: number | bigint;
  size?: number | bigint;
}
export type DeviceAddressRangeEXT = DeviceAddressRangeKHR;

/**
 * `VkDeviceMemoryCopyKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryCopyKHR.html
 */
export interface DeviceMemoryCopyKHR {
  srcRange?: vk.DeviceAddressRangeKHR;
  srcFlags?: vk.AddressCommandFlagsKHR;
  dstRange?: vk.DeviceAddressRangeKHR;
  dstFlags?: vk.AddressCommandFlagsKHR;
}

/**
 * `VkCopyDeviceMemoryInfoKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyDeviceMemoryInfoKHR.html
 */
export interface CopyDeviceMemoryInfoKHR {
  regions: readonly vk.DeviceMemoryCopyKHR[];
}

/**
 * `VkDeviceMemoryImageCopyKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemoryImageCopyKHR.html
 */
export interface DeviceMemoryImageCopyKHR {
  next?: DeviceMemoryImageCopyKHRNext | null;
  addressRange?: vk.DeviceAddressRangeKHR;
  addressFlags?: vk.AddressCommandFlagsKHR;
  addressRowLength?: number;
  addressImageHeight?: number;
  imageSubresource: vk.ImageSubresourceLayers;
  imageLayout?: vk.ImageLayout;
  imageOffset?: vk.Offset3D;
  imageExtent?: vk.Extent3D;
}
/** The structs that can extend `DeviceMemoryImageCopyKHR`. */
export interface DeviceMemoryImageCopyKHRNext {
  CopyCommandTransformInfoQCOM?: vk.CopyCommandTransformInfoQCOM;
}

/**
 * `VkCopyDeviceMemoryImageInfoKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCopyDeviceMemoryImageInfoKHR.html
 */
export interface CopyDeviceMemoryImageInfoKHR {
  image: vk.Image;
  regions: readonly vk.DeviceMemoryImageCopyKHR[];
}

/**
 * `VkMemoryRangeBarriersInfoKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryRangeBarriersInfoKHR.html
 */
export interface MemoryRangeBarriersInfoKHR {
  next?: MemoryRangeBarriersInfoKHRNext | null;
  memoryRangeBarriers?: readonly vk.MemoryRangeBarrierKHR[] | null;
}
/** The structs that can extend `MemoryRangeBarriersInfoKHR`. */
export interface MemoryRangeBarriersInfoKHRNext {
  MemoryBarrierAccessFlags3KHR?: vk.MemoryBarrierAccessFlags3KHR;
}

/**
 * `VkMemoryRangeBarrierKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryRangeBarrierKHR.html
 */
export interface MemoryRangeBarrierKHR {
  srcStageMask?: vk.PipelineStageFlags2;
  srcAccessMask?: vk.AccessFlags2;
  dstStageMask?: vk.PipelineStageFlags2;
  dstAccessMask?: vk.AccessFlags2;
  srcQueueFamilyIndex?: number;
  dstQueueFamilyIndex?: number;
  addressRange?: vk.DeviceAddressRangeKHR;
  addressFlags?: vk.AddressCommandFlagsKHR;
}

/**
 * `VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR.html
 */
export interface PhysicalDeviceDeviceAddressCommandsFeaturesKHR {
  deviceAddressCommands?: boolean;
}
/** `PhysicalDeviceDeviceAddressCommandsFeaturesKHR` as it comes back, with every member present. */
export interface PhysicalDeviceDeviceAddressCommandsFeaturesKHROut {
  deviceAddressCommands: boolean;
}

/**
 * `VkConditionalRenderingBeginInfo2EXT`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkConditionalRenderingBeginInfo2EXT.html
 */
export interface ConditionalRenderingBeginInfo2EXT {
  addressRange?: vk.DeviceAddressRangeKHR;
  addressFlags?: vk.AddressCommandFlagsKHR;
  flags?: vk.ConditionalRenderingFlagsEXT;
}

/**
 * `VkAccelerationStructureCreateInfo2KHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureCreateInfo2KHR.html
 */
export interface AccelerationStructureCreateInfo2KHR {
  next?: AccelerationStructureCreateInfo2KHRNext | null;
  createFlags?: vk.AccelerationStructureCreateFlagsKHR;
  addressRange?: vk.DeviceAddressRangeKHR;
  addressFlags?: vk.AddressCommandFlagsKHR;
  type?: vk.AccelerationStructureTypeKHR;
}
/** The structs that can extend `AccelerationStructureCreateInfo2KHR`. */
export interface AccelerationStructureCreateInfo2KHRNext {
  OpaqueCaptureDescriptorDataCreateInfoEXT?: vk.OpaqueCaptureDescriptorDataCreateInfoEXT;
}

/**
 * `VkBindIndexBuffer3InfoKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindIndexBuffer3InfoKHR.html
 */
export interface BindIndexBuffer3InfoKHR {
  addressRange?: vk.DeviceAddressRangeKHR;
  addressFlags?: vk.AddressCommandFlagsKHR;
  indexType?: vk.IndexType;
}

/**
 * `VkBindVertexBuffer3InfoKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindVertexBuffer3InfoKHR.html
 */
export interface BindVertexBuffer3InfoKHR {
  setStride?: boolean;
  addressRange?: vk.StridedDeviceAddressRangeKHR;
  addressFlags?: vk.AddressCommandFlagsKHR;
}

/**
 * `VkDrawIndirect2InfoKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawIndirect2InfoKHR.html
 */
export interface DrawIndirect2InfoKHR {
  addressRange?: vk.StridedDeviceAddressRangeKHR;
  addressFlags?: vk.AddressCommandFlagsKHR;
  drawCount?: number;
}

/**
 * `VkDrawIndirectCount2InfoKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDrawIndirectCount2InfoKHR.html
 */
export interface DrawIndirectCount2InfoKHR {
  addressRange?: vk.StridedDeviceAddressRangeKHR;
  addressFlags?: vk.AddressCommandFlagsKHR;
  countAddressRange?: vk.DeviceAddressRangeKHR;
  countAddressFlags?: vk.AddressCommandFlagsKHR;
  maxDrawCount?: number;
}

/**
 * `VkDispatchIndirect2InfoKHR`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDispatchIndirect2InfoKHR.html
 */
export interface DispatchIndirect2InfoKHR {
  addressRange?: vk.DeviceAddressRangeKHR;
  addressFlags?: vk.AddressCommandFlagsKHR;
}

/**
 * `VkBindTransformFeedbackBuffer2InfoEXT`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBindTransformFeedbackBuffer2InfoEXT.html
 */
export interface BindTransformFeedbackBuffer2InfoEXT {
  addressRange?: vk.DeviceAddressRangeKHR;
  addressFlags?: vk.AddressCommandFlagsKHR;
}

/**
 * `VkMemoryMarkerInfoAMD`, from VK_KHR_device_address_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMemoryMarkerInfoAMD.html
 */
export interface MemoryMarkerInfoAMD {
  stage: vk.PipelineStageFlags2;
  dstRange?: vk.DeviceAddressRangeKHR;
  dstFlags?: vk.AddressCommandFlagsKHR;
  marker?: number;
}
