// Unpacks Debian packages into a folder, with apt's own solver and signature checks but none of its system state.
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { capture, run, ScriptError, which } from '../lib/process.ts';

const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** Needed only to install or script the packages, never to run what we use. apt is told that it has them. */
const LEFT_OUT = ['adduser', 'debconf', 'dpkg', 'init-system-helpers', 'python3', 'sysvinit-utils', 'ucf'];

function mirror(): string | undefined {
  if (process.env.DEBIAN_MIRROR) return process.env.DEBIAN_MIRROR;
  // With --no-release-info this reads the sources alone, so it works before the first `apt-get update`.
  const uris = capture('apt-get', ['indextargets', '--no-release-info', '--format', '$(REPO_URI)']).split('\n');
  return uris.find((uri) => /\/debian\/?$|\/debian\.list\/?$/.test(uri));
}

/** Whether this machine can fetch Debian's packages. */
export function canUnpack(): boolean {
  return process.platform === 'linux' && existsSync(KEYRING) && !!which('apt-get') && !!mirror();
}

function requireMirror(): string {
  const uri = canUnpack() && mirror();
  if (!uri)
    throw new ScriptError("Debian's packages need apt, debian-archive-keyring and a mirror (set DEBIAN_MIRROR)");
  return uri;
}

/** Fetches a file of the archive, such as a source package, by its path there. */
export function downloadFromArchive(path: string, destination: string): void {
  const uri = requireMirror();
  const options = ['-o', `APT::Sandbox::User=${userInfo().username}`, '-o', 'Acquire::Retries=3'];
  capture('/usr/lib/apt/apt-helper', [...options, 'download-file', `${uri.replace(/\/$/, '')}/${path}`, destination]);
}

function prepareApt(state: string, suite: string): string[] {
  const uri = requireMirror();
  for (const folder of ['lists/partial', 'parts', 'downloads']) mkdirSync(join(state, folder), { recursive: true });
  writeFileSync(join(state, 'sources.list'), `deb [signed-by=${KEYRING}] ${uri} ${suite} main\n`);
  const architecture = capture('dpkg', ['--print-architecture']).trim();
  const installed = (name: string) =>
    `Package: ${name}\nStatus: install ok installed\nArchitecture: ${architecture}\nMulti-Arch: allowed\nVersion: 99:0\n`;
  writeFileSync(join(state, 'status'), LEFT_OUT.map(installed).join('\n'));
  // The system's hooks after an update would act on the system.
  writeFileSync(
    join(state, 'apt.conf'),
    '#clear APT::Update::Post-Invoke;\n#clear APT::Update::Post-Invoke-Success;\n',
  );
  const settings = {
    'Dir::Etc::SourceList': join(state, 'sources.list'),
    'Dir::Etc::SourceParts': join(state, 'parts'),
    'Dir::Etc::PreferencesParts': join(state, 'parts'),
    'Dir::State::Lists': join(state, 'lists'),
    'Dir::State::Status': join(state, 'status'),
    'Dir::Cache': state,
    'Dir::Cache::pkgcache': 'pkgcache.bin',
    'Debug::NoLocking': '1',
    'APT::Default-Release': '',
    'APT::Sandbox::User': userInfo().username,
    'APT::Update::Error-Mode': 'any',
    'Acquire::Languages': 'none',
    'Acquire::Retries': '3',
  };
  const options = Object.entries(settings).flatMap(([name, value]) => ['-o', `${name}=${value}`]);
  return ['-c', join(state, 'apt.conf'), ...options];
}

/** Unpacks `packages` with their dependencies and `alone` without, fetching only what `folder` does not have yet. */
export function unpackPackages(folder: string, suite: string, packages: string[], alone: string[] = []): void {
  const state = join(folder, 'apt');
  const record = join(folder, 'unpacked.txt');
  rmSync(state, { recursive: true, force: true });
  try {
    const apt = prepareApt(state, suite);
    console.error(`  reading the package list of Debian ${suite}`);
    run('apt-get', [...apt, '-qq', 'update']);

    const have = new Set(existsSync(record) ? readFileSync(record, 'utf8').split('\n') : []);
    const list = (args: string[]) => capture('apt-get', [...apt, '-qq', '--print-uris', ...args]);
    let plan = list(['install', '--no-install-recommends', ...packages]);
    if (alone.length > 0) plan += list(['download', ...alone]);
    const wanted = [...plan.matchAll(/^'\S+' (([^_\s]+)_\S+) (\d+)/gm)]
      .map(([, file, name, size]) => ({ file, name, size: Number(size) }))
      .filter(({ file }) => !have.has(file));
    if (wanted.length === 0) return;

    const downloads = join(state, 'downloads');
    const megabytes = Math.ceil(wanted.reduce((sum, { size }) => sum + size, 0) / 1e6);
    console.error(`  downloading ${wanted.length} packages (${megabytes} MB)`);
    const quiet = process.stderr.isTTY ? [] : ['-qq'];
    run('apt-get', [...apt, ...quiet, 'download', ...wanted.map(({ name }) => name)], { cwd: downloads });
    console.error('  unpacking');
    for (const file of readdirSync(downloads)) {
      run('dpkg-deb', ['-x', join(downloads, file), folder]);
      appendFileSync(record, `${file}\n`);
    }
  } finally {
    rmSync(state, { recursive: true, force: true });
  }
}
