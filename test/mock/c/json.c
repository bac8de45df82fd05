// The wire format. It is JSON without escapes: what comes in has every string in hexadecimal, and what goes out starts
// each string with a letter that says what it is. See wire.ts.
#include "mock.h"
#include <stdarg.h>

typedef struct Kept {
  struct Kept *older;
  max_align_t data[];
} Kept;

static Kept *kept;

// Zeroed memory that lasts until the mock is reset.
void *keep(size_t size) {
  Kept *block = calloc(1, sizeof(Kept) + size);
  block->older = kept;
  kept = block;
  return block->data;
}

void release_kept(void) {
  for (Kept *older; kept; kept = older) {
    older = kept->older;
    free(kept);
  }
}

static int digit(char c) { return c <= '9' ? c - '0' : c - 'a' + 10; }

Json *parse(const char **source) {
  Json *json = keep(sizeof(Json));
  const char *at = *source;
  if (*at == '[' || *at == '{') {
    json->kind = *at++ == '[' ? JSON_ARRAY : JSON_OBJECT;
    for (Json **tail = &json->first; *at != ']' && *at != '}'; tail = &(*tail)->next, json->count++) {
      char *key = NULL;
      if (json->kind == JSON_OBJECT) {
        size_t length = strcspn(at, ":");
        key = memcpy(keep(length + 1), at, length);
        at += length + 1;
      }
      *tail = parse(&at);
      (*tail)->key = key;
      if (*at == ',') at++;
    }
    at++;
  } else if (*at == '"') {
    json->kind = JSON_BYTES;
    json->count = strcspn(++at, "\"") / 2;
    json->bytes = keep(json->count + 1);
    for (size_t i = 0; i < json->count; i++, at += 2) json->bytes[i] = (char)(digit(at[0]) << 4 | digit(at[1]));
    at++;
  } else {
    json->kind = *at == 'n' ? JSON_NULL : JSON_NUMBER;
    json->integer = strtoull(at, NULL, 10);
    json->real = strtod(at, NULL);
    at += strcspn(at, ",]}");
  }
  *source = at;
  return json;
}

const Json *get(const Json *object, const char *key) {
  EACH(item, object)
    if (item->key && SAME(item->key, key)) return item;
  return NULL;
}

const Json *item_at(const Json *array, size_t index) {
  EACH(item, array)
    if (index-- == 0) return item;
  return NULL;
}

uint64_t number(const Json *object, const char *key, uint64_t otherwise) {
  const Json *item = get(object, key);
  return item ? item->integer : otherwise;
}

static char *room(Text *text, size_t size) {
  if (text->length + size >= text->capacity) {
    text->capacity = (text->length + size) * 2;
    text->data = realloc(text->data, text->capacity);
  }
  return text->data + text->length;
}

void print(Text *text, const char *format, ...) {
  for (size_t size = 256;;) {
    va_list values;
    va_start(values, format);
    size_t needed = (size_t)vsnprintf(room(text, size), size, format, values);
    va_end(values);
    if (needed < size) {
      text->length += needed;
      return;
    }
    size = needed + 1;
  }
}

void print_bytes(Text *text, char tag, const void *bytes, size_t size) {
  print(text, "\"%c", tag);
  char *to = room(text, size * 2 + 1);
  for (const uint8_t *from = bytes, *end = from + size; from < end; from++) {
    *to++ = "0123456789abcdef"[*from >> 4];
    *to++ = "0123456789abcdef"[*from & 15];
  }
  text->length += size * 2;
  print(text, "\",");
}

// Every value is written with a comma after it, and the last one in a list is taken back here.
void close_with(Text *text, char bracket) {
  if (text->data[text->length - 1] == ',') text->length--;
  print(text, "%c,", bracket);
}
