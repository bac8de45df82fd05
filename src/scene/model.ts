import type * as vk from '../index.ts';

/** A model file is broken, or needs something that is not supported. The message is one line. */
export class ModelError extends Error {
  override readonly name = 'ModelError';
}

/** How many floats each vertex attribute has. */
export const ATTRIBUTE_SIZES = { position: 3, normal: 3, tangent: 4, uv: 2, uv1: 2, color: 4 } as const;

/** A vertex attribute that a primitive can have. */
export type AttributeName = keyof typeof ATTRIBUTE_SIZES;

/** Rows of 8-bit RGBA from the top, with alpha not premultiplied. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

/** An axis-aligned box. */
export interface Bounds {
  readonly min: readonly [number, number, number];
  readonly max: readonly [number, number, number];
}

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
}

/** Geometry that is drawn with one material. */
export interface Primitive {
  /** Line loops become strips and triangle fans become lists, which every device can draw. */
  readonly topology: 'point-list' | 'line-list' | 'line-strip' | 'triangle-list' | 'triangle-strip';
  readonly vertexCount: number;
  /** Floats, whatever the file stored. Triangles always have normals. */
  readonly attributes: { readonly position: Float32Array } & { readonly [name in AttributeName]?: Float32Array };
  readonly indices: Uint32Array | undefined;
  readonly material: Material;
  readonly bounds: Bounds;
}

/** A node of a model's hierarchy. */
export interface ModelNode {
  readonly name: string;
  /** Column-major, relative to the parent. */
  readonly matrix: Float32Array;
  readonly worldMatrix: Float32Array;
  readonly primitives: readonly Primitive[];
  readonly children: readonly ModelNode[];
}

/** A primitive at one place in the scene: one draw. */
export interface Placement {
  readonly node: ModelNode;
  readonly primitive: Primitive;
  /** From the primitive's vertices to the world. For a skinned mesh this is not the node's matrix. */
  readonly matrix: Float32Array;
  /** Clockwise where the matrix mirrors. */
  readonly frontFace: 'counter-clockwise' | 'clockwise';
}

/** One scene of a glTF file, in its rest pose. Plain data: nothing here belongs to a GPU. */
export interface Model {
  readonly roots: readonly ModelNode[];
  readonly placements: readonly Placement[];
  /** Each once, however often it is placed. */
  readonly primitives: readonly Primitive[];
  readonly materials: readonly Material[];
  /** In the world. A point at the origin if there is nothing to draw. */
  readonly bounds: Bounds;
  /** What was ignored or repaired. */
  readonly warnings: readonly string[];
}
