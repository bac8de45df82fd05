// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import { PhysicalDeviceEXTCommands } from './physical-device-ext.ts';

export interface PhysicalDeviceVendorCommands {
  /**
   * `vkGetPhysicalDeviceUbmPresentationSupportSEC`, from VK_SEC_ubm_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceUbmPresentationSupportSEC.html
   */
  getUbmPresentationSupportSEC(queueFamilyIndex: number, device: vk.Bytes | bigint): boolean;

  /**
   * `vkGetPhysicalDeviceScreenPresentationSupportQNX`, from VK_QNX_screen_surface.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceScreenPresentationSupportQNX.html
   */
  getScreenPresentationSupportQNX(queueFamilyIndex: number, window: vk.Bytes | bigint): boolean;

  /**
   * `vkGetPhysicalDeviceExternalImageFormatPropertiesNV`, from VK_NV_external_memory_capabilities.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalImageFormatPropertiesNV.html
   */
  getExternalImageFormatPropertiesNV(
    format: vk.Format,
    type: vk.ImageType,
    tiling: vk.ImageTiling,
    usage: vk.ImageUsageFlags,
    flags?: vk.ImageCreateFlags,
    externalHandleType?: vk.ExternalMemoryHandleTypeFlagsNV,
  ): vk.ExternalImageFormatPropertiesNV;

  /**
   * `vkAcquireWinrtDisplayNV`, from VK_NV_acquire_winrt_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkAcquireWinrtDisplayNV.html
   */
  acquireWinrtDisplayNV(display: vk.DisplayKHR): void;

  /**
   * `vkGetWinrtDisplayNV`, from VK_NV_acquire_winrt_display.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_DEVICE_LOST, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetWinrtDisplayNV.html
   */
  getWinrtDisplayNV(deviceRelativeId: number): vk.DisplayKHR;

  /**
   * `vkGetPhysicalDeviceCooperativeMatrixPropertiesNV`, from VK_NV_cooperative_matrix.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeMatrixPropertiesNV.html
   */
  getCooperativeMatrixPropertiesNV(): vk.CooperativeMatrixPropertiesNV[];

  /**
   * `vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV`, from VK_NV_coverage_reduction_mode.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV.html
   */
  getSupportedFramebufferMixedSamplesCombinationsNV(): vk.FramebufferMixedSamplesCombinationNV[];

  /**
   * `vkGetPhysicalDeviceOpticalFlowImageFormatsNV`, from VK_NV_optical_flow.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_EXTENSION_NOT_PRESENT, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceOpticalFlowImageFormatsNV.html
   */
  getOpticalFlowImageFormatsNV(
    opticalFlowImageFormatInfo: vk.OpticalFlowImageFormatInfoNV,
  ): vk.OpticalFlowImageFormatPropertiesNV[];

  /**
   * `vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV`, from VK_NV_cooperative_matrix2.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV.html
   */
  getCooperativeMatrixFlexibleDimensionsPropertiesNV(): vk.CooperativeMatrixFlexibleDimensionsPropertiesNV[];

  /**
   * `vkGetPhysicalDeviceCooperativeVectorPropertiesNV`, from VK_NV_cooperative_vector.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceCooperativeVectorPropertiesNV.html
   */
  getCooperativeVectorPropertiesNV(): vk.CooperativeVectorPropertiesNV[];

  /**
   * `vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM`, from VK_ARM_shader_instrumentation.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM.html
   */
  enumerateShaderInstrumentationMetricsARM(): vk.ShaderInstrumentationMetricDescriptionARM[];

  /**
   * `vkGetPhysicalDeviceExternalTensorPropertiesARM`, from VK_ARM_tensors.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceExternalTensorPropertiesARM.html
   */
  getExternalTensorPropertiesARM(
    externalTensorInfo: vk.PhysicalDeviceExternalTensorInfoARM,
  ): vk.ExternalTensorPropertiesARM;

