import { type Constant, UnknownShape } from '../model.ts';
import type { Registry } from '../parse.ts';

const VERSION_MACRO = /VK_MAKE_(API_|VIDEO_STD_)?VERSION\(([^)]*)\)/;

function evaluate(registry: Registry, name: string, expression: string): number | string {
  const text = expression.trim();
  if (text.startsWith('"')) return text.slice(1, -1);
  if (/^-?(0x[\da-f]+|\d+)$/i.test(text)) return Number(text);
  if (/^\d+\.\d+f?$/i.test(text)) return Number.parseFloat(text);
  if (text === '(~0ULL)') return Infinity;
  const complement = /^\(~(\d+)U\)$/.exec(text);
  if (complement) return ~Number(complement[1]) >>> 0;
  const version = VERSION_MACRO.exec(text);
  if (version) {
    const parts = version[2].split(',').map((part) => Number(evaluate(registry, name, part)));
    const [major, minor, patch] = parts.slice(-3);
    return major * 2 ** 22 + minor * 2 ** 12 + patch;
  }
  const constant = registry.constants.get(text);
  const definition = constant ? (constant.value ?? constant.alias) : defineOf(registry, text);
  if (definition === undefined) throw new UnknownShape(name, `its value '${text}' cannot be worked out`);
  return evaluate(registry, text, definition);
}

function defineOf(registry: Registry, name: string): string | undefined {
  return new RegExp(`#define\\s+${name}\\s+(.*?)\\s*(//|$)`, 'm').exec(registry.types.get(name)?.text ?? '')?.[1];
}

/** The value of a numeric expression, such as an array's dimension. */
export function numberOf(registry: Registry, where: string, expression: string): number {
  return expression.split('*').reduce((product, factor) => product * Number(evaluate(registry, where, factor)), 1);
}

/** Every constant, and the macros that are version numbers. */
export function collectConstants(registry: Registry): Constant[] {
  const versions = [...registry.types.keys()].filter((name) => /^VK_(HEADER_VERSION|\w*API_VERSION_\d)/.test(name));
  return [...versions, ...registry.constants.keys()].map((cName) => ({
    cName,
    value: evaluate(registry, cName, cName),
  }));
}
