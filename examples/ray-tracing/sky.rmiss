#version 460
#extension GL_GOOGLE_include_directive : require
#include "surface.glsl"

layout(location = 0) rayPayloadInEXT Surface surface;

void main() {
  surface.color = mix(vec3(0.5, 0.7, 0.9), vec3(0.1, 0.25, 0.7), abs(gl_WorldRayDirectionEXT.y));
  surface.distance = -1.0;
}
