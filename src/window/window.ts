import type { FramePacer, WindowLike } from '../context/index.ts';
import * as vk from '../index.ts';
import { didYouMean } from '../runtime/suggest.ts';
import { chooseLibrary } from './choose-library.ts';
import { EVENT_TYPES, type MouseButton, type WindowEvents } from './events.ts';
import { KEYS, type KeyCode } from './keys.ts';
import type { NativeEvent, NativeWindow, Size, WindowLibrary } from './library.ts';
import { waylandPacer } from './wayland-pacer.ts';

/** The options of `createWindow`. */
export interface WindowOptions {
  title?: string;
  /** In screen units, each of which is several pixels on some dense displays. Defaults to 800. */
  width?: number;
  /** Defaults to 600. */
  height?: number;
  /** Whether the user can resize it. Defaults to true. */
  resizable?: boolean;
  /** Defaults to the variable `VULKAN_TS_WINDOW`, or else to SDL3 if it works here and GLFW if not. */
  library?: 'sdl3' | 'glfw';
}

/** A window on the desktop. Pass it to `createContext({ window })` to draw in it. */
export interface Window extends WindowLike, Disposable {
  readonly library: 'sdl3' | 'glfw';
  title: string;
  /** In pixels; 0 by 0 while minimised. */
  readonly size: { readonly width: number; readonly height: number };
  /** The user or `close()` asked to close it, or it is destroyed. A frame loop ends on this. */
  readonly closed: boolean;
  readonly destroyed: boolean;
  /** Adds a listener, which runs inside `pollEvents`. Returns the function that removes it. */
  on<Type extends keyof WindowEvents>(type: Type, listener: (event: WindowEvents[Type]) => void): () => void;
  isKeyDown(code: KeyCode): boolean;
  /** Asks for a new size, in screen units. A `resize` event follows if the desktop agrees. */
  resize(width: number, height: number): void;
  /** Delivers the events that are waiting. A frame loop calls this for you. */
  pollEvents(): void;
  /** Sets `closed`. The window stays on screen until it is destroyed. */
  close(): void;
  /** Runs `release` before the window goes. Returns the function that cancels this. */
  beforeDestroy(release: () => void): () => void;
  destroy(): void;
}

/** X11 keeps sizes in 16 bits and ends the process on one that it cannot allocate. SDL has this limit too. */
const LARGEST_SIDE = 16384;
const OPTIONS = ['title', 'width', 'height', 'resizable', 'library'];
const MODIFIERS = [
  ['Shift', 'shift'],
  ['Control', 'ctrl'],
  ['Alt', 'alt'],
  ['Meta', 'meta'],
] as const;

/** Destroyed windows, hidden but kept while a surface still refers to them, because the driver would crash. */
const lingering = new Map<NativeWindow, vk.SurfaceKHR[]>();

function destroyUnusedWindows(): void {
  for (const [native, surfaces] of lingering) {
    if (surfaces.some((surface) => !surface.destroyed)) continue;
    lingering.delete(native);
    native.destroy();
  }
}

function checkSize(caller: string, size: Size): void {
  for (const [name, value] of Object.entries(size)) {
    if (Number.isInteger(value) && value >= 1 && value <= LARGEST_SIDE) continue;
    const shown = typeof value === 'string' ? `'${value}'` : String(value);
    throw new RangeError(`${caller}: ${name} must be a whole number from 1 to ${LARGEST_SIDE}, not ${shown}`);
  }
}

function checkTitle(caller: string, title: string): void {
  if (typeof title !== 'string') throw new TypeError(`${caller}: the title must be a string, not ${typeof title}`);
  if (title.includes('\0')) throw new RangeError(`${caller}: the title cannot contain a NUL character`);
}

class DesktopWindow implements Window {
  readonly library: 'sdl3' | 'glfw';
  readonly pacer: FramePacer | undefined;
  readonly #library: WindowLibrary;
  readonly #native: NativeWindow;
  readonly #listeners = new Set<{ type: string; listener: (event: never) => void }>();
  readonly #releases = new Set<() => void>();
  readonly #keys = new Set<KeyCode>();
  readonly #buttons = new Set<MouseButton>();
  #surfaces: vk.SurfaceKHR[] = [];
  #mouse = { x: 0, y: 0, inside: false };
  #title: string;
  #reportedSize: Size;
  #takesText = false;
  #closed = false;
  #destroyed = false;

