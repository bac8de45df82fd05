// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import './shared.ts';

export * from './commands/global.ts';
export * from './constants.ts';
export * from './handles.ts';
export type * from './types/ext-a-f.ts';
export type * from './types/ext-g-p.ts';
export type * from './types/ext-q-z.ts';
export type * from './types/flat-structs.ts';
export type * from './types/khr-a-o.ts';
export type * from './types/khr-p-z.ts';
export type * from './types/nv.ts';
export type * from './types/other-vendors.ts';
export type * from './types/video.ts';
export type * from './types/video-codecs.ts';
export type * from './types/vulkan-1-0.ts';
export type * from './types/vulkan-1-1.ts';
export type * from './types/vulkan-1-2.ts';
export type * from './types/vulkan-1-3.ts';
export type * from './types/vulkan-1-4.ts';
