// Numbers the resources as DXC does. It counts those that go unused too, so all stages that share a file agree.
import type { Editor } from '../../spirv/editor.ts';
import { Decoration, Storage } from '../../spirv/enums.ts';
import { after, attributeOf, type Declaration, integerOf, parametersOf, type Source } from './syntax.ts';

interface Resource {
  /** As glslang names it. */
  readonly name: string;
  readonly set: number;
  binding: number | undefined;
}

const RESOURCE =
  /^([ct]buffer|(RW|RasterizerOrdered|Append|Consume)?(Texture\w+|(Structured|ByteAddress|Constant)?Buffer)|Sampler(Comparison)?State|SubpassInput(MS)?)$/;
/** The block of the variables that are outside any. */
const GLOBALS = '$Global';

function placeOf(declaration: Declaration): Omit<Resource, 'name'> {
  const given = attributeOf(declaration, 'binding');
  if (given) return { binding: integerOf(given.args[0]), set: integerOf(given.args[1] ?? '0') };
  const words = after(declaration.rest, 'register')?.children?.map(({ text }) => text) ?? [];
  const numberAfter = (prefix: RegExp) => words.find((word) => prefix.test(word))?.replace(/^\D+/, '');
  const register = numberAfter(/^[btsu]\d+$/i);
  return { binding: register ? Number(register) : undefined, set: Number(numberAfter(/^space\d+$/) ?? 0) };
}

/** In the order in which DXC numbers them. `present` has the names of those that the code uses. */
function resourcesOf({ globals }: Source, present: ReadonlyMap<string, number>): Resource[] {
  const [resources, lateCounters]: Resource[][] = [[], []];
  for (const declaration of globals) {
    const { name, type, qualifiers } = declaration;
    const isConstant = ['push_constant', 'constant_id'].some((attribute) => attributeOf(declaration, attribute));
    if (
      isConstant ||
      parametersOf(declaration) ||
      qualifiers.some((word) => /^(static|groupshared|typedef)$/.test(word))
    )
      continue;
    if (!RESOURCE.test(type)) {
      if (!resources.some(({ name }) => name === GLOBALS))
        resources.push({ name: GLOBALS, set: 0, binding: undefined });
      continue;
    }
    const place = placeOf(declaration);
    resources.push({ name, ...place });
    const given = attributeOf(declaration, 'counter_binding');
    const counter = { name: `${name}@count`, set: place.set, binding: given && integerOf(given.args[0]) };
    if (given || /^(Append|Consume)/.test(type)) resources.push(counter);
    else if (present.has(counter.name)) lateCounters.push(counter);
  }
  return [...resources, ...lateCounters];
}

/** With `keepNumbers`, or resources that the source declares in ways not read here, only counters are moved. */
export function numberBindings(module: Editor, source: Source, keepNumbers: boolean): void {
  const variables = module.variables(Storage.UniformConstant, Storage.Uniform, Storage.StorageBuffer);
  const present = new Map(variables.map((id) => [module.name(id) || module.name(module.typeOf(id)), id]));
  const resources = resourcesOf(source, present);
  const isUnderstood =
    !source.text.includes('global_cbuffer_binding') &&
    [...present.keys()].every((name) => resources.some((resource) => resource.name === name)) &&
    resources.every(({ set, binding }) => !Number.isNaN(set + (binding ?? 0)));
  const renumbers = isUnderstood && !keepNumbers;
  const taken = new Set(resources.map(({ set, binding }) => `${set} ${binding}`));
  for (const resource of resources) {
    if (!renumbers && (resource.binding === undefined || !resource.name.endsWith('@count'))) continue;
    for (let binding = 0; resource.binding === undefined; binding++)
      if (!taken.has(`${resource.set} ${binding}`)) resource.binding = binding;
    taken.add(`${resource.set} ${resource.binding}`);
    const id = present.get(resource.name);
    if (id === undefined) continue;
    if (!Number.isNaN(resource.set)) module.decorate(id, Decoration.DescriptorSet, resource.set);
    module.decorate(id, Decoration.Binding, resource.binding);
  }
}
