#version 450
#extension GL_GOOGLE_include_directive : require
// The table of surroundings.glsl. Its first and last texels stand for 0 and 1.
#include "common.glsl"
#include "lobes.glsl"

layout(push_constant) uniform Table { float size; };
layout(location = 0) out vec4 pixel;

const int TAPS = 512;

void main() {
  vec2 at = (gl_FragCoord.xy - 0.5) / (size - 1.0);
  float nv = clamp(at.x, 0.01, 1.0), alpha = square(at.y);
  vec3 v = vec3(sqrt(1.0 - nv * nv), 0, nv), sum = vec3(0);
  for (int i = 0; i < TAPS; i++) {
    vec3 h = ggxFacet(i, TAPS, alpha), l = reflect(-v, h);
    float vh = dot(v, h);
    if (l.z > 0.0) sum.xy += vec2(1.0 - grazing(vh), grazing(vh)) * 4.0 * ggxVisibility(l.z, nv, alpha) * l.z * vh / h.z;
    // At an alpha of 1 the facets are spread by their cosine, which suits any wide lobe.
    sum.z += PI * fibres(vec3(0, 0, 1), v, ggxFacet(i, TAPS, 1.0), at.y);
  }
  pixel = vec4(min(sum / float(TAPS), 1.0), 1);
}
