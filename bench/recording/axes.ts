/**
 * Programs that grow in one way each. A sample is the CPU's time from the start of recording until the submission has
 * been made. The dispatches and draws are empty, so that a CPU driver is soon done with them.
 */
import type * as vk from 'vulkan-ts';
import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator, type BufferSlice } from 'vulkan-ts/memory';
import { createComputePipeline, createGraphicsPipeline, render, uses } from 'vulkan-ts/pipeline';
import { compile } from 'vulkan-ts/shader';

export interface Workload extends Disposable {
  /** Nanoseconds for each of its commands. */
  sample(): Promise<number>;
}

interface Axis {
  readonly title: string;
  readonly usual: number;
  create(size: number): Workload | Promise<Workload>;
}

const STRIDE = 256;
const format = 'r8g8b8a8-unorm';

export const gpu = createContext({ features: { runtimeDescriptorArray: true, descriptorBindingPartiallyBound: true } });
const memory = new Allocator(gpu);
const glsl = (stage: 'compute' | 'vertex' | 'fragment', text: string) => compile(`#version 450\n${text}`, { stage });
const ADD = `layout(binding = 0) readonly buffer A { uint a; }; layout(binding = 1) readonly buffer B { uint b; };
  layout(binding = 2) writeonly buffer Sum { uint sum; }; void main() { sum = a + b; }`;
const LOOK_UP = `#extension GL_EXT_nonuniform_qualifier : require
  layout(binding = 0) uniform sampler2D textures[]; layout(location = 0) out vec4 color;
  layout(push_constant) uniform Push { int index; }; void main() { color = texture(textures[index], vec2(0)); }`;
const add = createComputePipeline(gpu, await glsl('compute', ADD));
const color = memory.allocateImage({ format, width: 1, height: 1, usage: 'color-attachment' });
const vertex = await glsl('vertex', 'layout(location = 0) in vec4 at; void main() { gl_Position = at; }');
const plain = await glsl('fragment', 'layout(location = 0) out vec4 color; void main() { color = vec4(1); }');
const lookUp = await glsl('fragment', LOOK_UP);
const paint = createGraphicsPipeline(gpu, { shaders: [vertex, plain], target: { color } });
const triangle = await memory.createBuffer({ usage: 'vertex-buffer', size: 48 });

/** `submit` makes the submissions of one sample, which has `count` commands. */
function workload(count: number, owned: readonly Disposable[], submit: () => Promise<unknown>): Workload {
  return {
    async sample() {
      const start = performance.now();
      const done = submit();
      const spent = performance.now() - start;
      await done;
      return (1e6 * spent) / count;
    },
    [Symbol.dispose]() {
      for (const each of owned) each[Symbol.dispose]();
    },
  };
}

function repeated(
  count: number,
  owned: readonly Disposable[],
  command: (cmd: vk.CommandBuffer, index: number) => void,
): Workload {
  return workload(count, owned, () =>
    gpu.submit((cmd) => {
      for (let index = 0; index < count; index++) command(cmd, index);
    }),
  );
}

function inOnePass(
  count: number,
  owned: readonly Disposable[],
  draw: (cmd: vk.CommandBuffer, index: number) => void,
): Workload {
  const draws = (cmd: vk.CommandBuffer): void => {
    for (let index = 0; index < count; index++) draw(cmd, index);
  };
  return workload(count, owned, () => gpu.submit((cmd) => render(cmd, { color }, draws)));
}

/** Visits each index below `count` once, in no useful order. */
const scatter = (index: number, count: number): number => (index * 7919) % count;

function arenaOf(count: number, usage: vk.BufferUsageFlagBits = 'storage-buffer') {
  const arena = memory.allocateBuffer({ usage, size: STRIDE * count });
  return { arena, slices: Array.from({ length: count }, (_, index) => arena.slice(STRIDE * index, STRIDE / 2)) };
}

