// What the examples share: a window, or with --out FILE.png an image of --size WxH after --frames N.
import { parseArgs } from 'node:util';
import {
  type ContextOptions,
  createContext,
  createRenderTarget,
  type Frame,
  NoDeviceError,
  type RenderTargetOptions,
  type RunOptions,
} from 'vulkan-ts/bootstrap';
import { savePng } from 'vulkan-ts/scene';
import { ShaderCompileError } from 'vulkan-ts/shader';
import { createWindow } from 'vulkan-ts/window';

// A shader's error says where it is, or what must be installed, and a stack trace would only bury that.
process.on('uncaughtExceptionMonitor', (error) => {
  if (!(error instanceof ShaderCompileError)) return;
  console.error(error.message);
  process.exit(1);
});

function readArguments() {
  const text = { type: 'string' } as const;
  const { out, size = '800x600', frames } = parseArgs({ options: { out: text, size: text, frames: text } }).values;
  if (!/^[1-9]\d*x[1-9]\d*$/.test(size)) throw new Error(`--size must be like 800x600, not '${size}'`);
  if (frames !== undefined && !/^[1-9]\d*$/.test(frames))
    throw new Error(`--frames must be 1 or more, not '${frames}'`);
  const [width, height] = size.split('x').map(Number);
  return { out, width, height, frames: frames === undefined ? undefined : Number(frames) };
}

/** Ends the program with one line if it cannot start: cleanly, if the GPU only lacks a feature. */
export function openExample(title: string, options: ContextOptions = {}, targetOptions: RenderTargetOptions = {}) {
  try {
    const { out, width, height, frames } = readArguments();
    const window = out === undefined ? createWindow({ title, width, height }) : undefined;
    window?.on('keydown', ({ code }) => code === 'Escape' && window.close());
    const gpu = createContext({ ...options, window });
    const target = createRenderTarget(gpu, { width, height, ...targetOptions });
    return {
      window,
      gpu,
      target,
      async run(draw: (frame: Frame) => void, runOptions?: RunOptions): Promise<void> {
        await target.run(draw, { frames, ...runOptions });
        if (out !== undefined) await savePng(out, await target.read());
      },
      [Symbol.dispose](): void {
        gpu.destroy();
        window?.destroy();
      },
    };
  } catch (error) {
    console.error(`${title}: ${(error as Error).message}`);
    process.exit(error instanceof NoDeviceError ? 0 : 1);
  }
}
