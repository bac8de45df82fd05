#version 450

layout(binding = 0) readonly buffer History { uint keys[4][256][256]; };

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 color;

void main() {
  ivec2 at = ivec2(uv * vec2(1024, 256));
  float level = float(keys[at.x / 256][at.y][at.x % 256]) / 4294967296.0;
  color = vec4(level * level, 1.6 * level * (1.0 - level), (1.0 - level) * (1.0 - level), 1);
}
