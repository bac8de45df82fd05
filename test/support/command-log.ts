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
    this.#wrap(QUEUE, 'submit', (_, [infos]) => {
      for (const { commandBuffers = [] } of infos) {
        for (const cmd of commandBuffers)
          for (const command of this.#recorded.get(cmd) ?? []) this.#submitted.push(command);
      }
    });
  }

  /** Marks this place among the submitted commands. */
  mark(name) {
    this.#submitted.push({ name, args: [] });
  }

  /** What has been submitted since the last time, of the commands whose names match. */
  take(pattern = /./) {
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
