import type * as vk from '../index.ts';
import type { Pixels } from './images/pixels.ts';

type Color = readonly [number, number, number];

/** The factors of one of glTF's material extensions, with the textures that multiply them. */
type Layer<Slot extends string, Factors> =
  (Readonly<Factors> & { readonly textures?: { readonly [slot in Slot]?: Texture } }) | undefined;

/** One use of an image by a material. */
export interface Texture {
  /** The same object wherever the file uses the same image. */
  readonly image: Pixels;
  /** True for colours, false for data such as normals. */
  readonly srgb: boolean;
  readonly sampler: vk.SamplerCreateInfo;
  /** 0 for the attribute `uv`, 1 for `uv1`. */
  readonly uvSet: 0 | 1;
  /** A column-major 3 by 3 matrix to multiply (u, v, 1) by. */
  readonly transform: readonly number[];
}

/** Where a texture lies on a mesh. */
export type Mapping = Pick<Texture, 'uvSet' | 'transform'>;

export const PLAIN_MAPPING: Mapping = { uvSet: 0, transform: [1, 0, 0, 0, 1, 0, 0, 0, 1] };

export function uvNameOf({ uvSet }: Mapping): 'uv' | 'uv1' {
  return uvSet === 1 ? 'uv1' : 'uv';
}

/** A metallic-roughness material. Colours are linear, and each factor multiplies its texture. */
export interface Material {
  readonly name: string;
  readonly baseColor: readonly [number, number, number, number];
  readonly metallic: number;
  readonly roughness: number;
  readonly emissive: readonly [number, number, number];
  readonly normalScale: number;
  readonly occlusionStrength: number;
  readonly alphaMode: 'opaque' | 'mask' | 'blend';
  readonly alphaCutoff: number;
  readonly doubleSided: boolean;
  readonly unlit: boolean;
  readonly textures: {
    readonly [slot in 'baseColor' | 'metallicRoughness' | 'normal' | 'occlusion' | 'emissive']?: Texture;
  };
  /** The index of refraction. Default: 1.5. */
  readonly ior?: number | undefined;
  readonly transmission?: Layer<'factor', { factor: number }>;
  /** Light that has gone `attenuationDistance` inside, in the world's units, has the colour `attenuationColor`. */
  readonly volume?: Layer<'thickness', { thickness: number; attenuationDistance: number; attenuationColor: Color }>;
  readonly clearcoat?: Layer<
    'factor' | 'roughness' | 'normal',
    { factor: number; roughness: number; normalScale: number }
  >;
  readonly sheen?: Layer<'color' | 'roughness', { color: Color; roughness: number }>;
  readonly specular?: Layer<'factor' | 'color', { factor: number; color: Color }>;
  /** The film's thickness is in nanometres, and its texture chooses between the two. */
  readonly iridescence?: Layer<
    'factor' | 'thickness',
    { factor: number; ior: number; thickness: readonly [number, number] }
  >;
  readonly anisotropy?: Layer<'direction', { strength: number; rotation: number }>;
  /** Takes the place of the base colour, metal and roughness, which then hold the file's stand-ins or the nearest values. */
  readonly specularGlossiness?: Layer<
    'diffuse' | 'specular',
    { diffuse: readonly [number, number, number, number]; specular: Color; glossiness: number }
  >;
}

const LAYERS = [
  'transmission',
  'volume',
  'clearcoat',
  'sheen',
  'specular',
  'iridescence',
  'anisotropy',
  'specularGlossiness',
] as const;

/** Those of its extensions too. */
export function texturesOf(material: Material): Texture[] {
  const parts = [material, ...LAYERS.map((name) => material[name])];
  return parts.flatMap((part) =>
    Object.values<Texture | undefined>(part?.textures ?? {}).flatMap((texture) => texture ?? []),
  );
}
