import type * as gltf from '@gltf-transform/core';
import type { EmissiveStrength, Transform } from '@gltf-transform/extensions';
import type * as vk from '../../index.ts';
import type { Material, Pixels, Texture } from '../model.ts';

const ADDRESS_MODES: Record<number, vk.SamplerAddressMode> = {
  33071: 'clamp-to-edge',
  33648: 'mirrored-repeat',
  10497: 'repeat',
};
const NEAREST = 9728;

/** The filter within a mip level, and that between levels if there is to be one. */
const MIN_FILTERS: Record<number, [vk.Filter, vk.SamplerMipmapMode?]> = {
  9728: ['nearest'],
  9729: ['linear'],
  9984: ['nearest', 'nearest'],
  9985: ['linear', 'nearest'],
  9986: ['nearest', 'linear'],
  9987: ['linear', 'linear'],
};

function convertSampler(info: gltf.TextureInfo): vk.SamplerCreateInfo {
  const [minFilter, mipmapMode] = MIN_FILTERS[info.getMinFilter() ?? 9987];
  return {
    magFilter: info.getMagFilter() === NEAREST ? 'nearest' : 'linear',
    minFilter,
    mipmapMode: mipmapMode ?? 'nearest',
    addressModeU: ADDRESS_MODES[info.getWrapS()],
    addressModeV: ADDRESS_MODES[info.getWrapT()],
    // A quarter keeps sampling on the first level, yet still tells shrinking from enlarging.
    maxLod: mipmapMode ? 1000 : 0.25,
  };
}

function transformMatrix(transform: Transform | null): number[] {
  if (!transform) return [1, 0, 0, 0, 1, 0, 0, 0, 1];
  const [[x, y], [scaleX, scaleY], angle] = [transform.getOffset(), transform.getScale(), transform.getRotation()];
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return [cos * scaleX, 0 - sin * scaleX, 0, sin * scaleY, cos * scaleY, 0, x, y, 1];
}

type Slot = keyof Material['textures'];

export function textureSlots(material: gltf.Material): [Slot, gltf.Texture, gltf.TextureInfo][] {
  const slots: [Slot, gltf.Texture | null, gltf.TextureInfo | null][] = [
    ['baseColor', material.getBaseColorTexture(), material.getBaseColorTextureInfo()],
    ['metallicRoughness', material.getMetallicRoughnessTexture(), material.getMetallicRoughnessTextureInfo()],
    ['normal', material.getNormalTexture(), material.getNormalTextureInfo()],
    ['occlusion', material.getOcclusionTexture(), material.getOcclusionTextureInfo()],
    ['emissive', material.getEmissiveTexture(), material.getEmissiveTextureInfo()],
  ];
  return slots.flatMap(([slot, texture, info]) => (texture && info ? [[slot, texture, info]] : []));
}

export function convertMaterial(
  material: gltf.Material,
  images: Map<gltf.Texture, Pixels>,
  warn: (text: string) => void,
): Material {
  const textures: { [slot in Slot]?: Texture } = {};
  for (const [slot, texture, info] of textureSlots(material)) {
    const image = images.get(texture);
    if (!image) {
      warn('textures with no image in a supported format are left out');
      continue;
    }
    const transform = info.getExtension<Transform>('KHR_texture_transform');
    const uvSet = transform?.getTexCoord() ?? info.getTexCoord();
    if (uvSet > 1) warn(`textures that use TEXCOORD_${uvSet} get TEXCOORD_0 in its place`);
    textures[slot] = {
      image,
      srgb: slot === 'baseColor' || slot === 'emissive',
      sampler: convertSampler(info),
      uvSet: uvSet === 1 ? 1 : 0,
      transform: transformMatrix(transform),
    };
  }
  const strength =
    material.getExtension<EmissiveStrength>('KHR_materials_emissive_strength')?.getEmissiveStrength() ?? 1;
  const [red, green, blue] = material.getEmissiveFactor();
  return {
    name: material.getName(),
    baseColor: material.getBaseColorFactor(),
    metallic: material.getMetallicFactor(),
    roughness: material.getRoughnessFactor(),
    emissive: [red * strength, green * strength, blue * strength],
    normalScale: material.getNormalScale(),
    occlusionStrength: material.getOcclusionStrength(),
    alphaMode: material.getAlphaMode().toLowerCase() as Material['alphaMode'],
    alphaCutoff: material.getAlphaCutoff(),
    doubleSided: material.getDoubleSided(),
    unlit: material.getExtension('KHR_materials_unlit') !== null,
    textures,
  };
}
