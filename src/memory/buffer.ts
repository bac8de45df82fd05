import { alignUp, checkInteger, checkSpan, describe, toBytes } from '../checks/index.ts';
import type * as vk from '../index.ts';
import { formatInfo } from '../registry/index.ts';
import { ALLOCATION_OPTIONS, type Allocation, type AllocationOptions } from './allocation.ts';
import { addFlags, type FlagBits, listFlags, toMask } from './flags.ts';
import { SAME_QUEUE } from './image-layouts.ts';
import { PROTECTED } from './memory-types.ts';
import { type Owner, Resource } from './resource.ts';
import { sharingOf } from './sharing.ts';
import { readBack, stageUpload } from './staging.ts';

/** How values lie in a buffer. A layout from `vulkan-ts/shader` is one. */
export interface ElementLayout<In, Out> {
  /** Bytes from one element to the next. */
  readonly stride: number;
  writeArray(target: Uint8Array, values: readonly In[]): void;
  readArray(source: Uint8Array, count: number): Out[];
}

/** Describes a buffer and its memory. */
export interface BufferOptions<In = never, Out = unknown>
  extends AllocationOptions,
    Omit<vk.BufferCreateInfo, 'size' | 'usage'> {
  /** The transfer usages are always added, and `'shader-device-address'` where its feature is enabled. */
  usage: vk.BufferUsageFlags;
  /** In bytes. It can be left to follow from the data, or from `count`. */
  size?: number;
  element?: ElementLayout<In, Out>;
  /** The number of elements, or of texels of `format`. */
  count?: number;
  /** The format of a texel buffer's `view`. */
  format?: vk.Format;
  /** For error messages and debugging tools. */
  name?: string;
}

/** A part of a buffer, as descriptors and draws take it. */
export interface BufferSlice {
  readonly buffer: vk.Buffer;
  readonly offset: number;
  readonly size: number;
  /** The device address of its first byte. Reading it needs the `bufferDeviceAddress` feature. */
  readonly address: bigint;
}

export const BUFFER_OPTIONS = [
  ...ALLOCATION_OPTIONS,
  ...([
    'usage',
    'size',
    'element',
    'count',
    'format',
    'name',
    'flags',
    'sharingMode',
    'queueFamilyIndices',
    'next',
  ] satisfies (keyof BufferOptions)[]),
];

export const BUFFER_USAGE = {
  'transfer-src': 0x1,
  'transfer-dst': 0x2,
  'uniform-texel-buffer': 0x4,
  'storage-texel-buffer': 0x8,
  'uniform-buffer': 0x10,
  'storage-buffer': 0x20,
  'index-buffer': 0x40,
  'vertex-buffer': 0x80,
  'indirect-buffer': 0x100,
  'shader-device-address': 0x20000,
} satisfies FlagBits<vk.BufferUsageFlagBits>;
const CREATE_FLAGS = { 'sparse-binding': 0x1, protected: 0x8 } satisfies FlagBits<vk.BufferCreateFlagBits>;
const INDEX_TYPES: Readonly<Record<string, vk.IndexType>> = {
  Uint8Array: 'uint8',
  Uint16Array: 'uint16',
  Uint32Array: 'uint32',
};

export class Slice implements BufferSlice {
  readonly buffer: vk.Buffer;
  readonly offset: number;
  readonly size: number;
  readonly #whole: BufferSlice;

  constructor(whole: BufferSlice, offset: number, size: number) {
    this.#whole = whole;
    this.buffer = whole.buffer;
    this.offset = offset;
    this.size = size;
  }

  get address(): bigint {
    return this.#whole.address + BigInt(this.offset);
  }
}

function checkElement(caller: string, element: ElementLayout<never, unknown>): number {
  if (typeof element?.writeArray !== 'function' || typeof element.readArray !== 'function') {
    throw new TypeError(`${caller}: element: expected a layout, such as defineLayout makes, got ${describe(element)}`);
  }
  return checkInteger(`${caller}: element.stride`, element.stride, 1);
}

