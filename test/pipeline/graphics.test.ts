import assert from 'node:assert/strict';
import * as vk from 'vulkan-ts';
import { createContext } from 'vulkan-ts/bootstrap';
import { Allocator } from 'vulkan-ts/memory';
import { createGraphicsPipeline, createGraphicsPipelineAsync, createRenderPass } from 'vulkan-ts/pipeline';
import { defineLayout } from 'vulkan-ts/shader';
import { assertPixel } from '../examples/harness.ts';
import { test } from '../support/index.ts';
import {
  assertRefusals,
  BLACK,
  BLUE,
  colorShader,
  countLive,
  coverShader,
  drawn,
  GREEN,
  glsl,
  RED,
  rendered,
  sharedContext,
  smallTarget,
} from './support.ts';

const setUp = sharedContext([
  'multiDrawIndirect',
  'drawIndirectCount',
  'independentBlend',
  'tessellationShader',
  'geometryShader',
]);

const painted = () =>
  Promise.all([
    glsl(
      'vertex',
      `layout(location = 0) in vec3 position; layout(location = 2) in vec4 color; layout(location = 0) out vec4 tint;
      void main() { gl_Position = vec4(position, 1); tint = color; }`,
    ),
    glsl(
      'fragment',
      'layout(location = 0) in vec4 tint; layout(location = 0) out vec4 pixel; void main() { pixel = tint; }',
    ),
  ]);

/** A counter-clockwise triangle over the top left half of the target, and its mirror image at the top right. */
const LEFT = [
  [-1, -1],
  [-1, 1],
  [1, -1],
];
const RIGHT = LEFT.map(([x, y]) => [-x, y]);
const vertices = (corners, color, z = 0.5) =>
  corners.flatMap((corner) => [...corner, z, ...color.map((byte) => byte / 255)]);
const upload = (memory, values, Type = Float32Array, usage = 'vertex-buffer') =>
  memory.createBuffer({ usage, data: Type.from(values) });
/** Where only LEFT is, where both are, where only RIGHT is, and where neither is. */
const probes = (picture) => [picture.at(0, 4), picture.at(4, 0), picture.at(7, 4), picture.at(4, 7)];

test('by default vertices are interleaved in order of location, and all of them are drawn', async () => {
  const { gpu, memory } = setUp();
  using target = smallTarget(gpu);
  using pipeline = await createGraphicsPipelineAsync(gpu, { shaders: (await painted()).toReversed(), target });
  const vertexBuffers = await upload(memory, [...vertices(LEFT, RED), ...vertices(RIGHT, GREEN)]);
  const draw = async (options) =>
    probes(await rendered(target, (cmd) => pipeline.draw(cmd, { vertexBuffers, ...options })));
  assert.equal(pipeline.vertexLayout[0].stride, 28);
  assert.deepEqual(await draw({}), [RED, GREEN, GREEN, BLACK]);
  assert.deepEqual(await draw({ count: 3 }), [RED, RED, BLACK, BLACK]);
  assert.deepEqual(await draw({ first: 3 }), [BLACK, GREEN, GREEN, BLACK]);
  const indexBuffer = await upload(memory, [3, 4, 5, 0, 1, 2], Uint16Array, 'index-buffer');
  assert.deepEqual(await draw({ indexBuffer }), [RED, RED, GREEN, BLACK]);
  assert.deepEqual(await draw({ indexBuffer, first: 3, vertexOffset: 3 }), [BLACK, GREEN, GREEN, BLACK]);

  const commands = (...values) => upload(memory, values, Uint32Array, 'indirect-buffer');
  const [plain, indexed, drawCount] = [
    await commands(3, 1, 0, 0, 3, 1, 3, 0),
    await commands(3, 1, 0, 0, 0, 3, 1, 3, 0, 0),
    await commands(1),
  ];
  assert.deepEqual(await draw({ indirect: plain }), [RED, GREEN, GREEN, BLACK]);
  assert.deepEqual(await draw({ indirect: indexed, indexBuffer }), [RED, RED, GREEN, BLACK]);
  if (!gpu.features.drawIndirectCount) return;
  assert.deepEqual(await draw({ indirect: plain, drawCount }), [RED, RED, BLACK, BLACK]);
  assert.deepEqual(await draw({ indirect: indexed, indexBuffer, drawCount }), [BLACK, GREEN, GREEN, BLACK]);
});

