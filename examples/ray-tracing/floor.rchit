#version 460
#extension GL_GOOGLE_include_directive : require
#include "surface.glsl"

layout(location = 0) rayPayloadInEXT Surface surface;

layout(shaderRecordEXT, std430) buffer Material {
  vec3 color;
  float mirror;
};

void main() {
  ivec2 tile = ivec2(floor(gl_WorldRayOriginEXT.xz + gl_HitTEXT * gl_WorldRayDirectionEXT.xz));
  float shade = ((tile.x + tile.y) & 1) == 0 ? 1.0 : 0.4;
  surface = Surface(shade * color, mirror, vec3(0.0, 1.0, 0.0), gl_HitTEXT);
}
