import { alignUp, checkInteger, checkSpan, toBytes } from '../../checks/index.ts';
import {
  type BufferSlice,
  GUARDED,
  isImageSource,
  type Recording,
  recordingOutsidePass,
  retire,
  spanOf,
  subimageOf,
  TrackedBuffer,
} from '../../commands/index.ts';
import type * as vk from '../../index.ts';
import { type GpuImage, type ImagePart, recordCopyToBuffer } from '../image/index.ts';
import {
  type Allocation,
  addFlags,
  type FlagBits,
  listFlags,
  type Owner,
  PROTECTED,
  Resource,
  sharingOf,
  toMask,
} from '../placement/index.ts';
import { BUFFER_USAGE, type BufferOptions, checkTexelBuffer, type ElementLayout, encode, measure } from './shape.ts';
import { readBuffer, recordBufferCopy, recordFill, recordUpload, writeBuffer } from './transfers.ts';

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
  readonly #whole: GpuBuffer;

  constructor(whole: GpuBuffer, offset: number, size: number) {
    this.#whole = whole;
    this.buffer = whole.buffer;
    this.offset = offset;
    this.size = size;
  }

  get whole(): GpuBuffer {
    return this.#whole;
  }

  get tracked(): TrackedBuffer {
    return this.#whole.tracked;
  }

  get address(): bigint {
    return this.#whole.address + BigInt(this.offset);
  }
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
  readonly #tracked: TrackedBuffer;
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
    const isStatic = !(usageMask & (BUFFER_USAGE['storage-buffer'] | BUFFER_USAGE['storage-texel-buffer']));
    const traits = { size, isHostVisible: allocation.hostVisible, isStatic };
    this.#tracked = new TrackedBuffer(buffer, this.held, usageMask, traits);
    this.#element = options.element;
    const kind =
      usageMask & BUFFER_USAGE['index-buffer'] ? (data as Uint8Array | undefined)?.[Symbol.toStringTag] : undefined;
    this.indexType = kind && INDEX_TYPES[kind];
  }

  /** @internal */
  get tracked(): TrackedBuffer {
    return this.#tracked;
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
    return new Slice(this as GpuBuffer, offset, checkSpan('GpuBuffer.slice', this.size, offset, size));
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
    if (bytes.length > 0) await writeBuffer(this.owner, 'GpuBuffer.write', this, offset, bytes);
  }

  /** Records a write, with barriers on both sides, into the command buffer of a `submit` or a frame. */
  upload(cmd: vk.CommandBuffer, data: vk.Bytes | readonly In[], offset = 0): void {
    const caller = 'GpuBuffer.upload';
    const bytes = this.#encode(caller, data, offset);
    if (bytes.length === 0) return;
    const target = { tracked: this.#tracked, offset, size: bytes.length };
    recordUpload(this.owner, caller, this.#recording(caller, cmd), target, bytes, GUARDED);
  }

  /** Records a fill with a 32-bit integer, from an offset that is a multiple of 4. */
  fill(cmd: vk.CommandBuffer, value: number, offset = 0, size?: number): void {
    const caller = 'GpuBuffer.fill';
    const recording = this.#recording(caller, cmd);
    const target = { tracked: this.#tracked, offset, size: checkSpan(caller, this.size, offset, size) };
    recordFill(this.owner, caller, recording, target, value);
  }

  /** Records a copy of all of a buffer or a slice, or of the tightly packed first level of an image or a part. */
  copyFrom(cmd: vk.CommandBuffer, source: BufferSlice | GpuImage | ImagePart, offset = 0): void {
    const caller = 'GpuBuffer.copyFrom';
    const path = `${caller}: source`;
    const recording = this.#recording(caller, cmd);
    const { device } = this.#tracked;
    if (isImageSource(source))
      recordCopyToBuffer(caller, recording, subimageOf(path, source, device), this.#tracked, offset);
    else recordBufferCopy(caller, recording, spanOf(path, device, source), this.#tracked, offset);
  }

  /** A copy of the bytes as the work already submitted leaves them. */
  async read(offset = 0, size?: number): Promise<ArrayBuffer> {
    this.checkAlive('GpuBuffer.read');
    const bytes = new Uint8Array(checkSpan('GpuBuffer.read', this.size, offset, size));
    if (bytes.length > 0) await readBuffer(this.owner, 'GpuBuffer.read', this, offset, bytes);
    return bytes.buffer;
  }

  /** Like `read`, but it fills `target` with the bytes from `offset` on, and resolves with it. */
  async readInto<T extends vk.Bytes>(target: T, offset = 0): Promise<T> {
    const caller = 'GpuBuffer.readInto';
    this.checkAlive(caller);
    const bytes = toBytes(`${caller}: target`, target);
    if (checkSpan(caller, this.size, offset, bytes.length) > 0)
      await readBuffer(this.owner, caller, this, offset, bytes);
    return target;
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
    // A fill starts at a whole word, so the zeros before that are sent with the data.
    const sent = Math.min(alignUp(bytes.length, 4), this.size);
    let head = bytes;
    if (sent > bytes.length) {
      head = new Uint8Array(sent);
      head.set(bytes);
    }
    const { owner, tracked, size } = this;
    await owner.gpu.scheduler.gather((recording) => {
      if (sent > 0) recordUpload(owner, caller, recording, { tracked, offset: 0, size: sent }, head);
      if (sent < size) recordFill(owner, caller, recording, { tracked, offset: sent, size: size - sent }, 0);
    });
  }

  /** @internal */
  protected override retire(): void {
    retire(this.#tracked);
  }

  /** @internal */
  protected release(): void {
    this.view?.destroy();
    this.buffer.destroy();
    this.allocation.destroy();
  }

  #recording(caller: string, cmd: vk.CommandBuffer): Recording {
    this.checkAlive(caller);
    return recordingOutsidePass(caller, this.owner.gpu.commands, cmd);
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
