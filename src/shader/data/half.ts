// Node 20 has neither Float16Array nor DataView.setFloat16.

const SUBNORMAL_UNIT = 2 ** -24;
const scratch = new DataView(new ArrayBuffer(8));

function roundToEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 ? rounded & ~1 : rounded;
}

/** The bits of the nearest 16-bit float; ties go to the even one. */
export function toHalf(value: number): number {
  if (Number.isNaN(value)) return 0x7e00;
  scratch.setFloat64(0, value);
  const top = scratch.getUint16(0);
  const sign = top & 0x8000;
  const exponent = Math.max(((top >> 4) & 0x7ff) - 1023, -14);
  if (exponent > 15) return sign | 0x7c00;
  // A mantissa that rounds up to 2048 carries into the exponent, and from the largest one into infinity.
  return sign | (((exponent + 14) << 10) + roundToEven(Math.abs(value) * 2 ** (10 - exponent)));
}

export function fromHalf(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const mantissa = bits & 0x3ff;
  if (exponent === 0) return sign * mantissa * SUBNORMAL_UNIT;
  if (exponent === 0x1f) return mantissa ? NaN : sign * Infinity;
  return sign * (1024 + mantissa) * 2 ** (exponent - 25);
}
