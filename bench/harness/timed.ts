import { ScriptError } from '../../scripts/lib/process.ts';
import { type Contender, cInside, type Peer } from './peer.ts';
import { judge, printTable, ratioCell, type Target } from './report.ts';
import type { Session } from './session.ts';
import { interleave } from './statistics.ts';
import type { Driver, PeerName, Program } from './workspace.ts';

interface Workload {
  readonly title: string;
  /** What a peer is asked for in one sample. */
  readonly count: number;
  /** The calls in each of those, for a time in nanoseconds per call. Without it, a sample is given in milliseconds. */
  readonly calls?: number;
  /** What the other peers run in its place. */
  readonly peersRun?: string;
  /** Those against C, by driver. */
  readonly targets: Partial<Record<Driver, Omit<Target, 'against'>>>;
}

const C_IN_NODE = 'C in Node';
const STRUCTS = { count: 5000, calls: 1 };

export const TIMED: Readonly<Record<string, Workload>> = {
  record: {
    title: 'Record draws',
    ...{ count: 10_000, calls: 4 },
    targets: { real: { must: 1.5, aim: 1.25 }, radv: { must: 1.25, aim: 1.1 }, nvk: { must: 2, aim: 1.6 } },
  },
  mixed: { title: 'Record another mix', count: 10_000, calls: 6, targets: { real: { must: 1.3, aim: 1.15 } } },
  copies: { title: 'Copies and buffer barriers', count: 5000, calls: 2, targets: { real: { must: 2, aim: 1.5 } } },
  barriers: { title: '4 image barriers', ...STRUCTS, targets: { real: { must: 3, aim: 2 } } },
  'prepared-barriers': {
    title: 'The same, prepared',
    ...STRUCTS,
    peersRun: 'barriers',
    targets: { real: { aim: 1.2 } },
  },
  descriptors: { title: '8 descriptor writes', ...STRUCTS, targets: { real: { must: 4, aim: 2 } } },
  'prepared-descriptors': {
    title: 'The same, prepared',
    ...STRUCTS,
    peersRun: 'descriptors',
    targets: { real: { aim: 1.2 } },
  },
  buffer: { title: 'Create and destroy a buffer', count: 10_000, calls: 1, targets: { real: { must: 4, aim: 2 } } },
  frame: { title: 'A whole frame', count: 1000, targets: { real: { must: 1.1, aim: 1.02 } } },
  fill: { title: 'Fill mapped memory', count: 256, targets: { real: { must: 1.05 } } },
};

/** Runs `action` with the peers started and ready, so that no peer's set-up overlaps another's sample. */
export async function withPeers<Name extends Program, T>(
  { workspace }: Session,
  names: readonly Name[],
  driver: Driver,
  action: (peers: ReadonlyMap<Name, Peer>) => Promise<T>,
): Promise<T> {
  const peers = new Map(names.map((name) => [name, workspace.start(name, driver)]));
  try {
    for (const peer of peers.values()) await peer.ask('device');
    return await action(peers);
  } finally {
    for (const peer of peers.values()) await peer[Symbol.asyncDispose]();
  }
}

/** A peer that skipped some of the work would look fast. Returns the names of those that agree. */
export async function checkResults(peers: ReadonlyMap<string, Contender>, workload: string, query = 'checksum') {
  const sums = new Map<string, string | undefined>();
  for (const [name, peer] of peers) {
    await peer.ask(workload, 1);
    const nearlyEmpty = await peer.ask(query);
    await peer.ask(workload, 100);
    sums.set(name, await peer.ask(query));
    if (sums.get(name) === nearlyEmpty) throw new ScriptError(`${name} does nothing in '${workload}'`);
  }
  if (new Set(sums.values()).size > 1)
    throw new ScriptError(`the peers disagree in '${workload}': ${[...sums].join(' ')}`);
  return [...sums.keys()].join(', ');
}

const isGpuDriver = (driver: Driver): boolean => driver === 'radv' || driver === 'nvk';

async function runOn(session: Session, driver: Driver, peers: ReadonlyMap<PeerName, Peer>): Promise<void> {
  const rows: string[][] = [];
  const binding = peers.get('binding');
  const contenders = new Map<string, Contender>([
    ...(binding ? [[C_IN_NODE, cInside(binding)] as const] : []),
    ...peers,
  ]);
  const columns = [...contenders.keys()];
  await contenders.get(C_IN_NODE)?.ask('record', 1);
  // The cores of a shared machine differ in speed from one moment to the next, so all peers take turns on the same one.
  for (const peer of peers.values()) peer.pinTo(0);
  for (const [name, workload] of Object.entries(TIMED)) {
    // The driver has no part in filling memory, and a GPU's runs no frame here.
    const isIdle = (name === 'fill' && driver === 'null') || (!workload.calls && isGpuDriver(driver));
    if (!session.workloads.includes(name) || isIdle) continue;
    const count = session.quick ? Math.ceil(workload.count / 100) : workload.count;
    const per = workload.calls ? count * workload.calls : 1e6;
    const results = await interleave(columns, session.rounds, (peer) =>
      contenders
        .get(peer)
        ?.measure(peer === 'binding' || peer === 'portable' ? name : (workload.peersRun ?? name), count, per),
    );
    const title = `${workload.title} (${workload.calls ? 'ns' : 'ms'})`;
    rows.push([title, ...columns.map((peer) => ratioCell(results.get(peer), results.get(C_IN_NODE)))]);
    const target = workload.targets[driver];
    const what = `${name}, on ${driver === 'real' ? 'the usual driver' : driver}`;
    if (target) session.verdicts.push(...judge(what, { ...target, against: C_IN_NODE }, results));
    if (target && workload.peersRun) session.verdicts.push(...judge(what, { against: 'koffi', must: 1 }, results));
  }
  const device = (await (peers.get('c') ?? binding)?.ask('device')) ?? `the ${driver} driver`;
  printTable(`On ${device.trim()}`, ['Workload', ...columns], rows);
  if (driver === 'real' && session.workloads.includes('frame'))
    console.log(`\nThe same picture was drawn by ${await checkResults(peers, 'frame')}.`);
}

export async function runTimed(session: Session): Promise<void> {
  if (!session.workloads.some((name) => name in TIMED)) return;
  for (const driver of session.drivers) {
    const names = session.peers.filter((name) => !isGpuDriver(driver) || name === 'c' || name === 'binding');
    await withPeers(session, names, driver, (peers) => runOn(session, driver, peers));
  }
}
