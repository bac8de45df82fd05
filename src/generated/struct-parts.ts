// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

export const LINK_PARTS: readonly string[] = [
  'links-vulkan-1-0', 'links-vulkan-1-1', 'links-vulkan-1-2', 'links-vulkan-1-3', 'links-vulkan-1-4',
  'links-khr-a-o', 'links-khr-p-z', 'links-ext-a-f', 'links-ext-g-p', 'links-ext-q-z', 'links-nv',
  'links-other-vendors', 'links-video',
];

export const STRUCT_PARTS: readonly string[] = [
  'structs-vulkan', 'structs-khr', 'structs-ext', 'structs-nv', 'structs-other', 'structs-video',
];
