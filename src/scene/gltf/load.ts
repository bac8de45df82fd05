import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import type * as gltf from '@gltf-transform/core';
import { mat4, mat4d } from 'wgpu-matrix';
import { worldBounds } from '../bounds.ts';
import { decodeImage, ImageError } from '../image.ts';
import { type Material, type Model, ModelError, type Pixels, type Placement, type Primitive } from '../model.ts';
import { type Attributes, accessorsOf, type Pose, readAttributes, readFloats } from './attributes.ts';
import { documentReader } from './document.ts';
import { type GltfFile, readGltf } from './file.ts';
import { convertMaterial, textureSlots } from './materials.ts';
import { type BuiltNode, buildNodes, descendants } from './nodes.ts';
import { convertPrimitive } from './primitives.ts';
import { EXTENSIONS, quote } from './schema.ts';

/** How far `loadModel` has got with one of its stages. */
export interface LoadProgress {
  /** The stages come in this order. `'reading'` starts again for the buffers that a .gltf file names. */
  stage: 'reading' | 'images' | 'meshes';
  /** Bytes, images or nodes. */
  done: number;
  total: number;
}

/** The options of `loadModel`. */
export interface LoadOptions {
  /** The index of the scene. Defaults to the one that the file names, or else to its first. */
  scene?: number;
  onProgress?: (progress: LoadProgress) => void;
}

function remember<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as Value;
}

/** Turns one scene of a checked file into a model, converting each shared part once. */
class Converter {
  readonly #file: GltfFile;
  readonly #document: gltf.Document;
  readonly #meshes: gltf.Mesh[];
  readonly #accessors: gltf.Accessor[];
  readonly #accessorIds: Map<gltf.Accessor | null, number>;
  readonly #options: LoadOptions;
  readonly #images = new Map<gltf.Texture, Pixels>();
  readonly #materials = new Map<gltf.Material | null, Material>();
  readonly #attributes = new Map<string, Attributes>();
  readonly #posedMeshes = new Map<string, Primitive[]>();
  readonly #warnings = new Set<string>();
  readonly #warn = (text: string): void => void this.#warnings.add(text);

  constructor(file: GltfFile, document: gltf.Document, options: LoadOptions) {
    this.#file = file;
    this.#document = document;
    this.#meshes = document.getRoot().listMeshes();
    this.#accessors = document.getRoot().listAccessors();
    this.#accessorIds = new Map(this.#accessors.map((accessor, index) => [accessor, index]));
    this.#options = options;
  }

