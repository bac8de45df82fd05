// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

export * from './ext-a-f.ts';
export * from './ext-g-p.ts';
export * from './ext-q-z.ts';
export * from './flat-structs.ts';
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
export type * from '../handles.ts';
export type { Handle } from '../../runtime/handles/handle.ts';
export type { Output } from '../../runtime/encoding/output.ts';
export type * from '../../runtime/types.ts';
