// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from '../readers/index.ts';
import * as writers from './index.ts';

export function putDirectFBSurfaceCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags dfb surface');
    const { next, flags, dfb, surface } = input as runtime.Members;
    runtime.putWord(at, 1000346000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, dfb, 'dfb');
    runtime.putMemory(at + 32, surface, 'surface');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DirectFBSurfaceCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDebugReportCallbackCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags callback');
    const { next, flags, callback } = input as runtime.Members;
    runtime.putWord(at, 1000011000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.DebugReportFlagBitsEXT, false);
    runtime.putCallback(at + 24, callback, 'callback', at + 32, readers.DebugReportCallbackEXT);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DebugReportCallbackCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDebugMarkerObjectNameInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next objectType object objectName');
    const { next, objectType, object, objectName } = input as runtime.Members;
    runtime.putWord(at, 1000022000);
    if (objectType !== undefined) writers.putDebugReportObjectTypeEXT(at + 16, objectType, 'objectType');
    if (object !== undefined) runtime.putAnyHandle(at + 24, object, 'object');
    runtime.putString(at + 32, objectName, 'objectName');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DebugMarkerObjectNameInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDebugMarkerObjectTagInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next objectType object tagName tag');
    const { next, objectType, object, tagName, tag } = input as runtime.Members;
    runtime.putWord(at, 1000022001);
    if (objectType !== undefined) writers.putDebugReportObjectTypeEXT(at + 16, objectType, 'objectType');
    if (object !== undefined) runtime.putAnyHandle(at + 24, object, 'object');
    if (typeof tagName === 'number' && (tagName & 0x7fffffff) === tagName) runtime.stream.i32[(at >> 2) + 8] = tagName;
    else if (tagName !== undefined) runtime.putU64(at + 32, tagName, 'tagName');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DebugMarkerObjectTagInfoEXT');
    runtime.putWord(at + 40, runtime.putBytes(at + 48, tag, 'tag'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDebugMarkerMarkerInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next markerName color');
    const { next, markerName, color } = input as runtime.Members;
    runtime.putWord(at, 1000022002);
    runtime.putString(at + 16, markerName, 'markerName');
    if (color !== undefined) writers.putF32Times4(at + 24, color, 'color');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DebugMarkerMarkerInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMemoryMetalHandleInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleType handle');
    const { next, handleType, handle } = input as runtime.Members;
    runtime.putWord(at, 1000602000);
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
    if (handle !== undefined && handle !== null) runtime.putMemory(at + 24, handle, 'handle');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMemoryMetalHandleInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryGetMetalHandleInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memory handleType');
    const { next, memory, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000602002);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryGetMetalHandleInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDisplayPowerInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next powerState');
    const { next, powerState } = input as runtime.Members;
    runtime.putWord(at, 1000091000);
    if (powerState !== undefined) writers.putDisplayPowerStateEXT(at + 16, powerState, 'powerState');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DisplayPowerInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceEventInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceEvent');
    const { next, deviceEvent } = input as runtime.Members;
    runtime.putWord(at, 1000091001);
    if (deviceEvent !== undefined) writers.putDeviceEventTypeEXT(at + 16, deviceEvent, 'deviceEvent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceEventInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDisplayEventInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next displayEvent');
    const { next, displayEvent } = input as runtime.Members;
    runtime.putWord(at, 1000091002);
    if (displayEvent !== undefined) writers.putDisplayEventTypeEXT(at + 16, displayEvent, 'displayEvent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DisplayEventInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainCounterCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next surfaceCounters');
    const { next, surfaceCounters } = input as runtime.Members;
    runtime.putWord(at, 1000091003);
    if (surfaceCounters !== undefined) writers.putSurfaceCounterFlagsEXT(at + 16, surfaceCounters, 'surfaceCounters');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainCounterCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineDiscardRectangleStateCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags discardRectangleMode discardRectangleCount discardRectangles');
    const {
      next, flags, discardRectangleMode, discardRectangleCount, discardRectangles,
    } = input as runtime.Members;
    runtime.putWord(at, 1000099001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (discardRectangleMode !== undefined) writers.putDiscardRectangleModeEXT(at + 20, discardRectangleMode, 'discardRectangleMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineDiscardRectangleStateCreateInfoEXT');
    let discardRectangleCountTotal = discardRectangleCount === undefined ? -1 : runtime.givenCount(discardRectangleCount, 'discardRectangleCount');
    if (discardRectangles !== undefined && discardRectangles !== null) discardRectangleCountTotal = runtime.agreeIfAny(discardRectangleCountTotal, writers.putRect2DArray(at + 32, discardRectangles, 'discardRectangles'), 'discardRectangles', 'discardRectangleCount');
    if (discardRectangleCountTotal > 0) runtime.putWord(at + 24, discardRectangleCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putConditionalRenderingBeginInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next buffer offset flags');
    const { next, buffer, offset, flags } = input as runtime.Members;
    runtime.putWord(at, 1000081002);
    writers.putBuffer(at + 16, buffer, 'buffer');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 6] = offset;
    else if (offset !== undefined) runtime.putU64(at + 24, offset, 'offset');
    if (flags !== undefined) writers.putConditionalRenderingFlagsEXT(at + 32, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ConditionalRenderingBeginInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceBlendOperationAdvancedFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next advancedBlendCoherentOperations');
    const { next, advancedBlendCoherentOperations } = input as runtime.Members;
    runtime.putWord(at, 1000148000);
    if (advancedBlendCoherentOperations !== undefined) runtime.putBool(at + 16, advancedBlendCoherentOperations, 'advancedBlendCoherentOperations');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceBlendOperationAdvancedFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineColorBlendAdvancedStateCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next srcPremultiplied dstPremultiplied blendOverlap');
    const { next, srcPremultiplied, dstPremultiplied, blendOverlap } = input as runtime.Members;
    runtime.putWord(at, 1000148002);
    if (srcPremultiplied !== undefined) runtime.putBool(at + 16, srcPremultiplied, 'srcPremultiplied');
    if (dstPremultiplied !== undefined) runtime.putBool(at + 20, dstPremultiplied, 'dstPremultiplied');
    if (blendOverlap !== undefined) writers.putBlendOverlapEXT(at + 24, blendOverlap, 'blendOverlap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineColorBlendAdvancedStateCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDebugUtilsObjectNameInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next objectType objectHandle objectName');
    const { next, objectType, objectHandle, objectName } = input as runtime.Members;
    runtime.putWord(at, 1000128000);
    if (objectType !== undefined) writers.putObjectType(at + 16, objectType, 'objectType');
    if (objectHandle !== undefined) runtime.putAnyHandle(at + 24, objectHandle, 'objectHandle');
    if (objectName !== undefined && objectName !== null) runtime.putString(at + 32, objectName, 'objectName');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DebugUtilsObjectNameInfoEXT');
    runtime.checkObjectType(objectHandle, 'objectHandle', at + 16);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDebugUtilsObjectTagInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next objectType objectHandle tagName tag');
    const { next, objectType, objectHandle, tagName, tag } = input as runtime.Members;
    runtime.putWord(at, 1000128001);
    if (objectType !== undefined) writers.putObjectType(at + 16, objectType, 'objectType');
    if (objectHandle !== undefined) runtime.putAnyHandle(at + 24, objectHandle, 'objectHandle');
    if (typeof tagName === 'number' && (tagName & 0x7fffffff) === tagName) runtime.stream.i32[(at >> 2) + 8] = tagName;
    else if (tagName !== undefined) runtime.putU64(at + 32, tagName, 'tagName');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DebugUtilsObjectTagInfoEXT');
    runtime.putWord(at + 40, runtime.putBytes(at + 48, tag, 'tag'));
    runtime.checkObjectType(objectHandle, 'objectHandle', at + 16);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDebugUtilsLabelEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next labelName color');
    const { next, labelName, color } = input as runtime.Members;
    runtime.putWord(at, 1000128002);
    runtime.putString(at + 16, labelName, 'labelName');
    if (color !== undefined) writers.putF32Times4(at + 24, color, 'color');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DebugUtilsLabelEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDebugUtilsMessengerCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags messageSeverity messageType userCallback');
    const { next, flags, messageSeverity, messageType, userCallback } = input as runtime.Members;
    runtime.putWord(at, 1000128004);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (messageSeverity !== undefined) runtime.putFlags(at + 20, messageSeverity, 'messageSeverity', tables.DebugUtilsMessageSeverityFlagBitsEXT, false);
    if (messageType !== undefined) runtime.putFlags(at + 24, messageType, 'messageType', tables.DebugUtilsMessageTypeFlagBitsEXT, false);
    runtime.putCallback(at + 32, userCallback, 'userCallback', at + 40, readers.DebugUtilsMessengerCallbackEXT);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DebugUtilsMessengerCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDebugUtilsMessengerCallbackDataEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags messageIdName messageIdNumber message queueLabels cmdBufLabels objects');
    const {
      next, flags, messageIdName, messageIdNumber, message, queueLabels, cmdBufLabels, objects,
    } = input as runtime.Members;
    runtime.putWord(at, 1000128003);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (messageIdName !== undefined && messageIdName !== null) runtime.putString(at + 24, messageIdName, 'messageIdName');
    if (messageIdNumber !== undefined) runtime.putI32(at + 32, messageIdNumber, 'messageIdNumber');
    if (message !== undefined && message !== null) runtime.putString(at + 40, message, 'message');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DebugUtilsMessengerCallbackDataEXT');
    if (queueLabels !== undefined && queueLabels !== null) runtime.putWord(at + 48, writers.putDebugUtilsLabelEXTArray(at + 56, queueLabels, 'queueLabels'));
    if (cmdBufLabels !== undefined && cmdBufLabels !== null) runtime.putWord(at + 64, writers.putDebugUtilsLabelEXTArray(at + 72, cmdBufLabels, 'cmdBufLabels'));
    if (objects !== undefined && objects !== null) runtime.putWord(at + 80, writers.putDebugUtilsObjectNameInfoEXTArray(at + 88, objects, 'objects'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDeviceMemoryReportFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceMemoryReport');
    const { next, deviceMemoryReport } = input as runtime.Members;
    runtime.putWord(at, 1000284000);
    if (deviceMemoryReport !== undefined) runtime.putBool(at + 16, deviceMemoryReport, 'deviceMemoryReport');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDeviceMemoryReportFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceDeviceMemoryReportCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags userCallback');
    const { next, flags, userCallback } = input as runtime.Members;
    runtime.putWord(at, 1000284001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putCallback(at + 24, userCallback, 'userCallback', at + 32, readers.DeviceMemoryReportCallbackEXT);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceDeviceMemoryReportCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMemoryHostPointerInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleType hostPointer');
    const { next, handleType, hostPointer } = input as runtime.Members;
    runtime.putWord(at, 1000178000);
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
    runtime.putMemory(at + 24, hostPointer, 'hostPointer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMemoryHostPointerInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRasterizationConservativeStateCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags conservativeRasterizationMode extraPrimitiveOverestimationSize');
    const {
      next, flags, conservativeRasterizationMode, extraPrimitiveOverestimationSize,
    } = input as runtime.Members;
    runtime.putWord(at, 1000101001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (conservativeRasterizationMode !== undefined) writers.putConservativeRasterizationModeEXT(at + 20, conservativeRasterizationMode, 'conservativeRasterizationMode');
    if (extraPrimitiveOverestimationSize !== undefined) runtime.putF32(at + 24, extraPrimitiveOverestimationSize, 'extraPrimitiveOverestimationSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRasterizationConservativeStateCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferInheritanceConditionalRenderingInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next conditionalRenderingEnable');
    const { next, conditionalRenderingEnable } = input as runtime.Members;
    runtime.putWord(at, 1000081000);
    if (conditionalRenderingEnable !== undefined) runtime.putBool(at + 16, conditionalRenderingEnable, 'conditionalRenderingEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferInheritanceConditionalRenderingInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceConditionalRenderingFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next conditionalRendering inheritedConditionalRendering');
    const { next, conditionalRendering, inheritedConditionalRendering } = input as runtime.Members;
    runtime.putWord(at, 1000081001);
    if (conditionalRendering !== undefined) runtime.putBool(at + 16, conditionalRendering, 'conditionalRendering');
    if (inheritedConditionalRendering !== undefined) runtime.putBool(at + 20, inheritedConditionalRendering, 'inheritedConditionalRendering');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceConditionalRenderingFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageViewASTCDecodeModeEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next decodeMode');
    const { next, decodeMode } = input as runtime.Members;
    runtime.putWord(at, 1000067000);
    if (decodeMode !== undefined) writers.putFormat(at + 16, decodeMode, 'decodeMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewASTCDecodeModeEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceASTCDecodeFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next decodeModeSharedExponent');
    const { next, decodeModeSharedExponent } = input as runtime.Members;
    runtime.putWord(at, 1000067001);
    if (decodeModeSharedExponent !== undefined) runtime.putBool(at + 16, decodeModeSharedExponent, 'decodeModeSharedExponent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceASTCDecodeFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFragmentDensityMapFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fragmentDensityMap fragmentDensityMapDynamic fragmentDensityMapNonSubsampledImages');
    const {
      next, fragmentDensityMap, fragmentDensityMapDynamic, fragmentDensityMapNonSubsampledImages,
    } = input as runtime.Members;
    runtime.putWord(at, 1000218000);
    if (fragmentDensityMap !== undefined) runtime.putBool(at + 16, fragmentDensityMap, 'fragmentDensityMap');
    if (fragmentDensityMapDynamic !== undefined) runtime.putBool(at + 20, fragmentDensityMapDynamic, 'fragmentDensityMapDynamic');
    if (fragmentDensityMapNonSubsampledImages !== undefined) runtime.putBool(at + 24, fragmentDensityMapNonSubsampledImages, 'fragmentDensityMapNonSubsampledImages');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFragmentDensityMapFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFragmentDensityMap2FeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fragmentDensityMapDeferred');
    const { next, fragmentDensityMapDeferred } = input as runtime.Members;
    runtime.putWord(at, 1000332000);
    if (fragmentDensityMapDeferred !== undefined) runtime.putBool(at + 16, fragmentDensityMapDeferred, 'fragmentDensityMapDeferred');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFragmentDensityMap2FeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fragmentDensityMapOffset');
    const { next, fragmentDensityMapOffset } = input as runtime.Members;
    runtime.putWord(at, 1000425000);
    if (fragmentDensityMapOffset !== undefined) runtime.putBool(at + 16, fragmentDensityMapOffset, 'fragmentDensityMapOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassFragmentDensityMapCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fragmentDensityMapAttachment');
    const { next, fragmentDensityMapAttachment } = input as runtime.Members;
    runtime.putWord(at, 1000218002);
    if (fragmentDensityMapAttachment !== undefined) writers.putAttachmentReference(at + 16, fragmentDensityMapAttachment, 'fragmentDensityMapAttachment');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassFragmentDensityMapCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassFragmentDensityMapOffsetEndInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fragmentDensityOffsets');
    const { next, fragmentDensityOffsets } = input as runtime.Members;
    runtime.putWord(at, 1000425002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassFragmentDensityMapOffsetEndInfoEXT');
    if (fragmentDensityOffsets !== undefined && fragmentDensityOffsets !== null) runtime.putWord(at + 16, writers.putOffset2DArray(at + 24, fragmentDensityOffsets, 'fragmentDensityOffsets'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDepthClipEnableFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next depthClipEnable');
    const { next, depthClipEnable } = input as runtime.Members;
    runtime.putWord(at, 1000102000);
    if (depthClipEnable !== undefined) runtime.putBool(at + 16, depthClipEnable, 'depthClipEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDepthClipEnableFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRasterizationDepthClipStateCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags depthClipEnable');
    const { next, flags, depthClipEnable } = input as runtime.Members;
    runtime.putWord(at, 1000102001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (depthClipEnable !== undefined) runtime.putBool(at + 20, depthClipEnable, 'depthClipEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRasterizationDepthClipStateCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceBufferDeviceAddressFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next bufferDeviceAddress bufferDeviceAddressCaptureReplay bufferDeviceAddressMultiDevice');
    const {
      next, bufferDeviceAddress, bufferDeviceAddressCaptureReplay, bufferDeviceAddressMultiDevice,
    } = input as runtime.Members;
    runtime.putWord(at, 1000244000);
    if (bufferDeviceAddress !== undefined) runtime.putBool(at + 16, bufferDeviceAddress, 'bufferDeviceAddress');
    if (bufferDeviceAddressCaptureReplay !== undefined) runtime.putBool(at + 20, bufferDeviceAddressCaptureReplay, 'bufferDeviceAddressCaptureReplay');
    if (bufferDeviceAddressMultiDevice !== undefined) runtime.putBool(at + 24, bufferDeviceAddressMultiDevice, 'bufferDeviceAddressMultiDevice');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceBufferDeviceAddressFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferDeviceAddressCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceAddress');
    const { next, deviceAddress } = input as runtime.Members;
    runtime.putWord(at, 1000244002);
    if (deviceAddress !== undefined) runtime.putU64(at + 16, deviceAddress, 'deviceAddress');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferDeviceAddressCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageViewImageFormatInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageViewType');
    const { next, imageViewType } = input as runtime.Members;
    runtime.putWord(at, 1000170000);
    if (imageViewType !== undefined) writers.putImageViewType(at + 16, imageViewType, 'imageViewType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageViewImageFormatInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSurfaceFullScreenExclusiveInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fullScreenExclusive');
    const { next, fullScreenExclusive } = input as runtime.Members;
    runtime.putWord(at, 1000255000);
    if (fullScreenExclusive !== undefined) runtime.putEnum(at + 16, fullScreenExclusive, 'fullScreenExclusive', tables.FullScreenExclusiveEXT);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SurfaceFullScreenExclusiveInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSurfaceFullScreenExclusiveWin32InfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next hmonitor');
    const { next, hmonitor } = input as runtime.Members;
    runtime.putWord(at, 1000255001);
    if (hmonitor !== undefined) runtime.putU64(at + 16, hmonitor, 'hmonitor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SurfaceFullScreenExclusiveWin32InfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFragmentShaderInterlockFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next fragmentShaderSampleInterlock fragmentShaderPixelInterlock fragmentShaderShadingRateInterlock');
    const {
      next, fragmentShaderSampleInterlock, fragmentShaderPixelInterlock, fragmentShaderShadingRateInterlock,
    } = input as runtime.Members;
    runtime.putWord(at, 1000251000);
    if (fragmentShaderSampleInterlock !== undefined) runtime.putBool(at + 16, fragmentShaderSampleInterlock, 'fragmentShaderSampleInterlock');
    if (fragmentShaderPixelInterlock !== undefined) runtime.putBool(at + 20, fragmentShaderPixelInterlock, 'fragmentShaderPixelInterlock');
    if (fragmentShaderShadingRateInterlock !== undefined) runtime.putBool(at + 24, fragmentShaderShadingRateInterlock, 'fragmentShaderShadingRateInterlock');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFragmentShaderInterlockFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerCustomBorderColorCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next customBorderColor format');
    const { next, customBorderColor, format } = input as runtime.Members;
    runtime.putWord(at, 1000287000);
    if (customBorderColor !== undefined) writers.putClearColorValue(at + 16, customBorderColor, 'customBorderColor');
    if (format !== undefined) writers.putFormat(at + 32, format, 'format');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerCustomBorderColorCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCustomBorderColorFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next customBorderColors customBorderColorWithoutFormat');
    const { next, customBorderColors, customBorderColorWithoutFormat } = input as runtime.Members;
    runtime.putWord(at, 1000287002);
    if (customBorderColors !== undefined) runtime.putBool(at + 16, customBorderColors, 'customBorderColors');
    if (customBorderColorWithoutFormat !== undefined) runtime.putBool(at + 20, customBorderColorWithoutFormat, 'customBorderColorWithoutFormat');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCustomBorderColorFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerBorderColorComponentMappingCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next components srgb');
    const { next, components, srgb } = input as runtime.Members;
    runtime.putWord(at, 1000411001);
    if (components !== undefined) writers.putComponentMapping(at + 16, components, 'components');
    if (srgb !== undefined) runtime.putBool(at + 32, srgb, 'srgb');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerBorderColorComponentMappingCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceBorderColorSwizzleFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next borderColorSwizzle borderColorSwizzleFromImage');
    const { next, borderColorSwizzle, borderColorSwizzleFromImage } = input as runtime.Members;
    runtime.putWord(at, 1000411000);
    if (borderColorSwizzle !== undefined) runtime.putBool(at + 16, borderColorSwizzle, 'borderColorSwizzle');
    if (borderColorSwizzleFromImage !== undefined) runtime.putBool(at + 20, borderColorSwizzleFromImage, 'borderColorSwizzleFromImage');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceBorderColorSwizzleFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExtendedDynamicStateFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next extendedDynamicState');
    const { next, extendedDynamicState } = input as runtime.Members;
    runtime.putWord(at, 1000267000);
    if (extendedDynamicState !== undefined) runtime.putBool(at + 16, extendedDynamicState, 'extendedDynamicState');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExtendedDynamicStateFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExtendedDynamicState2FeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next extendedDynamicState2 extendedDynamicState2LogicOp extendedDynamicState2PatchControlPoints');
    const {
      next, extendedDynamicState2, extendedDynamicState2LogicOp, extendedDynamicState2PatchControlPoints,
    } = input as runtime.Members;
    runtime.putWord(at, 1000377000);
    if (extendedDynamicState2 !== undefined) runtime.putBool(at + 16, extendedDynamicState2, 'extendedDynamicState2');
    if (extendedDynamicState2LogicOp !== undefined) runtime.putBool(at + 20, extendedDynamicState2LogicOp, 'extendedDynamicState2LogicOp');
    if (extendedDynamicState2PatchControlPoints !== undefined) runtime.putBool(at + 24, extendedDynamicState2PatchControlPoints, 'extendedDynamicState2PatchControlPoints');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExtendedDynamicState2FeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExtendedDynamicState3FeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next extendedDynamicState3TessellationDomainOrigin extendedDynamicState3DepthClampEnable extendedDynamicState3PolygonMode extendedDynamicState3RasterizationSamples extendedDynamicState3SampleMask extendedDynamicState3AlphaToCoverageEnable extendedDynamicState3AlphaToOneEnable extendedDynamicState3LogicOpEnable extendedDynamicState3ColorBlendEnable extendedDynamicState3ColorBlendEquation extendedDynamicState3ColorWriteMask extendedDynamicState3RasterizationStream extendedDynamicState3ConservativeRasterizationMode extendedDynamicState3ExtraPrimitiveOverestimationSize extendedDynamicState3DepthClipEnable extendedDynamicState3SampleLocationsEnable extendedDynamicState3ColorBlendAdvanced extendedDynamicState3ProvokingVertexMode extendedDynamicState3LineRasterizationMode extendedDynamicState3LineStippleEnable extendedDynamicState3DepthClipNegativeOneToOne extendedDynamicState3ViewportWScalingEnable extendedDynamicState3ViewportSwizzle extendedDynamicState3CoverageToColorEnable extendedDynamicState3CoverageToColorLocation extendedDynamicState3CoverageModulationMode extendedDynamicState3CoverageModulationTableEnable extendedDynamicState3CoverageModulationTable extendedDynamicState3CoverageReductionMode extendedDynamicState3RepresentativeFragmentTestEnable extendedDynamicState3ShadingRateImageEnable');
    const {
      next, extendedDynamicState3TessellationDomainOrigin, extendedDynamicState3DepthClampEnable,
      extendedDynamicState3PolygonMode, extendedDynamicState3RasterizationSamples,
      extendedDynamicState3SampleMask, extendedDynamicState3AlphaToCoverageEnable,
      extendedDynamicState3AlphaToOneEnable, extendedDynamicState3LogicOpEnable,
      extendedDynamicState3ColorBlendEnable, extendedDynamicState3ColorBlendEquation,
      extendedDynamicState3ColorWriteMask, extendedDynamicState3RasterizationStream,
      extendedDynamicState3ConservativeRasterizationMode,
      extendedDynamicState3ExtraPrimitiveOverestimationSize, extendedDynamicState3DepthClipEnable,
      extendedDynamicState3SampleLocationsEnable, extendedDynamicState3ColorBlendAdvanced,
      extendedDynamicState3ProvokingVertexMode, extendedDynamicState3LineRasterizationMode,
      extendedDynamicState3LineStippleEnable, extendedDynamicState3DepthClipNegativeOneToOne,
      extendedDynamicState3ViewportWScalingEnable, extendedDynamicState3ViewportSwizzle,
      extendedDynamicState3CoverageToColorEnable, extendedDynamicState3CoverageToColorLocation,
      extendedDynamicState3CoverageModulationMode, extendedDynamicState3CoverageModulationTableEnable,
      extendedDynamicState3CoverageModulationTable, extendedDynamicState3CoverageReductionMode,
      extendedDynamicState3RepresentativeFragmentTestEnable, extendedDynamicState3ShadingRateImageEnable,
    } = input as runtime.Members;
    runtime.putWord(at, 1000455000);
    if (extendedDynamicState3TessellationDomainOrigin !== undefined) runtime.putBool(at + 16, extendedDynamicState3TessellationDomainOrigin, 'extendedDynamicState3TessellationDomainOrigin');
    if (extendedDynamicState3DepthClampEnable !== undefined) runtime.putBool(at + 20, extendedDynamicState3DepthClampEnable, 'extendedDynamicState3DepthClampEnable');
    if (extendedDynamicState3PolygonMode !== undefined) runtime.putBool(at + 24, extendedDynamicState3PolygonMode, 'extendedDynamicState3PolygonMode');
    if (extendedDynamicState3RasterizationSamples !== undefined) runtime.putBool(at + 28, extendedDynamicState3RasterizationSamples, 'extendedDynamicState3RasterizationSamples');
    if (extendedDynamicState3SampleMask !== undefined) runtime.putBool(at + 32, extendedDynamicState3SampleMask, 'extendedDynamicState3SampleMask');
    if (extendedDynamicState3AlphaToCoverageEnable !== undefined) runtime.putBool(at + 36, extendedDynamicState3AlphaToCoverageEnable, 'extendedDynamicState3AlphaToCoverageEnable');
    if (extendedDynamicState3AlphaToOneEnable !== undefined) runtime.putBool(at + 40, extendedDynamicState3AlphaToOneEnable, 'extendedDynamicState3AlphaToOneEnable');
    if (extendedDynamicState3LogicOpEnable !== undefined) runtime.putBool(at + 44, extendedDynamicState3LogicOpEnable, 'extendedDynamicState3LogicOpEnable');
    if (extendedDynamicState3ColorBlendEnable !== undefined) runtime.putBool(at + 48, extendedDynamicState3ColorBlendEnable, 'extendedDynamicState3ColorBlendEnable');
    if (extendedDynamicState3ColorBlendEquation !== undefined) runtime.putBool(at + 52, extendedDynamicState3ColorBlendEquation, 'extendedDynamicState3ColorBlendEquation');
    if (extendedDynamicState3ColorWriteMask !== undefined) runtime.putBool(at + 56, extendedDynamicState3ColorWriteMask, 'extendedDynamicState3ColorWriteMask');
    if (extendedDynamicState3RasterizationStream !== undefined) runtime.putBool(at + 60, extendedDynamicState3RasterizationStream, 'extendedDynamicState3RasterizationStream');
    if (extendedDynamicState3ConservativeRasterizationMode !== undefined) runtime.putBool(at + 64, extendedDynamicState3ConservativeRasterizationMode, 'extendedDynamicState3ConservativeRasterizationMode');
    if (extendedDynamicState3ExtraPrimitiveOverestimationSize !== undefined) runtime.putBool(at + 68, extendedDynamicState3ExtraPrimitiveOverestimationSize, 'extendedDynamicState3ExtraPrimitiveOverestimationSize');
    if (extendedDynamicState3DepthClipEnable !== undefined) runtime.putBool(at + 72, extendedDynamicState3DepthClipEnable, 'extendedDynamicState3DepthClipEnable');
    if (extendedDynamicState3SampleLocationsEnable !== undefined) runtime.putBool(at + 76, extendedDynamicState3SampleLocationsEnable, 'extendedDynamicState3SampleLocationsEnable');
    if (extendedDynamicState3ColorBlendAdvanced !== undefined) runtime.putBool(at + 80, extendedDynamicState3ColorBlendAdvanced, 'extendedDynamicState3ColorBlendAdvanced');
    if (extendedDynamicState3ProvokingVertexMode !== undefined) runtime.putBool(at + 84, extendedDynamicState3ProvokingVertexMode, 'extendedDynamicState3ProvokingVertexMode');
    if (extendedDynamicState3LineRasterizationMode !== undefined) runtime.putBool(at + 88, extendedDynamicState3LineRasterizationMode, 'extendedDynamicState3LineRasterizationMode');
    if (extendedDynamicState3LineStippleEnable !== undefined) runtime.putBool(at + 92, extendedDynamicState3LineStippleEnable, 'extendedDynamicState3LineStippleEnable');
    if (extendedDynamicState3DepthClipNegativeOneToOne !== undefined) runtime.putBool(at + 96, extendedDynamicState3DepthClipNegativeOneToOne, 'extendedDynamicState3DepthClipNegativeOneToOne');
    if (extendedDynamicState3ViewportWScalingEnable !== undefined) runtime.putBool(at + 100, extendedDynamicState3ViewportWScalingEnable, 'extendedDynamicState3ViewportWScalingEnable');
    if (extendedDynamicState3ViewportSwizzle !== undefined) runtime.putBool(at + 104, extendedDynamicState3ViewportSwizzle, 'extendedDynamicState3ViewportSwizzle');
    if (extendedDynamicState3CoverageToColorEnable !== undefined) runtime.putBool(at + 108, extendedDynamicState3CoverageToColorEnable, 'extendedDynamicState3CoverageToColorEnable');
    if (extendedDynamicState3CoverageToColorLocation !== undefined) runtime.putBool(at + 112, extendedDynamicState3CoverageToColorLocation, 'extendedDynamicState3CoverageToColorLocation');
    if (extendedDynamicState3CoverageModulationMode !== undefined) runtime.putBool(at + 116, extendedDynamicState3CoverageModulationMode, 'extendedDynamicState3CoverageModulationMode');
    if (extendedDynamicState3CoverageModulationTableEnable !== undefined) runtime.putBool(at + 120, extendedDynamicState3CoverageModulationTableEnable, 'extendedDynamicState3CoverageModulationTableEnable');
    if (extendedDynamicState3CoverageModulationTable !== undefined) runtime.putBool(at + 124, extendedDynamicState3CoverageModulationTable, 'extendedDynamicState3CoverageModulationTable');
    if (extendedDynamicState3CoverageReductionMode !== undefined) runtime.putBool(at + 128, extendedDynamicState3CoverageReductionMode, 'extendedDynamicState3CoverageReductionMode');
    if (extendedDynamicState3RepresentativeFragmentTestEnable !== undefined) runtime.putBool(at + 132, extendedDynamicState3RepresentativeFragmentTestEnable, 'extendedDynamicState3RepresentativeFragmentTestEnable');
    if (extendedDynamicState3ShadingRateImageEnable !== undefined) runtime.putBool(at + 136, extendedDynamicState3ShadingRateImageEnable, 'extendedDynamicState3ShadingRateImageEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExtendedDynamicState3FeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putColorBlendEquationEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'srcColorBlendFactor dstColorBlendFactor colorBlendOp srcAlphaBlendFactor dstAlphaBlendFactor alphaBlendOp');
    const {
      srcColorBlendFactor, dstColorBlendFactor, colorBlendOp, srcAlphaBlendFactor, dstAlphaBlendFactor,
      alphaBlendOp,
    } = input as runtime.Members;
    if (srcColorBlendFactor !== undefined) writers.putBlendFactor(at, srcColorBlendFactor, 'srcColorBlendFactor');
    if (dstColorBlendFactor !== undefined) writers.putBlendFactor(at + 4, dstColorBlendFactor, 'dstColorBlendFactor');
    if (colorBlendOp !== undefined) writers.putBlendOp(at + 8, colorBlendOp, 'colorBlendOp');
    if (srcAlphaBlendFactor !== undefined) writers.putBlendFactor(at + 12, srcAlphaBlendFactor, 'srcAlphaBlendFactor');
    if (dstAlphaBlendFactor !== undefined) writers.putBlendFactor(at + 16, dstAlphaBlendFactor, 'dstAlphaBlendFactor');
    if (alphaBlendOp !== undefined) writers.putBlendOp(at + 20, alphaBlendOp, 'alphaBlendOp');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putColorBlendAdvancedEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'advancedBlendOp srcPremultiplied dstPremultiplied blendOverlap clampResults');
    const {
      advancedBlendOp, srcPremultiplied, dstPremultiplied, blendOverlap, clampResults,
    } = input as runtime.Members;
    if (advancedBlendOp !== undefined) writers.putBlendOp(at, advancedBlendOp, 'advancedBlendOp');
    if (srcPremultiplied !== undefined) runtime.putBool(at + 4, srcPremultiplied, 'srcPremultiplied');
    if (dstPremultiplied !== undefined) runtime.putBool(at + 8, dstPremultiplied, 'dstPremultiplied');
    if (blendOverlap !== undefined) writers.putBlendOverlapEXT(at + 12, blendOverlap, 'blendOverlap');
    if (clampResults !== undefined) runtime.putBool(at + 16, clampResults, 'clampResults');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevice4444FormatsFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next formatA4R4G4B4 formatA4B4G4R4');
    const { next, formatA4R4G4B4, formatA4B4G4R4 } = input as runtime.Members;
    runtime.putWord(at, 1000340000);
    if (formatA4R4G4B4 !== undefined) runtime.putBool(at + 16, formatA4R4G4B4, 'formatA4R4G4B4');
    if (formatA4B4G4R4 !== undefined) runtime.putBool(at + 20, formatA4B4G4R4, 'formatA4B4G4R4');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevice4444FormatsFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next attachmentFeedbackLoopDynamicState');
    const { next, attachmentFeedbackLoopDynamicState } = input as runtime.Members;
    runtime.putWord(at, 1000524000);
    if (attachmentFeedbackLoopDynamicState !== undefined) runtime.putBool(at + 16, attachmentFeedbackLoopDynamicState, 'attachmentFeedbackLoopDynamicState');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDepthClipControlFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next depthClipControl');
    const { next, depthClipControl } = input as runtime.Members;
    runtime.putWord(at, 1000355000);
    if (depthClipControl !== undefined) runtime.putBool(at + 16, depthClipControl, 'depthClipControl');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDepthClipControlFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBeginCustomResolveInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next');
    const { next } = input as runtime.Members;
    runtime.putWord(at, 1000628001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BeginCustomResolveInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCustomResolveFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next customResolve');
    const { next, customResolve } = input as runtime.Members;
    runtime.putWord(at, 1000628000);
    if (customResolve !== undefined) runtime.putBool(at + 16, customResolve, 'customResolve');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCustomResolveFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCustomResolveCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next customResolve colorAttachmentFormats depthAttachmentFormat stencilAttachmentFormat');
    const {
      next, customResolve, colorAttachmentFormats, depthAttachmentFormat, stencilAttachmentFormat,
    } = input as runtime.Members;
    runtime.putWord(at, 1000628002);
    if (customResolve !== undefined) runtime.putBool(at + 16, customResolve, 'customResolve');
    if (depthAttachmentFormat !== undefined) writers.putFormat(at + 32, depthAttachmentFormat, 'depthAttachmentFormat');
    if (stencilAttachmentFormat !== undefined) writers.putFormat(at + 36, stencilAttachmentFormat, 'stencilAttachmentFormat');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CustomResolveCreateInfoEXT');
    if (colorAttachmentFormats !== undefined && colorAttachmentFormats !== null) runtime.putWord(at + 20, writers.putFormatArray(at + 24, colorAttachmentFormats, 'colorAttachmentFormats'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceGeneratedCommands dynamicGeneratedPipelineLayout');
    const { next, deviceGeneratedCommands, dynamicGeneratedPipelineLayout } = input as runtime.Members;
    runtime.putWord(at, 1000572000);
    if (deviceGeneratedCommands !== undefined) runtime.putBool(at + 16, deviceGeneratedCommands, 'deviceGeneratedCommands');
    if (dynamicGeneratedPipelineLayout !== undefined) runtime.putBool(at + 20, dynamicGeneratedPipelineLayout, 'dynamicGeneratedPipelineLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeneratedCommandsPipelineInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipeline');
    const { next, pipeline } = input as runtime.Members;
    runtime.putWord(at, 1000572013);
    writers.putPipeline(at + 16, pipeline, 'pipeline');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeneratedCommandsPipelineInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeneratedCommandsShaderInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaders');
    const { next, shaders } = input as runtime.Members;
    runtime.putWord(at, 1000572014);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeneratedCommandsShaderInfoEXT');
    runtime.putWord(at + 16, writers.putShaderEXTArray(at + 24, shaders, 'shaders'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeneratedCommandsMemoryRequirementsInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next indirectExecutionSet indirectCommandsLayout maxSequenceCount maxDrawCount');
    const {
      next, indirectExecutionSet, indirectCommandsLayout, maxSequenceCount, maxDrawCount,
    } = input as runtime.Members;
    runtime.putWord(at, 1000572002);
    if (indirectExecutionSet !== undefined && indirectExecutionSet !== null) writers.putIndirectExecutionSetEXT(at + 16, indirectExecutionSet, 'indirectExecutionSet');
    writers.putIndirectCommandsLayoutEXT(at + 24, indirectCommandsLayout, 'indirectCommandsLayout');
    if (typeof maxSequenceCount === 'number' && (maxSequenceCount & 0x7fffffff) === maxSequenceCount) runtime.stream.i32[(at >> 2) + 8] = maxSequenceCount;
    else if (maxSequenceCount !== undefined) runtime.putU32(at + 32, maxSequenceCount, 'maxSequenceCount');
    if (typeof maxDrawCount === 'number' && (maxDrawCount & 0x7fffffff) === maxDrawCount) runtime.stream.i32[(at >> 2) + 9] = maxDrawCount;
    else if (maxDrawCount !== undefined) runtime.putU32(at + 36, maxDrawCount, 'maxDrawCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeneratedCommandsMemoryRequirementsInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectExecutionSetPipelineInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next initialPipeline maxPipelineCount');
    const { next, initialPipeline, maxPipelineCount } = input as runtime.Members;
    runtime.putWord(at, 1000572010);
    writers.putPipeline(at + 16, initialPipeline, 'initialPipeline');
    if (typeof maxPipelineCount === 'number' && (maxPipelineCount & 0x7fffffff) === maxPipelineCount) runtime.stream.i32[(at >> 2) + 6] = maxPipelineCount;
    else if (maxPipelineCount !== undefined) runtime.putU32(at + 24, maxPipelineCount, 'maxPipelineCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IndirectExecutionSetPipelineInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectExecutionSetShaderLayoutInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next setLayouts');
    const { next, setLayouts } = input as runtime.Members;
    runtime.putWord(at, 1000572012);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IndirectExecutionSetShaderLayoutInfoEXT');
    if (setLayouts !== undefined && setLayouts !== null) runtime.putWord(at + 16, writers.putDescriptorSetLayoutOrNullArray(at + 24, setLayouts, 'setLayouts'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectExecutionSetShaderInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next initialShaders setLayoutInfos maxShaderCount pushConstantRanges');
    const {
      next, initialShaders, setLayoutInfos, maxShaderCount, pushConstantRanges,
    } = input as runtime.Members;
    runtime.putWord(at, 1000572011);
    if (typeof maxShaderCount === 'number' && (maxShaderCount & 0x7fffffff) === maxShaderCount) runtime.stream.i32[(at >> 2) + 10] = maxShaderCount;
    else if (maxShaderCount !== undefined) runtime.putU32(at + 40, maxShaderCount, 'maxShaderCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IndirectExecutionSetShaderInfoEXT');
    let shaderCountTotal = writers.putShaderEXTArray(at + 24, initialShaders, 'initialShaders');
    if (setLayoutInfos !== undefined && setLayoutInfos !== null) shaderCountTotal = runtime.agreeIfAny(shaderCountTotal, writers.putIndirectExecutionSetShaderLayoutInfoEXTArray(at + 32, setLayoutInfos, 'setLayoutInfos'), 'setLayoutInfos', 'shaderCount');
    if (shaderCountTotal > 0) runtime.putWord(at + 16, shaderCountTotal);
    if (pushConstantRanges !== undefined && pushConstantRanges !== null) runtime.putWord(at + 44, writers.putPushConstantRangeArray(at + 48, pushConstantRanges, 'pushConstantRanges'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectExecutionSetInfoEXT(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'pipelineInfo shaderInfo');
    const { pipelineInfo, shaderInfo } = input as runtime.Members;
    const arm = runtime.oneArm('pipelineInfo shaderInfo', pipelineInfo, shaderInfo);
    if (pipelineInfo !== undefined) {
      writers.putIndirectExecutionSetPipelineInfoEXT(runtime.allocate(at, 32), pipelineInfo, 'pipelineInfo');
    }
    if (shaderInfo !== undefined) {
      writers.putIndirectExecutionSetShaderInfoEXT(runtime.allocate(at, 56), shaderInfo, 'shaderInfo');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectExecutionSetCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type info');
    const { next, type, info } = input as runtime.Members;
    runtime.putWord(at, 1000572003);
    if (type !== undefined) writers.putIndirectExecutionSetInfoTypeEXT(at + 16, type, 'type');
    if (info !== undefined) {
      const arm = writers.putIndirectExecutionSetInfoEXT(at + 24, info, 'info');
      const selected = ({ 0: 0, 1: 1 } as Record<number, number>)[runtime.stream.memory.i32(at + 16)];
      runtime.checkArm(arm, selected, 'pipelineInfo shaderInfo', 'info', 'type');
    }
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IndirectExecutionSetCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGeneratedCommandsInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderStages indirectExecutionSet indirectCommandsLayout indirectAddress indirectAddressSize preprocessAddress preprocessSize maxSequenceCount sequenceCountAddress maxDrawCount');
    const {
      next, shaderStages, indirectExecutionSet, indirectCommandsLayout, indirectAddress,
      indirectAddressSize, preprocessAddress, preprocessSize, maxSequenceCount, sequenceCountAddress,
      maxDrawCount,
    } = input as runtime.Members;
    runtime.putWord(at, 1000572004);
    if (shaderStages !== undefined) writers.putShaderStageFlags(at + 16, shaderStages, 'shaderStages');
    if (indirectExecutionSet !== undefined && indirectExecutionSet !== null) writers.putIndirectExecutionSetEXT(at + 24, indirectExecutionSet, 'indirectExecutionSet');
    writers.putIndirectCommandsLayoutEXT(at + 32, indirectCommandsLayout, 'indirectCommandsLayout');
    if (typeof indirectAddress === 'number' && (indirectAddress & 0x7fffffff) === indirectAddress) runtime.stream.i32[(at >> 2) + 10] = indirectAddress;
    else if (indirectAddress !== undefined) runtime.putU64(at + 40, indirectAddress, 'indirectAddress');
    if (typeof indirectAddressSize === 'number' && (indirectAddressSize & 0x7fffffff) === indirectAddressSize) runtime.stream.i32[(at >> 2) + 12] = indirectAddressSize;
    else if (indirectAddressSize !== undefined) runtime.putU64(at + 48, indirectAddressSize, 'indirectAddressSize');
    if (typeof preprocessAddress === 'number' && (preprocessAddress & 0x7fffffff) === preprocessAddress) runtime.stream.i32[(at >> 2) + 14] = preprocessAddress;
    else if (preprocessAddress !== undefined) runtime.putU64(at + 56, preprocessAddress, 'preprocessAddress');
    if (typeof preprocessSize === 'number' && (preprocessSize & 0x7fffffff) === preprocessSize) runtime.stream.i32[(at >> 2) + 16] = preprocessSize;
    else if (preprocessSize !== undefined) runtime.putU64(at + 64, preprocessSize, 'preprocessSize');
    if (typeof maxSequenceCount === 'number' && (maxSequenceCount & 0x7fffffff) === maxSequenceCount) runtime.stream.i32[(at >> 2) + 18] = maxSequenceCount;
    else if (maxSequenceCount !== undefined) runtime.putU32(at + 72, maxSequenceCount, 'maxSequenceCount');
    if (typeof sequenceCountAddress === 'number' && (sequenceCountAddress & 0x7fffffff) === sequenceCountAddress) runtime.stream.i32[(at >> 2) + 20] = sequenceCountAddress;
    else if (sequenceCountAddress !== undefined) runtime.putU64(at + 80, sequenceCountAddress, 'sequenceCountAddress');
    if (typeof maxDrawCount === 'number' && (maxDrawCount & 0x7fffffff) === maxDrawCount) runtime.stream.i32[(at >> 2) + 22] = maxDrawCount;
    else if (maxDrawCount !== undefined) runtime.putU32(at + 88, maxDrawCount, 'maxDrawCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GeneratedCommandsInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWriteIndirectExecutionSetPipelineEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next index pipeline');
    const { next, index, pipeline } = input as runtime.Members;
    runtime.putWord(at, 1000572008);
    if (typeof index === 'number' && (index & 0x7fffffff) === index) runtime.stream.i32[(at >> 2) + 4] = index;
    else if (index !== undefined) runtime.putU32(at + 16, index, 'index');
    writers.putPipeline(at + 24, pipeline, 'pipeline');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'WriteIndirectExecutionSetPipelineEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putWriteIndirectExecutionSetShaderEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next index shader');
    const { next, index, shader } = input as runtime.Members;
    runtime.putWord(at, 1000572009);
    if (typeof index === 'number' && (index & 0x7fffffff) === index) runtime.stream.i32[(at >> 2) + 4] = index;
    else if (index !== undefined) runtime.putU32(at + 16, index, 'index');
    writers.putShaderEXT(at + 24, shader, 'shader');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'WriteIndirectExecutionSetShaderEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsLayoutCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags shaderStages indirectStride pipelineLayout tokens');
    const { next, flags, shaderStages, indirectStride, pipelineLayout, tokens } = input as runtime.Members;
    runtime.putWord(at, 1000572006);
    if (flags !== undefined) writers.putIndirectCommandsLayoutUsageFlagsEXT(at + 16, flags, 'flags');
    if (shaderStages !== undefined) writers.putShaderStageFlags(at + 20, shaderStages, 'shaderStages');
    if (typeof indirectStride === 'number' && (indirectStride & 0x7fffffff) === indirectStride) runtime.stream.i32[(at >> 2) + 6] = indirectStride;
    else if (indirectStride !== undefined) runtime.putU32(at + 24, indirectStride, 'indirectStride');
    if (pipelineLayout !== undefined && pipelineLayout !== null) writers.putPipelineLayout(at + 32, pipelineLayout, 'pipelineLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IndirectCommandsLayoutCreateInfoEXT');
    runtime.putWord(at + 40, writers.putIndirectCommandsLayoutTokenEXTArray(at + 48, tokens, 'tokens'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsLayoutTokenEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type data offset');
    const { next, type, data, offset } = input as runtime.Members;
    runtime.putWord(at, 1000572007);
    if (type !== undefined) writers.putIndirectCommandsTokenTypeEXT(at + 16, type, 'type');
    if (data !== undefined) {
      const arm = writers.putIndirectCommandsTokenDataEXT(at + 24, data, 'data');
      const selected = ({ 1: 0, 2: 0, 1000135000: 0, 1000135001: 0, 4: 1, 3: 2, 0: 3 } as Record<number, number>)[runtime.stream.memory.i32(at + 16)];
      runtime.checkArm(arm, selected, 'pushConstant vertexBuffer indexBuffer executionSet', 'data', 'type');
    }
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
    else if (offset !== undefined) runtime.putU32(at + 32, offset, 'offset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IndirectCommandsLayoutTokenEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDrawIndirectCountIndirectCommandEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'bufferAddress stride commandCount');
    const { bufferAddress, stride, commandCount } = input as runtime.Members;
    if (bufferAddress !== undefined) runtime.putU64(at, bufferAddress, 'bufferAddress');
    if (stride !== undefined) runtime.putU32(at + 8, stride, 'stride');
    if (commandCount !== undefined) runtime.putU32(at + 12, commandCount, 'commandCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsVertexBufferTokenEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'vertexBindingUnit');
    const { vertexBindingUnit } = input as runtime.Members;
    if (typeof vertexBindingUnit === 'number' && (vertexBindingUnit & 0x7fffffff) === vertexBindingUnit) runtime.stream.i32[at >> 2] = vertexBindingUnit;
    else if (vertexBindingUnit !== undefined) runtime.putU32(at, vertexBindingUnit, 'vertexBindingUnit');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindVertexBufferIndirectCommandEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'bufferAddress size stride');
    const { bufferAddress, size, stride } = input as runtime.Members;
    if (bufferAddress !== undefined) runtime.putU64(at, bufferAddress, 'bufferAddress');
    if (size !== undefined) runtime.putU32(at + 8, size, 'size');
    if (stride !== undefined) runtime.putU32(at + 12, stride, 'stride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsIndexBufferTokenEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'mode');
    const { mode } = input as runtime.Members;
    if (mode !== undefined) writers.putIndirectCommandsInputModeFlagBitsEXT(at, mode, 'mode');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindIndexBufferIndirectCommandEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'bufferAddress size indexType');
    const { bufferAddress, size, indexType } = input as runtime.Members;
    if (bufferAddress !== undefined) runtime.putU64(at, bufferAddress, 'bufferAddress');
    if (size !== undefined) runtime.putU32(at + 8, size, 'size');
    if (indexType !== undefined) writers.putIndexType(at + 12, indexType, 'indexType');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsPushConstantTokenEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'updateRange');
    const { updateRange } = input as runtime.Members;
    if (updateRange !== undefined) writers.putPushConstantRange(at, updateRange, 'updateRange');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsExecutionSetTokenEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'type shaderStages');
    const { type, shaderStages } = input as runtime.Members;
    if (type !== undefined) writers.putIndirectExecutionSetInfoTypeEXT(at, type, 'type');
    if (shaderStages !== undefined) writers.putShaderStageFlags(at + 4, shaderStages, 'shaderStages');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsTokenDataEXT(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'pushConstant vertexBuffer indexBuffer executionSet');
    const { pushConstant, vertexBuffer, indexBuffer, executionSet } = input as runtime.Members;
    const arm = runtime.oneArm('pushConstant vertexBuffer indexBuffer executionSet', pushConstant, vertexBuffer, indexBuffer, executionSet);
    if (pushConstant !== undefined) {
      writers.putIndirectCommandsPushConstantTokenEXT(runtime.allocate(at, 12), pushConstant, 'pushConstant');
    }
    if (vertexBuffer !== undefined) {
      writers.putIndirectCommandsVertexBufferTokenEXT(runtime.allocate(at, 4), vertexBuffer, 'vertexBuffer');
    }
    if (indexBuffer !== undefined) {
      writers.putIndirectCommandsIndexBufferTokenEXT(runtime.allocate(at, 4), indexBuffer, 'indexBuffer');
    }
    if (executionSet !== undefined) {
      writers.putIndirectCommandsExecutionSetTokenEXT(runtime.allocate(at, 8), executionSet, 'executionSet');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportDepthClipControlCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next negativeOneToOne');
    const { next, negativeOneToOne } = input as runtime.Members;
    runtime.putWord(at, 1000355001);
    if (negativeOneToOne !== undefined) runtime.putBool(at + 16, negativeOneToOne, 'negativeOneToOne');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportDepthClipControlCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDepthClampControlFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next depthClampControl');
    const { next, depthClampControl } = input as runtime.Members;
    runtime.putWord(at, 1000582000);
    if (depthClampControl !== undefined) runtime.putBool(at + 16, depthClampControl, 'depthClampControl');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDepthClampControlFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineViewportDepthClampControlCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next depthClampMode depthClampRange');
    const { next, depthClampMode, depthClampRange } = input as runtime.Members;
    runtime.putWord(at, 1000582001);
    if (depthClampMode !== undefined) writers.putDepthClampModeEXT(at + 16, depthClampMode, 'depthClampMode');
    if (depthClampRange !== undefined && depthClampRange !== null) writers.putDepthClampRangeEXT(runtime.allocate(at + 24, 8), depthClampRange, 'depthClampRange');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineViewportDepthClampControlCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceColorWriteEnableFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next colorWriteEnable');
    const { next, colorWriteEnable } = input as runtime.Members;
    runtime.putWord(at, 1000381000);
    if (colorWriteEnable !== undefined) runtime.putBool(at + 16, colorWriteEnable, 'colorWriteEnable');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceColorWriteEnableFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineColorWriteCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next colorWriteEnables');
    const { next, colorWriteEnables } = input as runtime.Members;
    runtime.putWord(at, 1000381001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineColorWriteCreateInfoEXT');
    if (colorWriteEnables !== undefined && colorWriteEnables !== null) runtime.putWord(at + 16, writers.putBoolArray(at + 24, colorWriteEnables, 'colorWriteEnables'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDescriptorBufferFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next descriptorBuffer descriptorBufferCaptureReplay descriptorBufferImageLayoutIgnored descriptorBufferPushDescriptors');
    const {
      next, descriptorBuffer, descriptorBufferCaptureReplay, descriptorBufferImageLayoutIgnored,
      descriptorBufferPushDescriptors,
    } = input as runtime.Members;
    runtime.putWord(at, 1000316002);
    if (descriptorBuffer !== undefined) runtime.putBool(at + 16, descriptorBuffer, 'descriptorBuffer');
    if (descriptorBufferCaptureReplay !== undefined) runtime.putBool(at + 20, descriptorBufferCaptureReplay, 'descriptorBufferCaptureReplay');
    if (descriptorBufferImageLayoutIgnored !== undefined) runtime.putBool(at + 24, descriptorBufferImageLayoutIgnored, 'descriptorBufferImageLayoutIgnored');
    if (descriptorBufferPushDescriptors !== undefined) runtime.putBool(at + 28, descriptorBufferPushDescriptors, 'descriptorBufferPushDescriptors');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDescriptorBufferFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorAddressInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next address range format');
    const { next, address, range, format } = input as runtime.Members;
    runtime.putWord(at, 1000316003);
    if (typeof address === 'number' && (address & 0x7fffffff) === address) runtime.stream.i32[(at >> 2) + 4] = address;
    else if (address !== undefined) runtime.putU64(at + 16, address, 'address');
    if (typeof range === 'number' && (range & 0x7fffffff) === range) runtime.stream.i32[(at >> 2) + 6] = range;
    else if (range !== undefined) runtime.putU64(at + 24, range, 'range');
    if (format !== undefined) writers.putFormat(at + 32, format, 'format');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorAddressInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorBufferBindingInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next address usage');
    const { next, address, usage } = input as runtime.Members;
    runtime.putWord(at, 1000316011);
    if (typeof address === 'number' && (address & 0x7fffffff) === address) runtime.stream.i32[(at >> 2) + 4] = address;
    else if (address !== undefined) runtime.putU64(at + 16, address, 'address');
    if (usage !== undefined) writers.putBufferUsageFlags(at + 24, usage, 'usage');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorBufferBindingInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorBufferBindingPushDescriptorBufferHandleEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next buffer');
    const { next, buffer } = input as runtime.Members;
    runtime.putWord(at, 1000316012);
    writers.putBuffer(at + 16, buffer, 'buffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorBufferBindingPushDescriptorBufferHandleEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorDataEXT(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'sampler combinedImageSampler inputAttachmentImage sampledImage storageImage uniformTexelBuffer storageTexelBuffer uniformBuffer storageBuffer accelerationStructure');
    const {
      sampler, combinedImageSampler, inputAttachmentImage, sampledImage, storageImage, uniformTexelBuffer,
      storageTexelBuffer, uniformBuffer, storageBuffer, accelerationStructure,
    } = input as runtime.Members;
    const arm = runtime.oneArm('sampler combinedImageSampler inputAttachmentImage sampledImage storageImage uniformTexelBuffer storageTexelBuffer uniformBuffer storageBuffer accelerationStructure', sampler, combinedImageSampler, inputAttachmentImage, sampledImage, storageImage, uniformTexelBuffer, storageTexelBuffer, uniformBuffer, storageBuffer, accelerationStructure);
    if (sampler !== undefined) {
      writers.putSampler(runtime.allocate(at, 8), sampler, 'sampler');
    }
    if (combinedImageSampler !== undefined) {
      writers.putDescriptorImageInfo(runtime.allocate(at, 24), combinedImageSampler, 'combinedImageSampler');
    }
    if (inputAttachmentImage !== undefined) {
      writers.putDescriptorImageInfo(runtime.allocate(at, 24), inputAttachmentImage, 'inputAttachmentImage');
    }
    if (sampledImage !== undefined) {
      if (sampledImage !== null) writers.putDescriptorImageInfo(runtime.allocate(at, 24), sampledImage, 'sampledImage');
    }
    if (storageImage !== undefined) {
      if (storageImage !== null) writers.putDescriptorImageInfo(runtime.allocate(at, 24), storageImage, 'storageImage');
    }
    if (uniformTexelBuffer !== undefined) {
      if (uniformTexelBuffer !== null) writers.putDescriptorAddressInfoEXT(runtime.allocate(at, 40), uniformTexelBuffer, 'uniformTexelBuffer');
    }
    if (storageTexelBuffer !== undefined) {
      if (storageTexelBuffer !== null) writers.putDescriptorAddressInfoEXT(runtime.allocate(at, 40), storageTexelBuffer, 'storageTexelBuffer');
    }
    if (uniformBuffer !== undefined) {
      if (uniformBuffer !== null) writers.putDescriptorAddressInfoEXT(runtime.allocate(at, 40), uniformBuffer, 'uniformBuffer');
    }
    if (storageBuffer !== undefined) {
      if (storageBuffer !== null) writers.putDescriptorAddressInfoEXT(runtime.allocate(at, 40), storageBuffer, 'storageBuffer');
    }
    if (accelerationStructure !== undefined) {
      runtime.putU64(at, accelerationStructure, 'accelerationStructure');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorGetInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type data');
    const { next, type, data } = input as runtime.Members;
    runtime.putWord(at, 1000316004);
    if (type !== undefined) writers.putDescriptorType(at + 16, type, 'type');
    if (data !== undefined) {
      const arm = writers.putDescriptorDataEXT(at + 24, data, 'data');
      const selected = ({ 0: 0, 1: 1, 10: 2, 2: 3, 3: 4, 4: 5, 5: 6, 6: 7, 7: 8, 1000150000: 9, 1000165000: 9 } as Record<number, number>)[runtime.stream.memory.i32(at + 16)];
      runtime.checkArm(arm, selected, 'sampler combinedImageSampler inputAttachmentImage sampledImage storageImage uniformTexelBuffer storageTexelBuffer uniformBuffer storageBuffer accelerationStructure', 'data', 'type');
    }
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorGetInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferCaptureDescriptorDataInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next buffer');
    const { next, buffer } = input as runtime.Members;
    runtime.putWord(at, 1000316005);
    writers.putBuffer(at + 16, buffer, 'buffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferCaptureDescriptorDataInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageCaptureDescriptorDataInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next image');
    const { next, image } = input as runtime.Members;
    runtime.putWord(at, 1000316006);
    writers.putImage(at + 16, image, 'image');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageCaptureDescriptorDataInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageViewCaptureDescriptorDataInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageView');
    const { next, imageView } = input as runtime.Members;
    runtime.putWord(at, 1000316007);
    writers.putImageView(at + 16, imageView, 'imageView');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewCaptureDescriptorDataInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerCaptureDescriptorDataInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next sampler');
    const { next, sampler } = input as runtime.Members;
    runtime.putWord(at, 1000316008);
    writers.putSampler(at + 16, sampler, 'sampler');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerCaptureDescriptorDataInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureCaptureDescriptorDataInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next accelerationStructure accelerationStructureNV');
    const { next, accelerationStructure, accelerationStructureNV } = input as runtime.Members;
    runtime.putWord(at, 1000316009);
    if (accelerationStructure !== undefined && accelerationStructure !== null) writers.putAccelerationStructureKHR(at + 16, accelerationStructure, 'accelerationStructure');
    if (accelerationStructureNV !== undefined && accelerationStructureNV !== null) writers.putAccelerationStructureNV(at + 24, accelerationStructureNV, 'accelerationStructureNV');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureCaptureDescriptorDataInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpaqueCaptureDescriptorDataCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next opaqueCaptureDescriptorData');
    const { next, opaqueCaptureDescriptorData } = input as runtime.Members;
    runtime.putWord(at, 1000316010);
    runtime.putMemory(at + 16, opaqueCaptureDescriptorData, 'opaqueCaptureDescriptorData');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'OpaqueCaptureDescriptorDataCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderingFragmentDensityMapAttachmentInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageView imageLayout');
    const { next, imageView, imageLayout } = input as runtime.Members;
    runtime.putWord(at, 1000044007);
    writers.putImageView(at + 16, imageView, 'imageView');
    if (imageLayout !== undefined) writers.putImageLayout(at + 24, imageLayout, 'imageLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderingFragmentDensityMapAttachmentInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalMemoryAcquireUnmodifiedEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next acquireUnmodifiedMemory');
    const { next, acquireUnmodifiedMemory } = input as runtime.Members;
    runtime.putWord(at, 1000453000);
    if (acquireUnmodifiedMemory !== undefined) runtime.putBool(at + 16, acquireUnmodifiedMemory, 'acquireUnmodifiedMemory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalMemoryAcquireUnmodifiedEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next attachmentFeedbackLoopLayout');
    const { next, attachmentFeedbackLoopLayout } = input as runtime.Members;
    runtime.putWord(at, 1000339000);
    if (attachmentFeedbackLoopLayout !== undefined) runtime.putBool(at + 16, attachmentFeedbackLoopLayout, 'attachmentFeedbackLoopLayout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceAddressBindingReportFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next reportAddressBinding');
    const { next, reportAddressBinding } = input as runtime.Members;
    runtime.putWord(at, 1000354000);
    if (reportAddressBinding !== undefined) runtime.putBool(at + 16, reportAddressBinding, 'reportAddressBinding');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceAddressBindingReportFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceAddressBindingCallbackDataEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags baseAddress size bindingType');
    const { next, flags, baseAddress, size, bindingType } = input as runtime.Members;
    runtime.putWord(at, 1000354001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.DeviceAddressBindingFlagBitsEXT, false);
    if (baseAddress !== undefined) runtime.putU64(at + 24, baseAddress, 'baseAddress');
    if (size !== undefined) runtime.putU64(at + 32, size, 'size');
    if (bindingType !== undefined) runtime.putEnum(at + 40, bindingType, 'bindingType', tables.DeviceAddressBindingTypeEXT);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceAddressBindingCallbackDataEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFaultFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceFault deviceFaultVendorBinary');
    const { next, deviceFault, deviceFaultVendorBinary } = input as runtime.Members;
    runtime.putWord(at, 1000341000);
    if (deviceFault !== undefined) runtime.putBool(at + 16, deviceFault, 'deviceFault');
    if (deviceFaultVendorBinary !== undefined) runtime.putBool(at + 20, deviceFaultVendorBinary, 'deviceFaultVendorBinary');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFaultFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDepthBiasInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next depthBiasConstantFactor depthBiasClamp depthBiasSlopeFactor');
    const { next, depthBiasConstantFactor, depthBiasClamp, depthBiasSlopeFactor } = input as runtime.Members;
    runtime.putWord(at, 1000283001);
    if (typeof depthBiasConstantFactor === 'number' && depthBiasConstantFactor === depthBiasConstantFactor) runtime.stream.f32[(at >> 2) + 4] = depthBiasConstantFactor;
    else if (depthBiasConstantFactor !== undefined) runtime.putF32(at + 16, depthBiasConstantFactor, 'depthBiasConstantFactor');
    if (typeof depthBiasClamp === 'number' && depthBiasClamp === depthBiasClamp) runtime.stream.f32[(at >> 2) + 5] = depthBiasClamp;
    else if (depthBiasClamp !== undefined) runtime.putF32(at + 20, depthBiasClamp, 'depthBiasClamp');
    if (typeof depthBiasSlopeFactor === 'number' && depthBiasSlopeFactor === depthBiasSlopeFactor) runtime.stream.f32[(at >> 2) + 6] = depthBiasSlopeFactor;
    else if (depthBiasSlopeFactor !== undefined) runtime.putF32(at + 24, depthBiasSlopeFactor, 'depthBiasSlopeFactor');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DepthBiasInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDepthBiasRepresentationInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next depthBiasRepresentation depthBiasExact');
    const { next, depthBiasRepresentation, depthBiasExact } = input as runtime.Members;
    runtime.putWord(at, 1000283002);
    if (depthBiasRepresentation !== undefined) runtime.putEnum(at + 16, depthBiasRepresentation, 'depthBiasRepresentation', tables.DepthBiasRepresentationEXT);
    if (depthBiasExact !== undefined) runtime.putBool(at + 20, depthBiasExact, 'depthBiasExact');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DepthBiasRepresentationInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putFrameBoundaryEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags frameID images buffers tagName tag');
    const { next, flags, frameID, images, buffers, tagName, tag } = input as runtime.Members;
    runtime.putWord(at, 1000375001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.FrameBoundaryFlagBitsEXT, false);
    if (frameID !== undefined) runtime.putU64(at + 24, frameID, 'frameID');
    if (tagName !== undefined) runtime.putU64(at + 64, tagName, 'tagName');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'FrameBoundaryEXT');
    if (images !== undefined && images !== null) runtime.putWord(at + 32, writers.putImageArray(at + 40, images, 'images'));
    if (buffers !== undefined && buffers !== null) runtime.putWord(at + 48, writers.putBufferArray(at + 56, buffers, 'buffers'));
    if (tag !== undefined && tag !== null) runtime.putWord(at + 72, runtime.putBytes(at + 80, tag, 'tag'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceFrameBoundaryFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next frameBoundary');
    const { next, frameBoundary } = input as runtime.Members;
    runtime.putWord(at, 1000375000);
    if (frameBoundary !== undefined) runtime.putBool(at + 16, frameBoundary, 'frameBoundary');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFrameBoundaryFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next dynamicRenderingUnusedAttachments');
    const { next, dynamicRenderingUnusedAttachments } = input as runtime.Members;
    runtime.putWord(at, 1000499000);
    if (dynamicRenderingUnusedAttachments !== undefined) runtime.putBool(at + 16, dynamicRenderingUnusedAttachments, 'dynamicRenderingUnusedAttachments');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDepthBiasControlFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next depthBiasControl leastRepresentableValueForceUnormRepresentation floatRepresentation depthBiasExact');
    const {
      next, depthBiasControl, leastRepresentableValueForceUnormRepresentation, floatRepresentation,
      depthBiasExact,
    } = input as runtime.Members;
    runtime.putWord(at, 1000283000);
    if (depthBiasControl !== undefined) runtime.putBool(at + 16, depthBiasControl, 'depthBiasControl');
    if (leastRepresentableValueForceUnormRepresentation !== undefined) runtime.putBool(at + 20, leastRepresentableValueForceUnormRepresentation, 'leastRepresentableValueForceUnormRepresentation');
    if (floatRepresentation !== undefined) runtime.putBool(at + 24, floatRepresentation, 'floatRepresentation');
    if (depthBiasExact !== undefined) runtime.putBool(at + 28, depthBiasExact, 'depthBiasExact');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDepthBiasControlFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCooperativeMatrixInfo2EXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next scope invocations subgroupSize flags');
    const { next, scope, invocations, subgroupSize, flags } = input as runtime.Members;
    runtime.putWord(at, 1000659001);
    if (scope !== undefined) runtime.putEnum(at + 16, scope, 'scope', tables.ScopeKHR);
    if (invocations !== undefined) runtime.putU32(at + 20, invocations, 'invocations');
    if (subgroupSize !== undefined) runtime.putU32(at + 24, subgroupSize, 'subgroupSize');
    if (flags !== undefined) runtime.putFlags(at + 28, flags, 'flags', tables.CooperativeMatrixFlagBitsEXT, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCooperativeMatrixInfo2EXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDepthClampRangeEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'minDepthClamp maxDepthClamp');
    const { minDepthClamp, maxDepthClamp } = input as runtime.Members;
    if (typeof minDepthClamp === 'number' && minDepthClamp === minDepthClamp) runtime.stream.f32[at >> 2] = minDepthClamp;
    else if (minDepthClamp !== undefined) runtime.putF32(at, minDepthClamp, 'minDepthClamp');
    if (typeof maxDepthClamp === 'number' && maxDepthClamp === maxDepthClamp) runtime.stream.f32[(at >> 2) + 1] = maxDepthClamp;
    else if (maxDepthClamp !== undefined) runtime.putF32(at + 4, maxDepthClamp, 'maxDepthClamp');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTensorViewCreateInfoARM(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags tensor format');
    const { next, flags, tensor, format } = input as runtime.Members;
    runtime.putWord(at, 1000460001);
    if (flags !== undefined) writers.putTensorViewCreateFlagsARM(at + 16, flags, 'flags');
    writers.putTensorARM(at + 24, tensor, 'tensor');
    if (format !== undefined) writers.putFormat(at + 32, format, 'format');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TensorViewCreateInfoARM');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putHostAddressRangeEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'address');
    const { address } = input as runtime.Members;
    runtime.putWord(at + 8, runtime.putWritableBytes(at, address, 'address'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putHostAddressRangeConstEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'address');
    const { address } = input as runtime.Members;
    runtime.putWord(at + 8, runtime.putBytes(at, address, 'address'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putTexelBufferDescriptorInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next format addressRange');
    const { next, format, addressRange } = input as runtime.Members;
    runtime.putWord(at, 1000135000);
    if (format !== undefined) writers.putFormat(at + 16, format, 'format');
    if (addressRange !== undefined) writers.putDeviceAddressRangeKHR(at + 24, addressRange, 'addressRange');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'TexelBufferDescriptorInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageDescriptorInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next view layout');
    const { next, view, layout } = input as runtime.Members;
    runtime.putWord(at, 1000135001);
    writers.putImageViewCreateInfo(runtime.allocate(at + 16, 80), view, 'view');
    if (layout !== undefined) writers.putImageLayout(at + 24, layout, 'layout');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageDescriptorInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putResourceDescriptorDataEXT(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'image texelBuffer addressRange tensorARM');
    const { image, texelBuffer, addressRange, tensorARM } = input as runtime.Members;
    const arm = runtime.oneArm('image texelBuffer addressRange tensorARM', image, texelBuffer, addressRange, tensorARM);
    if (image !== undefined) {
      if (image !== null) writers.putImageDescriptorInfoEXT(runtime.allocate(at, 32), image, 'image');
    }
    if (texelBuffer !== undefined) {
      if (texelBuffer !== null) writers.putTexelBufferDescriptorInfoEXT(runtime.allocate(at, 40), texelBuffer, 'texelBuffer');
    }
    if (addressRange !== undefined) {
      if (addressRange !== null) writers.putDeviceAddressRangeKHR(runtime.allocate(at, 16), addressRange, 'addressRange');
    }
    if (tensorARM !== undefined) {
      if (tensorARM !== null) writers.putTensorViewCreateInfoARM(runtime.allocate(at, 40), tensorARM, 'tensorARM');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putResourceDescriptorInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type data');
    const { next, type, data } = input as runtime.Members;
    runtime.putWord(at, 1000135002);
    if (type !== undefined) writers.putDescriptorType(at + 16, type, 'type');
    if (data !== undefined) {
      const arm = writers.putResourceDescriptorDataEXT(at + 24, data, 'data');
      const selected = ({ 2: 0, 3: 0, 10: 0, 1000440001: 0, 1000440000: 0, 4: 1, 5: 1, 1000150000: 2, 6: 2, 7: 2, 1000460000: 3 } as Record<number, number>)[runtime.stream.memory.i32(at + 16)];
      runtime.checkArm(arm, selected, 'image texelBuffer addressRange tensorARM', 'data', 'type');
    }
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ResourceDescriptorInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindHeapInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next heapRange reservedRangeOffset reservedRangeSize');
    const { next, heapRange, reservedRangeOffset, reservedRangeSize } = input as runtime.Members;
    runtime.putWord(at, 1000135003);
    if (heapRange !== undefined) writers.putDeviceAddressRangeKHR(at + 16, heapRange, 'heapRange');
    if (typeof reservedRangeOffset === 'number' && (reservedRangeOffset & 0x7fffffff) === reservedRangeOffset) runtime.stream.i32[(at >> 2) + 8] = reservedRangeOffset;
    else if (reservedRangeOffset !== undefined) runtime.putU64(at + 32, reservedRangeOffset, 'reservedRangeOffset');
    if (typeof reservedRangeSize === 'number' && (reservedRangeSize & 0x7fffffff) === reservedRangeSize) runtime.stream.i32[(at >> 2) + 10] = reservedRangeSize;
    else if (reservedRangeSize !== undefined) runtime.putU64(at + 40, reservedRangeSize, 'reservedRangeSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindHeapInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPushDataInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next offset data');
    const { next, offset, data } = input as runtime.Members;
    runtime.putWord(at, 1000135004);
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 4] = offset;
    else if (offset !== undefined) runtime.putU32(at + 16, offset, 'offset');
    writers.putHostAddressRangeConstEXT(at + 24, data, 'data');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PushDataInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorMappingSourceConstantOffsetEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'heapOffset heapArrayStride embeddedSampler samplerHeapOffset samplerHeapArrayStride');
    const {
      heapOffset, heapArrayStride, embeddedSampler, samplerHeapOffset, samplerHeapArrayStride,
    } = input as runtime.Members;
    if (heapOffset !== undefined) runtime.putU32(at, heapOffset, 'heapOffset');
    if (heapArrayStride !== undefined) runtime.putU32(at + 4, heapArrayStride, 'heapArrayStride');
    if (embeddedSampler !== undefined && embeddedSampler !== null) writers.putSamplerCreateInfo(runtime.allocate(at + 8, 80), embeddedSampler, 'embeddedSampler');
    if (samplerHeapOffset !== undefined) runtime.putU32(at + 16, samplerHeapOffset, 'samplerHeapOffset');
    if (samplerHeapArrayStride !== undefined) runtime.putU32(at + 20, samplerHeapArrayStride, 'samplerHeapArrayStride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorMappingSourcePushIndexEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'heapOffset pushOffset heapIndexStride heapArrayStride embeddedSampler useCombinedImageSamplerIndex samplerHeapOffset samplerPushOffset samplerHeapIndexStride samplerHeapArrayStride');
    const {
      heapOffset, pushOffset, heapIndexStride, heapArrayStride, embeddedSampler,
      useCombinedImageSamplerIndex, samplerHeapOffset, samplerPushOffset, samplerHeapIndexStride,
      samplerHeapArrayStride,
    } = input as runtime.Members;
    if (heapOffset !== undefined) runtime.putU32(at, heapOffset, 'heapOffset');
    if (pushOffset !== undefined) runtime.putU32(at + 4, pushOffset, 'pushOffset');
    if (heapIndexStride !== undefined) runtime.putU32(at + 8, heapIndexStride, 'heapIndexStride');
    if (heapArrayStride !== undefined) runtime.putU32(at + 12, heapArrayStride, 'heapArrayStride');
    if (embeddedSampler !== undefined && embeddedSampler !== null) writers.putSamplerCreateInfo(runtime.allocate(at + 16, 80), embeddedSampler, 'embeddedSampler');
    if (useCombinedImageSamplerIndex !== undefined) runtime.putBool(at + 24, useCombinedImageSamplerIndex, 'useCombinedImageSamplerIndex');
    if (samplerHeapOffset !== undefined) runtime.putU32(at + 28, samplerHeapOffset, 'samplerHeapOffset');
    if (samplerPushOffset !== undefined) runtime.putU32(at + 32, samplerPushOffset, 'samplerPushOffset');
    if (samplerHeapIndexStride !== undefined) runtime.putU32(at + 36, samplerHeapIndexStride, 'samplerHeapIndexStride');
    if (samplerHeapArrayStride !== undefined) runtime.putU32(at + 40, samplerHeapArrayStride, 'samplerHeapArrayStride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorMappingSourceIndirectIndexEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'heapOffset pushOffset addressOffset heapIndexStride heapArrayStride embeddedSampler useCombinedImageSamplerIndex samplerHeapOffset samplerPushOffset samplerAddressOffset samplerHeapIndexStride samplerHeapArrayStride');
    const {
      heapOffset, pushOffset, addressOffset, heapIndexStride, heapArrayStride, embeddedSampler,
      useCombinedImageSamplerIndex, samplerHeapOffset, samplerPushOffset, samplerAddressOffset,
      samplerHeapIndexStride, samplerHeapArrayStride,
    } = input as runtime.Members;
    if (heapOffset !== undefined) runtime.putU32(at, heapOffset, 'heapOffset');
    if (pushOffset !== undefined) runtime.putU32(at + 4, pushOffset, 'pushOffset');
    if (addressOffset !== undefined) runtime.putU32(at + 8, addressOffset, 'addressOffset');
    if (heapIndexStride !== undefined) runtime.putU32(at + 12, heapIndexStride, 'heapIndexStride');
    if (heapArrayStride !== undefined) runtime.putU32(at + 16, heapArrayStride, 'heapArrayStride');
    if (embeddedSampler !== undefined && embeddedSampler !== null) writers.putSamplerCreateInfo(runtime.allocate(at + 24, 80), embeddedSampler, 'embeddedSampler');
    if (useCombinedImageSamplerIndex !== undefined) runtime.putBool(at + 32, useCombinedImageSamplerIndex, 'useCombinedImageSamplerIndex');
    if (samplerHeapOffset !== undefined) runtime.putU32(at + 36, samplerHeapOffset, 'samplerHeapOffset');
    if (samplerPushOffset !== undefined) runtime.putU32(at + 40, samplerPushOffset, 'samplerPushOffset');
    if (samplerAddressOffset !== undefined) runtime.putU32(at + 44, samplerAddressOffset, 'samplerAddressOffset');
    if (samplerHeapIndexStride !== undefined) runtime.putU32(at + 48, samplerHeapIndexStride, 'samplerHeapIndexStride');
    if (samplerHeapArrayStride !== undefined) runtime.putU32(at + 52, samplerHeapArrayStride, 'samplerHeapArrayStride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorMappingSourceIndirectIndexArrayEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'heapOffset pushOffset addressOffset heapIndexStride embeddedSampler useCombinedImageSamplerIndex samplerHeapOffset samplerPushOffset samplerAddressOffset samplerHeapIndexStride');
    const {
      heapOffset, pushOffset, addressOffset, heapIndexStride, embeddedSampler, useCombinedImageSamplerIndex,
      samplerHeapOffset, samplerPushOffset, samplerAddressOffset, samplerHeapIndexStride,
    } = input as runtime.Members;
    if (heapOffset !== undefined) runtime.putU32(at, heapOffset, 'heapOffset');
    if (pushOffset !== undefined) runtime.putU32(at + 4, pushOffset, 'pushOffset');
    if (addressOffset !== undefined) runtime.putU32(at + 8, addressOffset, 'addressOffset');
    if (heapIndexStride !== undefined) runtime.putU32(at + 12, heapIndexStride, 'heapIndexStride');
    if (embeddedSampler !== undefined && embeddedSampler !== null) writers.putSamplerCreateInfo(runtime.allocate(at + 16, 80), embeddedSampler, 'embeddedSampler');
    if (useCombinedImageSamplerIndex !== undefined) runtime.putBool(at + 24, useCombinedImageSamplerIndex, 'useCombinedImageSamplerIndex');
    if (samplerHeapOffset !== undefined) runtime.putU32(at + 28, samplerHeapOffset, 'samplerHeapOffset');
    if (samplerPushOffset !== undefined) runtime.putU32(at + 32, samplerPushOffset, 'samplerPushOffset');
    if (samplerAddressOffset !== undefined) runtime.putU32(at + 36, samplerAddressOffset, 'samplerAddressOffset');
    if (samplerHeapIndexStride !== undefined) runtime.putU32(at + 40, samplerHeapIndexStride, 'samplerHeapIndexStride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorMappingSourceHeapDataEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'heapOffset pushOffset');
    const { heapOffset, pushOffset } = input as runtime.Members;
    if (heapOffset !== undefined) runtime.putU32(at, heapOffset, 'heapOffset');
    if (pushOffset !== undefined) runtime.putU32(at + 4, pushOffset, 'pushOffset');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorMappingSourceShaderRecordIndexEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'heapOffset shaderRecordOffset heapIndexStride heapArrayStride embeddedSampler useCombinedImageSamplerIndex samplerHeapOffset samplerShaderRecordOffset samplerHeapIndexStride samplerHeapArrayStride');
    const {
      heapOffset, shaderRecordOffset, heapIndexStride, heapArrayStride, embeddedSampler,
      useCombinedImageSamplerIndex, samplerHeapOffset, samplerShaderRecordOffset, samplerHeapIndexStride,
      samplerHeapArrayStride,
    } = input as runtime.Members;
    if (heapOffset !== undefined) runtime.putU32(at, heapOffset, 'heapOffset');
    if (shaderRecordOffset !== undefined) runtime.putU32(at + 4, shaderRecordOffset, 'shaderRecordOffset');
    if (heapIndexStride !== undefined) runtime.putU32(at + 8, heapIndexStride, 'heapIndexStride');
    if (heapArrayStride !== undefined) runtime.putU32(at + 12, heapArrayStride, 'heapArrayStride');
    if (embeddedSampler !== undefined && embeddedSampler !== null) writers.putSamplerCreateInfo(runtime.allocate(at + 16, 80), embeddedSampler, 'embeddedSampler');
    if (useCombinedImageSamplerIndex !== undefined) runtime.putBool(at + 24, useCombinedImageSamplerIndex, 'useCombinedImageSamplerIndex');
    if (samplerHeapOffset !== undefined) runtime.putU32(at + 28, samplerHeapOffset, 'samplerHeapOffset');
    if (samplerShaderRecordOffset !== undefined) runtime.putU32(at + 32, samplerShaderRecordOffset, 'samplerShaderRecordOffset');
    if (samplerHeapIndexStride !== undefined) runtime.putU32(at + 36, samplerHeapIndexStride, 'samplerHeapIndexStride');
    if (samplerHeapArrayStride !== undefined) runtime.putU32(at + 40, samplerHeapArrayStride, 'samplerHeapArrayStride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorMappingSourceIndirectAddressEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'pushOffset addressOffset');
    const { pushOffset, addressOffset } = input as runtime.Members;
    if (pushOffset !== undefined) runtime.putU32(at, pushOffset, 'pushOffset');
    if (addressOffset !== undefined) runtime.putU32(at + 4, addressOffset, 'addressOffset');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorMappingSourceDataEXT(at: number, input: unknown, where: runtime.Key): number {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'constantOffset pushIndex indirectIndex indirectIndexArray heapData pushDataOffset pushAddressOffset indirectAddress shaderRecordIndex shaderRecordDataOffset shaderRecordAddressOffset');
    const {
      constantOffset, pushIndex, indirectIndex, indirectIndexArray, heapData, pushDataOffset,
      pushAddressOffset, indirectAddress, shaderRecordIndex, shaderRecordDataOffset,
      shaderRecordAddressOffset,
    } = input as runtime.Members;
    const arm = runtime.oneArm('constantOffset pushIndex indirectIndex indirectIndexArray heapData pushDataOffset pushAddressOffset indirectAddress shaderRecordIndex shaderRecordDataOffset shaderRecordAddressOffset', constantOffset, pushIndex, indirectIndex, indirectIndexArray, heapData, pushDataOffset, pushAddressOffset, indirectAddress, shaderRecordIndex, shaderRecordDataOffset, shaderRecordAddressOffset);
    if (constantOffset !== undefined) {
      writers.putDescriptorMappingSourceConstantOffsetEXT(at, constantOffset, 'constantOffset');
    }
    if (pushIndex !== undefined) {
      writers.putDescriptorMappingSourcePushIndexEXT(at, pushIndex, 'pushIndex');
    }
    if (indirectIndex !== undefined) {
      writers.putDescriptorMappingSourceIndirectIndexEXT(at, indirectIndex, 'indirectIndex');
    }
    if (indirectIndexArray !== undefined) {
      writers.putDescriptorMappingSourceIndirectIndexArrayEXT(at, indirectIndexArray, 'indirectIndexArray');
    }
    if (heapData !== undefined) {
      writers.putDescriptorMappingSourceHeapDataEXT(at, heapData, 'heapData');
    }
    if (pushDataOffset !== undefined) {
      runtime.putU32(at, pushDataOffset, 'pushDataOffset');
    }
    if (pushAddressOffset !== undefined) {
      runtime.putU32(at, pushAddressOffset, 'pushAddressOffset');
    }
    if (indirectAddress !== undefined) {
      writers.putDescriptorMappingSourceIndirectAddressEXT(at, indirectAddress, 'indirectAddress');
    }
    if (shaderRecordIndex !== undefined) {
      writers.putDescriptorMappingSourceShaderRecordIndexEXT(at, shaderRecordIndex, 'shaderRecordIndex');
    }
    if (shaderRecordDataOffset !== undefined) {
      runtime.putU32(at, shaderRecordDataOffset, 'shaderRecordDataOffset');
    }
    if (shaderRecordAddressOffset !== undefined) {
      runtime.putU32(at, shaderRecordAddressOffset, 'shaderRecordAddressOffset');
    }
    return arm;
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorSetAndBindingMappingEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next descriptorSet firstBinding bindingCount resourceMask source sourceData');
    const {
      next, descriptorSet, firstBinding, bindingCount, resourceMask, source, sourceData,
    } = input as runtime.Members;
    runtime.putWord(at, 1000135005);
    if (descriptorSet !== undefined) runtime.putU32(at + 16, descriptorSet, 'descriptorSet');
    if (firstBinding !== undefined) runtime.putU32(at + 20, firstBinding, 'firstBinding');
    if (bindingCount !== undefined) runtime.putU32(at + 24, bindingCount, 'bindingCount');
    if (resourceMask !== undefined) runtime.putFlags(at + 28, resourceMask, 'resourceMask', tables.SpirvResourceTypeFlagBitsEXT, false);
    if (source !== undefined) runtime.putEnum(at + 32, source, 'source', tables.DescriptorMappingSourceEXT);
    if (sourceData !== undefined) {
      const arm = writers.putDescriptorMappingSourceDataEXT(at + 40, sourceData, 'sourceData');
      const selected = ({ 0: 0, 1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 6: 6, 7: 7, 8: 8, 9: 9, 10: 10 } as Record<number, number>)[runtime.stream.memory.i32(at + 32)];
      runtime.checkArm(arm, selected, 'constantOffset pushIndex indirectIndex indirectIndexArray heapData pushDataOffset pushAddressOffset indirectAddress shaderRecordIndex shaderRecordDataOffset shaderRecordAddressOffset', 'sourceData', 'source');
    }
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorSetAndBindingMappingEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putShaderDescriptorSetAndBindingMappingInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next mappings');
    const { next, mappings } = input as runtime.Members;
    runtime.putWord(at, 1000135006);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ShaderDescriptorSetAndBindingMappingInfoEXT');
    if (mappings !== undefined && mappings !== null) runtime.putWord(at + 16, writers.putDescriptorSetAndBindingMappingEXTArray(at + 24, mappings, 'mappings'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerCustomBorderColorIndexCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next index');
    const { next, index } = input as runtime.Members;
    runtime.putWord(at, 1000135011);
    if (index !== undefined) runtime.putU32(at + 16, index, 'index');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerCustomBorderColorIndexCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putOpaqueCaptureDataCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next data');
    const { next, data } = input as runtime.Members;
    runtime.putWord(at, 1000135007);
    if (data !== undefined && data !== null) writers.putHostAddressRangeConstEXT(runtime.allocate(at + 16, 16), data, 'data');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'OpaqueCaptureDataCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putIndirectCommandsLayoutPushDataTokenNV(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pushDataOffset pushDataSize');
    const { next, pushDataOffset, pushDataSize } = input as runtime.Members;
    runtime.putWord(at, 1000135012);
    if (pushDataOffset !== undefined) runtime.putU32(at + 16, pushDataOffset, 'pushDataOffset');
    if (pushDataSize !== undefined) runtime.putU32(at + 20, pushDataSize, 'pushDataSize');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'IndirectCommandsLayoutPushDataTokenNV');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceDescriptorHeapFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next descriptorHeap descriptorHeapCaptureReplay');
    const { next, descriptorHeap, descriptorHeapCaptureReplay } = input as runtime.Members;
    runtime.putWord(at, 1000135009);
    if (descriptorHeap !== undefined) runtime.putBool(at + 16, descriptorHeap, 'descriptorHeap');
    if (descriptorHeapCaptureReplay !== undefined) runtime.putBool(at + 20, descriptorHeapCaptureReplay, 'descriptorHeapCaptureReplay');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceDescriptorHeapFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCommandBufferInheritanceDescriptorHeapInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next samplerHeapBindInfo resourceHeapBindInfo');
    const { next, samplerHeapBindInfo, resourceHeapBindInfo } = input as runtime.Members;
    runtime.putWord(at, 1000135010);
    if (samplerHeapBindInfo !== undefined && samplerHeapBindInfo !== null) writers.putBindHeapInfoEXT(runtime.allocate(at + 16, 48), samplerHeapBindInfo, 'samplerHeapBindInfo');
    if (resourceHeapBindInfo !== undefined && resourceHeapBindInfo !== null) writers.putBindHeapInfoEXT(runtime.allocate(at + 24, 48), resourceHeapBindInfo, 'resourceHeapBindInfo');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CommandBufferInheritanceDescriptorHeapInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next cooperativeMatrixProperties2 cooperativeMatrixReductions cooperativeMatrixConversions cooperativeMatrixPerElementOperations cooperativeMatrixGetCoordinate');
    const {
      next, cooperativeMatrixProperties2, cooperativeMatrixReductions, cooperativeMatrixConversions,
      cooperativeMatrixPerElementOperations, cooperativeMatrixGetCoordinate,
    } = input as runtime.Members;
    runtime.putWord(at, 1000659000);
    if (cooperativeMatrixProperties2 !== undefined) runtime.putBool(at + 16, cooperativeMatrixProperties2, 'cooperativeMatrixProperties2');
    if (cooperativeMatrixReductions !== undefined) runtime.putBool(at + 20, cooperativeMatrixReductions, 'cooperativeMatrixReductions');
    if (cooperativeMatrixConversions !== undefined) runtime.putBool(at + 24, cooperativeMatrixConversions, 'cooperativeMatrixConversions');
    if (cooperativeMatrixPerElementOperations !== undefined) runtime.putBool(at + 28, cooperativeMatrixPerElementOperations, 'cooperativeMatrixPerElementOperations');
    if (cooperativeMatrixGetCoordinate !== undefined) runtime.putBool(at + 32, cooperativeMatrixGetCoordinate, 'cooperativeMatrixGetCoordinate');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
