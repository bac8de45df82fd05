import type * as Koffi from 'koffi';
import type * as vk from '../index.ts';
import { koffi, loaderName } from '../raw/runtime.ts';
import type { MouseButton, WindowEvents } from './events.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** An event as both libraries can report it. Positions are in screen units. */
export type NativeEvent =
  | WindowEvents['focus' | 'keydown' | 'keyup' | 'text' | 'wheel']
  | { type: 'close' }
  | { type: 'mouseleave' }
  | { type: 'mousemove'; x: number; y: number }
  | { type: 'mousedown' | 'mouseup'; button: MouseButton };

export interface NativeWindow {
  /** Filled by the library's `poll`, emptied by the window's owner. */
  readonly events: NativeEvent[];
  pixelSize(): Size;
  screenSize(): Size;
  minimised(): boolean;
  setTitle(title: string): void;
  setSize(width: number, height: number): void;
  /** Input methods open their pop-ups while this is on. */
  setTextInput(on: boolean): void;
  /** Its `wl_surface`, if it is on Wayland. */
  waylandSurface(): bigint | undefined;
  instanceExtensions(): string[];
  createSurface(instance: vk.Instance): bigint;
  hide(): void;
  destroy(): void;
}

/**
 * SDL3 or GLFW, connected to a display. It stays connected until the process ends, because a driver may keep using
 * the connection for as long as its instance lives.
 */
export interface WindowLibrary {
  open(title: string, width: number, height: number, resizable: boolean): NativeWindow;
  /** Collects the events of all of the library's windows. */
  poll(): void;
}

export class MissingLibraryError extends Error {}

/** The binding's, since koffi's stack can be sized only before its first library is opened. */
export const loadKoffi: () => typeof Koffi = koffi;

/**
 * The Vulkan library that the binding uses. Surfaces must be made through it, and SDL and GLFW look in fewer places.
 * If there is none a window still opens, and the first use of Vulkan says what is missing.
 */
export function loaderInUse(): string | undefined {
  try {
    return loaderName();
  } catch {
    return undefined;
  }
}

function loadFirst(files: readonly string[]): Koffi.LibraryHandle {
  const koffi = loadKoffi();
  const reasons: string[] = [];
  for (const file of files) {
    try {
      return koffi.load(file);
    } catch (error) {
      reasons.push((error as Error).message.replace('Failed to load shared library: ', ''));
    }
  }
  throw new MissingLibraryError(reasons[0]);
}

/** Loads the first of the files that the system can find, and declares its functions from their C prototypes. */
export function loadFunctions<Name extends string>(
  files: readonly string[],
  prototypes: Record<Name, string>,
): Record<Name, ReturnType<Koffi.LibraryHandle['func']>> {
  const library = loadFirst(files);
  const functions = {} as Record<Name, ReturnType<Koffi.LibraryHandle['func']>>;
  for (const name in prototypes) {
    try {
      functions[name] = library.func(prototypes[name]);
    } catch (error) {
      throw new MissingLibraryError(`too old: ${(error as Error).message}`);
    }
  }
  return functions;
}

/** Homebrew's folders are not on the dynamic linker's path. */
export function macOsFiles(file: string): string[] {
  return [file, `/opt/homebrew/lib/${file}`, `/usr/local/lib/${file}`];
}

/** Calls a function that returns an array of C strings and writes its length; `undefined` if it returns null. */
export function readStrings(query: (count: Uint32Array) => bigint | null): string[] | undefined {
  const count = new Uint32Array(1);
  const names = query(count);
  return names ? loadKoffi().decode(names, 'str', count[0]) : undefined;
}

/** Calls a function that writes a window's width and height. */
export function readSize(query: (window: bigint, width: Int32Array, height: Int32Array) => void, window: bigint): Size {
  const [width, height] = [new Int32Array(1), new Int32Array(1)];
  query(window, width, height);
  return { width: width[0], height: height[0] };
}