/** Each step adds two tensors into a third. Both forms get the same barriers. */
export function tensorSteps(count: number, tensorCount: number, form: 'slices' | 'buffers'): Workload {
  const { arena, slices } = arenaOf(tensorCount);
  const buffers =
    form === 'slices' ? [] : slices.map(({ size }) => memory.allocateBuffer({ usage: 'storage-buffer', size }));
  const tensors: BufferSlice[] = form === 'slices' ? slices : buffers;
  const at = (index: number) => tensors[scatter(index, tensorCount)];
  return repeated(count, [arena, ...buffers], (cmd, index) =>
    add.dispatch(cmd, { bindings: { A: at(3 * index), B: at(3 * index + 1), Sum: at(3 * index + 2) }, groups: 0 }),
  );
}

async function bindlessFrames(count: number): Promise<Workload> {
  const create = () => memory.createImage({ format, width: 1, height: 1 });
  const images = await Promise.all(Array.from({ length: count }, create));
  const layout = { bindings: { textures: { count } } };
  const pipeline = createGraphicsPipeline(gpu, { shaders: [vertex, lookUp], target: { color }, layout });
  const textures = images.map((image) => ({ image, sampler: memory.sampler() }));
  const set = pipeline.createDescriptorSet({ textures });
  const draw = (cmd: vk.CommandBuffer) =>
    pipeline.draw(cmd, { sets: [set], vertexBuffers: triangle, pushConstants: { index: 0 }, count: 0 });
  let frame = 0;
  return workload(1, [set, pipeline, ...images], () =>
    gpu.submit((cmd) => {
      render(cmd, { color }, draw);
      set.update({ textures: { [++frame % count]: textures[0] } });
    }),
  );
}

export const AXES: readonly Axis[] = [
  { title: 'Dispatches, each on other slices', usual: 2000, create: (count) => tensorSteps(count, count, 'slices') },
  {
    title: 'Dispatches that read all that the earlier ones wrote',
    usual: 2000,
    create(count) {
      const { arena, slices } = arenaOf(count + 1);
      const earlier = slices.map((_, index) => arena.slice(0, STRIDE * (index + 1)));
      return repeated(count, [arena], (cmd, index) =>
        add.dispatch(cmd, { bindings: { A: earlier[index], B: slices[0], Sum: slices[index + 1] }, groups: 0 }),
      );
    },
  },
  {
    title: 'Calls of `uses` in a row',
    usual: 2000,
    create(count) {
      const { arena, slices } = arenaOf(count);
      return repeated(count, [arena], (cmd, index) => uses(cmd, { writes: slices[scatter(index, count)] }));
    },
  },
  {
    title: 'Draws, each from another slice',
    usual: 10_000,
    create(count) {
      const { arena, slices } = arenaOf(count, 'vertex-buffer');
      return inOnePass(count, [arena], (cmd, index) =>
        paint.draw(cmd, { vertexBuffers: slices[scatter(index, count)], count: 0 }),
      );
    },
  },
  {
    title: 'Draws, each with another scissor',
    usual: 10_000,
    create: (count) =>
      inOnePass(count, [], (cmd, index) =>
        paint.draw(cmd, { vertexBuffers: triangle, count: 0, scissor: { extent: { width: index & 1, height: 1 } } }),
      ),
  },
  {
    title: 'Passes, each on another layer',
    usual: 200,
    create(layers) {
      const image = memory.allocateImage({
        format,
        width: 2,
        height: 2,
        layers,
        mipLevels: 2,
        usage: ['color-attachment', 'sampled'],
      });
      return repeated(layers, [image], (cmd, index) =>
        render(cmd, { color: image.part({ layer: scatter(index, layers) }) }),
      );
    },
  },
  {
    title: 'Uploads, each to another layer',
    usual: 200,
    async create(layers) {
      const image = await memory.createImage({ format, width: 1, height: 1, layers });
      const texel = new Uint8Array(4);
      return repeated(layers, [image], (cmd, index) =>
        image.upload(cmd, texel, { layer: scatter(index, layers), layerCount: 1 }),
      );
    },
  },
  { title: 'Textures in a set, for a frame that replaces one', usual: 1000, create: bindlessFrames },
  {
    title: 'Submissions in a burst',
    usual: 2000,
    create(count) {
      const { arena, slices } = arenaOf(3);
      const bindings = { A: slices[0], B: slices[1], Sum: slices[2] };
      const submit = () => gpu.submit((cmd) => add.dispatch(cmd, { bindings, groups: 0 }));
      return workload(count, [arena], () => Promise.all(Array.from({ length: count }, submit)));
    },
  },
];
