// Stand-ins for the window systems' own types, each as wide as on its 64-bit platform, so that every Vulkan header
// compiles on one machine.
#pragma once
#include <stdint.h>

typedef struct Display Display;
typedef uint64_t Window, VisualID, RROutput;
typedef struct xcb_connection_t xcb_connection_t;
typedef uint32_t xcb_window_t, xcb_visualid_t;
struct wl_display;
struct wl_surface;
struct ubm_device;
struct ubm_surface;
struct _screen_context;
struct _screen_window;
struct _screen_buffer;
typedef struct IDirectFB IDirectFB;
typedef struct IDirectFBSurface IDirectFBSurface;
typedef void *HINSTANCE, *HWND, *HMONITOR, *HANDLE;
typedef struct SECURITY_ATTRIBUTES SECURITY_ATTRIBUTES;
typedef uint32_t DWORD;
typedef const uint16_t *LPCWSTR;
typedef uint32_t zx_handle_t;
typedef uint32_t GgpStreamDescriptor;
typedef uint64_t GgpFrameToken;

#define VK_ENABLE_BETA_EXTENSIONS
#define VK_NO_PROTOTYPES
#include <vulkan/vulkan_core.h>

#include "every-header.h"
