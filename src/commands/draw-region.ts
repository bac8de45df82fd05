/** A viewport or a scissor for one draw, after which the command buffer gets back the one that it had. */

import { checkInteger, checkOptions, isObject, KnownKeys, show } from '../checks/index.ts';
import type * as vk from '../index.ts';
import { dynamicStateBit, KEPT_STATE } from '../runtime/command-kinds.ts';

/** One of the two states, as its struct lies in memory. */
interface RegionState {
  readonly name: 'viewport' | 'scissor';
  /** Where the command buffer keeps it. */
  readonly at: number;
  readonly words: number;
  /** The bits of its two commands. */
  readonly plain: number;
  readonly counted: number;
  /** Checks a struct, and writes it from `at` on. */
  read(caller: string, value: unknown, limits: vk.PhysicalDeviceLimits, to: Words): void;
  set(cmd: vk.CommandBuffer, from: Words, isCounted: boolean): void;
}

/** Laid out as `KEPT_STATE` says. */
class Words {
  readonly integers = new Int32Array(KEPT_STATE.length);
  readonly floats = new Float32Array(this.integers.buffer);
}

const RECT_KEYS = new KnownKeys(['offset', 'extent']);
const OFFSET_KEYS = new KnownKeys(['x', 'y']);
const EXTENT_KEYS = new KnownKeys(['width', 'height', 'depth']);
const VIEWPORT_KEYS = new KnownKeys(['x', 'y', 'width', 'height', 'minDepth', 'maxDepth']);
const VIEWPORT_KINDS = { x: 'any', y: 'any', width: 'any', height: 'any', minDepth: 'any', maxDepth: 'any' } as const;
const LARGEST = 0x7fffffff;
const ORIGIN = { x: 0, y: 0 };

/** What the commands are given, which is filled again for each. */
const rects = [{ offset: { x: 0, y: 0 }, extent: { width: 0, height: 0 } }];
const viewports = [{ x: 0.5, y: 0.5, width: 0.5, height: 0.5, minDepth: 0.5, maxDepth: 0.5 }];

function whole(caller: string, name: string, value: unknown, most: number): number {
  const isRight = typeof value === 'number' && (value & LARGEST) === value && value <= most;
  return isRight ? value : checkInteger(`${caller}: scissor.${name}`, value as number, 0, most);
}

function within(caller: string, name: string, value: unknown, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  const problem = `${caller}: viewport.${name}: expected a number from ${least} to ${most}, got ${show(value)}`;
  throw typeof value === 'number' ? new RangeError(problem) : new TypeError(problem);
}

const SCISSOR: RegionState = {
  name: 'scissor',
  ...KEPT_STATE.scissor,
  plain: dynamicStateBit('scissor'),
  counted: dynamicStateBit('scissor-with-count'),
  read(caller, value, _, { integers }) {
    if (!isObject(value) || !RECT_KEYS.cover(value)) {
      checkOptions(`${caller}: scissor`, value as vk.Rect2D, { offset: 'any', extent: 'any' });
    }
    const { offset = ORIGIN, extent } = value as { offset?: vk.Offset2D; extent: vk.Extent2D };
    if (!isObject(offset as unknown) || !OFFSET_KEYS.cover(offset)) {
      checkOptions(`${caller}: scissor.offset`, offset, { x: 'any', y: 'any' });
    }
    if (!isObject(extent as unknown) || !EXTENT_KEYS.cover(extent)) {
      checkOptions(`${caller}: scissor.extent`, extent, { width: 'any', height: 'any' });
    }
    const { at } = this;
    const { x = 0, y = 0 } = offset;
    integers[at + 1] = whole(caller, 'offset.x', x, LARGEST);
    integers[at + 2] = whole(caller, 'offset.y', y, LARGEST);
    integers[at + 3] = whole(caller, 'extent.width', extent.width, LARGEST - x);
    integers[at + 4] = whole(caller, 'extent.height', extent.height, LARGEST - y);
  },
  set(cmd, { integers }, isCounted) {
    const { offset, extent } = rects[0];
    const { at } = this;
    offset.x = integers[at + 1];
    offset.y = integers[at + 2];
    extent.width = integers[at + 3] >>> 0;
    extent.height = integers[at + 4] >>> 0;
    if (isCounted) cmd.setScissorWithCount(rects);
    else cmd.setScissor(0, rects);
  },
};

