import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, createRenderTarget } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createGraphicsPipeline, render } from 'vulkan-ts/pipeline';
import { createSceneRenderer } from 'vulkan-ts/scene';
import { compile } from 'vulkan-ts/shader';
import { mat4 } from 'wgpu-matrix';
import { root, test } from '../../support/index.ts';
import { pixelAt } from '../../window/x11.ts';
import { load } from '../gltf-builder.ts';
import { assertColor, BLUE, flat, GREEN, RED, WHITE } from './materials.ts';
import { BACKGROUND } from './reference.ts';
import { FURNACE, lookFrom, openStage, panorama, photograph, sharedMemory, solid } from './stage.ts';

const camera = lookFrom([0, 0, 10]);
const CLEAR_GLASS = solid(WHITE, 0, 0, { transmission: { transmissionFactor: 1 }, ior: { ior: 1 } });

/** Draws a green band from x = -2 to 0 at some z. */
async function band(gpu, target) {
  const vertex = `#version 450
    layout(push_constant) uniform P { mat4 viewProjection; float z; };
    void main() { gl_Position = viewProjection * vec4(gl_VertexIndex == 2 ? -99 : 0, gl_VertexIndex * 18 % 36 - 9, z, 1); }`;
  const fragment = '#version 450\nlayout(location = 0) out vec4 pixel; void main() { pixel = vec4(0, 1, 0, 1); }';
  const pipeline = createGraphicsPipeline(gpu, {
    shaders: [await compile(vertex, { stage: 'vertex' }), await compile(fragment, { stage: 'fragment' })],
    target,
  });
  const viewProjection = mat4.multiply(camera.projection(), camera.view());
  return (cmd, z, view = { viewProjection }) =>
    pipeline.draw(cmd, { count: 3, pushConstants: { viewProjection: view.viewProjection, z } });
}

/** Of an 8 by 8 picture: outside the model on the left, inside on the left and the right, and outside on the right. */
function assertRow(picture, colors, name) {
  for (const [index, x] of [0, 3, 4, 7].entries())
    assertColor(pixelAt(picture, x, 4), colors[index], `${name} at ${x}`);
}

test("the program's draws share a frame's colour and depth, before, inside and after the scene's", async () => {
  const memory = sharedMemory();
  using target = createRenderTarget(memory.gpu, { width: 8, height: 8, depth: true, samples: 4 });
  using scene = await createSceneRenderer(memory, await load((gltf) => gltf.square(flat(RED))), { target });
  const own = await band(memory.gpu, target);
  const orders = {
    before: (frame, z) => [
      frame.render({ clear: [...BACKGROUND, 1] }, (cmd) => own(cmd, z)),
      scene.render(frame, { camera }),
    ],
    inside: (frame, z) => scene.render(frame, { camera, draw: (cmd, view) => own(cmd, z, view) }),
    after(frame, z) {
      const view = scene.render(frame, { camera });
      frame.render((cmd) => own(cmd, z, view));
    },
  };
  for (const [name, draw] of Object.entries(orders)) {
    for (const z of [1, -1]) {
      await target.run((frame) => draw(frame, z));
      assertRow(await target.read(), [GREEN, z > 0 ? GREEN : RED, RED, BACKGROUND], `${name}, ${z}`);
    }
  }
});

test("it draws into the program's images as their attachments say, and encodes sRGB where the format does not", async () => {
  const memory = sharedMemory();
  const image = (format, usage, samples = 1) => memory.allocateImage({ format, width: 8, height: 8, usage, samples });
  using resolve = image('r8g8b8a8-unorm', 'color-attachment');
  using color = image('r8g8b8a8-unorm', 'color-attachment', 4);
  using depth = image('d16-unorm', 'depth-stencil-attachment', 4);
  const target = { color: { image: color, resolve }, depth };
  const [grey, dim] = [
    [0.2, 0.2, 0.2],
    [0, 0, 0.1],
  ];
  using scene = await createSceneRenderer(memory, await load((gltf) => gltf.square(flat(grey))), { target });
  const own = await band(memory.gpu, target);
  const read = async () => ({ width: 8, data: new Uint8Array(await resolve.read()) });
  await memory.gpu.submit((cmd) => scene.render(cmd, { camera, background: [...dim, 1] }));
  assertRow(await read(), [dim, grey, grey, dim], 'cleared');
  await memory.gpu.submit((cmd) => {
    render(cmd, { color: { image: color, clear: [...BLUE, 1] }, depth }, () => own(cmd, 1));
    scene.render(cmd, {
      camera,
      target: { color: { image: color, resolve, clear: false }, depth: { image: depth, clear: false } },
    });
  });
  assertRow(await read(), [GREEN, GREEN, grey, BLUE], 'kept');
});

