// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as writers from './index.ts';

export function putPhysicalDeviceFeatures2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next features');
    const { next, features } = input as runtime.Members;
    runtime.putWord(at, 1000059000);
    if (features !== undefined) writers.putPhysicalDeviceFeatures(at + 16, features, 'features');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceFeatures2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceImageFormatInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next format type tiling usage flags');
    const { next, format, type, tiling, usage, flags } = input as runtime.Members;
    runtime.putWord(at, 1000059004);
    if (format !== undefined) writers.putFormat(at + 16, format, 'format');
    if (type !== undefined) writers.putImageType(at + 20, type, 'type');
    if (tiling !== undefined) writers.putImageTiling(at + 24, tiling, 'tiling');
    if (usage !== undefined) writers.putImageUsageFlags(at + 28, usage, 'usage');
    if (flags !== undefined) writers.putImageCreateFlags(at + 32, flags, 'flags');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceImageFormatInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSparseImageFormatInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next format type samples usage tiling');
    const { next, format, type, samples, usage, tiling } = input as runtime.Members;
    runtime.putWord(at, 1000059008);
    if (format !== undefined) writers.putFormat(at + 16, format, 'format');
    if (type !== undefined) writers.putImageType(at + 20, type, 'type');
    if (samples !== undefined) runtime.putU32(at + 24, samples, 'samples');
    if (usage !== undefined) writers.putImageUsageFlags(at + 28, usage, 'usage');
    if (tiling !== undefined) writers.putImageTiling(at + 32, tiling, 'tiling');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSparseImageFormatInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceVariablePointersFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next variablePointersStorageBuffer variablePointers');
    const { next, variablePointersStorageBuffer, variablePointers } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleType');
    const { next, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000071000);
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 16, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalImageFormatInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalBufferInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags usage handleType');
    const { next, flags, usage, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000071002);
    if (flags !== undefined) writers.putBufferCreateFlags(at + 16, flags, 'flags');
    if (usage !== undefined) writers.putBufferUsageFlags(at + 20, usage, 'usage');
    if (handleType !== undefined) writers.putExternalMemoryHandleTypeFlagBits(at + 24, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalBufferInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalMemoryImageCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleTypes');
    const { next, handleTypes } = input as runtime.Members;
    runtime.putWord(at, 1000072001);
    if (handleTypes !== undefined) writers.putExternalMemoryHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalMemoryImageCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExternalMemoryBufferCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleTypes');
    const { next, handleTypes } = input as runtime.Members;
    runtime.putWord(at, 1000072000);
    if (handleTypes !== undefined) writers.putExternalMemoryHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExternalMemoryBufferCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportMemoryAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleTypes');
    const { next, handleTypes } = input as runtime.Members;
    runtime.putWord(at, 1000072002);
    if (handleTypes !== undefined) writers.putExternalMemoryHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportMemoryAllocateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalSemaphoreInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleType');
    const { next, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000076000);
    if (handleType !== undefined) writers.putExternalSemaphoreHandleTypeFlagBits(at + 16, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalSemaphoreInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportSemaphoreCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleTypes');
    const { next, handleTypes } = input as runtime.Members;
    runtime.putWord(at, 1000077000);
    if (handleTypes !== undefined) writers.putExternalSemaphoreHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportSemaphoreCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceExternalFenceInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleType');
    const { next, handleType } = input as runtime.Members;
    runtime.putWord(at, 1000112000);
    if (handleType !== undefined) writers.putExternalFenceHandleTypeFlagBits(at + 16, handleType, 'handleType');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceExternalFenceInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putExportFenceCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next handleTypes');
    const { next, handleTypes } = input as runtime.Members;
    runtime.putWord(at, 1000113000);
    if (handleTypes !== undefined) writers.putExternalFenceHandleTypeFlags(at + 16, handleTypes, 'handleTypes');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ExportFenceCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceMultiviewFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next multiview multiviewGeometryShader multiviewTessellationShader');
    const { next, multiview, multiviewGeometryShader, multiviewTessellationShader } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next viewMasks viewOffsets correlationMasks');
    const { next, viewMasks, viewOffsets, correlationMasks } = input as runtime.Members;
    runtime.putWord(at, 1000053000);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassMultiviewCreateInfo');
    if (viewMasks !== undefined && viewMasks !== null) runtime.putWord(at + 16, writers.putU32Array(at + 24, viewMasks, 'viewMasks'));
    if (viewOffsets !== undefined && viewOffsets !== null) runtime.putWord(at + 32, writers.putI32Array(at + 40, viewOffsets, 'viewOffsets'));
    if (correlationMasks !== undefined && correlationMasks !== null) runtime.putWord(at + 48, writers.putU32Array(at + 56, correlationMasks, 'correlationMasks'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryAllocateFlagsInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags deviceMask');
    const { next, flags, deviceMask } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next buffer memory memoryOffset');
    const { next, buffer, memory, memoryOffset } = input as runtime.Members;
    runtime.putWord(at, 1000157000);
    writers.putBuffer(at + 16, buffer, 'buffer');
    writers.putDeviceMemory(at + 24, memory, 'memory');
    if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) runtime.stream.i32[(at >> 2) + 8] = memoryOffset;
    else if (memoryOffset !== undefined) runtime.putU64(at + 32, memoryOffset, 'memoryOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindBufferMemoryInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindBufferMemoryDeviceGroupInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceIndices');
    const { next, deviceIndices } = input as runtime.Members;
    runtime.putWord(at, 1000060013);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindBufferMemoryDeviceGroupInfo');
    if (deviceIndices !== undefined && deviceIndices !== null) runtime.putWord(at + 16, writers.putU32Array(at + 24, deviceIndices, 'deviceIndices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindImageMemoryInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next image memory memoryOffset');
    const { next, image, memory, memoryOffset } = input as runtime.Members;
    runtime.putWord(at, 1000157001);
    writers.putImage(at + 16, image, 'image');
    if (memory !== undefined && memory !== null) writers.putDeviceMemory(at + 24, memory, 'memory');
    if (typeof memoryOffset === 'number' && (memoryOffset & 0x7fffffff) === memoryOffset) runtime.stream.i32[(at >> 2) + 8] = memoryOffset;
    else if (memoryOffset !== undefined) runtime.putU64(at + 32, memoryOffset, 'memoryOffset');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindImageMemoryInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindImageMemoryDeviceGroupInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceIndices splitInstanceBindRegions');
    const { next, deviceIndices, splitInstanceBindRegions } = input as runtime.Members;
    runtime.putWord(at, 1000060014);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindImageMemoryDeviceGroupInfo');
    if (deviceIndices !== undefined && deviceIndices !== null) runtime.putWord(at + 16, writers.putU32Array(at + 24, deviceIndices, 'deviceIndices'));
    if (splitInstanceBindRegions !== undefined && splitInstanceBindRegions !== null) runtime.putWord(at + 32, writers.putRect2DArray(at + 40, splitInstanceBindRegions, 'splitInstanceBindRegions'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupRenderPassBeginInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceMask deviceRenderAreas');
    const { next, deviceMask, deviceRenderAreas } = input as runtime.Members;
    runtime.putWord(at, 1000060003);
    if (deviceMask !== undefined) runtime.putU32(at + 16, deviceMask, 'deviceMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceGroupRenderPassBeginInfo');
    if (deviceRenderAreas !== undefined && deviceRenderAreas !== null) runtime.putWord(at + 20, writers.putRect2DArray(at + 24, deviceRenderAreas, 'deviceRenderAreas'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupCommandBufferBeginInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next deviceMask');
    const { next, deviceMask } = input as runtime.Members;
    runtime.putWord(at, 1000060004);
    if (deviceMask !== undefined) runtime.putU32(at + 16, deviceMask, 'deviceMask');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceGroupCommandBufferBeginInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupSubmitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next waitSemaphoreDeviceIndices commandBufferDeviceMasks signalSemaphoreDeviceIndices');
    const {
      next, waitSemaphoreDeviceIndices, commandBufferDeviceMasks, signalSemaphoreDeviceIndices,
    } = input as runtime.Members;
    runtime.putWord(at, 1000060005);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceGroupSubmitInfo');
    if (waitSemaphoreDeviceIndices !== undefined && waitSemaphoreDeviceIndices !== null) runtime.putWord(at + 16, writers.putU32Array(at + 24, waitSemaphoreDeviceIndices, 'waitSemaphoreDeviceIndices'));
    if (commandBufferDeviceMasks !== undefined && commandBufferDeviceMasks !== null) runtime.putWord(at + 32, writers.putU32Array(at + 40, commandBufferDeviceMasks, 'commandBufferDeviceMasks'));
    if (signalSemaphoreDeviceIndices !== undefined && signalSemaphoreDeviceIndices !== null) runtime.putWord(at + 48, writers.putU32Array(at + 56, signalSemaphoreDeviceIndices, 'signalSemaphoreDeviceIndices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceGroupBindSparseInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next resourceDeviceIndex memoryDeviceIndex');
    const { next, resourceDeviceIndex, memoryDeviceIndex } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next physicalDevices');
    const { next, physicalDevices } = input as runtime.Members;
    runtime.putWord(at, 1000070001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceGroupDeviceCreateInfo');
    if (physicalDevices !== undefined && physicalDevices !== null) runtime.putWord(at + 16, writers.putPhysicalDeviceArray(at + 24, physicalDevices, 'physicalDevices'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorUpdateTemplateEntry(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'dstBinding dstArrayElement descriptorCount descriptorType offset stride');
    const {
      dstBinding, dstArrayElement, descriptorCount, descriptorType, offset, stride,
    } = input as runtime.Members;
    if (typeof dstBinding === 'number' && (dstBinding & 0x7fffffff) === dstBinding) runtime.stream.i32[at >> 2] = dstBinding;
    else if (dstBinding !== undefined) runtime.putU32(at, dstBinding, 'dstBinding');
    if (typeof dstArrayElement === 'number' && (dstArrayElement & 0x7fffffff) === dstArrayElement) runtime.stream.i32[(at >> 2) + 1] = dstArrayElement;
    else if (dstArrayElement !== undefined) runtime.putU32(at + 4, dstArrayElement, 'dstArrayElement');
    if (typeof descriptorCount === 'number' && (descriptorCount & 0x7fffffff) === descriptorCount) runtime.stream.i32[(at >> 2) + 2] = descriptorCount;
    else if (descriptorCount !== undefined) runtime.putU32(at + 8, descriptorCount, 'descriptorCount');
    if (descriptorType !== undefined) writers.putDescriptorType(at + 12, descriptorType, 'descriptorType');
    if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) runtime.stream.i32[(at >> 2) + 4] = offset;
    else if (offset !== undefined) runtime.putU64(at + 16, offset, 'offset');
    if (typeof stride === 'number' && (stride & 0x7fffffff) === stride) runtime.stream.i32[(at >> 2) + 6] = stride;
    else if (stride !== undefined) runtime.putU64(at + 24, stride, 'stride');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDescriptorUpdateTemplateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags descriptorUpdateEntries templateType descriptorSetLayout pipelineBindPoint pipelineLayout set');
    const {
      next, flags, descriptorUpdateEntries, templateType, descriptorSetLayout, pipelineBindPoint,
      pipelineLayout, set,
    } = input as runtime.Members;
    runtime.putWord(at, 1000085000);
    if (flags !== undefined) runtime.putFlags(at + 16, flags, 'flags', tables.ReservedFlagBits, false);
    if (templateType !== undefined) writers.putDescriptorUpdateTemplateType(at + 32, templateType, 'templateType');
    if (descriptorSetLayout !== undefined && descriptorSetLayout !== null) writers.putDescriptorSetLayout(at + 40, descriptorSetLayout, 'descriptorSetLayout');
    if (pipelineBindPoint !== undefined) writers.putPipelineBindPoint(at + 48, pipelineBindPoint, 'pipelineBindPoint');
    if (pipelineLayout !== undefined && pipelineLayout !== null) writers.putPipelineLayout(at + 56, pipelineLayout, 'pipelineLayout');
    if (typeof set === 'number' && (set & 0x7fffffff) === set) runtime.stream.i32[(at >> 2) + 16] = set;
    else if (set !== undefined) runtime.putU32(at + 64, set, 'set');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DescriptorUpdateTemplateCreateInfo');
    runtime.putWord(at + 20, writers.putDescriptorUpdateTemplateEntryArray(at + 24, descriptorUpdateEntries, 'descriptorUpdateEntries'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putInputAttachmentAspectReference(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'subpass inputAttachmentIndex aspectMask');
    const { subpass, inputAttachmentIndex, aspectMask } = input as runtime.Members;
    if (subpass !== undefined) runtime.putU32(at, subpass, 'subpass');
    if (inputAttachmentIndex !== undefined) runtime.putU32(at + 4, inputAttachmentIndex, 'inputAttachmentIndex');
    if (aspectMask !== undefined) writers.putImageAspectFlags(at + 8, aspectMask, 'aspectMask');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putRenderPassInputAttachmentAspectCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next aspectReferences');
    const { next, aspectReferences } = input as runtime.Members;
    runtime.putWord(at, 1000117001);
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'RenderPassInputAttachmentAspectCreateInfo');
    runtime.putWord(at + 16, writers.putInputAttachmentAspectReferenceArray(at + 24, aspectReferences, 'aspectReferences'));
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDevice16BitStorageFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next storageBuffer16BitAccess uniformAndStorageBuffer16BitAccess storagePushConstant16 storageInputOutput16');
    const {
      next, storageBuffer16BitAccess, uniformAndStorageBuffer16BitAccess, storagePushConstant16,
      storageInputOutput16,
    } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next buffer');
    const { next, buffer } = input as runtime.Members;
    runtime.putWord(at, 1000146000);
    writers.putBuffer(at + 16, buffer, 'buffer');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BufferMemoryRequirementsInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageMemoryRequirementsInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next image');
    const { next, image } = input as runtime.Members;
    runtime.putWord(at, 1000146001);
    writers.putImage(at + 16, image, 'image');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageMemoryRequirementsInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImageSparseMemoryRequirementsInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next image');
    const { next, image } = input as runtime.Members;
    runtime.putWord(at, 1000146002);
    writers.putImage(at + 16, image, 'image');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageSparseMemoryRequirementsInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putMemoryDedicatedAllocateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next image buffer');
    const { next, image, buffer } = input as runtime.Members;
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
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next usage');
    const { next, usage } = input as runtime.Members;
    runtime.putWord(at, 1000117002);
    if (usage !== undefined) writers.putImageUsageFlags(at + 16, usage, 'usage');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImageViewUsageCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPipelineTessellationDomainOriginStateCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next domainOrigin');
    const { next, domainOrigin } = input as runtime.Members;
    runtime.putWord(at, 1000117003);
    if (domainOrigin !== undefined) writers.putTessellationDomainOrigin(at + 16, domainOrigin, 'domainOrigin');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PipelineTessellationDomainOriginStateCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerYcbcrConversionInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next conversion');
    const { next, conversion } = input as runtime.Members;
    runtime.putWord(at, 1000156001);
    writers.putSamplerYcbcrConversion(at + 16, conversion, 'conversion');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerYcbcrConversionInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putSamplerYcbcrConversionCreateInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next format ycbcrModel ycbcrRange components xChromaOffset yChromaOffset chromaFilter forceExplicitReconstruction');
    const {
      next, format, ycbcrModel, ycbcrRange, components, xChromaOffset, yChromaOffset, chromaFilter,
      forceExplicitReconstruction,
    } = input as runtime.Members;
    runtime.putWord(at, 1000156000);
    if (format !== undefined) writers.putFormat(at + 16, format, 'format');
    if (ycbcrModel !== undefined) writers.putSamplerYcbcrModelConversion(at + 20, ycbcrModel, 'ycbcrModel');
    if (ycbcrRange !== undefined) writers.putSamplerYcbcrRange(at + 24, ycbcrRange, 'ycbcrRange');
    if (components !== undefined) writers.putComponentMapping(at + 28, components, 'components');
    if (xChromaOffset !== undefined) writers.putChromaLocation(at + 44, xChromaOffset, 'xChromaOffset');
    if (yChromaOffset !== undefined) writers.putChromaLocation(at + 48, yChromaOffset, 'yChromaOffset');
    if (chromaFilter !== undefined) writers.putFilter(at + 52, chromaFilter, 'chromaFilter');
    if (forceExplicitReconstruction !== undefined) runtime.putBool(at + 56, forceExplicitReconstruction, 'forceExplicitReconstruction');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'SamplerYcbcrConversionCreateInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putBindImagePlaneMemoryInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next planeAspect');
    const { next, planeAspect } = input as runtime.Members;
    runtime.putWord(at, 1000156002);
    if (planeAspect !== undefined) writers.putImageAspectFlagBits(at + 16, planeAspect, 'planeAspect');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'BindImagePlaneMemoryInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putImagePlaneMemoryRequirementsInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next planeAspect');
    const { next, planeAspect } = input as runtime.Members;
    runtime.putWord(at, 1000156003);
    if (planeAspect !== undefined) writers.putImageAspectFlagBits(at + 16, planeAspect, 'planeAspect');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ImagePlaneMemoryRequirementsInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceSamplerYcbcrConversionFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next samplerYcbcrConversion');
    const { next, samplerYcbcrConversion } = input as runtime.Members;
    runtime.putWord(at, 1000156004);
    if (samplerYcbcrConversion !== undefined) runtime.putBool(at + 16, samplerYcbcrConversion, 'samplerYcbcrConversion');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceSamplerYcbcrConversionFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putProtectedSubmitInfo(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next protectedSubmit');
    const { next, protectedSubmit } = input as runtime.Members;
    runtime.putWord(at, 1000145000);
    if (protectedSubmit !== undefined) runtime.putBool(at + 16, protectedSubmit, 'protectedSubmit');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'ProtectedSubmitInfo');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceProtectedMemoryFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next protectedMemory');
    const { next, protectedMemory } = input as runtime.Members;
    runtime.putWord(at, 1000145001);
    if (protectedMemory !== undefined) runtime.putBool(at + 16, protectedMemory, 'protectedMemory');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceProtectedMemoryFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putDeviceQueueInfo2(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next flags queueFamilyIndex queueIndex');
    const { next, flags, queueFamilyIndex, queueIndex } = input as runtime.Members;
    runtime.putWord(at, 1000145003);
    if (flags !== undefined) writers.putDeviceQueueCreateFlags(at + 16, flags, 'flags');
    if (typeof queueFamilyIndex === 'number' && (queueFamilyIndex & 0x7fffffff) === queueFamilyIndex) runtime.stream.i32[(at >> 2) + 5] = queueFamilyIndex;
    else if (queueFamilyIndex !== undefined) runtime.putU32(at + 20, queueFamilyIndex, 'queueFamilyIndex');
    if (typeof queueIndex === 'number' && (queueIndex & 0x7fffffff) === queueIndex) runtime.stream.i32[(at >> 2) + 6] = queueIndex;
    else if (queueIndex !== undefined) runtime.putU32(at + 24, queueIndex, 'queueIndex');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'DeviceQueueInfo2');
  } catch (error) {
    throw runtime.within(error, where);
  }
}

export function putPhysicalDeviceShaderDrawParametersFeatures(at: number, input: unknown, where: runtime.Key): void {
  try {
    if (input?.constructor !== runtime.stream.plain) runtime.checkStruct(input, 'next shaderDrawParameters');
    const { next, shaderDrawParameters } = input as runtime.Members;
    runtime.putWord(at, 1000063000);
    if (shaderDrawParameters !== undefined) runtime.putBool(at + 16, shaderDrawParameters, 'shaderDrawParameters');
    if (next !== undefined && next !== null) runtime.putChain(at, next, 'PhysicalDeviceShaderDrawParametersFeatures');
  } catch (error) {
    throw runtime.within(error, where);
  }
}
