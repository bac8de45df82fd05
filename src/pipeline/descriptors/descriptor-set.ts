import { orUndo, quoted } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import type { ProgramLayout } from '../layout/program-layout.ts';
import type { SetLayout } from '../layout/set-layout.ts';
import type { Counted } from '../layout/shared.ts';
import { describeSlot } from '../layout/slots.ts';
import { Owned } from '../owned.ts';
import type { AnyTypes, ProgramTypes } from '../types.ts';
import type { Write } from './descriptor.ts';
import { SetBindings } from './set-bindings.ts';
import { SetVersions } from './set-versions.ts';
import { toWrites } from './writes.ts';

/** Bindings that last from frame to frame, such as a material's. It fits any pipeline that declares its set alike. */
export class DescriptorSet<T extends AnyTypes = ProgramTypes> extends Owned {
  /** The shader's `set = …`. */
  readonly index: number;
  /** @internal Null once it is destroyed. */
  setLayout: vk.DescriptorSetLayout | null;
  /** @internal */
  readonly bindings: SetBindings;
  readonly #names: ProgramLayout;

  private constructor(names: ProgramLayout, index: number, shared: Counted<SetLayout>) {
    const { slots } = names.sets[index];
    const versions = new SetVersions(names.gpu.commands, shared.value, slots);
    super(names.gpu, () => {
      this.setLayout = null;
      this.bindings.clear();
      versions.release();
      shared.release();
    });
    this.index = index;
    this.setLayout = shared.retain().value.layout;
    this.bindings = new SetBindings(slots, versions);
    this.#names = names;
  }

  /** @internal */
  static create<T extends AnyTypes>(caller: string, layout: ProgramLayout, bindings: unknown, given?: number) {
    if (layout.descriptorBuffer) throw new TypeError(`${caller}: the layout takes a descriptor buffer, and no sets`);
    const writes = toWrites(caller, layout, bindings, 'later');
    const [firstName] = Object.keys(bindings as object);
    const index = given ?? (firstName === undefined ? 0 : layout.slots.find(caller, firstName).set);
    const { shared, slots = [] } = layout.sets[index] ?? {};
    if (slots.length === 0) throw new RangeError(`${caller}: the shaders have no bindings in set ${index}`);
    if (!shared) throw new TypeError(`${caller}: set ${index} has a layout of your own, so allocate its sets yourself`);
    const set = new DescriptorSet<T>(layout, index, shared);
    orUndo(
      () => set.#write(caller, writes),
      () => set.destroy(),
    );
    return set;
  }

  /** The handle for now: `update` may move to another. Commands that you bind it to yourself are not tracked. */
  get set(): vk.DescriptorSet {
    this.checkAlive('DescriptorSet.set');
    return this.bindings.handle as vk.DescriptorSet;
  }

  /**
   * Changes some bindings, or some elements of an array: `{ textures: { 7: image } }`. It is safe at any time, since
   * commands that are already recorded keep what they were bound with.
   */
  update(bindings: T['bindings']): void {
    const caller = 'DescriptorSet.update';
    this.checkAlive(caller);
    this.#write(caller, toWrites(caller, this.#names, bindings, 'later'));
  }

  #write(caller: string, writes: readonly Write[]): void {
    const stray = writes.find(({ slot }) => slot.set !== this.index);
    if (stray) {
      const own = quoted(this.#names.sets[this.index].slots.map(({ name }) => name));
      throw new TypeError(`${caller}: ${describeSlot(stray.slot)} is not in set ${this.index}, which has ${own}`);
    }
    this.bindings.write(caller, writes);
  }
}
