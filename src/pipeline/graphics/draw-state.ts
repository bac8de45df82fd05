import { checkChoice, checkKind, checkNearMisses, type OptionKinds, requireFeature } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import { typeName } from '../../shader/index.ts';
import type { Stage } from '../stage.ts';
import { findStage } from './stages.ts';
import { type Attachments, numberKindOf } from './target.ts';

/** A common way to blend, or Vulkan's own description, in which `colorWriteMask` defaults to all. */
export type Blend = 'none' | 'alpha' | 'premultiplied' | 'additive' | Partial<vk.PipelineColorBlendAttachmentState>;

/** The fixed-function state, for a pipeline or for shader objects. */
export interface DrawState {
  /** Default: `'triangle-list'`, or `'patch-list'` with tessellation. */
  readonly topology?: vk.PrimitiveTopology;
  readonly primitiveRestart?: boolean;
  /** Default: 3. */
  readonly patchControlPoints?: number;
  /** Default: `'none'`. */
  readonly cullMode?: vk.CullModeFlags;
  /** Default: `'counter-clockwise'`. */
  readonly frontFace?: vk.FrontFace;
  readonly polygonMode?: vk.PolygonMode;
  readonly lineWidth?: number;
  /** Default: whether the target has depth. */
  readonly depthTest?: boolean;
  /** Default: the same as `depthTest`, unless the target's depth is `readOnly`. */
  readonly depthWrite?: boolean;
  /** Default: `'less'`. */
  readonly depthCompare?: vk.CompareOp;
  readonly depthBias?: { readonly constant?: number; readonly slope?: number; readonly clamp?: number };
  readonly depthClamp?: boolean;
  /** Turns the stencil test on, for both faces or for each. It starts from: always pass, keep, all bits. */
  readonly stencil?:
    | Partial<vk.StencilOpState>
    | { readonly front: Partial<vk.StencilOpState>; readonly back: Partial<vk.StencilOpState> };
  readonly alphaToCoverage?: boolean;
  /** For all colour attachments, or for each. Default: `'none'`. */
  readonly blend?: Blend | readonly Blend[];
  readonly blendConstants?: readonly [number, number, number, number];
}

export const STATE_KINDS: OptionKinds<DrawState> = {
  topology: 'any',
  primitiveRestart: 'boolean',
  patchControlPoints: 'count',
  cullMode: 'any',
  frontFace: 'any',
  polygonMode: 'any',
  lineWidth: 'any',
  depthTest: 'boolean',
  depthWrite: 'boolean',
  depthCompare: 'any',
  depthBias: 'object',
  depthClamp: 'boolean',
  stencil: 'object',
  alphaToCoverage: 'boolean',
  blend: 'any',
  blendConstants: 'any',
};

type FullBlend = Required<vk.PipelineColorBlendAttachmentState>;

function factors(color: vk.BlendFactor, destination: vk.BlendFactor, blendEnable = true): FullBlend {
  return {
    blendEnable,
    srcColorBlendFactor: color,
    dstColorBlendFactor: destination,
    colorBlendOp: 'add',
    srcAlphaBlendFactor: 'one',
    dstAlphaBlendFactor: destination,
    alphaBlendOp: 'add',
    colorWriteMask: ['r', 'g', 'b', 'a'],
  };
}

const BLENDS = {
  none: factors('one', 'zero', false),
  alpha: factors('src-alpha', 'one-minus-src-alpha'),
  premultiplied: factors('one', 'one-minus-src-alpha'),
  additive: factors('one', 'one'),
};

const STENCIL: Required<vk.StencilOpState> = {
  failOp: 'keep',
  passOp: 'keep',
  depthFailOp: 'keep',
  compareOp: 'always',
  compareMask: 0xff,
  writeMask: 0xff,
  reference: 0,
};

/** `defaults` with the changes laid over it. Its members are the only ones allowed. */
function filled<T extends object>(path: string, defaults: T, changes: object = {}): T {
  checkKind(path, changes, 'object');
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name] of given) checkChoice(path, name, Object.keys(defaults));
  return { ...defaults, ...Object.fromEntries(given) };
}

function blendsOf(caller: string, gpu: Context, blend: DrawState['blend'], { colors }: Attachments) {
  const path = `${caller}: blend`;
  if (Array.isArray(blend) && blend.length !== colors.length) {
    throw new RangeError(
      `${path}: expected one for each of the ${colors.length} colour attachments, got ${blend.length}`,
    );
  }
  const blends = colors.map((_, index): FullBlend => {
    const one: Blend = (Array.isArray(blend) ? blend[index] : blend) ?? 'none';
    if (typeof one !== 'string') {
      const blendEnable = Object.keys(one).some((name) => name !== 'colorWriteMask');
      return filled(path, { ...BLENDS.none, blendEnable }, one);
    }
    checkChoice(path, one, Object.keys(BLENDS));
    return BLENDS[one];
  });
  if (differ(blends)) requireFeature(`${path}: a different one for each attachment`, gpu, 'independentBlend');
  return blends;
}

