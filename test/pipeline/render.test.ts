import assert from 'node:assert/strict';
import { barrier, createComputePipeline, createGraphicsPipeline, createRenderPass, render } from 'vulkan-ts/pipeline';
import { test } from '../support/index.ts';
import { BLUE, colorShader, coverShader, drawn, GREEN, glsl, RED, sharedContext, smallTarget } from './support.ts';

const SIZE = { width: 4, height: 4 };
const NEAREST = { magFilter: 'nearest', minFilter: 'nearest', mipmapMode: 'nearest' };
const DEPTH = 'depth-stencil-attachment';

const color = (memory, options = {}) =>
  memory.allocateImage({ ...SIZE, format: 'r8g8b8a8-unorm', usage: ['color-attachment', 'sampled'], ...options });
const depth = (memory, options = {}) => color(memory, { format: 'd32-sfloat', usage: [DEPTH, 'sampled'], ...options });
const first = async (image, Type = Uint8Array, count = 4, region = {}) => [
  ...new Type(await image.read(region), 0, count),
];
const paint = (...rgba) => ({ pushConstants: { color: rgba }, count: 3 });

async function pipelineFor(gpu, target, fragment = colorShader(), options = {}) {
  return createGraphicsPipeline(gpu, { shaders: [await coverShader(), await fragment], target, ...options });
}

function showShader(type = 'sampler2D', scale = 1) {
  const main = `void main() { pixel = vec4(texelFetch(shown, ivec2(0), 0)) / ${scale}; }`;
  return glsl('fragment', `layout(binding = 0) uniform ${type} shown; layout(location = 0) out vec4 pixel; ${main}`);
}

