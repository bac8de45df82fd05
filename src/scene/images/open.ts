import { importPeer } from '../peers.ts';
import { openKtx2 } from './ktx2.ts';
import { type EncodedImage, ImageError } from './pixels.ts';
import { openRadiance } from './radiance.ts';

/** sharp reads many more formats, SVG and PDF among them, which a model from a stranger should not reach. */
function isForSharp(start: string): boolean {
  return (
    start.startsWith('\x89PNG') ||
    start.startsWith('\xff\xd8\xff') ||
    /^(RIFF.{4}WEBP|.{4}ftyp(.{4})*avi[fs])/s.test(start)
  );
}

async function openWithSharp(bytes: Uint8Array, name: string): Promise<EncodedImage> {
  const { default: sharp } = await importPeer('sharp', 'Decoding an image', () => import('sharp'));
  const fail = (cause: Error): never => {
    throw new ImageError(`${name} cannot be decoded: ${cause.message.split('\n')[0]}`, { cause });
  };
  // A texture's numbers may not be colours at all, so no colour profile is applied.
  const decoder = sharp(bytes, { ignoreIcc: true, failOn: 'error' });
  const { width, height } = await decoder.metadata().catch(fail);
  return {
    cost: 4 * width * height,
    async decode() {
      const raw = decoder.toColourspace('srgb').ensureAlpha().raw({ depth: 'uchar' });
      const { data, info } = await raw.toBuffer({ resolveWithObject: true }).catch(fail);
      return {
        width: info.width,
        height: info.height,
        data: new Uint8Array(data.buffer, data.byteOffset, data.length),
      };
    },
  };
}

/** Recognises an image by its first bytes. A texture is kept in a form that can go to the GPU compressed. */
export async function openImage(bytes: Uint8Array, name: string, use: 'pixels' | 'texture'): Promise<EncodedImage> {
  const start = String.fromCharCode(...bytes.subarray(0, 48));
  if (start.startsWith('\xabKTX 20\xbb\r\n\x1a\n')) return openKtx2(bytes, name, use);
  if (start.startsWith('#?')) return openRadiance(bytes, name);
  if (isForSharp(start)) return openWithSharp(bytes, name);
  throw new ImageError(`${name} is not a PNG, JPEG or WebP image, nor AVIF, KTX2 or Radiance HDR`);
}
