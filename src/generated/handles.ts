// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../runtime/handle-state.ts';
import * as runtime from '../runtime/index.ts';
import * as kinds from './kinds.ts';
import { InstanceCommands } from './commands/instance.ts';
import { PhysicalDeviceVendorCommands } from './commands/physical-device-vendor.ts';
import { DeviceVendorCommands } from './commands/device-vendor.ts';
import { QueueCommands } from './commands/queue.ts';
import { CommandBufferVendorCommands } from './commands/command-buffer-vendor.ts';
import { ExternalComputeQueueNVCommands } from './commands/external-compute-queue-nv.ts';

/**
 * `VkInstance`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkInstance.html
 */
export class Instance extends InstanceCommands {
  declare readonly objectType: 'instance';
}
runtime.defineHandle(kinds.Instance, Instance, function Instance(state) {
  this[STATE] = state;
});

/**
 * `VkPhysicalDevice`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPhysicalDevice.html
 */
export class PhysicalDevice extends PhysicalDeviceVendorCommands {
  declare readonly objectType: 'physical-device';
}
runtime.defineHandle(kinds.PhysicalDevice, PhysicalDevice, function PhysicalDevice(state) {
  this[STATE] = state;
});

/**
 * `VkDevice`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDevice.html
 */
export class Device extends DeviceVendorCommands {
  declare readonly objectType: 'device';
}
runtime.defineHandle(kinds.Device, Device, function Device(state) {
  this[STATE] = state;
});

/**
 * `VkQueue`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueue.html
 */
export class Queue extends QueueCommands {
  declare readonly objectType: 'queue';
}
runtime.defineHandle(kinds.Queue, Queue, function Queue(state) {
  this[STATE] = state;
});

/**
 * `VkCommandPool`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandPool.html
 */
export class CommandPool extends runtime.DestroyableHandle {
  declare readonly objectType: 'command-pool';
}
runtime.defineHandle(kinds.CommandPool, CommandPool, function CommandPool(state) {
  this[STATE] = state;
});

/**
 * `VkCommandBuffer`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCommandBuffer.html
 */
export class CommandBuffer extends CommandBufferVendorCommands {
  declare readonly objectType: 'command-buffer';
}
runtime.defineHandle(kinds.CommandBuffer, CommandBuffer, function CommandBuffer(state) {
  this[STATE] = state;
});

/**
 * `VkDeviceMemory`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeviceMemory.html
 */
export class DeviceMemory extends runtime.MemoryHandle {
  declare readonly objectType: 'device-memory';
}
runtime.defineHandle(kinds.DeviceMemory, DeviceMemory, function DeviceMemory(state) {
  this[STATE] = state;
});

/**
 * `VkBuffer`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBuffer.html
 */
export class Buffer extends runtime.DestroyableHandle {
  declare readonly objectType: 'buffer';
}
runtime.defineHandle(kinds.Buffer, Buffer, function Buffer(state) {
  this[STATE] = state;
});

/**
 * `VkBufferView`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferView.html
 */
export class BufferView extends runtime.DestroyableHandle {
  declare readonly objectType: 'buffer-view';
}
runtime.defineHandle(kinds.BufferView, BufferView, function BufferView(state) {
  this[STATE] = state;
});

/**
 * `VkImage`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImage.html
 */
export class Image extends runtime.DestroyableHandle {
  declare readonly objectType: 'image';
}
runtime.defineHandle(kinds.Image, Image, function Image(state) {
  this[STATE] = state;
});

/**
 * `VkImageView`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkImageView.html
 */
export class ImageView extends runtime.DestroyableHandle {
  declare readonly objectType: 'image-view';
}
runtime.defineHandle(kinds.ImageView, ImageView, function ImageView(state) {
  this[STATE] = state;
});

/**
 * `VkShaderModule`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderModule.html
 */
export class ShaderModule extends runtime.DestroyableHandle {
  declare readonly objectType: 'shader-module';
}
runtime.defineHandle(kinds.ShaderModule, ShaderModule, function ShaderModule(state) {
  this[STATE] = state;
});

/**
 * `VkPipeline`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipeline.html
 */
export class Pipeline extends runtime.DestroyableHandle {
  declare readonly objectType: 'pipeline';
}
runtime.defineHandle(kinds.Pipeline, Pipeline, function Pipeline(state) {
  this[STATE] = state;
});

/**
 * `VkPipelineLayout`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineLayout.html
 */
export class PipelineLayout extends runtime.DestroyableHandle {
  declare readonly objectType: 'pipeline-layout';
}
runtime.defineHandle(kinds.PipelineLayout, PipelineLayout, function PipelineLayout(state) {
  this[STATE] = state;
});

