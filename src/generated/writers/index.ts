// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

export * from './arrays.ts';
export * from './enums.ts';
export * from './ext-a-f.ts';
export * from './ext-g-p.ts';
export * from './ext-q-z.ts';
export * from './handles.ts';
export * from './khr-a-o.ts';
export * from './khr-p-z.ts';
export * from './nv.ts';
export * from './other-vendors.ts';
export * from './video.ts';
export * from './video-codecs.ts';
export * from './vulkan-1-0.ts';
export * from './vulkan-1-1.ts';
export * from './vulkan-1-2.ts';
export * from './vulkan-1-3.ts';
export * from './vulkan-1-4.ts';
