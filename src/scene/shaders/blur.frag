#version 450
#extension GL_GOOGLE_include_directive : require
// What a rough mirror shows of a cube when it is seen head on.
#include "common.glsl"
#include "lobes.glsl"
#include "panorama.glsl"

layout(binding = 0) uniform samplerCube sharp;
layout(push_constant) uniform Face { int face; int taps; float roughness; };
layout(location = 0) in vec2 place;
layout(location = 0) out vec4 pixel;

void main() {
  vec3 n = cubeDirection(face, place), t = across(n);
  mat3 frame = mat3(t, cross(n, t), n);
  float alpha = square(roughness), texelAngle = 4.0 * PI / (6.0 * square(float(textureSize(sharp, 0).x)));
  vec4 sum = vec4(0);
  for (int i = 0; i < taps; i++) {
    vec3 h = ggxFacet(i, taps, alpha), l = reflect(vec3(0, 0, -1), h);
    if (l.z <= 0.0) continue;
    // Each tap reads the level whose texels fill the gap to the next tap.
    float tapAngle = 4.0 / (float(taps) * ggxDistribution(h.z, alpha));
    sum += l.z * vec4(textureLod(sharp, frame * l, 0.5 * log2(tapAngle / texelAngle) + 0.5).rgb, 1);
  }
  pixel = sum / sum.a;
}