function encode<In>(
  caller: string,
  element: ElementLayout<In, unknown> | undefined,
  data: vk.Bytes | readonly In[],
): Uint8Array {
  if (!Array.isArray(data)) return toBytes(`${caller}: data`, data as vk.Bytes);
  if (!element) throw new TypeError(`${caller}: data: a plain array needs an element layout; or pass a typed array`);
  const bytes = new Uint8Array(data.length * element.stride);
  element.writeArray(bytes, data);
  return bytes;
}

/** The size and stride that the options and the first contents agree on. */
function measure(
  caller: string,
  options: BufferOptions,
  data: vk.Bytes | readonly unknown[] | undefined,
): { size: number; stride: number } {
  const { element, format, count } = options;
  let stride = (data as Partial<Uint8Array> | undefined)?.BYTES_PER_ELEMENT;
  if (element !== undefined) stride = checkElement(caller, element);
  else if (format !== undefined) stride = formatInfo(format).blockSize;
  let size = options.size === undefined ? undefined : checkInteger(`${caller}: size`, options.size, 1);
  if (count !== undefined) {
    if (stride === undefined) throw new TypeError(`${caller}: count needs an element layout or a format; or give size`);
    const needed = checkInteger(`${caller}: count`, count, 1) * stride;
    if (size !== undefined && size !== needed) {
      throw new RangeError(`${caller}: size is ${size}, but ${count} elements of ${stride} bytes take ${needed}`);
    }
    size = needed;
  }
  if (data !== undefined)
    size ??= Array.isArray(data) ? data.length * (stride ?? 1) : toBytes(`${caller}: data`, data as vk.Bytes).length;
  if (size === undefined) throw new TypeError(`${caller}: nothing gives the size; pass size, count or data`);
  if (size === 0) throw new RangeError(`${caller}: data is empty, and a Vulkan buffer cannot be; give a size too`);
  return { size, stride: stride ?? 1 };
}

/** A buffer with its memory. `In` and `Out` are the types of the elements that it is written from and read as. */
export class GpuBuffer<In = never, Out = unknown> extends Resource implements BufferSlice {
  readonly buffer: vk.Buffer;
  readonly allocation: Allocation;
  readonly offset = 0;
  readonly size: number;
  /** Bytes in an element, a texel or an item of the typed array that it was made from; otherwise 1. */
  readonly stride: number;
  /** How many strides fit. */
  readonly count: number;
  /** Present if it is an index buffer made from an array of unsigned integers. */
  readonly indexType: vk.IndexType | undefined;
  /** As it was created, with what the allocator added. */
  readonly usage: readonly vk.BufferUsageFlagBits[];
  readonly format: vk.Format | undefined;
  /** Present if it has a `format`. */
  readonly view: vk.BufferView | undefined;
  readonly #element: ElementLayout<In, Out> | undefined;
  #address: bigint | undefined;

  /** @internal `data` only gives it a shape: `initialize` writes it. */
  constructor(owner: Owner, caller: string, options: BufferOptions<In, Out>, data?: vk.Bytes | readonly In[]) {
    const { device, features } = owner.gpu;
    const { flags, next, format, name } = options;
    const { size, stride } = measure(caller, options, data);
    const added: vk.BufferUsageFlagBits[] = ['transfer-src', 'transfer-dst'];
    if (features.bufferDeviceAddress) added.push('shader-device-address');
    const usage = addFlags<vk.BufferUsageFlagBits>(`${caller}: usage`, options.usage, added);
    const usageMask = toMask(options.usage, BUFFER_USAGE);
    const flagMask = toMask(flags, CREATE_FLAGS);
    if (flagMask & CREATE_FLAGS['sparse-binding']) {
      throw new RangeError(`${caller}: flags: a sparse buffer is bound by its queue; take its memory from allocate()`);
    }
    if (usageMask & BUFFER_USAGE['shader-device-address'] && !features.bufferDeviceAddress) {
      throw new RangeError(`${caller}: usage: 'shader-device-address' needs the bufferDeviceAddress feature`);
    }
    if (format !== undefined) checkTexelBuffer(owner, caller, format, usageMask, size);
    checkInteger(`${caller}: size`, size, 1, owner.placement.heaps.largestBuffer);

    // Staged copies run on the main queue, so an exclusive buffer would have undefined contents in any other family.
    const sharing = sharingOf(owner.gpu, options, 'concurrent');
    const buffer = device.createBuffer({ size, usage, flags, next, ...sharing });
    let allocation: Allocation | undefined;
    let view: vk.BufferView | undefined;
    try {
      if (name !== undefined) buffer.setName(name);
      allocation = owner.placement.bindBuffer(
        caller,
        buffer,
        options,
        flagMask & CREATE_FLAGS.protected ? PROTECTED : 0,
      );
      if (format !== undefined) view = device.createBufferView({ buffer, format, offset: 0, range: Infinity });
    } catch (error) {
      buffer.destroy();
      allocation?.destroy();
      throw error;
    }
    super(owner);
    this.buffer = buffer;
    this.allocation = allocation;
    this.usage = listFlags(usage, BUFFER_USAGE);
    this.format = format;
    this.view = view;
    this.size = size;
    this.stride = stride;
    this.count = Math.floor(size / stride);
    this.#element = options.element;
    const kind =
      usageMask & BUFFER_USAGE['index-buffer'] ? (data as Uint8Array | undefined)?.[Symbol.toStringTag] : undefined;
    this.indexType = kind && INDEX_TYPES[kind];
  }

