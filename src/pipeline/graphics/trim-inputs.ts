/** Vulkan wants every input in an entry point's interface fed, even one that is never read. */

import type { Context } from '../../context/index.ts';
import type { InterfaceVariable } from '../../shader/index.ts';
import { unusedInputs, usedMembers } from '../../shader/spirv/facts.ts';
import { stripInterface } from '../../shader/spirv/strip.ts';
import { GRAPHICS_STAGES, type Stage } from '../stage.ts';
import { isFedBy } from './stages.ts';
import { unlistedInputs, type VertexInput } from './vertex-input.ts';

function without(stage: Stage, inputs: readonly InterfaceVariable[]): Stage {
  const ids = inputs.flatMap((input) => unusedInputs.get(input) ?? []);
  if (ids.length === 0) return stage;
  const kept = stage.entry.inputs.filter((input) => !ids.includes(unusedInputs.get(input) ?? -1));
  const entry = { ...stage.entry, inputs: kept };
  usedMembers.set(entry, usedMembers.get(stage.entry) ?? new Set());
  return { ...stage, entry, spirv: stripInterface(stage.spirv, entry.name, ids) };
}

/** The stages of the nearest kind before this one. Unlinked shader objects can have several. */
function producersOf({ kind }: Stage, stages: readonly Stage[]): Stage[] {
  const before = GRAPHICS_STAGES.slice(0, Math.max(0, GRAPHICS_STAGES.indexOf(kind)));
  const nearest = before.findLast((earlier) => stages.some((stage) => stage.kind === earlier));
  return stages.filter((stage) => stage.kind === nearest);
}

/** The same stages, less the inputs that they never read and that nothing would feed. */
export function trimInputs(caller: string, gpu: Context, stages: readonly Stage[], input?: VertexInput): Stage[] {
  return stages.map((stage) => {
    if (stage.kind === 'vertex') return without(stage, unlistedInputs(caller, stage, input));
    const producers = producersOf(stage, stages);
    const unfed = stage.entry.inputs.filter((each) => !producers.every((producer) => isFedBy(gpu, each, producer)));
    return without(stage, unfed);
  });
}
