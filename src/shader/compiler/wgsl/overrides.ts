// naga's package cannot write an `override`. So each becomes a private variable, whose first value is then swapped for a
// specialisation constant. One that a type or another declaration depends on must be known sooner, and becomes a `const`.
import type { Editor } from '../../spirv/editor.ts';
import { BuiltIn, Decoration, ExecutionMode, Op, Storage } from '../../spirv/enums.ts';
import { Refusal } from '../job.ts';

export interface Overrides {
  readonly text: string;
  /** The ids of those that can be specialised, by name. */
  readonly ids: ReadonlyMap<string, number>;
  /** For each dimension of the workgroup, the one that sets it. */
  readonly workgroup: readonly (string | undefined)[];
}

const OVERRIDE = /(?:@id\s*\(\s*(\w+)\s*,?\s*\)\s*)?\boverride\s+(\p{XID_Continue}+)([^=;]*)(?:=([^;]*))?;/gu;
const WORKGROUP = /(@workgroup_size\s*\()([^()]*(?:\([^()]*\)[^()]*)*)\)/g;
/** Where WGSL wants a value before the shader runs. */
const EARLY = /\b(?:override|var\s*<\s*(?:private|workgroup)\s*>)\s*\p{XID_Continue}+([^;]*);/gu;

const namesIn = (text: string): string[] => text.match(/\p{XID_Continue}+/gu) ?? [];
const numberOf = (literal: string | undefined): number => Number(literal?.replace(/[iu]$/, ''));
const lineBreaksOf = (text: string): string => text.replace(/[^\n]/g, '');

export function replaceOverrides(text: string): Overrides {
  const found = Array.from(text.matchAll(OVERRIDE), ([, id, name, type, value]) => ({ id, name, type, value }));
  const all = new Map(found.map((override) => [override.name, override]));
  const early = new Set(Array.from(text.matchAll(EARLY), ([, rest]) => namesIn(rest)).flat());
  for (const { name, value = '' } of found) if (namesIn(value).some((other) => all.has(other))) early.add(name);
  // SPIR-V can specialise only one workgroup size for a whole module.
  const sizes = [...new Set(Array.from(text.matchAll(WORKGROUP), ([, , list]) => list.replace(/\s/g, '')))];
  const axes = sizes.length === 1 ? sizes[0].split(',') : [];
  for (const size of sizes.length === 1 ? axes.filter((axis) => !all.has(axis)) : sizes)
    for (const name of namesIn(size)) early.add(name);

  const ids = new Map<string, number>();
  const taken = new Set(found.map(({ id }) => numberOf(id)));
  let free = 0;
  const replaced = text.replace(OVERRIDE, (whole, id, name, type, value, at) => {
    if (early.has(name)) {
      if (value !== undefined)
        return `const ${name}${type}=${value};${lineBreaksOf(whole).slice(lineBreaksOf(type + value).length)}`;
      const problem = `other declarations depend on '${name}', so it needs a value now: give it a default, or set it in defines`;
      throw new Refusal(problem, lineBreaksOf(text.slice(0, at)).length + 1);
    }
    while (taken.has(free)) free++;
    ids.set(name, id === undefined ? free++ : numberOf(id));
    const first = value ?? (axes.includes(name) ? '1' : `${type.replace(':', '')}()`);
    return `${`var<private> ${name}${type}=${first};`.replaceAll('\n', ' ')}${lineBreaksOf(whole)}`;
  });
  const workgroup = axes.map((axis) => (ids.has(axis) ? axis : undefined));
  if (!workgroup.some(Boolean)) return { text: replaced, ids, workgroup: [] };
  const standIn = axes.map((axis) => (ids.has(axis) ? '1' : axis));
  return {
    text: replaced.replace(WORKGROUP, (whole, open) => `${open}${standIn})${lineBreaksOf(whole)}`),
    ids,
    workgroup,
  };
}

function specialisable(module: Editor, variable: number): number {
  const type = module.typeOf(variable);
  const { op, operands } = module.definition(module.definition(variable).operands[3]);
  if (module.definition(type).op !== Op.TypeBool)
    return module.value(Op.SpecConstant, type, op === Op.Constant ? operands[2] : 0);
  return module.value(op === Op.ConstantTrue ? Op.SpecConstantTrue : Op.SpecConstantFalse, type);
}

export function specialiseOverrides(module: Editor, { ids, workgroup }: Overrides): void {
  const constants = new Map<string | undefined, number>();
  for (const variable of module.variables(Storage.Private)) {
    const name = module.name(variable);
    const id = ids.get(name);
    if (id === undefined) continue;
    const constant = specialisable(module, variable);
    module.setName(constant, name);
    module.decorate(constant, Decoration.SpecId, id);
    module.redefine(variable, [...module.definition(variable).operands.slice(0, 3), constant]);
    constants.set(name, constant);
  }
  const mode = module.head.find(
    ({ op, operands }) => op === Op.ExecutionMode && operands[1] === ExecutionMode.LocalSize,
  );
  if (!mode || workgroup.length === 0) return;
  const uint = module.type(Op.TypeInt, 32, 0);
  const sizes = [0, 1, 2].map((axis) => {
    const constant = constants.get(workgroup[axis]);
    if (constant === undefined) return module.value(Op.Constant, uint, mode.operands[2 + axis]);
    const [type, , value] = module.definition(constant).operands;
    if (type === uint) return constant;
    // The size must be unsigned, so a signed override gets a twin with the same id.
    const twin = module.value(Op.SpecConstant, uint, value);
    module.decorate(twin, Decoration.SpecId, module.decoration(constant, Decoration.SpecId) ?? 0);
    return twin;
  });
  const size = module.value(Op.SpecConstantComposite, module.type(Op.TypeVector, uint, 3), ...sizes);
  module.decorate(size, Decoration.BuiltIn, BuiltIn.WorkgroupSize);
}
