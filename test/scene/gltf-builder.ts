import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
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
