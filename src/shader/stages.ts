import { basename } from 'node:path';

/** For each stage: its file extension, which glslc also takes as its name; other names for it; its execution models. */
export const STAGES = {
  vertex: { extension: 'vert', aliases: ['vs'], models: [0] },
  'tessellation-control': { extension: 'tesc', aliases: ['hs', 'tesscontrol'], models: [1] },
  'tessellation-evaluation': { extension: 'tese', aliases: ['ds', 'tesseval'], models: [2] },
  geometry: { extension: 'geom', aliases: ['gs'], models: [3] },
  fragment: { extension: 'frag', aliases: ['fs', 'ps'], models: [4] },
  compute: { extension: 'comp', aliases: ['cs'], models: [5] },
  'task-ext': { extension: 'task', aliases: [], models: [5267, 5364] },
  'mesh-ext': { extension: 'mesh', aliases: [], models: [5268, 5365] },
  'raygen-khr': { extension: 'rgen', aliases: ['raygen'], models: [5313] },
  'intersection-khr': { extension: 'rint', aliases: ['intersect'], models: [5314] },
  'any-hit-khr': { extension: 'rahit', aliases: ['anyhit'], models: [5315] },
  'closest-hit-khr': { extension: 'rchit', aliases: ['closest'], models: [5316] },
  'miss-khr': { extension: 'rmiss', aliases: ['miss'], models: [5317] },
  'callable-khr': { extension: 'rcall', aliases: ['callable'], models: [5318] },
} as const;

/** One shader stage, spelt as in the binding. */
export type ShaderStage = keyof typeof STAGES;

export const STAGE_NAMES = Object.keys(STAGES) as ShaderStage[];

export function stageOfModel(model: number): ShaderStage | undefined {
  return STAGE_NAMES.find((stage) => STAGES[stage].models.some((known) => known === model));
}

/** The stage that a word in a file name or in `#pragma shader_stage` stands for. */
export function stageOfWord(word: string): ShaderStage | undefined {
  return STAGE_NAMES.find((stage) =>
    [stage, STAGES[stage].extension, ...STAGES[stage].aliases].some((name) => name === word),
  );
}

/** Reads `a.frag`, `a.frag.glsl` and `a.ps.hlsl`. */
export function stageOfPath(path: string): ShaderStage | undefined {
  const [, ...suffixes] = basename(path).toLowerCase().split('.');
  const last = suffixes.at(-1);
  if (/^(glsl|hlsl|slang|wgsl)$/.test(last ?? '')) return stageOfWord(suffixes.at(-2) ?? '');
  // Alone, the short forms belong to other languages: `.cs`, `.fs`, `.hs`.
  return STAGE_NAMES.find((stage) => STAGES[stage].extension === last);
}
