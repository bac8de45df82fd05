// The arguments of a scene renderer, and their checks.

import type { RenderTarget } from '../bootstrap/index.ts';
import {
  checkAllocator,
  checkChoice,
  checkOptions,
  isObject,
  nameOf,
  type OptionKinds,
  show,
} from '../checks/index.ts';
import type * as vk from '../index.ts';
import type { Allocator } from '../memory/index.ts';
import type { PassOptions, PassTarget, Target } from '../pipeline/index.ts';
import type { Environment } from './environment.ts';
import type { Animation, Model, ModelCamera } from './model.ts';
import { quote } from './quote.ts';

/** The options of `createSceneRenderer`. */
export interface SceneRendererOptions {
  /** A render target, or the `{ color, depth }` images to draw into. Without depth, the renderer uses its own. */
  readonly target: RenderTarget | PassTarget | Target;
  /** A panorama, or the built-in one. Default: soft white lights that move with the camera. */
  readonly environment?: Environment | 'studio' | undefined;
  /** The width of the shadow map, or 0 for no shadows. Default: 2048. */
  readonly shadowSize?: number | undefined;
  /** Hears how many of the textures are uploaded. */
  readonly onProgress?: ((progress: { done: number; total: number }) => void) | undefined;
}

/** Gives column-major matrices for Vulkan's clip space, with y down and depth from 0 to 1, as an `OrbitCamera` does. */
export interface SceneCamera {
  view(): ArrayLike<number>;
  projection(aspect: number): ArrayLike<number>;
}

/** The matrices that a picture is drawn with. */
export interface SceneView {
  readonly view: Float32Array;
  readonly projection: Float32Array;
  readonly viewProjection: Float32Array;
}

type AnimationChoice = Animation | string | number;

/** The options of a scene renderer's `render`. */
export interface SceneRenderOptions {
  /** One of yours, or one of the model's, also by its index or by its own or its node's name. Default: the whole model. */
  readonly camera?: SceneCamera | ModelCamera | string | number | undefined;
  /** One or several of the model's, also by name or index. Default: the rest pose. */
  readonly animation?: AnimationChoice | readonly AnimationChoice[] | undefined;
  /** In seconds. Default: the frame's time, or 0. */
  readonly time?: number | undefined;
  /** With `false`, an animation stops at its ends. */
  readonly loop?: boolean | undefined;
  /** The name or index of one of the model's material variants. */
  readonly variant?: string | number | undefined;
  /** Multiplies all light. Default: 1. */
  readonly exposure?: number | undefined;
  /** Default: `'neutral'`, which is Khronos's PBR Neutral curve. */
  readonly toneMapping?: 'neutral' | 'none' | undefined;
  /** Linear RGBA, or `false` to keep what is there. Default: what the frame has so far, or else the environment, or else dark grey. */
  readonly background?: readonly number[] | false | undefined;
  /** Other `{ color, depth }` images to draw into. */
  readonly target?: PassOptions | undefined;
  /** Records draws of your own inside the pass, after the scene's solid surfaces and before its blended ones. */
  readonly draw?: ((cmd: vk.CommandBuffer, view: SceneView) => void) | undefined;
}

const CREATE_KINDS: OptionKinds<SceneRendererOptions> = {
  target: 'any',
  environment: 'any',
  shadowSize: 'size',
  onProgress: 'function',
};
const RENDER_KINDS: OptionKinds<SceneRenderOptions> = {
  camera: 'any',
  animation: 'any',
  time: 'any',
  loop: 'boolean',
  variant: 'any',
  exposure: 'any',
  toneMapping: 'string',
  background: 'any',
  target: 'object',
  draw: 'function',
};

export const RENDER = 'SceneRenderer.render';

function isEnvironment(value: unknown): boolean {
  const { width, height, data } = value as Environment;
  return (
    data instanceof Float32Array &&
    [width, height].every((side) => Number.isInteger(side) && side > 0) &&
    data.length === 4 * width * height
  );
}

export function checkCreation(caller: string, memory: Allocator, model: Model, options: SceneRendererOptions): void {
  checkAllocator(caller, memory);
  if (!Array.isArray(model?.placements))
    throw new TypeError(`${caller}: expected what loadModel gives, got ${nameOf(model)}`);
  checkOptions(caller, options, CREATE_KINDS);
  const { target, environment = 'studio', shadowSize = 0 } = options;
  if (!isObject(target))
    throw new TypeError(`${caller}: target: expected a render target or { color, depth }, got ${nameOf(target)}`);
  if (environment !== 'studio' && !(isObject(environment) && isEnvironment(environment))) {
    throw new TypeError(
      `${caller}: environment: expected 'studio' or what loadEnvironment gives, got ${nameOf(environment)}`,
    );
  }
  const most = memory.gpu.properties.limits.maxImageDimension2D;
  if (shadowSize > most) throw new RangeError(`${caller}: shadowSize: this device allows ${most}, not ${shadowSize}`);
}

export function checkRendering(options: SceneRenderOptions): void {
  checkOptions(RENDER, options, RENDER_KINDS);
  const { time = 0, exposure = 1, toneMapping = 'neutral', background = false } = options;
  if (!Number.isFinite(time)) throw new TypeError(`${RENDER}: time: expected a number of seconds, got ${show(time)}`);
  if (!(Number.isFinite(exposure) && exposure > 0))
    throw new RangeError(`${RENDER}: exposure: expected a number above 0, got ${show(exposure)}`);
  checkChoice(`${RENDER}: toneMapping`, toneMapping, ['neutral', 'none']);
  if (
    background !== false &&
    !(Array.isArray(background) && background.length === 4 && background.every(Number.isFinite))
  ) {
    throw new TypeError(`${RENDER}: background: expected four numbers or false, got ${show(background)}`);
  }
}

const MOST_LISTED = 12;

/** Finds one of a model's items by itself, its name or its number. The error lists what there is. */
function choose<T>(
  path: string,
  items: readonly T[],
  wanted: unknown,
  keysOf: (item: T, index: number) => [number, ...string[]],
): T {
  const found = items.find((item, index) => item === wanted || (keysOf(item, index) as unknown[]).includes(wanted));
  if (found !== undefined) return found;
  const names = items.map((item, index) => {
    const [number, ...own] = keysOf(item, index);
    return own.some(Boolean) ? `${number} ${quote(own.find(Boolean))}` : `${number}`;
  });
  const listed =
    names.slice(0, MOST_LISTED).join(', ') +
    (names.length > MOST_LISTED ? `, and ${names.length - MOST_LISTED} more` : '');
  throw new RangeError(`${path}: the model has no ${quote(wanted)}; it has ${listed || 'none'}`);
}

export function chooseAnimation(path: string, { animations = [] }: Model, wanted: AnimationChoice): Animation {
  return choose(path, animations, wanted, ({ name }, index) => [index, name]);
}

export function chooseCamera(path: string, { cameras = [] }: Model, wanted: unknown): ModelCamera {
  return choose(path, cameras, wanted, ({ index, name, node }) => [index, name, node.name]);
}

export function chooseVariant(path: string, { variants = [] }: Model, wanted: string | number): string {
  return choose(path, variants, wanted, (name, index) => [index, name]);
}
