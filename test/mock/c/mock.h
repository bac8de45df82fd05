// A Vulkan library for tests. Every entry point packs its arguments into a struct and calls enter(); tables made by
// the compiler describe those structs, so recording, matching and answering are written once for all commands.
#pragma once
#define _DEFAULT_SOURCE
#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "platforms.h"

#define EXPORT __attribute__((visibility("default")))
#define SAME(a, b) (strcmp(a, b) == 0)
#define KIND_OF(value)                                                                                                 \
  _Generic((value),                                                                                                    \
      float: REAL,                                                                                                     \
      double: REAL,                                                                                                    \
      signed char: SIGNED,                                                                                             \
      short: SIGNED,                                                                                                   \
      int: SIGNED,                                                                                                     \
      long: SIGNED,                                                                                                    \
      long long: SIGNED,                                                                                               \
      default: UNSIGNED)

// The generated tables. Each ends with a row of zeros.

typedef enum { UNSIGNED, SIGNED, REAL, TEXT, BYTES, HANDLE_KIND, STRUCT, CHAIN } Kind;
typedef uint64_t (*Formula)(const void *owner, uint64_t index);

typedef struct {
  const char *name;
  size_t offset, size;
  // What is left when pointers and dimensions are taken off: its kind, its size, and which struct or handle it is.
  Kind kind;
  size_t unit;
  int type;
  int pointers, columns;
  bool is_array, writable, unsized;
  const char *count;
  Formula length, inner_length, stride, applies, get_bits;
  // The arm of a union that its selector names, from 1.
  Formula arm;
  void (*set_bits)(void *owner, uint64_t value);
} Field;

typedef struct {
  const char *name;
  size_t size;
  bool is_union;
  int structure_type;
  const Field *fields;
} Type;

typedef struct {
  Type args;
  bool returns_result;
  // The name of the parameter that holds the handles.
  const char *creates, *retrieves, *destroys;
} Command;

typedef struct {
  const char *name;
  int command;
  PFN_vkVoidFunction function;
} Entry;

typedef struct {
  const char *name;
  bool can_be_destroyed;
} HandleType;

typedef struct {
  const char *name;
  uint64_t value;
  size_t size;
} Constant;

extern const Type structs[];
extern const Command commands[];
extern const Entry entries[];
extern const HandleType handle_types[];
extern const Constant constants[];
// For each entry, a bit for each GPU on which it cannot be looked up.
extern uint32_t hidden_entries[];

// json.c

typedef struct Json {
  enum { JSON_NULL, JSON_NUMBER, JSON_BYTES, JSON_ARRAY, JSON_OBJECT } kind;
  const char *key;
  uint64_t integer;
  double real;
  char *bytes;
  size_t count;
  struct Json *first, *next;
} Json;

typedef struct {
  char *data;
  size_t length, capacity;
} Text;

#define EACH(item, json) for (const Json *item = (json) ? (json)->first : NULL; item; item = item->next)

void *keep(size_t size);
void release_kept(void);
Json *parse(const char **source);
const Json *get(const Json *object, const char *key);
const Json *item_at(const Json *array, size_t index);
uint64_t number(const Json *object, const char *key, uint64_t otherwise);
void print(Text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));
void print_bytes(Text *text, char tag, const void *bytes, size_t size);
void close_with(Text *text, char bracket);

// reflect.c, record.c, assign.c

#define EACH_FIELD(field, type) for (const Field *field = (type)->fields; field->name; field++)

// Whose memory an answer is written to: the caller's input, the caller's output, or the mock's own.
typedef enum { INPUT, OUTPUT, FRESH } Target;