  get address(): bigint {
    this.checkAlive('GpuBuffer.address');
    const { device, features } = this.owner.gpu;
    if (!features.bufferDeviceAddress) throw new TypeError('GpuBuffer.address: enable the bufferDeviceAddress feature');
    this.#address ??= device.getBufferDeviceAddress({ buffer: this.buffer });
    return this.#address;
  }

  /** A mapped buffer's memory, with no copy. Once the buffer is destroyed, those bytes belong to something else. */
  get bytes(): Uint8Array<ArrayBuffer> {
    this.#checkMapped('GpuBuffer.bytes');
    return this.allocation.block.view(this.allocation.offset, this.size);
  }

  slice(offset: number, size?: number): BufferSlice {
    this.checkAlive('GpuBuffer.slice');
    return new Slice(this, offset, checkSpan('GpuBuffer.slice', this.size, offset, size));
  }

  /** Writes a mapped buffer at once, at a byte offset, and flushes. No GPU work may be using those bytes. */
  set(data: vk.Bytes | readonly In[], offset = 0): void {
    this.#checkMapped('GpuBuffer.set');
    this.allocation.set(this.#encode('GpuBuffer.set', data, offset), offset);
  }

  /** Call it after writing to `bytes`. It does nothing on coherent memory. */
  flush(offset = 0, size?: number): void {
    this.#checkMapped('GpuBuffer.flush');
    this.allocation.flush(offset, checkSpan('GpuBuffer.flush', this.size, offset, size));
  }

  /** Call it before reading from `bytes` what the GPU wrote. It does nothing on coherent memory. */
  invalidate(offset = 0, size?: number): void {
    this.#checkMapped('GpuBuffer.invalidate');
    this.allocation.invalidate(offset, checkSpan('GpuBuffer.invalidate', this.size, offset, size));
  }

  /** Writes at a byte offset, after the work already submitted and before any that follows. `data` is copied now. */
  async write(data: vk.Bytes | readonly In[], offset = 0): Promise<void> {
    const bytes = this.#encode('GpuBuffer.write', data, offset);
    if (bytes.length === 0) return;
    await this.owner.gpu.submit((cmd) => {
      this.#copy(cmd, stageUpload(this.owner, 'GpuBuffer.write', cmd, bytes), offset, bytes.length);
    });
  }

  /** Records a write, with barriers on both sides, into the command buffer of a `submit` or a frame. */
  upload(cmd: vk.CommandBuffer, data: vk.Bytes | readonly In[], offset = 0): void {
    const bytes = this.#encode('GpuBuffer.upload', data, offset);
    if (bytes.length === 0) return;
    const source = stageUpload(this.owner, 'GpuBuffer.upload', cmd, bytes);
    const span = { ...SAME_QUEUE, buffer: this.buffer, offset, size: bytes.length };
    cmd.pipelineBarrier(
      'all-commands',
      'transfer',
      0,
      [],
      [{ ...span, srcAccessMask: 'memory-write', dstAccessMask: 'transfer-write' }],
      [],
    );
    this.#copy(cmd, source, offset, bytes.length);
    const dstAccessMask = ['memory-read', 'memory-write'] as const;
    cmd.pipelineBarrier(
      'transfer',
      'all-commands',
      0,
      [],
      [{ ...span, srcAccessMask: 'transfer-write', dstAccessMask }],
      [],
    );
  }

  /** A copy of the bytes as the work already submitted leaves them. */
  async read(offset = 0, size?: number): Promise<ArrayBuffer> {
    this.checkAlive('GpuBuffer.read');
    const length = checkSpan('GpuBuffer.read', this.size, offset, size);
    if (length === 0) return new ArrayBuffer(0);
    return readBack(this.owner, 'GpuBuffer.read', length, (cmd, target) => {
      this.hold(cmd);
      cmd.copyBuffer(this.buffer, target, [{ srcOffset: offset, dstOffset: 0, size: length }]);
    });
  }

  /** Like `read`, for a buffer with an element layout. */
  async readElements(first = 0, count?: number): Promise<Out[]> {
    const element = this.#element;
    if (!element) throw new TypeError('GpuBuffer.readElements: the buffer has no element layout; use read()');
    const left = this.count - checkInteger('GpuBuffer.readElements: first', first, 0, this.count);
    const length = checkInteger('GpuBuffer.readElements: count', count ?? left, 0, left);
    return element.readArray(new Uint8Array(await this.read(first * this.stride, length * this.stride)), length);
  }

  /** @internal Nothing can be using a new buffer, so memory that the host can see needs no staging. */
  async initialize(caller: string, data: vk.Bytes | readonly In[] = new Uint8Array()): Promise<void> {
    const bytes = this.#encode(caller, data, 0);
    const { block, offset, hostVisible } = this.allocation;
    if (hostVisible) {
      block.write(offset, bytes);
      block.clear(offset + bytes.length, this.size - bytes.length);
      return;
    }
    // The GPU fills only whole words, so odd bytes at either end of the zeros are sent with the data.
    const sent = this.size % 4 === 0 ? alignUp(bytes.length, 4) : this.size;
    let head = bytes;
    if (sent > bytes.length) {
      head = new Uint8Array(sent);
      head.set(bytes);
    }
    await this.owner.gpu.submit((cmd) => {
      this.hold(cmd);
      if (sent > 0) this.#copy(cmd, stageUpload(this.owner, caller, cmd, head), 0, sent);
      if (sent < this.size) cmd.fillBuffer(this.buffer, sent, this.size - sent, 0);
    });
  }

  /** @internal */
  protected release(): void {
    this.view?.destroy();
    this.buffer.destroy();
    this.allocation.destroy();
  }

  #copy(cmd: vk.CommandBuffer, source: vk.Buffer, dstOffset: number, size: number): void {
    this.hold(cmd);
    cmd.copyBuffer(source, this.buffer, [{ srcOffset: 0, dstOffset, size }]);
  }

  #encode(caller: string, data: vk.Bytes | readonly In[], offset: number): Uint8Array {
    this.checkAlive(caller);
    const bytes = encode(caller, this.#element, data);
    checkSpan(caller, this.size, offset, bytes.length);
    return bytes;
  }

  #checkMapped(caller: string): void {
    this.checkAlive(caller);
    this.allocation.checkMapped(caller);
  }
}

function checkTexelBuffer({ gpu }: Owner, caller: string, format: vk.Format, usage: number, size: number): void {
  const uses = (['uniform-texel-buffer', 'storage-texel-buffer'] as const).filter((name) => usage & BUFFER_USAGE[name]);
  if (uses.length === 0)
    throw new RangeError(`${caller}: format needs the usage 'uniform-texel-buffer' or 'storage-texel-buffer'`);
  const { bufferFeatures } = gpu.physicalDevice.getFormatProperties(format);
  const missing = uses.find((name) => !bufferFeatures.includes(name));
  if (missing) throw new RangeError(`${caller}: format: this device cannot use '${format}' as a ${missing}`);
  const texels = Math.floor(size / formatInfo(format).blockSize);
  checkInteger(`${caller}: number of texels`, texels, 1, gpu.properties.limits.maxTexelBufferElements);
}
