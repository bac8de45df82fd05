#version 450
#extension GL_GOOGLE_include_directive : require
// Leaves the holes of a masked material out of the shadow map.
#include "material.glsl"

void main() {
  if (readBaseColor().a < material.alphaCutoff) discard;
}
