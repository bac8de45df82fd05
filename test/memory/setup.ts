import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { atEnd } from '../support/index.ts';

let shared: ReturnType<typeof createContext> | undefined;

/** One context on the real driver for the whole file. */
export function context() {
  if (!shared) {
    shared = createContext({ optionalFeatures: { imageCubeArray: true, textureCompressionBC: true } });
    atEnd(() => shared?.destroy());
  }
  return shared;
}

export function allocator(options = {}) {
  return new Allocator(context(), options);
}

/** Bytes that differ from their neighbours, and from those of another seed. */
export function pattern(length, seed = 1) {
  return Uint8Array.from({ length }, (_, index) => (index * 7 + (index >> 8) + seed * 31) & 255);
}

export async function bytesOf(resource, ...args) {
  return new Uint8Array(await resource.read(...args));
}

/** The live Vulkan objects of the kinds that an allocator makes. */
export function liveResources({ device }) {
  return device
    .liveObjects()
    .map((object) => object.constructor.name)
    .filter((name) => /^(Buffer|Image|Sampler|DeviceMemory)/.test(name));
}
