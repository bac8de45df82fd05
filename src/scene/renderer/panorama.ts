import type { Environment } from '../environment.ts';

/** The largest value of the format is 65,408. */
const LARGEST = 60_000;

/** Light is never negative, and one texel that is not finite would spread over all of a blurred level. */
function sound(value: number): number {
  return value > 0 && value < Infinity ? value : 0;
}

function sharedExponent(red: number, green: number, blue: number): number {
  // The largest gets up to 511 units. The factor keeps it from being rounded up to 512.
  const exponent = Math.max(Math.ceil(Math.log2(Math.max(red, green, blue) * 1.002)), -15);
  const scale = 2 ** (9 - exponent);
  return (
    Math.round(red * scale) |
    (Math.round(green * scale) << 9) |
    (Math.round(blue * scale) << 18) |
    ((exponent + 15) << 27)
  );
}

/**
 * An environment as `e5b9g9r9` texels, which every device can filter, averaged down to at most `most` each way.
 * Times `brightness` they are its radiance.
 */
export function packPanorama({ width: fullWidth, height: fullHeight, data }: Environment, most: number) {
  let peak = 0;
  for (let i = 0; i < data.length; i++) if (i % 4 < 3) peak = Math.max(peak, sound(data[i]));
  const brightness = Math.max(1, peak / LARGEST);
  const [width, height] = [fullWidth, fullHeight].map((side) => Math.floor(side / Math.ceil(side / most)));
  const texels = new Uint32Array(width * height);
  const sums = new Float64Array(4 * width);
  for (let y = 0, from = 0; y < height; y++) {
    sums.fill(0);
    for (; from < ((y + 1) * fullHeight) / height; from++) {
      for (let x = 0; x < fullWidth; x++) {
        const at = 4 * Math.floor((x * width) / fullWidth);
        for (let channel = 0; channel < 3; channel++)
          sums[at + channel] += sound(data[4 * (from * fullWidth + x) + channel]);
        sums[at + 3] += brightness;
      }
    }
    for (let x = 0; x < width; x++) {
      const share = 1 / sums[4 * x + 3];
      texels[y * width + x] = sharedExponent(share * sums[4 * x], share * sums[4 * x + 1], share * sums[4 * x + 2]);
    }
  }
  return { width, height, texels, brightness };
}
