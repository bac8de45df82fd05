// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, allocate, checkStruct, flagsOf, givenCount, lengthOf, putBool, putBytes, putChain, putEnum,
    putOutput, putU32, putWord, stream, wideFlagsOf, within,
  } = shared.runtime;
  const {
    AccessFlagBits2, Format, FormatFeatureFlagBits2, PipelineCreationFeedbackFlagBits, PipelineStageFlagBits2,
    RenderingFlagBits, ShaderStageFlagBits,
  } = shared.runtime.enumTables();

  const prepareFormatProperties3 = (at: number): void => {
    putWord(at, 1000360000);
  };

  const preparePhysicalDeviceDynamicRenderingFeatures = (at: number): void => {
    putWord(at, 1000044003);
  };

  const preparePhysicalDeviceImageRobustnessFeatures = (at: number): void => {
    putWord(at, 1000335000);
  };

  const preparePhysicalDeviceInlineUniformBlockFeatures = (at: number): void => {
    putWord(at, 1000138000);
  };

  const preparePhysicalDeviceInlineUniformBlockProperties = (at: number): void => {
    putWord(at, 1000138001);
  };

  const preparePhysicalDeviceMaintenance4Features = (at: number): void => {
    putWord(at, 1000413000);
  };

  const preparePhysicalDeviceMaintenance4Properties = (at: number): void => {
    putWord(at, 1000413001);
  };

  const preparePhysicalDevicePipelineCreationCacheControlFeatures = (at: number): void => {
    putWord(at, 1000297000);
  };

  const preparePhysicalDevicePrivateDataFeatures = (at: number): void => {
    putWord(at, 1000295000);
  };

  const preparePhysicalDeviceShaderDemoteToHelperInvocationFeatures = (at: number): void => {
    putWord(at, 1000276000);
  };

  const preparePhysicalDeviceShaderIntegerDotProductFeatures = (at: number): void => {
    putWord(at, 1000280000);
  };

  const preparePhysicalDeviceShaderIntegerDotProductProperties = (at: number): void => {
    putWord(at, 1000280001);
  };

  const preparePhysicalDeviceShaderTerminateInvocationFeatures = (at: number): void => {
    putWord(at, 1000215000);
  };

  const preparePhysicalDeviceSubgroupSizeControlFeatures = (at: number): void => {
    putWord(at, 1000225002);
  };

  const preparePhysicalDeviceSubgroupSizeControlProperties = (at: number): void => {
    putWord(at, 1000225000);
  };

  const preparePhysicalDeviceSynchronization2Features = (at: number): void => {
    putWord(at, 1000314007);
  };

  const preparePhysicalDeviceTexelBufferAlignmentProperties = (at: number): void => {
    putWord(at, 1000281001);
  };

  const preparePhysicalDeviceTextureCompressionASTCHDRFeatures = (at: number): void => {
    putWord(at, 1000066000);
  };

  const preparePhysicalDeviceVulkan13Features = (at: number): void => {
    putWord(at, 53);
  };

  const preparePhysicalDeviceVulkan13Properties = (at: number): void => {
    putWord(at, 54);
  };

  const preparePhysicalDeviceZeroInitializeWorkgroupMemoryFeatures = (at: number): void => {
    putWord(at, 1000325000);
  };

  const putAccessFlags2 = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 9: found = input === 'host-read' ? 13 : -1; break;
        case 10: found = input === 'index-read' ? 1 : input === 'host-write' ? 14 : -1; break;
        case 11: found = input === 'shader-read' ? 5 : input === 'memory-read' ? 15 : -1; break;
        case 12: found = input === 'uniform-read' ? 3 : input === 'shader-write' ? 6 :
          input === 'memory-write' ? 16 : -1; break;
        case 13: found = input === 'transfer-read' ? 11 : -1; break;
        case 14: found = input === 'transfer-write' ? 12 : -1; break;
        case 17: found = input === 'micromap-read-ext' ? 44 : -1; break;
        case 18: found = input === 'micromap-write-ext' ? 45 : -1; break;
        case 19: found = input === 'shader-sampled-read' ? 32 : input === 'shader-storage-read' ? 33 :
          input === 'data-graph-read-arm' ? 47 : -1; break;
        case 20: found = input === 'shader-storage-write' ? 34 : input === 'optical-flow-read-nv' ? 42 :
          input === 'data-graph-write-arm' ? 48 : -1; break;
        case 21: found = input === 'indirect-command-read' ? 0 : input === 'vertex-attribute-read' ? 2 :
          input === 'input-attachment-read' ? 4 : input === 'color-attachment-read' ? 7 :
          input === 'video-decode-read-khr' ? 35 : input === 'sampler-heap-read-ext' ? 57 :
          input === 'video-encode-read-khr' ? 37 : input === 'optical-flow-write-nv' ? 43 :
          -1; break;
        case 22: found = input === 'color-attachment-write' ? 8 : input === 'video-decode-write-khr' ? 36 :
          input === 'resource-heap-read-ext' ? 58 : input === 'video-encode-write-khr' ? 38 :
          -1; break;
        case 26: found = input === 'descriptor-buffer-read-ext' ? 41 : -1; break;
        case 27: found = input === 'command-preprocess-read-ext' ? 17 :
          input === 'invocation-mask-read-huawei' ? 39 : -1; break;
        case 28: found = input === 'transform-feedback-write-ext' ? 25 :
          input === 'command-preprocess-write-ext' ? 18 : -1; break;
        case 29: found = input === 'depth-stencil-attachment-read' ? 9 :
          input === 'fragment-density-map-read-ext' ? 24 :
          input === 'shader-binding-table-read-khr' ? 40 :
          input === 'memory-decompression-read-ext' ? 55 : -1; break;
        case 30: found = input === 'depth-stencil-attachment-write' ? 10 :
          input === 'conditional-rendering-read-ext' ? 20 :
          input === 'memory-decompression-write-ext' ? 56 : -1; break;
        case 31: found = input === 'acceleration-structure-read-khr' ? 21 : -1; break;
        case 32: found = input === 'shader-tile-attachment-read-qcom' ? 51 :
          input === 'acceleration-structure-write-khr' ? 22 : -1; break;
        case 33: found = input === 'shader-tile-attachment-write-qcom' ? 52 : -1; break;
        case 35: found = input === 'transform-feedback-counter-read-ext' ? 26 : -1; break;
        case 36: found = input === 'transform-feedback-counter-write-ext' ? 27 : -1; break;
        case 37: found = input === 'color-attachment-read-noncoherent-ext' ? 19 : -1; break;
        case 41: found = input === 'fragment-shading-rate-attachment-read-khr' ? 23 : -1; break;
      }
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putAccessFlags2);
    else addFlag(at, input, where, AccessFlagBits2, true);
  };

  const putCommandBufferInheritanceRenderingInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CommandBufferInheritanceRenderingInfo', 'next flags viewMask colorAttachmentFormats depthAttachmentFormat stencilAttachmentFormat rasterizationSamples');
      const {
        next, flags, viewMask, colorAttachmentFormats, depthAttachmentFormat, stencilAttachmentFormat,
        rasterizationSamples,
      } = input as runtime.Members;
      putWord(at, 1000044004);
      if (flags !== undefined) putRenderingFlags(at + 16, flags, 'flags');
      if (viewMask !== undefined) putU32(at + 20, viewMask, 'viewMask');
      if (depthAttachmentFormat !== undefined) putFormat(at + 40, depthAttachmentFormat, 'depthAttachmentFormat');
      if (stencilAttachmentFormat !== undefined) putFormat(at + 44, stencilAttachmentFormat, 'stencilAttachmentFormat');
      if (rasterizationSamples !== undefined) putU32(at + 48, rasterizationSamples, 'rasterizationSamples');
      if (next !== undefined && next !== null) putChain(at, next, 'CommandBufferInheritanceRenderingInfo');
      if (colorAttachmentFormats !== undefined && colorAttachmentFormats !== null) putWord(at + 24, putFormatArray(at + 32, colorAttachmentFormats, 'colorAttachmentFormats'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDescriptorPoolInlineUniformBlockCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DescriptorPoolInlineUniformBlockCreateInfo', 'next maxInlineUniformBlockBindings');
      const { next, maxInlineUniformBlockBindings } = input as runtime.Members;
      putWord(at, 1000138003);
      if (maxInlineUniformBlockBindings !== undefined) putU32(at + 16, maxInlineUniformBlockBindings, 'maxInlineUniformBlockBindings');
      if (next !== undefined && next !== null) putChain(at, next, 'DescriptorPoolInlineUniformBlockCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDevicePrivateDataCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DevicePrivateDataCreateInfo', 'next privateDataSlotRequestCount');
      const { next, privateDataSlotRequestCount } = input as runtime.Members;
      putWord(at, 1000295001);
      if (privateDataSlotRequestCount !== undefined) putU32(at + 16, privateDataSlotRequestCount, 'privateDataSlotRequestCount');
      if (next !== undefined && next !== null) putChain(at, next, 'DevicePrivateDataCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putFormat = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'r8-uint' ? 13 : input === 'r8-sint' ? 14 : input === 'r8-srgb' ? 15 :
          -1; break;
        case 8: found = input === 'r8-unorm' ? 9 : input === 'r8-snorm' ? 10 : -1; break;
        case 9: found = input === 'undefined' ? 0 : input === 'r8g8-uint' ? 20 : input === 'r8g8-sint' ? 21 :
          input === 'r8g8-srgb' ? 22 : -1; break;
        case 10: found = input === 'r8-uscaled' ? 11 : input === 'r8-sscaled' ? 12 : input === 'r8g8-unorm' ? 16 :
          input === 'r8g8-snorm' ? 17 : -1; break;
        case 11: found = input === 'r8g8b8-uint' ? 27 : input === 'r8g8b8-sint' ? 28 :
          input === 'r8g8b8-srgb' ? 29 : input === 'b8g8r8-uint' ? 34 :
          input === 'b8g8r8-sint' ? 35 : input === 'b8g8r8-srgb' ? 36 : -1; break;
        case 12: found = input === 'r8g8-uscaled' ? 18 : input === 'r8g8-sscaled' ? 19 :
          input === 'r8g8b8-unorm' ? 23 : input === 'r8g8b8-snorm' ? 24 :
          input === 'b8g8r8-unorm' ? 30 : input === 'b8g8r8-snorm' ? 31 : -1; break;
        case 13: found = input === 'r8g8b8a8-uint' ? 41 : input === 'r8g8b8a8-sint' ? 42 :
          input === 'r8g8b8a8-srgb' ? 43 : input === 'b8g8r8a8-uint' ? 48 :
          input === 'b8g8r8a8-sint' ? 49 : input === 'b8g8r8a8-srgb' ? 50 : -1; break;
        case 14: found = input === 'r8g8b8-uscaled' ? 25 : input === 'r8g8b8-sscaled' ? 26 :
          input === 'b8g8r8-uscaled' ? 32 : input === 'b8g8r8-sscaled' ? 33 :
          input === 'r8g8b8a8-unorm' ? 37 : input === 'r8g8b8a8-snorm' ? 38 :
          input === 'b8g8r8a8-unorm' ? 44 : input === 'b8g8r8a8-snorm' ? 45 : -1; break;
        case 16: found = input === 'r4g4-unorm-pack8' ? 1 : input === 'r8g8b8a8-uscaled' ? 39 :
          input === 'r8g8b8a8-sscaled' ? 40 : input === 'b8g8r8a8-uscaled' ? 46 :
          input === 'b8g8r8a8-sscaled' ? 47 : -1; break;
        case 19: found = input === 'r5g6b5-unorm-pack16' ? 4 : input === 'b5g6r5-unorm-pack16' ? 5 : -1; break;
        case 20: found = input === 'a8b8g8r8-uint-pack32' ? 55 : input === 'a8b8g8r8-sint-pack32' ? 56 :
          input === 'a8b8g8r8-srgb-pack32' ? 57 : -1; break;
        case 21: found = input === 'r4g4b4a4-unorm-pack16' ? 2 : input === 'b4g4r4a4-unorm-pack16' ? 3 :
          input === 'r5g5b5a1-unorm-pack16' ? 6 : input === 'b5g5r5a1-unorm-pack16' ? 7 :
          input === 'a1r5g5b5-unorm-pack16' ? 8 : input === 'a8b8g8r8-unorm-pack32' ? 51 :
          input === 'a8b8g8r8-snorm-pack32' ? 52 : -1; break;
        case 23: found = input === 'a8b8g8r8-uscaled-pack32' ? 53 : input === 'a8b8g8r8-sscaled-pack32' ? 54 :
          input === 'a2r10g10b10-uint-pack32' ? 62 : input === 'a2r10g10b10-sint-pack32' ? 63 :
          -1; break;
        case 24: found = input === 'a2r10g10b10-unorm-pack32' ? 58 : input === 'a2r10g10b10-snorm-pack32' ? 59 :
          -1; break;
        case 26: found = input === 'a2r10g10b10-uscaled-pack32' ? 60 :
          input === 'a2r10g10b10-sscaled-pack32' ? 61 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, Format);
  };

  const putFormatArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putFormat(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMemoryBarrier2 = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MemoryBarrier2', 'next srcStageMask srcAccessMask dstStageMask dstAccessMask');
      const { next, srcStageMask, srcAccessMask, dstStageMask, dstAccessMask } = input as runtime.Members;
      putWord(at, 1000314000);
      if (srcStageMask !== undefined) putPipelineStageFlags2(at + 16, srcStageMask, 'srcStageMask');
      if (srcAccessMask !== undefined) putAccessFlags2(at + 24, srcAccessMask, 'srcAccessMask');
      if (dstStageMask !== undefined) putPipelineStageFlags2(at + 32, dstStageMask, 'dstStageMask');
      if (dstAccessMask !== undefined) putAccessFlags2(at + 40, dstAccessMask, 'dstAccessMask');
      if (next !== undefined && next !== null) putChain(at, next, 'MemoryBarrier2');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDynamicRenderingFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDynamicRenderingFeatures', 'next dynamicRendering');
      const { next, dynamicRendering } = input as runtime.Members;
      putWord(at, 1000044003);
      if (dynamicRendering !== undefined) putBool(at + 16, dynamicRendering, 'dynamicRendering');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDynamicRenderingFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceImageRobustnessFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceImageRobustnessFeatures', 'next robustImageAccess');
      const { next, robustImageAccess } = input as runtime.Members;
      putWord(at, 1000335000);
      if (robustImageAccess !== undefined) putBool(at + 16, robustImageAccess, 'robustImageAccess');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceImageRobustnessFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceInlineUniformBlockFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceInlineUniformBlockFeatures', 'next inlineUniformBlock descriptorBindingInlineUniformBlockUpdateAfterBind');
      const {
        next, inlineUniformBlock, descriptorBindingInlineUniformBlockUpdateAfterBind,
      } = input as runtime.Members;
      putWord(at, 1000138000);
      if (inlineUniformBlock !== undefined) putBool(at + 16, inlineUniformBlock, 'inlineUniformBlock');
      if (descriptorBindingInlineUniformBlockUpdateAfterBind !== undefined) putBool(at + 20, descriptorBindingInlineUniformBlockUpdateAfterBind, 'descriptorBindingInlineUniformBlockUpdateAfterBind');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceInlineUniformBlockFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMaintenance4Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMaintenance4Features', 'next maintenance4');
      const { next, maintenance4 } = input as runtime.Members;
      putWord(at, 1000413000);
      if (maintenance4 !== undefined) putBool(at + 16, maintenance4, 'maintenance4');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMaintenance4Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePipelineCreationCacheControlFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePipelineCreationCacheControlFeatures', 'next pipelineCreationCacheControl');
      const { next, pipelineCreationCacheControl } = input as runtime.Members;
      putWord(at, 1000297000);
      if (pipelineCreationCacheControl !== undefined) putBool(at + 16, pipelineCreationCacheControl, 'pipelineCreationCacheControl');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePipelineCreationCacheControlFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePrivateDataFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePrivateDataFeatures', 'next privateData');
      const { next, privateData } = input as runtime.Members;
      putWord(at, 1000295000);
      if (privateData !== undefined) putBool(at + 16, privateData, 'privateData');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePrivateDataFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderDemoteToHelperInvocationFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderDemoteToHelperInvocationFeatures', 'next shaderDemoteToHelperInvocation');
      const { next, shaderDemoteToHelperInvocation } = input as runtime.Members;
      putWord(at, 1000276000);
      if (shaderDemoteToHelperInvocation !== undefined) putBool(at + 16, shaderDemoteToHelperInvocation, 'shaderDemoteToHelperInvocation');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderDemoteToHelperInvocationFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderIntegerDotProductFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderIntegerDotProductFeatures', 'next shaderIntegerDotProduct');
      const { next, shaderIntegerDotProduct } = input as runtime.Members;
      putWord(at, 1000280000);
      if (shaderIntegerDotProduct !== undefined) putBool(at + 16, shaderIntegerDotProduct, 'shaderIntegerDotProduct');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderIntegerDotProductFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderTerminateInvocationFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderTerminateInvocationFeatures', 'next shaderTerminateInvocation');
      const { next, shaderTerminateInvocation } = input as runtime.Members;
      putWord(at, 1000215000);
      if (shaderTerminateInvocation !== undefined) putBool(at + 16, shaderTerminateInvocation, 'shaderTerminateInvocation');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderTerminateInvocationFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSubgroupSizeControlFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSubgroupSizeControlFeatures', 'next subgroupSizeControl computeFullSubgroups');
      const { next, subgroupSizeControl, computeFullSubgroups } = input as runtime.Members;
      putWord(at, 1000225002);
      if (subgroupSizeControl !== undefined) putBool(at + 16, subgroupSizeControl, 'subgroupSizeControl');
      if (computeFullSubgroups !== undefined) putBool(at + 20, computeFullSubgroups, 'computeFullSubgroups');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSubgroupSizeControlFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSynchronization2Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSynchronization2Features', 'next synchronization2');
      const { next, synchronization2 } = input as runtime.Members;
      putWord(at, 1000314007);
      if (synchronization2 !== undefined) putBool(at + 16, synchronization2, 'synchronization2');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSynchronization2Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceTextureCompressionASTCHDRFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceTextureCompressionASTCHDRFeatures', 'next textureCompressionASTC_HDR');
      const { next, textureCompressionASTC_HDR } = input as runtime.Members;
      putWord(at, 1000066000);
      if (textureCompressionASTC_HDR !== undefined) putBool(at + 16, textureCompressionASTC_HDR, 'textureCompressionASTC_HDR');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceTextureCompressionASTCHDRFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVulkan13Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVulkan13Features', 'next robustImageAccess inlineUniformBlock descriptorBindingInlineUniformBlockUpdateAfterBind pipelineCreationCacheControl privateData shaderDemoteToHelperInvocation shaderTerminateInvocation subgroupSizeControl computeFullSubgroups synchronization2 textureCompressionASTC_HDR shaderZeroInitializeWorkgroupMemory dynamicRendering shaderIntegerDotProduct maintenance4');
      const {
        next, robustImageAccess, inlineUniformBlock, descriptorBindingInlineUniformBlockUpdateAfterBind,
        pipelineCreationCacheControl, privateData, shaderDemoteToHelperInvocation, shaderTerminateInvocation,
        subgroupSizeControl, computeFullSubgroups, synchronization2, textureCompressionASTC_HDR,
        shaderZeroInitializeWorkgroupMemory, dynamicRendering, shaderIntegerDotProduct, maintenance4,
      } = input as runtime.Members;
      putWord(at, 53);
      if (robustImageAccess !== undefined) putBool(at + 16, robustImageAccess, 'robustImageAccess');
      if (inlineUniformBlock !== undefined) putBool(at + 20, inlineUniformBlock, 'inlineUniformBlock');
      if (descriptorBindingInlineUniformBlockUpdateAfterBind !== undefined) putBool(at + 24, descriptorBindingInlineUniformBlockUpdateAfterBind, 'descriptorBindingInlineUniformBlockUpdateAfterBind');
      if (pipelineCreationCacheControl !== undefined) putBool(at + 28, pipelineCreationCacheControl, 'pipelineCreationCacheControl');
      if (privateData !== undefined) putBool(at + 32, privateData, 'privateData');
      if (shaderDemoteToHelperInvocation !== undefined) putBool(at + 36, shaderDemoteToHelperInvocation, 'shaderDemoteToHelperInvocation');
      if (shaderTerminateInvocation !== undefined) putBool(at + 40, shaderTerminateInvocation, 'shaderTerminateInvocation');
      if (subgroupSizeControl !== undefined) putBool(at + 44, subgroupSizeControl, 'subgroupSizeControl');
      if (computeFullSubgroups !== undefined) putBool(at + 48, computeFullSubgroups, 'computeFullSubgroups');
      if (synchronization2 !== undefined) putBool(at + 52, synchronization2, 'synchronization2');
      if (textureCompressionASTC_HDR !== undefined) putBool(at + 56, textureCompressionASTC_HDR, 'textureCompressionASTC_HDR');
      if (shaderZeroInitializeWorkgroupMemory !== undefined) putBool(at + 60, shaderZeroInitializeWorkgroupMemory, 'shaderZeroInitializeWorkgroupMemory');
      if (dynamicRendering !== undefined) putBool(at + 64, dynamicRendering, 'dynamicRendering');
      if (shaderIntegerDotProduct !== undefined) putBool(at + 68, shaderIntegerDotProduct, 'shaderIntegerDotProduct');
      if (maintenance4 !== undefined) putBool(at + 72, maintenance4, 'maintenance4');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVulkan13Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures', 'next shaderZeroInitializeWorkgroupMemory');
      const { next, shaderZeroInitializeWorkgroupMemory } = input as runtime.Members;
      putWord(at, 1000325000);
      if (shaderZeroInitializeWorkgroupMemory !== undefined) putBool(at + 16, shaderZeroInitializeWorkgroupMemory, 'shaderZeroInitializeWorkgroupMemory');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineCreationFeedbackCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineCreationFeedbackCreateInfo', 'next pipelineCreationFeedback pipelineStageCreationFeedbackCount pipelineStageCreationFeedbacks');
      const {
        next, pipelineCreationFeedback, pipelineStageCreationFeedbackCount, pipelineStageCreationFeedbacks,
      } = input as runtime.Members;
      putWord(at, 1000192000);
      putOutput(at + 16, pipelineCreationFeedback, 'pipelineCreationFeedback', 16, (from, at) => readPipelineCreationFeedback(from, at));
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineCreationFeedbackCreateInfo');
      const pipelineStageCreationFeedbackCountTotal = pipelineStageCreationFeedbackCount === undefined ? -1 : givenCount(pipelineStageCreationFeedbackCount, 'pipelineStageCreationFeedbackCount');
      if (pipelineStageCreationFeedbackCountTotal > 0) putWord(at + 24, pipelineStageCreationFeedbackCountTotal);
      if (pipelineStageCreationFeedbacks !== undefined && pipelineStageCreationFeedbacks !== null) {
        const count = stream.memory.u32(at + 24);
        putOutput(at + 32, pipelineStageCreationFeedbacks, 'pipelineStageCreationFeedbacks', count * 16, (from, at) => from.fixedArray(at, count, 16, (from, at) => readPipelineCreationFeedback(from, at)));
      }
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineRenderingCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineRenderingCreateInfo', 'next viewMask colorAttachmentFormats depthAttachmentFormat stencilAttachmentFormat');
      const {
        next, viewMask, colorAttachmentFormats, depthAttachmentFormat, stencilAttachmentFormat,
      } = input as runtime.Members;
      putWord(at, 1000044002);
      if (viewMask !== undefined) putU32(at + 16, viewMask, 'viewMask');
      if (depthAttachmentFormat !== undefined) putFormat(at + 32, depthAttachmentFormat, 'depthAttachmentFormat');
      if (stencilAttachmentFormat !== undefined) putFormat(at + 36, stencilAttachmentFormat, 'stencilAttachmentFormat');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineRenderingCreateInfo');
      if (colorAttachmentFormats !== undefined && colorAttachmentFormats !== null) putWord(at + 20, putFormatArray(at + 24, colorAttachmentFormats, 'colorAttachmentFormats'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineShaderStageRequiredSubgroupSizeCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineShaderStageRequiredSubgroupSizeCreateInfo', 'next requiredSubgroupSize');
      const { next, requiredSubgroupSize } = input as runtime.Members;
      putWord(at, 1000225001);
      if (requiredSubgroupSize !== undefined) putU32(at + 16, requiredSubgroupSize, 'requiredSubgroupSize');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineShaderStageRequiredSubgroupSizeCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineStageFlags2 = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 4: found = input === 'host' ? 14 : input === 'copy' ? 32 : input === 'blit' ? 34 : -1; break;
        case 5: found = input === 'clear' ? 35 : -1; break;
        case 7: found = input === 'resolve' ? 33 : -1; break;
        case 11: found = input === 'top-of-pipe' ? 0 : input === 'index-input' ? 36 : -1; break;
        case 12: found = input === 'vertex-input' ? 2 : input === 'all-transfer' ? 12 :
          input === 'all-graphics' ? 15 : input === 'all-commands' ? 16 : -1; break;
        case 13: found = input === 'draw-indirect' ? 1 : input === 'vertex-shader' ? 3 : -1; break;
        case 14: found = input === 'compute-shader' ? 11 : input === 'bottom-of-pipe' ? 13 :
          input === 'data-graph-arm' ? 42 : -1; break;
        case 15: found = input === 'geometry-shader' ? 6 : input === 'fragment-shader' ? 7 :
          input === 'task-shader-ext' ? 19 : input === 'mesh-shader-ext' ? 20 :
          input === 'optical-flow-nv' ? 29 : -1; break;
        case 16: found = input === 'video-decode-khr' ? 26 : input === 'video-encode-khr' ? 27 : -1; break;
        case 17: found = input === 'copy-indirect-khr' ? 46 : -1; break;
        case 18: found = input === 'micromap-build-ext' ? 30 : -1; break;
        case 19: found = input === 'late-fragment-tests' ? 9 : -1; break;
        case 20: found = input === 'early-fragment-tests' ? 8 : -1; break;
        case 21: found = input === 'subpass-shader-huawei' ? 39 : -1; break;
        case 22: found = input === 'vertex-attribute-input' ? 37 : input === 'transform-feedback-ext' ? 24 :
          input === 'command-preprocess-ext' ? 17 : input === 'ray-tracing-shader-khr' ? 21 :
          input === 'invocation-mask-huawei' ? 40 : -1; break;
        case 23: found = input === 'color-attachment-output' ? 10 : -1; break;
        case 24: found = input === 'memory-decompression-ext' ? 45 : -1; break;
        case 25: found = input === 'pre-rasterization-shaders' ? 38 : input === 'conditional-rendering-ext' ? 18 :
          -1; break;
        case 27: found = input === 'tessellation-control-shader' ? 4 : -1; break;
        case 28: found = input === 'fragment-density-process-ext' ? 23 : -1; break;
        case 29: found = input === 'cluster-culling-shader-huawei' ? 41 : -1; break;
        case 30: found = input === 'tessellation-evaluation-shader' ? 5 : -1; break;
        case 31: found = input === 'acceleration-structure-copy-khr' ? 28 : -1; break;
        case 32: found = input === 'acceleration-structure-build-khr' ? 25 : -1; break;
        case 36: found = input === 'fragment-shading-rate-attachment-khr' ? 22 :
          input === 'convert-cooperative-vector-matrix-nv' ? 44 : -1; break;
      }
    }
    if (found >= 0) stream.i32[(at >> 2) + (found >> 5)] |= 1 << found;
    else if (Array.isArray(input)) addEach(at, input, where, putPipelineStageFlags2);
    else addFlag(at, input, where, PipelineStageFlagBits2, true);
  };

  const putRenderingFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 8: found = input === 'resuming' ? 4 : -1; break;
        case 10: found = input === 'suspending' ? 2 : -1; break;
        case 18: found = input === 'custom-resolve-ext' ? 128 : -1; break;
        case 19: found = input === 'contents-inline-khr' ? 16 : input === 'fragment-region-ext' ? 64 : -1; break;
        case 27: found = input === 'enable-legacy-dithering-ext' ? 8 : -1; break;
        case 32: found = input === 'per-layer-fragment-density-valve' ? 32 : -1; break;
        case 34: found = input === 'contents-secondary-command-buffers' ? 1 : -1; break;
        case 40: found = input === 'local-read-concurrent-access-control-khr' ? 256 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putRenderingFlags);
    else addFlag(at, input, where, RenderingFlagBits, false);
  };

  const putWriteDescriptorSetInlineUniformBlock = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'WriteDescriptorSetInlineUniformBlock', 'next data');
      const { next, data } = input as runtime.Members;
      putWord(at, 1000138002);
      if (next !== undefined && next !== null) putChain(at, next, 'WriteDescriptorSetInlineUniformBlock');
      putWord(at + 16, putBytes(at + 24, data, 'data'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const readFormatProperties3 = (from: runtime.Memory, at: number): vk.FormatProperties3 => {
    return {
      linearTilingFeatures: wideFlagsOf(from, at + 16, FormatFeatureFlagBits2),
      optimalTilingFeatures: wideFlagsOf(from, at + 24, FormatFeatureFlagBits2),
      bufferFeatures: wideFlagsOf(from, at + 32, FormatFeatureFlagBits2),
    };
  };

  const readPhysicalDeviceDynamicRenderingFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceDynamicRenderingFeaturesOut => {
    return {
      dynamicRendering: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceImageRobustnessFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceImageRobustnessFeaturesOut => {
    return {
      robustImageAccess: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceInlineUniformBlockFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceInlineUniformBlockFeaturesOut => {
    return {
      inlineUniformBlock: from.bool(at + 16),
      descriptorBindingInlineUniformBlockUpdateAfterBind: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceInlineUniformBlockProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceInlineUniformBlockProperties => {
    return {
      maxInlineUniformBlockSize: from.u32(at + 16),
      maxPerStageDescriptorInlineUniformBlocks: from.u32(at + 20),
      maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: from.u32(at + 24),
      maxDescriptorSetInlineUniformBlocks: from.u32(at + 28),
      maxDescriptorSetUpdateAfterBindInlineUniformBlocks: from.u32(at + 32),
    };
  };

  const readPhysicalDeviceMaintenance4Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance4FeaturesOut => {
    return {
      maintenance4: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMaintenance4Properties = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance4Properties => {
    return {
      maxBufferSize: from.size(at + 16),
    };
  };

  const readPhysicalDevicePipelineCreationCacheControlFeatures = (from: runtime.Memory, at: number): vk.PhysicalDevicePipelineCreationCacheControlFeaturesOut => {
    return {
      pipelineCreationCacheControl: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePrivateDataFeatures = (from: runtime.Memory, at: number): vk.PhysicalDevicePrivateDataFeaturesOut => {
    return {
      privateData: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderDemoteToHelperInvocationFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderDemoteToHelperInvocationFeaturesOut => {
    return {
      shaderDemoteToHelperInvocation: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderIntegerDotProductFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderIntegerDotProductFeaturesOut => {
    return {
      shaderIntegerDotProduct: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderIntegerDotProductProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderIntegerDotProductProperties => {
    return {
      integerDotProduct8BitUnsignedAccelerated: from.bool(at + 16),
      integerDotProduct8BitSignedAccelerated: from.bool(at + 20),
      integerDotProduct8BitMixedSignednessAccelerated: from.bool(at + 24),
      integerDotProduct4x8BitPackedUnsignedAccelerated: from.bool(at + 28),
      integerDotProduct4x8BitPackedSignedAccelerated: from.bool(at + 32),
      integerDotProduct4x8BitPackedMixedSignednessAccelerated: from.bool(at + 36),
      integerDotProduct16BitUnsignedAccelerated: from.bool(at + 40),
      integerDotProduct16BitSignedAccelerated: from.bool(at + 44),
      integerDotProduct16BitMixedSignednessAccelerated: from.bool(at + 48),
      integerDotProduct32BitUnsignedAccelerated: from.bool(at + 52),
      integerDotProduct32BitSignedAccelerated: from.bool(at + 56),
      integerDotProduct32BitMixedSignednessAccelerated: from.bool(at + 60),
      integerDotProduct64BitUnsignedAccelerated: from.bool(at + 64),
      integerDotProduct64BitSignedAccelerated: from.bool(at + 68),
      integerDotProduct64BitMixedSignednessAccelerated: from.bool(at + 72),
      integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: from.bool(at + 76),
      integerDotProductAccumulatingSaturating8BitSignedAccelerated: from.bool(at + 80),
      integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: from.bool(at + 84),
      integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: from.bool(at + 88),
      integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: from.bool(at + 92),
      integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: from.bool(at + 96),
      integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: from.bool(at + 100),
      integerDotProductAccumulatingSaturating16BitSignedAccelerated: from.bool(at + 104),
      integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: from.bool(at + 108),
      integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: from.bool(at + 112),
      integerDotProductAccumulatingSaturating32BitSignedAccelerated: from.bool(at + 116),
      integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: from.bool(at + 120),
      integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: from.bool(at + 124),
      integerDotProductAccumulatingSaturating64BitSignedAccelerated: from.bool(at + 128),
      integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: from.bool(at + 132),
    };
  };

  const readPhysicalDeviceShaderTerminateInvocationFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderTerminateInvocationFeaturesOut => {
    return {
      shaderTerminateInvocation: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceSubgroupSizeControlFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceSubgroupSizeControlFeaturesOut => {
    return {
      subgroupSizeControl: from.bool(at + 16),
      computeFullSubgroups: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceSubgroupSizeControlProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceSubgroupSizeControlProperties => {
    return {
      minSubgroupSize: from.u32(at + 16),
      maxSubgroupSize: from.u32(at + 20),
      maxComputeWorkgroupSubgroups: from.u32(at + 24),
      requiredSubgroupSizeStages: flagsOf(from.u32(at + 28), ShaderStageFlagBits),
    };
  };

  const readPhysicalDeviceSynchronization2Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceSynchronization2FeaturesOut => {
    return {
      synchronization2: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceTexelBufferAlignmentProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceTexelBufferAlignmentProperties => {
    return {
      storageTexelBufferOffsetAlignmentBytes: from.size(at + 16),
      storageTexelBufferOffsetSingleTexelAlignment: from.bool(at + 24),
      uniformTexelBufferOffsetAlignmentBytes: from.size(at + 32),
      uniformTexelBufferOffsetSingleTexelAlignment: from.bool(at + 40),
    };
  };

  const readPhysicalDeviceTextureCompressionASTCHDRFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceTextureCompressionASTCHDRFeaturesOut => {
    return {
      textureCompressionASTC_HDR: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceVulkan13Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan13FeaturesOut => {
    return {
      robustImageAccess: from.bool(at + 16),
      inlineUniformBlock: from.bool(at + 20),
      descriptorBindingInlineUniformBlockUpdateAfterBind: from.bool(at + 24),
      pipelineCreationCacheControl: from.bool(at + 28),
      privateData: from.bool(at + 32),
      shaderDemoteToHelperInvocation: from.bool(at + 36),
      shaderTerminateInvocation: from.bool(at + 40),
      subgroupSizeControl: from.bool(at + 44),
      computeFullSubgroups: from.bool(at + 48),
      synchronization2: from.bool(at + 52),
      textureCompressionASTC_HDR: from.bool(at + 56),
      shaderZeroInitializeWorkgroupMemory: from.bool(at + 60),
      dynamicRendering: from.bool(at + 64),
      shaderIntegerDotProduct: from.bool(at + 68),
      maintenance4: from.bool(at + 72),
    };
  };

  const readPhysicalDeviceVulkan13Properties = (from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan13Properties => {
    return {
      minSubgroupSize: from.u32(at + 16),
      maxSubgroupSize: from.u32(at + 20),
      maxComputeWorkgroupSubgroups: from.u32(at + 24),
      requiredSubgroupSizeStages: flagsOf(from.u32(at + 28), ShaderStageFlagBits),
      maxInlineUniformBlockSize: from.u32(at + 32),
      maxPerStageDescriptorInlineUniformBlocks: from.u32(at + 36),
      maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks: from.u32(at + 40),
      maxDescriptorSetInlineUniformBlocks: from.u32(at + 44),
      maxDescriptorSetUpdateAfterBindInlineUniformBlocks: from.u32(at + 48),
      maxInlineUniformTotalSize: from.u32(at + 52),
      integerDotProduct8BitUnsignedAccelerated: from.bool(at + 56),
      integerDotProduct8BitSignedAccelerated: from.bool(at + 60),
      integerDotProduct8BitMixedSignednessAccelerated: from.bool(at + 64),
      integerDotProduct4x8BitPackedUnsignedAccelerated: from.bool(at + 68),
      integerDotProduct4x8BitPackedSignedAccelerated: from.bool(at + 72),
      integerDotProduct4x8BitPackedMixedSignednessAccelerated: from.bool(at + 76),
      integerDotProduct16BitUnsignedAccelerated: from.bool(at + 80),
      integerDotProduct16BitSignedAccelerated: from.bool(at + 84),
      integerDotProduct16BitMixedSignednessAccelerated: from.bool(at + 88),
      integerDotProduct32BitUnsignedAccelerated: from.bool(at + 92),
      integerDotProduct32BitSignedAccelerated: from.bool(at + 96),
      integerDotProduct32BitMixedSignednessAccelerated: from.bool(at + 100),
      integerDotProduct64BitUnsignedAccelerated: from.bool(at + 104),
      integerDotProduct64BitSignedAccelerated: from.bool(at + 108),
      integerDotProduct64BitMixedSignednessAccelerated: from.bool(at + 112),
      integerDotProductAccumulatingSaturating8BitUnsignedAccelerated: from.bool(at + 116),
      integerDotProductAccumulatingSaturating8BitSignedAccelerated: from.bool(at + 120),
      integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated: from.bool(at + 124),
      integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated: from.bool(at + 128),
      integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated: from.bool(at + 132),
      integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated: from.bool(at + 136),
      integerDotProductAccumulatingSaturating16BitUnsignedAccelerated: from.bool(at + 140),
      integerDotProductAccumulatingSaturating16BitSignedAccelerated: from.bool(at + 144),
      integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated: from.bool(at + 148),
      integerDotProductAccumulatingSaturating32BitUnsignedAccelerated: from.bool(at + 152),
      integerDotProductAccumulatingSaturating32BitSignedAccelerated: from.bool(at + 156),
      integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated: from.bool(at + 160),
      integerDotProductAccumulatingSaturating64BitUnsignedAccelerated: from.bool(at + 164),
      integerDotProductAccumulatingSaturating64BitSignedAccelerated: from.bool(at + 168),
      integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated: from.bool(at + 172),
      storageTexelBufferOffsetAlignmentBytes: from.size(at + 176),
      storageTexelBufferOffsetSingleTexelAlignment: from.bool(at + 184),
      uniformTexelBufferOffsetAlignmentBytes: from.size(at + 192),
      uniformTexelBufferOffsetSingleTexelAlignment: from.bool(at + 200),
      maxBufferSize: from.size(at + 208),
    };
  };

  const readPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesOut => {
    return {
      shaderZeroInitializeWorkgroupMemory: from.bool(at + 16),
    };
  };

  const readPipelineCreationFeedback = (from: runtime.Memory, at: number): vk.PipelineCreationFeedback => {
    return {
      flags: flagsOf(from.u32(at), PipelineCreationFeedbackFlagBits),
      duration: from.u64(at + 8),
    };
  };

  return [
    { name: 'DevicePrivateDataCreateInfo', aliases: ['DevicePrivateDataCreateInfoEXT'], size: 24, sType: 1000295001, extends: ['DeviceCreateInfo'], repeats: true, write: putDevicePrivateDataCreateInfo },
    { name: 'PhysicalDevicePrivateDataFeatures', aliases: ['PhysicalDevicePrivateDataFeaturesEXT'], size: 24, sType: 1000295000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePrivateDataFeatures, prepare: preparePhysicalDevicePrivateDataFeatures, read: readPhysicalDevicePrivateDataFeatures },
    { name: 'PhysicalDeviceInlineUniformBlockFeatures', aliases: ['PhysicalDeviceInlineUniformBlockFeaturesEXT'], size: 24, sType: 1000138000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceInlineUniformBlockFeatures, prepare: preparePhysicalDeviceInlineUniformBlockFeatures, read: readPhysicalDeviceInlineUniformBlockFeatures },
    { name: 'PhysicalDeviceInlineUniformBlockProperties', aliases: ['PhysicalDeviceInlineUniformBlockPropertiesEXT'], size: 40, sType: 1000138001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceInlineUniformBlockProperties, read: readPhysicalDeviceInlineUniformBlockProperties },
    { name: 'WriteDescriptorSetInlineUniformBlock', aliases: ['WriteDescriptorSetInlineUniformBlockEXT'], size: 32, sType: 1000138002, extends: ['WriteDescriptorSet'], write: putWriteDescriptorSetInlineUniformBlock },
    { name: 'DescriptorPoolInlineUniformBlockCreateInfo', aliases: ['DescriptorPoolInlineUniformBlockCreateInfoEXT'], size: 24, sType: 1000138003, extends: ['DescriptorPoolCreateInfo'], write: putDescriptorPoolInlineUniformBlockCreateInfo },
    { name: 'PhysicalDeviceMaintenance4Features', aliases: ['PhysicalDeviceMaintenance4FeaturesKHR'], size: 24, sType: 1000413000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMaintenance4Features, prepare: preparePhysicalDeviceMaintenance4Features, read: readPhysicalDeviceMaintenance4Features },
    { name: 'PhysicalDeviceMaintenance4Properties', aliases: ['PhysicalDeviceMaintenance4PropertiesKHR'], size: 24, sType: 1000413001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMaintenance4Properties, read: readPhysicalDeviceMaintenance4Properties },
    { name: 'PhysicalDeviceTextureCompressionASTCHDRFeatures', aliases: ['PhysicalDeviceTextureCompressionASTCHDRFeaturesEXT'], size: 24, sType: 1000066000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceTextureCompressionASTCHDRFeatures, prepare: preparePhysicalDeviceTextureCompressionASTCHDRFeatures, read: readPhysicalDeviceTextureCompressionASTCHDRFeatures },
    { name: 'PipelineCreationFeedbackCreateInfo', aliases: ['PipelineCreationFeedbackCreateInfoEXT'], size: 40, sType: 1000192000, extends: ['GraphicsPipelineCreateInfo', 'ComputePipelineCreateInfo', 'RayTracingPipelineCreateInfoNV', 'RayTracingPipelineCreateInfoKHR', 'ExecutionGraphPipelineCreateInfoAMDX', 'DataGraphPipelineCreateInfoARM'], write: putPipelineCreationFeedbackCreateInfo },
    { name: 'PhysicalDeviceShaderDemoteToHelperInvocationFeatures', aliases: ['PhysicalDeviceShaderDemoteToHelperInvocationFeaturesEXT'], size: 24, sType: 1000276000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderDemoteToHelperInvocationFeatures, prepare: preparePhysicalDeviceShaderDemoteToHelperInvocationFeatures, read: readPhysicalDeviceShaderDemoteToHelperInvocationFeatures },
    { name: 'PhysicalDeviceTexelBufferAlignmentProperties', aliases: ['PhysicalDeviceTexelBufferAlignmentPropertiesEXT'], size: 48, sType: 1000281001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceTexelBufferAlignmentProperties, read: readPhysicalDeviceTexelBufferAlignmentProperties },
    { name: 'PhysicalDeviceSubgroupSizeControlFeatures', aliases: ['PhysicalDeviceSubgroupSizeControlFeaturesEXT'], size: 24, sType: 1000225002, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceSubgroupSizeControlFeatures, prepare: preparePhysicalDeviceSubgroupSizeControlFeatures, read: readPhysicalDeviceSubgroupSizeControlFeatures },
    { name: 'PhysicalDeviceSubgroupSizeControlProperties', aliases: ['PhysicalDeviceSubgroupSizeControlPropertiesEXT'], size: 32, sType: 1000225000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceSubgroupSizeControlProperties, read: readPhysicalDeviceSubgroupSizeControlProperties },
    { name: 'PipelineShaderStageRequiredSubgroupSizeCreateInfo', aliases: ['PipelineShaderStageRequiredSubgroupSizeCreateInfoEXT', 'ShaderRequiredSubgroupSizeCreateInfoEXT'], size: 24, sType: 1000225001, extends: ['PipelineShaderStageCreateInfo', 'ShaderCreateInfoEXT'], write: putPipelineShaderStageRequiredSubgroupSizeCreateInfo },
    { name: 'PhysicalDevicePipelineCreationCacheControlFeatures', aliases: ['PhysicalDevicePipelineCreationCacheControlFeaturesEXT'], size: 24, sType: 1000297000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePipelineCreationCacheControlFeatures, prepare: preparePhysicalDevicePipelineCreationCacheControlFeatures, read: readPhysicalDevicePipelineCreationCacheControlFeatures },
    { name: 'PhysicalDeviceVulkan13Features', size: 80, sType: 53, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVulkan13Features, prepare: preparePhysicalDeviceVulkan13Features, read: readPhysicalDeviceVulkan13Features },
    { name: 'PhysicalDeviceVulkan13Properties', size: 216, sType: 54, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceVulkan13Properties, read: readPhysicalDeviceVulkan13Properties },
    { name: 'PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures', aliases: ['PhysicalDeviceZeroInitializeWorkgroupMemoryFeaturesKHR'], size: 24, sType: 1000325000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures, prepare: preparePhysicalDeviceZeroInitializeWorkgroupMemoryFeatures, read: readPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures },
    { name: 'PhysicalDeviceImageRobustnessFeatures', aliases: ['PhysicalDeviceImageRobustnessFeaturesEXT'], size: 24, sType: 1000335000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceImageRobustnessFeatures, prepare: preparePhysicalDeviceImageRobustnessFeatures, read: readPhysicalDeviceImageRobustnessFeatures },
    { name: 'PhysicalDeviceShaderTerminateInvocationFeatures', aliases: ['PhysicalDeviceShaderTerminateInvocationFeaturesKHR'], size: 24, sType: 1000215000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderTerminateInvocationFeatures, prepare: preparePhysicalDeviceShaderTerminateInvocationFeatures, read: readPhysicalDeviceShaderTerminateInvocationFeatures },
    { name: 'MemoryBarrier2', aliases: ['MemoryBarrier2KHR'], size: 48, sType: 1000314000, extends: ['SubpassDependency2'], write: putMemoryBarrier2 },
    { name: 'PhysicalDeviceSynchronization2Features', aliases: ['PhysicalDeviceSynchronization2FeaturesKHR'], size: 24, sType: 1000314007, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceSynchronization2Features, prepare: preparePhysicalDeviceSynchronization2Features, read: readPhysicalDeviceSynchronization2Features },
    { name: 'PhysicalDeviceShaderIntegerDotProductFeatures', aliases: ['PhysicalDeviceShaderIntegerDotProductFeaturesKHR'], size: 24, sType: 1000280000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderIntegerDotProductFeatures, prepare: preparePhysicalDeviceShaderIntegerDotProductFeatures, read: readPhysicalDeviceShaderIntegerDotProductFeatures },
    { name: 'PhysicalDeviceShaderIntegerDotProductProperties', aliases: ['PhysicalDeviceShaderIntegerDotProductPropertiesKHR'], size: 136, sType: 1000280001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderIntegerDotProductProperties, read: readPhysicalDeviceShaderIntegerDotProductProperties },
    { name: 'FormatProperties3', aliases: ['FormatProperties3KHR'], size: 40, sType: 1000360000, extends: ['FormatProperties2'], prepare: prepareFormatProperties3, read: readFormatProperties3 },
    { name: 'PipelineRenderingCreateInfo', aliases: ['PipelineRenderingCreateInfoKHR'], size: 40, sType: 1000044002, extends: ['GraphicsPipelineCreateInfo'], write: putPipelineRenderingCreateInfo },
    { name: 'PhysicalDeviceDynamicRenderingFeatures', aliases: ['PhysicalDeviceDynamicRenderingFeaturesKHR'], size: 24, sType: 1000044003, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDynamicRenderingFeatures, prepare: preparePhysicalDeviceDynamicRenderingFeatures, read: readPhysicalDeviceDynamicRenderingFeatures },
    { name: 'CommandBufferInheritanceRenderingInfo', aliases: ['CommandBufferInheritanceRenderingInfoKHR'], size: 56, sType: 1000044004, extends: ['CommandBufferInheritanceInfo'], write: putCommandBufferInheritanceRenderingInfo },
  ] satisfies runtime.Link[];
}
