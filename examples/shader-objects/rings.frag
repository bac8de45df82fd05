#version 450
#extension GL_GOOGLE_include_directive : require
#include "figure.glsl"

layout(location = 0) in vec2 point;
layout(location = 0) out vec4 pixel;

void main() {
  bool solid = fract(length(point) * 2.5) < 0.5;
  pixel = vec4(color, solid ? 1.0 : 0.25);
}
