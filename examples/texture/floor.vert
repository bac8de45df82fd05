#version 450

layout(push_constant) uniform Camera { mat4 viewProjection; };

layout(location = 0) out vec2 uv;

const float HALF_WIDTH = 40.0;

void main() {
  vec2 corner = (vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 2.0 - 1.0) * HALF_WIDTH;
  gl_Position = viewProjection * vec4(corner.x, 0.0, corner.y, 1.0);
  // The image repeats every two units.
  uv = corner / 2.0;
}
