import { quatd } from 'wgpu-matrix';
import type { AnimationChannel } from '../model.ts';

const [from, to] = [quatd.create(), quatd.create()];

/** The last key at or before a time, or the first. */
function keyAt(times: Float32Array, time: number): number {
  let low = 0;
  let high = times.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Writes a channel's value at a time. Before its first key and after its last, it stays as they have it. */
export function sample(
  { path, interpolation, times, values }: AnimationChannel,
  time: number,
  out: Float64Array,
): void {
  // Keys are 32-bit, and a time such as 0.1 must not fall just short of the key that was written as 0.1.
  const key = keyAt(times, Math.fround(time));
  const size = out.length;
  const isCubic = interpolation === 'cubic-spline';
  const at = isCubic ? (3 * key + 1) * size : key * size;
  if (interpolation === 'step' || time <= times[key] || key === times.length - 1) {
    for (let i = 0; i < size; i++) out[i] = values[at + i];
    return;
  }
  const span = times[key + 1] - times[key];
  const t = (time - times[key]) / span;
  if (isCubic) {
    const ease = t * t * (3 - 2 * t);
    const leaving = span * t * (1 - t) ** 2;
    const arriving = span * t * t * (t - 1);
    for (let i = 0; i < size; i++) {
      const first = at + i;
      out[i] =
        (1 - ease) * values[first] +
        leaving * values[first + size] +
        arriving * values[first + 2 * size] +
        ease * values[first + 3 * size];
    }
  } else if (path === 'rotation') {
    quatd.set(values[at], values[at + 1], values[at + 2], values[at + 3], from);
    quatd.set(values[at + 4], values[at + 5], values[at + 6], values[at + 7], to);
    quatd.slerp(from, to, t, out);
  } else for (let i = 0; i < size; i++) out[i] = values[at + i] + t * (values[at + size + i] - values[at + i]);
}