function differ(blends: readonly FullBlend[]): boolean {
  return blends.length > 1 && new Set(blends.map((one) => JSON.stringify(one))).size > 1;
}

/** Checks the fragment stage's outputs against the attachments, and masks those that it does not write. */
export function fitOutputs(
  caller: string,
  gpu: Context,
  stages: readonly Stage[],
  { colors }: Attachments,
  blends: readonly FullBlend[],
) {
  const outputs = findStage(stages, 'fragment')?.entry.outputs ?? [];
  const spared = blends.map((one, index) => {
    const output = outputs.find(({ location, locations }) => index >= location && index < location + locations);
    if (
      output?.format &&
      colors[index] !== 'undefined' &&
      numberKindOf(output.format) !== numberKindOf(colors[index])
    ) {
      const writes = `the fragment shader writes ${typeName(output.type)} '${output.name}'`;
      throw new TypeError(`${caller}: ${writes} to colour attachment ${index}, which is '${colors[index]}'`);
    }
    // An attachment that the shader does not write would otherwise receive undefined values.
    return output ? one : { ...one, colorWriteMask: 0 };
  });
  return gpu.features.independentBlend || !differ(spared) ? spared : blends;
}

/** Every piece of state, checked, with its default filled in. */
export function resolveState(
  caller: string,
  gpu: Context,
  stages: readonly Stage[],
  attachments: Attachments,
  state: DrawState,
) {
  const tessellates = findStage(stages, 'tessellation-control') !== undefined;
  const { topology = tessellates ? 'patch-list' : 'triangle-list', polygonMode = 'fill', lineWidth = 1 } = state;
  const { depthTest = attachments.depth !== 'undefined', depthClamp = false, stencil } = state;
  const { depthWrite = depthTest && !attachments.isDepthReadOnly } = state;
  const depthBias = filled(`${caller}: depthBias`, { constant: 0, slope: 0, clamp: 0 }, state.depthBias);
  if (tessellates !== (topology === 'patch-list')) {
    throw new TypeError(`${caller}: topology: 'patch-list' and tessellation shaders go together`);
  }
  if (polygonMode === 'line' || polygonMode === 'point')
    requireFeature(`${caller}: polygonMode`, gpu, 'fillModeNonSolid');
  if (lineWidth !== 1) requireFeature(`${caller}: lineWidth`, gpu, 'wideLines');
  if (depthClamp) requireFeature(`${caller}: depthClamp`, gpu, 'depthClamp');
  if (depthBias.clamp !== 0) requireFeature(`${caller}: depthBias.clamp`, gpu, 'depthBiasClamp');
  if ((depthTest || depthWrite) && attachments.depth === 'undefined') {
    throw new TypeError(`${caller}: ${depthTest ? 'depthTest' : 'depthWrite'}: the target has no depth format`);
  }
  if (stencil && attachments.stencil === 'undefined')
    throw new TypeError(`${caller}: stencil: the target has no stencil`);
  const faces = stencil && 'front' in stencil ? stencil : { front: stencil, back: stencil };
  checkNearMisses(`${caller}: stencil`, faces, ['front', 'back']);
  const [front, back] = [faces.front, faces.back].map((face) => filled(`${caller}: stencil`, STENCIL, face));
  const writes = ({ writeMask, failOp, passOp, depthFailOp }: typeof front) =>
    writeMask !== 0 && [failOp, passOp, depthFailOp].some((operation) => operation !== 'keep' && operation !== 0);
  const writesDepthOrStencil = depthWrite || writes(front) || writes(back);
  if (writesDepthOrStencil && attachments.isDepthReadOnly) {
    throw new TypeError(
      `${caller}: ${depthWrite ? 'depthWrite' : 'stencil'}: the target's depth is readOnly, so it cannot be written`,
    );
  }
  return {
    topology,
    primitiveRestart: state.primitiveRestart ?? false,
    patchControlPoints: tessellates ? (state.patchControlPoints ?? 3) : undefined,
    cullMode: state.cullMode ?? 'none',
    frontFace: state.frontFace ?? 'counter-clockwise',
    polygonMode,
    lineWidth,
    // Vulkan writes depth only while it tests it.
    depthTest: depthTest || depthWrite,
    depthWrite,
    depthCompare: depthTest ? (state.depthCompare ?? 'less') : 'always',
    hasDepthBias: state.depthBias !== undefined,
    depthBias,
    depthClamp,
    stencilTest: stencil !== undefined,
    front,
    back,
    writesDepthOrStencil,
    samples: attachments.samples,
    alphaToCoverage: state.alphaToCoverage ?? false,
    blends: blendsOf(caller, gpu, state.blend, attachments),
    blendConstants: state.blendConstants ?? [0, 0, 0, 0],
  } as const;
}

export type ResolvedState = ReturnType<typeof resolveState>;
