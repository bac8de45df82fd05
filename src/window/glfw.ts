import * as vk from '../index.ts';
import type { MouseButton } from './events.ts';
import { keyNamer } from './keys.ts';
import {
  loaderInUse,
  loadFunctions,
  loadKoffi,
  MissingLibraryError,
  macOsFiles,
  type NativeEvent,
  type NativeWindow,
  readSize,
  readStrings,
  type WindowLibrary,
} from './library.ts';

/** GLFW's constants, without `GLFW_`. */
export const GLFW = {
  RELEASE: 0,
  REPEAT: 2,
  MOD_SHIFT: 1,
  MOD_CONTROL: 2,
  MOD_ALT: 4,
  MOD_SUPER: 8,
  MOUSE_BUTTON_LEFT: 0,
  MOUSE_BUTTON_RIGHT: 1,
  MOUSE_BUTTON_MIDDLE: 2,
  MOUSE_BUTTON_4: 3,
  MOUSE_BUTTON_5: 4,
  ICONIFIED: 0x20002,
  RESIZABLE: 0x20003,
  CLIENT_API: 0x22001,
  NO_API: 0,
} as const;

export const PROTOTYPES = {
  init: 'int glfwInit(void)',
  getError: 'int glfwGetError(void *description)',
  windowHint: 'void glfwWindowHint(int hint, int value)',
  createWindow: 'void *glfwCreateWindow(int width, int height, const char *title, void *monitor, void *share)',
  destroyWindow: 'void glfwDestroyWindow(void *window)',
  hideWindow: 'void glfwHideWindow(void *window)',
  getWindowAttrib: 'int glfwGetWindowAttrib(void *window, int attribute)',
  getWindowSize: 'void glfwGetWindowSize(void *window, int *width, int *height)',
  getPixelSize: 'void glfwGetFramebufferSize(void *window, int *width, int *height)',
  setWindowSize: 'void glfwSetWindowSize(void *window, int width, int height)',
  setWindowTitle: 'void glfwSetWindowTitle(void *window, const char *title)',
  pollEvents: 'void glfwPollEvents(void)',
  getExtensions: 'void *glfwGetRequiredInstanceExtensions(uint32_t *count)',
  createSurface: 'int glfwCreateWindowSurface(void *instance, void *window, const void *allocator, void *surface)',
  onClose: 'void *glfwSetWindowCloseCallback(void *window, void *callback)',
  onFocus: 'void *glfwSetWindowFocusCallback(void *window, void *callback)',
  onKey: 'void *glfwSetKeyCallback(void *window, void *callback)',
  onChar: 'void *glfwSetCharCallback(void *window, void *callback)',
  onEnter: 'void *glfwSetCursorEnterCallback(void *window, void *callback)',
  onMove: 'void *glfwSetCursorPosCallback(void *window, void *callback)',
  onButton: 'void *glfwSetMouseButtonCallback(void *window, void *callback)',
  onScroll: 'void *glfwSetScrollCallback(void *window, void *callback)',
} as const;

const BUTTONS: Record<number, MouseButton | undefined> = {
  [GLFW.MOUSE_BUTTON_LEFT]: 'left',
  [GLFW.MOUSE_BUTTON_RIGHT]: 'right',
  [GLFW.MOUSE_BUTTON_MIDDLE]: 'middle',
  [GLFW.MOUSE_BUTTON_4]: 'back',
  [GLFW.MOUSE_BUTTON_5]: 'forward',
};

const keyCode = keyNamer('glfw');

interface Callback {
  setter: keyof typeof PROTOTYPES;
  /** The C types of the parameters that follow the window. */
  parameters: string[];
  decode(...values: number[]): NativeEvent | undefined;
}

export const CALLBACKS: readonly Callback[] = [
  { setter: 'onClose', parameters: [], decode: () => ({ type: 'close' }) },
  { setter: 'onFocus', parameters: ['int'], decode: (focused) => ({ type: 'focus', focused: focused !== 0 }) },
  {
    setter: 'onKey',
    parameters: ['int', 'int', 'int', 'int'],
    decode: (key, _scancode, action, modifiers) => ({
      type: action === GLFW.RELEASE ? 'keyup' : 'keydown',
      code: keyCode(key),
      repeat: action === GLFW.REPEAT,
      shift: (modifiers & GLFW.MOD_SHIFT) !== 0,
      ctrl: (modifiers & GLFW.MOD_CONTROL) !== 0,
      alt: (modifiers & GLFW.MOD_ALT) !== 0,
      meta: (modifiers & GLFW.MOD_SUPER) !== 0,
    }),
  },
  {
    setter: 'onChar',
    parameters: ['unsigned int'],
    decode: (code) => ({ type: 'text', text: String.fromCodePoint(code) }),
  },
  { setter: 'onEnter', parameters: ['int'], decode: (entered) => (entered ? undefined : { type: 'mouseleave' }) },
  { setter: 'onMove', parameters: ['double', 'double'], decode: (x, y) => ({ type: 'mousemove', x, y }) },
  {
    setter: 'onButton',
    parameters: ['int', 'int', 'int'],
    decode(number, action) {
      const button = BUTTONS[number];
      return button && { type: action === GLFW.RELEASE ? 'mouseup' : 'mousedown', button };
    },
  },
  // GLFW counts to the left.
  { setter: 'onScroll', parameters: ['double', 'double'], decode: (x, y) => ({ type: 'wheel', dx: 0 - x, dy: y }) },
];

