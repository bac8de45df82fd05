/** The method for one command, and its async twin. */

import { ANY_COMMAND } from '../../src/runtime/command-kinds.ts';
import { type Command, type Field, type Model, type Path, UnknownShape } from '../model.ts';
import { innermost, resolvePath, structOf } from '../passes/fields.ts';
import { isFrequent } from '../passes/frequency.ts';
import { CommandOutputs, type Output } from './command-outputs.ts';
import { fieldsWithin, inputFields, type Parameter, parametersOf, typeParameter } from './command-parameters.ts';
import { commandDoc } from './docs.ts';
import { keepLines, keptArray } from './kept-state.ts';
import { blockOf, FieldWriter, positionOf } from './put-fields.ts';
import { readScalar, readValue } from './read-fields.ts';
import { block, list, literal, local, tryCatch } from './source.ts';
import { outputType } from './type-names.ts';
import type { ValueWriters } from './value-writers.ts';

/** Results after which a single number that the command returns has not been written. */
const NOTHING_YET = ['VK_TIMEOUT', 'VK_NOT_READY'];

/** Statements that turn `from` into the result, and the result. */
interface Decoding {
  readonly type: string;
  readonly statements: readonly string[];
  readonly value: string;
}

/** It is declared on its class, and defined in a part. */
export interface Method {
  readonly doc: readonly string[];
  readonly name: string;
  readonly isAsync?: boolean;
  readonly typeParameter?: string;
  readonly parameters: readonly Parameter[];
  readonly returns: string;
  readonly body: readonly string[];
}

export class MethodEmitter {
  readonly #command: Command;
  readonly #model: Model;
  readonly #writers: ValueWriters;
  readonly #outputs: CommandOutputs;
  /** The parameter through which the command can be deferred. */
  readonly #deferral: Field | undefined;

