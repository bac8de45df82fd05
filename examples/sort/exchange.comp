#version 450

layout(local_size_x = 128) in;

layout(binding = 0) buffer Keys { uint keys[]; };
layout(push_constant) uniform Step {
  uint run;
  uint gap;
};

// Orders one pair of keys that are `gap` apart. Runs rise and fall in turn, so that two make the next one's input.
void main() {
  uint pair = gl_GlobalInvocationID.x;
  uint low = pair / gap * 2 * gap + pair % gap;
  uint a = keys[low];
  uint b = keys[low + gap];
  bool rises = (low & run) == 0;
  keys[low] = rises ? min(a, b) : max(a, b);
  keys[low + gap] = rises ? max(a, b) : min(a, b);
}
