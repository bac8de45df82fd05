// The type and range of every member that the loader reads. What passes can be read with no further check of its type.
import { ModelError } from '../model.ts';
import { quote } from '../quote.ts';
import { MATERIAL_EXTENSIONS, material } from './material-schema.ts';
import {
  boolean,
  dictionary,
  indexOf,
  integer,
  list,
  natural,
  number,
  object,
  oneOf,
  string,
  type TypeOf,
  vec3,
  vec4,
} from './shapes.ts';

/** They describe a model and change no picture. */
const METADATA = [
  'KHR_xmp',
  'KHR_xmp_json_ld',
  'EXT_structural_metadata',
  'EXT_feature_metadata',
  'EXT_mesh_features',
  'EXT_instance_features',
  'EXT_mesh_manifold',
  'AGI_articulations',
  'AGI_stk_metadata',
  'FB_geometry_metadata',
];

const EXTENSIONS = [
  ...Object.keys(MATERIAL_EXTENSIONS),
  ...METADATA,
  'KHR_materials_variants',
  'KHR_mesh_quantization',
  'KHR_draco_mesh_compression',
  'KHR_meshopt_compression',
  'EXT_meshopt_compression',
  'EXT_mesh_gpu_instancing',
  'KHR_lights_punctual',
  'KHR_texture_transform',
  'KHR_texture_basisu',
  'EXT_texture_webp',
  'EXT_texture_avif',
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

const [accessor, bufferView, node] = ['accessors', 'bufferViews', 'nodes'].map((name) => indexOf(name));
const wrap = oneOf(33071, 33648, 10497);
const source = object({ source: indexOf('images') }, ['source']);
const range = { buffer: indexOf('buffers'), byteOffset: natural, byteLength: natural, byteStride: integer(1) };

const meshopt = object(
  {
    ...range,
    count: natural,
    mode: oneOf('ATTRIBUTES', 'TRIANGLES', 'INDICES'),
    filter: oneOf('NONE', 'OCTAHEDRAL', 'QUATERNION', 'EXPONENTIAL', 'COLOR'),
  },
  ['buffer', 'byteLength', 'byteStride', 'count', 'mode'],
);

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

const mapping = object(
  { material: indexOf('materials'), variants: list(indexOf('extensions', 'KHR_materials_variants', 'variants')) },
  ['material', 'variants'],
);

const primitive = object(
  {
    attributes: dictionary(accessor),
    indices: accessor,
    material: indexOf('materials'),
    mode: oneOf(0, 1, 2, 3, 4, 5, 6),
    targets: list(dictionary(accessor)),
    extensions: object({
      KHR_draco_mesh_compression: object({ bufferView, attributes: dictionary(natural) }, ['bufferView', 'attributes']),
      KHR_materials_variants: object({ mappings: list(mapping) }),
    }),
  },
  ['attributes'],
);

const animation = object({
  channels: list(object({ sampler: natural, target: object({ node, path: string }, ['path']) }, ['sampler', 'target'])),
  samplers: list(
    object({ input: accessor, output: accessor, interpolation: oneOf('STEP', 'LINEAR', 'CUBICSPLINE') }, [
      'input',
      'output',
    ]),
  ),
});

const light = object(
  {
    type: string,
    color: vec3,
    intensity: number,
    range: number,
    spot: object({ innerConeAngle: number, outerConeAngle: number }),
  },
  ['type'],
);

const HEADER = object(
  {
    asset: object({ version: string, minVersion: string }, ['version']),
    extensionsUsed: list(string),
    extensionsRequired: list(string),
  },
  ['asset'],
);

const SCHEMA = object({
  extensions: object({
    KHR_lights_punctual: object({ lights: list(light) }),
    KHR_materials_variants: object({ variants: list(object({})) }),
  }),
  buffers: list(object({ uri: string, byteLength: natural }, ['byteLength'])),
  bufferViews: list(
    object({ ...range, extensions: object({ EXT_meshopt_compression: meshopt, KHR_meshopt_compression: meshopt }) }, [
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
      extensions: object({ KHR_texture_basisu: source, EXT_texture_avif: source, EXT_texture_webp: source }),
    }),
  ),
  materials: list(material),
  meshes: list(object({ primitives: list(primitive), weights: list(number) }, ['primitives'])),
  cameras: list(
    object({
      type: string,
      perspective: object({ yfov: number, aspectRatio: number, znear: number, zfar: number }),
      orthographic: object({ xmag: number, ymag: number, znear: number, zfar: number }),
    }),
  ),
  nodes: list(
    object({
      children: list(node),
      mesh: indexOf('meshes'),
      skin: indexOf('skins'),
      camera: indexOf('cameras'),
      matrix: list(number, 16),
      translation: vec3,
      rotation: vec4,
      scale: vec3,
      weights: list(number),
      extensions: object({
        KHR_lights_punctual: object({ light: indexOf('extensions', 'KHR_lights_punctual', 'lights') }, ['light']),
        EXT_mesh_gpu_instancing: object({ attributes: dictionary(accessor) }, ['attributes']),
      }),
    }),
  ),
  skins: list(object({ joints: list(node), skeleton: node, inverseBindMatrices: accessor }, ['joints'])),
  animations: list(animation),
  scenes: list(object({ nodes: list(node) })),
  scene: indexOf('scenes'),
});

export type Gltf = TypeOf<typeof HEADER> & TypeOf<typeof SCHEMA>;
export type PrimitiveJson = TypeOf<typeof primitive>;
/** An element of one of the file's arrays. */
export type Item<Name extends keyof Gltf> = NonNullable<Gltf[Name]> extends (infer T)[] ? T : never;

/** Checks the version, the extensions, and every member that the loader reads. */
export function checkSchema(value: unknown, warn: (text: string) => void): asserts value is Gltf {
  HEADER(value, '', value as Gltf);
  const { asset, extensionsUsed = [], extensionsRequired = [] } = value as Gltf;
  if (!/^2\.\d+$/.test(asset.version) || (asset.minVersion ?? '2.0') !== '2.0') {
    throw new ModelError(`this is glTF ${quote(asset.minVersion ?? asset.version)}, and only version 2.0 is supported`);
  }
  const unsupported = extensionsRequired.filter((name) => !EXTENSIONS.includes(name));
  if (unsupported.length > 0) {
    const [noun, verb] = unsupported.length > 1 ? ['extensions', 'are'] : ['extension', 'is'];
    throw new ModelError(`it requires the ${noun} ${unsupported.map(quote).join(', ')}, which ${verb} not supported`);
  }
  for (const name of extensionsUsed) if (!EXTENSIONS.includes(name)) warn(`the extension ${quote(name)} is ignored`);
  SCHEMA(value, '', value as Gltf);
}
