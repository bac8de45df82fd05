// What shows through a surface: the scene without its glass, drawn beforehand and blurred by its mip levels.
layout(set = 1, binding = 5) uniform sampler2D backdrop;

// How much rough facets scatter the light that passes them. With the index of air, they do not.
float scatter(Surface s) { return square(s.roughness) * min(abs(material.ior - 1.0), 1.0); }

vec3 tint(Surface s) { return s.base * exp(material.absorption * s.thickness); }

vec3 seenThrough(Surface s, vec3 v) {
  vec3 bent = refract(-v, s.normal, 1.0 / max(material.ior, 1.0));
  vec4 exit = pass.projection * vec4(viewPosition + bent * s.thickness, 1);
  vec2 uv = 0.5 * exit.xy / max(exit.w, 1e-20) + 0.5, size = vec2(textureSize(backdrop, 0));
  // The distance to what lies behind is unknown, so the blur is a share of the picture.
  float pixels = 0.3 * size.y * scatter(s);
  vec3 sum = vec3(0);
  for (int i = 0; i < 4; i++) {
    sum += textureLod(backdrop, uv + (vec2(i & 1, i >> 1) - 0.5) * pixels / size, log2(max(pixels, 1.0))).rgb;
  }
  return sum / (4.0 * pass.exposure);
}