  /**
   * `vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM`, from VK_ARM_data_graph.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM.html
   */
  getQueueFamilyDataGraphPropertiesARM(queueFamilyIndex: number): vk.QueueFamilyDataGraphPropertiesARMOut[];

  /**
   * `vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM`, from VK_ARM_data_graph.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM.html
   */
  getQueueFamilyDataGraphProcessingEnginePropertiesARM(
    queueFamilyDataGraphProcessingEngineInfo: vk.PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM,
  ): vk.QueueFamilyDataGraphProcessingEnginePropertiesARM;

  /**
   * `vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM`, from VK_ARM_performance_counters_by_region.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_INITIALIZATION_FAILED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM.html
   */
  enumerateQueueFamilyPerformanceCountersByRegionARM(
    queueFamilyIndex: number,
  ): { counters: vk.PerformanceCounterARM[]; counterDescriptions: vk.PerformanceCounterDescriptionARM[] };

  /**
   * `vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM`, from VK_ARM_data_graph_instruction_set_tosa or VK_ARM_data_graph_optical_flow.
   * - Success: VK_SUCCESS
   * - Errors: VK_ERROR_OUT_OF_HOST_MEMORY, VK_ERROR_OUT_OF_DEVICE_MEMORY, VK_ERROR_UNKNOWN,
   *   VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM.html
   */
  getQueueFamilyDataGraphEngineOperationPropertiesARM<Name extends 'QueueFamilyDataGraphTOSAPropertiesARM' | 'QueueFamilyDataGraphOpticalFlowPropertiesARM'>(
    queueFamilyIndex: number,
    queueFamilyDataGraphProperties: vk.QueueFamilyDataGraphPropertiesARM,
    properties: Name,
  ): { QueueFamilyDataGraphTOSAPropertiesARM: vk.QueueFamilyDataGraphTOSAPropertiesARM; QueueFamilyDataGraphOpticalFlowPropertiesARM: vk.QueueFamilyDataGraphOpticalFlowPropertiesARM }[Name];

  /**
   * `vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM`, from VK_ARM_data_graph_optical_flow.
   * - Success: VK_SUCCESS, VK_INCOMPLETE
   * - Errors: VK_ERROR_EXTENSION_NOT_PRESENT, VK_ERROR_INITIALIZATION_FAILED, VK_ERROR_FORMAT_NOT_SUPPORTED,
   *   VK_ERROR_UNKNOWN, VK_ERROR_VALIDATION_FAILED
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM.html
   */
  getQueueFamilyDataGraphOpticalFlowImageFormatsARM(
    queueFamilyIndex: number,
    queueFamilyDataGraphProperties: vk.QueueFamilyDataGraphPropertiesARM,
    opticalFlowImageFormatInfo: vk.DataGraphOpticalFlowImageFormatInfoARM,
  ): vk.DataGraphOpticalFlowImageFormatPropertiesARM[];
}

export abstract class PhysicalDeviceVendorCommands extends PhysicalDeviceEXTCommands {}

runtime.deferMethods(PhysicalDeviceVendorCommands, 'physical-device-vendor', [
  'getUbmPresentationSupportSEC getScreenPresentationSupportQNX getExternalImageFormatPropertiesNV',
  'acquireWinrtDisplayNV getWinrtDisplayNV getCooperativeMatrixPropertiesNV',
  'getSupportedFramebufferMixedSamplesCombinationsNV getOpticalFlowImageFormatsNV',
  'getCooperativeMatrixFlexibleDimensionsPropertiesNV getCooperativeVectorPropertiesNV',
  'enumerateShaderInstrumentationMetricsARM getExternalTensorPropertiesARM getQueueFamilyDataGraphPropertiesARM',
  'getQueueFamilyDataGraphProcessingEnginePropertiesARM enumerateQueueFamilyPerformanceCountersByRegionARM',
  'getQueueFamilyDataGraphEngineOperationPropertiesARM getQueueFamilyDataGraphOpticalFlowImageFormatsARM',
]);
