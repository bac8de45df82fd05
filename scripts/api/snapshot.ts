// The snapshot of the public API: a text file for each entry point, with a line for each thing that is promised.
import { join } from 'node:path';
import '../../src/generated/shared.ts';
import { enumTables } from '../../src/runtime/parts.ts';
import { root } from '../lib/project.ts';
import { commandLine } from './command-line.ts';
import type { Export } from './surface.ts';

export const SNAPSHOT_FOLDER: string = join(root, 'test/api/snapshot');

const TABLES = new Map(Object.entries(enumTables()));

function render(exports: Export[]): string {
  return exports
    .toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
    .flatMap(({ items }) => items.flatMap(({ head, members }) => [head, ...members.map((member) => `  ${member}`)]))
    .map((line) => `${line}\n`)
    .join('');
}

/** Marks each name that is accepted but never returned. Types cannot show that, and a promotion changes it. */
function markAliases(type: Export): Export {
  const table = TABLES.get(type.name);
  if (!table) return type;
  const values = table.entries();
  const mark = (member: string) => {
    const name = /^\| '(.*)'$/.exec(member)?.[1];
    const returned = name && table.nameOf(values[name]);
    return returned === name ? member : `${member} comes back as '${returned}'`;
  };
  return { ...type, items: type.items.map(({ head, members }) => ({ head, members: members.map(mark) })) };
}

/** The text of each file of the snapshot, by its name. */
export function takeSnapshot(surface: Map<string, Export[]>): Map<string, string> {
  const files = new Map([['command-line.txt', commandLine()]]);
  for (const [entry, exports] of surface) {
    if (entry === 'vulkan-ts') files.set('binding.txt', render(exports.map(markAliases)));
    else files.set(`${entry.replace('vulkan-ts/', '')}.txt`, render(exports));
  }
  return files;
}

export interface Difference {
  /** Lines that are gone, or that now read otherwise. */
  removed: string[];
  /** New members that an existing interface requires, which break a program that builds such an object. */
  required: string[];
  added: string[];
}

/** Each line, with a member made whole by the declaration that it belongs to. */
function facts(text: string): Map<string, { head: string; member?: string }> {
  const result = new Map<string, { head: string; member?: string }>();
  let head = '';
  for (const line of text.split(/\r?\n/).filter(Boolean)) {
    if (line.startsWith(' ')) result.set(`${head} { ${line.trim()} }`, { head, member: line.trim() });
    else {
      head = line;
      result.set(head, { head });
    }
  }
  return result;
}

export function compare(before: string, after: string): Difference {
  const [old, now] = [facts(before), facts(after)];
  const difference: Difference = { removed: [...old.keys()].filter((fact) => !now.has(fact)), required: [], added: [] };
  for (const [fact, { head, member }] of now) {
    if (old.has(fact)) continue;
    const isRequired = old.has(head) && head.startsWith('interface ') && /^(readonly )?[\w$]+:/.test(member ?? '');
    difference[isRequired ? 'required' : 'added'].push(fact);
  }
  return difference;
}

/** A difference for a person to read, or '' if there is none. */
export function explain({ removed, required, added }: Difference, limit = 40): string {
  const section = (title: string, mark: string, lines: string[]) => {
    if (lines.length === 0) return [];
    const rest = lines.length > limit ? [`  and ${lines.length - limit} more`] : [];
    return [title, ...lines.slice(0, limit).map((line) => `  ${mark} ${line}`), ...rest];
  };
  return [
    ...section('Removed or changed, which can break a program:', '-', removed),
    ...section('New and required, which breaks a program if it builds such an object:', '!', required),
    ...section(removed.length > 0 ? 'Added, or the new form of a changed line:' : 'Added:', '+', added),
  ].join('\n');
}
