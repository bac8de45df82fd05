import assert from 'node:assert/strict';
import fc from 'fast-check';
import { arrayOf, compile, defineLayout, layoutOf, reflect, rowMajor } from 'vulkan-ts/shader';
import { fromHalf, toHalf } from '../../../src/shader/data/half.ts';
import { tool } from '../../support/needs.ts';
import { test } from '../../support/test.ts';
import { folderWith, typeCheck } from '../support.ts';

const Light = defineLayout('std430', { position: 'vec3', id: 'uint', color: 'vec3' });
const Lights = defineLayout('std430', { count: 'uint', lights: arrayOf(Light) });
const light = (id) => ({ position: [1, 2, 3], id, color: [4, 5, 6] });

const SCALARS = 'int uint float double float16_t int8_t uint8_t int16_t uint16_t int64_t uint64_t'.split(' ');
const VECTORS = ['', 'd', 'f16', 'i', 'u8', 'i16', 'u64'].flatMap((prefix) => [2, 3, 4].map((n) => `${prefix}vec${n}`));
const MATRICES = ['', 'd', 'f16'].flatMap((prefix) =>
  ['2', '3', '4', '2x3', '3x2', '4x3', '2x4'].map((n) => `${prefix}mat${n}`),
);

/** Random struct members: a GLSL name or a list of members, with array lengths. */
const { members: randomMembers } = fc.letrec((tie) => ({
  members: fc.array(
    fc.record({
      base: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(...SCALARS, ...VECTORS),
        fc.constantFrom(...SCALARS, ...MATRICES),
        tie('members'),
      ),
      lengths: fc.oneof(fc.constant([]), fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 2 })),
    }),
    { minLength: 1, maxLength: 4 },
  ),
}));

function descriptionOf(members, byRow) {
  return Object.fromEntries(
    members.map(({ base, lengths }, i) => {
      const element = Array.isArray(base)
        ? descriptionOf(base, byRow)
        : byRow && base.includes('mat')
          ? rowMajor(base)
          : base;
      return [`m${i}`, lengths.reduceRight((inner, length) => arrayOf(inner, length), element)];
    }),
  );
}

function glslOf(members, structs) {
  const declarations = members.map(({ base, lengths }, i) => {
    let type = base;
    if (Array.isArray(base)) {
      const body = glslOf(base, structs);
      type = `S${structs.length}`;
      structs.push(`struct ${type} { ${body} };`);
    }
    return `${type} m${i}${lengths.map((length) => `[${length}]`).join('')};`;
  });
  return declarations.join(' ');
}

/** A value whose numbers differ from their neighbours, and fit every type. */
function countingValue(type, counter = { next: 0 }) {
  const scalar = () => (type.scalar.endsWith('int64') ? BigInt : Number)((counter.next++ % 127) + 1);
  if (type.kind === 'struct')
    return Object.fromEntries(type.members.map((member) => [member.name, countingValue(member.type, counter)]));
  if (type.kind === 'array') return Array.from({ length: type.length }, () => countingValue(type.element, counter));
  return type.kind === 'scalar' ? scalar() : Array.from({ length: type.length ?? type.columns * type.rows }, scalar);
}

for (const rules of ['std140', 'std430', 'scalar']) {
  test(`${rules}: random types get the offsets and strides that glslc gives them, and read back what was written`, async () => {
    tool('glslc');
    const samples = fc.sample(randomMembers, { seed: 7, numRuns: 200 });
    const structs = [];
    const blocks = samples.map(
      (members, i) =>
        `layout(binding = ${i}, ${rules}${i % 2 ? ', row_major' : ''}) buffer B${i} { ${glslOf(members, structs)} } b${i};`,
    );
    const extensions = ['scalar_block_layout', 'shader_explicit_arithmetic_types'].map(
      (name) => `#extension GL_EXT_${name} : require`,
    );
    const { bindings } = reflect(
      await compile(['#version 450', ...extensions, ...structs, ...blocks, 'void main() {}'].join('\n'), {
        stage: 'compute',
      }),
    );
    const anonymous = (type) =>
      JSON.parse(JSON.stringify(type, (_, part) => (part.kind === 'struct' ? { ...part, name: '' } : part)));
    for (const [i, members] of samples.entries()) {
      const layout = defineLayout(rules, descriptionOf(members, i % 2));
      assert.deepEqual(layout.type, anonymous(bindings[i].block), blocks[i]);
      const value = countingValue(layout.type);
      assert.deepEqual(layoutOf(bindings[i]).read(layout.encode(value)), value);
    }
  });
}

