// The inputs and outputs that glslang does not give as DXC does.
import { type DeclaredInput, declareInputs } from '../../spirv/declare-inputs.ts';
import { type Editor, encodeString } from '../../spirv/editor.ts';
import { Decoration, Op, Storage } from '../../spirv/enums.ts';
import { DRAW_BUILT_INS, STAND_IN } from './attributes.ts';
import { after, attributeOf, type Declaration, integerOf, parametersOf, type Source } from './syntax.ts';

const FIRST_DRAW_BUILT_IN = 4424;
const DRAW_PARAMETERS = 4427;

/** Turns the stand-in locations into what they stand for. */
export function replaceStandIns(module: Editor): void {
  const standIns = (storage: number): [id: number, number: number][] =>
    module
      .variables(storage)
      .map((id): [number, number] => [id, (module.decoration(id, Decoration.Location) ?? 0) - STAND_IN])
      .filter(([, number]) => number >= 0);
  for (const [id, location] of standIns(Storage.Output)) {
    module.decorate(id, Decoration.Location, location);
    module.decorate(id, Decoration.Index, 1);
  }
  const builtIns = standIns(Storage.Input).filter(([, number]) => number < DRAW_BUILT_INS.length);
  for (const [id, number] of builtIns) {
    module.undecorate(id, Decoration.Location);
    module.decorate(id, Decoration.BuiltIn, FIRST_DRAW_BUILT_IN + number);
  }
  if (builtIns.length === 0) return;
  const extension = { op: Op.Extension, operands: encodeString('SPV_KHR_shader_draw_parameters') };
  const at = module.head.findIndex(({ op }) => op !== Op.Capability);
  module.head.splice(
    at,
    0,
    { op: Op.Capability, operands: [DRAW_PARAMETERS] },
    ...(module.version < '1.3' ? [extension] : []),
  );
}

/** glslc drops the vertex inputs that are not used. Where a type is beyond this, they stay dropped. */
export function restoreVertexInputs(module: Editor, source: Source, entryPoint: string): void {
  const inputs: DeclaredInput[] = [];
  let next = 0;
  const add = (declaration: Declaration, prefix: string, depth: number): boolean => {
    const { name, type, rest, qualifiers } = declaration;
    const isBuiltIn =
      /^SV_(Vertex|Instance|View)ID$/i.test(after(rest, ':')?.text ?? '') || attributeOf(declaration, 'builtin');
    if (isBuiltIn || qualifiers.includes('out') || qualifiers.includes('uniform')) return true;
    const given = attributeOf(declaration, 'location');
    if (given) next = integerOf(given.args[0]);
    const length = rest[0]?.text === '[' ? integerOf(rest[0].children?.map(({ text }) => text).join('')) : 1;
    const members = source.structs.get(type);
    if (members)
      return length === 1 && depth < 8 && members.every((member) => add(member, `${prefix}${name}.`, depth + 1));
    const [, number, first = '1', second] = /^(float|half|int|uint)([1-4])?(?:x([1-4]))?$/.exec(type) ?? [];
    const locations = length * (second ? Number(first) : 1);
    if (!number || Number.isNaN(next + locations)) return false;
    const kind = number === 'half' ? 'float' : (number as DeclaredInput['number']);
    inputs.push({ name: prefix + name, location: next, number: kind, components: Number(second ?? first), locations });
    next += locations;
    return true;
  };
  const entry = source.globals.findLast(({ name }) => name === entryPoint);
  if (entry && parametersOf(entry)?.every((parameter) => add(parameter, '', 0)))
    declareInputs(module, entryPoint, inputs);
}
