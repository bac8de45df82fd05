#version 450
#extension GL_GOOGLE_include_directive : require
#include "objects.glsl"

layout(local_size_x = 64) in;

struct DrawCommand {
  uint vertexCount;
  uint instanceCount;
  uint firstVertex;
  uint firstInstance;
};

layout(buffer_reference, std430) writeonly buffer Commands {
  DrawCommand at[];
};

layout(buffer_reference, std430, buffer_reference_align = 4) buffer Counter {
  uint value;
};

layout(push_constant) uniform Cull {
  Objects objects;
  Commands commands;
  Counter counter;
  uint objectCount;
  float heading;
};

const float HALF_VIEW = radians(65.0);
const float NEAR = 0.75;

void main() {
  uint index = gl_GlobalInvocationID.x;
  if (index >= objectCount) return;
  Object object = objects.at[index];

  // The view is the space between two planes through the origin, whose normals point inwards.
  for (float side = -1.0; side <= 1.0; side += 2.0) {
    float direction = heading + side * (HALF_VIEW - radians(90.0));
    if (dot(object.position, vec2(cos(direction), sin(direction))) < -object.radius) return;
  }

  // Near objects are discs of 16 triangles. Far ones make do with 4, which start after those.
  bool near = length(object.position) < NEAR;
  commands.at[atomicAdd(counter.value, 1)] = DrawCommand(near ? 48 : 12, 1, near ? 0 : 48, index);
}
