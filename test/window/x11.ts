import { execFileSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import koffi from 'koffi';
import { tool } from '../support/needs.ts';

// The test display has no window manager, so these do the little that one would.

const xlib = koffi.load('libX11.so.6');
const x = {
  open: xlib.func('void *XOpenDisplay(const char *name)'),
  sync: xlib.func('int XSync(void *display, int discard)'),
  atom: xlib.func('unsigned long XInternAtom(void *display, const char *name, int existing)'),
  send: xlib.func('int XSendEvent(void *display, unsigned long window, int propagate, long mask, void *event)'),
  setProperty: xlib.func(
    'int XChangeProperty(void *, unsigned long, unsigned long, unsigned long, int, int, void *, int)',
  ),
  root: xlib.func('unsigned long XDefaultRootWindow(void *display)'),
  create: xlib.func('unsigned long XCreateSimpleWindow(void *, unsigned long, int, int, int, int, int, long, long)'),
  map: xlib.func('int XMapWindow(void *display, unsigned long window)'),
  destroy: xlib.func('int XDestroyWindow(void *display, unsigned long window)'),
};

let connection: bigint | undefined;
const display = () => (connection ??= x.open(null));
const atom = (name) => BigInt(x.atom(display(), name, 0));

export function xdotool(...args) {
  return execFileSync(tool('xdotool'), args.map(String), {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  }).trim();
}

/** The ids of the windows whose title matches. */
export function findWindows(pattern, ...flags) {
  try {
    return xdotool('search', ...flags, '--name', pattern)
      .split('\n')
      .map(Number);
  } catch (error) {
    if (error.status === 1) return [];
    throw error;
  }
}

export function clickCloseButton(window) {
  const CLIENT_MESSAGE = 33n;
  const event = new BigUint64Array(24);
  event.set([CLIENT_MESSAGE, 0n, 1n, 0n, BigInt(window), atom('WM_PROTOCOLS'), 32n, atom('WM_DELETE_WINDOW')]);
  x.send(display(), window, 0, 0, event);
  x.sync(display(), 0);
}

export function setMinimised(window, minimised) {
  const set = (name, type, values) =>
    x.setProperty(display(), window, atom(name), atom(type), 32, 0, new BigUint64Array([...values, 0n]), values.length);
  set('WM_STATE', 'WM_STATE', [minimised ? 3n : 1n, 0n]);
  set('_NET_WM_STATE', 'ATOM', minimised ? [atom('_NET_WM_STATE_HIDDEN')] : []);
  x.sync(display(), 0);
}

/** A window in the top left corner that neither SDL nor GLFW knows of. */
export function openPlainWindow(width, height) {
  const window = Number(x.create(display(), x.root(display()), 0, 0, width, height, 0, 0, 0));
  x.map(display(), window);
  x.sync(display(), 0);
  return {
    window,
    display: display(),
    connection: koffi.load('libX11-xcb.so.1').func('void *XGetXCBConnection(void *display)')(display()),
    [Symbol.dispose]() {
      x.destroy(display(), window);
      x.sync(display(), 0);
    },
  };
}

export function pixelAt({ width, data }, column, row) {
  return [...data.subarray(4 * (row * width + column)).subarray(0, 3)];
}

/** The X server works at its own pace: repeats a check until it stops throwing. */
export async function eventually(check) {
  for (const deadline = Date.now() + 60_000; ; await setTimeout(15)) {
    try {
      return await check();
    } catch (error) {
      if (error.code !== 'ERR_ASSERTION' || Date.now() > deadline) throw error;
    }
  }
}
