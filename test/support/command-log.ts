// The commands that reach the binding, in the order in which the queues run them.
import * as vk from 'vulkan-ts';

const LOGGED = /^(pipelineBarrier|dispatch|draw|copy|fill|clear|blit|resolve|bind|push|set|beginRender|endRender)/;
const [COMMANDS, QUEUE] = [vk.CommandBuffer.prototype, vk.Queue.prototype];

function methodNames() {
  const names = [];
  for (let at = COMMANDS; at !== Object.prototype; at = Object.getPrototypeOf(at))
    names.push(...Object.getOwnPropertyNames(at));
  return names.filter((name) => LOGGED.test(name) && name !== 'setName');
}

/**
 * Listens to every command buffer of the process. Make it before a context's first submission, since a barrier that
 * opens submissions is recorded only once.
 */
export class CommandLog {
  /** Goes with each command that is recorded from now on. */
  note = undefined;
  /** A command for which this returns true is logged as dropped, and kept from the driver. */
  drops = () => false;
  #submitted = [];
  #recorded = new WeakMap();

  constructor() {
    this.#wrap(COMMANDS, 'begin', (cmd) => void this.#recorded.set(cmd, []));
    for (const name of methodNames()) {
      this.#wrap(COMMANDS, name, (cmd, args) => {
        // The toolkit uses its lists again.
        const command = { name, args: args.map((arg) => (Array.isArray(arg) ? [...arg] : arg)), note: this.note };
        command.isDropped = this.drops(command);
        this.#recorded.get(cmd)?.push(command);
        return command.isDropped;
      });
    }
    const ends = new WeakMap();
    const finish = (fence) =>
      void (ends.has(fence) && this.#submitted.push({ name: 'finished', args: [ends.get(fence)] }));
    // The toolkit does one of these with a fence as soon as it has seen it signalled.
    this.#wrap(vk.Device.prototype, 'resetFences', (_, [fences]) => finish(fences[0]));
    this.#wrap(vk.Fence.prototype, 'destroy', finish);
    this.#wrap(QUEUE, 'submit', (_, [infos, fence]) => {
      for (const { commandBuffers = [] } of infos) {
        for (const cmd of commandBuffers)
          for (const command of this.#recorded.get(cmd) ?? []) this.#submitted.push(command);
      }
      if (!fence) return;
      ends.set(fence, { name: 'fence', args: [] });
      this.#submitted.push(ends.get(fence));
    });
  }

  /**
   * What has been submitted since the last time, of the commands whose names match. If the pattern asks for them, a
   * `fence` follows each submission, and a `finished` with that as its argument comes when the host has seen it end.
   */
  take(pattern = LOGGED) {
    return this.#submitted.splice(0).filter(({ name }) => pattern.test(name));
  }

  /** What `bodies` submit, one after the other with no wait between them, to a GPU that was idle. */
  async of(gpu, ...bodies) {
    await gpu.whenIdle();
    this.take();
    await Promise.all(bodies.map((body) => gpu.submit(body)));
    return this.take();
  }

  #wrap(prototype, name, listener) {
    const original = prototype[name];
    prototype[name] = function (...args) {
      return listener(this, args) ? undefined : original.apply(this, args);
    };
  }
}