/**
 * `VkSampler`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSampler.html
 */
export class Sampler extends runtime.DestroyableHandle {
  declare readonly objectType: 'sampler';
}
runtime.defineHandle(kinds.Sampler, Sampler, function Sampler(state) {
  this[STATE] = state;
});

/**
 * `VkDescriptorPool`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorPool.html
 */
export class DescriptorPool extends runtime.DestroyableHandle {
  declare readonly objectType: 'descriptor-pool';
}
runtime.defineHandle(kinds.DescriptorPool, DescriptorPool, function DescriptorPool(state) {
  this[STATE] = state;
});

/**
 * `VkDescriptorSet`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSet.html
 */
export class DescriptorSet extends runtime.DestroyableHandle {
  declare readonly objectType: 'descriptor-set';
}
runtime.defineHandle(kinds.DescriptorSet, DescriptorSet, function DescriptorSet(state) {
  this[STATE] = state;
});

/**
 * `VkDescriptorSetLayout`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorSetLayout.html
 */
export class DescriptorSetLayout extends runtime.DestroyableHandle {
  declare readonly objectType: 'descriptor-set-layout';
}
runtime.defineHandle(kinds.DescriptorSetLayout, DescriptorSetLayout, function DescriptorSetLayout(state) {
  this[STATE] = state;
});

/**
 * `VkFence`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFence.html
 */
export class Fence extends runtime.DestroyableHandle {
  declare readonly objectType: 'fence';
}
runtime.defineHandle(kinds.Fence, Fence, function Fence(state) {
  this[STATE] = state;
});

/**
 * `VkSemaphore`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSemaphore.html
 */
export class Semaphore extends runtime.DestroyableHandle {
  declare readonly objectType: 'semaphore';
}
runtime.defineHandle(kinds.Semaphore, Semaphore, function Semaphore(state) {
  this[STATE] = state;
});

/**
 * `VkEvent`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkEvent.html
 */
export class Event extends runtime.DestroyableHandle {
  declare readonly objectType: 'event';
}
runtime.defineHandle(kinds.Event, Event, function Event(state) {
  this[STATE] = state;
});

/**
 * `VkQueryPool`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkQueryPool.html
 */
export class QueryPool extends runtime.DestroyableHandle {
  declare readonly objectType: 'query-pool';
}
runtime.defineHandle(kinds.QueryPool, QueryPool, function QueryPool(state) {
  this[STATE] = state;
});

/**
 * `VkFramebuffer`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkFramebuffer.html
 */
export class Framebuffer extends runtime.DestroyableHandle {
  declare readonly objectType: 'framebuffer';
}
runtime.defineHandle(kinds.Framebuffer, Framebuffer, function Framebuffer(state) {
  this[STATE] = state;
});

/**
 * `VkRenderPass`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkRenderPass.html
 */
export class RenderPass extends runtime.DestroyableHandle {
  declare readonly objectType: 'render-pass';
}
runtime.defineHandle(kinds.RenderPass, RenderPass, function RenderPass(state) {
  this[STATE] = state;
});

/**
 * `VkPipelineCache`, from Vulkan 1.0.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineCache.html
 */
export class PipelineCache extends runtime.DestroyableHandle {
  declare readonly objectType: 'pipeline-cache';
}
runtime.defineHandle(kinds.PipelineCache, PipelineCache, function PipelineCache(state) {
  this[STATE] = state;
});

/**
 * `VkPipelineBinaryKHR`, from VK_KHR_pipeline_binary.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPipelineBinaryKHR.html
 */
export class PipelineBinaryKHR extends runtime.DestroyableHandle {
  declare readonly objectType: 'pipeline-binary-khr';
}
runtime.defineHandle(kinds.PipelineBinaryKHR, PipelineBinaryKHR, function PipelineBinaryKHR(state) {
  this[STATE] = state;
});

/**
 * `VkIndirectCommandsLayoutNV`, from VK_NV_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutNV.html
 */
export class IndirectCommandsLayoutNV extends runtime.DestroyableHandle {
  declare readonly objectType: 'indirect-commands-layout-nv';
}
runtime.defineHandle(kinds.IndirectCommandsLayoutNV, IndirectCommandsLayoutNV, function IndirectCommandsLayoutNV(state) {
  this[STATE] = state;
});

/**
 * `VkIndirectCommandsLayoutEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectCommandsLayoutEXT.html
 */
