// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type { HandleKind } from '../runtime/handle-state.ts';

export const Instance: HandleKind = {
  id: 1,
  name: 'Instance',
  objectType: 'instance',
  dispatchable: true,
  destroy: { command: 1, form: 'self', arity: 2 },
};

export const PhysicalDevice: HandleKind = {
  id: 2,
  name: 'PhysicalDevice',
  objectType: 'physical-device',
  parent: Instance,
  dispatchable: true,
};

export const Device: HandleKind = {
  id: 3,
  name: 'Device',
  objectType: 'device',
  parent: PhysicalDevice,
  dispatchable: true,
  destroy: { command: 12, form: 'self', arity: 2 },
};

export const Queue: HandleKind = {
  id: 4,
  name: 'Queue',
  objectType: 'queue',
  parent: Device,
  dispatchable: true,
};

export const CommandPool: HandleKind = {
  id: 5,
  name: 'CommandPool',
  objectType: 'command-pool',
  parent: Device,
  destroy: { command: 95, form: 'child', arity: 3 },
};

export const CommandBuffer: HandleKind = {
  id: 6,
  name: 'CommandBuffer',
  objectType: 'command-buffer',
  parent: CommandPool,
  dispatchable: true,
  destroy: { command: 98, form: 'pooled', arity: 4 },
};

export const DeviceMemory: HandleKind = {
  id: 7,
  name: 'DeviceMemory',
  objectType: 'device-memory',
  parent: Device,
  destroy: { command: 23, form: 'child', arity: 3 },
};

export const Buffer: HandleKind = {
  id: 8,
  name: 'Buffer',
  objectType: 'buffer',
  parent: Device,
  destroy: { command: 53, form: 'child', arity: 3 },
};

export const BufferView: HandleKind = {
  id: 9,
  name: 'BufferView',
  objectType: 'buffer-view',
  parent: Device,
  destroy: { command: 55, form: 'child', arity: 3 },
};

export const Image: HandleKind = {
  id: 10,
  name: 'Image',
  objectType: 'image',
  parent: Device,
  destroy: { command: 57, form: 'child', arity: 3 },
};

export const ImageView: HandleKind = {
  id: 11,
  name: 'ImageView',
  objectType: 'image-view',
  parent: Device,
  destroy: { command: 60, form: 'child', arity: 3 },
};

export const ShaderModule: HandleKind = {
  id: 12,
  name: 'ShaderModule',
  objectType: 'shader-module',
  parent: Device,
  destroy: { command: 62, form: 'child', arity: 3 },
};

export const Pipeline: HandleKind = {
  id: 13,
  name: 'Pipeline',
  objectType: 'pipeline',
  parent: Device,
  destroy: { command: 75, form: 'child', arity: 3 },
};

export const PipelineLayout: HandleKind = {
  id: 14,
  name: 'PipelineLayout',
  objectType: 'pipeline-layout',
  parent: Device,
  destroy: { command: 77, form: 'child', arity: 3 },
};

export const Sampler: HandleKind = {
  id: 15,
  name: 'Sampler',
  objectType: 'sampler',
  parent: Device,
  destroy: { command: 79, form: 'child', arity: 3 },
};

export const DescriptorPool: HandleKind = {
  id: 16,
  name: 'DescriptorPool',
  objectType: 'descriptor-pool',
  parent: Device,
  destroy: { command: 83, form: 'child', arity: 3 },
};

export const DescriptorSet: HandleKind = {
  id: 17,
  name: 'DescriptorSet',
  objectType: 'descriptor-set',
  parent: DescriptorPool,
  destroy: { command: 86, form: 'pooled', arity: 4 },
  freeFlag: 1,
};

export const DescriptorSetLayout: HandleKind = {
  id: 18,
  name: 'DescriptorSetLayout',
  objectType: 'descriptor-set-layout',
  parent: Device,
  destroy: { command: 81, form: 'child', arity: 3 },
};

export const Fence: HandleKind = {
  id: 19,
  name: 'Fence',
  objectType: 'fence',
  parent: Device,
  destroy: { command: 37, form: 'child', arity: 3 },
};

export const Semaphore: HandleKind = {
  id: 20,
  name: 'Semaphore',
  objectType: 'semaphore',
  parent: Device,
  destroy: { command: 42, form: 'child', arity: 3 },
};

export const Event: HandleKind = {
  id: 21,
  name: 'Event',
  objectType: 'event',
  parent: Device,
  destroy: { command: 44, form: 'child', arity: 3 },
};

