// What all draws of one pass share, and the way from radiance to a pixel.
layout(set = 1, binding = 0) uniform Pass {
  mat4 projection;
  mat4 toShadow;
  mat3 toWorld;
  float exposure;
  // What the environment's texels are multiplied by.
  float brightness;
  // The width of a texel of the shadow map, in the world's units.
  float shadowTexel;
  uint lightCount;
  uint toneMapped;
  // The target's format does not encode sRGB by itself.
  uint encodesSrgb;
} pass;

const float LARGEST_HALF = 65000.0;

bool isOrthographic() { return pass.projection[2][3] == 0.0; }

// Khronos's PBR Neutral curve, which leaves all but the brightest colours as the author chose them.
vec3 neutralCurve(vec3 color) {
  const float KNEE = 0.76, DESATURATION = 0.15;
  float least = min(color.r, min(color.g, color.b));
  color -= least < 0.08 ? least - least * least / 0.16 : 0.04;
  float peak = largest(color);
  if (peak <= KNEE) return color;
  float limited = 1.0 - square(1.0 - KNEE) / (peak + 1.0 - 2.0 * KNEE);
  return mix(vec3(limited), color * limited / peak, 1.0 / (DESATURATION * (peak - limited) + 1.0));
}

vec3 develop(vec3 radiance) {
  vec3 color = clamp(pass.exposure * radiance, 0.0, LARGEST_HALF);
  return pass.toneMapped != 0u ? neutralCurve(color) : color;
}

vec3 encode(vec3 color) {
  if (pass.encodesSrgb == 0u) return color;
  return mix(12.92 * color, 1.055 * pow(max(color, 0.0), vec3(1.0 / 2.4)) - 0.055, step(0.0031308, color));
}
