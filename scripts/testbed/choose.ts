// Decides between the system's Vulkan and the testbed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type Environment, ScriptError } from '../lib/process.ts';
import { withTypeScript } from '../lib/typescript.ts';
import { canUnpack } from './debian.ts';
import { type DriverName, driverEnvironment, executes } from './drivers.ts';
import { ALL_PARTS, type Part, prepareTestbed, testbedEnvironment } from './testbed.ts';

export interface SystemVulkan {
  devices: { name: string; cpu: boolean; minorVersion: number }[];
  layers: string[];
}

export type Purpose = 'examples' | 'tests';
export type Choice = 'system' | 'testbed' | 'testbed-with-system-driver';

const ADVICE: Record<string, Record<Purpose, string>> = {
  linux: {
    examples: `Install the Vulkan loader and a driver. Mesa's drivers include one that runs on the CPU:
  Debian, Ubuntu  sudo apt install libvulkan1 mesa-vulkan-drivers
  Fedora          sudo dnf install vulkan-loader mesa-vulkan-drivers
  Arch            sudo pacman -S vulkan-icd-loader vulkan-swrast`,
    tests: `Install the validation layer and a Vulkan 1.4 driver. Mesa 25 and later include one that runs on the CPU:
  Debian, Ubuntu  sudo apt install vulkan-validationlayers mesa-vulkan-drivers
  Fedora          sudo dnf install vulkan-validation-layers mesa-vulkan-drivers
  Arch            sudo pacman -S vulkan-validation-layers vulkan-swrast`,
  },
  darwin: {
    examples: 'Install the loader and MoltenVK: brew install vulkan-loader molten-vk',
    tests: 'Install the loader, MoltenVK and the layer: brew install vulkan-loader molten-vk vulkan-validationlayers',
  },
  win32: {
    examples: "Install the current driver from your GPU's maker (AMD, Intel or NVIDIA). It includes vulkan-1.dll.",
    tests: "Install the current driver from your GPU's maker, and the SDK: winget install KhronosGroup.VulkanSDK",
  },
};

/** The policy. The tests prefer the testbed to a CPU driver of the system's, since it brings every tool they use. */
export function choose(purpose: Purpose, system: SystemVulkan, hasTestbed: boolean, platform: string): Choice {
  const usable = system.devices.filter((device) => purpose === 'examples' || device.minorVersion >= 4);
  const complete = purpose === 'examples' || system.layers.includes('VK_LAYER_KHRONOS_validation');
  if (purpose === 'tests' && hasTestbed) {
    if (usable.every((device) => device.cpu)) return 'testbed';
    return complete ? 'system' : 'testbed-with-system-driver';
  }
  if (usable.length > 0 && complete) return 'system';
  if (hasTestbed) return 'testbed';

  const found = system.devices.map(({ name, minorVersion }) => `${name} has Vulkan 1.${minorVersion}`).join(', ');
  let cause = 'the Vulkan validation layer was not found';
  if (usable.length === 0) cause = found ? `the tests need Vulkan 1.4, but ${found}` : 'no Vulkan driver was found';
  throw new ScriptError(`${cause}.\n${(ADVICE[platform] ?? ADVICE.linux)[purpose]}`);
}

function probeSystem(base = process.env): SystemVulkan {
  const probe = fileURLToPath(new URL('probe.ts', import.meta.url));
  const env = withTypeScript(base, 'source');
  const { status, stdout } = spawnSync(nodeIn(env), [probe], { env, encoding: 'utf8', timeout: 120_000 });
  // Drivers and layers may print lines of their own.
  const line = status === 0 && stdout.split('\n').find((text) => text.startsWith('{"layers"'));
  return line ? JSON.parse(line) : { devices: [], layers: [] };
}

function decide(purpose: Purpose): Choice {
  const forced = process.env.VULKAN_TS_TESTBED;
  if (forced === 'always') return 'testbed';
  if (forced === 'never') return 'system';
  if (forced) throw new ScriptError(`VULKAN_TS_TESTBED must be 'always' or 'never', not '${forced}'`);

  const hasTestbed = canUnpack();
  const mayHaveGpu = ['/dev/dri', '/dev/nvidiactl', '/dev/dxg'].some((path) => existsSync(path));
  if (purpose === 'tests' && hasTestbed && !mayHaveGpu) return 'testbed';
  return choose(purpose, probeSystem(), hasTestbed, process.platform);
}

/** An environment that has a Vulkan driver, after unpacking these parts of the testbed if that is what it takes. */
export async function vulkanEnvironment(purpose: Purpose, parts: Part[] = ALL_PARTS): Promise<Environment> {
  const choice = decide(purpose);
  if (choice === 'system') return process.env;
  return testbedEnvironment(await prepareTestbed(parts), choice === 'testbed' ? 'cpu' : 'system');
}

/** The tests' environment on a named driver. It prints the device, so that a run cannot pass on another unnoticed. */
export async function namedEnvironment(driver: DriverName): Promise<Environment> {
  const env = await driverEnvironment(driver, ALL_PARTS);
  const [device] = probeSystem(env).devices;
  if (!device) throw new ScriptError(`${driver} gave no device; VK_LOADER_DEBUG=all shows why`);
  console.error(
    `Device: ${device.name}, Vulkan 1.${device.minorVersion}${executes(driver) ? '' : ', which executes nothing'}`,
  );
  return env;
}

/** The Node to start in such an environment. */
export function nodeIn(env: Environment): string {
  return env.TESTBED_ROOT ? `${env.TESTBED_ROOT}/wrappers/node` : process.execPath;
}
