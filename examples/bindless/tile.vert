#version 450

layout(push_constant) uniform Grid {
  uint columns;
  uint rows;
  uint shift;
};

layout(location = 0) out vec2 uv;
layout(location = 1) flat out uint textureIndex;

void main() {
  uint tile = gl_InstanceIndex;
  uv = vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1);
  textureIndex = (tile + shift) % (columns * rows);
  vec2 position = vec2(tile % columns, tile / columns) + mix(vec2(0.125), vec2(0.875), uv);
  gl_Position = vec4(position / vec2(columns, rows) * 2.0 - 1.0, 0.0, 1.0);
}
