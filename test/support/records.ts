import { words } from '../../src/runtime/stream/records.ts';
import { rewind, stream } from '../../src/runtime/stream/stream.ts';

/** Whether the first call that `invoke` makes is written as a record. */
export function writesRecord(invoke) {
  rewind();
  const at = stream.top >> 2;
  invoke();
  return words[at + 1] < 0;
}
