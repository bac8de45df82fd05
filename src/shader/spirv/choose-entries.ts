import { type ShaderStage, stageOfModel } from '../stages.ts';
import type { Editor } from './editor.ts';

/** Keeps the entry points that have this name and stage, where those are given. Returns the problem if none is left. */
export function chooseEntries(
  module: Editor,
  name: string | undefined,
  stage: ShaderStage | undefined,
): string | undefined {
  const all = module.entries();
  const unwanted = all.filter(
    (entry) => (name ?? entry.name) !== entry.name || (stage && stage !== stageOfModel(entry.model)),
  );
  for (const entry of unwanted) module.removeEntry(entry);
  if (unwanted.length < all.length) return undefined;
  const wanted = `${stage ? `${stage} ` : ''}entry point${name ? ` '${name}'` : ''}`;
  const others = all.map((entry) => `'${entry.name}' (${stageOfModel(entry.model)})`).join(', ');
  return `it has no ${wanted}${others && `, only ${others}`}`;
}
