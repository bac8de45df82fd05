import { readFileSync } from 'node:fs';
import { createContext, type Frame, type RenderTarget } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';

export const gpu = createContext();
export const memory = new Allocator(gpu);

// Once any ArrayBuffer has been detached, V8 checks typed arrays more. Real programs pay that, so this one does.
const detached = new ArrayBuffer(8);
structuredClone(detached, { transfer: [detached] });

export function loadShader(name: string): Uint32Array {
  return new Uint32Array(new Uint8Array(readFileSync(`${name}.spv`)).buffer);
}

/** Runs a frame to its end. Returns the milliseconds from the start of its recording until it was submitted. */
export async function timeFrame(target: RenderTarget, draw: (frame: Frame) => void): Promise<number> {
  let spent = 0;
  await target.run((frame) => {
    const start = performance.now();
    queueMicrotask(() => {
      spent = performance.now() - start;
    });
    draw(frame);
  });
  return spent;
}
