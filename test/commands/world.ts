// Buffers and images divided into cells, each of which holds one number throughout, and pipelines that compute one
// cell from another.
import fc from 'fast-check';
import { createRenderTarget } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline, createGraphicsPipeline, render } from 'vulkan-ts/pipeline';
import { glsl } from '../pipeline/support.ts';

const SIDE = 8;
export const WORDS = SIDE * SIDE;
export const FEATURES = { dynamicRendering: true, fragmentStoresAndAtomics: true };

const READ_ONLY = ['uniform-buffer', 'vertex-buffer'];
const BUFFERS = [
  { usage: [...READ_ONLY, 'storage-buffer'] },
  { usage: [...READ_ONLY, 'storage-buffer'], intent: 'readback' },
  { usage: READ_ONLY },
  { usage: READ_ONLY, intent: 'upload' },
];
const IMAGES = [['sampled', 'storage', 'color-attachment'], ['sampled', 'color-attachment'], ['sampled']];

/** Two halves of each buffer, and two layers in two levels of each image. */
export const CELLS = [
  ...BUFFERS.flatMap(({ usage }, owner) => [0, 1].map((half) => ({ kind: 'buffer', owner, usage, half }))),
  ...IMAGES.flatMap((usage, owner) =>
    [0, 1, 2, 3].map((n) => ({ kind: 'image', owner, usage, layer: n & 1, mipLevel: n >> 1 })),
  ),
].map((cell, index) => ({
  ...cell,
  index,
  words: WORDS >> (2 * (cell.mipLevel ?? 0)),
  [fc.toStringMethod]: () => `${cell.kind} ${cell.owner}, cell ${index}`,
}));

const SOURCES = {
  buffer: ['layout(binding = 0) uniform source { uint value; };', 'value'],
  image: ['layout(binding = 0) uniform usampler2D source;', 'texelFetch(source, ivec2(0), 0).r'],
  vertex: ['layout(location = 0) flat in uint value;', 'value'],
};
const TARGETS = {
  buffer: [
    `layout(binding = 1) writeonly buffer result { uint words[${WORDS}]; };`,
    `words[at.y * ${SIDE} + at.x] = sum`,
  ],
  image: ['layout(binding = 1, r32ui) writeonly uniform uimage2D result;', 'imageStore(result, at, uvec4(sum))'],
};
const PUSH = 'layout(push_constant) uniform P { uint add; };';
const CORNER = 'gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0.5, 1);';

/** What every pipeline computes. */
export const step = (value, add) => (Math.imul(value, 3) + add) >>> 0;

async function computePipeline(gpu, from, to) {
  const [[source, read], [target, write]] = [SOURCES[from], TARGETS[to]];
  const main = `void main() { ivec2 at = ivec2(gl_GlobalInvocationID); uint sum = ${read} * 3 + add; ${write}; }`;
  return createComputePipeline(gpu, await glsl('compute', `${source} ${target} ${PUSH} ${main}`));
}

async function graphicsPipeline(gpu, target, from, stores) {
  const [source, read] = SOURCES[from];
  const input = 'layout(location = 0) in uint given; layout(location = 0) flat out uint value;';
  const vertex = from === 'vertex' ? `${input} void main() { value = given; ${CORNER} }` : `void main() { ${CORNER} }`;
  const [buffer, write] = stores ? TARGETS.buffer : ['', ''];
  const fragment = `${source} ${buffer} ${PUSH} layout(location = 0) out uint sum;
    void main() { ivec2 at = ivec2(gl_FragCoord); sum = ${read} * 3 + add; ${write}; }`;
  return createGraphicsPipeline(gpu, {
    shaders: [await glsl('vertex', vertex), await glsl('fragment', fragment)],
    target,
  });
}

export class World {
  resources = { buffer: [], image: [] };
  pipelines = {};
  #sets = new Map();

