/** The commands: module functions, and the methods of the dispatchable handles, a file for each source. */

import { type Command, type HandleType, type Model, UnknownShape } from '../model.ts';
import { commandName } from '../naming.ts';
import { innermost } from '../passes/fields.ts';
import { declareParameters, inputFields, parametersOf } from './command-parameters.ts';
import { commandDoc } from './docs.ts';
import { functionLines, MethodEmitter } from './method.ts';
import { block, type Files, list, literal, moduleText } from './source.ts';
import { inputType, isHidden } from './type-names.ts';
import type { ValueWriters } from './value-writers.ts';

/** A class with more commands than this is written as a chain of classes. */
const MOST_IN_ONE_FILE = 100;
const PARTS = ['Core', 'KHR', 'EXT', 'Vendor'] as const;
/** What the runtime's classes already have. */
const HANDLE_MEMBERS = [
  'handle',
  'destroy',
  'destroyed',
  'parent',
  'name',
  'setName',
  'objectType',
  'liveObjects',
  'recordings',
  'callCount',
  'exposures',
  'watchCalls',
  'onDestroyed',
];

function partOf({ cName }: Command): string {
  const vendor = /[A-Z]{2,}$/.exec(cName)?.[0];
  return vendor === undefined ? 'Core' : vendor === 'KHR' || vendor === 'EXT' ? vendor : 'Vendor';
}

function destroyMethod(command: Command, { type, form }: NonNullable<Command['destroys']>): string[] {
  const parameters = parametersOf(command).map((each) =>
    form === 'pooled' ? { ...each, type: each.type.replace(/ \| null$/, ''), isOptional: false } : each,
  );
  const names = parameters.map(({ name }) => name);
  const inputs = inputFields(command).flatMap((field) => (isHidden(field) ? [] : [field.name]));
  const keys = { self: [], child: [literal(inputs[0])], pooled: [list(names)] }[form];
  const helper = { self: 'destroySelf', child: 'destroyChild', pooled: 'destroyFromPool' }[form];
  const args = ['this[STATE]', `kinds.${type.name}`, literal(command.name), ...keys, ...names];
  return [
    ...commandDoc(command, `The same as \`destroy()\` on the ${type.name}.`),
    ...functionLines(command.name, declareParameters(parameters), 'void', [`runtime.${helper}(${args.join(', ')});`]),
  ];
}

/** The form of a pipeline command that makes one: `(createInfo, cache?, allocator?)`. */
function singularMethod(command: Command, name: string, suffix: '' | 'Async'): string[] {
  const [cache, infos, allocator] = parametersOf(command);
  const [info, made] = command.fields.filter(({ shape }) => shape.kind === 'array').map((field) => innermost(field));
  if (!info || !made || !allocator)
    throw new UnknownShape(command.cName, 'it is not shaped like the creation of pipelines');
  const parameters = declareParameters([
    { name: 'createInfo', type: inputType(info), isOptional: false },
    cache,
    allocator,
  ]);
  const call = `this.${command.name}${suffix}(${cache.name}, [createInfo], ${allocator.name})`;
  const body = [
    'try {',
    `  return runtime.theOnly(${suffix ? 'await ' : ''}${call}, ${literal(command.cName)});`,
    '} catch (error) {',
    `  throw runtime.inSingular(error, ${literal(command.name + suffix)}, ${literal(name + suffix)}, ${literal(infos.name)});`,
    '}',
  ];
  const type = inputType(made).replace(' | null', '');
  return [
    ...commandDoc(command, 'This form makes one, and throws if the driver does not.'),
    ...functionLines(`${suffix ? 'async ' : ''}${name}${suffix}`, parameters, suffix ? `Promise<${type}>` : type, body),
  ];
}

