import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { formatInfo, spirvCapabilityNames } from 'vulkan-ts/registry';
import { compile, compileFile, layoutOf, reflect, SpirvError, typeName } from 'vulkan-ts/shader';
import { moduleSource } from '../../src/shader/module-source.ts';
import { CAPABILITY_NAMES } from '../../src/shader/spirv/capability-names.ts';
import { IMAGE_FORMATS } from '../../src/shader/spirv/enums.ts';
import { STAGES } from '../../src/shader/stages.ts';
import { tool } from '../support/needs.ts';
import { test } from '../support/test.ts';
import { STAGE_SOURCES } from './stage-sources.ts';
import { assemble, fixture, runOnSpirv, validate } from './support.ts';

const build = (name, options) => tool('glslc') && compileFile(fixture(name), options);
const buildStage = (stage) => tool('glslc') && compile(STAGE_SOURCES[stage], { stage });
const byName = (list) => Object.fromEntries(list.map((item) => [item.name, item]));
const places = (list) => list.map(({ name, location, type }) => `${location} ${typeName(type)} ${name}`);

const CROSS_LISTS = {
  ubos: () => 'uniform-buffer',
  ssbos: () => 'storage-buffer',
  textures: (type) => (type.endsWith('Buffer') ? 'uniform-texel-buffer' : 'combined-image-sampler'),
  separate_images: (type) => (type.endsWith('Buffer') ? 'uniform-texel-buffer' : 'sampled-image'),
  separate_samplers: () => 'sampler',
  images: (type) => (type.endsWith('Buffer') ? 'storage-texel-buffer' : 'storage-image'),
  subpass_inputs: () => 'input-attachment',
  acceleration_structures: () => 'acceleration-structure-khr',
};

function assertSameMembers(members, theirs, types, transposed) {
  assert.deepEqual(
    members.map(({ name, offset }) => [name, offset]),
    theirs.map(({ name, offset }) => [name, offset]),
  );
  for (const [i, expected] of theirs.entries()) {
    let { type } = members[i];
    if (type.kind === 'array') assert.equal(type.stride, expected.array_stride);
    const lengths = [];
    for (; type.kind === 'array'; type = type.element) lengths.unshift(type.length);
    assert.deepEqual(lengths, expected.array ?? []);
    assert.equal(type.kind === 'reference', expected.physical_pointer ?? false);
    if (type.kind === 'matrix') {
      assert.deepEqual(
        [type.stride, type.rowMajor !== transposed],
        [expected.matrix_stride, expected.row_major ?? false],
      );
      if (transposed) type = { ...type, columns: type.rows, rows: type.columns };
    }
    if (type.kind === 'struct') assertSameMembers(type.members, types[expected.type].members, types, transposed);
    else if (type.kind !== 'reference') assert.equal(typeName(type), expected.type);
  }
}

function assertAgreesWithSpirvCross(spirv, { hlsl = false, names = !hlsl } = {}) {
  const theirs = JSON.parse(runOnSpirv('spirv-cross', spirv, ['--reflect']));
  const ours = reflect(spirv);
  assert.deepEqual(ours.entryPoints.map(({ name }) => name).sort(), theirs.entryPoints.map(({ name }) => name).sort());
  for (const { name, mode, workgroup_size } of theirs.entryPoints) {
    const { stage, workgroupSize } = byName(ours.entryPoints)[name];
    // It has no name for task and mesh stages.
    if (mode !== '???') assert.equal(STAGES[stage].extension, mode);
    if (workgroup_size) assert.deepEqual(workgroupSize, workgroup_size);
  }
  const resources = Object.entries(CROSS_LISTS)
    .flatMap(([list, kind]) => (theirs[list] ?? []).map((item) => ({ ...item, descriptorType: kind(item.type) })))
    .sort((a, b) => a.set - b.set || a.binding - b.binding);
  assert.deepEqual(
    ours.bindings.map((b) => [
      b.set,
      b.binding,
      names && b.name,
      b.descriptorType,
      b.count,
      b.block?.size,
      b.inputAttachmentIndex,
      b.readable,
    ]),
    resources.map((r) => [
      r.set,
      r.binding,
      names && r.name,
      r.descriptorType,
      r.array?.[0] ?? 1,
      r.block_size,
      r.input_attachment_index,
      !r.writeonly,
    ]),
  );
  const blocks = [...ours.bindings.map(({ block }) => block), ...ours.pushConstants];
  const expected = [...resources, ...(theirs.push_constants ?? [])];
  assert.equal(blocks.length, expected.length);
  for (const [i, block] of blocks.entries()) {
    if (block) assertSameMembers(block.members, theirs.types[expected[i].type].members, theirs.types, hlsl);
  }
  assert.deepEqual(
    ours.specializationConstants.map(({ id, default: value }) => [id, value]),
    (theirs.specialization_constants ?? []).map(({ id, default_value }) => [id, default_value]).sort(),
  );
  for (const side of ours.entryPoints.length === 1 ? ['inputs', 'outputs'] : []) {
    // It lists a block or struct as one variable, where we list the members.
    for (const { name, location, type } of (theirs[side] ?? []).filter(({ type }) => !type.startsWith('_'))) {
      const found = ours.entryPoints[0][side].filter((variable) => variable.location === location);
      assert.ok(
        found.some((v) => (!names || v.name === name) && typeName(v.type).split('[')[0] === type),
        `${side} ${name}`,
      );
    }
  }
}

