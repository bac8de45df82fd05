// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    Query, abandon, allocate, beginGlobal, check, checkStruct, created, explainInstanceFailure, finish, invoke,
    lengthOf, newInstance, putAllocator, putChain, putFlags, putString, putU32, putWord, stream, within,
  } = shared.runtime;
  const {
    Instance,
  } = shared.kinds;
  const {
    InstanceCreateFlagBits,
  } = shared.runtime.enumTables();

  const putApplicationInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ApplicationInfo', 'next applicationName applicationVersion engineName engineVersion apiVersion');
      const {
        next, applicationName, applicationVersion, engineName, engineVersion, apiVersion,
      } = input as runtime.Members;
      putWord(at, 0);
      if (applicationName !== undefined && applicationName !== null) putString(at + 16, applicationName, 'applicationName');
      if (applicationVersion !== undefined) putU32(at + 24, applicationVersion, 'applicationVersion');
      if (engineName !== undefined && engineName !== null) putString(at + 32, engineName, 'engineName');
      if (engineVersion !== undefined) putU32(at + 40, engineVersion, 'engineVersion');
      if (apiVersion !== undefined) putU32(at + 44, apiVersion, 'apiVersion');
      if (next !== undefined && next !== null) putChain(at, next, 'ApplicationInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putInstanceCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'InstanceCreateInfo', 'next flags applicationInfo enabledLayerNames enabledExtensionNames');
      const {
        next, flags, applicationInfo, enabledLayerNames, enabledExtensionNames,
      } = input as runtime.Members;
      putWord(at, 1);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', InstanceCreateFlagBits, false);
      if (applicationInfo !== undefined && applicationInfo !== null) putApplicationInfo(allocate(at + 24, 48), applicationInfo, 'applicationInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'InstanceCreateInfo');
      if (enabledLayerNames !== undefined && enabledLayerNames !== null) putWord(at + 32, putStringArray(at + 40, enabledLayerNames, 'enabledLayerNames'));
      if (enabledExtensionNames !== undefined && enabledExtensionNames !== null) putWord(at + 48, putStringArray(at + 56, enabledExtensionNames, 'enabledExtensionNames'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStringArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putString(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const readExtensionProperties = (from: runtime.Memory, at: number): vk.ExtensionPropertiesOut => {
    return {
      extensionName: from.fixedString(at, 256),
      specVersion: from.u32(at + 256),
    };
  };

  const readLayerProperties = (from: runtime.Memory, at: number): vk.LayerProperties => {
    return {
      layerName: from.fixedString(at, 256),
      specVersion: from.u32(at + 256),
      implementationVersion: from.u32(at + 260),
      description: from.fixedString(at + 264, 256),
    };
  };

  return {
    createInstance(createInfo: vk.InstanceCreateInfo, allocator?: vk.AllocationCallbacks | null): vk.Instance {
      const at = beginGlobal(0, 3);
      try {
        putInstanceCreateInfo(allocate(at + 16, 64), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 24, allocator, 'allocator');
        const instanceAt = allocate(at + 32, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateInstance');
        return finish(newInstance(created<vk.Instance>(from, instanceAt, Instance, undefined, 'vkCreateInstance'), createInfo));
      } catch (error) {
        throw explainInstanceFailure(abandon(error, 'createInstance'), createInfo);
      }
    },

    enumerateInstanceVersion(): number {
      const at = beginGlobal(13, 1);
      try {
        const apiVersionAt = allocate(at + 16, 4);
        const from = invoke(at);
        check(from.result, 'vkEnumerateInstanceVersion');
        return finish(from.u32(apiVersionAt));
      } catch (error) {
        throw abandon(error, 'enumerateInstanceVersion');
      }
    },

    enumerateInstanceLayerProperties(): vk.LayerProperties[] {
      const at = beginGlobal(14, 2);
      try {
        const query = new Query();
        const propertyCountAt = allocate(at + 16, 4);
        query.array(at + 24, propertyCountAt, 4, 520);
        const from = query.run(at, 'vkEnumerateInstanceLayerProperties');
        check(from.result, 'vkEnumerateInstanceLayerProperties');
        return finish(from.array(at + 24, from.u32(propertyCountAt), 520, readLayerProperties));
      } catch (error) {
        throw abandon(error, 'enumerateInstanceLayerProperties');
      }
    },

    enumerateInstanceExtensionProperties(layerName?: string | null): vk.ExtensionPropertiesOut[] {
      const at = beginGlobal(15, 3);
      try {
        if (layerName !== undefined && layerName !== null) putString(at + 16, layerName, 'layerName');
        const query = new Query();
        const propertyCountAt = allocate(at + 24, 4);
        query.array(at + 32, propertyCountAt, 4, 260);
        const from = query.run(at, 'vkEnumerateInstanceExtensionProperties');
        check(from.result, 'vkEnumerateInstanceExtensionProperties');
        return finish(from.array(at + 32, from.u32(propertyCountAt), 260, readExtensionProperties));
      } catch (error) {
        throw abandon(error, 'enumerateInstanceExtensionProperties');
      }
    },
  };
}
