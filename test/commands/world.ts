// Buffers and images divided into cells, each of which holds one number throughout, and pipelines that compute one
// cell from another.
import fc from 'fast-check';
import { createRenderTarget } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createComputePipeline, createGraphicsPipeline, render } from 'vulkan-ts/pipeline';
import { glsl } from '../pipeline/support.ts';
import { CommandLog } from '../support/command-log.ts';
import { accessesOf, bytes, texels } from './trace.ts';

const SIDE = 8;
export const WORDS = SIDE * SIDE;
export const FEATURES = {
  dynamicRendering: true,
  fragmentStoresAndAtomics: true,
  bufferDeviceAddress: true,
  shaderSampledImageArrayDynamicIndexing: true,
};
export const STAGES = { vertexInput: 0x4, fragment: 0x80, color: 0x400, compute: 0x800 };
/** The slices of a buffer. */
const QUARTERS = [0, 1, 2, 3];
/** Large enough to count as a bindless array. */
const TABLE = 36;
export const log = new CommandLog();

const READ_ONLY = ['uniform-buffer', 'vertex-buffer', 'uniform-texel-buffer'];
const BUFFERS = [
  { usage: [...READ_ONLY, 'storage-buffer'] },
  { usage: [...READ_ONLY, 'storage-buffer'], intent: 'readback' },
  { usage: READ_ONLY },
  { usage: READ_ONLY, intent: 'upload' },
];
const IMAGES = [['sampled', 'storage', 'color-attachment'], ['sampled', 'color-attachment'], ['sampled']];

/** Four slices of each buffer, and two layers in two levels of each image. */
export const CELLS = [
  ...BUFFERS.flatMap(({ usage }, owner) => QUARTERS.map((quarter) => ({ kind: 'buffer', owner, usage, quarter }))),
  ...IMAGES.flatMap((usage, owner) =>
    [0, 1, 2, 3].map((n) => ({ kind: 'image', owner, usage, layer: n & 1, mipLevel: n >> 1 })),
  ),
].map((cell, index) => ({
  ...cell,
  index,
  words: WORDS >> (2 * (cell.mipLevel ?? 0)),
  [fc.toStringMethod]: () => `${cell.kind} ${cell.owner}, cell ${index}`,
}));

const IMAGE_CELLS = CELLS.filter(({ kind }) => kind === 'image');

const SOURCES = {
  buffer: ['layout(binding = 0) uniform source { uint value; };', 'value'],
  image: ['layout(binding = 0) uniform usampler2D source;', 'texelFetch(source, ivec2(0), 0).r'],
  texels: ['layout(binding = 0) uniform usamplerBuffer source;', 'texelFetch(source, 0).r'],
  table: [
    `layout(set = 1, binding = 0) uniform usampler2D table[${TABLE}];`,
    'texelFetch(table[index], ivec2(0), 0).r',
  ],
  reference: ['', 'from.words[0]'],
  vertex: ['layout(location = 0) flat in uint value;', 'value'],
};
const DRAWN = ['buffer', 'image', 'vertex'];
const TARGETS = {
  buffer: [
    `layout(binding = 1) writeonly buffer result { uint words[${WORDS}]; };`,
    `words[at.y * ${SIDE} + at.x] = sum`,
  ],
  image: ['layout(binding = 1, r32ui) writeonly uniform uimage2D result;', 'imageStore(result, at, uvec4(sum))'],
  reference: ['', `to.words[at.y * ${SIDE} + at.x] = sum`],
};
const PUSH = 'layout(push_constant) uniform P { uint add; };';
const REFERENCES = 'layout(buffer_reference) buffer Words { uint words[]; };';
const CORNER = 'gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0.5, 1);';

/** What every pipeline computes. */
export const step = (value, add) => (Math.imul(value, 3) + add) >>> 0;

