import { basename } from 'node:path';
import { createContext, createRenderTarget } from '../bootstrap/index.ts';
import { loadModel, type Model, OrbitCamera, savePng } from '../scene/index.ts';
import { createWindow, type Window } from '../window/index.ts';
import { parseOptions, USAGE, type ViewOptions } from './viewer/options.ts';
import { ProgressLine } from './viewer/progress.ts';
import { createRenderer } from './viewer/renderer.ts';

const STAGES = { reading: 'Reading', images: 'Decoding images', meshes: 'Preparing meshes' };

function openWindow({ path, width, height }: ViewOptions): Window {
  try {
    return createWindow({ title: basename(path), width, height });
  } catch (cause) {
    const reason = (cause as Error).message.replace('createWindow: ', '');
    throw new Error(`${reason}. To save a picture instead, add --out IMAGE.png`, { cause });
  }
}

async function show(model: Model, options: ViewOptions, progress: ProgressLine): Promise<void> {
  const { out, width, height, yaw, pitch, samples } = options;
  using window = out === undefined ? openWindow(options) : undefined;
  using gpu = createContext({ window, applicationName: 'vulkan-ts view' });
  using target = createRenderTarget(gpu, { width, height, samples, depth: true });
  const draw = await createRenderer(gpu, target, model, ({ done, total }) => progress.update('Uploading', done, total));
  progress.clear();

  const camera = new OrbitCamera({ yaw, pitch }).frame(model.bounds, width / height);
  if (window) {
    camera.attach(window);
    window.on('keydown', ({ code }) => {
      if (code === 'Escape') window.close();
      if (code === 'KeyF') camera.frame(model.bounds, window.size.width / window.size.height || 1);
    });
  }
  await target.run((frame) => draw(frame, camera));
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
      onProgress: ({ stage, done, total }) => progress.update(STAGES[stage], done, total),
    });
    progress.clear();
    for (const warning of model.warnings) console.error(`warning: ${warning}`);
    if (model.placements.length === 0) console.error('warning: the scene has nothing to draw');
    await show(model, options, progress);
    return 0;
  } finally {
    progress.clear();
  }
}
