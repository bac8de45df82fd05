import { HEADER_WORDS } from '../code.ts';
import { Op } from './enums.ts';
import { forEachInstruction } from './module.ts';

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
