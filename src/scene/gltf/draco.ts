import { createRequire } from 'node:module';
import { readLimited } from '../../runtime/limited-wasm.ts';
import { ModelError } from '../model.ts';
import { importPeer } from '../peers.ts';
import { quote } from '../quote.ts';
import { remember } from '../remember.ts';
import { Accessor, copyElements, type Stored } from './accessors.ts';
import type { Budget } from './budget.ts';
import { decoderFor, type GltfFile } from './file.ts';
import { COMPONENT_BYTES, COMPONENT_COUNTS, type PrimitiveJson } from './schema.ts';
import type { Views } from './views.ts';

interface Mesh {
  num_points(): number;
  num_faces(): number;
  num_attributes(): number;
}

interface Attribute {
  unique_id(): number;
  data_type(): number;
  num_components(): number;
}

interface Draco {
  readonly HEAPU8: Uint8Array;
  Mesh: new () => Mesh;
  Decoder: new () => {
    DecodeArrayToMesh(bytes: Uint8Array, length: number, mesh: Mesh): { ok(): boolean; error_msg(): string };
    GetAttribute(mesh: Mesh, index: number): Attribute;
    GetAttributeDataArrayForAllPoints(
      mesh: Mesh,
      attribute: Attribute,
      type: number,
      size: number,
      pointer: number,
    ): boolean;
    GetTrianglesUInt32Array(mesh: Mesh, size: number, pointer: number): boolean;
  };
  _malloc(size: number): number;
  _free(pointer: number): void;
  destroy(object: object): void;
}

interface Decoded {
  readonly count: number;
  readonly indices: Accessor;
  readonly attributes: ReadonlyMap<number, Stored>;
}

/** The accessors that a primitive's Draco data stands in for, if it has any. */
export type Unpack = (
  place: string,
  primitive: PrimitiveJson,
) => { indices: Accessor; attributes: Record<string, Accessor> } | undefined;

const NAME = 'KHR_draco_mesh_compression';
/** glTF's component type for each of Draco's data types. */
const COMPONENT_TYPES: Record<number, number | undefined> = {
  1: 5120,
  2: 5121,
  3: 5122,
  4: 5123,
  5: 5125,
  6: 5125,
  9: 5126,
};
const [LEAST_MEMORY, MOST_MEMORY] = [32 * 2 ** 20, 2 ** 31];

/** The data states its own sizes and the decoder believes them, so each load gets one whose memory ends with the budget. */
function loadDraco(budget: Budget): Promise<Draco> {
  return importPeer('draco3dgltf', 'Decoding Draco compression', async () => {
    const require = createRequire(import.meta.url);
    const limit = Math.min(Math.max(budget.left, LEAST_MEMORY), MOST_MEMORY);
    const wasmBinary = readLimited(require.resolve('draco3dgltf/draco_decoder_gltf.wasm'), limit);
    return require('draco3dgltf').createDecoderModule({ wasmBinary, printErr() {} });
  });
}

function decode(draco: Draco, bytes: Uint8Array, place: string, budget: Budget): Decoded {
  const [decoder, mesh] = [new draco.Decoder(), new draco.Mesh()];
  const status = decoder.DecodeArrayToMesh(bytes, bytes.length, mesh);
  if (!status.ok()) throw new ModelError(`${place} is damaged: ${quote(status.error_msg())}`);
  const take = (size: number, write: (size: number, pointer: number) => boolean): Uint8Array => {
    budget.spend(size, place);
    const pointer = draco._malloc(size);
    if (!pointer || !write(size, pointer)) throw new Error('nothing was written');
    const copy = draco.HEAPU8.slice(pointer, pointer + size);
    draco._free(pointer);
    return copy;
  };
  const [count, corners] = [mesh.num_points(), 3 * mesh.num_faces()];
  const triangles = take(4 * corners, (...room) => decoder.GetTrianglesUInt32Array(mesh, ...room));
  const attributes = new Map<number, Stored>();
  for (let index = 0; index < mesh.num_attributes(); index++) {
    const attribute = decoder.GetAttribute(mesh, index);
    const [type, components] = [attribute.data_type(), attribute.num_components()];
    const componentType = COMPONENT_TYPES[type];
    if (!componentType) continue;
    const size = count * components * COMPONENT_BYTES[componentType];
    const values = take(size, (...room) => decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, type, ...room));
    attributes.set(attribute.unique_id(), { bytes: values, componentType, components });
  }
  for (const object of [mesh, decoder]) draco.destroy(object);
  const indices = new Accessor(place, corners, 1, budget, (out) => out.set(new Uint32Array(triangles.buffer)));
  return { count, indices, attributes };
}

/** Loads the decoder if one of these primitives needs it. */
export async function openDraco(file: GltfFile, views: Views, primitives: readonly PrimitiveJson[]): Promise<Unpack> {
  const { budget, json } = file;
  const { accessors = [] } = json;
  const packed = primitives.filter(({ extensions }) => extensions?.[NAME]);
  const hasPlain = packed.every(({ attributes }) => accessors[attributes.POSITION]?.bufferView !== undefined);
  const draco = packed.length > 0 && (await decoderFor(file, [NAME], () => loadDraco(budget), hasPlain));
  const meshes = new Map<number, Decoded>();
  const opened = new Map<string, Accessor>();

  return (owner, primitive) => {
    const packing = primitive.extensions?.[NAME];
    if (!draco || !packing) return undefined;
    const place = `the Draco data of ${owner} in bufferViews[${packing.bufferView}]`;
    const {
      count,
      indices,
      attributes: stored,
    } = remember(meshes, packing.bufferView, () => {
      try {
        return decode(draco, views(packing.bufferView), place, budget);
      } catch (cause) {
        if (cause instanceof ModelError) throw cause;
        throw new ModelError(`${place} is damaged, or needs more than the model's budget`, { cause });
      }
    });
    const attributes: Record<string, Accessor> = {};
    for (const [semantic, id] of Object.entries(packing.attributes)) {
      if (!Object.hasOwn(primitive.attributes, semantic)) continue;
      const [index, values] = [primitive.attributes[semantic], stored.get(id)];
      const { type, normalized } = accessors[index];
      if (values?.components !== COMPONENT_COUNTS[type])
        throw new ModelError(`${place} has no ${type} with the id ${id} for ${quote(semantic)}`);
      const name = `accessors[${index}], attribute ${id} in bufferViews[${packing.bufferView}],`;
      const fill = (out: Float32Array | Uint32Array, size: number): void =>
        copyElements({ ...values, normalized }, count, out, size);
      attributes[semantic] = remember(opened, name, () => new Accessor(name, count, values.components, budget, fill));
    }
    return { indices, attributes };
  };
}
