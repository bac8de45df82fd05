/** Generates a whole valid call of a command, makes it, and compares what C saw and what came back. */

import * as vk from 'vulkan-ts';
import type { Command, Field, StructType } from '../../generator/model.ts';
import { structOf } from '../../generator/passes/fields.ts';
import { enumString } from '../mock/values.ts';
import { mock } from './api.ts';
import { anything, compare, including, satisfying } from './expected.ts';
import { Inputs } from './inputs.ts';
import { Outputs } from './outputs.ts';
import { column, type Plan, type Sample } from './plan.ts';
import { arrange } from './preconditions.ts';

/** These make the binding call again or wait, and have tests of their own. */
const UNFINISHED = ['VK_INCOMPLETE', 'VK_OPERATION_DEFERRED_KHR'];
/** Aliases come after the names that they stand for. */
const resultNames = mock.headers.enums.VkResult;
const NOTHING_YET = ['VK_TIMEOUT', 'VK_NOT_READY'];

const isEnumerated = ({ shape }: Field) =>
  'length' in shape && shape.length.kind === 'count' && shape.length.field.flow === 'out';

/** Whether a parameter becomes part of the return value. Bytes whose size the caller chooses do not. */
export const isReturned = (field: Field): boolean =>
  field.flow !== 'in' && field.shape.kind !== 'count' && (field.shape.kind !== 'bytes' || isEnumerated(field));

const filledArrays = (struct: StructType) =>
  struct.fields.filter(({ flow, shape }) => flow === 'out' && 'length' in shape);

/** An output struct, and the elements of the arrays that it and its chain are filled with. */
function chainBases(struct: StructType | undefined): StructType[] {
  if (!struct) return [];
  return [
    struct,
    ...[struct, ...struct.extenders].flatMap(filledArrays).flatMap((array) => chainBases(structOf(array))),
  ];
}

/** The documented rule: no `vk`, and on three classes neither `Cmd` nor the class's name. */
function methodName(command: Command, cName: string): string {
  if (cName === command.cName && command.override.name) return command.override.name;
  const owner = /^(PhysicalDevice|Queue|CommandBuffer)$/.exec(command.receiver?.name ?? '')?.[0] ?? '';
  const name = cName.startsWith('vkCmd') ? cName.slice(5) : cName.slice(2).replace(owner, '');
  return name[0].toLowerCase() + name.slice(1);
}

export class GeneratedCall {
  readonly command: Command;
  /** The handle whose method it is, or the module. */
  readonly receiver: object;
  readonly method: string;
  readonly args: unknown[];
  /** The parameter that each argument is for. A list of structs to read has none. */
  readonly parameters: Field[];
  readonly #plan: Plan;
  readonly #outputs: Outputs;
  readonly #samples: Map<Field, Sample>;
  readonly #returned = new Map<Field, Sample>();
  readonly #cleanUp: () => void;
  #result: Sample | undefined;

