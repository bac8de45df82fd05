import type { Context } from '../../bootstrap/index.ts';
import { isObject } from '../../checks/index.ts';
import * as vk from '../../index.ts';
import type { GpuImage } from '../../memory/index.ts';
import type { Slot } from '../layout/slots.ts';
import { AccelerationStructure } from '../ray-tracing/acceleration-structure.ts';
import { type BufferRange, bufferRange, checkUsage, handleOf, idOf } from '../resources.ts';

/** A resource as one element of a binding takes it. Which members are present follows from the binding's type. */
export interface Descriptor {
  readonly range?: BufferRange;
  readonly image?: { sampler?: vk.Sampler; imageView?: vk.ImageView; imageLayout?: vk.ImageLayout };
  readonly texelView?: vk.BufferView;
  readonly structure?: vk.AccelerationStructureKHR;
  /** What the user gave. */
  readonly source: unknown;
}

/** Whether a draw uses the descriptor at once, so that an image's present layout is the one that counts. */
export type When = 'now' | 'later';

export function isStale({ range, image, texelView, structure, source }: Descriptor): boolean {
  if (source instanceof AccelerationStructure && source.dangling) return true;
  return (
    (range?.buffer ?? texelView ?? structure ?? image?.imageView)?.destroyed || (image?.sampler?.destroyed ?? false)
  );
}

/** Equal for two descriptors of one binding only if they are the same. */
export function keyOf({ range, image, texelView, structure }: Descriptor): string {
  if (range) return `${idOf(range.buffer)},${range.offset},${range.size}`;
  const id = (handle: vk.Handle | undefined) => (handle ? idOf(handle) : 0);
  return image ? `${id(image.imageView)},${id(image.sampler)},${image.imageLayout}` : `${id(texelView ?? structure)}`;
}

/** How far a dynamic offset can move it. Only a whole `GpuBuffer` says where its buffer ends. */
export function roomAfter(descriptor: Descriptor | undefined): number {
  const { source, range } = descriptor ?? {};
  return range && isObject(source) && 'allocation' in source ? Number(source.size) - range.size : Infinity;
}

function bufferOf(path: string, gpu: Context, slot: Slot, value: unknown, usage: 'uniform-buffer' | 'storage-buffer') {
  const { limits } = gpu.properties;
  const uniform = usage === 'uniform-buffer';
  const range = bufferRange(path, gpu, value, usage);
  const alignment = uniform ? limits.minUniformBufferOffsetAlignment : limits.minStorageBufferOffsetAlignment;
  if (range.offset % alignment !== 0) {
    throw new RangeError(`${path}: the offset ${range.offset} is not a multiple of ${alignment}, as this device needs`);
  }
  if (range.size < slot.minSize) {
    throw new RangeError(`${path}: the shader's block takes ${slot.minSize} bytes, and the buffer has ${range.size}`);
  }
  // A uniform block has a fixed size. Binding no more leaves room for a dynamic offset, and keeps within the limit.
  if (uniform && slot.minSize > 0 && (slot.dynamic || range.size > limits.maxUniformBufferRange)) {
    return { ...range, size: slot.minSize };
  }
  if (!uniform && range.size !== Infinity && range.size > limits.maxStorageBufferRange) {
    const most = limits.maxStorageBufferRange;
    throw new RangeError(
      `${path}: this device binds at most ${most} bytes, and the buffer has ${range.size}; bind a slice`,
    );
  }
  return range;
}

function isReadable(layout: string): boolean {
  return layout === 'general' || layout.includes('read-only') || /feedback-loop|local-read|shared-present/.test(layout);
}

/** A shader that reads one kind of image through a view of another may read beyond it. Only a `GpuImage` says its kind. */
function checkShape(path: string, { declarations }: Slot, value: unknown): void {
  const { viewType, samples, format } = value as Partial<GpuImage>;
  const declared = declarations.flatMap(({ binding }) => binding.image ?? []);
  if (viewType === undefined || samples === undefined || declared.length === 0) return;
  const kind = (type: unknown, multisampled: boolean) => `${multisampled ? 'multisampled ' : ''}${type}`;
  const actual = kind(viewType, samples > 1);
  // Several declarations in one place are a bindless array seen as several kinds, and any of them will do.
  const problems = declared.map((image) => {
    const wanted = kind(image.dimension + (image.arrayed ? '-array' : ''), image.multisampled);
    if (image.dimension !== 'subpass' && wanted !== actual) return `a ${wanted} image, and this is a ${actual} one`;
    return image.format && image.format !== format && `the format '${image.format}', and the image has '${format}'`;
  });
  if (problems.every(Boolean)) throw new TypeError(`${path}: the shader declares ${problems[0]}`);
}

