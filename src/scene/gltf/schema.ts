import type { GLTF } from '@gltf-transform/core';
import { ModelError } from '../model.ts';

// glTF-Transform trusts its input: a wrong type becomes a crash far from its cause, or a silently wrong model.

type Json = Record<string, unknown>;
type Check = (value: unknown, path: string, root: Json) => void;

export const EXTENSIONS = [
  'KHR_mesh_quantization',
  'KHR_texture_transform',
  'KHR_materials_unlit',
  'KHR_materials_emissive_strength',
  'EXT_texture_webp',
];

export const COMPONENT_BYTES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2, 5125: 4, 5126: 4 };
export const COMPONENT_COUNTS: Record<string, number> = {
  SCALAR: 1,
  VEC2: 2,
  VEC3: 3,
  VEC4: 4,
  MAT2: 4,
  MAT3: 9,
  MAT4: 16,
};

/** Text from the file, short and on one line. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > 120 ? `${text.slice(0, 120)}…` : text;
}

function expect(what: string, test: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (!test(value)) throw new ModelError(`${path || 'the JSON'} must be ${what}, not ${quote(value)}`);
  };
}

function integer(least: number): Check {
  return expect(`a whole number from ${least}`, (value) => Number.isSafeInteger(value) && (value as number) >= least);
}

function oneOf(...values: unknown[]): Check {
  return expect(`one of ${values.map(quote).join(', ')}`, (value) => values.includes(value));
}

const string = expect('a string', (value) => typeof value === 'string');
const boolean = expect('true or false', (value) => typeof value === 'boolean');
const number = expect('a finite number', Number.isFinite);
const anyArray = expect('an array', Array.isArray);
const anyObject = expect('an object', (value) => typeof value === 'object' && value !== null && !Array.isArray(value));
const natural = integer(0);

function list(item: Check, length?: number): Check {
  return (value, path, root) => {
    anyArray(value, path, root);
    const items = value as unknown[];
    if (length && items.length !== length)
      throw new ModelError(`${path} must have ${length} items, not ${items.length}`);
    for (const [index, each] of items.entries()) item(each, `${path}[${index}]`, root);
  };
}

function dictionary(item: Check): Check {
  return (value, path, root) => {
    anyObject(value, path, root);
    for (const [key, each] of Object.entries(value as Json))
      item(each, `${path}.${quote(key).replaceAll('"', '')}`, root);
  };
}

function object(members: Record<string, Check>, required: string[] = []): Check {
  const checks = Object.entries({ name: string, extensions: anyObject, ...members });
  return (value, path, root) => {
    anyObject(value, path, root);
    const prefix = path && `${path}.`;
    for (const [key, check] of checks) {
      if ((value as Json)[key] !== undefined) check((value as Json)[key], prefix + key, root);
    }
    const missing = required.find((key) => (value as Json)[key] === undefined);
    if (missing) throw new ModelError(`${prefix}${missing} is missing`);
  };
}

/** An index into one of the top-level arrays. */
function indexOf(collection: string): Check {
  return (value, path, root) => {
    natural(value, path, root);
    const items = root[collection] ?? [];
    anyArray(items, collection, root);
    const { length } = items as unknown[];
    if ((value as number) >= length)
      throw new ModelError(`${path} is ${value}, but "${collection}" has ${length} items`);
  };
}

const [accessor, bufferView, node] = ['accessors', 'bufferViews', 'nodes'].map(indexOf);
const numbers = (length?: number): Check => list(number, length);
const wrap = oneOf(33071, 33648, 10497);

const textureInfo = object(
  {
    index: indexOf('textures'),
    texCoord: natural,
    scale: number,
    strength: number,
    extensions: object({
      KHR_texture_transform: object({ offset: numbers(2), rotation: number, scale: numbers(2), texCoord: natural }),
    }),
  },
  ['index'],
);

