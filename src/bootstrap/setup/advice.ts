/** What to install when a part of Vulkan is missing. */

type Part = 'loader' | 'driver' | 'validation';

const MAC = 'Install the Vulkan SDK, or: brew install vulkan-loader molten-vk';
const WINDOWS = "Install or update your graphics card's driver, which brings Vulkan with it";

const ADVICE: Record<'linux' | 'darwin' | 'win32', Record<Part, string>> = {
  linux: {
    loader:
      'Install the Vulkan loader and a driver: libvulkan1 and mesa-vulkan-drivers on Debian and Ubuntu, ' +
      'vulkan-loader and mesa-vulkan-drivers on Fedora',
    driver:
      "Install your graphics card's Vulkan driver: mesa-vulkan-drivers on Debian, Ubuntu and Fedora " +
      "(which also runs without a GPU), or NVIDIA's own",
    validation:
      'Install the Vulkan SDK, or vulkan-validationlayers on Debian and Ubuntu, vulkan-validation-layers on Fedora',
  },
  darwin: { loader: MAC, driver: MAC, validation: 'Install the Vulkan SDK, or: brew install vulkan-validationlayers' },
  win32: { loader: WINDOWS, driver: WINDOWS, validation: 'Install the Vulkan SDK' },
};

/** Variables that hide an installed part when they point at the wrong place. */
const VARIABLES: Record<Part, string[]> = {
  loader: ['VULKAN_TS_LOADER'],
  driver: ['VK_DRIVER_FILES', 'VK_ICD_FILENAMES', 'VK_LOADER_DRIVERS_SELECT', 'VK_LOADER_DRIVERS_DISABLE'],
  validation: ['VK_LAYER_PATH'],
};

export function installAdvice(part: Part): string {
  const platform = process.platform === 'darwin' || process.platform === 'win32' ? process.platform : 'linux';
  const checks = VARIABLES[part]
    .filter((name) => process.env[name])
    .map((name) => `Check ${name}, which is set to ${JSON.stringify(process.env[name])}. `);
  return `${checks.join('')}${ADVICE[platform][part]}.`;
}