export const QueryPool: HandleKind = {
  id: 22,
  name: 'QueryPool',
  objectType: 'query-pool',
  parent: Device,
  destroy: { command: 49, form: 'child', arity: 3 },
};

export const Framebuffer: HandleKind = {
  id: 23,
  name: 'Framebuffer',
  objectType: 'framebuffer',
  parent: Device,
  destroy: { command: 89, form: 'child', arity: 3 },
};

export const RenderPass: HandleKind = {
  id: 24,
  name: 'RenderPass',
  objectType: 'render-pass',
  parent: Device,
  destroy: { command: 91, form: 'child', arity: 3 },
};

export const PipelineCache: HandleKind = {
  id: 25,
  name: 'PipelineCache',
  objectType: 'pipeline-cache',
  parent: Device,
  destroy: { command: 64, form: 'child', arity: 3 },
};

export const PipelineBinaryKHR: HandleKind = {
  id: 26,
  name: 'PipelineBinaryKHR',
  objectType: 'pipeline-binary-khr',
  parent: Device,
  destroy: { command: 68, form: 'child', arity: 3 },
};

export const IndirectCommandsLayoutNV: HandleKind = {
  id: 27,
  name: 'IndirectCommandsLayoutNV',
  objectType: 'indirect-commands-layout-nv',
  parent: Device,
  destroy: { command: 213, form: 'child', arity: 3 },
};

export const IndirectCommandsLayoutEXT: HandleKind = {
  id: 28,
  name: 'IndirectCommandsLayoutEXT',
  objectType: 'indirect-commands-layout-ext',
  parent: Device,
  destroy: { command: 218, form: 'child', arity: 3 },
};

export const IndirectExecutionSetEXT: HandleKind = {
  id: 29,
  name: 'IndirectExecutionSetEXT',
  objectType: 'indirect-execution-set-ext',
  parent: Device,
  destroy: { command: 220, form: 'child', arity: 3 },
};

export const DescriptorUpdateTemplate: HandleKind = {
  id: 30,
  name: 'DescriptorUpdateTemplate',
  objectType: 'descriptor-update-template',
  parent: Device,
  destroy: { command: 273, form: 'child', arity: 3 },
};

export const SamplerYcbcrConversion: HandleKind = {
  id: 31,
  name: 'SamplerYcbcrConversion',
  objectType: 'sampler-ycbcr-conversion',
  parent: Device,
  destroy: { command: 302, form: 'child', arity: 3 },
};

export const ValidationCacheEXT: HandleKind = {
  id: 32,
  name: 'ValidationCacheEXT',
  objectType: 'validation-cache-ext',
  parent: Device,
  destroy: { command: 305, form: 'child', arity: 3 },
};

export const AccelerationStructureKHR: HandleKind = {
  id: 33,
  name: 'AccelerationStructureKHR',
  objectType: 'acceleration-structure-khr',
  parent: Device,
  destroy: { command: 359, form: 'child', arity: 3 },
};

export const AccelerationStructureNV: HandleKind = {
  id: 34,
  name: 'AccelerationStructureNV',
  objectType: 'acceleration-structure-nv',
  parent: Device,
  destroy: { command: 360, form: 'child', arity: 3 },
};

export const PerformanceConfigurationINTEL: HandleKind = {
  id: 35,
  name: 'PerformanceConfigurationINTEL',
  objectType: 'performance-configuration-intel',
  parent: Device,
  destroy: { command: 412, form: 'child', arity: 2 },
};

export const BufferCollectionFUCHSIA: HandleKind = {
  id: 36,
  name: 'BufferCollectionFUCHSIA',
  objectType: 'buffer-collection-fuchsia',
  parent: Device,
  destroy: { command: 557, form: 'child', arity: 3 },
};

export const DeferredOperationKHR: HandleKind = {
  id: 37,
  name: 'DeferredOperationKHR',
  objectType: 'deferred-operation-khr',
  parent: Device,
  destroy: { command: 427, form: 'child', arity: 3 },
};

export const PrivateDataSlot: HandleKind = {
  id: 38,
  name: 'PrivateDataSlot',
  objectType: 'private-data-slot',
  parent: Device,
  destroy: { command: 484, form: 'child', arity: 3 },
};

export const CuModuleNVX: HandleKind = {
  id: 39,
  name: 'CuModuleNVX',
  objectType: 'cu-module-nvx',
  parent: Device,
  destroy: { command: 535, form: 'child', arity: 3 },
};

export const CuFunctionNVX: HandleKind = {
  id: 40,
  name: 'CuFunctionNVX',
  objectType: 'cu-function-nvx',
  parent: Device,
  destroy: { command: 536, form: 'child', arity: 3 },
};

