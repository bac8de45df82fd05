#define _GNU_SOURCE
#include "platform.h"

#include <stdio.h>

/* Shader compilers recurse deeply, and some systems give a new thread far less than the main one. */
#define STACK_SIZE (8u << 20)

static const char in_this_addon = 0;

#ifdef _WIN32
#include <windows.h>

static SRWLOCK shared_lock = SRWLOCK_INIT;
static CONDITION_VARIABLE signals[SIGNAL_COUNT] = {CONDITION_VARIABLE_INIT, CONDITION_VARIABLE_INIT};

void lock_shared(void) { AcquireSRWLockExclusive(&shared_lock); }
void unlock_shared(void) { ReleaseSRWLockExclusive(&shared_lock); }
void signal_one(Signal signal) { WakeConditionVariable(&signals[signal]); }
void signal_all(Signal signal) { WakeAllConditionVariable(&signals[signal]); }

bool wait_for_signal(Signal signal, unsigned milliseconds) {
  return SleepConditionVariableSRW(&signals[signal], &shared_lock, milliseconds, 0);
}

uint64_t now_in_milliseconds(void) { return GetTickCount64(); }

static DWORD WINAPI enter_thread(void* body) {
  ((void (*)(void))(uintptr_t)body)();
  return 0;
}

bool start_thread(void (*body)(void)) {
  HANDLE thread =
      CreateThread(NULL, STACK_SIZE, enter_thread, (void*)(uintptr_t)body, STACK_SIZE_PARAM_IS_A_RESERVATION, NULL);
  if (thread) CloseHandle(thread);
  return thread != NULL;
}

void pin_addon(void) {
  HMODULE module;
  GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, &in_this_addon, &module);
}

void* find_in_library(const char* path, const char* symbol, char* reason, size_t reason_size) {
  WCHAR wide[4096];
  HMODULE library = MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, 4096) ? LoadLibraryW(wide) : NULL;
  if (!library) {
    DWORD error = GetLastError();
    snprintf(reason, reason_size, "%s (Windows error %lu)",
             error == ERROR_MOD_NOT_FOUND ? "it was not found" : "it did not load", (unsigned long)error);
    return NULL;
  }
  void* function = (void*)(uintptr_t)GetProcAddress(library, symbol);
  if (!function) snprintf(reason, reason_size, "it has no %s", symbol);
  return function;
}

#else
#include <dlfcn.h>
#include <pthread.h>
#include <time.h>

static pthread_mutex_t shared_lock = PTHREAD_MUTEX_INITIALIZER;
static pthread_cond_t signals[SIGNAL_COUNT] = {PTHREAD_COND_INITIALIZER, PTHREAD_COND_INITIALIZER};

void lock_shared(void) { pthread_mutex_lock(&shared_lock); }
void unlock_shared(void) { pthread_mutex_unlock(&shared_lock); }
void signal_one(Signal signal) { pthread_cond_signal(&signals[signal]); }
void signal_all(Signal signal) { pthread_cond_broadcast(&signals[signal]); }

bool wait_for_signal(Signal signal, unsigned milliseconds) {
  struct timespec until;
  clock_gettime(CLOCK_REALTIME, &until);
  int64_t nanoseconds = until.tv_nsec + (int64_t)milliseconds * 1000000;
  until.tv_sec += nanoseconds / 1000000000;
  until.tv_nsec = nanoseconds % 1000000000;
  return pthread_cond_timedwait(&signals[signal], &shared_lock, &until) == 0;
}

uint64_t now_in_milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

static void* enter_thread(void* body) {
  ((void (*)(void))(uintptr_t)body)();
  return NULL;
}

bool start_thread(void (*body)(void)) {
  pthread_attr_t attributes;
  pthread_t thread;
  if (pthread_attr_init(&attributes) != 0) return false;
  pthread_attr_setdetachstate(&attributes, PTHREAD_CREATE_DETACHED);
  pthread_attr_setstacksize(&attributes, STACK_SIZE);
  bool started = pthread_create(&thread, &attributes, enter_thread, (void*)(uintptr_t)body) == 0;
  pthread_attr_destroy(&attributes);
  return started;
}

void pin_addon(void) {
  Dl_info info;
  if (dladdr(&in_this_addon, &info)) dlopen(info.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

void* find_in_library(const char* path, const char* symbol, char* reason, size_t reason_size) {
  void* library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
  if (!library) {
    snprintf(reason, reason_size, "%s", dlerror());
    return NULL;
  }
  void* function = dlsym(library, symbol);
  if (!function) snprintf(reason, reason_size, "it has no %s", symbol);
  return function;
}
#endif
