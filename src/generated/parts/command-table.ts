// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type { Shared } from '../shared.ts';

export function build(_shared: Shared): unknown {
  return `
    createInstance|vkCreateInstance|40||Vulkan 1.0
    destroyInstance|vkDestroyInstance|98|Instance|Vulkan 1.0
    enumeratePhysicalDevices|vkEnumeratePhysicalDevices|40|Instance|Vulkan 1.0
    getDeviceProcAddr|vkGetDeviceProcAddr|46|Device|Vulkan 1.0
    getInstanceProcAddr|vkGetInstanceProcAddr|46|Instance|Vulkan 1.0
    getProperties|vkGetPhysicalDeviceProperties|98|PhysicalDevice|Vulkan 1.0
    getQueueFamilyProperties|vkGetPhysicalDeviceQueueFamilyProperties|122|PhysicalDevice|Vulkan 1.0
    getMemoryProperties|vkGetPhysicalDeviceMemoryProperties|98|PhysicalDevice|Vulkan 1.0
    getFeatures|vkGetPhysicalDeviceFeatures|98|PhysicalDevice|Vulkan 1.0
    getFormatProperties|vkGetPhysicalDeviceFormatProperties|90|PhysicalDevice|Vulkan 1.0
    getImageFormatProperties|vkGetPhysicalDeviceImageFormatProperties|21|PhysicalDevice|Vulkan 1.0
    createDevice|vkCreateDevice|43|PhysicalDevice|Vulkan 1.0
    destroyDevice|vkDestroyDevice|98|Device|Vulkan 1.0
    enumerateInstanceVersion|vkEnumerateInstanceVersion|9||Vulkan 1.1
    enumerateInstanceLayerProperties|vkEnumerateInstanceLayerProperties|25||Vulkan 1.0
    enumerateInstanceExtensionProperties|vkEnumerateInstanceExtensionProperties|40||Vulkan 1.0
    enumerateDeviceLayerProperties|vkEnumerateDeviceLayerProperties|40|PhysicalDevice|Vulkan 1.0
    enumerateDeviceExtensionProperties|vkEnumerateDeviceExtensionProperties|43|PhysicalDevice|Vulkan 1.0
    getQueue|vkGetDeviceQueue|57|Device|Vulkan 1.0
    submit|vkQueueSubmit|14|Queue|Vulkan 1.0
    waitIdle|vkQueueWaitIdle|9|Queue|Vulkan 1.0
    waitIdle|vkDeviceWaitIdle|9|Device|Vulkan 1.0
    allocateMemory|vkAllocateMemory|43|Device|Vulkan 1.0
    freeMemory|vkFreeMemory|122|Device|Vulkan 1.0
    mapMemory|vkMapMemory|34|Device|Vulkan 1.0
    unmapMemory|vkUnmapMemory|98|Device|Vulkan 1.0
    flushMappedMemoryRanges|vkFlushMappedMemoryRanges|11|Device|Vulkan 1.0
    invalidateMappedMemoryRanges|vkInvalidateMappedMemoryRanges|11|Device|Vulkan 1.0
    getDeviceMemoryCommitment|vkGetDeviceMemoryCommitment|122|Device|Vulkan 1.0
    getBufferMemoryRequirements|vkGetBufferMemoryRequirements|122|Device|Vulkan 1.0
    bindBufferMemory|vkBindBufferMemory|42|Device|Vulkan 1.0
    getImageMemoryRequirements|vkGetImageMemoryRequirements|122|Device|Vulkan 1.0
    bindImageMemory|vkBindImageMemory|42|Device|Vulkan 1.0
    getImageSparseMemoryRequirements|vkGetImageSparseMemoryRequirements|127|Device|Vulkan 1.0
    getSparseImageFormatProperties|vkGetPhysicalDeviceSparseImageFormatProperties|89|PhysicalDevice|Vulkan 1.0
    bindSparse|vkQueueBindSparse|14|Queue|Vulkan 1.0
    createFence|vkCreateFence|43|Device|Vulkan 1.0
    destroyFence|vkDestroyFence|122|Device|Vulkan 1.0
    resetFences|vkResetFences|11|Device|Vulkan 1.0
    getFenceStatus|vkGetFenceStatus|25|Device|Vulkan 1.0
    waitForFences|vkWaitForFences|12|Device|Vulkan 1.0
    createSemaphore|vkCreateSemaphore|43|Device|Vulkan 1.0
    destroySemaphore|vkDestroySemaphore|122|Device|Vulkan 1.0
    createEvent|vkCreateEvent|43|Device|Vulkan 1.0
    destroyEvent|vkDestroyEvent|122|Device|Vulkan 1.0
    getEventStatus|vkGetEventStatus|25|Device|Vulkan 1.0
    setEvent|vkSetEvent|25|Device|Vulkan 1.0
    resetEvent|vkResetEvent|25|Device|Vulkan 1.0
    createQueryPool|vkCreateQueryPool|43|Device|Vulkan 1.0
    destroyQueryPool|vkDestroyQueryPool|122|Device|Vulkan 1.0
    getQueryPoolResults|vkGetQueryPoolResults|28|Device|Vulkan 1.0
    resetQueryPool|vkResetQueryPool vkResetQueryPoolEXT|100|Device|Vulkan 1.2 or VK_EXT_host_query_reset
    createBuffer|vkCreateBuffer|43|Device|Vulkan 1.0
    destroyBuffer|vkDestroyBuffer|122|Device|Vulkan 1.0
    createBufferView|vkCreateBufferView|43|Device|Vulkan 1.0
    destroyBufferView|vkDestroyBufferView|122|Device|Vulkan 1.0
    createImage|vkCreateImage|43|Device|Vulkan 1.0
    destroyImage|vkDestroyImage|122|Device|Vulkan 1.0
    getImageSubresourceLayout|vkGetImageSubresourceLayout|127|Device|Vulkan 1.0
    createImageView|vkCreateImageView|43|Device|Vulkan 1.0
    destroyImageView|vkDestroyImageView|122|Device|Vulkan 1.0
    createShaderModule|vkCreateShaderModule|43|Device|Vulkan 1.0
    destroyShaderModule|vkDestroyShaderModule|122|Device|Vulkan 1.0
    createPipelineCache|vkCreatePipelineCache|43|Device|Vulkan 1.0
    destroyPipelineCache|vkDestroyPipelineCache|122|Device|Vulkan 1.0
    getPipelineCacheData|vkGetPipelineCacheData|43|Device|Vulkan 1.0
    mergePipelineCaches|vkMergePipelineCaches|29|Device|Vulkan 1.0
    createPipelineBinariesKHR|vkCreatePipelineBinariesKHR|43|Device|VK_KHR_pipeline_binary
    destroyPipelineBinaryKHR|vkDestroyPipelineBinaryKHR|122|Device|VK_KHR_pipeline_binary
    getPipelineKeyKHR|vkGetPipelineKeyKHR|40|Device|VK_KHR_pipeline_binary
    getPipelineBinaryDataKHR|vkGetPipelineBinaryDataKHR|45|Device|VK_KHR_pipeline_binary
    releaseCapturedPipelineDataKHR|vkReleaseCapturedPipelineDataKHR|40|Device|VK_KHR_pipeline_binary
    createGraphicsPipelines|vkCreateGraphicsPipelines|31|Device|Vulkan 1.0
    createComputePipelines|vkCreateComputePipelines|31|Device|Vulkan 1.0
    getDeviceSubpassShadingMaxWorkgroupSizeHUAWEI|vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI|40|Device|VK_HUAWEI_subpass_shading
    destroyPipeline|vkDestroyPipeline|122|Device|Vulkan 1.0
    createPipelineLayout|vkCreatePipelineLayout|43|Device|Vulkan 1.0
    destroyPipelineLayout|vkDestroyPipelineLayout|122|Device|Vulkan 1.0
    createSampler|vkCreateSampler|43|Device|Vulkan 1.0
    destroySampler|vkDestroySampler|122|Device|Vulkan 1.0
    createDescriptorSetLayout|vkCreateDescriptorSetLayout|43|Device|Vulkan 1.0
    destroyDescriptorSetLayout|vkDestroyDescriptorSetLayout|122|Device|Vulkan 1.0
    createDescriptorPool|vkCreateDescriptorPool|43|Device|Vulkan 1.0
    destroyDescriptorPool|vkDestroyDescriptorPool|122|Device|Vulkan 1.0
    resetDescriptorPool|vkResetDescriptorPool|26|Device|Vulkan 1.0
    allocateDescriptorSets|vkAllocateDescriptorSets|40|Device|Vulkan 1.0
    freeDescriptorSets|vkFreeDescriptorSets|29|Device|Vulkan 1.0
    updateDescriptorSets|vkUpdateDescriptorSets|69|Device|Vulkan 1.0
    createFramebuffer|vkCreateFramebuffer|43|Device|Vulkan 1.0
    destroyFramebuffer|vkDestroyFramebuffer|122|Device|Vulkan 1.0
    createRenderPass|vkCreateRenderPass|43|Device|Vulkan 1.0
    destroyRenderPass|vkDestroyRenderPass|122|Device|Vulkan 1.0
    getRenderAreaGranularity|vkGetRenderAreaGranularity|122|Device|Vulkan 1.0
    getRenderingAreaGranularity|vkGetRenderingAreaGranularity vkGetRenderingAreaGranularityKHR|122|Device|Vulkan 1.4 or VK_KHR_maintenance5
    createCommandPool|vkCreateCommandPool|43|Device|Vulkan 1.0
    destroyCommandPool|vkDestroyCommandPool|122|Device|Vulkan 1.0
    resetCommandPool|vkResetCommandPool|26|Device|Vulkan 1.0
    allocateCommandBuffers|vkAllocateCommandBuffers|40|Device|Vulkan 1.0
    freeCommandBuffers|vkFreeCommandBuffers|106|Device|Vulkan 1.0
    begin|vkBeginCommandBuffer|25|CommandBuffer|Vulkan 1.0
    end|vkEndCommandBuffer|9|CommandBuffer|Vulkan 1.0
    reset|vkResetCommandBuffer|10|CommandBuffer|Vulkan 1.0
    bindPipeline|vkCmdBindPipeline|90|CommandBuffer|Vulkan 1.0
    setPrimitiveRestartIndexEXT|vkCmdSetPrimitiveRestartIndexEXT|48|CommandBuffer|VK_EXT_primitive_restart_index
    setAttachmentFeedbackLoopEnableEXT|vkCmdSetAttachmentFeedbackLoopEnableEXT|48|CommandBuffer|VK_EXT_attachment_feedback_loop_dynamic_state
    setViewport|vkCmdSetViewport|57|CommandBuffer|Vulkan 1.0
    setScissor|vkCmdSetScissor|57|CommandBuffer|Vulkan 1.0
    setLineWidth|vkCmdSetLineWidth|83|CommandBuffer|Vulkan 1.0
    setDepthBias|vkCmdSetDepthBias|85|CommandBuffer|Vulkan 1.0
    setBlendConstants|vkCmdSetBlendConstants|98|CommandBuffer|Vulkan 1.0
    setDepthBounds|vkCmdSetDepthBounds|84|CommandBuffer|Vulkan 1.0
    setStencilCompareMask|vkCmdSetStencilCompareMask|50|CommandBuffer|Vulkan 1.0
    setStencilWriteMask|vkCmdSetStencilWriteMask|50|CommandBuffer|Vulkan 1.0
    setStencilReference|vkCmdSetStencilReference|50|CommandBuffer|Vulkan 1.0
    bindDescriptorSets|vkCmdBindDescriptorSets|93|CommandBuffer|Vulkan 1.0
    bindIndexBuffer|vkCmdBindIndexBuffer|113|CommandBuffer|Vulkan 1.0
    bindVertexBuffers|vkCmdBindVertexBuffers|60|CommandBuffer|Vulkan 1.0
    draw|vkCmdDraw|52|CommandBuffer|Vulkan 1.0
    drawIndexed|vkCmdDrawIndexed|55|CommandBuffer|Vulkan 1.0
    drawMultiEXT|vkCmdDrawMultiEXT|66|CommandBuffer|VK_EXT_multi_draw
    drawMultiIndexedEXT|vkCmdDrawMultiIndexedEXT|67|CommandBuffer|VK_EXT_multi_draw
    drawIndirect|vkCmdDrawIndirect|108|CommandBuffer|Vulkan 1.0
    drawIndexedIndirect|vkCmdDrawIndexedIndirect|108|CommandBuffer|Vulkan 1.0
    dispatch|vkCmdDispatch|51|CommandBuffer|Vulkan 1.0
    dispatchIndirect|vkCmdDispatchIndirect|107|CommandBuffer|Vulkan 1.0
    subpassShadingHUAWEI|vkCmdSubpassShadingHUAWEI|47|CommandBuffer|VK_HUAWEI_subpass_shading
    drawClusterHUAWEI|vkCmdDrawClusterHUAWEI|51|CommandBuffer|VK_HUAWEI_cluster_culling_shader
    drawClusterIndirectHUAWEI|vkCmdDrawClusterIndirectHUAWEI|107|CommandBuffer|VK_HUAWEI_cluster_culling_shader
    updatePipelineIndirectBufferNV|vkCmdUpdatePipelineIndirectBufferNV|90|CommandBuffer|VK_NV_device_generated_commands_compute
    copyBuffer|vkCmdCopyBuffer|123|CommandBuffer|Vulkan 1.0
    copyImage|vkCmdCopyImage|120|CommandBuffer|Vulkan 1.0
    blitImage|vkCmdBlitImage|121|CommandBuffer|Vulkan 1.0
    copyBufferToImage|vkCmdCopyBufferToImage|126|CommandBuffer|Vulkan 1.0
    copyImageToBuffer|vkCmdCopyImageToBuffer|119|CommandBuffer|Vulkan 1.0
    copyMemoryIndirectNV|vkCmdCopyMemoryIndirectNV|75|CommandBuffer|VK_NV_copy_memory_indirect
    copyMemoryIndirectKHR|vkCmdCopyMemoryIndirectKHR|98|CommandBuffer|VK_KHR_copy_memory_indirect
    copyMemoryToImageIndirectNV|vkCmdCopyMemoryToImageIndirectNV|76|CommandBuffer|VK_NV_copy_memory_indirect
    copyMemoryToImageIndirectKHR|vkCmdCopyMemoryToImageIndirectKHR|98|CommandBuffer|VK_KHR_copy_memory_indirect
    updateBuffer|vkCmdUpdateBuffer|112|CommandBuffer|Vulkan 1.0
    fillBuffer|vkCmdFillBuffer|110|CommandBuffer|Vulkan 1.0
    clearColorImage|vkCmdClearColorImage|119|CommandBuffer|Vulkan 1.0
    clearDepthStencilImage|vkCmdClearDepthStencilImage|119|CommandBuffer|Vulkan 1.0
    clearAttachments|vkCmdClearAttachments|69|CommandBuffer|Vulkan 1.0
    resolveImage|vkCmdResolveImage|120|CommandBuffer|Vulkan 1.0
    setEvent|vkCmdSetEvent|99|CommandBuffer|Vulkan 1.0
    resetEvent|vkCmdResetEvent|99|CommandBuffer|Vulkan 1.0
    waitEvents|vkCmdWaitEvents|68|CommandBuffer|Vulkan 1.0
    pipelineBarrier|vkCmdPipelineBarrier|54|CommandBuffer|Vulkan 1.0
    beginQuery|vkCmdBeginQuery|100|CommandBuffer|Vulkan 1.0
    endQuery|vkCmdEndQuery|99|CommandBuffer|Vulkan 1.0
    beginConditionalRenderingEXT|vkCmdBeginConditionalRenderingEXT|98|CommandBuffer|VK_EXT_conditional_rendering
    endConditionalRenderingEXT|vkCmdEndConditionalRenderingEXT|47|CommandBuffer|VK_EXT_conditional_rendering
    beginCustomResolveEXT|vkCmdBeginCustomResolveEXT|98|CommandBuffer|VK_EXT_custom_resolve
    resetQueryPool|vkCmdResetQueryPool|100|CommandBuffer|Vulkan 1.0
    writeTimestamp|vkCmdWriteTimestamp|91|CommandBuffer|Vulkan 1.0
    copyQueryPoolResults|vkCmdCopyQueryPoolResults|104|CommandBuffer|Vulkan 1.0
    pushConstants|vkCmdPushConstants|102|CommandBuffer|Vulkan 1.0
    beginRenderPass|vkCmdBeginRenderPass|118|CommandBuffer|Vulkan 1.0
    nextSubpass|vkCmdNextSubpass|86|CommandBuffer|Vulkan 1.0
    endRenderPass|vkCmdEndRenderPass|47|CommandBuffer|Vulkan 1.0
    executeCommands|vkCmdExecuteCommands|65|CommandBuffer|Vulkan 1.0
    createAndroidSurfaceKHR|vkCreateAndroidSurfaceKHR|43|Instance|VK_KHR_android_surface
    createSurfaceOHOS|vkCreateSurfaceOHOS|43|Instance|VK_OHOS_surface
    getDisplayPropertiesKHR|vkGetPhysicalDeviceDisplayPropertiesKHR|40|PhysicalDevice|VK_KHR_display
    getDisplayPlanePropertiesKHR|vkGetPhysicalDeviceDisplayPlanePropertiesKHR|40|PhysicalDevice|VK_KHR_display
    getDisplayPlaneSupportedDisplaysKHR|vkGetDisplayPlaneSupportedDisplaysKHR|14|PhysicalDevice|VK_KHR_display
    getDisplayModePropertiesKHR|vkGetDisplayModePropertiesKHR|43|PhysicalDevice|VK_KHR_display
    createDisplayModeKHR|vkCreateDisplayModeKHR|45|PhysicalDevice|VK_KHR_display
    getDisplayPlaneCapabilitiesKHR|vkGetDisplayPlaneCapabilitiesKHR|29|PhysicalDevice|VK_KHR_display
    createDisplayPlaneSurfaceKHR|vkCreateDisplayPlaneSurfaceKHR|43|Instance|VK_KHR_display
    createSharedSwapchainsKHR|vkCreateSharedSwapchainsKHR|15|Device|VK_KHR_display_swapchain
    destroySurfaceKHR|vkDestroySurfaceKHR|122|Instance|VK_KHR_surface
    getSurfaceSupportKHR|vkGetPhysicalDeviceSurfaceSupportKHR|14|PhysicalDevice|VK_KHR_surface
    getSurfaceCapabilitiesKHR|vkGetPhysicalDeviceSurfaceCapabilitiesKHR|40|PhysicalDevice|VK_KHR_surface
    getSurfaceFormatsKHR|vkGetPhysicalDeviceSurfaceFormatsKHR|43|PhysicalDevice|VK_KHR_surface
    getSurfacePresentModesKHR|vkGetPhysicalDeviceSurfacePresentModesKHR|43|PhysicalDevice|VK_KHR_surface
    createSwapchainKHR|vkCreateSwapchainKHR|43|Device|VK_KHR_swapchain
    destroySwapchainKHR|vkDestroySwapchainKHR|122|Device|VK_KHR_swapchain
    getSwapchainImagesKHR|vkGetSwapchainImagesKHR|43|Device|VK_KHR_swapchain
    acquireNextImageKHR|vkAcquireNextImageKHR|36|Device|VK_KHR_swapchain
    presentKHR|vkQueuePresentKHR|25|Queue|VK_KHR_swapchain
    createViSurfaceNN|vkCreateViSurfaceNN|43|Instance|VK_NN_vi_surface
    createWaylandSurfaceKHR|vkCreateWaylandSurfaceKHR|43|Instance|VK_KHR_wayland_surface
    getWaylandPresentationSupportKHR|vkGetPhysicalDeviceWaylandPresentationSupportKHR|1|PhysicalDevice|VK_KHR_wayland_surface
    createUbmSurfaceSEC|vkCreateUbmSurfaceSEC|43|Instance|VK_SEC_ubm_surface
    getUbmPresentationSupportSEC|vkGetPhysicalDeviceUbmPresentationSupportSEC|1|PhysicalDevice|VK_SEC_ubm_surface
    createWin32SurfaceKHR|vkCreateWin32SurfaceKHR|43|Instance|VK_KHR_win32_surface
    getWin32PresentationSupportKHR|vkGetPhysicalDeviceWin32PresentationSupportKHR|0|PhysicalDevice|VK_KHR_win32_surface
    createXlibSurfaceKHR|vkCreateXlibSurfaceKHR|43|Instance|VK_KHR_xlib_surface
    getXlibPresentationSupportKHR|vkGetPhysicalDeviceXlibPresentationSupportKHR|3|PhysicalDevice|VK_KHR_xlib_surface
    createXcbSurfaceKHR|vkCreateXcbSurfaceKHR|43|Instance|VK_KHR_xcb_surface
    getXcbPresentationSupportKHR|vkGetPhysicalDeviceXcbPresentationSupportKHR|2|PhysicalDevice|VK_KHR_xcb_surface
    createDirectFBSurfaceEXT|vkCreateDirectFBSurfaceEXT|43|Instance|VK_EXT_directfb_surface
    getDirectFBPresentationSupportEXT|vkGetPhysicalDeviceDirectFBPresentationSupportEXT|1|PhysicalDevice|VK_EXT_directfb_surface
    createImagePipeSurfaceFUCHSIA|vkCreateImagePipeSurfaceFUCHSIA|43|Instance|VK_FUCHSIA_imagepipe_surface
    createStreamDescriptorSurfaceGGP|vkCreateStreamDescriptorSurfaceGGP|43|Instance|VK_GGP_stream_descriptor_surface
    createScreenSurfaceQNX|vkCreateScreenSurfaceQNX|43|Instance|VK_QNX_screen_surface
    getScreenPresentationSupportQNX|vkGetPhysicalDeviceScreenPresentationSupportQNX|1|PhysicalDevice|VK_QNX_screen_surface
    createDebugReportCallbackEXT|vkCreateDebugReportCallbackEXT|43|Instance|VK_EXT_debug_report
    destroyDebugReportCallbackEXT|vkDestroyDebugReportCallbackEXT|122|Instance|VK_EXT_debug_report
    debugReportMessageEXT|vkDebugReportMessageEXT|63|Instance|VK_EXT_debug_report
    debugMarkerSetObjectNameEXT|vkDebugMarkerSetObjectNameEXT|25|Device|VK_EXT_debug_marker
    debugMarkerSetObjectTagEXT|vkDebugMarkerSetObjectTagEXT|25|Device|VK_EXT_debug_marker
    debugMarkerBeginEXT|vkCmdDebugMarkerBeginEXT|98|CommandBuffer|VK_EXT_debug_marker
    debugMarkerEndEXT|vkCmdDebugMarkerEndEXT|47|CommandBuffer|VK_EXT_debug_marker
    debugMarkerInsertEXT|vkCmdDebugMarkerInsertEXT|98|CommandBuffer|VK_EXT_debug_marker
    getExternalImageFormatPropertiesNV|vkGetPhysicalDeviceExternalImageFormatPropertiesNV|20|PhysicalDevice|VK_NV_external_memory_capabilities
    getMemoryWin32HandleNV|vkGetMemoryWin32HandleNV|29|Device|VK_NV_external_memory_win32
    executeGeneratedCommandsNV|vkCmdExecuteGeneratedCommandsNV|65|CommandBuffer|VK_NV_device_generated_commands
    preprocessGeneratedCommandsNV|vkCmdPreprocessGeneratedCommandsNV|98|CommandBuffer|VK_NV_device_generated_commands
    bindPipelineShaderGroupNV|vkCmdBindPipelineShaderGroupNV|91|CommandBuffer|VK_NV_device_generated_commands
    getGeneratedCommandsMemoryRequirementsNV|vkGetGeneratedCommandsMemoryRequirementsNV|122|Device|VK_NV_device_generated_commands
    createIndirectCommandsLayoutNV|vkCreateIndirectCommandsLayoutNV|43|Device|VK_NV_device_generated_commands
    destroyIndirectCommandsLayoutNV|vkDestroyIndirectCommandsLayoutNV|122|Device|VK_NV_device_generated_commands
    executeGeneratedCommandsEXT|vkCmdExecuteGeneratedCommandsEXT|65|CommandBuffer|VK_EXT_device_generated_commands
    preprocessGeneratedCommandsEXT|vkCmdPreprocessGeneratedCommandsEXT|122|CommandBuffer|VK_EXT_device_generated_commands
    getGeneratedCommandsMemoryRequirementsEXT|vkGetGeneratedCommandsMemoryRequirementsEXT|122|Device|VK_EXT_device_generated_commands
    createIndirectCommandsLayoutEXT|vkCreateIndirectCommandsLayoutEXT|43|Device|VK_EXT_device_generated_commands
    destroyIndirectCommandsLayoutEXT|vkDestroyIndirectCommandsLayoutEXT|122|Device|VK_EXT_device_generated_commands
    createIndirectExecutionSetEXT|vkCreateIndirectExecutionSetEXT|43|Device|VK_EXT_device_generated_commands
    destroyIndirectExecutionSetEXT|vkDestroyIndirectExecutionSetEXT|122|Device|VK_EXT_device_generated_commands
    updateIndirectExecutionSetPipelineEXT|vkUpdateIndirectExecutionSetPipelineEXT|106|Device|VK_EXT_device_generated_commands
    updateIndirectExecutionSetShaderEXT|vkUpdateIndirectExecutionSetShaderEXT|106|Device|VK_EXT_device_generated_commands
    getFeatures2|vkGetPhysicalDeviceFeatures2 vkGetPhysicalDeviceFeatures2KHR|98|PhysicalDevice|Vulkan 1.1 or VK_KHR_get_physical_device_properties2
    getProperties2|vkGetPhysicalDeviceProperties2 vkGetPhysicalDeviceProperties2KHR|98|PhysicalDevice|Vulkan 1.1 or VK_KHR_get_physical_device_properties2
    getFormatProperties2|vkGetPhysicalDeviceFormatProperties2 vkGetPhysicalDeviceFormatProperties2KHR|90|PhysicalDevice|Vulkan 1.1 or VK_KHR_get_physical_device_properties2
    getImageFormatProperties2|vkGetPhysicalDeviceImageFormatProperties2 vkGetPhysicalDeviceImageFormatProperties2KHR|40|PhysicalDevice|Vulkan 1.1 or VK_KHR_get_physical_device_properties2
    getQueueFamilyProperties2|vkGetPhysicalDeviceQueueFamilyProperties2 vkGetPhysicalDeviceQueueFamilyProperties2KHR|122|PhysicalDevice|Vulkan 1.1 or VK_KHR_get_physical_device_properties2
    getMemoryProperties2|vkGetPhysicalDeviceMemoryProperties2 vkGetPhysicalDeviceMemoryProperties2KHR|98|PhysicalDevice|Vulkan 1.1 or VK_KHR_get_physical_device_properties2
    getSparseImageFormatProperties2|vkGetPhysicalDeviceSparseImageFormatProperties2 vkGetPhysicalDeviceSparseImageFormatProperties2KHR|127|PhysicalDevice|Vulkan 1.1 or VK_KHR_get_physical_device_properties2
    pushDescriptorSet|vkCmdPushDescriptorSet vkCmdPushDescriptorSetKHR|92|CommandBuffer|Vulkan 1.4 or VK_KHR_push_descriptor
    trimCommandPool|vkTrimCommandPool vkTrimCommandPoolKHR|99|Device|Vulkan 1.1 or VK_KHR_maintenance1
    getExternalBufferProperties|vkGetPhysicalDeviceExternalBufferProperties vkGetPhysicalDeviceExternalBufferPropertiesKHR|122|PhysicalDevice|Vulkan 1.1 or VK_KHR_external_memory_capabilities
    getMemoryWin32HandleKHR|vkGetMemoryWin32HandleKHR|40|Device|VK_KHR_external_memory_win32
    getMemoryWin32HandlePropertiesKHR|vkGetMemoryWin32HandlePropertiesKHR|24|Device|VK_KHR_external_memory_win32
    getMemoryFdKHR|vkGetMemoryFdKHR|40|Device|VK_KHR_external_memory_fd
    getMemoryFdPropertiesKHR|vkGetMemoryFdPropertiesKHR|22|Device|VK_KHR_external_memory_fd
    getMemoryZirconHandleFUCHSIA|vkGetMemoryZirconHandleFUCHSIA|40|Device|VK_FUCHSIA_external_memory
    getMemoryZirconHandlePropertiesFUCHSIA|vkGetMemoryZirconHandlePropertiesFUCHSIA|18|Device|VK_FUCHSIA_external_memory
    getMemoryRemoteAddressNV|vkGetMemoryRemoteAddressNV|40|Device|VK_NV_external_memory_rdma
    getExternalSemaphoreProperties|vkGetPhysicalDeviceExternalSemaphoreProperties vkGetPhysicalDeviceExternalSemaphorePropertiesKHR|122|PhysicalDevice|Vulkan 1.1 or VK_KHR_external_semaphore_capabilities
    getSemaphoreWin32HandleKHR|vkGetSemaphoreWin32HandleKHR|40|Device|VK_KHR_external_semaphore_win32
    importSemaphoreWin32HandleKHR|vkImportSemaphoreWin32HandleKHR|25|Device|VK_KHR_external_semaphore_win32
    getSemaphoreFdKHR|vkGetSemaphoreFdKHR|40|Device|VK_KHR_external_semaphore_fd
    importSemaphoreFdKHR|vkImportSemaphoreFdKHR|25|Device|VK_KHR_external_semaphore_fd
    getSemaphoreZirconHandleFUCHSIA|vkGetSemaphoreZirconHandleFUCHSIA|40|Device|VK_FUCHSIA_external_semaphore
    importSemaphoreZirconHandleFUCHSIA|vkImportSemaphoreZirconHandleFUCHSIA|25|Device|VK_FUCHSIA_external_semaphore
    getExternalFenceProperties|vkGetPhysicalDeviceExternalFenceProperties vkGetPhysicalDeviceExternalFencePropertiesKHR|122|PhysicalDevice|Vulkan 1.1 or VK_KHR_external_fence_capabilities
    getFenceWin32HandleKHR|vkGetFenceWin32HandleKHR|40|Device|VK_KHR_external_fence_win32
    importFenceWin32HandleKHR|vkImportFenceWin32HandleKHR|25|Device|VK_KHR_external_fence_win32
    getFenceFdKHR|vkGetFenceFdKHR|40|Device|VK_KHR_external_fence_fd
    importFenceFdKHR|vkImportFenceFdKHR|25|Device|VK_KHR_external_fence_fd
    releaseDisplayEXT|vkReleaseDisplayEXT|25|PhysicalDevice|VK_EXT_direct_mode_display
    acquireXlibDisplayEXT|vkAcquireXlibDisplayEXT|40|PhysicalDevice|VK_EXT_acquire_xlib_display
    getRandROutputDisplayEXT|vkGetRandROutputDisplayEXT|35|PhysicalDevice|VK_EXT_acquire_xlib_display
    acquireWinrtDisplayNV|vkAcquireWinrtDisplayNV|25|PhysicalDevice|VK_NV_acquire_winrt_display
    getWinrtDisplayNV|vkGetWinrtDisplayNV|11|PhysicalDevice|VK_NV_acquire_winrt_display
    displayPowerControlEXT|vkDisplayPowerControlEXT|40|Device|VK_EXT_display_control
    registerDeviceEventEXT|vkRegisterDeviceEventEXT|43|Device|VK_EXT_display_control
    registerDisplayEventEXT|vkRegisterDisplayEventEXT|45|Device|VK_EXT_display_control
    getSwapchainCounterEXT|vkGetSwapchainCounterEXT|38|Device|VK_EXT_display_control
    getSurfaceCapabilities2EXT|vkGetPhysicalDeviceSurfaceCapabilities2EXT|40|PhysicalDevice|VK_EXT_display_surface_counter
    enumeratePhysicalDeviceGroups|vkEnumeratePhysicalDeviceGroups vkEnumeratePhysicalDeviceGroupsKHR|40|Instance|Vulkan 1.1 or VK_KHR_device_group_creation
    getDeviceGroupPeerMemoryFeatures|vkGetDeviceGroupPeerMemoryFeatures vkGetDeviceGroupPeerMemoryFeaturesKHR|56|Device|Vulkan 1.1 or VK_KHR_device_group
    bindBufferMemory2|vkBindBufferMemory2 vkBindBufferMemory2KHR|11|Device|Vulkan 1.1 or VK_KHR_bind_memory2
    bindImageMemory2|vkBindImageMemory2 vkBindImageMemory2KHR|11|Device|Vulkan 1.1 or VK_KHR_bind_memory2
    setDeviceMask|vkCmdSetDeviceMask vkCmdSetDeviceMaskKHR|48|CommandBuffer|Vulkan 1.1 or VK_KHR_device_group
    getDeviceGroupPresentCapabilitiesKHR|vkGetDeviceGroupPresentCapabilitiesKHR|25|Device|VK_KHR_swapchain or VK_KHR_device_group
    getDeviceGroupSurfacePresentModesKHR|vkGetDeviceGroupSurfacePresentModesKHR|40|Device|VK_KHR_swapchain or VK_KHR_device_group
    acquireNextImage2KHR|vkAcquireNextImage2KHR|40|Device|VK_KHR_swapchain or VK_KHR_device_group
    dispatchBase|vkCmdDispatchBase vkCmdDispatchBaseKHR|53|CommandBuffer|Vulkan 1.1 or VK_KHR_device_group
    getPresentRectanglesKHR|vkGetPhysicalDevicePresentRectanglesKHR|43|PhysicalDevice|VK_KHR_swapchain or VK_KHR_device_group
    createDescriptorUpdateTemplate|vkCreateDescriptorUpdateTemplate vkCreateDescriptorUpdateTemplateKHR|43|Device|Vulkan 1.1 or VK_KHR_descriptor_update_template
    destroyDescriptorUpdateTemplate|vkDestroyDescriptorUpdateTemplate vkDestroyDescriptorUpdateTemplateKHR|122|Device|Vulkan 1.1 or VK_KHR_descriptor_update_template
    updateDescriptorSetWithTemplate|vkUpdateDescriptorSetWithTemplate vkUpdateDescriptorSetWithTemplateKHR|127|Device|Vulkan 1.1 or VK_KHR_descriptor_update_template
    pushDescriptorSetWithTemplate|vkCmdPushDescriptorSetWithTemplate vkCmdPushDescriptorSetWithTemplateKHR|123|CommandBuffer|Vulkan 1.4 or VK_KHR_push_descriptor or VK_KHR_descriptor_update_template
    setHdrMetadataEXT|vkSetHdrMetadataEXT|71|Device|VK_EXT_hdr_metadata
    getSwapchainStatusKHR|vkGetSwapchainStatusKHR|25|Device|VK_KHR_shared_presentable_image
    getRefreshCycleDurationGOOGLE|vkGetRefreshCycleDurationGOOGLE|40|Device|VK_GOOGLE_display_timing
    getPastPresentationTimingGOOGLE|vkGetPastPresentationTimingGOOGLE|43|Device|VK_GOOGLE_display_timing
    createIOSSurfaceMVK|vkCreateIOSSurfaceMVK|43|Instance|VK_MVK_ios_surface
    createMacOSSurfaceMVK|vkCreateMacOSSurfaceMVK|43|Instance|VK_MVK_macos_surface
    createMetalSurfaceEXT|vkCreateMetalSurfaceEXT|43|Instance|VK_EXT_metal_surface
    setViewportWScalingNV|vkCmdSetViewportWScalingNV|57|CommandBuffer|VK_NV_clip_space_w_scaling
    setDiscardRectangleEXT|vkCmdSetDiscardRectangleEXT|57|CommandBuffer|VK_EXT_discard_rectangles
    setDiscardRectangleEnableEXT|vkCmdSetDiscardRectangleEnableEXT|48|CommandBuffer|VK_EXT_discard_rectangles
    setDiscardRectangleModeEXT|vkCmdSetDiscardRectangleModeEXT|86|CommandBuffer|VK_EXT_discard_rectangles
    setSampleLocationsEXT|vkCmdSetSampleLocationsEXT|98|CommandBuffer|VK_EXT_sample_locations
    getMultisamplePropertiesEXT|vkGetPhysicalDeviceMultisamplePropertiesEXT|90|PhysicalDevice|VK_EXT_sample_locations
    getSurfaceCapabilities2KHR|vkGetPhysicalDeviceSurfaceCapabilities2KHR|40|PhysicalDevice|VK_KHR_get_surface_capabilities2
    getSurfaceFormats2KHR|vkGetPhysicalDeviceSurfaceFormats2KHR|43|PhysicalDevice|VK_KHR_get_surface_capabilities2
    getDisplayProperties2KHR|vkGetPhysicalDeviceDisplayProperties2KHR|40|PhysicalDevice|VK_KHR_get_display_properties2
    getDisplayPlaneProperties2KHR|vkGetPhysicalDeviceDisplayPlaneProperties2KHR|40|PhysicalDevice|VK_KHR_get_display_properties2
    getDisplayModeProperties2KHR|vkGetDisplayModeProperties2KHR|43|PhysicalDevice|VK_KHR_get_display_properties2
    getDisplayPlaneCapabilities2KHR|vkGetDisplayPlaneCapabilities2KHR|40|PhysicalDevice|VK_KHR_get_display_properties2
    getBufferMemoryRequirements2|vkGetBufferMemoryRequirements2 vkGetBufferMemoryRequirements2KHR|122|Device|Vulkan 1.1 or VK_KHR_get_memory_requirements2
    getImageMemoryRequirements2|vkGetImageMemoryRequirements2 vkGetImageMemoryRequirements2KHR|122|Device|Vulkan 1.1 or VK_KHR_get_memory_requirements2
    getImageSparseMemoryRequirements2|vkGetImageSparseMemoryRequirements2 vkGetImageSparseMemoryRequirements2KHR|127|Device|Vulkan 1.1 or VK_KHR_get_memory_requirements2
    getDeviceBufferMemoryRequirements|vkGetDeviceBufferMemoryRequirements vkGetDeviceBufferMemoryRequirementsKHR|122|Device|Vulkan 1.3 or VK_KHR_maintenance4
    getDeviceImageMemoryRequirements|vkGetDeviceImageMemoryRequirements vkGetDeviceImageMemoryRequirementsKHR|122|Device|Vulkan 1.3 or VK_KHR_maintenance4
    getDeviceImageSparseMemoryRequirements|vkGetDeviceImageSparseMemoryRequirements vkGetDeviceImageSparseMemoryRequirementsKHR|127|Device|Vulkan 1.3 or VK_KHR_maintenance4
    createSamplerYcbcrConversion|vkCreateSamplerYcbcrConversion vkCreateSamplerYcbcrConversionKHR|43|Device|Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion
    destroySamplerYcbcrConversion|vkDestroySamplerYcbcrConversion vkDestroySamplerYcbcrConversionKHR|122|Device|Vulkan 1.1 or VK_KHR_sampler_ycbcr_conversion
    getQueue2|vkGetDeviceQueue2|122|Device|Vulkan 1.1
    createValidationCacheEXT|vkCreateValidationCacheEXT|43|Device|VK_EXT_validation_cache
    destroyValidationCacheEXT|vkDestroyValidationCacheEXT|122|Device|VK_EXT_validation_cache
    getValidationCacheDataEXT|vkGetValidationCacheDataEXT|43|Device|VK_EXT_validation_cache
    mergeValidationCachesEXT|vkMergeValidationCachesEXT|29|Device|VK_EXT_validation_cache
    getDescriptorSetLayoutSupport|vkGetDescriptorSetLayoutSupport vkGetDescriptorSetLayoutSupportKHR|122|Device|Vulkan 1.1 or VK_KHR_maintenance3
    getShaderInfoAMD|vkGetShaderInfoAMD|37|Device|VK_AMD_shader_info
    setLocalDimmingAMD|vkSetLocalDimmingAMD|99|Device|VK_AMD_display_native_hdr
    getCalibrateableTimeDomainsKHR|vkGetPhysicalDeviceCalibrateableTimeDomainsKHR vkGetPhysicalDeviceCalibrateableTimeDomainsEXT|40|PhysicalDevice|VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps
    getCalibratedTimestampsKHR|vkGetCalibratedTimestampsKHR vkGetCalibratedTimestampsEXT|15|Device|VK_KHR_calibrated_timestamps or VK_EXT_calibrated_timestamps
    setDebugUtilsObjectNameEXT|vkSetDebugUtilsObjectNameEXT|25|Device|VK_EXT_debug_utils
    setDebugUtilsObjectTagEXT|vkSetDebugUtilsObjectTagEXT|25|Device|VK_EXT_debug_utils
    beginDebugUtilsLabelEXT|vkQueueBeginDebugUtilsLabelEXT|98|Queue|VK_EXT_debug_utils
    endDebugUtilsLabelEXT|vkQueueEndDebugUtilsLabelEXT|47|Queue|VK_EXT_debug_utils
    insertDebugUtilsLabelEXT|vkQueueInsertDebugUtilsLabelEXT|98|Queue|VK_EXT_debug_utils
    beginDebugUtilsLabelEXT|vkCmdBeginDebugUtilsLabelEXT|98|CommandBuffer|VK_EXT_debug_utils
    endDebugUtilsLabelEXT|vkCmdEndDebugUtilsLabelEXT|47|CommandBuffer|VK_EXT_debug_utils
    insertDebugUtilsLabelEXT|vkCmdInsertDebugUtilsLabelEXT|98|CommandBuffer|VK_EXT_debug_utils
    createDebugUtilsMessengerEXT|vkCreateDebugUtilsMessengerEXT|43|Instance|VK_EXT_debug_utils
    destroyDebugUtilsMessengerEXT|vkDestroyDebugUtilsMessengerEXT|122|Instance|VK_EXT_debug_utils
    submitDebugUtilsMessageEXT|vkSubmitDebugUtilsMessageEXT|87|Instance|VK_EXT_debug_utils
    getMemoryHostPointerPropertiesEXT|vkGetMemoryHostPointerPropertiesEXT|24|Device|VK_EXT_external_memory_host
    writeBufferMarkerAMD|vkCmdWriteBufferMarkerAMD|95|CommandBuffer|VK_AMD_buffer_marker
    createRenderPass2|vkCreateRenderPass2 vkCreateRenderPass2KHR|43|Device|Vulkan 1.2 or VK_KHR_create_renderpass2
    beginRenderPass2|vkCmdBeginRenderPass2 vkCmdBeginRenderPass2KHR|122|CommandBuffer|Vulkan 1.2 or VK_KHR_create_renderpass2
    nextSubpass2|vkCmdNextSubpass2 vkCmdNextSubpass2KHR|122|CommandBuffer|Vulkan 1.2 or VK_KHR_create_renderpass2
    endRenderPass2|vkCmdEndRenderPass2 vkCmdEndRenderPass2KHR|98|CommandBuffer|Vulkan 1.2 or VK_KHR_create_renderpass2
    getSemaphoreCounterValue|vkGetSemaphoreCounterValue vkGetSemaphoreCounterValueKHR|40|Device|Vulkan 1.2 or VK_KHR_timeline_semaphore
    waitSemaphores|vkWaitSemaphores vkWaitSemaphoresKHR|32|Device|Vulkan 1.2 or VK_KHR_timeline_semaphore
    signalSemaphore|vkSignalSemaphore vkSignalSemaphoreKHR|25|Device|Vulkan 1.2 or VK_KHR_timeline_semaphore
    getAndroidHardwareBufferPropertiesANDROID|vkGetAndroidHardwareBufferPropertiesANDROID|40|Device|VK_ANDROID_external_memory_android_hardware_buffer
    getMemoryAndroidHardwareBufferANDROID|vkGetMemoryAndroidHardwareBufferANDROID|40|Device|VK_ANDROID_external_memory_android_hardware_buffer
    drawIndirectCount|vkCmdDrawIndirectCount vkCmdDrawIndirectCountKHR vkCmdDrawIndirectCountAMD|115|CommandBuffer|Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count
    drawIndexedIndirectCount|vkCmdDrawIndexedIndirectCount vkCmdDrawIndexedIndirectCountKHR vkCmdDrawIndexedIndirectCountAMD|115|CommandBuffer|Vulkan 1.2 or VK_KHR_draw_indirect_count or VK_AMD_draw_indirect_count
    setCheckpointNV|vkCmdSetCheckpointNV|98|CommandBuffer|VK_NV_device_diagnostic_checkpoints
    getCheckpointDataNV|vkGetQueueCheckpointDataNV|122|Queue|VK_NV_device_diagnostic_checkpoints
    bindTransformFeedbackBuffersEXT|vkCmdBindTransformFeedbackBuffersEXT|61|CommandBuffer|VK_EXT_transform_feedback
    beginTransformFeedbackEXT|vkCmdBeginTransformFeedbackEXT|60|CommandBuffer|VK_EXT_transform_feedback
    endTransformFeedbackEXT|vkCmdEndTransformFeedbackEXT|60|CommandBuffer|VK_EXT_transform_feedback
    beginQueryIndexedEXT|vkCmdBeginQueryIndexedEXT|101|CommandBuffer|VK_EXT_transform_feedback
    endQueryIndexedEXT|vkCmdEndQueryIndexedEXT|100|CommandBuffer|VK_EXT_transform_feedback
    drawIndirectByteCountEXT|vkCmdDrawIndirectByteCountEXT|59|CommandBuffer|VK_EXT_transform_feedback
    setExclusiveScissorNV|vkCmdSetExclusiveScissorNV|57|CommandBuffer|VK_NV_scissor_exclusive
    setExclusiveScissorEnableNV|vkCmdSetExclusiveScissorEnableNV|57|CommandBuffer|VK_NV_scissor_exclusive
    bindShadingRateImageNV|vkCmdBindShadingRateImageNV|118|CommandBuffer|VK_NV_shading_rate_image
    setViewportShadingRatePaletteNV|vkCmdSetViewportShadingRatePaletteNV|57|CommandBuffer|VK_NV_shading_rate_image
    setCoarseSampleOrderNV|vkCmdSetCoarseSampleOrderNV|87|CommandBuffer|VK_NV_shading_rate_image
    drawMeshTasksNV|vkCmdDrawMeshTasksNV|50|CommandBuffer|VK_NV_mesh_shader
    drawMeshTasksIndirectNV|vkCmdDrawMeshTasksIndirectNV|108|CommandBuffer|VK_NV_mesh_shader
    drawMeshTasksIndirectCountNV|vkCmdDrawMeshTasksIndirectCountNV|115|CommandBuffer|VK_NV_mesh_shader
    drawMeshTasksEXT|vkCmdDrawMeshTasksEXT|51|CommandBuffer|VK_EXT_mesh_shader
    drawMeshTasksIndirectEXT|vkCmdDrawMeshTasksIndirectEXT|108|CommandBuffer|VK_EXT_mesh_shader
    drawMeshTasksIndirectCountEXT|vkCmdDrawMeshTasksIndirectCountEXT|115|CommandBuffer|VK_EXT_mesh_shader
    compileDeferredNV|vkCompileDeferredNV|26|Device|VK_NV_ray_tracing
    createAccelerationStructureNV|vkCreateAccelerationStructureNV|43|Device|VK_NV_ray_tracing
    bindInvocationMaskHUAWEI|vkCmdBindInvocationMaskHUAWEI|118|CommandBuffer|VK_HUAWEI_invocation_mask
    destroyAccelerationStructureKHR|vkDestroyAccelerationStructureKHR|122|Device|VK_KHR_acceleration_structure
    destroyAccelerationStructureNV|vkDestroyAccelerationStructureNV|122|Device|VK_NV_ray_tracing
    getAccelerationStructureMemoryRequirementsNV|vkGetAccelerationStructureMemoryRequirementsNV|122|Device|VK_NV_ray_tracing
    bindAccelerationStructureMemoryNV|vkBindAccelerationStructureMemoryNV|11|Device|VK_NV_ray_tracing
    copyAccelerationStructureNV|vkCmdCopyAccelerationStructureNV|125|CommandBuffer|VK_NV_ray_tracing
    copyAccelerationStructureKHR|vkCmdCopyAccelerationStructureKHR|98|CommandBuffer|VK_KHR_acceleration_structure
    copyAccelerationStructureKHR|vkCopyAccelerationStructureKHR|40|Device|VK_KHR_acceleration_structure
    copyAccelerationStructureToMemoryKHR|vkCmdCopyAccelerationStructureToMemoryKHR|98|CommandBuffer|VK_KHR_acceleration_structure
    copyAccelerationStructureToMemoryKHR|vkCopyAccelerationStructureToMemoryKHR|40|Device|VK_KHR_acceleration_structure
    copyMemoryToAccelerationStructureKHR|vkCmdCopyMemoryToAccelerationStructureKHR|98|CommandBuffer|VK_KHR_acceleration_structure
    copyMemoryToAccelerationStructureKHR|vkCopyMemoryToAccelerationStructureKHR|40|Device|VK_KHR_acceleration_structure
    writeAccelerationStructuresPropertiesKHR|vkCmdWriteAccelerationStructuresPropertiesKHR|70|CommandBuffer|VK_KHR_acceleration_structure
    writeAccelerationStructuresPropertiesNV|vkCmdWriteAccelerationStructuresPropertiesNV|70|CommandBuffer|VK_NV_ray_tracing
    buildAccelerationStructureNV|vkCmdBuildAccelerationStructureNV|124|CommandBuffer|VK_NV_ray_tracing
    writeAccelerationStructuresPropertiesKHR|vkWriteAccelerationStructuresPropertiesKHR|13|Device|VK_KHR_acceleration_structure
    traceRaysKHR|vkCmdTraceRaysKHR|128|CommandBuffer|VK_KHR_ray_tracing_pipeline
    traceRaysNV|vkCmdTraceRaysNV|116|CommandBuffer|VK_NV_ray_tracing
    getRayTracingShaderGroupHandlesKHR|vkGetRayTracingShaderGroupHandlesKHR vkGetRayTracingShaderGroupHandlesNV|27|Device|VK_KHR_ray_tracing_pipeline or VK_NV_ray_tracing
    getRayTracingCaptureReplayShaderGroupHandlesKHR|vkGetRayTracingCaptureReplayShaderGroupHandlesKHR|27|Device|VK_KHR_ray_tracing_pipeline
    getAccelerationStructureHandleNV|vkGetAccelerationStructureHandleNV|35|Device|VK_NV_ray_tracing
    createRayTracingPipelinesNV|vkCreateRayTracingPipelinesNV|31|Device|VK_NV_ray_tracing
    createRayTracingPipelinesKHR|vkCreateRayTracingPipelinesKHR|41|Device|VK_KHR_ray_tracing_pipeline
    getCooperativeMatrixPropertiesNV|vkGetPhysicalDeviceCooperativeMatrixPropertiesNV|40|PhysicalDevice|VK_NV_cooperative_matrix
    traceRaysIndirectKHR|vkCmdTraceRaysIndirectKHR|129|CommandBuffer|VK_KHR_ray_tracing_pipeline
    traceRaysIndirect2KHR|vkCmdTraceRaysIndirect2KHR|73|CommandBuffer|VK_KHR_ray_tracing_maintenance1
    getClusterAccelerationStructureBuildSizesNV|vkGetClusterAccelerationStructureBuildSizesNV|122|Device|VK_NV_cluster_acceleration_structure
    buildClusterAccelerationStructureIndirectNV|vkCmdBuildClusterAccelerationStructureIndirectNV|98|CommandBuffer|VK_NV_cluster_acceleration_structure
    getDeviceAccelerationStructureCompatibilityKHR|vkGetDeviceAccelerationStructureCompatibilityKHR|122|Device|VK_KHR_acceleration_structure
    getRayTracingShaderGroupStackSizeKHR|vkGetRayTracingShaderGroupStackSizeKHR|8|Device|VK_KHR_ray_tracing_pipeline
    setRayTracingPipelineStackSizeKHR|vkCmdSetRayTracingPipelineStackSizeKHR|48|CommandBuffer|VK_KHR_ray_tracing_pipeline
    getImageViewHandleNVX|vkGetImageViewHandleNVX|4|Device|VK_NVX_image_view_handle
    getImageViewHandle64NVX|vkGetImageViewHandle64NVX|7|Device|VK_NVX_image_view_handle
    getImageViewAddressNVX|vkGetImageViewAddressNVX|40|Device|VK_NVX_image_view_handle
    getDeviceCombinedImageSamplerIndexNVX|vkGetDeviceCombinedImageSamplerIndexNVX|5|Device|VK_NVX_image_view_handle
    getSurfacePresentModes2EXT|vkGetPhysicalDeviceSurfacePresentModes2EXT|43|PhysicalDevice|VK_EXT_full_screen_exclusive
    getDeviceGroupSurfacePresentModes2EXT|vkGetDeviceGroupSurfacePresentModes2EXT|40|Device|VK_EXT_full_screen_exclusive
    acquireFullScreenExclusiveModeEXT|vkAcquireFullScreenExclusiveModeEXT|25|Device|VK_EXT_full_screen_exclusive
    releaseFullScreenExclusiveModeEXT|vkReleaseFullScreenExclusiveModeEXT|25|Device|VK_EXT_full_screen_exclusive
    enumerateQueueFamilyPerformanceQueryCountersKHR|vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR|15|PhysicalDevice|VK_KHR_performance_query
    getQueueFamilyPerformanceQueryPassesKHR|vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR|122|PhysicalDevice|VK_KHR_performance_query
    acquireProfilingLockKHR|vkAcquireProfilingLockKHR|25|Device|VK_KHR_performance_query
    releaseProfilingLockKHR|vkReleaseProfilingLockKHR|47|Device|VK_KHR_performance_query
    getImageDrmFormatModifierPropertiesEXT|vkGetImageDrmFormatModifierPropertiesEXT|40|Device|VK_EXT_image_drm_format_modifier
    getBufferOpaqueCaptureAddress|vkGetBufferOpaqueCaptureAddress vkGetBufferOpaqueCaptureAddressKHR|7|Device|Vulkan 1.2 or VK_KHR_buffer_device_address
    getBufferDeviceAddress|vkGetBufferDeviceAddress vkGetBufferDeviceAddressKHR vkGetBufferDeviceAddressEXT|7|Device|Vulkan 1.2 or VK_KHR_buffer_device_address or VK_EXT_buffer_device_address
    createHeadlessSurfaceEXT|vkCreateHeadlessSurfaceEXT|43|Instance|VK_EXT_headless_surface
    getSupportedFramebufferMixedSamplesCombinationsNV|vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV|40|PhysicalDevice|VK_NV_coverage_reduction_mode
    initializePerformanceApiINTEL|vkInitializePerformanceApiINTEL|25|Device|VK_INTEL_performance_query
    uninitializePerformanceApiINTEL|vkUninitializePerformanceApiINTEL|47|Device|VK_INTEL_performance_query
    setPerformanceMarkerINTEL|vkCmdSetPerformanceMarkerINTEL|25|CommandBuffer|VK_INTEL_performance_query
    setPerformanceStreamMarkerINTEL|vkCmdSetPerformanceStreamMarkerINTEL|25|CommandBuffer|VK_INTEL_performance_query
    setPerformanceOverrideINTEL|vkCmdSetPerformanceOverrideINTEL|25|CommandBuffer|VK_INTEL_performance_query
    acquirePerformanceConfigurationINTEL|vkAcquirePerformanceConfigurationINTEL|40|Device|VK_INTEL_performance_query
    releasePerformanceConfigurationINTEL|vkReleasePerformanceConfigurationINTEL|25|Device|VK_INTEL_performance_query
    setPerformanceConfigurationINTEL|vkQueueSetPerformanceConfigurationINTEL|25|Queue|VK_INTEL_performance_query
    getPerformanceParameterINTEL|vkGetPerformanceParameterINTEL|23|Device|VK_INTEL_performance_query
    getDeviceMemoryOpaqueCaptureAddress|vkGetDeviceMemoryOpaqueCaptureAddress vkGetDeviceMemoryOpaqueCaptureAddressKHR|7|Device|Vulkan 1.2 or VK_KHR_buffer_device_address
    getPipelineExecutablePropertiesKHR|vkGetPipelineExecutablePropertiesKHR|43|Device|VK_KHR_pipeline_executable_properties
    getPipelineExecutableStatisticsKHR|vkGetPipelineExecutableStatisticsKHR|43|Device|VK_KHR_pipeline_executable_properties
    getPipelineExecutableInternalRepresentationsKHR|vkGetPipelineExecutableInternalRepresentationsKHR|43|Device|VK_KHR_pipeline_executable_properties
    setLineStipple|vkCmdSetLineStipple vkCmdSetLineStippleKHR vkCmdSetLineStippleEXT|49|CommandBuffer|Vulkan 1.4 or VK_KHR_line_rasterization or VK_EXT_line_rasterization
    getToolProperties|vkGetPhysicalDeviceToolProperties vkGetPhysicalDeviceToolPropertiesEXT|40|PhysicalDevice|Vulkan 1.3 or VK_EXT_tooling_info
    createAccelerationStructureKHR|vkCreateAccelerationStructureKHR|43|Device|VK_KHR_acceleration_structure
    buildAccelerationStructuresKHR|vkCmdBuildAccelerationStructuresKHR|71|CommandBuffer|VK_KHR_acceleration_structure
    buildAccelerationStructuresIndirectKHR|vkCmdBuildAccelerationStructuresIndirectKHR|72|CommandBuffer|VK_KHR_acceleration_structure
    buildAccelerationStructuresKHR|vkBuildAccelerationStructuresKHR|30|Device|VK_KHR_acceleration_structure
    getAccelerationStructureDeviceAddressKHR|vkGetAccelerationStructureDeviceAddressKHR|7|Device|VK_KHR_acceleration_structure
    createDeferredOperationKHR|vkCreateDeferredOperationKHR|40|Device|VK_KHR_deferred_host_operations
    destroyDeferredOperationKHR|vkDestroyDeferredOperationKHR|122|Device|VK_KHR_deferred_host_operations
    getDeferredOperationMaxConcurrencyKHR|vkGetDeferredOperationMaxConcurrencyKHR|4|Device|VK_KHR_deferred_host_operations
    getDeferredOperationResultKHR|vkGetDeferredOperationResultKHR|25|Device|VK_KHR_deferred_host_operations
    deferredOperationJoinKHR|vkDeferredOperationJoinKHR|25|Device|VK_KHR_deferred_host_operations
    getPipelineIndirectMemoryRequirementsNV|vkGetPipelineIndirectMemoryRequirementsNV|122|Device|VK_NV_device_generated_commands_compute
    getPipelineIndirectDeviceAddressNV|vkGetPipelineIndirectDeviceAddressNV|7|Device|VK_NV_device_generated_commands_compute
    antiLagUpdateAMD|vkAntiLagUpdateAMD|98|Device|VK_AMD_anti_lag
    setCullMode|vkCmdSetCullMode vkCmdSetCullModeEXT|48|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    setFrontFace|vkCmdSetFrontFace vkCmdSetFrontFaceEXT|86|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    setPrimitiveTopology|vkCmdSetPrimitiveTopology vkCmdSetPrimitiveTopologyEXT|86|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    setViewportWithCount|vkCmdSetViewportWithCount vkCmdSetViewportWithCountEXT|65|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    setScissorWithCount|vkCmdSetScissorWithCount vkCmdSetScissorWithCountEXT|65|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    bindIndexBuffer2|vkCmdBindIndexBuffer2 vkCmdBindIndexBuffer2KHR|111|CommandBuffer|Vulkan 1.4 or VK_KHR_maintenance5
    bindVertexBuffers2|vkCmdBindVertexBuffers2 vkCmdBindVertexBuffers2EXT|62|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    setDepthTestEnable|vkCmdSetDepthTestEnable vkCmdSetDepthTestEnableEXT|48|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    setDepthWriteEnable|vkCmdSetDepthWriteEnable vkCmdSetDepthWriteEnableEXT|48|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    setDepthCompareOp|vkCmdSetDepthCompareOp vkCmdSetDepthCompareOpEXT|86|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    setDepthBoundsTestEnable|vkCmdSetDepthBoundsTestEnable vkCmdSetDepthBoundsTestEnableEXT|48|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    setStencilTestEnable|vkCmdSetStencilTestEnable vkCmdSetStencilTestEnableEXT|48|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    setStencilOp|vkCmdSetStencilOp vkCmdSetStencilOpEXT|64|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state or VK_EXT_shader_object
    setPatchControlPointsEXT|vkCmdSetPatchControlPointsEXT|48|CommandBuffer|VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object
    setRasterizerDiscardEnable|vkCmdSetRasterizerDiscardEnable vkCmdSetRasterizerDiscardEnableEXT|48|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object
    setDepthBiasEnable|vkCmdSetDepthBiasEnable vkCmdSetDepthBiasEnableEXT|48|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object
    setLogicOpEXT|vkCmdSetLogicOpEXT|86|CommandBuffer|VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object
    setPrimitiveRestartEnable|vkCmdSetPrimitiveRestartEnable vkCmdSetPrimitiveRestartEnableEXT|48|CommandBuffer|Vulkan 1.3 or VK_EXT_extended_dynamic_state2 or VK_EXT_shader_object
    setTessellationDomainOriginEXT|vkCmdSetTessellationDomainOriginEXT|86|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setDepthClampEnableEXT|vkCmdSetDepthClampEnableEXT|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setPolygonModeEXT|vkCmdSetPolygonModeEXT|86|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setRasterizationSamplesEXT|vkCmdSetRasterizationSamplesEXT|86|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setSampleMaskEXT|vkCmdSetSampleMaskEXT|90|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setAlphaToCoverageEnableEXT|vkCmdSetAlphaToCoverageEnableEXT|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setAlphaToOneEnableEXT|vkCmdSetAlphaToOneEnableEXT|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setLogicOpEnableEXT|vkCmdSetLogicOpEnableEXT|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setColorBlendEnableEXT|vkCmdSetColorBlendEnableEXT|57|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setColorBlendEquationEXT|vkCmdSetColorBlendEquationEXT|57|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setColorWriteMaskEXT|vkCmdSetColorWriteMaskEXT|57|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setRasterizationStreamEXT|vkCmdSetRasterizationStreamEXT|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setConservativeRasterizationModeEXT|vkCmdSetConservativeRasterizationModeEXT|86|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setExtraPrimitiveOverestimationSizeEXT|vkCmdSetExtraPrimitiveOverestimationSizeEXT|83|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setDepthClipEnableEXT|vkCmdSetDepthClipEnableEXT|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setSampleLocationsEnableEXT|vkCmdSetSampleLocationsEnableEXT|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setColorBlendAdvancedEXT|vkCmdSetColorBlendAdvancedEXT|57|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setProvokingVertexModeEXT|vkCmdSetProvokingVertexModeEXT|86|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setLineRasterizationModeEXT|vkCmdSetLineRasterizationModeEXT|86|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setLineStippleEnableEXT|vkCmdSetLineStippleEnableEXT|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setDepthClipNegativeOneToOneEXT|vkCmdSetDepthClipNegativeOneToOneEXT|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setViewportWScalingEnableNV|vkCmdSetViewportWScalingEnableNV|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setViewportSwizzleNV|vkCmdSetViewportSwizzleNV|57|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setCoverageToColorEnableNV|vkCmdSetCoverageToColorEnableNV|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setCoverageToColorLocationNV|vkCmdSetCoverageToColorLocationNV|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setCoverageModulationModeNV|vkCmdSetCoverageModulationModeNV|86|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setCoverageModulationTableEnableNV|vkCmdSetCoverageModulationTableEnableNV|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setCoverageModulationTableNV|vkCmdSetCoverageModulationTableNV|65|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setShadingRateImageEnableNV|vkCmdSetShadingRateImageEnableNV|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setCoverageReductionModeNV|vkCmdSetCoverageReductionModeNV|86|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    setRepresentativeFragmentTestEnableNV|vkCmdSetRepresentativeFragmentTestEnableNV|48|CommandBuffer|VK_EXT_extended_dynamic_state3 or VK_EXT_shader_object
    createPrivateDataSlot|vkCreatePrivateDataSlot vkCreatePrivateDataSlotEXT|43|Device|Vulkan 1.3 or VK_EXT_private_data
    destroyPrivateDataSlot|vkDestroyPrivateDataSlot vkDestroyPrivateDataSlotEXT|122|Device|Vulkan 1.3 or VK_EXT_private_data
    setPrivateData|vkSetPrivateData vkSetPrivateDataEXT|19|Device|Vulkan 1.3 or VK_EXT_private_data
    getPrivateData|vkGetPrivateData vkGetPrivateDataEXT|88|Device|Vulkan 1.3 or VK_EXT_private_data
    copyBuffer2|vkCmdCopyBuffer2 vkCmdCopyBuffer2KHR|98|CommandBuffer|Vulkan 1.3 or VK_KHR_copy_commands2
    copyImage2|vkCmdCopyImage2 vkCmdCopyImage2KHR|98|CommandBuffer|Vulkan 1.3 or VK_KHR_copy_commands2
    blitImage2|vkCmdBlitImage2 vkCmdBlitImage2KHR|98|CommandBuffer|Vulkan 1.3 or VK_KHR_copy_commands2
    copyBufferToImage2|vkCmdCopyBufferToImage2 vkCmdCopyBufferToImage2KHR|98|CommandBuffer|Vulkan 1.3 or VK_KHR_copy_commands2
    copyImageToBuffer2|vkCmdCopyImageToBuffer2 vkCmdCopyImageToBuffer2KHR|98|CommandBuffer|Vulkan 1.3 or VK_KHR_copy_commands2
    resolveImage2|vkCmdResolveImage2 vkCmdResolveImage2KHR|98|CommandBuffer|Vulkan 1.3 or VK_KHR_copy_commands2
    setFragmentShadingRateKHR|vkCmdSetFragmentShadingRateKHR|122|CommandBuffer|VK_KHR_fragment_shading_rate
    getFragmentShadingRatesKHR|vkGetPhysicalDeviceFragmentShadingRatesKHR|40|PhysicalDevice|VK_KHR_fragment_shading_rate
    setFragmentShadingRateEnumNV|vkCmdSetFragmentShadingRateEnumNV|90|CommandBuffer|VK_NV_fragment_shading_rate_enums
    getAccelerationStructureBuildSizesKHR|vkGetAccelerationStructureBuildSizesKHR|97|Device|VK_KHR_acceleration_structure
    setVertexInputEXT|vkCmdSetVertexInputEXT|69|CommandBuffer|VK_EXT_vertex_input_dynamic_state or VK_EXT_shader_object
    setColorWriteEnableEXT|vkCmdSetColorWriteEnableEXT|65|CommandBuffer|VK_EXT_color_write_enable
    setEvent2|vkCmdSetEvent2 vkCmdSetEvent2KHR|122|CommandBuffer|Vulkan 1.3 or VK_KHR_synchronization2
    resetEvent2|vkCmdResetEvent2 vkCmdResetEvent2KHR|107|CommandBuffer|Vulkan 1.3 or VK_KHR_synchronization2
    waitEvents2|vkCmdWaitEvents2 vkCmdWaitEvents2KHR|71|CommandBuffer|Vulkan 1.3 or VK_KHR_synchronization2
    pipelineBarrier2|vkCmdPipelineBarrier2 vkCmdPipelineBarrier2KHR|98|CommandBuffer|Vulkan 1.3 or VK_KHR_synchronization2
    submit2|vkQueueSubmit2 vkQueueSubmit2KHR|14|Queue|Vulkan 1.3 or VK_KHR_synchronization2
    writeTimestamp2|vkCmdWriteTimestamp2 vkCmdWriteTimestamp2KHR|81|CommandBuffer|Vulkan 1.3 or VK_KHR_synchronization2
    writeBufferMarker2AMD|vkCmdWriteBufferMarker2AMD|82|CommandBuffer|VK_AMD_buffer_marker
    getCheckpointData2NV|vkGetQueueCheckpointData2NV|122|Queue|VK_NV_device_diagnostic_checkpoints
    copyMemoryToImage|vkCopyMemoryToImage vkCopyMemoryToImageEXT|25|Device|Vulkan 1.4 or VK_EXT_host_image_copy
    copyImageToMemory|vkCopyImageToMemory vkCopyImageToMemoryEXT|25|Device|Vulkan 1.4 or VK_EXT_host_image_copy
    copyImageToImage|vkCopyImageToImage vkCopyImageToImageEXT|25|Device|Vulkan 1.4 or VK_EXT_host_image_copy
    transitionImageLayout|vkTransitionImageLayout vkTransitionImageLayoutEXT|11|Device|Vulkan 1.4 or VK_EXT_host_image_copy
    getVideoCapabilitiesKHR|vkGetPhysicalDeviceVideoCapabilitiesKHR|40|PhysicalDevice|VK_KHR_video_queue
    getVideoFormatPropertiesKHR|vkGetPhysicalDeviceVideoFormatPropertiesKHR|43|PhysicalDevice|VK_KHR_video_queue
    getVideoEncodeQualityLevelPropertiesKHR|vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR|40|PhysicalDevice|VK_KHR_video_encode_queue
    createVideoSessionKHR|vkCreateVideoSessionKHR|43|Device|VK_KHR_video_queue
    destroyVideoSessionKHR|vkDestroyVideoSessionKHR|122|Device|VK_KHR_video_queue
    createVideoSessionParametersKHR|vkCreateVideoSessionParametersKHR|43|Device|VK_KHR_video_queue
    updateVideoSessionParametersKHR|vkUpdateVideoSessionParametersKHR|40|Device|VK_KHR_video_queue
    getEncodedVideoSessionParametersKHR|vkGetEncodedVideoSessionParametersKHR|45|Device|VK_KHR_video_encode_queue
    destroyVideoSessionParametersKHR|vkDestroyVideoSessionParametersKHR|122|Device|VK_KHR_video_queue
    getVideoSessionMemoryRequirementsKHR|vkGetVideoSessionMemoryRequirementsKHR|43|Device|VK_KHR_video_queue
    bindVideoSessionMemoryKHR|vkBindVideoSessionMemoryKHR|29|Device|VK_KHR_video_queue
    decodeVideoKHR|vkCmdDecodeVideoKHR|98|CommandBuffer|VK_KHR_video_decode_queue
    beginVideoCodingKHR|vkCmdBeginVideoCodingKHR|98|CommandBuffer|VK_KHR_video_queue
    controlVideoCodingKHR|vkCmdControlVideoCodingKHR|98|CommandBuffer|VK_KHR_video_queue
    endVideoCodingKHR|vkCmdEndVideoCodingKHR|98|CommandBuffer|VK_KHR_video_queue
    encodeVideoKHR|vkCmdEncodeVideoKHR|98|CommandBuffer|VK_KHR_video_encode_queue
    decompressMemoryNV|vkCmdDecompressMemoryNV|65|CommandBuffer|VK_NV_memory_decompression
    decompressMemoryIndirectCountNV|vkCmdDecompressMemoryIndirectCountNV|77|CommandBuffer|VK_NV_memory_decompression
    getPartitionedAccelerationStructuresBuildSizesNV|vkGetPartitionedAccelerationStructuresBuildSizesNV|122|Device|VK_NV_partitioned_acceleration_structure
    buildPartitionedAccelerationStructuresNV|vkCmdBuildPartitionedAccelerationStructuresNV|98|CommandBuffer|VK_NV_partitioned_acceleration_structure
    decompressMemoryEXT|vkCmdDecompressMemoryEXT|98|CommandBuffer|VK_EXT_memory_decompression
    decompressMemoryIndirectCountEXT|vkCmdDecompressMemoryIndirectCountEXT|79|CommandBuffer|VK_EXT_memory_decompression
    createCuModuleNVX|vkCreateCuModuleNVX|43|Device|VK_NVX_binary_import
    createCuFunctionNVX|vkCreateCuFunctionNVX|43|Device|VK_NVX_binary_import
    destroyCuModuleNVX|vkDestroyCuModuleNVX|122|Device|VK_NVX_binary_import
    destroyCuFunctionNVX|vkDestroyCuFunctionNVX|122|Device|VK_NVX_binary_import
    cuLaunchKernelNVX|vkCmdCuLaunchKernelNVX|98|CommandBuffer|VK_NVX_binary_import
    getDescriptorSetLayoutSizeEXT|vkGetDescriptorSetLayoutSizeEXT|122|Device|VK_EXT_descriptor_buffer
    getDescriptorSetLayoutBindingOffsetEXT|vkGetDescriptorSetLayoutBindingOffsetEXT|106|Device|VK_EXT_descriptor_buffer
    getDescriptorEXT|vkGetDescriptorEXT|114|Device|VK_EXT_descriptor_buffer
    bindDescriptorBuffersEXT|vkCmdBindDescriptorBuffersEXT|65|CommandBuffer|VK_EXT_descriptor_buffer
    setDescriptorBufferOffsetsEXT|vkCmdSetDescriptorBufferOffsetsEXT|94|CommandBuffer|VK_EXT_descriptor_buffer
    bindDescriptorBufferEmbeddedSamplersEXT|vkCmdBindDescriptorBufferEmbeddedSamplersEXT|91|CommandBuffer|VK_EXT_descriptor_buffer
    getBufferOpaqueCaptureDescriptorDataEXT|vkGetBufferOpaqueCaptureDescriptorDataEXT|40|Device|VK_EXT_descriptor_buffer
    getImageOpaqueCaptureDescriptorDataEXT|vkGetImageOpaqueCaptureDescriptorDataEXT|40|Device|VK_EXT_descriptor_buffer
    getImageViewOpaqueCaptureDescriptorDataEXT|vkGetImageViewOpaqueCaptureDescriptorDataEXT|40|Device|VK_EXT_descriptor_buffer
    getSamplerOpaqueCaptureDescriptorDataEXT|vkGetSamplerOpaqueCaptureDescriptorDataEXT|40|Device|VK_EXT_descriptor_buffer
    getAccelerationStructureOpaqueCaptureDescriptorDataEXT|vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT|40|Device|VK_EXT_descriptor_buffer
    setDeviceMemoryPriorityEXT|vkSetDeviceMemoryPriorityEXT|117|Device|VK_EXT_pageable_device_local_memory
    acquireDrmDisplayEXT|vkAcquireDrmDisplayEXT|23|PhysicalDevice|VK_EXT_acquire_drm_display
    getDrmDisplayEXT|vkGetDrmDisplayEXT|18|PhysicalDevice|VK_EXT_acquire_drm_display
    waitForPresent2KHR|vkWaitForPresent2KHR|40|Device|VK_KHR_present_wait2
    waitForPresentKHR|vkWaitForPresentKHR|33|Device|VK_KHR_present_wait
    createBufferCollectionFUCHSIA|vkCreateBufferCollectionFUCHSIA|43|Device|VK_FUCHSIA_buffer_collection
    setBufferCollectionBufferConstraintsFUCHSIA|vkSetBufferCollectionBufferConstraintsFUCHSIA|40|Device|VK_FUCHSIA_buffer_collection
    setBufferCollectionImageConstraintsFUCHSIA|vkSetBufferCollectionImageConstraintsFUCHSIA|40|Device|VK_FUCHSIA_buffer_collection
    destroyBufferCollectionFUCHSIA|vkDestroyBufferCollectionFUCHSIA|122|Device|VK_FUCHSIA_buffer_collection
    getBufferCollectionPropertiesFUCHSIA|vkGetBufferCollectionPropertiesFUCHSIA|40|Device|VK_FUCHSIA_buffer_collection
    createCudaModuleNV|vkCreateCudaModuleNV|43|Device|VK_NV_cuda_kernel_launch
    getCudaModuleCacheNV|vkGetCudaModuleCacheNV|43|Device|VK_NV_cuda_kernel_launch
    createCudaFunctionNV|vkCreateCudaFunctionNV|43|Device|VK_NV_cuda_kernel_launch
    destroyCudaModuleNV|vkDestroyCudaModuleNV|122|Device|VK_NV_cuda_kernel_launch
    destroyCudaFunctionNV|vkDestroyCudaFunctionNV|122|Device|VK_NV_cuda_kernel_launch
    cudaLaunchKernelNV|vkCmdCudaLaunchKernelNV|98|CommandBuffer|VK_NV_cuda_kernel_launch
    beginRendering|vkCmdBeginRendering vkCmdBeginRenderingKHR|98|CommandBuffer|Vulkan 1.3 or VK_KHR_dynamic_rendering
    endRendering|vkCmdEndRendering vkCmdEndRenderingKHR|47|CommandBuffer|Vulkan 1.3 or VK_KHR_dynamic_rendering
    endRendering2KHR|vkCmdEndRendering2KHR vkCmdEndRendering2EXT|98|CommandBuffer|VK_KHR_maintenance10 or VK_EXT_fragment_density_map_offset
    getDescriptorSetLayoutHostMappingInfoVALVE|vkGetDescriptorSetLayoutHostMappingInfoVALVE|122|Device|VK_VALVE_descriptor_set_host_mapping
    getDescriptorSetHostMappingVALVE|vkGetDescriptorSetHostMappingVALVE|122|Device|VK_VALVE_descriptor_set_host_mapping
    createMicromapEXT|vkCreateMicromapEXT|43|Device|VK_EXT_opacity_micromap
    buildMicromapsEXT|vkCmdBuildMicromapsEXT|65|CommandBuffer|VK_EXT_opacity_micromap
    buildMicromapsEXT|vkBuildMicromapsEXT|29|Device|VK_EXT_opacity_micromap
    destroyMicromapEXT|vkDestroyMicromapEXT|122|Device|VK_EXT_opacity_micromap
    copyMicromapEXT|vkCmdCopyMicromapEXT|98|CommandBuffer|VK_EXT_opacity_micromap
    copyMicromapEXT|vkCopyMicromapEXT|40|Device|VK_EXT_opacity_micromap
    copyMicromapToMemoryEXT|vkCmdCopyMicromapToMemoryEXT|98|CommandBuffer|VK_EXT_opacity_micromap
    copyMicromapToMemoryEXT|vkCopyMicromapToMemoryEXT|40|Device|VK_EXT_opacity_micromap
    copyMemoryToMicromapEXT|vkCmdCopyMemoryToMicromapEXT|98|CommandBuffer|VK_EXT_opacity_micromap
    copyMemoryToMicromapEXT|vkCopyMemoryToMicromapEXT|40|Device|VK_EXT_opacity_micromap
    writeMicromapsPropertiesEXT|vkCmdWriteMicromapsPropertiesEXT|70|CommandBuffer|VK_EXT_opacity_micromap
    writeMicromapsPropertiesEXT|vkWriteMicromapsPropertiesEXT|13|Device|VK_EXT_opacity_micromap
    getDeviceMicromapCompatibilityEXT|vkGetDeviceMicromapCompatibilityEXT|122|Device|VK_EXT_opacity_micromap
    getMicromapBuildSizesEXT|vkGetMicromapBuildSizesEXT|96|Device|VK_EXT_opacity_micromap
    getShaderModuleIdentifierEXT|vkGetShaderModuleIdentifierEXT|122|Device|VK_EXT_shader_module_identifier
    getShaderModuleCreateInfoIdentifierEXT|vkGetShaderModuleCreateInfoIdentifierEXT|122|Device|VK_EXT_shader_module_identifier
    getImageSubresourceLayout2|vkGetImageSubresourceLayout2 vkGetImageSubresourceLayout2KHR vkGetImageSubresourceLayout2EXT|127|Device|Vulkan 1.4 or VK_KHR_maintenance5 or VK_EXT_host_image_copy or VK_EXT_image_compression_control
    getPipelinePropertiesEXT|vkGetPipelinePropertiesEXT|40|Device|VK_EXT_pipeline_properties
    exportMetalObjectsEXT|vkExportMetalObjectsEXT|98|Device|VK_EXT_metal_objects
    bindTileMemoryQCOM|vkCmdBindTileMemoryQCOM|98|CommandBuffer|VK_QCOM_tile_memory_heap
    getFramebufferTilePropertiesQCOM|vkGetFramebufferTilePropertiesQCOM|43|Device|VK_QCOM_tile_properties
    getDynamicRenderingTilePropertiesQCOM|vkGetDynamicRenderingTilePropertiesQCOM|40|Device|VK_QCOM_tile_properties
    getOpticalFlowImageFormatsNV|vkGetPhysicalDeviceOpticalFlowImageFormatsNV|43|PhysicalDevice|VK_NV_optical_flow
    createOpticalFlowSessionNV|vkCreateOpticalFlowSessionNV|43|Device|VK_NV_optical_flow
    destroyOpticalFlowSessionNV|vkDestroyOpticalFlowSessionNV|122|Device|VK_NV_optical_flow
    bindOpticalFlowSessionImageNV|vkBindOpticalFlowSessionImageNV|39|Device|VK_NV_optical_flow
    opticalFlowExecuteNV|vkCmdOpticalFlowExecuteNV|122|CommandBuffer|VK_NV_optical_flow
    getDeviceFaultInfoEXT|vkGetDeviceFaultInfoEXT|40|Device|VK_EXT_device_fault
    getDeviceFaultReportsKHR|vkGetDeviceFaultReportsKHR|17|Device|VK_KHR_device_fault
    getDeviceFaultDebugInfoKHR|vkGetDeviceFaultDebugInfoKHR|25|Device|VK_KHR_device_fault
    setDepthBias2EXT|vkCmdSetDepthBias2EXT|98|CommandBuffer|VK_EXT_depth_bias_control
    releaseSwapchainImagesKHR|vkReleaseSwapchainImagesKHR vkReleaseSwapchainImagesEXT|25|Device|VK_KHR_swapchain_maintenance1 or VK_EXT_swapchain_maintenance1
    getDeviceImageSubresourceLayout|vkGetDeviceImageSubresourceLayout vkGetDeviceImageSubresourceLayoutKHR|122|Device|Vulkan 1.4 or VK_KHR_maintenance5
    mapMemory2|vkMapMemory2 vkMapMemory2KHR|40|Device|Vulkan 1.4 or VK_KHR_map_memory2
    unmapMemory2|vkUnmapMemory2 vkUnmapMemory2KHR|25|Device|Vulkan 1.4 or VK_KHR_map_memory2
    createShadersEXT|vkCreateShadersEXT|15|Device|VK_EXT_shader_object
    destroyShaderEXT|vkDestroyShaderEXT|122|Device|VK_EXT_shader_object
    getShaderBinaryDataEXT|vkGetShaderBinaryDataEXT|43|Device|VK_EXT_shader_object
    bindShadersEXT|vkCmdBindShadersEXT|71|CommandBuffer|VK_EXT_shader_object
    setSwapchainPresentTimingQueueSizeEXT|vkSetSwapchainPresentTimingQueueSizeEXT|26|Device|VK_EXT_present_timing
    getSwapchainTimingPropertiesEXT|vkGetSwapchainTimingPropertiesEXT|43|Device|VK_EXT_present_timing
    getSwapchainTimeDomainPropertiesEXT|vkGetSwapchainTimeDomainPropertiesEXT|43|Device|VK_EXT_present_timing
    getPastPresentationTimingEXT|vkGetPastPresentationTimingEXT|40|Device|VK_EXT_present_timing
    getScreenBufferPropertiesQNX|vkGetScreenBufferPropertiesQNX|40|Device|VK_QNX_external_memory_screen_buffer
    getCooperativeMatrixPropertiesKHR|vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR|40|PhysicalDevice|VK_KHR_cooperative_matrix
    getCooperativeMatrixProperties2EXT|vkGetPhysicalDeviceCooperativeMatrixProperties2EXT|43|PhysicalDevice|VK_EXT_cooperative_matrix_maintenance1
    getExecutionGraphPipelineScratchSizeAMDX|vkGetExecutionGraphPipelineScratchSizeAMDX|40|Device|VK_AMDX_shader_enqueue
    getExecutionGraphPipelineNodeIndexAMDX|vkGetExecutionGraphPipelineNodeIndexAMDX|43|Device|VK_AMDX_shader_enqueue
    createExecutionGraphPipelinesAMDX|vkCreateExecutionGraphPipelinesAMDX|31|Device|VK_AMDX_shader_enqueue
    initializeGraphScratchMemoryAMDX|vkCmdInitializeGraphScratchMemoryAMDX|109|CommandBuffer|VK_AMDX_shader_enqueue
    dispatchGraphAMDX|vkCmdDispatchGraphAMDX|80|CommandBuffer|VK_AMDX_shader_enqueue
    dispatchGraphIndirectAMDX|vkCmdDispatchGraphIndirectAMDX|80|CommandBuffer|VK_AMDX_shader_enqueue
    dispatchGraphIndirectCountAMDX|vkCmdDispatchGraphIndirectCountAMDX|78|CommandBuffer|VK_AMDX_shader_enqueue
    createGpaSessionAMD|vkCreateGpaSessionAMD|43|Device|VK_AMD_gpa_interface
    destroyGpaSessionAMD|vkDestroyGpaSessionAMD|122|Device|VK_AMD_gpa_interface
    setGpaDeviceClockModeAMD|vkSetGpaDeviceClockModeAMD|25|Device|VK_AMD_gpa_interface
    getGpaDeviceClockInfoAMD|vkGetGpaDeviceClockInfoAMD|25|Device|VK_AMD_gpa_interface
    beginGpaSessionAMD|vkCmdBeginGpaSessionAMD|25|CommandBuffer|VK_AMD_gpa_interface
    endGpaSessionAMD|vkCmdEndGpaSessionAMD|25|CommandBuffer|VK_AMD_gpa_interface
    beginGpaSampleAMD|vkCmdBeginGpaSampleAMD|43|CommandBuffer|VK_AMD_gpa_interface
    endGpaSampleAMD|vkCmdEndGpaSampleAMD|99|CommandBuffer|VK_AMD_gpa_interface
    getGpaSessionStatusAMD|vkGetGpaSessionStatusAMD|25|Device|VK_AMD_gpa_interface
    getGpaSessionResultsAMD|vkGetGpaSessionResultsAMD|30|Device|VK_AMD_gpa_interface
    resetGpaSessionAMD|vkResetGpaSessionAMD|25|Device|VK_AMD_gpa_interface
    copyGpaSessionResultsAMD|vkCmdCopyGpaSessionResultsAMD|98|CommandBuffer|VK_AMD_gpa_interface
    bindDescriptorSets2|vkCmdBindDescriptorSets2 vkCmdBindDescriptorSets2KHR|98|CommandBuffer|Vulkan 1.4 or VK_KHR_maintenance6
    pushConstants2|vkCmdPushConstants2 vkCmdPushConstants2KHR|98|CommandBuffer|Vulkan 1.4 or VK_KHR_maintenance6
    pushDescriptorSet2|vkCmdPushDescriptorSet2 vkCmdPushDescriptorSet2KHR|98|CommandBuffer|Vulkan 1.4 or VK_KHR_maintenance6
    pushDescriptorSetWithTemplate2|vkCmdPushDescriptorSetWithTemplate2 vkCmdPushDescriptorSetWithTemplate2KHR|98|CommandBuffer|Vulkan 1.4 or VK_KHR_maintenance6
    setDescriptorBufferOffsets2EXT|vkCmdSetDescriptorBufferOffsets2EXT|98|CommandBuffer|VK_KHR_maintenance6
    bindDescriptorBufferEmbeddedSamplers2EXT|vkCmdBindDescriptorBufferEmbeddedSamplers2EXT|98|CommandBuffer|VK_KHR_maintenance6
    setLatencySleepModeNV|vkSetLatencySleepModeNV|40|Device|VK_NV_low_latency2
    latencySleepNV|vkLatencySleepNV|40|Device|VK_NV_low_latency2
    setLatencyMarkerNV|vkSetLatencyMarkerNV|122|Device|VK_NV_low_latency2
    getLatencyTimingsNV|vkGetLatencyTimingsNV|122|Device|VK_NV_low_latency2
    notifyOutOfBandNV|vkQueueNotifyOutOfBandNV|98|Queue|VK_NV_low_latency2
    setLatencySleepModeLegacyNV|vkSetLatencySleepModeLegacyNV|51|Device|VK_NV_low_latency
    latencySleepLegacyNV|vkLatencySleepLegacyNV|107|Device|VK_NV_low_latency
    setLatencyMarkerLegacyNV|vkSetLatencyMarkerLegacyNV|74|Device|VK_NV_low_latency
    getLatencyTimingsLegacyNV|vkGetLatencyTimingsLegacyNV|98|Device|VK_NV_low_latency
    notifyOutOfBandLegacyNV|vkQueueNotifyOutOfBandLegacyNV|48|Queue|VK_NV_low_latency
    getSleepStatusLegacyNV|vkGetSleepStatusLegacyNV|98|Device|VK_NV_low_latency
    shutdownLatencyDeviceLegacyNV|vkShutdownLatencyDeviceLegacyNV|47|Device|VK_NV_low_latency
    setRenderingAttachmentLocations|vkCmdSetRenderingAttachmentLocations vkCmdSetRenderingAttachmentLocationsKHR|98|CommandBuffer|Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read
    setRenderingInputAttachmentIndices|vkCmdSetRenderingInputAttachmentIndices vkCmdSetRenderingInputAttachmentIndicesKHR|98|CommandBuffer|Vulkan 1.4 or VK_KHR_dynamic_rendering_local_read
    setDepthClampRangeEXT|vkCmdSetDepthClampRangeEXT|90|CommandBuffer|VK_EXT_shader_object or VK_EXT_depth_clamp_control
    getCooperativeMatrixFlexibleDimensionsPropertiesNV|vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV|40|PhysicalDevice|VK_NV_cooperative_matrix2
    getMemoryMetalHandleEXT|vkGetMemoryMetalHandleEXT|40|Device|VK_EXT_external_memory_metal
    getMemoryMetalHandlePropertiesEXT|vkGetMemoryMetalHandlePropertiesEXT|24|Device|VK_EXT_external_memory_metal
    getCooperativeVectorPropertiesNV|vkGetPhysicalDeviceCooperativeVectorPropertiesNV|40|PhysicalDevice|VK_NV_cooperative_vector
    convertCooperativeVectorMatrixNV|vkConvertCooperativeVectorMatrixNV|25|Device|VK_NV_cooperative_vector
    convertCooperativeVectorMatrixNV|vkCmdConvertCooperativeVectorMatrixNV|65|CommandBuffer|VK_NV_cooperative_vector
    dispatchTileQCOM|vkCmdDispatchTileQCOM|98|CommandBuffer|VK_QCOM_tile_shading
    beginPerTileExecutionQCOM|vkCmdBeginPerTileExecutionQCOM|98|CommandBuffer|VK_QCOM_tile_shading
    endPerTileExecutionQCOM|vkCmdEndPerTileExecutionQCOM|98|CommandBuffer|VK_QCOM_tile_shading
    createExternalComputeQueueNV|vkCreateExternalComputeQueueNV|43|Device|VK_NV_external_compute_queue
    destroyExternalComputeQueueNV|vkDestroyExternalComputeQueueNV|122|Device|VK_NV_external_compute_queue
    getExternalComputeQueueDataNV|vkGetExternalComputeQueueDataNV|122|ExternalComputeQueueNV|VK_NV_external_compute_queue
    enumerateShaderInstrumentationMetricsARM|vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM|40|PhysicalDevice|VK_ARM_shader_instrumentation
    createShaderInstrumentationARM|vkCreateShaderInstrumentationARM|43|Device|VK_ARM_shader_instrumentation
    destroyShaderInstrumentationARM|vkDestroyShaderInstrumentationARM|122|Device|VK_ARM_shader_instrumentation
    beginShaderInstrumentationARM|vkCmdBeginShaderInstrumentationARM|98|CommandBuffer|VK_ARM_shader_instrumentation
    endShaderInstrumentationARM|vkCmdEndShaderInstrumentationARM|47|CommandBuffer|VK_ARM_shader_instrumentation
    getShaderInstrumentationValuesARM|vkGetShaderInstrumentationValuesARM|44|Device|VK_ARM_shader_instrumentation
    clearShaderInstrumentationMetricsARM|vkClearShaderInstrumentationMetricsARM|98|Device|VK_ARM_shader_instrumentation
    createTensorARM|vkCreateTensorARM|43|Device|VK_ARM_tensors
    destroyTensorARM|vkDestroyTensorARM|122|Device|VK_ARM_tensors
    createTensorViewARM|vkCreateTensorViewARM|43|Device|VK_ARM_tensors
    destroyTensorViewARM|vkDestroyTensorViewARM|122|Device|VK_ARM_tensors
    getTensorMemoryRequirementsARM|vkGetTensorMemoryRequirementsARM|122|Device|VK_ARM_tensors
    bindTensorMemoryARM|vkBindTensorMemoryARM|11|Device|VK_ARM_tensors
    getDeviceTensorMemoryRequirementsARM|vkGetDeviceTensorMemoryRequirementsARM|122|Device|VK_ARM_tensors
    copyTensorARM|vkCmdCopyTensorARM|98|CommandBuffer|VK_ARM_tensors
    getTensorOpaqueCaptureDescriptorDataARM|vkGetTensorOpaqueCaptureDescriptorDataARM|40|Device|VK_ARM_tensors
    getTensorViewOpaqueCaptureDescriptorDataARM|vkGetTensorViewOpaqueCaptureDescriptorDataARM|40|Device|VK_ARM_tensors
    getExternalTensorPropertiesARM|vkGetPhysicalDeviceExternalTensorPropertiesARM|122|PhysicalDevice|VK_ARM_tensors
    createDataGraphPipelinesARM|vkCreateDataGraphPipelinesARM|41|Device|VK_ARM_data_graph
    createDataGraphPipelineSessionARM|vkCreateDataGraphPipelineSessionARM|43|Device|VK_ARM_data_graph
    getDataGraphPipelineSessionBindPointRequirementsARM|vkGetDataGraphPipelineSessionBindPointRequirementsARM|43|Device|VK_ARM_data_graph
    getDataGraphPipelineSessionMemoryRequirementsARM|vkGetDataGraphPipelineSessionMemoryRequirementsARM|122|Device|VK_ARM_data_graph
    bindDataGraphPipelineSessionMemoryARM|vkBindDataGraphPipelineSessionMemoryARM|11|Device|VK_ARM_data_graph
    destroyDataGraphPipelineSessionARM|vkDestroyDataGraphPipelineSessionARM|122|Device|VK_ARM_data_graph
    dispatchDataGraphARM|vkCmdDispatchDataGraphARM|122|CommandBuffer|VK_ARM_data_graph
    getDataGraphPipelineAvailablePropertiesARM|vkGetDataGraphPipelineAvailablePropertiesARM|43|Device|VK_ARM_data_graph
    getDataGraphPipelinePropertiesARM|vkGetDataGraphPipelinePropertiesARM|29|Device|VK_ARM_data_graph
    getQueueFamilyDataGraphPropertiesARM|vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM|14|PhysicalDevice|VK_ARM_data_graph
    getQueueFamilyDataGraphProcessingEnginePropertiesARM|vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM|122|PhysicalDevice|VK_ARM_data_graph
    getNativeBufferPropertiesOHOS|vkGetNativeBufferPropertiesOHOS|40|Device|VK_OHOS_external_memory
    getMemoryNativeBufferOHOS|vkGetMemoryNativeBufferOHOS|40|Device|VK_OHOS_external_memory
    setPerfHintQCOM|vkQueueSetPerfHintQCOM|25|Queue|VK_QCOM_queue_perf_hint
    enumerateQueueFamilyPerformanceCountersByRegionARM|vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM|15|PhysicalDevice|VK_ARM_performance_counters_by_region
    setComputeOccupancyPriorityNV|vkCmdSetComputeOccupancyPriorityNV|98|CommandBuffer|VK_NV_compute_occupancy_priority
    writeSamplerDescriptorsEXT|vkWriteSamplerDescriptorsEXT|14|Device|VK_EXT_descriptor_heap
    writeResourceDescriptorsEXT|vkWriteResourceDescriptorsEXT|14|Device|VK_EXT_descriptor_heap
    bindSamplerHeapEXT|vkCmdBindSamplerHeapEXT|98|CommandBuffer|VK_EXT_descriptor_heap
    bindResourceHeapEXT|vkCmdBindResourceHeapEXT|98|CommandBuffer|VK_EXT_descriptor_heap
    pushDataEXT|vkCmdPushDataEXT|98|CommandBuffer|VK_EXT_descriptor_heap
    registerCustomBorderColorEXT|vkRegisterCustomBorderColorEXT|29|Device|VK_EXT_descriptor_heap
    unregisterCustomBorderColorEXT|vkUnregisterCustomBorderColorEXT|48|Device|VK_EXT_descriptor_heap
    getImageOpaqueCaptureDataEXT|vkGetImageOpaqueCaptureDataEXT|14|Device|VK_EXT_descriptor_heap
    getDescriptorSizeEXT|vkGetPhysicalDeviceDescriptorSizeEXT|6|PhysicalDevice|VK_EXT_descriptor_heap
    getTensorOpaqueCaptureDataARM|vkGetTensorOpaqueCaptureDataARM|14|Device|VK_EXT_descriptor_heap
    copyMemoryKHR|vkCmdCopyMemoryKHR|98|CommandBuffer|VK_KHR_device_address_commands
    copyMemoryToImageKHR|vkCmdCopyMemoryToImageKHR|98|CommandBuffer|VK_KHR_device_address_commands
    copyImageToMemoryKHR|vkCmdCopyImageToMemoryKHR|98|CommandBuffer|VK_KHR_device_address_commands
    updateMemoryKHR|vkCmdUpdateMemoryKHR|105|CommandBuffer|VK_KHR_device_address_commands
    fillMemoryKHR|vkCmdFillMemoryKHR|100|CommandBuffer|VK_KHR_device_address_commands
    copyQueryPoolResultsToMemoryKHR|vkCmdCopyQueryPoolResultsToMemoryKHR|103|CommandBuffer|VK_KHR_device_address_commands
    beginConditionalRendering2EXT|vkCmdBeginConditionalRendering2EXT|98|CommandBuffer|VK_KHR_device_address_commands
    bindTransformFeedbackBuffers2EXT|vkCmdBindTransformFeedbackBuffers2EXT|57|CommandBuffer|VK_KHR_device_address_commands
    beginTransformFeedback2EXT|vkCmdBeginTransformFeedback2EXT|57|CommandBuffer|VK_KHR_device_address_commands
    endTransformFeedback2EXT|vkCmdEndTransformFeedback2EXT|57|CommandBuffer|VK_KHR_device_address_commands
    drawIndirectByteCount2EXT|vkCmdDrawIndirectByteCount2EXT|58|CommandBuffer|VK_KHR_device_address_commands
    writeMarkerToMemoryAMD|vkCmdWriteMarkerToMemoryAMD|98|CommandBuffer|VK_KHR_device_address_commands
    bindIndexBuffer3KHR|vkCmdBindIndexBuffer3KHR|98|CommandBuffer|VK_KHR_device_address_commands
    bindVertexBuffers3KHR|vkCmdBindVertexBuffers3KHR|57|CommandBuffer|VK_KHR_device_address_commands
    drawIndirect2KHR|vkCmdDrawIndirect2KHR|98|CommandBuffer|VK_KHR_device_address_commands
    drawIndexedIndirect2KHR|vkCmdDrawIndexedIndirect2KHR|98|CommandBuffer|VK_KHR_device_address_commands
    drawIndirectCount2KHR|vkCmdDrawIndirectCount2KHR|98|CommandBuffer|VK_KHR_device_address_commands
    drawIndexedIndirectCount2KHR|vkCmdDrawIndexedIndirectCount2KHR|98|CommandBuffer|VK_KHR_device_address_commands
    drawMeshTasksIndirect2EXT|vkCmdDrawMeshTasksIndirect2EXT|98|CommandBuffer|VK_KHR_device_address_commands
    drawMeshTasksIndirectCount2EXT|vkCmdDrawMeshTasksIndirectCount2EXT|98|CommandBuffer|VK_KHR_device_address_commands
    dispatchIndirect2KHR|vkCmdDispatchIndirect2KHR|98|CommandBuffer|VK_KHR_device_address_commands
    createAccelerationStructure2KHR|vkCreateAccelerationStructure2KHR|43|Device|VK_KHR_device_address_commands
    getQueueFamilyDataGraphEngineOperationPropertiesARM|vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM|14|PhysicalDevice|VK_ARM_data_graph_instruction_set_tosa or VK_ARM_data_graph_optical_flow
    setDispatchParametersARM|vkCmdSetDispatchParametersARM|98|CommandBuffer|VK_ARM_scheduling_controls
    getQueueFamilyDataGraphOpticalFlowImageFormatsARM|vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM|16|PhysicalDevice|VK_ARM_data_graph_optical_flow`;
}
