import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import type { FeatureName } from '../../registry/index.ts';
import type { ResolvedState } from '../graphics/draw-state.ts';

type Setter = (cmd: vk.CommandBuffer, state: ResolvedState) => void;

/** Enabling one of these adds state that every draw must have set. Each gets the value that a pipeline defaults to. */
const BY_FEATURE: readonly (readonly [FeatureName, Setter])[] = [
  ['depthClamp', (cmd, state) => cmd.setDepthClampEnableEXT(state.depthClamp)],
  ['depthBounds', (cmd) => cmd.setDepthBoundsTestEnable(false)],
  ['logicOp', (cmd) => cmd.setLogicOpEnableEXT(false)],
  ['alphaToOne', (cmd) => cmd.setAlphaToOneEnableEXT(false)],
  ['depthClipEnable', (cmd, state) => cmd.setDepthClipEnableEXT(!state.depthClamp)],
  ['depthClipControl', (cmd) => cmd.setDepthClipNegativeOneToOneEXT(false)],
  ['depthClampControl', (cmd) => cmd.setDepthClampRangeEXT('viewport-range')],
  ['geometryStreams', (cmd) => cmd.setRasterizationStreamEXT(0)],
  ['colorWriteEnable', (cmd, { blends }) => blends.length > 0 && cmd.setColorWriteEnableEXT(blends.map(() => true))],
  ['attachmentFeedbackLoopDynamicState', (cmd) => cmd.setAttachmentFeedbackLoopEnableEXT(0)],
  ['pipelineFragmentShadingRate', (cmd) => cmd.setFragmentShadingRateKHR({ width: 1, height: 1 }, ['keep', 'keep'])],
  ['representativeFragmentTest', (cmd) => cmd.setRepresentativeFragmentTestEnableNV(false)],
  ['shadingRateImage', (cmd) => cmd.setShadingRateImageEnableNV(false)],
  ['shadingRateImage', (cmd) => cmd.setCoarseSampleOrderNV('default', [])],
  ['coverageReductionMode', (cmd) => cmd.setCoverageReductionModeNV('merge')],
  ['exclusiveScissor', (cmd) => cmd.setExclusiveScissorEnableNV(0, [false])],
];

/** Vulkan 1.4 has these features with neither extension. */
const LINE_FEATURES: readonly FeatureName[] = [
  'rectangularLines',
  'bresenhamLines',
  'smoothLines',
  'stippledRectangularLines',
  'stippledBresenhamLines',
  'stippledSmoothLines',
];

function hasLineModes({ extensions, features }: Context): boolean {
  if (extensions.has('VK_EXT_line_rasterization') || extensions.has('VK_KHR_line_rasterization')) return true;
  return LINE_FEATURES.some((name) => features[name]);
}

const BY_EXTENSION: readonly (readonly [string, Setter])[] = [
  ['VK_EXT_conservative_rasterization', (cmd) => cmd.setConservativeRasterizationModeEXT('disabled')],
  ['VK_EXT_sample_locations', (cmd) => cmd.setSampleLocationsEnableEXT(false)],
  ['VK_EXT_provoking_vertex', (cmd) => cmd.setProvokingVertexModeEXT('first-vertex')],
  ['VK_EXT_discard_rectangles', (cmd) => cmd.setDiscardRectangleEnableEXT(false)],
  ['VK_NV_clip_space_w_scaling', (cmd) => cmd.setViewportWScalingEnableNV(false)],
  ['VK_NV_fragment_coverage_to_color', (cmd) => cmd.setCoverageToColorEnableNV(false)],
  ['VK_NV_framebuffer_mixed_samples', (cmd) => cmd.setCoverageModulationModeNV('none')],
  [
    'VK_NV_viewport_swizzle',
    (cmd) => cmd.setViewportSwizzleNV(0, [{ x: 'positive-x', y: 'positive-y', z: 'positive-z', w: 'positive-w' }]),
  ],
];

function setDepthAndStencil(cmd: vk.CommandBuffer, state: ResolvedState): void {
  cmd.setDepthTestEnable(state.depthTest);
  cmd.setDepthWriteEnable(state.depthWrite);
  cmd.setDepthCompareOp(state.depthCompare);
  cmd.setDepthBiasEnable(state.hasDepthBias);
  cmd.setDepthBias(state.depthBias.constant, state.depthBias.clamp, state.depthBias.slope);
  cmd.setStencilTestEnable(state.stencilTest);
  if (!state.stencilTest) return;
  for (const face of ['front', 'back'] as const) {
    const { failOp, passOp, depthFailOp, compareOp, compareMask, writeMask, reference } = state[face];
    cmd.setStencilOp(face, failOp, passOp, depthFailOp, compareOp);
    cmd.setStencilCompareMask(face, compareMask);
    cmd.setStencilWriteMask(face, writeMask);
    cmd.setStencilReference(face, reference);
  }
}

function setBlending(cmd: vk.CommandBuffer, { blends, blendConstants }: ResolvedState): void {
  if (blends.length === 0) return;
  const enabled = blends.map(({ blendEnable }) => blendEnable);
  const masks = blends.map(({ colorWriteMask }) => colorWriteMask);
  const equations = blends.map(({ blendEnable, colorWriteMask, ...equation }) => equation);
  cmd.setColorBlendEnableEXT(0, enabled);
  cmd.setColorWriteMaskEXT(0, masks);
  cmd.setColorBlendEquationEXT(0, equations);
  cmd.setBlendConstants(blendConstants);
}

/** Sets all the state that a draw with shader objects needs, but for the vertex input. */
export function setDynamicState(gpu: Context, cmd: vk.CommandBuffer, state: ResolvedState, extent: vk.Extent2D): void {
  cmd.setViewportWithCount([{ x: 0, y: 0, ...extent, minDepth: 0, maxDepth: 1 }]);
  cmd.setScissorWithCount([{ offset: { x: 0, y: 0 }, extent }]);
  cmd.setPrimitiveTopology(state.topology);
  cmd.setPrimitiveRestartEnable(state.primitiveRestart);
  if (state.patchControlPoints !== undefined) {
    cmd.setPatchControlPointsEXT(state.patchControlPoints);
    cmd.setTessellationDomainOriginEXT('upper-left');
  }
  cmd.setRasterizerDiscardEnable(false);
  cmd.setPolygonModeEXT(state.polygonMode);
  cmd.setCullMode(state.cullMode);
  cmd.setFrontFace(state.frontFace);
  cmd.setLineWidth(state.lineWidth);
  cmd.setRasterizationSamplesEXT(state.samples);
  cmd.setSampleMaskEXT(state.samples, Array<number>(Math.ceil(state.samples / 32)).fill(0xffffffff));
  cmd.setAlphaToCoverageEnableEXT(state.alphaToCoverage);
  setDepthAndStencil(cmd, state);
  setBlending(cmd, state);
  if (hasLineModes(gpu)) {
    cmd.setLineRasterizationModeEXT('default');
    cmd.setLineStippleEnableEXT(false);
  }
  for (const [feature, set] of BY_FEATURE) if (gpu.features[feature]) set(cmd, state);
  for (const [extension, set] of BY_EXTENSION) if (gpu.extensions.has(extension)) set(cmd, state);
}
