import { join, relative } from 'node:path';
import { didYouMean } from '../../src/runtime/suggest.ts';
import { ScriptError } from './process.ts';
import { filesUnder, root } from './project.ts';

export const BASICS = ['basics/compute', 'basics/triangle'];

/** The program of an example, which is examples/NAME/main.ts unless it is one of the basics. */
export function findExample(name: string, folder = join(root, 'examples')): string {
  const programs = new Map(BASICS.map((basic) => [basic, join(folder, `${basic}.ts`)]));
  for (const path of filesUnder(folder, /[\\/]main\.ts$/)) {
    programs.set(relative(folder, join(path, '..')).replaceAll('\\', '/'), path);
  }
  // What a shell's completion gives is accepted too.
  const program = programs.get(name.replace(/^(\.\/)?examples\//, '').replace(/(\/main\.ts|\.ts|\/)$/, ''));
  if (program) return program;
  const names = [...programs.keys()];
  throw new ScriptError(`there is no example '${name}'${didYouMean(name, names)}\nThe examples: ${names.join(', ')}`);
}
