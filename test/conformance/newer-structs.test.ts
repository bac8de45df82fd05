import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import fc from 'fast-check';
import * as vk from 'vulkan-ts';
import { LAYOUTS } from '../../src/generated/layouts.ts';
import { getBackend } from '../../src/runtime/backends/backend.ts';
import { encodeFlat } from '../../src/runtime/encoding/struct-codec.ts';
import { findStruct } from '../../src/runtime/encoding/struct-tables.ts';
import { Memory } from '../../src/runtime/stream/memory.ts';
import { stream } from '../../src/runtime/stream/stream.ts';
import { useMock } from '../mock/index.ts';
import { Draw } from './draw.ts';
import { Image, Imager } from './images.ts';

const { headers } = useMock();
const seed = Number(process.env.VULKAN_TS_SEED ?? 1);
const numRuns = Number(process.env.VULKAN_TS_RUNS ?? 10);
const newer = Object.keys(LAYOUTS).filter(
  (name) => ![name, ...(LAYOUTS[name].aliases ?? [])].some((each) => each in headers.structs),
);
const codec = (name) => findStruct(name.replace(/^Vk/, '')) ?? {};

const instance = vk.createInstance({});
const [gpu] = instance.enumeratePhysicalDevices();
const device = gpu.createDevice({ queueCreateInfos: [{ queueFamilyIndex: 0, queuePriorities: [1] }] });
after(() => instance.destroy());

let imports = 0n;
function handle(type) {
  const value = BigInt.asUintN(64, ++imports * 0x9e3779b97f4a7c15n);
  return vk.importHandle(Reflect.get(vk, type), type === 'SurfaceKHR' ? instance : device, value);
}

/** What is in the stream, in the shape of the image that is expected. Each block starts with its pointer and its end. */
function written(expected, at) {
  const blocks = new Map();
  for (let header = at - 8; header < stream.top; header = stream.i32[header / 4 + 1])
    blocks.set(stream.i32[header / 4], header + 8);
  const copy = (like, start) => {
    const image = new Image(like?.bytes.length ?? 0);
    image.bytes.set(stream.u8.subarray(start, start + image.bytes.length));
    for (const [pointer, block] of blocks) {
      const offset = pointer - start;
      if (offset >= 0 && offset < image.bytes.length)
        image.pointers.set(offset, copy(like.pointers.get(offset), block));
    }
    return image;
  };
  return copy(expected, at);
}

/** Gives the image's pointers real addresses. */
function link(image) {
  for (const [offset, pointee] of image.pointers) image.bytes.writeBigUInt64LE(link(pointee), offset);
  return getBackend().addressOf(image.bytes);
}

function forAll(names, direction, check) {
  const failures = names.flatMap((name, index) => {
    const property = fc.property(fc.gen(), (gen) => {
      const image = new Image(LAYOUTS[name].size);
      check(name, new Imager(new Draw(gen), direction, handle).struct(name, image, 0), image);
    });
    const { failed, errorInstance } = fc.check(property, { seed: seed * 10007 + index, numRuns, endOnFailure: true });
    return failed ? `${name}: ${errorInstance.message}` : [];
  });
  assert.equal(failures.length, 0, `${failures.length} failed with seed ${seed}:\n${failures.join('\n')}`);
}

test('each struct that the headers lack is encoded as its layout says', (t) => {
  const names = newer.filter((name) => codec(name).write);
  forAll(names, 'in', (name, value, image) => {
    encodeFlat(name, image.bytes.length, (at) => {
      codec(name).write(at, value, 'value');
      assert.deepEqual(written(image, at), image);
    });
  });
  t.diagnostic(`encoded: ${names.length} of the ${newer.length} structs that headers 1.4.${headers.version} lack`);
});

test('and is decoded to the value that it was laid out from', (t) => {
  const names = newer.filter((name) => codec(name).read);
  forAll(names, 'out', (name, value, image) => {
    assert.deepEqual(codec(name).read(Memory.copyOf(link(image), image.bytes.length), 0), value);
  });
  t.diagnostic(`decoded: ${names.length} of ${newer.length}`);
});

test('none of them can be neither encoded nor decoded', () => {
  assert.deepEqual(
    newer.filter((name) => !codec(name).write && !codec(name).read),
    [],
  );
});
