import type * as vk from '../index.ts';
import type { Allocator, GpuBuffer, GpuImage } from '../memory/index.ts';
import { BLOCK_FORMATS, transcoders } from './images/ktx2.ts';
import type { Pixels } from './images/pixels.ts';
import { type Material, PLAIN_MAPPING, type Texture, texturesOf } from './material.ts';
import type { Model, Primitive } from './model.ts';
import { VertexLayout, type VertexOptions } from './vertex-layout.ts';

/** A model's vertices, indices and textures on the GPU. */
export interface GpuModel extends Disposable {
  /** All the primitives' vertices; `undefined` if the model has none. */
  readonly vertices: GpuBuffer | undefined;
  /** 32-bit; `undefined` if no primitive is indexed. */
  readonly indices: GpuBuffer | undefined;
  /** The layout of `vertices`, as a pipeline takes it. */
  readonly vertexInputState: vk.PipelineVertexInputStateCreateInfo;
  /** Where a primitive lies in the buffers, for indirect draws. Its indices count from `firstVertex`. */
  range(primitive: Primitive): { readonly firstVertex: number; readonly firstIndex: number };
  /** The mipmapped image and the sampler of one of the model's textures, or a white pixel for `undefined`. */
  texture(texture: Texture | undefined): { readonly image: GpuImage; readonly sampler: vk.Sampler };
  /** Binds the vertices at binding 0, and the indices. */
  bind(cmd: vk.CommandBuffer): void;
  /** Draws one primitive, after `bind` and with a pipeline of its topology. */
  draw(cmd: vk.CommandBuffer, primitive: Primitive, instanceCount?: number, firstInstance?: number): void;
  destroy(): void;
}

type Ranges = Map<Primitive, { firstVertex: number; firstIndex: number }>;

const WHITE: Texture = {
  image: { width: 1, height: 1, data: new Uint8Array([255, 255, 255, 255]) },
  srgb: false,
  sampler: {},
  ...PLAIN_MAPPING,
};

function packGeometry(
  model: Model,
  layout: VertexLayout,
): { ranges: Ranges; vertices: Float32Array; indices: Uint32Array } {
  const ranges: Ranges = new Map();
  // Primitives that differ only in their indices share one copy of the vertices.
  const firstVertices = new Map<Primitive['attributes'], number>();
  const firstIndices = new Map<Uint32Array, number>();
  const owners: Primitive[] = [];
  let [vertexCount, indexCount] = [0, 0];
  for (const primitive of model.primitives) {
    if (!firstVertices.has(primitive.attributes)) {
      firstVertices.set(primitive.attributes, vertexCount);
      owners.push(primitive);
      vertexCount += primitive.vertexCount;
    }
    const { indices } = primitive;
    const firstIndex = (indices && firstIndices.get(indices)) ?? indexCount;
    ranges.set(primitive, { firstVertex: firstVertices.get(primitive.attributes) as number, firstIndex });
    if (indices && !firstIndices.has(indices)) {
      firstIndices.set(indices, indexCount);
      indexCount += indices.length;
    }
  }
  const [vertices, indices] = [new Float32Array(vertexCount * layout.floats), new Uint32Array(indexCount)];
  for (const primitive of owners) layout.write(primitive, vertices, firstVertices.get(primitive.attributes) as number);
  for (const [own, firstIndex] of firstIndices) indices.set(own, firstIndex);
  return { ranges, vertices, indices };
}

function samplerFor(memory: Allocator, { sampler }: Texture): vk.Sampler {
  const { features, properties } = memory.gpu;
  const smooth = [sampler.magFilter, sampler.minFilter, sampler.mipmapMode].every((filter) => filter === 'linear');
  if (!smooth || !features.samplerAnisotropy) return memory.sampler(sampler);
  const maxAnisotropy = Math.min(8, properties.limits.maxSamplerAnisotropy);
  return memory.sampler({ ...sampler, anisotropyEnable: true, maxAnisotropy });
}

/** Those of its variants too. */
export function materialsOf({ materials, primitives }: Model): Material[] {
  return [
    ...new Set([
      ...materials,
      ...primitives.flatMap(({ material, variants }) => [material, ...(variants?.values() ?? [])]),
    ]),
  ];
}

/** Says which of a model's images is larger than the device allows, if one is. */
export function findOversized(memory: Allocator, model: Model): string | undefined {
  const most = memory.gpu.properties.limits.maxImageDimension2D;
  const images = materialsOf(model)
    .flatMap(texturesOf)
    .map(({ image }) => image);
  const large = images.find(({ width, height }) => Math.max(width, height) > most);
  return (
    large &&
    `${large.place ?? 'an image'} is ${large.width} by ${large.height} pixels, and this device allows ${most} each way`
  );
}