  constructor(command: Command, model: Model, writers: ValueWriters) {
    this.#command = command;
    this.#model = model;
    this.#writers = writers;
    this.#outputs = new CommandOutputs(command);
    const defers = command.successCodes.includes('VK_OPERATION_DEFERRED_KHR');
    this.#deferral = command.fields.find((field) => {
      const value = innermost(field);
      return defers && value?.kind === 'handle' && value.type.override.deferral;
    });
    if (defers && !this.#deferral) throw new UnknownShape(command.cName, 'it can be deferred, but takes no operation');
  }

  #path(path: string): Path {
    return resolvePath(this.#command.fields, path, this.#command.cName);
  }

  #resultName(code: string): string {
    return literal(this.#model.enumerants.get(code)?.name ?? code);
  }

  /** The codes that are returned by name. Empty if success is the only one. */
  #statusCodes(): string[] {
    const { successCodes, override } = this.#command;
    const isRetried = this.#outputs.needsQuery && !this.#outputs.creates;
    const codes = successCodes.filter((code) => !(isRetried && code === 'VK_INCOMPLETE'));
    return codes.length > 1 ? [...codes, ...(override.routine ? [override.routine] : [])] : [];
  }

  #union(codes: readonly string[]): string {
    return codes.map((code) => this.#resultName(code)).join(' | ');
  }

  #status(codes: readonly string[]): string {
    const { cName, override } = this.#command;
    const routine = override.routine ? `, ${this.#model.enumerants.get(override.routine)?.value}` : '';
    return `runtime.status<${this.#union(codes)}>(from.result, ${literal(cName)}${routine})`;
  }

  /** The outputs as one value. */
  #combine(outputs: readonly Output[]): { type: string; read: string } {
    const { maps, remember, views, effect } = this.#command.override;
    if (outputs.length > 1) {
      const members = (part: 'type' | 'read'): string[] => outputs.map((output) => `${output.name}: ${output[part]}`);
      return { type: `{ ${members('type').join('; ')} }`, read: `{ ${members('read').join(', ')} }` };
    }
    const [{ type, read }] = outputs;
    if (maps) return { type: 'ArrayBuffer', read: `runtime.mapped(mapping, ${read})` };
    if (effect === 'newInstance')
      return { type, read: `runtime.newInstance(${read}, ${local(this.#command.fields[0])})` };
    if (views) return { type, read: this.#viewed(read, views) };
    if (!remember) return { type, read };
    const path = this.#path(remember);
    const scalar = innermost(path.at(-1) as Field)?.kind === 'flags' ? 'u32' : 'size';
    return { type, read: `runtime.remember(${read}, ${readScalar(scalar, positionOf(path))})` };
  }

  /** Has a new view note what it shows. A struct in the range stands for its members. */
  #viewed(view: string, [resource, ...range]: readonly string[]): string {
    const handle = innermost(this.#path(resource).at(-1) as Field);
    if (handle?.kind !== 'handle') throw new UnknownShape(this.#command.cName, `${resource} is not a handle`);
    const members = range.flatMap((name) => {
      const [head, field] = this.#path(name) as readonly Field[];
      const parts = structOf(field)?.fields ?? [{ ...field, offset: 0 }];
      return parts.flatMap((part) => {
        const value = innermost(part);
        const position = positionOf([head, { ...part, offset: field.offset + part.offset }]);
        return value?.kind === 'scalar' ? `${part.name}: ${readScalar(value.scalar, position)}` : [];
      });
    });
    return `runtime.noteViewed(${view}, runtime.tracked(kinds.${handle.type.name}), { ${members.join(', ')} })`;
  }

  #decoding(outputs: readonly Output[]): Decoding {
    const { returns, cName, override } = this.#command;
    const notes = {
      deferredResult: 'runtime.noteDeferredResult(from.result);',
      deferredJoin: 'runtime.noteDeferredJoin(from.result);',
    }[override.effect as string];
    const effects = {
      unmap: 'runtime.unmapped();',
      resetPool: 'runtime.invalidateChildren(pool);',
      record: 'runtime.noteRecording(this[STATE]);',
    }[override.effect as string];
    const codes = this.#statusCodes();
    const check = returns === 'result' && codes.length === 0 ? [`runtime.check(from.result, ${literal(cName)});`] : [];
    const statements = [...(notes ? [notes] : []), ...check, ...(effects ? [effects] : [])];
    if (returns !== 'void' && returns !== 'result') {
      if (outputs.length > 0) throw new UnknownShape(cName, 'it returns a value and has outputs too');
      const value = { kind: 'scalar', scalar: returns } as const;
      return { type: outputType(value), statements, value: readValue(value, 'runtime.RETURN_VALUE') };
    }
    if (outputs.length === 0) {
      return codes.length > 0
        ? { type: this.#union(codes), statements, value: this.#status(codes) }
        : { type: 'void', statements, value: 'undefined' };
    }
    const { type, read } = this.#combine(outputs);
    if (codes.length === 0) return { type, statements, value: read };
    const full = (of: readonly string[], valueType: string): string =>
      `{ result: ${this.#union(of)}; value: ${valueType} }`;
    const result = `const result = ${this.#status(codes)};`;
    // What was made before a failure is wrapped first, so that the failure destroys it.
    if (this.#outputs.isPartial)
      return {
        type: full(codes, type),
        statements: [`const output = ${read};`, result],
        value: '{ result, value: output }',
      };
    const empty =
      type === 'number' ? codes.filter((code) => NOTHING_YET.includes(code) || code === override.routine) : [];
    if (empty.length === 0)
      return { type: full(codes, type), statements: [result], value: `{ result, value: ${read} }` };
    const isEmpty = empty.map((code) => `result === ${this.#resultName(code)}`).join(' || ');
    return {
      type: `${full(
        codes.filter((code) => !empty.includes(code)),
        type,
      )} | ${full(empty, 'undefined')}`,
      statements: [result],
      value: `${isEmpty} ? { result, value: undefined } : { result, value: ${read} }`,
    };
  }

  #timeoutPath(): Path | undefined {
    return fieldsWithin(this.#command).find((path) => path.at(-1)?.c.name === 'timeout');
  }

  /** Writes the arguments and gives the outputs their room. */
  #encoding(outputs: readonly Output[], isAsync: boolean): string[] {
    const command = this.#command;
    const { maps, remember, views, effect, allQueues } = command.override;
    const paths = [...(maps ?? []), ...(views ?? []), ...(remember ? [remember] : [])].map((path) => this.#path(path));
    const timeout = command.override.blocks && this.#timeoutPath();
    const located = [...paths, timeout ?? []].filter((path) => path.length > 1).map(([head]) => head);
    const kept = keptArray(command);
    if (kept) located.push(kept);
    const context = {
      model: this.#model,
      writers: this.#writers,
      owner: command.cName,
      siblings: command.fields,
      isCommand: true,
      isFrequent: isFrequent(command),
    };
    const writer = new FieldWriter(context, [...located, ...command.fields.filter(({ flow }) => flow === 'inout')]);
    const sizes = maps ? paths.map((path) => `runtime.stream.memory.size(${positionOf(path)})`) : [];
    const pool = innermost(command.fields[1] ?? command.fields[0]);
    return [
      ...writer.statements(inputFields(command)),
      ...keepLines(command, {
        state: 'this[STATE]',
        words: 'runtime.stream.i32',
        wordOf: ({ offset }) => `(at >> 2) + ${offset / 4}`,
        array: `${kept && blockOf(kept)} >> 2`,
      }),
      ...this.#outputs.queryStatement(),
      ...outputs.flatMap(({ prepare }) => prepare),
      ...(maps ? [`const mapping = runtime.rangeToMap(${sizes.join(', ')});`] : []),
      ...(effect === 'unmap' ? ['runtime.checkMapped();'] : []),
      ...(effect === 'resetPool' && pool?.kind === 'handle'
        ? [`const pool = runtime.poolToReset(kinds.${pool.type.name});`]
        : []),
      ...(command.dependsOnGpu ? [`runtime.checkGpuHas(this[STATE], ${command.id}, ${list(command.providers)});`] : []),
      ...(allQueues && !isAsync ? ['runtime.waitForTurn(runtime.queuesOf(this[STATE]));'] : []),
    ];
  }

  #tracking(): string[] {
    const { maps, views, effect } = this.#command.override;
    const { handles, creates, isPlainCreation } = this.#outputs;
    const isNeeded =
      maps || views || this.#deferral || (effect && effect !== 'record') || (handles.length > 0 && !isPlainCreation);
    if (!isNeeded || !this.#command.receiver) return [];
    return [`runtime.track(this[STATE]${creates ? `, kinds.${creates.name}` : ''});`];
  }

  #decoder({ statements, value }: Decoding, head: string, tail: string): string[] {
    const usesMemory = [...statements, value].some((line) => /\bfrom\b/.test(line));
    const body = value === 'undefined' ? statements : [...statements, `return ${value};`];
    return block(`${head}(${usesMemory ? 'from' : ''}) =>`, body, `}${tail}`);
  }

  #running(decoding: Decoding, outputs: readonly Output[]): string[] {
    const { cName, name, returns, override } = this.#command;
    if (this.#deferral) {
      const deferred = this.#resultName('VK_OPERATION_DEFERRED_KHR');
      const placeholder =
        outputs.length > 0 ? `{ result: ${deferred}, value: new Array(${outputs[0].count}).fill(null) }` : deferred;
      const head = `const output = runtime.invokeDeferrable<${decoding.type}>(at, ${literal(name)}, ${placeholder}, `;
      return [...this.#decoder(decoding, head, ');'), 'return runtime.finish(output);'];
    }
    const waits = cName.startsWith('vkCmd') && returns === 'void' && outputs.length === 0;
    if (waits) return ['runtime.append(at);'];
    const timeout = override.blocks && this.#timeoutPath();
    const once = timeout ? `runtime.invokeWait(at, ${positionOf(timeout)})` : 'runtime.invoke(at)';
    const run = this.#outputs.needsQuery
      ? `query.run(at, ${literal(cName)}${override.consumes ? ', true' : ''})`
      : once;
    const lines = [
      ...decoding.statements,
      decoding.value === 'undefined' ? 'runtime.finish(undefined);' : `return runtime.finish(${decoding.value});`,
    ];
    return [lines.some((line) => /\bfrom\b/.test(line)) ? `const from = ${run};` : `${run};`, ...lines];
  }

  #rethrown(name: string): string {
    const { receiver, override, fields } = this.#command;
    const error = `runtime.abandon(error, ${literal(name)})`;
    if (!override.explain) return error;
    return `runtime.${override.explain}(${error}, ${receiver ? `this, ${local(fields[1])}` : local(fields[0])})`;
  }

  /** The handles that a wait must have to itself. A fence or semaphore that it will signal is no use to anyone yet. */
  #exclusive(): string | undefined {
    if (this.#command.override.allQueues) return 'runtime.queuesOf(this[STATE])';
    const field = fieldsWithin(this.#command)
      .map((path) => path.at(-1) as Field)
      .find(({ c, isOptional }) => c.attributes.externsync && !isOptional);
    const value = field && innermost(field);
    return value?.kind === 'handle' ? `runtime.allTracked(kinds.${value.type.name})` : undefined;
  }

  sync(): Method {
    const command = this.#command;
    const outputs = this.#outputs.outputs();
    const decoding = this.#decoding(outputs);
    const { id, fields, receiver, name, kinds } = command;
    const bits = kinds === ANY_COMMAND ? '' : `, 0x${kinds.toString(16)}`;
    const begin = receiver
      ? `runtime.begin(this[STATE], ${id}, ${fields.length}${bits})`
      : `runtime.beginGlobal(${id}, ${fields.length})`;
    const running = this.#running(decoding, outputs);
    const body = [...this.#tracking(), ...this.#encoding(outputs, false), ...running];
    return {
      doc: commandDoc(command),
      name,
      typeParameter: typeParameter(this.#outputs),
      parameters: parametersOf(command, this.#outputs),
      returns: decoding.type,
      body: [`const at = ${begin};`, ...tryCatch(body, this.#rethrown(name))],
    };
  }

  async(): Method {
    const command = this.#command;
    if (this.#outputs.needsQuery || !command.receiver)
      throw new UnknownShape(command.cName, 'it cannot have an async twin');
    const name = `${command.name}Async`;
    const outputs = this.#outputs.outputs();
    const decoding = this.#decoding(outputs);
    const timeout = this.#timeoutPath();
    const exclusive = this.#exclusive();
    const options = [
      ...(timeout ? [`timeoutAt: ${positionOf(timeout)}`] : []),
      ...(exclusive ? [`exclusive: ${exclusive}`] : []),
    ];
    const operation = this.#deferral && innermost(this.#deferral);
    const body = [
      ...this.#encoding(outputs, true),
      ...(operation?.kind === 'handle'
        ? [`runtime.refuseDeferral(kinds.${operation.type.name}, ${literal(this.#deferral?.name ?? '')});`]
        : []),
      ...this.#decoder(
        decoding,
        `return runtime.invokeAsync(at, ${literal(name)}, ${options.length > 0 ? `{ ${options.join(', ')} }` : '{}'}, `,
        ');',
      ),
    ];
    const parameters = parametersOf(command).map((each) =>
      each.name === this.#deferral?.name ? { ...each, type: 'null' } : each,
    );
    const begin = `const at = runtime.beginAsync(this[STATE], ${command.id}, ${command.fields.length});`;
    return {
      doc: commandDoc(command, 'This form runs on another thread, and leaves the event loop free.'),
      name,
      isAsync: true,
      parameters,
      returns: `Promise<${decoding.type}>`,
      body: [begin, ...tryCatch(body, this.#rethrown(name))],
    };
  }
}