for (const spirvVersion of ['1.0', '1.1', '1.2', '1.3', '1.4', '1.5', '1.6']) {
  test(`agrees with spirv-cross on every kind of resource in SPIR-V ${spirvVersion}`, async () => {
    const spirv = await build('resources.frag', { spirvVersion });
    const { version, bindings } = reflect(spirv);
    assert.deepEqual([version, bindings.length], [spirvVersion, 11]);
    assertAgreesWithSpirvCross(spirv);
  });
}

test('every stage compiles to valid SPIR-V, and reflects as spirv-cross says', async () => {
  assert.deepEqual(Object.keys(STAGE_SOURCES), Object.keys(STAGES));
  for (const stage of Object.keys(STAGES)) {
    const spirv = await buildStage(stage);
    validate(spirv, '1.2');
    const [entry] = reflect(spirv).entryPoints;
    assert.equal(entry.stage, stage);
    assert.deepEqual(entry.workgroupSize, /compute|task|mesh/.test(stage) ? [2, 1, 1] : undefined);
    assertAgreesWithSpirvCross(spirv);
  }
});

test('tells how images are declared, what may be written and what is used', async () => {
  const { bindings, entryPoints } = reflect(await build('resources.frag'));
  const { sky, shadow, volume, previous, Results } = byName(bindings);
  assert.deepEqual(sky.image, { dimension: 'cube', arrayed: true, multisampled: false, depth: false });
  assert.deepEqual(
    [shadow.image.depth, volume.image.format, previous.image.multisampled],
    [true, 'r16g16b16a16-sfloat', true],
  );
  assert.equal(Results.variableName, 'results');
  assert.deepEqual(
    bindings.filter((b) => b.writable).map((b) => b.name),
    ['Results', 'volume', 'counters'],
  );
  assert.deepEqual(
    entryPoints[0].bindings.map((b) => b.name),
    ['Scene', 'Lights', 'Results', 'textures', 'volume', 'counters'],
  );
  assert.deepEqual(
    entryPoints[0].inputs.map((v) => [v.location, v.component]),
    [
      [0, 0],
      [0, 2],
      [2, 0],
    ],
  );
});

test('counts locations, flattens blocks and leaves off the array over vertices', async () => {
  const entry = async (stage) => reflect(await buildStage(stage)).entryPoints[0];
  const vertex = await entry('vertex');
  assert.deepEqual(
    vertex.inputs.map(({ name, locations, format }) => [name, locations, format]),
    [
      ['basis', 3, 'r32g32b32-sfloat'],
      ['far', 2, 'r64g64b64-sfloat'],
      ['pairs', 2, 'r32g32-uint'],
    ],
  );
  assert.deepEqual(places(vertex.outputs), ['1 vec2 uv', '2 mat2 turn', '7 float depth']);
  const { outputs } = await entry('tessellation-control');
  assert.deepEqual(places(outputs), ['0 vec3 control', '1 float[2] weights']);
  assert.deepEqual(
    outputs.map(({ patch }) => patch),
    [false, true],
  );
  assert.deepEqual((await entry('tessellation-evaluation')).inputs, outputs);
  assert.deepEqual(places((await entry('geometry')).inputs), ['0 vec2 pair.a', '1 int pair.b']);
  assert.deepEqual(places((await entry('mesh-ext')).outputs), ['0 vec2 uv']);
});

