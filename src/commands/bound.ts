/** What is bound in a command buffer, so that nothing is bound twice. */

import type * as vk from '../index.ts';
import { ANY_COMMAND, COMMAND_KINDS, dynamicStateBit, NAMED_DYNAMIC_STATES } from '../runtime/command-kinds.ts';

/** The kinds of command that decide whether a draw writes depth or stencil. */
export const DEPTH_WRITE_STATES = [
  'depth-test-enable',
  'depth-write-enable',
  'stencil-test-enable',
  'stencil-op',
  'stencil-write-mask',
]
  .map(dynamicStateBit)
  .reduce((bits, bit) => bits | bit);

/** Sets stay bound from one layout to the next as far as the two agree. */
export interface SetLayouts {
  readonly handle: vk.PipelineLayout;
  readonly setLayouts: readonly vk.DescriptorSetLayout[];
  /** Equal for equal push-constant ranges. */
  readonly pushKey: string;
}

/** The state of graphics, of compute or of ray tracing. */
export class BindPoint {
  /** Whose pipeline or shaders are bound. */
  program: object | undefined = undefined;
  /** The kinds of command that set state which that program leaves dynamic. */
  dynamicStates = 0;
  layout: SetLayouts | undefined = undefined;
  /** By index. Undefined where it is not known. */
  readonly sets: (vk.DescriptorSet | undefined)[] = [];
  readonly offsets: (number[] | undefined)[] = [];
  /** The descriptor buffer whose offsets are set. */
  buffer: object | undefined = undefined;

  /** Forgets the sets that binding with this layout would disturb, or that it cannot use. */
  changeLayout(layout: SetLayouts): void {
    const old = this.layout;
    this.layout = layout;
    if (old?.handle === layout.handle) return;
    let kept = 0;
    const most = old?.pushKey === layout.pushKey ? layout.setLayouts.length : 0;
    while (kept < most && old?.setLayouts[kept] === layout.setLayouts[kept]) kept++;
    this.forgetSets(kept);
    this.buffer = undefined;
  }

  hasOffsets(index: number, offsets: readonly number[]): boolean {
    const known = this.offsets[index];
    if (known?.length !== offsets.length) return false;
    for (let i = 0; i < offsets.length; i++) if (known[i] !== offsets[i]) return false;
    return true;
  }

  setOffsets(index: number, offsets: readonly number[]): void {
    const known = this.offsets[index];
    if (known?.length !== offsets.length) this.offsets[index] = [...offsets];
    else for (let i = 0; i < offsets.length; i++) known[i] = offsets[i];
  }

  forgetSets(first = 0): void {
    for (let index = first; index < this.sets.length; index++) this.sets[index] = undefined;
  }
}

export class Bound {
  readonly points = [new BindPoint(), new BindPoint(), new BindPoint()] as const;
  readonly vertexBuffers: (vk.Buffer | undefined)[] = [];
  readonly vertexOffsets: number[] = [];
  indexBuffer: vk.Buffer | undefined = undefined;
  indexOffset = 0;
  indexType = '';
  descriptorBuffer: object | undefined = undefined;
  /** The number of the push constants that were pushed last, or 0. */
  pushed = 0;

  // What a program may leave out of its next call. Its own commands do not end this, since they may have bound it.

  /** Who was given inputs last, which of its sets (a bit for each) and whether push constants. */
  lastBinder: object | undefined = undefined;
  givenSets = 0;
  givenPush = false;
  /** What those sets hold, where that is known. */
  readonly given: (object | undefined)[] = [];
  /** Whether the state for shader objects has been set, with no pipeline bound since. */
  hasState = false;
  /** Whether that state is known to write depth or stencil. */
  stateWritesDepth = false;

  /** Sets and descriptor buffers undo each other. Undefined means that sets are bound next. */
  useDescriptorBuffer(buffer: object | undefined): void {
    this.descriptorBuffer = buffer;
    for (const point of this.points) {
      point.buffer = undefined;
      point.forgetSets();
    }
  }

  /** Forgets what commands of these kinds can have changed. */
  forget(kinds: number): void {
    const { pipeline, otherDynamicState, descriptorSets, vertexBuffers, indexBuffer, pushConstants } = COMMAND_KINDS;
    const [graphics] = this.points;
    // Setting a state that a pipeline has as static overwrites that part of the pipeline.
    if (kinds & NAMED_DYNAMIC_STATES & ~graphics.dynamicStates) graphics.program = undefined;
    if (kinds & DEPTH_WRITE_STATES) this.stateWritesDepth = false;
    if (kinds & (pipeline | otherDynamicState)) for (const point of this.points) point.program = undefined;
    if (kinds & descriptorSets) {
      this.useDescriptorBuffer(undefined);
      for (const point of this.points) point.layout = undefined;
    }
    if (kinds & vertexBuffers) this.vertexBuffers.fill(undefined);
    if (kinds & indexBuffer) this.indexBuffer = undefined;
    if (kinds & pushConstants) this.pushed = 0;
  }

  clear(): void {
    this.forget(ANY_COMMAND);
    this.lastBinder = undefined;
    this.hasState = false;
    this.given.fill(undefined);
  }
}
