import { readFile, writeFile } from 'node:fs/promises';
import { openImage } from './images/open.ts';
import type { Pixels } from './images/pixels.ts';

export async function readImage(caller: string, source: string | URL | Uint8Array): Promise<Pixels> {
  const [bytes, name] = source instanceof Uint8Array ? [source, 'the data'] : [await readFile(source), source];
  return (await openImage(bytes, `${caller}: ${name}`, 'pixels')).decode();
}

/**
 * Decodes an image from a file or from its bytes. PNG, JPEG, WebP and AVIF need the package `sharp`, KTX2 with Basis
 * data needs `ktx2-encoder`, and Radiance HDR needs nothing.
 */
export function loadImage(source: string | URL | Uint8Array): Promise<Pixels> {
  return readImage('loadImage', source);
}

/** Writes 8-bit RGBA pixels, such as those from a render target's `read()`, as a PNG file. */
export async function savePng(path: string | URL, { width, height, data }: Pixels): Promise<void> {
  if (!(data instanceof Uint8Array)) throw new TypeError('savePng: image.data must be a Uint8Array');
  if (![width, height].every((side) => Number.isInteger(side) && side > 0) || data.length !== width * height * 4) {
    throw new RangeError(`savePng: ${data.length} bytes are not ${width} by ${height} pixels of 8-bit RGBA`);
  }
  const { PNG } = await import('pngjs');
  const png = new PNG({ width, height });
  png.data.set(data);
  await writeFile(path, PNG.sync.write(png));
}
