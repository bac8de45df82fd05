/** The parameter list of a command's method. */

import type { Command, Field } from '../model.ts';
import { innermost } from '../passes/fields.ts';
import { type CommandOutputs, isOutput } from './command-outputs.ts';
import { literal, local } from './source.ts';
import { fieldInputType, isHidden, isNullable } from './type-names.ts';

export interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly isOptional: boolean;
}

/** The fields that are written before the call, counts included. */
export function inputFields(command: Command): Field[] {
  const isInput = (field: Field): boolean =>
    field.shape.kind === 'count' ? field.flow !== 'out' : field.flow === 'inout' || !isOutput(field);
  return command.fields.slice(command.receiver ? 1 : 0).filter(isInput);
}

function parameterOf(field: Field, command: Command): Parameter {
  // A stride is worked out when it is left out.
  const isStride = command.fields.some(({ c }) => c.attributes.stride === field.c.name);
  const isOptional = field.isOptional || isNullable(field) || isStride || field.shape.kind === 'count';
  return { name: local(field), type: fieldInputType(field), isOptional };
}

/** C's order. A count that can be given goes last, so that the others are where the rules say. */
export function parametersOf(command: Command, outputs?: CommandOutputs): Parameter[] {
  const fields = inputFields(command).filter((field) => !isHidden(field));
  const counts = command.destroys ? [] : fields.filter(({ shape }) => shape.kind === 'count');
  const parameters = [...fields.filter(({ shape }) => shape.kind !== 'count'), ...counts].map((field) =>
    parameterOf(field, command),
  );
  const choice = outputs?.fields.find(({ shape }) => shape.kind === 'choice');
  if (choice) parameters.push({ name: local(choice), type: 'Name', isOptional: false });
  if (outputs?.chainBases.length) parameters.push({ name: 'chain', type: 'readonly Name[]', isOptional: true });
  return parameters;
}

export function typeParameter(outputs: CommandOutputs): string {
  const options = outputs.fields.flatMap(({ shape }) => (shape.kind === 'choice' ? shape.options : []));
  if (options.length > 0) return `<Name extends ${options.map(({ name }) => literal(name)).join(' | ')}>`;
  const chains = outputs.chainBases.map(({ name }) => `keyof vk.${name}Chain`);
  return chains.length > 0 ? `<Name extends ${chains.join(' | ')} = never>` : '';
}

/** Only those with nothing required after them can be left out. */
export function declareParameters(parameters: readonly Parameter[]): string[] {
  const lastRequired = parameters.findLastIndex(({ isOptional }) => !isOptional);
  return parameters.map(({ name, type, isOptional }, index) => {
    if (index > lastRequired) return `${name}?: ${type}`;
    return `${name}: ${type}${isOptional ? ' | undefined' : ''}`;
  });
}

/** The paths of all parameters, and of the members of those that are input structs. */
export function fieldsWithin(command: Command): Field[][] {
  return command.fields.flatMap((field) => {
    const value = innermost(field);
    const members = value?.kind === 'struct' && field.flow === 'in' ? value.type.fields : [];
    return [[field], ...members.map((member) => [field, member])];
  });
}