const material = object({
  pbrMetallicRoughness: object({
    baseColorFactor: numbers(4),
    baseColorTexture: textureInfo,
    metallicFactor: number,
    roughnessFactor: number,
    metallicRoughnessTexture: textureInfo,
  }),
  normalTexture: textureInfo,
  occlusionTexture: textureInfo,
  emissiveTexture: textureInfo,
  emissiveFactor: numbers(3),
  alphaMode: oneOf('OPAQUE', 'MASK', 'BLEND'),
  alphaCutoff: number,
  doubleSided: boolean,
  extensions: object({
    KHR_materials_unlit: anyObject,
    KHR_materials_emissive_strength: object({ emissiveStrength: number }),
  }),
});

const sparse = object(
  {
    count: integer(1),
    indices: object({ bufferView, byteOffset: natural, componentType: oneOf(5121, 5123, 5125) }, [
      'bufferView',
      'componentType',
    ]),
    values: object({ bufferView, byteOffset: natural }, ['bufferView']),
  },
  ['count', 'indices', 'values'],
);

const primitive = object(
  {
    attributes: dictionary(accessor),
    indices: accessor,
    material: indexOf('materials'),
    mode: oneOf(0, 1, 2, 3, 4, 5, 6),
    targets: list(dictionary(accessor)),
  },
  ['attributes'],
);

const HEADER = object(
  { asset: object({ version: string }, ['version']), extensionsUsed: list(string), extensionsRequired: list(string) },
  ['asset'],
);

const SCHEMA = object({
  buffers: list(object({ uri: string, byteLength: natural }, ['byteLength'])),
  bufferViews: list(
    object({ buffer: indexOf('buffers'), byteOffset: natural, byteLength: natural, byteStride: integer(1) }, [
      'buffer',
      'byteLength',
    ]),
  ),
  accessors: list(
    object(
      {
        bufferView,
        byteOffset: natural,
        componentType: oneOf(...Object.keys(COMPONENT_BYTES).map(Number)),
        normalized: boolean,
        count: natural,
        type: oneOf(...Object.keys(COMPONENT_COUNTS)),
        sparse,
      },
      ['componentType', 'count', 'type'],
    ),
  ),
  images: list(object({ uri: string, mimeType: string, bufferView })),
  samplers: list(
    object({
      magFilter: oneOf(9728, 9729),
      minFilter: oneOf(9728, 9729, 9984, 9985, 9986, 9987),
      wrapS: wrap,
      wrapT: wrap,
    }),
  ),
  textures: list(
    object({
      sampler: indexOf('samplers'),
      source: indexOf('images'),
      extensions: object({ EXT_texture_webp: object({ source: indexOf('images') }, ['source']) }),
    }),
  ),
  materials: list(material),
  meshes: list(object({ primitives: list(primitive), weights: numbers() }, ['primitives'])),
  nodes: list(
    object({
      children: list(node),
      mesh: indexOf('meshes'),
      skin: indexOf('skins'),
      matrix: numbers(16),
      translation: numbers(3),
      rotation: numbers(4),
      scale: numbers(3),
      weights: numbers(),
    }),
  ),
  skins: list(object({ joints: list(node), skeleton: node, inverseBindMatrices: accessor }, ['joints'])),
  scenes: list(object({ nodes: list(node) })),
  scene: indexOf('scenes'),
});

/** Checks the version, the required extensions, and the type and range of every member that the loader reads. */
export function checkSchema(value: unknown): asserts value is GLTF.IGLTF {
  HEADER(value, '', value as Json);
  const { asset, extensionsRequired = [] } = value as GLTF.IGLTF;
  if (!/^2\.\d+$/.test(asset.version) || (asset.minVersion ?? '2.0') !== '2.0') {
    throw new ModelError(`this is glTF ${quote(asset.minVersion ?? asset.version)}, and only version 2.0 is supported`);
  }
  const unsupported = extensionsRequired.filter((name) => !EXTENSIONS.includes(name));
  if (unsupported.length > 0) {
    const [noun, verb] = unsupported.length > 1 ? ['extensions', 'are'] : ['extension', 'is'];
    throw new ModelError(`it requires the ${noun} ${unsupported.map(quote).join(', ')}, which ${verb} not supported`);
  }
  SCHEMA(value, '', value as Json);
}
