// What the command line and the environment promise: commands, flags, exit codes, the keys of `info --json`, variables.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../lib/project.ts';
import { keyPaths } from './declarations.ts';

const SHADERS = { 'good.comp': '#version 450\nvoid main() {}', 'broken.comp': '#version 450\nvoid main() { oops }' };

/** Those that need no driver. `info` is given a loader that does not exist. */
const RUNS = [
  '',
  '--help',
  '--version',
  'unknown',
  'info',
  'info --json',
  'info --unknown',
  'compile',
  'compile good.comp --no-cache',
  'compile broken.comp --no-cache',
  'compile missing.comp',
  'view',
  'view missing.glb --out picture.png',
];

function run(args: string[], cwd = root): { status: number | null; stdout: string } {
  const env = { ...process.env, NODE_OPTIONS: '', VULKAN_TS_LOADER: join(cwd, 'no-such-loader') };
  return spawnSync(process.execPath, [join(root, 'dist/cli/main.js'), ...args], { env, cwd, encoding: 'utf8' });
}

function section(head: string, members: Iterable<string>): string[] {
  return [head, ...[...members].sort().map((member) => `  ${member}`)];
}

/** The commands and their flags, as `--help` gives them. */
function commands(): string[] {
  const overview = run(['--help']).stdout;
  const lines = section('vulkan-ts', /^Also:.*/m.exec(overview)?.[0].match(/--[\w-]+/g) ?? []);
  for (const [, command] of overview.matchAll(/^ {2}([a-z]+) /gm)) {
    const rows = run([command, '--help']).stdout.matchAll(/^ +(?:(-\w), )?(--[\w-]+)( \S)?/gm);
    const flags = [...rows].flatMap(([, short, long, value]) => [
      value ? `${long} VALUE` : long,
      ...(short ? [`${short} is ${long}`] : []),
    ]);
    lines.push(...section(`vulkan-ts ${command}`, flags));
  }
  return lines;
}

function exitCodes(): string[] {
  const folder = mkdtempSync(join(tmpdir(), 'vulkan-ts-snapshot-'));
  try {
    for (const [name, text] of Object.entries(SHADERS)) writeFileSync(join(folder, name), text);
    return RUNS.map((line) => `${`vulkan-ts ${line}`.trim()}: ${run(line.split(' ').filter(Boolean), folder).status}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The variables that a source text reads from `process.env`: by name, by destructuring or from a list. */
function variablesIn(text: string): string[] {
  const reads = text.match(
    /process\.env\.\w+|\{[^{}]*\} = process\.env|\[[^[\]]*\]\s*\.filter\(\(name\) => process\.env/g,
  );
  return (reads ?? []).flatMap((read) => read.match(/\b[A-Z][A-Z\d_]+\b/g) ?? []);
}

function variables(): Set<string> {
  const files = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' });
  const written = files.filter((file) => file.endsWith('.ts') && !file.startsWith('generated'));
  return new Set(written.flatMap((file) => variablesIn(readFileSync(join(root, 'src', file), 'utf8'))));
}

export function commandLine(): string {
  const lines = [
    ...commands(),
    ...section('exit codes', exitCodes()),
    ...section('keys of info --json', keyPaths(join(root, 'src/cli/info.ts'), 'Report')),
    ...section('environment variables', variables()),
  ];
  return `${lines.join('\n')}\n`;
}
