import type * as vk from '../../index.ts';
import type { Pixels } from '../images/pixels.ts';
import type { Material, Texture } from '../material.ts';
import type { GltfFile } from './file.ts';
import type { MaterialJson, TextureJson } from './material-schema.ts';
import type { Item } from './schema.ts';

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

function convertSampler({
  magFilter,
  minFilter: shrinking = 9987,
  wrapS = 10497,
  wrapT = 10497,
}: Item<'samplers'> = {}): vk.SamplerCreateInfo {
  const [minFilter, mipmapMode] = MIN_FILTERS[shrinking];
  return {
    magFilter: magFilter === NEAREST ? 'nearest' : 'linear',
    minFilter,
    mipmapMode: mipmapMode ?? 'nearest',
    addressModeU: ADDRESS_MODES[wrapS],
    addressModeV: ADDRESS_MODES[wrapT],
    // A quarter keeps sampling on the first level, yet still tells shrinking from enlarging.
    maxLod: mipmapMode ? 1000 : 0.25,
  };
}

function convertTexture({ json, warn }: GltfFile, info: TextureJson, image: Pixels, srgb: boolean): Texture {
  const {
    offset = [0, 0],
    scale = [1, 1],
    rotation = 0,
    texCoord = info.texCoord ?? 0,
  } = info.extensions?.KHR_texture_transform ?? {};
  if (texCoord > 1) warn(`textures that use TEXCOORD_${texCoord} get TEXCOORD_0 in its place`);
  const [sin, cos] = [Math.sin(rotation), Math.cos(rotation)];
  const sampler = json.textures?.[info.index].sampler;
  return {
    image,
    srgb,
    sampler: convertSampler(sampler === undefined ? undefined : json.samplers?.[sampler]),
    uvSet: texCoord === 1 ? 1 : 0,
    transform: [cos * scale[0], 0 - sin * scale[0], 0, sin * scale[1], cos * scale[1], 0, ...offset, 1],
  };
}

type Slots<Slot extends string> = { readonly [slot in Slot]?: TextureJson | undefined };
/** Converts the textures that hold colours and those that hold other data. */
type Read = <A extends string = never, B extends string = never>(
  colors: Slots<A>,
  data: Slots<B>,
) => { [slot in A | B]?: Texture };

/** Only the layers that the material has become its members. */
function layersOf({ extensions = {} }: MaterialJson, read: Read): Partial<Material> {
  const {
    KHR_materials_transmission: glass,
    KHR_materials_volume: volume,
    KHR_materials_clearcoat: coat,
    KHR_materials_sheen: sheen,
    KHR_materials_specular: specular,
    KHR_materials_iridescence: film,
    KHR_materials_anisotropy: grooves,
    KHR_materials_pbrSpecularGlossiness: gloss,
  } = extensions;
  const layers: Partial<Material> = {
    ior: extensions.KHR_materials_ior?.ior,
    transmission: glass && {
      factor: glass.transmissionFactor ?? 0,
      textures: read({}, { factor: glass.transmissionTexture }),
    },
    volume: volume && {
      thickness: volume.thicknessFactor ?? 0,
      attenuationDistance: volume.attenuationDistance ?? Infinity,
      attenuationColor: volume.attenuationColor ?? [1, 1, 1],
      textures: read({}, { thickness: volume.thicknessTexture }),
    },
    clearcoat: coat && {
      factor: coat.clearcoatFactor ?? 0,
      roughness: coat.clearcoatRoughnessFactor ?? 0,
      normalScale: coat.clearcoatNormalTexture?.scale ?? 1,
      textures: read(
        {},
        {
          factor: coat.clearcoatTexture,
          roughness: coat.clearcoatRoughnessTexture,
          normal: coat.clearcoatNormalTexture,
        },
      ),
    },
    sheen: sheen && {
      color: sheen.sheenColorFactor ?? [0, 0, 0],
      roughness: sheen.sheenRoughnessFactor ?? 0,
      textures: read({ color: sheen.sheenColorTexture }, { roughness: sheen.sheenRoughnessTexture }),
    },
    specular: specular && {
      factor: specular.specularFactor ?? 1,
      color: specular.specularColorFactor ?? [1, 1, 1],
      textures: read({ color: specular.specularColorTexture }, { factor: specular.specularTexture }),
    },
    iridescence: film && {
      factor: film.iridescenceFactor ?? 0,
      ior: film.iridescenceIor ?? 1.3,
      thickness: [film.iridescenceThicknessMinimum ?? 100, film.iridescenceThicknessMaximum ?? 400],
      textures: read({}, { factor: film.iridescenceTexture, thickness: film.iridescenceThicknessTexture }),
    },
    anisotropy: grooves && {
      strength: grooves.anisotropyStrength ?? 0,
      rotation: grooves.anisotropyRotation ?? 0,
      textures: read({}, { direction: grooves.anisotropyTexture }),
    },
    specularGlossiness: gloss && {
      diffuse: gloss.diffuseFactor ?? [1, 1, 1, 1],
      specular: gloss.specularFactor ?? [1, 1, 1],
      glossiness: gloss.glossinessFactor ?? 1,
      textures: read({ diffuse: gloss.diffuseTexture, specular: gloss.specularGlossinessTexture }, {}),
    },
  };
  return Object.fromEntries(Object.entries(layers).filter(([, layer]) => layer !== undefined));
}

