// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    abandon, allocate, begin, checkStruct, finish, invoke, putChain, putMemory, putU32, putWord, stream, within,
  } = shared.runtime;
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const putExternalComputeQueueDataParamsNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalComputeQueueDataParamsNV', 'next deviceIndex');
      const { next, deviceIndex } = input as runtime.Members;
      putWord(at, 1000556002);
      if (typeof deviceIndex === 'number' && (deviceIndex & 0x7fffffff) === deviceIndex) stream.i32[(at >> 2) + 4] = deviceIndex;
      else if (deviceIndex !== undefined) putU32(at + 16, deviceIndex, 'deviceIndex');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalComputeQueueDataParamsNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  return {
    getExternalComputeQueueDataNV(
      this: vk.ExternalComputeQueueNV,
      params: vk.ExternalComputeQueueDataParamsNV,
      data: vk.Bytes | bigint,
    ): void {
      const at = begin(this[STATE], 667, 3);
      try {
        putExternalComputeQueueDataParamsNV(allocate(at + 24, 24), params, 'params');
        putMemory(at + 32, data, 'data');
        invoke(at);
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'getExternalComputeQueueDataNV');
      }
    },
  };
}
