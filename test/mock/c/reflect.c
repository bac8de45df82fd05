// Finds things in the tables, and in the memory that they describe.
#include "mock.h"

const Field *find_field(const Type *type, const char *name) {
  EACH_FIELD(field, type)
    if (SAME(field->name, name)) return field;
  return NULL;
}

const Type *find_struct(const char *name) {
  for (const Type *type = structs; type->name; type++)
    if (SAME(type->name, name)) return type;
  return NULL;
}

const Type *type_of(const void *chained) {
  for (const Type *type = structs; type->name; type++)
    if (type->structure_type == (int)((const VkBaseInStructure *)chained)->sType) return type;
  return NULL;
}

// A pointer to one of the base structures stands for whatever its sType says.
const Type *struct_of(const Field *field, const void *value) {
  const Type *declared = &structs[field->type];
  const Type *actual = strncmp(declared->name, "VkBase", 6) == 0 ? type_of(value) : NULL;
  return actual ? actual : declared;
}

void *find_chained(const void *first, VkStructureType type) {
  VkBaseOutStructure *link = ((const VkBaseOutStructure *)first)->pNext;
  while (link && link->sType != type) link = link->pNext;
  return link;
}

uint64_t load(const void *from, size_t size, Kind kind) {
  uint64_t value = 0;
  memcpy(&value, from, size);
  int spare = 64 - 8 * (int)size;
  return kind == SIGNED ? (uint64_t)((int64_t)(value << spare) >> spare) : value;
}

void store(void *to, size_t size, uint64_t value) { memcpy(to, &value, size); }

// Where a member's elements are, and how many. A single value counts as one, and a null pointer as none.
char *elements_of(const Field *field, const void *owner, uint64_t *count) {
  char *at = (char *)owner + field->offset;
  if (!field->pointers) {
    *count = field->size / field->unit;
    return at;
  }
  char *pointee = *(char **)at;
  *count = !pointee ? 0 : field->length ? field->length(owner, 0) : 1;
  return pointee;
}

static bool element_matches(const Field *field, const char *at, const Json *pattern) {
  if (field->kind == STRUCT) return matches(struct_of(field, at), at, pattern);
  if (field->kind == REAL)
    return field->unit == 4 ? *(float *)at == (float)pattern->real : *(double *)at == pattern->real;
  return load(at, field->unit, field->kind) == pattern->integer;
}

static bool chain_matches(const void *first, const Json *pattern) {
  EACH(wanted, pattern) {
    const Type *type = find_struct(wanted->key);
    const void *link = find_chained(first, type->structure_type);
    if (!link || !matches(type, link, wanted)) return false;
  }
  return true;
}

static bool field_matches(const Field *field, const void *owner, const Json *pattern) {
  if (field->get_bits) return field->get_bits(owner, 0) == pattern->integer;
  if (field->kind == CHAIN) return chain_matches(owner, pattern);
  uint64_t count;
  const char *at = elements_of(field, owner, &count);
  if (!at || pattern->kind == JSON_NULL) return !at && pattern->kind == JSON_NULL;
  if (field->kind == TEXT && field->pointers < 2) return SAME(at, pattern->bytes);
  if (pattern->kind == JSON_BYTES) return count >= pattern->count && memcmp(at, pattern->bytes, pattern->count) == 0;
  if (pattern->kind != JSON_ARRAY) return count > 0 && element_matches(field, at, pattern);
  if (count != pattern->count) return false;
  EACH(item, pattern) {
    if (!(field->kind == TEXT ? SAME(*(char **)at, item->bytes) : element_matches(field, at, item))) return false;
    at += field->kind == TEXT ? sizeof(char *) : field->unit;
  }
  return true;
}

bool matches(const Type *type, const void *value, const Json *pattern) {
  EACH(wanted, pattern)
    if (!field_matches(find_field(type, wanted->key), value, wanted)) return false;
  return true;
}

// Offsets and widths are in bits. Those of a bitfield are found by setting it and seeing which bits change.
void print_layout(Text *text, const Type *type) {
  print(text, "\"%s\":{\"size\":%zu,\"members\":{", type->name, type->size);
  EACH_FIELD(field, type) {
    size_t offset = field->offset * 8, width = field->size * 8;
    if (field->set_bits) {
      uint8_t *bytes = calloc(1, type->size);
      field->set_bits(bytes, UINT64_MAX);
      for (size_t bit = 0; bit < type->size * 8; bit++)
        if (bytes[bit / 8] >> bit % 8 & 1 && width++ == 0) offset = bit;
      free(bytes);
    }
    print(text, "\"%s\":{\"bitOffset\":%zu,\"bitWidth\":%zu},", field->name, offset, width);
  }
  close_with(text, '}');
  close_with(text, '}');
}
