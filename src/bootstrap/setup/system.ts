import * as vk from '../../index.ts';

export const VALIDATION_LAYER = 'VK_LAYER_KHRONOS_validation';

/** An installed layer. */
export interface LayerInfo {
  readonly name: string;
  readonly description: string;
  /** The packed Vulkan version that the layer was written for. */
  readonly specVersion: number;
  /** The instance extensions that enabling the layer makes available. */
  readonly extensions: readonly string[];
}

/** What this machine offers before an instance exists. */
export interface SystemInfo {
  /** The loader's packed version. Each device has its own. */
  readonly apiVersion: number;
  /** The instance extensions that need no layer. */
  readonly extensions: readonly string[];
  readonly layers: readonly LayerInfo[];
  /** Whether Khronos's validation layer is installed. */
  readonly hasValidation: boolean;
}

function extensionsOf(layer: string | null): string[] {
  return vk.enumerateInstanceExtensionProperties(layer).map(({ extensionName }) => extensionName);
}

/** Asks the Vulkan loader for its version, layers and instance extensions. */
export function getSystemInfo(): SystemInfo {
  const layers = vk.enumerateInstanceLayerProperties().map(({ layerName, description, specVersion }) => ({
    name: layerName,
    description,
    specVersion,
    extensions: extensionsOf(layerName),
  }));
  // A Vulkan 1.0 loader is known by its lack of this command.
  const knowsVersion = Boolean(vk.getInstanceProcAddr(null, 'vkEnumerateInstanceVersion'));
  return {
    apiVersion: knowsVersion ? vk.enumerateInstanceVersion() : vk.API_VERSION_1_0,
    extensions: extensionsOf(null),
    layers,
    hasValidation: layers.some(({ name }) => name === VALIDATION_LAYER),
  };
}
