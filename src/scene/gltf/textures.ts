import { availableParallelism } from 'node:os';
import { loadBasis } from '../images/basis.ts';
import { openImage } from '../images/open.ts';
import type { EncodedImage, Pixels } from '../images/pixels.ts';
import { remember } from '../remember.ts';
import { decoderFor, type GltfFile } from './file.ts';
import type { Progress } from './resources.ts';
import type { Item } from './schema.ts';
import type { Views } from './views.ts';

/** Some bytes of an image, and all the textures that show them. */
interface Source {
  readonly place: string;
  readonly bytes: Uint8Array;
  readonly textures: number[];
}

function plainImageOf({ source, extensions }: Item<'textures'>): number | undefined {
  return extensions?.EXT_texture_avif?.source ?? extensions?.EXT_texture_webp?.source ?? source;
}

async function readSources(file: GltfFile, views: Views, used: ReadonlySet<number>): Promise<Source[]> {
  const { textures = [], images = [], bufferViews = [] } = file.json;
  const packed = [...used].map((index) => textures[index]).filter(({ extensions }) => extensions?.KHR_texture_basisu);
  const hasPlain = packed.every((texture) => plainImageOf(texture) !== undefined);
  const basis = packed.length > 0 && (await decoderFor(file, ['KHR_texture_basisu'], loadBasis, hasPlain));

  const byRange = new Map<string, Uint8Array>();
  const byImage = new Map<number, Promise<Uint8Array> | Uint8Array>();
  const read = (index: number): Promise<Uint8Array> | Uint8Array => {
    const { uri = '', bufferView } = images[index];
    if (bufferView === undefined) return file.resources.read(uri, `images[${index}]`);
    const { buffer, byteOffset = 0, byteLength } = bufferViews[bufferView];
    return remember(byRange, `${buffer} ${byteOffset} ${byteLength}`, () => views(bufferView));
  };
  const sources = new Map<Uint8Array, Source>();
  for (const texture of used) {
    const index =
      (basis ? textures[texture].extensions?.KHR_texture_basisu?.source : undefined) ?? plainImageOf(textures[texture]);
    if (index === undefined) continue;
    const bytes = await remember(byImage, index, () => read(index));
    remember(sources, bytes, () => ({ place: `images[${index}]`, bytes, textures: [] })).textures.push(texture);
  }
  return [...sources.values()];
}

/** The pixels of the used textures, by their indices. All are counted against the budget before any is decoded. */
export async function decodeTextures(
  file: GltfFile,
  views: Views,
  used: ReadonlySet<number>,
  progress: Progress,
): Promise<Map<number, Pixels>> {
  const waiting: [Source, EncodedImage][] = [];
  for (const source of await readSources(file, views, used)) {
    const image = await openImage(source.bytes, source.place, 'texture');
    file.budget.spend(image.cost, source.place);
    waiting.push([source, image]);
  }
  const pixels = new Map<number, Pixels>();
  const total = waiting.reverse().length;
  let done = 0;
  const work = async (): Promise<void> => {
    try {
      for (let next = waiting.pop(); next; next = waiting.pop()) {
        const [{ place, textures }, encoded] = next;
        const image = Object.assign(await encoded.decode(), { place });
        for (const texture of textures) pixels.set(texture, image);
        progress(++done, total);
      }
    } finally {
      waiting.length = 0;
    }
  };
  // Waiting for them all means that no progress is reported after a failure.
  const results = await Promise.allSettled(Array.from({ length: Math.min(4, availableParallelism()) }, work));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
  return pixels;
}
