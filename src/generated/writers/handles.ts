// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import * as kinds from '../kinds.ts';
import * as writers from './index.ts';

export function putDeviceMemory(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 7)) return;
  runtime.putHandle(at, input, where, kinds.DeviceMemory);
}

export function putBuffer(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 8)) return;
  runtime.putHandle(at, input, where, kinds.Buffer);
}

export function putSampler(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 15)) return;
  runtime.putHandle(at, input, where, kinds.Sampler);
}

export function putImageView(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 11)) return;
  runtime.putHandle(at, input, where, kinds.ImageView);
}

export function putDescriptorSet(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 17)) return;
  runtime.putHandle(at, input, where, kinds.DescriptorSet);
}

export function putBufferView(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 9)) return;
  runtime.putHandle(at, input, where, kinds.BufferView);
}

export function putBufferViewOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putBufferView(at, input, where);
}

export function putImage(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 10)) return;
  runtime.putHandle(at, input, where, kinds.Image);
}

export function putSemaphore(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 20)) return;
  runtime.putHandle(at, input, where, kinds.Semaphore);
}

export function putDescriptorPool(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 16)) return;
  runtime.putHandle(at, input, where, kinds.DescriptorPool);
}

export function putDescriptorSetLayout(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 18)) return;
  runtime.putHandle(at, input, where, kinds.DescriptorSetLayout);
}

export function putShaderModule(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 12)) return;
  runtime.putHandle(at, input, where, kinds.ShaderModule);
}

export function putPipelineLayout(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 14)) return;
  runtime.putHandle(at, input, where, kinds.PipelineLayout);
}

export function putPipeline(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 13)) return;
  runtime.putHandle(at, input, where, kinds.Pipeline);
}

export function putRenderPass(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 24)) return;
  runtime.putHandle(at, input, where, kinds.RenderPass);
}

export function putPipelineBinaryKHR(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 26)) return;
  runtime.putHandle(at, input, where, kinds.PipelineBinaryKHR);
}

export function putDescriptorSetLayoutOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putDescriptorSetLayout(at, input, where);
}

export function putCommandPool(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 5)) return;
  runtime.putHandle(at, input, where, kinds.CommandPool);
}

export function putFramebuffer(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 23)) return;
  runtime.putHandle(at, input, where, kinds.Framebuffer);
}

export function putCommandBuffer(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 6)) return;
  runtime.putHandle(at, input, where, kinds.CommandBuffer);
}

export function putDisplayModeKHR(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 50)) return;
  runtime.putHandle(at, input, where, kinds.DisplayModeKHR);
}

export function putSurfaceKHR(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 51)) return;
  runtime.putHandle(at, input, where, kinds.SurfaceKHR);
}

export function putSwapchainKHR(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 52)) return;
  runtime.putHandle(at, input, where, kinds.SwapchainKHR);
}

export function putIndirectCommandsLayoutNV(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 27)) return;
  runtime.putHandle(at, input, where, kinds.IndirectCommandsLayoutNV);
}

export function putFence(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 19)) return;
  runtime.putHandle(at, input, where, kinds.Fence);
}

export function putPhysicalDevice(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 2)) return;
  runtime.putHandle(at, input, where, kinds.PhysicalDevice);
}

export function putSamplerYcbcrConversion(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 31)) return;
  runtime.putHandle(at, input, where, kinds.SamplerYcbcrConversion);
}

export function putValidationCacheEXT(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 32)) return;
  runtime.putHandle(at, input, where, kinds.ValidationCacheEXT);
}

export function putAccelerationStructureNV(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 34)) return;
  runtime.putHandle(at, input, where, kinds.AccelerationStructureNV);
}

export function putAccelerationStructureKHR(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 33)) return;
  runtime.putHandle(at, input, where, kinds.AccelerationStructureKHR);
}

export function putAccelerationStructureKHROrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putAccelerationStructureKHR(at, input, where);
}

export function putAccelerationStructureNVOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putAccelerationStructureNV(at, input, where);
}

