import { checkKind, isObject, KnownKeys, show } from '../checks/index.ts';
import { checkQueueCan } from '../commands/abilities.ts';
import type { BindPoint, Bound } from '../commands/bound.ts';
import type { Recording } from '../commands/recording.ts';
import * as vk from '../index.ts';
import { stageOfShader } from '../sync/stages.ts';
import { DynamicOffsets } from './descriptors/dynamic-offsets.ts';
import type { Contents } from './descriptors/set-bindings.ts';
import { SetChoice } from './descriptors/set-choice.ts';
import { SetUse } from './descriptors/set-use.ts';
import type { Inputs } from './inputs.ts';
import type { ProgramLayout } from './layout/program-layout.ts';
import type { Stage } from './stage.ts';
import type { AnyTypes } from './types.ts';

/** `run` is followed by a draw or dispatch, so nothing may be missing; `inputs` leaves the shaders as they are bound. */
export type BindMode = 'run' | 'bind' | 'inputs';

export interface BinderParts {
  readonly layout: ProgramLayout;
  readonly stages: readonly Stage[];
  readonly bindPoint: vk.PipelineBindPoint;
  bindShaders(cmd: vk.CommandBuffer, bound: Bound): void;
  /** The `formatsKey` of the passes that it can draw in, where that is known. */
  readonly formats?: string | undefined;
  /** Whether it may have a viewport of its own, which the start of a pass replaces. */
  readonly mayFixViewport?: boolean;
}

const POINTS: readonly vk.PipelineBindPoint[] = ['graphics', 'compute', 'ray-tracing-khr'];
const NO_KEYS = new KnownKeys([]);

/**
 * Records the commands that bind some shaders and their inputs. `plan` checks them and records nothing; then `commit`
 * records what is not bound yet. The caller adds its own command, and closes the recording.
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
    const recording = layout.gpu.work.recordingOf(caller, cmd);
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
    const isDraw = this.#point === 0 && mode === 'run' && recording.pass !== undefined;
    if (isDraw && this.#checkedAt !== recording.stamp) this.#enterPass(caller, recording);
    choice.placeImages(caller, recording, takesBarrier);
    if (isDraw) this.#noteDraw(caller, recording);
    return recording;
  }

  commit(recording: Recording, mode: BindMode): void {
    const { cmd, bound } = recording;
    const point = bound.points[this.#point];
    if (mode === 'run' && this.#point !== 0) this.#recordBarrier(recording);
    recording.open();
    if (point.program !== this && mode !== 'inputs') {
      this.#parts.bindShaders(cmd, bound);
      point.program = this;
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
    const { given, contents, buffer, own } = this.choice;
    bound.givenSets |= given;
    if (buffer !== undefined) {
      if (recording.tracked) recording.hold(buffer.readers);
      buffer.bind(cmd, bound, point, this.bindPoint, layout);
    } else if (bound.descriptorBuffer !== undefined) bound.useDescriptorBuffer(undefined);
    for (let index = 0; index < contents.length; index++) {
      if ((given & (1 << index)) === 0) continue;
      const chosen = contents[index];
      bound.given[index] = chosen;
      if (buffer !== undefined) continue;
      if (chosen !== undefined) recording.hold(chosen);
      const set = (chosen === undefined ? own[index]?.set : chosen.handle) as vk.DescriptorSet;
      const ours = this.offsets.lists[index];
      const offsets = chosen === undefined ? (own[index]?.dynamicOffsets ?? ours) : ours;
      const hasOffsets = offsets.length !== 0;
      if (point.sets[index] === set && (!hasOffsets || point.hasOffsets(index, offsets))) continue;
      this.#oneSet[0] = set;
      cmd.bindDescriptorSets(this.bindPoint, layout.handle, index, this.#oneSet, hasOffsets ? offsets : undefined);
      point.sets[index] = set;
      if (hasOffsets) point.setOffsets(index, offsets);
    }
  }

  /** What a set holds for the command that is being planned, if that is known. */
  #contentsAt({ bound }: Recording, index: number): Contents | undefined {
    if (this.choice.given & (1 << index)) return this.choice.contents[index];
    const point = bound.points[this.#point];
    const isStill = bound.lastBinder === this && bound.givenSets & (1 << index) && (point.sets[index] ?? point.buffer);
    const contents = isStill ? (bound.given[index] as Contents | undefined) : undefined;
    contents?.review();
    return contents;
  }

  #recordBarrier(recording: Recording): void {
    const { sync } = recording;
    let isWild = this.#hasReferences;
    for (let index = 0; index < this.uses.length; index++) {
      if ((this.#usedSets & (1 << index)) === 0) continue;
      const contents = this.#contentsAt(recording, index);
      if (contents === undefined) isWild = true;
      else this.uses[index].declare(recording, contents);
    }
    if (isWild) {
      sync.putBackAll(this.#stageMask);
      sync.useAnything(this.#stageMask, this.#stageMask);
    }
    recording.open();
    sync.flush();
  }

  #noteDraw(caller: string, recording: Recording): void {
    const uses = this.uses;
    for (let index = 0; index < uses.length; index++) {
      if ((this.#usedSets & (1 << index)) === 0) continue;
      const contents = this.#contentsAt(recording, index);
      if (contents === undefined) this.#noteWildDraw(recording);
      else uses[index].noteDraw(caller, recording, contents);
    }
  }

  #noteWildDraw({ sync, work }: Recording): void {
    sync.noteAnything(this.#stageMask, this.#stageMask & work.draws.writes);
  }

  #enterPass(caller: string, recording: Recording): void {
    const { formats, mayFixViewport } = this.#parts;
    const present = recording.pass?.formats;
    if (formats !== undefined && present !== undefined && formats !== present) {
      throw new TypeError(
        `${caller}: the pipeline was made for ${formats}, and the pass has ${present}; give it that pass as its target`,
      );
    }
    if (mayFixViewport) recording.bound.points[0].program = undefined;
    if (this.#hasReferences) this.#noteWildDraw(recording);
    this.#checkedAt = recording.stamp;
  }

  #planOffsets(caller: string, given: Inputs['dynamicOffsets']): void {
    const choice = this.choice;
    if (given !== undefined && !isObject(given)) checkKind(`${caller}: dynamicOffsets`, given, 'object');
    this.offsets.choose(caller, given, choice.buffer ? 0 : choice.given, choice.contents);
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