  constructor({ title = 'vulkan-ts', width = 800, height = 600, resizable = true, library }: WindowOptions) {
    checkTitle('createWindow', title);
    checkSize('createWindow', { width, height });
    ({ name: this.library, library: this.#library } = chooseLibrary(library));
    this.#native = this.#library.open(title, width, height, Boolean(resizable));
    const surface = this.#native.waylandSurface();
    this.pacer = surface === undefined ? undefined : waylandPacer(surface);
    this.#title = title;
    this.#reportedSize = this.size;
  }

  get title(): string {
    return this.#title;
  }

  set title(title: string) {
    checkTitle('window.title', title);
    this.#alive('title').setTitle(title);
    this.#title = title;
  }

  get size(): Size {
    return this.#destroyed || this.#native.minimised() ? { width: 0, height: 0 } : this.#native.pixelSize();
  }

  get closed(): boolean {
    return this.#closed;
  }

  get destroyed(): boolean {
    return this.#destroyed;
  }

  get instanceExtensions(): string[] {
    return this.#alive('instanceExtensions').instanceExtensions();
  }

  createSurface(instance: vk.Instance): vk.SurfaceKHR {
    if (!(instance instanceof vk.Instance) || instance.destroyed) {
      throw new TypeError('window.createSurface: expected an Instance that is not destroyed');
    }
    const handle = this.#alive('createSurface').createSurface(instance);
    const surface = vk.importHandle(vk.SurfaceKHR, instance, handle, { owned: true });
    this.#surfaces = [...this.#surfaces.filter(({ destroyed }) => !destroyed), surface];
    return surface;
  }

  on<Type extends keyof WindowEvents>(type: Type, listener: (event: WindowEvents[Type]) => void): () => void {
    if (!EVENT_TYPES.includes(type)) {
      throw new RangeError(`window.on: unknown event '${type}'${didYouMean(String(type), EVENT_TYPES)}`);
    }
    if (typeof listener !== 'function') throw new TypeError('window.on: the listener must be a function');
    const entry = { type, listener };
    this.#listeners.add(entry);
    this.#followTextListeners();
    return () => {
      this.#listeners.delete(entry);
      this.#followTextListeners();
    };
  }

  isKeyDown(code: KeyCode): boolean {
    if (code !== 'Unidentified' && !Object.hasOwn(KEYS, code)) {
      const word = /^[a-z]$/i.test(code) ? `Key${code}` : String(code);
      throw new RangeError(`window.isKeyDown: unknown key '${code}'${didYouMean(word, Object.keys(KEYS))}`);
    }
    return this.#keys.has(code);
  }

  resize(width: number, height: number): void {
    checkSize('window.resize', { width, height });
    this.#alive('resize').setSize(width, height);
  }

  pollEvents(): void {
    destroyUnusedWindows();
    if (this.#destroyed) return;
    this.#library.poll();
    const size = this.size;
    if (size.width !== this.#reportedSize.width || size.height !== this.#reportedSize.height) {
      this.#reportedSize = size;
      this.#emit({ type: 'resize', ...size });
    }
    // One at a time, so that a listener that throws loses none of the later events.
    const { events } = this.#native;
    let scale: number | undefined;
    while (!this.#destroyed && events.length > 0) {
      scale ??= size.width / this.#native.screenSize().width || 1;
      this.#handle(events.shift() as NativeEvent, scale);
    }
  }

  close(): void {
    this.#closed = true;
  }

  beforeDestroy(release: () => void): () => void {
    this.#alive('beforeDestroy');
    const entry = (): void => release();
    this.#releases.add(entry);
    return () => void this.#releases.delete(entry);
  }

  destroy(): void {
    if (this.#destroyed) return;
    this.#closed = this.#destroyed = true;
    const errors: unknown[] = [];
    for (const release of [...this.#releases].reverse()) {
      try {
        if (this.#releases.delete(release)) release();
      } catch (error) {
        errors.push(error);
      }
    }
    this.#listeners.clear();
    this.#keys.clear();
    lingering.set(this.#native, this.#surfaces);
    destroyUnusedWindows();
    if (lingering.has(this.#native)) this.#native.hide();
    if (errors.length > 0) throw errors[0];
  }

  [Symbol.dispose](): void {
    this.destroy();
  }

  #alive(member: string): NativeWindow {
    if (this.#destroyed) throw new Error(`window.${member}: the window is destroyed`);
    return this.#native;
  }

  #followTextListeners(): void {
    const wanted = [...this.#listeners].some(({ type }) => type === 'text');
    if (wanted !== this.#takesText && !this.#destroyed) this.#native.setTextInput(wanted);
    this.#takesText = wanted;
  }

  #emit(event: WindowEvents[keyof WindowEvents]): void {
    for (const entry of [...this.#listeners]) {
      if (entry.type === event.type && this.#listeners.has(entry)) entry.listener(event as never);
    }
  }

  #handle(event: NativeEvent, scale: number): void {
    const mouse = this.#mouse;
    switch (event.type) {
      case 'close': {
        let prevented = false;
        this.#emit({
          type: 'close',
          preventDefault() {
            prevented = true;
          },
        });
        this.#closed ||= !prevented;
        break;
      }
      case 'keydown':
      case 'keyup':
        this.#key(event);
        break;
      case 'mouseleave':
        // A drag goes on outside the window; otherwise the way back in is no movement of ours.
        if (this.#buttons.size === 0) mouse.inside = false;
        break;
      case 'mousemove': {
        const [x, y] = [event.x * scale, event.y * scale];
        const [dx, dy] = mouse.inside ? [x - mouse.x, y - mouse.y] : [0, 0];
        this.#mouse = { x, y, inside: true };
        this.#emit({ type: 'mousemove', x, y, dx, dy, buttons: [...this.#buttons] });
        break;
      }
      case 'mousedown':
      case 'mouseup':
        this.#buttons[event.type === 'mousedown' ? 'add' : 'delete'](event.button);
        this.#emit({ type: event.type, x: mouse.x, y: mouse.y, button: event.button });
        break;
      default:
        this.#emit(event);
    }
  }

  #key(event: WindowEvents['keydown' | 'keyup']): void {
    this.#keys[event.type === 'keydown' ? 'add' : 'delete'](event.code);
    // The libraries disagree on whether a modifier key's own event already counts it.
    for (const [key, flag] of MODIFIERS) {
      if (event.code.startsWith(key)) event[flag] = this.#keys.has(`${key}Left`) || this.#keys.has(`${key}Right`);
    }
    this.#emit(event);
  }
}

/** Opens a window through the system's SDL3 or GLFW. Only the main thread may call it. */
export function createWindow(options: WindowOptions = {}): Window {
  if (typeof options !== 'object' || options === null) throw new TypeError('createWindow: options must be an object');
  const unknown = Object.keys(options).find((key) => !OPTIONS.includes(key));
  if (unknown) throw new TypeError(`createWindow: unknown option '${unknown}'${didYouMean(unknown, OPTIONS)}`);
  destroyUnusedWindows();
  return new DesktopWindow(options);
}
