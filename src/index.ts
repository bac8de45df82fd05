/// <reference lib="esnext.disposable" preserve="true" />

/**
 * The Vulkan binding: every command, struct, enum and extension of the registry.
 *
 * @module vulkan-ts
 */

import './runtime/internals.ts';

export * from './generated/index.ts';
export { CountingAllocator, type HostMemoryStatistics } from './runtime/allocator.ts';
export { type BackendName, backend } from './runtime/backend.ts';
export { type Attempt, attempt, VulkanError } from './runtime/errors.ts';
export { DestroyableHandle, Handle } from './runtime/handle.ts';
export { getInstanceProcAddr, type ImportOptions, importHandle } from './runtime/interop.ts';
export { borrow, type HandleRecord, type Loan, type SharedHandles, share } from './runtime/loans.ts';
export { Output } from './runtime/output.ts';
export { flush } from './runtime/stream.ts';
export { decodeStruct, encodeStruct } from './runtime/struct-codec.ts';
export type { Bytes, Chained, Flags, OneOf } from './runtime/types.ts';
export {
  apiVersionMajor,
  apiVersionMinor,
  apiVersionPatch,
  apiVersionVariant,
  makeApiVersion,
} from './runtime/version.ts';
