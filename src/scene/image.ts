import { readFile, writeFile } from 'node:fs/promises';
import type { Pixels } from './model.ts';
import { importPeer } from './peers.ts';

export class ImageError extends Error {}

/** The decoder reads many more formats, SVG and PDF among them, which a model from a stranger should not reach. */
function isSupported(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  return start.startsWith('\x89PNG') || start.startsWith('\xff\xd8\xff') || /^RIFF.{4}WEBP/s.test(start);
}

export async function decodeImage(bytes: Uint8Array, name: string): Promise<Pixels> {
  if (!isSupported(bytes)) throw new ImageError(`${name} is not a PNG, JPEG or WebP image`);
  const { default: sharp } = await importPeer('sharp', 'Decoding an image', () => import('sharp'));
  try {
    // A texture's numbers may not be colours at all, so no colour profile is applied.
    const decoder = sharp(bytes, { ignoreIcc: true, failOn: 'error' }).toColourspace('srgb').ensureAlpha();
    const { data, info } = await decoder.raw({ depth: 'uchar' }).toBuffer({ resolveWithObject: true });
    return { width: info.width, height: info.height, data: new Uint8Array(data.buffer, data.byteOffset, data.length) };
  } catch (cause) {
    throw new ImageError(`${name} cannot be decoded: ${(cause as Error).message.split('\n')[0]}`, { cause });
  }
}

/** Decodes a PNG, JPEG or WebP image from a file or from its bytes. Needs the package `sharp`. */
export async function loadImage(source: string | URL | Uint8Array): Promise<Pixels> {
  if (source instanceof Uint8Array) return decodeImage(source, 'loadImage: the data');
  return decodeImage(await readFile(source), `loadImage: ${source}`);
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
