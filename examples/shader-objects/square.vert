#version 450
#extension GL_GOOGLE_include_directive : require
#include "figure.glsl"

layout(location = 0) out vec2 point;

const vec2 CORNERS[] = {{-1, -1}, {1, -1}, {1, 1}, {-1, -1}, {1, 1}, {-1, 1}};

void main() {
  point = 0.7 * CORNERS[gl_VertexIndex];
  gl_Position = place(point);
}