export function putGpaSessionAMD(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 48)) return;
  runtime.putHandle(at, input, where, kinds.GpaSessionAMD);
}

export function putShaderEXT(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 43)) return;
  runtime.putHandle(at, input, where, kinds.ShaderEXT);
}

export function putIndirectExecutionSetEXT(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 29)) return;
  runtime.putHandle(at, input, where, kinds.IndirectExecutionSetEXT);
}

export function putIndirectCommandsLayoutEXT(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 28)) return;
  runtime.putHandle(at, input, where, kinds.IndirectCommandsLayoutEXT);
}

export function putQueryPool(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 22)) return;
  runtime.putHandle(at, input, where, kinds.QueryPool);
}

export function putVideoSessionParametersKHR(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 56)) return;
  runtime.putHandle(at, input, where, kinds.VideoSessionParametersKHR);
}

export function putVideoSessionKHR(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 55)) return;
  runtime.putHandle(at, input, where, kinds.VideoSessionKHR);
}

export function putCuModuleNVX(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 39)) return;
  runtime.putHandle(at, input, where, kinds.CuModuleNVX);
}

export function putCuFunctionNVX(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 40)) return;
  runtime.putHandle(at, input, where, kinds.CuFunctionNVX);
}

export function putBufferCollectionFUCHSIA(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 36)) return;
  runtime.putHandle(at, input, where, kinds.BufferCollectionFUCHSIA);
}

export function putCudaModuleNV(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 57)) return;
  runtime.putHandle(at, input, where, kinds.CudaModuleNV);
}

export function putCudaFunctionNV(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 58)) return;
  runtime.putHandle(at, input, where, kinds.CudaFunctionNV);
}

export function putMicromapEXT(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 42)) return;
  runtime.putHandle(at, input, where, kinds.MicromapEXT);
}

export function putQueue(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 4)) return;
  runtime.putHandle(at, input, where, kinds.Queue);
}

export function putEvent(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 21)) return;
  runtime.putHandle(at, input, where, kinds.Event);
}

export function putFenceOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putFence(at, input, where);
}

export function putDescriptorUpdateTemplate(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 30)) return;
  runtime.putHandle(at, input, where, kinds.DescriptorUpdateTemplate);
}

export function putTensorARM(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 44)) return;
  runtime.putHandle(at, input, where, kinds.TensorARM);
}

export function putTensorViewARM(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 45)) return;
  runtime.putHandle(at, input, where, kinds.TensorViewARM);
}

export function putTensorViewARMOrNull(at: number, input: unknown, where: runtime.Key): void {
  if (input !== null) writers.putTensorViewARM(at, input, where);
}

export function putDataGraphPipelineSessionARM(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 46)) return;
  runtime.putHandle(at, input, where, kinds.DataGraphPipelineSessionARM);
}

export function putDisplayKHR(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 49)) return;
  runtime.putHandle(at, input, where, kinds.DisplayKHR);
}

export function putPipelineCache(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 25)) return;
  runtime.putHandle(at, input, where, kinds.PipelineCache);
}

export function putPrivateDataSlot(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 38)) return;
  runtime.putHandle(at, input, where, kinds.PrivateDataSlot);
}

export function putDeferredOperationKHR(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 37)) return;
  runtime.putHandle(at, input, where, kinds.DeferredOperationKHR);
}

export function putOpticalFlowSessionNV(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 41)) return;
  runtime.putHandle(at, input, where, kinds.OpticalFlowSessionNV);
}

export function putShaderInstrumentationARM(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 47)) return;
  runtime.putHandle(at, input, where, kinds.ShaderInstrumentationARM);
}

export function putPerformanceConfigurationINTEL(at: number, input: unknown, where: runtime.Key): void {
  if (runtime.putUsualHandle(at, (input as runtime.MaybeHandle)?.[STATE], 35)) return;
  runtime.putHandle(at, input, where, kinds.PerformanceConfigurationINTEL);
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
