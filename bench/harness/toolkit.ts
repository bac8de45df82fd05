/** What a user of the toolkit gets: draws against the same calls by hand and against C, and compute against Dawn. */
import { Spy } from '../../scripts/spy/index.ts';
import { type Contender, type Peer, renamed } from './peer.ts';
import { figure, judge, printTable, ratioCell, type Target } from './report.ts';
import type { Session } from './session.ts';
import { interleave } from './statistics.ts';
import { checkResults, withPeers } from './timed.ts';
import type { Program } from './workspace.ts';

interface Workload {
  readonly title: string;
  readonly count: number;
  /** What a sample's nanoseconds are divided by, given its count. */
  readonly per: (count: number) => number;
  readonly target: Target & { readonly against: Program | 'by-hand' };
  /** The query whose answer shows that the work was done. */
  readonly result: string;
}

const each = (count: number): number => count;
const milliseconds = (): number => 1e6;

const DRAWS: Record<string, Workload> = {
  'sets-100': {
    title: 'A draw with lasting sets (ns)',
    ...{ count: 10_000, per: each, result: 'checksum' },
    target: { against: 'by-hand', must: 1.5, aim: 1.15 },
  },
  'bindings-100': {
    title: 'A draw with named bindings (ns)',
    ...{ count: 10_000, per: each, result: 'checksum' },
    target: { against: 'by-hand', must: 1.7, aim: 1.3 },
  },
  'materials-frame': {
    title: 'A whole frame of 10,000 draws (ms)',
    ...{ count: 10_000, per: milliseconds, result: 'checksum' },
    target: { against: 'c' },
  },
};

const COMPUTE: Record<string, Workload> = {
  'round-trip': {
    title: 'Write 1 KiB, dispatch, read (µs)',
    ...{ count: 200, per: (count) => count * 1e3, result: 'result' },
    target: { against: 'dawn-compute', must: 1, aim: 0.7 },
  },
  chain: {
    title: '500 dependent dispatches, and the read (ms)',
    ...{ count: 500, per: milliseconds, result: 'result' },
    target: { against: 'dawn-compute', must: 1.2, aim: 1 },
  },
  write: {
    title: 'Write 64 MiB (ms)',
    ...{ count: 64 * 1024, per: milliseconds, result: 'written' },
    target: { against: 'dawn-compute', must: 1.1 },
  },
};

function scaled({ quick }: Session, count: number): number {
  return quick ? Math.ceil(count / 100) : count;
}

/** The same process, recording on the binding where it is asked for a toolkit's draws. */
function byHand(peer: Peer): Contender {
  return renamed(peer, (name) => name.replace(/^(sets|bindings)-/, 'hand-'));
}

async function compare(session: Session, title: string, workloads: Record<string, Workload>): Promise<void> {
  const isWanted = (name: Program) => name !== 'dawn-compute' || session.peers.includes('dawn');
  const others = new Set(Object.values(workloads).map(({ target }) => target.against));
  const names: Program[] = ['toolkit', ...[...others].filter((name) => name !== 'by-hand').filter(isWanted)];
  await withPeers(session, names, 'real', async (started) => {
    for (const peer of started.values()) peer.pinTo(0);
    const peers = new Map<string, Contender>([...started, ['by-hand', byHand(started.get('toolkit') as Peer)]]);
    const rows: string[][] = [];
    for (const [name, workload] of Object.entries(workloads)) {
      const pair = new Map([...peers].filter(([peer]) => peer === 'toolkit' || peer === workload.target.against));
      const agreeing = await checkResults(pair, name, workload.result);
      const count = scaled(session, workload.count);
      const results = await interleave([...pair.keys()], session.rounds, (peer) =>
        pair.get(peer)?.measure(name, count, workload.per(count)),
      );
      const theirs = results.get(workload.target.against);
      rows.push([workload.title, ratioCell(results.get('toolkit'), theirs), ratioCell(theirs, theirs), agreeing]);
      session.verdicts.push(...judge(workload.title.replace(/ \(.*/, ''), workload.target, results, 'toolkit'));
    }
    printTable(title, ['Workload', 'The toolkit', 'Its peer', 'The same result from'], rows);
  });
}

/** The time of a draw as the draws and the materials grow, and its garbage. */
function runScaling(session: Session): Promise<void> {
  const cases = [
    { draws: 1000, kinds: 100 },
    { draws: 100_000, kinds: 100 },
    { draws: 10_000, kinds: 10 },
    { draws: 10_000, kinds: session.quick ? 100 : 10_000 },
  ];
  const columns = ['sets', 'bindings', 'hand'];
  return withPeers(session, ['toolkit'], 'real', async (peers) => {
    const peer = peers.get('toolkit') as Peer;
    peer.pinTo(0);
    const rows: string[][] = [];
    for (const { draws, kinds } of cases) {
      const count = scaled(session, draws);
      const results = await interleave(columns, session.rounds, (form) =>
        peer.measure(`${form}-${kinds}`, count, count),
      );
      const cells = columns.map((column) => ratioCell(results.get(column), results.get(columns[2])));
      rows.push([figure(draws), String(kinds), ...cells]);
    }
    printTable('A toolkit draw (ns)', ['Draws', 'Materials', 'Lasting sets', 'Named bindings', 'By hand'], rows);
    const count = scaled(session, 100_000);
    const garbage = await interleave(['garbage'], session.rounds, (name) => peer.measure(name, count));
    console.log(
      `\n${figure(count)} toolkit draws with reused arguments allocate ${garbage.get('garbage')?.median} bytes.`,
    );
  });
}

async function runUploads({ workspace }: Session): Promise<void> {
  const spy = new Spy(workspace.folder, workspace.include, workspace.env);
  await using peer: Peer = workspace.start('toolkit', 'real', spy.environment(workspace.env, { discrete: true }));
  await peer.ask('device');
  spy.take();
  await peer.ask('create-buffers', 100);
  const { length } = spy.take().filter(({ call }) => call === 'vkQueueSubmit');
  console.log(
    `\nSubmissions for 100 createBuffer({ data }) started together, on a device that looks discrete: ${length}`,
  );
}

export const TOOLKIT: Record<string, (session: Session) => Promise<void>> = {
  'toolkit-draws': (session) => compare(session, "The toolkit's draws", DRAWS),
  'toolkit-compute': (session) => compare(session, "The toolkit's compute and transfers", COMPUTE),
  'toolkit-scaling': runScaling,
  'toolkit-uploads': runUploads,
};
