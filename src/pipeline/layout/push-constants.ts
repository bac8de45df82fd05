import { types } from 'node:util';
import { didYouMean, isObject, KnownKeys, quoted, show, toBytes, within } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import type * as vk from '../../index.ts';
import { makeWriter, type Writer } from '../../shader/data/codec.ts';
import { type Layout, layoutOf } from '../../shader/index.ts';
import { declaredBy, type Stage } from '../stage.ts';
import { type MergedFields, mergeFields } from './push-fields.ts';

interface Fields {
  readonly names: Set<string>;
  readonly keys: KnownKeys;
  readonly layout: Layout;
  writer: Writer | undefined;
}

/** The bytes of a whole range, seen in several ways. */
class Values {
  readonly words: Int32Array;
  readonly floats: Float32Array;
  readonly bytes: Uint8Array;
  readonly view: DataView;

  constructor(size: number) {
    const buffer = new ArrayBuffer(size);
    this.words = new Int32Array(buffer);
    this.floats = new Float32Array(buffer);
    this.bytes = new Uint8Array(buffer);
    this.view = new DataView(buffer);
  }
}

let lastVersion = 0;

/** The one range that covers every stage's push constants, and the way from fields to its bytes. */
export class PushConstants {
  readonly range: { readonly stageFlags: vk.ShaderStageFlags; readonly offset: number; readonly size: number };
  /** Differs whenever `words` do, also from that of any other range. */
  version = 0;
  readonly #fields: Fields | string;
  #last: Values;
  #next: Values;

  private constructor(range: PushConstants['range'], merged: MergedFields | string) {
    this.range = range;
    this.#last = new Values(range.size);
    this.#next = new Values(range.size);
    if (typeof merged === 'string') this.#fields = merged;
    else {
      const { names, members } = merged;
      const layout = layoutOf({ name: 'pushConstants', offset: range.offset, size: range.size, members });
      this.#fields = { names, keys: new KnownKeys(names), layout, writer: undefined };
    }
  }

  /** What `encode` was given last. The binding copies floats soonest, and keeps their bits. */
  get words(): Float32Array {
    return this.#last.floats;
  }

  /** The bytes that a program has to push, as text that is equal for equal ones. */
  get shape(): string {
    const members = typeof this.#fields === 'string' ? [] : this.#fields.layout.type;
    return JSON.stringify([this.range.offset, this.range.size, members]);
  }

  static of(caller: string, gpu: Context, stages: readonly Stage[], given?: vk.PushConstantRange) {
    const owners = stages.filter((stage) => declaredBy(stage).pushConstants);
    const blocks = owners.flatMap((stage) => declaredBy(stage).pushConstants ?? []);
    if (blocks.length === 0 && !given) return undefined;
    const start = Math.min(...blocks.map(({ offset }) => offset));
    const end = Math.max(...blocks.map(({ offset, size }) => offset + size));
    const stageFlags = given?.stageFlags ?? [...new Set(owners.map(({ kind }) => kind))].sort();
    const offset = given ? (given.offset ?? 0) : start;
    const size = given ? (given.size ?? 0) : end - start;
    if (offset > start || offset + size < end || offset % 4 !== 0 || size % 4 !== 0 || size <= 0) {
      const needed = blocks.length > 0 ? `, covering the shaders' bytes ${start} to ${end}` : '';
      throw new RangeError(`${caller}: layout.pushConstantRange: expected whole 32-bit words${needed}`);
    }
    const most = gpu.properties.limits.maxPushConstantsSize;
    if (offset + size > most) {
      throw new RangeError(`${caller}: the push constants end at byte ${offset + size}, and this device has ${most}`);
    }
    const members = mergeFields(stages);
    if (typeof members === 'string' && !given) {
      throw new TypeError(`${caller}: ${members}. If that is meant, give layout.pushConstantRange and push bytes`);
    }
    return new PushConstants({ stageFlags, offset, size }, members);
  }

  encode(caller: string, value: unknown): void {
    const fields = this.#fields;
    const next = this.#next;
    const isPlain = typeof fields !== 'string' && (value as object | null)?.constructor === Object;
    if (!isPlain || !fields.keys.cover(value as object) || fields.writer?.(next.view, value, 0) !== -1) {
      this.#encodeAny(caller, value);
    }
    const { words } = next;
    const last = this.#last.words;
    let same = words.length;
    while (same > 0 && words[same - 1] === last[same - 1]) same--;
    if (same === 0 && this.version !== 0) return;
    this.#next = this.#last;
    this.#last = next;
    this.version = lastVersion = (lastVersion % 0x3fffffff) + 1;
  }

  /** For the message about missing ones. */
  describe(): string {
    return typeof this.#fields === 'string' ? `${this.range.size} bytes` : quoted(this.#fields.names);
  }

  #encodeAny(caller: string, value: unknown): void {
    if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) {
      this.#copy(caller, value as vk.Bytes);
      return;
    }
    const fields = this.#fields;
    if (typeof fields === 'string') throw new TypeError(`${caller}: pushConstants: expected bytes, since ${fields}`);
    if (!isObject(value))
      throw new TypeError(`${caller}: pushConstants: expected an object or bytes, got ${show(value)}`);
    fields.writer ??= makeWriter(fields.layout.type);
    if (!fields.keys.cover(value) || fields.writer(this.#next.view, value, 0) !== -1)
      this.#reject(caller, fields, value);
  }

  #reject(caller: string, { names, layout }: Fields, value: object): void {
    for (const name in value) {
      if (names.has(name)) continue;
      const hint = didYouMean(name, names) || `; the shader has ${quoted(names) || 'none'}`;
      throw new TypeError(`${caller}: pushConstants: unknown field '${name}'${hint}`);
    }
    within(caller, () => layout.write(this.#next.bytes, value));
  }

  /** A view is made only for the kinds of array that programs rarely push. */
  #copy(caller: string, value: vk.Bytes): void {
    const { words, floats, bytes } = this.#next;
    if (value.byteLength !== bytes.length) {
      throw new RangeError(`${caller}: pushConstants: expected ${bytes.length} bytes, got ${value.byteLength}`);
    }
    if (value instanceof Float32Array) floats.set(value);
    else if (value instanceof Uint32Array || value instanceof Int32Array) words.set(value);
    else bytes.set(value instanceof Uint8Array ? value : toBytes(caller, value));
  }
}