async function computePipeline(gpu, from, to) {
  const [[source, read], [target, write]] = [SOURCES[from], TARGETS[to]];
  const main = `void main() { ivec2 at = ivec2(gl_GlobalInvocationID); uint sum = ${read} * 3 + add; ${write}; }`;
  const hasReferences = from === 'reference' || to === 'reference';
  const push = PUSH.replace('uint add;', `${hasReferences ? 'Words from; Words to;' : ''} uint add; uint index;`);
  const code = `${hasReferences ? REFERENCES : ''} ${source} ${target} ${push} ${main}`;
  return createComputePipeline(gpu, await glsl('compute', code, hasReferences ? ['buffer_reference'] : []));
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
  #views = new Map();

  static async create(gpu) {
    const world = new World();
    const { pipelines } = world;
    const memory = new Allocator(gpu);
    const sampler = memory.sampler({ magFilter: 'nearest', minFilter: 'nearest', mipmapMode: 'nearest' });
    Object.assign(world, { gpu, memory, sampler, target: createRenderTarget(gpu, { width: SIDE, height: SIDE }) });
    await world.reset();
    const [color, source] = IMAGE_CELLS;
    const pass = { color: world.resourceOf(color) };
    for (const from of ['buffer', 'image', 'texels', 'table', 'reference']) {
      for (const to of Object.keys(TARGETS)) pipelines[`${from} ${to}`] = await computePipeline(gpu, from, to);
    }
    for (const from of DRAWN) {
      pipelines[`draw ${from}`] = await graphicsPipeline(gpu, pass, from, false);
      pipelines[`store ${from}`] = await graphicsPipeline(gpu, pass, from, true);
    }
    // A pipeline that has drawn often takes another way. Those that store keep to the first.
    await gpu.submit((cmd) =>
      render(cmd, pass, () => {
        for (const from of DRAWN) {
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
    for (const view of this.#views.values()) this.gpu.destroyWhenDone(view);
    this.#views.clear();
    if (list[owner]) this.gpu.destroyWhenDone(list[owner]);
    const data = (words) => new Uint32Array(2 * words).fill(value);
    if (kind === 'buffer') {
      list[owner] = this.memory.allocateBuffer({ ...BUFFERS[owner], size: 16 * WORDS });
      return list[owner].write(data(2 * WORDS));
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
    const { kind, quarter, layer, mipLevel } = cell;
    const whole = this.ownerOf(cell);
    return kind === 'buffer' ? whole.slice(4 * WORDS * quarter, 4 * WORDS) : whole.part({ layer, mipLevel });
  }

  /** What the hazard model is told of a command that reads some cells and writes others. */
  accesses(reads, writes, stages) {
    const rangesOf = (cell) => {
      const { kind, quarter, mipLevel, layer } = cell;
      const owner = this.ownerOf(cell);
      if (kind === 'buffer') return bytes(owner.buffer, 4 * WORDS * quarter, 4 * WORDS);
      // Its public handle would tell the toolkit that the program may move it.
      return texels(owner.subimage.image.handle, { mipLevel, baseArrayLayer: layer, layerCount: 1 });
    };
    return accessesOf(reads.flatMap(rangesOf), writes.flatMap(rangesOf), stages);
  }

  /** `via` says how the source and the result are given: as they are, through a view, or by a reference or a table. */
  dispatch(cmd, { source, result, add, lasting, via = [] }) {
    const side = SIDE >> (result.mipLevel ?? 0);
    const from =
      { buffer: { view: 'texels', indirectly: 'reference' }, image: { indirectly: 'table' } }[source.kind][via[0]] ??
      source.kind;
    const to = result.kind === 'buffer' && via[1] === 'indirectly' ? 'reference' : result.kind;
    const name = `${from} ${to}`;
    const cells = { ...(!['reference', 'table'].includes(from) && { source }), ...(to !== 'reference' && { result }) };
    const inputs = this.#inputs(name, cells, lasting, via);
    if (from === 'table') inputs.sets = [...(inputs.sets ?? []), this.#table(name)];
    const addressOf = (cell) => (cell.kind === 'buffer' ? this.resourceOf(cell).address : 0n);
    const references = name.includes('reference') && { from: addressOf(source), to: addressOf(result) };
    const pushConstants = { ...references, add, index: Math.max(0, IMAGE_CELLS.indexOf(source)) };
    log.note = this.accesses(from === 'table' ? IMAGE_CELLS : [source], [result], STAGES.compute);
    this.pipelines[name].dispatch(cmd, { ...inputs, pushConstants, groups: [side, side] });
  }

  draw(cmd, { source, result, add, lasting, asVertices, throughView }) {
    const from = asVertices && source.kind === 'buffer' ? 'vertex' : source.kind;
    const name = `${result ? 'store' : 'draw'} ${from}`;
    const cells = { ...(from !== 'vertex' && { source }), ...(result && { result }) };
    const vertices = from === 'vertex' && { vertexBuffers: this.resourceOf(source) };
    log.note = [
      ...this.accesses([source], [], vertices ? STAGES.vertexInput : STAGES.fragment),
      ...this.accesses([], result ? [result] : [], STAGES.fragment),
    ];
    this.pipelines[name].draw(cmd, {
      ...this.#inputs(name, cells, lasting, [throughView && from === 'image' && 'view']),
      ...vertices,
      pushConstants: { add },
      count: 3,
    });
  }

  /** A view of a cell that the toolkit has not made. */
  #view(cell) {
    const { device } = this.gpu;
    const { kind, mipLevel, layer } = cell;
    const { buffer, offset, size, image } = this.resourceOf(cell);
    const subresourceRange = {
      aspectMask: 'color',
      baseMipLevel: mipLevel,
      levelCount: 1,
      baseArrayLayer: layer,
      layerCount: 1,
    };
    const format = 'r32-uint';
    const create = () =>
      kind === 'buffer'
        ? device.createBufferView({ buffer, format, offset, range: size })
        : device.createImageView({ image: image.image, viewType: '2d', format, subresourceRange });
    if (!this.#views.has(cell)) this.#views.set(cell, create());
    return this.#views.get(cell);
  }

  /** A set that has every cell of every image. */
  #table(pipeline) {
    const element = (_, index) => ({
      image: this.resourceOf(IMAGE_CELLS[index % IMAGE_CELLS.length]),
      sampler: this.sampler,
    });
    const create = () =>
      this.pipelines[pipeline].createDescriptorSet({ table: Array.from({ length: TABLE }, element) });
    if (!this.#sets.has('table')) this.#sets.set('table', create());
    return this.#sets.get('table');
  }

  #inputs(pipeline, cells, lasting, via) {
    const entries = Object.entries(cells);
    if (entries.length === 0) return {};
    const bindings = Object.fromEntries(entries.map(([name, cell]) => [name, this.resourceOf(cell)]));
    if (cells.source && via[0] === 'view') bindings.source = this.#view(cells.source);
    if (cells.result && via[1] === 'view') {
      const { buffer, offset, size } = bindings.result;
      bindings.result = buffer ? { buffer, offset, size } : this.#view(cells.result);
    }
    if (cells.source?.kind === 'image') bindings.source = { image: bindings.source, sampler: this.sampler };
    if (!lasting) return { bindings };
    const key = `${pipeline} ${via} ${entries.map(([, { index }]) => index)}`;
    if (!this.#sets.has(key)) this.#sets.set(key, this.pipelines[pipeline].createDescriptorSet(bindings));
    return { sets: [this.#sets.get(key)] };
  }
}
