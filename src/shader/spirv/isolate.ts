import { Editor } from './editor.ts';
import { Decoration, Storage } from './enums.ts';

/** The built-ins that hold a mesh's points, lines or triangles. */
const PRIMITIVE_INDICES: readonly (number | undefined)[] = [5294, 5295, 5296];

/**
 * The module with one entry point left. The validation layer of SDK 1.4.309 refuses a mesh shader's indices in a module
 * that has any other.
 */
export function isolateEntry(words: Uint32Array, index: number): Uint32Array {
  const module = new Editor(words);
  const entries = module.entries();
  for (const entry of entries) if (entry !== entries[index]) module.removeEntry(entry);
  for (const id of module.variables(Storage.Output)) {
    const isIndices = PRIMITIVE_INDICES.includes(module.decoration(id, Decoration.BuiltIn));
    if (isIndices && !entries[index].interface.includes(id)) module.undecorate(id, Decoration.BuiltIn);
  }
  return module.words();
}
