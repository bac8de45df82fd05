// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import * as tables from '../enum-tables.ts';
import * as readers from './index.ts';

export const DebugReportCallbackEXT: runtime.CallbackShape = {
  type: 'debugReport',
  argumentCount: 7,
  read: (from, at) => [
    runtime.flagsOf(from.u32(at), tables.DebugReportFlagBitsEXT),
    runtime.nameOf(from.i32(at + 8), tables.DebugReportObjectTypeEXT),
    from.u64(at + 16),
    from.size(at + 24),
    from.i32(at + 32),
    from.string(at + 40) ?? '',
    from.string(at + 48) ?? '',
  ],
};

export const DebugUtilsMessengerCallbackEXT: runtime.CallbackShape = {
  type: 'debugUtils',
  argumentCount: 3,
  read: (from, at) => [
    runtime.nameOf(from.u32(at), tables.DebugUtilsMessageSeverityFlagBitsEXT),
    runtime.flagsOf(from.u32(at + 8), tables.DebugUtilsMessageTypeFlagBitsEXT),
    from.follow(at + 16, 96, (from, at) => runtime.withChain(readers.readDebugUtilsMessengerCallbackDataEXT(from, at), from, at)),
  ],
};

export const DeviceMemoryReportCallbackEXT: runtime.CallbackShape = {
  type: 'memoryReport',
  argumentCount: 1,
  read: (from, at) => [
    from.follow(at, 64, readers.readDeviceMemoryReportCallbackDataEXT),
  ],
};
