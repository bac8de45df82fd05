#version 450
#extension GL_GOOGLE_include_directive : require
// The environment, behind the scene.
#include "common.glsl"
#include "pass.glsl"
#include "panorama.glsl"

layout(set = 0, binding = 0) uniform sampler2D panorama;
layout(location = 0) in vec2 place;
layout(location = 0) out vec4 pixel;

void main() {
  vec2 slope = (place + pass.projection[2].xy) / vec2(pass.projection[0].x, pass.projection[1].y);
  vec3 ray = pass.toWorld * vec3(isOrthographic() ? vec2(0) : slope, -1);
  pixel = vec4(encode(develop(pass.brightness * textureLod(panorama, panoramaPlace(ray), 0.0).rgb)), 1);
}
