import {
  callAll,
  checkChoice,
  checkKind,
  checkOptions,
  checkRecorder,
  type OptionKinds,
  show,
} from '../checks/index.ts';
import { CommandContext, type Recording, trackedRecordingOf } from '../commands/index.ts';
import type * as vk from '../index.ts';
import { Scheduler, type SemaphoreUse } from '../queue/index.ts';
import type { FeatureName, FeatureStructName } from '../registry/index.ts';
import { chainHasFeature, type EnabledFeatures, type FeatureChain, flattenFeatures } from './features.ts';
import type { DeviceQueue, Queues } from './queues.ts';
import type { WindowLike } from './surface.ts';

type Facts = 'instance' | 'physicalDevice' | 'device' | 'apiVersion' | 'extensions' | 'layers' | 'queues' | 'surface';

export interface ContextParts extends Pick<Context, Facts> {
  readonly featureChain: FeatureChain;
  readonly window?: WindowLike;
  readonly barriers: SubmitOptions['barriers'];
  /** Destroys the handles that the context owns. */
  readonly release: () => void;
}

/** The options of a context's `submit`. */
export interface SubmitOptions {
  /** Default: `queues.main`. */
  readonly queue?: DeviceQueue;
  readonly wait?: readonly SemaphoreUse[];
  readonly signal?: readonly SemaphoreUse[];
  /** Whether the toolkit puts barriers between its commands. Default: the context's choice. */
  readonly barriers?: 'auto' | 'manual';
}

const SUBMIT_KINDS: OptionKinds<SubmitOptions> = { queue: 'object', wait: 'any', signal: 'any', barriers: 'string' };

export function checkBarriers(where: string, { barriers }: Pick<SubmitOptions, 'barriers'>): void {
  if (barriers !== undefined) checkChoice(`${where}: barriers`, barriers, ['auto', 'manual']);
}

function disposerOf(where: string, resource: Disposable): () => void {
  if (typeof resource?.[Symbol.dispose] === 'function') return () => resource[Symbol.dispose]();
  throw new TypeError(`${where}: expected something disposable, got ${show(resource)}`);
}

/** A device that is ready for work, with all that was enabled on it. The rest of the toolkit takes one. */
export class Context implements Disposable {
  readonly instance: vk.Instance;
  readonly physicalDevice: vk.PhysicalDevice;
  readonly device: vk.Device;
  /** The packed version that is usable: the lower of the instance's and the device's, with patch 0. */
  readonly apiVersion: number;
  readonly properties: vk.PhysicalDeviceProperties;
  readonly memoryProperties: vk.PhysicalDeviceMemoryProperties;
  /** The enabled extensions, of both the instance and the device. */
  readonly extensions: ReadonlySet<string>;
  readonly layers: ReadonlySet<string>;
  /** The enabled features: `if (gpu.features.shaderObject) …`. */
  readonly features: EnabledFeatures;
  readonly queues: Queues;
  /** The surface that the device was chosen for. */
  readonly surface: vk.SurfaceKHR | undefined;
  /** The window that `surface` belongs to. */
  readonly window: WindowLike | undefined;
  /** @internal */
  readonly commands: CommandContext;
  /** @internal */
  readonly scheduler: Scheduler;
  readonly #featureChain: FeatureChain;
  readonly #release: () => void;
  readonly #owned = new Set<() => void>();
  #destroyed = false;

  /** @internal */
  constructor(parts: ContextParts) {
    this.instance = parts.instance;
    this.physicalDevice = parts.physicalDevice;
    this.device = parts.device;
    this.apiVersion = parts.apiVersion;
    this.properties = parts.physicalDevice.getProperties();
    this.memoryProperties = parts.physicalDevice.getMemoryProperties();
    this.extensions = parts.extensions;
    this.layers = parts.layers;
    this.features = flattenFeatures(parts.featureChain);
    this.queues = parts.queues;
    this.surface = parts.surface;
    this.window = parts.window;
    const { physicalDevice, device, apiVersion, extensions, features } = this;
    const facts = { physicalDevice, device, apiVersion, extensions, features, limits: this.properties.limits };
    this.commands = new CommandContext(facts, parts.barriers ?? 'auto');
    this.scheduler = new Scheduler(this.commands, parts.queues);
    this.#featureChain = parts.featureChain;
    this.#release = parts.release;
  }

  get destroyed(): boolean {
    return this.#destroyed;
  }

  /** Whether a feature is enabled. A core struct and the extension's struct that it absorbed count as one. */
  hasFeature(name: FeatureName, struct?: FeatureStructName): boolean {
    return chainHasFeature('hasFeature', this.#featureChain, name, struct);
  }

  /**
   * Records a command buffer and submits it, both before returning, and resolves with what `record` returned once
   * the GPU has finished. It sees what earlier work on its queue wrote, and its own writes are visible to later
   * work and to the host. If `record` throws, nothing is submitted.
   */
  async submit<T>(record: (cmd: vk.CommandBuffer) => T, options: SubmitOptions = {}): Promise<Awaited<T>> {
    checkRecorder('submit', record);
    checkOptions('submit', options, SUBMIT_KINDS);
    checkBarriers('submit', options);
    let result: T | undefined;
    const keepResult = ({ cmd }: Recording) => {
      result = record(cmd);
    };
    await this.scheduler.submit(options.queue ?? this.queues.main, keepResult, options);
    return await (result as T);
  }

  /** Resolves when all that has been submitted so far is finished. Unlike `waitIdleAsync`, submitting may go on. */
  whenIdle(): Promise<void> {
    return this.scheduler.idle();
  }

  /**
   * Disposes a resource, or calls a function, once the GPU has finished all that has been submitted so far on any
   * queue, and whatever `submit` or a frame is recording now.
   */
  destroyWhenDone(resource: Disposable | (() => void)): void {
    this.scheduler.destroyWhenDone(typeof resource === 'function' ? resource : disposerOf('destroyWhenDone', resource));
  }

  /**
   * For a command buffer that `submit` or a frame is recording: calls back once, with true when the GPU has finished
   * it, or with false if it never will. Returns false for any other command buffer, and does not call back.
   */
  onComplete(cmd: vk.CommandBuffer, callback: (executed: boolean) => void): boolean {
    checkKind('onComplete: callback', callback, 'function');
    const recording = trackedRecordingOf(this.commands, cmd);
    recording?.lifetime.onComplete(callback);
    return recording !== undefined;
  }

  /** Has the context dispose a resource before it destroys the device. Returns the function that undoes this. */
  own(resource: Disposable): () => void {
    const dispose = disposerOf('own', resource);
    if (this.#destroyed) throw new Error('own: the context has been destroyed');
    this.#owned.add(dispose);
    return () => void this.#owned.delete(dispose);
  }

  /** Waits for the GPU, settles pending work, disposes what it owns (newest first) and destroys what it created. */
  destroy(): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    // Disposing one resource may unregister another.
    const owned = [...this.#owned].reverse().map((dispose) => () => this.#owned.delete(dispose) && dispose());
    const errors = callAll([() => this.scheduler.close(), ...owned, this.#release]);
    if (errors.length > 1) throw new AggregateError(errors, 'destroy: several resources failed to dispose');
    if (errors.length > 0) throw errors[0];
  }

  [Symbol.dispose](): void {
    this.destroy();
  }
}

export function checkContext(where: string, gpu: Context): void {
  if (!(gpu instanceof Context)) throw new TypeError(`${where}: expected what createContext returns, got ${show(gpu)}`);
  if (gpu.destroyed) throw new Error(`${where}: the context has been destroyed`);
}
