#version 450
layout(set = 0, binding = 0) uniform Camera { mat4 camera; };
layout(push_constant) uniform Draw { mat4 transform; };
layout(location = 0) in vec2 position;

void main() {
  gl_Position = camera * transform * vec4(position, 0.0, 1.0);
}
