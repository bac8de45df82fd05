#version 450

layout(binding = 1) uniform Sun {
  mat4 viewProjection;
  vec3 direction;
} sun;
layout(binding = 2) uniform sampler2DShadow shadowMap;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 color;
layout(location = 0) out vec4 pixel;

void main() {
  // A step off the surface keeps a face that the sun grazes from shading itself.
  vec3 seen = (sun.viewProjection * vec4(position + 0.015 * normal, 1)).xyz;
  float lit = texture(shadowMap, vec3(seen.xy * 0.5 + 0.5, seen.z));
  pixel = vec4(color * (0.15 + lit * max(dot(normal, sun.direction), 0.0)), 1);
}