for (const dynamicRendering of [true, false]) {
  const world = sharedContext(['multiview'], { features: { dynamicRendering } });
  const it = (name, body) =>
    test(`${name}, ${dynamicRendering ? 'by dynamic rendering' : 'in a render pass'}`, () => body(world()));

  it('several colour targets of any kind of number are drawn to or cleared', async ({ gpu, memory }) => {
    const formats = ['r8g8b8a8-unorm', 'r32-uint', 'r32-sint', 'r32-sfloat'];
    const images = formats.map((format) => color(memory, { format }));
    const outputs = ['vec4 a', 'uint b', 'int c', 'float d'].map((text, at) => `layout(location = ${at}) out ${text};`);
    const fragment = glsl(
      'fragment',
      `${outputs.join('')} void main() { a = vec4(0, 1, 0, 1); b = 4000000000u; c = -7; d = 0.5; }`,
    );
    const read = () =>
      Promise.all([
        first(images[0]),
        ...[Uint32Array, Int32Array, Float32Array].map((Type, at) => first(images[at + 1], Type, 1)),
      ]);
    using pipeline = await pipelineFor(gpu, { color: images }, fragment);
    await gpu.submit((cmd) => render(cmd, { color: images }, () => pipeline.draw(cmd, { count: 3 })));
    assert.deepEqual(await read(), [GREEN, [4000000000], [-7], [0.5]]);

    const clears = [undefined, [2 ** 32 - 1, 0, 0, 0], [-2, 0, 0, 0], false];
    await gpu.submit((cmd) => render(cmd, { color: images.map((image, at) => ({ image, clear: clears[at] })) }));
    assert.deepEqual(await read(), [[0, 0, 0, 0], [2 ** 32 - 1], [-2], [0.5]]);
  });

  it('depth and stencil are drawn alone, and each is then sampled', async ({ gpu, memory }) => {
    const both = depth(memory, { format: 'd32-sfloat-s8-uint' });
    const stencil = { passOp: 'replace', reference: 51 };
    using mark = createGraphicsPipeline(gpu, { shaders: [await coverShader()], target: { depth: both }, stencil });
    const shown = { image: both, sampler: memory.sampler(NEAREST) };
    for (const [fragment, expected] of [
      [showShader(), 128],
      [showShader('usampler2D', 255), 51],
    ]) {
      const result = color(memory);
      using show = await pipelineFor(gpu, { color: result }, fragment);
      await gpu.submit((cmd) => {
        render(cmd, { depth: both }, () => mark.draw(cmd, { count: 3 }));
        render(cmd, { color: result }, () => show.draw(cmd, { bindings: { shown }, count: 3 }));
      });
      assert.ok(Math.abs((await first(result))[0] - expected) <= 1);
    }
    await gpu.submit((cmd) => render(cmd, { depth: { image: both, clear: { depth: 0.25, stencil: 9 } } }));
    assert.deepEqual(await first(both, Float32Array, 1, { aspect: 'depth' }), [0.25]);
    assert.deepEqual(await first(both, Uint8Array, 1, { aspect: 'stencil' }), [9]);
  });

  it('samples are resolved into a part', async ({ gpu, memory }) => {
    const resolved = color(memory, { width: 8, height: 8, mipLevels: 2 });
    const image = color(memory, { samples: 4, usage: 'color-attachment' });
    const pass = {
      color: { image, store: false, resolve: resolved.part({ mipLevel: 1 }) },
      depth: depth(memory, { samples: 4, usage: DEPTH }),
    };
    const half = glsl(
      'fragment',
      'layout(location = 0) out vec4 pixel; void main() { pixel = vec4(1); gl_SampleMask[0] = 3; }',
    );
    using pipeline = await pipelineFor(gpu, pass, half);
    await gpu.submit((cmd) => render(cmd, pass, () => pipeline.draw(cmd, { count: 3 })));
    assert.ok((await first(resolved.part({ mipLevel: 1 }))).every((byte) => Math.abs(byte - 127.5) < 1));
  });

  it('multiview draws to the layers of its mask, and leaves the others', async ({ gpu, memory }) => {
    const image = color(memory, { layers: 3, format: 'r32-uint' });
    const pass = { color: image, viewMask: 0b101 };
    const fragment = glsl('fragment', 'layout(location = 0) out uint view; void main() { view = 10 + gl_ViewIndex; }', [
      'multiview',
    ]);
    using pipeline = await pipelineFor(gpu, pass, fragment);
    await gpu.submit((cmd) => {
      image.clear(cmd, [7, 0, 0, 0]);
      render(cmd, pass, () => pipeline.draw(cmd, { count: 3 }));
    });
    const layers = await Promise.all([0, 1, 2].map((layer) => first(image.part({ layer }), Uint32Array, 1)));
    assert.deepEqual(layers.flat(), [10, 7, 12]);
  });

  it('each face of a cube is drawn to, and the cube is sampled', async ({ gpu, memory }) => {
    const [cube, result] = [color(memory, { cube: true }), color(memory)];
    const source =
      'layout(binding = 0) uniform samplerCube sky; layout(location = 0) out vec4 pixel; void main() { pixel = texture(sky, vec3(0, -1, 0)); }';
    using show = await pipelineFor(gpu, { color: result }, glsl('fragment', source));
    await gpu.submit((cmd) => {
      for (let layer = 0; layer < 6; layer++)
        render(cmd, { color: { image: cube.part({ layer }), clear: [layer / 255, 0, 0, 1] } });
      render(cmd, { color: result }, () =>
        show.draw(cmd, { bindings: { sky: { image: cube, sampler: memory.sampler() } }, count: 3 }),
      );
    });
    assert.deepEqual(await first(result), [3, 0, 0, 255]);
  });

  it("a frame is an attachment beside the program's images, and a later render keeps it", async ({ gpu, memory }) => {
    using target = smallTarget(gpu, { depth: true });
    const ids = color(memory, { width: 8, height: 8, format: 'r32-uint' });
    const fragment = glsl(
      'fragment',
      'layout(location = 0) out vec4 a; layout(location = 1) out uint b; void main() { a = vec4(0, 0, 1, 1); b = 5; }',
    );
    using pipeline = await pipelineFor(gpu, { color: [target, ids], depth: target }, fragment);
    const picture = await drawn(target, (frame) => {
      render(frame.cmd, { color: [frame, ids], depth: frame }, (cmd) => pipeline.draw(cmd, { count: 3 }));
      frame.render();
    });
    assert.deepEqual([picture.at(7, 7), await first(ids, Uint32Array, 1)], [BLUE, [5]]);
  });
}

