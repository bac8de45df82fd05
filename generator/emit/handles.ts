/** A class for each handle type, and the facts about it that the runtime needs. */

import { type HandleType, type Model, UnknownShape } from '../model.ts';
import { typeName } from '../naming.ts';
import type { BaseClass } from './commands.ts';
import { typeDoc } from './docs.ts';
import { block, type Files, literal, moduleText } from './source.ts';

/** A kind's id is added to a scope, and scopes are this far apart. */
const MOST_KINDS = 127;

function kindLines(handle: HandleType, id: number, model: Model): string[] {
  const { name, objectType, parent, isDispatchable, destroyer, override } = handle;
  if (id > MOST_KINDS) throw new UnknownShape(handle.cName, 'there are more handle types than SCOPE_STEP allows');
  const destroy =
    destroyer && `{ command: ${destroyer.id}, form: '${destroyer.destroys?.form}', arity: ${destroyer.fields.length} }`;
  const facts = {
    id,
    name: literal(name),
    objectType: literal(objectType),
    parent: parent?.name,
    dispatchable: isDispatchable || undefined,
    destroy,
    freeFlag: model.enumerants.get(override.freeFlag ?? '')?.value,
    isMessenger: override.messenger,
  };
  const members = Object.entries(facts).flatMap(([key, value]) => (value === undefined ? [] : [`${key}: ${value},`]));
  return block(`export const ${name}: HandleKind =`, members, '};');
}

function classLines(handle: HandleType, base: BaseClass): string[] {
  const { name, objectType, aliases } = handle;
  return [
    ...typeDoc(handle),
    ...block(`export class ${name} extends ${base.name}`, [`declare readonly objectType: ${literal(objectType)};`]),
    ...block(`runtime.defineHandle(kinds.${name}, ${name}, function ${name}(state)`, ['this[STATE] = state;'], '});'),
    ...aliases.map((alias) => `export { ${name} as ${typeName(alias)} };`),
  ];
}

export function emitHandles(model: Model, files: Files, bases: ReadonlyMap<HandleType, BaseClass>): void {
  const kinds = model.handles.map((handle, index) => kindLines(handle, index + 1, model));
  files.set(
    'kinds.ts',
    moduleText('kinds.ts', kinds, ["import type { HandleKind } from '../runtime/handle-state.ts';"]),
  );
  const imports = [...bases.values()].flatMap(({ name, file }) =>
    file ? [`import { ${name} } from './commands/${file}';`] : [],
  );
  files.set(
    'handles.ts',
    moduleText(
      'handles.ts',
      [...bases].map(([handle, base]) => classLines(handle, base)),
      imports,
    ),
  );
}
