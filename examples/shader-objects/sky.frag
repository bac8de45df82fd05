#version 450

layout(location = 0) in float down;
layout(location = 0) out vec4 pixel;

void main() {
  pixel = vec4(mix(vec3(0.01, 0.02, 0.08), vec3(0.05, 0.15, 0.3), down), 1.0);
}
