#version 450
#extension GL_GOOGLE_include_directive : require
// One face of a cube from a panorama. Each texel averages all that it covers, so that no small lamp is missed.
#include "common.glsl"
#include "panorama.glsl"

layout(binding = 0) uniform sampler2D panorama;
layout(push_constant) uniform Face { int face; int taps; float texel; };
layout(location = 0) in vec2 place;
layout(location = 0) out vec4 pixel;

void main() {
  vec3 sum = vec3(0);
  for (int i = 0; i < taps * taps; i++) {
    vec2 offset = (vec2(i % taps, i / taps) + 0.5) / float(taps) - 0.5;
    sum += textureLod(panorama, panoramaPlace(cubeDirection(face, place + offset * texel)), 0.0).rgb;
  }
  pixel = vec4(sum / float(taps * taps), 1);
}
