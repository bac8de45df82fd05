/* Locks, threads and libraries, on POSIX and on Windows. */
#ifndef VULKAN_TS_PLATFORM_H
#define VULKAN_TS_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* One lock guards all that threads share. It is never held across a call of the driver or of JavaScript. */
void lock_shared(void);
void unlock_shared(void);

typedef enum { SIGNAL_WORK, SIGNAL_PROGRESS, SIGNAL_COUNT } Signal;

/* Releases the lock while it waits. Returns false if the time ran out. */
bool wait_for_signal(Signal signal, unsigned milliseconds);
void signal_one(Signal signal);
void signal_all(Signal signal);

uint64_t now_in_milliseconds(void);

/* Starts a thread that nobody joins. */
bool start_thread(void (*body)(void));

/* Keeps the addon in memory, since a thread or a driver may run its code after the worker that loaded it has ended. */
void pin_addon(void);

/* Opens a library for good and finds a function in it. On failure it returns NULL and says why in `reason`. */
void* find_in_library(const char* path, const char* symbol, char* reason, size_t reason_size);

#endif
