import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { loadModel, ModelError } from 'vulkan-ts/scene';
import { tempDir } from '../support/programs.ts';

const COMPONENT_TYPES = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};

function png(width, height, pixels) {
  return PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(pixels.flat()) }));
}

/** Writes glTF's JSON directly, so that the loader's own library has no part in what the tests expect. */
export class Gltf {
  json = {
    asset: { version: '2.0' },
    bufferViews: [],
    accessors: [],
    meshes: [],
    nodes: [],
    materials: [],
    images: [],
    textures: [],
    samplers: [],
    skins: [],
    animations: [],
  };
  binary = Buffer.alloc(0);

  add(collection, item) {
    return this.json[collection].push(item) - 1;
  }

  view(data, more = {}) {
    const byteOffset = this.binary.length;
    const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
    this.binary = Buffer.concat([this.binary, bytes, Buffer.alloc(-bytes.length & 3)]);
    return this.add('bufferViews', { buffer: 0, byteOffset, byteLength: bytes.length, ...more });
  }

  accessor(type, values, more = {}) {
    const data = Array.isArray(values) ? new Float32Array(values.flat()) : values;
    const count = data.length / { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 }[type];
    return this.add('accessors', {
      bufferView: this.view(data),
      componentType: COMPONENT_TYPES[data.constructor.name],
      type,
      count,
      ...more,
    });
  }

  /** Adds a node with a mesh of one primitive. */
  place(primitive, node = {}) {
    return this.add('nodes', { mesh: this.add('meshes', { primitives: [primitive] }), ...node });
  }

  /** A square from -1 to 1 that faces +z, with the texture upright. */
  square(material, node = {}, attributes = {}) {
    const primitive = {
      attributes: {
        POSITION: this.accessor('VEC3', [
          [-1, -1, 0],
          [1, -1, 0],
          [1, 1, 0],
          [-1, 1, 0],
        ]),
        NORMAL: this.accessor('VEC3', Array(4).fill([0, 0, 1])),
        TEXCOORD_0: this.accessor('VEC2', [0, 1, 1, 1, 1, 0, 0, 0]),
        ...attributes,
      },
      indices: this.accessor('SCALAR', new Uint16Array([0, 1, 2, 0, 2, 3])),
      material: material && this.add('materials', material),
    };
    return this.place(primitive, node);
  }

  texture(width, height, pixels, sampler = { magFilter: 9728 }) {
    const source = this.add('images', { bufferView: this.view(png(width, height, pixels)), mimeType: 'image/png' });
    return { index: this.add('textures', { source, sampler: this.add('samplers', sampler) }) };
  }

  /** A texture whose image an extension names. */
  encodedTexture(bytes, extension, more = {}) {
    const source = this.add('images', { bufferView: this.view(bytes) });
    return { index: this.add('textures', { extensions: { [extension]: { source } }, ...more }) };
  }

  /** Adds a channel to the animation of that name. */
  animate(name, node, path, times, values, interpolation) {
    if (!this.json.animations.some((each) => each.name === name))
      this.add('animations', { name, channels: [], samplers: [] });
    const { channels, samplers } = this.json.animations.find((each) => each.name === name);
    const output = this.accessor({ rotation: 'VEC4', weights: 'SCALAR' }[path] ?? 'VEC3', values);
    channels.push({
      sampler: samplers.push({ input: this.accessor('SCALAR', times), output, interpolation }) - 1,
      target: { node, path },
    });
  }

  light(light, node = {}) {
    this.json.extensions ??= {};
    this.json.extensions.KHR_lights_punctual ??= { lights: [] };
    const index = this.json.extensions.KHR_lights_punctual.lights.push(light) - 1;
    return this.add('nodes', { ...node, extensions: { KHR_lights_punctual: { light: index } } });
  }

  /** Of radius 1, with a seam along which its texture is mirrored. */
  sphere(material, node = {}, steps = 24) {
    const [points, uvs, indices] = [[], [], []];
    for (let row = 0; row <= steps; row++) {
      for (let column = 0; column <= steps; column++) {
        const [down, around] = [(Math.PI * (row + 0.01)) / (steps + 0.02), (2 * Math.PI * column) / steps];
        points.push([Math.sin(down) * Math.sin(around), Math.cos(down), Math.sin(down) * Math.cos(around)]);
        uvs.push([Math.abs(column / steps - 0.5) + (0.2 * row * row) / steps ** 2, row / steps]);
        const at = row * (steps + 1) + column;
        if (row < steps && column < steps)
          indices.push(at, at + steps + 1, at + 1, at + 1, at + steps + 1, at + steps + 2);
      }
    }
    const POSITION = this.accessor('VEC3', points);
    const attributes = { POSITION, NORMAL: POSITION, TEXCOORD_0: this.accessor('VEC2', uvs) };
    return this.place(
      {
        attributes,
        indices: this.accessor('SCALAR', Uint16Array.from(indices)),
        material: this.add('materials', material),
      },
      node,
    );
  }

  toJSON() {
    return {
      buffers: [
        {
          byteLength: this.binary.length,
          uri: `data:application/octet-stream;base64,${this.binary.toString('base64')}`,
        },
      ],
      ...this.json,
    };
  }

  toGlb() {
    const text = JSON.stringify({ ...this.json, buffers: [{ byteLength: this.binary.length }] });
    const json = Buffer.from(text + ' '.repeat(-Buffer.byteLength(text) & 3));
    const words = (...values) => Buffer.from(new Uint32Array(values).buffer);
    const header = words(0x46546c67, 2, 28 + json.length + this.binary.length);
    return Buffer.concat([
      header,
      words(json.length, 0x4e4f534a),
      json,
      words(this.binary.length, 0x4e4942),
      this.binary,
    ]);
  }

  save() {
    return saveFile(JSON.stringify(this));
  }
}

export function saveFile(content, name = 'model.gltf') {
  const path = join(tempDir(), name);
  writeFileSync(path, content);
  return path;
}

export function build(fill) {
  const gltf = new Gltf();
  fill(gltf, gltf.json);
  return gltf;
}

/** A Radiance file with no runs, whose pixels are `colorAt(x, y)`. */
export function radiance(width, height, colorAt, size = `-Y ${height} +X ${width}`) {
  const pixels = Array.from({ length: width * height }, (_, index) => {
    const color = colorAt(index % width, Math.floor(index / width));
    const exponent = Math.floor(Math.log2(Math.max(...color))) + 1;
    return exponent === -Infinity
      ? [0, 0, 0, 0]
      : [...color.map((value) => Math.floor(value * 2 ** (8 - exponent))), exponent + 128];
  });
  return Buffer.concat([Buffer.from(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n${size}\n`), Buffer.from(pixels.flat())]);
}

export function assertNear(actual, expected, tolerance = 1e-5, name = '') {
  const isNear =
    actual.length === expected.length && expected.every((value, index) => Math.abs(actual[index] - value) < tolerance);
  assert.ok(isNear, `${name} [${[...actual]}] is not [${expected}]`);
}

export const load = (fill, options) => loadModel(build(fill).save(), options);

export function assertRefused(path, pattern, options) {
  return assert.rejects(loadModel(path, options), (error) => {
    assert.ok(error instanceof ModelError, error.stack);
    assert.ok(error.message.startsWith(`${path}: `));
    assert.doesNotMatch(error.message, /\p{Cc}/u);
    assert.match(error.message, pattern);
    return true;
  });
}