  async convert(): Promise<Model> {
    const { json } = this.#file;
    for (const name of json.extensionsUsed ?? []) {
      if (!EXTENSIONS.includes(name)) this.#warn(`the extension ${quote(name)} is ignored`);
    }
    const { nodes, roots } = buildNodes(json, this.#options.scene);
    const drawn = descendants(roots).filter(({ definition }) => definition.mesh !== undefined);
    await this.#decodeImages(new Set(drawn.map(({ definition }) => this.#meshes[definition.mesh as number])));

    const placements: Placement[] = [];
    for (const [index, node] of drawn.entries()) {
      const { primitives, skinned } = this.#meshOf(node.definition, nodes);
      node.primitives = primitives;
      // The joints have already put a skinned mesh in the world.
      const matrix = skinned ? mat4.identity() : node.worldMatrix;
      const frontFace = mat4d.determinant(node.worldMatrix) < 0 ? 'clockwise' : 'counter-clockwise';
      for (const primitive of primitives) placements.push({ node, primitive, matrix, frontFace });
      this.#options.onProgress?.({ stage: 'meshes', done: index + 1, total: drawn.length });
    }
    const primitives = [...new Set(placements.map(({ primitive }) => primitive))];
    const materials = [...new Set(primitives.map(({ material }) => material))];
    return { roots, placements, primitives, materials, bounds: worldBounds(placements), warnings: [...this.#warnings] };
  }

  async #decodeImages(meshes: Set<gltf.Mesh>): Promise<void> {
    const materials = new Set(
      [...meshes].flatMap((mesh) => mesh.listPrimitives().flatMap((each) => each.getMaterial() ?? [])),
    );
    const used = new Set([...materials].flatMap((material) => textureSlots(material).map(([, texture]) => texture)));
    const inFile = this.#document.getRoot().listTextures().slice(0, -1);
    const waiting = [...inFile.entries()].filter(([, texture]) => used.has(texture));
    const total = waiting.length;
    const work = async (): Promise<void> => {
      try {
        for (let next = waiting.shift(); next; next = waiting.shift()) {
          const [index, texture] = next;
          this.#images.set(texture, await decodeImage(await this.#file.readImage(index), `images[${index}]`));
          this.#options.onProgress?.({ stage: 'images', done: this.#images.size, total });
        }
      } finally {
        waiting.length = 0;
      }
    };
    // Waiting for them all means that no progress is reported after a failure.
    const results = await Promise.allSettled(Array.from({ length: Math.min(4, availableParallelism()) }, work));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  #meshOf(node: gltf.GLTF.INode, nodes: BuiltNode[]): { primitives: Primitive[]; skinned: boolean } {
    const { meshes = [], skins = [] } = this.#file.json;
    const mesh = node.mesh as number;
    const weights = node.weights ?? meshes[mesh].weights ?? [];
    const skinned =
      node.skin !== undefined && meshes[mesh].primitives.every(({ attributes }) => 'JOINTS_0' in attributes);
    const primitives = remember(this.#posedMeshes, `${mesh} ${node.skin} ${weights}`, () => {
      const pose = { weights, joints: skinned ? this.#jointMatrices(skins[node.skin as number], nodes) : undefined };
      const sources = this.#meshes[mesh].listPrimitives();
      return sources.flatMap(
        (source, index) => this.#primitive(`meshes[${mesh}].primitives[${index}]`, source, pose) ?? [],
      );
    });
    return { primitives, skinned };
  }

  #jointMatrices({ joints, inverseBindMatrices }: gltf.GLTF.ISkin, nodes: BuiltNode[]): Float32Array[] {
    const inverses =
      inverseBindMatrices === undefined ? undefined : readFloats(this.#accessors[inverseBindMatrices], 16);
    return joints.map((joint, index) =>
      mat4.multiply(nodes[joint].worldMatrix, inverses?.subarray(16 * index, 16 * index + 16) ?? mat4.identity()),
    );
  }

  #primitive(path: string, source: gltf.Primitive, pose: Pose): Primitive | undefined {
    let primitive: Primitive | undefined;
    if (source.getAttribute('POSITION')) {
      const read = (): Attributes => readAttributes(path, source, pose, this.#warn);
      const key = accessorsOf(source)
        .map((accessor) => this.#accessorIds.get(accessor))
        .join();
      const attributes = pose.joints || pose.weights.some(Boolean) ? read() : remember(this.#attributes, key, read);
      const material = remember(this.#materials, source.getMaterial(), () =>
        convertMaterial(source.getMaterial() ?? this.#document.createMaterial(), this.#images, this.#warn),
      );
      if (Object.values(material.textures).some(({ uvSet }) => !attributes[uvSet === 1 ? 'uv1' : 'uv'])) {
        this.#warn('some primitives lack the texture coordinates that their materials use');
      }
      primitive = convertPrimitive(path, source, attributes, material);
    }
    if (!primitive) this.#warn('primitives with too few vertices to draw are left out');
    return primitive;
  }
}

/**
 * Reads one scene of a .gltf or .glb file, checks all of it, and decodes its images. No GPU is involved.
 * A broken file rejects with a `ModelError`.
 */
export async function loadModel(path: string | URL, options: LoadOptions = {}): Promise<Model> {
  const file = path instanceof URL ? fileURLToPath(path) : path;
  if (typeof file !== 'string') throw new TypeError('loadModel: the path must be a string or a file URL');
  if (options.scene !== undefined && !Number.isInteger(options.scene))
    throw new TypeError('loadModel: options.scene must be an index');
  const readDocument = await documentReader();
  try {
    const content = await readGltf(file, (done, total) => options.onProgress?.({ stage: 'reading', done, total }));
    return await new Converter(content, await readDocument(content), options).convert();
  } catch (error) {
    if (!(error instanceof ModelError || error instanceof ImageError)) throw error;
    // Parts of the message come from the file, and must not be able to drive a terminal.
    throw new ModelError(`${file}: ${error.message}`.replace(/\p{Cc}+/gu, ' '), { cause: error.cause });
  }
}
