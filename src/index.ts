/// <reference lib="esnext.disposable" preserve="true" />

/**
 * The Vulkan binding: every command, struct, enum and extension of the registry.
 *
 * @module vulkan-ts
 */

import './runtime/internals.ts';

export * from './generated/index.ts';
export { backend } from './runtime/backends/backend.ts';
export type { BackendName } from './runtime/backends/interface.ts';
export { CountingAllocator, type HostMemoryStatistics } from './runtime/callbacks/allocator.ts';
export { Output } from './runtime/encoding/output.ts';
export { decodeStruct, encodeStruct } from './runtime/encoding/struct-codec.ts';
export { type Attempt, attempt, VulkanError } from './runtime/errors.ts';
export { DestroyableHandle, Handle } from './runtime/handles/handle.ts';
export { getInstanceProcAddr, type ImportOptions, importHandle } from './runtime/handles/interop.ts';
export { borrow, type HandleRecord, type Loan, type SharedHandles, share } from './runtime/handles/loans.ts';
export { type Prepared, prepare } from './runtime/handles/prepare.ts';
export { flush } from './runtime/stream/stream.ts';
export type { Bytes, Chained, Flags, OneOf } from './runtime/types.ts';
export {
  apiVersionMajor,
  apiVersionMinor,
  apiVersionPatch,
  apiVersionVariant,
  makeApiVersion,
} from './runtime/version.ts';