export class IndirectCommandsLayoutEXT extends runtime.DestroyableHandle {
  declare readonly objectType: 'indirect-commands-layout-ext';
}
runtime.defineHandle(kinds.IndirectCommandsLayoutEXT, IndirectCommandsLayoutEXT, function IndirectCommandsLayoutEXT(state) {
  this[STATE] = state;
});

/**
 * `VkIndirectExecutionSetEXT`, from VK_EXT_device_generated_commands.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkIndirectExecutionSetEXT.html
 */
export class IndirectExecutionSetEXT extends runtime.DestroyableHandle {
  declare readonly objectType: 'indirect-execution-set-ext';
}
runtime.defineHandle(kinds.IndirectExecutionSetEXT, IndirectExecutionSetEXT, function IndirectExecutionSetEXT(state) {
  this[STATE] = state;
});

/**
 * `VkDescriptorUpdateTemplate`, from Vulkan 1.1 or VK_KHR_descriptor_update_template.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDescriptorUpdateTemplate.html
 */
export class DescriptorUpdateTemplate extends runtime.DestroyableHandle {
  declare readonly objectType: 'descriptor-update-template';
}
runtime.defineHandle(kinds.DescriptorUpdateTemplate, DescriptorUpdateTemplate, function DescriptorUpdateTemplate(state) {
  this[STATE] = state;
});
export { DescriptorUpdateTemplate as DescriptorUpdateTemplateKHR };

/**
 * `VkSamplerYcbcrConversion`, from Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSamplerYcbcrConversion.html
 */
export class SamplerYcbcrConversion extends runtime.DestroyableHandle {
  declare readonly objectType: 'sampler-ycbcr-conversion';
}
runtime.defineHandle(kinds.SamplerYcbcrConversion, SamplerYcbcrConversion, function SamplerYcbcrConversion(state) {
  this[STATE] = state;
});
export { SamplerYcbcrConversion as SamplerYcbcrConversionKHR };

/**
 * `VkValidationCacheEXT`, from VK_EXT_validation_cache.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkValidationCacheEXT.html
 */
export class ValidationCacheEXT extends runtime.DestroyableHandle {
  declare readonly objectType: 'validation-cache-ext';
}
runtime.defineHandle(kinds.ValidationCacheEXT, ValidationCacheEXT, function ValidationCacheEXT(state) {
  this[STATE] = state;
});

/**
 * `VkAccelerationStructureKHR`, from VK_KHR_acceleration_structure.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureKHR.html
 */
export class AccelerationStructureKHR extends runtime.DestroyableHandle {
  declare readonly objectType: 'acceleration-structure-khr';
}
runtime.defineHandle(kinds.AccelerationStructureKHR, AccelerationStructureKHR, function AccelerationStructureKHR(state) {
  this[STATE] = state;
});

/**
 * `VkAccelerationStructureNV`, from VK_NV_ray_tracing.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkAccelerationStructureNV.html
 */
export class AccelerationStructureNV extends runtime.DestroyableHandle {
  declare readonly objectType: 'acceleration-structure-nv';
}
runtime.defineHandle(kinds.AccelerationStructureNV, AccelerationStructureNV, function AccelerationStructureNV(state) {
  this[STATE] = state;
});

/**
 * `VkPerformanceConfigurationINTEL`, from VK_INTEL_performance_query.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPerformanceConfigurationINTEL.html
 */
export class PerformanceConfigurationINTEL extends runtime.DestroyableHandle {
  declare readonly objectType: 'performance-configuration-intel';
}
runtime.defineHandle(kinds.PerformanceConfigurationINTEL, PerformanceConfigurationINTEL, function PerformanceConfigurationINTEL(state) {
  this[STATE] = state;
});

/**
 * `VkBufferCollectionFUCHSIA`, from VK_FUCHSIA_buffer_collection.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkBufferCollectionFUCHSIA.html
 */
export class BufferCollectionFUCHSIA extends runtime.DestroyableHandle {
  declare readonly objectType: 'buffer-collection-fuchsia';
}
runtime.defineHandle(kinds.BufferCollectionFUCHSIA, BufferCollectionFUCHSIA, function BufferCollectionFUCHSIA(state) {
  this[STATE] = state;
});

/**
 * `VkDeferredOperationKHR`, from VK_KHR_deferred_host_operations.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDeferredOperationKHR.html
 */
export class DeferredOperationKHR extends runtime.DestroyableHandle {
  declare readonly objectType: 'deferred-operation-khr';
}
runtime.defineHandle(kinds.DeferredOperationKHR, DeferredOperationKHR, function DeferredOperationKHR(state) {
  this[STATE] = state;
});

