/** Garbage, cost and memory as the number of commands grows, and recording on two threads. */
import { type Contender, cInside, type Peer } from './peer.ts';
import { cell, figure, printTable, ratioCell } from './report.ts';
import type { Session } from './session.ts';
import { interleave } from './statistics.ts';
import { withPeers } from './timed.ts';

const COMMANDS_PER_DRAW = 4;

/** The do-nothing driver keeps no commands, so whatever grows is the binding's. */
function withBinding(session: Session, action: (binding: Peer) => Promise<void>): Promise<void> {
  return withPeers(session, ['binding'], 'null', (peers) => action(peers.get('binding') as Peer));
}

export function runGarbage(session: Session): Promise<void> {
  const commands = session.quick ? 1000 : 400_000;
  const cases = { garbage: 'Made once', 'garbage-with-literals': "Literals in the loop, which are the caller's" };
  return withBinding(session, async (binding) => {
    const results = await interleave(Object.keys(cases), session.rounds, (query) =>
      binding.measure(query, commands / COMMANDS_PER_DRAW),
    );
    const rows = Object.entries(cases).map(([query, title]) => {
      const bytes = results.get(query)?.median ?? Number.NaN;
      return [title, figure(bytes), (bytes / commands).toFixed(2)];
    });
    printTable(`Garbage from ${figure(commands)} commands`, ['Arguments', 'Bytes', 'Bytes per command'], rows);
  });
}

export function runFlatness(session: Session): Promise<void> {
  const sizes = session.quick ? [1000, 10_000] : [10_000, 100_000, 1_000_000];
  return withBinding(session, async (binding) => {
    // Memory comes first, while the process has yet to see the larger sizes.
    const resident = new Map<number, number | undefined>();
    for (let round = 0; round < session.rounds.warmUp; round++)
      await binding.ask('resident', sizes[0] / COMMANDS_PER_DRAW);
    for (const size of sizes) resident.set(size, await binding.measure('resident', size / COMMANDS_PER_DRAW, 2 ** 20));
    const times = await interleave(sizes, session.rounds, (size) =>
      binding.measure('record', size / COMMANDS_PER_DRAW, size),
    );
    const rows = sizes.map((size) => [
      figure(size),
      ratioCell(times.get(size), times.get(sizes[0])),
      figure(resident.get(size) ?? Number.NaN),
    ]);
    printTable('One command buffer, with no driver', ['Commands', 'Each (ns)', 'Process memory (MiB)'], rows);
  });
}

export async function runWorkers(session: Session): Promise<void> {
  const draws = session.quick ? 100 : 100_000;
  const names = session.peers.filter((name) => name === 'c' || name === 'binding');
  const rows: string[][] = [];
  for (const driver of session.drivers) {
    await withPeers(session, names, driver, async (peers) => {
      const binding = peers.get('binding');
      const contenders = new Map<string, Contender>(binding ? [...peers, ['C in Node', cInside(binding)]] : peers);
      const keys = [...contenders].flatMap(([name, peer]) => [
        { name, peer, workload: 'one-worker' },
        { name, peer, workload: 'two-workers' },
      ]);
      const results = await interleave(keys, session.rounds, ({ peer, workload }) =>
        peer.measure(workload, draws, 1e6),
      );
      for (const name of contenders.keys()) {
        const [one, two] = keys.filter((key) => key.name === name).map((key) => results.get(key));
        rows.push([name, driver, cell(one), cell(two), one && two ? `${figure(one.median / two.median)}×` : '–']);
      }
    });
  }
  const header = ['Peer', 'Driver', 'One thread (ms)', 'Two threads (ms)', 'Gain'];
  printTable(`${figure(draws)} draws, shared between threads`, header, rows);
}
