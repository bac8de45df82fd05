import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { run } from '../../src/cli/compile.ts';
import { folderWith, typeCheck } from '../shader/support.ts';
import { root } from '../support/programs.ts';

const entry = (name) => JSON.stringify(join(root, 'src', name, 'index.ts'));

/** Each line after `@ts-expect-error` must fail the type check, and every other line must pass it. */
const PROGRAM = `
import type * as vk from ${entry('')};
import type { Context, RenderTarget } from ${entry('bootstrap')};
import type { GpuBuffer, GpuImage } from ${entry('memory')};
import * as p from ${entry('pipeline')};
import scale from './scale.comp.ts';
import vertex from './quad.vert.ts';
import fragment from './quad.frag.ts';
import plain from './plain.frag.ts';
import raygen from './camera.rgen.ts';
import closestHit from './wall.rchit.ts';
declare const gpu: Context, cmd: vk.CommandBuffer, target: RenderTarget, sampler: vk.Sampler;
declare const buffer: GpuBuffer, image: GpuImage, table: p.BindingTable, words: Uint32Array;

const compute = p.createComputePipeline(gpu, scale, { constants: { FAST: true } });
compute.dispatch(cmd, { bindings: { Values: buffer }, pushConstants: { factor: 2, tint: [1, 1, 1] }, threads: 1 });
compute.bind(cmd, { sets: [compute.createDescriptorSet({ Values: buffer.slice(0) })], pushConstants: words });
// @ts-expect-error
compute.bind(cmd, { bindings: { Value: buffer } });
// @ts-expect-error
compute.bind(cmd, { bindings: { Values: image } });
// @ts-expect-error
compute.bind(cmd, { pushConstants: { factor: 2 } });
// @ts-expect-error
compute.bind(cmd, { pushConstants: { factor: 2, tint: [1, 1] } });
// @ts-expect-error
compute.bind(cmd, { pushConstants: { factor: [2], tint: [1, 1, 1] } });
// @ts-expect-error
compute.createDescriptorSet({}).update({ Value: buffer });
// @ts-expect-error
p.createComputePipeline(gpu, scale, { constants: { FAST: 1 } });
// @ts-expect-error
p.createComputePipeline(gpu, { code: scale }, { constants: { SLOW: true } });

const whole = p.createGraphicsPipeline(gpu, { shaders: vertex, target });
whole.bind(cmd, { bindings: { Camera: buffer } });
// @ts-expect-error
whole.bind(cmd, { bindings: { Camara: buffer } });
p.watchShaders(whole, { onError: (error) => error.message }).stop();
p.watchShaders(p.createShaderObjects(gpu, { shaders: words }));

const graphics = p.createGraphicsPipeline(gpu, { shaders: [vertex, fragment], target }).vary({ blend: 'alpha' });
graphics.draw(cmd, { bindings: { Camera: buffer, maps: [{ image, sampler }] }, pushConstants: { shift: 1, fade: 1 } });
graphics.bind(cmd, { bindings: { maps: { 1: { image, sampler } } } });
// @ts-expect-error
graphics.draw(cmd, { pushConstants: { shift: 1 } });
// @ts-expect-error
graphics.draw(cmd, { bindings: { maps: { image, sampler } } });
// @ts-expect-error
p.createGraphicsPipeline(gpu, { shaders: [vertex, plain], target }).bind(cmd, { bindings: { maps: [] } });

const objects = p.createShaderObjects(gpu, { shaders: [vertex, plain, fragment], link: false });
objects.combine(vertex, fragment).bind(cmd, { bindings: { maps: [] } });
// @ts-expect-error
objects.combine(vertex, fragment).bind(cmd, { bindings: { map: [] } });

const rays = p.createRayTracingPipeline(gpu, { raygen, hit: [{ closestHit }] });
rays.trace(cmd, { table, size: 1, bindings: { picture: image, Wall: buffer } });
// @ts-expect-error
rays.trace(cmd, { table, size: 1, bindings: { wall: buffer } });
// @ts-expect-error
rays.trace(cmd, { table, size: 1, pushConstants: { time: 1 } });

p.createComputePipeline(gpu, words).bind(cmd, { bindings: { anything: buffer }, pushConstants: { at: 'all' } });
p.createGraphicsPipeline(gpu, { shaders: [vertex, words], target }).bind(cmd, { bindings: { anything: image } });
const pipelines: p.ComputePipeline[] = [compute];
const named: p.GraphicsPipeline<p.TypesOf<typeof vertex | typeof fragment>> = graphics;
`;

test('with compiled modules, a wrong binding, push constant or constant fails the type check', async (t) => {
  const rays = '#extension GL_EXT_ray_tracing : require\n';
  const declarations = {
    'scale.comp': `layout(binding = 0) buffer Values { float at[]; }; layout(constant_id = 0) const bool FAST = false;
      layout(push_constant) uniform P { float factor; vec3 tint; };`,
    'quad.vert': 'layout(binding = 0) uniform Camera { mat4 view; }; layout(push_constant) uniform P { float shift; };',
    'quad.frag':
      'layout(binding = 1) uniform sampler2D maps[2]; layout(push_constant) uniform P { layout(offset = 4) float fade; };',
    'plain.frag': '',
    'camera.rgen': `${rays}layout(binding = 0, rgba8) uniform image2D picture;`,
    'wall.rchit': `${rays}layout(binding = 1) uniform Wall { vec4 color; };`,
  };
  const shaders = Object.entries(declarations).map(([name, text]) => [name, `#version 460\n${text}\nvoid main() {}\n`]);
  const folder = folderWith({ ...Object.fromEntries(shaders), 'main.ts': PROGRAM });
  t.mock.method(console, 'log', () => {});
  assert.equal(await run([folder]), 0);
  assert.equal(await typeCheck(folder, ['main.ts']), '');
});
