// Radiance's .hdr: lines of text, then rows of three mantissas and a shared exponent.
import { quote } from '../quote.ts';
import { type EncodedImage, fromFloats, ImageError } from './pixels.ts';

const LONGEST_HEADER = 65_536;
/** A run of 127 values takes two bytes. */
const BEST_COMPRESSION = 64;
const SCALES = Float64Array.from({ length: 256 }, (_, exponent) => (exponent === 0 ? 0 : 2 ** (exponent - 136)));

/** Fills `row` with RGBE, and returns where the next row starts, or -1 if the data is damaged. */
function readRow(bytes: Uint8Array, start: number, row: Uint8Array): number {
  const width = row.length / 4;
  const hasRuns =
    width >= 8 && width < 0x8000 && bytes[start] === 2 && bytes[start + 1] === 2 && bytes[start + 2] < 128;
  if (!hasRuns) {
    row.set(bytes.subarray(start, start + row.length));
    return start + row.length <= bytes.length ? start + row.length : -1;
  }
  if (bytes[start + 2] * 256 + bytes[start + 3] !== width) return -1;
  let at = start + 4;
  for (let channel = 0; channel < 4; channel++) {
    for (let x = 0; x < width; ) {
      const code = bytes[at++] ?? 0;
      const repeats = code > 128;
      const end = x + (repeats ? code - 128 : code);
      if (code === 0 || end > width) return -1;
      for (; x < end; x++) row[4 * x + channel] = bytes[repeats ? at : at++];
      if (repeats) at++;
    }
  }
  return at <= bytes.length ? at : -1;
}

export function openRadiance(bytes: Uint8Array, name: string): EncodedImage {
  const refuse = (reason: string): ImageError => new ImageError(`${name} cannot be decoded: ${reason}`);
  const text = Buffer.from(bytes.subarray(0, LONGEST_HEADER)).toString('latin1');
  const size = /\n\r?\n([-+])Y +(\d+) +([-+])X +(\d+)\r?\n/.exec(text);
  if (!size) throw refuse('its header has no size like "-Y 512 +X 1024"');
  const format = /^FORMAT=(.*)/m.exec(text.slice(0, size.index))?.[1].trim() ?? '32-bit_rle_rgbe';
  if (format !== '32-bit_rle_rgbe') throw refuse(`its format is ${quote(format)}, and only RGBE is supported`);
  const [width, height, start] = [Number(size[4]), Number(size[2]), size.index + size[0].length];
  if (width * height === 0) throw refuse('it has no pixels');
  if (4 * width * height > BEST_COMPRESSION * bytes.length)
    throw refuse(`it is too short for ${width} by ${height} pixels`);
  return {
    cost: 20 * width * height,
    async decode() {
      const [floats, row] = [new Float32Array(4 * width * height), new Uint8Array(4 * width)];
      for (let y = 0, at = start; y < height; y++) {
        at = readRow(bytes, at, row);
        if (at < 0) throw refuse(`row ${y} is damaged or cut short`);
        const first = width * (size[1] === '-' ? y : height - 1 - y);
        for (let x = 0; x < width; x++) {
          const to = 4 * (first + (size[3] === '+' ? x : width - 1 - x));
          for (let channel = 0; channel < 3; channel++)
            floats[to + channel] = row[4 * x + channel] * SCALES[row[4 * x + 3]];
          floats[to + 3] = 1;
        }
      }
      return fromFloats(width, height, floats);
    },
  };
}
