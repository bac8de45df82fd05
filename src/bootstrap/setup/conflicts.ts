/** What a device may offer and still forbid together. The registry does not hold these rules. */

import { type FeatureChain, flattenFeatures } from '../../context/index.ts';
import * as vk from '../../index.ts';
import type { FeatureName } from '../../registry/index.ts';

const SHADING_RATES: readonly FeatureName[] = [
  'pipelineFragmentShadingRate',
  'primitiveFragmentShadingRate',
  'attachmentFragmentShadingRate',
];

const BUFFERS_AFTER_BIND: readonly FeatureName[] = [
  'descriptorBindingUniformBufferUpdateAfterBind',
  'descriptorBindingStorageBufferUpdateAfterBind',
  'descriptorBindingUniformTexelBufferUpdateAfterBind',
  'descriptorBindingStorageTexelBufferUpdateAfterBind',
];

/** The number of forbidden pairs among these features and extensions. */
export function countConflicts(
  physicalDevice: vk.PhysicalDevice,
  apiVersion: number,
  chain: FeatureChain,
  extensions: ReadonlySet<string>,
): number {
  const features = flattenFeatures(chain);
  const enabled = (names: readonly FeatureName[]): number => names.filter((name) => features[name]).length;
  let count = enabled(['shadingRateImage', 'fragmentDensityMap']) * enabled(SHADING_RATES);

  if (features.robustBufferAccess && enabled(BUFFERS_AFTER_BIND) > 0) {
    const { next } = physicalDevice.getProperties2(['PhysicalDeviceDescriptorIndexingProperties']);
    if (!next.PhysicalDeviceDescriptorIndexingProperties.robustBufferAccessUpdateAfterBind)
      count += enabled(BUFFERS_AFTER_BIND);
  }
  const byExtension = {
    VK_AMD_shader_fragment_mask: features.descriptorBuffer,
    VK_AMD_negative_viewport_height: apiVersion >= vk.API_VERSION_1_1 || extensions.has('VK_KHR_maintenance1'),
    VK_EXT_buffer_device_address:
      chain.PhysicalDeviceVulkan12Features?.bufferDeviceAddress || extensions.has('VK_KHR_buffer_device_address'),
  };
  return count + Object.entries(byExtension).filter(([name, forbidden]) => forbidden && extensions.has(name)).length;
}
