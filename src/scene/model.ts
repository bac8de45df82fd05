import type { Material } from './material.ts';

/** A model file is broken, or needs something that is not supported. The message is one line. */
export class ModelError extends Error {
  override readonly name = 'ModelError';
}

/** How many floats each vertex attribute has. */
export const ATTRIBUTE_SIZES = { position: 3, normal: 3, tangent: 4, uv: 2, uv1: 2, color: 4 } as const;

/** A vertex attribute that a primitive can have. */
export type AttributeName = keyof typeof ATTRIBUTE_SIZES;

/** In the order of the scene renderer's vertex inputs. */
export const ATTRIBUTES = Object.keys(ATTRIBUTE_SIZES) as AttributeName[];

/** An axis-aligned box. */
export interface Bounds {
  readonly min: readonly [number, number, number];
  readonly max: readonly [number, number, number];
}

/** What a morph target adds to each vertex at a weight of 1. */
export type MorphTarget = { readonly [name in AttributeName]?: Float32Array };

/** Four joints and their four weights for each vertex. */
export interface Influences {
  readonly joints: Float32Array;
  readonly weights: Float32Array;
}

/** A primitive's vertices before they are posed, and what moves them. */
export interface Deformation {
  readonly attributes: Primitive['attributes'];
  readonly targets: readonly MorphTarget[];
  readonly influences: readonly Influences[];
  /** The normals are those of the triangles' planes, in every pose. */
  readonly flat: boolean;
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
  /** The material under each of the model's variants that changes it. */
  readonly variants?: ReadonlyMap<string, Material>;
  /** Present if an animation can move the vertices. */
  readonly deformation?: Deformation;
}

/** A node of a model's hierarchy. */
export interface ModelNode {
  readonly name: string;
  /** Column-major, relative to the parent. */
  readonly matrix: Float32Array;
  readonly worldMatrix: Float32Array;
  readonly primitives: readonly Primitive[];
  readonly children: readonly ModelNode[];
  /** The parts of `matrix`, which a node has if an animation moves it. The rotation is a quaternion. */
  readonly translation?: readonly number[];
  readonly rotation?: readonly number[];
  readonly scale?: readonly number[];
  /** One for each morph target of its mesh. */
  readonly weights?: readonly number[];
}

/** The nodes that move a mesh's vertices. */
export interface Skin {
  readonly joints: readonly ModelNode[];
  /** From the mesh to each joint. */
  readonly inverseBindMatrices: readonly Float32Array[];
}

/** A primitive at one place in the scene: one draw. */
export interface Placement {
  readonly node: ModelNode;
  readonly primitive: Primitive;
  /** From the primitive's vertices to the world. For a skinned mesh this is not the node's matrix. */
  readonly matrix: Float32Array;
  /** Clockwise where the matrix mirrors. */
  readonly frontFace: 'counter-clockwise' | 'clockwise';
  /** For one of a node's instances: its matrix relative to the node, which `matrix` includes. */
  readonly instance?: Float32Array;
  readonly skin?: Skin;
}

/** How one property of a node changes. */
export interface AnimationChannel {
  readonly node: ModelNode;
  readonly path: 'translation' | 'rotation' | 'scale' | 'weights';
  readonly interpolation: 'step' | 'linear' | 'cubic-spline';
  /** In seconds, ascending. */
  readonly times: Float32Array;
  /** A value for each time. In a cubic spline it stands between its incoming and outgoing tangents. */
  readonly values: Float32Array;
}

/** Channels that play together. */
export interface Animation {
  readonly name: string;
  /** The last time of any channel. */
  readonly duration: number;
  readonly channels: readonly AnimationChannel[];
}

/** A light at its node's origin. Directional lights and spots shine along the node's -z. */
export interface Light {
  readonly name: string;
  readonly node: ModelNode;
  readonly type: 'directional' | 'point' | 'spot';
  readonly color: readonly [number, number, number];
  /** In lux for a directional light, and otherwise in candela. */
  readonly intensity: number;
  /** Default: no limit. */
  readonly range?: number | undefined;
  /** A spot fades between these two angles from its axis. Defaults: 0 and π/4. */
  readonly innerConeAngle?: number | undefined;
  readonly outerConeAngle?: number | undefined;
}

/** A camera that looks along its node's -z. */
export interface ModelCamera {
  readonly name: string;
  /** Its place among the file's cameras. */
  readonly index: number;
  readonly node: ModelNode;
  readonly type: 'perspective' | 'orthographic';
  /** Half the height of the view: at a distance of 1 in a perspective, and at any distance otherwise. */
  readonly halfHeight: number;
  /** Width over height, where the file gives it. */
  readonly aspect: number | undefined;
  readonly near: number;
  /** In a perspective it may be `Infinity`. */
  readonly far: number;
}

/** One scene of a glTF file, in its rest pose. Plain data: nothing here belongs to a GPU. `loadModel` gives every member. */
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
  /** All of the file's nodes in its order, since joints may lie outside the scene. */
  readonly nodes?: readonly ModelNode[];
  readonly animations?: readonly Animation[];
  readonly lights?: readonly Light[];
  readonly cameras?: readonly ModelCamera[];
  /** The names of the material variants. */
  readonly variants?: readonly string[];
}
