// The tracker and the resolver alone, with no Vulkan, against a model that checks every pair of accesses.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as sync from '../../src/sync/index.ts';
import { seed } from '../misuse/seeds.ts';
import { ANYTHING, hazardsIn, isBarrier, standsAlone, without } from '../support/hazard-model.ts';

const [VERTEX_INPUT, FRAGMENT, COLOR, COMPUTE, TRANSFER] = [0x4, 0x80, 0x400, 0x800, 0x1000];
const DRAWS = { shaders: FRAGMENT, reads: VERTEX_INPUT | FRAGMENT, writes: 0 };
const [READ_ONLY, GENERAL, COPY, ATTACHMENT] = [
  'shader-read-only-optimal',
  'general',
  'transfer-dst-optimal',
  'color-attachment-optimal',
];
const SIZE = 8;
/** A buffer's cells lie this far apart, so that most are beyond 4 GiB. */
const CELL = 2 ** 31 + 1;
const numRuns = Number(process.env.VULKAN_TS_RUNS ?? 1500);

const listOf = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength, size: 'max' });
const action = (type, members = {}) => fc.record({ type: fc.constant(type), ...members });
const place = (kind) =>
  fc
    .tuple(fc.nat(1), fc.nat(SIZE - 1), fc.oneof(fc.nat(1), fc.nat(SIZE)))
    .map(([index, start, more]) => ({ kind, index, start, end: Math.min(SIZE, start + 1 + more) }));
const use = (kind, stages) => fc.record({ place: place(kind), stages, writing: fc.boolean() });

/** `stages` are those of the commands on buffers. With `everything` there are images, passes and unknown accesses too. */
function programs(stages, everything) {
  const stage = fc.constantFrom(...stages);
  const onBuffers = action('buffers', { uses: listOf(use('buffer', stage), 3, 1) });
  const others = [
    action('borrow', { use: use('image', fc.constant(TRANSFER)), discards: fc.boolean() }),
    action('sample', { use: use('image', fc.constant(COMPUTE)) }),
    action('rest', { place: place('image'), layout: fc.constantFrom(READ_ONLY, GENERAL) }),
    action('pass', { color: place('image'), reads: listOf(fc.oneof(place('buffer'), place('image')), 3) }),
    fc.oneof(action('unknown', { writing: fc.boolean() }), action('barrier', { from: stage, to: stage })),
  ];
  const commands = listOf(everything ? fc.oneof(onBuffers, ...others) : onBuffers, 8);
  const inner = fc.option(fc.tuple(fc.nat(8), commands), { freq: 2 });
  const submit = action('submit', { commands, inner, isDropped: fc.nat(7).map((n) => n === 7) });
  return listOf(fc.oneof({ weight: 4, arbitrary: submit }, action('finish', { count: fc.nat(3) })), 6, 1);
}

/** Runs a program through src/sync, and keeps the trace that a queue would see. */
class Run {
  trace = [];
  queue = new sync.QueueHazards();
  buffer = [0, 1].map(() => new sync.TrackedResource({ size: SIZE * CELL }));
  image = [0, 1].map(() =>
    Object.assign(new sync.TrackedResource({ size: SIZE }), { layouts: new sync.RangeMap(READ_ONLY) }),
  );
  #pending = [];

  constructor(program) {
    for (const step of program) this[step.type](step);
    for (const resource of [...this.buffer, ...this.image]) resource.retire();
  }

  finish({ count }) {
    const last = this.#pending.splice(0, count).at(-1);
    if (!last) return;
    this.queue.clock.finished = last.time;
    this.trace.push({ finished: last.events });
  }

