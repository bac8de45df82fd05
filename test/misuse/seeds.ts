import fc from 'fast-check';
import { Draw } from '../conformance/draw.ts';

/** VULKAN_TS_SEED picks other values. */
export const seed: number = Number(process.env.VULKAN_TS_SEED ?? 1);

/** The values of one case, which depend on no other case. */
export function drawFor(index: number): Draw {
  const [gen] = fc.sample(fc.gen(), { seed: (seed * 1000003 + index) | 0, numRuns: 1, unbiased: index % 2 === 0 });
  return new Draw(gen);
}
