import assert from 'node:assert/strict';
import { createContext, createRenderTarget } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { compile } from 'vulkan-ts/shader';
import { toPicture } from '../examples/harness.ts';
import { atEnd, need } from '../support/index.ts';

/** One context for a whole file, with those of the features that the device has. Each test names the ones it needs. */
export function sharedContext(names = [], options = {}) {
  let shared = null;
  return (...needed) => {
    if (!shared) {
      const gpu = createContext({
        ...options,
        optionalFeatures: Object.fromEntries(names.map((name) => [name, true])),
      });
      shared = { gpu, memory: new Allocator(gpu) };
      atEnd(() => gpu.destroy());
    }
    for (const name of needed) need(shared.gpu.features[name], `the device lacks ${name}`);
    return shared;
  };
}

const compiled = new Map();

/** Compiles the body of a shader once for the whole file. */
export function glsl(stage, body, extensions = []) {
  const source = ['#version 460', ...extensions.map((name) => `#extension GL_EXT_${name} : require`), body].join('\n');
  if (!compiled.has(stage + source)) compiled.set(stage + source, compile(source, { stage }));
  return compiled.get(stage + source);
}

/** Covers the target with one triangle. */
export function coverShader() {
  return glsl(
    'vertex',
    'void main() { gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0.5, 1); }',
  );
}

export function colorShader() {
  return glsl(
    'fragment',
    'layout(push_constant) uniform P { vec4 color; }; layout(location = 0) out vec4 pixel; void main() { pixel = color; }',
  );
}

export function storage(memory, ...values) {
  return memory.createBuffer({ usage: ['storage-buffer', 'uniform-buffer'], data: Uint32Array.from(values) });
}

export async function words(buffer) {
  return [...new Uint32Array(await buffer.read())];
}

export function texture(memory, ...rgba) {
  return memory.createImage({ format: 'r8g8b8a8-unorm', width: 1, height: 1, data: Uint8Array.from(rgba) });
}

export function smallTarget(gpu, options = {}) {
  return createRenderTarget(gpu, { width: 8, height: 8, format: 'r8g8b8a8-unorm', ...options });
}

export async function drawn(target, draw) {
  await target.run(draw);
  return toPicture(await target.read());
}

export function rendered(target, body) {
  return drawn(target, (frame) => frame.render((cmd) => body(cmd, frame)));
}

export function countLive(gpu, type) {
  return gpu.device.liveObjects().filter((object) => object instanceof type).length;
}

/** Each call must throw its message and leave no Vulkan object behind. */
export function assertRefusals(gpu, cases) {
  const before = gpu.device.liveObjects().length;
  for (const [call, message] of cases) {
    assert.throws(call, message);
    assert.equal(gpu.device.liveObjects().length, before, `objects leaked by ${message}`);
  }
}

export const BLACK = [0, 0, 0, 255];
export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
