// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

#define SIGNATURES_DIGEST "0133327b045524e4"

static const uint8_t ARGUMENT_COUNTS[] = {
  2, 3, 4, 4, 2, 3, 2, 2, 4, 1, 2, 3, 5, 7, 4, 5, 6, 4, 4, 5, 8, 7, 4, 3, 4, 2, 3, 6, 8, 4, 5, 6, 3, 4, 6, 4, 6,
  6, 4, 5, 3, 7, 4, 4, 5, 5, 2, 1, 2, 3, 3, 4, 5, 7, 10, 6, 5, 4, 6, 7, 5, 6, 7, 8, 6, 3, 6, 7, 11, 5, 6, 4, 6,
  2, 3, 4, 7, 4, 4, 6, 4, 4, 5, 2, 3, 4, 2, 4, 5, 8, 3, 4, 6, 8, 7, 5, 4, 5, 2, 3, 4, 5, 6, 7, 8, 5, 4, 3, 5, 4,
  5, 5, 5, 4, 4, 7, 15, 3, 3, 6, 7, 8, 3, 5, 9, 4, 6, 4, 8, 6,
};

static inline void call_by_signature(uint32_t signature, Function function, const Slot* a, Slot* result) {
  switch (signature) {
    case 0: result->I = ((uint32_t (*)(void*, uint32_t))function)(a[0].p, a[1].I); break;
    case 1: result->I = ((uint32_t (*)(void*, uint32_t, void*))function)(a[0].p, a[1].I, a[2].p); break;
    case 2: result->I = ((uint32_t (*)(void*, uint32_t, void*, uint32_t))function)(a[0].p, a[1].I, a[2].p, a[3].I); break;
    case 3: result->I = ((uint32_t (*)(void*, uint32_t, void*, uint64_t))function)(a[0].p, a[1].I, a[2].p, a[3].Q); break;
    case 4: result->I = ((uint32_t (*)(void*, void*))function)(a[0].p, a[1].p); break;
    case 5: result->Q = ((uint64_t (*)(void*, uint64_t, uint64_t))function)(a[0].p, a[1].Q, a[2].Q); break;
    case 6: result->Q = ((uint64_t (*)(void*, int32_t))function)(a[0].p, a[1].i); break;
    case 7: result->Q = ((uint64_t (*)(void*, void*))function)(a[0].p, a[1].p); break;
    case 8: result->Q = ((uint64_t (*)(void*, void*, uint32_t, int32_t))function)(a[0].p, a[1].p, a[2].I, a[3].i); break;
    case 9: result->i = ((int32_t (*)(void*))function)(a[0].p); break;
    case 10: result->i = ((int32_t (*)(void*, uint32_t))function)(a[0].p, a[1].I); break;
    case 11: result->i = ((int32_t (*)(void*, uint32_t, void*))function)(a[0].p, a[1].I, a[2].p); break;
    case 12: result->i = ((int32_t (*)(void*, uint32_t, void*, uint32_t, uint64_t))function)(a[0].p, a[1].I, a[2].p, a[3].I, a[4].Q); break;
    case 13: result->i = ((int32_t (*)(void*, uint32_t, void*, int32_t, uint64_t, void*, uint64_t))function)(a[0].p, a[1].I, a[2].p, a[3].i, a[4].Q, a[5].p, a[6].Q); break;
    case 14: result->i = ((int32_t (*)(void*, uint32_t, void*, void*))function)(a[0].p, a[1].I, a[2].p, a[3].p); break;
    case 15: result->i = ((int32_t (*)(void*, uint32_t, void*, void*, void*))function)(a[0].p, a[1].I, a[2].p, a[3].p, a[4].p); break;
    case 16: result->i = ((int32_t (*)(void*, uint32_t, void*, void*, void*, void*))function)(a[0].p, a[1].I, a[2].p, a[3].p, a[4].p, a[5].p); break;
    case 17: result->i = ((int32_t (*)(void*, uint64_t, void*, void*))function)(a[0].p, a[1].Q, a[2].p, a[3].p); break;
    case 18: result->i = ((int32_t (*)(void*, int32_t, uint32_t, void*))function)(a[0].p, a[1].i, a[2].I, a[3].p); break;
    case 19: result->i = ((int32_t (*)(void*, int32_t, uint64_t, void*, uint64_t))function)(a[0].p, a[1].i, a[2].Q, a[3].p, a[4].Q); break;
    case 20: result->i = ((int32_t (*)(void*, int32_t, int32_t, int32_t, uint32_t, uint32_t, uint32_t, void*))function)(a[0].p, a[1].i, a[2].i, a[3].i, a[4].I, a[5].I, a[6].I, a[7].p); break;
    case 21: result->i = ((int32_t (*)(void*, int32_t, int32_t, int32_t, uint32_t, uint32_t, void*))function)(a[0].p, a[1].i, a[2].i, a[3].i, a[4].I, a[5].I, a[6].p); break;
    case 22: result->i = ((int32_t (*)(void*, int32_t, int32_t, void*))function)(a[0].p, a[1].i, a[2].i, a[3].p); break;
    case 23: result->i = ((int32_t (*)(void*, int32_t, void*))function)(a[0].p, a[1].i, a[2].p); break;
    case 24: result->i = ((int32_t (*)(void*, int32_t, void*, void*))function)(a[0].p, a[1].i, a[2].p, a[3].p); break;
    case 25: result->i = ((int32_t (*)(void*, void*))function)(a[0].p, a[1].p); break;
    case 26: result->i = ((int32_t (*)(void*, void*, uint32_t))function)(a[0].p, a[1].p, a[2].I); break;
    case 27: result->i = ((int32_t (*)(void*, void*, uint32_t, uint32_t, uint64_t, void*))function)(a[0].p, a[1].p, a[2].I, a[3].I, a[4].Q, a[5].p); break;
    case 28: result->i = ((int32_t (*)(void*, void*, uint32_t, uint32_t, uint64_t, void*, uint64_t, uint32_t))function)(a[0].p, a[1].p, a[2].I, a[3].I, a[4].Q, a[5].p, a[6].Q, a[7].I); break;
    case 29: result->i = ((int32_t (*)(void*, void*, uint32_t, void*))function)(a[0].p, a[1].p, a[2].I, a[3].p); break;
    case 30: result->i = ((int32_t (*)(void*, void*, uint32_t, void*, void*))function)(a[0].p, a[1].p, a[2].I, a[3].p, a[4].p); break;
    case 31: result->i = ((int32_t (*)(void*, void*, uint32_t, void*, void*, void*))function)(a[0].p, a[1].p, a[2].I, a[3].p, a[4].p, a[5].p); break;
    case 32: result->i = ((int32_t (*)(void*, void*, uint64_t))function)(a[0].p, a[1].p, a[2].Q); break;
    case 33: result->i = ((int32_t (*)(void*, void*, uint64_t, uint64_t))function)(a[0].p, a[1].p, a[2].Q, a[3].Q); break;
    case 34: result->i = ((int32_t (*)(void*, void*, uint64_t, uint64_t, uint32_t, void*))function)(a[0].p, a[1].p, a[2].Q, a[3].Q, a[4].I, a[5].p); break;
    case 35: result->i = ((int32_t (*)(void*, void*, uint64_t, void*))function)(a[0].p, a[1].p, a[2].Q, a[3].p); break;
    case 36: result->i = ((int32_t (*)(void*, void*, uint64_t, void*, void*, void*))function)(a[0].p, a[1].p, a[2].Q, a[3].p, a[4].p, a[5].p); break;
    case 37: result->i = ((int32_t (*)(void*, void*, int32_t, int32_t, void*, void*))function)(a[0].p, a[1].p, a[2].i, a[3].i, a[4].p, a[5].p); break;
    case 38: result->i = ((int32_t (*)(void*, void*, int32_t, void*))function)(a[0].p, a[1].p, a[2].i, a[3].p); break;
    case 39: result->i = ((int32_t (*)(void*, void*, int32_t, void*, int32_t))function)(a[0].p, a[1].p, a[2].i, a[3].p, a[4].i); break;
    case 40: result->i = ((int32_t (*)(void*, void*, void*))function)(a[0].p, a[1].p, a[2].p); break;
    case 41: result->i = ((int32_t (*)(void*, void*, void*, uint32_t, void*, void*, void*))function)(a[0].p, a[1].p, a[2].p, a[3].I, a[4].p, a[5].p, a[6].p); break;
    case 42: result->i = ((int32_t (*)(void*, void*, void*, uint64_t))function)(a[0].p, a[1].p, a[2].p, a[3].Q); break;
    case 43: result->i = ((int32_t (*)(void*, void*, void*, void*))function)(a[0].p, a[1].p, a[2].p, a[3].p); break;
    case 44: result->i = ((int32_t (*)(void*, void*, void*, void*, uint32_t))function)(a[0].p, a[1].p, a[2].p, a[3].p, a[4].I); break;
    case 45: result->i = ((int32_t (*)(void*, void*, void*, void*, void*))function)(a[0].p, a[1].p, a[2].p, a[3].p, a[4].p); break;
    case 46: result->p = ((void* (*)(void*, void*))function)(a[0].p, a[1].p); break;
    case 47: ((void (*)(void*))function)(a[0].p); break;
    case 48: ((void (*)(void*, uint32_t))function)(a[0].p, a[1].I); break;
    case 49: ((void (*)(void*, uint32_t, uint16_t))function)(a[0].p, a[1].I, a[2].H); break;
    case 50: ((void (*)(void*, uint32_t, uint32_t))function)(a[0].p, a[1].I, a[2].I); break;
    case 51: ((void (*)(void*, uint32_t, uint32_t, uint32_t))function)(a[0].p, a[1].I, a[2].I, a[3].I); break;
    case 52: ((void (*)(void*, uint32_t, uint32_t, uint32_t, uint32_t))function)(a[0].p, a[1].I, a[2].I, a[3].I, a[4].I); break;
    case 53: ((void (*)(void*, uint32_t, uint32_t, uint32_t, uint32_t, uint32_t, uint32_t))function)(a[0].p, a[1].I, a[2].I, a[3].I, a[4].I, a[5].I, a[6].I); break;
    case 54: ((void (*)(void*, uint32_t, uint32_t, uint32_t, uint32_t, void*, uint32_t, void*, uint32_t, void*))function)(a[0].p, a[1].I, a[2].I, a[3].I, a[4].I, a[5].p, a[6].I, a[7].p, a[8].I, a[9].p); break;
    case 55: ((void (*)(void*, uint32_t, uint32_t, uint32_t, int32_t, uint32_t))function)(a[0].p, a[1].I, a[2].I, a[3].I, a[4].i, a[5].I); break;
    case 56: ((void (*)(void*, uint32_t, uint32_t, uint32_t, void*))function)(a[0].p, a[1].I, a[2].I, a[3].I, a[4].p); break;
    case 57: ((void (*)(void*, uint32_t, uint32_t, void*))function)(a[0].p, a[1].I, a[2].I, a[3].p); break;
    case 58: ((void (*)(void*, uint32_t, uint32_t, void*, uint32_t, uint32_t))function)(a[0].p, a[1].I, a[2].I, a[3].p, a[4].I, a[5].I); break;
    case 59: ((void (*)(void*, uint32_t, uint32_t, void*, uint64_t, uint32_t, uint32_t))function)(a[0].p, a[1].I, a[2].I, a[3].p, a[4].Q, a[5].I, a[6].I); break;
    case 60: ((void (*)(void*, uint32_t, uint32_t, void*, void*))function)(a[0].p, a[1].I, a[2].I, a[3].p, a[4].p); break;
    case 61: ((void (*)(void*, uint32_t, uint32_t, void*, void*, void*))function)(a[0].p, a[1].I, a[2].I, a[3].p, a[4].p, a[5].p); break;
    case 62: ((void (*)(void*, uint32_t, uint32_t, void*, void*, void*, void*))function)(a[0].p, a[1].I, a[2].I, a[3].p, a[4].p, a[5].p, a[6].p); break;
    case 63: ((void (*)(void*, uint32_t, int32_t, uint64_t, uint64_t, int32_t, void*, void*))function)(a[0].p, a[1].I, a[2].i, a[3].Q, a[4].Q, a[5].i, a[6].p, a[7].p); break;
    case 64: ((void (*)(void*, uint32_t, int32_t, int32_t, int32_t, int32_t))function)(a[0].p, a[1].I, a[2].i, a[3].i, a[4].i, a[5].i); break;
    case 65: ((void (*)(void*, uint32_t, void*))function)(a[0].p, a[1].I, a[2].p); break;
    case 66: ((void (*)(void*, uint32_t, void*, uint32_t, uint32_t, uint32_t))function)(a[0].p, a[1].I, a[2].p, a[3].I, a[4].I, a[5].I); break;
    case 67: ((void (*)(void*, uint32_t, void*, uint32_t, uint32_t, uint32_t, void*))function)(a[0].p, a[1].I, a[2].p, a[3].I, a[4].I, a[5].I, a[6].p); break;
    case 68: ((void (*)(void*, uint32_t, void*, uint32_t, uint32_t, uint32_t, void*, uint32_t, void*, uint32_t, void*))function)(a[0].p, a[1].I, a[2].p, a[3].I, a[4].I, a[5].I, a[6].p, a[7].I, a[8].p, a[9].I, a[10].p); break;
    case 69: ((void (*)(void*, uint32_t, void*, uint32_t, void*))function)(a[0].p, a[1].I, a[2].p, a[3].I, a[4].p); break;
    case 70: ((void (*)(void*, uint32_t, void*, int32_t, void*, uint32_t))function)(a[0].p, a[1].I, a[2].p, a[3].i, a[4].p, a[5].I); break;
    case 71: ((void (*)(void*, uint32_t, void*, void*))function)(a[0].p, a[1].I, a[2].p, a[3].p); break;
    case 72: ((void (*)(void*, uint32_t, void*, void*, void*, void*))function)(a[0].p, a[1].I, a[2].p, a[3].p, a[4].p, a[5].p); break;
    case 73: ((void (*)(void*, uint64_t))function)(a[0].p, a[1].Q); break;
    case 74: ((void (*)(void*, uint64_t, uint32_t))function)(a[0].p, a[1].Q, a[2].I); break;
    case 75: ((void (*)(void*, uint64_t, uint32_t, uint32_t))function)(a[0].p, a[1].Q, a[2].I, a[3].I); break;
    case 76: ((void (*)(void*, uint64_t, uint32_t, uint32_t, void*, int32_t, void*))function)(a[0].p, a[1].Q, a[2].I, a[3].I, a[4].p, a[5].i, a[6].p); break;
    case 77: ((void (*)(void*, uint64_t, uint64_t, uint32_t))function)(a[0].p, a[1].Q, a[2].Q, a[3].I); break;
    case 78: ((void (*)(void*, uint64_t, uint64_t, uint64_t))function)(a[0].p, a[1].Q, a[2].Q, a[3].Q); break;
    case 79: ((void (*)(void*, uint64_t, uint64_t, uint64_t, uint32_t, uint32_t))function)(a[0].p, a[1].Q, a[2].Q, a[3].Q, a[4].I, a[5].I); break;
    case 80: ((void (*)(void*, uint64_t, uint64_t, void*))function)(a[0].p, a[1].Q, a[2].Q, a[3].p); break;
    case 81: ((void (*)(void*, uint64_t, void*, uint32_t))function)(a[0].p, a[1].Q, a[2].p, a[3].I); break;
    case 82: ((void (*)(void*, uint64_t, void*, uint64_t, uint32_t))function)(a[0].p, a[1].Q, a[2].p, a[3].Q, a[4].I); break;
    case 83: ((void (*)(void*, float))function)(a[0].p, a[1].f); break;
    case 84: ((void (*)(void*, float, float))function)(a[0].p, a[1].f, a[2].f); break;
    case 85: ((void (*)(void*, float, float, float))function)(a[0].p, a[1].f, a[2].f, a[3].f); break;
    case 86: ((void (*)(void*, int32_t))function)(a[0].p, a[1].i); break;
    case 87: ((void (*)(void*, int32_t, uint32_t, void*))function)(a[0].p, a[1].i, a[2].I, a[3].p); break;
    case 88: ((void (*)(void*, int32_t, uint64_t, void*, void*))function)(a[0].p, a[1].i, a[2].Q, a[3].p, a[4].p); break;
    case 89: ((void (*)(void*, int32_t, int32_t, int32_t, uint32_t, int32_t, void*, void*))function)(a[0].p, a[1].i, a[2].i, a[3].i, a[4].I, a[5].i, a[6].p, a[7].p); break;
    case 90: ((void (*)(void*, int32_t, void*))function)(a[0].p, a[1].i, a[2].p); break;
    case 91: ((void (*)(void*, int32_t, void*, uint32_t))function)(a[0].p, a[1].i, a[2].p, a[3].I); break;
    case 92: ((void (*)(void*, int32_t, void*, uint32_t, uint32_t, void*))function)(a[0].p, a[1].i, a[2].p, a[3].I, a[4].I, a[5].p); break;
    case 93: ((void (*)(void*, int32_t, void*, uint32_t, uint32_t, void*, uint32_t, void*))function)(a[0].p, a[1].i, a[2].p, a[3].I, a[4].I, a[5].p, a[6].I, a[7].p); break;
    case 94: ((void (*)(void*, int32_t, void*, uint32_t, uint32_t, void*, void*))function)(a[0].p, a[1].i, a[2].p, a[3].I, a[4].I, a[5].p, a[6].p); break;
    case 95: ((void (*)(void*, int32_t, void*, uint64_t, uint32_t))function)(a[0].p, a[1].i, a[2].p, a[3].Q, a[4].I); break;
    case 96: ((void (*)(void*, int32_t, void*, void*))function)(a[0].p, a[1].i, a[2].p, a[3].p); break;
    case 97: ((void (*)(void*, int32_t, void*, void*, void*))function)(a[0].p, a[1].i, a[2].p, a[3].p, a[4].p); break;
    case 98: ((void (*)(void*, void*))function)(a[0].p, a[1].p); break;
    case 99: ((void (*)(void*, void*, uint32_t))function)(a[0].p, a[1].p, a[2].I); break;
    case 100: ((void (*)(void*, void*, uint32_t, uint32_t))function)(a[0].p, a[1].p, a[2].I, a[3].I); break;
    case 101: ((void (*)(void*, void*, uint32_t, uint32_t, uint32_t))function)(a[0].p, a[1].p, a[2].I, a[3].I, a[4].I); break;
    case 102: ((void (*)(void*, void*, uint32_t, uint32_t, uint32_t, void*))function)(a[0].p, a[1].p, a[2].I, a[3].I, a[4].I, a[5].p); break;
    case 103: ((void (*)(void*, void*, uint32_t, uint32_t, void*, uint32_t, uint32_t))function)(a[0].p, a[1].p, a[2].I, a[3].I, a[4].p, a[5].I, a[6].I); break;
    case 104: ((void (*)(void*, void*, uint32_t, uint32_t, void*, uint64_t, uint64_t, uint32_t))function)(a[0].p, a[1].p, a[2].I, a[3].I, a[4].p, a[5].Q, a[6].Q, a[7].I); break;
    case 105: ((void (*)(void*, void*, uint32_t, uint64_t, void*))function)(a[0].p, a[1].p, a[2].I, a[3].Q, a[4].p); break;
    case 106: ((void (*)(void*, void*, uint32_t, void*))function)(a[0].p, a[1].p, a[2].I, a[3].p); break;
    case 107: ((void (*)(void*, void*, uint64_t))function)(a[0].p, a[1].p, a[2].Q); break;
    case 108: ((void (*)(void*, void*, uint64_t, uint32_t, uint32_t))function)(a[0].p, a[1].p, a[2].Q, a[3].I, a[4].I); break;
    case 109: ((void (*)(void*, void*, uint64_t, uint64_t))function)(a[0].p, a[1].p, a[2].Q, a[3].Q); break;
    case 110: ((void (*)(void*, void*, uint64_t, uint64_t, uint32_t))function)(a[0].p, a[1].p, a[2].Q, a[3].Q, a[4].I); break;
    case 111: ((void (*)(void*, void*, uint64_t, uint64_t, int32_t))function)(a[0].p, a[1].p, a[2].Q, a[3].Q, a[4].i); break;
    case 112: ((void (*)(void*, void*, uint64_t, uint64_t, void*))function)(a[0].p, a[1].p, a[2].Q, a[3].Q, a[4].p); break;
    case 113: ((void (*)(void*, void*, uint64_t, int32_t))function)(a[0].p, a[1].p, a[2].Q, a[3].i); break;
    case 114: ((void (*)(void*, void*, uint64_t, void*))function)(a[0].p, a[1].p, a[2].Q, a[3].p); break;
    case 115: ((void (*)(void*, void*, uint64_t, void*, uint64_t, uint32_t, uint32_t))function)(a[0].p, a[1].p, a[2].Q, a[3].p, a[4].Q, a[5].I, a[6].I); break;
    case 116: ((void (*)(void*, void*, uint64_t, void*, uint64_t, uint64_t, void*, uint64_t, uint64_t, void*, uint64_t, uint64_t, uint32_t, uint32_t, uint32_t))function)(a[0].p, a[1].p, a[2].Q, a[3].p, a[4].Q, a[5].Q, a[6].p, a[7].Q, a[8].Q, a[9].p, a[10].Q, a[11].Q, a[12].I, a[13].I, a[14].I); break;
    case 117: ((void (*)(void*, void*, float))function)(a[0].p, a[1].p, a[2].f); break;
    case 118: ((void (*)(void*, void*, int32_t))function)(a[0].p, a[1].p, a[2].i); break;
    case 119: ((void (*)(void*, void*, int32_t, void*, uint32_t, void*))function)(a[0].p, a[1].p, a[2].i, a[3].p, a[4].I, a[5].p); break;
    case 120: ((void (*)(void*, void*, int32_t, void*, int32_t, uint32_t, void*))function)(a[0].p, a[1].p, a[2].i, a[3].p, a[4].i, a[5].I, a[6].p); break;
    case 121: ((void (*)(void*, void*, int32_t, void*, int32_t, uint32_t, void*, int32_t))function)(a[0].p, a[1].p, a[2].i, a[3].p, a[4].i, a[5].I, a[6].p, a[7].i); break;
    case 122: ((void (*)(void*, void*, void*))function)(a[0].p, a[1].p, a[2].p); break;
    case 123: ((void (*)(void*, void*, void*, uint32_t, void*))function)(a[0].p, a[1].p, a[2].p, a[3].I, a[4].p); break;
    case 124: ((void (*)(void*, void*, void*, uint64_t, uint32_t, void*, void*, void*, uint64_t))function)(a[0].p, a[1].p, a[2].p, a[3].Q, a[4].I, a[5].p, a[6].p, a[7].p, a[8].Q); break;
    case 125: ((void (*)(void*, void*, void*, int32_t))function)(a[0].p, a[1].p, a[2].p, a[3].i); break;
    case 126: ((void (*)(void*, void*, void*, int32_t, uint32_t, void*))function)(a[0].p, a[1].p, a[2].p, a[3].i, a[4].I, a[5].p); break;
    case 127: ((void (*)(void*, void*, void*, void*))function)(a[0].p, a[1].p, a[2].p, a[3].p); break;
    case 128: ((void (*)(void*, void*, void*, void*, void*, uint32_t, uint32_t, uint32_t))function)(a[0].p, a[1].p, a[2].p, a[3].p, a[4].p, a[5].I, a[6].I, a[7].I); break;
    case 129: ((void (*)(void*, void*, void*, void*, void*, uint64_t))function)(a[0].p, a[1].p, a[2].p, a[3].p, a[4].p, a[5].Q); break;
  }
}
