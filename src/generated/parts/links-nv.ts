// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

import type * as runtime from '../../runtime/index.ts';
import type { Shared } from '../shared.ts';
import type * as vk from '../types/index.ts';

export function build(shared: Shared): unknown {
  const {
    addEach, addFlag, agree, agreeIfAny, allocate, checkLength, checkStruct, flagsOf, givenCount, lengthOf,
    nameOf, oneArm, putBool, putBytes, putChain, putEnum, putF32, putFlags, putHandle, putI32, putMemory,
    putState, putString, putU32, putU64, putWord, stream, wideFlagsOf, within,
  } = shared.runtime;
  const {
    AccelerationStructureNV, Buffer, DeviceMemory, Image, MicromapEXT, Pipeline, ShaderModule,
  } = shared.kinds;
  const {
    BufferUsageFlagBits, CoarseSampleOrderTypeNV, CoverageModulationModeNV, CoverageReductionModeNV,
    DeviceDiagnosticsConfigFlagBitsNV, DisplaySurfaceStereoTypeNV, ExternalMemoryHandleTypeFlagBitsNV, Format,
    FragmentShadingRateCombinerOpKHR, FragmentShadingRateNV, FragmentShadingRateTypeNV, ImageUsageFlagBits,
    IndexType, OpticalFlowGridSizeFlagBitsNV, OpticalFlowUsageFlagBitsNV, PipelineShaderStageCreateFlagBits,
    PipelineStageFlagBits, PipelineStageFlagBits2, PresentModeKHR, RayTracingInvocationReorderModeEXT,
    RayTracingLssIndexingModeNV, RayTracingLssPrimitiveEndCapsModeNV, ReservedFlagBits, ShaderStageFlagBits,
    ShadingRatePaletteEntryNV, VertexInputRate, ViewportCoordinateSwizzleNV,
  } = shared.runtime.enumTables();
  const STATE: typeof runtime.STATE = shared.runtime.STATE;

  const prepareDisplayModeStereoPropertiesNV = (at: number): void => {
    putWord(at, 1000551001);
  };

  const prepareLatencySurfaceCapabilitiesNV = (at: number, query: runtime.Query): void => {
    putWord(at, 1000505008);
    query.array(at + 24, at + 16, 4, 4);
  };

  const preparePhysicalDeviceClusterAccelerationStructureFeaturesNV = (at: number): void => {
    putWord(at, 1000569000);
  };

  const preparePhysicalDeviceClusterAccelerationStructurePropertiesNV = (at: number): void => {
    putWord(at, 1000569001);
  };

  const preparePhysicalDeviceCommandBufferInheritanceFeaturesNV = (at: number): void => {
    putWord(at, 1000559000);
  };

  const preparePhysicalDeviceComputeOccupancyPriorityFeaturesNV = (at: number): void => {
    putWord(at, 1000645001);
  };

  const preparePhysicalDeviceCooperativeMatrix2FeaturesNV = (at: number): void => {
    putWord(at, 1000593000);
  };

  const preparePhysicalDeviceCooperativeMatrix2PropertiesNV = (at: number): void => {
    putWord(at, 1000593002);
  };

  const preparePhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV = (at: number): void => {
    putWord(at, 1000689000);
  };

  const preparePhysicalDeviceCooperativeMatrixFeaturesNV = (at: number): void => {
    putWord(at, 1000249000);
  };

  const preparePhysicalDeviceCooperativeMatrixPropertiesNV = (at: number): void => {
    putWord(at, 1000249002);
  };

  const preparePhysicalDeviceCooperativeVectorFeaturesNV = (at: number): void => {
    putWord(at, 1000491000);
  };

  const preparePhysicalDeviceCooperativeVectorPropertiesNV = (at: number): void => {
    putWord(at, 1000491001);
  };

  const preparePhysicalDeviceCopyMemoryIndirectFeaturesNV = (at: number): void => {
    putWord(at, 1000426000);
  };

  const preparePhysicalDeviceCornerSampledImageFeaturesNV = (at: number): void => {
    putWord(at, 1000050000);
  };

  const preparePhysicalDeviceCoverageReductionModeFeaturesNV = (at: number): void => {
    putWord(at, 1000250000);
  };

  const preparePhysicalDeviceCudaKernelLaunchFeaturesNV = (at: number): void => {
    putWord(at, 1000307003);
  };

  const preparePhysicalDeviceCudaKernelLaunchPropertiesNV = (at: number): void => {
    putWord(at, 1000307004);
  };

  const preparePhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV = (at: number): void => {
    putWord(at, 1000240000);
  };

  const preparePhysicalDeviceDescriptorPoolOverallocationFeaturesNV = (at: number): void => {
    putWord(at, 1000546000);
  };

  const preparePhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV = (at: number): void => {
    putWord(at, 1000428000);
  };

  const preparePhysicalDeviceDeviceGeneratedCommandsFeaturesNV = (at: number): void => {
    putWord(at, 1000277007);
  };

  const preparePhysicalDeviceDeviceGeneratedCommandsPropertiesNV = (at: number): void => {
    putWord(at, 1000277000);
  };

  const preparePhysicalDeviceDiagnosticsConfigFeaturesNV = (at: number): void => {
    putWord(at, 1000300000);
  };

  const preparePhysicalDeviceDisplacementMicromapFeaturesNV = (at: number): void => {
    putWord(at, 1000397000);
  };

  const preparePhysicalDeviceDisplacementMicromapPropertiesNV = (at: number): void => {
    putWord(at, 1000397001);
  };

  const preparePhysicalDeviceExclusiveScissorFeaturesNV = (at: number): void => {
    putWord(at, 1000205002);
  };

  const preparePhysicalDeviceExtendedSparseAddressSpaceFeaturesNV = (at: number): void => {
    putWord(at, 1000492000);
  };

  const preparePhysicalDeviceExtendedSparseAddressSpacePropertiesNV = (at: number): void => {
    putWord(at, 1000492001);
  };

  const preparePhysicalDeviceExternalComputeQueuePropertiesNV = (at: number): void => {
    putWord(at, 1000556003);
  };

  const preparePhysicalDeviceExternalMemoryRDMAFeaturesNV = (at: number): void => {
    putWord(at, 1000371001);
  };

  const preparePhysicalDeviceFragmentShadingRateEnumsFeaturesNV = (at: number): void => {
    putWord(at, 1000326001);
  };

  const preparePhysicalDeviceFragmentShadingRateEnumsPropertiesNV = (at: number): void => {
    putWord(at, 1000326000);
  };

  const preparePhysicalDeviceInheritedViewportScissorFeaturesNV = (at: number): void => {
    putWord(at, 1000278000);
  };

  const preparePhysicalDeviceLinearColorAttachmentFeaturesNV = (at: number): void => {
    putWord(at, 1000430000);
  };

  const preparePhysicalDeviceMeshShaderFeaturesNV = (at: number): void => {
    putWord(at, 1000202000);
  };

  const preparePhysicalDeviceMeshShaderPropertiesNV = (at: number): void => {
    putWord(at, 1000202001);
  };

  const preparePhysicalDeviceMultiviewPerViewAttributesPropertiesNVX = (at: number): void => {
    putWord(at, 1000097000);
  };

  const preparePhysicalDeviceOpticalFlowFeaturesNV = (at: number): void => {
    putWord(at, 1000464000);
  };

  const preparePhysicalDeviceOpticalFlowPropertiesNV = (at: number): void => {
    putWord(at, 1000464001);
  };

  const preparePhysicalDevicePartitionedAccelerationStructureFeaturesNV = (at: number): void => {
    putWord(at, 1000570000);
  };

  const preparePhysicalDevicePartitionedAccelerationStructurePropertiesNV = (at: number): void => {
    putWord(at, 1000570001);
  };

  const preparePhysicalDevicePerStageDescriptorSetFeaturesNV = (at: number): void => {
    putWord(at, 1000516000);
  };

  const preparePhysicalDevicePresentBarrierFeaturesNV = (at: number): void => {
    putWord(at, 1000292000);
  };

  const preparePhysicalDevicePresentMeteringFeaturesNV = (at: number): void => {
    putWord(at, 1000613001);
  };

  const preparePhysicalDevicePrivateDataBaseHandleFeaturesNV = (at: number): void => {
    putWord(at, 1000707000);
  };

  const preparePhysicalDevicePushConstantBankFeaturesNV = (at: number): void => {
    putWord(at, 1000580001);
  };

  const preparePhysicalDevicePushConstantBankPropertiesNV = (at: number): void => {
    putWord(at, 1000580002);
  };

  const preparePhysicalDeviceRawAccessChainsFeaturesNV = (at: number): void => {
    putWord(at, 1000555000);
  };

  const preparePhysicalDeviceRayTracingInvocationReorderFeaturesNV = (at: number): void => {
    putWord(at, 1000490000);
  };

  const preparePhysicalDeviceRayTracingInvocationReorderPropertiesNV = (at: number): void => {
    putWord(at, 1000490001);
  };

  const preparePhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV = (at: number): void => {
    putWord(at, 1000429008);
  };

  const preparePhysicalDeviceRayTracingMotionBlurFeaturesNV = (at: number): void => {
    putWord(at, 1000327001);
  };

  const preparePhysicalDeviceRayTracingPropertiesNV = (at: number): void => {
    putWord(at, 1000165009);
  };

  const preparePhysicalDeviceRayTracingValidationFeaturesNV = (at: number): void => {
    putWord(at, 1000568000);
  };

  const preparePhysicalDeviceRepresentativeFragmentTestFeaturesNV = (at: number): void => {
    putWord(at, 1000166000);
  };

  const preparePhysicalDeviceShaderAtomicFloat16VectorFeaturesNV = (at: number): void => {
    putWord(at, 1000563000);
  };

  const preparePhysicalDeviceShaderImageFootprintFeaturesNV = (at: number): void => {
    putWord(at, 1000204000);
  };

  const preparePhysicalDeviceShaderSMBuiltinsFeaturesNV = (at: number): void => {
    putWord(at, 1000154000);
  };

  const preparePhysicalDeviceShaderSMBuiltinsPropertiesNV = (at: number): void => {
    putWord(at, 1000154001);
  };

  const preparePhysicalDeviceShadingRateImageFeaturesNV = (at: number): void => {
    putWord(at, 1000164001);
  };

  const preparePhysicalDeviceShadingRateImagePropertiesNV = (at: number): void => {
    putWord(at, 1000164002);
  };

  const prepareQueueFamilyCheckpointProperties2NV = (at: number): void => {
    putWord(at, 1000314008);
  };

  const prepareQueueFamilyCheckpointPropertiesNV = (at: number): void => {
    putWord(at, 1000206001);
  };

  const prepareSurfaceCapabilitiesPresentBarrierNV = (at: number): void => {
    putWord(at, 1000292001);
  };

  const putAccelerationStructureGeometryLinearSweptSpheresDataNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureGeometryLinearSweptSpheresDataNV', 'next vertexFormat vertexData vertexStride radiusFormat radiusData radiusStride indexType indexData indexStride indexingMode endCapsMode');
      const {
        next, vertexFormat, vertexData, vertexStride, radiusFormat, radiusData, radiusStride, indexType,
        indexData, indexStride, indexingMode, endCapsMode,
      } = input as runtime.Members;
      putWord(at, 1000429009);
      if (vertexFormat !== undefined) putFormat(at + 16, vertexFormat, 'vertexFormat');
      if (vertexData !== undefined) putDeviceOrHostAddressConstKHR(at + 24, vertexData, 'vertexData');
      if (vertexStride !== undefined) putU64(at + 32, vertexStride, 'vertexStride');
      if (radiusFormat !== undefined) putFormat(at + 40, radiusFormat, 'radiusFormat');
      if (radiusData !== undefined) putDeviceOrHostAddressConstKHR(at + 48, radiusData, 'radiusData');
      if (radiusStride !== undefined) putU64(at + 56, radiusStride, 'radiusStride');
      if (indexType !== undefined) putIndexType(at + 64, indexType, 'indexType');
      if (indexData !== undefined) putDeviceOrHostAddressConstKHR(at + 72, indexData, 'indexData');
      if (indexStride !== undefined) putU64(at + 80, indexStride, 'indexStride');
      if (indexingMode !== undefined) putEnum(at + 88, indexingMode, 'indexingMode', RayTracingLssIndexingModeNV);
      if (endCapsMode !== undefined) putEnum(at + 92, endCapsMode, 'endCapsMode', RayTracingLssPrimitiveEndCapsModeNV);
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureGeometryLinearSweptSpheresDataNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureGeometryMotionTrianglesDataNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureGeometryMotionTrianglesDataNV', 'next vertexData');
      const { next, vertexData } = input as runtime.Members;
      putWord(at, 1000327000);
      if (vertexData !== undefined) putDeviceOrHostAddressConstKHR(at + 16, vertexData, 'vertexData');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureGeometryMotionTrianglesDataNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureGeometrySpheresDataNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureGeometrySpheresDataNV', 'next vertexFormat vertexData vertexStride radiusFormat radiusData radiusStride indexType indexData indexStride');
      const {
        next, vertexFormat, vertexData, vertexStride, radiusFormat, radiusData, radiusStride, indexType,
        indexData, indexStride,
      } = input as runtime.Members;
      putWord(at, 1000429010);
      if (vertexFormat !== undefined) putFormat(at + 16, vertexFormat, 'vertexFormat');
      if (vertexData !== undefined) putDeviceOrHostAddressConstKHR(at + 24, vertexData, 'vertexData');
      if (vertexStride !== undefined) putU64(at + 32, vertexStride, 'vertexStride');
      if (radiusFormat !== undefined) putFormat(at + 40, radiusFormat, 'radiusFormat');
      if (radiusData !== undefined) putDeviceOrHostAddressConstKHR(at + 48, radiusData, 'radiusData');
      if (radiusStride !== undefined) putU64(at + 56, radiusStride, 'radiusStride');
      if (indexType !== undefined) putIndexType(at + 64, indexType, 'indexType');
      if (indexData !== undefined) putDeviceOrHostAddressConstKHR(at + 72, indexData, 'indexData');
      if (indexStride !== undefined) putU64(at + 80, indexStride, 'indexStride');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureGeometrySpheresDataNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureMotionInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureMotionInfoNV', 'next maxInstances flags');
      const { next, maxInstances, flags } = input as runtime.Members;
      putWord(at, 1000327002);
      if (maxInstances !== undefined) putU32(at + 16, maxInstances, 'maxInstances');
      if (flags !== undefined) putFlags(at + 20, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureMotionInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putAccelerationStructureNV = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 34) putState(at, state);
    else putHandle(at, input, where, AccelerationStructureNV);
  };

  const putAccelerationStructureNVOrNull = (at: number, input: unknown, where: runtime.Key): void => {
    if (input !== null) putAccelerationStructureNV(at, input, where);
  };

  const putAccelerationStructureNVOrNullArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putAccelerationStructureNVOrNull(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putAccelerationStructureTrianglesDisplacementMicromapNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'AccelerationStructureTrianglesDisplacementMicromapNV', 'next displacementBiasAndScaleFormat displacementVectorFormat displacementBiasAndScaleBuffer displacementBiasAndScaleStride displacementVectorBuffer displacementVectorStride displacedMicromapPrimitiveFlags displacedMicromapPrimitiveFlagsStride indexType indexBuffer indexStride baseTriangle usageCounts ppUsageCounts micromap');
      const {
        next, displacementBiasAndScaleFormat, displacementVectorFormat, displacementBiasAndScaleBuffer,
        displacementBiasAndScaleStride, displacementVectorBuffer, displacementVectorStride,
        displacedMicromapPrimitiveFlags, displacedMicromapPrimitiveFlagsStride, indexType, indexBuffer,
        indexStride, baseTriangle, usageCounts, ppUsageCounts, micromap,
      } = input as runtime.Members;
      putWord(at, 1000397002);
      if (displacementBiasAndScaleFormat !== undefined) putFormat(at + 16, displacementBiasAndScaleFormat, 'displacementBiasAndScaleFormat');
      if (displacementVectorFormat !== undefined) putFormat(at + 20, displacementVectorFormat, 'displacementVectorFormat');
      if (displacementBiasAndScaleBuffer !== undefined) putDeviceOrHostAddressConstKHR(at + 24, displacementBiasAndScaleBuffer, 'displacementBiasAndScaleBuffer');
      if (displacementBiasAndScaleStride !== undefined) putU64(at + 32, displacementBiasAndScaleStride, 'displacementBiasAndScaleStride');
      if (displacementVectorBuffer !== undefined) putDeviceOrHostAddressConstKHR(at + 40, displacementVectorBuffer, 'displacementVectorBuffer');
      if (displacementVectorStride !== undefined) putU64(at + 48, displacementVectorStride, 'displacementVectorStride');
      if (displacedMicromapPrimitiveFlags !== undefined) putDeviceOrHostAddressConstKHR(at + 56, displacedMicromapPrimitiveFlags, 'displacedMicromapPrimitiveFlags');
      if (displacedMicromapPrimitiveFlagsStride !== undefined) putU64(at + 64, displacedMicromapPrimitiveFlagsStride, 'displacedMicromapPrimitiveFlagsStride');
      if (indexType !== undefined) putIndexType(at + 72, indexType, 'indexType');
      if (indexBuffer !== undefined) putDeviceOrHostAddressConstKHR(at + 80, indexBuffer, 'indexBuffer');
      if (indexStride !== undefined) putU64(at + 88, indexStride, 'indexStride');
      if (baseTriangle !== undefined) putU32(at + 96, baseTriangle, 'baseTriangle');
      if (micromap !== undefined && micromap !== null) putMicromapEXT(at + 120, micromap, 'micromap');
      if (next !== undefined && next !== null) putChain(at, next, 'AccelerationStructureTrianglesDisplacementMicromapNV');
      let usageCountsCountTotal = -1;
      if (usageCounts !== undefined && usageCounts !== null) usageCountsCountTotal = agreeIfAny(usageCountsCountTotal, putMicromapUsageEXTArray(at + 104, usageCounts, 'usageCounts'), 'usageCounts', 'usageCountsCount');
      if (ppUsageCounts !== undefined && ppUsageCounts !== null) usageCountsCountTotal = agreeIfAny(usageCountsCountTotal, putMicromapUsageEXTPointerArray(at + 112, ppUsageCounts, 'ppUsageCounts'), 'ppUsageCounts', 'usageCountsCount');
      if (usageCountsCountTotal > 0) putWord(at + 100, usageCountsCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putBuffer = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 8) putState(at, state);
    else putHandle(at, input, where, Buffer);
  };

  const putCoarseSampleLocationNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CoarseSampleLocationNV', 'pixelX pixelY sample');
      const { pixelX, pixelY, sample } = input as runtime.Members;
      if (typeof pixelX === 'number' && (pixelX & 0x7fffffff) === pixelX) stream.i32[at >> 2] = pixelX;
      else if (pixelX !== undefined) putU32(at, pixelX, 'pixelX');
      if (typeof pixelY === 'number' && (pixelY & 0x7fffffff) === pixelY) stream.i32[(at >> 2) + 1] = pixelY;
      else if (pixelY !== undefined) putU32(at + 4, pixelY, 'pixelY');
      if (typeof sample === 'number' && (sample & 0x7fffffff) === sample) stream.i32[(at >> 2) + 2] = sample;
      else if (sample !== undefined) putU32(at + 8, sample, 'sample');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCoarseSampleLocationNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putCoarseSampleLocationNV(first + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putCoarseSampleOrderCustomNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CoarseSampleOrderCustomNV', 'shadingRate sampleCount sampleLocations');
      const { shadingRate, sampleCount, sampleLocations } = input as runtime.Members;
      if (shadingRate !== undefined) putShadingRatePaletteEntryNV(at, shadingRate, 'shadingRate');
      if (typeof sampleCount === 'number' && (sampleCount & 0x7fffffff) === sampleCount) stream.i32[(at >> 2) + 1] = sampleCount;
      else if (sampleCount !== undefined) putU32(at + 4, sampleCount, 'sampleCount');
      putWord(at + 8, putCoarseSampleLocationNVArray(at + 16, sampleLocations, 'sampleLocations'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCoarseSampleOrderCustomNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putCoarseSampleOrderCustomNV(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putCoarseSampleOrderTypeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'default' ? 0 : input === 'custom' ? 1 : input === 'pixel-major' ? 2 :
        input === 'sample-major' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CoarseSampleOrderTypeNV);
  };

  const putCommandBufferInheritanceViewportScissorInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CommandBufferInheritanceViewportScissorInfoNV', 'next viewportScissor2D viewportDepthCount viewportDepths');
      const { next, viewportScissor2D, viewportDepthCount, viewportDepths } = input as runtime.Members;
      putWord(at, 1000278001);
      if (viewportScissor2D !== undefined) putBool(at + 16, viewportScissor2D, 'viewportScissor2D');
      if (next !== undefined && next !== null) putChain(at, next, 'CommandBufferInheritanceViewportScissorInfoNV');
      let viewportDepthCountTotal = viewportDepthCount === undefined ? -1 : givenCount(viewportDepthCount, 'viewportDepthCount');
      if (viewportDepths !== undefined && viewportDepths !== null) viewportDepthCountTotal = agreeIfAny(viewportDepthCountTotal, putViewportArray(at + 24, viewportDepths, 'viewportDepths'), 'viewportDepths', 'viewportDepthCount');
      if (viewportDepthCountTotal > 0) putWord(at + 20, viewportDepthCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putComputePipelineIndirectBufferInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ComputePipelineIndirectBufferInfoNV', 'next deviceAddress size pipelineDeviceAddressCaptureReplay');
      const { next, deviceAddress, size, pipelineDeviceAddressCaptureReplay } = input as runtime.Members;
      putWord(at, 1000428001);
      if (deviceAddress !== undefined) putU64(at + 16, deviceAddress, 'deviceAddress');
      if (size !== undefined) putU64(at + 24, size, 'size');
      if (pipelineDeviceAddressCaptureReplay !== undefined) putU64(at + 32, pipelineDeviceAddressCaptureReplay, 'pipelineDeviceAddressCaptureReplay');
      if (next !== undefined && next !== null) putChain(at, next, 'ComputePipelineIndirectBufferInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putCoverageModulationModeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'none' ? 0 : input === 'rgb' ? 1 : input === 'alpha' ? 2 :
        input === 'rgba' ? 3 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CoverageModulationModeNV);
  };

  const putCoverageReductionModeNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'merge' ? 0 : input === 'truncate' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, CoverageReductionModeNV);
  };

  const putCuModuleTexturingModeCreateInfoNVX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'CuModuleTexturingModeCreateInfoNVX', 'next use64bitTexturing');
      const { next, use64bitTexturing } = input as runtime.Members;
      putWord(at, 1000029004);
      if (use64bitTexturing !== undefined) putBool(at + 16, use64bitTexturing, 'use64bitTexturing');
      if (next !== undefined && next !== null) putChain(at, next, 'CuModuleTexturingModeCreateInfoNVX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDedicatedAllocationBufferCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DedicatedAllocationBufferCreateInfoNV', 'next dedicatedAllocation');
      const { next, dedicatedAllocation } = input as runtime.Members;
      putWord(at, 1000026001);
      if (dedicatedAllocation !== undefined) putBool(at + 16, dedicatedAllocation, 'dedicatedAllocation');
      if (next !== undefined && next !== null) putChain(at, next, 'DedicatedAllocationBufferCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDedicatedAllocationImageCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DedicatedAllocationImageCreateInfoNV', 'next dedicatedAllocation');
      const { next, dedicatedAllocation } = input as runtime.Members;
      putWord(at, 1000026000);
      if (dedicatedAllocation !== undefined) putBool(at + 16, dedicatedAllocation, 'dedicatedAllocation');
      if (next !== undefined && next !== null) putChain(at, next, 'DedicatedAllocationImageCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDedicatedAllocationMemoryAllocateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DedicatedAllocationMemoryAllocateInfoNV', 'next image buffer');
      const { next, image, buffer } = input as runtime.Members;
      putWord(at, 1000026002);
      if (image !== undefined && image !== null) putImage(at + 16, image, 'image');
      if (buffer !== undefined && buffer !== null) putBuffer(at + 24, buffer, 'buffer');
      if (next !== undefined && next !== null) putChain(at, next, 'DedicatedAllocationMemoryAllocateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceDiagnosticsConfigCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceDiagnosticsConfigCreateInfoNV', 'next flags');
      const { next, flags } = input as runtime.Members;
      putWord(at, 1000300001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', DeviceDiagnosticsConfigFlagBitsNV, false);
      if (next !== undefined && next !== null) putChain(at, next, 'DeviceDiagnosticsConfigCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDeviceMemory = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 7) putState(at, state);
    else putHandle(at, input, where, DeviceMemory);
  };

  const putDeviceMemoryArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putDeviceMemory(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putDeviceOrHostAddressConstKHR = (at: number, input: unknown, where: runtime.Key): number => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DeviceOrHostAddressConstKHR', 'deviceAddress hostAddress');
      const { deviceAddress, hostAddress } = input as runtime.Members;
      const arm = oneArm('deviceAddress hostAddress', deviceAddress, hostAddress);
      if (deviceAddress !== undefined) {
        putU64(at, deviceAddress, 'deviceAddress');
      }
      if (hostAddress !== undefined) {
        putMemory(at, hostAddress, 'hostAddress');
      }
      return arm;
    } catch (error) {
      throw within(error, where);
    }
  };

  const putDisplaySurfaceStereoCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'DisplaySurfaceStereoCreateInfoNV', 'next stereoType');
      const { next, stereoType } = input as runtime.Members;
      putWord(at, 1000551000);
      if (stereoType !== undefined) putEnum(at + 16, stereoType, 'stereoType', DisplaySurfaceStereoTypeNV);
      if (next !== undefined && next !== null) putChain(at, next, 'DisplaySurfaceStereoCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportMemoryAllocateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMemoryAllocateInfoNV', 'next handleTypes');
      const { next, handleTypes } = input as runtime.Members;
      putWord(at, 1000056001);
      if (handleTypes !== undefined) putExternalMemoryHandleTypeFlagsNV(at + 16, handleTypes, 'handleTypes');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMemoryAllocateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExportMemoryWin32HandleInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExportMemoryWin32HandleInfoNV', 'next attributes dwAccess');
      const { next, attributes, dwAccess } = input as runtime.Members;
      putWord(at, 1000057001);
      if (attributes !== undefined && attributes !== null) putMemory(at + 16, attributes, 'attributes');
      if (dwAccess !== undefined) putU32(at + 24, dwAccess, 'dwAccess');
      if (next !== undefined && next !== null) putChain(at, next, 'ExportMemoryWin32HandleInfoNV');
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

  const putExternalComputeQueueDeviceCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalComputeQueueDeviceCreateInfoNV', 'next reservedExternalQueues');
      const { next, reservedExternalQueues } = input as runtime.Members;
      putWord(at, 1000556000);
      if (reservedExternalQueues !== undefined) putU32(at + 16, reservedExternalQueues, 'reservedExternalQueues');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalComputeQueueDeviceCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putExternalMemoryHandleTypeFlagsNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'opaque-win32' ? 1 : input === 'opaque-win32-kmt' ? 2 :
        input === 'd3d11-image' ? 4 : input === 'd3d11-image-kmt' ? 8 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putExternalMemoryHandleTypeFlagsNV);
    else addFlag(at, input, where, ExternalMemoryHandleTypeFlagBitsNV, false);
  };

  const putExternalMemoryImageCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ExternalMemoryImageCreateInfoNV', 'next handleTypes');
      const { next, handleTypes } = input as runtime.Members;
      putWord(at, 1000056000);
      if (handleTypes !== undefined) putExternalMemoryHandleTypeFlagsNV(at + 16, handleTypes, 'handleTypes');
      if (next !== undefined && next !== null) putChain(at, next, 'ExternalMemoryImageCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putF32Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Float32Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putF32(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putFormat = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 7: found = input === 'r8-uint' ? 13 : input === 'r8-sint' ? 14 : input === 'r8-srgb' ? 15 :
          -1; break;
        case 8: found = input === 'r8-unorm' ? 9 : input === 'r8-snorm' ? 10 : -1; break;
        case 9: found = input === 'undefined' ? 0 : input === 'r8g8-uint' ? 20 : input === 'r8g8-sint' ? 21 :
          input === 'r8g8-srgb' ? 22 : -1; break;
        case 10: found = input === 'r8-uscaled' ? 11 : input === 'r8-sscaled' ? 12 : input === 'r8g8-unorm' ? 16 :
          input === 'r8g8-snorm' ? 17 : -1; break;
        case 11: found = input === 'r8g8b8-uint' ? 27 : input === 'r8g8b8-sint' ? 28 :
          input === 'r8g8b8-srgb' ? 29 : input === 'b8g8r8-uint' ? 34 :
          input === 'b8g8r8-sint' ? 35 : input === 'b8g8r8-srgb' ? 36 : -1; break;
        case 12: found = input === 'r8g8-uscaled' ? 18 : input === 'r8g8-sscaled' ? 19 :
          input === 'r8g8b8-unorm' ? 23 : input === 'r8g8b8-snorm' ? 24 :
          input === 'b8g8r8-unorm' ? 30 : input === 'b8g8r8-snorm' ? 31 : -1; break;
        case 13: found = input === 'r8g8b8a8-uint' ? 41 : input === 'r8g8b8a8-sint' ? 42 :
          input === 'r8g8b8a8-srgb' ? 43 : input === 'b8g8r8a8-uint' ? 48 :
          input === 'b8g8r8a8-sint' ? 49 : input === 'b8g8r8a8-srgb' ? 50 : -1; break;
        case 14: found = input === 'r8g8b8-uscaled' ? 25 : input === 'r8g8b8-sscaled' ? 26 :
          input === 'b8g8r8-uscaled' ? 32 : input === 'b8g8r8-sscaled' ? 33 :
          input === 'r8g8b8a8-unorm' ? 37 : input === 'r8g8b8a8-snorm' ? 38 :
          input === 'b8g8r8a8-unorm' ? 44 : input === 'b8g8r8a8-snorm' ? 45 : -1; break;
        case 16: found = input === 'r4g4-unorm-pack8' ? 1 : input === 'r8g8b8a8-uscaled' ? 39 :
          input === 'r8g8b8a8-sscaled' ? 40 : input === 'b8g8r8a8-uscaled' ? 46 :
          input === 'b8g8r8a8-sscaled' ? 47 : -1; break;
        case 19: found = input === 'r5g6b5-unorm-pack16' ? 4 : input === 'b5g6r5-unorm-pack16' ? 5 : -1; break;
        case 20: found = input === 'a8b8g8r8-uint-pack32' ? 55 : input === 'a8b8g8r8-sint-pack32' ? 56 :
          input === 'a8b8g8r8-srgb-pack32' ? 57 : -1; break;
        case 21: found = input === 'r4g4b4a4-unorm-pack16' ? 2 : input === 'b4g4r4a4-unorm-pack16' ? 3 :
          input === 'r5g5b5a1-unorm-pack16' ? 6 : input === 'b5g5r5a1-unorm-pack16' ? 7 :
          input === 'a1r5g5b5-unorm-pack16' ? 8 : input === 'a8b8g8r8-unorm-pack32' ? 51 :
          input === 'a8b8g8r8-snorm-pack32' ? 52 : -1; break;
        case 23: found = input === 'a8b8g8r8-uscaled-pack32' ? 53 : input === 'a8b8g8r8-sscaled-pack32' ? 54 :
          input === 'a2r10g10b10-uint-pack32' ? 62 : input === 'a2r10g10b10-sint-pack32' ? 63 :
          -1; break;
        case 24: found = input === 'a2r10g10b10-unorm-pack32' ? 58 : input === 'a2r10g10b10-snorm-pack32' ? 59 :
          -1; break;
        case 26: found = input === 'a2r10g10b10-uscaled-pack32' ? 60 :
          input === 'a2r10g10b10-sscaled-pack32' ? 61 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, Format);
  };

  const putFragmentShadingRateCombinerOpKHR = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'keep' ? 0 : input === 'replace' ? 1 : input === 'min' ? 2 :
        input === 'max' ? 3 : input === 'mul' ? 4 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, FragmentShadingRateCombinerOpKHR);
  };

  const putFragmentShadingRateCombinerOpKHRTimes2 = (at: number, input: unknown, where: runtime.Key): void => {
    checkLength(Array.isArray(input) ? input.length : lengthOf(input, where), 2, where);
    try {
      for (let i = 0; i < 2; i++) putFragmentShadingRateCombinerOpKHR(at + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putFragmentShadingRateNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 14: found = input === 'no-invocations' ? 15 : -1; break;
        case 22: found = input === '1-invocation-per-pixel' ? 0 : -1; break;
        case 23: found = input === '2-invocations-per-pixel' ? 11 : input === '4-invocations-per-pixel' ? 12 :
          input === '8-invocations-per-pixel' ? 13 : -1; break;
        case 24: found = input === '16-invocations-per-pixel' ? 14 : -1; break;
        case 27: found = input === '1-invocation-per-1x2-pixels' ? 1 :
          input === '1-invocation-per-2x1-pixels' ? 4 :
          input === '1-invocation-per-2x2-pixels' ? 5 :
          input === '1-invocation-per-2x4-pixels' ? 6 :
          input === '1-invocation-per-4x2-pixels' ? 9 :
          input === '1-invocation-per-4x4-pixels' ? 10 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, FragmentShadingRateNV);
  };

  const putGraphicsPipelineShaderGroupsCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GraphicsPipelineShaderGroupsCreateInfoNV', 'next groups pipelines');
      const { next, groups, pipelines } = input as runtime.Members;
      putWord(at, 1000277002);
      if (next !== undefined && next !== null) putChain(at, next, 'GraphicsPipelineShaderGroupsCreateInfoNV');
      if (groups !== undefined && groups !== null) putWord(at + 16, putGraphicsShaderGroupCreateInfoNVArray(at + 24, groups, 'groups'));
      if (pipelines !== undefined && pipelines !== null) putWord(at + 32, putPipelineArray(at + 40, pipelines, 'pipelines'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGraphicsShaderGroupCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'GraphicsShaderGroupCreateInfoNV', 'next stages vertexInputState tessellationState');
      const { next, stages, vertexInputState, tessellationState } = input as runtime.Members;
      putWord(at, 1000277001);
      if (vertexInputState !== undefined && vertexInputState !== null) putPipelineVertexInputStateCreateInfo(allocate(at + 32, 48), vertexInputState, 'vertexInputState');
      if (tessellationState !== undefined && tessellationState !== null) putPipelineTessellationStateCreateInfo(allocate(at + 40, 24), tessellationState, 'tessellationState');
      if (next !== undefined && next !== null) putChain(at, next, 'GraphicsShaderGroupCreateInfoNV');
      putWord(at + 16, putPipelineShaderStageCreateInfoArray(at + 24, stages, 'stages'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putGraphicsShaderGroupCreateInfoNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putGraphicsShaderGroupCreateInfoNV(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putImage = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 10) putState(at, state);
    else putHandle(at, input, where, Image);
  };

  const putImportMemoryWin32HandleInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ImportMemoryWin32HandleInfoNV', 'next handleType handle');
      const { next, handleType, handle } = input as runtime.Members;
      putWord(at, 1000057000);
      if (handleType !== undefined) putExternalMemoryHandleTypeFlagsNV(at + 16, handleType, 'handleType');
      if (handle !== undefined) putU64(at + 24, handle, 'handle');
      if (next !== undefined && next !== null) putChain(at, next, 'ImportMemoryWin32HandleInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putIndexType = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'uint16' ? 0 : input === 'uint32' ? 1 : input === 'uint8' ? 1000265000 :
        input === 'none-khr' ? 1000165000 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, IndexType);
  };

  const putLatencySubmissionPresentIdNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'LatencySubmissionPresentIdNV', 'next presentID');
      const { next, presentID } = input as runtime.Members;
      putWord(at, 1000505005);
      if (presentID !== undefined) putU64(at + 16, presentID, 'presentID');
      if (next !== undefined && next !== null) putChain(at, next, 'LatencySubmissionPresentIdNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMicromapEXT = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 42) putState(at, state);
    else putHandle(at, input, where, MicromapEXT);
  };

  const putMicromapUsageEXT = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MicromapUsageEXT', 'count subdivisionLevel format');
      const { count, subdivisionLevel, format } = input as runtime.Members;
      if (typeof count === 'number' && (count & 0x7fffffff) === count) stream.i32[at >> 2] = count;
      else if (count !== undefined) putU32(at, count, 'count');
      if (typeof subdivisionLevel === 'number' && (subdivisionLevel & 0x7fffffff) === subdivisionLevel) stream.i32[(at >> 2) + 1] = subdivisionLevel;
      else if (subdivisionLevel !== undefined) putU32(at + 4, subdivisionLevel, 'subdivisionLevel');
      if (typeof format === 'number' && (format & 0x7fffffff) === format) stream.i32[(at >> 2) + 2] = format;
      else if (format !== undefined) putU32(at + 8, format, 'format');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putMicromapUsageEXTArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putMicromapUsageEXT(first + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMicromapUsageEXTPointer = (at: number, input: unknown, where: runtime.Key): void => {
    putMicromapUsageEXT(allocate(at, 12), input, where);
  };

  const putMicromapUsageEXTPointerArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putMicromapUsageEXTPointer(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putMultiviewPerViewAttributesInfoNVX = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'MultiviewPerViewAttributesInfoNVX', 'next perViewAttributes perViewAttributesPositionXOnly');
      const { next, perViewAttributes, perViewAttributesPositionXOnly } = input as runtime.Members;
      putWord(at, 1000044009);
      if (perViewAttributes !== undefined) putBool(at + 16, perViewAttributes, 'perViewAttributes');
      if (perViewAttributesPositionXOnly !== undefined) putBool(at + 20, perViewAttributesPositionXOnly, 'perViewAttributesPositionXOnly');
      if (next !== undefined && next !== null) putChain(at, next, 'MultiviewPerViewAttributesInfoNVX');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putOffset2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Offset2D', 'x y');
      const { x, y } = input as runtime.Members;
      if (typeof x === 'number' && (x | 0) === x) stream.i32[at >> 2] = x;
      else if (x !== undefined) putI32(at, x, 'x');
      if (typeof y === 'number' && (y | 0) === y) stream.i32[(at >> 2) + 1] = y;
      else if (y !== undefined) putI32(at + 4, y, 'y');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putOpticalFlowImageFormatInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'OpticalFlowImageFormatInfoNV', 'next usage');
      const { next, usage } = input as runtime.Members;
      putWord(at, 1000464002);
      if (usage !== undefined) putFlags(at + 16, usage, 'usage', OpticalFlowUsageFlagBitsNV, false);
      if (next !== undefined && next !== null) putChain(at, next, 'OpticalFlowImageFormatInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putOpticalFlowSessionCreatePrivateDataInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'OpticalFlowSessionCreatePrivateDataInfoNV', 'next id size privateData');
      const { next, id, size, privateData } = input as runtime.Members;
      putWord(at, 1000464010);
      if (id !== undefined) putU32(at + 16, id, 'id');
      if (size !== undefined) putU32(at + 20, size, 'size');
      putMemory(at + 24, privateData, 'privateData');
      if (next !== undefined && next !== null) putChain(at, next, 'OpticalFlowSessionCreatePrivateDataInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPartitionedAccelerationStructureFlagsNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PartitionedAccelerationStructureFlagsNV', 'next enablePartitionTranslation');
      const { next, enablePartitionTranslation } = input as runtime.Members;
      putWord(at, 1000570005);
      if (enablePartitionTranslation !== undefined) putBool(at + 16, enablePartitionTranslation, 'enablePartitionTranslation');
      if (next !== undefined && next !== null) putChain(at, next, 'PartitionedAccelerationStructureFlagsNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceClusterAccelerationStructureFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceClusterAccelerationStructureFeaturesNV', 'next clusterAccelerationStructure');
      const { next, clusterAccelerationStructure } = input as runtime.Members;
      putWord(at, 1000569000);
      if (clusterAccelerationStructure !== undefined) putBool(at + 16, clusterAccelerationStructure, 'clusterAccelerationStructure');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceClusterAccelerationStructureFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCommandBufferInheritanceFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCommandBufferInheritanceFeaturesNV', 'next commandBufferInheritance');
      const { next, commandBufferInheritance } = input as runtime.Members;
      putWord(at, 1000559000);
      if (commandBufferInheritance !== undefined) putBool(at + 16, commandBufferInheritance, 'commandBufferInheritance');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCommandBufferInheritanceFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceComputeOccupancyPriorityFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceComputeOccupancyPriorityFeaturesNV', 'next computeOccupancyPriority');
      const { next, computeOccupancyPriority } = input as runtime.Members;
      putWord(at, 1000645001);
      if (computeOccupancyPriority !== undefined) putBool(at + 16, computeOccupancyPriority, 'computeOccupancyPriority');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceComputeOccupancyPriorityFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCooperativeMatrix2FeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCooperativeMatrix2FeaturesNV', 'next cooperativeMatrixWorkgroupScope cooperativeMatrixFlexibleDimensions cooperativeMatrixReductions cooperativeMatrixConversions cooperativeMatrixPerElementOperations cooperativeMatrixTensorAddressing cooperativeMatrixBlockLoads');
      const {
        next, cooperativeMatrixWorkgroupScope, cooperativeMatrixFlexibleDimensions,
        cooperativeMatrixReductions, cooperativeMatrixConversions, cooperativeMatrixPerElementOperations,
        cooperativeMatrixTensorAddressing, cooperativeMatrixBlockLoads,
      } = input as runtime.Members;
      putWord(at, 1000593000);
      if (cooperativeMatrixWorkgroupScope !== undefined) putBool(at + 16, cooperativeMatrixWorkgroupScope, 'cooperativeMatrixWorkgroupScope');
      if (cooperativeMatrixFlexibleDimensions !== undefined) putBool(at + 20, cooperativeMatrixFlexibleDimensions, 'cooperativeMatrixFlexibleDimensions');
      if (cooperativeMatrixReductions !== undefined) putBool(at + 24, cooperativeMatrixReductions, 'cooperativeMatrixReductions');
      if (cooperativeMatrixConversions !== undefined) putBool(at + 28, cooperativeMatrixConversions, 'cooperativeMatrixConversions');
      if (cooperativeMatrixPerElementOperations !== undefined) putBool(at + 32, cooperativeMatrixPerElementOperations, 'cooperativeMatrixPerElementOperations');
      if (cooperativeMatrixTensorAddressing !== undefined) putBool(at + 36, cooperativeMatrixTensorAddressing, 'cooperativeMatrixTensorAddressing');
      if (cooperativeMatrixBlockLoads !== undefined) putBool(at + 40, cooperativeMatrixBlockLoads, 'cooperativeMatrixBlockLoads');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCooperativeMatrix2FeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV', 'next cooperativeMatrixDecodeVector');
      const { next, cooperativeMatrixDecodeVector } = input as runtime.Members;
      putWord(at, 1000689000);
      if (cooperativeMatrixDecodeVector !== undefined) putBool(at + 16, cooperativeMatrixDecodeVector, 'cooperativeMatrixDecodeVector');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCooperativeMatrixFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCooperativeMatrixFeaturesNV', 'next cooperativeMatrix cooperativeMatrixRobustBufferAccess');
      const { next, cooperativeMatrix, cooperativeMatrixRobustBufferAccess } = input as runtime.Members;
      putWord(at, 1000249000);
      if (cooperativeMatrix !== undefined) putBool(at + 16, cooperativeMatrix, 'cooperativeMatrix');
      if (cooperativeMatrixRobustBufferAccess !== undefined) putBool(at + 20, cooperativeMatrixRobustBufferAccess, 'cooperativeMatrixRobustBufferAccess');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCooperativeMatrixFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCooperativeVectorFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCooperativeVectorFeaturesNV', 'next cooperativeVector cooperativeVectorTraining');
      const { next, cooperativeVector, cooperativeVectorTraining } = input as runtime.Members;
      putWord(at, 1000491000);
      if (cooperativeVector !== undefined) putBool(at + 16, cooperativeVector, 'cooperativeVector');
      if (cooperativeVectorTraining !== undefined) putBool(at + 20, cooperativeVectorTraining, 'cooperativeVectorTraining');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCooperativeVectorFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCopyMemoryIndirectFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCopyMemoryIndirectFeaturesNV', 'next indirectCopy');
      const { next, indirectCopy } = input as runtime.Members;
      putWord(at, 1000426000);
      if (indirectCopy !== undefined) putBool(at + 16, indirectCopy, 'indirectCopy');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCopyMemoryIndirectFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCornerSampledImageFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCornerSampledImageFeaturesNV', 'next cornerSampledImage');
      const { next, cornerSampledImage } = input as runtime.Members;
      putWord(at, 1000050000);
      if (cornerSampledImage !== undefined) putBool(at + 16, cornerSampledImage, 'cornerSampledImage');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCornerSampledImageFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCoverageReductionModeFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCoverageReductionModeFeaturesNV', 'next coverageReductionMode');
      const { next, coverageReductionMode } = input as runtime.Members;
      putWord(at, 1000250000);
      if (coverageReductionMode !== undefined) putBool(at + 16, coverageReductionMode, 'coverageReductionMode');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCoverageReductionModeFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceCudaKernelLaunchFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceCudaKernelLaunchFeaturesNV', 'next cudaKernelLaunchFeatures');
      const { next, cudaKernelLaunchFeatures } = input as runtime.Members;
      putWord(at, 1000307003);
      if (cudaKernelLaunchFeatures !== undefined) putBool(at + 16, cudaKernelLaunchFeatures, 'cudaKernelLaunchFeatures');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceCudaKernelLaunchFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV', 'next dedicatedAllocationImageAliasing');
      const { next, dedicatedAllocationImageAliasing } = input as runtime.Members;
      putWord(at, 1000240000);
      if (dedicatedAllocationImageAliasing !== undefined) putBool(at + 16, dedicatedAllocationImageAliasing, 'dedicatedAllocationImageAliasing');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDescriptorPoolOverallocationFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDescriptorPoolOverallocationFeaturesNV', 'next descriptorPoolOverallocation');
      const { next, descriptorPoolOverallocation } = input as runtime.Members;
      putWord(at, 1000546000);
      if (descriptorPoolOverallocation !== undefined) putBool(at + 16, descriptorPoolOverallocation, 'descriptorPoolOverallocation');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDescriptorPoolOverallocationFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV', 'next deviceGeneratedCompute deviceGeneratedComputePipelines deviceGeneratedComputeCaptureReplay');
      const {
        next, deviceGeneratedCompute, deviceGeneratedComputePipelines, deviceGeneratedComputeCaptureReplay,
      } = input as runtime.Members;
      putWord(at, 1000428000);
      if (deviceGeneratedCompute !== undefined) putBool(at + 16, deviceGeneratedCompute, 'deviceGeneratedCompute');
      if (deviceGeneratedComputePipelines !== undefined) putBool(at + 20, deviceGeneratedComputePipelines, 'deviceGeneratedComputePipelines');
      if (deviceGeneratedComputeCaptureReplay !== undefined) putBool(at + 24, deviceGeneratedComputeCaptureReplay, 'deviceGeneratedComputeCaptureReplay');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDeviceGeneratedCommandsFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDeviceGeneratedCommandsFeaturesNV', 'next deviceGeneratedCommands');
      const { next, deviceGeneratedCommands } = input as runtime.Members;
      putWord(at, 1000277007);
      if (deviceGeneratedCommands !== undefined) putBool(at + 16, deviceGeneratedCommands, 'deviceGeneratedCommands');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDeviceGeneratedCommandsFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDiagnosticsConfigFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDiagnosticsConfigFeaturesNV', 'next diagnosticsConfig');
      const { next, diagnosticsConfig } = input as runtime.Members;
      putWord(at, 1000300000);
      if (diagnosticsConfig !== undefined) putBool(at + 16, diagnosticsConfig, 'diagnosticsConfig');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDiagnosticsConfigFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceDisplacementMicromapFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceDisplacementMicromapFeaturesNV', 'next displacementMicromap');
      const { next, displacementMicromap } = input as runtime.Members;
      putWord(at, 1000397000);
      if (displacementMicromap !== undefined) putBool(at + 16, displacementMicromap, 'displacementMicromap');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceDisplacementMicromapFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExclusiveScissorFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExclusiveScissorFeaturesNV', 'next exclusiveScissor');
      const { next, exclusiveScissor } = input as runtime.Members;
      putWord(at, 1000205002);
      if (exclusiveScissor !== undefined) putBool(at + 16, exclusiveScissor, 'exclusiveScissor');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExclusiveScissorFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV', 'next extendedSparseAddressSpace');
      const { next, extendedSparseAddressSpace } = input as runtime.Members;
      putWord(at, 1000492000);
      if (extendedSparseAddressSpace !== undefined) putBool(at + 16, extendedSparseAddressSpace, 'extendedSparseAddressSpace');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceExternalMemoryRDMAFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceExternalMemoryRDMAFeaturesNV', 'next externalMemoryRDMA');
      const { next, externalMemoryRDMA } = input as runtime.Members;
      putWord(at, 1000371001);
      if (externalMemoryRDMA !== undefined) putBool(at + 16, externalMemoryRDMA, 'externalMemoryRDMA');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceExternalMemoryRDMAFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceFragmentShadingRateEnumsFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceFragmentShadingRateEnumsFeaturesNV', 'next fragmentShadingRateEnums supersampleFragmentShadingRates noInvocationFragmentShadingRates');
      const {
        next, fragmentShadingRateEnums, supersampleFragmentShadingRates, noInvocationFragmentShadingRates,
      } = input as runtime.Members;
      putWord(at, 1000326001);
      if (fragmentShadingRateEnums !== undefined) putBool(at + 16, fragmentShadingRateEnums, 'fragmentShadingRateEnums');
      if (supersampleFragmentShadingRates !== undefined) putBool(at + 20, supersampleFragmentShadingRates, 'supersampleFragmentShadingRates');
      if (noInvocationFragmentShadingRates !== undefined) putBool(at + 24, noInvocationFragmentShadingRates, 'noInvocationFragmentShadingRates');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceFragmentShadingRateEnumsFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceInheritedViewportScissorFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceInheritedViewportScissorFeaturesNV', 'next inheritedViewportScissor2D');
      const { next, inheritedViewportScissor2D } = input as runtime.Members;
      putWord(at, 1000278000);
      if (inheritedViewportScissor2D !== undefined) putBool(at + 16, inheritedViewportScissor2D, 'inheritedViewportScissor2D');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceInheritedViewportScissorFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceLinearColorAttachmentFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceLinearColorAttachmentFeaturesNV', 'next linearColorAttachment');
      const { next, linearColorAttachment } = input as runtime.Members;
      putWord(at, 1000430000);
      if (linearColorAttachment !== undefined) putBool(at + 16, linearColorAttachment, 'linearColorAttachment');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceLinearColorAttachmentFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceMeshShaderFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceMeshShaderFeaturesNV', 'next taskShader meshShader');
      const { next, taskShader, meshShader } = input as runtime.Members;
      putWord(at, 1000202000);
      if (taskShader !== undefined) putBool(at + 16, taskShader, 'taskShader');
      if (meshShader !== undefined) putBool(at + 20, meshShader, 'meshShader');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceMeshShaderFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceOpticalFlowFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceOpticalFlowFeaturesNV', 'next opticalFlow');
      const { next, opticalFlow } = input as runtime.Members;
      putWord(at, 1000464000);
      if (opticalFlow !== undefined) putBool(at + 16, opticalFlow, 'opticalFlow');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceOpticalFlowFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePartitionedAccelerationStructureFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePartitionedAccelerationStructureFeaturesNV', 'next partitionedAccelerationStructure');
      const { next, partitionedAccelerationStructure } = input as runtime.Members;
      putWord(at, 1000570000);
      if (partitionedAccelerationStructure !== undefined) putBool(at + 16, partitionedAccelerationStructure, 'partitionedAccelerationStructure');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePartitionedAccelerationStructureFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePerStageDescriptorSetFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePerStageDescriptorSetFeaturesNV', 'next perStageDescriptorSet dynamicPipelineLayout');
      const { next, perStageDescriptorSet, dynamicPipelineLayout } = input as runtime.Members;
      putWord(at, 1000516000);
      if (perStageDescriptorSet !== undefined) putBool(at + 16, perStageDescriptorSet, 'perStageDescriptorSet');
      if (dynamicPipelineLayout !== undefined) putBool(at + 20, dynamicPipelineLayout, 'dynamicPipelineLayout');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePerStageDescriptorSetFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePresentBarrierFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePresentBarrierFeaturesNV', 'next presentBarrier');
      const { next, presentBarrier } = input as runtime.Members;
      putWord(at, 1000292000);
      if (presentBarrier !== undefined) putBool(at + 16, presentBarrier, 'presentBarrier');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePresentBarrierFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePresentMeteringFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePresentMeteringFeaturesNV', 'next presentMetering');
      const { next, presentMetering } = input as runtime.Members;
      putWord(at, 1000613001);
      if (presentMetering !== undefined) putBool(at + 16, presentMetering, 'presentMetering');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePresentMeteringFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePrivateDataBaseHandleFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePrivateDataBaseHandleFeaturesNV', 'next privateDataBaseHandle');
      const { next, privateDataBaseHandle } = input as runtime.Members;
      putWord(at, 1000707000);
      if (privateDataBaseHandle !== undefined) putBool(at + 16, privateDataBaseHandle, 'privateDataBaseHandle');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePrivateDataBaseHandleFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDevicePushConstantBankFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDevicePushConstantBankFeaturesNV', 'next pushConstantBank');
      const { next, pushConstantBank } = input as runtime.Members;
      putWord(at, 1000580001);
      if (pushConstantBank !== undefined) putBool(at + 16, pushConstantBank, 'pushConstantBank');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDevicePushConstantBankFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRawAccessChainsFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRawAccessChainsFeaturesNV', 'next shaderRawAccessChains');
      const { next, shaderRawAccessChains } = input as runtime.Members;
      putWord(at, 1000555000);
      if (shaderRawAccessChains !== undefined) putBool(at + 16, shaderRawAccessChains, 'shaderRawAccessChains');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRawAccessChainsFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRayTracingInvocationReorderFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRayTracingInvocationReorderFeaturesNV', 'next rayTracingInvocationReorder');
      const { next, rayTracingInvocationReorder } = input as runtime.Members;
      putWord(at, 1000490000);
      if (rayTracingInvocationReorder !== undefined) putBool(at + 16, rayTracingInvocationReorder, 'rayTracingInvocationReorder');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRayTracingInvocationReorderFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV', 'next spheres linearSweptSpheres');
      const { next, spheres, linearSweptSpheres } = input as runtime.Members;
      putWord(at, 1000429008);
      if (spheres !== undefined) putBool(at + 16, spheres, 'spheres');
      if (linearSweptSpheres !== undefined) putBool(at + 20, linearSweptSpheres, 'linearSweptSpheres');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRayTracingMotionBlurFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRayTracingMotionBlurFeaturesNV', 'next rayTracingMotionBlur rayTracingMotionBlurPipelineTraceRaysIndirect');
      const {
        next, rayTracingMotionBlur, rayTracingMotionBlurPipelineTraceRaysIndirect,
      } = input as runtime.Members;
      putWord(at, 1000327001);
      if (rayTracingMotionBlur !== undefined) putBool(at + 16, rayTracingMotionBlur, 'rayTracingMotionBlur');
      if (rayTracingMotionBlurPipelineTraceRaysIndirect !== undefined) putBool(at + 20, rayTracingMotionBlurPipelineTraceRaysIndirect, 'rayTracingMotionBlurPipelineTraceRaysIndirect');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRayTracingMotionBlurFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRayTracingValidationFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRayTracingValidationFeaturesNV', 'next rayTracingValidation');
      const { next, rayTracingValidation } = input as runtime.Members;
      putWord(at, 1000568000);
      if (rayTracingValidation !== undefined) putBool(at + 16, rayTracingValidation, 'rayTracingValidation');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRayTracingValidationFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceRepresentativeFragmentTestFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceRepresentativeFragmentTestFeaturesNV', 'next representativeFragmentTest');
      const { next, representativeFragmentTest } = input as runtime.Members;
      putWord(at, 1000166000);
      if (representativeFragmentTest !== undefined) putBool(at + 16, representativeFragmentTest, 'representativeFragmentTest');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceRepresentativeFragmentTestFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV', 'next shaderFloat16VectorAtomics');
      const { next, shaderFloat16VectorAtomics } = input as runtime.Members;
      putWord(at, 1000563000);
      if (shaderFloat16VectorAtomics !== undefined) putBool(at + 16, shaderFloat16VectorAtomics, 'shaderFloat16VectorAtomics');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderImageFootprintFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderImageFootprintFeaturesNV', 'next imageFootprint');
      const { next, imageFootprint } = input as runtime.Members;
      putWord(at, 1000204000);
      if (imageFootprint !== undefined) putBool(at + 16, imageFootprint, 'imageFootprint');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderImageFootprintFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShaderSMBuiltinsFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShaderSMBuiltinsFeaturesNV', 'next shaderSMBuiltins');
      const { next, shaderSMBuiltins } = input as runtime.Members;
      putWord(at, 1000154000);
      if (shaderSMBuiltins !== undefined) putBool(at + 16, shaderSMBuiltins, 'shaderSMBuiltins');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShaderSMBuiltinsFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPhysicalDeviceShadingRateImageFeaturesNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PhysicalDeviceShadingRateImageFeaturesNV', 'next shadingRateImage shadingRateCoarseSampleOrder');
      const { next, shadingRateImage, shadingRateCoarseSampleOrder } = input as runtime.Members;
      putWord(at, 1000164001);
      if (shadingRateImage !== undefined) putBool(at + 16, shadingRateImage, 'shadingRateImage');
      if (shadingRateCoarseSampleOrder !== undefined) putBool(at + 20, shadingRateCoarseSampleOrder, 'shadingRateCoarseSampleOrder');
      if (next !== undefined && next !== null) putChain(at, next, 'PhysicalDeviceShadingRateImageFeaturesNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipeline = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 13) putState(at, state);
    else putHandle(at, input, where, Pipeline);
  };

  const putPipelineArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putPipeline(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPipelineCoverageModulationStateCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineCoverageModulationStateCreateInfoNV', 'next flags coverageModulationMode coverageModulationTableEnable coverageModulationTableCount coverageModulationTable');
      const {
        next, flags, coverageModulationMode, coverageModulationTableEnable, coverageModulationTableCount,
        coverageModulationTable,
      } = input as runtime.Members;
      putWord(at, 1000152000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (coverageModulationMode !== undefined) putCoverageModulationModeNV(at + 20, coverageModulationMode, 'coverageModulationMode');
      if (coverageModulationTableEnable !== undefined) putBool(at + 24, coverageModulationTableEnable, 'coverageModulationTableEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineCoverageModulationStateCreateInfoNV');
      let coverageModulationTableCountTotal = coverageModulationTableCount === undefined ? -1 : givenCount(coverageModulationTableCount, 'coverageModulationTableCount');
      if (coverageModulationTable !== undefined && coverageModulationTable !== null) coverageModulationTableCountTotal = agreeIfAny(coverageModulationTableCountTotal, putF32Array(at + 32, coverageModulationTable, 'coverageModulationTable'), 'coverageModulationTable', 'coverageModulationTableCount');
      if (coverageModulationTableCountTotal > 0) putWord(at + 28, coverageModulationTableCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineCoverageReductionStateCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineCoverageReductionStateCreateInfoNV', 'next flags coverageReductionMode');
      const { next, flags, coverageReductionMode } = input as runtime.Members;
      putWord(at, 1000250001);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (coverageReductionMode !== undefined) putCoverageReductionModeNV(at + 20, coverageReductionMode, 'coverageReductionMode');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineCoverageReductionStateCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineCoverageToColorStateCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineCoverageToColorStateCreateInfoNV', 'next flags coverageToColorEnable coverageToColorLocation');
      const { next, flags, coverageToColorEnable, coverageToColorLocation } = input as runtime.Members;
      putWord(at, 1000149000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (coverageToColorEnable !== undefined) putBool(at + 20, coverageToColorEnable, 'coverageToColorEnable');
      if (coverageToColorLocation !== undefined) putU32(at + 24, coverageToColorLocation, 'coverageToColorLocation');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineCoverageToColorStateCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineFragmentShadingRateEnumStateCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineFragmentShadingRateEnumStateCreateInfoNV', 'next shadingRateType shadingRate combinerOps');
      const { next, shadingRateType, shadingRate, combinerOps } = input as runtime.Members;
      putWord(at, 1000326002);
      if (shadingRateType !== undefined) putEnum(at + 16, shadingRateType, 'shadingRateType', FragmentShadingRateTypeNV);
      if (shadingRate !== undefined) putFragmentShadingRateNV(at + 20, shadingRate, 'shadingRate');
      if (combinerOps !== undefined) putFragmentShadingRateCombinerOpKHRTimes2(at + 24, combinerOps, 'combinerOps');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineFragmentShadingRateEnumStateCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineRepresentativeFragmentTestStateCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineRepresentativeFragmentTestStateCreateInfoNV', 'next representativeFragmentTestEnable');
      const { next, representativeFragmentTestEnable } = input as runtime.Members;
      putWord(at, 1000166001);
      if (representativeFragmentTestEnable !== undefined) putBool(at + 16, representativeFragmentTestEnable, 'representativeFragmentTestEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineRepresentativeFragmentTestStateCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineShaderStageCreateFlags = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'allow-varying-subgroup-size' ? 1 : input === 'require-full-subgroups' ? 2 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] |= found;
    else if (Array.isArray(input)) addEach(at, input, where, putPipelineShaderStageCreateFlags);
    else addFlag(at, input, where, PipelineShaderStageCreateFlagBits, false);
  };

  const putPipelineShaderStageCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineShaderStageCreateInfo', 'next flags stage module name specializationInfo');
      const { next, flags, stage, module, name, specializationInfo } = input as runtime.Members;
      putWord(at, 18);
      if (flags !== undefined) putPipelineShaderStageCreateFlags(at + 16, flags, 'flags');
      if (stage !== undefined) putShaderStageFlagBits(at + 20, stage, 'stage');
      if (module !== undefined && module !== null) putShaderModule(at + 24, module, 'module');
      putString(at + 32, name, 'name');
      if (specializationInfo !== undefined && specializationInfo !== null) putSpecializationInfo(allocate(at + 40, 32), specializationInfo, 'specializationInfo');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineShaderStageCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineShaderStageCreateInfoArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 48, where);
    try {
      for (let i = 0; i < count; i++) putPipelineShaderStageCreateInfo(first + i * 48, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putPipelineTessellationStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineTessellationStateCreateInfo', 'next flags patchControlPoints');
      const { next, flags, patchControlPoints } = input as runtime.Members;
      putWord(at, 21);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (patchControlPoints !== undefined) putU32(at + 20, patchControlPoints, 'patchControlPoints');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineTessellationStateCreateInfo');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineVertexInputStateCreateInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineVertexInputStateCreateInfo', 'next flags vertexBindingDescriptions vertexAttributeDescriptions');
      const { next, flags, vertexBindingDescriptions, vertexAttributeDescriptions } = input as runtime.Members;
      putWord(at, 19);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineVertexInputStateCreateInfo');
      if (vertexBindingDescriptions !== undefined && vertexBindingDescriptions !== null) putWord(at + 20, putVertexInputBindingDescriptionArray(at + 24, vertexBindingDescriptions, 'vertexBindingDescriptions'));
      if (vertexAttributeDescriptions !== undefined && vertexAttributeDescriptions !== null) putWord(at + 32, putVertexInputAttributeDescriptionArray(at + 40, vertexAttributeDescriptions, 'vertexAttributeDescriptions'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineViewportCoarseSampleOrderStateCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineViewportCoarseSampleOrderStateCreateInfoNV', 'next sampleOrderType customSampleOrders');
      const { next, sampleOrderType, customSampleOrders } = input as runtime.Members;
      putWord(at, 1000164005);
      if (sampleOrderType !== undefined) putCoarseSampleOrderTypeNV(at + 16, sampleOrderType, 'sampleOrderType');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineViewportCoarseSampleOrderStateCreateInfoNV');
      if (customSampleOrders !== undefined && customSampleOrders !== null) putWord(at + 20, putCoarseSampleOrderCustomNVArray(at + 24, customSampleOrders, 'customSampleOrders'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineViewportExclusiveScissorStateCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineViewportExclusiveScissorStateCreateInfoNV', 'next exclusiveScissorCount exclusiveScissors');
      const { next, exclusiveScissorCount, exclusiveScissors } = input as runtime.Members;
      putWord(at, 1000205000);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineViewportExclusiveScissorStateCreateInfoNV');
      let exclusiveScissorCountTotal = exclusiveScissorCount === undefined ? -1 : givenCount(exclusiveScissorCount, 'exclusiveScissorCount');
      if (exclusiveScissors !== undefined && exclusiveScissors !== null) exclusiveScissorCountTotal = agreeIfAny(exclusiveScissorCountTotal, putRect2DArray(at + 24, exclusiveScissors, 'exclusiveScissors'), 'exclusiveScissors', 'exclusiveScissorCount');
      if (exclusiveScissorCountTotal > 0) putWord(at + 16, exclusiveScissorCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineViewportShadingRateImageStateCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineViewportShadingRateImageStateCreateInfoNV', 'next shadingRateImageEnable viewportCount shadingRatePalettes');
      const { next, shadingRateImageEnable, viewportCount, shadingRatePalettes } = input as runtime.Members;
      putWord(at, 1000164000);
      if (shadingRateImageEnable !== undefined) putBool(at + 16, shadingRateImageEnable, 'shadingRateImageEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineViewportShadingRateImageStateCreateInfoNV');
      let viewportCountTotal = viewportCount === undefined ? -1 : givenCount(viewportCount, 'viewportCount');
      if (shadingRatePalettes !== undefined && shadingRatePalettes !== null) viewportCountTotal = agreeIfAny(viewportCountTotal, putShadingRatePaletteNVArray(at + 24, shadingRatePalettes, 'shadingRatePalettes'), 'shadingRatePalettes', 'viewportCount');
      if (viewportCountTotal > 0) putWord(at + 20, viewportCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineViewportSwizzleStateCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineViewportSwizzleStateCreateInfoNV', 'next flags viewportSwizzles');
      const { next, flags, viewportSwizzles } = input as runtime.Members;
      putWord(at, 1000098000);
      if (flags !== undefined) putFlags(at + 16, flags, 'flags', ReservedFlagBits, false);
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineViewportSwizzleStateCreateInfoNV');
      putWord(at + 20, putViewportSwizzleNVArray(at + 24, viewportSwizzles, 'viewportSwizzles'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPipelineViewportWScalingStateCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PipelineViewportWScalingStateCreateInfoNV', 'next viewportWScalingEnable viewportCount viewportWScalings');
      const { next, viewportWScalingEnable, viewportCount, viewportWScalings } = input as runtime.Members;
      putWord(at, 1000087000);
      if (viewportWScalingEnable !== undefined) putBool(at + 16, viewportWScalingEnable, 'viewportWScalingEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'PipelineViewportWScalingStateCreateInfoNV');
      let viewportCountTotal = viewportCount === undefined ? -1 : givenCount(viewportCount, 'viewportCount');
      if (viewportWScalings !== undefined && viewportWScalings !== null) viewportCountTotal = agreeIfAny(viewportCountTotal, putViewportWScalingNVArray(at + 24, viewportWScalings, 'viewportWScalings'), 'viewportWScalings', 'viewportCount');
      if (viewportCountTotal > 0) putWord(at + 20, viewportCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putPushConstantBankInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'PushConstantBankInfoNV', 'next bank');
      const { next, bank } = input as runtime.Members;
      putWord(at, 1000580000);
      if (bank !== undefined) putU32(at + 16, bank, 'bank');
      if (next !== undefined && next !== null) putChain(at, next, 'PushConstantBankInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putQueryLowLatencySupportNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'QueryLowLatencySupportNV', 'next queriedLowLatencyData');
      const { next, queriedLowLatencyData } = input as runtime.Members;
      putWord(at, 1000310000);
      putMemory(at + 16, queriedLowLatencyData, 'queriedLowLatencyData');
      if (next !== undefined && next !== null) putChain(at, next, 'QueryLowLatencySupportNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRayTracingPipelineClusterAccelerationStructureCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'RayTracingPipelineClusterAccelerationStructureCreateInfoNV', 'next allowClusterAccelerationStructure');
      const { next, allowClusterAccelerationStructure } = input as runtime.Members;
      putWord(at, 1000569007);
      if (allowClusterAccelerationStructure !== undefined) putBool(at + 16, allowClusterAccelerationStructure, 'allowClusterAccelerationStructure');
      if (next !== undefined && next !== null) putChain(at, next, 'RayTracingPipelineClusterAccelerationStructureCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRect2D = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Rect2D', 'offset extent');
      const { offset, extent } = input as runtime.Members;
      if (offset !== undefined) putOffset2D(at, offset, 'offset');
      if (extent !== undefined) putExtent2D(at + 8, extent, 'extent');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putRect2DArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putRect2D(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSetPresentConfigNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SetPresentConfigNV', 'next numFramesPerBatch presentConfigFeedback');
      const { next, numFramesPerBatch, presentConfigFeedback } = input as runtime.Members;
      putWord(at, 1000613000);
      if (numFramesPerBatch !== undefined) putU32(at + 16, numFramesPerBatch, 'numFramesPerBatch');
      if (presentConfigFeedback !== undefined) putU32(at + 20, presentConfigFeedback, 'presentConfigFeedback');
      if (next !== undefined && next !== null) putChain(at, next, 'SetPresentConfigNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putShaderModule = (at: number, input: unknown, where: runtime.Key): void => {
    const state = (input as runtime.MaybeHandle)?.[STATE];
    if (state !== undefined && state.key === stream.scope + 12) putState(at, state);
    else putHandle(at, input, where, ShaderModule);
  };

  const putShaderStageFlagBits = (at: number, input: unknown, where: runtime.Key): void => {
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
    else addFlag(at, input, where, ShaderStageFlagBits, false);
  };

  const putShadingRatePaletteEntryNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 14: found = input === 'no-invocations' ? 0 : -1; break;
        case 22: found = input === '1-invocation-per-pixel' ? 5 : -1; break;
        case 23: found = input === '8-invocations-per-pixel' ? 2 : input === '4-invocations-per-pixel' ? 3 :
          input === '2-invocations-per-pixel' ? 4 : -1; break;
        case 24: found = input === '16-invocations-per-pixel' ? 1 : -1; break;
        case 27: found = input === '1-invocation-per-2x1-pixels' ? 6 :
          input === '1-invocation-per-1x2-pixels' ? 7 :
          input === '1-invocation-per-2x2-pixels' ? 8 :
          input === '1-invocation-per-4x2-pixels' ? 9 :
          input === '1-invocation-per-2x4-pixels' ? 10 :
          input === '1-invocation-per-4x4-pixels' ? 11 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ShadingRatePaletteEntryNV);
  };

  const putShadingRatePaletteEntryNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putShadingRatePaletteEntryNV(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putShadingRatePaletteNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ShadingRatePaletteNV', 'shadingRatePaletteEntries');
      const { shadingRatePaletteEntries } = input as runtime.Members;
      putWord(at, putShadingRatePaletteEntryNVArray(at + 8, shadingRatePaletteEntries, 'shadingRatePaletteEntries'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putShadingRatePaletteNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putShadingRatePaletteNV(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSpecializationInfo = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SpecializationInfo', 'mapEntries data');
      const { mapEntries, data } = input as runtime.Members;
      if (mapEntries !== undefined && mapEntries !== null) putWord(at, putSpecializationMapEntryArray(at + 8, mapEntries, 'mapEntries'));
      if (data !== undefined && data !== null) putWord(at + 16, putBytes(at + 24, data, 'data'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSpecializationMapEntry = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SpecializationMapEntry', 'constantID offset size');
      const { constantID, offset, size } = input as runtime.Members;
      if (typeof constantID === 'number' && (constantID & 0x7fffffff) === constantID) stream.i32[at >> 2] = constantID;
      else if (constantID !== undefined) putU32(at, constantID, 'constantID');
      if (typeof offset === 'number' && (offset & 0x7fffffff) === offset) stream.i32[(at >> 2) + 1] = offset;
      else if (offset !== undefined) putU32(at + 4, offset, 'offset');
      if (typeof size === 'number' && (size & 0x7fffffff) === size) stream.i32[(at >> 2) + 2] = size;
      else if (size !== undefined) putU64(at + 8, size, 'size');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSpecializationMapEntryArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putSpecializationMapEntry(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putSwapchainLatencyCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SwapchainLatencyCreateInfoNV', 'next latencyModeEnable');
      const { next, latencyModeEnable } = input as runtime.Members;
      putWord(at, 1000505007);
      if (latencyModeEnable !== undefined) putBool(at + 16, latencyModeEnable, 'latencyModeEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'SwapchainLatencyCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putSwapchainPresentBarrierCreateInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'SwapchainPresentBarrierCreateInfoNV', 'next presentBarrierEnable');
      const { next, presentBarrierEnable } = input as runtime.Members;
      putWord(at, 1000292002);
      if (presentBarrierEnable !== undefined) putBool(at + 16, presentBarrierEnable, 'presentBarrierEnable');
      if (next !== undefined && next !== null) putChain(at, next, 'SwapchainPresentBarrierCreateInfoNV');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putU32Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'Uint32Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 4, where);
    try {
      for (let i = 0; i < count; i++) putU32(first + i * 4, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putU64Array = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where, 'BigUint64Array');
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putU64(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVertexInputAttributeDescription = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VertexInputAttributeDescription', 'location binding format offset');
      const { location, binding, format, offset } = input as runtime.Members;
      if (location !== undefined) putU32(at, location, 'location');
      if (binding !== undefined) putU32(at + 4, binding, 'binding');
      if (format !== undefined) putFormat(at + 8, format, 'format');
      if (offset !== undefined) putU32(at + 12, offset, 'offset');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVertexInputAttributeDescriptionArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putVertexInputAttributeDescription(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVertexInputBindingDescription = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'VertexInputBindingDescription', 'binding stride inputRate');
      const { binding, stride, inputRate } = input as runtime.Members;
      if (binding !== undefined) putU32(at, binding, 'binding');
      if (stride !== undefined) putU32(at + 4, stride, 'stride');
      if (inputRate !== undefined) putVertexInputRate(at + 8, inputRate, 'inputRate');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putVertexInputBindingDescriptionArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 12, where);
    try {
      for (let i = 0; i < count; i++) putVertexInputBindingDescription(first + i * 12, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putVertexInputRate = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      found = input === 'vertex' ? 0 : input === 'instance' ? 1 : -1;
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, VertexInputRate);
  };

  const putViewport = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Viewport', 'x y width height minDepth maxDepth');
      const { x, y, width, height, minDepth, maxDepth } = input as runtime.Members;
      if (typeof x === 'number' && x === x) stream.f32[at >> 2] = x;
      else if (x !== undefined) putF32(at, x, 'x');
      if (typeof y === 'number' && y === y) stream.f32[(at >> 2) + 1] = y;
      else if (y !== undefined) putF32(at + 4, y, 'y');
      if (typeof width === 'number' && width === width) stream.f32[(at >> 2) + 2] = width;
      else if (width !== undefined) putF32(at + 8, width, 'width');
      if (typeof height === 'number' && height === height) stream.f32[(at >> 2) + 3] = height;
      else if (height !== undefined) putF32(at + 12, height, 'height');
      if (typeof minDepth === 'number' && minDepth === minDepth) stream.f32[(at >> 2) + 4] = minDepth;
      else if (minDepth !== undefined) putF32(at + 16, minDepth, 'minDepth');
      if (typeof maxDepth === 'number' && maxDepth === maxDepth) stream.f32[(at >> 2) + 5] = maxDepth;
      else if (maxDepth !== undefined) putF32(at + 20, maxDepth, 'maxDepth');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putViewportArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 24, where);
    try {
      for (let i = 0; i < count; i++) putViewport(first + i * 24, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putViewportCoordinateSwizzleNV = (at: number, input: unknown, where: runtime.Key): void => {
    let found = -1;
    if (typeof input === 'string') {
      switch (input.length) {
        case 10: found = input === 'positive-x' ? 0 : input === 'negative-x' ? 1 : input === 'positive-y' ? 2 :
          input === 'negative-y' ? 3 : input === 'positive-z' ? 4 : input === 'negative-z' ? 5 :
          input === 'positive-w' ? 6 : input === 'negative-w' ? 7 : -1; break;
      }
    }
    if (found >= 0) stream.i32[at >> 2] = found;
    else putEnum(at, input, where, ViewportCoordinateSwizzleNV);
  };

  const putViewportSwizzleNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ViewportSwizzleNV', 'x y z w');
      const { x, y, z, w } = input as runtime.Members;
      if (x !== undefined) putViewportCoordinateSwizzleNV(at, x, 'x');
      if (y !== undefined) putViewportCoordinateSwizzleNV(at + 4, y, 'y');
      if (z !== undefined) putViewportCoordinateSwizzleNV(at + 8, z, 'z');
      if (w !== undefined) putViewportCoordinateSwizzleNV(at + 12, w, 'w');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putViewportSwizzleNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 16, where);
    try {
      for (let i = 0; i < count; i++) putViewportSwizzleNV(first + i * 16, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putViewportWScalingNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'ViewportWScalingNV', 'xcoeff ycoeff');
      const { xcoeff, ycoeff } = input as runtime.Members;
      if (typeof xcoeff === 'number' && xcoeff === xcoeff) stream.f32[at >> 2] = xcoeff;
      else if (xcoeff !== undefined) putF32(at, xcoeff, 'xcoeff');
      if (typeof ycoeff === 'number' && ycoeff === ycoeff) stream.f32[(at >> 2) + 1] = ycoeff;
      else if (ycoeff !== undefined) putF32(at + 4, ycoeff, 'ycoeff');
    } catch (error) {
      throw within(error, where);
    }
  };

  const putViewportWScalingNVArray = (at: number, input: unknown, where: runtime.Key): number => {
    const count = Array.isArray(input) ? input.length : lengthOf(input, where);
    if (count === 0) return 0;
    const first = allocate(at, count * 8, where);
    try {
      for (let i = 0; i < count; i++) putViewportWScalingNV(first + i * 8, (input as unknown[])[i], i);
    } catch (error) {
      throw within(error, where);
    }
    return count;
  };

  const putWin32KeyedMutexAcquireReleaseInfoNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'Win32KeyedMutexAcquireReleaseInfoNV', 'next acquireSyncs acquireKeys acquireTimeoutMilliseconds releaseSyncs releaseKeys');
      const {
        next, acquireSyncs, acquireKeys, acquireTimeoutMilliseconds, releaseSyncs, releaseKeys,
      } = input as runtime.Members;
      putWord(at, 1000058000);
      if (next !== undefined && next !== null) putChain(at, next, 'Win32KeyedMutexAcquireReleaseInfoNV');
      let acquireCountTotal = -1;
      acquireCountTotal = agree(acquireCountTotal, acquireSyncs !== undefined && acquireSyncs !== null ? putDeviceMemoryArray(at + 24, acquireSyncs, 'acquireSyncs') : 0, 'acquireSyncs', 'acquireCount');
      acquireCountTotal = agree(acquireCountTotal, acquireKeys !== undefined && acquireKeys !== null ? putU64Array(at + 32, acquireKeys, 'acquireKeys') : 0, 'acquireKeys', 'acquireCount');
      acquireCountTotal = agree(acquireCountTotal, acquireTimeoutMilliseconds !== undefined && acquireTimeoutMilliseconds !== null ? putU32Array(at + 40, acquireTimeoutMilliseconds, 'acquireTimeoutMilliseconds') : 0, 'acquireTimeoutMilliseconds', 'acquireCount');
      if (acquireCountTotal > 0) putWord(at + 16, acquireCountTotal);
      let releaseCountTotal = -1;
      releaseCountTotal = agree(releaseCountTotal, releaseSyncs !== undefined && releaseSyncs !== null ? putDeviceMemoryArray(at + 56, releaseSyncs, 'releaseSyncs') : 0, 'releaseSyncs', 'releaseCount');
      releaseCountTotal = agree(releaseCountTotal, releaseKeys !== undefined && releaseKeys !== null ? putU64Array(at + 64, releaseKeys, 'releaseKeys') : 0, 'releaseKeys', 'releaseCount');
      if (releaseCountTotal > 0) putWord(at + 48, releaseCountTotal);
    } catch (error) {
      throw within(error, where);
    }
  };

  const putWriteDescriptorSetAccelerationStructureNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'WriteDescriptorSetAccelerationStructureNV', 'next accelerationStructures');
      const { next, accelerationStructures } = input as runtime.Members;
      putWord(at, 1000165007);
      if (next !== undefined && next !== null) putChain(at, next, 'WriteDescriptorSetAccelerationStructureNV');
      putWord(at + 16, putAccelerationStructureNVOrNullArray(at + 24, accelerationStructures, 'accelerationStructures'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const putWriteDescriptorSetPartitionedAccelerationStructureNV = (at: number, input: unknown, where: runtime.Key): void => {
    try {
      if (input?.constructor !== stream.plain) checkStruct(input, 'WriteDescriptorSetPartitionedAccelerationStructureNV', 'next accelerationStructures');
      const { next, accelerationStructures } = input as runtime.Members;
      putWord(at, 1000570002);
      if (next !== undefined && next !== null) putChain(at, next, 'WriteDescriptorSetPartitionedAccelerationStructureNV');
      putWord(at + 16, putU64Array(at + 24, accelerationStructures, 'accelerationStructures'));
    } catch (error) {
      throw within(error, where);
    }
  };

  const readDisplayModeStereoPropertiesNV = (from: runtime.Memory, at: number): vk.DisplayModeStereoPropertiesNV => {
    return {
      hdmi3DSupported: from.bool(at + 16),
    };
  };

  const readExtent2D = (from: runtime.Memory, at: number): vk.Extent2DOut => {
    return {
      width: from.u32(at),
      height: from.u32(at + 4),
    };
  };

  const readLatencySurfaceCapabilitiesNV = (from: runtime.Memory, at: number): vk.LatencySurfaceCapabilitiesNV => {
    return {
      presentModes: from.array(at + 24, from.u32(at + 16), 4, (from, at) => nameOf(from.i32(at), PresentModeKHR)),
    };
  };

  const readPhysicalDeviceClusterAccelerationStructureFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceClusterAccelerationStructureFeaturesNVOut => {
    return {
      clusterAccelerationStructure: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceClusterAccelerationStructurePropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceClusterAccelerationStructurePropertiesNV => {
    return {
      maxVerticesPerCluster: from.u32(at + 16),
      maxTrianglesPerCluster: from.u32(at + 20),
      clusterScratchByteAlignment: from.u32(at + 24),
      clusterByteAlignment: from.u32(at + 28),
      clusterTemplateByteAlignment: from.u32(at + 32),
      clusterBottomLevelByteAlignment: from.u32(at + 36),
      clusterTemplateBoundsByteAlignment: from.u32(at + 40),
      maxClusterGeometryIndex: from.u32(at + 44),
    };
  };

  const readPhysicalDeviceCommandBufferInheritanceFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCommandBufferInheritanceFeaturesNVOut => {
    return {
      commandBufferInheritance: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceComputeOccupancyPriorityFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceComputeOccupancyPriorityFeaturesNVOut => {
    return {
      computeOccupancyPriority: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceCooperativeMatrix2FeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrix2FeaturesNVOut => {
    return {
      cooperativeMatrixWorkgroupScope: from.bool(at + 16),
      cooperativeMatrixFlexibleDimensions: from.bool(at + 20),
      cooperativeMatrixReductions: from.bool(at + 24),
      cooperativeMatrixConversions: from.bool(at + 28),
      cooperativeMatrixPerElementOperations: from.bool(at + 32),
      cooperativeMatrixTensorAddressing: from.bool(at + 36),
      cooperativeMatrixBlockLoads: from.bool(at + 40),
    };
  };

  const readPhysicalDeviceCooperativeMatrix2PropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrix2PropertiesNV => {
    return {
      cooperativeMatrixWorkgroupScopeMaxWorkgroupSize: from.u32(at + 16),
      cooperativeMatrixFlexibleDimensionsMaxDimension: from.u32(at + 20),
      cooperativeMatrixWorkgroupScopeReservedSharedMemory: from.u32(at + 24),
    };
  };

  const readPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNVOut => {
    return {
      cooperativeMatrixDecodeVector: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceCooperativeMatrixFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixFeaturesNVOut => {
    return {
      cooperativeMatrix: from.bool(at + 16),
      cooperativeMatrixRobustBufferAccess: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceCooperativeMatrixPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeMatrixPropertiesNV => {
    return {
      cooperativeMatrixSupportedStages: flagsOf(from.u32(at + 16), ShaderStageFlagBits),
    };
  };

  const readPhysicalDeviceCooperativeVectorFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeVectorFeaturesNVOut => {
    return {
      cooperativeVector: from.bool(at + 16),
      cooperativeVectorTraining: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceCooperativeVectorPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCooperativeVectorPropertiesNV => {
    return {
      cooperativeVectorSupportedStages: flagsOf(from.u32(at + 16), ShaderStageFlagBits),
      cooperativeVectorTrainingFloat16Accumulation: from.bool(at + 20),
      cooperativeVectorTrainingFloat32Accumulation: from.bool(at + 24),
      maxCooperativeVectorComponents: from.u32(at + 28),
    };
  };

  const readPhysicalDeviceCopyMemoryIndirectFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCopyMemoryIndirectFeaturesNVOut => {
    return {
      indirectCopy: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceCornerSampledImageFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCornerSampledImageFeaturesNVOut => {
    return {
      cornerSampledImage: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceCoverageReductionModeFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCoverageReductionModeFeaturesNVOut => {
    return {
      coverageReductionMode: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceCudaKernelLaunchFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCudaKernelLaunchFeaturesNVOut => {
    return {
      cudaKernelLaunchFeatures: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceCudaKernelLaunchPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceCudaKernelLaunchPropertiesNV => {
    return {
      computeCapabilityMinor: from.u32(at + 16),
      computeCapabilityMajor: from.u32(at + 20),
    };
  };

  const readPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNVOut => {
    return {
      dedicatedAllocationImageAliasing: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDescriptorPoolOverallocationFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceDescriptorPoolOverallocationFeaturesNVOut => {
    return {
      descriptorPoolOverallocation: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNVOut => {
    return {
      deviceGeneratedCompute: from.bool(at + 16),
      deviceGeneratedComputePipelines: from.bool(at + 20),
      deviceGeneratedComputeCaptureReplay: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceDeviceGeneratedCommandsFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceGeneratedCommandsFeaturesNVOut => {
    return {
      deviceGeneratedCommands: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDeviceGeneratedCommandsPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceDeviceGeneratedCommandsPropertiesNV => {
    return {
      maxGraphicsShaderGroupCount: from.u32(at + 16),
      maxIndirectSequenceCount: from.u32(at + 20),
      maxIndirectCommandsTokenCount: from.u32(at + 24),
      maxIndirectCommandsStreamCount: from.u32(at + 28),
      maxIndirectCommandsTokenOffset: from.u32(at + 32),
      maxIndirectCommandsStreamStride: from.u32(at + 36),
      minSequencesCountBufferOffsetAlignment: from.u32(at + 40),
      minSequencesIndexBufferOffsetAlignment: from.u32(at + 44),
      minIndirectCommandsBufferOffsetAlignment: from.u32(at + 48),
    };
  };

  const readPhysicalDeviceDiagnosticsConfigFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceDiagnosticsConfigFeaturesNVOut => {
    return {
      diagnosticsConfig: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDisplacementMicromapFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceDisplacementMicromapFeaturesNVOut => {
    return {
      displacementMicromap: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceDisplacementMicromapPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceDisplacementMicromapPropertiesNV => {
    return {
      maxDisplacementMicromapSubdivisionLevel: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceExclusiveScissorFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceExclusiveScissorFeaturesNVOut => {
    return {
      exclusiveScissor: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedSparseAddressSpaceFeaturesNVOut => {
    return {
      extendedSparseAddressSpace: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceExtendedSparseAddressSpacePropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceExtendedSparseAddressSpacePropertiesNV => {
    return {
      extendedSparseAddressSpaceSize: from.size(at + 16),
      extendedSparseImageUsageFlags: flagsOf(from.u32(at + 24), ImageUsageFlagBits),
      extendedSparseBufferUsageFlags: flagsOf(from.u32(at + 28), BufferUsageFlagBits),
    };
  };

  const readPhysicalDeviceExternalComputeQueuePropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceExternalComputeQueuePropertiesNV => {
    return {
      externalDataSize: from.u32(at + 16),
      maxExternalQueues: from.u32(at + 20),
    };
  };

  const readPhysicalDeviceExternalMemoryRDMAFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceExternalMemoryRDMAFeaturesNVOut => {
    return {
      externalMemoryRDMA: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceFragmentShadingRateEnumsFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShadingRateEnumsFeaturesNVOut => {
    return {
      fragmentShadingRateEnums: from.bool(at + 16),
      supersampleFragmentShadingRates: from.bool(at + 20),
      noInvocationFragmentShadingRates: from.bool(at + 24),
    };
  };

  const readPhysicalDeviceFragmentShadingRateEnumsPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceFragmentShadingRateEnumsPropertiesNV => {
    return {
      maxFragmentShadingRateInvocationCount: from.u32(at + 16),
    };
  };

  const readPhysicalDeviceInheritedViewportScissorFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceInheritedViewportScissorFeaturesNVOut => {
    return {
      inheritedViewportScissor2D: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceLinearColorAttachmentFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceLinearColorAttachmentFeaturesNVOut => {
    return {
      linearColorAttachment: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceMeshShaderFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceMeshShaderFeaturesNVOut => {
    return {
      taskShader: from.bool(at + 16),
      meshShader: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceMeshShaderPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceMeshShaderPropertiesNV => {
    return {
      maxDrawMeshTasksCount: from.u32(at + 16),
      maxTaskWorkGroupInvocations: from.u32(at + 20),
      maxTaskWorkGroupSize: from.fixedArray(at + 24, 3, 4, (from, at) => from.u32(at)),
      maxTaskTotalMemorySize: from.u32(at + 36),
      maxTaskOutputCount: from.u32(at + 40),
      maxMeshWorkGroupInvocations: from.u32(at + 44),
      maxMeshWorkGroupSize: from.fixedArray(at + 48, 3, 4, (from, at) => from.u32(at)),
      maxMeshTotalMemorySize: from.u32(at + 60),
      maxMeshOutputVertices: from.u32(at + 64),
      maxMeshOutputPrimitives: from.u32(at + 68),
      maxMeshMultiviewViewCount: from.u32(at + 72),
      meshOutputPerVertexGranularity: from.u32(at + 76),
      meshOutputPerPrimitiveGranularity: from.u32(at + 80),
    };
  };

  const readPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX = (from: runtime.Memory, at: number): vk.PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX => {
    return {
      perViewPositionAllComponents: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceOpticalFlowFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceOpticalFlowFeaturesNVOut => {
    return {
      opticalFlow: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceOpticalFlowPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceOpticalFlowPropertiesNV => {
    return {
      supportedOutputGridSizes: flagsOf(from.u32(at + 16), OpticalFlowGridSizeFlagBitsNV),
      supportedHintGridSizes: flagsOf(from.u32(at + 20), OpticalFlowGridSizeFlagBitsNV),
      hintSupported: from.bool(at + 24),
      costSupported: from.bool(at + 28),
      bidirectionalFlowSupported: from.bool(at + 32),
      globalFlowSupported: from.bool(at + 36),
      minWidth: from.u32(at + 40),
      minHeight: from.u32(at + 44),
      maxWidth: from.u32(at + 48),
      maxHeight: from.u32(at + 52),
      maxNumRegionsOfInterest: from.u32(at + 56),
    };
  };

  const readPhysicalDevicePartitionedAccelerationStructureFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDevicePartitionedAccelerationStructureFeaturesNVOut => {
    return {
      partitionedAccelerationStructure: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePartitionedAccelerationStructurePropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDevicePartitionedAccelerationStructurePropertiesNV => {
    return {
      maxPartitionCount: from.u32(at + 16),
    };
  };

  const readPhysicalDevicePerStageDescriptorSetFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDevicePerStageDescriptorSetFeaturesNVOut => {
    return {
      perStageDescriptorSet: from.bool(at + 16),
      dynamicPipelineLayout: from.bool(at + 20),
    };
  };

  const readPhysicalDevicePresentBarrierFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDevicePresentBarrierFeaturesNVOut => {
    return {
      presentBarrier: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePresentMeteringFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDevicePresentMeteringFeaturesNVOut => {
    return {
      presentMetering: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePrivateDataBaseHandleFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDevicePrivateDataBaseHandleFeaturesNVOut => {
    return {
      privateDataBaseHandle: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePushConstantBankFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDevicePushConstantBankFeaturesNVOut => {
    return {
      pushConstantBank: from.bool(at + 16),
    };
  };

  const readPhysicalDevicePushConstantBankPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDevicePushConstantBankPropertiesNV => {
    return {
      maxGraphicsPushConstantBanks: from.u32(at + 16),
      maxComputePushConstantBanks: from.u32(at + 20),
      maxGraphicsPushDataBanks: from.u32(at + 24),
      maxComputePushDataBanks: from.u32(at + 28),
    };
  };

  const readPhysicalDeviceRawAccessChainsFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceRawAccessChainsFeaturesNVOut => {
    return {
      shaderRawAccessChains: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceRayTracingInvocationReorderFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingInvocationReorderFeaturesNVOut => {
    return {
      rayTracingInvocationReorder: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceRayTracingInvocationReorderPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingInvocationReorderPropertiesNV => {
    return {
      rayTracingInvocationReorderReorderingHint: nameOf(from.i32(at + 16), RayTracingInvocationReorderModeEXT),
    };
  };

  const readPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNVOut => {
    return {
      spheres: from.bool(at + 16),
      linearSweptSpheres: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceRayTracingMotionBlurFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingMotionBlurFeaturesNVOut => {
    return {
      rayTracingMotionBlur: from.bool(at + 16),
      rayTracingMotionBlurPipelineTraceRaysIndirect: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceRayTracingPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingPropertiesNV => {
    return {
      shaderGroupHandleSize: from.u32(at + 16),
      maxRecursionDepth: from.u32(at + 20),
      maxShaderGroupStride: from.u32(at + 24),
      shaderGroupBaseAlignment: from.u32(at + 28),
      maxGeometryCount: from.u64(at + 32),
      maxInstanceCount: from.u64(at + 40),
      maxTriangleCount: from.u64(at + 48),
      maxDescriptorSetAccelerationStructures: from.u32(at + 56),
    };
  };

  const readPhysicalDeviceRayTracingValidationFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceRayTracingValidationFeaturesNVOut => {
    return {
      rayTracingValidation: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceRepresentativeFragmentTestFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceRepresentativeFragmentTestFeaturesNVOut => {
    return {
      representativeFragmentTest: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderAtomicFloat16VectorFeaturesNVOut => {
    return {
      shaderFloat16VectorAtomics: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderImageFootprintFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderImageFootprintFeaturesNVOut => {
    return {
      imageFootprint: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderSMBuiltinsFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSMBuiltinsFeaturesNVOut => {
    return {
      shaderSMBuiltins: from.bool(at + 16),
    };
  };

  const readPhysicalDeviceShaderSMBuiltinsPropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceShaderSMBuiltinsPropertiesNV => {
    return {
      shaderSMCount: from.u32(at + 16),
      shaderWarpsPerSM: from.u32(at + 20),
    };
  };

  const readPhysicalDeviceShadingRateImageFeaturesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceShadingRateImageFeaturesNVOut => {
    return {
      shadingRateImage: from.bool(at + 16),
      shadingRateCoarseSampleOrder: from.bool(at + 20),
    };
  };

  const readPhysicalDeviceShadingRateImagePropertiesNV = (from: runtime.Memory, at: number): vk.PhysicalDeviceShadingRateImagePropertiesNV => {
    return {
      shadingRateTexelSize: readExtent2D(from, at + 16),
      shadingRatePaletteSize: from.u32(at + 24),
      shadingRateMaxCoarseSamples: from.u32(at + 28),
    };
  };

  const readQueueFamilyCheckpointProperties2NV = (from: runtime.Memory, at: number): vk.QueueFamilyCheckpointProperties2NV => {
    return {
      checkpointExecutionStageMask: wideFlagsOf(from, at + 16, PipelineStageFlagBits2),
    };
  };

  const readQueueFamilyCheckpointPropertiesNV = (from: runtime.Memory, at: number): vk.QueueFamilyCheckpointPropertiesNV => {
    return {
      checkpointExecutionStageMask: flagsOf(from.u32(at + 16), PipelineStageFlagBits),
    };
  };

  const readSurfaceCapabilitiesPresentBarrierNV = (from: runtime.Memory, at: number): vk.SurfaceCapabilitiesPresentBarrierNV => {
    return {
      presentBarrierSupported: from.bool(at + 16),
    };
  };

  return [
    { name: 'ComputePipelineIndirectBufferInfoNV', size: 40, sType: 1000428001, extends: ['ComputePipelineCreateInfo'], write: putComputePipelineIndirectBufferInfoNV },
    { name: 'DisplaySurfaceStereoCreateInfoNV', size: 24, sType: 1000551000, extends: ['DisplaySurfaceCreateInfoKHR'], write: putDisplaySurfaceStereoCreateInfoNV },
    { name: 'DedicatedAllocationImageCreateInfoNV', size: 24, sType: 1000026000, extends: ['ImageCreateInfo'], write: putDedicatedAllocationImageCreateInfoNV },
    { name: 'DedicatedAllocationBufferCreateInfoNV', size: 24, sType: 1000026001, extends: ['BufferCreateInfo'], write: putDedicatedAllocationBufferCreateInfoNV },
    { name: 'DedicatedAllocationMemoryAllocateInfoNV', size: 32, sType: 1000026002, extends: ['MemoryAllocateInfo'], write: putDedicatedAllocationMemoryAllocateInfoNV },
    { name: 'ExternalMemoryImageCreateInfoNV', size: 24, sType: 1000056000, extends: ['ImageCreateInfo'], write: putExternalMemoryImageCreateInfoNV },
    { name: 'ExportMemoryAllocateInfoNV', size: 24, sType: 1000056001, extends: ['MemoryAllocateInfo'], write: putExportMemoryAllocateInfoNV },
    { name: 'ImportMemoryWin32HandleInfoNV', size: 32, sType: 1000057000, extends: ['MemoryAllocateInfo'], write: putImportMemoryWin32HandleInfoNV },
    { name: 'ExportMemoryWin32HandleInfoNV', size: 32, sType: 1000057001, extends: ['MemoryAllocateInfo'], write: putExportMemoryWin32HandleInfoNV },
    { name: 'Win32KeyedMutexAcquireReleaseInfoNV', size: 72, sType: 1000058000, extends: ['SubmitInfo', 'SubmitInfo2'], write: putWin32KeyedMutexAcquireReleaseInfoNV },
    { name: 'PhysicalDeviceDeviceGeneratedCommandsFeaturesNV', size: 24, sType: 1000277007, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDeviceGeneratedCommandsFeaturesNV, prepare: preparePhysicalDeviceDeviceGeneratedCommandsFeaturesNV, read: readPhysicalDeviceDeviceGeneratedCommandsFeaturesNV },
    { name: 'PushConstantBankInfoNV', size: 24, sType: 1000580000, extends: ['DescriptorSetAndBindingMappingEXT', 'PushDataInfoEXT', 'PushConstantsInfo', 'IndirectCommandsLayoutTokenEXT'], write: putPushConstantBankInfoNV },
    { name: 'PhysicalDevicePushConstantBankFeaturesNV', size: 24, sType: 1000580001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePushConstantBankFeaturesNV, prepare: preparePhysicalDevicePushConstantBankFeaturesNV, read: readPhysicalDevicePushConstantBankFeaturesNV },
    { name: 'PhysicalDevicePushConstantBankPropertiesNV', size: 32, sType: 1000580002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDevicePushConstantBankPropertiesNV, read: readPhysicalDevicePushConstantBankPropertiesNV },
    { name: 'PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV', size: 32, sType: 1000428000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV, prepare: preparePhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV, read: readPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV },
    { name: 'PhysicalDevicePrivateDataBaseHandleFeaturesNV', size: 24, sType: 1000707000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePrivateDataBaseHandleFeaturesNV, prepare: preparePhysicalDevicePrivateDataBaseHandleFeaturesNV, read: readPhysicalDevicePrivateDataBaseHandleFeaturesNV },
    { name: 'PhysicalDeviceDeviceGeneratedCommandsPropertiesNV', size: 56, sType: 1000277000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDeviceGeneratedCommandsPropertiesNV, read: readPhysicalDeviceDeviceGeneratedCommandsPropertiesNV },
    { name: 'PhysicalDeviceClusterAccelerationStructureFeaturesNV', size: 24, sType: 1000569000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceClusterAccelerationStructureFeaturesNV, prepare: preparePhysicalDeviceClusterAccelerationStructureFeaturesNV, read: readPhysicalDeviceClusterAccelerationStructureFeaturesNV },
    { name: 'PhysicalDeviceClusterAccelerationStructurePropertiesNV', size: 48, sType: 1000569001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceClusterAccelerationStructurePropertiesNV, read: readPhysicalDeviceClusterAccelerationStructurePropertiesNV },
    { name: 'RayTracingPipelineClusterAccelerationStructureCreateInfoNV', size: 24, sType: 1000569007, extends: ['RayTracingPipelineCreateInfoKHR'], write: putRayTracingPipelineClusterAccelerationStructureCreateInfoNV },
    { name: 'GraphicsPipelineShaderGroupsCreateInfoNV', size: 48, sType: 1000277002, extends: ['GraphicsPipelineCreateInfo'], write: putGraphicsPipelineShaderGroupsCreateInfoNV },
    { name: 'PipelineViewportWScalingStateCreateInfoNV', size: 32, sType: 1000087000, extends: ['PipelineViewportStateCreateInfo'], write: putPipelineViewportWScalingStateCreateInfoNV },
    { name: 'PipelineViewportSwizzleStateCreateInfoNV', size: 32, sType: 1000098000, extends: ['PipelineViewportStateCreateInfo'], write: putPipelineViewportSwizzleStateCreateInfoNV },
    { name: 'PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX', size: 24, sType: 1000097000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMultiviewPerViewAttributesPropertiesNVX, read: readPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX },
    { name: 'DisplayModeStereoPropertiesNV', size: 24, sType: 1000551001, extends: ['DisplayModeProperties2KHR'], prepare: prepareDisplayModeStereoPropertiesNV, read: readDisplayModeStereoPropertiesNV },
    { name: 'PipelineCoverageToColorStateCreateInfoNV', size: 32, sType: 1000149000, extends: ['PipelineMultisampleStateCreateInfo'], write: putPipelineCoverageToColorStateCreateInfoNV },
    { name: 'PipelineCoverageModulationStateCreateInfoNV', size: 40, sType: 1000152000, extends: ['PipelineMultisampleStateCreateInfo'], write: putPipelineCoverageModulationStateCreateInfoNV },
    { name: 'QueueFamilyCheckpointPropertiesNV', size: 24, sType: 1000206001, extends: ['QueueFamilyProperties2'], prepare: prepareQueueFamilyCheckpointPropertiesNV, read: readQueueFamilyCheckpointPropertiesNV },
    { name: 'PhysicalDeviceRepresentativeFragmentTestFeaturesNV', size: 24, sType: 1000166000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRepresentativeFragmentTestFeaturesNV, prepare: preparePhysicalDeviceRepresentativeFragmentTestFeaturesNV, read: readPhysicalDeviceRepresentativeFragmentTestFeaturesNV },
    { name: 'PipelineRepresentativeFragmentTestStateCreateInfoNV', size: 24, sType: 1000166001, extends: ['GraphicsPipelineCreateInfo'], write: putPipelineRepresentativeFragmentTestStateCreateInfoNV },
    { name: 'PhysicalDeviceExclusiveScissorFeaturesNV', size: 24, sType: 1000205002, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceExclusiveScissorFeaturesNV, prepare: preparePhysicalDeviceExclusiveScissorFeaturesNV, read: readPhysicalDeviceExclusiveScissorFeaturesNV },
    { name: 'PipelineViewportExclusiveScissorStateCreateInfoNV', size: 32, sType: 1000205000, extends: ['PipelineViewportStateCreateInfo'], write: putPipelineViewportExclusiveScissorStateCreateInfoNV },
    { name: 'PhysicalDeviceCornerSampledImageFeaturesNV', size: 24, sType: 1000050000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCornerSampledImageFeaturesNV, prepare: preparePhysicalDeviceCornerSampledImageFeaturesNV, read: readPhysicalDeviceCornerSampledImageFeaturesNV },
    { name: 'PhysicalDeviceShaderImageFootprintFeaturesNV', size: 24, sType: 1000204000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderImageFootprintFeaturesNV, prepare: preparePhysicalDeviceShaderImageFootprintFeaturesNV, read: readPhysicalDeviceShaderImageFootprintFeaturesNV },
    { name: 'PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV', size: 24, sType: 1000240000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV, prepare: preparePhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV, read: readPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV },
    { name: 'PhysicalDeviceCopyMemoryIndirectFeaturesNV', size: 24, sType: 1000426000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCopyMemoryIndirectFeaturesNV, prepare: preparePhysicalDeviceCopyMemoryIndirectFeaturesNV, read: readPhysicalDeviceCopyMemoryIndirectFeaturesNV },
    { name: 'PipelineViewportShadingRateImageStateCreateInfoNV', size: 32, sType: 1000164000, extends: ['PipelineViewportStateCreateInfo'], write: putPipelineViewportShadingRateImageStateCreateInfoNV },
    { name: 'PhysicalDeviceShadingRateImageFeaturesNV', size: 24, sType: 1000164001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShadingRateImageFeaturesNV, prepare: preparePhysicalDeviceShadingRateImageFeaturesNV, read: readPhysicalDeviceShadingRateImageFeaturesNV },
    { name: 'PhysicalDeviceShadingRateImagePropertiesNV', size: 32, sType: 1000164002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShadingRateImagePropertiesNV, read: readPhysicalDeviceShadingRateImagePropertiesNV },
    { name: 'PipelineViewportCoarseSampleOrderStateCreateInfoNV', size: 32, sType: 1000164005, extends: ['PipelineViewportStateCreateInfo'], write: putPipelineViewportCoarseSampleOrderStateCreateInfoNV },
    { name: 'PhysicalDeviceMeshShaderFeaturesNV', size: 24, sType: 1000202000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceMeshShaderFeaturesNV, prepare: preparePhysicalDeviceMeshShaderFeaturesNV, read: readPhysicalDeviceMeshShaderFeaturesNV },
    { name: 'PhysicalDeviceMeshShaderPropertiesNV', size: 88, sType: 1000202001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceMeshShaderPropertiesNV, read: readPhysicalDeviceMeshShaderPropertiesNV },
    { name: 'WriteDescriptorSetAccelerationStructureNV', size: 32, sType: 1000165007, extends: ['WriteDescriptorSet'], write: putWriteDescriptorSetAccelerationStructureNV },
    { name: 'PhysicalDeviceRayTracingPropertiesNV', size: 64, sType: 1000165009, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceRayTracingPropertiesNV, read: readPhysicalDeviceRayTracingPropertiesNV },
    { name: 'PhysicalDeviceCooperativeMatrixFeaturesNV', size: 24, sType: 1000249000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCooperativeMatrixFeaturesNV, prepare: preparePhysicalDeviceCooperativeMatrixFeaturesNV, read: readPhysicalDeviceCooperativeMatrixFeaturesNV },
    { name: 'PhysicalDeviceCooperativeMatrixPropertiesNV', size: 24, sType: 1000249002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceCooperativeMatrixPropertiesNV, read: readPhysicalDeviceCooperativeMatrixPropertiesNV },
    { name: 'PhysicalDevicePresentBarrierFeaturesNV', size: 24, sType: 1000292000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePresentBarrierFeaturesNV, prepare: preparePhysicalDevicePresentBarrierFeaturesNV, read: readPhysicalDevicePresentBarrierFeaturesNV },
    { name: 'SurfaceCapabilitiesPresentBarrierNV', size: 24, sType: 1000292001, extends: ['SurfaceCapabilities2KHR'], prepare: prepareSurfaceCapabilitiesPresentBarrierNV, read: readSurfaceCapabilitiesPresentBarrierNV },
    { name: 'SwapchainPresentBarrierCreateInfoNV', size: 24, sType: 1000292002, extends: ['SwapchainCreateInfoKHR'], write: putSwapchainPresentBarrierCreateInfoNV },
    { name: 'PhysicalDeviceCoverageReductionModeFeaturesNV', size: 24, sType: 1000250000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCoverageReductionModeFeaturesNV, prepare: preparePhysicalDeviceCoverageReductionModeFeaturesNV, read: readPhysicalDeviceCoverageReductionModeFeaturesNV },
    { name: 'PipelineCoverageReductionStateCreateInfoNV', size: 24, sType: 1000250001, extends: ['PipelineMultisampleStateCreateInfo'], write: putPipelineCoverageReductionStateCreateInfoNV },
    { name: 'PhysicalDeviceShaderSMBuiltinsPropertiesNV', size: 24, sType: 1000154001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceShaderSMBuiltinsPropertiesNV, read: readPhysicalDeviceShaderSMBuiltinsPropertiesNV },
    { name: 'PhysicalDeviceShaderSMBuiltinsFeaturesNV', size: 24, sType: 1000154000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderSMBuiltinsFeaturesNV, prepare: preparePhysicalDeviceShaderSMBuiltinsFeaturesNV, read: readPhysicalDeviceShaderSMBuiltinsFeaturesNV },
    { name: 'AccelerationStructureGeometryLinearSweptSpheresDataNV', size: 96, sType: 1000429009, extends: ['AccelerationStructureGeometryKHR'], write: putAccelerationStructureGeometryLinearSweptSpheresDataNV },
    { name: 'AccelerationStructureGeometrySpheresDataNV', size: 88, sType: 1000429010, extends: ['AccelerationStructureGeometryKHR'], write: putAccelerationStructureGeometrySpheresDataNV },
    { name: 'PhysicalDevicePartitionedAccelerationStructureFeaturesNV', size: 24, sType: 1000570000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePartitionedAccelerationStructureFeaturesNV, prepare: preparePhysicalDevicePartitionedAccelerationStructureFeaturesNV, read: readPhysicalDevicePartitionedAccelerationStructureFeaturesNV },
    { name: 'PhysicalDevicePartitionedAccelerationStructurePropertiesNV', size: 24, sType: 1000570001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDevicePartitionedAccelerationStructurePropertiesNV, read: readPhysicalDevicePartitionedAccelerationStructurePropertiesNV },
    { name: 'PartitionedAccelerationStructureFlagsNV', size: 24, sType: 1000570005, extends: ['PartitionedAccelerationStructureInstancesInputNV'], write: putPartitionedAccelerationStructureFlagsNV },
    { name: 'WriteDescriptorSetPartitionedAccelerationStructureNV', size: 32, sType: 1000570002, extends: ['WriteDescriptorSet'], write: putWriteDescriptorSetPartitionedAccelerationStructureNV },
    { name: 'PhysicalDeviceDiagnosticsConfigFeaturesNV', size: 24, sType: 1000300000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDiagnosticsConfigFeaturesNV, prepare: preparePhysicalDeviceDiagnosticsConfigFeaturesNV, read: readPhysicalDeviceDiagnosticsConfigFeaturesNV },
    { name: 'DeviceDiagnosticsConfigCreateInfoNV', size: 24, sType: 1000300001, extends: ['DeviceCreateInfo'], write: putDeviceDiagnosticsConfigCreateInfoNV },
    { name: 'PhysicalDeviceFragmentShadingRateEnumsFeaturesNV', size: 32, sType: 1000326001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceFragmentShadingRateEnumsFeaturesNV, prepare: preparePhysicalDeviceFragmentShadingRateEnumsFeaturesNV, read: readPhysicalDeviceFragmentShadingRateEnumsFeaturesNV },
    { name: 'PhysicalDeviceFragmentShadingRateEnumsPropertiesNV', size: 24, sType: 1000326000, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceFragmentShadingRateEnumsPropertiesNV, read: readPhysicalDeviceFragmentShadingRateEnumsPropertiesNV },
    { name: 'PipelineFragmentShadingRateEnumStateCreateInfoNV', size: 32, sType: 1000326002, extends: ['GraphicsPipelineCreateInfo'], write: putPipelineFragmentShadingRateEnumStateCreateInfoNV },
    { name: 'PhysicalDeviceExternalMemoryRDMAFeaturesNV', size: 24, sType: 1000371001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceExternalMemoryRDMAFeaturesNV, prepare: preparePhysicalDeviceExternalMemoryRDMAFeaturesNV, read: readPhysicalDeviceExternalMemoryRDMAFeaturesNV },
    { name: 'QueueFamilyCheckpointProperties2NV', size: 24, sType: 1000314008, extends: ['QueueFamilyProperties2'], prepare: prepareQueueFamilyCheckpointProperties2NV, read: readQueueFamilyCheckpointProperties2NV },
    { name: 'PhysicalDeviceInheritedViewportScissorFeaturesNV', size: 24, sType: 1000278000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceInheritedViewportScissorFeaturesNV, prepare: preparePhysicalDeviceInheritedViewportScissorFeaturesNV, read: readPhysicalDeviceInheritedViewportScissorFeaturesNV },
    { name: 'CommandBufferInheritanceViewportScissorInfoNV', size: 32, sType: 1000278001, extends: ['CommandBufferInheritanceInfo'], write: putCommandBufferInheritanceViewportScissorInfoNV },
    { name: 'CuModuleTexturingModeCreateInfoNVX', size: 24, sType: 1000029004, extends: ['CuModuleCreateInfoNVX'], write: putCuModuleTexturingModeCreateInfoNVX },
    { name: 'PhysicalDeviceRayTracingMotionBlurFeaturesNV', size: 24, sType: 1000327001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRayTracingMotionBlurFeaturesNV, prepare: preparePhysicalDeviceRayTracingMotionBlurFeaturesNV, read: readPhysicalDeviceRayTracingMotionBlurFeaturesNV },
    { name: 'PhysicalDeviceRayTracingValidationFeaturesNV', size: 24, sType: 1000568000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRayTracingValidationFeaturesNV, prepare: preparePhysicalDeviceRayTracingValidationFeaturesNV, read: readPhysicalDeviceRayTracingValidationFeaturesNV },
    { name: 'PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV', size: 24, sType: 1000429008, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV, prepare: preparePhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV, read: readPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV },
    { name: 'AccelerationStructureGeometryMotionTrianglesDataNV', size: 24, sType: 1000327000, extends: ['AccelerationStructureGeometryTrianglesDataKHR'], write: putAccelerationStructureGeometryMotionTrianglesDataNV },
    { name: 'AccelerationStructureMotionInfoNV', size: 24, sType: 1000327002, extends: ['AccelerationStructureCreateInfoKHR'], write: putAccelerationStructureMotionInfoNV },
    { name: 'MultiviewPerViewAttributesInfoNVX', size: 24, sType: 1000044009, extends: ['CommandBufferInheritanceInfo', 'GraphicsPipelineCreateInfo', 'RenderingInfo'], write: putMultiviewPerViewAttributesInfoNVX },
    { name: 'PhysicalDeviceLinearColorAttachmentFeaturesNV', size: 24, sType: 1000430000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceLinearColorAttachmentFeaturesNV, prepare: preparePhysicalDeviceLinearColorAttachmentFeaturesNV, read: readPhysicalDeviceLinearColorAttachmentFeaturesNV },
    { name: 'PhysicalDeviceDisplacementMicromapFeaturesNV', size: 24, sType: 1000397000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDisplacementMicromapFeaturesNV, prepare: preparePhysicalDeviceDisplacementMicromapFeaturesNV, read: readPhysicalDeviceDisplacementMicromapFeaturesNV },
    { name: 'PhysicalDeviceDisplacementMicromapPropertiesNV', size: 24, sType: 1000397001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceDisplacementMicromapPropertiesNV, read: readPhysicalDeviceDisplacementMicromapPropertiesNV },
    { name: 'AccelerationStructureTrianglesDisplacementMicromapNV', size: 128, sType: 1000397002, extends: ['AccelerationStructureGeometryTrianglesDataKHR'], write: putAccelerationStructureTrianglesDisplacementMicromapNV },
    { name: 'PhysicalDeviceOpticalFlowFeaturesNV', size: 24, sType: 1000464000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceOpticalFlowFeaturesNV, prepare: preparePhysicalDeviceOpticalFlowFeaturesNV, read: readPhysicalDeviceOpticalFlowFeaturesNV },
    { name: 'PhysicalDeviceOpticalFlowPropertiesNV', size: 64, sType: 1000464001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceOpticalFlowPropertiesNV, read: readPhysicalDeviceOpticalFlowPropertiesNV },
    { name: 'OpticalFlowImageFormatInfoNV', size: 24, sType: 1000464002, extends: ['PhysicalDeviceImageFormatInfo2', 'ImageCreateInfo'], write: putOpticalFlowImageFormatInfoNV },
    { name: 'OpticalFlowSessionCreatePrivateDataInfoNV', size: 32, sType: 1000464010, extends: ['OpticalFlowSessionCreateInfoNV'], write: putOpticalFlowSessionCreatePrivateDataInfoNV },
    { name: 'PhysicalDeviceRayTracingInvocationReorderFeaturesNV', size: 24, sType: 1000490000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRayTracingInvocationReorderFeaturesNV, prepare: preparePhysicalDeviceRayTracingInvocationReorderFeaturesNV, read: readPhysicalDeviceRayTracingInvocationReorderFeaturesNV },
    { name: 'PhysicalDeviceRayTracingInvocationReorderPropertiesNV', size: 24, sType: 1000490001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceRayTracingInvocationReorderPropertiesNV, read: readPhysicalDeviceRayTracingInvocationReorderPropertiesNV },
    { name: 'PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV', size: 24, sType: 1000492000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV, prepare: preparePhysicalDeviceExtendedSparseAddressSpaceFeaturesNV, read: readPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV },
    { name: 'PhysicalDeviceExtendedSparseAddressSpacePropertiesNV', size: 32, sType: 1000492001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceExtendedSparseAddressSpacePropertiesNV, read: readPhysicalDeviceExtendedSparseAddressSpacePropertiesNV },
    { name: 'QueryLowLatencySupportNV', size: 24, sType: 1000310000, extends: ['SemaphoreCreateInfo'], write: putQueryLowLatencySupportNV },
    { name: 'PhysicalDeviceDescriptorPoolOverallocationFeaturesNV', size: 24, sType: 1000546000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceDescriptorPoolOverallocationFeaturesNV, prepare: preparePhysicalDeviceDescriptorPoolOverallocationFeaturesNV, read: readPhysicalDeviceDescriptorPoolOverallocationFeaturesNV },
    { name: 'PhysicalDevicePerStageDescriptorSetFeaturesNV', size: 24, sType: 1000516000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePerStageDescriptorSetFeaturesNV, prepare: preparePhysicalDevicePerStageDescriptorSetFeaturesNV, read: readPhysicalDevicePerStageDescriptorSetFeaturesNV },
    { name: 'LatencySubmissionPresentIdNV', size: 24, sType: 1000505005, extends: ['SubmitInfo', 'SubmitInfo2'], write: putLatencySubmissionPresentIdNV },
    { name: 'SwapchainLatencyCreateInfoNV', size: 24, sType: 1000505007, extends: ['SwapchainCreateInfoKHR'], write: putSwapchainLatencyCreateInfoNV },
    { name: 'LatencySurfaceCapabilitiesNV', size: 32, sType: 1000505008, extends: ['SurfaceCapabilities2KHR'], prepare: prepareLatencySurfaceCapabilitiesNV, read: readLatencySurfaceCapabilitiesNV },
    { name: 'PhysicalDeviceCudaKernelLaunchFeaturesNV', size: 24, sType: 1000307003, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCudaKernelLaunchFeaturesNV, prepare: preparePhysicalDeviceCudaKernelLaunchFeaturesNV, read: readPhysicalDeviceCudaKernelLaunchFeaturesNV },
    { name: 'PhysicalDeviceCudaKernelLaunchPropertiesNV', size: 24, sType: 1000307004, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceCudaKernelLaunchPropertiesNV, read: readPhysicalDeviceCudaKernelLaunchPropertiesNV },
    { name: 'PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV', size: 24, sType: 1000563000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV, prepare: preparePhysicalDeviceShaderAtomicFloat16VectorFeaturesNV, read: readPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV },
    { name: 'PhysicalDeviceRawAccessChainsFeaturesNV', size: 24, sType: 1000555000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceRawAccessChainsFeaturesNV, prepare: preparePhysicalDeviceRawAccessChainsFeaturesNV, read: readPhysicalDeviceRawAccessChainsFeaturesNV },
    { name: 'PhysicalDeviceCommandBufferInheritanceFeaturesNV', size: 24, sType: 1000559000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCommandBufferInheritanceFeaturesNV, prepare: preparePhysicalDeviceCommandBufferInheritanceFeaturesNV, read: readPhysicalDeviceCommandBufferInheritanceFeaturesNV },
    { name: 'PhysicalDeviceCooperativeMatrix2FeaturesNV', size: 48, sType: 1000593000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCooperativeMatrix2FeaturesNV, prepare: preparePhysicalDeviceCooperativeMatrix2FeaturesNV, read: readPhysicalDeviceCooperativeMatrix2FeaturesNV },
    { name: 'PhysicalDeviceCooperativeMatrix2PropertiesNV', size: 32, sType: 1000593002, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceCooperativeMatrix2PropertiesNV, read: readPhysicalDeviceCooperativeMatrix2PropertiesNV },
    { name: 'PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV', size: 24, sType: 1000689000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV, prepare: preparePhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV, read: readPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV },
    { name: 'PhysicalDeviceCooperativeVectorFeaturesNV', size: 24, sType: 1000491000, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceCooperativeVectorFeaturesNV, prepare: preparePhysicalDeviceCooperativeVectorFeaturesNV, read: readPhysicalDeviceCooperativeVectorFeaturesNV },
    { name: 'PhysicalDeviceCooperativeVectorPropertiesNV', size: 32, sType: 1000491001, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceCooperativeVectorPropertiesNV, read: readPhysicalDeviceCooperativeVectorPropertiesNV },
    { name: 'SetPresentConfigNV', size: 24, sType: 1000613000, extends: ['PresentInfoKHR'], write: putSetPresentConfigNV },
    { name: 'PhysicalDevicePresentMeteringFeaturesNV', size: 24, sType: 1000613001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDevicePresentMeteringFeaturesNV, prepare: preparePhysicalDevicePresentMeteringFeaturesNV, read: readPhysicalDevicePresentMeteringFeaturesNV },
    { name: 'ExternalComputeQueueDeviceCreateInfoNV', size: 24, sType: 1000556000, extends: ['DeviceCreateInfo'], write: putExternalComputeQueueDeviceCreateInfoNV },
    { name: 'PhysicalDeviceExternalComputeQueuePropertiesNV', size: 24, sType: 1000556003, extends: ['PhysicalDeviceProperties2'], prepare: preparePhysicalDeviceExternalComputeQueuePropertiesNV, read: readPhysicalDeviceExternalComputeQueuePropertiesNV },
    { name: 'PhysicalDeviceComputeOccupancyPriorityFeaturesNV', size: 24, sType: 1000645001, extends: ['PhysicalDeviceFeatures2', 'DeviceCreateInfo'], write: putPhysicalDeviceComputeOccupancyPriorityFeaturesNV, prepare: preparePhysicalDeviceComputeOccupancyPriorityFeaturesNV, read: readPhysicalDeviceComputeOccupancyPriorityFeaturesNV },
  ] satisfies runtime.Link[];
}