test('a 4-byte push constant is 4 bytes, and a first offset above 0 is kept', async () => {
  const range = async (members) => {
    const source = `#version 450\nlayout(push_constant) uniform P { ${members} }; void main() { gl_PointSize = x; }`;
    const [{ offset, size, members: found }] = reflect(await compile(source, { stage: 'vertex' })).pushConstants;
    return [offset, size, found[0].offset];
  };
  assert.deepEqual(await range('float x;'), [0, 4, 0]);
  assert.deepEqual(await range('layout(offset = 64) vec3 v; float x; float y;'), [64, 20, 64]);
});

test('a buffer reference to itself terminates', async () => {
  const spirv = await build('references.comp');
  const { pushConstants, references, capabilities } = reflect(spirv);
  const fields = ({ members }) => members.map(({ name, offset, type }) => `${offset} ${typeName(type)} ${name}`);
  assert.deepEqual(fields(pushConstants[0]), ['0 Node head', '8 uint8_t flag']);
  assert.equal(pushConstants[0].size, 12);
  assert.deepEqual(fields(references.Node), ['0 Node next', '8 Leaf leaf', '16 float value']);
  assert.deepEqual(fields(references.Leaf), ['0 Node parent', '8 vec3[] points']);
  assert.equal(layoutOf(references.Leaf).element.stride, 12);
  assert.ok(capabilities.includes('PhysicalStorageBufferAddresses'));
  assertAgreesWithSpirvCross(spirv);
});

for (const [target, form] of [
  ['1.1', /BuiltIn WorkgroupSize/],
  ['1.3', /LocalSizeId/],
]) {
  test(`follows sizes given by id, with ${form.source}`, async () => {
    const spirv = await build('sized.comp', { target });
    assert.match(runOnSpirv('spirv-dis', spirv, []).toString(), form);
    const sizes = (specialization) => {
      const { entryPoints, bindings } = reflect(spirv, { specialization });
      return [entryPoints[0].workgroupSize, bindings[0].count, bindings[1].block.size, bindings[2].block.size];
    };
    assert.deepEqual(sizes(), [[1, 2, 5], 3, 32, 20]);
    assert.deepEqual(sizes({ WIDTH: 64, COUNT: 5, 4: 7 }), [[64, 2, 7], 10, 48, 28]);
    const { entryPoints, specializationConstants } = reflect(spirv);
    assert.deepEqual(entryPoints[0].workgroupSizeIds, [0, undefined, 4]);
    assert.deepEqual(
      specializationConstants.map(({ name }) => name),
      ['WIDTH', 'COUNT', 'constant4'],
    );
    assert.throws(() => sizes({ COUNT: 1.5 }), /specialization\.COUNT: expected an integer/);
    assert.throws(() => sizes({ COUNT: -1 }), /size given by .* is -1/);
  });
}

test('makes up stable names when they are stripped', async () => {
  const stripped = runOnSpirv('spirv-opt', await build('resources.frag'), ['--strip-debug', '-o', '-']);
  const { bindings, pushConstants, specializationConstants, entryPoints } = reflect(stripped);
  assert.deepEqual(
    [
      bindings[1],
      bindings[1].block.members[1],
      pushConstants[0],
      specializationConstants[0],
      entryPoints[0].outputs[0],
    ].map(({ name }) => name),
    ['set0_binding1', '_m1', 'pushConstants', 'constant3', 'location1'],
  );
  assertAgreesWithSpirvCross(stripped, { names: false });
});

test('reads HLSL by its variable names, with matrices as HLSL sees them', async () => {
  const spirv = await build('material.frag.hlsl', { entryPoint: 'shade' });
  const { bindings } = reflect(spirv);
  assert.deepEqual(
    bindings.map(({ name }) => name),
    ['Material', 'albedo', 'linearSampler', 'palette', 'accents'],
  );
  assert.deepEqual(
    bindings[0].block.members.slice(0, 2).map(({ type }) => [type.rows, type.columns, type.rowMajor]),
    [
      [4, 4, false],
      [2, 3, true],
    ],
  );
  assertAgreesWithSpirvCross(spirv, { hlsl: true });
});

