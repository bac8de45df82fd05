import zlib from 'node:zlib';
import { fromHalf } from '../../shader/data/half.ts';
import { type BasisTarget, loadBasis, transcode } from './basis.ts';
import { type EncodedImage, fromFloats, ImageError, type Pixels, withLazyData } from './pixels.ts';

/** The compressed formats that a texture can become, the best first. */
export const BLOCK_FORMATS = ['bc7', 'astc-4x4', 'etc2-r8g8b8a8'] as const satisfies BasisTarget[];

/** For a model's Basis images: the mip levels in a compressed format. */
export const transcoders = new WeakMap<Pixels, (format: (typeof BLOCK_FORMATS)[number]) => Uint8Array[]>();

const LEVEL_INDEX = 80;
const [ZSTANDARD, ZLIB] = [2, 3];
/** The colour models of the descriptor that mean Basis data with a high dynamic range. */
const HDR_MODELS = [167, 168];
const ASTC_4X4_SFLOAT = 1000066000;

/** The plain formats by their number in Vulkan: how many channels, and the bytes of each. */
const PLAIN: Record<number, readonly [channels: number, size: number] | undefined> = {
  ...{ 9: [1, 1], 15: [1, 1], 16: [2, 1], 22: [2, 1], 23: [3, 1], 29: [3, 1], 37: [4, 1], 43: [4, 1] },
  ...{ 90: [3, 2], 97: [4, 2], 106: [3, 4], 109: [4, 4] },
};

interface Header {
  readonly format: number;
  readonly width: number;
  readonly height: number;
  readonly scheme: number;
  readonly isHdr: boolean;
  readonly levels: readonly Uint8Array[];
  /** What the largest level claims to hold once it is inflated. */
  readonly inflated: number;
}

type Refuse = (reason: string) => ImageError;

function readHeader(bytes: Uint8Array, refuse: Refuse): Header {
  if (bytes.length < LEVEL_INDEX) throw refuse('it is cut short');
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const words = Array.from({ length: 10 }, (_, index) => view.getUint32(12 + 4 * index, true));
  const [format, , width, height, depth, layers, faces, levelCount, scheme, descriptor] = words;
  if (depth > 0 || layers > 1 || faces !== 1 || width * height === 0) throw refuse('it is not a single 2-D image');
  if (levelCount > 32 - Math.clz32(Math.max(width, height))) throw refuse(`it claims ${levelCount} mip levels`);
  const levels: Uint8Array[] = [];
  let inflated = 0;
  for (let level = 0; level < Math.max(levelCount, 1); level++) {
    const at = LEVEL_INDEX + 24 * level;
    const [start, length, whole] = [0, 8, 16].map((offset) =>
      at + 24 > bytes.length ? Infinity : Number(view.getBigUint64(at + offset, true)),
    );
    if (start + length > bytes.length) throw refuse(`it is cut short in mip level ${level}`);
    levels.push(bytes.subarray(start, start + length));
    inflated = Math.max(inflated, whole);
  }
  // No format takes more than 16 bytes for a texel.
  if (inflated > 16 * width * height) throw refuse(`a mip level claims ${inflated} bytes`);
  return { format, width, height, scheme, isHdr: HDR_MODELS.includes(bytes[descriptor + 12]), levels, inflated };
}

function inflate({ scheme, levels: [first] }: Header, size: number, refuse: Refuse): Uint8Array {
  if (scheme === 0) return first;
  const method: typeof zlib.inflateSync | undefined =
    scheme === ZLIB ? zlib.inflateSync : scheme === ZSTANDARD ? Reflect.get(zlib, 'zstdDecompressSync') : undefined;
  if (!method)
    throw refuse(
      scheme === ZSTANDARD ? 'plain pixels under Zstandard need Node 22.15' : `its compression, ${scheme}, is unknown`,
    );
  try {
    return method(first, { maxOutputLength: size });
  } catch {
    throw refuse('its mip level 0 is damaged');
  }
}

function toPixels({ width, height }: Header, bytes: Uint8Array, channels: number, size: number): Pixels {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const read = (at: number): number =>
    size === 1 ? bytes[at] : size === 2 ? fromHalf(view.getUint16(at, true)) : view.getFloat32(at, true);
  const values = new (size === 1 ? Uint8Array : Float32Array)(4 * width * height);
  for (let pixel = 0; pixel < width * height; pixel++) {
    values[4 * pixel + 3] = size === 1 ? 255 : 1;
    for (let channel = 0; channel < channels; channel++)
      values[4 * pixel + channel] = read((pixel * channels + channel) * size);
  }
  return values instanceof Uint8Array ? { width, height, data: values } : fromFloats(width, height, values);
}

function openPlain(header: Header, refuse: Refuse): EncodedImage {
  const { format, width, height } = header;
  const [channels, size] = PLAIN[format] ?? [];
  if (!channels || !size) throw refuse(`its Vulkan format, ${format}, is neither Basis nor 8-bit or float RGBA`);
  const stored = width * height * channels * size;
  return {
    cost: stored + width * height * (size === 1 ? 4 : 20),
    async decode() {
      const bytes = inflate(header, stored, refuse);
      if (bytes.length < stored) throw refuse('its mip level 0 is cut short');
      return toPixels(header, bytes, channels, size);
    },
  };
}

export async function openKtx2(bytes: Uint8Array, name: string, use: 'pixels' | 'texture'): Promise<EncodedImage> {
  const refuse: Refuse = (reason) => new ImageError(`${name} cannot be decoded: ${reason}`);
  const header = readHeader(bytes, refuse);
  const { format, width, height, isHdr, levels, inflated } = header;
  if (format !== 0 && !(isHdr && format === ASTC_4X4_SFLOAT)) return openPlain(header, refuse);
  await loadBasis();
  return {
    cost: inflated + width * height * (isHdr ? 28 : 6),
    async decode() {
      const basis = await loadBasis();
      const to = (target: BasisTarget, count = 1): Uint8Array[] => transcode(basis, bytes, name, target, count);
      if (isHdr) return toPixels(header, to('half')[0], 4, 2);
      if (use === 'pixels') return { width, height, data: to('rgba')[0] };
      // Only transcoding shows damage. The format is the one that most devices will ask for.
      const [usual] = BLOCK_FORMATS;
      const checked = to(usual, levels.length);
      const image = withLazyData({ width, height }, () => to('rgba')[0]);
      transcoders.set(image, (target) => (target === usual ? checked : to(target, levels.length)));
      return image;
    },
  };
}
