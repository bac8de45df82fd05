import type { Context, Frame } from '../../bootstrap/index.ts';
import type * as vk from '../../index.ts';
import type { Allocator } from '../../memory/index.ts';
import { OrbitCamera } from '../camera.ts';
import { type Model, ModelError } from '../model.ts';
import {
  checkCreation,
  checkRendering,
  chooseAnimation,
  chooseCamera,
  chooseVariant,
  RENDER,
  type SceneCamera,
  type SceneRendererOptions,
  type SceneRenderOptions,
  type SceneView,
} from '../render-options.ts';
import { studio } from '../studio.ts';
import { findOversized } from '../upload.ts';
import { type Keep, uploadAssets } from './assets.ts';
import { outputOf, targetFormats } from './output.ts';
import { type Parts, Passes } from './passes.ts';
import { Scratch } from './scratch.ts';
import { acquireSurroundings } from './surroundings.ts';
import { fileCamera, viewOf } from './views.ts';
import { Workshop } from './workshop.ts';

/** Draws one model. */
export interface SceneRenderer extends Disposable {
  /** What it cannot show of the model. */
  readonly warnings: readonly string[];
  /** Records a picture into a frame or, given the command buffer of a `submit` or a frame, into the target's images. */
  render(where: Frame | vk.CommandBuffer, options?: SceneRenderOptions): SceneView;
  /** Frees the model's buffers and images once the GPU has finished with them. */
  destroy(): void;
}

const DEFAULT_ANGLES = { yaw: Math.PI / 6, pitch: Math.PI / 9 };

function cameraFor(model: Model, { assets }: Parts, wanted: SceneRenderOptions['camera'], aspect: number): SceneCamera {
  if (wanted === undefined) return new OrbitCamera(DEFAULT_ANGLES).frame(model.bounds, aspect);
  const { view, projection } = (wanted ?? {}) as Partial<SceneCamera>;
  if (typeof view === 'function' && typeof projection === 'function') return wanted as SceneCamera;
  const camera = chooseCamera(`${RENDER}: camera`, model, wanted);
  return fileCamera(camera, assets.pose.worldOf(camera.node));
}

/** What a renderer owns. */
function ownership(gpu: Context): { keep: Keep; release(): void } {
  const owned: Disposable[] = [];
  return {
    keep(resource) {
      owned.push(resource);
      return resource;
    },
    release: () =>
      gpu.destroyWhenDone(() => {
        for (const resource of owned.splice(0).reverse()) resource[Symbol.dispose]();
      }),
  };
}

function renderer(
  model: Model,
  target: SceneRendererOptions['target'],
  parts: Parts,
  passes: Passes,
  release: () => void,
): SceneRenderer {
  const { pose, instances, warnings } = parts.assets;
  let isDestroyed = false;
  const destroy = (): void => {
    isDestroyed = true;
    release();
  };
  return {
    warnings,
    render(where, options = {}) {
      if (isDestroyed) throw new TypeError(`${RENDER}: it has been destroyed`);
      checkRendering(options);
      const output = outputOf(where, options.target, target, parts.scratch);
      const {
        animation = [],
        time = 'time' in where ? where.time : 0,
        loop = true,
        exposure = 1,
        background,
      } = options;
      const animations = [animation].flat().map((each) => chooseAnimation(`${RENDER}: animation`, model, each));
      const variant =
        options.variant === undefined ? undefined : chooseVariant(`${RENDER}: variant`, model, options.variant);
      if (pose.set(animations, time, loop)) instances.update();

      const aspect = output.extent.width / output.extent.height;
      const camera = cameraFor(model, parts, options.camera, aspect);
      if (animations.length > 0 && camera instanceof OrbitCamera) camera.cover(instances.bounds);
      const view = viewOf(camera, aspect);
      const matrices = {
        view: new Float32Array(view.view),
        projection: new Float32Array(view.projection),
        viewProjection: new Float32Array(view.viewProjection),
      };
      const draw = (): void => options.draw?.(output.cmd, matrices);
      passes.record({ output, view, variant, exposure, background, toneMapped: options.toneMapping !== 'none', draw });
      return matrices;
    },
    destroy,
    [Symbol.dispose]: destroy,
  };
}

/**
 * Uploads a model and prepares to draw it. Renderers on one context share their pipelines, and an environment is filtered
 * once for all that are given the same object. If this fails, nothing of the model is left allocated.
 */
export async function createSceneRenderer(
  memory: Allocator,
  model: Model,
  options: SceneRendererOptions,
): Promise<SceneRenderer> {
  const caller = 'createSceneRenderer';
  checkCreation(caller, memory, model, options);
  const { target, environment, shadowSize = 2048, onProgress } = options;
  const oversized = findOversized(memory, model);
  if (oversized) throw new ModelError(`${caller}: ${oversized}`);
  const workshop = await Workshop.of(memory.gpu);
  const formats = targetFormats(`${caller}: target`, target, workshop.depthFormat);
  const { keep, release } = ownership(memory.gpu);
  try {
    const parts: Parts = {
      workshop,
      assets: await uploadAssets(workshop, memory, model, keep, onProgress),
      surroundings:
        environment && keep(await acquireSurroundings(workshop, environment === 'studio' ? studio() : environment)),
      lights: model.lights ?? [],
      shadowSize,
      scratch: keep(new Scratch(memory, workshop.depthFormat)),
      ring: keep(
        memory.createRing({
          name: 'scene',
          usage: ['uniform-buffer', 'storage-buffer', 'vertex-buffer', 'indirect-buffer'],
        }),
      ),
    };
    const passes = new Passes(parts);
    await workshop.prepare(passes.plans(formats));
    return renderer(model, target, parts, passes, release);
  } catch (error) {
    release();
    throw error;
  }
}
