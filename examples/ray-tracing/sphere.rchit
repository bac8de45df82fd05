#version 460
#extension GL_GOOGLE_include_directive : require
#include "surface.glsl"

layout(location = 0) rayPayloadInEXT Surface surface;

layout(shaderRecordEXT, std430) buffer Material {
  vec3 color;
  float mirror;
};

void main() {
  vec3 point = gl_ObjectRayOriginEXT + gl_HitTEXT * gl_ObjectRayDirectionEXT;
  surface = Surface(color, mirror, normalize(mat3(gl_ObjectToWorldEXT) * point), gl_HitTEXT);
}
