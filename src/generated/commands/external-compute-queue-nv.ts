// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';

export interface ExternalComputeQueueNVCommands {
  /**
   * `vkGetExternalComputeQueueDataNV`, from VK_NV_external_compute_queue.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetExternalComputeQueueDataNV.html
   */
  getExternalComputeQueueDataNV(params: vk.ExternalComputeQueueDataParamsNV, data: vk.Bytes | bigint): void;
}

export abstract class ExternalComputeQueueNVCommands extends runtime.DestroyableHandle {}

runtime.deferMethods(ExternalComputeQueueNVCommands, 'external-compute-queue-nv', [
  'getExternalComputeQueueDataNV',
]);