test('attributes come from separate buffers, in other formats, by instance or from a struct layout', async () => {
  const { gpu, memory } = setUp();
  using target = smallTarget(gpu);
  const Vertex = defineLayout('std430', { color: 'vec4', spare: 'float', position: 'vec3' });
  const data = LEFT.map((corner) => ({ color: [0, 0, 1, 1], spare: 9, position: [...corner, 0] }));
  const position = await upload(memory, vertices(LEFT, []));
  for (const [vertexInput, vertexBuffers] of [
    ['separate', { color: await upload(memory, [0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1]), position }],
    [
      [
        { attributes: ['position'] },
        { attributes: { other: 'r8-unorm', color: 'r8g8b8a8-unorm' }, stride: 8, inputRate: 'instance' },
      ],
      [position, await upload(memory, [9, ...RED, 9, 9, 9, 9, ...BLUE], Uint8Array)],
    ],
    [[{ element: Vertex }], await memory.createBuffer({ usage: 'vertex-buffer', element: Vertex, data })],
  ]) {
    using pipeline = createGraphicsPipeline(gpu, { shaders: await painted(), target, vertexInput });
    assert.deepEqual(probes(await rendered(target, (cmd) => pipeline.draw(cmd, { vertexBuffers }))), [
      BLUE,
      BLUE,
      BLACK,
      BLACK,
    ]);
  }
});

test('a matrix takes an attribute for each column, and inputs that share a location take one', async () => {
  const { gpu } = setUp();
  const shader = await glsl(
    'vertex',
    `layout(location = 0) in mat2x3 turn; layout(location = 2) in vec2 low; layout(location = 2, component = 2) in float high;
    layout(location = 3) in uint id; void main() { gl_Position = vec4(turn * low, high + id); }`,
  );
  using pipeline = createGraphicsPipeline(gpu, { shaders: [shader], target: { depthFormat: 'd16-unorm' } });
  assert.deepEqual(pipeline.vertexLayout[0].attributes.map(Object.values), [
    ['turn', 0, 'r32g32b32-sfloat', 0],
    ['turn', 1, 'r32g32b32-sfloat', 12],
    ['low', 2, 'r32g32b32-sfloat', 24],
    ['id', 3, 'r32-uint', 36],
  ]);
});

test('depth is tested by default, and a configuration can be varied', async () => {
  const { gpu, memory } = setUp();
  using target = smallTarget(gpu, { depth: true });
  using base = createGraphicsPipeline(gpu, { shaders: await painted(), target });
  const vertexBuffers = await upload(memory, [...vertices(LEFT, RED, 0.2), ...vertices(RIGHT, [0, 255, 0, 51], 0.6)]);
  const FAINT = [0, 255, 0, 51];
  for (const [changes, expected] of [
    [{}, [RED, RED, FAINT]],
    [{ depthTest: false }, [RED, FAINT, FAINT]],
    [{ depthWrite: false }, [RED, FAINT, FAINT]],
    [{ depthCompare: 'greater' }, [BLACK, BLACK, BLACK]],
    [{ cullMode: 'back' }, [RED, RED, BLACK]],
    [{ cullMode: 'back', frontFace: 'clockwise' }, [BLACK, FAINT, FAINT]],
    [{ depthTest: false, blend: 'alpha' }, [RED, [204, 51, 0, 255], [0, 51, 0, 255]]],
    [{ depthTest: false, blend: 'premultiplied' }, [RED, [204, 255, 0, 255], GREEN]],
    [{ depthTest: false, blend: 'additive' }, [RED, [255, 255, 0, 255], GREEN]],
    [{ blend: { colorWriteMask: 'g' } }, [BLACK, BLACK, GREEN]],
    [
      { createInfo: (info) => ({ ...info, rasterizationState: { ...info.rasterizationState, cullMode: 'front' } }) },
      [BLACK, FAINT, FAINT],
    ],
  ]) {
    using pipeline = base.vary(changes);
    assert.equal(pipeline.layout, base.layout);
    const picture = await rendered(target, (cmd) => pipeline.draw(cmd, { vertexBuffers }));
    assert.deepEqual(probes(picture), [...expected, BLACK], JSON.stringify(changes));
  }
});

