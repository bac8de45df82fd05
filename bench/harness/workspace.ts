import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'rolldown';
import { buildAddon, findCompiler } from '../../scripts/lib/addon.ts';
import { bundleParts } from '../../scripts/lib/dist.ts';
import { type Environment, run, ScriptError } from '../../scripts/lib/process.ts';
import { cacheDir, root, whenStale } from '../../scripts/lib/project.ts';
import { nodeIn, vulkanEnvironment } from '../../scripts/testbed/choose.ts';
import { driverEnvironment } from '../../scripts/testbed/drivers.ts';
import { Peer } from './peer.ts';

export const PEERS = ['c', 'binding', 'portable', 'koffi', 'nvk', 'dawn'] as const;
export type PeerName = (typeof PEERS)[number];
/** The toolkit's workloads have programs of their own. */
export type Program = PeerName | 'toolkit' | 'dawn-compute';
export const DRIVERS = ['real', 'radv', 'nvk', 'null'] as const;
export type Driver = (typeof DRIVERS)[number];

/** Pinned, so that a change in the figures is a change of ours. koffi is already a dependency. */
const PACKAGES: Partial<Record<PeerName, [name: string, version: string]>> = {
  nvk: ['nvk', '0.8.0'],
  dawn: ['webgpu', '0.6.2'],
};

const source = (...path: string[]): string => join(root, 'bench', ...path);

async function install(name: string, version: string): Promise<string> {
  const folder = join(cacheDir, 'bench', `${name}-${version}`);
  const output = join(folder, 'node_modules', name);
  await whenStale({ output, inputs: [], stamp: join(folder, 'installed') }, () => {
    mkdirSync(folder, { recursive: true });
    run('npm', ['install', '--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund', `${name}@${version}`]);
  });
  return output;
}

/** A temporary project that has the package and its peers installed, and every program of the benchmark built. */
export class Workspace {
  readonly folder: string = mkdtempSync(join(tmpdir(), 'vulkan-ts-bench-'));
  readonly from: 'source' | 'dist';
  env: Environment = process.env;
  readonly #onGpuDrivers = new Map<Driver, Environment>();

  constructor(from: 'source' | 'dist') {
    this.from = from;
  }

  get node(): string {
    return nodeIn(this.env);
  }

  /** Where Vulkan's C headers are. */
  get include(): string {
    return this.env.TESTBED_INCLUDE ?? join(this.env.VULKAN_SDK ?? '/usr', 'include');
  }

  async prepare(peers: readonly PeerName[], drivers: readonly Driver[]): Promise<void> {
    if (process.platform !== 'linux') throw new ScriptError('the benchmark runs only on Linux');
    if (this.from === 'dist' && !existsSync(join(root, 'dist/index.js'))) {
      throw new ScriptError('there is no dist/: run `npm run build`, or pass --source');
    }
    if (!process.env.VULKAN_TS_ADDON) await buildAddon();
    const base = process.env.TESTBED_ROOT ? process.env : await vulkanEnvironment('tests');
    // Peers are plain JavaScript: a TypeScript loader would be part of what is measured.
    this.env = { ...base, NODE_OPTIONS: undefined, npm_config_disable_validation_checks: 'true' };
    for (const driver of drivers.filter((name) => name === 'radv' || name === 'nvk')) {
      this.#onGpuDrivers.set(driver, { ...(await driverEnvironment(driver)), NODE_OPTIONS: undefined });
    }
    await this.#link(peers);
    this.#compile();
    await this.#bundle();
  }

  async #link(peers: readonly PeerName[]): Promise<void> {
    const modules = join(this.folder, 'node_modules');
    mkdirSync(modules);
    writeFileSync(join(this.folder, 'package.json'), '{ "type": "module" }');
    cpSync(source('programs'), join(this.folder, 'programs'), { recursive: true });
    symlinkSync(root, join(modules, 'vulkan-ts'));
    for (const name of ['koffi', '@types']) symlinkSync(join(root, 'node_modules', name), join(modules, name));
    for (const wanted of peers.map((peer) => PACKAGES[peer])) {
      if (wanted) symlinkSync(await install(...wanted), join(modules, wanted[0]));
    }
  }

  #compile(): void {
    const [compiler, ...own] = findCompiler() ?? ['cc'];
    const options = { cwd: this.folder, env: this.env };
    const cc = (...args: string[]): void => run(compiler, [...own, '-O2', `-I${this.include}`, ...args], options);
    const workloads = ['workloads', 'scene', 'materials'].map((name) => source(`c/${name}.c`));
    cc(source('c/peer.c'), ...workloads, '-o', 'peer', '-ldl', '-lpthread');
    // The scene's pointers are named after Vulkan's commands, and must not bind to the loader's exports.
    cc(
      '-shared',
      '-fPIC',
      '-fno-semantic-interposition',
      '-Wl,-Bsymbolic',
      ...workloads,
      '-o',
      'libscene.so',
      '-ldl',
      '-lpthread',
    );
    cc('-shared', '-fPIC', source('c/null-driver.c'), '-o', 'libnull.so');
    const manifest = { file_format_version: '1.0.0', ICD: { library_path: './libnull.so', api_version: '1.3.0' } };
    writeFileSync(join(this.folder, 'null.json'), JSON.stringify(manifest));
    for (const name of readdirSync(source('shaders'))) {
      run('glslc', [source('shaders', name), '-o', `${name}.spv`], options);
    }
  }

  async #bundle(): Promise<void> {
    const names = ['binding', 'binding-worker', 'koffi', 'nvk', 'dawn', 'dawn-compute', 'toolkit'];
    const input = Object.fromEntries(names.map((name) => [name, source('peers', `${name}.ts`)]));
    await build({
      input: this.from === 'source' ? { ...input, 'vulkan-ts': join(root, 'src/index.ts') } : input,
      platform: 'node',
      external: ['webgpu', this.from === 'source' ? /^(koffi|@webgpu)/ : /^vulkan-ts/],
      resolve: { conditionNames: ['vulkan-ts-source', 'node', 'import', 'default'] },
      output: { dir: this.folder },
    });
    if (this.from === 'source') await bundleParts(join(this.folder, 'parts'));
  }

  start(peer: Program, driver: Driver, more: Environment = {}): Peer {
    const env: Environment = {
      ...(this.#onGpuDrivers.get(driver) ?? this.env),
      ...more,
      VULKAN_TS_BACKEND: peer === 'portable' ? 'portable' : 'native',
    };
    if (driver === 'null') {
      Object.assign(env, { VK_DRIVER_FILES: join(this.folder, 'null.json'), VK_INSTANCE_LAYERS: undefined });
      env.VK_LOADER_LAYERS_DISABLE = '~all~';
    }
    const node = nodeIn(env);
    const commands: Record<Program, string[]> = {
      c: [...(env.TESTBED_ROOT ? ['testbed-exec'] : []), './peer'],
      binding: [node, 'binding.js'],
      portable: [node, 'binding.js'],
      koffi: [node, 'koffi.js'],
      nvk: [node, 'nvk.js'],
      // Dawn turns down a driver with no limits or formats, but has a back end of its own that does nothing.
      dawn: [node, '--expose-gc', 'dawn.js', driver === 'null' ? 'null' : 'vulkan'],
      'dawn-compute': [node, 'dawn-compute.js', 'vulkan'],
      toolkit: [node, 'toolkit.js'],
    };
    return new Peer(peer, commands[peer], this.folder, env);
  }

  [Symbol.dispose](): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
