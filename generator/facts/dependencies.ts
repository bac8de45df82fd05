import { listOf, type XmlElement } from '../xml.ts';

/** Names that must all be present: extensions, and at most one core version. */
type Terms = string[];

const VERSION = /^VK_(?:API_|BASE_|COMPUTE_|GRAPHICS_)?VERSION_(\d+)_(\d+)$/;

/** The packed number of a name such as `VK_VERSION_1_2`; undefined for any other name. */
export function versionOf(name: string | undefined): number | undefined {
  const match = VERSION.exec(name ?? '');
  return match ? (Number(match[1]) << 22) | (Number(match[2]) << 12) : undefined;
}

export const VERSION_1_0 = 1 << 22;

/** Multiplies out a `depends` expression, in which `+` is and, `,` is or, and both bind equally from the left. */
export function expand(expression: string): Terms[] {
  const tokens = expression.match(/[\w:]+|\S/g) ?? [];
  let position = 0;
  const fail = (): never => {
    throw new Error(`cannot read the dependency expression '${expression}'`);
  };
  function operand(): Terms[] {
    const token = tokens[position++] ?? fail();
    if (token !== '(') return /^\w+$/.test(token) ? [[token]] : fail();
    const inner = sequence();
    return tokens[position++] === ')' ? inner : fail();
  }
  function sequence(): Terms[] {
    let left = operand();
    while (tokens[position] === '+' || tokens[position] === ',') {
      const isOr = tokens[position++] === ',';
      const right = operand();
      left = isOr ? [...left, ...right] : left.flatMap((a) => right.map((b) => [...a, ...b]));
    }
    return left;
  }
  const alternatives = sequence();
  return position === tokens.length ? alternatives : fail();
}

export interface Alternative {
  readonly apiVersion: number;
  readonly extensions: readonly string[];
}

function asksNoMore(a: Alternative, b: Alternative): boolean {
  return a.apiVersion <= b.apiVersion && a.extensions.every((name) => b.extensions.includes(name));
}

/** The ways to satisfy an extension's direct dependencies, without those that only add to another. */
export function alternativesOf({ attributes }: XmlElement): Alternative[] {
  // Older registries have a plain list and a version instead of an expression.
  const core = attributes.requiresCore ? [`VK_VERSION_${attributes.requiresCore.replace('.', '_')}`] : [];
  const expanded = attributes.depends ? expand(attributes.depends) : [[...listOf(attributes.requires), ...core]];
  let kept: Alternative[] = [];
  for (const terms of expanded) {
    const alternative = {
      apiVersion: Math.max(VERSION_1_0, ...terms.map((term) => versionOf(term) ?? 0)),
      extensions: [...new Set(terms.filter((term) => versionOf(term) === undefined))],
    };
    if (kept.some((other) => asksNoMore(other, alternative))) continue;
    kept = [...kept.filter((other) => !asksNoMore(alternative, other)), alternative];
  }
  return kept;
}