test("gives each entry point of a module in DXC's manner its own resources", () => {
  const spirv = assemble('dxc.spvasm', '1.0');
  const { entryPoints, bindings } = reflect(spirv);
  assert.deepEqual(
    bindings.map((b) => [b.name, b.set]),
    [
      ['Camera', 0],
      ['points', 3],
      ['spares', 3],
    ],
  );
  assert.deepEqual(
    entryPoints.map((e) => [e.name, e.bindings.map((b) => b.name), e.pushConstants?.name, places(e.inputs)]),
    [
      ['draw', ['Camera'], undefined, ['0 vec3 in.var.POSITION']],
      ['update', ['points'], 'push', []],
    ],
  );
  assertAgreesWithSpirvCross(spirv, { hlsl: true });
});

test("sees through the wrappers of a module in Slang's manner, to the same layout as DXC's", () => {
  const { entryPoints, bindings, references } = reflect(assemble('slang.spvasm', '1.5'));
  const [view, weights] = byName(bindings).params.block.members;
  assert.deepEqual(view, reflect(assemble('dxc.spvasm', '1.0')).bindings[0].block.members[0]);
  assert.deepEqual([typeName(view.type), typeName(weights.type), weights.type.stride], ['mat4x3', 'float[2]', 16]);
  assert.deepEqual(
    entryPoints.map((e) => [e.workgroupSize[0], e.pushConstants.size, e.bindings.length]),
    [
      [64, 8, 1],
      [1, 4, 0],
    ],
  );
  assert.deepEqual(Object.keys(references), ['float']);
});

test('knows the number of each capability and image format in the registry', async () => {
  const known = new Set(Object.values(CAPABILITY_NAMES));
  // The SPIR-V grammar does not have this one.
  assert.deepEqual(
    spirvCapabilityNames().filter((name) => !known.has(name)),
    ['ClusterCullingShadingHUAWEI'],
  );
  const qualifiers = IMAGE_FORMATS.slice(1).map((format) =>
    formatInfo(format)
      .spirvImageFormat.toLowerCase()
      .replace(/snorm|a2|(?<=f)[gb]/g, '_$&'),
  );
  const images = qualifiers.map(
    (q, i) =>
      `layout(binding = ${i}, ${q}) uniform ${q.match(/u?i$/)?.[0][0] ?? ''}${q.includes('64') ? '64' : ''}image2D i${i};`,
  );
  const extensions = ['GL_EXT_shader_image_int64', 'GL_ARB_gpu_shader_int64'].map(
    (name) => `#extension ${name} : require`,
  );
  tool('glslc');
  const spirv = await compile(['#version 450', ...extensions, ...images, 'void main() {}'].join('\n'), {
    stage: 'compute',
  });
  assert.deepEqual(
    reflect(spirv).bindings.map(({ image }) => image.format),
    IMAGE_FORMATS.slice(1),
  );
});

test('takes bytes that are unaligned or in the other byte order', async () => {
  const spirv = await build('sized.comp');
  const bytes = Buffer.concat([Buffer.of(0), new Uint8Array(spirv.buffer)]).subarray(1);
  assert.deepEqual(reflect(bytes), reflect(spirv));
  assert.deepEqual(reflect(Buffer.from(bytes).swap32()), reflect(spirv.buffer));
});

test('says what it was given in place of SPIR-V', () => {
  assert.throws(() => reflect('#version 450'), /got a string; pass source to compile/);
  assert.throws(() => reflect(Promise.resolve()), /await it first/);
  assert.throws(() => reflect(readFileSync(fixture('sized.comp'))), /not SPIR-V.*magic number/);
  assert.throws(() => reflect(new Uint8Array(0)), /it is empty/);
  assert.throws(() => reflect({ format: 2, spirv: new Uint32Array(9) }), /needs a newer vulkan-ts/);
  assert.throws(() => reflect(new Uint32Array(2 ** 24 + 1).fill(0x07230203, 0, 1)), /limit of 64 MiB/);
});

