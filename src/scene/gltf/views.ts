import type { MeshoptDecoder } from 'meshoptimizer/decoder';
import { ModelError } from '../model.ts';
import { importPeer } from '../peers.ts';
import { remember } from '../remember.ts';
import { decoderFor, type GltfFile } from './file.ts';
import type { Progress } from './resources.ts';
import type { Item } from './schema.ts';

/** The bytes of a buffer view. */
export type Views = (index: number) => Uint8Array;

type Decoder = typeof MeshoptDecoder;
type View = Item<'bufferViews'>;
type Packing = NonNullable<ReturnType<typeof packingOf>>;

const MESHOPT = ['EXT_meshopt_compression', 'KHR_meshopt_compression'] as const;
/** The decoder trusts that a stride suits the mode and the filter. */
const STRIDES: Record<string, number[] | undefined> = {
  TRIANGLES: [2, 4],
  INDICES: [2, 4],
  OCTAHEDRAL: [4, 8],
  COLOR: [4, 8],
  QUATERNION: [8],
};

function packingOf({ extensions }: View) {
  return extensions?.EXT_meshopt_compression ?? extensions?.KHR_meshopt_compression;
}

async function loadMeshopt(): Promise<Decoder> {
  const { MeshoptDecoder } = await importPeer(
    'meshoptimizer',
    'Decoding meshopt compression',
    () => import('meshoptimizer/decoder'),
  );
  await MeshoptDecoder.ready;
  return MeshoptDecoder;
}

function unpack(place: string, decoder: Decoder, packing: Packing, source: Uint8Array, length: number): Uint8Array {
  const { count, byteStride, byteLength, mode } = packing;
  const filter = mode === 'ATTRIBUTES' ? packing.filter : undefined;
  const suits = STRIDES[filter ?? mode]?.includes(byteStride) ?? (byteStride % 4 === 0 && byteStride <= 256);
  if (!suits || count * byteStride < length || (mode === 'TRIANGLES' && count % 3 !== 0)) {
    throw new ModelError(
      `${place}: meshopt data of ${count} elements of ${byteStride} bytes does not suit its mode or its ${length} bytes`,
    );
  }
  if (source.length < byteLength) throw new ModelError(`${place}: its meshopt data runs past the end of its buffer`);
  const bytes = new Uint8Array(count * byteStride);
  try {
    decoder.decodeGltfBuffer(bytes, count, byteStride, source, mode, filter);
  } catch (cause) {
    throw new ModelError(`${place}: its meshopt data is damaged`, { cause });
  }
  return bytes;
}

async function readBuffers(
  { json, binary, resources }: GltfFile,
  wanted: Set<number>,
  progress: Progress,
): Promise<Uint8Array[]> {
  const chosen = [...(json.buffers ?? []).entries()].filter(([index]) => wanted.has(index));
  const total = chosen.reduce((sum, [, { byteLength }]) => sum + byteLength, 0);
  const buffers: Uint8Array[] = [];
  let done = 0;
  for (const [index, { uri, byteLength }] of chosen) {
    const owner = `buffers[${index}]`;
    const report = (bytes: number): void => progress(done + Math.min(bytes, byteLength), total);
    const bytes = uri ? await resources.read(uri, owner, report) : index === 0 && binary;
    if (!bytes) throw new ModelError(`${owner} has no uri, and no binary chunk stands in for it`);
    if (bytes.length < byteLength)
      throw new ModelError(`${owner} should have ${byteLength} bytes, but has ${bytes.length}`);
    buffers[index] = bytes;
    done += byteLength;
  }
  return buffers;
}

/** Reads the buffers. A compressed view is unpacked when it is first asked for. */
export async function readViews(file: GltfFile, progress: Progress): Promise<Views> {
  const { bufferViews = [], buffers: declared = [] } = file.json;
  const packed = bufferViews.filter(packingOf);
  const hasPlain = packed.every(({ buffer }) => declared[buffer].uri || buffer === 0);
  const decoder = packed.length > 0 ? await decoderFor(file, MESHOPT, loadMeshopt, hasPlain) : undefined;
  const storedAs = (view: View) => (decoder && packingOf(view)) ?? view;
  const buffers = await readBuffers(file, new Set(bufferViews.map((view) => storedAs(view).buffer)), progress);

  const views = new Map<number, Uint8Array>();
  return (index) =>
    remember(views, index, () => {
      const [place, view] = [`bufferViews[${index}]`, bufferViews[index]];
      const { buffer, byteOffset = 0, byteLength } = storedAs(view);
      const stored = buffers[buffer].subarray(byteOffset, byteOffset + byteLength);
      const packing = packingOf(view);
      if (!decoder || !packing) return stored;
      // The decoder has a copy of its own.
      file.budget.spend(2 * packing.count * packing.byteStride, place);
      return unpack(place, decoder, packing, stored, view.byteLength);
    });
}
