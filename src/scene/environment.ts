import { readImage } from './image.ts';
import { fromSrgb } from './images/pixels.ts';

/** The light from all directions, as a panorama. Its middle lies along +x, and its top along +y. */
export interface Environment {
  readonly width: number;
  readonly height: number;
  /** Rows of linear RGBA from the top. */
  readonly data: Float32Array;
}

const LINEAR = Float32Array.from({ length: 256 }, (_, byte) => fromSrgb(byte / 255));

/** Reads a panorama from a Radiance HDR file, or from any other image that `loadImage` takes. No GPU is involved. */
export async function loadEnvironment(source: string | URL | Uint8Array): Promise<Environment> {
  const image = await readImage('loadEnvironment', source);
  const { width, height, floats } = image;
  if (floats) return { width, height, data: floats };
  const [bytes, data] = [image.data, new Float32Array(4 * width * height)];
  for (let i = 0; i < data.length; i++) data[i] = LINEAR[bytes[i]];
  return { width, height, data };
}