const VIEWPORT: RegionState = {
  name: 'viewport',
  ...KEPT_STATE.viewport,
  plain: dynamicStateBit('viewport'),
  counted: dynamicStateBit('viewport-with-count'),
  read(caller, value, { viewportBoundsRange: bounds, maxViewportDimensions: sides }, { floats }) {
    if (!isObject(value) || !VIEWPORT_KEYS.cover(value)) {
      checkOptions(`${caller}: viewport`, value as vk.Viewport, VIEWPORT_KINDS);
    }
    const { x = 0, y = 0, width, height, minDepth = 0, maxDepth = 1 } = value as vk.Viewport;
    const { at } = this;
    floats[at + 1] = within(caller, 'x', x, bounds[0], bounds[1]);
    floats[at + 2] = within(caller, 'y', y, bounds[0], bounds[1]);
    floats[at + 3] = within(caller, 'width', width, 0, Math.min(sides[0], bounds[1] - x));
    floats[at + 4] = within(
      caller,
      'height',
      height,
      Math.max(-sides[1], bounds[0] - y),
      Math.min(sides[1], bounds[1] - y),
    );
    floats[at + 5] = within(caller, 'minDepth', minDepth, 0, 1);
    floats[at + 6] = within(caller, 'maxDepth', maxDepth, 0, 1);
    if (floats[at + 3] === 0)
      throw new RangeError(`${caller}: viewport.width: expected a number above 0, got ${width}`);
  },
  set(cmd, { floats }, isCounted) {
    const viewport = viewports[0];
    const { at } = this;
    viewport.x = floats[at + 1];
    viewport.y = floats[at + 2];
    viewport.width = floats[at + 3];
    viewport.height = floats[at + 4];
    viewport.minDepth = floats[at + 5];
    viewport.maxDepth = floats[at + 6];
    if (isCounted) cmd.setViewportWithCount(viewports);
    else cmd.setViewport(0, viewports);
  },
};

const STATES = [VIEWPORT, SCISSOR];

/** What one draw asks for. Each program has one, which it fills again for each draw. */
export class RegionRequest {
  /** The bits of the commands that set what is asked for. */
  commands = 0;
  readonly words = new Words();
  readonly #limits: vk.PhysicalDeviceLimits;
  readonly #dynamicStates: number;

  constructor(limits: vk.PhysicalDeviceLimits, dynamicStates: number) {
    this.#limits = limits;
    this.#dynamicStates = dynamicStates;
  }

  read(caller: string, cmd: vk.CommandBuffer, viewport: unknown, scissor: unknown): void {
    this.commands = 0;
    if (viewport !== undefined) this.#read(caller, cmd, VIEWPORT, viewport);
    if (scissor !== undefined) this.#read(caller, cmd, SCISSOR, scissor);
  }

  #read(caller: string, cmd: vk.CommandBuffer, state: RegionState, value: unknown): void {
    const { name, plain, counted, at } = state;
    const command = this.#dynamicStates & counted || this.#dynamicStates & plain;
    if (command === 0) throw new TypeError(`${caller}: ${name}: the pipeline's createInfo has made it static`);
    if (command === counted && (cmd?.keptState?.[at] ?? 0) > 1) {
      throw new RangeError(`${caller}: ${name}: the command buffer has several, so set them with its own command`);
    }
    state.read(caller, value, this.#limits, this.words);
    this.commands |= command;
  }
}

/** What a recording has to put back. That waits for a command which needs it, since the next draw may have its own. */
export class RegionOverride {
  /** The bits of the commands that have replaced what the command buffer had. */
  #commands = 0;
  readonly #saved = new Words();

  get isActive(): boolean {
    return this.#commands !== 0;
  }

  /** Sets what a draw asks for, and puts back whatever an earlier draw asked for and this one does not. */
  apply(cmd: vk.CommandBuffer, { commands, words }: RegionRequest): void {
    for (let i = 0; i < STATES.length; i++) {
      const state = STATES[i];
      const both = state.plain | state.counted;
      const command = commands & both;
      if (command === 0) {
        this.#restore(cmd, state);
        continue;
      }
      const kept = cmd.keptState;
      const last = this.#commands & both;
      let isSet = last === command;
      for (let at = state.at; at <= state.at + state.words; at++) {
        if (last === 0) this.#saved.integers[at] = kept === undefined ? 0 : kept[at];
        else if (at > state.at && kept?.[at] !== words.integers[at]) isSet = false;
      }
      if (!isSet) state.set(cmd, words, command === state.counted);
      this.#commands = (this.#commands & ~both) | command;
    }
  }

  restore(cmd: vk.CommandBuffer): void {
    for (let i = 0; i < STATES.length; i++) this.#restore(cmd, STATES[i]);
  }

  /** Both states are about to be set anew. */
  forget(): void {
    this.#commands = 0;
  }

  #restore(cmd: vk.CommandBuffer, state: RegionState): void {
    const command = this.#commands & (state.plain | state.counted);
    this.#commands &= ~command;
    if (command !== 0 && this.#saved.integers[state.at] > 0) state.set(cmd, this.#saved, command === state.counted);
  }
}
