import { HEADER_WORDS } from '../code.ts';
import { Op } from './enums.ts';
import { forEachInstruction, readString } from './module.ts';

const SOURCE_ONLY: readonly number[] = [Op.SourceContinued, Op.Line, Op.NoLine, Op.ModuleProcessed];

/** Removes source text and line numbers. Names stay for reflection, and strings for `debugPrintfEXT`. */
export function stripSource(words: Uint32Array): Uint32Array {
  const kept = words.slice();
  let length = HEADER_WORDS;
  forEachInstruction(words, (op, at, count) => {
    if (SOURCE_ONLY.includes(op)) return;
    const keptCount = op === Op.Source ? 3 : count;
    kept.set(words.subarray(at, at + keptCount), length);
    kept[length] = (keptCount << 16) | op;
    length += keptCount;
  });
  return kept.slice(0, length);
}

/** Takes variables out of the interface of an entry point, which must not use them. */
export function stripInterface(words: Uint32Array, name: string, variables: readonly number[]): Uint32Array {
  const result = words.slice();
  let end = HEADER_WORDS;
  forEachInstruction(words, (op, at, count) => {
    let kept = words.subarray(at, at + count);
    const entry = op === Op.EntryPoint ? readString(kept, 3) : undefined;
    if (entry?.text === name) kept = kept.filter((word, index) => index < entry.end || !variables.includes(word));
    result.set(kept, end);
    result[end] = (kept.length << 16) | op;
    end += kept.length;
  });
  return result.slice(0, end);
}
