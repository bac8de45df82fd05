import { getBackend } from './backend.ts';

const USUAL_NAMES: Partial<Record<NodeJS.Platform, string[]>> = {
  win32: ['vulkan-1.dll'],
  // Neither the SDK's folder nor Homebrew's is searched by default on current macOS.
  darwin: [
    'libvulkan.1.dylib',
    '/usr/local/lib/libvulkan.1.dylib',
    '/opt/homebrew/lib/libvulkan.1.dylib',
    'libMoltenVK.dylib',
  ],
};

/** What to install so that Vulkan works on this system. */
export function installAdvice(): string {
  if (process.platform === 'win32') return "Install or update your GPU's driver, which includes Vulkan.";
  if (process.platform === 'darwin') return "Install the Vulkan SDK, or run 'brew install vulkan-loader molten-vk'.";
  return (
    "Install the Vulkan loader and your GPU's driver: libvulkan1 and mesa-vulkan-drivers on Debian and Ubuntu, " +
    'vulkan-loader and mesa-vulkan-drivers on Fedora.'
  );
}

let entryPoint: bigint | undefined;
let openedName = '';

/** Whether the library in use is Khronos's loader, and not a driver or a mock that stands in for it. */
export function usesKhronosLoader(): boolean {
  return /(^|[\\/])(libvulkan\.|vulkan-1\.)[^\\/]*$/i.test(openedName);
}

function openLoader(): bigint {
  const backend = getBackend();
  const chosen = process.env.VULKAN_TS_LOADER;
  const names = chosen ? [chosen] : (USUAL_NAMES[process.platform] ?? ['libvulkan.so.1', 'libvulkan.so']);
  let reason: string | undefined;
  for (const name of names) {
    try {
      const address = backend.openLoader(name);
      openedName = name;
      return address;
    } catch (error) {
      reason ??= (error as Error).message;
    }
  }
  const message = chosen
    ? `Cannot use '${chosen}', which VULKAN_TS_LOADER names, as the Vulkan loader: ${reason}`
    : `Cannot open the Vulkan loader, ${names[0]}: ${reason}. ${installAdvice()}`;
  throw Object.assign(new Error(message), { code: 'ERR_NO_VULKAN_LOADER' });
}

/** The address of the loader's `vkGetInstanceProcAddr`. A failure is not remembered, so a later call tries again. */
export function loaderEntryPoint(): bigint {
  entryPoint ??= openLoader();
  return entryPoint;
}

/** The name or path under which the loader was opened. */
export function loaderName(): string {
  loaderEntryPoint();
  return openedName;
}
