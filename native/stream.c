/* Walks a call stream. stream.ts and records.ts in src/runtime/stream describe the format. */
#include <string.h>

#include "addon.h"
#include "generated/signatures.h"

const char* const signatures_digest = SIGNATURES_DIGEST;

typedef struct {
  uint32_t start;
  uint32_t end;
  Slot result;
} Head;

typedef struct {
  Function function;
  uint32_t signature;
  uint32_t end;
  Slot arguments[];
} Call;

typedef struct {
  uint32_t pointer;
  uint32_t end;
} Block;

typedef struct {
  uint32_t unused;
  int32_t head;
} Record;

struct Callee {
  Function function;
  uint32_t signature;
  uint32_t unused;
};

static void link_blocks(uint8_t* stream, uint32_t at, uint32_t end) {
  while (at < end) {
    Block* block = (Block*)(stream + at);
    void* data = block + 1;
    at = block->end;
    if (block->pointer) memcpy(stream + block->pointer, &data, sizeof data);
  }
}

void run_stream(uint8_t* stream, const Callee* callees) {
  Head* head = (Head*)stream;
  /* A callback can use the head for a call of its own, so it is read first and written last. */
  const uint32_t end = head->end;
  Slot result = {.Q = 0};
  for (uint32_t at = head->start; at < end;) {
    Record record;
    memcpy(&record, stream + at, sizeof record);
    Callee callee;
    const Slot* arguments;
    if (record.head < 0) {
      callee = callees[(record.head >> 16) & 0x7fff];
      arguments = (const Slot*)(stream + at + sizeof record);
      at = (uint32_t)(record.head & 0xffff) * 4;
    } else {
      const Call* call = (const Call*)(stream + at);
      callee = (Callee){call->function, call->signature, 0};
      arguments = call->arguments;
      link_blocks(stream, at + sizeof(Call) + ARGUMENT_COUNTS[call->signature] * sizeof(Slot), call->end);
      at = call->end;
    }
    result.Q = 0;
    call_by_signature(callee.signature, callee.function, arguments, &result);
  }
  head->result = result;
}