function metalOf({
  pbrMetallicRoughness,
  extensions,
}: MaterialJson): NonNullable<MaterialJson['pbrMetallicRoughness']> {
  const gloss = extensions?.KHR_materials_pbrSpecularGlossiness;
  if (pbrMetallicRoughness || !gloss) return pbrMetallicRoughness ?? {};
  const roughnessFactor = 1 - (gloss.glossinessFactor ?? 1);
  return {
    baseColorFactor: gloss.diffuseFactor,
    baseColorTexture: gloss.diffuseTexture,
    metallicFactor: 0,
    roughnessFactor,
  };
}

function convert(
  material: MaterialJson,
  textureOf: (info: TextureJson, srgb: boolean) => Texture | undefined,
): Material {
  const pick = (slots: Slots<string>, srgb: boolean) =>
    Object.entries(slots).flatMap(([slot, info]) => {
      const texture = info && textureOf(info, srgb);
      return texture ? [[slot, texture]] : [];
    });
  const read: Read = (colors, data) => Object.fromEntries([...pick(colors, true), ...pick(data, false)]);
  const {
    normalTexture,
    occlusionTexture,
    extensions,
    alphaMode = 'OPAQUE',
    emissiveFactor: [red, green, blue] = [0, 0, 0],
  } = material;
  const metal = metalOf(material);
  const strength = extensions?.KHR_materials_emissive_strength?.emissiveStrength ?? 1;
  return {
    name: material.name ?? '',
    baseColor: metal.baseColorFactor ?? [1, 1, 1, 1],
    metallic: metal.metallicFactor ?? 1,
    roughness: metal.roughnessFactor ?? 1,
    emissive: [red * strength, green * strength, blue * strength],
    normalScale: normalTexture?.scale ?? 1,
    occlusionStrength: occlusionTexture?.strength ?? 1,
    alphaMode: alphaMode.toLowerCase() as Material['alphaMode'],
    alphaCutoff: material.alphaCutoff ?? 0.5,
    doubleSided: material.doubleSided ?? false,
    unlit: extensions?.KHR_materials_unlit !== undefined,
    textures: read(
      { baseColor: metal.baseColorTexture, emissive: material.emissiveTexture },
      { metallicRoughness: metal.metallicRoughnessTexture, normal: normalTexture, occlusion: occlusionTexture },
    ),
    ...layersOf(material, read),
  };
}

/** The indices of the textures that some materials use. */
export function usedTextures(materials: readonly MaterialJson[]): Set<number> {
  const used = new Set<number>();
  for (const material of materials) convert(material, ({ index }) => void used.add(index));
  return used;
}

export function convertMaterial(file: GltfFile, material: MaterialJson, images: ReadonlyMap<number, Pixels>): Material {
  return convert(material, (info, srgb) => {
    const image = images.get(info.index);
    if (!image) file.warn('textures with no image in a supported format are left out');
    return image && convertTexture(file, info, image, srgb);
  });
}
