// The same programs in each language, run.
import assert from 'node:assert/strict';
import { createComputePipeline, createGraphicsPipeline, createShaderObjects } from 'vulkan-ts/pipeline';
import { compile, defineLayout, layoutOf } from 'vulkan-ts/shader';
import { mat4 } from 'wgpu-matrix';
import { test } from '../support/index.ts';
import { BLACK, GREEN, rendered, sharedContext, smallTarget, storage, words } from './support.ts';

const setUp = sharedContext(['shaderObject', 'shaderDrawParameters']);

const HLSL_LIKE = `struct Camera { float4x4 view; float4 tint; }; [[vk::binding(0)]] ConstantBuffer<Camera> camera;
  struct Vertex { float2 position : POSITION; float3 unused : NORMAL; float green : COLOR; };
  struct Varyings { float4 position : SV_Position; float green : COLOR; };
  [shader("vertex")] Varyings place(Vertex input) {
    Varyings output = { mul(camera.view, float4(input.position, 0, 1)), input.green };
    return output;
  }
  [shader("fragment")] float4 shade(Varyings input) : SV_Target { return camera.tint * float4(1, input.green, 1, 1); }`;

const DRAWINGS = {
  slang: () => compile(HLSL_LIKE, { language: 'slang' }),
  hlsl: () =>
    Promise.all(
      Object.entries({ vertex: 'place', fragment: 'shade' }).map(([stage, entryPoint]) =>
        compile(HLSL_LIKE.replace(/\[shader.*?\]/g, ''), { language: 'hlsl', stage, entryPoint, compiler: 'wasm' }),
      ),
    ),
  wgsl: () =>
    compile(
      `struct Camera { view: mat4x4f, tint: vec4f } @group(0) @binding(0) var<uniform> camera: Camera;
      struct Varyings { @builtin(position) position: vec4f, @location(0) green: f32 }
      @vertex fn place(@location(0) position: vec2f, @location(1) unused: vec3f, @location(2) green: f32) -> Varyings {
        return Varyings(camera.view * vec4f(position, 0, 1), green);
      }
      @fragment fn shade(input: Varyings) -> @location(0) vec4f { return camera.tint * vec4f(1, input.green, 1, 1); }`,
      { language: 'wgsl' },
    ),
};

for (const [language, build] of Object.entries(DRAWINGS)) {
  test(`${language}: one source draws, with matrices in columns and y pointing down`, async () => {
    const { gpu, memory } = setUp();
    const shaders = await build();
    const data = layoutOf([shaders].flat()[0], 'camera').encode({
      view: mat4.translation([1, 1, 0]),
      tint: [0, 1, 0, 1],
    });
    const bindings = { camera: await memory.createBuffer({ usage: 'uniform-buffer', data }) };
    const element = defineLayout('scalar', { green: 'float', unused: 'vec3', position: 'vec2' });
    const corners = [
      [-1, -1],
      [-1, 3],
      [3, -1],
    ].map((position) => ({ position, green: 1, unused: [0, 0, 0] }));
    const vertexBuffers = await memory.createBuffer({ usage: 'vertex-buffer', element, data: corners });
    using target = smallTarget(gpu);
    const options = { shaders, vertexInput: [{ element }] };
    using pipeline = createGraphicsPipeline(gpu, { ...options, target });
    using objects = gpu.features.shaderObject ? createShaderObjects(gpu, options) : null;
    for (const program of objects ? [pipeline, objects] : [pipeline]) {
      const picture = await rendered(target, (cmd) => {
        program.setState?.(cmd, { target });
        program.draw(cmd, { vertexBuffers, bindings });
      });
      assert.deepEqual([picture.at(6, 6), picture.at(1, 6), picture.at(6, 1)], [GREEN, BLACK, BLACK]);
    }
    using plain = createGraphicsPipeline(gpu, { shaders, target });
    assert.equal(plain.vertexLayout[0].stride, 24);
  });
}

const KERNELS = {
  slang: `RWStructuredBuffer<uint> values; [vk::constant_id(0)] const uint STEP = 1;
    [shader("compute")] [numthreads(2, 1, 1)] void add(uint3 id : SV_DispatchThreadID) { values[id.x] += STEP; }
    [shader("compute")] [numthreads(1, 1, 1)] void scale(uint3 id : SV_DispatchThreadID, uniform uint factor) { values[id.x] *= factor; }`,
  wgsl: `@group(0) @binding(0) var<storage, read_write> values: array<u32>; override STEP = 1u;
    struct Push { factor: u32 } var<immediate> push: Push;
    @compute @workgroup_size(2) fn add(@builtin(global_invocation_id) id: vec3u) { values[id.x] += STEP; }
    @compute @workgroup_size(1) fn scale(@builtin(global_invocation_id) id: vec3u) { values[id.x] *= push.factor; }`,
};

for (const [language, source] of Object.entries(KERNELS)) {
  test(`${language}: the kernels of one module run, and can share a layout`, async () => {
    const { gpu, memory } = setUp();
    const code = await compile(source, { language });
    assert.throws(() => createComputePipeline(gpu, code), /entry points 'add', 'scale'; pass \{ code, entryPoint \}/);
    const options = { layout: { include: [code] }, constants: { STEP: 5 } };
    using add = createComputePipeline(gpu, { code, entryPoint: 'add' }, options);
    using scale = createComputePipeline(gpu, { code, entryPoint: 'scale' }, options);
    assert.equal(add.layout, scale.layout);
    const bindings = { values: await storage(memory, 1, 2) };
    await gpu.submit((cmd) => {
      add.dispatch(cmd, { threads: 2, bindings });
      scale.dispatch(cmd, { threads: 2, bindings, pushConstants: { factor: 10 } });
    });
    assert.deepEqual(await words(bindings.values), [60, 70]);
  });
}
