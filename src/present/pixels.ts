import type { Recording, Subimage } from '../commands/index.ts';
import type { Pixels } from '../context/index.ts';
import type * as vk from '../index.ts';
import { planRead, recordRead } from '../memory/image/index.ts';
import type { Owner } from '../memory/placement/index.ts';
import { defer } from '../queue/index.ts';

function toRgba(pixels: Pixels): Pixels {
  const { data } = pixels;
  const format = String(pixels.format);
  if (!format.startsWith('b8g8r8a8-')) return pixels;
  for (let at = 0; at < data.length; at += 4) [data[at], data[at + 2]] = [data[at + 2], data[at]];
  return { ...pixels, format: format.replace('b8g8r8', 'r8g8b8') as vk.Format };
}

/** Records a copy of a render target's image. The promise settles when the recording has run, or never will. */
export function recordPixels(memory: Owner, recording: Recording, color: Subimage): Promise<Pixels> {
  const copy = planRead('read', color, {}, recording.layoutsOf(color.image));
  const { width, height } = color.extent;
  const data = new Uint8Array(copy.byteLength);
  const { promise, settle } = defer();
  recordRead(memory, 'read', recording, copy, { target: data, fail: settle });
  recording.lifetime.onComplete((executed) => settle(executed ? undefined : new Error('read: the frame did not run')));
  const pixels = promise.then(() => toRgba({ width, height, format: color.format.name, data }));
  // The submission reports a failure too, and a caller who stops there never looks at this promise.
  pixels.catch(() => {});
  return pixels;
}
