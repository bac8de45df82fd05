import type { Context } from '../bootstrap/index.ts';
import { checkKind, isObject, show } from '../checks/index.ts';
import * as vk from '../index.ts';

/** A buffer or a part of one. A `GpuBuffer`, a slice and space in a ring all fit. */
export type BufferResource =
  vk.Buffer | { readonly buffer: vk.Buffer; readonly offset?: number; readonly size?: number };

/** A view and the layout that its image will be in. A `GpuImage` fits. */
export type ImageResource = vk.ImageView | { readonly view: vk.ImageView; readonly layout?: vk.ImageLayout };

/** For a combined image sampler, such as GLSL's `sampler2D`. */
export interface TextureResource {
  readonly image: ImageResource;
  readonly sampler: vk.Sampler;
}

/** A buffer view, or a `GpuBuffer` that has a `format`. */
export type TexelBufferResource = vk.BufferView | { readonly view: vk.BufferView | undefined };

export type AccelerationStructureResource =
  vk.AccelerationStructureKHR | { readonly accelerationStructure: vk.AccelerationStructureKHR };

/** Anything that can be given for a binding. */
export type Resource =
  BufferResource | ImageResource | TextureResource | TexelBufferResource | AccelerationStructureResource | vk.Sampler;

export interface BufferRange {
  readonly buffer: vk.Buffer;
  readonly offset: number;
  /** `Infinity` for a bare handle, which does not know its size. */
  readonly size: number;
}

/** The handle that `value` is, or holds under `key`. It is alive and belongs to this device. */
export function handleOf<H extends vk.Handle>(
  path: string,
  gpu: Context,
  value: unknown,
  key: string,
  type: { prototype: H; [Symbol.hasInstance](value: unknown): boolean },
  expected: string,
): H {
  if (isObject(value) && value.destroyed === true) throw new TypeError(`${path}: it has been destroyed`);
  const found = isObject(value) && !(value instanceof vk.Handle) ? value[key] : value;
  if (!type[Symbol.hasInstance](found)) {
    const got = value instanceof Promise ? 'a promise; await it first' : nameOf(value);
    throw new TypeError(`${path}: expected ${expected}, got ${got}`);
  }
  const handle = found as H;
  if (handle.destroyed) throw new TypeError(`${path}: it has been destroyed`);
  if (handle.parent !== gpu.device) throw new TypeError(`${path}: it belongs to another device`);
  return handle;
}

function nameOf(value: unknown): string {
  const name = isObject(value) ? value.constructor?.name : undefined;
  return name && name !== 'Object' ? `a ${name}` : show(value);
}

/** The toolkit's buffers and images list their usages. Anything else is left to the validation layer. */
export function checkUsage(path: string, value: unknown, usage: string | number): void {
  const usages = (value as { usage?: unknown }).usage;
  if (Array.isArray(usages) && !usages.includes(usage)) {
    throw new TypeError(`${path}: it was created without the usage '${usage}'`);
  }
}

export function bufferRange(path: string, gpu: Context, value: unknown, usage: vk.BufferUsageFlagBits): BufferRange {
  const buffer = handleOf<vk.Buffer>(path, gpu, value, 'buffer', vk.Buffer, 'a buffer');
  const { offset = 0, size = Infinity } = value as Partial<BufferRange>;
  checkUsage(path, value, usage);
  if (offset !== 0) checkKind(`${path}.offset`, offset, 'size');
  if (size !== Infinity) checkKind(`${path}.size`, size, 'count');
  return { buffer, offset, size };
}

export function addressOf(gpu: Context, { buffer, offset }: Pick<BufferRange, 'buffer' | 'offset'>): bigint {
  return gpu.device.getBufferDeviceAddress({ buffer }) + BigInt(offset);
}

const ids = new WeakMap<object, number>();
let lastId = 0;

/** A number for cache keys. Unlike a raw handle, which a driver may hand out again, it never names another object. */
export function idOf(object: object): number {
  let id = ids.get(object);
  if (id === undefined) {
    id = ++lastId;
    ids.set(object, id);
  }
  return id;
}
