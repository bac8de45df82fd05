// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import { DeviceEXTCommands } from './device-ext.ts';

export interface DeviceVendorCommands {
  /**
   * `vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI`, from VK_HUAWEI_subpass_shading.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_SURFACE_LOST_KHR,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI.html
   */
  getDeviceSubpassShadingMaxWorkgroupSizeHUAWEI(renderpass: vk.RenderPass): vk.Extent2DOut;

  /**
   * `vkGetMemoryWin32HandleNV`, from VK_NV_external_memory_win32.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryWin32HandleNV.html
   */
  getMemoryWin32HandleNV(memory: vk.DeviceMemory, handleType: vk.ExternalMemoryHandleTypeFlagsNV): bigint;

  /**
   * `vkGetGeneratedCommandsMemoryRequirementsNV`, from VK_NV_device_generated_commands.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGeneratedCommandsMemoryRequirementsNV.html
   */
  getGeneratedCommandsMemoryRequirementsNV<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.GeneratedCommandsMemoryRequirementsInfoNV,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name>;

  /**
   * `vkCreateIndirectCommandsLayoutNV`, from VK_NV_device_generated_commands.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateIndirectCommandsLayoutNV.html
   */
  createIndirectCommandsLayoutNV(
    createInfo: vk.IndirectCommandsLayoutCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.IndirectCommandsLayoutNV;

  /**
   * `vkDestroyIndirectCommandsLayoutNV`, from VK_NV_device_generated_commands.
   * The same as `destroy()` on the IndirectCommandsLayoutNV.
   * - Externally synchronised: indirectCommandsLayout
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyIndirectCommandsLayoutNV.html
   */
  destroyIndirectCommandsLayoutNV(
    indirectCommandsLayout?: vk.IndirectCommandsLayoutNV | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkGetMemoryZirconHandleFUCHSIA`, from VK_FUCHSIA_external_memory.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryZirconHandleFUCHSIA.html
   */
  getMemoryZirconHandleFUCHSIA(getZirconHandleInfo: vk.MemoryGetZirconHandleInfoFUCHSIA): number;

  /**
   * `vkGetMemoryZirconHandlePropertiesFUCHSIA`, from VK_FUCHSIA_external_memory.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryZirconHandlePropertiesFUCHSIA.html
   */
  getMemoryZirconHandlePropertiesFUCHSIA(
    handleType: vk.ExternalMemoryHandleTypeFlagBits,
    zirconHandle: number,
  ): vk.MemoryZirconHandlePropertiesFUCHSIA;

  /**
   * `vkGetMemoryRemoteAddressNV`, from VK_NV_external_memory_rdma.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryRemoteAddressNV.html
   */
  getMemoryRemoteAddressNV(memoryGetRemoteAddressInfo: vk.MemoryGetRemoteAddressInfoNV): bigint;

  /**
   * `vkGetSemaphoreZirconHandleFUCHSIA`, from VK_FUCHSIA_external_semaphore.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSemaphoreZirconHandleFUCHSIA.html
   */
  getSemaphoreZirconHandleFUCHSIA(getZirconHandleInfo: vk.SemaphoreGetZirconHandleInfoFUCHSIA): number;

  /**
   * `vkImportSemaphoreZirconHandleFUCHSIA`, from VK_FUCHSIA_external_semaphore.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: importSemaphoreZirconHandleInfo.semaphore
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkImportSemaphoreZirconHandleFUCHSIA.html
   */
  importSemaphoreZirconHandleFUCHSIA(
    importSemaphoreZirconHandleInfo: vk.ImportSemaphoreZirconHandleInfoFUCHSIA,
  ): void;

  /**
   * `vkGetRefreshCycleDurationGOOGLE`, from VK_GOOGLE_display_timing.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetRefreshCycleDurationGOOGLE.html
   */
  getRefreshCycleDurationGOOGLE(swapchain: vk.SwapchainKHR): vk.RefreshCycleDurationGOOGLE;

  /**
   * `vkGetPastPresentationTimingGOOGLE`, from VK_GOOGLE_display_timing.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_OUT_OF_DATE_KHR,
   *   VK_ERROR_SURFACE_LOST_KHR, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: swapchain
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPastPresentationTimingGOOGLE.html
   */
  getPastPresentationTimingGOOGLE(swapchain: vk.SwapchainKHR): vk.PastPresentationTimingGOOGLE[];

  /**
   * `vkGetShaderInfoAMD`, from VK_AMD_shader_info.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_FEATURE_NOT_PRESENT, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderInfoAMD.html
   */
  getShaderInfoAMD(
    pipeline: vk.Pipeline,
    shaderStage: vk.ShaderStageFlagBits,
    infoType: vk.ShaderInfoTypeAMD,
  ): Uint8Array;

  /**
   * `vkSetLocalDimmingAMD`, from VK_AMD_display_native_hdr.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLocalDimmingAMD.html
   */
  setLocalDimmingAMD(swapChain: vk.SwapchainKHR, localDimmingEnable: boolean): void;

  /**
   * `vkGetAndroidHardwareBufferPropertiesANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAndroidHardwareBufferPropertiesANDROID.html
   */
  getAndroidHardwareBufferPropertiesANDROID<Name extends keyof vk.AndroidHardwareBufferPropertiesANDROIDChain = never>(
    buffer: vk.Bytes | bigint,
    chain?: readonly Name[],
  ): vk.Chained<vk.AndroidHardwareBufferPropertiesANDROID, vk.AndroidHardwareBufferPropertiesANDROIDChain, Name>;

  /**
   * `vkGetMemoryAndroidHardwareBufferANDROID`, from VK_ANDROID_external_memory_android_hardware_buffer.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryAndroidHardwareBufferANDROID.html
   */
  getMemoryAndroidHardwareBufferANDROID(info: vk.MemoryGetAndroidHardwareBufferInfoANDROID): bigint;

  /**
   * `vkCompileDeferredNV`, from VK_NV_ray_tracing.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCompileDeferredNV.html
   */
  compileDeferredNV(pipeline: vk.Pipeline, shader: number): void;

  /**
   * `vkCreateAccelerationStructureNV`, from VK_NV_ray_tracing.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateAccelerationStructureNV.html
   */
  createAccelerationStructureNV(
    createInfo: vk.AccelerationStructureCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.AccelerationStructureNV;

  /**
   * `vkDestroyAccelerationStructureNV`, from VK_NV_ray_tracing.
   * The same as `destroy()` on the AccelerationStructureNV.
   * - Externally synchronised: accelerationStructure
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyAccelerationStructureNV.html
   */
  destroyAccelerationStructureNV(
    accelerationStructure?: vk.AccelerationStructureNV | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkGetAccelerationStructureMemoryRequirementsNV`, from VK_NV_ray_tracing.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureMemoryRequirementsNV.html
   */
  getAccelerationStructureMemoryRequirementsNV<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.AccelerationStructureMemoryRequirementsInfoNV,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name>;

  /**
   * `vkBindAccelerationStructureMemoryNV`, from VK_NV_ray_tracing.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindAccelerationStructureMemoryNV.html
   */
  bindAccelerationStructureMemoryNV(bindInfos: readonly vk.BindAccelerationStructureMemoryInfoNV[]): void;

  /**
   * `vkGetAccelerationStructureHandleNV`, from VK_NV_ray_tracing.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetAccelerationStructureHandleNV.html
   */
  getAccelerationStructureHandleNV(accelerationStructure: vk.AccelerationStructureNV, data: vk.Bytes): void;

  /**
   * `vkCreateRayTracingPipelinesNV`, from VK_NV_ray_tracing.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRayTracingPipelinesNV.html
   */
  createRayTracingPipelinesNV(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.RayTracingPipelineCreateInfoNV[],
    allocator?: vk.AllocationCallbacks | null,
  ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] };

  /**
   * `vkCreateRayTracingPipelinesNV`, from VK_NV_ray_tracing.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_SHADER_NV,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateRayTracingPipelinesNV.html
   */
  createRayTracingPipelinesNVAsync(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.RayTracingPipelineCreateInfoNV[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }>;

  /**
   * `vkGetClusterAccelerationStructureBuildSizesNV`, from VK_NV_cluster_acceleration_structure.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetClusterAccelerationStructureBuildSizesNV.html
   */
  getClusterAccelerationStructureBuildSizesNV(
    info: vk.ClusterAccelerationStructureInputInfoNV,
  ): vk.AccelerationStructureBuildSizesInfoKHR;

  /**
   * `vkGetImageViewHandleNVX`, from VK_NVX_image_view_handle.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageViewHandleNVX.html
   */
  getImageViewHandleNVX(info: vk.ImageViewHandleInfoNVX): number;

  /**
   * `vkGetImageViewHandle64NVX`, from VK_NVX_image_view_handle.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageViewHandle64NVX.html
   */
  getImageViewHandle64NVX(info: vk.ImageViewHandleInfoNVX): bigint;

  /**
   * `vkGetImageViewAddressNVX`, from VK_NVX_image_view_handle.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetImageViewAddressNVX.html
   */
  getImageViewAddressNVX(imageView: vk.ImageView): vk.ImageViewAddressPropertiesNVX;

  /**
   * `vkGetDeviceCombinedImageSamplerIndexNVX`, from VK_NVX_image_view_handle.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceCombinedImageSamplerIndexNVX.html
   */
  getDeviceCombinedImageSamplerIndexNVX(imageViewIndex: number | bigint, samplerIndex: number | bigint): bigint;

  /**
   * `vkInitializePerformanceApiINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkInitializePerformanceApiINTEL.html
   */
  initializePerformanceApiINTEL(initializeInfo: vk.InitializePerformanceApiInfoINTEL): void;

  /**
   * `vkUninitializePerformanceApiINTEL`, from VK_INTEL_performance_query.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkUninitializePerformanceApiINTEL.html
   */
  uninitializePerformanceApiINTEL(): void;

  /**
   * `vkAcquirePerformanceConfigurationINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquirePerformanceConfigurationINTEL.html
   */
  acquirePerformanceConfigurationINTEL(
    acquireInfo: vk.PerformanceConfigurationAcquireInfoINTEL,
  ): vk.PerformanceConfigurationINTEL;

  /**
   * `vkReleasePerformanceConfigurationINTEL`, from VK_INTEL_performance_query.
   * The same as `destroy()` on the PerformanceConfigurationINTEL.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: configuration
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkReleasePerformanceConfigurationINTEL.html
   */
  releasePerformanceConfigurationINTEL(configuration?: vk.PerformanceConfigurationINTEL | null): void;

  /**
   * `vkGetPerformanceParameterINTEL`, from VK_INTEL_performance_query.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPerformanceParameterINTEL.html
   */
  getPerformanceParameterINTEL(parameter: vk.PerformanceParameterTypeINTEL): vk.PerformanceValueINTEL;

  /**
   * `vkGetPipelineIndirectMemoryRequirementsNV`, from VK_NV_device_generated_commands_compute.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineIndirectMemoryRequirementsNV.html
   */
  getPipelineIndirectMemoryRequirementsNV<Name extends keyof vk.MemoryRequirements2Chain = never>(
    createInfo: vk.ComputePipelineCreateInfo,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name>;

  /**
   * `vkGetPipelineIndirectDeviceAddressNV`, from VK_NV_device_generated_commands_compute.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPipelineIndirectDeviceAddressNV.html
   */
  getPipelineIndirectDeviceAddressNV(info: vk.PipelineIndirectDeviceAddressInfoNV): bigint;

  /**
   * `vkAntiLagUpdateAMD`, from VK_AMD_anti_lag.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAntiLagUpdateAMD.html
   */
  antiLagUpdateAMD(data: vk.AntiLagDataAMD): void;

  /**
   * `vkGetPartitionedAccelerationStructuresBuildSizesNV`, from VK_NV_partitioned_acceleration_structure.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPartitionedAccelerationStructuresBuildSizesNV.html
   */
  getPartitionedAccelerationStructuresBuildSizesNV(
    info: vk.PartitionedAccelerationStructureInstancesInputNV,
  ): vk.AccelerationStructureBuildSizesInfoKHR;

  /**
   * `vkCreateCuModuleNVX`, from VK_NVX_binary_import.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCuModuleNVX.html
   */
  createCuModuleNVX(
    createInfo: vk.CuModuleCreateInfoNVX,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.CuModuleNVX;

  /**
   * `vkCreateCuFunctionNVX`, from VK_NVX_binary_import.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCuFunctionNVX.html
   */
  createCuFunctionNVX(
    createInfo: vk.CuFunctionCreateInfoNVX,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.CuFunctionNVX;

  /**
   * `vkDestroyCuModuleNVX`, from VK_NVX_binary_import.
   * The same as `destroy()` on the CuModuleNVX.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCuModuleNVX.html
   */
  destroyCuModuleNVX(module: vk.CuModuleNVX, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkDestroyCuFunctionNVX`, from VK_NVX_binary_import.
   * The same as `destroy()` on the CuFunctionNVX.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCuFunctionNVX.html
   */
  destroyCuFunctionNVX(function_: vk.CuFunctionNVX, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCreateBufferCollectionFUCHSIA`, from VK_FUCHSIA_buffer_collection.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateBufferCollectionFUCHSIA.html
   */
  createBufferCollectionFUCHSIA(
    createInfo: vk.BufferCollectionCreateInfoFUCHSIA,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.BufferCollectionFUCHSIA;

  /**
   * `vkSetBufferCollectionBufferConstraintsFUCHSIA`, from VK_FUCHSIA_buffer_collection.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetBufferCollectionBufferConstraintsFUCHSIA.html
   */
  setBufferCollectionBufferConstraintsFUCHSIA(
    collection: vk.BufferCollectionFUCHSIA,
    bufferConstraintsInfo: vk.BufferConstraintsInfoFUCHSIA,
  ): void;

  /**
   * `vkSetBufferCollectionImageConstraintsFUCHSIA`, from VK_FUCHSIA_buffer_collection.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetBufferCollectionImageConstraintsFUCHSIA.html
   */
  setBufferCollectionImageConstraintsFUCHSIA(
    collection: vk.BufferCollectionFUCHSIA,
    imageConstraintsInfo: vk.ImageConstraintsInfoFUCHSIA,
  ): void;

  /**
   * `vkDestroyBufferCollectionFUCHSIA`, from VK_FUCHSIA_buffer_collection.
   * The same as `destroy()` on the BufferCollectionFUCHSIA.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyBufferCollectionFUCHSIA.html
   */
  destroyBufferCollectionFUCHSIA(
    collection: vk.BufferCollectionFUCHSIA,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkGetBufferCollectionPropertiesFUCHSIA`, from VK_FUCHSIA_buffer_collection.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetBufferCollectionPropertiesFUCHSIA.html
   */
  getBufferCollectionPropertiesFUCHSIA(
    collection: vk.BufferCollectionFUCHSIA,
  ): vk.BufferCollectionPropertiesFUCHSIA;

  /**
   * `vkCreateCudaModuleNV`, from VK_NV_cuda_kernel_launch.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCudaModuleNV.html
   */
  createCudaModuleNV(
    createInfo: vk.CudaModuleCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.CudaModuleNV;

  /**
   * `vkGetCudaModuleCacheNV`, from VK_NV_cuda_kernel_launch.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetCudaModuleCacheNV.html
   */
  getCudaModuleCacheNV(module: vk.CudaModuleNV): Uint8Array;

  /**
   * `vkCreateCudaFunctionNV`, from VK_NV_cuda_kernel_launch.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateCudaFunctionNV.html
   */
  createCudaFunctionNV(
    createInfo: vk.CudaFunctionCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.CudaFunctionNV;

  /**
   * `vkDestroyCudaModuleNV`, from VK_NV_cuda_kernel_launch.
   * The same as `destroy()` on the CudaModuleNV.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCudaModuleNV.html
   */
  destroyCudaModuleNV(module: vk.CudaModuleNV, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkDestroyCudaFunctionNV`, from VK_NV_cuda_kernel_launch.
   * The same as `destroy()` on the CudaFunctionNV.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyCudaFunctionNV.html
   */
  destroyCudaFunctionNV(function_: vk.CudaFunctionNV, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkGetDescriptorSetLayoutHostMappingInfoVALVE`, from VK_VALVE_descriptor_set_host_mapping.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetLayoutHostMappingInfoVALVE.html
   */
  getDescriptorSetLayoutHostMappingInfoVALVE(
    bindingReference: vk.DescriptorSetBindingReferenceVALVE,
  ): vk.DescriptorSetLayoutHostMappingInfoVALVE;

  /**
   * `vkGetDescriptorSetHostMappingVALVE`, from VK_VALVE_descriptor_set_host_mapping.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDescriptorSetHostMappingVALVE.html
   */
  getDescriptorSetHostMappingVALVE(descriptorSet: vk.DescriptorSet): bigint;

  /**
   * `vkGetFramebufferTilePropertiesQCOM`, from VK_QCOM_tile_properties.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetFramebufferTilePropertiesQCOM.html
   */
  getFramebufferTilePropertiesQCOM(framebuffer: vk.Framebuffer): vk.TilePropertiesQCOM[];

  /**
   * `vkGetDynamicRenderingTilePropertiesQCOM`, from VK_QCOM_tile_properties.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDynamicRenderingTilePropertiesQCOM.html
   */
  getDynamicRenderingTilePropertiesQCOM(renderingInfo: vk.RenderingInfo): vk.TilePropertiesQCOM;

  /**
   * `vkCreateOpticalFlowSessionNV`, from VK_NV_optical_flow.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateOpticalFlowSessionNV.html
   */
  createOpticalFlowSessionNV(
    createInfo: vk.OpticalFlowSessionCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.OpticalFlowSessionNV;

  /**
   * `vkDestroyOpticalFlowSessionNV`, from VK_NV_optical_flow.
   * The same as `destroy()` on the OpticalFlowSessionNV.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyOpticalFlowSessionNV.html
   */
  destroyOpticalFlowSessionNV(session: vk.OpticalFlowSessionNV, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkBindOpticalFlowSessionImageNV`, from VK_NV_optical_flow.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindOpticalFlowSessionImageNV.html
   */
  bindOpticalFlowSessionImageNV(
    session: vk.OpticalFlowSessionNV,
    bindingPoint: vk.OpticalFlowSessionBindingPointNV,
    view: vk.ImageView | null | undefined,
    layout: vk.ImageLayout,
  ): void;

  /**
   * `vkGetScreenBufferPropertiesQNX`, from VK_QNX_external_memory_screen_buffer.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetScreenBufferPropertiesQNX.html
   */
  getScreenBufferPropertiesQNX<Name extends keyof vk.ScreenBufferPropertiesQNXChain = never>(
    buffer: vk.Bytes | bigint,
    chain?: readonly Name[],
  ): vk.Chained<vk.ScreenBufferPropertiesQNX, vk.ScreenBufferPropertiesQNXChain, Name>;

  /**
   * `vkGetExecutionGraphPipelineScratchSizeAMDX`, from VK_AMDX_shader_enqueue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetExecutionGraphPipelineScratchSizeAMDX.html
   */
  getExecutionGraphPipelineScratchSizeAMDX(executionGraph: vk.Pipeline): vk.ExecutionGraphPipelineScratchSizeAMDX;

  /**
   * `vkGetExecutionGraphPipelineNodeIndexAMDX`, from VK_AMDX_shader_enqueue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetExecutionGraphPipelineNodeIndexAMDX.html
   */
  getExecutionGraphPipelineNodeIndexAMDX(
    executionGraph: vk.Pipeline,
    nodeInfo: vk.PipelineShaderStageNodeCreateInfoAMDX,
  ): number;

  /**
   * `vkCreateExecutionGraphPipelinesAMDX`, from VK_AMDX_shader_enqueue.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateExecutionGraphPipelinesAMDX.html
   */
  createExecutionGraphPipelinesAMDX(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.ExecutionGraphPipelineCreateInfoAMDX[],
    allocator?: vk.AllocationCallbacks | null,
  ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] };

  /**
   * `vkCreateExecutionGraphPipelinesAMDX`, from VK_AMDX_shader_enqueue.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: pipelineCache (in some cases)
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateExecutionGraphPipelinesAMDX.html
   */
  createExecutionGraphPipelinesAMDXAsync(
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.ExecutionGraphPipelineCreateInfoAMDX[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }>;

  /**
   * `vkCreateGpaSessionAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateGpaSessionAMD.html
   */
  createGpaSessionAMD(
    createInfo: vk.GpaSessionCreateInfoAMD,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.GpaSessionAMD;

  /**
   * `vkDestroyGpaSessionAMD`, from VK_AMD_gpa_interface.
   * The same as `destroy()` on the GpaSessionAMD.
   * - Externally synchronised: gpaSession
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyGpaSessionAMD.html
   */
  destroyGpaSessionAMD(gpaSession?: vk.GpaSessionAMD | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkSetGpaDeviceClockModeAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetGpaDeviceClockModeAMD.html
   */
  setGpaDeviceClockModeAMD(info: vk.GpaDeviceClockModeInfoAMD): vk.GpaDeviceClockModeInfoAMDOut;

  /**
   * `vkGetGpaDeviceClockInfoAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGpaDeviceClockInfoAMD.html
   */
  getGpaDeviceClockInfoAMD(): vk.GpaDeviceGetClockInfoAMD;

  /**
   * `vkGetGpaSessionStatusAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS, VK_NOT_READY
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGpaSessionStatusAMD.html
   */
  getGpaSessionStatusAMD(gpaSession: vk.GpaSessionAMD): 'success' | 'not-ready';

  /**
   * `vkGetGpaSessionResultsAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetGpaSessionResultsAMD.html
   */
  getGpaSessionResultsAMD(gpaSession: vk.GpaSessionAMD, sampleID: number): Uint8Array;

  /**
   * `vkResetGpaSessionAMD`, from VK_AMD_gpa_interface.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkResetGpaSessionAMD.html
   */
  resetGpaSessionAMD(gpaSession: vk.GpaSessionAMD): void;

  /**
   * `vkSetLatencySleepModeNV`, from VK_NV_low_latency2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLatencySleepModeNV.html
   */
  setLatencySleepModeNV(swapchain: vk.SwapchainKHR, sleepModeInfo: vk.LatencySleepModeInfoNV): void;

  /**
   * `vkLatencySleepNV`, from VK_NV_low_latency2.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkLatencySleepNV.html
   */
  latencySleepNV(swapchain: vk.SwapchainKHR, sleepInfo: vk.LatencySleepInfoNV): void;

  /**
   * `vkSetLatencyMarkerNV`, from VK_NV_low_latency2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLatencyMarkerNV.html
   */
  setLatencyMarkerNV(swapchain: vk.SwapchainKHR, latencyMarkerInfo: vk.SetLatencyMarkerInfoNV): void;

  /**
   * `vkGetLatencyTimingsNV`, from VK_NV_low_latency2.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetLatencyTimingsNV.html
   */
  getLatencyTimingsNV(swapchain: vk.SwapchainKHR): vk.GetLatencyMarkerInfoNV;

  /**
   * `vkSetLatencySleepModeLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLatencySleepModeLegacyNV.html
   */
  setLatencySleepModeLegacyNV(lowLatencyMode: boolean, lowLatencyBoost: boolean, minimumIntervalUs: number): void;

  /**
   * `vkLatencySleepLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkLatencySleepLegacyNV.html
   */
  latencySleepLegacyNV(signalSemaphore: vk.Semaphore, value: number | bigint): void;

  /**
   * `vkSetLatencyMarkerLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkSetLatencyMarkerLegacyNV.html
   */
  setLatencyMarkerLegacyNV(frameID: number | bigint, marker: number): void;

  /**
   * `vkGetLatencyTimingsLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetLatencyTimingsLegacyNV.html
   */
  getLatencyTimingsLegacyNV(timings: vk.Bytes | bigint): void;

  /**
   * `vkGetSleepStatusLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetSleepStatusLegacyNV.html
   */
  getSleepStatusLegacyNV(): boolean;

  /**
   * `vkShutdownLatencyDeviceLegacyNV`, from VK_NV_low_latency.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkShutdownLatencyDeviceLegacyNV.html
   */
  shutdownLatencyDeviceLegacyNV(): void;

  /**
   * `vkConvertCooperativeVectorMatrixNV`, from VK_NV_cooperative_vector.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkConvertCooperativeVectorMatrixNV.html
   */
  convertCooperativeVectorMatrixNV(info: vk.ConvertCooperativeVectorMatrixInfoNV): 'success' | 'incomplete';

  /**
   * `vkCreateExternalComputeQueueNV`, from VK_NV_external_compute_queue.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_TOO_MANY_OBJECTS, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateExternalComputeQueueNV.html
   */
  createExternalComputeQueueNV(
    createInfo: vk.ExternalComputeQueueCreateInfoNV,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.ExternalComputeQueueNV;

  /**
   * `vkDestroyExternalComputeQueueNV`, from VK_NV_external_compute_queue.
   * The same as `destroy()` on the ExternalComputeQueueNV.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyExternalComputeQueueNV.html
   */
  destroyExternalComputeQueueNV(
    externalQueue: vk.ExternalComputeQueueNV,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkCreateShaderInstrumentationARM`, from VK_ARM_shader_instrumentation.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateShaderInstrumentationARM.html
   */
  createShaderInstrumentationARM(
    createInfo: vk.ShaderInstrumentationCreateInfoARM,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.ShaderInstrumentationARM;

  /**
   * `vkDestroyShaderInstrumentationARM`, from VK_ARM_shader_instrumentation.
   * The same as `destroy()` on the ShaderInstrumentationARM.
   * - Externally synchronised: instrumentation
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyShaderInstrumentationARM.html
   */
  destroyShaderInstrumentationARM(
    instrumentation?: vk.ShaderInstrumentationARM | null,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkGetShaderInstrumentationValuesARM`, from VK_ARM_shader_instrumentation.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetShaderInstrumentationValuesARM.html
   */
  getShaderInstrumentationValuesARM(
    instrumentation: vk.ShaderInstrumentationARM,
    metricBlockCount: number,
    metricValues?: vk.Bytes | bigint | null,
    flags?: vk.ShaderInstrumentationValuesFlagsARM,
  ): { result: 'success' | 'incomplete'; value: number };

  /**
   * `vkClearShaderInstrumentationMetricsARM`, from VK_ARM_shader_instrumentation.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkClearShaderInstrumentationMetricsARM.html
   */
  clearShaderInstrumentationMetricsARM(instrumentation: vk.ShaderInstrumentationARM): void;

  /**
   * `vkCreateTensorARM`, from VK_ARM_tensors.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateTensorARM.html
   */
  createTensorARM(createInfo: vk.TensorCreateInfoARM, allocator?: vk.AllocationCallbacks | null): vk.TensorARM;

  /**
   * `vkDestroyTensorARM`, from VK_ARM_tensors.
   * The same as `destroy()` on the TensorARM.
   * - Externally synchronised: tensor
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyTensorARM.html
   */
  destroyTensorARM(tensor?: vk.TensorARM | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkCreateTensorViewARM`, from VK_ARM_tensors.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateTensorViewARM.html
   */
  createTensorViewARM(
    createInfo: vk.TensorViewCreateInfoARM,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.TensorViewARM;

  /**
   * `vkDestroyTensorViewARM`, from VK_ARM_tensors.
   * The same as `destroy()` on the TensorViewARM.
   * - Externally synchronised: tensorView
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyTensorViewARM.html
   */
  destroyTensorViewARM(tensorView?: vk.TensorViewARM | null, allocator?: vk.AllocationCallbacks | null): void;

  /**
   * `vkGetTensorMemoryRequirementsARM`, from VK_ARM_tensors.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorMemoryRequirementsARM.html
   */
  getTensorMemoryRequirementsARM<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.TensorMemoryRequirementsInfoARM,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name>;

  /**
   * `vkBindTensorMemoryARM`, from VK_ARM_tensors.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * - Externally synchronised: bindInfos.tensor
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindTensorMemoryARM.html
   */
  bindTensorMemoryARM(bindInfos: readonly vk.BindTensorMemoryInfoARM[]): void;

  /**
   * `vkGetDeviceTensorMemoryRequirementsARM`, from VK_ARM_tensors.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDeviceTensorMemoryRequirementsARM.html
   */
  getDeviceTensorMemoryRequirementsARM<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.DeviceTensorMemoryRequirementsARM,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name>;

  /**
   * `vkGetTensorOpaqueCaptureDescriptorDataARM`, from VK_ARM_tensors.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorOpaqueCaptureDescriptorDataARM.html
   */
  getTensorOpaqueCaptureDescriptorDataARM(
    info: vk.TensorCaptureDescriptorDataInfoARM,
    data: vk.Bytes | bigint,
  ): void;

  /**
   * `vkGetTensorViewOpaqueCaptureDescriptorDataARM`, from VK_ARM_tensors.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorViewOpaqueCaptureDescriptorDataARM.html
   */
  getTensorViewOpaqueCaptureDescriptorDataARM(
    info: vk.TensorViewCaptureDescriptorDataInfoARM,
    data: vk.Bytes | bigint,
  ): void;

  /**
   * `vkCreateDataGraphPipelinesARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDataGraphPipelinesARM.html
   */
  createDataGraphPipelinesARM(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.DataGraphPipelineCreateInfoARM[],
    allocator?: vk.AllocationCallbacks | null,
  ): { result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] };

  /**
   * `vkCreateDataGraphPipelinesARM`, from VK_ARM_data_graph.
   * This form runs on another thread, and leaves the event loop free.
   * - Success: VK_SUCCESS, VK_PIPELINE_COMPILE_REQUIRED_EXT
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDataGraphPipelinesARM.html
   */
  createDataGraphPipelinesARMAsync(
    deferredOperation: vk.DeferredOperationKHR | null | undefined,
    pipelineCache: vk.PipelineCache | null | undefined,
    createInfos: readonly vk.DataGraphPipelineCreateInfoARM[],
    allocator?: vk.AllocationCallbacks | null,
  ): Promise<{ result: 'success' | 'pipeline-compile-required-ext'; value: (vk.Pipeline | null)[] }>;

  /**
   * `vkCreateDataGraphPipelineSessionARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkCreateDataGraphPipelineSessionARM.html
   */
  createDataGraphPipelineSessionARM(
    createInfo: vk.DataGraphPipelineSessionCreateInfoARM,
    allocator?: vk.AllocationCallbacks | null,
  ): vk.DataGraphPipelineSessionARM;

  /**
   * `vkGetDataGraphPipelineSessionBindPointRequirementsARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelineSessionBindPointRequirementsARM.html
   */
  getDataGraphPipelineSessionBindPointRequirementsARM(
    info: vk.DataGraphPipelineSessionBindPointRequirementsInfoARM,
  ): vk.DataGraphPipelineSessionBindPointRequirementARM[];

  /**
   * `vkGetDataGraphPipelineSessionMemoryRequirementsARM`, from VK_ARM_data_graph.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelineSessionMemoryRequirementsARM.html
   */
  getDataGraphPipelineSessionMemoryRequirementsARM<Name extends keyof vk.MemoryRequirements2Chain = never>(
    info: vk.DataGraphPipelineSessionMemoryRequirementsInfoARM,
    chain?: readonly Name[],
  ): vk.Chained<vk.MemoryRequirements2, vk.MemoryRequirements2Chain, Name>;

  /**
   * `vkBindDataGraphPipelineSessionMemoryARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkBindDataGraphPipelineSessionMemoryARM.html
   */
  bindDataGraphPipelineSessionMemoryARM(bindInfos: readonly vk.BindDataGraphPipelineSessionMemoryInfoARM[]): void;

  /**
   * `vkDestroyDataGraphPipelineSessionARM`, from VK_ARM_data_graph.
   * The same as `destroy()` on the DataGraphPipelineSessionARM.
   * - Externally synchronised: session
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkDestroyDataGraphPipelineSessionARM.html
   */
  destroyDataGraphPipelineSessionARM(
    session: vk.DataGraphPipelineSessionARM,
    allocator?: vk.AllocationCallbacks | null,
  ): void;

  /**
   * `vkGetDataGraphPipelineAvailablePropertiesARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelineAvailablePropertiesARM.html
   */
  getDataGraphPipelineAvailablePropertiesARM(
    pipelineInfo: vk.DataGraphPipelineInfoARM,
  ): vk.DataGraphPipelinePropertyARM[];

  /**
   * `vkGetDataGraphPipelinePropertiesARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetDataGraphPipelinePropertiesARM.html
   */
  getDataGraphPipelinePropertiesARM(
    pipelineInfo: vk.DataGraphPipelineInfoARM,
    properties: readonly vk.DataGraphPipelinePropertyQueryResultARM[],
  ): vk.DataGraphPipelinePropertyQueryResultARMOut[];

  /**
   * `vkGetNativeBufferPropertiesOHOS`, from VK_OHOS_external_memory.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INVALID_EXTERNAL_HANDLE_KHR, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetNativeBufferPropertiesOHOS.html
   */
  getNativeBufferPropertiesOHOS<Name extends keyof vk.NativeBufferPropertiesOHOSChain = never>(
    buffer: vk.Bytes | bigint,
    chain?: readonly Name[],
  ): vk.Chained<vk.NativeBufferPropertiesOHOS, vk.NativeBufferPropertiesOHOSChain, Name>;

  /**
   * `vkGetMemoryNativeBufferOHOS`, from VK_OHOS_external_memory.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetMemoryNativeBufferOHOS.html
   */
  getMemoryNativeBufferOHOS(info: vk.MemoryGetNativeBufferInfoOHOS): bigint;

  /**
   * `vkGetTensorOpaqueCaptureDataARM`, from VK_EXT_descriptor_heap.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetTensorOpaqueCaptureDataARM.html
   */
  getTensorOpaqueCaptureDataARM(tensors: readonly vk.TensorARM[], datas: readonly vk.HostAddressRangeEXT[]): void;
}

export abstract class DeviceVendorCommands extends DeviceEXTCommands {}

runtime.deferMethods(DeviceVendorCommands, 'device-vendor', [
  'getDeviceSubpassShadingMaxWorkgroupSizeHUAWEI getMemoryWin32HandleNV getGeneratedCommandsMemoryRequirementsNV',
  'createIndirectCommandsLayoutNV destroyIndirectCommandsLayoutNV getMemoryZirconHandleFUCHSIA',
  'getMemoryZirconHandlePropertiesFUCHSIA getMemoryRemoteAddressNV getSemaphoreZirconHandleFUCHSIA',
  'importSemaphoreZirconHandleFUCHSIA getRefreshCycleDurationGOOGLE getPastPresentationTimingGOOGLE',
  'getShaderInfoAMD setLocalDimmingAMD getAndroidHardwareBufferPropertiesANDROID',
  'getMemoryAndroidHardwareBufferANDROID compileDeferredNV createAccelerationStructureNV',
  'destroyAccelerationStructureNV getAccelerationStructureMemoryRequirementsNV bindAccelerationStructureMemoryNV',
  'getAccelerationStructureHandleNV createRayTracingPipelinesNV createRayTracingPipelinesNVAsync',
  'getClusterAccelerationStructureBuildSizesNV getImageViewHandleNVX getImageViewHandle64NVX',
  'getImageViewAddressNVX getDeviceCombinedImageSamplerIndexNVX initializePerformanceApiINTEL',
  'uninitializePerformanceApiINTEL acquirePerformanceConfigurationINTEL releasePerformanceConfigurationINTEL',
  'getPerformanceParameterINTEL getPipelineIndirectMemoryRequirementsNV getPipelineIndirectDeviceAddressNV',
  'antiLagUpdateAMD getPartitionedAccelerationStructuresBuildSizesNV createCuModuleNVX createCuFunctionNVX',
  'destroyCuModuleNVX destroyCuFunctionNVX createBufferCollectionFUCHSIA',
  'setBufferCollectionBufferConstraintsFUCHSIA setBufferCollectionImageConstraintsFUCHSIA',
  'destroyBufferCollectionFUCHSIA getBufferCollectionPropertiesFUCHSIA createCudaModuleNV getCudaModuleCacheNV',
  'createCudaFunctionNV destroyCudaModuleNV destroyCudaFunctionNV getDescriptorSetLayoutHostMappingInfoVALVE',
  'getDescriptorSetHostMappingVALVE getFramebufferTilePropertiesQCOM getDynamicRenderingTilePropertiesQCOM',
  'createOpticalFlowSessionNV destroyOpticalFlowSessionNV bindOpticalFlowSessionImageNV',
  'getScreenBufferPropertiesQNX getExecutionGraphPipelineScratchSizeAMDX getExecutionGraphPipelineNodeIndexAMDX',
  'createExecutionGraphPipelinesAMDX createExecutionGraphPipelinesAMDXAsync createGpaSessionAMD',
  'destroyGpaSessionAMD setGpaDeviceClockModeAMD getGpaDeviceClockInfoAMD getGpaSessionStatusAMD',
  'getGpaSessionResultsAMD resetGpaSessionAMD setLatencySleepModeNV latencySleepNV setLatencyMarkerNV',
  'getLatencyTimingsNV setLatencySleepModeLegacyNV latencySleepLegacyNV setLatencyMarkerLegacyNV',
  'getLatencyTimingsLegacyNV getSleepStatusLegacyNV shutdownLatencyDeviceLegacyNV',
  'convertCooperativeVectorMatrixNV createExternalComputeQueueNV destroyExternalComputeQueueNV',
  'createShaderInstrumentationARM destroyShaderInstrumentationARM getShaderInstrumentationValuesARM',
  'clearShaderInstrumentationMetricsARM createTensorARM destroyTensorARM createTensorViewARM destroyTensorViewARM',
  'getTensorMemoryRequirementsARM bindTensorMemoryARM getDeviceTensorMemoryRequirementsARM',
  'getTensorOpaqueCaptureDescriptorDataARM getTensorViewOpaqueCaptureDescriptorDataARM',
  'createDataGraphPipelinesARM createDataGraphPipelinesARMAsync createDataGraphPipelineSessionARM',
  'getDataGraphPipelineSessionBindPointRequirementsARM getDataGraphPipelineSessionMemoryRequirementsARM',
  'bindDataGraphPipelineSessionMemoryARM destroyDataGraphPipelineSessionARM',
  'getDataGraphPipelineAvailablePropertiesARM getDataGraphPipelinePropertiesARM getNativeBufferPropertiesOHOS',
  'getMemoryNativeBufferOHOS getTensorOpaqueCaptureDataARM',
]);
