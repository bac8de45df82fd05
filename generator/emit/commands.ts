/** The commands: module functions, and the methods of the dispatchable handles, a file for each source. */

import { type Command, type HandleType, type Model, UnknownShape } from '../model.ts';
import { commandName, upperFirst } from '../naming.ts';
import { innermost } from '../passes/fields.ts';
import { declareParameters, inputFields, parametersOf } from './command-parameters.ts';
import { commandDoc } from './docs.ts';
import { flatMethod, type Helper } from './flat/method.ts';
import { hasFlatForm } from './flat/shapes.ts';
import { type Method, MethodEmitter } from './method.ts';
import type { Parts } from './parts.ts';
import { block, type Files, indent, list, literal, moduleText, wrap } from './source.ts';
import { inputType, isHidden } from './type-names.ts';
import type { ValueWriters } from './value-writers.ts';

/** A class with more commands than this is written as a chain of classes, each with a part of its own. */
const MOST_IN_ONE_FILE = 50;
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
  'called',
  'viewed',
  'keptState',
  'exposures',
  'watchCalls',
  'onDestroyed',
];

interface Output {
  readonly model: Model;
  readonly files: Files;
  readonly parts: Parts;
  readonly writers: ValueWriters;
}

function partOf({ cName }: Command): string {
  const vendor = /[A-Z]{2,}$/.exec(cName)?.[0];
  return vendor === undefined ? 'Core' : vendor === 'KHR' || vendor === 'EXT' ? vendor : 'Vendor';
}

function destroyMethod(command: Command, { type, form }: NonNullable<Command['destroys']>): Method {
  const parameters = parametersOf(command).map((each) =>
    form === 'pooled' ? { ...each, type: each.type.replace(/ \| null$/, ''), isOptional: false } : each,
  );
  const names = parameters.map(({ name }) => name);
  const inputs = inputFields(command).flatMap((field) => (isHidden(field) ? [] : [field.name]));
  const keys = { self: [], child: [literal(inputs[0])], pooled: [list(names)] }[form];
  const helper = { self: 'destroySelf', child: 'destroyChild', pooled: 'destroyFromPool' }[form];
  const args = ['this[STATE]', `kinds.${type.name}`, literal(command.name), ...keys, ...names];
  const doc = commandDoc(command, `The same as \`destroy()\` on the ${type.name}.`);
  return { doc, name: command.name, parameters, returns: 'void', body: [`runtime.${helper}(${args.join(', ')});`] };
}

/** The form of a pipeline command that makes one: `(createInfo, cache?, allocator?)`. */
function singularMethod(command: Command, name: string, suffix: '' | 'Async'): Method {
  const [cache, infos, allocator] = parametersOf(command);
  const [info, made] = command.fields.filter(({ shape }) => shape.kind === 'array').map((field) => innermost(field));
  if (!info || !made || !allocator)
    throw new UnknownShape(command.cName, 'it is not shaped like the creation of pipelines');
  const parameters = [{ name: 'createInfo', type: inputType(info), isOptional: false }, cache, allocator];
  const call = `this.${command.name}${suffix}(${cache.name}, [createInfo], ${allocator.name})`;
  const body = [
    'try {',
    `  return runtime.theOnly(${suffix ? 'await ' : ''}${call}, ${literal(command.cName)});`,
    '} catch (error) {',
    `  throw runtime.inSingular(error, ${literal(command.name + suffix)}, ${literal(name + suffix)}, ${literal(infos.name)});`,
    '}',
  ];
  const type = inputType(made).replace(' | null', '');
  const doc = commandDoc(command, 'This form makes one, and throws if the driver does not.');
  const isAsync = suffix !== '';
  return { doc, name: name + suffix, isAsync, parameters, returns: isAsync ? `Promise<${type}>` : type, body };
}

