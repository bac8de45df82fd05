import type { Editor } from '../../spirv/editor.ts';
import { Decoration, Op, Storage } from '../../spirv/enums.ts';
import { attributeOf, type Source } from './syntax.ts';

/** Makes one variable of the two, if the sampler is used with that texture alone. */
function combine(module: Editor, texture: number, sampler: number): void {
  const uses = (id: number, from = 2) =>
    module.code.filter(({ op, operands }) => op !== Op.Line && operands.includes(id, from));
  const loadsOf = (id: number) => module.code.filter(({ op, operands }) => op === Op.Load && operands[2] === id);
  const [textureLoads, samplerLoads] = [loadsOf(texture), loadsOf(sampler)];
  if (uses(texture).length > textureLoads.length || uses(sampler).length > samplerLoads.length) return;
  const samplings = samplerLoads.flatMap(({ operands }) => uses(operands[1]));
  const images = textureLoads.map(({ operands }) => operands[1]);
  if (!samplings.every(({ op, operands }) => op === Op.SampledImage && images.includes(operands[2]))) return;

  const combined = module.type(Op.TypeSampledImage, module.typeOf(texture));
  module.redefine(texture, [
    module.type(Op.TypePointer, Storage.UniformConstant, combined),
    texture,
    Storage.UniformConstant,
  ]);
  for (const sampling of samplings)
    Object.assign(sampling, { op: Op.Load, operands: [combined, sampling.operands[1], texture] });
  module.code = module.code.flatMap((instruction) => {
    if (samplerLoads.includes(instruction)) return [];
    if (!textureLoads.includes(instruction)) return instruction;
    const [[type, image], both] = [instruction.operands, module.newId()];
    return [
      { op: Op.Load, operands: [combined, both, texture] },
      { op: Op.Image, operands: [type, image, both] },
    ];
  });
  module.remove(module.definition(sampler));
  for (const id of [sampler, ...samplerLoads.map(({ operands }) => operands[1])]) module.forget(id);
  for (const entry of module.entries())
    module.changeEntry(entry, { interface: entry.interface.filter((id) => id !== sampler) });
}

/** For `[[vk::combinedImageSampler]]`. A pair that stays apart, such as two arrays, is still one binding to a pipeline. */
export function combineSamplers(module: Editor, { globals }: Source): void {
  const marked = globals.filter((global) => attributeOf(global, 'combinedImageSampler')).map(({ name }) => name);
  const variables = module.variables(Storage.UniformConstant).filter((id) => marked.includes(module.name(id)));
  const ofType = (op: number) => variables.filter((id) => module.definition(module.typeOf(id)).op === op);
  const placeOf = (id: number) =>
    `${module.decoration(id, Decoration.DescriptorSet)} ${module.decoration(id, Decoration.Binding)}`;
  const samplers = new Map(ofType(Op.TypeSampler).map((id) => [placeOf(id), id]));
  for (const texture of ofType(Op.TypeImage)) {
    const sampler = samplers.get(placeOf(texture));
    if (sampler !== undefined) combine(module, texture, sampler);
    samplers.delete(placeOf(texture));
  }
}
