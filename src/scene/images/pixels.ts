/** Rows of 8-bit RGBA from the top, with alpha not premultiplied. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
  /** Of an image with a high dynamic range: its linear RGBA. `data` has the same in sRGB, cut off at white. */
  readonly floats?: Float32Array;
  /** Of a model's image: its place in the file, such as `images[2]`. */
  readonly place?: string;
}

/** An image whose header has been read. */
export interface EncodedImage {
  /** The bytes that decoding takes. */
  readonly cost: number;
  decode(): Promise<Pixels>;
}

export class ImageError extends Error {}

export function toSrgb(linear: number): number {
  return linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
}

export function fromSrgb(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

/** Adds `data`, which is made when it is first read. */
export function withLazyData<T extends object>(image: T, make: () => Uint8Array): T & { readonly data: Uint8Array } {
  let data: Uint8Array | undefined;
  return {
    ...image,
    get data() {
      data ??= make();
      return data;
    },
  };
}

export function fromFloats(width: number, height: number, floats: Float32Array): Pixels {
  return withLazyData({ width, height, floats }, () => {
    const data = new Uint8ClampedArray(floats.length);
    for (let i = 0; i < floats.length; i++) data[i] = 255 * (i % 4 === 3 ? floats[i] : toSrgb(floats[i]));
    return new Uint8Array(data.buffer);
  });
}
