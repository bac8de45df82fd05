import { checkKind, isObject, KnownKeys, show } from '../checks/index.ts';
import {
  type BindPoint,
  type Bound,
  checkPassKind,
  checkQueueCan,
  checkWritesDepth,
  type Pass,
  type PassKind,
  type Recording,
  recordingOf,
} from '../commands/index.ts';
import * as vk from '../index.ts';
import { stageOfShader } from '../sync/index.ts';
import { DynamicOffsets } from './descriptors/dynamic-offsets.ts';
import { placeImages } from './descriptors/placement.ts';
import type { SetBindings } from './descriptors/set-bindings.ts';
import { SetChoice } from './descriptors/set-choice.ts';
import { SetUse } from './descriptors/set-use.ts';
import type { SetVersion } from './descriptors/set-versions.ts';
import { EmptyBinding } from './descriptors/to-descriptor.ts';
import type { Inputs } from './inputs.ts';
import type { ProgramLayout } from './layout/program-layout.ts';
import type { Stage } from './stage.ts';
import type { AnyTypes } from './types.ts';

/** `run` is followed by a draw or dispatch, so nothing may be missing; `inputs` leaves the shaders as they are bound. */
export type BindMode = 'run' | 'bind' | 'inputs';

/** What a draw has to know of a graphics program. */
export interface GraphicsFacts {
  /** The passes that it can draw in, where that is known. */
  readonly passes?: PassKind | undefined;
  /** Whether it is known to write depth or stencil. */
  readonly writesDepth?: boolean;
  /** The kinds of command that set state which it leaves dynamic. */
  readonly dynamicStates: number;
  /** Whether it may have a viewport of its own, which the start of a pass replaces. */
  readonly mayFixViewport?: boolean;
}

export interface BinderParts {
  readonly layout: ProgramLayout;
  readonly stages: readonly Stage[];
  readonly bindPoint: vk.PipelineBindPoint;
  bindShaders(cmd: vk.CommandBuffer, bound: Bound): void;
  readonly graphics?: GraphicsFacts | undefined;
}

const POINTS: readonly vk.PipelineBindPoint[] = ['graphics', 'compute', 'ray-tracing-khr'];
const NO_KEYS = new KnownKeys([]);
const NO_OFFSETS: readonly number[] = [];

/**
 * Records the commands that bind some shaders and their inputs. `plan` checks them and records nothing; then `commit`
 * records what is not bound yet. The caller adds its own command, and ends the recording's command.
 */
export class Binder {
  readonly layout: ProgramLayout;
  readonly stages: readonly Stage[];
  readonly bindPoint: vk.PipelineBindPoint;
  readonly #parts: BinderParts;
  readonly #point: number;
  readonly uses: readonly SetUse[];
  readonly choice: SetChoice;
  readonly offsets: DynamicOffsets;
  /** A bit for each set that the shaders use, and for each of those that must be given. */
  readonly #usedSets: number = 0;
  readonly #neededSets: number = 0;
  readonly #needsPush: boolean;
  readonly pushStages: vk.ShaderStageFlags;
  readonly #stageMask: number;
  /** Whether the shaders can reach buffers by their addresses. */
  readonly #hasReferences: boolean;
  readonly dynamicStates: number;
  /** By index: what the sets that the shaders use hold for the command that is being planned, where that is known. */
  readonly #used: (SetBindings | undefined)[];
  readonly #oneSet: (vk.DescriptorSet | null)[] = [null];
  #pushes = false;
  /** The stamp of the last pass that it was checked for. */
  #checkedAt = 0;

