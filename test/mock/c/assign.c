// Writes an answer into a call's outputs, by the rules of Vulkan's two-call enumerations.
#include "mock.h"

static bool assign_element(const Field *field, char *at, const Json *json, Target target) {
  if (field->kind == STRUCT)
    return assign_struct(target == FRESH ? &structs[field->type] : struct_of(field, at), at, json, target);
  if (field->kind != REAL) store(at, field->unit, json->integer);
  else if (field->unit == 4) *(float *)at = (float)json->real;
  else *(double *)at = json->real;
  return false;
}

static bool assign_elements(const Field *field, char *at, uint64_t room, const Json *json, Target target) {
  if (json->kind == JSON_BYTES) {
    memcpy(at, json->bytes, json->count < room * field->unit ? json->count : room * field->unit);
    return false;
  }
  if (json->kind != JSON_ARRAY) return room > 0 && assign_element(field, at, json, target);
  bool incomplete = false;
  uint64_t index = 0;
  EACH(item, json)
    if (index < room) incomplete |= assign_element(field, at + index++ * field->unit, item, target);
  return incomplete;
}

static bool assign_chain(VkBaseOutStructure *link, const Json *json, Target target) {
  bool incomplete = false;
  if (target == FRESH) {
    EACH(item, json) {
      const Type *type = find_struct(item->key);
      link = link->pNext = keep(type->size);
      assign_struct(type, link, item, FRESH);
    }
    return false;
  }
  while ((link = link->pNext)) {
    const Type *type = type_of(link);
    const Json *item = type ? get(json, type->name) : NULL;
    if (item) incomplete |= assign_struct(type, link, item, target);
  }
  return incomplete;
}

static bool assign_pointer(const Type *type, const Field *field, char *owner, uint64_t room, const Json *json,
                           Target target) {
  char **pointer = (char **)(owner + field->offset);
  bool is_list = json->kind == JSON_ARRAY || json->kind == JSON_BYTES;
  if (json->kind == JSON_NULL) return false;
  if (field->unsized && !is_list) {
    if (target != INPUT) *pointer = (char *)(uintptr_t)json->integer;
    return false;
  }
  if (target == FRESH || (target == OUTPUT && !field->writable)) {
    uint64_t count = is_list ? json->count : 1;
    *pointer = keep(count * field->unit + 1);
    return assign_elements(field, *pointer, count, json, FRESH);
  }
  if (field->unsized) room = json->count;
  bool incomplete = *pointer && assign_elements(field, *pointer, room, json, field->writable ? OUTPUT : INPUT);

  // A count is the driver's to write if it comes by pointer, or is itself part of an output.
  const Field *count = field->count ? find_field(type, field->count) : NULL;
  if (!count || !field->writable || (target == INPUT && !count->pointers)) return incomplete;
  uint64_t one, written = *pointer && room < json->count ? room : json->count;
  store(elements_of(count, owner, &one), count->unit, written);
  return incomplete || written < json->count;
}

bool assign_struct(const Type *type, void *value, const Json *json, Target target) {
  if (target == FRESH && type->structure_type >= 0) ((VkBaseOutStructure *)value)->sType = type->structure_type;

  // Arrays may share a count, so the room in each is noted before any count is written.
  uint64_t rooms[json->count + 1], *room = rooms;
  EACH(item, json) {
    const Field *field = find_field(type, item->key);
    *room = 0;
    if (field && field->unit) elements_of(field, value, room);
    room++;
  }

  bool incomplete = false;
  room = rooms;
  EACH(item, json) {
    const Field *field = find_field(type, item->key);
    uint64_t count = *room++;
    if (!field) continue;
    char *at = (char *)value + field->offset;
    if (field->set_bits) field->set_bits(value, item->integer);
    else if (field->kind == CHAIN) incomplete |= assign_chain(value, item, target);
    else if (field->pointers) incomplete |= assign_pointer(type, field, value, count, item, target);
    else {
      if (field->kind == TEXT) memset(at, 0, field->size);
      incomplete |= assign_elements(field, at, count, item, target);
    }
  }
  return incomplete;
}