const Field *find_field(const Type *type, const char *name);
const Type *find_struct(const char *name);
const Type *type_of(const void *chained);
const Type *struct_of(const Field *field, const void *value);
void *find_chained(const void *first, VkStructureType type);
uint64_t load(const void *from, size_t size, Kind kind);
void store(void *to, size_t size, uint64_t value);
char *elements_of(const Field *field, const void *owner, uint64_t *count);
bool matches(const Type *type, const void *value, const Json *pattern);
void print_layout(Text *text, const Type *type);
void print_struct(Text *text, const Type *type, const void *value, bool outputs_only);
// Returns whether an array had too little room.
bool assign_struct(const Type *type, void *value, const Json *json, Target target);

// objects.c

typedef struct Copy {
  VkBuffer source, destination;
  VkBufferCopy region;
  struct Copy *next;
} Copy;

typedef struct {
  PFN_vkDebugUtilsMessengerCallbackEXT utils;
  PFN_vkDebugReportCallbackEXT report;
  PFN_vkDeviceMemoryReportCallbackEXT memory_report;
  void *user_data;
  uint32_t severities, types;
} Listener;

typedef struct Object {
  int type, gpu;
  uint64_t handle, children;
  // A borrowed object, such as a swapchain's image, and a pooled one go when their parent does.
  bool borrowed, pooled, mapped;
  void *host_allocation;
  // What the behaviours remember: a size, the heap of memory, where a buffer is bound, a counter.
  uint64_t size, heap, memory, offset, value;
  char *bytes;
  Copy *copies;
  Listener listener;
  struct Call *deferred;
  struct Object *parent, *older, *newer, *same_bucket;
} Object;

enum { MOST_GPUS = 32 };
#define GPU_HANDLE(index) (0x6700000000u + (uint64_t)(index))

extern Object *oldest_object;
extern uint64_t next_handle, heap_usage[MOST_GPUS][VK_MAX_MEMORY_HEAPS];
extern Text faults;

int handle_type(const char *name);
Object *find_object(int type, uint64_t handle);
Object *add_object(int type, uint64_t handle, Object *parent);
void remove_object(Object *object);
void remove_dependants(Object *parent);
void forget_copies(Object *command_buffer);
void forget_objects(void);
void fault(const struct Call *call, const char *format, ...) __attribute__((format(printf, 2, 3)));
void check_handles(const struct Call *call);
void create_objects(struct Call *call);
void destroy_objects(struct Call *call);

// calls.c

typedef struct Rule {
  uint64_t id, skip, times, hits, waiting;
  const Json *json;
  bool released;
  const Json *released_with;
  struct Rule *older;
} Rule;

typedef struct Call {
  const Entry *entry;
  const Command *command;
  void *args;
  uint64_t id, result;
  int gpu;
  Object *receiver;
  // What the matching rules ask for.
  const Json *outputs, *injected, *defer, *message;
  Rule *gate;
  // The positions of the handles that are not to be made.
  const Json *failing;
} Call;

typedef struct {
  const char *command;
  // Before outputs are written; it may fail the call.
  void (*before)(Call *call);
  // After that, with the object that the call made, if any.
  void (*after)(Call *call, Object *created);
} Behaviour;

typedef struct {
  Rule *rules, *described;
  uint64_t calls;
  const Behaviour *behaviour;
} CommandState;

// Held by whoever touches any state. It is recursive, since a callback may come back into the mock.
extern pthread_mutex_t lock;
extern pthread_cond_t gate_opened;
extern CommandState command_states[];
extern const Json *system_description, *peeks;
extern Text call_log;
extern bool recording;
extern int busy;

uint64_t enter(int entry, void *args);
void complete_deferred(Object *operation);
bool failed(const Call *call);
void *argument(const Call *call, const char *name);
Object *object_argument(const Call *call, const char *name);
const Json *gpu_setting(const Call *call, const char *key);

// setup.c, memory.c, queues.c, messages.c

extern const Behaviour setup_behaviours[], memory_behaviours[], queue_behaviours[], message_behaviours[];

void run_copies(const Call *call, VkCommandBuffer command_buffer);
char *bytes_of(Object *memory);
void send_message(const Json *message, const Call *during);
Listener utils_listener(const VkDebugUtilsMessengerCreateInfoEXT *info);
