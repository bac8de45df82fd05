import type { ShaderCode } from '../../shader/index.ts';
import type { Pipeline } from '../pipeline.ts';
import { RayTracingPipeline } from '../ray-tracing/pipeline.ts';
import { ShaderObjects } from '../shader-objects/shader-objects.ts';
import { longFormOf, type Stage } from '../stage.ts';
import type { AnyTypes, ShaderSource } from '../types.ts';
import { checkFit } from './fit.ts';
import type { Revision } from './revision.ts';

export type Replaceable = Pipeline<AnyTypes> | ShaderObjects<AnyTypes>;

/** The layout still covers the first shaders, so that sets stay valid when an edit stops declaring a binding. */
export function revisionOf(first: readonly Stage[], newest: (code: ShaderCode) => ShaderCode | undefined): Revision {
  const revised = new Map<ShaderSource, ShaderSource>();
  const covered = first.map(({ source, entry }) => ({ ...longFormOf(source), entryPoint: entry.name }));
  for (const { source } of first) {
    const long = longFormOf(source);
    revised.set(source, { ...long, code: newest(long.code) ?? long.code });
  }
  return {
    source: (original) => revised.get(original) ?? original,
    layout: (original) => ({ ...original, include: [...(original?.include ?? []), ...covered] }),
  };
}

/** Gives a program newer shaders, unless it `isStopped` meanwhile. If that fails, it is left as it was. */
export async function replaceShaders(
  program: Replaceable,
  revision: Revision,
  isStopped: () => boolean,
): Promise<void> {
  const { gpu } = program.binder.layout;
  const next = program.remake(revision);
  try {
    if (program instanceof RayTracingPipeline) await program.prepare(next as typeof program);
    if (isStopped()) return;
    checkFit(program, next);
    if (program instanceof ShaderObjects)
      for (const pair of program.combineAlike(next as typeof program)) checkFit(...pair);
    program.exchange(next as never);
  } finally {
    // After an exchange, this holds the old objects.
    gpu.destroyWhenDone(() => {
      if (next instanceof RayTracingPipeline) next.destroyTables();
      next.destroy();
    });
  }
}
