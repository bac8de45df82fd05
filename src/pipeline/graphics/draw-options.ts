import type { OptionKinds } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import { DISPATCH_KINDS, type DispatchOptions } from '../dispatch.ts';
import { INPUT_KINDS, type Inputs } from '../inputs.ts';
import type { BufferResource } from '../resources.ts';
import type { AnyTypes, ProgramTypes } from '../types.ts';

/** How to read the commands in `indirect`. */
export interface IndirectOptions {
  /** How many commands: a number, or a buffer that holds it. Default: as many as fit. */
  readonly drawCount?: number | BufferResource;
  /** Bytes from one command to the next. Default: the size of one. */
  readonly stride?: number;
}

/** Where one draw goes. Later draws get the viewport and the scissor that the command buffer had before it. */
export interface RegionOptions {
  /** Its `maxDepth` defaults to 1. */
  readonly viewport?: vk.Viewport | undefined;
  readonly scissor?: vk.Rect2D | undefined;
}

/** A draw's inputs, and what to draw. */
export interface DrawOptions<T extends AnyTypes = ProgramTypes> extends Inputs<T>, IndirectOptions, RegionOptions {
  /** In the order of `vertexLayout`, or each under the name of an attribute that it holds. */
  readonly vertexBuffers?:
    | BufferResource
    | readonly BufferResource[]
    | { readonly [attribute: string]: BufferResource };
  readonly indexBuffer?: BufferResource;
  /** Default: that of the typed array from which the index buffer was made. */
  readonly indexType?: 'uint8' | 'uint16' | 'uint32';
  /** Of indices if there is an index buffer, otherwise of vertices. Default: all from `first` on. */
  readonly count?: number;
  readonly first?: number;
  /** Default: all that the instance-rate buffers hold, or 1 if there are none. */
  readonly instances?: number;
  readonly firstInstance?: number;
  /** Added to each index. */
  readonly vertexOffset?: number;
  /** A buffer of draw commands, instead of `count`, `first` and the rest. */
  readonly indirect?: BufferResource;
}

/** The inputs and size of a draw with mesh shaders. */
export interface DrawMeshOptions<T extends AnyTypes = ProgramTypes>
  extends DispatchOptions<T>,
    IndirectOptions,
    RegionOptions {}

const INDIRECT_KINDS: OptionKinds<IndirectOptions> = { drawCount: 'any', stride: 'count' };
const REGION_KINDS: OptionKinds<RegionOptions> = { viewport: 'any', scissor: 'any' };
export const MESH_KINDS: OptionKinds<DrawMeshOptions> = { ...DISPATCH_KINDS, ...INDIRECT_KINDS, ...REGION_KINDS };
export const DRAW_KINDS: OptionKinds<DrawOptions> = {
  ...INPUT_KINDS,
  ...INDIRECT_KINDS,
  ...REGION_KINDS,
  vertexBuffers: 'any',
  indexBuffer: 'any',
  indexType: 'string',
  count: 'size',
  first: 'size',
  instances: 'size',
  firstInstance: 'size',
  vertexOffset: 'any',
  indirect: 'any',
};