/** A function that only some versions or builds of GLFW have. */
function loadOptional(files: readonly string[], prototype: string) {
  try {
    return loadFunctions(files, { only: prototype }).only;
  } catch (error) {
    if (error instanceof MissingLibraryError) return undefined;
    throw error;
  }
}

/** Version 3.3 cannot be told which Vulkan library to use, and looks for the system's. */
function shareLoader(files: readonly string[]): void {
  const share = loadOptional(files, 'void glfwInitVulkanLoader(void *loader)');
  const isChosen = Boolean(process.env.VULKAN_TS_LOADER);
  if (!share && isChosen) throw new MissingLibraryError('VULKAN_TS_LOADER needs GLFW 3.4 or later');
  if (share && (isChosen || loaderInUse())) share(vk.getInstanceProcAddr(null, 'vkGetInstanceProcAddr') || null);
}

export function startGlfw(): WindowLibrary {
  const koffi = loadKoffi();
  const special = { win32: ['glfw3.dll'], darwin: macOsFiles('libglfw.3.dylib') }[process.platform as string];
  const files = special ?? ['libglfw.so.3', 'libglfw.so'];
  const glfw = loadFunctions(files, PROTOTYPES);
  const lastError = (otherwise = 'no reason given'): string => {
    const description = new ArrayBuffer(8);
    return glfw.getError(description) ? koffi.decode(description, 'str') : otherwise;
  };
  const fail = (what: string, reason?: string): never => {
    throw new Error(`GLFW could not ${what}: ${lastError(reason)}`);
  };

  shareLoader(files);
  const getWaylandSurface = loadOptional(files, 'void *glfwGetWaylandWindow(void *window)');
  if (!glfw.init()) throw new Error(lastError());

  // The callbacks only queue, so no listener ever runs, or throws, with GLFW's frames on the stack.
  const queues = new Map<bigint, NativeEvent[]>();
  const callbacks = CALLBACKS.map(({ parameters, decode }) =>
    koffi.register(
      (window: bigint, ...values: number[]) => {
        const event = decode(...values);
        if (event) queues.get(window)?.push(event);
      },
      koffi.pointer(koffi.proto('void', ['void *', ...parameters])),
    ),
  );

  return {
    open(title, width, height, resizable): NativeWindow {
      glfw.windowHint(GLFW.CLIENT_API, GLFW.NO_API);
      glfw.windowHint(GLFW.RESIZABLE, Number(resizable));
      const window: bigint = glfw.createWindow(width, height, title, null, null) ?? fail('open a window');
      const events: NativeEvent[] = [];
      queues.set(window, events);
      for (const [index, { setter }] of CALLBACKS.entries()) glfw[setter](window, callbacks[index]);
      return {
        events,
        pixelSize: () => readSize(glfw.getPixelSize, window),
        screenSize: () => readSize(glfw.getWindowSize, window),
        minimised: () => glfw.getWindowAttrib(window, GLFW.ICONIFIED) !== 0,
        setTitle: (text) => glfw.setWindowTitle(window, text),
        setSize: (x, y) => glfw.setWindowSize(window, x, y),
        // GLFW has no switch for it.
        setTextInput() {},
        waylandSurface() {
          const surface: bigint | null | undefined = getWaylandSurface?.(window);
          // On another desktop that call leaves an error behind.
          glfw.getError(null);
          return surface ?? undefined;
        },
        instanceExtensions: () =>
          readStrings(glfw.getExtensions) ??
          fail('use Vulkan (run `vulkan-ts info`)', 'no driver can present to a window'),
        createSurface(instance) {
          const surface = new BigUint64Array(1);
          if (glfw.createSurface(instance.handle, window, null, surface) !== 0) fail('create a surface');
          return surface[0];
        },
        hide: () => glfw.hideWindow(window),
        destroy() {
          queues.delete(window);
          glfw.destroyWindow(window);
        },
      };
    },
    poll: () => glfw.pollEvents(),
  };
}
