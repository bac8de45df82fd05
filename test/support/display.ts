import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import type { Environment } from '../../scripts/lib/process.ts';
import { tool } from './needs.ts';
import { tempDir } from './programs.ts';

export interface Display {
  /** The value of DISPLAY. */
  name: string;
  /** The whole screen, as RGBA bytes. */
  screenshot(): { width: number; height: number; data: Uint8Array };
}

/** Xvfb keeps its screen in a file of the XWD format: a big-endian header, a colour map, then BGRX pixels. */
function readScreen(path: string): ReturnType<Display['screenshot']> {
  const file = readFileSync(path);
  const [headerSize, width, height, pitch, colors] = [0, 4, 5, 12, 19].map((field) => file.readUInt32BE(field * 4));
  const pixels = file.subarray(headerSize + colors * 12);
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (let c = 0; c < 3; c++) data[(y * width + x) * 4 + c] = pixels[y * pitch + x * 4 + 2 - c];
    }
  }
  return { width, height, data };
}

async function start(env: Environment): Promise<Display> {
  const folder = tempDir();
  const args = ['-displayfd', '1', '-screen', '0', '1024x768x24', '-fbdir', folder, '-nocursor', '-noreset'];
  const server = spawn(tool('Xvfb', env), [...args, '-nolisten', 'tcp', '-extension', 'GLX'], { env });
  process.on('exit', () => server.kill());
  let errors = '';
  server.stderr.on('data', (text) => {
    errors += text;
  });
  const number = await new Promise<number>((resolve, reject) => {
    server.stdout.once('data', (text) => resolve(Number(String(text))));
    server.once('error', reject).once('close', () => reject(new Error(`Xvfb did not start:\n${errors}`)));
  });
  for (const handle of [server, server.stdin, server.stdout, server.stderr]) (handle as Socket).unref();

  process.env.DISPLAY = `:${number}`;
  delete process.env.WAYLAND_DISPLAY;
  return { name: process.env.DISPLAY, screenshot: () => readScreen(join(folder, 'Xvfb_screen0')) };
}

let display: Promise<Display> | undefined;

/** Starts a 1024 x 768 X server for this file, with no window manager, and points DISPLAY at it. */
export function useDisplay(env: Environment = process.env): Promise<Display> {
  display ??= start(env);
  return display;
}
