#version 450

layout(location = 0) in vec3 normal;
layout(location = 0) out vec4 pixel;

void main() {
  vec3 n = normalize(normal);
  // The far half shows its inside, in shade.
  float light = n.z < 0.0 ? 0.3 - 0.7 * n.z : 0.1;
  pixel = vec4(light * vec3(0.5 + 0.5 * n.x, 0.5 - 0.5 * n.y, 0.5 - 0.5 * n.x), 1.0);
}
