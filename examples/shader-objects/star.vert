#version 450
#extension GL_GOOGLE_include_directive : require
#include "figure.glsl"

layout(location = 0) out vec2 point;

// Ten triangles around the centre, whose outer corners are a tip and a notch in turn.
void main() {
  int corner = gl_VertexIndex % 3;
  int spoke = gl_VertexIndex / 3 + corner - 1;
  float radius = corner == 0 ? 0.0 : (spoke & 1) == 0 ? 1.0 : 0.5;
  float direction = radians(36.0) * spoke;
  point = radius * vec2(sin(direction), -cos(direction));
  gl_Position = place(point);
}
