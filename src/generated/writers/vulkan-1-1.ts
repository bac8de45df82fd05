// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putPhysicalDeviceFeatures2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, features } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next features');
    runtime.putWord(at, 1000059000);
    if (features !== undefined) writers.putPhysicalDeviceFeatures(at + 16, features, 'features');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFeatures2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageFormatInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, format, type, tiling, usage, flags } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next format type tiling usage flags');
    runtime.putWord(at, 1000059004);
    if (format !== undefined) runtime.putEnum(at + 16, format, 'format', tables.Format);
    if (type !== undefined) runtime.putEnum(at + 20, type, 'type', tables.ImageType);
    if (tiling !== undefined) runtime.putEnum(at + 24, tiling, 'tiling', tables.ImageTiling);
    if (usage !== undefined) runtime.putFlags(at + 28, usage, 'usage', tables.ImageUsageFlagBits, false);
    if (flags !== undefined) runtime.putFlags(at + 32, flags, 'flags', tables.ImageCreateFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageFormatInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSparseImageFormatInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, format, type, samples, usage, tiling } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next format type samples usage tiling');
    runtime.putWord(at, 1000059008);
    if (format !== undefined) runtime.putEnum(at + 16, format, 'format', tables.Format);
    if (type !== undefined) runtime.putEnum(at + 20, type, 'type', tables.ImageType);
    if (samples !== undefined) runtime.putU32(at + 24, samples, 'samples');
    if (usage !== undefined) runtime.putFlags(at + 28, usage, 'usage', tables.ImageUsageFlagBits, false);
    if (tiling !== undefined) runtime.putEnum(at + 32, tiling, 'tiling', tables.ImageTiling);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSparseImageFormatInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVariablePointersFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, variablePointersStorageBuffer, variablePointers,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next variablePointersStorageBuffer variablePointers');
    runtime.putWord(at, 1000120000);
    if (variablePointersStorageBuffer !== undefined) runtime.putBool(at + 16, variablePointersStorageBuffer, 'variablePointersStorageBuffer');
    if (variablePointers !== undefined) runtime.putBool(at + 20, variablePointers, 'variablePointers');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceVariablePointersFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalImageFormatInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, handleType } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next handleType');
    runtime.putWord(at, 1000071000);
    if (handleType !== undefined) runtime.addFlag(at + 16, handleType, 'handleType', tables.ExternalMemoryHandleTypeFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalImageFormatInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalBufferInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, usage, handleType } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags usage handleType');
    runtime.putWord(at, 1000071002);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.BufferCreateFlagBits, false);
    if (usage !== undefined) runtime.putFlags(at + 20, usage, 'usage', tables.BufferUsageFlagBits, false);
    if (handleType !== undefined) runtime.addFlag(at + 24, handleType, 'handleType', tables.ExternalMemoryHandleTypeFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalBufferInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalMemoryImageCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, handleTypes } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next handleTypes');
    runtime.putWord(at, 1000072001);
    if (handleTypes !== undefined) runtime.putFlags(at + 16, handleTypes, 'handleTypes', tables.ExternalMemoryHandleTypeFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalMemoryImageCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalMemoryBufferCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, handleTypes } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next handleTypes');
    runtime.putWord(at, 1000072000);
    if (handleTypes !== undefined) runtime.putFlags(at + 16, handleTypes, 'handleTypes', tables.ExternalMemoryHandleTypeFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalMemoryBufferCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMemoryAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, handleTypes } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next handleTypes');
    runtime.putWord(at, 1000072002);
    if (handleTypes !== undefined) runtime.putFlags(at + 16, handleTypes, 'handleTypes', tables.ExternalMemoryHandleTypeFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMemoryAllocateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalSemaphoreInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, handleType } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next handleType');
    runtime.putWord(at, 1000076000);
    if (handleType !== undefined) runtime.addFlag(at + 16, handleType, 'handleType', tables.ExternalSemaphoreHandleTypeFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalSemaphoreInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportSemaphoreCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, handleTypes } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next handleTypes');
    runtime.putWord(at, 1000077000);
    if (handleTypes !== undefined) runtime.putFlags(at + 16, handleTypes, 'handleTypes', tables.ExternalSemaphoreHandleTypeFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportSemaphoreCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalFenceInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, handleType } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next handleType');
    runtime.putWord(at, 1000112000);
    if (handleType !== undefined) runtime.addFlag(at + 16, handleType, 'handleType', tables.ExternalFenceHandleTypeFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalFenceInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportFenceCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, handleTypes } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next handleTypes');
    runtime.putWord(at, 1000113000);
    if (handleTypes !== undefined) runtime.putFlags(at + 16, handleTypes, 'handleTypes', tables.ExternalFenceHandleTypeFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportFenceCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMultiviewFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, multiview, multiviewGeometryShader, multiviewTessellationShader,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next multiview multiviewGeometryShader multiviewTessellationShader');
    runtime.putWord(at, 1000053001);
    if (multiview !== undefined) runtime.putBool(at + 16, multiview, 'multiview');
    if (multiviewGeometryShader !== undefined) runtime.putBool(at + 20, multiviewGeometryShader, 'multiviewGeometryShader');
    if (multiviewTessellationShader !== undefined) runtime.putBool(at + 24, multiviewTessellationShader, 'multiviewTessellationShader');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceMultiviewFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassMultiviewCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, viewMasks, viewOffsets, correlationMasks } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next viewMasks viewOffsets correlationMasks');
    runtime.putWord(at, 1000053000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassMultiviewCreateInfo');
    if (viewMasks !== undefined && viewMasks !== null) runtime.putU32(at + 16, writers.putU32Array(at + 24, viewMasks, 'viewMasks'), 'viewMasks');
    if (viewOffsets !== undefined && viewOffsets !== null) runtime.putU32(at + 32, writers.putI32Array(at + 40, viewOffsets, 'viewOffsets'), 'viewOffsets');
    if (correlationMasks !== undefined && correlationMasks !== null) runtime.putU32(at + 48, writers.putU32Array(at + 56, correlationMasks, 'correlationMasks'), 'correlationMasks');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryAllocateFlagsInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, deviceMask } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags deviceMask');
    runtime.putWord(at, 1000060000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.MemoryAllocateFlagBits, false);
    if (deviceMask !== undefined) runtime.putU32(at + 20, deviceMask, 'deviceMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryAllocateFlagsInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindBufferMemoryInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, buffer, memory, memoryOffset } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next buffer memory memoryOffset');
    runtime.putWord(at, 1000157000);
    writers.putBuffer(at + 16, buffer, 'buffer');
    writers.putDeviceMemory(at + 24, memory, 'memory');
    if (memoryOffset !== undefined) runtime.putU64(at + 32, memoryOffset, 'memoryOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindBufferMemoryInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindBufferMemoryDeviceGroupInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, deviceIndices } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next deviceIndices');
    runtime.putWord(at, 1000060013);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindBufferMemoryDeviceGroupInfo');
    if (deviceIndices !== undefined && deviceIndices !== null) runtime.putU32(at + 16, writers.putU32Array(at + 24, deviceIndices, 'deviceIndices'), 'deviceIndices');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindImageMemoryInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, image, memory, memoryOffset } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next image memory memoryOffset');
    runtime.putWord(at, 1000157001);
    writers.putImage(at + 16, image, 'image');
    if (memory !== undefined && memory !== null) writers.putDeviceMemory(at + 24, memory, 'memory');
    if (memoryOffset !== undefined) runtime.putU64(at + 32, memoryOffset, 'memoryOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindImageMemoryInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindImageMemoryDeviceGroupInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, deviceIndices, splitInstanceBindRegions } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next deviceIndices splitInstanceBindRegions');
    runtime.putWord(at, 1000060014);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindImageMemoryDeviceGroupInfo');
    if (deviceIndices !== undefined && deviceIndices !== null) runtime.putU32(at + 16, writers.putU32Array(at + 24, deviceIndices, 'deviceIndices'), 'deviceIndices');
    if (splitInstanceBindRegions !== undefined && splitInstanceBindRegions !== null) runtime.putU32(at + 32, writers.putRect2DArray(at + 40, splitInstanceBindRegions, 'splitInstanceBindRegions'), 'splitInstanceBindRegions');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupRenderPassBeginInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, deviceMask, deviceRenderAreas } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next deviceMask deviceRenderAreas');
    runtime.putWord(at, 1000060003);
    if (deviceMask !== undefined) runtime.putU32(at + 16, deviceMask, 'deviceMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceGroupRenderPassBeginInfo');
    if (deviceRenderAreas !== undefined && deviceRenderAreas !== null) runtime.putU32(at + 20, writers.putRect2DArray(at + 24, deviceRenderAreas, 'deviceRenderAreas'), 'deviceRenderAreas');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupCommandBufferBeginInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, deviceMask } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next deviceMask');
    runtime.putWord(at, 1000060004);
    if (deviceMask !== undefined) runtime.putU32(at + 16, deviceMask, 'deviceMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceGroupCommandBufferBeginInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupSubmitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, waitSemaphoreDeviceIndices, commandBufferDeviceMasks, signalSemaphoreDeviceIndices,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next waitSemaphoreDeviceIndices commandBufferDeviceMasks signalSemaphoreDeviceIndices');
    runtime.putWord(at, 1000060005);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceGroupSubmitInfo');
    if (waitSemaphoreDeviceIndices !== undefined && waitSemaphoreDeviceIndices !== null) runtime.putU32(at + 16, writers.putU32Array(at + 24, waitSemaphoreDeviceIndices, 'waitSemaphoreDeviceIndices'), 'waitSemaphoreDeviceIndices');
    if (commandBufferDeviceMasks !== undefined && commandBufferDeviceMasks !== null) runtime.putU32(at + 32, writers.putU32Array(at + 40, commandBufferDeviceMasks, 'commandBufferDeviceMasks'), 'commandBufferDeviceMasks');
    if (signalSemaphoreDeviceIndices !== undefined && signalSemaphoreDeviceIndices !== null) runtime.putU32(at + 48, writers.putU32Array(at + 56, signalSemaphoreDeviceIndices, 'signalSemaphoreDeviceIndices'), 'signalSemaphoreDeviceIndices');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupBindSparseInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, resourceDeviceIndex, memoryDeviceIndex } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next resourceDeviceIndex memoryDeviceIndex');
    runtime.putWord(at, 1000060006);
    if (resourceDeviceIndex !== undefined) runtime.putU32(at + 16, resourceDeviceIndex, 'resourceDeviceIndex');
    if (memoryDeviceIndex !== undefined) runtime.putU32(at + 20, memoryDeviceIndex, 'memoryDeviceIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceGroupBindSparseInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupDeviceCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, physicalDevices } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next physicalDevices');
    runtime.putWord(at, 1000070001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceGroupDeviceCreateInfo');
    if (physicalDevices !== undefined && physicalDevices !== null) runtime.putU32(at + 16, writers.putPhysicalDeviceArray(at + 24, physicalDevices, 'physicalDevices'), 'physicalDevices');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorUpdateTemplateEntry(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      dstBinding, dstArrayElement, descriptorCount, descriptorType, offset, stride,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'dstBinding dstArrayElement descriptorCount descriptorType offset stride');
    if (dstBinding !== undefined) runtime.putU32(at, dstBinding, 'dstBinding');
    if (dstArrayElement !== undefined) runtime.putU32(at + 4, dstArrayElement, 'dstArrayElement');
    if (descriptorCount !== undefined) runtime.putU32(at + 8, descriptorCount, 'descriptorCount');
    if (descriptorType !== undefined) runtime.putEnum(at + 12, descriptorType, 'descriptorType', tables.DescriptorType);
    if (offset !== undefined) runtime.putU64(at + 16, offset, 'offset');
    if (stride !== undefined) runtime.putU64(at + 24, stride, 'stride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorUpdateTemplateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, flags, descriptorUpdateEntries, templateType, descriptorSetLayout, pipelineBindPoint,
      pipelineLayout, set,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags descriptorUpdateEntries templateType descriptorSetLayout pipelineBindPoint pipelineLayout set');
    runtime.putWord(at, 1000085000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (templateType !== undefined) runtime.putEnum(at + 32, templateType, 'templateType', tables.DescriptorUpdateTemplateType);
    if (descriptorSetLayout !== undefined && descriptorSetLayout !== null) writers.putDescriptorSetLayout(at + 40, descriptorSetLayout, 'descriptorSetLayout');
    if (pipelineBindPoint !== undefined) runtime.putEnum(at + 48, pipelineBindPoint, 'pipelineBindPoint', tables.PipelineBindPoint);
    if (pipelineLayout !== undefined && pipelineLayout !== null) writers.putPipelineLayout(at + 56, pipelineLayout, 'pipelineLayout');
    if (set !== undefined) runtime.putU32(at + 64, set, 'set');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorUpdateTemplateCreateInfo');
    runtime.putU32(at + 20, writers.putDescriptorUpdateTemplateEntryArray(at + 24, descriptorUpdateEntries, 'descriptorUpdateEntries'), 'descriptorUpdateEntries');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putInputAttachmentAspectReference(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { subpass, inputAttachmentIndex, aspectMask } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'subpass inputAttachmentIndex aspectMask');
    if (subpass !== undefined) runtime.putU32(at, subpass, 'subpass');
    if (inputAttachmentIndex !== undefined) runtime.putU32(at + 4, inputAttachmentIndex, 'inputAttachmentIndex');
    if (aspectMask !== undefined) runtime.putFlags(at + 8, aspectMask, 'aspectMask', tables.ImageAspectFlagBits, false);
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassInputAttachmentAspectCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, aspectReferences } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next aspectReferences');
    runtime.putWord(at, 1000117001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassInputAttachmentAspectCreateInfo');
    runtime.putU32(at + 16, writers.putInputAttachmentAspectReferenceArray(at + 24, aspectReferences, 'aspectReferences'), 'aspectReferences');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevice16BitStorageFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, storageBuffer16BitAccess, uniformAndStorageBuffer16BitAccess, storagePushConstant16,
      storageInputOutput16,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next storageBuffer16BitAccess uniformAndStorageBuffer16BitAccess storagePushConstant16 storageInputOutput16');
    runtime.putWord(at, 1000083000);
    if (storageBuffer16BitAccess !== undefined) runtime.putBool(at + 16, storageBuffer16BitAccess, 'storageBuffer16BitAccess');
    if (uniformAndStorageBuffer16BitAccess !== undefined) runtime.putBool(at + 20, uniformAndStorageBuffer16BitAccess, 'uniformAndStorageBuffer16BitAccess');
    if (storagePushConstant16 !== undefined) runtime.putBool(at + 24, storagePushConstant16, 'storagePushConstant16');
    if (storageInputOutput16 !== undefined) runtime.putBool(at + 28, storageInputOutput16, 'storageInputOutput16');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDevice16BitStorageFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBufferMemoryRequirementsInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, buffer } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next buffer');
    runtime.putWord(at, 1000146000);
    writers.putBuffer(at + 16, buffer, 'buffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferMemoryRequirementsInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageMemoryRequirementsInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, image } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next image');
    runtime.putWord(at, 1000146001);
    writers.putImage(at + 16, image, 'image');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageMemoryRequirementsInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSparseMemoryRequirementsInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, image } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next image');
    runtime.putWord(at, 1000146002);
    writers.putImage(at + 16, image, 'image');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageSparseMemoryRequirementsInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryDedicatedAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, image, buffer } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next image buffer');
    runtime.putWord(at, 1000127001);
    if (image !== undefined && image !== null) writers.putImage(at + 16, image, 'image');
    if (buffer !== undefined && buffer !== null) writers.putBuffer(at + 24, buffer, 'buffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'MemoryDedicatedAllocateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageViewUsageCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, usage } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next usage');
    runtime.putWord(at, 1000117002);
    if (usage !== undefined) runtime.putFlags(at + 16, usage, 'usage', tables.ImageUsageFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewUsageCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineTessellationDomainOriginStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, domainOrigin } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next domainOrigin');
    runtime.putWord(at, 1000117003);
    if (domainOrigin !== undefined) runtime.putEnum(at + 16, domainOrigin, 'domainOrigin', tables.TessellationDomainOrigin);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineTessellationDomainOriginStateCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerYcbcrConversionInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, conversion } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next conversion');
    runtime.putWord(at, 1000156001);
    writers.putSamplerYcbcrConversion(at + 16, conversion, 'conversion');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerYcbcrConversionInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerYcbcrConversionCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const {
      next, format, ycbcrModel, ycbcrRange, components, xChromaOffset, yChromaOffset, chromaFilter,
      forceExplicitReconstruction,
    } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next format ycbcrModel ycbcrRange components xChromaOffset yChromaOffset chromaFilter forceExplicitReconstruction');
    runtime.putWord(at, 1000156000);
    if (format !== undefined) runtime.putEnum(at + 16, format, 'format', tables.Format);
    if (ycbcrModel !== undefined) runtime.putEnum(at + 20, ycbcrModel, 'ycbcrModel', tables.SamplerYcbcrModelConversion);
    if (ycbcrRange !== undefined) runtime.putEnum(at + 24, ycbcrRange, 'ycbcrRange', tables.SamplerYcbcrRange);
    if (components !== undefined) writers.putComponentMapping(at + 28, components, 'components');
    if (xChromaOffset !== undefined) runtime.putEnum(at + 44, xChromaOffset, 'xChromaOffset', tables.ChromaLocation);
    if (yChromaOffset !== undefined) runtime.putEnum(at + 48, yChromaOffset, 'yChromaOffset', tables.ChromaLocation);
    if (chromaFilter !== undefined) runtime.putEnum(at + 52, chromaFilter, 'chromaFilter', tables.Filter);
    if (forceExplicitReconstruction !== undefined) runtime.putBool(at + 56, forceExplicitReconstruction, 'forceExplicitReconstruction');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerYcbcrConversionCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindImagePlaneMemoryInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, planeAspect } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next planeAspect');
    runtime.putWord(at, 1000156002);
    if (planeAspect !== undefined) runtime.addFlag(at + 16, planeAspect, 'planeAspect', tables.ImageAspectFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindImagePlaneMemoryInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImagePlaneMemoryRequirementsInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, planeAspect } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next planeAspect');
    runtime.putWord(at, 1000156003);
    if (planeAspect !== undefined) runtime.addFlag(at + 16, planeAspect, 'planeAspect', tables.ImageAspectFlagBits, false);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImagePlaneMemoryRequirementsInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSamplerYcbcrConversionFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, samplerYcbcrConversion } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next samplerYcbcrConversion');
    runtime.putWord(at, 1000156004);
    if (samplerYcbcrConversion !== undefined) runtime.putBool(at + 16, samplerYcbcrConversion, 'samplerYcbcrConversion');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSamplerYcbcrConversionFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putProtectedSubmitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, protectedSubmit } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next protectedSubmit');
    runtime.putWord(at, 1000145000);
    if (protectedSubmit !== undefined) runtime.putBool(at + 16, protectedSubmit, 'protectedSubmit');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ProtectedSubmitInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceProtectedMemoryFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, protectedMemory } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next protectedMemory');
    runtime.putWord(at, 1000145001);
    if (protectedMemory !== undefined) runtime.putBool(at + 16, protectedMemory, 'protectedMemory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceProtectedMemoryFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceQueueInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, flags, queueFamilyIndex, queueIndex } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next flags queueFamilyIndex queueIndex');
    runtime.putWord(at, 1000145003);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.DeviceQueueCreateFlagBits, false);
    if (queueFamilyIndex !== undefined) runtime.putU32(at + 20, queueFamilyIndex, 'queueFamilyIndex');
    if (queueIndex !== undefined) runtime.putU32(at + 24, queueIndex, 'queueIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceQueueInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderDrawParametersFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    const { next, shaderDrawParameters } = runtime.members(input, (input as runtime.Tagged)?.[Symbol.toStringTag], 'next shaderDrawParameters');
    runtime.putWord(at, 1000063000);
    if (shaderDrawParameters !== undefined) runtime.putBool(at + 16, shaderDrawParameters, 'shaderDrawParameters');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderDrawParametersFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
