#version 450
layout(set = 1, binding = 0) uniform Material { vec4 color; };
layout(set = 1, binding = 1) uniform sampler2D albedo;
layout(location = 0) out vec4 target;

void main() {
  target = color * texture(albedo, vec2(0.5));
}