  constructor(command: Command, plan: Plan, isAsync = false) {
    const { draw } = plan;
    this.command = command;
    this.#plan = plan;
    this.#outputs = new Outputs(plan);
    this.#cleanUp = arrange(command, plan, isAsync);
    this.method = methodName(command, draw.oneOf([command.cName, ...command.aliases])) + (isAsync ? 'Async' : '');

    const inputs = new Inputs(plan, this.#outputs);
    const isGiven = (field: Field) =>
      field.shape.kind === 'count' ? field.flow !== 'out' : field.flow === 'inout' || !isReturned(field);
    const given = command.fields.filter(isGiven);
    this.#samples = inputs.fields(given, true);
    const own = given.slice(command.receiver ? 1 : 0);
    const counts = own.filter(({ shape }) => shape.kind === 'count' && shape.canBeGiven && !command.destroys);
    this.parameters = [...own.filter(({ shape }) => shape.kind !== 'count'), ...counts];
    this.args = this.parameters.map((field) => this.#samples.get(field)?.js);
    this.receiver = command.receiver ? (this.#samples.get(given[0])?.js as object) : vk;
    this.#expectOutputs(inputs.lengths);
    this.#expectResult(isAsync);
  }

  #expectOutputs(lengths: Map<Field, number>): void {
    const plan = this.#plan;
    const outputs = this.#outputs;
    const fields = this.command.fields.filter(isReturned);
    const bases = fields.filter(({ flow }) => flow === 'out').flatMap((field) => chainBases(structOf(field)));

    outputs.requested = plan.links([...new Set(bases.flatMap(({ extenders }) => extenders))]);
    for (const field of fields) {
      const { shape, flow } = field;
      if (this.command.override.maps) {
        const isMapping = (actual: unknown) =>
          actual instanceof ArrayBuffer && actual.byteLength === plan.pins.get('size')?.js;
        this.#returned.set(field, { js: satisfying('the mapped range', isMapping), c: anything });
      } else if (shape.kind === 'choice') {
        const option = shape.options.find((each) => plan.isOnRoute(each)) ?? plan.draw.oneOf(shape.options);
        const sample = outputs.struct(option);
        this.args.push(option.name);
        this.#returned.set(field, { ...sample, answer: { $type: option.cName, ...(sample.answer as object) } });
      } else if (flow === 'inout') this.#expectChanged(field, lengths);
      else this.#returned.set(field, outputs.field(field, lengths));
    }
    if (outputs.requested.length > 0) this.args.push(outputs.requested.map(({ name }) => name));
    for (const [field, sample] of this.#returned) {
      const { cName } = structOf(field) ?? {};
      if (cName && cName !== field.c.type && field.override.type)
        sample.answer = { $type: cName, ...(sample.answer as object) };
    }
  }

  /** An input that the driver writes over, whose chain is the one that it was given. */
  #expectChanged(field: Field, lengths: Map<Field, number>): void {
    const outputs = this.#outputs;
    const { pNext = [] } = (this.#samples.get(field) as Sample).c as { pNext?: { $type: string }[] };
    const links = structOf(field)?.extenders.filter(({ cName }) => pNext.some(({ $type }) => $type === cName));
    outputs.requested = links ?? [];
    const sample = outputs.field(field, lengths);
    // The mock writes the same into each copy of a struct that is repeated.
    for (const { cName, name } of outputs.requested) {
      const { next } = sample.js as { next: Record<string, unknown> };
      const copies = pNext.filter(({ $type }) => $type === cName).length;
      if (copies > 1) next[name] = Array(copies).fill(next[name]);
    }
    this.#returned.set(field, { ...sample, c: anything });
    outputs.requested = [];
  }

  #expectResult(isAsync: boolean): void {
    const { returns, successCodes, override, fields } = this.command;
    const returned = [...this.#returned].map(([{ name }, sample]) => [name, sample] as const);
    const value = returned.length > 1 ? column(returned, 'js') : returned[0]?.[1].js;
    if (returns === 'void') this.#result = { js: value, c: undefined };
    else if (returns !== 'result') this.#result = this.#outputs.scalar(returns);
    else {
      const creates = /^vkCreate/.test(this.command.cName);
      const isRetried =
        !creates &&
        fields.some(
          (field) =>
            isReturned(field) &&
            (isEnumerated(field) || chainBases(structOf(field)).some((struct) => filledArrays(struct).length > 0)),
        );
      const hasStatus = successCodes.filter((code) => !(isRetried && code === 'VK_INCOMPLETE')).length > 1;
      const codes = [...successCodes, ...(override.routine ? [override.routine] : [])];
      const isLeftOut = (code: string) => UNFINISHED.includes(code) || (isAsync && NOTHING_YET.includes(code));
      const code = this.#plan.draw.oneOf(codes.filter((each) => !isLeftOut(each)));
      const result = enumString(
        'VkResult',
        resultNames.find((name) => mock.constants[name] === mock.constants[code]) as string,
        mock.headers.vendors,
      );
      const isEmpty = typeof value === 'number' && (NOTHING_YET.includes(code) || code === override.routine);
      const withStatus = returned.length > 0 ? { result, value: isEmpty ? undefined : value } : result;
      this.#result = { js: hasStatus ? withStatus : value, c: undefined, answer: code };
    }
  }

  /** Calls the method, with these arguments if they are to differ from the generated ones. */
  invoke(args = this.args): unknown {
    const method = Reflect.get(this.receiver, this.method);
    if (typeof method !== 'function') throw new Error(`there is no method ${this.method}`);
    return method.apply(this.receiver, args);
  }

  /** Frees what the call needed. `verify` does this by itself. */
  cleanUp(): void {
    this.#cleanUp();
  }

  async verify(): Promise<void> {
    const { cName } = this.command;
    const plan = this.#plan;
    const byCName = (samples: Map<Field, Sample>) => [...samples].map(([{ c }, sample]) => [c.name, sample] as const);
    const [given, returned] = [byCName(this.#samples), byCName(this.#returned)];
    const { js: expected, answer: result } = this.#result as Sample;
    vk.flush();
    mock.clearCalls();
    // A lookup that is given a made-up answer must not be one that the binding makes for itself.
    const scope = /ProcAddr$/.test(cName) ? { when: { pName: this.args[0] } } : {};
    const rules = [mock.answer(cName, { ...column(given, 'answer'), ...column(returned, 'answer') }, scope)];
    if (result !== undefined) rules.push(mock.result(cName, result as string, scope));
    for (const [member, count] of plan.peeks) mock.peek(member, count);
    try {
      const actual = await this.invoke();
      vk.flush();
      // A query takes several calls. The first has inputs that nothing has written over, and the last has all its room.
      const calls = mock.calls(cName).filter(({ args }) => !scope.when || args.pName === scope.when.pName);
      const isChanged = this.command.fields.some(({ flow }) => flow === 'inout');
      for (const { args } of isChanged ? calls.slice(0, 1) : calls) compare(args, including(column(given, 'c')), cName);
      compare(calls.at(-1)?.args, including(column(returned, 'c')), cName);
      compare(actual, expected, `the result of ${this.method}`);
      for (const check of plan.checks) check();
    } finally {
      for (const member of plan.peeks.keys()) mock.peek(member, undefined);
      for (const rule of rules) rule.remove();
      for (const made of /^vk(Get|Enumerate|Export)/.test(cName) ? [] : this.#outputs.handles) {
        if (made instanceof vk.DestroyableHandle) made.destroy();
      }
      this.cleanUp();
    }
  }
}
