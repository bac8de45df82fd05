// Random programs over a World, and the model that says what they must leave in each cell.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { barrier, render, uses } from 'vulkan-ts/pipeline';
import { CELLS, log, STAGES, step, WORDS } from './world.ts';

const cellWhere = (test) => fc.constantFrom(...CELLS.filter(test));
const cell = cellWhere(() => true);
const buffer = cellWhere(({ kind }) => kind === 'buffer');
const image = cellWhere(({ kind }) => kind === 'image');
const stored = cellWhere(({ usage }) => usage.some((name) => name.startsWith('storage')));
const attachment = cellWhere(({ usage }) => usage.includes('color-attachment'));
const value = fc.integer({ min: 1, max: 1 << 20 });
const flag = fc.boolean();
const action = (type, members = {}) => fc.record({ type: fc.constant(type), ...members });
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const listOf = (item, maxLength) => fc.array(item, { maxLength, size: 'max' });
const filled = (target, number) => new Uint32Array(target.words).fill(number);

const way = fc.constantFrom('directly', 'directly', 'directly', 'view', 'view', 'indirectly');
const draw = fc.record({
  source: cell,
  add: value,
  lasting: flag,
  asVertices: flag,
  throughView: flag,
  disturbed: fc.nat(7),
});
const store = cellWhere(({ usage }) => usage.includes('storage-buffer'));

const TOOLKIT_COMMANDS = [
  [6, action('dispatch', { source: cell, result: stored, add: value, lasting: flag, via: fc.tuple(way, way) })],
  [
    6,
    action('pass', {
      color: attachment,
      clear: fc.option(value),
      draws: listOf(draw, 3),
      result: fc.option(store, { freq: 2 }),
    }),
  ],
  [4, action('copy', { source: cell, result: cell })],
  [1, action('blit', { source: image, result: image })],
  [2, action('fill', { result: cell, value })],
  [1, action('fillAll', { result: buffer, value })],
  [1, action('upload', { result: cell, value })],
  [1, action('transition', { result: image, layout: fc.constantFrom('general', 'shader-read-only-optimal') })],
];
const OWN_COMMANDS = [
  [2, action('ownCopy', { source: buffer, result: buffer, declared: flag })],
  [1, action('ownClear', { result: image, value })],
  [1, action('ownBind')],
  [1, action('writeAhead', { result: buffer, value })],
];

/** Without `ownCommands` a program has only toolkit calls, so no full barrier can hide a missing one. */
export function programs({ ownCommands }) {
  const inner = action('inner', { commands: listOf(weighted(...TOOLKIT_COMMANDS), 3) });
  const command = weighted(...TOOLKIT_COMMANDS, [1, inner], ...(ownCommands ? OWN_COMMANDS : []));
  const recording = (type) => action(type, { commands: listOf(command, 8), ownCommands: fc.constant(ownCommands) });
  const steps = weighted(
    [8, recording('submit')],
    [1, recording('frame')],
    [ownCommands ? 1 : 0, recording('manual')],
    [1, recording('throw')],
    [3, action('write', { result: cell, value })],
    [3, action('read', { source: cell })],
    [1, action('replace', { result: cell, value })],
    [1, action('wait')],
  );
  return listOf(steps, 14);
}

/** Gives one value to every cell of a cell's buffer or image. */
function setAll(values, { kind, owner }, value) {
  for (const cell of CELLS) if (cell.kind === kind && cell.owner === owner) values[cell.index] = value;
}