function methodsOf(command: Command, { model, writers }: Output): Method[] {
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

function signatureLines(head: string, parameters: readonly string[], tail: string): string[] {
  const oneLine = `${head}(${parameters.join(', ')}): ${tail}`;
  if (oneLine.length < 114 || parameters.length === 0) return [oneLine];
  return [`${head}(`, ...indent(parameters.map((parameter) => `${parameter},`)), `): ${tail}`];
}

function declaration(
  { doc, name, typeParameter = '', parameters, returns }: Method,
  before: string,
  after: string,
): string[] {
  return [...doc, ...signatureLines(before + name + typeParameter, declareParameters(parameters), returns + after)];
}

/** Adds the part that defines some commands. A frequent one gets a flat method, which falls back on the general. */
function addPart(part: string, commands: readonly Command[], output: Output): void {
  const helpers: string[] = [];
  const define = (head: string, { parameters, returns, body }: Omit<Helper, 'name'>, end: string) => [
    ...signatureLines(head, parameters, `${returns} {`),
    ...indent(body),
    end,
    '',
  ];
  const members = commands.flatMap((command) => {
    const self = command.receiver ? [`this: vk.${command.receiver.name}`] : [];
    return methodsOf(command, output).flatMap(({ name, isAsync, typeParameter = '', parameters, returns, body }) => {
      const head = `${isAsync ? 'async ' : ''}${name}${typeParameter}`;
      if (!hasFlatForm(command))
        return define(head, { parameters: [...self, ...declareParameters(parameters)], returns, body }, '},');
      const untyped = [...self, ...parameters.map((parameter) => `${parameter.name}: unknown`)];
      const general = { name: `general${upperFirst(name)}`, parameters: untyped, returns, body };
      const flat = flatMethod(command, output.model, output.writers, general);
      helpers.push(...flat.helpers.flatMap((helper) => define(`const ${helper.name} = function `, helper, '};')));
      return define(head, { ...general, body: flat.body }, '},');
    });
  });
  output.parts.add(part, [...helpers, ...block('return', members.slice(0, -1), '};')]);
}

function classParagraphs(
  name: string,
  base: string,
  part: string,
  commands: readonly Command[],
  output: Output,
): string[][] {
  const methods = commands.flatMap((command) => methodsOf(command, output));
  const members = [
    ...methods.map((method) => declaration(method, '', ';')),
    ...commands.flatMap((command) =>
      aliasesOf(command).map(([alias, target, cName]) => [
        ...commandDoc(command, `\`${cName}\` is another name for it. Either finds whichever the driver has.`),
        `${alias}: ${name}[${literal(target)}];`,
      ]),
    ),
  ];
  const names = wrap(
    methods.map((method) => method.name),
    ' ',
  ).map((line) => `${literal(line)},`);
  const aliases = wrap(
    commands.flatMap(aliasesOf).map(([alias, target]) => `${alias}: ${literal(target)},`),
    ' ',
  );
  return [
    block(`export interface ${name}`, members.flatMap((lines) => ['', ...lines]).slice(1)),
    [`export abstract class ${name} extends ${base} {}`],
    [
      `runtime.deferMethods(${name}, ${literal(part)}, [`,
      ...indent(names),
      ...(aliases.length > 0 ? ['], {', ...indent(aliases), '});'] : [']);']),
    ],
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

function emitClass(handle: HandleType, output: Output): BaseClass {
  const commands = output.model.commands.filter(({ receiver }) => receiver === handle);
  checkNames(commands);
  const isSplit = commands.length > MOST_IN_ONE_FILE;
  let base = runtimeBase(handle);
  for (const source of isSplit ? PARTS : ['']) {
    const own = commands.filter((command) => !isSplit || partOf(command) === source);
    if (own.length === 0) continue;
    const name = `${handle.name}${source}Commands`;
    const part = `${handle.name}${source}`.replace(/(?<=[a-z])(?=[A-Z])/g, '-').toLowerCase();
    const path = `commands/${part}.ts`;
    const imports = base.file ? [`import { ${base.name} } from './${base.file}';`] : [];
    output.files.set(path, moduleText(path, classParagraphs(name, base.name, part, own, output), imports));
    addPart(part, own, output);
    base = { name, file: `${part}.ts` };
  }
  return base;
}

function globalFunction(method: Method): string[] {
  const names = method.parameters.map(({ name }) => name).join(', ');
  const call = `return runtime.loadPart<{ ${method.name}: typeof ${method.name} }>('global').${method.name}(${names});`;
  return [...declaration(method, 'export function ', ' {'), ...indent([call]), '}'];
}

/** Returns what each dispatchable handle's class extends. */
export function emitCommands(output: Output): Map<HandleType, BaseClass> {
  const { model, files } = output;
  const functions = model.commands.filter(({ receiver }) => !receiver);
  const aliased = functions.find(({ aliases }) => aliases.length > 0);
  if (aliased) throw new UnknownShape(aliased.cName, 'it has no handle, and has an alias');
  const methods = functions.flatMap((command) => methodsOf(command, output));
  files.set('commands/global.ts', moduleText('commands/global.ts', methods.map(globalFunction)));
  addPart('global', functions, output);
  return new Map(model.handles.map((handle) => [handle, emitClass(handle, output)]));
}
