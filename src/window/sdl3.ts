import type { MouseButton } from './events.ts';
import { keyNamer } from './keys.ts';
import {
  loaderInUse,
  loadFunctions,
  loadKoffi,
  macOsFiles,
  type NativeEvent,
  type NativeWindow,
  readSize,
  readStrings,
  type WindowLibrary,
} from './library.ts';

/** SDL's constants, without `SDL_`. */
export const SDL = {
  INIT_VIDEO: 0x20,
  WINDOW_RESIZABLE: 0x20,
  WINDOW_MINIMIZED: 0x40,
  WINDOW_HIGH_PIXEL_DENSITY: 0x2000,
  WINDOW_VULKAN: 0x10000000,
  EVENT_QUIT: 0x100,
  EVENT_WINDOW_MOUSE_LEAVE: 0x20d,
  EVENT_WINDOW_FOCUS_GAINED: 0x20e,
  EVENT_WINDOW_FOCUS_LOST: 0x20f,
  EVENT_WINDOW_CLOSE_REQUESTED: 0x210,
  EVENT_KEY_DOWN: 0x300,
  EVENT_KEY_UP: 0x301,
  EVENT_TEXT_INPUT: 0x303,
  EVENT_MOUSE_MOTION: 0x400,
  EVENT_MOUSE_BUTTON_DOWN: 0x401,
  EVENT_MOUSE_BUTTON_UP: 0x402,
  EVENT_MOUSE_WHEEL: 0x403,
  KMOD_SHIFT: 0x3,
  KMOD_CTRL: 0xc0,
  KMOD_ALT: 0x300,
  KMOD_GUI: 0xc00,
  BUTTON_LEFT: 1,
  BUTTON_MIDDLE: 2,
  BUTTON_RIGHT: 3,
  BUTTON_X1: 4,
  BUTTON_X2: 5,
} as const;

export const EVENT_SIZE = 128;

/** Byte offsets in the `SDL_Event` union on 64-bit systems. All the events that we read keep `windowID` in one place. */
export const OFFSETS = {
  type: 0,
  'window.windowID': 16,
  'key.scancode': 24,
  'key.mod': 32,
  'key.repeat': 37,
  'text.text': 24,
  'motion.x': 28,
  'motion.y': 32,
  'button.button': 24,
  'wheel.x': 24,
  'wheel.y': 28,
} as const;

export const HINTS = {
  // Node's own handling of Ctrl+C must stay.
  SDL_NO_SIGNAL_HANDLERS: '1',
  // Otherwise one click on the close button is reported twice.
  SDL_QUIT_ON_LAST_WINDOW_CLOSE: '0',
  // These two make SDL behave as GLFW does.
  SDL_VIDEO_ALLOW_SCREENSAVER: '1',
  SDL_MOUSE_FOCUS_CLICKTHROUGH: '1',
} as const;

export const PROTOTYPES = {
  setHint: 'bool SDL_SetHint(const char *name, const char *value)',
  getHint: 'const char *SDL_GetHint(const char *name)',
  init: 'bool SDL_Init(uint32_t flags)',
  quitSubSystem: 'void SDL_QuitSubSystem(uint32_t flags)',
  getError: 'const char *SDL_GetError(void)',
  getVideoDriver: 'const char *SDL_GetCurrentVideoDriver(void)',
  createWindow: 'void *SDL_CreateWindow(const char *title, int width, int height, uint64_t flags)',
  destroyWindow: 'void SDL_DestroyWindow(void *window)',
  hideWindow: 'bool SDL_HideWindow(void *window)',
  getWindowId: 'uint32_t SDL_GetWindowID(void *window)',
  getWindowFlags: 'uint64_t SDL_GetWindowFlags(void *window)',
  getWindowSize: 'bool SDL_GetWindowSize(void *window, int *width, int *height)',
  getPixelSize: 'bool SDL_GetWindowSizeInPixels(void *window, int *width, int *height)',
  setWindowSize: 'bool SDL_SetWindowSize(void *window, int width, int height)',
  setWindowTitle: 'bool SDL_SetWindowTitle(void *window, const char *title)',
  startTextInput: 'bool SDL_StartTextInput(void *window)',
  stopTextInput: 'bool SDL_StopTextInput(void *window)',
  getProperties: 'uint32_t SDL_GetWindowProperties(void *window)',
  getPointer: 'void *SDL_GetPointerProperty(uint32_t properties, const char *name, void *otherwise)',
  pollEvent: 'bool SDL_PollEvent(void *event)',
  loadVulkan: 'bool SDL_Vulkan_LoadLibrary(const char *path)',
  getExtensions: 'void *SDL_Vulkan_GetInstanceExtensions(uint32_t *count)',
  createSurface: 'bool SDL_Vulkan_CreateSurface(void *window, void *instance, const void *allocator, void *surface)',
} as const;

const BUTTONS: Record<number, MouseButton | undefined> = {
  [SDL.BUTTON_LEFT]: 'left',
  [SDL.BUTTON_MIDDLE]: 'middle',
  [SDL.BUTTON_RIGHT]: 'right',
  [SDL.BUTTON_X1]: 'back',
  [SDL.BUTTON_X2]: 'forward',
};

const keyCode = keyNamer('sdl3');