/** Each records a command, and returns what it does to the cells' values. */
const COMMANDS = {
  dispatch(world, cmd, command) {
    const { source, result, add } = command;
    world.dispatch(cmd, command);
    return (values) => (values[result.index] = step(values[source.index], add));
  },
  pass(world, cmd, { color, clear, draws: all, result }, { ownCommands }) {
    // No barrier can come between draws, so only the last stores, and none reads what the pass writes.
    const stores = color.words === WORDS ? result : null;
    const draws = all.filter(({ source }) => source !== color && source !== stores);
    log.note = world.accesses([], [color], STAGES.color);
    render(cmd, { color: { image: world.resourceOf(color), clear: clear === null ? false : [clear, 0, 0, 0] } }, () => {
      for (const each of draws) {
        if (ownCommands && each.disturbed === 0) cmd.bindPipeline('graphics', world.pipelines['store image'].pipeline);
        world.draw(cmd, { ...each, result: each === draws.at(-1) ? stores : null });
      }
    });
    const last = draws.at(-1);
    return (values) => {
      values[color.index] = last ? step(values[last.source.index], last.add) : (clear ?? values[color.index]);
      if (last && stores) values[stores.index] = values[color.index];
    };
  },
  copy(world, cmd, { source, result }) {
    if (source.words !== result.words) return undefined;
    const [from, to] = [world.resourceOf(source), world.resourceOf(result)];
    if (result.kind === 'buffer') world.ownerOf(result).copyFrom(cmd, from, to.offset);
    else to.copyFrom(cmd, from);
    return (values) => (values[result.index] = values[source.index]);
  },
  blit(world, cmd, { source, result }) {
    world.resourceOf(result).blitFrom(cmd, world.resourceOf(source));
    return (values) => (values[result.index] = values[source.index]);
  },
  fill(world, cmd, { result, value }) {
    const to = world.resourceOf(result);
    if (result.kind === 'buffer') world.ownerOf(result).fill(cmd, value, to.offset, to.size);
    else to.clear(cmd, [value, 0, 0, 0]);
    return (values) => (values[result.index] = value);
  },
  fillAll(world, cmd, { result, value }) {
    world.ownerOf(result).fill(cmd, value);
    return (values) => setAll(values, result, value);
  },
  upload(world, cmd, { result, value }) {
    const to = world.resourceOf(result);
    if (result.kind === 'buffer') world.ownerOf(result).upload(cmd, filled(result, value), to.offset);
    else to.upload(cmd, filled(result, value));
    return (values) => (values[result.index] = value);
  },
  transition(world, cmd, { result, layout }) {
    const { layer, mipLevel } = result;
    world.ownerOf(result).transition(cmd, layout, { layer, layerCount: 1, mipLevel, levelCount: 1 });
  },
  ownCopy(world, cmd, { source, result, declared }) {
    const [from, to] = [world.resourceOf(source), world.resourceOf(result)];
    if (declared) uses(cmd, { reads: from, writes: to });
    else barrier(cmd);
    cmd.copyBuffer(from.buffer, to.buffer, [{ srcOffset: from.offset, dstOffset: to.offset, size: to.size }]);
    if (!declared) barrier(cmd);
    return (values) => (values[result.index] = values[source.index]);
  },
  ownClear(world, cmd, { result, value }) {
    const part = world.resourceOf(result);
    if (part.layout !== 'general') return undefined;
    const range = {
      aspectMask: 'color',
      baseMipLevel: result.mipLevel,
      levelCount: 1,
      baseArrayLayer: result.layer,
      layerCount: 1,
    };
    uses(cmd, { writes: part });
    cmd.clearColorImage(part.image.image, 'general', { uint32: [value, 0, 0, 0] }, [range]);
    return (values) => (values[result.index] = value);
  },
  ownBind(world, cmd) {
    const { pipeline, layout } = world.pipelines['image image'];
    cmd.bindPipeline('compute', pipeline);
    cmd.pushConstants(layout, 'compute', 0, Uint32Array.of(0xbad));
  },
};

class Run {
  values = CELLS.map(() => 0);
  pending = [];

  constructor(world) {
    this.world = world;
  }

  /** Returns the effects. A write or a submit goes ahead of the recording that it is made in, even if that is dropped. */
  #record(cmd, recording) {
    return recording.commands.flatMap((command) => {
      if (command.source && command.source === command.result) return [];
      if (command.type === 'writeAhead') this.write(command);
      if (command.type === 'inner') this.submit(command);
      if (recording.type === 'manual') {
        const { type, result } = command;
        if (type === 'dispatch' && result.kind === 'image' && this.world.resourceOf(result).layout !== 'general')
          return [];
        barrier(cmd);
      }
      return COMMANDS[command.type]?.(this.world, cmd, command, recording) ?? [];
    });
  }

  #recordAndApply(cmd, recording) {
    for (const effect of this.#record(cmd, recording)) effect(this.values);
  }

  submit(recording) {
    this.pending.push(this.world.gpu.submit((cmd) => this.#recordAndApply(cmd, recording)));
  }

  manual(recording) {
    this.pending.push(this.world.gpu.submit((cmd) => this.#recordAndApply(cmd, recording), { barriers: 'manual' }));
  }

  frame(recording) {
    return this.world.target.run((frame) => {
      this.#recordAndApply(frame.cmd, recording);
      log.note = undefined;
      frame.render();
    });
  }

  throw(recording) {
    const thrown = new Error('on purpose');
    const submitted = this.world.gpu.submit((cmd) => {
      this.#record(cmd, recording);
      throw thrown;
    });
    this.pending.push(assert.rejects(submitted, thrown));
  }

  write({ result, value }) {
    const [to, data] = [this.world.resourceOf(result), filled(result, value)];
    this.pending.push(result.kind === 'buffer' ? this.world.ownerOf(result).write(data, to.offset) : to.write(data));
    data.fill(0xbad);
    this.values[result.index] = value;
  }

  read({ source }) {
    const [from, expected] = [this.world.resourceOf(source), filled(source, this.values[source.index])];
    const into = new Uint32Array(source.words);
    const reading =
      source.kind === 'buffer' ? this.world.ownerOf(source).readInto(into, from.offset) : from.readInto(into);
    this.pending.push(reading.then(() => assert.deepEqual([...new Set(into)], [expected[0]], `cell ${source.index}`)));
  }

  replace({ result, value }) {
    this.pending.push(this.world.replace(result, value));
    setAll(this.values, result, value);
  }

  async wait() {
    const failed = (await Promise.allSettled(this.pending.splice(0))).find(({ status }) => status === 'rejected');
    if (failed) throw failed.reason;
  }
}

/** Runs a program, awaiting only where it says so, and then checks every cell. */
export async function runProgram(world, program) {
  await world.reset();
  const run = new Run(world);
  for (const each of program) {
    const waiting = run[each.type](each);
    for (const promise of run.pending) promise.catch(() => {});
    if (waiting) await waiting;
  }
  for (const source of CELLS) run.read({ source });
  await run.wait();
}
