import type { Member } from '../../shader/index.ts';
import { usedMembers } from '../../shader/spirv/facts.ts';
import { declaredBy, type Stage } from '../stage.ts';
import { memberDifference } from './agreement.ts';

export interface MergedFields {
  readonly members: readonly Member[];
  /** Also those of the unused fields that had to give way. A value for one is passed over. */
  readonly names: Set<string>;
}

interface Field {
  readonly stage: Stage;
  readonly member: Member;
}

function overlap({ member: a }: Field, { member: b }: Field): boolean {
  return a.offset < b.offset + b.size && b.offset < a.offset + a.size;
}

function differenceOf({ member: a }: Field, { member: b }: Field): string | undefined {
  if (a.name === b.name) return memberDifference(a, b);
  return `'${a.name}' and '${b.name}' overlap at byte ${Math.max(a.offset, b.offset)}`;
}

/** The push constants of all stages as one block, or the reason why those that they use do not form one. */
export function mergeFields(stages: readonly Stage[]): MergedFields | string {
  const all = stages.flatMap(
    (stage) => declaredBy(stage).pushConstants?.members.map((member) => ({ stage, member })) ?? [],
  );
  const isUsed = ({ stage, member }: Field): boolean => usedMembers.get(stage.entry)?.has(member) ?? false;
  const merged: Field[] = [];
  for (const field of [...all.filter(isUsed), ...all.filter((each) => !isUsed(each))]) {
    const rival =
      merged.find(({ member }) => member.name === field.member.name) ??
      merged.find((other) => other.stage !== field.stage && overlap(other, field));
    if (!rival) merged.push(field);
    const difference = rival && isUsed(field) && differenceOf(rival, field);
    if (difference)
      return `the ${rival.stage.kind} and ${field.stage.kind} shaders disagree about push constants: ${difference}`;
  }
  const members = merged.map(({ member }) => member).sort((a, b) => a.offset - b.offset);
  return { members, names: new Set([...members, ...all.map(({ member }) => member)].map(({ name }) => name)) };
}