function decodeEvent(type: number, event: DataView): NativeEvent | undefined {
  const float = (member: keyof typeof OFFSETS): number => event.getFloat32(OFFSETS[member], true);
  switch (type) {
    case SDL.EVENT_QUIT:
    case SDL.EVENT_WINDOW_CLOSE_REQUESTED:
      return { type: 'close' };
    case SDL.EVENT_WINDOW_MOUSE_LEAVE:
      return { type: 'mouseleave' };
    case SDL.EVENT_WINDOW_FOCUS_GAINED:
    case SDL.EVENT_WINDOW_FOCUS_LOST:
      return { type: 'focus', focused: type === SDL.EVENT_WINDOW_FOCUS_GAINED };
    case SDL.EVENT_KEY_DOWN:
    case SDL.EVENT_KEY_UP: {
      const modifiers = event.getUint16(OFFSETS['key.mod'], true);
      return {
        type: type === SDL.EVENT_KEY_DOWN ? 'keydown' : 'keyup',
        code: keyCode(event.getUint32(OFFSETS['key.scancode'], true)),
        repeat: event.getUint8(OFFSETS['key.repeat']) !== 0,
        shift: (modifiers & SDL.KMOD_SHIFT) !== 0,
        ctrl: (modifiers & SDL.KMOD_CTRL) !== 0,
        alt: (modifiers & SDL.KMOD_ALT) !== 0,
        meta: (modifiers & SDL.KMOD_GUI) !== 0,
      };
    }
    case SDL.EVENT_TEXT_INPUT:
      return { type: 'text', text: loadKoffi().decode(event.buffer, OFFSETS['text.text'], 'str') };
    case SDL.EVENT_MOUSE_MOTION:
      return { type: 'mousemove', x: float('motion.x'), y: float('motion.y') };
    case SDL.EVENT_MOUSE_BUTTON_DOWN:
    case SDL.EVENT_MOUSE_BUTTON_UP: {
      const button = BUTTONS[event.getUint8(OFFSETS['button.button'])];
      return button && { type: type === SDL.EVENT_MOUSE_BUTTON_DOWN ? 'mousedown' : 'mouseup', button };
    }
    case SDL.EVENT_MOUSE_WHEEL:
      return { type: 'wheel', dx: float('wheel.x'), dy: float('wheel.y') };
    default:
      return undefined;
  }
}

export function startSdl3(): WindowLibrary {
  const files = { win32: ['SDL3.dll'], darwin: macOsFiles('libSDL3.0.dylib') }[process.platform as string];
  const sdl = loadFunctions(files ?? ['libSDL3.so.0', 'libSDL3.so'], PROTOTYPES);
  const fail = (what: string): never => {
    throw new Error(`SDL3 could not ${what}: ${sdl.getError()}`);
  };

  for (const [name, value] of Object.entries(HINTS)) sdl.setHint(name, value);
  if (!sdl.init(SDL.INIT_VIDEO)) throw new Error(sdl.getError());
  // With no display SDL falls back to a driver whose windows nobody can see or close.
  if (['offscreen', 'dummy'].includes(sdl.getVideoDriver()) && !sdl.getHint('SDL_VIDEO_DRIVER')) {
    sdl.quitSubSystem(SDL.INIT_VIDEO);
    throw new Error('no display answered');
  }

  const queues = new Map<number, NativeEvent[]>();
  const bytes = new Uint8Array(new ArrayBuffer(EVENT_SIZE));
  const view = new DataView(bytes.buffer);

  return {
    open(title, width, height, resizable): NativeWindow {
      if (!sdl.loadVulkan(loaderInUse() ?? (process.env.VULKAN_TS_LOADER || null)))
        fail('use Vulkan (run `vulkan-ts info`)');
      const flags = SDL.WINDOW_VULKAN | SDL.WINDOW_HIGH_PIXEL_DENSITY | (resizable ? SDL.WINDOW_RESIZABLE : 0);
      const window: bigint = sdl.createWindow(title, width, height, flags) ?? fail('open a window');
      const id: number = sdl.getWindowId(window);
      const events: NativeEvent[] = [];
      queues.set(id, events);
      return {
        events,
        pixelSize: () => readSize(sdl.getPixelSize, window),
        screenSize: () => readSize(sdl.getWindowSize, window),
        minimised: () => (Number(sdl.getWindowFlags(window)) & SDL.WINDOW_MINIMIZED) !== 0,
        setTitle: (text) => sdl.setWindowTitle(window, text),
        setSize: (x, y) => sdl.setWindowSize(window, x, y) || fail('resize the window'),
        setTextInput: (on) => sdl[on ? 'startTextInput' : 'stopTextInput'](window),
        waylandSurface: () =>
          sdl.getPointer(sdl.getProperties(window), 'SDL.window.wayland.surface', null) ?? undefined,
        instanceExtensions: () => readStrings(sdl.getExtensions) ?? fail('name the Vulkan extensions that it needs'),
        createSurface(instance) {
          const surface = new BigUint64Array(1);
          if (!sdl.createSurface(window, instance.handle, null, surface)) fail('create a surface');
          return surface[0];
        },
        hide: () => sdl.hideWindow(window),
        destroy() {
          queues.delete(id);
          sdl.destroyWindow(window);
        },
      };
    },
    poll() {
      while (sdl.pollEvent(bytes)) {
        const type = view.getUint32(OFFSETS.type, true);
        const event = decodeEvent(type, view);
        if (!event) continue;
        if (type === SDL.EVENT_QUIT) for (const queue of queues.values()) queue.push(event);
        else queues.get(view.getUint32(OFFSETS['window.windowID'], true))?.push(event);
      }
    },
  };
}