const world = sharedContext();

test('an image and a lasting set that holds it follow the size of a target, as its depth does', async () => {
  const { gpu, memory } = world();
  using target = smallTarget(gpu, { depthUsage: 'sampled' });
  using half = memory.allocateImage({ follow: target, scale: 0.5, format: 'r8g8b8a8-unorm', usage: 'storage' });
  const source = `layout(binding = 0) uniform sampler2D depths; layout(binding = 1, rgba8) writeonly uniform image2D half_;
    void main() { imageStore(half_, ivec2(gl_GlobalInvocationID), vec4(vec2(textureSize(depths, 0)) / 255, texelFetch(depths, ivec2(0), 0).r, 1)); }`;
  using measure = createComputePipeline(gpu, await glsl('compute', source));
  let set = null;
  const draw = (frame) => {
    set ??= measure.createDescriptorSet({
      depths: { image: frame.depth, sampler: memory.sampler(NEAREST) },
      half_: half,
    });
    frame.render({ clearDepth: 0.2 });
    measure.dispatch(frame.cmd, { sets: [set], threads: half.extent });
    frame.blit(half);
  };
  assert.deepEqual((await drawn(target, draw)).at(7, 7), [8, 8, 51, 255]);
  target.resize(20, 10);
  assert.deepEqual((await drawn(target, draw)).at(19, 9), [20, 10, 51, 255]);
  assert.deepEqual([half.width, half.height, half.layout], [10, 5, 'general']);
});

test('a transient target draws once, and refuses a second render that would keep its depth or samples', async () => {
  const { gpu } = world();
  using target = smallTarget(gpu, { depth: true, samples: 4, transient: true });
  using pipeline = await pipelineFor(gpu, target);
  const picture = await drawn(target, (frame) => {
    frame.render((cmd) => pipeline.draw(cmd, paint(1, 0, 0, 1)));
    assert.throws(() => frame.render(), /transient target has kept no depth or samples/);
    assert.throws(
      () => render(frame.cmd, { depth: { image: frame, clear: false } }),
      /depth: a transient target keeps no/,
    );
  });
  assert.deepEqual(picture.at(0, 0), RED);
  assert.throws(() => smallTarget(gpu, { transient: true, depthUsage: 'sampled' }), /depthUsage: transient depth/);
});

test('what a render pass has drawn to an image is sampled with no more said', async () => {
  const { gpu, memory } = world();
  const [image, result] = [color(memory), color(memory)];
  using pass = createRenderPass(gpu, { colorFormat: image.format });
  using show = await pipelineFor(gpu, { color: result }, showShader());
  await gpu.submit((cmd) => pass.render({ cmd, view: image.view, extent: SIZE }, { clear: [1, 0, 0, 1] }));
  assert.equal(image.layout, 'color-attachment-optimal');
  const shown = { image, sampler: memory.sampler() };
  await gpu.submit((cmd) => render(cmd, { color: result }, () => show.draw(cmd, { bindings: { shown }, count: 3 })));
  assert.deepEqual(await first(result), RED);
});

