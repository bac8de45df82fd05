/** Pipeline stages as the bits of `VkPipelineStageFlags`, which every device has. */

import type { Features } from '../checks/index.ts';
import type * as vk from '../index.ts';

export const INDIRECT = 0x2;
export const VERTEX_INPUT = 0x4;
const VERTEX = 0x8;
const TESSELLATION_CONTROL = 0x10;
const TESSELLATION_EVALUATION = 0x20;
const GEOMETRY = 0x40;
const FRAGMENT = 0x80;
export const DEPTH_TESTS = 0x300;
export const COLOR_OUTPUT = 0x400;
const COMPUTE = 0x800;
export const TRANSFER = 0x1000;
export const HOST = 0x4000;
const ALL_GRAPHICS = 0x8000;
/** As the stage of an access, this says that the stage is not known. */
export const ALL_COMMANDS = 0x10000;
const CONDITIONAL = 0x40000;
const TASK = 0x80000;
const MESH = 0x100000;
export const RAY_TRACING = 0x200000;
const TRANSFORM_FEEDBACK = 0x1000000;
export const STRUCTURE_BUILD = 0x2000000;

const GRAPHICS = 0x7fe | CONDITIONAL | TASK | MESH | TRANSFORM_FEEDBACK;

const NAMED: Readonly<Record<string, number>> = {
  'draw-indirect': INDIRECT,
  'vertex-input': VERTEX_INPUT,
  'vertex-shader': VERTEX,
  'tessellation-control-shader': TESSELLATION_CONTROL,
  'tessellation-evaluation-shader': TESSELLATION_EVALUATION,
  'geometry-shader': GEOMETRY,
  'fragment-shader': FRAGMENT,
  'early-fragment-tests': 0x100,
  'late-fragment-tests': 0x200,
  'color-attachment-output': COLOR_OUTPUT,
  'compute-shader': COMPUTE,
  transfer: TRANSFER,
  'all-graphics': ALL_GRAPHICS,
  'all-commands': ALL_COMMANDS,
  'task-shader-ext': TASK,
  'mesh-shader-ext': MESH,
  'ray-tracing-shader-khr': RAY_TRACING,
  'acceleration-structure-build-khr': STRUCTURE_BUILD,
};

/** Flags that the binding has accepted. Stages at which the toolkit does nothing are left out. */
export function stageMask(flags: vk.PipelineStageFlags): number {
  if (typeof flags === 'number') return flags;
  if (typeof flags === 'string') return NAMED[flags] ?? 0;
  return flags.reduce<number>((mask, flag) => mask | stageMask(flag), 0);
}

/** All commands, in place of stages that a queue with these abilities does not have. */
export function onQueue(
  stages: vk.PipelineStageFlags,
  abilities: readonly vk.QueueFlagBits[] | undefined,
): vk.PipelineStageFlags {
  if (abilities === undefined) return stages;
  const onlyGraphics = (GRAPHICS | ALL_GRAPHICS) & ~INDIRECT & ~CONDITIONAL;
  const [draws, computes] = [abilities.includes('graphics'), abilities.includes('compute')];
  const lacking =
    (draws ? 0 : onlyGraphics) |
    (computes ? 0 : COMPUTE | RAY_TRACING | STRUCTURE_BUILD) |
    (draws || computes ? 0 : INDIRECT | CONDITIONAL);
  // Anything but stages is left for the binding to refuse.
  const known = [stages].flat().filter((stage) => typeof stage === 'string' || typeof stage === 'number');
  return stageMask(known) & lacking ? 'all-commands' : stages;
}

/** The stage at which a shader of this kind runs. */
export function stageOfShader(kind: string): number {
  return kind.endsWith('-khr') ? RAY_TRACING : NAMED[kind.replace(/(-ext)?$/, '-shader$1')];
}

/** Every stage that a barrier's mask stands for. */
export function reachOf(mask: number): number {
  if (mask & ALL_COMMANDS) return mask | (0x3fffffff & ~HOST);
  return mask & ALL_GRAPHICS ? mask | GRAPHICS : mask;
}

/** The shortest mask that says the same. */
export function simplify(mask: number): number {
  return mask & ALL_COMMANDS ? mask & (ALL_COMMANDS | HOST) : mask;
}

/** The stages at which a device's draws can read, and those at which they can write. */
export interface DrawStages {
  readonly shaders: number;
  readonly reads: number;
  readonly writes: number;
}

export function drawStages(features: Features): DrawStages {
  const geometry =
    VERTEX |
    (features.tessellationShader ? TESSELLATION_CONTROL | TESSELLATION_EVALUATION : 0) |
    (features.geometryShader ? GEOMETRY : 0);
  const mesh = (features.taskShader ? TASK : 0) | (features.meshShader ? MESH : 0);
  const feedback = features.transformFeedback ? TRANSFORM_FEEDBACK : 0;
  const conditional = features.conditionalRendering ? CONDITIONAL : 0;
  return {
    shaders: geometry | mesh | FRAGMENT,
    reads: INDIRECT | VERTEX_INPUT | geometry | mesh | FRAGMENT | feedback | conditional,
    writes:
      feedback |
      (features.vertexPipelineStoresAndAtomics ? geometry : 0) |
      mesh |
      (features.fragmentStoresAndAtomics ? FRAGMENT : 0),
  };
}
