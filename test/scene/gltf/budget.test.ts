import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { loadModel } from 'vulkan-ts/scene';
import { assertRefused, build, load } from '../gltf-builder.ts';

const MIB = 2 ** 20;
const zeros = (gltf, count, type = 'VEC3') => gltf.add('accessors', { componentType: 5126, type, count });
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const blank = (side) =>
  sharp({ create: { width: side, height: side, channels: 3, background: 'black' } })
    .png()
    .toBuffer();

for (const [what, pattern, fill] of [
  [
    'vertices with no data',
    /: (accessors\[0\]|meshes\[0\].primitives\[0\]) would/,
    (gltf) => gltf.place({ attributes: { POSITION: zeros(gltf, 15e6) } }),
  ],
  [
    'nodes times primitives',
    /the scene's 4000000 placements would/,
    (gltf, json) => {
      const POSITION = zeros(gltf, 3);
      gltf.add('meshes', { primitives: times(2000, () => ({ attributes: { POSITION } })) });
      json.nodes = times(2000, () => ({ mesh: 0 }));
    },
  ],
  [
    'instances with no data',
    /the scene's 50000000 placements would/,
    (gltf) =>
      gltf.square(undefined, { extensions: { EXT_mesh_gpu_instancing: { attributes: { SCALE: zeros(gltf, 5e7) } } } }),
  ],
  [
    'morph targets that share one accessor',
    /meshes\[0\].primitives\[0\] would/,
    (gltf) => {
      const attributes = { POSITION: zeros(gltf, 1e5) };
      gltf.place({ attributes, mode: 0, targets: times(1000, () => attributes) }, { weights: [1] });
    },
  ],
  [
    'keys with no data',
    /accessors\[\d\] would/,
    (gltf, json) => {
      gltf.animate('', gltf.square(), 'scale', [0], [1, 1, 1]);
      json.animations[0].samplers[0] = { input: zeros(gltf, 1e9, 'SCALAR'), output: zeros(gltf, 1e9) };
    },
  ],
]) {
  test(`${what} are refused before they are allocated`, async () => {
    await assertRefused(build(fill).save(), pattern);
    assert.ok(process.resourceUsage().maxRSS < 300 * 1024);
  });
}

test('each pose of a mesh counts, and the option sets the budget', async () => {
  const path = build((gltf) => {
    const attributes = { POSITION: zeros(gltf, 1e4) };
    gltf.place({ attributes, mode: 0, targets: [attributes] });
    for (let node = 1; node <= 20; node++) gltf.add('nodes', { mesh: 0, weights: [node] });
  }).save();
  await assertRefused(path, /past its budget of 2 MiB; the option "budget" raises that/, { budget: 2 * MIB });
  assert.equal((await loadModel(path, { budget: 24 * MIB })).primitives.length, 21);
  await assert.rejects(loadModel(path, { budget: '8' }), /budget must be a number of bytes/);
});

test('the default grows with the files, each counted once', async () => {
  const path = build((gltf, json) => {
    gltf.place({ attributes: { POSITION: zeros(gltf, 1e9) } });
    json.buffers = ['a.bin', './a.bin', 'a%2Ebin'].map((uri) => ({ uri, byteLength: MIB }));
    json.bufferViews = times(3, (buffer) => ({ buffer, byteLength: 4 }));
  }).save();
  writeFileSync(join(dirname(path), 'a.bin'), Buffer.alloc(MIB));
  await assertRefused(path, /past its budget of 513 MiB/);
});

test('all images are counted before the first is decoded, and one under several names is decoded once', async () => {
  const bytes = await blank(1024);
  const withImages = (viewOf) =>
    build((gltf, json) => {
      for (let i = 0; i < 3; i++) {
        const source = gltf.add('images', { bufferView: viewOf(gltf, json.images[0]) });
        gltf.square({ emissiveTexture: { index: gltf.add('textures', { source }) } });
      }
    }).save();
  const options = { budget: 10 * MIB, onProgress: ({ stage }) => assert.equal(stage, 'reading') };
  await assertRefused(
    withImages((gltf) => gltf.view(bytes)),
    /images\[2\] would take the decoded model to 13 MiB/,
    options,
  );
  const twins = withImages((gltf, first) =>
    first ? gltf.add('bufferViews', gltf.json.bufferViews[first.bufferView]) : gltf.view(bytes),
  );
  const { materials } = await loadModel(twins, { budget: 5 * MIB });
  assert.equal(new Set(materials.map(({ textures }) => textures.emissive.image)).size, 1);
});

test('what the scene does not use is not decoded, and what it shares is decoded once', async () => {
  const { primitives } = await load(
    (gltf, json) => {
      const huge = { POSITION: zeros(gltf, 1e9) };
      const unused = gltf.place({ attributes: huge });
      gltf.animate('', unused, 'scale', [0], [1, 1, 1]);
      json.animations[0].samplers[0] = { input: zeros(gltf, 1e9, 'SCALAR'), output: huge.POSITION };
      const POSITION = gltf.accessor('VEC3', [0, 0, 0]);
      const nodes = [{ _CUSTOM: huge.POSITION }, { COLOR_0: POSITION }].map((more) =>
        gltf.place({ attributes: { POSITION, ...more }, mode: 0 }),
      );
      json.scenes = [{ nodes }];
    },
    { budget: MIB },
  );
  assert.equal(primitives[0].attributes.position, primitives[1].attributes.position);
});
