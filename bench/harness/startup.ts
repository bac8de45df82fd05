/** What the package costs before any Vulkan call: importing it, and type-checking against it. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { capture } from '../../scripts/lib/process.ts';
import { root } from '../../scripts/lib/project.ts';
import { cell, judge, printTable, ratioCell } from './report.ts';
import type { Session } from './session.ts';
import { interleave, type Summary } from './statistics.ts';

function above(results: ReadonlyMap<string, Summary>, base: string): Map<string, Summary> {
  const floor = results.get(base)?.median ?? 0;
  return new Map(
    [...results].map(([name, { median, spread }]) => [
      name,
      { median: median - floor, spread: (spread * median) / Math.abs(median - floor || 1) },
    ]),
  );
}

export async function runImport({ workspace, peers, rounds, verdicts }: Session): Promise<void> {
  const binding = workspace.from === 'dist' ? 'vulkan-ts' : '../vulkan-ts.js';
  const modules: Record<string, string> = { bare: '../empty.js', binding, koffi: 'koffi', nvk: 'nvk', dawn: 'webgpu' };
  writeFileSync(join(workspace.folder, 'empty.js'), '');
  const names = ['bare', ...peers.filter((peer) => peer in modules)];
  const probe = (quantity: 'milliseconds' | 'mebibytes') => (name: string) => {
    // `require` is the faster way to nvk: an import would also scan its source for exports.
    const args = ['programs/import.js', modules[name], name === 'nvk' ? 'require' : 'import'];
    const output = capture(workspace.node, args, { cwd: workspace.folder, env: workspace.env });
    return JSON.parse(output.slice(output.lastIndexOf('{')))[quantity];
  };
  const times = above(await interleave(names, { ...rounds, warmUp: 1 }, probe('milliseconds')), 'bare');
  const fewer = { warmUp: 0, measured: Math.min(5, rounds.measured) };
  const memory = above(await interleave(names, fewer, probe('mebibytes')), 'bare');
  const rows = names.slice(1).map((name) => [name, cell(times.get(name)), cell(memory.get(name))]);
  printTable('Import, above bare Node', ['Peer', 'Time (ms)', 'Memory (MiB)'], rows);
  verdicts.push(...judge('Import time', { against: 'nvk', must: 0.3, aim: 0.2 }, times));
  verdicts.push(...judge('Memory after import', { against: 'nvk', must: 1, aim: 0.5 }, memory));
}

export async function runTypeCheck({ workspace, rounds, quick, verdicts }: Session): Promise<void> {
  const programs: Record<string, string> = { binding: 'with-import.ts', 'no import': 'without-import.ts' };
  const fromSource = ['--customConditions', 'vulkan-ts-source', '--allowImportingTsExtensions', '--types', 'node'];
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'esnext'];
  if (workspace.from === 'source') flags.push(...fromSource);
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const fewer = { warmUp: quick ? 0 : 1, measured: Math.min(9, rounds.measured) };
  const results = await interleave(Object.keys(programs), fewer, (name) => {
    const start = performance.now();
    const args = [tsc, ...flags, join('programs', programs[name])];
    capture(workspace.node, args, { cwd: workspace.folder, env: workspace.env });
    return performance.now() - start;
  });
  const rows = [...results].map(([name, summary]) => [name, ratioCell(summary, results.get('no import'))]);
  printTable('Type-check a 50-line program', ['Program', 'Time (ms)'], rows);
  verdicts.push(...judge('Type-check', { against: 'no import', must: 3, aim: 1.5 }, results));
}