function methodsOf(command: Command, model: Model, writers: ValueWriters): string[][] {
  if (command.destroys) return [destroyMethod(command, command.destroys)];
  const { blocks, singular } = command.override;
  const emitter = new MethodEmitter(command, model, writers);
  return [
    emitter.sync(),
    ...(blocks ? [emitter.async()] : []),
    ...(singular ? [singularMethod(command, singular, '')] : []),
    ...(singular && blocks ? [singularMethod(command, singular, 'Async')] : []),
  ];
}

function aliasesOf(command: Command): [alias: string, name: string, cName: string][] {
  return command.aliases.flatMap((cName) =>
    (command.override.blocks ? ['', 'Async'] : ['']).map((suffix): [string, string, string] => [
      commandName(cName, command.receiver?.cName) + suffix,
      command.name + suffix,
      cName,
    ]),
  );
}

function checkNames(commands: readonly Command[]): void {
  const taken = new Set(HANDLE_MEMBERS);
  for (const command of commands) {
    for (const name of [command.name, ...aliasesOf(command).map(([alias]) => alias)]) {
      if (taken.has(name)) throw new UnknownShape(command.cName, `its method would be called ${name}, as another is`);
      taken.add(name);
    }
  }
}

function classParagraphs(
  name: string,
  base: string,
  commands: readonly Command[],
  model: Model,
  writers: ValueWriters,
): string[][] {
  const aliases = commands.flatMap(aliasesOf);
  const members = [
    ...commands.flatMap((command) => methodsOf(command, model, writers)),
    ...commands.flatMap((command) =>
      aliasesOf(command).map(([alias, target, cName]) => [
        ...commandDoc(command, `\`${cName}\` is another name for it. Either finds whichever the driver has.`),
        `declare ${alias}: ${name}[${literal(target)}];`,
      ]),
    ),
  ];
  const paragraphs = [
    block(`export abstract class ${name} extends ${base}`, members.flatMap((lines) => ['', ...lines]).slice(1)),
  ];
  if (aliases.length === 0) return paragraphs;
  return [
    ...paragraphs,
    block(
      `runtime.defineAliases(${name},`,
      aliases.map(([alias, target]) => `${alias}: ${literal(target)},`),
      '});',
    ),
  ];
}

/** A class that another file can extend. */
export interface BaseClass {
  readonly name: string;
  /** Its file under src/generated/commands, if it is not the runtime's. */
  readonly file?: string;
}

export function runtimeBase(handle: HandleType): BaseClass {
  return { name: `runtime.${handle.override.base ?? (handle.destroyer ? 'DestroyableHandle' : 'Handle')}` };
}

function emitClass(handle: HandleType, model: Model, files: Files, writers: ValueWriters): BaseClass {
  const commands = model.commands.filter(({ receiver }) => receiver === handle);
  checkNames(commands);
  const isSplit = commands.length > MOST_IN_ONE_FILE;
  let base = runtimeBase(handle);
  for (const part of isSplit ? PARTS : ['']) {
    const own = commands.filter((command) => !isSplit || partOf(command) === part);
    if (own.length === 0) continue;
    const name = `${handle.name}${part}Commands`;
    const file = `${`${handle.name}${part}`.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase()}.ts`;
    const imports = base.file ? [`import { ${base.name} } from './${base.file}';`] : [];
    files.set(
      `commands/${file}`,
      moduleText(`commands/${file}`, classParagraphs(name, base.name, own, model, writers), imports),
    );
    base = { name, file };
  }
  return base;
}

/** Returns what each dispatchable handle's class extends. */
export function emitCommands(model: Model, files: Files, writers: ValueWriters): Map<HandleType, BaseClass> {
  const functions = model.commands.filter(({ receiver }) => !receiver);
  const aliased = functions.find(({ aliases }) => aliases.length > 0);
  if (aliased) throw new UnknownShape(aliased.cName, 'it has no handle, and has an alias');
  files.set(
    'commands/global.ts',
    moduleText(
      'commands/global.ts',
      functions.flatMap((command) => methodsOf(command, model, writers)),
    ),
  );
  return new Map(model.handles.map((handle) => [handle, emitClass(handle, model, files, writers)]));
}
