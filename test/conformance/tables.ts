import 'vulkan-ts';
// The tables are the source's, even where the build is under test.
import '../../src/index.ts';
import type { EnumTable } from '../../src/runtime/encoding/enums.ts';
import { enumTables } from '../../src/runtime/parts.ts';

/** The binding's table for an enum of the headers. One that has been promoted since has another vendor, or none. */
export function tableOf(cName: string): EnumTable | undefined {
  const name = cName.replace(/^Vk/, '');
  const stem = name.replace(/[A-Z]{2,}$/, '');
  return [name, stem, `${stem}KHR`, `${stem}EXT`].map((each) => enumTables()[each]).find(Boolean);
}
