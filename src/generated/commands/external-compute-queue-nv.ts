// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import { STATE } from '../../runtime/handle-state.ts';
import * as runtime from '../../runtime/index.ts';
import type * as vk from '../types/index.ts';
import * as writers from '../writers/index.ts';

export abstract class ExternalComputeQueueNVCommands extends runtime.DestroyableHandle {
  /**
   * `vkGetExternalComputeQueueDataNV`, from VK_NV_external_compute_queue.
   * @see https://docs.vulkan.org/refpages/latest/refpages/source/vkGetExternalComputeQueueDataNV.html
   */
  getExternalComputeQueueDataNV(params: vk.ExternalComputeQueueDataParamsNV, data: vk.Bytes | bigint): void {
    const at = runtime.begin(this[STATE], 667, 3);
    try {
      writers.putExternalComputeQueueDataParamsNV(runtime.allocate(at + 24, 24), params, 'params');
      runtime.putMemory(at + 32, data, 'data');
      runtime.invoke(at);
      runtime.finish(undefined);
    } catch (error) {
      throw runtime.abandon(error, 'getExternalComputeQueueDataNV');
    }
  }
}
