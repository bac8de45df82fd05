import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';

export const USAGE = `Usage: vulkan-ts view MODEL [options]

Shows a .gltf or .glb model. Drag to orbit, drag with the right button to pan, and turn the wheel to zoom.
F frames the model again, and Escape closes the window.

  --out IMAGE.png   Save a picture in place of opening a window
  --size WxH        Size of the window or picture (default 1024x768)
  --yaw DEGREES     Camera's angle around the model; 0 is in front (default 30)
  --pitch DEGREES   Camera's angle above the model (default 20)
  --samples N       Samples per pixel (default 4)
  --scene N         Index of the scene (default: the one that the file names)
  --environment E   Light it with a panorama such as sky.hdr, or with the built-in "studio"
  --exposure X      Multiply all light (default 1)
  --animation A     Play an animation, by name or index; may be given several times
  --time SECONDS    Start the animation there, or the first one if none is named
  --camera C        Look through one of the file's cameras, by name or index
  --variant V       Use a material variant, by name or index
  --budget MIB      Let the decoded model take this much memory
`;

export interface ViewOptions {
  path: string;
  out: string | undefined;
  width: number;
  height: number;
  /** In radians. */
  yaw: number;
  pitch: number;
  samples: number;
  scene: number | undefined;
  environment: string | undefined;
  exposure: number;
  animations: string[];
  time: number | undefined;
  camera: string | undefined;
  variant: string | undefined;
  /** In bytes. */
  budget: number | undefined;
}

function match(name: string, text: string, pattern: RegExp, expected: string): RegExpExecArray {
  const found = pattern.exec(text);
  if (!found) throw new Error(`--${name} must be ${expected}, not ${JSON.stringify(text)}`);
  return found;
}

function decimal(name: string, text: string, expected: string): number {
  return Number(match(name, text, /^[-+]?(\d{1,9}\.?\d*|\.\d+)$/, expected)[0]);
}

function positive(name: string, text: string): number {
  const expected = 'a number above 0';
  return decimal(name, match(name, text, /^[+0.]*[1-9].*/s, expected)[0], expected);
}

function radians(name: string, text: string): number {
  return (decimal(name, text, 'a number of degrees') * Math.PI) / 180;
}

/** Fails before a long load rather than after it. Insisting on .png also keeps a model from being overwritten. */
function checkOutput(path: string): void {
  match('out', path, /\.png$/i, 'the name of a .png file');
  if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory()) {
    throw new Error(`--out: the folder ${JSON.stringify(dirname(path))} does not exist`);
  }
}

/** `parseArgs` would take the `-30` of `--yaw -30` for an option. */
function joinNegativeValues(args: string[]): string[] {
  const joined: string[] = [];
  for (const arg of args) {
    const isValue = /^-[\d.]/.test(arg) && /^--[a-z]+$/.test(joined.at(-1) ?? '');
    joined.push(isValue ? `${joined.pop()}=${arg}` : arg);
  }
  return joined;
}

/** Returns `undefined` if help was asked for. */
export function parseOptions(args: string[]): ViewOptions | undefined {
  const { values, positionals } = parseArgs({
    args: joinNegativeValues(args),
    allowPositionals: true,
    options: {
      out: { type: 'string' },
      size: { type: 'string', default: '1024x768' },
      yaw: { type: 'string', default: '30' },
      pitch: { type: 'string', default: '20' },
      samples: { type: 'string', default: '4' },
      scene: { type: 'string' },
      environment: { type: 'string' },
      exposure: { type: 'string', default: '1' },
      animation: { type: 'string', multiple: true },
      time: { type: 'string' },
      camera: { type: 'string' },
      variant: { type: 'string' },
      budget: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return undefined;
  if (positionals.length !== 1) {
    throw new Error(`expected one model, not ${positionals.length}: vulkan-ts view MODEL [--out IMAGE.png]`);
  }
  const { out, size, yaw, pitch, samples, scene, environment, time, camera, variant, budget } = values;
  if (out !== undefined) checkOutput(out);
  const [, width, height] = match('size', size, /^([1-9]\d*)[xX×]([1-9]\d*)$/, 'like 800x600').map(Number);
  return {
    path: positionals[0],
    out,
    width,
    height,
    yaw: radians('yaw', yaw),
    pitch: radians('pitch', pitch),
    samples: Number(match('samples', samples, /^(1|2|4|8|16|32|64)$/, 'a power of two from 1 to 64')[0]),
    scene: scene === undefined ? undefined : Number(match('scene', scene, /^\d{1,9}$/, 'an index from 0')[0]),
    environment,
    exposure: positive('exposure', values.exposure),
    animations: values.animation ?? [],
    time: time === undefined ? undefined : decimal('time', time, 'a number of seconds'),
    camera,
    variant,
    budget: budget === undefined ? undefined : positive('budget', budget) * 2 ** 20,
  };
}
