// The functions marked 'use gpu' become WGSL, and can still be called as JavaScript.
import tgpu, { d } from 'typegpu';

/** How many steps the Collatz sequence takes from `start` to 1. */
export function stepsFrom(start: number): number {
  'use gpu';
  let value = d.u32(start);
  let steps = d.u32(0);
  while (value > 1) {
    if (value % 2 === 0) value = value >>> 1;
    else value = 3 * value + 1;
    steps++;
  }
  return steps;
}

const layout = tgpu.bindGroupLayout({ steps: { storage: d.arrayOf(d.u32), access: 'mutable' } });

const count = tgpu.computeFn({ workgroupSize: [64], in: { id: d.builtin.globalInvocationId } })(({ id }) => {
  'use gpu';
  if (id.x < layout.$.steps.length) layout.$.steps[id.x] = stepsFrom(id.x + 1);
});

export const wgsl: string = tgpu.resolve([count]);
