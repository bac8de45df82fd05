// Breaks a rule of Vulkan and leaves an object alive, to show that the harness notices both.
import { createContext } from 'vulkan-ts/bootstrap';

using gpu = createContext();
const buffer = gpu.device.createBuffer({ size: 4, usage: 'storage-buffer' });
gpu.device.getBufferDeviceAddress({ buffer });