function imageOf(path: string, gpu: Context, slot: Slot, value: unknown, usage: vk.ImageUsageFlagBits, when: When) {
  const imageView = handleOf<vk.ImageView>(path, gpu, value, 'view', vk.ImageView, 'an image');
  checkUsage(path, value, usage);
  checkShape(path, slot, value);
  const usual: vk.ImageLayout = usage === 'storage' ? 'general' : 'shader-read-only-optimal';
  const { layout = usual } = value as { layout?: vk.ImageLayout };
  const fits =
    usage === 'storage' ? layout === 'general' || layout === 'shared-present-khr' : isReadable(String(layout));
  if (!fits && when === 'now') {
    throw new Error(`${path}: the image is in the layout '${layout}'; call its transition(cmd, '${usual}') first`);
  }
  return { imageView, imageLayout: fits ? layout : usual };
}

function samplerOf(path: string, gpu: Context, value: unknown): vk.Sampler {
  return handleOf<vk.Sampler>(path, gpu, value, 'sampler', vk.Sampler, 'a sampler');
}

function textureOf(path: string, gpu: Context, slot: Slot, value: unknown, when: When) {
  if (isObject(value) && 'sampler' in value) {
    const sampler = slot.immutableSamplers ? undefined : samplerOf(`${path}.sampler`, gpu, value.sampler);
    return { ...imageOf(`${path}.image`, gpu, slot, value.image, 'sampled', when), sampler };
  }
  if (slot.immutableSamplers) return imageOf(path, gpu, slot, value, 'sampled', when);
  throw new TypeError(`${path}: a combined image sampler takes { image, sampler }`);
}

/** Checks that `source` is what the binding takes. */
export function toDescriptor(path: string, gpu: Context, slot: Slot, source: unknown, when: When): Descriptor {
  switch (slot.type) {
    case 'uniform-buffer':
    case 'uniform-buffer-dynamic':
      return { source, range: bufferOf(path, gpu, slot, source, 'uniform-buffer') };
    case 'storage-buffer':
    case 'storage-buffer-dynamic':
      return { source, range: bufferOf(path, gpu, slot, source, 'storage-buffer') };
    case 'uniform-texel-buffer':
    case 'storage-texel-buffer': {
      const texelView = handleOf<vk.BufferView>(path, gpu, source, 'view', vk.BufferView, 'a buffer with a format');
      checkUsage(path, source, slot.type);
      return { source, texelView };
    }
    case 'sampler':
      if (slot.immutableSamplers) throw new TypeError(`${path}: its sampler is immutable`);
      return { source, image: { sampler: samplerOf(path, gpu, source) } };
    case 'combined-image-sampler':
      return { source, image: textureOf(path, gpu, slot, source, when) };
    case 'sampled-image':
      return { source, image: imageOf(path, gpu, slot, source, 'sampled', when) };
    case 'storage-image':
      return { source, image: imageOf(path, gpu, slot, source, 'storage', when) };
    case 'input-attachment':
      // The render pass changes its layout, without the image's knowing.
      return { source, image: imageOf(path, gpu, slot, source, 'input-attachment', 'later') };
    case 'acceleration-structure-khr': {
      const [key, type] = ['accelerationStructure', vk.AccelerationStructureKHR];
      const structure = handleOf<vk.AccelerationStructureKHR>(
        path,
        gpu,
        source,
        key,
        type,
        'an acceleration structure',
      );
      if (source instanceof AccelerationStructure && source.level === 'bottom') {
        throw new TypeError(`${path}: expected a top-level acceleration structure, got a bottom-level one`);
      }
      if (source instanceof AccelerationStructure && source.dangling) {
        throw new TypeError(`${path}: one of its instances is of a structure that has been destroyed`);
      }
      return { source, structure };
    }
    default:
      throw new TypeError(`${path}: a ${slot.type} cannot be bound by name; give this set a layout of your own`);
  }
}