test('bad attachments and calls inside a pass are named, and the recording goes on', async () => {
  const { gpu, memory } = world();
  const [a, b, gone] = [color(memory), color(memory), color(memory)];
  const many = color(memory, { samples: 4, usage: 'color-attachment' });
  const buffer = memory.allocateBuffer({ usage: 'storage-buffer', size: 4 });
  gone.destroy();
  using fill = await pipelineFor(gpu, { color: a });
  using show = await pipelineFor(gpu, { color: a }, showShader());
  using other = await pipelineFor(gpu, { color: color(memory, { format: 'r32-sfloat' }) });
  using idle = createComputePipeline(gpu, await glsl('compute', 'void main() {}'));
  const refused = [
    [{}, /expected a color or a depth attachment/],
    [{ colour: a }, /did you mean 'color'/],
    [{ color: { image: a, stor: false } }, /color: .*did you mean 'store'/],
    [{ color: [a, color(memory, { width: 2 })] }, /color\[1\]: it is 2 x 4, and color\[0\] is 4 x 4/],
    [{ color: a, depth: depth(memory, { samples: 4, usage: DEPTH }) }, /depth: it has 4 samples, and color has 1/],
    [{ color: color(memory, { usage: 'sampled' }), name: 'sky' }, /render 'sky': color: .* usage 'color-attachment'/],
    [{ color: depth(memory) }, /color: 'd32-sfloat' is not a colour format/],
    [{ color: [a, a] }, /color\[1\]: it is also color\[0\]/],
    [{ color: gone }, /color: it has been destroyed/],
    [{ color: a.view }, /color: expected an image, a part of one or a frame/],
    [{ color: { image: a, clear: [1, 0] } }, /color.clear: expected four numbers or false/],
    [{ color: { image: color(memory, { format: 'r32-uint' }), clear: [0.5, 0, 0, 0] } }, /takes whole numbers/],
    [{ depth: { image: depth(memory), clear: 2 } }, /depth.clear: expected a depth from 0 to 1/],
    [{ color: { image: a, resolve: b } }, /color.resolve: only a multisampled image/],
    [{ color: { image: many, resolve: color(memory, { height: 2 }) } }, /color.resolve: it is 4 x 2/],
    [{ color: a, viewMask: 3 }, /viewMask.*multiview/],
  ];
  await gpu.submit((cmd) => {
    for (const [options, message] of refused) assert.throws(() => render(cmd, options), message);
    render(cmd, { color: a, name: 'main' }, () => {
      const inside = [
        () => idle.dispatch(cmd, { groups: 1 }),
        () => b.transition(cmd, 'general'),
        () => b.clear(cmd, [0, 0, 0, 0]),
        () => buffer.fill(cmd, 0),
        () => barrier(cmd),
        () => render(cmd, { color: b }),
      ];
      for (const call of inside) assert.throws(call, /cannot be called inside the pass 'main'/);
      const shown = { image: a, sampler: memory.sampler() };
      assert.throws(() => show.draw(cmd, { bindings: { shown }, count: 3 }), /'shown'.*color/);
      assert.throws(() => other.draw(cmd, paint(1, 0, 0, 1)), /pipeline was made for .*r32-sfloat/);
      fill.draw(cmd, paint(0, 1, 0, 1));
    });
    assert.throws(() => render(cmd, { color: b }, () => assert.fail('in the body')), /in the body/);
  });
  assert.deepEqual(await first(a), GREEN);
});

test('a misspelt member of a target, a stencil state or a sampler is not ignored', async () => {
  const { gpu, memory } = world();
  const formats = { colorFormat: 'r8g8b8a8-unorm', depthFormat: 'd32-sfloat-s8-uint' };
  await assert.rejects(
    pipelineFor(gpu, { colorFormat: 'r8g8b8a8-unorm', depthFromat: 'd32-sfloat' }),
    /depthFromat.*'depthFormat'/,
  );
  await assert.rejects(pipelineFor(gpu, { color: color(memory), dept: depth(memory) }), /dept.*'depth'/);
  await assert.rejects(pipelineFor(gpu, formats, colorShader(), { stencil: { front: {}, bakc: {} } }), /bakc.*'back'/);
  assert.throws(() => memory.sampler({ magFiltre: 'nearest' }), /magFiltre.*'magFilter'/);
});
