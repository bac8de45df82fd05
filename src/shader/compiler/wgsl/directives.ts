// WGSL has no preprocessor. This is enough of one for `defines`, `#include` and conditions to work as they do in GLSL.

import { Refusal } from '../job.ts';
import { holds } from './condition.ts';

const MAX_CHARACTERS = 16 * 2 ** 20;
const MAX_REPLACEMENTS = 1_000_000;
const MAX_DEPTH = 200;
const NAME = /(?<![\p{XID_Continue}])[\p{XID_Start}_]\p{XID_Continue}*/gu;
const CONDITION = '#if';
/** Marks a define that was given as `false`: it counts as undefined, but code can still name it. */
const FALSE = 'false';

/** Turns comments into spaces. Block comments nest. */
function withoutComments(text: string): string {
  const marks = /\/\/.*|\/\*/g;
  const inside = /\/\*|\*\//g;
  let [result, at] = ['', 0];
  for (let match = marks.exec(text); match; match = marks.exec(text)) {
    inside.lastIndex = marks.lastIndex;
    for (let depth = match[0] === '/*' ? 1 : 0; depth > 0; ) {
      const mark = inside.exec(text);
      if (!mark) throw new Refusal('this comment has no end', text.slice(0, match.index).split('\n').length);
      depth += mark[0] === '/*' ? 1 : -1;
    }
    result += text.slice(at, match.index) + text.slice(match.index, inside.lastIndex).replace(/[^\n]/g, ' ');
    marks.lastIndex = at = inside.lastIndex;
  }
  return result + text.slice(at);
}

class Macros {
  readonly values = new Map<string, string>();
  readonly #declared = new Set<string>();
  #replacements = 0;
  #characters = 0;

  isDefined(name: string): boolean {
    return this.values.has(name) && this.values.get(name) !== FALSE;
  }

  expand(text: string, line: number, open: readonly string[] = []): string {
    return text.replace(NAME, (name) => {
      const value = this.values.get(name);
      if (value === undefined || open.includes(name) || (open[0] !== CONDITION && this.#declared.has(name)))
        return name;
      this.#characters += value.length;
      if (++this.#replacements > MAX_REPLACEMENTS || this.#characters > MAX_CHARACTERS || open.length > MAX_DEPTH)
        throw new Refusal(`macros expand past the limit of ${MAX_REPLACEMENTS} replacements or 16 MiB`, line);
      return this.expand(value, line, [...open, name]);
    });
  }

  test(directive: string, rest: string, line: number): boolean {
    if (directive.endsWith('def')) return this.isDefined(rest) === (directive === 'ifdef');
    const known = rest.replace(
      /\bdefined\s*(?:\(\s*(\w+)\s*\)|(\w+))/g,
      (_, a, b) => `${Number(this.isDefined(a ?? b))}`,
    );
    return holds(this.expand(known, line, [CONDITION]), line);
  }

  /** A define of the same name as a `const` or an `override` becomes its value, and the name stays. */
  apply(code: string, line: number): string {
    const [whole, before, name, type] =
      /^(.*?\b(?:const|override)\s+)(\w+)(\s*:[^=;]+?)?\s*(?:=[^;]*)?(?=;)/.exec(code) ?? [];
    const value = this.values.get(name);
    if (whole === undefined || value === undefined) return this.expand(code, line);
    const declaration = `${this.expand(before, line)}${name}${this.expand(`${type ?? ''} = ${value}`, line, [name])}`;
    this.#declared.add(name);
    return declaration + this.apply(code.slice(whole.length), line);
  }
}

/** Plain WGSL without comments, with its lines where they were. */
export function applyDirectives(text: string): string {
  const macros = new Macros();
  /** For each open `#if`: whether its branch is taken now, and whether one has been or none can be. */
  const branches: { active: boolean; done: boolean; line: number }[] = [];
  const lines = withoutComments(text)
    .split('\n')
    .map((code, index) => {
      const line = index + 1;
      const [, directive, rest] = /^\s*#\s*(\w*)\s*(.*)/.exec(code.trimEnd()) ?? [];
      const last = branches.at(-1);
      const isActive = last?.active ?? true;
      if (directive === undefined) return isActive ? macros.apply(code, line) : '';
      if (['if', 'ifdef', 'ifndef'].includes(directive)) {
        const active = isActive && macros.test(directive, rest, line);
        branches.push({ active, done: active || !isActive, line });
      } else if (['elif', 'else', 'endif'].includes(directive)) {
        if (!last) throw new Refusal(`#${directive} has no #if`, line);
        if (directive === 'endif') branches.pop();
        last.active = !last.done && (directive !== 'elif' || macros.test('if', rest, line));
        last.done ||= last.active;
      } else if (isActive) {
        const [, name, value = ''] = /^(\w+)(?:\s+(.*))?$/.exec(rest) ?? [];
        if (directive === 'define' && name) macros.values.set(name, value);
        else if (directive === 'undef') macros.values.delete(rest);
        else if (directive === 'error') throw new Refusal(`#error ${rest}`, line);
        else
          throw new Refusal(
            directive === 'define' ? 'a macro in WGSL cannot have parameters' : `WGSL has no #${directive}`,
            line,
          );
      }
      return '';
    });
  if (branches.length > 0) throw new Refusal('#if has no #endif', branches[branches.length - 1].line);
  return lines.join('\n');
}
