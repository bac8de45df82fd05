// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putMultiDrawInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'firstVertex vertexCount');
    const { firstVertex, vertexCount } = input as runtime.Members;
    if (typeof firstVertex === 'number' && (firstVertex & 0x7fffffff) === firstVertex) runtime.stream.i32[at >> 2] = firstVertex;
    else if (firstVertex !== undefined) runtime.putU32(at, firstVertex, 'firstVertex');
    if (typeof vertexCount === 'number' && (vertexCount & 0x7fffffff) === vertexCount) runtime.stream.i32[(at >> 2) + 1] = vertexCount;
    else if (vertexCount !== undefined) runtime.putU32(at + 4, vertexCount, 'vertexCount');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMultiDrawIndexedInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'firstIndex indexCount vertexOffset');
    const { firstIndex, indexCount, vertexOffset } = input as runtime.Members;
    if (typeof firstIndex === 'number' && (firstIndex & 0x7fffffff) === firstIndex) runtime.stream.i32[at >> 2] = firstIndex;
    else if (firstIndex !== undefined) runtime.putU32(at, firstIndex, 'firstIndex');
    if (typeof indexCount === 'number' && (indexCount & 0x7fffffff) === indexCount) runtime.stream.i32[(at >> 2) + 1] = indexCount;
    else if (indexCount !== undefined) runtime.putU32(at + 4, indexCount, 'indexCount');
    if (typeof vertexOffset === 'number' && (vertexOffset | 0) === vertexOffset) runtime.stream.i32[(at >> 2) + 2] = vertexOffset;
    else if (vertexOffset !== undefined) runtime.putI32(at + 8, vertexOffset, 'vertexOffset');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putLayerSettingsCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next settings');
    const { next, settings } = input as runtime.Members;
    runtime.putWord(at, 1000496000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'LayerSettingsCreateInfoEXT');
    if (settings !== undefined && settings !== null) runtime.putWord(at + 16, writers.putLayerSettingEXTArray(at + 24, settings, 'settings'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putLayerSettingEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'layerName settingName type values');
    const { layerName, settingName, type, values } = input as runtime.Members;
    runtime.putString(at, layerName, 'layerName');
    runtime.putString(at + 8, settingName, 'settingName');
    if (type !== undefined) runtime.putEnum(at + 16, type, 'type', tables.LayerSettingTypeEXT);
    if (values !== undefined && values !== null) runtime.putWord(at + 20, runtime.putVariant(at + 24, values, 'values', at + 16, 'type', { 0: writers.putBoolArray, 1: writers.putI32Array, 2: writers.putI64Array, 3: writers.putU32Array, 4: writers.putU64Array, 5: writers.putF32Array, 6: writers.putF64Array, 7: writers.putStringArray }));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putXYColorEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'x y');
    const { x, y } = input as runtime.Members;
    if (typeof x === 'number' && x === x) runtime.stream.f32[at >> 2] = x;
    else if (x !== undefined) runtime.putF32(at, x, 'x');
    if (typeof y === 'number' && y === y) runtime.stream.f32[(at >> 2) + 1] = y;
    else if (y !== undefined) runtime.putF32(at + 4, y, 'y');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePresentTimingFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next presentTiming presentAtAbsoluteTime presentAtRelativeTime');
    const { next, presentTiming, presentAtAbsoluteTime, presentAtRelativeTime } = input as runtime.Members;
    runtime.putWord(at, 1000208000);
    if (presentTiming !== undefined) runtime.putBool(at + 16, presentTiming, 'presentTiming');
    if (presentAtAbsoluteTime !== undefined) runtime.putBool(at + 20, presentAtAbsoluteTime, 'presentAtAbsoluteTime');
    if (presentAtRelativeTime !== undefined) runtime.putBool(at + 24, presentAtRelativeTime, 'presentAtRelativeTime');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePresentTimingFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPastPresentationTimingInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags swapchain');
    const { next, flags, swapchain } = input as runtime.Members;
    runtime.putWord(at, 1000208005);
    if (flags !== undefined) writers.putPastPresentationTimingFlagsEXT(at + 16, flags, 'flags');
    writers.putSwapchainKHR(at + 24, swapchain, 'swapchain');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PastPresentationTimingInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentTimingsInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next swapchainCount timingInfos');
    const { next, swapchainCount, timingInfos } = input as runtime.Members;
    runtime.putWord(at, 1000208003);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PresentTimingsInfoEXT');
    let swapchainCountTotal = swapchainCount === undefined ? -1 : runtime.givenCount(swapchainCount, 'swapchainCount');
    if (timingInfos !== undefined && timingInfos !== null) swapchainCountTotal = runtime.agreeIfAny(swapchainCountTotal, writers.putPresentTimingInfoEXTArray(at + 24, timingInfos, 'timingInfos'), 'timingInfos', 'swapchainCount');
    if (swapchainCountTotal > 0) runtime.putWord(at + 16, swapchainCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPresentTimingInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags targetTime timeDomainId presentStageQueries targetTimeDomainPresentStage');
    const {
      next, flags, targetTime, timeDomainId, presentStageQueries, targetTimeDomainPresentStage,
    } = input as runtime.Members;
    runtime.putWord(at, 1000208004);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.PresentTimingInfoFlagBitsEXT, false);
    if (targetTime !== undefined) runtime.putU64(at + 24, targetTime, 'targetTime');
    if (timeDomainId !== undefined) runtime.putU64(at + 32, timeDomainId, 'timeDomainId');
    if (presentStageQueries !== undefined) runtime.putFlags(at + 40, presentStageQueries, 'presentStageQueries', tables.PresentStageFlagBitsEXT, false);
    if (targetTimeDomainPresentStage !== undefined) runtime.putFlags(at + 44, targetTimeDomainPresentStage, 'targetTimeDomainPresentStage', tables.PresentStageFlagBitsEXT, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PresentTimingInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSwapchainCalibratedTimestampInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next swapchain presentStage timeDomainId');
    const { next, swapchain, presentStage, timeDomainId } = input as runtime.Members;
    runtime.putWord(at, 1000208009);
    writers.putSwapchainKHR(at + 16, swapchain, 'swapchain');
    if (presentStage !== undefined) runtime.putFlags(at + 24, presentStage, 'presentStage', tables.PresentStageFlagBitsEXT, false);
    if (timeDomainId !== undefined) runtime.putU64(at + 32, timeDomainId, 'timeDomainId');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SwapchainCalibratedTimestampInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putHdrMetadataEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next displayPrimaryRed displayPrimaryGreen displayPrimaryBlue whitePoint maxLuminance minLuminance maxContentLightLevel maxFrameAverageLightLevel');
    const {
      next, displayPrimaryRed, displayPrimaryGreen, displayPrimaryBlue, whitePoint, maxLuminance,
      minLuminance, maxContentLightLevel, maxFrameAverageLightLevel,
    } = input as runtime.Members;
    runtime.putWord(at, 1000105000);
    if (displayPrimaryRed !== undefined) writers.putXYColorEXT(at + 16, displayPrimaryRed, 'displayPrimaryRed');
    if (displayPrimaryGreen !== undefined) writers.putXYColorEXT(at + 24, displayPrimaryGreen, 'displayPrimaryGreen');
    if (displayPrimaryBlue !== undefined) writers.putXYColorEXT(at + 32, displayPrimaryBlue, 'displayPrimaryBlue');
    if (whitePoint !== undefined) writers.putXYColorEXT(at + 40, whitePoint, 'whitePoint');
    if (typeof maxLuminance === 'number' && maxLuminance === maxLuminance) runtime.stream.f32[(at >> 2) + 12] = maxLuminance;
    else if (maxLuminance !== undefined) runtime.putF32(at + 48, maxLuminance, 'maxLuminance');
    if (typeof minLuminance === 'number' && minLuminance === minLuminance) runtime.stream.f32[(at >> 2) + 13] = minLuminance;
    else if (minLuminance !== undefined) runtime.putF32(at + 52, minLuminance, 'minLuminance');
    if (typeof maxContentLightLevel === 'number' && maxContentLightLevel === maxContentLightLevel) runtime.stream.f32[(at >> 2) + 14] = maxContentLightLevel;
    else if (maxContentLightLevel !== undefined) runtime.putF32(at + 56, maxContentLightLevel, 'maxContentLightLevel');
    if (typeof maxFrameAverageLightLevel === 'number' && maxFrameAverageLightLevel === maxFrameAverageLightLevel) runtime.stream.f32[(at >> 2) + 15] = maxFrameAverageLightLevel;
    else if (maxFrameAverageLightLevel !== undefined) runtime.putF32(at + 60, maxFrameAverageLightLevel, 'maxFrameAverageLightLevel');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'HdrMetadataEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMetalSurfaceCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags layer');
    const { next, flags, layer } = input as runtime.Members;
    runtime.putWord(at, 1000217000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    runtime.putMemory(at + 24, layer, 'layer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MetalSurfaceCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageViewSlicedCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next sliceOffset sliceCount');
    const { next, sliceOffset, sliceCount } = input as runtime.Members;
    runtime.putWord(at, 1000418001);
    if (sliceOffset !== undefined) runtime.putU32(at + 16, sliceOffset, 'sliceOffset');
    if (sliceCount !== undefined) runtime.putU32(at + 20, sliceCount, 'sliceCount');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewSlicedCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMultiDrawFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next multiDraw');
    const { next, multiDraw } = input as runtime.Members;
    runtime.putWord(at, 1000392000);
    if (multiDraw !== undefined) runtime.putBool(at + 16, multiDraw, 'multiDraw');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMultiDrawFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMemoryDecompressionFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memoryDecompression');
    const { next, memoryDecompression } = input as runtime.Members;
    runtime.putWord(at, 1000427000);
    if (memoryDecompression !== undefined) runtime.putBool(at + 16, memoryDecompression, 'memoryDecompression');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMemoryDecompressionFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMeshShaderFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next taskShader meshShader multiviewMeshShader primitiveFragmentShadingRateMeshShader meshShaderQueries');
    const {
      next, taskShader, meshShader, multiviewMeshShader, primitiveFragmentShadingRateMeshShader,
      meshShaderQueries,
    } = input as runtime.Members;
    runtime.putWord(at, 1000328000);
    if (taskShader !== undefined) runtime.putBool(at + 16, taskShader, 'taskShader');
    if (meshShader !== undefined) runtime.putBool(at + 20, meshShader, 'meshShader');
    if (multiviewMeshShader !== undefined) runtime.putBool(at + 24, multiviewMeshShader, 'multiviewMeshShader');
    if (primitiveFragmentShadingRateMeshShader !== undefined) runtime.putBool(at + 28, primitiveFragmentShadingRateMeshShader, 'primitiveFragmentShadingRateMeshShader');
    if (meshShaderQueries !== undefined) runtime.putBool(at + 32, meshShaderQueries, 'meshShaderQueries');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMeshShaderFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDrawMeshTasksIndirectCommandEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'groupCountX groupCountY groupCountZ');
    const { groupCountX, groupCountY, groupCountZ } = input as runtime.Members;
    if (groupCountX !== undefined) runtime.putU32(at, groupCountX, 'groupCountX');
    if (groupCountY !== undefined) runtime.putU32(at + 4, groupCountY, 'groupCountY');
    if (groupCountZ !== undefined) runtime.putU32(at + 8, groupCountZ, 'groupCountZ');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageDrmFormatModifierInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next drmFormatModifier sharingMode queueFamilyIndices');
    const { next, drmFormatModifier, sharingMode, queueFamilyIndices } = input as runtime.Members;
    runtime.putWord(at, 1000158002);
    if (drmFormatModifier !== undefined) runtime.putU64(at + 16, drmFormatModifier, 'drmFormatModifier');
    if (sharingMode !== undefined) writers.putSharingMode(at + 24, sharingMode, 'sharingMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageDrmFormatModifierInfoEXT');
    if (queueFamilyIndices !== undefined && queueFamilyIndices !== null) runtime.putWord(at + 28, writers.putU32Array(at + 32, queueFamilyIndices, 'queueFamilyIndices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageDrmFormatModifierListCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next drmFormatModifiers');
    const { next, drmFormatModifiers } = input as runtime.Members;
    runtime.putWord(at, 1000158003);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageDrmFormatModifierListCreateInfoEXT');
    runtime.putWord(at + 16, writers.putU64Array(at + 24, drmFormatModifiers, 'drmFormatModifiers'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageDrmFormatModifierExplicitCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next drmFormatModifier planeLayouts');
    const { next, drmFormatModifier, planeLayouts } = input as runtime.Members;
    runtime.putWord(at, 1000158004);
    if (drmFormatModifier !== undefined) runtime.putU64(at + 16, drmFormatModifier, 'drmFormatModifier');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageDrmFormatModifierExplicitCreateInfoEXT');
    runtime.putWord(at + 24, writers.putSubresourceLayoutArray(at + 32, planeLayouts, 'planeLayouts'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMemoryPriorityFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memoryPriority');
    const { next, memoryPriority } = input as runtime.Members;
    runtime.putWord(at, 1000238000);
    if (memoryPriority !== undefined) runtime.putBool(at + 16, memoryPriority, 'memoryPriority');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMemoryPriorityFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryPriorityAllocateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next priority');
    const { next, priority } = input as runtime.Members;
    runtime.putWord(at, 1000238001);
    if (priority !== undefined) runtime.putF32(at + 16, priority, 'priority');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryPriorityAllocateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pageableDeviceLocalMemory');
    const { next, pageableDeviceLocalMemory } = input as runtime.Members;
    runtime.putWord(at, 1000412000);
    if (pageableDeviceLocalMemory !== undefined) runtime.putBool(at + 16, pageableDeviceLocalMemory, 'pageableDeviceLocalMemory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putHeadlessSurfaceCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 1000256000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'HeadlessSurfaceCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next primitiveTopologyListRestart primitiveTopologyPatchListRestart');
    const { next, primitiveTopologyListRestart, primitiveTopologyPatchListRestart } = input as runtime.Members;
    runtime.putWord(at, 1000356000);
    if (primitiveTopologyListRestart !== undefined) runtime.putBool(at + 16, primitiveTopologyListRestart, 'primitiveTopologyListRestart');
    if (primitiveTopologyPatchListRestart !== undefined) runtime.putBool(at + 20, primitiveTopologyPatchListRestart, 'primitiveTopologyPatchListRestart');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImage2DViewOf3DFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next image2DViewOf3D sampler2DViewOf3D');
    const { next, image2DViewOf3D, sampler2DViewOf3D } = input as runtime.Members;
    runtime.putWord(at, 1000393000);
    if (image2DViewOf3D !== undefined) runtime.putBool(at + 16, image2DViewOf3D, 'image2DViewOf3D');
    if (sampler2DViewOf3D !== undefined) runtime.putBool(at + 20, sampler2DViewOf3D, 'sampler2DViewOf3D');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImage2DViewOf3DFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageSlicedViewOf3DFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageSlicedViewOf3D');
    const { next, imageSlicedViewOf3D } = input as runtime.Members;
    runtime.putWord(at, 1000418000);
    if (imageSlicedViewOf3D !== undefined) runtime.putBool(at + 16, imageSlicedViewOf3D, 'imageSlicedViewOf3D');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageSlicedViewOf3DFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceLegacyVertexAttributesFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next legacyVertexAttributes');
    const { next, legacyVertexAttributes } = input as runtime.Members;
    runtime.putWord(at, 1000495000);
    if (legacyVertexAttributes !== undefined) runtime.putBool(at + 16, legacyVertexAttributes, 'legacyVertexAttributes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceLegacyVertexAttributesFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMutableDescriptorTypeFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next mutableDescriptorType');
    const { next, mutableDescriptorType } = input as runtime.Members;
    runtime.putWord(at, 1000351000);
    if (mutableDescriptorType !== undefined) runtime.putBool(at + 16, mutableDescriptorType, 'mutableDescriptorType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMutableDescriptorTypeFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMutableDescriptorTypeListEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'descriptorTypes');
    const { descriptorTypes } = input as runtime.Members;
    if (descriptorTypes !== undefined && descriptorTypes !== null) runtime.putWord(at, writers.putDescriptorTypeArray(at + 8, descriptorTypes, 'descriptorTypes'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMutableDescriptorTypeCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next mutableDescriptorTypeLists');
    const { next, mutableDescriptorTypeLists } = input as runtime.Members;
    runtime.putWord(at, 1000351002);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MutableDescriptorTypeCreateInfoEXT');
    if (mutableDescriptorTypeLists !== undefined && mutableDescriptorTypeLists !== null) runtime.putWord(at + 16, writers.putMutableDescriptorTypeListEXTArray(at + 24, mutableDescriptorTypeLists, 'mutableDescriptorTypeLists'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next primitivesGeneratedQuery primitivesGeneratedQueryWithRasterizerDiscard primitivesGeneratedQueryWithNonZeroStreams');
    const {
      next, primitivesGeneratedQuery, primitivesGeneratedQueryWithRasterizerDiscard,
      primitivesGeneratedQueryWithNonZeroStreams,
    } = input as runtime.Members;
    runtime.putWord(at, 1000382000);
    if (primitivesGeneratedQuery !== undefined) runtime.putBool(at + 16, primitivesGeneratedQuery, 'primitivesGeneratedQuery');
    if (primitivesGeneratedQueryWithRasterizerDiscard !== undefined) runtime.putBool(at + 20, primitivesGeneratedQueryWithRasterizerDiscard, 'primitivesGeneratedQueryWithRasterizerDiscard');
    if (primitivesGeneratedQueryWithNonZeroStreams !== undefined) runtime.putBool(at + 24, primitivesGeneratedQueryWithNonZeroStreams, 'primitivesGeneratedQueryWithNonZeroStreams');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceLegacyDitheringFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next legacyDithering');
    const { next, legacyDithering } = input as runtime.Members;
    runtime.putWord(at, 1000465000);
    if (legacyDithering !== undefined) runtime.putBool(at + 16, legacyDithering, 'legacyDithering');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceLegacyDitheringFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next multisampledRenderToSingleSampled');
    const { next, multisampledRenderToSingleSampled } = input as runtime.Members;
    runtime.putWord(at, 1000376000);
    if (multisampledRenderToSingleSampled !== undefined) runtime.putBool(at + 16, multisampledRenderToSingleSampled, 'multisampledRenderToSingleSampled');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMultisampledRenderToSingleSampledInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next multisampledRenderToSingleSampledEnable rasterizationSamples');
    const { next, multisampledRenderToSingleSampledEnable, rasterizationSamples } = input as runtime.Members;
    runtime.putWord(at, 1000376002);
    if (multisampledRenderToSingleSampledEnable !== undefined) runtime.putBool(at + 16, multisampledRenderToSingleSampledEnable, 'multisampledRenderToSingleSampledEnable');
    if (rasterizationSamples !== undefined) runtime.putU32(at + 20, rasterizationSamples, 'rasterizationSamples');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MultisampledRenderToSingleSampledInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next multisampledRenderToSwapchain');
    const { next, multisampledRenderToSwapchain } = input as runtime.Members;
    runtime.putWord(at, 1000616000);
    if (multisampledRenderToSwapchain !== undefined) runtime.putBool(at + 16, multisampledRenderToSwapchain, 'multisampledRenderToSwapchain');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceProvokingVertexFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next provokingVertexLast transformFeedbackPreservesProvokingVertex');
    const { next, provokingVertexLast, transformFeedbackPreservesProvokingVertex } = input as runtime.Members;
    runtime.putWord(at, 1000254000);
    if (provokingVertexLast !== undefined) runtime.putBool(at + 16, provokingVertexLast, 'provokingVertexLast');
    if (transformFeedbackPreservesProvokingVertex !== undefined) runtime.putBool(at + 20, transformFeedbackPreservesProvokingVertex, 'transformFeedbackPreservesProvokingVertex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceProvokingVertexFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineRasterizationProvokingVertexStateCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next provokingVertexMode');
    const { next, provokingVertexMode } = input as runtime.Members;
    runtime.putWord(at, 1000254001);
    if (provokingVertexMode !== undefined) writers.putProvokingVertexModeEXT(at + 16, provokingVertexMode, 'provokingVertexMode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineRasterizationProvokingVertexStateCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageViewMinLodFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next minLod');
    const { next, minLod } = input as runtime.Members;
    runtime.putWord(at, 1000391000);
    if (minLod !== undefined) runtime.putBool(at + 16, minLod, 'minLod');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageViewMinLodFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageViewMinLodCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next minLod');
    const { next, minLod } = input as runtime.Members;
    runtime.putWord(at, 1000391001);
    if (minLod !== undefined) runtime.putF32(at + 16, minLod, 'minLod');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewMinLodCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next graphicsPipelineLibrary');
    const { next, graphicsPipelineLibrary } = input as runtime.Members;
    runtime.putWord(at, 1000320000);
    if (graphicsPipelineLibrary !== undefined) runtime.putBool(at + 16, graphicsPipelineLibrary, 'graphicsPipelineLibrary');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putGraphicsPipelineLibraryCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags');
    const { next, flags } = input as runtime.Members;
    runtime.putWord(at, 1000320002);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.GraphicsPipelineLibraryFlagBitsEXT, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'GraphicsPipelineLibraryCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceNestedCommandBufferFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next nestedCommandBuffer nestedCommandBufferRendering nestedCommandBufferSimultaneousUse');
    const {
      next, nestedCommandBuffer, nestedCommandBufferRendering, nestedCommandBufferSimultaneousUse,
    } = input as runtime.Members;
    runtime.putWord(at, 1000451000);
    if (nestedCommandBuffer !== undefined) runtime.putBool(at + 16, nestedCommandBuffer, 'nestedCommandBuffer');
    if (nestedCommandBufferRendering !== undefined) runtime.putBool(at + 20, nestedCommandBufferRendering, 'nestedCommandBufferRendering');
    if (nestedCommandBufferSimultaneousUse !== undefined) runtime.putBool(at + 24, nestedCommandBufferSimultaneousUse, 'nestedCommandBufferSimultaneousUse');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceNestedCommandBufferFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageCompressionControlEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags fixedRateFlags');
    const { next, flags, fixedRateFlags } = input as runtime.Members;
    runtime.putWord(at, 1000338001);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ImageCompressionFlagBitsEXT, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageCompressionControlEXT');
    if (fixedRateFlags !== undefined && fixedRateFlags !== null) runtime.putWord(at + 20, writers.putImageCompressionFixedRateFlagsEXTArray(at + 24, fixedRateFlags, 'fixedRateFlags'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageCompressionControlFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageCompressionControl');
    const { next, imageCompressionControl } = input as runtime.Members;
    runtime.putWord(at, 1000338000);
    if (imageCompressionControl !== undefined) runtime.putBool(at + 16, imageCompressionControl, 'imageCompressionControl');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageCompressionControlFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageCompressionControlSwapchain');
    const { next, imageCompressionControlSwapchain } = input as runtime.Members;
    runtime.putWord(at, 1000437000);
    if (imageCompressionControlSwapchain !== undefined) runtime.putBool(at + 16, imageCompressionControlSwapchain, 'imageCompressionControlSwapchain');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMicromapBuildInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next type flags mode dstMicromap usageCounts ppUsageCounts data scratchData triangleArray triangleArrayStride');
    const {
      next, type, flags, mode, dstMicromap, usageCounts, ppUsageCounts, data, scratchData, triangleArray,
      triangleArrayStride,
    } = input as runtime.Members;
    runtime.putWord(at, 1000396000);
    if (type !== undefined) writers.putMicromapTypeEXT(at + 16, type, 'type');
    if (flags !== undefined) writers.putBuildMicromapFlagsEXT(at + 20, flags, 'flags');
    if (mode !== undefined) writers.putBuildMicromapModeEXT(at + 24, mode, 'mode');
    if (dstMicromap !== undefined && dstMicromap !== null) writers.putMicromapEXT(at + 32, dstMicromap, 'dstMicromap');
    if (data !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 64, data, 'data');
    if (scratchData !== undefined) writers.putDeviceOrHostAddressKHR(at + 72, scratchData, 'scratchData');
    if (triangleArray !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 80, triangleArray, 'triangleArray');
    if (typeof triangleArrayStride === 'number' && (triangleArrayStride & 0x7fffffff) === triangleArrayStride) runtime.stream.i32[(at >> 2) + 22] = triangleArrayStride;
    else if (triangleArrayStride !== undefined) runtime.putU64(at + 88, triangleArrayStride, 'triangleArrayStride');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MicromapBuildInfoEXT');
    let usageCountsCountTotal = -1;
    if (usageCounts !== undefined && usageCounts !== null) usageCountsCountTotal = runtime.agreeIfAny(usageCountsCountTotal, writers.putMicromapUsageEXTArray(at + 48, usageCounts, 'usageCounts'), 'usageCounts', 'usageCountsCount');
    if (ppUsageCounts !== undefined && ppUsageCounts !== null) usageCountsCountTotal = runtime.agreeIfAny(usageCountsCountTotal, writers.putMicromapUsageEXTPointerArray(at + 56, ppUsageCounts, 'ppUsageCounts'), 'ppUsageCounts', 'usageCountsCount');
    if (usageCountsCountTotal > 0) runtime.putWord(at + 40, usageCountsCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMicromapCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next createFlags buffer offset size type deviceAddress');
    const { next, createFlags, buffer, offset, size, type, deviceAddress } = input as runtime.Members;
    runtime.putWord(at, 1000396007);
    if (createFlags !== undefined) writers.putMicromapCreateFlagsEXT(at + 16, createFlags, 'createFlags');
    writers.putBuffer(at + 24, buffer, 'buffer');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 8] = offset;
    else if (offset !== undefined) runtime.putU64(at + 32, offset, 'offset');
    if (typeof size === 'number' && (size & 0x7fffffff) === size) runtime.stream.i32[(at >> 2) + 10] = size;
    else if (size !== undefined) runtime.putU64(at + 40, size, 'size');
    if (type !== undefined) writers.putMicromapTypeEXT(at + 48, type, 'type');
    if (typeof deviceAddress === 'number' && (deviceAddress & 0x7fffffff) === deviceAddress) runtime.stream.i32[(at >> 2) + 14] = deviceAddress;
    else if (deviceAddress !== undefined) runtime.putU64(at + 56, deviceAddress, 'deviceAddress');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MicromapCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMicromapVersionInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next versionData');
    const { next, versionData } = input as runtime.Members;
    runtime.putWord(at, 1000396001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MicromapVersionInfoEXT');
    runtime.checkAtLeast(runtime.putBytes(at + 16, versionData, 'versionData'), 32, 'versionData');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyMicromapInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next src dst mode');
    const { next, src, dst, mode } = input as runtime.Members;
    runtime.putWord(at, 1000396002);
    writers.putMicromapEXT(at + 16, src, 'src');
    writers.putMicromapEXT(at + 24, dst, 'dst');
    if (mode !== undefined) writers.putCopyMicromapModeEXT(at + 32, mode, 'mode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyMicromapInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyMicromapToMemoryInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next src dst mode');
    const { next, src, dst, mode } = input as runtime.Members;
    runtime.putWord(at, 1000396003);
    writers.putMicromapEXT(at + 16, src, 'src');
    if (dst !== undefined) writers.putDeviceOrHostAddressKHR(at + 24, dst, 'dst');
    if (mode !== undefined) writers.putCopyMicromapModeEXT(at + 32, mode, 'mode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyMicromapToMemoryInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putCopyMemoryToMicromapInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next src dst mode');
    const { next, src, dst, mode } = input as runtime.Members;
    runtime.putWord(at, 1000396004);
    if (src !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 16, src, 'src');
    writers.putMicromapEXT(at + 24, dst, 'dst');
    if (mode !== undefined) writers.putCopyMicromapModeEXT(at + 32, mode, 'mode');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'CopyMemoryToMicromapInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMicromapUsageEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'count subdivisionLevel format');
    const { count, subdivisionLevel, format } = input as runtime.Members;
    if (typeof count === 'number' && (count & 0x7fffffff) === count) runtime.stream.i32[at >> 2] = count;
    else if (count !== undefined) runtime.putU32(at, count, 'count');
    if (typeof subdivisionLevel === 'number' && (subdivisionLevel & 0x7fffffff) === subdivisionLevel) runtime.stream.i32[(at >> 2) + 1] = subdivisionLevel;
    else if (subdivisionLevel !== undefined) runtime.putU32(at + 4, subdivisionLevel, 'subdivisionLevel');
    if (typeof format === 'number' && (format & 0x7fffffff) === format) runtime.stream.i32[(at >> 2) + 2] = format;
    else if (format !== undefined) runtime.putU32(at + 8, format, 'format');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceOpacityMicromapFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next micromap micromapCaptureReplay micromapHostCommands');
    const { next, micromap, micromapCaptureReplay, micromapHostCommands } = input as runtime.Members;
    runtime.putWord(at, 1000396005);
    if (micromap !== undefined) runtime.putBool(at + 16, micromap, 'micromap');
    if (micromapCaptureReplay !== undefined) runtime.putBool(at + 20, micromapCaptureReplay, 'micromapCaptureReplay');
    if (micromapHostCommands !== undefined) runtime.putBool(at + 24, micromapHostCommands, 'micromapHostCommands');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceOpacityMicromapFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putAccelerationStructureTrianglesOpacityMicromapEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next indexType indexBuffer indexStride baseTriangle usageCounts ppUsageCounts micromap');
    const {
      next, indexType, indexBuffer, indexStride, baseTriangle, usageCounts, ppUsageCounts, micromap,
    } = input as runtime.Members;
    runtime.putWord(at, 1000396009);
    if (indexType !== undefined) writers.putIndexType(at + 16, indexType, 'indexType');
    if (indexBuffer !== undefined) writers.putDeviceOrHostAddressConstKHR(at + 24, indexBuffer, 'indexBuffer');
    if (indexStride !== undefined) runtime.putU64(at + 32, indexStride, 'indexStride');
    if (baseTriangle !== undefined) runtime.putU32(at + 40, baseTriangle, 'baseTriangle');
    if (micromap !== undefined && micromap !== null) writers.putMicromapEXT(at + 64, micromap, 'micromap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'AccelerationStructureTrianglesOpacityMicromapEXT');
    let usageCountsCountTotal = -1;
    if (usageCounts !== undefined && usageCounts !== null) usageCountsCountTotal = runtime.agreeIfAny(usageCountsCountTotal, writers.putMicromapUsageEXTArray(at + 48, usageCounts, 'usageCounts'), 'usageCounts', 'usageCountsCount');
    if (ppUsageCounts !== undefined && ppUsageCounts !== null) usageCountsCountTotal = runtime.agreeIfAny(usageCountsCountTotal, writers.putMicromapUsageEXTPointerArray(at + 56, ppUsageCounts, 'ppUsageCounts'), 'ppUsageCounts', 'usageCountsCount');
    if (usageCountsCountTotal > 0) runtime.putWord(at + 44, usageCountsCountTotal);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePipelinePropertiesFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next pipelinePropertiesIdentifier');
    const { next, pipelinePropertiesIdentifier } = input as runtime.Members;
    runtime.putWord(at, 1000372001);
    if (pipelinePropertiesIdentifier !== undefined) runtime.putBool(at + 16, pipelinePropertiesIdentifier, 'pipelinePropertiesIdentifier');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePipelinePropertiesFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMetalObjectCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next exportObjectType');
    const { next, exportObjectType } = input as runtime.Members;
    runtime.putWord(at, 1000311000);
    if (exportObjectType !== undefined) runtime.addFlag(at + 16, exportObjectType, 'exportObjectType', tables.ExportMetalObjectTypeFlagBitsEXT, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMetalObjectCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMetalObjectsInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next');
    const { next } = input as runtime.Members;
    runtime.putWord(at, 1000311001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMetalObjectsInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMetalDeviceInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next mtlDevice');
    const { next, mtlDevice } = input as runtime.Members;
    runtime.putWord(at, 1000311002);
    if (mtlDevice !== undefined) runtime.putU64(at + 16, mtlDevice, 'mtlDevice');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMetalDeviceInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMetalCommandQueueInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next queue mtlCommandQueue');
    const { next, queue, mtlCommandQueue } = input as runtime.Members;
    runtime.putWord(at, 1000311003);
    writers.putQueue(at + 16, queue, 'queue');
    if (mtlCommandQueue !== undefined) runtime.putU64(at + 24, mtlCommandQueue, 'mtlCommandQueue');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMetalCommandQueueInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMetalBufferInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memory mtlBuffer');
    const { next, memory, mtlBuffer } = input as runtime.Members;
    runtime.putWord(at, 1000311004);
    writers.putDeviceMemory(at + 16, memory, 'memory');
    if (mtlBuffer !== undefined) runtime.putU64(at + 24, mtlBuffer, 'mtlBuffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMetalBufferInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMetalBufferInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next mtlBuffer');
    const { next, mtlBuffer } = input as runtime.Members;
    runtime.putWord(at, 1000311005);
    if (mtlBuffer !== undefined) runtime.putU64(at + 16, mtlBuffer, 'mtlBuffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMetalBufferInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMetalTextureInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next image imageView bufferView plane mtlTexture');
    const { next, image, imageView, bufferView, plane, mtlTexture } = input as runtime.Members;
    runtime.putWord(at, 1000311006);
    if (image !== undefined && image !== null) writers.putImage(at + 16, image, 'image');
    if (imageView !== undefined && imageView !== null) writers.putImageView(at + 24, imageView, 'imageView');
    if (bufferView !== undefined && bufferView !== null) writers.putBufferView(at + 32, bufferView, 'bufferView');
    if (plane !== undefined) writers.putImageAspectFlagBits(at + 40, plane, 'plane');
    if (mtlTexture !== undefined) runtime.putU64(at + 48, mtlTexture, 'mtlTexture');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMetalTextureInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMetalTextureInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next plane mtlTexture');
    const { next, plane, mtlTexture } = input as runtime.Members;
    runtime.putWord(at, 1000311007);
    if (plane !== undefined) writers.putImageAspectFlagBits(at + 16, plane, 'plane');
    if (mtlTexture !== undefined) runtime.putU64(at + 24, mtlTexture, 'mtlTexture');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMetalTextureInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMetalIOSurfaceInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next image ioSurface');
    const { next, image, ioSurface } = input as runtime.Members;
    runtime.putWord(at, 1000311008);
    writers.putImage(at + 16, image, 'image');
    if (ioSurface !== undefined) runtime.putU64(at + 24, ioSurface, 'ioSurface');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMetalIOSurfaceInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMetalIOSurfaceInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next ioSurface');
    const { next, ioSurface } = input as runtime.Members;
    runtime.putWord(at, 1000311009);
    if (ioSurface !== undefined) runtime.putU64(at + 16, ioSurface, 'ioSurface');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMetalIOSurfaceInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMetalSharedEventInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next semaphore event mtlSharedEvent');
    const { next, semaphore, event, mtlSharedEvent } = input as runtime.Members;
    runtime.putWord(at, 1000311010);
    if (semaphore !== undefined && semaphore !== null) writers.putSemaphore(at + 16, semaphore, 'semaphore');
    if (event !== undefined && event !== null) writers.putEvent(at + 24, event, 'event');
    if (mtlSharedEvent !== undefined) runtime.putU64(at + 32, mtlSharedEvent, 'mtlSharedEvent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMetalSharedEventInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImportMetalSharedEventInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next mtlSharedEvent');
    const { next, mtlSharedEvent } = input as runtime.Members;
    runtime.putWord(at, 1000311011);
    if (mtlSharedEvent !== undefined) runtime.putU64(at + 16, mtlSharedEvent, 'mtlSharedEvent');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImportMetalSharedEventInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceNonSeamlessCubeMapFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next nonSeamlessCubeMap');
    const { next, nonSeamlessCubeMap } = input as runtime.Members;
    runtime.putWord(at, 1000422000);
    if (nonSeamlessCubeMap !== undefined) runtime.putBool(at + 16, nonSeamlessCubeMap, 'nonSeamlessCubeMap');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceNonSeamlessCubeMapFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDecompressMemoryRegionEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'srcAddress dstAddress compressedSize decompressedSize');
    const { srcAddress, dstAddress, compressedSize, decompressedSize } = input as runtime.Members;
    if (typeof srcAddress === 'number' && (srcAddress & 0x7fffffff) === srcAddress) runtime.stream.i32[at >> 2] = srcAddress;
    else if (srcAddress !== undefined) runtime.putU64(at, srcAddress, 'srcAddress');
    if (typeof dstAddress === 'number' && (dstAddress & 0x7fffffff) === dstAddress) runtime.stream.i32[(at >> 2) + 2] = dstAddress;
    else if (dstAddress !== undefined) runtime.putU64(at + 8, dstAddress, 'dstAddress');
    if (typeof compressedSize === 'number' && (compressedSize & 0x7fffffff) === compressedSize) runtime.stream.i32[(at >> 2) + 4] = compressedSize;
    else if (compressedSize !== undefined) runtime.putU64(at + 16, compressedSize, 'compressedSize');
    if (typeof decompressedSize === 'number' && (decompressedSize & 0x7fffffff) === decompressedSize) runtime.stream.i32[(at >> 2) + 6] = decompressedSize;
    else if (decompressedSize !== undefined) runtime.putU64(at + 24, decompressedSize, 'decompressedSize');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDecompressMemoryInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next decompressionMethod regions');
    const { next, decompressionMethod, regions } = input as runtime.Members;
    runtime.putWord(at, 1000550002);
    if (decompressionMethod !== undefined) writers.putMemoryDecompressionMethodFlagsEXT(at + 16, decompressionMethod, 'decompressionMethod');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DecompressMemoryInfoEXT');
    runtime.putWord(at + 24, writers.putDecompressMemoryRegionEXTArray(at + 32, regions, 'regions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMapMemoryPlacedFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next memoryMapPlaced memoryMapRangePlaced memoryUnmapReserve');
    const { next, memoryMapPlaced, memoryMapRangePlaced, memoryUnmapReserve } = input as runtime.Members;
    runtime.putWord(at, 1000272000);
    if (memoryMapPlaced !== undefined) runtime.putBool(at + 16, memoryMapPlaced, 'memoryMapPlaced');
    if (memoryMapRangePlaced !== undefined) runtime.putBool(at + 20, memoryMapRangePlaced, 'memoryMapRangePlaced');
    if (memoryUnmapReserve !== undefined) runtime.putBool(at + 24, memoryUnmapReserve, 'memoryUnmapReserve');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMapMemoryPlacedFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryMapPlacedInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next placedAddress');
    const { next, placedAddress } = input as runtime.Members;
    runtime.putWord(at, 1000272002);
    runtime.putMemory(at + 16, placedAddress, 'placedAddress');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryMapPlacedInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevicePrimitiveRestartIndexFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next primitiveRestartIndex');
    const { next, primitiveRestartIndex } = input as runtime.Members;
    runtime.putWord(at, 1000678000);
    if (primitiveRestartIndex !== undefined) runtime.putBool(at + 16, primitiveRestartIndex, 'primitiveRestartIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevicePrimitiveRestartIndexFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageTilingControlFeaturesEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next imageTilingControl');
    const { next, imageTilingControl } = input as runtime.Members;
    runtime.putWord(at, 1000687000);
    if (imageTilingControl !== undefined) runtime.putBool(at + 16, imageTilingControl, 'imageTilingControl');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageTilingControlFeaturesEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageTilingControlCreateInfoEXT(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next tilingControl');
    const { next, tilingControl } = input as runtime.Members;
    runtime.putWord(at, 1000687001);
    if (tilingControl !== undefined) runtime.putEnum(at + 16, tilingControl, 'tilingControl', tables.ImageTilingControlEXT);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageTilingControlCreateInfoEXT');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