test('a stencil written by one pipeline masks another', async () => {
  const { gpu, memory } = setUp();
  using target = smallTarget(gpu, { depth: 'd32-sfloat-s8-uint' });
  const shared = { shaders: await painted(), target, depthTest: false };
  using write = createGraphicsPipeline(gpu, { ...shared, stencil: { passOp: 'replace', reference: 3 } });
  using masked = createGraphicsPipeline(gpu, {
    ...shared,
    stencil: { compareOp: 'equal', reference: 3 },
    dynamicStates: ['viewport-with-count'],
  });
  const [left, right] = [await upload(memory, vertices(LEFT, RED)), await upload(memory, vertices(RIGHT, GREEN))];
  const picture = await rendered(target, (cmd) => {
    write.draw(cmd, { vertexBuffers: left });
    cmd.setViewportWithCount([{ width: 8, height: 8, maxDepth: 1 }]);
    masked.draw(cmd, { vertexBuffers: right });
  });
  assert.deepEqual(probes(picture), [RED, GREEN, BLACK, BLACK]);
});

test('of several colour attachments, one that the shader does not write is left alone', async () => {
  const { gpu, memory } = setUp();
  const format = 'r8g8b8a8-unorm';
  const images = [0, 1].map(() => memory.allocateImage({ format, width: 1, height: 1, usage: 'color-attachment' }));
  using pipeline = createGraphicsPipeline(gpu, {
    shaders: [await coverShader(), await colorShader()],
    target: { colorFormats: [format, format] },
  });
  await gpu.submit((cmd) => {
    const [imageLayout, extent] = ['color-attachment-optimal', { width: 1, height: 1 }];
    const clear = { imageLayout, loadOp: 'clear', storeOp: 'store', clearValue: { color: { float32: [0, 0, 1, 1] } } };
    for (const image of images) image.transition(cmd, imageLayout);
    cmd.beginRendering({
      renderArea: { extent },
      layerCount: 1,
      colorAttachments: images.map(({ view }) => ({ ...clear, imageView: view })),
    });
    cmd.setViewport(0, [{ ...extent, maxDepth: 1 }]);
    cmd.setScissor(0, [{ extent }]);
    pipeline.draw(cmd, { count: 3, pushConstants: { color: [1, 0, 0, 1] } });
    cmd.endRendering();
  });
  assert.deepEqual(await Promise.all(images.map(async (image) => [...new Uint8Array(await image.read())])), [
    RED,
    BLUE,
  ]);
});

test('tessellation and geometry stages run, each with its own part of the push constants', async () => {
  const { gpu } = setUp('tessellationShader', 'geometryShader');
  using target = smallTarget(gpu);
  const shaders = await Promise.all([
    colorShader(),
    coverShader(),
    glsl(
      'tessellation-control',
      `layout(vertices = 3) out; void main() { gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;
      gl_TessLevelOuter[gl_InvocationID] = 2; gl_TessLevelInner[0] = 2; }`,
    ),
    glsl(
      'tessellation-evaluation',
      `layout(triangles) in; void main() {
      gl_Position = mat3x4(gl_in[0].gl_Position, gl_in[1].gl_Position, gl_in[2].gl_Position) * gl_TessCoord; }`,
    ),
    glsl(
      'geometry',
      `layout(triangles) in; layout(triangle_strip, max_vertices = 3) out; layout(push_constant) uniform G { layout(offset = 16) float shift; };
      void main() { for (int i = 0; i < 3; i++) { gl_Position = gl_in[i].gl_Position + vec4(shift, 0, 0, 0); EmitVertex(); } }`,
    ),
  ]);
  using pipeline = createGraphicsPipeline(gpu, { shaders, target });
  const picture = await rendered(target, (cmd) =>
    pipeline.draw(cmd, { count: 3, pushConstants: { color: [0, 1, 0, 1], shift: 1 } }),
  );
  assert.deepEqual([picture.at(3, 4), picture.at(4, 4)], [BLACK, GREEN]);
  assertRefusals(gpu, [
    [
      () => createGraphicsPipeline(gpu, { shaders: shaders.slice(0, 3), target }),
      /needs a tessellation-evaluation shader/,
    ],
    [() => pipeline.vary({ topology: 'line-list' }), /'patch-list' and tessellation shaders go together/],
  ]);
});

