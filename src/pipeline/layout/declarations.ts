/** Brings together what several stages declare at one set and binding. Only what they use has to agree. */

import type * as vk from '../../index.ts';
import type { Binding, Member } from '../../shader/index.ts';
import { arrayBindings, usedMembers } from '../../shader/spirv/facts.ts';
import { placeOf } from '../../shader/spirv/resources.ts';
import type { Stage } from '../stage.ts';
import { membersDifference } from './agreement.ts';

export interface Declaration {
  readonly stage: Stage;
  readonly binding: Binding;
}

/** HLSL declares a combined image sampler as a texture and a sampler in the same place. */
const COMBINABLE: readonly vk.DescriptorType[] = ['sampler', 'sampled-image', 'combined-image-sampler'];

export function isUsed({ stage, binding }: Declaration): boolean {
  return stage.entry.bindings.includes(binding);
}

function describe({ stage, binding }: Declaration): string {
  const length = arrayBindings.has(binding) ? `[${binding.count || ''}]` : '';
  return `the ${stage.kind} shader's ${binding.descriptorType} '${binding.name}${length}'`;
}

function fitTogether({ binding: a }: Declaration, { binding: b }: Declaration): boolean {
  const combine = COMBINABLE.includes(a.descriptorType) && COMBINABLE.includes(b.descriptorType);
  const areAlike = a.count === b.count || arrayBindings.has(a) === arrayBindings.has(b);
  return areAlike && (combine || a.descriptorType === b.descriptorType);
}

function membersOf({ stage, binding }: Declaration): Member[] {
  return binding.block?.members.filter((member) => usedMembers.get(stage.entry)?.has(member)) ?? [];
}

function checkAgreement(caller: string, a: Declaration, b: Declaration): void {
  const { name, set, binding } = a.binding;
  // Under different names, two blocks are two deliberate views of one buffer.
  const areOne = name === b.binding.name && name !== placeOf(a.binding);
  const difference = areOne ? membersDifference(membersOf(a), membersOf(b)) : undefined;
  if (fitTogether(a, b) && !difference) return;
  const about = `set ${set}, binding ${binding}${difference ? `: ${difference}` : ''}`;
  throw new TypeError(`${caller}: ${describe(a)} and ${describe(b)} disagree about ${about}`);
}

/** Those that are used, which must agree, and those of the others that fit in. */
export function reconcile(caller: string, all: readonly Declaration[]): Declaration[] {
  const kept: Declaration[] = [];
  for (const declaration of all.filter(isUsed)) {
    for (const earlier of kept) checkAgreement(caller, earlier, declaration);
    kept.push(declaration);
  }
  for (const declaration of all.filter((each) => !isUsed(each))) {
    if (kept.every((other) => fitTogether(other, declaration))) kept.push(declaration);
  }
  return all.filter((declaration) => kept.includes(declaration));
}

/**
 * The fewest bytes that a buffer bound there can have. One buffer must hold every block that is read from it, but an
 * element of an array need only hold the block that it is read as.
 */
export function leastSize(declarations: readonly Declaration[], isArray: boolean): number {
  const used = declarations.filter(isUsed);
  const views = new Map<string, number>();
  for (const { binding } of used.length > 0 ? used : declarations)
    views.set(binding.name, Math.max(views.get(binding.name) ?? 0, binding.block?.size ?? 0));
  return (isArray || used.length === 0 ? Math.min : Math.max)(...views.values());
}
