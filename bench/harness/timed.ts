import { ScriptError } from '../../scripts/lib/process.ts';
import type { Contender, Peer } from './peer.ts';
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
  readonly targets: readonly Target[];
}

const RECORDING: Target[] = [
  { against: 'c', must: 1.6, aim: 1.25 },
  { against: 'nvk', must: 10, faster: true },
  { against: 'dawn', must: 10, faster: true },
];
const STRUCTS: Target[] = [{ against: 'c', must: 4, aim: 2 }];

export const TIMED: Readonly<Record<string, Workload>> = {
  record: { title: 'Record draws', count: 10_000, calls: 4, targets: RECORDING },
  mixed: { title: 'Record another mix', count: 10_000, calls: 6, targets: RECORDING },
  barriers: { title: '4 image barriers', count: 5000, calls: 1, targets: STRUCTS },
  descriptors: { title: '8 descriptor writes', count: 5000, calls: 1, targets: STRUCTS },
  buffer: { title: 'Create and destroy a buffer', count: 10_000, calls: 1, targets: STRUCTS },
  frame: { title: 'A whole frame', count: 1000, targets: [{ against: 'c', must: 1.1, aim: 1.02 }] },
  fill: { title: 'Fill mapped memory', count: 256, targets: [{ against: 'c', must: 1.05 }] },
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

async function runOn(session: Session, driver: Driver, peers: ReadonlyMap<PeerName, Peer>): Promise<void> {
  const rows: string[][] = [];
  // The cores of a shared machine differ in speed from one moment to the next, so all peers take turns on the same one.
  for (const peer of peers.values()) peer.pinTo(0);
  for (const [name, workload] of Object.entries(TIMED)) {
    // The driver has no part in filling memory.
    if (!session.workloads.includes(name) || (name === 'fill' && driver === 'null')) continue;
    const count = session.quick ? Math.ceil(workload.count / 100) : workload.count;
    const per = workload.calls ? count * workload.calls : 1e6;
    const results = await interleave(session.peers, session.rounds, (peer) =>
      peers.get(peer)?.measure(name, count, per),
    );
    const title = `${workload.title} (${workload.calls ? 'ns' : 'ms'})`;
    rows.push([title, ...session.peers.map((peer) => ratioCell(results.get(peer), results.get('c')))]);
    if (driver === 'real')
      session.verdicts.push(...workload.targets.flatMap((to) => judge(workload.title, to, results)));
  }
  const device = (await (peers.get('c') ?? peers.get('binding'))?.ask('device')) ?? `the ${driver} driver`;
  printTable(`On ${device}`, ['Workload', ...session.peers], rows);
  if (driver === 'real' && session.workloads.includes('frame'))
    console.log(`\nThe same picture was drawn by ${await checkResults(peers, 'frame')}.`);
}

export async function runTimed(session: Session): Promise<void> {
  if (!session.workloads.some((name) => name in TIMED)) return;
  for (const driver of session.drivers) {
    await withPeers(session, session.peers, driver, (peers) => runOn(session, driver, peers));
  }
}
