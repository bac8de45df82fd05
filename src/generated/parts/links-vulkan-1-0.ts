// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, allocate, checkStruct, lengthOf, putChain, putCode, putFlags, putHandle, putState, putU32,
    putWord, stream, within,
  } = shared.runtime;
  const {
    DescriptorSetLayout,
  } = shared.kinds;
  const {
    PipelineLayoutCreateFlagBits, ReservedFlagBits, ShaderStageFlagBits,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const putDescriptorSetLayout = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 18) putState(at, state);
    else putHandle(at, input, where, DescriptorSetLayout);
  };

  const putDescriptorSetLayoutOrNull = (at: number, input: unknown, where: runtime.Key): void => {
    if (input !== null) putDescriptorSetLayout(at, input, where);
  };

  const putDescriptorSetLayoutOrNullArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putDescriptorSetLayoutOrNull(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPipelineLayoutCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'independent-sets-ext' ? 2 : input === 'no-task-shader-khr' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putPipelineLayoutCreateFlags);
    else addFlag(at, input, where, PipelineLayoutCreateFlagBits, false);
  };

  const putPipelineLayoutCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineLayoutCreateInfo', 'next flags setLayouts pushConstantRanges');
      const { next, flags, setLayouts, pushConstantRanges } = input as runtime.Members;
      putWord(at, 30);
      if (flags !== undefined) putPipelineLayoutCreateFlags(at + 16, flags, 'flags');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineLayoutCreateInfo');
      if (setLayouts !== undefined && setLayouts !== null) putWord(at + 20, putDescriptorSetLayoutOrNullArray(at + 24, setLayouts, 'setLayouts'));
      if (pushConstantRanges !== undefined && pushConstantRanges !== null) putWord(at + 32, putPushConstantRangeArray(at + 40, pushConstantRanges, 'pushConstantRanges'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPushConstantRange = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PushConstantRange', 'stageFlags offset size');
      const { stageFlags, offset, size } = input as runtime.Members;
      if (stageFlags !== undefined) putShaderStageFlags(at, stageFlags, 'stageFlags');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 1] = offset;
      else if (offset !== undefined) putU32(at + 4, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 2] = size;
      else if (size !== undefined) putU32(at + 8, size, 'size');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPushConstantRangeArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putPushConstantRange(first + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putShaderModuleCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ShaderModuleCreateInfo', 'next flags code');
      const { next, flags, code } = input as runtime.Members;
      putWord(at, 16);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'ShaderModuleCreateInfo');
      putWord(at + 24, putCode(at + 32, code, 'code', 4));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putShaderStageFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 3: found = input === 'all' ? 2147483647 : -1; break;
        case 6: found = input === 'vertex' ? 1 : -1; break;
        case 7: found = input === 'compute' ? 32 : -1; break;
        case 8: found = input === 'geometry' ? 8 : input === 'fragment' ? 16 : input === 'miss-khr' ? 2048 :
          input === 'task-ext' ? 64 : input === 'mesh-ext' ? 128 : -1; break;
        case 10: found = input === 'raygen-khr' ? 256 : -1; break;
        case 11: found = input === 'any-hit-khr' ? 512 : -1; break;
        case 12: found = input === 'all-graphics' ? 31 : input === 'callable-khr' ? 8192 : -1; break;
        case 15: found = input === 'closest-hit-khr' ? 1024 : -1; break;
        case 16: found = input === 'intersection-khr' ? 4096 : -1; break;
        case 20: found = input === 'tessellation-control' ? 2 : -1; break;
        case 22: found = input === 'subpass-shading-huawei' ? 16384 : input === 'cluster-culling-huawei' ? 524288 :
          -1; break;
        case 23: found = input === 'tessellation-evaluation' ? 4 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putShaderStageFlags);
    else addFlag(at, input, where, ShaderStageFlagBits, false);
  };

  return [
    { name: 'ShaderModuleCreateInfo', size: 40, sType: 16, extends: ['PipelineShaderStageCreateInfo', 'DataGraphPipelineCreateInfoARM'], write: putShaderModuleCreateInfo },
    { name: 'PipelineLayoutCreateInfo', size: 48, sType: 30, extends: ['BindDescriptorSetsInfo', 'PushConstantsInfo', 'PushDescriptorSetInfo', 'PushDescriptorSetWithTemplateInfo', 'SetDescriptorBufferOffsetsInfoEXT', 'BindDescriptorBufferEmbeddedSamplersInfoEXT', 'IndirectCommandsLayoutCreateInfoEXT'], write: putPipelineLayoutCreateInfo },
  ] satisfies runtime.Link[];
}