test('pads a vec3, and leaves the padding as it was', () => {
  assert.deepEqual([Light.size, Light.alignment, Light.stride], [28, 16, 32]);
  const floats = new Float32Array(17).fill(-1);
  Light.writeArray(floats, [light(0), { ...light(0), color: Float32Array.of(7, 8, 9), ignored: true }], 4);
  assert.deepEqual([...floats], [-1, 1, 2, 3, 0, 4, 5, 6, -1, 1, 2, 3, 0, 7, 8, 9, -1]);
  assert.deepEqual(
    ['std140', 'std430', 'scalar'].map((rules) => ['float', 'vec3'].map((type) => defineLayout(rules, type).stride)),
    [
      [16, 16],
      [4, 16],
      [4, 12],
    ],
  );
});

test('takes a matrix column by column, whichever way it is stored', () => {
  const stored = (type) => [...new Float32Array(defineLayout('std430', type).encode([1, 2, 3, 4, 5, 6]).buffer)];
  assert.deepEqual(stored('mat2x3'), [1, 2, 3, 0, 4, 5, 6, 0]);
  assert.deepEqual(stored(rowMajor('mat2x3')), [1, 4, 2, 5, 3, 6]);
});

test('holds the limits of every integer type, and refuses what lies beyond', () => {
  const limits = {
    int8_t: [-128, 127],
    uint8_t: [0, 255],
    int16_t: [-32768, 32767],
    uint16_t: [0, 65535],
    int: [-(2 ** 31), 2 ** 31 - 1],
    uint: [0, 2 ** 32 - 1],
    int64_t: [-(2n ** 63n), 2n ** 63n - 1n],
    uint64_t: [0n, 2n ** 64n - 1n],
  };
  for (const [type, [least, most]] of Object.entries(limits)) {
    const layout = defineLayout('scalar', type);
    const one = typeof least === 'bigint' ? 1n : 1;
    assert.deepEqual(layout.readArray(layout.encodeArray([least, most])), [least, most]);
    for (const value of [least - one, most + one, 0.5, NaN, 2 ** 53]) {
      assert.throws(
        () => layout.encode(value),
        new RegExp(`^RangeError: value: expected an integer from ${least} to ${most}`),
      );
    }
  }
  assert.deepEqual(
    [...defineLayout('scalar', { a: 'bool', b: 'int64_t' }).encode({ a: true, b: -2 })],
    [1, 0, 0, 0, 0, 0, 0, 0, 254, ...Array(7).fill(255)],
  );
});

test('rounds to the nearest 16-bit float, and ties to the even one', () => {
  assert.deepEqual(
    [1, -2, 65504, 65520, 1e9, 2 ** -24, 2 ** -25, -0, NaN].map(toHalf),
    [0x3c00, 0xc000, 0x7bff, 0x7c00, 0x7c00, 1, 0, 0x8000, 0x7e00],
  );
  for (let bits = 0; bits < 0x7bff; bits++) {
    const middle = (fromHalf(bits) + fromHalf(bits + 1)) / 2;
    const rounded = [fromHalf(bits), middle * (1 - 1e-12), middle, middle * (1 + 1e-12)].map(toHalf);
    assert.equal(rounded.join(), [bits, bits, bits + (bits & 1), bits + 1].join());
  }
});

test('sizes a runtime array by the value when writing, and by the memory when reading', () => {
  const value = { count: 2, lights: [light(7), light(8)] };
  const bytes = Lights.encode(value);
  assert.deepEqual([Lights.size, Lights.byteLength(2), bytes.length, Lights.element.stride], [16, 80, 80, 32]);
  assert.deepEqual(Lights.read(bytes.buffer), value);
  assert.deepEqual(Lights.read(bytes.subarray(0, 75)).lights, [light(7)]);
  assert.deepEqual(Lights.element.read(bytes, Lights.offsetOf('lights[1]')), light(8));
  assert.equal(Lights.offsetOf('lights[1].color'), 64);
  assert.throws(() => Lights.write(new Uint8Array(75), value), /needs 76 bytes at offset 0, but the memory has 75/);
  assert.throws(() => Lights.encodeArray([value]), /use its element layout/);
});

test('updates only the members given, in any kind of memory at any offset', () => {
  for (const memory of [
    new ArrayBuffer(40),
    new SharedArrayBuffer(40),
    new DataView(new ArrayBuffer(50), 3),
    Buffer.alloc(50).subarray(1),
  ]) {
    Light.write(memory, light(1), 5);
    Light.update(memory, { id: 9, color: undefined }, 5);
    assert.deepEqual(Light.readArray(memory, 1, 5), [light(9)]);
  }
});

test('a reflected push-constant block starts at its own offset', async () => {
  const spirv = await compile(
    '#version 450\nlayout(push_constant) uniform Push { layout(offset = 16) vec2 a; float b; };\nvoid main() { gl_PointSize = b; }',
    { stage: 'vertex' },
  );
  for (const layout of [
    layoutOf(reflect(spirv).pushConstants[0]),
    layoutOf(spirv, 'Push'),
    layoutOf(spirv, 'pushConstants'),
  ]) {
    assert.deepEqual([...new Float32Array(layout.encode({ a: [1, 2], b: 3 }).buffer)], [1, 2, 3]);
  }
  assert.throws(() => layoutOf(spirv, 'Psh'), /no block 'Psh'; did you mean 'Push'/);
  assert.throws(() => layoutOf(spirv), /a shader and a name/);
});