test('refuses a module cut off at any byte', () => {
  const spirv = assemble('dxc.spvasm', '1.0');
  for (let length = 4; length < spirv.byteLength; length++) {
    assert.throws(() => reflect(new Uint8Array(spirv.buffer, spirv.byteOffset, length)), /^SpirvError: truncated/);
  }
});

test('a mutated module gives a SpirvError, or a reflection that the rest can use', async () => {
  const seeds = await Promise.all([
    ...['resources.frag', 'references.comp', 'sized.comp'].map((name) => build(name)),
    buildStage('vertex'),
    assemble('dxc.spvasm', '1.0'),
    assemble('slang.spvasm', '1.5'),
  ]);
  const word = fc.oneof(fc.nat(80), fc.nat(0xffffffff), fc.constant(0xffffffff));
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(9999)), word, fc.boolean()), { minLength: 1, maxLength: 4 });
  const counts = { read: 0, refused: 0 };
  const survives = fc.property(fc.nat(seeds.length - 1), edits, (seed, changes) => {
    const words = seeds[seed].slice();
    // Changing only the low half keeps the lengths right, so that the damage gets past the first pass.
    for (const [place, value, low] of changes) {
      const at = place % words.length;
      words[at] = low ? (words[at] & 0xffff0000) | (value & 0xffff) : value;
    }
    try {
      const reflection = reflect(words);
      assert.doesNotMatch(
        JSON.stringify(reflection, (_, v) => (typeof v === 'bigint' ? 0 : v)),
        /"(size|offset|stride|count|locations?)":null/,
      );
      for (const binding of reflection.bindings) if (binding.block) layoutOf(binding);
      if (++counts.read % 10 === 0) moduleSource(words, 'a.spv');
    } catch (error) {
      if (!(error instanceof SpirvError)) throw error;
      counts.refused++;
    }
  });
  fc.assert(survives, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 4000) });
  assert.ok(counts.read > 400 && counts.refused > 400, JSON.stringify(counts));
});

test('stops at types that contain themselves, nest too deeply or multiply', () => {
  const op = (code, ...operands) => [((operands.length + 1) << 16) | code, ...operands];
  /** A compute shader with a buffer of type `last`; type 100 is a float. */
  const module = (declarations, last, entries = 1) =>
    Uint32Array.from(
      [
        0x07230203,
        0x10300,
        0,
        9999,
        0,
        Array(entries).fill(op(15, 5, 1, 0x61)),
        op(22, 100, 32),
        declarations,
        op(32, 2, 12, last),
        op(59, 2, 3, 12),
        op(54, 4, 1, 0, 5),
        op(56),
      ].flat(3),
    );
  const chain = (length, width) => Array.from({ length }, (_, i) => op(30, 101 + i, ...Array(width).fill(100 + i)));
  assert.equal(reflect(module(chain(255, 1), 355)).bindings[0].block.size, 4);
  assert.throws(() => reflect(module(chain(256, 1), 356)), /nest over 255 deep/);
  assert.throws(() => reflect(module([op(30, 101, 101)], 101)), /contains itself/);
  assert.throws(() => reflect(module([op(29, 101, 101)], 101)), /contains itself/);
  assert.throws(() => reflect(module(chain(60, 2), 160)), /over 65536 fields/);
  const loop = [op(21, 6, 32, 0), op(52, 6, 7, 128, 7, 7), op(28, 101, 100, 7), op(30, 102, 101)];
  assert.throws(() => reflect(module(loop, 102)), /constants nest over 255/);
  const named = op(5, 101, ...Array(60_000).fill(0x61616161), 0);
  assert.equal(reflect(module([named, ...chain(1, 1)], 101)).bindings[0].name, 'a'.repeat(1024));
  assert.throws(() => reflect(module([named, ...chain(15, 2)], 115)), /over 2000000 steps/);
  const shared = Array.from({ length: 100 }, (_, i) => op(59, 8, 1000 + i, 12));
  assert.throws(() => reflect(module([...chain(15, 2), op(32, 8, 12, 115), ...shared], 115)), /over 2000000 steps/);
  const variables = Array.from({ length: 5000 }, (_, i) => op(59, 8, 1000 + i, 12));
  assert.throws(
    () => reflect(module([...chain(1, 1), op(32, 8, 12, 101), ...variables], 101, 5000)),
    /over 2000000 steps/,
  );
});
