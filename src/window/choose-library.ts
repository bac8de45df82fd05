import { isMainThread } from 'node:worker_threads';
import { didYouMean } from '../runtime/suggest.ts';
import { startGlfw } from './glfw.ts';
import { MissingLibraryError, type WindowLibrary } from './library.ts';
import { startSdl3 } from './sdl3.ts';

export type LibraryName = 'sdl3' | 'glfw';

const LIBRARIES = {
  sdl3: { title: 'SDL3', start: startSdl3, apt: 'libsdl3-0', dnf: 'SDL3', brew: 'sdl3', dll: 'SDL3.dll' },
  glfw: { title: 'GLFW', start: startGlfw, apt: 'libglfw3', dnf: 'glfw', brew: 'glfw', dll: 'glfw3.dll' },
};

const started = new Map<LibraryName, WindowLibrary>();

function candidates(requested: string | undefined): LibraryName[] {
  const names = Object.keys(LIBRARIES) as LibraryName[];
  const name = requested ?? (process.env.VULKAN_TS_WINDOW || undefined);
  if (name === undefined) return names;
  if (Object.hasOwn(LIBRARIES, name)) return [name as LibraryName];
  const source = requested === undefined ? 'VULKAN_TS_WINDOW' : 'options.library';
  throw new RangeError(
    `createWindow: ${source} must be 'sdl3' or 'glfw', not '${name}'${didYouMean(String(name), names)}`,
  );
}

function installAdvice(names: LibraryName[]): string {
  const each = (text: (library: (typeof LIBRARIES)[LibraryName]) => string): string =>
    names.map((name) => text(LIBRARIES[name])).join(' or ');
  if (process.platform === 'win32') return `Put ${each(({ dll }) => dll)} in a folder on PATH.`;
  if (process.platform === 'darwin') return `Run ${each(({ brew }) => `\`brew install ${brew}\``)}.`;
  return `On Debian or Ubuntu run ${each(({ apt }) => `\`apt install ${apt}\``)}; on Fedora, ${each(({ dnf }) => `\`dnf install ${dnf}\``)}.`;
}

function displayAdvice(): string {
  if (process.platform === 'win32' || process.platform === 'darwin')
    return 'Run in a desktop session, or render off screen.';
  const set = ['DISPLAY', 'WAYLAND_DISPLAY'].filter((name) => process.env[name]);
  const state =
    set.map((name) => `${name} is '${process.env[name]}'`).join(' and ') ||
    'Neither DISPLAY nor WAYLAND_DISPLAY is set';
  return `${state}. Run in a desktop session or under \`xvfb-run\`, or render off screen.`;
}

/** Starts the library that was asked for, or else the first that works here. */
export function chooseLibrary(requested: string | undefined): { name: LibraryName; library: WindowLibrary } {
  const names = candidates(requested);
  if (!isMainThread) throw new Error('createWindow: only the main thread can open a window, not a worker');
  const reasons: string[] = [];
  let installed = false;
  for (const name of names) {
    try {
      const library = started.get(name) ?? LIBRARIES[name].start();
      started.set(name, library);
      return { name, library };
    } catch (error) {
      installed ||= !(error instanceof MissingLibraryError);
      reasons.push(`${LIBRARIES[name].title}: ${(error as Error).message}`);
    }
  }
  const wanted = names.map((name) => LIBRARIES[name].title).join(' or ');
  const advice = installed
    ? `there is no display to open a window on. ${displayAdvice()}`
    : `a window needs ${wanted}, which could not be loaded. ${installAdvice(names)}`;
  throw new Error(`createWindow: ${advice} (${reasons.join('; ')})`);
}
