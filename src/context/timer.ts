import { checkRecorder } from '../checks/index.ts';
import { checkQueueCan, trackedRecordingOf } from '../commands/index.ts';
import type * as vk from '../index.ts';
import { MOST_SPARE } from '../queue/index.ts';
import { type Context, checkContext } from './context.ts';

/** Measures how long blocks of commands take on the GPU. */
export class GpuTimer implements Disposable {
  readonly #gpu: Context;
  readonly #spare: vk.QueryPool[] = [];
  readonly #disown: () => void;
  #destroyed = false;

  constructor(gpu: Context) {
    checkContext('GpuTimer', gpu);
    this.#gpu = gpu;
    this.#disown = gpu.own(this);
  }

  /**
   * Writes timestamps around what `record` records, and resolves with the milliseconds between them once the GPU has
   * finished. `cmd` must come from `submit` or a frame. Blocks may nest. Inside a render pass this needs the
   * `hostQueryReset` feature, which is on by default.
   */
  measure(cmd: vk.CommandBuffer, record: (cmd: vk.CommandBuffer) => void): Promise<number> {
    checkRecorder('measure', record);
    if (this.#destroyed) throw new Error('measure: the timer has been destroyed');
    const { device, features, commands } = this.#gpu;
    const recording = trackedRecordingOf(commands, cmd);
    if (!recording?.queue)
      throw new TypeError("measure: cmd must be one that this context's submit or a frame is recording");
    const { queue } = recording;
    if (queue.timestampValidBits === 0) throw new Error(`measure: queue family ${queue.family} has no timestamps`);
    if (!features.hostQueryReset) checkQueueCan('measure', queue, 'reset queries', 'graphics', 'compute');
    const pool = this.#spare.pop() ?? device.createQueryPool({ queryType: 'timestamp', queryCount: 2 });
    let recorded = false;
    const milliseconds = new Promise<number>((resolve, reject) => {
      recording.lifetime.onComplete((executed) => {
        try {
          if (!executed || !recorded) throw new Error('measure: the commands did not run');
          resolve(this.#read(pool, queue.timestampValidBits));
        } catch (error) {
          reject(error);
        }
        if (this.#destroyed || this.#spare.length === MOST_SPARE) pool.destroy();
        else this.#spare.push(pool);
      });
    });
    // The submission reports the failure too, and a caller who stops there never looks at this promise.
    milliseconds.catch(() => {});
    const stamp = (query: number): void => {
      recording.enter();
      recording.stateCommands(() => {
        if (query === 0 && !features.hostQueryReset) cmd.resetQueryPool(pool, 0, 2);
        cmd.writeTimestamp('bottom-of-pipe', pool, query);
      });
    };
    if (features.hostQueryReset) device.resetQueryPool(pool, 0, 2);
    stamp(0);
    record(cmd);
    stamp(1);
    recorded = true;
    return milliseconds;
  }

  #read(pool: vk.QueryPool, validBits: number): number {
    const stamps = new BigUint64Array(2);
    this.#gpu.device.getQueryPoolResults(pool, 0, 2, stamps, 8, ['64', 'wait']);
    // The counter may be narrower than 64 bits, and may wrap between the two.
    const ticks = BigInt.asUintN(validBits, stamps[1] - stamps[0]);
    return (Number(ticks) * this.#gpu.properties.limits.timestampPeriod) / 1e6;
  }

  /** Measurements that are under way still resolve. */
  destroy(): void {
    this.#destroyed = true;
    this.#disown();
    for (const pool of this.#spare.splice(0)) pool.destroy();
  }

  [Symbol.dispose](): void {
    this.destroy();
  }
}
