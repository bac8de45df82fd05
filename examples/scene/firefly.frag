#version 450
layout(location = 0) in vec2 offset;
layout(location = 0) out vec4 pixel;

void main() {
  pixel = vec4(vec3(2, 1.3, 0.3) * pow(max(1.0 - length(offset), 0.0), 3.0), 0);
}
