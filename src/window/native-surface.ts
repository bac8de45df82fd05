import type { SurfaceSource } from '../context/index.ts';
import type * as vk from '../index.ts';
import { didYouMean } from '../runtime/suggest.ts';

/** A window that other code has opened. Pointers are addresses. */
export type NativeHandles =
  | { platform: 'xlib'; display: bigint; window: number | bigint }
  | { platform: 'xcb'; connection: bigint; window: number }
  | { platform: 'wayland'; display: bigint; surface: bigint }
  | { platform: 'win32'; hinstance: bigint; hwnd: bigint }
  | { platform: 'metal'; layer: bigint };

const PLATFORMS = {
  xlib: { extension: 'VK_KHR_xlib_surface', members: ['display', 'window'] },
  xcb: { extension: 'VK_KHR_xcb_surface', members: ['connection', 'window'] },
  wayland: { extension: 'VK_KHR_wayland_surface', members: ['display', 'surface'] },
  win32: { extension: 'VK_KHR_win32_surface', members: ['hinstance', 'hwnd'] },
  metal: { extension: 'VK_EXT_metal_surface', members: ['layer'] },
};

function createSurface(instance: vk.Instance, handles: NativeHandles): vk.SurfaceKHR {
  switch (handles.platform) {
    case 'xlib':
      return instance.createXlibSurfaceKHR({ dpy: handles.display, window: handles.window });
    case 'xcb':
      return instance.createXcbSurfaceKHR({ connection: handles.connection, window: handles.window });
    case 'wayland':
      return instance.createWaylandSurfaceKHR({ display: handles.display, surface: handles.surface });
    case 'win32':
      return instance.createWin32SurfaceKHR({ hinstance: handles.hinstance, hwnd: handles.hwnd });
    case 'metal':
      return instance.createMetalSurfaceEXT({ layer: handles.layer });
  }
}

/** Describes a window by its platform's handles, for `createContext({ surface })`. It must outlive the surface. */
export function nativeSurface(handles: NativeHandles): SurfaceSource {
  const copy = { ...handles };
  if (!Object.hasOwn(PLATFORMS, copy.platform)) {
    const names = Object.keys(PLATFORMS);
    const hint = didYouMean(String(copy.platform), names) || `; expected one of ${names.join(', ')}`;
    throw new RangeError(`nativeSurface: unknown platform '${copy.platform}'${hint}`);
  }
  const { extension, members } = PLATFORMS[copy.platform];
  for (const member of members) {
    // The driver would follow a null pointer.
    const value: unknown = Reflect.get(copy, member);
    const isId = member === 'window';
    if ((typeof value === 'bigint' || (isId && Number.isInteger(value))) && (value as number) > 0) continue;
    throw new TypeError(
      `nativeSurface: ${member} must be ${isId ? 'a window id' : 'a bigint address'} above 0, not ${String(value)}`,
    );
  }
  return {
    instanceExtensions: ['VK_KHR_surface', extension],
    createSurface: (instance) => createSurface(instance, copy),
  };
}
