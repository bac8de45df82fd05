#version 450
#extension GL_GOOGLE_include_directive : require
#include "figure.glsl"

layout(location = 0) in vec2 point;
layout(location = 0) out vec4 pixel;

void main() {
  pixel = vec4(color, 1.0);
}
