import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { main, run, ScriptError } from '../scripts/lib/process.ts';
import { root } from '../scripts/lib/project.ts';
import { withTypeScript } from '../scripts/lib/typescript.ts';
import { printTable } from './harness/report.ts';
import { runFlatness, runGarbage, runWorkers } from './harness/scaling.ts';
import type { Session } from './harness/session.ts';
import { runImport, runTypeCheck } from './harness/startup.ts';
import { runTimed, TIMED } from './harness/timed.ts';
import { TOOLKIT } from './harness/toolkit.ts';
import { DRIVERS, PEERS, Workspace } from './harness/workspace.ts';

function runModule(name: string, { workspace, quick }: Session): void {
  console.log();
  const args = [join(root, 'bench/harness/run-module.ts'), name, quick ? 'quick' : 'full'];
  run(workspace.node, args, { env: withTypeScript(workspace.env, workspace.from), stdio: 'inherit' });
}

const OTHERS: Record<string, (session: Session) => void | Promise<void>> = {
  garbage: runGarbage,
  flatness: runFlatness,
  workers: runWorkers,
  import: runImport,
  'type-check': runTypeCheck,
  'typed-data': (session) => runModule('typed-data', session),
  recording: (session) => runModule('recording', session),
  scene: (session) => runModule('scene', session),
  allocator: (session) => runModule('allocator', session),
};
const WORKLOADS = [...Object.keys(TOOLKIT), ...Object.keys(TIMED), ...Object.keys(OTHERS)];

const USAGE = `usage: npm run bench -- [WORKLOAD…] [OPTIONS]

  WORKLOAD        ${WORKLOADS.join(', ')}
  --peers A,B     ${PEERS.join(', ')}
  --drivers A,B   real; radv and nvk, which execute nothing; null, which does nothing at all
  --rounds N      samples behind each median (31)
  --source        bundle src/ instead of using dist/
  --quick         tiny counts, with C and the binding only: shows that it runs, and measures nothing`;

function pick<Name extends string>(what: string, asked: string[] | undefined, known: readonly Name[]): Name[] {
  const unknown = asked?.find((name) => !known.includes(name as Name));
  if (unknown !== undefined) throw new ScriptError(`there is no ${what} '${unknown}'; choose from ${known.join(', ')}`);
  return known.filter((name) => !asked?.length || asked.includes(name));
}

await main(async () => {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { peers: text, drivers: text, rounds: text, source: flag, quick: flag, help: flag },
  });
  if (values.help) return console.log(USAGE);
  const { quick = false } = values;
  const measured = Number(values.rounds ?? (quick ? 1 : 31));
  if (!Number.isInteger(measured) || measured < 1) throw new ScriptError('--rounds takes a whole number above 0');
  const choices = {
    workloads: pick('workload', positionals, WORKLOADS),
    peers: pick('peer', values.peers?.split(',') ?? (quick ? ['c', 'binding'] : undefined), PEERS),
    drivers: pick('driver', values.drivers?.split(',') ?? (quick ? ['real', 'null'] : undefined), DRIVERS),
    rounds: { warmUp: quick ? 1 : 8, measured },
  };

  using workspace = new Workspace(values.source ? 'source' : 'dist');
  await workspace.prepare(choices.peers, choices.drivers);
  const session: Session = { ...choices, workspace, quick, verdicts: [] };
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, from ${workspace.from}.`);
  console.log(
    `Medians of ${measured} interleaved rounds, ± half the interquartile range, with the ratio to the peer or to C in Node.`,
  );
  if (quick) console.log('This is a quick run: its figures mean nothing.');

  for (const [name, runOne] of Object.entries(TOOLKIT)) if (session.workloads.includes(name)) await runOne(session);
  await runTimed(session);
  for (const [name, runOther] of Object.entries(OTHERS)) if (session.workloads.includes(name)) await runOther(session);
  printTable('Targets', ['Workload', 'Measured', 'Must reach', 'Aim'], session.verdicts);
});
