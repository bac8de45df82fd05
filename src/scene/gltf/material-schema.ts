import {
  anyObject,
  boolean,
  indexOf,
  natural,
  number,
  object,
  oneOf,
  type TypeOf,
  vec2,
  vec3,
  vec4,
} from './shapes.ts';

const texture = object(
  {
    index: indexOf('textures'),
    texCoord: natural,
    scale: number,
    strength: number,
    extensions: object({
      KHR_texture_transform: object({ offset: vec2, rotation: number, scale: vec2, texCoord: natural }),
    }),
  },
  ['index'],
);

export const MATERIAL_EXTENSIONS = {
  KHR_materials_unlit: anyObject,
  KHR_materials_emissive_strength: object({ emissiveStrength: number }),
  KHR_materials_ior: object({ ior: number }),
  KHR_materials_transmission: object({ transmissionFactor: number, transmissionTexture: texture }),
  KHR_materials_volume: object({
    thicknessFactor: number,
    thicknessTexture: texture,
    attenuationDistance: number,
    attenuationColor: vec3,
  }),
  KHR_materials_clearcoat: object({
    clearcoatFactor: number,
    clearcoatTexture: texture,
    clearcoatRoughnessFactor: number,
    clearcoatRoughnessTexture: texture,
    clearcoatNormalTexture: texture,
  }),
  KHR_materials_sheen: object({
    sheenColorFactor: vec3,
    sheenColorTexture: texture,
    sheenRoughnessFactor: number,
    sheenRoughnessTexture: texture,
  }),
  KHR_materials_specular: object({
    specularFactor: number,
    specularTexture: texture,
    specularColorFactor: vec3,
    specularColorTexture: texture,
  }),
  KHR_materials_iridescence: object({
    iridescenceFactor: number,
    iridescenceTexture: texture,
    iridescenceIor: number,
    iridescenceThicknessMinimum: number,
    iridescenceThicknessMaximum: number,
    iridescenceThicknessTexture: texture,
  }),
  KHR_materials_anisotropy: object({
    anisotropyStrength: number,
    anisotropyRotation: number,
    anisotropyTexture: texture,
  }),
  KHR_materials_pbrSpecularGlossiness: object({
    diffuseFactor: vec4,
    diffuseTexture: texture,
    specularFactor: vec3,
    glossinessFactor: number,
    specularGlossinessTexture: texture,
  }),
};

export const material = object({
  pbrMetallicRoughness: object({
    baseColorFactor: vec4,
    baseColorTexture: texture,
    metallicFactor: number,
    roughnessFactor: number,
    metallicRoughnessTexture: texture,
  }),
  normalTexture: texture,
  occlusionTexture: texture,
  emissiveTexture: texture,
  emissiveFactor: vec3,
  alphaMode: oneOf('OPAQUE', 'MASK', 'BLEND'),
  alphaCutoff: number,
  doubleSided: boolean,
  extensions: object(MATERIAL_EXTENSIONS),
});

export type TextureJson = TypeOf<typeof texture>;
export type MaterialJson = TypeOf<typeof material>;
