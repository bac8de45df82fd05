// The shapes of highlights, without their Fresnel terms. `alpha` is the square of a roughness.

float grazing(float cosine) { return pow(saturate(1.0 - cosine), 5.0); }

// Smith's height-correlated shadowing, over 4 nl nv.
float ggxVisibility(float nl, float nv, float alpha) {
  float a2 = alpha * alpha;
  return 0.5 / (nl * sqrt(mix(a2, 1.0, nv * nv)) + nv * sqrt(mix(a2, 1.0, nl * nl)));
}

float ggxDistribution(float nh, float alpha) { return square(alpha / mix(1.0, alpha * alpha, nh * nh)) / PI; }

float ggx(vec3 n, vec3 v, vec3 l, float alpha) {
  float nv = max(abs(dot(n, v)), 1e-4);
  return ggxDistribution(saturate(dot(n, direction(l + v))), alpha) * ggxVisibility(saturate(dot(n, l)), nv, alpha);
}

// With another alpha along each of the first two axes of `frame`, whose third is the normal.
float stretchedGgx(mat3 frame, vec3 v, vec3 l, vec2 alpha) {
  vec3 view = v * frame, light = l * frame, slope = direction(view + light) / vec3(alpha, 1);
  float nv = max(abs(view.z), 1e-4);
  float shadowing = light.z * length(vec3(alpha * view.xy, nv)) + nv * length(vec3(alpha * light.xy, light.z));
  return 0.5 / (shadowing * PI * alpha.x * alpha.y * square(dot(slope, slope)));
}

// Conty and Kulla's fit of how fibres hide each other.
float fibreFit(float x, float alpha) {
  float t = square(1.0 - alpha);
  vec3 curve = mix(vec3(21.5473, 3.82987, 0.19823), vec3(25.3245, 3.32435, 0.16801), t);
  vec2 line = mix(vec2(-1.97760, -4.32054), vec2(-1.27393, -4.85967), t);
  return curve.x / (1.0 + curve.y * pow(max(x, 1e-6), curve.z)) + line.x * x + line.y;
}

float fibreShadow(float cosine, float alpha) {
  return exp(cosine < 0.5 ? fibreFit(cosine, alpha) : 2.0 * fibreFit(0.5, alpha) - fibreFit(1.0 - cosine, alpha));
}

// The "Charlie" lobe of sheen.
float fibres(vec3 n, vec3 v, vec3 l, float roughness) {
  float alpha = square(max(roughness, 0.07));
  float nl = max(dot(n, l), 1e-4), nv = max(abs(dot(n, v)), 1e-4);
  float sine2 = max(1.0 - square(dot(n, direction(l + v))), 1e-7);
  float distribution = (2.0 + 1.0 / alpha) * pow(sine2, 0.5 / alpha) / (2.0 * PI);
  return distribution * min(1.0 / (4.0 * nl * nv * (1.0 + fibreShadow(nl, alpha) + fibreShadow(nv, alpha))), 1.0);
}

// One of `count` facet normals around +z, spread evenly over GGX's distribution by a golden spiral.
vec3 ggxFacet(int index, int count, float alpha) {
  float share = (float(index) + 0.5) / float(count), turn = 2.0 * PI * fract(0.61803399 * float(index));
  float cosine2 = (1.0 - share) / (1.0 + (alpha * alpha - 1.0) * share);
  return vec3(sqrt(max(1.0 - cosine2, 0.0)) * vec2(cos(turn), sin(turn)), sqrt(cosine2));
}
