// What pipelines need to know beyond what a reflection shows.
import type { Member } from '../data-type.ts';
import type { Binding, EntryPoint, ImageBinding, InterfaceVariable } from '../reflection.ts';

/** The images whose texels a shader takes for integers. */
export const integerImages = new WeakSet<ImageBinding>();

/** The bindings that are arrays, even of one element. An `'open'` one has no length in the source, whatever its count. */
export const arrayBindings = new WeakMap<Binding, 'open' | 'sized'>();

/** The members of blocks that an entry point uses. */
export const usedMembers = new WeakMap<EntryPoint, ReadonlySet<Member>>();

/** The inputs that their entry point never reads, and the ids of their variables. */
export const unusedInputs = new WeakMap<InterfaceVariable, number>();