  constructor(parts: BinderParts) {
    const { layout, stages } = parts;
    this.layout = layout;
    this.stages = stages;
    this.bindPoint = parts.bindPoint;
    this.#parts = parts;
    this.#point = POINTS.indexOf(parts.bindPoint);
    this.uses = layout.sets.map(({ slots }) => new SetUse(slots, stages));
    this.choice = new SetChoice(layout, this.uses);
    this.offsets = new DynamicOffsets(layout);
    for (const [index, { isUsed }] of this.uses.entries()) {
      if (isUsed) this.#usedSets |= 1 << index;
      // A set of the user's own may be pushed, or bound by hand, without our seeing it.
      if (isUsed && layout.sets[index].shared) this.#neededSets |= 1 << index;
    }
    this.#used = this.uses.map(() => undefined);
    this.dynamicStates = parts.graphics?.dynamicStates ?? 0;
    this.#needsPush = stages.some(({ entry }) => entry.pushConstants);
    this.pushStages = quickest(layout.pushConstants?.range);
    this.#stageMask = stages.reduce((mask, { kind }) => mask | stageOfShader(kind), 0);
    this.#hasReferences = stages.some(({ reflection }) =>
      reflection.capabilities.some((name) => name.startsWith('PhysicalStorageBuffer')),
    );
  }

  recordingOf(caller: string, cmd: vk.CommandBuffer): Recording {
    const { layout } = this;
    if (layout.released) layout.checkAlive(caller);
    const recording = recordingOf(caller, layout.gpu.commands, cmd);
    if (recording.pass !== undefined) return recording;
    if (this.#point === 0) checkQueueCan(caller, recording.queue, 'draw', 'graphics');
    else checkQueueCan(caller, recording.queue, 'run these shaders', 'compute');
    return recording;
  }

  plan(caller: string, cmd: vk.CommandBuffer, inputs: Inputs<AnyTypes>, mode: BindMode): Recording {
    const recording = this.recordingOf(caller, cmd);
    const { bound } = recording;
    const { sets, bindings, pushConstants, dynamicOffsets } = inputs;
    const choice = this.choice;
    const takesBarrier = mode === 'run' && this.#point !== 0;
    if (takesBarrier) recording.checkOutsidePass(caller);
    choice.start();
    if (sets !== undefined) choice.addSets(caller, sets);
    if (bindings !== undefined) choice.addBindings(caller, recording, bindings);
    this.#pushes = pushConstants !== undefined && this.#encode(caller, pushConstants);
    if (mode === 'run') {
      const continues = bound.lastBinder === this;
      const missing = this.#neededSets & ~(choice.given | (continues ? bound.givenSets : 0));
      if (missing !== 0) choice.addMissing(caller, recording, missing);
      if (this.#needsPush && !this.#pushes && !(continues && bound.givenPush)) throw this.#noPush(caller);
    }
    if (dynamicOffsets !== undefined || !this.offsets.isEmpty) this.#planOffsets(caller, dynamicOffsets);
    const isDraw = this.#point === 0 && mode === 'run';
    if (isDraw && recording.pass !== undefined && this.#checkedAt !== recording.stamp)
      this.#enterPass(caller, recording);
    this.#placeImages(caller, recording, mode, takesBarrier);
    if (isDraw) this.#noteDraw(recording);
    else if (!takesBarrier) this.#pinImages(recording);
    return recording;
  }

  /** `plan` for a draw or a dispatch. One that `isIdle` may be given empty slices, and then has nothing to record. */
  planWork(caller: string, cmd: vk.CommandBuffer, inputs: Inputs<AnyTypes>, isIdle: boolean): Recording | undefined {
    try {
      return this.plan(caller, cmd, inputs, 'run');
    } catch (error) {
      if (isIdle && error instanceof EmptyBinding) return undefined;
      throw error;
    }
  }

  commit(recording: Recording, mode: BindMode): void {
    const { cmd, bound } = recording;
    const point = bound.points[this.#point];
    recording.begin();
    if (mode === 'run' && this.#point !== 0) this.#recordBarrier(recording);
    if (point.program !== this && mode !== 'inputs') {
      this.#parts.bindShaders(cmd, bound);
      point.program = this;
      point.dynamicStates = this.dynamicStates;
      bound.pushed = 0;
    }
    if (bound.lastBinder !== this) {
      bound.lastBinder = this;
      bound.givenSets = 0;
      bound.givenPush = false;
    }
    if (point.layout !== this.layout) point.changeLayout(this.layout);
    if (this.choice.given !== 0) this.#bindSets(recording, point);
    const push = this.layout.pushConstants;
    if (!this.#pushes || push === undefined) return;
    bound.givenPush = true;
    if (bound.pushed === push.version) return;
    cmd.pushConstants(this.layout.handle, this.pushStages, push.range.offset, push.words);
    bound.pushed = push.version;
  }

  #bindSets(recording: Recording, point: BindPoint): void {
    const { cmd, bound } = recording;
    const { layout } = this;
    const { given, sets, buffer, userSets } = this.choice;
    bound.givenSets |= given;
    if (buffer !== undefined) {
      recording.holdResource(buffer.readers);
      buffer.bind(cmd, bound, point, this.bindPoint, layout);
    } else if (bound.descriptorBuffer !== undefined) bound.useDescriptorBuffer(undefined);
    for (let index = 0; index < sets.length; index++) {
      if ((given & (1 << index)) === 0) continue;
      const chosen = sets[index];
      bound.given[index] = chosen;
      if (buffer !== undefined) continue;
      if (chosen !== undefined) recording.hold(chosen.version as SetVersion);
      const set = (chosen === undefined ? userSets[index]?.set : chosen.handle) as vk.DescriptorSet;
      const ours = this.offsets.lists[index];
      const offsets = chosen === undefined ? (userSets[index]?.dynamicOffsets ?? ours) : ours;
      const hasOffsets = offsets.length !== 0;
      if (point.sets[index] === set && (!hasOffsets || point.hasOffsets(index, offsets))) continue;
      this.#oneSet[0] = set;
      cmd.bindDescriptorSets(this.bindPoint, layout.handle, index, this.#oneSet, hasOffsets ? offsets : undefined);
      point.sets[index] = set;
      if (hasOffsets) point.setOffsets(index, offsets);
    }
  }

  /** What a set that an earlier call has left bound holds, unless that is not known or has changed since. */
  #stillBound({ bound }: Recording, index: number): SetBindings | undefined {
    if (bound.lastBinder !== this || (bound.givenSets & (1 << index)) === 0) return undefined;
    const point = bound.points[this.#point];
    const bindings = bound.given[index] as SetBindings | undefined;
    const isBound =
      point.buffer !== undefined || (bindings?.handle !== undefined && point.sets[index] === bindings.handle);
    return isBound ? bindings : undefined;
  }

  #offsetsAt({ bound }: Recording, index: number): readonly number[] {
    const chosen = this.offsets.lists[index];
    if (chosen.length === 0) return NO_OFFSETS;
    return this.choice.given & (1 << index) ? chosen : (bound.points[this.#point].offsets[index] ?? chosen);
  }

  /** Fills `#used`, and sees to it that the images there are in the layouts that their descriptors name. */
  #placeImages(caller: string, recording: Recording, mode: BindMode, takesBarrier: boolean): void {
    const { uses, choice } = this;
    let isInPlace = true;
    for (let index = 0; index < uses.length; index++) {
      const isGiven = (choice.given & (1 << index)) !== 0;
      const isUsed = (this.#usedSets & (1 << index)) !== 0 && (isGiven || mode === 'run');
      const bindings = !isUsed ? undefined : isGiven ? choice.sets[index] : this.#stillBound(recording, index);
      this.#used[index] = bindings;
      if (bindings === undefined || uses[index].isNoted(recording, bindings)) continue;
      if (!uses[index].isInPlace(recording, bindings)) isInPlace = false;
    }
    if (!isInPlace) this.#moveImages(caller, recording, takesBarrier);
  }

  #moveImages(caller: string, recording: Recording, takesBarrier: boolean): void {
    const sets = this.#used.flatMap((bindings, index) =>
      bindings ? { bindings, use: this.uses[index], isGiven: (this.choice.given & (1 << index)) !== 0 } : [],
    );
    placeImages({ caller, gpu: this.layout.gpu, recording, stages: this.#stageMask, takesBarrier }, sets);
  }

  #recordBarrier(recording: Recording): void {
    let isUnknown = this.#hasReferences;
    for (let index = 0; index < this.uses.length; index++) {
      const bindings = this.#used[index];
      if (bindings !== undefined) this.uses[index].declare(recording, bindings, this.#offsetsAt(recording, index));
      else if (this.#usedSets & (1 << index)) isUnknown = true;
    }
    if (isUnknown) {
      recording.tracker.restoreLayouts(this.#stageMask);
      recording.tracker.useAnything(this.#stageMask, this.#stageMask);
    }
    recording.barrier();
  }

  #noteDraw(recording: Recording): void {
    const { uses } = this;
    for (let index = 0; index < uses.length; index++) {
      const bindings = this.#used[index];
      if (bindings === undefined) {
        if (this.#usedSets & (1 << index)) this.#noteUnknownDraw(recording);
      } else if (!uses[index].isNoted(recording, bindings)) {
        uses[index].noteDraw(recording, bindings, this.#offsetsAt(recording, index));
      }
    }
  }

  /** Sets that are bound for the program's own commands name their images' layouts just as much. */
  #pinImages(recording: Recording): void {
    for (let index = 0; index < this.uses.length; index++) {
      const bindings = this.#used[index];
      if (bindings !== undefined) this.uses[index].pinImages(recording, bindings);
    }
  }

  #noteUnknownDraw({ tracker, context }: Recording): void {
    tracker.noteAnything(this.#stageMask, this.#stageMask & context.draws.writes);
  }

  #enterPass(caller: string, recording: Recording): void {
    const { passes, writesDepth, mayFixViewport } = this.#parts.graphics as GraphicsFacts;
    const pass = recording.pass as Pass;
    if (passes) checkPassKind(caller, this.layout.gpu.features, passes, pass);
    if (writesDepth) checkWritesDepth(caller, pass);
    if (mayFixViewport) recording.bound.points[0].program = undefined;
    if (this.#hasReferences) this.#noteUnknownDraw(recording);
    this.#checkedAt = recording.stamp;
  }

  #planOffsets(caller: string, given: Inputs['dynamicOffsets']): void {
    const choice = this.choice;
    if (given !== undefined && !isObject(given)) checkKind(`${caller}: dynamicOffsets`, given, 'object');
    this.offsets.choose(caller, given, choice.buffer ? 0 : choice.given, choice.sets);
  }

  /** Returns whether there is anything to push. */
  #encode(caller: string, value: unknown): boolean {
    const push = this.layout.pushConstants;
    push?.encode(caller, value);
    if (push !== undefined) return true;
    if ((value as object)?.constructor === Object && NO_KEYS.cover(value as object)) return false;
    throw new TypeError(`${caller}: pushConstants: the shader has none, got ${show(value)}`);
  }

  #noPush(caller: string): Error {
    return new TypeError(
      `${caller}: pushConstants are missing; the shader takes ${this.layout.pushConstants?.describe()}`,
    );
  }
}

/** The form of a range's stages that the binding takes soonest: one name, or else their mask. */
function quickest(range: vk.PushConstantRange | undefined): vk.ShaderStageFlags {
  if (!range || !Array.isArray(range.stageFlags)) return range?.stageFlags ?? 0;
  if (range.stageFlags.length === 1) return range.stageFlags[0];
  return new DataView(vk.encodeStruct('PushConstantRange', range).slice().buffer).getUint32(0, true);
}
