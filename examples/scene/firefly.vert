#version 450
layout(push_constant) uniform View { mat4 viewProjection; float aspect; float time; };
layout(location = 0) out vec2 offset;

const vec2 CORNERS[6] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(-1, 1));

void main() {
  float index = float(gl_InstanceIndex), angle = 2.4 * index + 0.2 * time;
  vec3 center = vec3(4.5 * cos(angle), 2.1 + 0.6 * sin(1.7 * index + time), 1.5 * sin(angle));
  offset = CORNERS[gl_VertexIndex];
  gl_Position = viewProjection * vec4(center, 1) + vec4(0.25 * offset / vec2(aspect, 1), 0, 0);
}