test('a value of the wrong shape names the field', () => {
  const refusals = [
    [{ ...light(1), position: [1, 2] }, 'value.lights[1].position: expected an array of 3 for vec3, got an array of 2'],
    [{ ...light(1), color: [1, '2', 3] }, 'value.lights[1].color[1]: expected a number, got the string "2"'],
    [
      { ...light(1), color: { x: 1, y: 2, z: 3 } },
      'value.lights[1].color: expected an array of 3 for vec3, got an object',
    ],
    [
      { position: [1, 2, 3], id: 1, colour: [1, 2, 3] },
      "value.lights[1].color: missing vec3; is 'colour' meant to be it?",
    ],
    [light(1n), 'value.lights[1].id: expected an integer from 0 to 4294967295, got the bigint 1'],
    [null, 'value.lights[1]: expected an object with position, id, color, got null'],
  ];
  for (const [wrong, message] of refusals) {
    assert.throws(() => Lights.encode({ count: 2, lights: [light(0), wrong] }), { name: 'TypeError', message });
    assert.throws(() => Lights.element.encodeArray([light(0), wrong]), { message });
  }
  assert.throws(() => Lights.encode({ count: 2, lights: 2 }), /value\.lights: expected an array/);
  assert.throws(() => Light.update(new Uint8Array(32), { colr: [] }), /unknown member 'colr'; did you mean 'color'/);
  assert.throws(() => Light.offsetOf('color[3]'), /value\.color: vec3 has no array element \[3\]/);
});

test('memory that is too small, gone or not memory is refused before anything is written', () => {
  const bytes = new Uint8Array(59);
  assert.throws(() => Light.writeArray(bytes, [light(1), light(2)]), /needs 60 bytes/);
  assert.throws(() => Light.write(bytes, light(1), -4), /byteOffset: expected an integer/);
  assert.throws(() => Light.write(light(1), bytes), /expected a typed array/);
  assert.ok(bytes.every((byte) => byte === 0));
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  assert.throws(() => Light.read(bytes), /memory has 0; was it unmapped/);
});

test('a wrong description names the member', () => {
  assert.throws(
    () => defineLayout('std430', { a: { b: 'vec5' } }),
    /description\.a\.b: unknown GLSL type 'vec5'; did you mean/,
  );
  assert.throws(
    () => defineLayout('std430', { a: arrayOf('int'), b: 'int' }),
    /description\.a: a runtime array must be the last/,
  );
  assert.throws(() => defineLayout('packed', 'int'), /expected 'std140'/);
  assert.throws(() => arrayOf('int', 0), /from 1 up/);
  assert.throws(() => rowMajor('vec3'), /not a matrix/);
});

test('member names stay text in the generated writer and reader', () => {
  const names = ['"]; throw 1; //', '`\\\n\u2028', '__proto__', 'constructor'];
  const layout = defineLayout('std430', Object.fromEntries(names.map((name) => [name, 'int'])));
  const value = Object.fromEntries(names.map((name, i) => [name, i]));
  assert.deepEqual(layout.read(layout.encode(value)), value);
});

test('the type checker infers values from a description', async () => {
  const program = `
    import { arrayOf, defineLayout, type Layout, layoutOf, rowMajor, type ValueOf } from 'vulkan-ts/shader';
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    const Item = defineLayout('std430', { at: 'vec3', id: 'uint64_t', on: 'bvec2', inner: { m: rowMajor('mat2x3'), d: 'double' } });
    const Items = defineLayout('std430', { size: 'uvec2', items: arrayOf(Item) });
    type Expected = { at: [number, number, number]; id: bigint; on: [boolean, boolean]; inner: { m: [number, number, number, number, number, number]; d: number } };
    const same: Same<ValueOf<typeof Items>, { size: [number, number]; items: Expected[] }> = true;
    const element: Expected[] | undefined = Items.element?.readArray(new Uint8Array());
    const untyped: Layout[] = [Item, Items, layoutOf(new Uint32Array(), 'Any')];
    const loose: number[] = [];
    const item = { at: loose, id: 1, on: [true, false] as const, inner: { m: new Float32Array(6), d: 1 } };
    Items.encode({ size: [1, 2], items: [item, Item.read(new Uint8Array())] });
    Item.member('inner').member('d').encode(1);
    // @ts-expect-error
    Item.encode({ ...item, at: [1, 2] });
    // @ts-expect-error
    Item.encode({ ...item, id: '1' });
    // @ts-expect-error
    Items.encode({ items: [] });
    // @ts-expect-error
    Item.member('outer');
    // @ts-expect-error
    defineLayout('std430', { a: 'vec5' });`;
  assert.equal(await typeCheck(folderWith({ 'a.ts': program }), ['a.ts']), '');
});
