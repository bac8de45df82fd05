/** Finds a struct by its name, in generated tables that are loaded in turn. */

import { LINK_PARTS, STRUCT_PARTS } from '../../generated/struct-parts.ts';
import { loadPart } from '../parts.ts';
import type { Reader } from '../stream/memory.ts';
import type { Writer } from './put-scalars.ts';
import type { Query } from './query.ts';

export interface StructInfo {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly size: number;
  readonly write?: Writer;
  readonly read?: Reader<object>;
  /** Whether it has no pointer in it, so that `encodeStruct` and `decodeStruct` can take it. */
  readonly encodes?: boolean;
  readonly decodes?: boolean;
}

/** A struct that can be in a chain. */
export interface Link extends StructInfo {
  readonly sType: number;
  readonly extends: readonly string[];
  readonly repeats?: boolean;
  readonly prepare?: (at: number, query: Query) => void;
}

class StructTable<Row extends StructInfo & { readonly sType?: number }> {
  readonly #unopened: string[];
  readonly #rows = new Map<string | number, Row>();

  constructor(parts: readonly string[]) {
    this.#unopened = [...parts];
  }

  /** By name, alias or sType. */
  find(key: string | number): Row | undefined {
    while (!this.#rows.has(key) && this.#unopened.length > 0) {
      for (const row of loadPart<Row[]>(this.#unopened[0])) {
        for (const each of [row.sType ?? row.name, row.name, ...(row.aliases ?? [])]) this.#rows.set(each, row);
      }
      this.#unopened.shift();
    }
    return this.#rows.get(key);
  }

  all(): Row[] {
    this.find('');
    return [...new Set(this.#rows.values())];
  }
}

export const links = new StructTable<Link>(LINK_PARTS);
/** Those that are not links. */
export const structs = new StructTable<StructInfo>(STRUCT_PARTS);

export function findStruct(name: string): StructInfo | undefined {
  return structs.find(name) ?? links.find(name);
}
