/** Doc comments, built from the registry's facts. None of its prose is used. */

import type { Command, Field, Named } from '../model.ts';
import { structOf } from '../passes/fields.ts';
import { wrap } from './source.ts';

const REFERENCE_PAGES = 'https://docs.vulkan.org/refpages/latest/refpages/source';

export function comment(lines: readonly string[]): string[] {
  if (lines.length === 1) return [`/** ${lines[0]} */`];
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
}

function origin({ cName, providers }: Named): string {
  return providers.length > 0 ? `\`${cName}\`, from ${providers.join(' or ')}.` : `\`${cName}\`.`;
}

function link({ cName }: Named): string[] {
  return /^vk/i.test(cName) && !cName.includes('Reserved') ? [`@see ${REFERENCE_PAGES}/${cName}.html`] : [];
}

export function typeDoc(type: Named, ...notes: string[]): string[] {
  return comment([[origin(type), ...notes].join(' '), ...link(type)]);
}

/** The handles that no other thread may use during a call. */
function synchronised(command: Command): string[] {
  const describe = (field: Field, name: string): string[] => {
    const { externsync } = field.c.attributes;
    if (externsync === undefined) return [];
    const [, maybe, expression] = /^(maybe:?)?(.*)$/.exec(externsync) ?? [];
    const members = expression.split(',').map((part) => /(?:->|\.)(\w+)$/.exec(part)?.[1]);
    return members.map((member) => `${member ? `${name}.${member}` : name}${maybe ? ' (in some cases)' : ''}`);
  };
  const names = command.fields.flatMap((field, index) => [
    ...describe(field, index === 0 && command.receiver ? `this ${command.receiver.name}` : field.name),
    ...(structOf(field)?.fields ?? []).flatMap((member) => describe(member, `${field.name}.${member.name}`)),
  ]);
  // Recording takes memory from the pool.
  if (command.receiver?.destroyer?.destroys?.form === 'pooled') names.push(`its ${command.receiver.parent?.name}`);
  if (command.override.allQueues) names.push('all its queues');
  return [...new Set(names)];
}

function item(label: string, values: readonly string[]): string[] {
  if (values.length === 0) return [];
  const words = `${label}: ${values.join(', ')}`.split(' ');
  return wrap(words, ' ').map((line, index) => `${index === 0 ? '-' : ' '} ${line}`);
}

export function commandDoc(command: Command, ...notes: string[]): string[] {
  return comment([
    origin(command),
    ...notes,
    ...item('Success', command.successCodes),
    ...item('Errors', command.errorCodes),
    ...item(
      'Queues',
      command.queues.map((queue) =>
        queue
          .replace(/^VK_QUEUE_|_BIT/g, '')
          .toLowerCase()
          .replaceAll('_', '-'),
      ),
    ),
    ...item('Externally synchronised', synchronised(command)),
    ...link(command),
  ]);
}
