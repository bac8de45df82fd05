/**
 * The part of a generated draw that finds the sets of named `bindings`. A buffer or an image knows the set that it was
 * last found in, which saves hashing and, with many materials, most of the visits to memory.
 */

import type { Binder } from '../binder.ts';
import { MOST_OBJECTS } from '../descriptors/set-cache.ts';
import type { Slot } from '../layout/slot.ts';

const isTexture = ({ type, immutableSamplers }: Slot): boolean =>
  type === 'combined-image-sampler' && !immutableSamplers;

function readSlot(slot: Slot, id: string): string {
  const value = `const value${id} = bindings[name${id}];`;
  const members = `
    const isPair${id} = value${id} !== undefined && value${id} !== null && value${id}.constructor === Object;
    const image${id} = isPair${id} ? value${id}.image : value${id};
    const sampler${id} = isPair${id} ? value${id}.sampler : value${id};`;
  return isTexture(slot) ? value + members : value;
}

function findSet(index: number, objects: readonly string[]): string {
  const matches = [
    'entry !== undefined',
    `entry.foundIn === cache${index}`,
    ...objects.map((object, at) => `entry.object${at} === ${object}`),
  ].join(' && ');
  const other = objects.length > 1 ? `if (!(${matches})) entry = ${objects[1]}?.recentSet;` : '';
  return `
    if (${objects.map((object) => `${object} !== undefined`).join(' || ')}) {
      let entry = ${objects[0]}?.recentSet;
      ${other}
      if (${matches}) {
        entry.usedAt = cache${index}.timeOf(recording);
        held${index} = entry.bindings;
      } else isFound = false;
    }`;
}

/** Sets `held0` and so on for the sets that `bindings` has. The names that the code uses are added to `constants`. */
export function findBindings({ layout, choice }: Binder, constants: Record<string, unknown>): string {
  const sets = layout.sets.flatMap(({ slots }, index) => {
    const ids = slots.map((_, at) => `${index}_${at}`);
    const objects = slots.flatMap((slot, at) =>
      isTexture(slot) ? [`image${ids[at]}`, `sampler${ids[at]}`] : [`value${ids[at]}`],
    );
    if (objects.length === 0 || objects.length > MOST_OBJECTS || slots.some(({ isArray }) => isArray)) return [];
    constants[`cache${index}`] = choice.caches[index];
    for (const [at, { name }] of slots.entries()) constants[`name${ids[at]}`] = name;
    return [{ index, ids, objects, reads: slots.map((slot, at) => readSlot(slot, ids[at])).join('\n') }];
  });
  const given = sets.flatMap(({ ids }) => ids.map((id) => `(value${id} === undefined ? 0 : 1)`));
  const remember = ({ index, objects }: (typeof sets)[number]): string =>
    `if (isUsual && given & ${1 << index}) cache${index}.remember(${objects.join(', ')});`;
  return `
    if (bindings === null || bindings.constructor !== Object) return false;
    let names = 0;
    for (const _ in bindings) names++;
    ${sets.map(({ reads }) => reads).join('\n')}
    const isUsual = names === ${given.join(' + ') || 0};
    let isFound = isUsual;
    ${sets.map(({ index, objects }) => findSet(index, objects)).join('\n')}
    if (!isFound) {
      const given = choice.find(recording, bindings);
      ${layout.sets.map((_, index) => `held${index} = given & ${1 << index} ? choice.sets[${index}] : undefined;`).join('\n')}
      ${sets.map(remember).join('\n')}
    }`;
}
