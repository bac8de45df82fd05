import { checkOptions, nameOf, type OptionKinds } from '../../checks/index.ts';
import { printable } from '../../runtime/printable.ts';
import type { ShaderCode } from '../../shader/index.ts';
import { origins } from '../../shader/origin.ts';
import { Pipeline } from '../pipeline.ts';
import type { Program } from '../program.ts';
import { ShaderObjects } from '../shader-objects/shader-objects.ts';
import { longFormOf, type Stage } from '../stage.ts';
import type { AnyTypes } from '../types.ts';
import { WatchedFile } from './files.ts';
import { type Replaceable, replaceShaders, revisionOf } from './replace.ts';

/** The options of `watchShaders`. */
export interface WatchOptions {
  /** Gets the reason why an edit was not taken. Default: it is printed. */
  onError?(error: Error): void;
  /** Called once the pipeline has the new shaders. Record again any command buffers that you keep. */
  onReload?(): void;
}

/** What `watchShaders` returns. */
export interface ShaderWatcher extends Disposable {
  /** The pipeline keeps the shaders that it has now. */
  stop(): void;
}

/** It outlasts a watcher, so that a later one goes on from there. */
interface Watched {
  readonly first: readonly Stage[];
  readonly files: ReadonlyMap<ShaderCode, WatchedFile>;
  /** Whether there is compiled code that the program has not been offered. */
  isBehind: boolean;
  isBusy: boolean;
}

const CALLER = 'watchShaders';
const WATCH_KINDS: OptionKinds<WatchOptions> = { onError: 'function', onReload: 'function' };
const POLL_MILLISECONDS = 100;
const watched = new WeakMap<Replaceable, Watched>();

function stateOf(program: Replaceable): Watched {
  const known = watched.get(program);
  if (known) return known;
  const first = program instanceof ShaderObjects ? program.stages : program.binder.stages;
  const files = new Map<ShaderCode, WatchedFile>();
  for (const { source } of first) {
    const { code } = longFormOf(source);
    const origin = origins.get(code);
    if (origin) files.set(code, new WatchedFile(code as Uint32Array, origin));
  }
  if (files.size === 0)
    throw new TypeError(`${CALLER}: none of its shaders came from compileFile, so there is no file`);
  const state = { first, files, isBehind: false, isBusy: false };
  watched.set(program, state);
  return state;
}

/** Returns the errors, each once: stages that share a broken header fail alike. */
async function compileChanged(state: Watched): Promise<Error[]> {
  const files = [...state.files.values()];
  const polls = files.map((file) => file.poll());
  if (polls.includes('changing')) return [];
  const errors = new Map<string, Error>();
  for (const file of files.filter((_, index) => polls[index] === 'changed')) {
    state.isBehind = true;
    await file.compile().catch((error: Error) => errors.set(error.message, error));
  }
  return [...errors.values()];
}

/** Returns whether the program has new shaders, or else why not. */
async function reload(program: Replaceable, state: Watched, isStopped: () => boolean): Promise<boolean | Error[]> {
  const errors = await compileChanged(state);
  if (errors.length > 0) return errors;
  const files = [...state.files.values()];
  if (!state.isBehind || isStopped() || files.some(({ isBroken }) => isBroken)) return false;
  const revision = revisionOf(state.first, (code) => state.files.get(code)?.code);
  try {
    await replaceShaders(program, revision, isStopped);
    return true;
  } catch (cause) {
    const paths = [...new Set(files.map(({ path }) => path))].join(', ');
    return [new Error(printable(`${CALLER}: ${paths}: ${(cause as Error).message}`), { cause })];
  } finally {
    state.isBehind = isStopped();
  }
}

/**
 * Builds a pipeline, or shader objects, again whenever a file changes that `compileFile` read for it. The object stays
 * the same, and its sets stay valid. An edit that fails, or that needs other inputs, leaves the old shaders running.
 * Watching ends with the pipeline, and does not keep the process alive.
 */
export function watchShaders<T extends AnyTypes>(pipeline: Program<T>, options: WatchOptions = {}): ShaderWatcher {
  if (!(pipeline instanceof Pipeline || pipeline instanceof ShaderObjects))
    throw new TypeError(`${CALLER}: expected a pipeline or what createShaderObjects returns, got ${nameOf(pipeline)}`);
  checkOptions(CALLER, options, WATCH_KINDS);
  const program: Replaceable = pipeline;
  program.binder.layout.checkAlive(CALLER);
  const { onError = (error) => console.error(error.message), onReload } = options;
  const state = stateOf(program);
  let stopped = false;
  const isStopped = (): boolean => stopped || program.destroyed;
  const stop = (): void => {
    stopped = true;
    clearInterval(timer);
  };
  const timer = setInterval(async () => {
    if (isStopped()) return stop();
    if (state.isBusy) return;
    state.isBusy = true;
    const outcome = await reload(program, state, isStopped);
    state.isBusy = false;
    if (isStopped() || outcome === false) return;
    if (outcome === true) onReload?.();
    else for (const error of outcome) onError(error);
  }, POLL_MILLISECONDS).unref();
  return { stop, [Symbol.dispose]: stop };
}