test('the render pass helper clears, tests depth and resolves, with no dynamic rendering', async () => {
  using gpu = createContext({ features: { dynamicRendering: false } });
  const vertexBuffers = await upload(new Allocator(gpu), [...vertices(LEFT, RED, 0.2), ...vertices(RIGHT, GREEN, 0.6)]);
  const shaders = await painted();
  for (const samples of [1, 4]) {
    using target = smallTarget(gpu, { depth: true, samples });
    using pass = createRenderPass(gpu, target);
    using again = createRenderPass(gpu, target, { load: true, finalLayout: 'transfer-src-optimal' });
    using pipeline = createGraphicsPipeline(gpu, { shaders, target: pass });
    const draw = (frame) => {
      pass.render(frame, { clear: [0, 0, 1, 1] }, (cmd) => pipeline.draw(cmd, { vertexBuffers, count: 3 }));
      again.render(frame, (cmd) => pipeline.draw(cmd, { vertexBuffers, first: 3 }));
    };
    const picture = await drawn(target, draw);
    assert.deepEqual(probes(picture), [RED, RED, GREEN, BLUE]);
    if (samples > 1) assertPixel(picture, 1, 6, [128, 0, 128]);
    const framebuffers = countLive(gpu, vk.Framebuffer);
    for (const size of [5, 6, 7]) {
      target.resize(size, size);
      await drawn(target, draw);
    }
    assert.equal(countLive(gpu, vk.Framebuffer), framebuffers);
  }
  assert.equal(countLive(gpu, vk.Framebuffer), 0);
});

test('a depth-only pass leaves its image ready to be read', async () => {
  const { gpu, memory } = setUp();
  const image = memory.allocateImage({
    format: 'd32-sfloat',
    width: 1,
    height: 1,
    usage: ['depth-stencil-attachment', 'sampled'],
  });
  using pass = createRenderPass(gpu, { depthFormat: image.format }, { finalDepthLayout: 'shader-read-only-optimal' });
  using pipeline = createGraphicsPipeline(gpu, {
    shaders: [await coverShader()],
    target: pass,
    depthBias: { constant: 2 ** 21 },
  });
  await gpu.submit((cmd) => {
    pass.render({ cmd, depthView: image.view, extent: image.extent }, () => pipeline.draw(cmd, { count: 3 }));
    image.assumeLayout('shader-read-only-optimal');
  });
  // One unit of bias is the step between floats near 0.5.
  assert.deepEqual([...new Float32Array(await image.read())], [0.5 + 2 ** 21 * 2 ** -24]);
});

