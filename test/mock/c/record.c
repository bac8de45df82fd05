// Writes down what arrived, following every pointer whose extent is known.
#include "mock.h"
#include <inttypes.h>

enum { LONGEST_CHAIN = 100000 };

static void print_members(Text *text, const Type *type, const void *value, uint64_t arm, bool follow, bool chained);

static void print_element(Text *text, const Field *field, const char *at, uint64_t arm, bool follow) {
  if (field->kind == STRUCT) {
    print(text, "{");
    print_members(text, struct_of(field, at), at, arm, follow, false);
  } else if (field->kind == REAL) {
    print(text, "\"f%.17g\",", field->unit == 4 ? *(const float *)at : *(const double *)at);
  } else {
    uint64_t value = load(at, field->unit, field->kind);
    if (field->unit < 8) print(text, "%" PRId64 ",", (int64_t)value);
    else print(text, field->kind == SIGNED ? "\"n%" PRId64 "\"," : "\"n%" PRIu64 "\",", value);
  }
}

static void print_elements(Text *text, const Field *field, const char *at, uint64_t count, size_t stride, bool follow) {
  if (field->kind == BYTES) return print_bytes(text, 'x', at, count);
  print(text, "[");
  for (uint64_t i = 0; i < count; i++) print_element(text, field, at + i * stride, 0, follow);
  close_with(text, ']');
}

static void print_chain(Text *text, const VkBaseInStructure *link) {
  print(text, "[");
  for (int count = 0; link && count < LONGEST_CHAIN; link = link->pNext, count++) {
    const Type *type = type_of(link);
    if (type) {
      print(text, "{\"$type\":\"s%s\",", type->name);
      print_members(text, type, link, 0, true, true);
    } else print(text, "{\"$type\":null,\"sType\":%d},", link->sType);
  }
  close_with(text, ']');
}

static void print_pointee(Text *text, const Field *field, const char *at, Formula length, const void *owner,
                          uint64_t i) {
  if (!at) print(text, "null,");
  else if (field->kind == TEXT) print_bytes(text, 't', at, strlen(at));
  else if (!length) print_element(text, field, at, 0, true);
  else print_elements(text, field, at, length(owner, i), field->stride ? field->stride(owner, 0) : field->unit, true);
}

static void print_pointer(Text *text, const Field *field, const void *owner, bool follow) {
  const char *at = *(char *const *)((const char *)owner + field->offset);
  const Json *peek = field->unsized ? get(peeks, field->name) : NULL;
  if (at && (!follow || (field->unsized && !peek))) print(text, "\"n%" PRIuPTR "\",", (uintptr_t)at);
  else if (field->kind == CHAIN) print_chain(text, (const void *)at);
  else if (at && peek) print_elements(text, field, at, peek->integer, field->unit, true);
  else if (!at || field->pointers == 1) print_pointee(text, field, at, field->length, owner, 0);
  else {
    print(text, "[");
    for (uint64_t i = 0, count = field->length(owner, 0); i < count; i++)
      print_pointee(text, field, ((char *const *)at)[i], field->inner_length, owner, i);
    close_with(text, ']');
  }
}

static void print_field(Text *text, const Field *field, const void *owner, bool follow) {
  const char *at = (const char *)owner + field->offset;
  print(text, "\"%s\":", field->name);
  if (field->get_bits) print(text, "%" PRIu64 ",", field->get_bits(owner, 0));
  else if (field->pointers || field->kind == CHAIN) print_pointer(text, field, owner, follow);
  else if (field->kind == TEXT) print_bytes(text, 't', at, strnlen(at, field->size));
  else if (!field->is_array) print_element(text, field, at, field->arm ? field->arm(owner, 0) : 0, follow);
  else if (!field->columns) print_elements(text, field, at, field->size / field->unit, field->unit, follow);
  else {
    print(text, "[");
    for (size_t row = 0; row < field->size; row += field->columns * field->unit)
      print_elements(text, field, at + row, field->columns, field->unit, follow);
    close_with(text, ']');
  }
}

// A union whose arm is not known is written in every reading, and so none of its pointers can be trusted.
static void print_members(Text *text, const Type *type, const void *value, uint64_t arm, bool follow, bool chained) {
  if (type->is_union && arm) print_field(text, &type->fields[arm - 1], value, follow);
  else
    EACH_FIELD(field, type) {
      if ((chained && field->kind == CHAIN) || (field->applies && !field->applies(value, 0))) continue;
      print_field(text, field, value, follow && !type->is_union);
    }
  close_with(text, '}');
}

void print_struct(Text *text, const Type *type, const void *value, bool outputs_only) {
  print(text, "{");
  EACH_FIELD(field, type)
    if (field->writable || !outputs_only) print_field(text, field, value, !type->is_union);
  close_with(text, '}');
}