/**
 * `VkPrivateDataSlot`, from Vulkan 1.3 or VK_EXT_private_data.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkPrivateDataSlot.html
 */
export class PrivateDataSlot extends runtime.DestroyableHandle {
  declare readonly objectType: 'private-data-slot';
}
runtime.defineHandle(kinds.PrivateDataSlot, PrivateDataSlot, function PrivateDataSlot(state) {
  this[STATE] = state;
});
export { PrivateDataSlot as PrivateDataSlotEXT };

/**
 * `VkCuModuleNVX`, from VK_NVX_binary_import.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCuModuleNVX.html
 */
export class CuModuleNVX extends runtime.DestroyableHandle {
  declare readonly objectType: 'cu-module-nvx';
}
runtime.defineHandle(kinds.CuModuleNVX, CuModuleNVX, function CuModuleNVX(state) {
  this[STATE] = state;
});

/**
 * `VkCuFunctionNVX`, from VK_NVX_binary_import.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCuFunctionNVX.html
 */
export class CuFunctionNVX extends runtime.DestroyableHandle {
  declare readonly objectType: 'cu-function-nvx';
}
runtime.defineHandle(kinds.CuFunctionNVX, CuFunctionNVX, function CuFunctionNVX(state) {
  this[STATE] = state;
});

/**
 * `VkOpticalFlowSessionNV`, from VK_NV_optical_flow.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkOpticalFlowSessionNV.html
 */
export class OpticalFlowSessionNV extends runtime.DestroyableHandle {
  declare readonly objectType: 'optical-flow-session-nv';
}
runtime.defineHandle(kinds.OpticalFlowSessionNV, OpticalFlowSessionNV, function OpticalFlowSessionNV(state) {
  this[STATE] = state;
});

/**
 * `VkMicromapEXT`, from VK_EXT_opacity_micromap.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkMicromapEXT.html
 */
export class MicromapEXT extends runtime.DestroyableHandle {
  declare readonly objectType: 'micromap-ext';
}
runtime.defineHandle(kinds.MicromapEXT, MicromapEXT, function MicromapEXT(state) {
  this[STATE] = state;
});

/**
 * `VkShaderEXT`, from VK_EXT_shader_object.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderEXT.html
 */
export class ShaderEXT extends runtime.DestroyableHandle {
  declare readonly objectType: 'shader-ext';
}
runtime.defineHandle(kinds.ShaderEXT, ShaderEXT, function ShaderEXT(state) {
  this[STATE] = state;
});

/**
 * `VkTensorARM`, from VK_EXT_descriptor_heap or VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorARM.html
 */
export class TensorARM extends runtime.DestroyableHandle {
  declare readonly objectType: 'tensor-arm';
}
runtime.defineHandle(kinds.TensorARM, TensorARM, function TensorARM(state) {
  this[STATE] = state;
});

/**
 * `VkTensorViewARM`, from VK_ARM_tensors.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkTensorViewARM.html
 */
export class TensorViewARM extends runtime.DestroyableHandle {
  declare readonly objectType: 'tensor-view-arm';
}
runtime.defineHandle(kinds.TensorViewARM, TensorViewARM, function TensorViewARM(state) {
  this[STATE] = state;
});

/**
 * `VkDataGraphPipelineSessionARM`, from VK_ARM_data_graph.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDataGraphPipelineSessionARM.html
 */
export class DataGraphPipelineSessionARM extends runtime.DestroyableHandle {
  declare readonly objectType: 'data-graph-pipeline-session-arm';
}
runtime.defineHandle(kinds.DataGraphPipelineSessionARM, DataGraphPipelineSessionARM, function DataGraphPipelineSessionARM(state) {
  this[STATE] = state;
});

/**
 * `VkShaderInstrumentationARM`, from VK_ARM_shader_instrumentation.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkShaderInstrumentationARM.html
 */
export class ShaderInstrumentationARM extends runtime.DestroyableHandle {
  declare readonly objectType: 'shader-instrumentation-arm';
}
runtime.defineHandle(kinds.ShaderInstrumentationARM, ShaderInstrumentationARM, function ShaderInstrumentationARM(state) {
  this[STATE] = state;
});

/**
 * `VkGpaSessionAMD`, from VK_AMD_gpa_interface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkGpaSessionAMD.html
 */
export class GpaSessionAMD extends runtime.DestroyableHandle {
  declare readonly objectType: 'gpa-session-amd';
}
runtime.defineHandle(kinds.GpaSessionAMD, GpaSessionAMD, function GpaSessionAMD(state) {
  this[STATE] = state;
});

