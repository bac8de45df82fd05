import { orUndo, quoted } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import type { ProgramLayout } from '../layout/program-layout.ts';
import type { Lease, SetLayout } from '../layout/set-layout.ts';
import type { Counted } from '../layout/shared.ts';
import { describeSlot } from '../layout/slots.ts';
import { Owned } from '../owned.ts';
import type { AnyTypes, ProgramTypes } from '../types.ts';
import { Contents, toWrites, type Write, writeSet } from './contents.ts';
import { isStale } from './descriptor.ts';

/** Bindings that last from frame to frame, such as a material's. It fits any pipeline that declares its set alike. */
export class DescriptorSet<T extends AnyTypes = ProgramTypes> extends Owned {
  /** The shader's `set = …`. */
  readonly index: number;
  /** @internal */
  readonly setLayout: SetLayout;
  /** @internal */
  readonly contents = new Contents();
  /** @internal */
  lease: Lease;
  readonly #names: ProgramLayout;

  private constructor(names: ProgramLayout, index: number, shared: Counted<SetLayout>) {
    const lease = shared.value.lease();
    super(names.gpu, () => {
      this.lease.release();
      shared.release();
    });
    this.index = index;
    this.setLayout = shared.retain().value;
    this.lease = lease;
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
    return this.lease.value;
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
    const { device } = this.#names.gpu;
    const fillsGap = (write: Write) =>
      write.slot.partial &&
      write.slot.flags.includes('update-unused-while-pending') &&
      !this.contents.isOccupied(write);
    // A command buffer holds the present set, so the change goes into a copy.
    if (this.lease.users > 1 && !writes.every(fillsGap)) {
      const copy = this.setLayout.lease();
      this.lease.release();
      this.lease = copy;
      const kept = this.contents.all.filter(({ descriptor }) => !isStale(descriptor));
      writeSet(device, copy.value, kept);
    }
    writeSet(device, this.lease.value, writes);
    for (const write of writes) this.contents.add(write);
  }
}
