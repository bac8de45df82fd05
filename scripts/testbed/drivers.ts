// Drivers other than the testbed's own. SwiftShader runs on the CPU and shares no code with it. The rest are Mesa's
// drivers for real GPUs, on a library that stands in for the kernel inside the process: they have a real card's limits,
// formats, heaps and queues, compile pipelines, record commands and accept submissions, and they execute nothing.
import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findCompiler } from '../lib/addon.ts';
import { type Environment, run, ScriptError } from '../lib/process.ts';
import { root, whenStale } from '../lib/project.ts';
import { findFile, type Part, prepareTestbed, testbedEnvironment } from './testbed.ts';

interface ShimDriver {
  readonly suite: string;
  readonly shim: string;
  readonly manifest: string;
  /** Which card it pretends to have. The caller's own settings win. */
  readonly settings: Environment;
}

const SHIM_DRIVERS = {
  radv: {
    suite: 'trixie',
    shim: 'amdgpu',
    manifest: 'radeon',
    // Its sparse-only queue family submits on a thread that the shim does not wait for. Later suites cannot turn that off.
    settings: { AMDGPU_GPU_ID: 'navi21', radv_legacy_sparse_binding: 'true', MESA_DEBUG: 'silent' },
  },
  nvk: { suite: 'forky', shim: 'nouveau', manifest: 'nouveau', settings: { NOUVEAU_CHIPSET: '172' } },
  turnip: { suite: 'forky', shim: 'freedreno', manifest: 'freedreno', settings: { FD_GPU_ID: '750' } },
  honeykrisp: { suite: 'forky', shim: 'asahi', manifest: 'asahi', settings: {} },
} satisfies Record<string, ShimDriver>;

export type DriverName = 'swiftshader' | keyof typeof SHIM_DRIVERS;
export const DRIVER_NAMES = ['swiftshader', ...Object.keys(SHIM_DRIVERS)] as DriverName[];

export function executes(name: DriverName): boolean {
  return !Object.hasOwn(SHIM_DRIVERS, name);
}

/** Takes `--driver NAME` or `--driver=NAME` out of a command line. */
export function takeDriver(
  args: string[],
  at = args.findIndex((arg) => /^--driver(=|$)/.test(arg)),
): DriverName | undefined {
  if (!/^--driver(=|$)/.test(args[at] ?? '')) return undefined;
  const name = args[at] === '--driver' ? args.splice(at, 2)[1] : args.splice(at, 1)[0].slice('--driver='.length);
  if (DRIVER_NAMES.includes(name as DriverName)) return name as DriverName;
  throw new ScriptError(`--driver takes one of ${DRIVER_NAMES.join(', ')}, not ${JSON.stringify(name ?? '')}`);
}

async function buildNoZcull(): Promise<string> {
  const [source, output] = [join(root, 'scripts/testbed/no-zcull.c'), join(root, 'build/no-zcull.so')];
  const [compiler, ...flags] = findCompiler() ?? ['cc'];
  await whenStale({ output, inputs: [source], settings: [compiler] }, () => {
    mkdirSync(dirname(output), { recursive: true });
    run(compiler, [...flags, '-shared', '-fPIC', source, '-o', output]);
  });
  return output;
}

/** The environment that puts programs on a driver, after unpacking it and these other parts of its testbed. */
export async function driverEnvironment(name: DriverName, parts: readonly Part[] = []): Promise<Environment> {
  if (name === 'swiftshader') {
    const testbed = await prepareTestbed([...new Set<Part>(['driver', 'swiftshader', ...parts])]);
    const VK_DRIVER_FILES = findFile(join(testbed.folder, 'usr/lib/chromium'), /^vk_swiftshader_icd/);
    return { ...testbedEnvironment(testbed), TESTBED_DRIVER: name, VK_DRIVER_FILES };
  }
  const { suite, shim, manifest, settings } = SHIM_DRIVERS[name];
  const testbed = await prepareTestbed([...new Set<Part>(['driver', 'shim', ...parts])], suite);
  const library = findFile(testbed.libraries, new RegExp(`^lib${shim}_noop_drm_shim`));
  return {
    ...settings,
    ...testbedEnvironment(testbed),
    TESTBED_DRIVER: name,
    TESTBED_PRELOAD: name === 'nvk' ? `${await buildNoZcull()}:${library}` : library,
    VK_DRIVER_FILES: findFile(join(testbed.folder, 'usr/share/vulkan/icd.d'), new RegExp(`^${manifest}_icd`)),
  };
}
