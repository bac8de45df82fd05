import { SOURCE_LAYOUT } from '../commands/image-copies.ts';
import type { Subimage } from '../commands/subimage.ts';
import type { Context } from '../context/context.ts';
import type * as vk from '../index.ts';
import { imageByteSize } from '../registry/index.ts';
import { TRANSFER } from '../sync/stages.ts';
import { allocate } from './attachments.ts';
import type { Size } from './surface-choices.ts';

/** The pixels of an image, in tightly packed rows from the top. */
export interface Pixels extends Size {
  /** The target's format, except that 8-bit BGRA is reordered and reported as RGBA. */
  readonly format: vk.Format;
  readonly data: Uint8Array;
}

function toRgba(pixels: Pixels): Pixels {
  const { data } = pixels;
  const format = String(pixels.format);
  if (!format.startsWith('b8g8r8a8-')) return pixels;
  for (let at = 0; at < data.length; at += 4) [data[at], data[at + 2]] = [data[at + 2], data[at]];
  return { ...pixels, format: format.replace('b8g8r8', 'r8g8b8') as vk.Format };
}

/** Reads a render target's image, which every frame leaves in the transfer source layout. */
export async function readPixels(gpu: Context, { image, extent }: Subimage, format: vk.Format): Promise<Pixels> {
  const { device, work, queues } = gpu;
  const size = imageByteSize(format, extent);
  const buffer = device.createBuffer({ size, usage: 'transfer-dst' });
  let memory: vk.DeviceMemory | undefined;
  try {
    const choices: vk.MemoryPropertyFlagBits[][] = [['host-visible', 'host-cached'], ['host-visible']];
    const staging = allocate(gpu, device.getBufferMemoryRequirements(buffer), choices);
    memory = staging;
    device.bindBufferMemory(buffer, staging, 0);
    let data: Uint8Array = new Uint8Array();
    await work.submit(queues.main, (recording) => {
      const { cmd, sync } = recording;
      sync.use(image.usage, TRANSFER, false);
      sync.flush();
      const imageSubresource = { aspectMask: 'color', layerCount: 1 } as const;
      cmd.copyImageToBuffer(image.handle, SOURCE_LAYOUT, buffer, [{ imageSubresource, imageExtent: extent }]);
      sync.hostWrites |= TRANSFER;
      recording.close();
      // Here rather than after the wait, since this also runs if the context is disposed meanwhile.
      recording.onComplete((executed) => {
        if (executed) data = staging.read(0, size);
      });
    });
    return toRgba({ width: extent.width, height: extent.height, format, data });
  } finally {
    buffer.destroy();
    memory?.destroy();
  }
}
