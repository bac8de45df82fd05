/* Allocation callbacks that count. They are in C because a driver calls them from any thread and waits for them. */
#include <stdlib.h>
#include <string.h>

#include "addon.h"

/* src/runtime/callbacks/allocator.ts reads these. They are never freed, since nothing says when the driver is done with them. */
typedef struct {
  _Atomic uint64_t bytes;
  _Atomic uint64_t peak_bytes;
  _Atomic uint64_t allocations;
  _Atomic uint64_t total_allocations;
} Counters;

/* Lies just before each allocation. */
typedef struct {
  void* start;
  size_t size;
} Header;

static void* allocate(Counters* counters, size_t size, size_t alignment, int32_t scope) {
  (void)scope;
  if (alignment < sizeof(Header)) alignment = sizeof(Header);
  void* start = size <= SIZE_MAX - alignment - sizeof(Header) ? malloc(size + alignment + sizeof(Header)) : NULL;
  if (!start) return NULL;
  const uintptr_t data = ((uintptr_t)start + sizeof(Header) + alignment - 1) & ~(uintptr_t)(alignment - 1);
  ((Header*)data)[-1] = (Header){start, size};
  counters->allocations++;
  counters->total_allocations++;
  const uint64_t bytes = counters->bytes += size;
  uint64_t peak = counters->peak_bytes;
  while (peak < bytes && !atomic_compare_exchange_weak(&counters->peak_bytes, &peak, bytes)) continue;
  return (void*)data;
}

static void release(Counters* counters, void* data) {
  if (!data) return;
  const Header header = ((Header*)data)[-1];
  counters->allocations--;
  counters->bytes -= header.size;
  free(header.start);
}

static void* reallocate(Counters* counters, void* old, size_t size, size_t alignment, int32_t scope) {
  if (!old) return allocate(counters, size, alignment, scope);
  void* data = size ? allocate(counters, size, alignment, scope) : NULL;
  if (size && !data) return NULL;
  const size_t old_size = ((Header*)old)[-1].size;
  if (data) memcpy(data, old, old_size < size ? old_size : size);
  release(counters, old);
  return data;
}

napi_value export_counting_allocator(napi_env env, napi_callback_info info) {
  (void)info;
  Counters* counters = calloc(1, sizeof(Counters));
  if (!counters) return fail(env, "out of memory");
  const uintptr_t addresses[] = {(uintptr_t)counters, (uintptr_t)allocate, (uintptr_t)reallocate, (uintptr_t)release};
  return from_addresses(env, addresses, 4);
}
