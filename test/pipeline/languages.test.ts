// The same programs in each language, run.
import assert from 'node:assert/strict';
import { createComputePipeline, createGraphicsPipeline, createShaderObjects } from 'vulkan-ts/pipeline';
import { compile, defineLayout, layoutOf } from 'vulkan-ts/shader';
import { mat4 } from 'wgpu-matrix';
import { test } from '../support/index.ts';
import { BLACK, GREEN, rendered, sharedContext, smallTarget, storage, words } from './support.ts';

const setUp = sharedContext([
  'shaderObject',
  'shaderDrawParameters',
  'tessellationShader',
  'geometryShader',
  'meshShader',
]);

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

const COVER = `struct Vertex { float4 position : SV_Position; float4 color; };
  Vertex corner(uint index) { return { float4(float2(index & 1, index >> 1) * 4 - 1, 0, 1), float4(0, 1, 0, 1) }; }
  [shader("fragment")] float4 shade(Vertex input) : SV_Target { return input.color; }`;

const STAGED = {
  'tessellation and geometry': [
    ['tessellationShader', 'geometryShader', 'shaderDrawParameters'],
    (pipeline, cmd) => pipeline.draw(cmd, { count: 3 }),
    `[shader("vertex")] Vertex place(uint index : SV_VertexID) { return corner(index); }
    struct Levels { float outer[3] : SV_TessFactor; float inner : SV_InsideTessFactor; };
    Levels levels() { return { { 2, 2, 2 }, 2 }; }
    [shader("hull")] [domain("tri")] [partitioning("integer")] [outputtopology("triangle_cw")]
    [outputcontrolpoints(3)] [patchconstantfunc("levels")]
    Vertex pass(InputPatch<Vertex, 3> patch, uint index : SV_OutputControlPointID) { return patch[index]; }
    [shader("domain")] [domain("tri")]
    Vertex blend(Levels levels, float3 at : SV_DomainLocation, const OutputPatch<Vertex, 3> patch) {
      return { patch[0].position * at.x + patch[1].position * at.y + patch[2].position * at.z, patch[0].color };
    }
    [shader("geometry")] [maxvertexcount(3)] void copy(triangle Vertex input[3], inout TriangleStream<Vertex> output) {
      for (int i = 0; i < 3; i++) output.Append(input[i]);
    }`,
  ],
  mesh: [
    ['meshShader'],
    (pipeline, cmd) => pipeline.drawMesh(cmd, { groups: 1 }),
    `[shader("mesh")] [outputtopology("triangle")] [numthreads(1, 1, 1)]
    void make(out indices uint3 triangles[1], out vertices Vertex corners[3]) {
      SetMeshOutputCounts(3, 1);
      for (uint i = 0; i < 3; i++) corners[i] = corner(i);
      triangles[0] = uint3(0, 1, 2);
    }`,
  ],
};

for (const [name, [features, draw, source]] of Object.entries(STAGED)) {
  test(`slang: one module draws with ${name} stages`, async () => {
    const { gpu } = setUp(...features);
    using target = smallTarget(gpu);
    using pipeline = createGraphicsPipeline(gpu, {
      shaders: await compile(COVER + source, { language: 'slang' }),
      target,
    });
    const picture = await rendered(target, (cmd) => draw(pipeline, cmd));
    assert.deepEqual([picture.at(0, 0), picture.at(7, 7)], [GREEN, GREEN]);
  });
}
