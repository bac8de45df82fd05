/* Walks a call stream. src/runtime/stream/stream.ts describes the format. */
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

void run_stream(uint8_t* stream) {
  Head* head = (Head*)stream;
  /* A callback can use the head for a call of its own, so it is read first and written last. */
  const uint32_t end = head->end;
  Slot result = {.Q = 0};
  for (uint32_t at = head->start; at < end;) {
    const Call* call = (const Call*)(stream + at);
    uint32_t next = at + sizeof(Call) + ARGUMENT_COUNTS[call->signature] * sizeof(Slot);
    at = call->end;
    while (next < at) {
      Block* block = (Block*)(stream + next);
      void* data = block + 1;
      next = block->end;
      if (block->pointer) memcpy(stream + block->pointer, &data, sizeof data);
    }
    result.Q = 0;
    call_by_signature(call->signature, call->function, call->arguments, &result);
  }
  head->result = result;
}
