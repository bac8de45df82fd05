/** An allocator's buffers, their slices, rings and transfers. */

export { GpuBuffer, Slice } from './buffer.ts';
export { Ring, type RingOptions, type RingSlice } from './ring.ts';
export { BUFFER_OPTIONS, BUFFER_USAGE, type BufferOptions, type ElementLayout } from './shape.ts';
