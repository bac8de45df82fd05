import { requireFeature } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import { type InterfaceVariable, type ShaderStage, typeName } from '../../shader/index.ts';
import { GRAPHICS_STAGES, type Stage } from '../stage.ts';

/** Stages that cannot run without another. */
const PARTNERS: Partial<Record<ShaderStage, ShaderStage>> = {
  'tessellation-control': 'tessellation-evaluation',
  'tessellation-evaluation': 'tessellation-control',
  geometry: 'vertex',
  'task-ext': 'mesh-ext',
};

export function findStage(stages: readonly Stage[], kind: ShaderStage): Stage | undefined {
  return stages.find((stage) => stage.kind === kind);
}

function outputFor({ location, component }: InterfaceVariable, producer: Stage): InterfaceVariable | undefined {
  return producer.entry.outputs.find((output) => output.location === location && output.component === component);
}

export function isFedBy(gpu: Context, variable: InterfaceVariable, producer: Stage): boolean {
  const [input, output] = [variable.type, outputFor(variable, producer)?.type];
  if (!output) return false;
  if (typeName(output) === typeName(input)) return true;
  const longer = output.kind === 'vector' && input.kind === 'vector' && output.length > input.length;
  return longer && output.scalar === input.scalar && gpu.features.maintenance4 === true;
}

function checkLink(caller: string, gpu: Context, producer: Stage, consumer: Stage): void {
  for (const input of consumer.entry.inputs) {
    if (isFedBy(gpu, input, producer)) continue;
    const output = outputFor(input, producer);
    const reads = `the ${consumer.kind} shader reads ${typeName(input.type)} '${input.name}' at location ${input.location}`;
    const writes = output ? `${typeName(output.type)} '${output.name}'` : 'nothing';
    throw new TypeError(`${caller}: ${reads}, where the ${producer.kind} shader writes ${writes}`);
  }
}

/** Puts the stages in the order in which they run, and checks that they form a whole and agree. */
export function linkStages(caller: string, gpu: Context, stages: readonly Stage[]): Stage[] {
  const sorted = stages.toSorted((a, b) => GRAPHICS_STAGES.indexOf(a.kind) - GRAPHICS_STAGES.indexOf(b.kind));
  const kinds = sorted.map(({ kind }) => kind);
  const mesh = kinds.includes('mesh-ext');
  if (kinds.includes('vertex') === mesh) {
    throw new TypeError(
      `${caller}: expected either a vertex or a mesh shader, got ${kinds.join(', ') || 'no shaders'}`,
    );
  }
  kinds.forEach((kind, index) => {
    if (kinds[index + 1] === kind) throw new TypeError(`${caller}: there are two ${kind} shaders`);
    const partner = mesh && kind.startsWith('tessellation') ? 'vertex' : PARTNERS[kind];
    if (partner && !kinds.includes(partner))
      throw new TypeError(`${caller}: a ${kind} shader needs a ${partner} shader`);
    if (index > 0) checkLink(caller, gpu, sorted[index - 1], sorted[index]);
  });
  checkMeshFeatures(caller, gpu, sorted);
  return sorted;
}

/** The capability in the SPIR-V asks only for the extension, and these stages each have a feature too. */
export function checkMeshFeatures(caller: string, gpu: Context, stages: readonly Stage[]): void {
  if (findStage(stages, 'mesh-ext')) requireFeature(`${caller}: a mesh shader`, gpu, 'meshShader');
  if (findStage(stages, 'task-ext')) requireFeature(`${caller}: a task shader`, gpu, 'taskShader');
}
