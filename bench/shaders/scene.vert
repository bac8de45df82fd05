#version 450
layout(push_constant) uniform Draw { mat4 transform; };
layout(location = 0) in vec2 position;
layout(location = 0) flat out vec4 color;

void main() {
  gl_Position = transform * vec4(position, 0.0, 1.0);
  color = vec4(abs(transform[3].xy), 1.0, 1.0);
}