  static async create(gpu) {
    const world = new World();
    const { pipelines } = world;
    const memory = new Allocator(gpu);
    const sampler = memory.sampler({ magFilter: 'nearest', minFilter: 'nearest', mipmapMode: 'nearest' });
    Object.assign(world, { gpu, memory, sampler, target: createRenderTarget(gpu, { width: SIDE, height: SIDE }) });
    await world.reset();
    const [color, source] = CELLS.filter(({ kind }) => kind === 'image');
    const pass = { color: world.resourceOf(color) };
    for (const from of ['buffer', 'image']) {
      for (const to of ['buffer', 'image']) pipelines[`${from} ${to}`] = await computePipeline(gpu, from, to);
    }
    for (const from of Object.keys(SOURCES)) {
      pipelines[`draw ${from}`] = await graphicsPipeline(gpu, pass, from, false);
      pipelines[`store ${from}`] = await graphicsPipeline(gpu, pass, from, true);
    }
    // A pipeline that has drawn often takes another way. Those that store keep to the first.
    await gpu.submit((cmd) =>
      render(cmd, pass, () => {
        for (const from of Object.keys(SOURCES)) {
          for (let i = 0; i < 300; i++)
            world.draw(cmd, { source: from === 'image' ? source : CELLS[0], add: i, asVertices: from === 'vertex' });
        }
      }),
    );
    return world;
  }

  reset() {
    const fresh = [...BUFFERS.map((_, owner) => ['buffer', owner]), ...IMAGES.map((_, owner) => ['image', owner])];
    return Promise.all(fresh.map(([kind, owner]) => this.replace({ kind, owner }, 0)));
  }

  /** Destroys a cell's buffer or image, and makes another whose cells all hold `value`. */
  async replace({ kind, owner }, value) {
    const list = this.resources[kind];
    for (const set of this.#sets.values()) set.destroy();
    this.#sets.clear();
    if (list[owner]) this.gpu.destroyWhenDone(list[owner]);
    const data = (words) => new Uint32Array(2 * words).fill(value);
    if (kind === 'buffer') {
      list[owner] = this.memory.allocateBuffer({ ...BUFFERS[owner], size: 8 * WORDS });
      return list[owner].write(data(WORDS));
    }
    const shape = { format: 'r32-uint', width: SIDE, height: SIDE, layers: 2, mipLevels: 2 };
    list[owner] = this.memory.allocateImage({ ...shape, usage: IMAGES[owner] });
    await Promise.all([list[owner].write(data(WORDS)), list[owner].write(data(WORDS / 4), { mipLevel: 1 })]);
  }

  ownerOf({ kind, owner }) {
    return this.resources[kind][owner];
  }

  /** A slice or a part. */
  resourceOf(cell) {
    const { kind, half, layer, mipLevel } = cell;
    const whole = this.ownerOf(cell);
    return kind === 'buffer' ? whole.slice(4 * WORDS * half, 4 * WORDS) : whole.part({ layer, mipLevel });
  }

  dispatch(cmd, { source, result, add, lasting }) {
    const side = SIDE >> (result.mipLevel ?? 0);
    const name = `${source.kind} ${result.kind}`;
    const inputs = this.#inputs(name, { source, result }, lasting);
    this.pipelines[name].dispatch(cmd, { ...inputs, pushConstants: { add }, groups: [side, side] });
  }

  draw(cmd, { source, result, add, lasting, asVertices }) {
    const from = asVertices && source.kind === 'buffer' ? 'vertex' : source.kind;
    const name = `${result ? 'store' : 'draw'} ${from}`;
    const cells = { ...(from !== 'vertex' && { source }), ...(result && { result }) };
    const vertices = from === 'vertex' && { vertexBuffers: this.resourceOf(source) };
    this.pipelines[name].draw(cmd, {
      ...this.#inputs(name, cells, lasting),
      ...vertices,
      pushConstants: { add },
      count: 3,
    });
  }

  #inputs(pipeline, cells, lasting) {
    const entries = Object.entries(cells);
    if (entries.length === 0) return {};
    const bindings = Object.fromEntries(entries.map(([name, cell]) => [name, this.resourceOf(cell)]));
    if (cells.source?.kind === 'image') bindings.source = { image: bindings.source, sampler: this.sampler };
    if (!lasting) return { bindings };
    const key = `${pipeline} ${entries.map(([, { index }]) => index)}`;
    if (!this.#sets.has(key)) this.#sets.set(key, this.pipelines[pipeline].createDescriptorSet(bindings));
    return { sets: [this.#sets.get(key)] };
  }
}
