// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../runtime/index.ts';
import * as kinds from './kinds.ts';

const shared = { runtime, kinds };
export type Shared = typeof shared;

runtime.provideParts(import.meta.url, shared);
