// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    Query, RETURN_VALUE, abandon, allocate, begin, check, checkGpuHas, checkStruct, finish, flagsOf, invoke,
    nameOf, putChain, putEnum, putFlags, putHandle, putI32, putMemory, putState, putU32, putU64, putWord,
    readHandle, stream, track, within,
  } = shared.runtime;
  const {
    DisplayKHR, SurfaceKHR,
  } = shared.kinds;
  const {
    ComponentTypeKHR, CompositeAlphaFlagBitsKHR, CooperativeMatrixFlagBitsEXT, DescriptorType, ImageUsageFlagBits,
    PresentModeKHR, ScopeKHR, SurfaceCounterFlagBitsEXT, SurfaceTransformFlagBitsKHR,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareCooperativeMatrixProperties2EXT = (at: number): void => {
    putWord(at, 1000659002);
  };

  const prepareMultisamplePropertiesEXT = (at: number): void => {
    putWord(at, 1000143004);
  };

  const prepareSurfaceCapabilities2EXT = (at: number): void => {
    putWord(at, 1000090000);
  };

  const putDescriptorType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'sampler' ? 0 : -1; break;
        case 10: found = input === 'tensor-arm' ? 1000460000 : -1; break;
        case 11: found = input === 'mutable-ext' ? 1000351000 : -1; break;
        case 13: found = input === 'sampled-image' ? 2 : input === 'storage-image' ? 3 : -1; break;
        case 14: found = input === 'uniform-buffer' ? 6 : input === 'storage-buffer' ? 7 : -1; break;
        case 16: found = input === 'input-attachment' ? 10 : -1; break;
        case 20: found = input === 'uniform-texel-buffer' ? 4 : input === 'storage-texel-buffer' ? 5 :
          input === 'inline-uniform-block' ? 1000138000 : -1; break;
        case 22: found = input === 'combined-image-sampler' ? 1 : input === 'uniform-buffer-dynamic' ? 8 :
          input === 'storage-buffer-dynamic' ? 9 : input === 'block-match-image-qcom' ? 1000440001 :
          -1; break;
        case 24: found = input === 'sample-weight-image-qcom' ? 1000440000 : -1; break;
        case 25: found = input === 'acceleration-structure-nv' ? 1000165000 : -1; break;
        case 26: found = input === 'acceleration-structure-khr' ? 1000150000 : -1; break;
        case 37: found = input === 'partitioned-acceleration-structure-nv' ? 1000570000 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DescriptorType);
  };

  const putDisplayKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 49) putState(at, state);
    else putHandle(at, input, where, DisplayKHR);
  };

  const putPhysicalDeviceCooperativeMatrixInfo2EXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCooperativeMatrixInfo2EXT', 'next scope invocations subgroupSize flags');
      const { next, scope: scope_, invocations, subgroupSize, flags } = input as runtime.Members;
      putWord(at, 1000659001);
      if (scope_ !== undefined) putEnum(at + 16, scope_, 'scope', ScopeKHR);
      if (invocations !== undefined) putU32(at + 20, invocations, 'invocations');
      if (subgroupSize !== undefined) putU32(at + 24, subgroupSize, 'subgroupSize');
      if (flags !== undefined) putFlags(at + 28, flags, 'flags', CooperativeMatrixFlagBitsEXT, false);
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCooperativeMatrixInfo2EXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceSurfaceInfo2KHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceSurfaceInfo2KHR', 'next surface');
      const { next, surface } = input as runtime.Members;
      putWord(at, 1000119000);
      if (surface !== undefined && surface !== null) putSurfaceKHR(at + 16, surface, 'surface');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceSurfaceInfo2KHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSurfaceKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 51) putState(at, state);
    else putHandle(at, input, where, SurfaceKHR);
  };

  const readCooperativeMatrixProperties2EXT = (from: runtime.Memory, at: number): vk.CooperativeMatrixProperties2EXT => {
    return {
      MGranularity: from.u32(at + 16),
      NGranularity: from.u32(at + 20),
      KGranularity: from.u32(at + 24),
      AType: nameOf(from.i32(at + 28), ComponentTypeKHR),
      BType: nameOf(from.i32(at + 32), ComponentTypeKHR),
      CType: nameOf(from.i32(at + 36), ComponentTypeKHR),
      ResultType: nameOf(from.i32(at + 40), ComponentTypeKHR),
    };
  };

  const readExtent2D = (from: runtime.Memory, at: number): vk.Extent2DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
    };
  };

  const readMultisamplePropertiesEXT = (from: runtime.Memory, at: number): vk.MultisamplePropertiesEXT => {
    return {
      maxSampleLocationGridSize: readExtent2D(from, at + 16),
    };
  };

  const readSurfaceCapabilities2EXT = (from: runtime.Memory, at: number): vk.SurfaceCapabilities2EXT => {
    return {
      minImageCount: from.u32(at + 16),
      maxImageCount: from.u32(at + 20),
      currentExtent: readExtent2D(from, at + 24),
      minImageExtent: readExtent2D(from, at + 32),
      maxImageExtent: readExtent2D(from, at + 40),
      maxImageArrayLayers: from.u32(at + 48),
      supportedTransforms: flagsOf(from.u32(at + 52), SurfaceTransformFlagBitsKHR),
      currentTransform: nameOf(from.u32(at + 56), SurfaceTransformFlagBitsKHR),
      supportedCompositeAlpha: flagsOf(from.u32(at + 60), CompositeAlphaFlagBitsKHR),
      supportedUsageFlags: flagsOf(from.u32(at + 64), ImageUsageFlagBits),
      supportedSurfaceCounters: flagsOf(from.u32(at + 68), SurfaceCounterFlagBitsEXT),
    };
  };

  return {
    getDirectFBPresentationSupportEXT(
      this: vk.PhysicalDevice,
      queueFamilyIndex: number,
      dfb: vk.Bytes | bigint,
    ): boolean {
      const at = begin(this[STATE], 193, 3);
      try {
        putU32(at + 24, queueFamilyIndex, 'queueFamilyIndex');
        putMemory(at + 32, dfb, 'dfb');
        const from = invoke(at);
        return finish(from.bool(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getDirectFBPresentationSupportEXT');
      }
    },

    releaseDisplayEXT(this: vk.PhysicalDevice, display: vk.DisplayKHR): void {
      const at = begin(this[STATE], 252, 2);
      try {
        putDisplayKHR(at + 24, display, 'display');
        const from = invoke(at);
        check(from.result, 'vkReleaseDisplayEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'releaseDisplayEXT');
      }
    },

    acquireXlibDisplayEXT(this: vk.PhysicalDevice, dpy: vk.Bytes | bigint, display: vk.DisplayKHR): void {
      const at = begin(this[STATE], 253, 3);
      try {
        putMemory(at + 24, dpy, 'dpy');
        putDisplayKHR(at + 32, display, 'display');
        const from = invoke(at);
        check(from.result, 'vkAcquireXlibDisplayEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'acquireXlibDisplayEXT');
      }
    },

    getRandROutputDisplayEXT(
      this: vk.PhysicalDevice,
      dpy: vk.Bytes | bigint,
      rrOutput: number | bigint,
    ): vk.DisplayKHR | null {
      const at = begin(this[STATE], 254, 4);
      try {
        track(this[STATE]);
        putMemory(at + 24, dpy, 'dpy');
        putU64(at + 32, rrOutput, 'rrOutput');
        const displayAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkGetRandROutputDisplayEXT');
        return finish(readHandle(from, displayAt, DisplayKHR));
      } catch (error) {
        throw abandon(error, 'getRandROutputDisplayEXT');
      }
    },

    getSurfaceCapabilities2EXT(this: vk.PhysicalDevice, surface: vk.SurfaceKHR): vk.SurfaceCapabilities2EXT {
      const at = begin(this[STATE], 261, 3);
      try {
        putSurfaceKHR(at + 24, surface, 'surface');
        const surfaceCapabilitiesAt = allocate(at + 32, 72);
        prepareSurfaceCapabilities2EXT(surfaceCapabilitiesAt);
        const from = invoke(at);
        check(from.result, 'vkGetPhysicalDeviceSurfaceCapabilities2EXT');
        return finish(readSurfaceCapabilities2EXT(from, surfaceCapabilitiesAt));
      } catch (error) {
        throw abandon(error, 'getSurfaceCapabilities2EXT');
      }
    },

    getMultisamplePropertiesEXT(
      this: vk.PhysicalDevice,
      samples: vk.SampleCountFlagBits,
    ): vk.MultisamplePropertiesEXT {
      const at = begin(this[STATE], 288, 3);
      try {
        putU32(at + 24, samples, 'samples');
        const multisamplePropertiesAt = allocate(at + 32, 24);
        prepareMultisamplePropertiesEXT(multisamplePropertiesAt);
        checkGpuHas(this[STATE], 288, ['VK_EXT_sample_locations']);
        const from = invoke(at);
        return finish(readMultisamplePropertiesEXT(from, multisamplePropertiesAt));
      } catch (error) {
        throw abandon(error, 'getMultisamplePropertiesEXT');
      }
    },

    getSurfacePresentModes2EXT(
      this: vk.PhysicalDevice,
      surfaceInfo: vk.PhysicalDeviceSurfaceInfo2KHR,
    ): vk.PresentModeKHR[] {
      const at = begin(this[STATE], 393, 4);
      try {
        putPhysicalDeviceSurfaceInfo2KHR(allocate(at + 24, 24), surfaceInfo, 'surfaceInfo');
        const query = new Query();
        const presentModeCountAt = allocate(at + 32, 4);
        query.array(at + 40, presentModeCountAt, 4, 4);
        checkGpuHas(this[STATE], 393, ['VK_EXT_full_screen_exclusive']);
        const from = query.run(at, 'vkGetPhysicalDeviceSurfacePresentModes2EXT');
        check(from.result, 'vkGetPhysicalDeviceSurfacePresentModes2EXT');
        return finish(from.array(at + 40, from.u32(presentModeCountAt), 4, (from, at) => nameOf(from.i32(at), PresentModeKHR)));
      } catch (error) {
        throw abandon(error, 'getSurfacePresentModes2EXT');
      }
    },

    acquireDrmDisplayEXT(this: vk.PhysicalDevice, drmFd: number, display: vk.DisplayKHR): void {
      const at = begin(this[STATE], 550, 3);
      try {
        putI32(at + 24, drmFd, 'drmFd');
        putDisplayKHR(at + 32, display, 'display');
        const from = invoke(at);
        check(from.result, 'vkAcquireDrmDisplayEXT');
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'acquireDrmDisplayEXT');
      }
    },

    getDrmDisplayEXT(this: vk.PhysicalDevice, drmFd: number, connectorId: number): vk.DisplayKHR | null {
      const at = begin(this[STATE], 551, 4);
      try {
        track(this[STATE]);
        putI32(at + 24, drmFd, 'drmFd');
        putU32(at + 32, connectorId, 'connectorId');
        const displayAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkGetDrmDisplayEXT');
        return finish(readHandle(from, displayAt, DisplayKHR));
      } catch (error) {
        throw abandon(error, 'getDrmDisplayEXT');
      }
    },

    getCooperativeMatrixProperties2EXT(
      this: vk.PhysicalDevice,
      cooperativeMatrixInfo: vk.PhysicalDeviceCooperativeMatrixInfo2EXT,
    ): vk.CooperativeMatrixProperties2EXT[] {
      const at = begin(this[STATE], 615, 4);
      try {
        putPhysicalDeviceCooperativeMatrixInfo2EXT(allocate(at + 24, 32), cooperativeMatrixInfo, 'cooperativeMatrixInfo');
        const query = new Query();
        const propertyCountAt = allocate(at + 32, 4);
        query.array(at + 40, propertyCountAt, 4, 48, (at) => { prepareCooperativeMatrixProperties2EXT(at); });
        checkGpuHas(this[STATE], 615, ['VK_EXT_cooperative_matrix_maintenance1']);
        const from = query.run(at, 'vkGetPhysicalDeviceCooperativeMatrixProperties2EXT');
        check(from.result, 'vkGetPhysicalDeviceCooperativeMatrixProperties2EXT');
        return finish(from.array(at + 40, from.u32(propertyCountAt), 48, readCooperativeMatrixProperties2EXT));
      } catch (error) {
        throw abandon(error, 'getCooperativeMatrixProperties2EXT');
      }
    },

    getDescriptorSizeEXT(this: vk.PhysicalDevice, descriptorType: vk.DescriptorType): number {
      const at = begin(this[STATE], 710, 2);
      try {
        putDescriptorType(at + 24, descriptorType, 'descriptorType');
        checkGpuHas(this[STATE], 710, ['VK_EXT_descriptor_heap']);
        const from = invoke(at);
        return finish(from.size(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getDescriptorSizeEXT');
      }
    },
  };
}
