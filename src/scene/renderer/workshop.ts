import type { Context } from '../../bootstrap/index.ts';
import { Allocator } from '../../memory/index.ts';
import {
  createGraphicsPipeline,
  createGraphicsPipelineAsync,
  type GraphicsConfiguration,
  type GraphicsPipeline,
  type GraphicsPipelineOptions,
  render,
  type TextureResource,
} from '../../pipeline/index.ts';
import { type Layout, layoutOf } from '../../shader/index.ts';
import { remember } from '../remember.ts';
import { readShaders, type Shaders } from '../shader-files.ts';

/** A pipeline as plain data, with its shaders by name. */
export interface Plan extends GraphicsConfiguration {
  readonly shaders: readonly (keyof Shaders)[];
}

export const HDR_FORMAT = 'r16g16b16a16-sfloat';
const CLAMPED = { addressModeU: 'clamp-to-edge', addressModeV: 'clamp-to-edge' } as const;
const TABLE_SIZE = 32;

const workshops = new WeakMap<Context, Promise<Workshop>>();

/** What all scene renderers of a context share, so that the next one starts at once. It goes with the context. */
export class Workshop {
  readonly gpu: Context;
  readonly memory: Allocator;
  readonly layouts: Readonly<Record<'Material' | 'Pass' | 'Lights', Layout>>;
  readonly depthFormat: 'd32-sfloat' | 'd16-unorm';
  /** The table of albedos, and a texel for each of the other images that the shader may have to do without. */
  lighting!: Readonly<Record<'albedos' | 'environment' | 'shadowMap' | 'backdrop', TextureResource>>;
  readonly #shaders: Shaders;
  readonly #pipelines = new Map<string, GraphicsPipeline>();

  private constructor(gpu: Context, shaders: Shaders) {
    const fragment = shaders['scene.frag'];
    this.gpu = gpu;
    this.memory = new Allocator(gpu);
    this.layouts = {
      Material: layoutOf(fragment, 'Material'),
      Pass: layoutOf(fragment, 'Pass'),
      Lights: layoutOf(fragment, 'Lights'),
    };
    const { optimalTilingFeatures } = gpu.physicalDevice.getFormatProperties('d32-sfloat');
    this.depthFormat = optimalTilingFeatures.includes('depth-stencil-attachment') ? 'd32-sfloat' : 'd16-unorm';
    this.#shaders = shaders;
  }

  static of(gpu: Context): Promise<Workshop> {
    return remember(workshops, gpu, async () => {
      let workshop: Workshop | undefined;
      try {
        const shaders = await readShaders();
        workshop = new Workshop(gpu, shaders);
        await workshop.#furnish();
        return workshop;
      } catch (error) {
        workshops.delete(gpu);
        workshop?.memory.destroy();
        throw error;
      }
    });
  }

  pipeline(plan: Plan): GraphicsPipeline {
    return remember(this.#pipelines, JSON.stringify(plan), () =>
      createGraphicsPipeline(this.gpu, this.#optionsOf(plan)),
    );
  }

  /** Has the driver compile on other threads those that are new. */
  async prepare(plans: readonly Plan[]): Promise<void> {
    const waiting = new Map(plans.map((plan) => [JSON.stringify(plan), plan])).entries();
    const work = async (): Promise<void> => {
      for (const [key, plan] of waiting) {
        if (this.#pipelines.has(key)) continue;
        const made = await createGraphicsPipelineAsync(this.gpu, this.#optionsOf(plan));
        if (remember(this.#pipelines, key, () => made) !== made) made.destroy();
      }
    };
    await Promise.all([work(), work(), work(), work()]);
  }

  #optionsOf({ shaders, ...configuration }: Plan): GraphicsPipelineOptions {
    // With one layout for all that draw the model, a material's set fits each of them.
    const layout = shaders[0] === 'scene.vert' ? { include: [this.#shaders['scene.frag']] } : {};
    return { ...configuration, layout, shaders: shaders.map((name) => this.#shaders[name]) };
  }

  async #furnish(): Promise<void> {
    const { memory } = this;
    const sampler = memory.sampler(CLAMPED);
    const [albedos, environment, backdrop, shadowMap] = await Promise.all([
      memory.allocateImage({
        format: HDR_FORMAT,
        width: TABLE_SIZE,
        height: TABLE_SIZE,
        usage: ['color-attachment', 'sampled'],
      }),
      memory.createImage({ format: HDR_FORMAT, width: 1, cube: true }),
      memory.createImage({ format: HDR_FORMAT, width: 1 }),
      memory.createImage({ format: this.depthFormat, width: 1 }),
    ]);
    const table = this.pipeline({ shaders: ['cover.vert', 'albedos.frag'], target: { colorFormat: HDR_FORMAT } });
    await this.gpu.submit((cmd) =>
      render(cmd, { color: albedos }, () => table.draw(cmd, { count: 3, pushConstants: { size: TABLE_SIZE } })),
    );
    this.lighting = {
      albedos: { image: albedos, sampler },
      environment: { image: environment, sampler },
      backdrop: { image: backdrop, sampler },
      shadowMap: { image: shadowMap, sampler: memory.sampler({ ...CLAMPED, compareOp: 'less-or-equal' }) },
    };
  }
}