test("a later subpass of the user's own render pass reads an input attachment", async () => {
  const { gpu, memory } = setUp();
  const [format, layout, extent] = ['r8g8b8a8-unorm', 'general', { width: 1, height: 1 }];
  const images = [0, 1].map(() =>
    memory.allocateImage({ format, ...extent, usage: ['color-attachment', 'input-attachment'] }),
  );
  const [first, second] = [0, 1].map((attachment) => [{ attachment, layout }]);
  const writes = { srcStageMask: 'color-attachment-output', srcAccessMask: 'color-attachment-write' };
  using renderPass = gpu.device.createRenderPass({
    attachments: images.map(() => ({
      format,
      samples: 1,
      loadOp: 'clear',
      initialLayout: layout,
      finalLayout: layout,
    })),
    subpasses: [{ colorAttachments: first }, { inputAttachments: first, colorAttachments: second }],
    dependencies: [
      {
        srcSubpass: 0,
        dstSubpass: 1,
        ...writes,
        dstStageMask: 'all-graphics',
        dstAccessMask: ['memory-read', 'memory-write'],
      },
    ],
  });
  using framebuffer = gpu.device.createFramebuffer({
    renderPass,
    attachments: images.map(({ view }) => view),
    ...extent,
    layers: 1,
  });
  const swap = await glsl(
    'fragment',
    `layout(input_attachment_index = 0, binding = 0) uniform subpassInput earlier;
    layout(location = 0) out vec4 pixel; void main() { pixel = subpassLoad(earlier).bgra; }`,
  );
  using pipeline = createGraphicsPipeline(gpu, {
    shaders: [await coverShader(), swap],
    target: { renderPass, subpass: 1, colorFormat: format },
  });
  await gpu.submit((cmd) => {
    for (const image of images) image.transition(cmd, layout);
    const clearValues = images.map(() => ({ color: { float32: [1, 0, 0, 1] } }));
    cmd.setViewport(0, [{ ...extent, maxDepth: 1 }]);
    cmd.setScissor(0, [{ extent }]);
    cmd.beginRenderPass({ renderPass, framebuffer, renderArea: { extent }, clearValues }, 'inline');
    cmd.nextSubpass('inline');
    pipeline.draw(cmd, { bindings: { earlier: images[0] }, count: 3 });
    cmd.endRenderPass();
  });
  assert.deepEqual([...new Uint8Array(await images[1].read())], BLUE);
});

test('stages that disagree are refused, naming the binding or field', async () => {
  const { gpu } = setUp();
  const vertex = await glsl(
    'vertex',
    `layout(binding = 0) uniform Camera { mat4 view; vec4 eye; }; layout(push_constant) uniform P { vec4 shift; };
    layout(location = 0) out vec2 uv; void main() { gl_Position = view * eye + shift; uv = eye.xy; }`,
  );
  const cases = [
    [
      'layout(location = 0) in vec3 uv;',
      /reads vec3 'uv' at location 0, where the vertex shader writes vec2 'uv'/,
      'uv',
    ],
    ['layout(location = 1) in vec2 st;', /reads vec2 'st' at location 1, where the vertex shader writes nothing/, 'st'],
    [
      'layout(binding = 0) uniform sampler2D albedo;',
      /uniform-buffer 'Camera' and .* 'albedo' disagree about set 0, binding 0/,
      'texture(albedo, vec2(0))',
    ],
    [
      'layout(binding = 0) uniform Camera { vec4 eye; };',
      /'eye' is at byte 64 in one and at byte 0 in the other/,
      'eye',
    ],
    [
      'layout(push_constant) uniform P { ivec4 shift; };',
      /push constants: 'shift' is vec4 in one and ivec4 in the other/,
      'shift',
    ],
    [
      'layout(push_constant) uniform P { vec4 color; };',
      /push constants: 'shift' and 'color' overlap at byte 0/,
      'color',
    ],
    ['layout(location = 0) out uvec4 ids;', /writes uvec4 'ids' to colour attachment 0, which is 'r8-unorm'/, 'ids'],
  ];
  const fragments = await Promise.all(
    cases.map(([declaration, , value]) =>
      glsl('fragment', `${declaration} void main() { gl_FragDepth = ${value}.x; }`),
    ),
  );
  const target = { colorFormat: 'r8-unorm' };
  const create = (fragment, layout) => createGraphicsPipeline(gpu, { shaders: [vertex, fragment], target, layout });
  assertRefusals(
    gpu,
    cases.map(([, message], index) => [() => create(fragments[index]), message]),
  );

  using aliased = create(fragments[5], { pushConstantRange: { stageFlags: 'all-graphics', size: 16 } });
  const namesake = await glsl('fragment', 'layout(binding = 1) uniform Camera { float fog; }; void main() {}');
  using ambiguous = create(namesake);
  using covering = createGraphicsPipeline(gpu, { shaders: [vertex], target, layout: { include: [namesake] } });
  assert.equal(covering.layout, ambiguous.layout);
  await gpu.submit((cmd) => {
    aliased.bind(cmd, { pushConstants: new Float32Array(4) });
    assert.throws(() => aliased.bind(cmd, { pushConstants: { shift: [0, 0, 0, 0] } }), /expected bytes/);
    assert.throws(
      () => ambiguous.bind(cmd, { bindings: { Camera: {} } }),
      /call them 'set0_binding0', 'set0_binding1'/,
    );
  });
});

