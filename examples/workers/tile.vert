#version 450

layout(push_constant) uniform Tile { vec2 center; vec2 halfSize; vec3 color; };

layout(location = 0) out vec3 tint;

void main() {
  vec2 corner = vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 2.0 - 1.0;
  gl_Position = vec4(center + corner * halfSize, 0.0, 1.0);
  tint = color;
}
