#version 450

layout(location = 0) in vec3 point;
layout(location = 1) in vec3 outward;
layout(location = 2) in vec3 color;

layout(location = 0) out vec4 position;
layout(location = 1) out vec4 normal;
layout(location = 2) out vec4 albedo;

void main() {
  position = vec4(point, 1);
  normal = vec4(normalize(outward), 0);
  albedo = vec4(color, 1);
}
