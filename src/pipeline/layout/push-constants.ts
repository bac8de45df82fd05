import { types } from 'node:util';
import type { Context } from '../../bootstrap/index.ts';
import { didYouMean, isObject, quoted, show, within } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import { type Layout, layoutOf, type Member } from '../../shader/index.ts';
import { declaredBy, type Stage } from '../stage.ts';
import { memberDifference } from './agreement.ts';

/** The fields of all stages as one block, or the reason why they do not form one. */
function mergeMembers(stages: readonly Stage[]): Member[] | string {
  const merged: { stage: Stage; member: Member }[] = [];
  for (const stage of stages) {
    for (const member of declaredBy(stage).pushConstants?.members ?? []) {
      const overlaps = ({ offset, size }: Member) =>
        offset < member.offset + member.size && member.offset < offset + size;
      const rival =
        merged.find((other) => other.member.name === member.name) ??
        merged.find((other) => other.stage !== stage && overlaps(other.member));
      if (!rival) {
        merged.push({ stage, member });
        continue;
      }
      const difference =
        rival.member.name === member.name
          ? memberDifference(rival.member, member)
          : `'${rival.member.name}' and '${member.name}' overlap at byte ${Math.max(rival.member.offset, member.offset)}`;
      if (difference)
        return `the ${rival.stage.kind} and ${stage.kind} shaders disagree about push constants: ${difference}`;
    }
  }
  return merged.map(({ member }) => member).sort((a, b) => a.offset - b.offset);
}

/** The one range that covers every stage's push constants, and the way from fields to its bytes. */
export class PushConstants {
  readonly range: { readonly stageFlags: vk.ShaderStageFlags; readonly offset: number; readonly size: number };
  readonly #fields: { names: Set<string>; layout: Layout } | string;
  readonly #scratch: Uint8Array;

  private constructor(range: PushConstants['range'], members: Member[] | string) {
    this.range = range;
    this.#scratch = new Uint8Array(range.size);
    this.#fields =
      typeof members === 'string'
        ? members
        : {
            names: new Set(members.map(({ name }) => name)),
            layout: layoutOf({ name: 'pushConstants', offset: range.offset, size: range.size, members }),
          };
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
    const members = mergeMembers(stages);
    if (typeof members === 'string' && !given) {
      throw new TypeError(`${caller}: ${members}. If that is meant, give layout.pushConstantRange and push bytes`);
    }
    return new PushConstants({ stageFlags, offset, size }, members);
  }

  /** The bytes of the whole range. They are valid until the next call. */
  encode(caller: string, value: unknown): vk.Bytes {
    if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) {
      if (value.byteLength === this.range.size) return value as vk.Bytes;
      throw new RangeError(`${caller}: pushConstants: expected ${this.range.size} bytes, got ${value.byteLength}`);
    }
    const fields = this.#fields;
    if (typeof fields === 'string') throw new TypeError(`${caller}: pushConstants: expected bytes, since ${fields}`);
    if (!isObject(value))
      throw new TypeError(`${caller}: pushConstants: expected an object or bytes, got ${show(value)}`);
    for (const name in value) {
      if (fields.names.has(name)) continue;
      const hint = didYouMean(name, fields.names) || `; the shader has ${quoted(fields.names) || 'none'}`;
      throw new TypeError(`${caller}: pushConstants: unknown field '${name}'${hint}`);
    }
    within(caller, () => fields.layout.write(this.#scratch, value));
    return this.#scratch;
  }

  /** For the message about missing ones. */
  describe(): string {
    return typeof this.#fields === 'string' ? `${this.range.size} bytes` : quoted(this.#fields.names);
  }
}
