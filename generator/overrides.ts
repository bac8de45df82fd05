/**
 * All that the registry does not say, in one table. An entry applies to types, commands (`vkName`), or members and
 * parameters (`Owner.field`). A name also covers its vendor-suffixed forms in older registries, from before promotion.
 */

import type { CommandOverride, FieldOverride, TypeOverride } from './override-types.ts';

type Override = TypeOverride & FieldOverride & CommandOverride;
type Entry = readonly [names: string, override: Override, reason: string];

const descriptorTypes = (...names: string[]): Override => ({
  neededFor: { selector: 'descriptorType', values: names.map((name) => `VK_DESCRIPTOR_TYPE_${name}`) },
});

// biome-ignore format: one entry to a paragraph reads as a table
export const OVERRIDES: readonly Entry[] = [
  // Types from other headers.
  [`Display wl_display wl_surface ubm_device ubm_surface xcb_connection_t IDirectFB IDirectFBSurface SECURITY_ATTRIBUTES
    _screen_context _screen_window _screen_buffer ANativeWindow AHardwareBuffer CAMetalLayer OHNativeWindow
    OHBufferHandle OH_NativeBuffer`,
    { external: 'opaque' }, 'A window system defines it, and Vulkan only passes its address on.'],
  [`HINSTANCE HWND HMONITOR HANDLE LPCWSTR MTLDevice_id MTLCommandQueue_id MTLBuffer_id MTLTexture_id MTLSharedEvent_id
    IOSurfaceRef VkRemoteAddressNV`,
    { external: 'address' }, 'A pointer behind a typedef.'],
  ['VisualID Window RROutput GgpFrameToken', { external: 'u64' }, '64 bits wherever its platform is 64-bit.'],
  ['DWORD xcb_visualid_t xcb_window_t zx_handle_t GgpStreamDescriptor', { external: 'u32' }, '32 bits.'],
  ['VkBool32', { external: 'bool' }, 'Only its name says that it is a boolean.'],
  ['VkDeviceSize', { external: 'size' }, 'Sizes fit a number, and are used in arithmetic.'],

  // Other types.
  ['VkSampleCountFlagBits', { numeric: true }, 'Each flag equals the count that it stands for.'],
  ['VkBaseInStructure VkBaseOutStructure', { abstract: true }, 'It exists for walking chains in C.'],
  ['VkAllocationCallbacks', { allocator: true }, 'Destroying an object needs the callbacks that created it.'],
  ['PFN_vkDebugUtilsMessengerCallbackEXT', { trampoline: 'debugUtils' }, 'It only reports, so it can be queued.'],
  ['PFN_vkDebugReportCallbackEXT', { trampoline: 'debugReport' }, 'It only reports, so it can be queued.'],
  ['PFN_vkDeviceMemoryReportCallbackEXT', { trampoline: 'memoryReport' }, 'It only reports, so it can be queued.'],
  ['VkInstance VkDevice', { base: 'RootHandle' }, 'It can list what was made from it.'],
  ['VkDevice', { deviceLevel: true }, 'Commands above it are for setting up, and need not be quick.'],
  ['VkDeviceMemory', { base: 'MemoryHandle' }, 'It can be copied to and from where it cannot be mapped.'],
  ['VkCommandBuffer', { base: 'RecordingHandle' }, 'It counts its recordings.'],
  ['VkDebugUtilsMessengerEXT VkDebugReportCallbackEXT', { messenger: true }, 'A message needs the stack of its call.'],
  ['VkDescriptorSet', { freeFlag: 'VK_DESCRIPTOR_POOL_CREATE_FREE_DESCRIPTOR_SET_BIT' }, 'Other pools can only be reset.'],
  ['VkPhysicalDevice', { hasExtensions: true }, 'The loader finds its commands even where the GPU lacks them.'],
  ['VkDeferredOperationKHR', { deferral: true }, 'The arguments of a command that takes one outlive the call.'],

  // Counts. One that the registry requires while all of its arrays are optional needs no entry.
  ['VkDescriptorSetLayoutBinding.descriptorCount', { alone: true }, 'Most bindings have no immutable samplers.'],
  [`VkPipelineViewportStateCreateInfo.viewportCount VkPipelineViewportStateCreateInfo.scissorCount
    VkPipelineColorBlendStateCreateInfo.attachmentCount
    VkPipelineDiscardRectangleStateCreateInfoEXT.discardRectangleCount
    VkPipelineViewportExclusiveScissorStateCreateInfoNV.exclusiveScissorCount
    VkPipelineViewportShadingRateImageStateCreateInfoNV.viewportCount
    VkPipelineCoverageModulationStateCreateInfoNV.coverageModulationTableCount`,
    { alone: true }, 'The array can be dynamic state while the count is not.'],
  ['VkFramebufferCreateInfo.attachmentCount', { alone: true }, 'An imageless framebuffer has no views.'],
  [`VkRenderingAttachmentLocationInfo.colorAttachmentCount VkRenderingInputAttachmentIndexInfo.colorAttachmentCount
    VkAttachmentSampleCountInfoAMD.colorAttachmentCount VkTensorCopyARM.dimensionCount`,
    { alone: true }, 'Without the array, that many elements get a default.'],
  ['StdVideoAV1TileInfo.TileCols StdVideoAV1TileInfo.TileRows', { alone: true }, 'Uniform tiles need no arrays.'],
  ['VkWriteDescriptorSet.descriptorCount', { fromChain: true }, 'Some descriptor types have their data in the chain.'],

  // Lengths.
  ['VkShaderModuleCreateInfo.pCode', { type: 'void', len: 'codeSize', code: 4 }, 'Its size is in bytes, not words.'],
  ['VkShaderCreateInfoEXT.pCode', { code: 1 }, 'A shader binary must be 16-byte aligned.'],
  ['VkCommandBufferInheritanceViewportScissorInfoNV.pViewportDepths', { len: 'viewportDepthCount' }, 'It has no len.'],
  [`StdVideoH265HrdParameters.pSubLayerHrdParametersNal StdVideoH265HrdParameters.pSubLayerHrdParametersVcl
    StdVideoEncodeAV1PictureInfo.pBufferRemovalTimes`,
    { len: 'free' }, 'Its length is in another struct, which may be part of another call.'],
  ['VkDeviceFaultInfoEXT.pAddressInfos', { len: 'VkDeviceFaultCountsEXT.addressInfoCount' }, 'It has no len.'],
  ['VkDeviceFaultInfoEXT.pVendorInfos', { len: 'VkDeviceFaultCountsEXT.vendorInfoCount' }, 'It has no len.'],
  ['VkDeviceFaultInfoEXT.pVendorBinaryData', { len: 'VkDeviceFaultCountsEXT.vendorBinarySize' }, 'It has no len.'],
  ['vkGetDeviceFaultInfoEXT.pFaultInfo', { countedBy: 'pFaultCounts' }, 'Its counts are a struct of their own.'],
  [`vkCmdBuildAccelerationStructuresKHR.ppBuildRangeInfos vkBuildAccelerationStructuresKHR.ppBuildRangeInfos
    vkCmdBuildAccelerationStructuresIndirectKHR.ppMaxPrimitiveCounts`,
    { innerLength: 'pInfos->geometryCount' }, 'Each pointer leads to one element for each geometry.'],
  ['vkGetQueryPoolResults.pData', { results: { count: 'queryCount', stride: 'stride' } },
    'Drivers go by the count and stride, not by the size.'],
  ['VkPastPresentationTimingEXT.pPresentStages', { capacity: 32 },
    'The call that reports the count also uses the results up. There is at most one for each bit of a mask.'],
  ['VkLayerSettingEXT.pValues', {
    variants: {
      selector: 'type',
      types: {
        VK_LAYER_SETTING_TYPE_BOOL32_EXT: 'VkBool32',
        VK_LAYER_SETTING_TYPE_INT32_EXT: 'int32_t',
        VK_LAYER_SETTING_TYPE_INT64_EXT: 'int64_t',
        VK_LAYER_SETTING_TYPE_UINT32_EXT: 'uint32_t',
        VK_LAYER_SETTING_TYPE_UINT64_EXT: 'uint64_t',
        VK_LAYER_SETTING_TYPE_FLOAT32_EXT: 'float',
        VK_LAYER_SETTING_TYPE_FLOAT64_EXT: 'double',
        VK_LAYER_SETTING_TYPE_STRING_EXT: 'char',
      },
    },
  }, 'Its length counts typed elements, not bytes.'],

  // What must, or need not, be there.
  ['VkWriteDescriptorSet.pImageInfo',
    descriptorTypes('SAMPLER', 'COMBINED_IMAGE_SAMPLER', 'SAMPLED_IMAGE', 'STORAGE_IMAGE', 'INPUT_ATTACHMENT',
      'SAMPLE_WEIGHT_IMAGE_QCOM', 'BLOCK_MATCH_IMAGE_QCOM'),
    'The driver would follow a null pointer.'],
  ['VkWriteDescriptorSet.pBufferInfo',
    descriptorTypes('UNIFORM_BUFFER', 'STORAGE_BUFFER', 'UNIFORM_BUFFER_DYNAMIC', 'STORAGE_BUFFER_DYNAMIC'),
    'The driver would follow a null pointer.'],
  ['VkWriteDescriptorSet.pTexelBufferView',
    { ...descriptorTypes('UNIFORM_TEXEL_BUFFER', 'STORAGE_TEXEL_BUFFER'), nullable: true },
    'The driver would follow a null pointer; an element can be a null descriptor.'],
  ['vkCmdBeginTransformFeedbackEXT.pCounterBuffers vkCmdEndTransformFeedbackEXT.pCounterBuffers',
    { nullable: true }, 'A stream can go without a counter.'],
  ['VkDisplayPlanePropertiesKHR.currentDisplay vkGetRandROutputDisplayEXT.pDisplay vkGetDrmDisplayEXT.display',
    { nullable: true }, 'There may be no such display.'],
  ['VkPipelineBinaryHandlesInfoKHR.pPipelineBinaries', { nullable: true }, 'Some can fail while others are made.'],
  ['VkDebugUtilsMessengerCallbackDataEXT.pMessage', { nullable: false }, 'Every user reads it; a missing one is empty.'],
  ['VkBufferCreateInfo.size', { required: true }, 'A buffer cannot be empty.'],

  // Directions that `const` does not tell.
  [`VkImageCompressionControlEXT.pFixedRateFlags VkDataGraphProcessingEngineCreateInfoARM.pProcessingEngines
    VkRenderPassPerformanceCountersByRegionBeginInfoARM.pCounterIndices VkPipelineBinaryDataKHR.pData
    vkGetExternalComputeQueueDataNV.params`,
    { flow: 'in' }, 'An input without const.'],
  ['vkGetImageOpaqueCaptureDataEXT.pDatas vkGetTensorOpaqueCaptureDataARM.pDatas',
    { flow: 'in' }, 'The caller gives the ranges that the driver writes into.'],
  [`vkExportMetalObjectsEXT.pMetalObjectsInfo vkSetGpaDeviceClockModeAMD.pInfo
    vkGetDataGraphPipelinePropertiesARM.pProperties vkGetShaderInstrumentationValuesARM.pMetricBlockCount
    vkRegisterCustomBorderColorEXT.pIndex`,
    { flow: 'inout' }, 'It holds the question as well as the answer.'],
  ['VkConvertCooperativeVectorMatrixInfoNV.pDstSize', { memory: 8 }, 'It is read and written: a BigUint64Array does both.'],
  ['vkGetPipelinePropertiesEXT.pPipelineProperties', { type: 'VkPipelinePropertiesIdentifierEXT' }, 'Its only valid type.'],
  ['vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM.pProperties',
    { choice: ['VkQueueFamilyDataGraphTOSAPropertiesARM', 'VkQueueFamilyDataGraphOpticalFlowPropertiesARM'] },
    'Its type depends on the operation asked about.'],

  // Names.
  ['vkGetDeviceQueue', { name: 'getQueue' }, 'Every program calls it.'],
  ['vkGetDeviceQueue2', { name: 'getQueue2' }, 'It goes with getQueue.'],
  ['vkDeviceWaitIdle', { name: 'waitIdle', allQueues: true }, 'It goes with the method of Queue, for every queue.'],
  ['vkCreateComputePipelines', { singular: 'createComputePipeline' }, 'Most calls make one.'],
  ['vkCreateGraphicsPipelines', { singular: 'createGraphicsPipeline' }, 'Most calls make one.'],

  // Behaviour.
  [`vkWaitForFences vkWaitSemaphores vkDeviceWaitIdle vkQueueWaitIdle vkWaitForPresentKHR vkWaitForPresent2KHR
    vkAcquireNextImageKHR vkAcquireNextImage2KHR vkAcquireProfilingLockKHR vkGetQueryPoolResults`,
    { blocks: true }, 'It waits for the device or the display.'],
  [`vkCreateComputePipelines vkCreateGraphicsPipelines vkCreateRayTracingPipelinesKHR vkCreateRayTracingPipelinesNV
    vkCreateExecutionGraphPipelinesAMDX vkCreateDataGraphPipelinesARM vkCreateShaderModule vkCreateShadersEXT
    vkDeferredOperationJoinKHR`,
    { blocks: true }, 'It can compute for a long time.'],
  ['vkAcquireNextImageKHR vkAcquireNextImage2KHR vkQueuePresentKHR',
    { routine: 'VK_ERROR_OUT_OF_DATE_KHR' }, 'It happens whenever a window is resized.'],
  ['vkGetGpaSessionStatusAMD', { alsoReturns: 'VK_NOT_READY' }, 'The registry lists only success, which tells nothing.'],
  ['vkGetPastPresentationTimingGOOGLE vkGetPastPresentationTimingEXT vkGetDeviceFaultReportsKHR',
    { consumes: true }, 'Each result is reported once.'],
  ['vkCreatePipelineBinariesKHR', { consumes: true }, 'Starting again would leak what was created.'],
  ['vkReleasePerformanceConfigurationINTEL', { destroys: true }, 'It ends what an acquire began.'],
  ['vkGetSwapchainImagesKHR.pSwapchainImages', { owner: 'VkSwapchainKHR' }, 'They go with the swapchain.'],
  ['vkAllocateMemory', { remember: 'pAllocateInfo->allocationSize' }, 'A mapping must not reach past the end.'],
  ['vkCreateDescriptorPool', { remember: 'pCreateInfo->flags' }, 'They say whether its sets can be freed.'],
  ['vkMapMemory', { maps: ['offset', 'size'] }, 'The pointer becomes an ArrayBuffer.'],
  ['vkMapMemory2', { maps: ['pMemoryMapInfo->offset', 'pMemoryMapInfo->size'] }, 'The pointer becomes an ArrayBuffer.'],
  ['vkUnmapMemory vkUnmapMemory2', { effect: 'unmap' }, 'The ArrayBuffer must be detached.'],
  ['vkResetDescriptorPool', { effect: 'resetPool' }, 'It frees every set.'],
  ['vkBeginCommandBuffer', { effect: 'record' }, 'It shows that the device is done with the last recording.'],
  ['vkGetDeferredOperationResultKHR', { effect: 'deferredResult' }, 'It can show that deferred work is complete.'],
  ['vkDeferredOperationJoinKHR', { effect: 'deferredJoin' }, 'It can complete deferred work.'],
  ['vkCreateInstance', { effect: 'newInstance', explain: 'explainInstanceFailure' }, 'Its error codes name nothing.'],
  ['vkCreateDevice', { explain: 'explainDeviceFailure' }, 'Its error codes name nothing.'],

  // What the toolkit has to know of a program's own calls.
  ['vkCreateImageView', { views: ['pCreateInfo->image', 'pCreateInfo->subresourceRange'] },
    'Using the view is using that part of the image.'],
  ['vkCreateBufferView', { views: ['pCreateInfo->buffer', 'pCreateInfo->offset', 'pCreateInfo->range'] },
    'Using the view is using that part of the buffer.'],
  ['vkCmdSetViewport vkCmdSetViewportWithCount', { keeps: 'viewport' }, 'A draw that has its own puts this one back.'],
  ['vkCmdSetScissor vkCmdSetScissorWithCount', { keeps: 'scissor' }, 'A draw that has its own puts this one back.'],
  ['vkCmdBindPipeline vkCmdBindShadersEXT vkCmdBindPipelineShaderGroupNV', { changes: ['pipeline'] },
    'Sets, push constants and buffers stay bound.'],
  [`vkCmdBindDescriptorSets vkCmdBindDescriptorSets2 vkCmdPushDescriptorSet vkCmdPushDescriptorSet2
    vkCmdPushDescriptorSetWithTemplate vkCmdPushDescriptorSetWithTemplate2 vkCmdBindDescriptorBuffersEXT
    vkCmdSetDescriptorBufferOffsetsEXT vkCmdSetDescriptorBufferOffsets2EXT vkCmdBindDescriptorBufferEmbeddedSamplersEXT
    vkCmdBindDescriptorBufferEmbeddedSamplers2EXT`,
    { changes: ['descriptorSets'] }, 'It replaces or disturbs the sets that are bound.'],
  ['vkCmdPushConstants vkCmdPushConstants2', { changes: ['pushConstants'] }, 'It replaces push constants alone.'],
  ['vkCmdBindVertexBuffers', { changes: ['vertexBuffers'] }, 'It replaces vertex buffers alone.'],
  ['vkCmdBindVertexBuffers2 vkCmdBindVertexBuffers3KHR', { changes: ['vertexBuffers', 'otherDynamicState'] },
    'It can set the strides too.'],
  ['vkCmdBindIndexBuffer vkCmdBindIndexBuffer2 vkCmdBindIndexBuffer3KHR', { changes: ['indexBuffer'] },
    'It replaces the index buffer alone.'],
  [`vkCmdBeginDebugUtilsLabelEXT vkCmdEndDebugUtilsLabelEXT vkCmdInsertDebugUtilsLabelEXT vkCmdDebugMarkerBeginEXT
    vkCmdDebugMarkerEndEXT vkCmdDebugMarkerInsertEXT`,
    { changes: [] }, 'Only debugging tools see a label.'],
];

const byName = new Map<string, Override>();
for (const [names, override] of OVERRIDES) {
  for (const name of names.split(/\s+/)) byName.set(name, { ...byName.get(name), ...override });
}

/** The override for a type or command, or for one of its fields. Empty if there is none. */
export function overrideFor(owner: string, field?: string): Override {
  const suffix = field === undefined ? '' : `.${field}`;
  return byName.get(owner + suffix) ?? byName.get(owner.replace(/(KHR|EXT)$/, '') + suffix) ?? {};
}