test('glass shows what the frame held, and a target with no depth is followed through a resize', async () => {
  const memory = sharedMemory();
  using target = createRenderTarget(memory.gpu, { width: 3, height: 5 });
  using scene = await createSceneRenderer(memory, await load((gltf) => gltf.square(CLEAR_GLASS)), { target });
  const own = await band(memory.gpu, target);
  const draw = (frame) => {
    frame.render({ clear: [...BLUE, 1] }, (cmd) => own(cmd, -1));
    scene.render(frame, { camera, toneMapping: 'none' });
  };
  await target.run(draw, { frames: 3 });
  target.resize(8, 8);
  await target.run(draw, { frames: 3 });
  assertRow(await target.read(), [GREEN, GREEN, BLUE, BLUE], 'glass');
});

test('a variant changes the materials that it names, for one picture', async () => {
  using stage = await openStage((gltf, json) => {
    gltf.square(flat(RED), { translation: [-1, 0, 0] });
    gltf.add('nodes', { mesh: gltf.add('meshes', structuredClone(json.meshes[0])), translation: [1, 0, 0] });
    const mappings = [{ material: gltf.add('materials', flat(GREEN)), variants: [0] }];
    json.meshes[1].primitives[0].extensions = { KHR_materials_variants: { mappings } };
    json.extensions = { KHR_materials_variants: { variants: [{ name: 'spring' }] } };
  });
  for (const [variant, color] of [
    ['spring', GREEN],
    [undefined, RED],
    [0, GREEN],
  ]) {
    const at = await stage.shoot({ variant });
    assert.deepEqual([at(-1), at(1)], [RED, color]);
  }
});

test('a model far from the origin keeps its shape', async () => {
  const far = { ...camera, view: () => mat4.translation([-1e7, 0, -10]) };
  const at = await photograph((gltf) => gltf.square(flat(RED), { translation: [1e7, 0, 0], scale: [0.3, 1, 1] }), {
    camera: far,
  });
  assert.deepEqual([at(0.27), at(0.35)], [RED, [0, 0, 0]]);
});

test('only what may be in view is drawn, with or without indices and indirect draws', async () => {
  const model = await load((gltf, json) => {
    const material = gltf.add('materials', flat(RED));
    const attributes = {
      POSITION: gltf.accessor('VEC3', [0, 0, 0, 0.5, 0, 0, 0, 1, 0]),
      NORMAL: gltf.accessor('VEC3', Array(3).fill([0, 0, 1])),
    };
    for (const [y, indices] of [
      [0, undefined],
      [-1, gltf.accessor('SCALAR', Uint8Array.of(0, 1, 2))],
    ]) {
      for (let x = -10; x < 10; x += 0.5) gltf.place({ attributes, indices, material }, { translation: [x, y, 0] });
    }
    for (const translation of [
      [0, 9, 0],
      [0, -9, 0],
      [0, 0, 20],
      [0, 0, -60],
    ])
      json.nodes.push({ mesh: 0, translation });
  });
  for (const multiDrawIndirect of [true, false]) {
    using gpu = createContext({ features: { multiDrawIndirect } });
    using target = createRenderTarget(gpu, { width: 8, height: 8, depth: true });
    using scene = await createSceneRenderer(new Allocator(gpu), model, { target });
    let [calls, draws] = [0, 0];
    await target.run((frame) => {
      for (const name of ['draw', 'drawIndexed', 'drawIndirect', 'drawIndexedIndirect']) {
        const real = frame.cmd[name];
        frame.cmd[name] = (...args) => {
          calls++;
          draws += args[name.endsWith('Indirect') ? 2 : 1];
          real.apply(frame.cmd, args);
        };
      }
      scene.render(frame, { camera });
    });
    // Eight in each row are in view, and the spheres of one more at each end touch it.
    assert.deepEqual([calls, draws], [multiDrawIndirect ? 2 : 20, 20]);
    const picture = await target.read();
    for (let x = 0; x < 8; x++) for (const y of [3, 5]) assertColor(pixelAt(picture, x, y), RED, `${x}, ${y}`);
  }
});

const rich = () =>
  load((gltf) => {
    gltf.square({ emissiveTexture: gltf.texture(1, 1, [[9, 9, 9, 255]]) });
    gltf.square(CLEAR_GLASS, { translation: [0, 0, 1] });
    gltf.light({ type: 'directional' });
  });

