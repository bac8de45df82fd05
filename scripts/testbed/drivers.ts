// Mesa's drivers for real GPUs, on a library that stands in for the kernel inside the process. They have a real card's
// limits, formats, heaps and queues, compile pipelines, record commands and accept submissions. They execute nothing.
import { join } from 'node:path';
import type { Environment } from '../lib/process.ts';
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
} satisfies Record<string, ShimDriver>;

export type DriverName = keyof typeof SHIM_DRIVERS;
export const DRIVER_NAMES = Object.keys(SHIM_DRIVERS) as DriverName[];

/** The environment that puts programs on a driver, after unpacking it and these other parts of its testbed. */
export async function driverEnvironment(name: DriverName, parts: readonly Part[] = []): Promise<Environment> {
  const { suite, shim, manifest, settings } = SHIM_DRIVERS[name];
  const testbed = await prepareTestbed([...new Set<Part>(['driver', 'shim', ...parts])], suite);
  return {
    ...settings,
    ...testbedEnvironment(testbed),
    TESTBED_PRELOAD: findFile(testbed.libraries, new RegExp(`^lib${shim}_noop_drm_shim`)),
    VK_DRIVER_FILES: findFile(join(testbed.folder, 'usr/share/vulkan/icd.d'), new RegExp(`^${manifest}_icd`)),
  };
}