test('options that cannot work are refused by name', async () => {
  const { gpu } = setUp();
  const [vertex, fragment] = await painted();
  const create = (options) => () =>
    createGraphicsPipeline(gpu, { shaders: [vertex, fragment], target: { colorFormat: 'r8-unorm' }, ...options });
  assertRefusals(gpu, [
    [create({ shaders: [fragment] }), /expected either a vertex or a mesh shader, got fragment/],
    [create({ shaders: [vertex, vertex] }), /there are two vertex shaders/],
    [create({ target: undefined }), /target: expected a render target/],
    [create({ target: { colorFormat: 'rgba8' } }), /target\.colorFormat: .*'rgba8'/],
    [create({ target: { colorFormat: 'd16-unorm' } }), /not a colour format/],
    [create({ target: { colorFormat: 'r8-unorm', samples: 3 } }), /target\.samples: this device has 1, .*not 3/],
    [create({ cullmode: 'back' }), /did you mean 'cullMode'/],
    [create({ topology: 'triangles' }), /'triangles'/],
    [create({ depthTest: true }), /the target has no depth format/],
    [create({ stencil: {} }), /the target has no stencil/],
    [create({ polygonMode: 'line' }), /needs the fillModeNonSolid feature/],
    [create({ blend: 'add' }), /did you mean 'additive'/],
    [create({ blend: ['none', 'none'] }), /one for each of the 1 colour attachments/],
    [create({ vertexInput: [{ attributes: ['position', 'colour'] }] }), /no input 'colour'; did you mean 'color'/],
    [create({ vertexInput: [{ attributes: ['position'] }] }), /the input 'color' is in no buffer/],
    [create({ vertexInput: [{ attributes: ['position', 'color'], stride: 12 }] }), /the attributes take 28 bytes/],
    [
      create({ vertexInput: [{ attributes: { position: {}, color: 'r8g8b8a8-uint' } }] }),
      /'color' as vec4, which 'r8g8b8a8-uint' cannot feed/,
    ],
  ]);
});

test('a draw that would read beyond its buffers, or lacks one, is refused', async () => {
  const { gpu, memory } = setUp();
  using pipeline = createGraphicsPipeline(gpu, { shaders: await painted(), target: { colorFormat: 'r8-unorm' } });
  const vertexBuffers = await upload(memory, vertices(LEFT, RED));
  const indexBuffer = await upload(memory, [0, 1, 2], Uint32Array, 'index-buffer');
  const indirect = await upload(memory, [3, 1, 0, 0], Uint32Array, 'indirect-buffer');
  await gpu.submit((cmd) => {
    for (const [options, message] of [
      [{ vertexBuffers: undefined }, /the buffer for 'position', 'color' is missing/],
      [{ vertexBuffers: indexBuffer }, /without the usage 'vertex-buffer'/],
      [{ vertexBuffers: { position: vertexBuffers, color: indexBuffer } }, /'color' is interleaved/],
      [{ vertexBuffers: vertexBuffers.buffer }, /give count/],
      [{ first: 1, count: 3 }, /takes 4 vertices, and the buffer holds 3/],
      [{ indexBuffer, count: 6 }, /takes 6 indices, and the buffer holds 3/],
      [{ indexBuffer: indexBuffer.buffer }, /give indexType/],
      [{ indirect, drawCount: 2 }, /takes 2 commands, and the buffer holds 1/],
      [{ indirect, count: 3 }, /count has no effect with indirect/],
      [{ pushConstants: { angle: 1 } }, /the shader has none/],
    ]) {
      assert.throws(() => pipeline.draw(cmd, { vertexBuffers, ...options }), message);
    }
    assert.throws(() => pipeline.drawMesh(cmd, { groups: 1 }), /there is no mesh shader/);
  });
});