export const OpticalFlowSessionNV: HandleKind = {
  id: 41,
  name: 'OpticalFlowSessionNV',
  objectType: 'optical-flow-session-nv',
  parent: Device,
  destroy: { command: 594, form: 'child', arity: 3 },
};

export const MicromapEXT: HandleKind = {
  id: 42,
  name: 'MicromapEXT',
  objectType: 'micromap-ext',
  parent: Device,
  destroy: { command: 573, form: 'child', arity: 3 },
};

export const ShaderEXT: HandleKind = {
  id: 43,
  name: 'ShaderEXT',
  objectType: 'shader-ext',
  parent: Device,
  destroy: { command: 606, form: 'child', arity: 3 },
};

export const TensorARM: HandleKind = {
  id: 44,
  name: 'TensorARM',
  objectType: 'tensor-arm',
  parent: Device,
  destroy: { command: 676, form: 'child', arity: 3 },
};

export const TensorViewARM: HandleKind = {
  id: 45,
  name: 'TensorViewARM',
  objectType: 'tensor-view-arm',
  parent: Device,
  destroy: { command: 678, form: 'child', arity: 3 },
};

export const DataGraphPipelineSessionARM: HandleKind = {
  id: 46,
  name: 'DataGraphPipelineSessionARM',
  objectType: 'data-graph-pipeline-session-arm',
  parent: Device,
  destroy: { command: 691, form: 'child', arity: 3 },
};

export const ShaderInstrumentationARM: HandleKind = {
  id: 47,
  name: 'ShaderInstrumentationARM',
  objectType: 'shader-instrumentation-arm',
  parent: Device,
  destroy: { command: 670, form: 'child', arity: 3 },
};

export const GpaSessionAMD: HandleKind = {
  id: 48,
  name: 'GpaSessionAMD',
  objectType: 'gpa-session-amd',
  parent: Device,
  destroy: { command: 624, form: 'child', arity: 3 },
};

export const DisplayKHR: HandleKind = {
  id: 49,
  name: 'DisplayKHR',
  objectType: 'display-khr',
  parent: PhysicalDevice,
};

export const DisplayModeKHR: HandleKind = {
  id: 50,
  name: 'DisplayModeKHR',
  objectType: 'display-mode-khr',
  parent: DisplayKHR,
};

export const SurfaceKHR: HandleKind = {
  id: 51,
  name: 'SurfaceKHR',
  objectType: 'surface-khr',
  parent: Instance,
  destroy: { command: 171, form: 'child', arity: 3 },
};

export const SwapchainKHR: HandleKind = {
  id: 52,
  name: 'SwapchainKHR',
  objectType: 'swapchain-khr',
  parent: Device,
  destroy: { command: 177, form: 'child', arity: 3 },
};

export const DebugReportCallbackEXT: HandleKind = {
  id: 53,
  name: 'DebugReportCallbackEXT',
  objectType: 'debug-report-callback-ext',
  parent: Instance,
  destroy: { command: 199, form: 'child', arity: 3 },
  isMessenger: true,
};

export const DebugUtilsMessengerEXT: HandleKind = {
  id: 54,
  name: 'DebugUtilsMessengerEXT',
  objectType: 'debug-utils-messenger-ext',
  parent: Instance,
  destroy: { command: 322, form: 'child', arity: 3 },
  isMessenger: true,
};

export const VideoSessionKHR: HandleKind = {
  id: 55,
  name: 'VideoSessionKHR',
  objectType: 'video-session-khr',
  parent: Device,
  destroy: { command: 515, form: 'child', arity: 3 },
};

export const VideoSessionParametersKHR: HandleKind = {
  id: 56,
  name: 'VideoSessionParametersKHR',
  objectType: 'video-session-parameters-khr',
  parent: Device,
  destroy: { command: 519, form: 'child', arity: 3 },
};

export const CudaModuleNV: HandleKind = {
  id: 57,
  name: 'CudaModuleNV',
  objectType: 'cuda-module-nv',
  parent: Device,
  destroy: { command: 562, form: 'child', arity: 3 },
};

export const CudaFunctionNV: HandleKind = {
  id: 58,
  name: 'CudaFunctionNV',
  objectType: 'cuda-function-nv',
  parent: Device,
  destroy: { command: 563, form: 'child', arity: 3 },
};

export const ExternalComputeQueueNV: HandleKind = {
  id: 59,
  name: 'ExternalComputeQueueNV',
  objectType: 'external-compute-queue-nv',
  parent: Device,
  dispatchable: true,
  destroy: { command: 666, form: 'child', arity: 3 },
};
