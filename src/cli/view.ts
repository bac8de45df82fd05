import { basename } from 'node:path';
import { createContext, createRenderTarget } from '../bootstrap/index.ts';
import { Allocator } from '../memory/index.ts';
import {
  createSceneRenderer,
  loadEnvironment,
  loadModel,
  type Model,
  OrbitCamera,
  type SceneRenderOptions,
  savePng,
} from '../scene/index.ts';
import { chooseAnimation, chooseCamera, chooseVariant } from '../scene/render-options.ts';
import { createWindow, type Window } from '../window/index.ts';
import { parseOptions, USAGE, type ViewOptions } from './viewer/options.ts';
import { ProgressLine } from './viewer/progress.ts';

const STAGES = { reading: 'Reading', images: 'Decoding images', meshes: 'Preparing meshes' };

function openWindow({ path, width, height }: ViewOptions): Window {
  try {
    return createWindow({ title: basename(path), width, height });
  } catch (cause) {
    const reason = (cause as Error).message.replace('createWindow: ', '');
    throw new Error(`${reason}. To save a picture instead, add --out IMAGE.png`, { cause });
  }
}

/** Digits are an index, unless the model has something of that name. */
function choices(model: Model, { animations, time, camera, variant }: ViewOptions): SceneRenderOptions {
  const key = (text: string, names: readonly string[] = []): string | number =>
    /^\d+$/.test(text) && !names.includes(text) ? Number(text) : text;
  const namesOf = (items: readonly { name: string }[] = []): string[] => items.map(({ name }) => name);
  const named = animations.map((text) => chooseAnimation('--animation', model, key(text, namesOf(model.animations))));
  return {
    animation: named.length === 0 && time !== undefined ? model.animations?.slice(0, 1) : named,
    camera: camera === undefined ? undefined : chooseCamera('--camera', model, key(camera, namesOf(model.cameras))),
    variant: variant === undefined ? undefined : chooseVariant('--variant', model, key(variant, model.variants)),
  };
}

function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning}`);
}

async function show(model: Model, options: ViewOptions, progress: ProgressLine): Promise<void> {
  const { out, width, height, yaw, pitch, samples, exposure, time = 0, environment: panorama } = options;
  const chosen = choices(model, options);
  const environment = panorama === undefined || panorama === 'studio' ? panorama : await loadEnvironment(panorama);
  using window = out === undefined ? openWindow(options) : undefined;
  using gpu = createContext({ window, applicationName: 'vulkan-ts view' });
  using target = createRenderTarget(gpu, { width, height, samples, depth: true });
  using scene = await createSceneRenderer(new Allocator(gpu), model, {
    target,
    environment,
    onProgress: ({ done, total }) => progress.update('Uploading', done, total),
  });
  progress.clear();
  warn(scene.warnings);

  const camera = new OrbitCamera({ yaw, pitch }).frame(model.bounds, width / height);
  if (window) {
    camera.attach(window);
    window.on('keydown', ({ code }) => {
      if (code === 'Escape') window.close();
      if (code === 'KeyF') camera.frame(model.bounds, window.size.width / window.size.height || 1);
    });
  }
  await target.run((frame) =>
    scene.render(frame, { ...chosen, camera: chosen.camera ?? camera, exposure, time: time + frame.time }),
  );
  if (out !== undefined) await savePng(out, await target.read());
}

export async function run(args: string[]): Promise<number> {
  const options = parseOptions(args);
  if (!options) {
    process.stdout.write(USAGE);
    return 0;
  }
  const progress = new ProgressLine(process.stderr);
  try {
    // The whole file is checked before Vulkan is even loaded.
    const model = await loadModel(options.path, {
      scene: options.scene,
      budget: options.budget,
      onProgress: ({ stage, done, total }) => progress.update(STAGES[stage], done, total),
    });
    progress.clear();
    warn(model.warnings);
    if (model.placements.length === 0) warn(['the scene has nothing to draw']);
    await show(model, options, progress);
    return 0;
  } finally {
    progress.clear();
  }
}
