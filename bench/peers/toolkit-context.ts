import { readFileSync } from 'node:fs';
import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';

export const gpu = createContext();
export const memory = new Allocator(gpu);

// Once any ArrayBuffer has been detached, V8 checks typed arrays more. Real programs pay that, so this one does.
const detached = new ArrayBuffer(8);
structuredClone(detached, { transfer: [detached] });

export function loadShader(name: string): Uint32Array {
  return new Uint32Array(new Uint8Array(readFileSync(`${name}.spv`)).buffer);
}
