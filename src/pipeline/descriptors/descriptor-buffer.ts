import { alignUp, checkAllocator, orUndo } from '../../checks/index.ts';
import { type BindPoint, type Bound, noteUnseenUse } from '../../commands/index.ts';
import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import type { Allocator } from '../../memory/allocator/index.ts';
import type { GpuBuffer } from '../../memory/buffer/index.ts';
import type { ProgramLayout } from '../layout/program-layout.ts';
import { Counted } from '../layout/shared.ts';
import type { Slot } from '../layout/slot.ts';
import { describeSlot } from '../layout/slots.ts';
import { Owned } from '../owned.ts';
import { addressOf, type BufferRange } from '../resources.ts';
import type { AnyTypes, ProgramTypes } from '../types.ts';
import type { Write } from './descriptor.ts';
import { type DescriptorStore, SetBindings } from './set-bindings.ts';
import { toWrites } from './writes.ts';

type Properties = Required<vk.PhysicalDeviceDescriptorBufferPropertiesEXT>;
type SizeName = Extract<keyof Properties, `${string}DescriptorSize`>;

/** For each type: its arm of `DescriptorDataEXT`, its size, and its size under robust buffer access. */
const TYPES: Partial<Record<vk.DescriptorType, readonly [arm: string, size: SizeName, robust?: SizeName]>> = {
  sampler: ['sampler', 'samplerDescriptorSize'],
  'combined-image-sampler': ['combinedImageSampler', 'combinedImageSamplerDescriptorSize'],
  'sampled-image': ['sampledImage', 'sampledImageDescriptorSize'],
  'storage-image': ['storageImage', 'storageImageDescriptorSize'],
  'input-attachment': ['inputAttachmentImage', 'inputAttachmentDescriptorSize'],
  'uniform-buffer': ['uniformBuffer', 'uniformBufferDescriptorSize', 'robustUniformBufferDescriptorSize'],
  'storage-buffer': ['storageBuffer', 'storageBufferDescriptorSize', 'robustStorageBufferDescriptorSize'],
  'uniform-texel-buffer': [
    'uniformTexelBuffer',
    'uniformTexelBufferDescriptorSize',
    'robustUniformTexelBufferDescriptorSize',
  ],
  'storage-texel-buffer': [
    'storageTexelBuffer',
    'storageTexelBufferDescriptorSize',
    'robustStorageTexelBufferDescriptorSize',
  ],
  'acceleration-structure-khr': ['accelerationStructure', 'accelerationStructureDescriptorSize'],
};

function dataOf(caller: string, gpu: Context, { slot, element, descriptor }: Write): unknown {
  const { image, sampler, structure, texelView, source } = descriptor;
  if (structure) return gpu.device.getAccelerationStructureDeviceAddressKHR({ accelerationStructure: structure });
  if (slot.type === 'sampler') return sampler;
  if (image)
    return { imageView: image.view, imageLayout: image.layout, sampler: slot.immutableSamplers?.[element] ?? sampler };
  const range = descriptor.range ?? (source as Partial<BufferRange>);
  const { format } = source as { format?: vk.Format };
  if (!range.buffer || range.size === undefined || range.size === Infinity || (texelView && !format)) {
    const members = texelView ? 'view, buffer, size, format' : 'buffer, size';
    throw new TypeError(`${caller}: ${describeSlot(slot)}: a bare handle is not enough here; pass { ${members} }`);
  }
  const address = addressOf(gpu, { buffer: range.buffer, offset: range.offset ?? 0 });
  return { address, range: range.size, format: texelView ? format : 'undefined' };
}

/** A set gets these from its layout, but a descriptor buffer must have them written like any other. */
function immutableSamplers({ slots }: ProgramLayout): Write[] {
  return slots.all
    .filter(({ type }) => type === 'sampler')
    .flatMap((slot) =>
      (slot.immutableSamplers ?? []).map((sampler, element) => ({
        slot,
        element,
        descriptor: { source: sampler, sampler },
      })),
    );
}

/** Where a descriptor's bytes go, counted from its binding. Some devices keep an array's images and samplers apart. */
export function placeDescriptor(
  properties: Pick<
    Properties,
    'combinedImageSamplerDescriptorSingleArray' | 'sampledImageDescriptorSize' | 'samplerDescriptorSize'
  >,
  { type, count }: Pick<Slot, 'type' | 'count'>,
  element: number,
  bytes: Uint8Array,
): { offset: number; bytes: Uint8Array }[] {
  if (type !== 'combined-image-sampler' || properties.combinedImageSamplerDescriptorSingleArray) {
    return [{ offset: element * bytes.length, bytes }];
  }
  const { sampledImageDescriptorSize: image, samplerDescriptorSize: sampler } = properties;
  return [
    { offset: element * image, bytes: bytes.subarray(0, image) },
    { offset: count * image + element * sampler, bytes: bytes.subarray(image, image + sampler) },
  ];
}

/** The descriptors of all of a pipeline's sets, in one mapped buffer (`VK_EXT_descriptor_buffer`). */
export class DescriptorBuffer<T extends AnyTypes = ProgramTypes> extends Owned {
  readonly buffer: GpuBuffer;
  /** Where each set starts in `buffer`. */
  readonly offsets: readonly number[];
  /** @internal */
  readonly names: ProgramLayout;
  /** @internal By index. */
  readonly sets: readonly SetBindings[];
  /** @internal Counts the commands in flight that read it. */
  readonly readers = new Counted(undefined, () => {});
  readonly #usage: vk.BufferUsageFlagBits[];
  readonly #properties: Properties;
  readonly #starts = new Map<Slot, number>();

