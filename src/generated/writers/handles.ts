// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import * as kinds from '../kinds.ts';
import * as writers from './index.ts';

export function putDeviceMemory(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 7) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.DeviceMemory);
}

export function putBuffer(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 8) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.Buffer);
}

export function putSampler(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 15) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.Sampler);
}

export function putImageView(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 11) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.ImageView);
}

export function putDescriptorSet(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 17) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.DescriptorSet);
}

export function putBufferView(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 9) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.BufferView);
}

export function putBufferViewOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putBufferView(at, input, where);
}

export function putImage(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 10) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.Image);
}

export function putSemaphore(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 20) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.Semaphore);
}

export function putDescriptorPool(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 16) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.DescriptorPool);
}

export function putDescriptorSetLayout(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 18) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.DescriptorSetLayout);
}

export function putShaderModule(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 12) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.ShaderModule);
}

export function putPipelineLayout(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 14) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.PipelineLayout);
}

export function putPipeline(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 13) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.Pipeline);
}

export function putRenderPass(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 24) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.RenderPass);
}

export function putPipelineBinaryKHR(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 26) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.PipelineBinaryKHR);
}

export function putDescriptorSetLayoutOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putDescriptorSetLayout(at, input, where);
}

export function putCommandPool(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 5) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.CommandPool);
}

export function putFramebuffer(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 23) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.Framebuffer);
}

export function putCommandBuffer(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 6) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.CommandBuffer);
}

export function putDisplayModeKHR(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 50) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.DisplayModeKHR);
}

export function putSurfaceKHR(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 51) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.SurfaceKHR);
}

export function putSwapchainKHR(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 52) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.SwapchainKHR);
}

export function putIndirectCommandsLayoutNV(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 27) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.IndirectCommandsLayoutNV);
}

export function putFence(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 19) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.Fence);
}

export function putPhysicalDevice(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 2) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.PhysicalDevice);
}

export function putSamplerYcbcrConversion(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 31) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.SamplerYcbcrConversion);
}

export function putValidationCacheEXT(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 32) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.ValidationCacheEXT);
}

export function putAccelerationStructureNV(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 34) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.AccelerationStructureNV);
}

export function putAccelerationStructureKHR(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 33) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.AccelerationStructureKHR);
}

export function putAccelerationStructureKHROrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putAccelerationStructureKHR(at, input, where);
}

export function putAccelerationStructureNVOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putAccelerationStructureNV(at, input, where);
}

export function putGpaSessionAMD(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 48) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.GpaSessionAMD);
}

export function putShaderEXT(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 43) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.ShaderEXT);
}

export function putIndirectExecutionSetEXT(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 29) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.IndirectExecutionSetEXT);
}

export function putIndirectCommandsLayoutEXT(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 28) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.IndirectCommandsLayoutEXT);
}

export function putQueryPool(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 22) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.QueryPool);
}

export function putVideoSessionParametersKHR(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 56) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.VideoSessionParametersKHR);
}

export function putVideoSessionKHR(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 55) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.VideoSessionKHR);
}

export function putCuModuleNVX(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 39) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.CuModuleNVX);
}

export function putCuFunctionNVX(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 40) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.CuFunctionNVX);
}

export function putBufferCollectionFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 36) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.BufferCollectionFUCHSIA);
}

export function putCudaModuleNV(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 57) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.CudaModuleNV);
}

export function putCudaFunctionNV(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 58) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.CudaFunctionNV);
}

export function putMicromapEXT(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 42) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.MicromapEXT);
}

export function putQueue(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 4) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.Queue);
}

export function putEvent(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 21) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.Event);
}

export function putFenceOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putFence(at, input, where);
}

export function putDescriptorUpdateTemplate(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 30) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.DescriptorUpdateTemplate);
}

export function putTensorARM(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 44) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.TensorARM);
}

export function putTensorViewARM(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 45) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.TensorViewARM);
}

export function putTensorViewARMOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putTensorViewARM(at, input, where);
}

export function putDataGraphPipelineSessionARM(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 46) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.DataGraphPipelineSessionARM);
}

export function putDisplayKHR(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 49) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.DisplayKHR);
}

export function putPipelineCache(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 25) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.PipelineCache);
}

export function putPrivateDataSlot(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 38) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.PrivateDataSlot);
}

export function putDeferredOperationKHR(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 37) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.DeferredOperationKHR);
}

export function putOpticalFlowSessionNV(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 41) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.OpticalFlowSessionNV);
}

export function putShaderInstrumentationARM(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 47) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.ShaderInstrumentationARM);
}

export function putPerformanceConfigurationINTEL(at: number, input: unknown, where: runtime.Key): void {
  const state = (input as runtime.MaybeHandle)?.[STATE];
  if (state !== undefined && state.key === runtime.stream.scope + 35) runtime.putState(at, state);
  else runtime.putHandle(at, input, where, kinds.PerformanceConfigurationINTEL);
}

export function putDescriptorSetOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putDescriptorSet(at, input, where);
}

export function putBufferOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putBuffer(at, input, where);
}

export function putShaderEXTOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putShaderEXT(at, input, where);
}