/** Basis data goes to the best compressed format that the device has, with the file's mip levels. */
function uploadImage(memory: Allocator, image: Pixels, encoding: 'srgb' | 'unorm'): Promise<GpuImage> {
  const { width, height } = image;
  const transcode = transcoders.get(image);
  for (const block of transcode ? BLOCK_FORMATS : []) {
    const format = `${block}-${encoding}-block` as const;
    const { optimalTilingFeatures } = memory.gpu.physicalDevice.getFormatProperties(format);
    const data = optimalTilingFeatures.includes('sampled-image-filter-linear') && transcode?.(block);
    if (data) return memory.createImage({ format, width, height, data, mipLevels: data.length });
  }
  return memory.createImage({ format: `r8g8b8a8-${encoding}`, width, height, data: image.data, mipLevels: 'all' });
}

function lookUp<Key, Value>(map: Map<Key, Value>, key: Key, kind: string): Value {
  const value = map.get(key);
  if (!value) throw new Error(`GpuModel: that ${kind} is not one of this model's`);
  return value;
}

/** Uploads a model with the vertex attributes that the caller chooses. If that fails, nothing is left allocated. */
export async function uploadModel(
  memory: Allocator,
  model: Model,
  options: VertexOptions & {
    /** Usages to add to the two buffers, such as `'storage-buffer'`. */
    usage?: readonly vk.BufferUsageFlagBits[];
    onProgress?: (progress: { done: number; total: number }) => void;
  },
): Promise<GpuModel> {
  const layout = new VertexLayout('uploadModel', options);
  const oversized = findOversized(memory, model);
  if (oversized) throw new RangeError(`uploadModel: ${oversized}`);
  const packed = packGeometry(model, layout);
  const owned: (GpuBuffer | GpuImage)[] = [];
  const destroy = (): void => {
    for (const resource of owned.splice(0)) resource.destroy();
  };
  const keep = <T extends GpuBuffer | GpuImage>(resource: T): T => {
    owned.push(resource);
    return resource;
  };
  const createBuffer = async (
    usage: vk.BufferUsageFlagBits,
    data: Float32Array | Uint32Array,
  ): Promise<GpuBuffer | undefined> =>
    data.length > 0 ? keep(await memory.createBuffer({ usage: [usage, ...(options.usage ?? [])], data })) : undefined;

  try {
    const vertices = await createBuffer('vertex-buffer', packed.vertices);
    const indices = await createBuffer('index-buffer', packed.indices);

    const wanted = [WHITE, ...materialsOf(model).flatMap(texturesOf)];
    const textures = new Map<Texture, { image: GpuImage; sampler: vk.Sampler }>();
    // An image that holds both colour and data is uploaded twice, because its mip levels are averaged differently.
    const images = { srgb: new Map<Pixels, GpuImage>(), unorm: new Map<Pixels, GpuImage>() };
    for (const [index, texture] of wanted.entries()) {
      const encoding = texture.srgb ? 'srgb' : 'unorm';
      const image = images[encoding].get(texture.image) ?? keep(await uploadImage(memory, texture.image, encoding));
      images[encoding].set(texture.image, image);
      textures.set(texture, { image, sampler: samplerFor(memory, texture) });
      options.onProgress?.({ done: index + 1, total: wanted.length });
    }

    const { ranges } = packed;
    return {
      vertices,
      indices,
      vertexInputState: layout.describe(),
      range: (primitive) => lookUp(ranges, primitive, 'primitive'),
      texture: (texture) => lookUp(textures, texture ?? WHITE, 'texture'),
      bind(cmd) {
        if (vertices) cmd.bindVertexBuffers(0, [vertices.buffer], [0]);
        if (indices) cmd.bindIndexBuffer(indices.buffer, 0, 'uint32');
      },
      draw(cmd, primitive, instanceCount = 1, firstInstance = 0) {
        const { firstVertex, firstIndex } = lookUp(ranges, primitive, 'primitive');
        if (primitive.indices)
          cmd.drawIndexed(primitive.indices.length, instanceCount, firstIndex, firstVertex, firstInstance);
        else cmd.draw(primitive.vertexCount, instanceCount, firstVertex, firstInstance);
      },
      destroy,
      [Symbol.dispose]: destroy,
    };
  } catch (error) {
    destroy();
    throw error;
  }
}