/**
 * `VkDisplayKHR`, from VK_KHR_display.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayKHR.html
 */
export class DisplayKHR extends runtime.Handle {
  declare readonly objectType: 'display-khr';
}
runtime.defineHandle(kinds.DisplayKHR, DisplayKHR, function DisplayKHR(state) {
  this[STATE] = state;
});

/**
 * `VkDisplayModeKHR`, from VK_KHR_display.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDisplayModeKHR.html
 */
export class DisplayModeKHR extends runtime.Handle {
  declare readonly objectType: 'display-mode-khr';
}
runtime.defineHandle(kinds.DisplayModeKHR, DisplayModeKHR, function DisplayModeKHR(state) {
  this[STATE] = state;
});

/**
 * `VkSurfaceKHR`, from VK_KHR_surface.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSurfaceKHR.html
 */
export class SurfaceKHR extends runtime.DestroyableHandle {
  declare readonly objectType: 'surface-khr';
}
runtime.defineHandle(kinds.SurfaceKHR, SurfaceKHR, function SurfaceKHR(state) {
  this[STATE] = state;
});

/**
 * `VkSwapchainKHR`, from VK_KHR_swapchain.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkSwapchainKHR.html
 */
export class SwapchainKHR extends runtime.DestroyableHandle {
  declare readonly objectType: 'swapchain-khr';
}
runtime.defineHandle(kinds.SwapchainKHR, SwapchainKHR, function SwapchainKHR(state) {
  this[STATE] = state;
});

/**
 * `VkDebugReportCallbackEXT`, from VK_EXT_debug_report.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugReportCallbackEXT.html
 */
export class DebugReportCallbackEXT extends runtime.DestroyableHandle {
  declare readonly objectType: 'debug-report-callback-ext';
}
runtime.defineHandle(kinds.DebugReportCallbackEXT, DebugReportCallbackEXT, function DebugReportCallbackEXT(state) {
  this[STATE] = state;
});

/**
 * `VkDebugUtilsMessengerEXT`, from VK_EXT_debug_utils.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkDebugUtilsMessengerEXT.html
 */
export class DebugUtilsMessengerEXT extends runtime.DestroyableHandle {
  declare readonly objectType: 'debug-utils-messenger-ext';
}
runtime.defineHandle(kinds.DebugUtilsMessengerEXT, DebugUtilsMessengerEXT, function DebugUtilsMessengerEXT(state) {
  this[STATE] = state;
});

/**
 * `VkVideoSessionKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionKHR.html
 */
export class VideoSessionKHR extends runtime.DestroyableHandle {
  declare readonly objectType: 'video-session-khr';
}
runtime.defineHandle(kinds.VideoSessionKHR, VideoSessionKHR, function VideoSessionKHR(state) {
  this[STATE] = state;
});

/**
 * `VkVideoSessionParametersKHR`, from VK_KHR_video_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkVideoSessionParametersKHR.html
 */
export class VideoSessionParametersKHR extends runtime.DestroyableHandle {
  declare readonly objectType: 'video-session-parameters-khr';
}
runtime.defineHandle(kinds.VideoSessionParametersKHR, VideoSessionParametersKHR, function VideoSessionParametersKHR(state) {
  this[STATE] = state;
});

/**
 * `VkCudaModuleNV`, from VK_NV_cuda_kernel_launch.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCudaModuleNV.html
 */
export class CudaModuleNV extends runtime.DestroyableHandle {
  declare readonly objectType: 'cuda-module-nv';
}
runtime.defineHandle(kinds.CudaModuleNV, CudaModuleNV, function CudaModuleNV(state) {
  this[STATE] = state;
});

/**
 * `VkCudaFunctionNV`, from VK_NV_cuda_kernel_launch.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkCudaFunctionNV.html
 */
export class CudaFunctionNV extends runtime.DestroyableHandle {
  declare readonly objectType: 'cuda-function-nv';
}
runtime.defineHandle(kinds.CudaFunctionNV, CudaFunctionNV, function CudaFunctionNV(state) {
  this[STATE] = state;
});

/**
 * `VkExternalComputeQueueNV`, from VK_NV_external_compute_queue.
 * @see https://docs.vulkan.org/refpages/latest/refpages/source/VkExternalComputeQueueNV.html
 */
export class ExternalComputeQueueNV extends ExternalComputeQueueNVCommands {
  declare readonly objectType: 'external-compute-queue-nv';
}
runtime.defineHandle(kinds.ExternalComputeQueueNV, ExternalComputeQueueNV, function ExternalComputeQueueNV(state) {
  this[STATE] = state;
});