  submit({ commands, inner, isDropped }) {
    const tracker = new sync.BarrierTracker(DRAWS);
    const events = [];
    const record = (accesses) => {
      const barrier = tracker.plan();
      if (barrier) events.push(this.#barrier(barrier));
      events.push({ accesses });
    };
    commands.forEach((command, index) => {
      if (inner?.[0] === index) this.submit({ commands: inner[1] });
      COMMANDS[command.type]({ tracker, events, record, range: (place) => this.#range(place) }, command);
    });
    tracker.restoreLayouts();
    record([]);
    if (isDropped) return;
    const { table } = tracker;
    const opening = sync.resolve(this.queue, table, table.layoutsBefore);
    assert.deepEqual(sync.resolve(this.queue, table, table.layoutsBefore), opening, 'resolving changed something');
    sync.commitAccesses(this.queue, table, opening);
    sync.commitLayouts(table);
    this.trace.push(...(opening ? [this.#barrier(opening)] : []), ...events);
    this.#pending.push({ time: this.queue.clock.time, events: this.trace.length });
  }

  #range({ kind, index, start, end }) {
    const unit = kind === 'buffer' ? CELL : 1;
    return { resource: this[kind][index], start: start * unit, end: end * unit };
  }

  #barrier({ from, to, transitions }) {
    return { from, to, transitions: transitions.map(({ image, ...rest }) => ({ resource: image, ...rest })) };
  }
}

/** One access for each subresource, in the layout that the recording says it rests in. */
function resting(tracker, { resource, start, end }, more) {
  const layouts = tracker.table.layoutsOf(resource);
  return Array.from({ length: end - start }, (_, index) => start + index).map((at) => ({
    ...{ resource, start: at, end: at + 1, layout: layouts.at(at) },
    ...more,
  }));
}

const COMMANDS = {
  buffers({ tracker, record, range }, { uses }) {
    const accesses = uses.map(({ place, stages, writing }) => ({ ...range(place), stages, writing }));
    for (const { resource, start, end, stages, writing } of accesses)
      tracker.use(resource, start, end, stages, writing);
    record(accesses);
  },
  borrow({ tracker, record, range }, { use: { place, stages, writing }, discards }) {
    const { resource, start, end } = range(place);
    tracker.need(resource, start, end, COPY, stages, writing && discards);
    tracker.use(resource, start, end, stages, writing);
    record([{ resource, start, end, stages, writing, layout: COPY, replaces: writing && discards }]);
  },
  sample({ tracker, record, range }, { use: { place, stages, writing } }) {
    const { resource, start, end } = range(place);
    tracker.needResting(resource, start, end, stages);
    tracker.use(resource, start, end, stages, writing);
    record(resting(tracker, range(place), { stages, writing }));
  },
  rest({ tracker, range }, { place, layout }) {
    const { resource, start, end } = range(place);
    tracker.rest(resource, start, end, layout);
  },
  pass({ tracker, record, range, events }, { color, reads }) {
    const drawn = range(color);
    tracker.prepareDraws();
    tracker.need(drawn.resource, drawn.start, drawn.end, ATTACHMENT, COLOR);
    tracker.use(drawn.resource, drawn.start, drawn.end, COLOR, true);
    record([{ ...drawn, stages: COLOR, writing: true, layout: ATTACHMENT }]);
    const pass = Object.assign(events.at(-1), { isPass: true });
    for (const place of reads) {
      const { resource, start, end } = range(place);
      if (resource === drawn.resource && start < drawn.end && drawn.start < end) continue;
      const stages = place.kind === 'image' ? FRAGMENT : VERTEX_INPUT;
      tracker.noteRead(resource, start, end, stages);
      tracker.noteStages(stages, 0);
      if (place.kind === 'buffer') pass.accesses.push({ resource, start, end, stages });
      else {
        tracker.table.layoutsOf(resource).pin(start, end);
        pass.accesses.push(...resting(tracker, range(place), { stages }));
      }
    }
  },
  unknown({ tracker, record }, { writing }) {
    tracker.restoreLayouts(COMPUTE);
    tracker.useAnything(COMPUTE, writing ? COMPUTE : 0);
    record([{ resource: ANYTHING, stages: COMPUTE, writing }]);
  },
  barrier({ tracker, events }, { from, to }) {
    tracker.noteBarrier(from, to);
    events.push({ from, to, transitions: [], isAskedFor: true });
  },
};

/** Follows each subresource through a trace: it must be where a command needs it, and keep what is not replaced. */
function checkLayouts({ trace, image: images }) {
  const states = new Map(images.map((image) => [image, Array.from({ length: SIZE }, () => ({ layout: READ_ONLY }))]));
  for (const event of trace) {
    for (const each of event.transitions ?? event.accesses ?? []) {
      for (const state of states.get(each.resource)?.slice(each.start, each.end) ?? []) {
        if (!isBarrier(event)) {
          assert.deepEqual([state.layout, Boolean(state.isLost && !each.replaces)], [each.layout, false]);
          state.isLost = false;
        } else if (each.from === 'undefined') Object.assign(state, { layout: each.to, isLost: true });
        else {
          assert.equal(each.from, state.layout);
          state.layout = each.to;
        }
      }
    }
  }
  for (const [{ layouts }, list] of states) {
    assert.deepEqual(
      list.map((_, at) => [layouts.at(at), false]),
      list.map(({ layout, isLost }) => [layout, Boolean(isLost)]),
    );
    assert.ok(
      list.every(({ layout }) => layout === READ_ONLY || layout === GENERAL),
      'an image is not at rest',
    );
  }
}

/** The places of the barriers that were chosen for hazards alone. */
function memoryBarriers(trace) {
  return [...trace.keys()].filter((place) => trace[place].transitions?.length === 0 && !trace[place].isAskedFor);
}

function check(arbitrary, body) {
  fc.assert(
    fc.property(arbitrary, (program) => void body(new Run(program))),
    { seed, numRuns },
  );
}

const STAGES = [VERTEX_INPUT, COMPUTE, TRANSFER];

test('no hazard is left, and every image is in the layout that each command needs', () => {
  check(programs(STAGES, true), (run) => {
    assert.deepEqual(hazardsIn(run.trace), []);
    checkLayouts(run);
  });
});

test('no barrier is recorded but for a conflict that no other barrier names, or for a pass', () => {
  let count = 0;
  check(programs(STAGES, true), ({ trace }) => {
    for (const place of memoryBarriers(trace)) {
      // The draws of a pass are not known when its barrier is chosen.
      if (trace[place + 1].isPass) continue;
      const hazards = hazardsIn(without(trace, place), { chains: false }).filter(([a, b]) => a < place && place < b);
      const isUnknown = trace.some(({ accesses }) => accesses?.[0]?.resource === ANYTHING);
      // Against work on unknown resources, a submission is ordered as a whole.
      if (!isUnknown) assert.notDeepEqual(hazards, [], `the barrier at ${place} is needless`);
      count += Number(!isUnknown);
    }
  });
  assert.ok(count > numRuns / 10, `${count} barriers`);
});

test('a transition that opened a submission is not waited for twice', () => {
  const image = (start, end) => ({ kind: 'image', index: 0, start, end });
  const pass = (color) => ({ type: 'pass', color, reads: [] });
  const sample = (place) => ({ type: 'sample', use: { place, stages: COMPUTE, writing: false } });
  const copy = (place) => ({ type: 'borrow', use: { place, stages: TRANSFER, writing: false } });
  const rest = (place) => ({ type: 'rest', place, layout: GENERAL });
  for (const [commands, next] of [
    [[pass(image(0, 3)), sample(image(1, 3)), copy(image(0, 2))], sample(image(2, 3))],
    [[pass(image(0, 1)), sample(image(0, 1)), rest(image(0, 2)), pass(image(0, 1))], sample(image(1, 2))],
  ]) {
    const { trace } = new Run([commands, [next]].map((list) => ({ type: 'submit', commands: list })));
    assert.deepEqual([hazardsIn(trace), memoryBarriers(trace)], [[], []]);
  }
});

test('with one stage, every barrier is needed, and the model notices each that is left out', () => {
  let count = 0;
  check(programs([COMPUTE], false), ({ trace }) => {
    assert.deepEqual(hazardsIn(trace), []);
    for (const place of memoryBarriers(trace)) {
      assert.notDeepEqual(hazardsIn(without(trace, place)), [], `the barrier at ${place} is needless`);
      count++;
    }
  });
  assert.ok(count > numRuns, `${count} barriers`);
});

test('with several stages, the model notices each barrier that alone stands between a conflict', () => {
  let count = 0;
  check(programs(STAGES, false), ({ trace }) => {
    for (const place of memoryBarriers(trace).filter((each) => standsAlone(trace, each))) {
      assert.notDeepEqual(hazardsIn(without(trace, place)), []);
      count++;
    }
  });
  assert.ok(count > numRuns, `${count} barriers`);
});

test('a resource that is destroyed during a recording is not mistaken for the one that gets its id', () => {
  const tracker = new sync.BarrierTracker(DRAWS);
  const write = (resource) => {
    tracker.use(resource, 0, 1, COMPUTE, true);
    return tracker.plan() !== undefined;
  };
  const old = new sync.TrackedResource({ size: 1 });
  write(old);
  old.retire();
  const fresh = new sync.TrackedResource({ size: 1 });
  assert.equal(fresh.id, old.id);
  assert.deepEqual([write(fresh), write(old), write(fresh), write(fresh)], [false, true, false, true]);
});

test('a write waits for exactly those of many draws that read its range, in their recording or after it', () => {
  const read = fc.tuple(place('buffer'), fc.constantFrom(VERTEX_INPUT, FRAGMENT));
  const property = fc.property(listOf(read, 12), place('buffer'), fc.boolean(), (reads, written, isLater) => {
    const [queue, buffer] = [new sync.QueueHazards(), new sync.TrackedResource({ size: SIZE })];
    const drawing = new sync.BarrierTracker(DRAWS);
    let expected = 0;
    for (const [{ start, end }, stages] of reads) {
      drawing.noteRead(buffer, start, end, stages);
      if (start < written.end && written.start < end) expected |= stages;
    }
    if (isLater) sync.commitAccesses(queue, drawing.table, undefined);
    const writing = isLater ? new sync.BarrierTracker(DRAWS) : drawing;
    writing.use(buffer, written.start, written.end, TRANSFER, true);
    const barrier = writing.plan() ?? sync.resolve(queue, writing.table, writing.table.layoutsBefore);
    buffer.retire();
    assert.equal(barrier?.from ?? 0, expected);
  });
  fc.assert(property, { seed, numRuns });
});
