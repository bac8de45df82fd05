#version 450
#extension GL_GOOGLE_include_directive : require
#include "objects.glsl"

layout(push_constant) uniform Draw {
  Objects objects;
  float aspect;
};

layout(location = 0) flat out vec3 color;

void main() {
  Object object = objects.at[gl_InstanceIndex];
  int sides = gl_VertexIndex < 48 ? 16 : 4;
  int corner = gl_VertexIndex % 3;
  float direction = radians(360.0) * (gl_VertexIndex / 3 + corner) / sides;
  vec2 offset = corner == 0 ? vec2(0.0) : object.radius * vec2(cos(direction), sin(direction));
  gl_Position = vec4((object.position + offset) / vec2(aspect, 1.0), 0.0, 1.0);
  color = object.color;
}
