// Prints what the system's Vulkan offers. A process of its own, so that a broken driver cannot take its caller down.
import * as vk from 'vulkan-ts';
import type { SystemVulkan } from './choose.ts';

using instance = vk.createInstance({ applicationInfo: { apiVersion: vk.API_VERSION_1_1 } });
const system: SystemVulkan = {
  layers: vk.enumerateInstanceLayerProperties().map((layer) => layer.layerName),
  devices: instance.enumeratePhysicalDevices().map((device) => {
    const { deviceName, deviceType, apiVersion } = device.getProperties();
    return { name: deviceName, cpu: deviceType === 'cpu', minorVersion: vk.apiVersionMinor(apiVersion) };
  }),
};
console.log(JSON.stringify(system));
