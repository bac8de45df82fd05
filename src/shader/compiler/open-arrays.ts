import { Editor } from '../spirv/editor.ts';
import { OPEN_ARRAY_NOTE, Op, Storage } from '../spirv/enums.ts';
import { withoutComments } from './preprocess.ts';

/**
 * glslang gives an open array of descriptors a length, unless a variable indexes it. Making it open again would need a
 * device feature that the shader may do without, so it gets a note that pipelines read.
 */
export function noteOpenArrays(text: string, spirv: Uint32Array): Uint32Array {
  const names = Array.from(withoutComments(text).matchAll(/\b(\w+)\s*\[\s*\]\s*[;,:]/g), ([, name]) => name);
  if (names.length === 0) return spirv;
  const module = new Editor(spirv);
  const open = module
    .variables(Storage.UniformConstant, Storage.Uniform, Storage.StorageBuffer)
    .filter((id) => names.includes(module.name(id)) && module.definition(module.typeOf(id)).op === Op.TypeArray);
  for (const id of open) module.remark(OPEN_ARRAY_NOTE + id);
  return open.length > 0 ? module.words() : spirv;
}
