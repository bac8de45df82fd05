import { isObject, show } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import type { ProgramLayout } from '../layout/program-layout.ts';
import type { Slot } from '../layout/slot.ts';
import { describeSlot, listsElements } from '../layout/slots.ts';
import type { When, Write } from './descriptor.ts';
import { toDescriptor } from './to-descriptor.ts';

function elementsOf(path: string, slot: Slot, value: unknown): [number, unknown][] {
  if (Array.isArray(value)) {
    if (value.length <= slot.count) return [...value.entries()];
    throw new RangeError(`${path}: the binding holds ${slot.count}, got ${value.length}`);
  }
  const entries = isObject(value) && value.constructor === Object ? Object.entries(value) : undefined;
  if (!entries || entries.some(([key]) => !/^\d+$/.test(key))) {
    throw new TypeError(`${path}: the binding is an array; pass an array, or an object of elements by index`);
  }
  return entries.map(([key, element]) => {
    if (Number(key) < slot.count) return [Number(key), element];
    throw new RangeError(`${path}[${key}]: the binding holds ${slot.count}`);
  });
}

/** Turns resources given by name, or those of one set, into descriptors. It checks them all before any is written. */
export function toWrites(caller: string, layout: ProgramLayout, bindings: unknown, when: When, set?: number): Write[] {
  if (!isObject(bindings))
    throw new TypeError(`${caller}: bindings: expected resources by name, got ${show(bindings)}`);
  const writes: Write[] = [];
  const seen: Slot[] = [];
  for (const name of Object.keys(bindings)) {
    const slot = layout.slots.find(`${caller}: bindings`, name);
    const value = bindings[name];
    if (value === undefined || (set !== undefined && slot.set !== set)) continue;
    const path = `${caller}: bindings.${name}`;
    if (!layout.sets[slot.set].shared) {
      throw new TypeError(`${path}: set ${slot.set} has a layout of your own, so pass it in sets as { index, set }`);
    }
    if (seen.includes(slot)) throw new TypeError(`${path}: ${describeSlot(slot)} is also given under another name`);
    seen.push(slot);
    if (!Array.isArray(value) && !(slot.isArray && listsElements(slot, value))) {
      writes.push({ slot, element: 0, descriptor: toDescriptor(path, layout.gpu, slot, value, when) });
      continue;
    }
    for (const [element, source] of elementsOf(path, slot, value)) {
      if (source === undefined) continue;
      writes.push({ slot, element, descriptor: toDescriptor(`${path}[${element}]`, layout.gpu, slot, source, when) });
    }
  }
  return writes;
}

export function writeSet(device: vk.Device, dstSet: vk.DescriptorSet, writes: readonly Write[]): void {
  if (writes.length === 0) return;
  const infos = writes.map(({ slot, element, descriptor }): vk.WriteDescriptorSet => {
    const { range, image, sampler, texelView, structure } = descriptor;
    return {
      dstSet,
      dstBinding: slot.binding,
      dstArrayElement: element,
      descriptorType: slot.type,
      descriptorCount: 1,
      bufferInfo: range && [{ buffer: range.buffer, offset: range.offset, range: range.size }],
      imageInfo: (image ?? sampler) && [{ sampler, imageView: image?.view, imageLayout: image?.layout }],
      texelBufferView: texelView && [texelView],
      next: structure && { WriteDescriptorSetAccelerationStructureKHR: { accelerationStructures: [structure] } },
    };
  });
  device.updateDescriptorSets(infos, []);
}