test('later renderers make no pipeline and filter no environment again, and each leaves nothing behind', async (t) => {
  using gpu = createContext({ barriers: 'manual', defaults: false });
  const [memory, model] = [new Allocator(gpu), await rich()];
  using target = createRenderTarget(gpu, { width: 8, height: 8, depth: true, transient: true });
  const picture = async (environment, onProgress) => {
    const scene = await createSceneRenderer(memory, model, { target, environment, shadowSize: 16, onProgress });
    await target.run((frame) => {
      scene.render(frame);
      // Destroying waits for the frame.
      scene.destroy();
    });
    await gpu.whenIdle();
  };
  const count = () =>
    gpu.device.liveObjects().filter((object) => /^(Image|Pipeline)/.test(object.constructor.name)).length;
  await picture(FURNACE);
  const before = [count(), memory.statistics().allocationCount];
  assert.ok(before.every(Number.isInteger));
  const made = ['createGraphicsPipeline', 'createGraphicsPipelineAsync', 'createImage'].map(
    (name) => t.mock.method(gpu.device, name).mock,
  );
  await Promise.all([
    createSceneRenderer(memory, model, { target, environment: FURNACE }).then((other) => other.destroy()),
    picture(FURNACE),
  ]);
  await assert.rejects(
    picture(FURNACE, () => assert.fail('stopped')),
    /stopped/,
  );
  assert.deepEqual([count(), memory.statistics().allocationCount], before);
  assert.deepEqual(
    [
      made[0].callCount(),
      made[1].callCount(),
      made[2].calls.filter(({ arguments: [info] }) => info.arrayLayers === 6).length,
    ],
    [0, 0, 0],
  );

  await picture(panorama(() => RED, 4));
  const withTwo = count();
  await picture(panorama(() => GREEN, 4));
  assert.equal(count(), withTwo);
});

test('a material with too many different textures says so', async () => {
  using stage = await openStage((gltf) => {
    const textures = (...names) =>
      Object.fromEntries(names.map((name) => [`${name}Texture`, gltf.texture(1, 1, [[9, 9, 9, 255]])]));
    const layers = {
      sheen: textures('sheenColor', 'sheenRoughness'),
      specular: textures('specular', 'specularColor'),
      clearcoat: textures('clearcoat', 'clearcoatNormal', 'clearcoatRoughness'),
      volume: textures('thickness'),
    };
    gltf.square({
      name: 'rich',
      ...solid(WHITE, 0, 0, layers),
      ...textures('normal', 'emissive', 'occlusion'),
      pbrMetallicRoughness: textures('baseColor', 'metallicRoughness'),
    });
  });
  assert.deepEqual(stage.scene.warnings, [
    'the material "rich" has more than 12 different textures, and the rest are left out',
  ]);
});

test('wrong arguments are named, and the renderer can draw afterwards', async () => {
  const [memory, model] = [sharedMemory(), await load((gltf) => gltf.square(flat(RED)))];
  using target = createRenderTarget(memory.gpu, { width: 8, height: 8 });
  for (const [args, pattern] of [
    [[memory.gpu, model, { target }], /expected an Allocator/],
    [[memory, Promise.resolve(model), { target }], /expected what loadModel gives, got a promise; await it/],
    [[memory, model, {}], /target: expected a render target/],
    [[memory, model, { target: {} }], /target: expected a render target, or/],
    [[memory, model, { target, enviroment: 'studio' }], /did you mean 'environment'/],
    [
      [memory, model, { target, environment: 'sky.hdr' }],
      /environment: expected 'studio' or what loadEnvironment gives, got 'sky.hdr'/,
    ],
    [[memory, model, { target, shadowSize: 1e6 }], /shadowSize: this device allows/],
  ]) {
    await assert.rejects(createSceneRenderer(...args), pattern);
  }
  const scene = await createSceneRenderer(memory, model, { target });
  for (const [options, pattern] of [
    [{ animation: 'Run' }, /animation: the model has no "Run"; it has none/],
    [{ variant: 0 }, /variant: the model has no 0/],
    [{ camera: { ...camera, view: () => [1] } }, /camera: view\(\) must give 16 finite numbers/],
    [{ time: NaN }, /time: expected a number of seconds/],
    [{ exposure: 0 }, /exposure: expected a number above 0/],
    [{ toneMapping: 'aces' }, /toneMapping: unknown value 'aces'/],
    [{ background: [0, 0, 0] }, /background: expected four numbers or false/],
    [{ target: { color: [] } }, /one colour image/],
  ]) {
    await assert.rejects(
      target.run((frame) => scene.render(frame, options)),
      pattern,
    );
  }
  await assert.rejects(
    memory.gpu.submit((cmd) => scene.render(cmd)),
    /pass the frame, or give \{ color, depth \} images/,
  );
  assert.throws(() => scene.render(), /expected a frame or a command buffer/);
  await target.run((frame) => scene.render(frame, { camera }));
  assertRow(await target.read(), [BACKGROUND, RED, RED, BACKGROUND], 'afterwards');
  scene.destroy();
  await assert.rejects(
    target.run((frame) => scene.render(frame)),
    /it has been destroyed/,
  );
});

test('the renderer is written on the public toolkit, with no barrier, transition or command of its own', () => {
  const folder = join(root, 'src/scene/renderer');
  const sources = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');
  const outside = new Set(Array.from(sources.matchAll(/from '\.\.\/\.\.\/(.*)'/g), (match) => match[1]));
  assert.deepEqual(
    [...outside].sort(),
    ['bootstrap/', '', 'memory/', 'pipeline/', 'registry/', 'shader/'].map((part) => `${part}index.ts`),
  );
  assert.doesNotMatch(sources, /\b(barrier|uses|transition|assumeLayout)\(|\bcmd\.\w+\(|\.(work|subimage)\b/);
});
