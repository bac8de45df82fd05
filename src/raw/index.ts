/** Vulkan in C's shape: its names, arguments, return codes and struct layouts. */
export type { DeviceCommands, GlobalCommands, InstanceCommands } from '../generated/raw/command-types.ts';
export * from '../generated/raw/constants.ts';
export {
  apiVersionMajor as VK_API_VERSION_MAJOR,
  apiVersionMinor as VK_API_VERSION_MINOR,
  apiVersionPatch as VK_API_VERSION_PATCH,
  apiVersionVariant as VK_API_VERSION_VARIANT,
  makeApiVersion as VK_MAKE_API_VERSION,
} from '../index.ts';
export { isLoaded, loadDevice, loadGlobal, loadInstance } from './commands.ts';
export { offsetOf, sizeOf } from './layout.ts';
export { addressOf, memoryAt, stringAt } from './memory.ts';
export { struct, structArray, structAt } from './structs.ts';
export type {
  AnyStruct,
  Pointer,
  RawHandle,
  Struct,
  StructArray,
  StructInit,
  StructName,
  StructPointer,
} from './types.ts';

/** A handle that stands for nothing. `null` is accepted too. */
export const VK_NULL_HANDLE = 0n;
