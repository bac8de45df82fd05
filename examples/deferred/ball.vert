#version 450

layout(push_constant) uniform View { mat4 viewProjection; };

layout(location = 0) out vec3 point;
layout(location = 1) out vec3 outward;
layout(location = 2) out vec3 color;

const int STEPS = 48;
const ivec2 CORNERS[6] = ivec2[](ivec2(0, 0), ivec2(1, 0), ivec2(1, 1), ivec2(0, 0), ivec2(1, 1), ivec2(0, 1));

// An instance for each of four by four balls, and six vertices for each patch of one.
void main() {
  int quad = gl_VertexIndex / 6;
  vec2 angles = vec2(ivec2(quad % STEPS, quad / STEPS) + CORNERS[gl_VertexIndex % 6]) / STEPS * radians(vec2(360, 180));
  vec2 cell = vec2(gl_InstanceIndex % 4, gl_InstanceIndex / 4);
  outward = vec3(cos(angles.x) * sin(angles.y), cos(angles.y), sin(angles.x) * sin(angles.y));
  point = vec3(cell.x - 1.5, 0, cell.y - 1.5) + 0.42 * outward;
  color = vec3(0.4 + 0.2 * cell.x, 0.6, 0.4 + 0.2 * cell.y);
  gl_Position = viewProjection * vec4(point, 1);
}
