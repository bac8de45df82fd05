import type * as vk from '../../index.ts';
import type { GpuImage } from '../../memory/index.ts';
import { render, type TextureResource } from '../../pipeline/index.ts';
import type { Environment } from '../environment.ts';
import { remember } from '../remember.ts';
import { packPanorama } from './panorama.ts';
import { HDR_FORMAT, type Workshop } from './workshop.ts';

/** An environment on the GPU. */
export interface Surroundings {
  readonly panorama: TextureResource & { readonly image: GpuImage };
  /** A cube whose levels go from a mirror's view to that of the roughest surface. */
  readonly environment: TextureResource & { readonly image: GpuImage };
  readonly brightness: number;
}

const CUBE_SIZE = 256;
const WIDEST_PANORAMA = 4096;
/** For each blurred level. A wider lobe needs more, and has fewer texels to fill. */
const TAPS = [24, 64, 256, 512, 2048];
/** How many environments stay on the GPU while no renderer uses them. */
const KEPT_IDLE = 2;

async function filter(workshop: Workshop, source: Environment): Promise<Surroundings> {
  const { gpu, memory } = workshop;
  const { width, height, texels, brightness } = packPanorama(source, WIDEST_PANORAMA);
  const target = { colorFormat: HDR_FORMAT } as const;
  const [project, blur] = (['cube.frag', 'blur.frag'] as const).map((name) =>
    workshop.pipeline({ shaders: ['cover.vert', name], target }),
  );
  const cube = { format: HDR_FORMAT, width: CUBE_SIZE, cube: true, usage: ['color-attachment', 'sampled'] } as const;
  using sharp = memory.allocateImage({ ...cube, mipLevels: 'all' });
  const made: GpuImage[] = [];
  try {
    made.push(await memory.createImage({ format: 'e5b9g9r9-ufloat-pack32', width, height, data: texels }));
    made.push(memory.allocateImage({ ...cube, mipLevels: 1 + TAPS.length }));
    const panorama = { image: made[0], sampler: memory.sampler({ addressModeV: 'clamp-to-edge' }) };
    const environment = { image: made[1], sampler: memory.sampler() };
    const record = (cmd: vk.CommandBuffer): void => {
      const fill = (image: GpuImage, mipLevel: number, draw: (face: number) => void): void => {
        for (let face = 0; face < 6; face++)
          render(cmd, { color: image.part({ mipLevel, layer: face }) }, () => draw(face));
      };
      const projecting = { taps: Math.ceil(width / (3 * CUBE_SIZE)), texel: 2 / CUBE_SIZE };
      fill(sharp, 0, (face) =>
        project.draw(cmd, { count: 3, bindings: { panorama }, pushConstants: { face, ...projecting } }),
      );
      sharp.generateMipmaps(cmd);
      environment.image.part({ mipLevel: 0 }).copyFrom(cmd, sharp.part({ mipLevel: 0 }));
      const bindings = { sharp: { ...environment, image: sharp } };
      for (const [index, taps] of TAPS.entries()) {
        const roughness = (index + 1) / TAPS.length;
        fill(environment.image, index + 1, (face) =>
          blur.draw(cmd, { count: 3, bindings, pushConstants: { face, taps, roughness } }),
        );
      }
    };
    await gpu.submit(record, { barriers: 'auto' });
    return { panorama, environment, brightness };
  } catch (error) {
    for (const image of made) image.destroy();
    throw error;
  }
}

interface Entry {
  readonly ready: Promise<Surroundings>;
  made?: Surroundings;
  users: number;
}

/** In the order of their last release. */
const caches = new WeakMap<Workshop, Map<Environment, Entry>>();

/** Filters an environment, unless the context still has it. Dispose the result when the GPU is done with it. */
export async function acquireSurroundings(workshop: Workshop, source: Environment): Promise<Surroundings & Disposable> {
  const cache = remember(caches, workshop, () => new Map());
  const entry = remember(cache, source, () => ({ ready: filter(workshop, source), users: 0 }));
  entry.users++;
  try {
    entry.made = await entry.ready;
  } catch (error) {
    cache.delete(source);
    throw error;
  }
  return {
    ...entry.made,
    [Symbol.dispose]() {
      entry.users--;
      cache.delete(source);
      cache.set(source, entry);
      for (const [old, { made }] of [...cache].filter(([, { users }]) => users === 0).slice(0, -KEPT_IDLE)) {
        cache.delete(old);
        made?.panorama.image.destroy();
        made?.environment.image.destroy();
      }
    },
  };
}