  private constructor(memory: Allocator, layout: ProgramLayout) {
    const { device, physicalDevice } = layout.gpu;
    const { next } = physicalDevice.getProperties2(['PhysicalDeviceDescriptorBufferPropertiesEXT']);
    const properties = next.PhysicalDeviceDescriptorBufferPropertiesEXT;
    const alignment = properties.descriptorBufferOffsetAlignment;
    const offsets: number[] = [];
    let size = 0;
    for (const { handle } of layout.sets) {
      offsets.push(size);
      size += alignUp(device.getDescriptorSetLayoutSizeEXT(handle), alignment);
    }
    const usage: vk.BufferUsageFlagBits[] = ['resource-descriptor-buffer-ext', 'shader-device-address'];
    if (layout.slots.all.some(({ type }) => type === 'sampler' || type === 'combined-image-sampler'))
      usage.push('sampler-descriptor-buffer-ext');
    // An empty set at the end still needs an offset inside the buffer.
    const buffer = memory.allocateBuffer({
      usage,
      size: size + alignment,
      alignment,
      intent: 'upload',
      preferredFlags: 'device-local',
    });
    // Another pipeline may outlive this one, and must still find its layouts to be the same objects.
    const shared = layout.sets.map((set) => set.shared?.retain());
    super(layout.gpu, () => {
      buffer.destroy();
      for (const set of this.sets) set.clear();
      for (const setLayout of shared) setLayout?.release();
    });
    this.buffer = buffer;
    this.offsets = offsets;
    this.names = layout;
    const { readers } = this;
    const store: DescriptorStore = {
      current: undefined,
      get canRewrite() {
        return readers.users === 1;
      },
      // While it is being read, an element is replaced only after a resize, for which the GPU was idle.
      write: (caller, writes) => this.#store(caller, writes),
    };
    this.sets = layout.sets.map(({ slots }) => new SetBindings(slots, store));
    this.#usage = usage;
    this.#properties = properties;
  }

  /** @internal */
  static create<T extends AnyTypes>(caller: string, memory: Allocator, layout: ProgramLayout, bindings: unknown) {
    checkAllocator(caller, memory, layout.gpu);
    if (!layout.descriptorBuffer)
      throw new TypeError(`${caller}: create the pipeline with layout: { descriptorBuffer: true }`);
    if (layout.slots.all.length === 0) throw new TypeError(`${caller}: the shaders have no bindings`);
    const writes = [...immutableSamplers(layout), ...toWrites(caller, layout, bindings, 'later')];
    const result = new DescriptorBuffer<T>(memory, layout);
    orUndo(
      () => result.#write(caller, writes),
      () => result.destroy(),
    );
    return result;
  }

  /**
   * Writes descriptors into the buffer at once. Empty elements can be filled at any time; replacing one throws while
   * a `submit` or a frame that has bound the buffer is unfinished.
   */
  update(bindings: T['bindings']): void {
    const caller = 'DescriptorBuffer.update';
    this.checkAlive(caller);
    this.#write(caller, toWrites(caller, this.names, bindings, 'later'));
  }

  /** @internal */
  bind(
    cmd: vk.CommandBuffer,
    bound: Bound,
    point: BindPoint,
    bindPoint: vk.PipelineBindPoint,
    layout: ProgramLayout,
  ): void {
    if (bound.descriptorBuffer !== this) {
      cmd.bindDescriptorBuffersEXT([{ address: this.buffer.address, usage: this.#usage }]);
      bound.useDescriptorBuffer(this);
    }
    if (point.buffer === this) return;
    const offsets = this.offsets.slice(0, layout.sets.length);
    cmd.setDescriptorBufferOffsetsEXT(
      bindPoint,
      layout.handle,
      0,
      offsets.map(() => 0),
      offsets,
    );
    point.buffer = this;
  }

  #write(caller: string, writes: readonly Write[]): void {
    const busy = this.readers.users > 1 && writes.find((write) => this.sets[write.slot.set].isOccupied(write));
    if (busy) {
      const what = `element ${busy.element} of ${describeSlot(busy.slot)}`;
      throw new Error(
        `${caller}: the GPU may be reading ${what}; wait for it, or keep a buffer for each frame in flight`,
      );
    }
    if (this.readers.users > 1) noteUnseenUse(this.names.gpu.commands);
    // One that cannot be encoded must be refused before any set has changed.
    for (const write of writes) dataOf(caller, this.names.gpu, write);
    this.sets.forEach((set, index) => {
      const own = writes.filter(({ slot }) => slot.set === index);
      if (own.length > 0) set.write(caller, own);
    });
  }

  #store(caller: string, writes: readonly Write[]): void {
    const parts = writes.flatMap((write) => this.#encode(caller, write));
    for (const { offset, bytes } of parts) this.buffer.set(bytes, offset);
  }

  #encode(caller: string, write: Write): { offset: number; bytes: Uint8Array }[] {
    const { gpu, sets } = this.names;
    const { slot, element } = write;
    const [arm, size, robust = size] = TYPES[slot.type] as NonNullable<(typeof TYPES)['sampler']>;
    const bytes = new Uint8Array(this.#properties[gpu.features.robustBufferAccess ? robust : size]);
    const data = { [arm]: dataOf(caller, gpu, write) } as unknown as vk.DescriptorDataEXT;
    gpu.device.getDescriptorEXT({ type: slot.type, data }, bytes);
    const start =
      this.#starts.get(slot) ??
      this.offsets[slot.set] + gpu.device.getDescriptorSetLayoutBindingOffsetEXT(sets[slot.set].handle, slot.binding);
    this.#starts.set(slot, start);
    return placeDescriptor(this.#properties, slot, element, bytes).map((part) => ({
      ...part,
      offset: start + part.offset,
    }));
  }
}
