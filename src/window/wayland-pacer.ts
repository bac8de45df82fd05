/**
 * On Wayland a FIFO present blocks until the compositor has asked for the next frame, and it asks for none while the
 * window is covered. So the frame loop listens for the same request, and presents only once it has come.
 */

import type { FramePacer } from '../context/index.ts';
import { loadFunctions, loadKoffi } from './library.ts';

const FILE = 'libwayland-client.so.0';
/** The opcode of `wl_surface.frame`. */
const FRAME = 3;

/** For each surface, the callback that has been asked for and has not come. The window library's poll delivers it. */
const awaited = new Map<bigint, bigint>();

function connect() {
  const koffi = loadKoffi();
  const wayland = loadFunctions([FILE], {
    request: 'void *wl_proxy_marshal_array_constructor(void *proxy, uint32_t opcode, void *arguments, void *type)',
    listen: 'int wl_proxy_add_listener(void *proxy, void *listener, void *data)',
    destroy: 'void wl_proxy_destroy(void *proxy)',
  });
  const forget = (surface: bigint): void => {
    if (awaited.has(surface)) wayland.destroy(awaited.get(surface));
    awaited.delete(surface);
  };
  const done = koffi.register(forget, koffi.pointer(koffi.proto('void', ['void *', 'void *', 'uint32_t'])));
  const listener = koffi.alloc('void *', 1);
  koffi.encode(listener, 'void *', done);
  const type = koffi.load(FILE).symbol('wl_callback_interface');
  const ask = (surface: bigint): void => {
    forget(surface);
    const callback: bigint = wayland.request(surface, FRAME, new BigUint64Array(1), type);
    wayland.listen(callback, listener, surface);
    awaited.set(surface, callback);
  };
  return { ask, forget };
}

let connection: ReturnType<typeof connect> | undefined;

/** `surface` is a `wl_surface`. */
export function waylandPacer(surface: bigint): FramePacer {
  connection ??= connect();
  const { ask, forget } = connection;
  return { beforePresent: () => ask(surface), cancel: () => forget(surface), isWaiting: () => awaited.has(surface) };
}
