// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    Query, RETURN_VALUE, abandon, addFlag, allocate, begin, check, checkLength, checkObjectType, checkStruct,
    created, destroyChild, destroySelf, finish, flagsOf, invoke, lengthOf, nameOf, putAllocator, putAnyHandle,
    putCallback, putChain, putEnum, putF32, putFlags, putHandle, putI32, putMemory, putState, putString, putU32,
    putU64, putWord, readHandle, stream, track, withChain, within,
  } = shared.runtime;
  const {
    DebugReportCallbackEXT, DebugUtilsMessengerEXT, DisplayModeKHR, Instance, PhysicalDevice, SurfaceKHR,
  } = shared.kinds;
  const {
    DebugReportFlagBitsEXT, DebugReportObjectTypeEXT, DebugUtilsMessageSeverityFlagBitsEXT,
    DebugUtilsMessageTypeFlagBitsEXT, DisplayPlaneAlphaFlagBitsKHR, ObjectType, ReservedFlagBits,
    SurfaceTransformFlagBitsKHR,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const preparePhysicalDeviceGroupProperties = (at: number): void => {
    putWord(at, 1000070000);
  };

  const putAndroidSurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AndroidSurfaceCreateInfoKHR', 'next flags window');
      const { next, flags, window } = input as runtime.Members;
      putWord(at, 1000008000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'AndroidSurfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugReportCallbackCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugReportCallbackCreateInfoEXT', 'next flags callback');
      const { next, flags, callback } = input as runtime.Members;
      putWord(at, 1000011000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', DebugReportFlagBitsEXT, false);
      putCallback(at + 24, callback, 'callback', at + 32, shapeOfDebugReportCallbackEXT);
      if (next !== undefined && next !== null) putChain(at, next, 'DebugReportCallbackCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugReportObjectTypeEXT = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 5: found = input === 'queue' ? 4 : input === 'fence' ? 7 : input === 'image' ? 10 :
          input === 'event' ? 11 : -1; break;
        case 6: found = input === 'device' ? 3 : input === 'buffer' ? 9 : -1; break;
        case 7: found = input === 'unknown' ? 0 : input === 'sampler' ? 21 : -1; break;
        case 8: found = input === 'instance' ? 1 : input === 'pipeline' ? 19 : -1; break;
        case 9: found = input === 'semaphore' ? 5 : -1; break;
        case 10: found = input === 'query-pool' ? 12 : input === 'image-view' ? 14 : -1; break;
        case 11: found = input === 'buffer-view' ? 13 : input === 'render-pass' ? 18 :
          input === 'framebuffer' ? 24 : input === 'surface-khr' ? 26 :
          input === 'display-khr' ? 29 : -1; break;
        case 12: found = input === 'command-pool' ? 25 : -1; break;
        case 13: found = input === 'device-memory' ? 8 : input === 'shader-module' ? 15 :
          input === 'swapchain-khr' ? 27 : input === 'cu-module-nvx' ? 1000029000 : -1; break;
        case 14: found = input === 'command-buffer' ? 6 : input === 'pipeline-cache' ? 16 :
          input === 'descriptor-set' ? 23 : input === 'cuda-module-nv' ? 1000307000 : -1; break;
        case 15: found = input === 'physical-device' ? 2 : input === 'pipeline-layout' ? 17 :
          input === 'descriptor-pool' ? 22 : input === 'cu-function-nvx' ? 1000029001 : -1; break;
        case 16: found = input === 'display-mode-khr' ? 30 : input === 'cuda-function-nv' ? 1000307001 : -1; break;
        case 20: found = input === 'validation-cache-ext' ? 33 : -1; break;
        case 21: found = input === 'descriptor-set-layout' ? 20 : -1; break;
        case 24: found = input === 'sampler-ycbcr-conversion' ? 1000156000 : -1; break;
        case 25: found = input === 'debug-report-callback-ext' ? 28 :
          input === 'acceleration-structure-nv' ? 1000165000 :
          input === 'buffer-collection-fuchsia' ? 1000366000 : -1; break;
        case 26: found = input === 'descriptor-update-template' ? 1000085000 :
          input === 'acceleration-structure-khr' ? 1000150000 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, DebugReportObjectTypeEXT);
  };

  const putDebugUtilsLabelEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugUtilsLabelEXT', 'next labelName color');
      const { next, labelName, color } = input as runtime.Members;
      putWord(at, 1000128002);
      putString(at + 16, labelName, 'labelName');
      if (color !== undefined) putF32Times4(at + 24, color, 'color');
      if (next !== undefined && next !== null) putChain(at, next, 'DebugUtilsLabelEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugUtilsLabelEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putDebugUtilsLabelEXT(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDebugUtilsMessengerCallbackDataEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugUtilsMessengerCallbackDataEXT', 'next flags messageIdName messageIdNumber message queueLabels cmdBufLabels objects');
      const {
        next, flags, messageIdName, messageIdNumber, message, queueLabels, cmdBufLabels, objects,
      } = input as runtime.Members;
      putWord(at, 1000128003);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (messageIdName !== undefined && messageIdName !== null) putString(at + 24, messageIdName, 'messageIdName');
      if (messageIdNumber !== undefined) putI32(at + 32, messageIdNumber, 'messageIdNumber');
      if (message !== undefined && message !== null) putString(at + 40, message, 'message');
      if (next !== undefined && next !== null) putChain(at, next, 'DebugUtilsMessengerCallbackDataEXT');
      if (queueLabels !== undefined && queueLabels !== null) putWord(at + 48, putDebugUtilsLabelEXTArray(at + 56, queueLabels, 'queueLabels'));
      if (cmdBufLabels !== undefined && cmdBufLabels !== null) putWord(at + 64, putDebugUtilsLabelEXTArray(at + 72, cmdBufLabels, 'cmdBufLabels'));
      if (objects !== undefined && objects !== null) putWord(at + 80, putDebugUtilsObjectNameInfoEXTArray(at + 88, objects, 'objects'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugUtilsMessengerCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugUtilsMessengerCreateInfoEXT', 'next flags messageSeverity messageType userCallback');
      const { next, flags, messageSeverity, messageType, userCallback } = input as runtime.Members;
      putWord(at, 1000128004);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (messageSeverity !== undefined) putFlags(at + 20, messageSeverity, 'messageSeverity', DebugUtilsMessageSeverityFlagBitsEXT, false);
      if (messageType !== undefined) putFlags(at + 24, messageType, 'messageType', DebugUtilsMessageTypeFlagBitsEXT, false);
      putCallback(at + 32, userCallback, 'userCallback', at + 40, shapeOfDebugUtilsMessengerCallbackEXT);
      if (next !== undefined && next !== null) putChain(at, next, 'DebugUtilsMessengerCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugUtilsObjectNameInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DebugUtilsObjectNameInfoEXT', 'next objectType objectHandle objectName');
      const { next, objectType, objectHandle, objectName } = input as runtime.Members;
      putWord(at, 1000128000);
      if (objectType !== undefined) putObjectType(at + 16, objectType, 'objectType');
      if (objectHandle !== undefined) putAnyHandle(at + 24, objectHandle, 'objectHandle');
      if (objectName !== undefined && objectName !== null) putString(at + 32, objectName, 'objectName');
      if (next !== undefined && next !== null) putChain(at, next, 'DebugUtilsObjectNameInfoEXT');
      checkObjectType(objectHandle, 'objectHandle', at + 16);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDebugUtilsObjectNameInfoEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 40, where);
    try {
      for (let i = 0; i < count; i++) putDebugUtilsObjectNameInfoEXT(first + i * 40, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDirectFBSurfaceCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DirectFBSurfaceCreateInfoEXT', 'next flags dfb surface');
      const { next, flags, dfb, surface } = input as runtime.Members;
      putWord(at, 1000346000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, dfb, 'dfb');
      putMemory(at + 32, surface, 'surface');
      if (next !== undefined && next !== null) putChain(at, next, 'DirectFBSurfaceCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplayModeKHR = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 50) putState(at, state);
    else putHandle(at, input, where, DisplayModeKHR);
  };

  const putDisplaySurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplaySurfaceCreateInfoKHR', 'next flags displayMode planeIndex planeStackIndex transform globalAlpha alphaMode imageExtent');
      const {
        next, flags, displayMode, planeIndex, planeStackIndex, transform, globalAlpha, alphaMode, imageExtent,
      } = input as runtime.Members;
      putWord(at, 1000002001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putDisplayModeKHR(at + 24, displayMode, 'displayMode');
      if (planeIndex !== undefined) putU32(at + 32, planeIndex, 'planeIndex');
      if (planeStackIndex !== undefined) putU32(at + 36, planeStackIndex, 'planeStackIndex');
      if (transform !== undefined) putSurfaceTransformFlagBitsKHR(at + 40, transform, 'transform');
      if (globalAlpha !== undefined) putF32(at + 44, globalAlpha, 'globalAlpha');
      if (alphaMode !== undefined) addFlag(at + 48, alphaMode, 'alphaMode', DisplayPlaneAlphaFlagBitsKHR, false);
      if (imageExtent !== undefined) putExtent2D(at + 52, imageExtent, 'imageExtent');
      if (next !== undefined && next !== null) putChain(at, next, 'DisplaySurfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExtent2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Extent2D', 'width height');
      const { width, height } = input as runtime.Members;
      if (typeof width === 'number' && (width & 0x7fffffff) === width) stream.i32[at >> 2] = width;
      else if (width !== undefined) putU32(at, width, 'width');
      if (typeof height === 'number' && (height & 0x7fffffff) === height) stream.i32[(at >> 2) + 1] = height;
      else if (height !== undefined) putU32(at + 4, height, 'height');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putF32Times4 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where, 'Float32Array'), 4, where);
    try {
      for (let i = 0; i < 4; i++) putF32(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putHeadlessSurfaceCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'HeadlessSurfaceCreateInfoEXT', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000256000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'HeadlessSurfaceCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIOSSurfaceCreateInfoMVK = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'IOSSurfaceCreateInfoMVK', 'next flags view');
      const { next, flags, view } = input as runtime.Members;
      putWord(at, 1000122000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, view, 'view');
      if (next !== undefined && next !== null) putChain(at, next, 'IOSSurfaceCreateInfoMVK');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putImagePipeSurfaceCreateInfoFUCHSIA = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImagePipeSurfaceCreateInfoFUCHSIA', 'next flags imagePipeHandle');
      const { next, flags, imagePipeHandle } = input as runtime.Members;
      putWord(at, 1000214000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (imagePipeHandle !== undefined) putU32(at + 20, imagePipeHandle, 'imagePipeHandle');
      if (next !== undefined && next !== null) putChain(at, next, 'ImagePipeSurfaceCreateInfoFUCHSIA');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMacOSSurfaceCreateInfoMVK = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MacOSSurfaceCreateInfoMVK', 'next flags view');
      const { next, flags, view } = input as runtime.Members;
      putWord(at, 1000123000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, view, 'view');
      if (next !== undefined && next !== null) putChain(at, next, 'MacOSSurfaceCreateInfoMVK');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMetalSurfaceCreateInfoEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MetalSurfaceCreateInfoEXT', 'next flags layer');
      const { next, flags, layer } = input as runtime.Members;
      putWord(at, 1000217000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, layer, 'layer');
      if (next !== undefined && next !== null) putChain(at, next, 'MetalSurfaceCreateInfoEXT');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putObjectType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 5: found = input === 'queue' ? 4 : input === 'fence' ? 7 : input === 'image' ? 10 :
          input === 'event' ? 11 : -1; break;
        case 6: found = input === 'device' ? 3 : input === 'buffer' ? 9 : -1; break;
        case 7: found = input === 'unknown' ? 0 : input === 'sampler' ? 21 : -1; break;
        case 8: found = input === 'instance' ? 1 : input === 'pipeline' ? 19 : -1; break;
        case 9: found = input === 'semaphore' ? 5 : -1; break;
        case 10: found = input === 'query-pool' ? 12 : input === 'image-view' ? 14 :
          input === 'tensor-arm' ? 1000460000 : input === 'shader-ext' ? 1000482000 : -1; break;
        case 11: found = input === 'buffer-view' ? 13 : input === 'render-pass' ? 18 :
          input === 'framebuffer' ? 24 : input === 'surface-khr' ? 1000000000 :
          input === 'display-khr' ? 1000002000 : -1; break;
        case 12: found = input === 'command-pool' ? 25 : input === 'micromap-ext' ? 1000396000 : -1; break;
        case 13: found = input === 'device-memory' ? 8 : input === 'shader-module' ? 15 :
          input === 'swapchain-khr' ? 1000001000 : input === 'cu-module-nvx' ? 1000029000 :
          -1; break;
        case 14: found = input === 'command-buffer' ? 6 : input === 'pipeline-cache' ? 16 :
          input === 'descriptor-set' ? 23 : input === 'cuda-module-nv' ? 1000307000 : -1; break;
        case 15: found = input === 'physical-device' ? 2 : input === 'pipeline-layout' ? 17 :
          input === 'descriptor-pool' ? 22 : input === 'cu-function-nvx' ? 1000029001 :
          input === 'gpa-session-amd' ? 1000133000 : input === 'tensor-view-arm' ? 1000460001 :
          -1; break;
        case 16: found = input === 'display-mode-khr' ? 1000002001 : input === 'cuda-function-nv' ? 1000307001 :
          -1; break;
        case 17: found = input === 'private-data-slot' ? 1000295000 : input === 'video-session-khr' ? 1000023000 :
          -1; break;
        case 19: found = input === 'pipeline-binary-khr' ? 1000483000 : -1; break;
        case 20: found = input === 'validation-cache-ext' ? 1000160000 : -1; break;
        case 21: found = input === 'descriptor-set-layout' ? 20 : -1; break;
        case 22: found = input === 'deferred-operation-khr' ? 1000268000 : -1; break;
        case 23: found = input === 'optical-flow-session-nv' ? 1000464000 : -1; break;
        case 24: found = input === 'sampler-ycbcr-conversion' ? 1000156000 : -1; break;
        case 25: found = input === 'debug-report-callback-ext' ? 1000011000 :
          input === 'debug-utils-messenger-ext' ? 1000128000 :
          input === 'acceleration-structure-nv' ? 1000165000 :
          input === 'buffer-collection-fuchsia' ? 1000366000 :
          input === 'external-compute-queue-nv' ? 1000556000 : -1; break;
        case 26: found = input === 'descriptor-update-template' ? 1000085000 :
          input === 'acceleration-structure-khr' ? 1000150000 :
          input === 'indirect-execution-set-ext' ? 1000572001 :
          input === 'shader-instrumentation-arm' ? 1000607000 : -1; break;
        case 27: found = input === 'indirect-commands-layout-nv' ? 1000277000 : -1; break;
        case 28: found = input === 'video-session-parameters-khr' ? 1000023001 :
          input === 'indirect-commands-layout-ext' ? 1000572000 : -1; break;
        case 31: found = input === 'performance-configuration-intel' ? 1000210000 :
          input === 'data-graph-pipeline-session-arm' ? 1000507000 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ObjectType);
  };

  const putScreenSurfaceCreateInfoQNX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ScreenSurfaceCreateInfoQNX', 'next flags context window');
      const { next, flags, context, window } = input as runtime.Members;
      putWord(at, 1000378000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, context, 'context');
      putMemory(at + 32, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'ScreenSurfaceCreateInfoQNX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putStreamDescriptorSurfaceCreateInfoGGP = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'StreamDescriptorSurfaceCreateInfoGGP', 'next flags streamDescriptor');
      const { next, flags, streamDescriptor } = input as runtime.Members;
      putWord(at, 1000049000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (streamDescriptor !== undefined) putU32(at + 20, streamDescriptor, 'streamDescriptor');
      if (next !== undefined && next !== null) putChain(at, next, 'StreamDescriptorSurfaceCreateInfoGGP');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSurfaceCreateInfoOHOS = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SurfaceCreateInfoOHOS', 'next flags window');
      const { next, flags, window } = input as runtime.Members;
      putWord(at, 1000685000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'SurfaceCreateInfoOHOS');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSurfaceTransformFlagBitsKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'inherit' ? 256 : -1; break;
        case 8: found = input === 'identity' ? 1 : -1; break;
        case 9: found = input === 'rotate-90' ? 2 : -1; break;
        case 10: found = input === 'rotate-180' ? 4 : input === 'rotate-270' ? 8 : -1; break;
        case 17: found = input === 'horizontal-mirror' ? 16 : -1; break;
        case 27: found = input === 'horizontal-mirror-rotate-90' ? 32 : -1; break;
        case 28: found = input === 'horizontal-mirror-rotate-180' ? 64 :
          input === 'horizontal-mirror-rotate-270' ? 128 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else addFlag(at, input, where, SurfaceTransformFlagBitsKHR, false);
  };

  const putUbmSurfaceCreateInfoSEC = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'UbmSurfaceCreateInfoSEC', 'next flags device surface');
      const { next, flags, device, surface } = input as runtime.Members;
      putWord(at, 1000664000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, device, 'device');
      putMemory(at + 32, surface, 'surface');
      if (next !== undefined && next !== null) putChain(at, next, 'UbmSurfaceCreateInfoSEC');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putViSurfaceCreateInfoNN = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ViSurfaceCreateInfoNN', 'next flags window');
      const { next, flags, window } = input as runtime.Members;
      putWord(at, 1000062000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'ViSurfaceCreateInfoNN');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putWaylandSurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'WaylandSurfaceCreateInfoKHR', 'next flags display surface');
      const { next, flags, display, surface } = input as runtime.Members;
      putWord(at, 1000006000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, display, 'display');
      putMemory(at + 32, surface, 'surface');
      if (next !== undefined && next !== null) putChain(at, next, 'WaylandSurfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putWin32SurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Win32SurfaceCreateInfoKHR', 'next flags hinstance hwnd');
      const { next, flags, hinstance, hwnd } = input as runtime.Members;
      putWord(at, 1000009000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (hinstance !== undefined) putU64(at + 24, hinstance, 'hinstance');
      if (hwnd !== undefined) putU64(at + 32, hwnd, 'hwnd');
      if (next !== undefined && next !== null) putChain(at, next, 'Win32SurfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putXcbSurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'XcbSurfaceCreateInfoKHR', 'next flags connection window');
      const { next, flags, connection, window } = input as runtime.Members;
      putWord(at, 1000005000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, connection, 'connection');
      if (window !== undefined) putU32(at + 32, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'XcbSurfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putXlibSurfaceCreateInfoKHR = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'XlibSurfaceCreateInfoKHR', 'next flags dpy window');
      const { next, flags, dpy, window } = input as runtime.Members;
      putWord(at, 1000004000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      putMemory(at + 24, dpy, 'dpy');
      if (window !== undefined) putU64(at + 32, window, 'window');
      if (next !== undefined && next !== null) putChain(at, next, 'XlibSurfaceCreateInfoKHR');
    } catch (error) {
      throw within(error, where);
    }
  };

  const readDebugUtilsLabelEXT = (from: runtime.Memory, at: number): vk.DebugUtilsLabelEXTOut => {
    return {
      labelName: from.string(at + 16) ?? '',
      color: from.fixedArray(at + 24, 4, 4, (from, at) => from.f32(at)),
    };
  };

  const readDebugUtilsMessengerCallbackDataEXT = (from: runtime.Memory, at: number): vk.DebugUtilsMessengerCallbackDataEXTOut => {
    return {
      flags: flagsOf(from.u32(at + 16), ReservedFlagBits),
      messageIdName: from.string(at + 24),
      messageIdNumber: from.i32(at + 32),
      message: from.string(at + 40) ?? '',
      queueLabels: from.array(at + 56, from.u32(at + 48), 40, readDebugUtilsLabelEXT),
      cmdBufLabels: from.array(at + 72, from.u32(at + 64), 40, readDebugUtilsLabelEXT),
      objects: from.array(at + 88, from.u32(at + 80), 40, readDebugUtilsObjectNameInfoEXT),
    };
  };

  const readDebugUtilsObjectNameInfoEXT = (from: runtime.Memory, at: number): vk.DebugUtilsObjectNameInfoEXTOut => {
    return {
      objectType: nameOf(from.i32(at + 16), ObjectType),
      objectHandle: from.u64(at + 24),
      objectName: from.string(at + 32),
    };
  };

  const readPhysicalDeviceGroupProperties = (from: runtime.Memory, at: number): vk.PhysicalDeviceGroupProperties => {
    return {
      physicalDevices: from.fixedArray(at + 24, Math.min(from.u32(at + 16), 32), 8, (from, at) => readHandle(from, at, PhysicalDevice)),
      subsetAllocation: from.bool(at + 280),
    };
  };

  const shapeOfDebugReportCallbackEXT: runtime.CallbackShape = {
    type: 'debugReport',
    argumentCount: 7,
    read: (from, at) => [
      flagsOf(from.u32(at), DebugReportFlagBitsEXT),
      nameOf(from.i32(at + 8), DebugReportObjectTypeEXT),
      from.u64(at + 16),
      from.size(at + 24),
      from.i32(at + 32),
      from.string(at + 40) ?? '',
      from.string(at + 48) ?? '',
    ],
  };

  const shapeOfDebugUtilsMessengerCallbackEXT: runtime.CallbackShape = {
    type: 'debugUtils',
    argumentCount: 3,
    read: (from, at) => [
      nameOf(from.u32(at), DebugUtilsMessageSeverityFlagBitsEXT),
      flagsOf(from.u32(at + 8), DebugUtilsMessageTypeFlagBitsEXT),
      from.follow(at + 16, 96, (from, at) => withChain(readDebugUtilsMessengerCallbackDataEXT(from, at), from, at)),
    ],
  };

  return {
    destroyInstance(this: vk.Instance, allocator?: vk.AllocationCallbacks | null): void {
      destroySelf(this[STATE], Instance, 'destroyInstance', allocator);
    },

    enumeratePhysicalDevices(this: vk.Instance): vk.PhysicalDevice[] {
      const at = begin(this[STATE], 2, 3);
      try {
        track(this[STATE]);
        const query = new Query();
        const physicalDeviceCountAt = allocate(at + 24, 4);
        query.array(at + 32, physicalDeviceCountAt, 4, 8);
        const from = query.run(at, 'vkEnumeratePhysicalDevices');
        check(from.result, 'vkEnumeratePhysicalDevices');
        return finish(from.array(at + 32, from.u32(physicalDeviceCountAt), 8, (from, at) => readHandle(from, at, PhysicalDevice)));
      } catch (error) {
        throw abandon(error, 'enumeratePhysicalDevices');
      }
    },

    getInstanceProcAddr(this: vk.Instance, name: string): bigint {
      const at = begin(this[STATE], 4, 2);
      try {
        putString(at + 24, name, 'name');
        const from = invoke(at);
        return finish(from.u64(RETURN_VALUE));
      } catch (error) {
        throw abandon(error, 'getInstanceProcAddr');
      }
    },

    createAndroidSurfaceKHR(
      this: vk.Instance,
      createInfo: vk.AndroidSurfaceCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 161, 4);
      try {
        putAndroidSurfaceCreateInfoKHR(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateAndroidSurfaceKHR');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateAndroidSurfaceKHR'));
      } catch (error) {
        throw abandon(error, 'createAndroidSurfaceKHR');
      }
    },

    createSurfaceOHOS(
      this: vk.Instance,
      createInfo: vk.SurfaceCreateInfoOHOS,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 162, 4);
      try {
        putSurfaceCreateInfoOHOS(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateSurfaceOHOS');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateSurfaceOHOS'));
      } catch (error) {
        throw abandon(error, 'createSurfaceOHOS');
      }
    },

    createDisplayPlaneSurfaceKHR(
      this: vk.Instance,
      createInfo: vk.DisplaySurfaceCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 169, 4);
      try {
        putDisplaySurfaceCreateInfoKHR(allocate(at + 24, 64), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateDisplayPlaneSurfaceKHR');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateDisplayPlaneSurfaceKHR'));
      } catch (error) {
        throw abandon(error, 'createDisplayPlaneSurfaceKHR');
      }
    },

    destroySurfaceKHR(
      this: vk.Instance,
      surface?: vk.SurfaceKHR | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], SurfaceKHR, 'destroySurfaceKHR', 'surface', surface, allocator);
    },

    createViSurfaceNN(
      this: vk.Instance,
      createInfo: vk.ViSurfaceCreateInfoNN,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 181, 4);
      try {
        putViSurfaceCreateInfoNN(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateViSurfaceNN');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateViSurfaceNN'));
      } catch (error) {
        throw abandon(error, 'createViSurfaceNN');
      }
    },

    createWaylandSurfaceKHR(
      this: vk.Instance,
      createInfo: vk.WaylandSurfaceCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 182, 4);
      try {
        putWaylandSurfaceCreateInfoKHR(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateWaylandSurfaceKHR');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateWaylandSurfaceKHR'));
      } catch (error) {
        throw abandon(error, 'createWaylandSurfaceKHR');
      }
    },

    createUbmSurfaceSEC(
      this: vk.Instance,
      createInfo: vk.UbmSurfaceCreateInfoSEC,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 184, 4);
      try {
        putUbmSurfaceCreateInfoSEC(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateUbmSurfaceSEC');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateUbmSurfaceSEC'));
      } catch (error) {
        throw abandon(error, 'createUbmSurfaceSEC');
      }
    },

    createWin32SurfaceKHR(
      this: vk.Instance,
      createInfo: vk.Win32SurfaceCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 186, 4);
      try {
        putWin32SurfaceCreateInfoKHR(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateWin32SurfaceKHR');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateWin32SurfaceKHR'));
      } catch (error) {
        throw abandon(error, 'createWin32SurfaceKHR');
      }
    },

    createXlibSurfaceKHR(
      this: vk.Instance,
      createInfo: vk.XlibSurfaceCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 188, 4);
      try {
        putXlibSurfaceCreateInfoKHR(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateXlibSurfaceKHR');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateXlibSurfaceKHR'));
      } catch (error) {
        throw abandon(error, 'createXlibSurfaceKHR');
      }
    },

    createXcbSurfaceKHR(
      this: vk.Instance,
      createInfo: vk.XcbSurfaceCreateInfoKHR,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 190, 4);
      try {
        putXcbSurfaceCreateInfoKHR(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateXcbSurfaceKHR');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateXcbSurfaceKHR'));
      } catch (error) {
        throw abandon(error, 'createXcbSurfaceKHR');
      }
    },

    createDirectFBSurfaceEXT(
      this: vk.Instance,
      createInfo: vk.DirectFBSurfaceCreateInfoEXT,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 192, 4);
      try {
        putDirectFBSurfaceCreateInfoEXT(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateDirectFBSurfaceEXT');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateDirectFBSurfaceEXT'));
      } catch (error) {
        throw abandon(error, 'createDirectFBSurfaceEXT');
      }
    },

    createImagePipeSurfaceFUCHSIA(
      this: vk.Instance,
      createInfo: vk.ImagePipeSurfaceCreateInfoFUCHSIA,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 194, 4);
      try {
        putImagePipeSurfaceCreateInfoFUCHSIA(allocate(at + 24, 24), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateImagePipeSurfaceFUCHSIA');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateImagePipeSurfaceFUCHSIA'));
      } catch (error) {
        throw abandon(error, 'createImagePipeSurfaceFUCHSIA');
      }
    },

    createStreamDescriptorSurfaceGGP(
      this: vk.Instance,
      createInfo: vk.StreamDescriptorSurfaceCreateInfoGGP,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 195, 4);
      try {
        putStreamDescriptorSurfaceCreateInfoGGP(allocate(at + 24, 24), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateStreamDescriptorSurfaceGGP');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateStreamDescriptorSurfaceGGP'));
      } catch (error) {
        throw abandon(error, 'createStreamDescriptorSurfaceGGP');
      }
    },

    createScreenSurfaceQNX(
      this: vk.Instance,
      createInfo: vk.ScreenSurfaceCreateInfoQNX,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 196, 4);
      try {
        putScreenSurfaceCreateInfoQNX(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateScreenSurfaceQNX');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateScreenSurfaceQNX'));
      } catch (error) {
        throw abandon(error, 'createScreenSurfaceQNX');
      }
    },

    createDebugReportCallbackEXT(
      this: vk.Instance,
      createInfo: vk.DebugReportCallbackCreateInfoEXT,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.DebugReportCallbackEXT {
      const at = begin(this[STATE], 198, 4);
      try {
        putDebugReportCallbackCreateInfoEXT(allocate(at + 24, 40), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const callbackAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateDebugReportCallbackEXT');
        return finish(created<vk.DebugReportCallbackEXT>(from, callbackAt, DebugReportCallbackEXT, this[STATE], 'vkCreateDebugReportCallbackEXT'));
      } catch (error) {
        throw abandon(error, 'createDebugReportCallbackEXT');
      }
    },

    destroyDebugReportCallbackEXT(
      this: vk.Instance,
      callback?: vk.DebugReportCallbackEXT | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], DebugReportCallbackEXT, 'destroyDebugReportCallbackEXT', 'callback', callback, allocator);
    },

    debugReportMessageEXT(
      this: vk.Instance,
      flags: vk.DebugReportFlagsEXT,
      objectType: vk.DebugReportObjectTypeEXT,
      object: vk.Handle | number | bigint,
      location: number | bigint,
      messageCode: number,
      layerPrefix: string,
      message: string,
    ): void {
      const at = begin(this[STATE], 200, 8);
      try {
        putFlags(at + 24, flags, 'flags', DebugReportFlagBitsEXT, false);
        putDebugReportObjectTypeEXT(at + 32, objectType, 'objectType');
        putAnyHandle(at + 40, object, 'object');
        putU64(at + 48, location, 'location');
        putI32(at + 56, messageCode, 'messageCode');
        putString(at + 64, layerPrefix, 'layerPrefix');
        putString(at + 72, message, 'message');
        invoke(at);
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'debugReportMessageEXT');
      }
    },

    enumeratePhysicalDeviceGroups(this: vk.Instance): vk.PhysicalDeviceGroupProperties[] {
      const at = begin(this[STATE], 262, 3);
      try {
        track(this[STATE]);
        const query = new Query();
        const physicalDeviceGroupCountAt = allocate(at + 24, 4);
        query.array(at + 32, physicalDeviceGroupCountAt, 4, 288, (at) => { preparePhysicalDeviceGroupProperties(at); });
        const from = query.run(at, 'vkEnumeratePhysicalDeviceGroups');
        check(from.result, 'vkEnumeratePhysicalDeviceGroups');
        return finish(from.array(at + 32, from.u32(physicalDeviceGroupCountAt), 288, readPhysicalDeviceGroupProperties));
      } catch (error) {
        throw abandon(error, 'enumeratePhysicalDeviceGroups');
      }
    },

    createIOSSurfaceMVK(
      this: vk.Instance,
      createInfo: vk.IOSSurfaceCreateInfoMVK,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 280, 4);
      try {
        putIOSSurfaceCreateInfoMVK(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateIOSSurfaceMVK');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateIOSSurfaceMVK'));
      } catch (error) {
        throw abandon(error, 'createIOSSurfaceMVK');
      }
    },

    createMacOSSurfaceMVK(
      this: vk.Instance,
      createInfo: vk.MacOSSurfaceCreateInfoMVK,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 281, 4);
      try {
        putMacOSSurfaceCreateInfoMVK(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateMacOSSurfaceMVK');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateMacOSSurfaceMVK'));
      } catch (error) {
        throw abandon(error, 'createMacOSSurfaceMVK');
      }
    },

    createMetalSurfaceEXT(
      this: vk.Instance,
      createInfo: vk.MetalSurfaceCreateInfoEXT,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 282, 4);
      try {
        putMetalSurfaceCreateInfoEXT(allocate(at + 24, 32), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateMetalSurfaceEXT');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateMetalSurfaceEXT'));
      } catch (error) {
        throw abandon(error, 'createMetalSurfaceEXT');
      }
    },

    createDebugUtilsMessengerEXT(
      this: vk.Instance,
      createInfo: vk.DebugUtilsMessengerCreateInfoEXT,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.DebugUtilsMessengerEXT {
      const at = begin(this[STATE], 321, 4);
      try {
        putDebugUtilsMessengerCreateInfoEXT(allocate(at + 24, 48), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const messengerAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateDebugUtilsMessengerEXT');
        return finish(created<vk.DebugUtilsMessengerEXT>(from, messengerAt, DebugUtilsMessengerEXT, this[STATE], 'vkCreateDebugUtilsMessengerEXT'));
      } catch (error) {
        throw abandon(error, 'createDebugUtilsMessengerEXT');
      }
    },

    destroyDebugUtilsMessengerEXT(
      this: vk.Instance,
      messenger?: vk.DebugUtilsMessengerEXT | null,
      allocator?: vk.AllocationCallbacks | null,
    ): void {
      destroyChild(this[STATE], DebugUtilsMessengerEXT, 'destroyDebugUtilsMessengerEXT', 'messenger', messenger, allocator);
    },

    submitDebugUtilsMessageEXT(
      this: vk.Instance,
      messageSeverity: vk.DebugUtilsMessageSeverityFlagBitsEXT,
      messageTypes: vk.DebugUtilsMessageTypeFlagsEXT,
      callbackData: vk.DebugUtilsMessengerCallbackDataEXT,
    ): void {
      const at = begin(this[STATE], 323, 4);
      try {
        addFlag(at + 24, messageSeverity, 'messageSeverity', DebugUtilsMessageSeverityFlagBitsEXT, false);
        putFlags(at + 32, messageTypes, 'messageTypes', DebugUtilsMessageTypeFlagBitsEXT, false);
        putDebugUtilsMessengerCallbackDataEXT(allocate(at + 40, 96), callbackData, 'callbackData');
        invoke(at);
        finish(undefined);
      } catch (error) {
        throw abandon(error, 'submitDebugUtilsMessageEXT');
      }
    },

    createHeadlessSurfaceEXT(
      this: vk.Instance,
      createInfo: vk.HeadlessSurfaceCreateInfoEXT,
      allocator?: vk.AllocationCallbacks | null,
    ): vk.SurfaceKHR {
      const at = begin(this[STATE], 404, 4);
      try {
        putHeadlessSurfaceCreateInfoEXT(allocate(at + 24, 24), createInfo, 'createInfo');
        if (allocator !== undefined && allocator !== null) putAllocator(at + 32, allocator, 'allocator');
        const surfaceAt = allocate(at + 40, 8);
        const from = invoke(at);
        check(from.result, 'vkCreateHeadlessSurfaceEXT');
        return finish(created<vk.SurfaceKHR>(from, surfaceAt, SurfaceKHR, this[STATE], 'vkCreateHeadlessSurfaceEXT'));
      } catch (error) {
        throw abandon(error, 'createHeadlessSurfaceEXT');
      }
    },
  };
}
