import type { Layout } from '../../shader/index.ts';
import { type Material, PLAIN_MAPPING, type Texture } from '../material.ts';
import { quote } from '../quote.ts';

/** The length of `maps` in material.glsl. */
export const MOST_MAPS = 12;

/** A material as the fragment shader takes it. */
export interface Recipe {
  readonly constants: Readonly<Record<string, boolean | number>>;
  readonly maps: readonly Texture[];
  readonly uniforms: object;
}

/** By the names of the shader's constants. What matters most comes first. */
function slotsOf(material: Material): Record<string, Texture | undefined> {
  const {
    textures,
    specularGlossiness: gloss,
    transmission,
    volume,
    sheen,
    clearcoat,
    specular,
    iridescence,
    anisotropy,
  } = material;
  const BASE_COLOR = gloss ? gloss.textures?.diffuse : textures.baseColor;
  if (material.unlit) return { BASE_COLOR };
  return {
    BASE_COLOR,
    NORMAL: textures.normal,
    METALLIC_ROUGHNESS: gloss ? undefined : textures.metallicRoughness,
    SPECULAR_GLOSSINESS: gloss?.textures?.specular,
    EMISSIVE: textures.emissive,
    OCCLUSION: textures.occlusion,
    TRANSMISSION: transmission?.textures?.factor,
    THICKNESS: volume?.textures?.thickness,
    SHEEN_COLOR: sheen?.textures?.color,
    CLEARCOAT: clearcoat?.textures?.factor,
    SPECULAR_COLOR: specular?.textures?.color,
    IRIDESCENCE: iridescence?.textures?.factor,
    ANISOTROPY: anisotropy?.textures?.direction,
    FILM_THICKNESS: iridescence?.textures?.thickness,
    SPECULAR: specular?.textures?.factor,
    CLEARCOAT_NORMAL: clearcoat?.textures?.normal,
    CLEARCOAT_ROUGHNESS: clearcoat?.textures?.roughness,
    SHEEN_ROUGHNESS: sheen?.textures?.roughness,
  };
}

function isSame(a: Texture, b: Texture): boolean {
  const describe = ({ srgb, sampler, uvSet, transform }: Texture): string =>
    JSON.stringify([srgb, sampler, uvSet, transform]);
  return a.image === b.image && describe(a) === describe(b);
}

export function isGlass({ transmission, unlit }: Material): boolean {
  return !unlit && (transmission?.factor ?? 0) > 0;
}

function featuresOf(material: Material): Record<string, boolean> {
  const { alphaMode, unlit, specularGlossiness, sheen, clearcoat, iridescence, anisotropy } = material;
  return {
    MASKED: alphaMode === 'mask',
    BLENDED: alphaMode === 'blend',
    UNLIT: unlit,
    GLOSSY: specularGlossiness !== undefined,
    TRANSMISSIVE: isGlass(material),
    SHEEN: sheen?.color.some(Boolean) ?? false,
    CLEARCOAT: Boolean(clearcoat?.factor),
    IRIDESCENT: Boolean(iridescence?.factor),
    ANISOTROPIC: Boolean(anisotropy?.strength),
  };
}

function uniformsOf(material: Material, maps: readonly Texture[]): object {
  const { specularGlossiness: gloss, volume, sheen, clearcoat, specular, iridescence, anisotropy } = material;
  const { emissive, metallic, normalScale, occlusionStrength, alphaCutoff, ior = 1.5 } = material;
  const distance = volume && volume.attenuationDistance > 0 ? volume.attenuationDistance : Infinity;
  return {
    ...{ emissive, metallic, normalScale, occlusionStrength, alphaCutoff, ior },
    baseColor: gloss?.diffuse ?? material.baseColor,
    roughness: gloss ? 1 - gloss.glossiness : material.roughness,
    specularColor: gloss?.specular ?? specular?.color ?? [1, 1, 1],
    specular: specular?.factor ?? 1,
    sheenColor: sheen?.color ?? [0, 0, 0],
    sheenRoughness: sheen?.roughness ?? 0,
    transmission: material.transmission?.factor ?? 0,
    thickness: volume?.thickness ?? 0,
    absorption: (volume?.attenuationColor ?? [1, 1, 1]).map((left) => Math.log(Math.max(left, 1e-30)) / distance),
    clearcoat: clearcoat?.factor ?? 0,
    clearcoatRoughness: clearcoat?.roughness ?? 0,
    clearcoatNormalScale: clearcoat?.normalScale ?? 1,
    iridescence: iridescence?.factor ?? 0,
    filmIor: iridescence?.ior ?? 1,
    filmThickness: iridescence?.thickness ?? [0, 0],
    anisotropy: anisotropy?.strength ?? 0,
    anisotropyTurn: [Math.cos(anisotropy?.rotation ?? 0), Math.sin(anisotropy?.rotation ?? 0)],
    mappings: Array.from({ length: MOST_MAPS }, (_, index) => {
      const { transform: m, uvSet } = maps.at(index) ?? PLAIN_MAPPING;
      return { u: [m[0], m[3], m[6]], v: [m[1], m[4], m[7]], uvSet };
    }),
  };
}

export function recipeOf(material: Material, warn: (text: string) => void): Recipe {
  const constants: Record<string, boolean | number> = featuresOf(material);
  const maps: Texture[] = [];
  for (const [slot, texture] of Object.entries(slotsOf(material))) {
    if (!texture) continue;
    const index = maps.findIndex((map) => isSame(map, texture));
    if (index >= 0 || maps.length < MOST_MAPS) constants[`${slot}_MAP`] = index >= 0 ? index : maps.push(texture) - 1;
    else
      warn(
        `the material ${quote(material.name)} has more than ${MOST_MAPS} different textures, and the rest are left out`,
      );
  }
  return { constants, maps, uniforms: uniformsOf(material, maps) };
}

/** All the materials in one buffer. No device asks for an alignment above 256. */
export function packMaterials(layout: Layout, recipes: readonly Recipe[]): { data: Uint8Array; stride: number } {
  const stride = Math.ceil(layout.size / 256) * 256;
  const data = new Uint8Array(stride * Math.max(1, recipes.length));
  for (const [index, { uniforms }] of recipes.entries()) layout.write(data, uniforms, index * stride);
  return { data, stride };
}
