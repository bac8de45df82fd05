import assert from 'node:assert/strict';
import { test } from 'node:test';
import { commandName, enumValueName, memberName } from '../../generator/naming.ts';

test("an enum value loses its type's prefix, _BIT and its type's own vendor suffix", () => {
  const cases = [
    ['VkFormat', 'VK_FORMAT_R8G8B8A8_UNORM', 'r8g8b8a8-unorm'],
    ['VkFormat', 'VK_FORMAT_ASTC_4x4_SRGB_BLOCK', 'astc-4x4-srgb-block'],
    ['VkImageType', 'VK_IMAGE_TYPE_2D', '2d'],
    ['VkPresentModeKHR', 'VK_PRESENT_MODE_FIFO_KHR', 'fifo'],
    ['VkColorSpaceKHR', 'VK_COLOR_SPACE_HDR10_ST2084_EXT', 'hdr10-st2084-ext'],
    ['VkImageLayout', 'VK_IMAGE_LAYOUT_PRESENT_SRC_KHR', 'present-src-khr'],
    ['VkPipelineStageFlagBits2', 'VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT', 'all-commands'],
    ['VkShaderStageFlagBits', 'VK_SHADER_STAGE_MESH_BIT_EXT', 'mesh-ext'],
    ['VkQueryResultFlagBits', 'VK_QUERY_RESULT_64_BIT', '64'],
    ['VkShaderFloatControlsIndependence', 'VK_SHADER_FLOAT_CONTROLS_INDEPENDENCE_32_BIT_ONLY', '32-bit-only'],
    ['VkResult', 'VK_ERROR_OUT_OF_DATE_KHR', 'error-out-of-date-khr'],
    ['StdVideoH264LevelIdc', 'STD_VIDEO_H264_LEVEL_IDC_4_1', '4-1'],
  ];
  for (const [type, value, expected] of cases) assert.equal(enumValueName(type, value, ['KHR', 'EXT']), expected);
});

test('a command loses vk, Cmd and, on three classes, the name of its class', () => {
  const cases = [
    ['vkCreateInstance', undefined, 'createInstance'],
    ['vkGetPhysicalDeviceFeatures2', 'VkPhysicalDevice', 'getFeatures2'],
    ['vkEnumeratePhysicalDevices', 'VkInstance', 'enumeratePhysicalDevices'],
    ['vkQueuePresentKHR', 'VkQueue', 'presentKHR'],
    ['vkBeginCommandBuffer', 'VkCommandBuffer', 'begin'],
    ['vkCmdDrawMeshTasksEXT', 'VkCommandBuffer', 'drawMeshTasksEXT'],
    ['vkGetDeviceMemoryCommitment', 'VkDevice', 'getDeviceMemoryCommitment'],
  ];
  for (const [command, receiver, expected] of cases) assert.equal(commandName(command, receiver), expected);
});

test('a member loses p, pp and pfn, and nothing else', () => {
  const names = ['pName', 'ppEnabledLayerNames', 'pfnUserCallback', 'pipeline', 'physicalDevice'];
  assert.deepEqual(names.map(memberName), ['name', 'enabledLayerNames', 'userCallback', 'pipeline', 'physicalDevice']);
});
