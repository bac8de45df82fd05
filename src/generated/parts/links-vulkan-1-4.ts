// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    agreeIfAny, allocate, checkStruct, givenCount, lengthOf, nameOf, putBool, putChain, putEnum, putFlags,
    putOutput, putU16, putU32, putWord, stream, within,
  } = shared.runtime;
  const {
    BufferUsageFlagBits2, ImageLayout, LineRasterizationMode, PipelineCreateFlagBits2,
    PipelineRobustnessBufferBehavior, PipelineRobustnessImageBehavior, QueueGlobalPriority, Result,
  } = shared.runtime.enumTables();

  const prepareHostImageCopyDevicePerformanceQuery = (at: number): void => {
    putWord(at, 1000270009);
  };

  const preparePhysicalDeviceDynamicRenderingLocalReadFeatures = (at: number): void => {
    putWord(at, 1000232000);
  };

  const preparePhysicalDeviceGlobalPriorityQueryFeatures = (at: number): void => {
    putWord(at, 1000388000);
  };

  const preparePhysicalDeviceHostImageCopyFeatures = (at: number): void => {
    putWord(at, 1000270000);
  };

  const preparePhysicalDeviceHostImageCopyProperties = (at: number, query: runtime.Query): void => {
    putWord(at, 1000270001);
    query.array(at + 24, at + 16, 4, 4);
    query.array(at + 40, at + 32, 4, 4);
  };

  const preparePhysicalDeviceIndexTypeUint8Features = (at: number): void => {
    putWord(at, 1000265000);
  };

  const preparePhysicalDeviceLineRasterizationFeatures = (at: number): void => {
    putWord(at, 1000259000);
  };

  const preparePhysicalDeviceLineRasterizationProperties = (at: number): void => {
    putWord(at, 1000259002);
  };

  const preparePhysicalDeviceMaintenance5Features = (at: number): void => {
    putWord(at, 1000470000);
  };

  const preparePhysicalDeviceMaintenance5Properties = (at: number): void => {
    putWord(at, 1000470001);
  };

  const preparePhysicalDeviceMaintenance6Features = (at: number): void => {
    putWord(at, 1000545000);
  };

  const preparePhysicalDeviceMaintenance6Properties = (at: number): void => {
    putWord(at, 1000545001);
  };

  const preparePhysicalDevicePipelineProtectedAccessFeatures = (at: number): void => {
    putWord(at, 1000466000);
  };

  const preparePhysicalDevicePipelineRobustnessFeatures = (at: number): void => {
    putWord(at, 1000068001);
  };

  const preparePhysicalDevicePipelineRobustnessProperties = (at: number): void => {
    putWord(at, 1000068002);
  };

  const preparePhysicalDevicePushDescriptorProperties = (at: number): void => {
    putWord(at, 1000080000);
  };

  const preparePhysicalDeviceShaderExpectAssumeFeatures = (at: number): void => {
    putWord(at, 1000544000);
  };

  const preparePhysicalDeviceShaderFloatControls2Features = (at: number): void => {
    putWord(at, 1000528000);
  };

  const preparePhysicalDeviceShaderSubgroupRotateFeatures = (at: number): void => {
    putWord(at, 1000416000);
  };

  const preparePhysicalDeviceVertexAttributeDivisorFeatures = (at: number): void => {
    putWord(at, 1000190002);
  };

  const preparePhysicalDeviceVertexAttributeDivisorProperties = (at: number): void => {
    putWord(at, 1000525000);
  };

  const preparePhysicalDeviceVulkan14Features = (at: number): void => {
    putWord(at, 55);
  };

  const preparePhysicalDeviceVulkan14Properties = (at: number, query: runtime.Query): void => {
    putWord(at, 56);
    query.array(at + 96, at + 92, 4, 4);
    query.array(at + 112, at + 104, 4, 4);
  };

  const prepareQueueFamilyGlobalPriorityProperties = (at: number): void => {
    putWord(at, 1000388001);
  };

  const prepareSubresourceHostMemcpySize = (at: number): void => {
    putWord(at, 1000270008);
  };

  const putBindMemoryStatus = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BindMemoryStatus', 'next result');
      const { next, result: result_ } = input as runtime.Members;
      putWord(at, 1000545002);
      putOutput(at + 16, result_, 'result', 4, (from, at) => nameOf(from.i32(at), Result));
      if (next !== undefined && next !== null) putChain(at, next, 'BindMemoryStatus');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBufferUsageFlags2CreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'BufferUsageFlags2CreateInfo', 'next usage');
      const { next, usage } = input as runtime.Members;
      putWord(at, 1000470006);
      if (usage !== undefined) putFlags(at + 16, usage, 'usage', BufferUsageFlagBits2, true);
      if (next !== undefined && next !== null) putChain(at, next, 'BufferUsageFlags2CreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceQueueGlobalPriorityCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceQueueGlobalPriorityCreateInfo', 'next globalPriority');
      const { next, globalPriority } = input as runtime.Members;
      putWord(at, 1000174000);
      if (globalPriority !== undefined) putEnum(at + 16, globalPriority, 'globalPriority', QueueGlobalPriority);
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceQueueGlobalPriorityCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putLineRasterizationMode = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'default' ? 0 : input === 'rectangular' ? 1 : input === 'bresenham' ? 2 :
        input === 'rectangular-smooth' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, LineRasterizationMode);
  };

  const putPhysicalDeviceDynamicRenderingLocalReadFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDynamicRenderingLocalReadFeatures', 'next dynamicRenderingLocalRead');
      const { next, dynamicRenderingLocalRead } = input as runtime.Members;
      putWord(at, 1000232000);
      if (dynamicRenderingLocalRead !== undefined) putBool(at + 16, dynamicRenderingLocalRead, 'dynamicRenderingLocalRead');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDynamicRenderingLocalReadFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceGlobalPriorityQueryFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceGlobalPriorityQueryFeatures', 'next globalPriorityQuery');
      const { next, globalPriorityQuery } = input as runtime.Members;
      putWord(at, 1000388000);
      if (globalPriorityQuery !== undefined) putBool(at + 16, globalPriorityQuery, 'globalPriorityQuery');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceGlobalPriorityQueryFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceHostImageCopyFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceHostImageCopyFeatures', 'next hostImageCopy');
      const { next, hostImageCopy } = input as runtime.Members;
      putWord(at, 1000270000);
      if (hostImageCopy !== undefined) putBool(at + 16, hostImageCopy, 'hostImageCopy');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceHostImageCopyFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceIndexTypeUint8Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceIndexTypeUint8Features', 'next indexTypeUint8');
      const { next, indexTypeUint8 } = input as runtime.Members;
      putWord(at, 1000265000);
      if (indexTypeUint8 !== undefined) putBool(at + 16, indexTypeUint8, 'indexTypeUint8');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceIndexTypeUint8Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceLineRasterizationFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceLineRasterizationFeatures', 'next rectangularLines bresenhamLines smoothLines stippledRectangularLines stippledBresenhamLines stippledSmoothLines');
      const {
        next, rectangularLines, bresenhamLines, smoothLines, stippledRectangularLines, stippledBresenhamLines,
        stippledSmoothLines,
      } = input as runtime.Members;
      putWord(at, 1000259000);
      if (rectangularLines !== undefined) putBool(at + 16, rectangularLines, 'rectangularLines');
      if (bresenhamLines !== undefined) putBool(at + 20, bresenhamLines, 'bresenhamLines');
      if (smoothLines !== undefined) putBool(at + 24, smoothLines, 'smoothLines');
      if (stippledRectangularLines !== undefined) putBool(at + 28, stippledRectangularLines, 'stippledRectangularLines');
      if (stippledBresenhamLines !== undefined) putBool(at + 32, stippledBresenhamLines, 'stippledBresenhamLines');
      if (stippledSmoothLines !== undefined) putBool(at + 36, stippledSmoothLines, 'stippledSmoothLines');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceLineRasterizationFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMaintenance5Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMaintenance5Features', 'next maintenance5');
      const { next, maintenance5 } = input as runtime.Members;
      putWord(at, 1000470000);
      if (maintenance5 !== undefined) putBool(at + 16, maintenance5, 'maintenance5');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMaintenance5Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMaintenance6Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMaintenance6Features', 'next maintenance6');
      const { next, maintenance6 } = input as runtime.Members;
      putWord(at, 1000545000);
      if (maintenance6 !== undefined) putBool(at + 16, maintenance6, 'maintenance6');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMaintenance6Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePipelineProtectedAccessFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePipelineProtectedAccessFeatures', 'next pipelineProtectedAccess');
      const { next, pipelineProtectedAccess } = input as runtime.Members;
      putWord(at, 1000466000);
      if (pipelineProtectedAccess !== undefined) putBool(at + 16, pipelineProtectedAccess, 'pipelineProtectedAccess');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePipelineProtectedAccessFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePipelineRobustnessFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePipelineRobustnessFeatures', 'next pipelineRobustness');
      const { next, pipelineRobustness } = input as runtime.Members;
      putWord(at, 1000068001);
      if (pipelineRobustness !== undefined) putBool(at + 16, pipelineRobustness, 'pipelineRobustness');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePipelineRobustnessFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderExpectAssumeFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderExpectAssumeFeatures', 'next shaderExpectAssume');
      const { next, shaderExpectAssume } = input as runtime.Members;
      putWord(at, 1000544000);
      if (shaderExpectAssume !== undefined) putBool(at + 16, shaderExpectAssume, 'shaderExpectAssume');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderExpectAssumeFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderFloatControls2Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderFloatControls2Features', 'next shaderFloatControls2');
      const { next, shaderFloatControls2 } = input as runtime.Members;
      putWord(at, 1000528000);
      if (shaderFloatControls2 !== undefined) putBool(at + 16, shaderFloatControls2, 'shaderFloatControls2');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderFloatControls2Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderSubgroupRotateFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderSubgroupRotateFeatures', 'next shaderSubgroupRotate shaderSubgroupRotateClustered');
      const { next, shaderSubgroupRotate, shaderSubgroupRotateClustered } = input as runtime.Members;
      putWord(at, 1000416000);
      if (shaderSubgroupRotate !== undefined) putBool(at + 16, shaderSubgroupRotate, 'shaderSubgroupRotate');
      if (shaderSubgroupRotateClustered !== undefined) putBool(at + 20, shaderSubgroupRotateClustered, 'shaderSubgroupRotateClustered');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderSubgroupRotateFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVertexAttributeDivisorFeatures = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVertexAttributeDivisorFeatures', 'next vertexAttributeInstanceRateDivisor vertexAttributeInstanceRateZeroDivisor');
      const {
        next, vertexAttributeInstanceRateDivisor, vertexAttributeInstanceRateZeroDivisor,
      } = input as runtime.Members;
      putWord(at, 1000190002);
      if (vertexAttributeInstanceRateDivisor !== undefined) putBool(at + 16, vertexAttributeInstanceRateDivisor, 'vertexAttributeInstanceRateDivisor');
      if (vertexAttributeInstanceRateZeroDivisor !== undefined) putBool(at + 20, vertexAttributeInstanceRateZeroDivisor, 'vertexAttributeInstanceRateZeroDivisor');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVertexAttributeDivisorFeatures');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceVulkan14Features = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceVulkan14Features', 'next globalPriorityQuery shaderSubgroupRotate shaderSubgroupRotateClustered shaderFloatControls2 shaderExpectAssume rectangularLines bresenhamLines smoothLines stippledRectangularLines stippledBresenhamLines stippledSmoothLines vertexAttributeInstanceRateDivisor vertexAttributeInstanceRateZeroDivisor indexTypeUint8 dynamicRenderingLocalRead maintenance5 maintenance6 pipelineProtectedAccess pipelineRobustness hostImageCopy pushDescriptor');
      const {
        next, globalPriorityQuery, shaderSubgroupRotate, shaderSubgroupRotateClustered, shaderFloatControls2,
        shaderExpectAssume, rectangularLines, bresenhamLines, smoothLines, stippledRectangularLines,
        stippledBresenhamLines, stippledSmoothLines, vertexAttributeInstanceRateDivisor,
        vertexAttributeInstanceRateZeroDivisor, indexTypeUint8, dynamicRenderingLocalRead, maintenance5,
        maintenance6, pipelineProtectedAccess, pipelineRobustness, hostImageCopy, pushDescriptor,
      } = input as runtime.Members;
      putWord(at, 55);
      if (globalPriorityQuery !== undefined) putBool(at + 16, globalPriorityQuery, 'globalPriorityQuery');
      if (shaderSubgroupRotate !== undefined) putBool(at + 20, shaderSubgroupRotate, 'shaderSubgroupRotate');
      if (shaderSubgroupRotateClustered !== undefined) putBool(at + 24, shaderSubgroupRotateClustered, 'shaderSubgroupRotateClustered');
      if (shaderFloatControls2 !== undefined) putBool(at + 28, shaderFloatControls2, 'shaderFloatControls2');
      if (shaderExpectAssume !== undefined) putBool(at + 32, shaderExpectAssume, 'shaderExpectAssume');
      if (rectangularLines !== undefined) putBool(at + 36, rectangularLines, 'rectangularLines');
      if (bresenhamLines !== undefined) putBool(at + 40, bresenhamLines, 'bresenhamLines');
      if (smoothLines !== undefined) putBool(at + 44, smoothLines, 'smoothLines');
      if (stippledRectangularLines !== undefined) putBool(at + 48, stippledRectangularLines, 'stippledRectangularLines');
      if (stippledBresenhamLines !== undefined) putBool(at + 52, stippledBresenhamLines, 'stippledBresenhamLines');
      if (stippledSmoothLines !== undefined) putBool(at + 56, stippledSmoothLines, 'stippledSmoothLines');
      if (vertexAttributeInstanceRateDivisor !== undefined) putBool(at + 60, vertexAttributeInstanceRateDivisor, 'vertexAttributeInstanceRateDivisor');
      if (vertexAttributeInstanceRateZeroDivisor !== undefined) putBool(at + 64, vertexAttributeInstanceRateZeroDivisor, 'vertexAttributeInstanceRateZeroDivisor');
      if (indexTypeUint8 !== undefined) putBool(at + 68, indexTypeUint8, 'indexTypeUint8');
      if (dynamicRenderingLocalRead !== undefined) putBool(at + 72, dynamicRenderingLocalRead, 'dynamicRenderingLocalRead');
      if (maintenance5 !== undefined) putBool(at + 76, maintenance5, 'maintenance5');
      if (maintenance6 !== undefined) putBool(at + 80, maintenance6, 'maintenance6');
      if (pipelineProtectedAccess !== undefined) putBool(at + 84, pipelineProtectedAccess, 'pipelineProtectedAccess');
      if (pipelineRobustness !== undefined) putBool(at + 88, pipelineRobustness, 'pipelineRobustness');
      if (hostImageCopy !== undefined) putBool(at + 92, hostImageCopy, 'hostImageCopy');
      if (pushDescriptor !== undefined) putBool(at + 96, pushDescriptor, 'pushDescriptor');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceVulkan14Features');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineCreateFlags2CreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineCreateFlags2CreateInfo', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000470005);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', PipelineCreateFlagBits2, true);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineCreateFlags2CreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineRasterizationLineStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineRasterizationLineStateCreateInfo', 'next lineRasterizationMode stippledLineEnable lineStippleFactor lineStipplePattern');
      const {
        next, lineRasterizationMode, stippledLineEnable, lineStippleFactor, lineStipplePattern,
      } = input as runtime.Members;
      putWord(at, 1000259001);
      if (lineRasterizationMode !== undefined) putLineRasterizationMode(at + 16, lineRasterizationMode, 'lineRasterizationMode');
      if (stippledLineEnable !== undefined) putBool(at + 20, stippledLineEnable, 'stippledLineEnable');
      if (lineStippleFactor !== undefined) putU32(at + 24, lineStippleFactor, 'lineStippleFactor');
      if (lineStipplePattern !== undefined) putU16(at + 28, lineStipplePattern, 'lineStipplePattern');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineRasterizationLineStateCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineRobustnessCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineRobustnessCreateInfo', 'next storageBuffers uniformBuffers vertexInputs images');
      const { next, storageBuffers, uniformBuffers, vertexInputs, images } = input as runtime.Members;
      putWord(at, 1000068000);
      if (storageBuffers !== undefined) putEnum(at + 16, storageBuffers, 'storageBuffers', PipelineRobustnessBufferBehavior);
      if (uniformBuffers !== undefined) putEnum(at + 20, uniformBuffers, 'uniformBuffers', PipelineRobustnessBufferBehavior);
      if (vertexInputs !== undefined) putEnum(at + 24, vertexInputs, 'vertexInputs', PipelineRobustnessBufferBehavior);
      if (images !== undefined) putEnum(at + 28, images, 'images', PipelineRobustnessImageBehavior);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineRobustnessCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineVertexInputDivisorStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineVertexInputDivisorStateCreateInfo', 'next vertexBindingDivisors');
      const { next, vertexBindingDivisors } = input as runtime.Members;
      putWord(at, 1000190001);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineVertexInputDivisorStateCreateInfo');
      putWord(at + 16, putVertexInputBindingDivisorDescriptionArray(at + 24, vertexBindingDivisors, 'vertexBindingDivisors'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderingAttachmentLocationInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderingAttachmentLocationInfo', 'next colorAttachmentCount colorAttachmentLocations');
      const { next, colorAttachmentCount, colorAttachmentLocations } = input as runtime.Members;
      putWord(at, 1000232001);
      if (next !== undefined && next !== null) putChain(at, next, 'RenderingAttachmentLocationInfo');
      let colorAttachmentCountTotal = colorAttachmentCount === undefined ? -1 : givenCount(colorAttachmentCount, 'colorAttachmentCount');
      if (colorAttachmentLocations !== undefined && colorAttachmentLocations !== null) colorAttachmentCountTotal = agreeIfAny(colorAttachmentCountTotal, putU32Array(at + 24, colorAttachmentLocations, 'colorAttachmentLocations'), 'colorAttachmentLocations', 'colorAttachmentCount');
      if (colorAttachmentCountTotal > 0) putWord(at + 16, colorAttachmentCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRenderingInputAttachmentIndexInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RenderingInputAttachmentIndexInfo', 'next colorAttachmentCount colorAttachmentInputIndices depthInputAttachmentIndex stencilInputAttachmentIndex');
      const {
        next, colorAttachmentCount, colorAttachmentInputIndices, depthInputAttachmentIndex,
        stencilInputAttachmentIndex,
      } = input as runtime.Members;
      putWord(at, 1000232002);
      if (depthInputAttachmentIndex !== undefined && depthInputAttachmentIndex !== null) putU32(allocate(at + 32, 4), depthInputAttachmentIndex, 'depthInputAttachmentIndex');
      if (stencilInputAttachmentIndex !== undefined && stencilInputAttachmentIndex !== null) putU32(allocate(at + 40, 4), stencilInputAttachmentIndex, 'stencilInputAttachmentIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'RenderingInputAttachmentIndexInfo');
      let colorAttachmentCountTotal = colorAttachmentCount === undefined ? -1 : givenCount(colorAttachmentCount, 'colorAttachmentCount');
      if (colorAttachmentInputIndices !== undefined && colorAttachmentInputIndices !== null) colorAttachmentCountTotal = agreeIfAny(colorAttachmentCountTotal, putU32Array(at + 24, colorAttachmentInputIndices, 'colorAttachmentInputIndices'), 'colorAttachmentInputIndices', 'colorAttachmentCount');
      if (colorAttachmentCountTotal > 0) putWord(at + 16, colorAttachmentCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU32Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putU32(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVertexInputBindingDivisorDescription = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VertexInputBindingDivisorDescription', 'binding divisor');
      const { binding, divisor } = input as runtime.Members;
      if (binding !== undefined) putU32(at, binding, 'binding');
      if (divisor !== undefined) putU32(at + 4, divisor, 'divisor');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVertexInputBindingDivisorDescriptionArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putVertexInputBindingDivisorDescription(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const readHostImageCopyDevicePerformanceQuery = (from: runtime.Memory, at: number): vk.HostImageCopyDevicePerformanceQuery => {
    return {
      optimalDeviceAccess: from.bool(at + 16),
      identicalMemoryLayout: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceDynamicRenderingLocalReadFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceDynamicRenderingLocalReadFeaturesOut => {
    return {
      dynamicRenderingLocalRead: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceGlobalPriorityQueryFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceGlobalPriorityQueryFeaturesOut => {
    return {
      globalPriorityQuery: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceHostImageCopyFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceHostImageCopyFeaturesOut => {
    return {
      hostImageCopy: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceHostImageCopyProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceHostImageCopyProperties => {
    return {
      copySrcLayouts: from.array(at + 24, from.u32(at + 16), 4, (from, at) => nameOf(from.i32(at), ImageLayout)),
      copyDstLayouts: from.array(at + 40, from.u32(at + 32), 4, (from, at) => nameOf(from.i32(at), ImageLayout)),
      optimalTilingLayoutUUID: from.fixedBytes(at + 48, 16),
      identicalMemoryTypeRequirements: from.bool(at + 64),
    };
  };

  const readPhysicalDeviceIndexTypeUint8Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceIndexTypeUint8FeaturesOut => {
    return {
      indexTypeUint8: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceLineRasterizationFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceLineRasterizationFeaturesOut => {
    return {
      rectangularLines: from.bool(at + 16),
      bresenhamLines: from.bool(at + 20),
      smoothLines: from.bool(at + 24),
      stippledRectangularLines: from.bool(at + 28),
      stippledBresenhamLines: from.bool(at + 32),
      stippledSmoothLines: from.bool(at + 36),
    };
  };

  const readPhysicalDeviceLineRasterizationProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceLineRasterizationProperties => {
    return {
      lineSubPixelPrecisionBits: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceMaintenance5Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance5FeaturesOut => {
    return {
      maintenance5: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMaintenance5Properties = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance5Properties => {
    return {
      earlyFragmentMultisampleCoverageAfterSampleCounting: from.bool(at + 16),
      earlyFragmentSampleMaskTestBeforeSampleCounting: from.bool(at + 20),
      depthStencilSwizzleOneSupport: from.bool(at + 24),
      polygonModePointSize: from.bool(at + 28),
      nonStrictSinglePixelWideLinesUseParallelogram: from.bool(at + 32),
      nonStrictWideLinesUseParallelogram: from.bool(at + 36),
    };
  };

  const readPhysicalDeviceMaintenance6Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance6FeaturesOut => {
    return {
      maintenance6: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMaintenance6Properties = (from: runtime.Memory, at: number): vk.PhysicalDeviceMaintenance6Properties => {
    return {
      blockTexelViewCompatibleMultipleLayers: from.bool(at + 16),
      maxCombinedImageSamplerDescriptorCount: from.u32(at + 20),
      fragmentShadingRateClampCombinerInputs: from.bool(at + 24),
    };
  };

  const readPhysicalDevicePipelineProtectedAccessFeatures = (from: runtime.Memory, at: number): vk.PhysicalDevicePipelineProtectedAccessFeaturesOut => {
    return {
      pipelineProtectedAccess: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePipelineRobustnessFeatures = (from: runtime.Memory, at: number): vk.PhysicalDevicePipelineRobustnessFeaturesOut => {
    return {
      pipelineRobustness: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePipelineRobustnessProperties = (from: runtime.Memory, at: number): vk.PhysicalDevicePipelineRobustnessProperties => {
    return {
      defaultRobustnessStorageBuffers: nameOf(from.i32(at + 16), PipelineRobustnessBufferBehavior),
      defaultRobustnessUniformBuffers: nameOf(from.i32(at + 20), PipelineRobustnessBufferBehavior),
      defaultRobustnessVertexInputs: nameOf(from.i32(at + 24), PipelineRobustnessBufferBehavior),
      defaultRobustnessImages: nameOf(from.i32(at + 28), PipelineRobustnessImageBehavior),
    };
  };

  const readPhysicalDevicePushDescriptorProperties = (from: runtime.Memory, at: number): vk.PhysicalDevicePushDescriptorProperties => {
    return {
      maxPushDescriptors: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceShaderExpectAssumeFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderExpectAssumeFeaturesOut => {
    return {
      shaderExpectAssume: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderFloatControls2Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderFloatControls2FeaturesOut => {
    return {
      shaderFloatControls2: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderSubgroupRotateFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSubgroupRotateFeaturesOut => {
    return {
      shaderSubgroupRotate: from.bool(at + 16),
      shaderSubgroupRotateClustered: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceVertexAttributeDivisorFeatures = (from: runtime.Memory, at: number): vk.PhysicalDeviceVertexAttributeDivisorFeaturesOut => {
    return {
      vertexAttributeInstanceRateDivisor: from.bool(at + 16),
      vertexAttributeInstanceRateZeroDivisor: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceVertexAttributeDivisorProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceVertexAttributeDivisorProperties => {
    return {
      maxVertexAttribDivisor: from.u32(at + 16),
      supportsNonZeroFirstInstance: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceVulkan14Features = (from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan14FeaturesOut => {
    return {
      globalPriorityQuery: from.bool(at + 16),
      shaderSubgroupRotate: from.bool(at + 20),
      shaderSubgroupRotateClustered: from.bool(at + 24),
      shaderFloatControls2: from.bool(at + 28),
      shaderExpectAssume: from.bool(at + 32),
      rectangularLines: from.bool(at + 36),
      bresenhamLines: from.bool(at + 40),
      smoothLines: from.bool(at + 44),
      stippledRectangularLines: from.bool(at + 48),
      stippledBresenhamLines: from.bool(at + 52),
      stippledSmoothLines: from.bool(at + 56),
      vertexAttributeInstanceRateDivisor: from.bool(at + 60),
      vertexAttributeInstanceRateZeroDivisor: from.bool(at + 64),
      indexTypeUint8: from.bool(at + 68),
      dynamicRenderingLocalRead: from.bool(at + 72),
      maintenance5: from.bool(at + 76),
      maintenance6: from.bool(at + 80),
      pipelineProtectedAccess: from.bool(at + 84),
      pipelineRobustness: from.bool(at + 88),
      hostImageCopy: from.bool(at + 92),
      pushDescriptor: from.bool(at + 96),
    };
  };

  const readPhysicalDeviceVulkan14Properties = (from: runtime.Memory, at: number): vk.PhysicalDeviceVulkan14Properties => {
    return {
      lineSubPixelPrecisionBits: from.u32(at + 16),
      maxVertexAttribDivisor: from.u32(at + 20),
      supportsNonZeroFirstInstance: from.bool(at + 24),
      maxPushDescriptors: from.u32(at + 28),
      dynamicRenderingLocalReadDepthStencilAttachments: from.bool(at + 32),
      dynamicRenderingLocalReadMultisampledAttachments: from.bool(at + 36),
      earlyFragmentMultisampleCoverageAfterSampleCounting: from.bool(at + 40),
      earlyFragmentSampleMaskTestBeforeSampleCounting: from.bool(at + 44),
      depthStencilSwizzleOneSupport: from.bool(at + 48),
      polygonModePointSize: from.bool(at + 52),
      nonStrictSinglePixelWideLinesUseParallelogram: from.bool(at + 56),
      nonStrictWideLinesUseParallelogram: from.bool(at + 60),
      blockTexelViewCompatibleMultipleLayers: from.bool(at + 64),
      maxCombinedImageSamplerDescriptorCount: from.u32(at + 68),
      fragmentShadingRateClampCombinerInputs: from.bool(at + 72),
      defaultRobustnessStorageBuffers: nameOf(from.i32(at + 76), PipelineRobustnessBufferBehavior),
      defaultRobustnessUniformBuffers: nameOf(from.i32(at + 80), PipelineRobustnessBufferBehavior),
      defaultRobustnessVertexInputs: nameOf(from.i32(at + 84), PipelineRobustnessBufferBehavior),
      defaultRobustnessImages: nameOf(from.i32(at + 88), PipelineRobustnessImageBehavior),
      copySrcLayouts: from.array(at + 96, from.u32(at + 92), 4, (from, at) => nameOf(from.i32(at), ImageLayout)),
      copyDstLayouts: from.array(at + 112, from.u32(at + 104), 4, (from, at) => nameOf(from.i32(at), ImageLayout)),
      optimalTilingLayoutUUID: from.fixedBytes(at + 120, 16),
      identicalMemoryTypeRequirements: from.bool(at + 136),
    };
  };

  const readQueueFamilyGlobalPriorityProperties = (from: runtime.Memory, at: number): vk.QueueFamilyGlobalPriorityProperties => {
    return {
      priorities: from.fixedArray(at + 20, Math.min(from.u32(at + 16), 16), 4, (from, at) => nameOf(from.i32(at), QueueGlobalPriority)),
    };
  };

  const readSubresourceHostMemcpySize = (from: runtime.Memory, at: number): vk.SubresourceHostMemcpySize => {
    return {
      size: from.size(at + 16),
    };
  };

  return [
    { name: 'BufferUsageFlags2CreateInfo', aliases: ['BufferUsageFlags2CreateInfoKHR'], size: 24, sType: 1000470006, extends: ['BufferViewCreateInfo', 'BufferCreateInfo', 'PhysicalDeviceExternalBufferInfo', 'DescriptorBufferBindingInfoEXT'], write: putBufferUsageFlags2CreateInfo },
    { name: 'PipelineCreateFlags2CreateInfo', aliases: ['PipelineCreateFlags2CreateInfoKHR'], size: 24, sType: 1000470005, extends: ['ComputePipelineCreateInfo', 'GraphicsPipelineCreateInfo', 'RayTracingPipelineCreateInfoNV', 'RayTracingPipelineCreateInfoKHR'], write: putPipelineCreateFlags2CreateInfo },
    { name: 'PhysicalDevicePushDescriptorProperties', aliases: ['PhysicalDevicePushDescriptorPropertiesKHR'], size: 24, sType: 1000080000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDevicePushDescriptorProperties, read: readPhysicalDevicePushDescriptorProperties },
    { name: 'PhysicalDeviceMaintenance5Features', aliases: ['PhysicalDeviceMaintenance5FeaturesKHR'], size: 24, sType: 1000470000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMaintenance5Features, prepare: preparePhysicalDeviceMaintenance5Features, read: readPhysicalDeviceMaintenance5Features },
    { name: 'PhysicalDeviceMaintenance5Properties', aliases: ['PhysicalDeviceMaintenance5PropertiesKHR'], size: 40, sType: 1000470001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMaintenance5Properties, read: readPhysicalDeviceMaintenance5Properties },
    { name: 'PhysicalDeviceMaintenance6Features', aliases: ['PhysicalDeviceMaintenance6FeaturesKHR'], size: 24, sType: 1000545000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMaintenance6Features, prepare: preparePhysicalDeviceMaintenance6Features, read: readPhysicalDeviceMaintenance6Features },
    { name: 'PhysicalDeviceMaintenance6Properties', aliases: ['PhysicalDeviceMaintenance6PropertiesKHR'], size: 32, sType: 1000545001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMaintenance6Properties, read: readPhysicalDeviceMaintenance6Properties },
    { name: 'DeviceQueueGlobalPriorityCreateInfo', aliases: ['DeviceQueueGlobalPriorityCreateInfoKHR', 'DeviceQueueGlobalPriorityCreateInfoEXT'], size: 24, sType: 1000174000, extends: ['DeviceQueueCreateInfo'], write: putDeviceQueueGlobalPriorityCreateInfo },
    { name: 'PhysicalDeviceGlobalPriorityQueryFeatures', aliases: ['PhysicalDeviceGlobalPriorityQueryFeaturesKHR', 'PhysicalDeviceGlobalPriorityQueryFeaturesEXT'], size: 24, sType: 1000388000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceGlobalPriorityQueryFeatures, prepare: preparePhysicalDeviceGlobalPriorityQueryFeatures, read: readPhysicalDeviceGlobalPriorityQueryFeatures },
    { name: 'QueueFamilyGlobalPriorityProperties', aliases: ['QueueFamilyGlobalPriorityPropertiesKHR', 'QueueFamilyGlobalPriorityPropertiesEXT'], size: 88, sType: 1000388001, extends: ['QueueFamilyProperties2'], prepare: prepareQueueFamilyGlobalPriorityProperties, read: readQueueFamilyGlobalPriorityProperties },
    { name: 'PipelineVertexInputDivisorStateCreateInfo', aliases: ['PipelineVertexInputDivisorStateCreateInfoKHR', 'PipelineVertexInputDivisorStateCreateInfoEXT'], size: 32, sType: 1000190001, extends: ['PipelineVertexInputStateCreateInfo'], write: putPipelineVertexInputDivisorStateCreateInfo },
    { name: 'PhysicalDeviceVertexAttributeDivisorProperties', aliases: ['PhysicalDeviceVertexAttributeDivisorPropertiesKHR'], size: 24, sType: 1000525000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceVertexAttributeDivisorProperties, read: readPhysicalDeviceVertexAttributeDivisorProperties },
    { name: 'PhysicalDeviceVertexAttributeDivisorFeatures', aliases: ['PhysicalDeviceVertexAttributeDivisorFeaturesKHR', 'PhysicalDeviceVertexAttributeDivisorFeaturesEXT'], size: 24, sType: 1000190002, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVertexAttributeDivisorFeatures, prepare: preparePhysicalDeviceVertexAttributeDivisorFeatures, read: readPhysicalDeviceVertexAttributeDivisorFeatures },
    { name: 'PhysicalDeviceIndexTypeUint8Features', aliases: ['PhysicalDeviceIndexTypeUint8FeaturesKHR', 'PhysicalDeviceIndexTypeUint8FeaturesEXT'], size: 24, sType: 1000265000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceIndexTypeUint8Features, prepare: preparePhysicalDeviceIndexTypeUint8Features, read: readPhysicalDeviceIndexTypeUint8Features },
    { name: 'PhysicalDeviceLineRasterizationFeatures', aliases: ['PhysicalDeviceLineRasterizationFeaturesKHR', 'PhysicalDeviceLineRasterizationFeaturesEXT'], size: 40, sType: 1000259000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceLineRasterizationFeatures, prepare: preparePhysicalDeviceLineRasterizationFeatures, read: readPhysicalDeviceLineRasterizationFeatures },
    { name: 'PhysicalDeviceLineRasterizationProperties', aliases: ['PhysicalDeviceLineRasterizationPropertiesKHR', 'PhysicalDeviceLineRasterizationPropertiesEXT'], size: 24, sType: 1000259002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceLineRasterizationProperties, read: readPhysicalDeviceLineRasterizationProperties },
    { name: 'PipelineRasterizationLineStateCreateInfo', aliases: ['PipelineRasterizationLineStateCreateInfoKHR', 'PipelineRasterizationLineStateCreateInfoEXT'], size: 32, sType: 1000259001, extends: ['PipelineRasterizationStateCreateInfo'], write: putPipelineRasterizationLineStateCreateInfo },
    { name: 'PhysicalDeviceVulkan14Features', size: 104, sType: 55, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceVulkan14Features, prepare: preparePhysicalDeviceVulkan14Features, read: readPhysicalDeviceVulkan14Features },
    { name: 'PhysicalDeviceVulkan14Properties', size: 144, sType: 56, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceVulkan14Properties, read: readPhysicalDeviceVulkan14Properties },
    { name: 'PhysicalDeviceHostImageCopyFeatures', aliases: ['PhysicalDeviceHostImageCopyFeaturesEXT'], size: 24, sType: 1000270000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceHostImageCopyFeatures, prepare: preparePhysicalDeviceHostImageCopyFeatures, read: readPhysicalDeviceHostImageCopyFeatures },
    { name: 'PhysicalDeviceHostImageCopyProperties', aliases: ['PhysicalDeviceHostImageCopyPropertiesEXT'], size: 72, sType: 1000270001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceHostImageCopyProperties, read: readPhysicalDeviceHostImageCopyProperties },
    { name: 'SubresourceHostMemcpySize', aliases: ['SubresourceHostMemcpySizeEXT'], size: 24, sType: 1000270008, extends: ['SubresourceLayout2'], prepare: prepareSubresourceHostMemcpySize, read: readSubresourceHostMemcpySize },
    { name: 'HostImageCopyDevicePerformanceQuery', aliases: ['HostImageCopyDevicePerformanceQueryEXT'], size: 24, sType: 1000270009, extends: ['ImageFormatProperties2'], prepare: prepareHostImageCopyDevicePerformanceQuery, read: readHostImageCopyDevicePerformanceQuery },
    { name: 'PhysicalDevicePipelineProtectedAccessFeatures', aliases: ['PhysicalDevicePipelineProtectedAccessFeaturesEXT'], size: 24, sType: 1000466000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePipelineProtectedAccessFeatures, prepare: preparePhysicalDevicePipelineProtectedAccessFeatures, read: readPhysicalDevicePipelineProtectedAccessFeatures },
    { name: 'PhysicalDevicePipelineRobustnessFeatures', aliases: ['PhysicalDevicePipelineRobustnessFeaturesEXT'], size: 24, sType: 1000068001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePipelineRobustnessFeatures, prepare: preparePhysicalDevicePipelineRobustnessFeatures, read: readPhysicalDevicePipelineRobustnessFeatures },
    { name: 'PipelineRobustnessCreateInfo', aliases: ['PipelineRobustnessCreateInfoEXT'], size: 32, sType: 1000068000, extends: ['GraphicsPipelineCreateInfo', 'ComputePipelineCreateInfo', 'PipelineShaderStageCreateInfo', 'RayTracingPipelineCreateInfoKHR'], write: putPipelineRobustnessCreateInfo },
    { name: 'PhysicalDevicePipelineRobustnessProperties', aliases: ['PhysicalDevicePipelineRobustnessPropertiesEXT'], size: 32, sType: 1000068002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDevicePipelineRobustnessProperties, read: readPhysicalDevicePipelineRobustnessProperties },
    { name: 'BindMemoryStatus', aliases: ['BindMemoryStatusKHR'], size: 24, sType: 1000545002, extends: ['BindBufferMemoryInfo', 'BindImageMemoryInfo'], write: putBindMemoryStatus },
    { name: 'PhysicalDeviceShaderSubgroupRotateFeatures', aliases: ['PhysicalDeviceShaderSubgroupRotateFeaturesKHR'], size: 24, sType: 1000416000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderSubgroupRotateFeatures, prepare: preparePhysicalDeviceShaderSubgroupRotateFeatures, read: readPhysicalDeviceShaderSubgroupRotateFeatures },
    { name: 'PhysicalDeviceShaderExpectAssumeFeatures', aliases: ['PhysicalDeviceShaderExpectAssumeFeaturesKHR'], size: 24, sType: 1000544000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderExpectAssumeFeatures, prepare: preparePhysicalDeviceShaderExpectAssumeFeatures, read: readPhysicalDeviceShaderExpectAssumeFeatures },
    { name: 'PhysicalDeviceShaderFloatControls2Features', aliases: ['PhysicalDeviceShaderFloatControls2FeaturesKHR'], size: 24, sType: 1000528000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderFloatControls2Features, prepare: preparePhysicalDeviceShaderFloatControls2Features, read: readPhysicalDeviceShaderFloatControls2Features },
    { name: 'PhysicalDeviceDynamicRenderingLocalReadFeatures', aliases: ['PhysicalDeviceDynamicRenderingLocalReadFeaturesKHR'], size: 24, sType: 1000232000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDynamicRenderingLocalReadFeatures, prepare: preparePhysicalDeviceDynamicRenderingLocalReadFeatures, read: readPhysicalDeviceDynamicRenderingLocalReadFeatures },
    { name: 'RenderingAttachmentLocationInfo', aliases: ['RenderingAttachmentLocationInfoKHR'], size: 32, sType: 1000232001, extends: ['GraphicsPipelineCreateInfo', 'CommandBufferInheritanceInfo'], write: putRenderingAttachmentLocationInfo },
    { name: 'RenderingInputAttachmentIndexInfo', aliases: ['RenderingInputAttachmentIndexInfoKHR'], size: 48, sType: 1000232002, extends: ['GraphicsPipelineCreateInfo', 'CommandBufferInheritanceInfo'], write: putRenderingInputAttachmentIndexInfo },
  ] satisfies runtime.Link[];
}
