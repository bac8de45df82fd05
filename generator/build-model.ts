/** Runs the passes, in order, over a parsed registry. */

import { type Field, type Model, type StructType, UnknownShape } from './model.ts';
import { parseDeclaration, type RawType, type Registry } from './parse.ts';
import { buildCommand } from './passes/commands.ts';
import { collectConstants } from './passes/constants.ts';
import { markDirections } from './passes/directions.ts';
import { FieldClassifier } from './passes/fields.ts';
import { markFrequent } from './passes/frequency.ts';
import { layOut } from './passes/layout.ts';
import { TypeTable } from './passes/types.ts';
import { listOf } from './xml.ts';

const MODELLED = ['enum', 'bitmask', 'handle', 'struct', 'union'];

function fillStruct(struct: StructType, types: TypeTable, classifier: FieldClassifier): Field[] {
  if (struct.fields.length > 0) return struct.fields;
  const { cName } = struct;
  const { registry } = types;
  const raw = registry.types.get(cName) as RawType;
  const declarations = raw.members.map((member) => parseDeclaration(cName, member));
  if (declarations.length === 0) throw new UnknownShape(cName, 'it has no members');
  struct.fields = classifier.classify({ cName, kind: struct.isUnion ? 'union' : 'struct' }, declarations);
  const [first] = struct.fields;
  if (first.shape.kind === 'sType' && !struct.override.abstract) {
    const sType = types.enumerants.get(first.c.attributes.values ?? '');
    if (!sType) throw new UnknownShape(`${cName}.sType`, 'its value is not given');
    struct.sType = Number(sType.value);
  }
  for (const name of new Set(listOf(raw.attributes.structextends).map((base) => registry.resolve(base)))) {
    // A struct can also extend one that only Vulkan SC or a disabled extension has.
    if (types.named(name).providers.length === 0) continue;
    const base = types.struct(name, cName);
    struct.extends.push(base);
    base.extenders.push(struct);
  }
  return struct.fields;
}

export function buildModel(registry: Registry): Model {
  const types = new TypeTable(registry);
  const classifier: FieldClassifier = new FieldClassifier(types, (name) =>
    fillStruct(types.struct(name, name), types, classifier),
  );
  const isRequired = ({ name }: { name: string }): boolean => types.named(name).providers.length > 0;
  const required = [...registry.types.values()].filter((type) => MODELLED.includes(type.category) && isRequired(type));
  for (const name of ['VkStructureType', ...required.map((type) => type.name)]) types.base(name, name);

  // Filling a struct or building a command can bring in a struct that nothing required by name.
  const fillStructs = (): void => {
    for (const struct of types.structs) fillStruct(struct, types, classifier);
  };
  const rawCommands = [...registry.commands.values()].filter(isRequired);
  for (const { name, parameters } of rawCommands) {
    for (const parameter of parameters) types.base(parseDeclaration(name, parameter).type, name);
  }
  fillStructs();
  const commands = rawCommands.map((raw, id) => buildCommand(raw, id, types, classifier));
  fillStructs();
  for (const struct of types.structs) layOut(struct);
  markDirections(types.structs, commands, classifier.callbacks);
  markFrequent(commands);

  const constants = collectConstants(registry);
  const packed = Number(constants.find(({ cName }) => cName === 'VK_HEADER_VERSION_COMPLETE')?.value);
  if (!packed || commands.length === 0)
    throw new Error('vk.xml is not the Vulkan registry: it has no version or no commands');
  const { enums, masks, handles, structs, enumerants } = types;
  return {
    version: `${packed >>> 22}.${(packed >>> 12) & 0x3ff}.${packed & 0xfff}`,
    vendorTags: registry.vendorTags,
    extensions: registry.extensions,
    callbacks: classifier.callbacks,
    ...{ constants, enums, masks, handles, structs, enumerants, commands },
  };
}
