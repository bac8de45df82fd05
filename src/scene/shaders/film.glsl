// Thin-film interference after Belcour and Barla: the sum over bounces inside the film, with the eye's three responses
// taken in Fourier space, where they are four Gaussians.

// The eye's response to a beat between two paths that differ by `path` nanometres, in linear sRGB.
vec3 beat(float path, vec3 shift) {
  // X has two peaks, the first and the last. Each is an area, a wave number in 1/nm and a variance.
  const vec4 AREA = vec4(0.84659, 1.00022, 1.00112, 0.15387);
  const vec4 CENTER = vec4(1.6810e-3, 1.7953e-3, 2.2084e-3, 2.2399e-3);
  const vec4 VARIANCE = vec4(4.3278e-9, 9.3046e-9, 6.6121e-9, 4.5282e-9);
  float phase = 2.0 * PI * path;
  vec4 peaks = AREA * cos(CENTER * phase + shift.xyzx) * exp(-VARIANCE * phase * phase);
  vec3 xyz = peaks.xyz + vec3(peaks.w, 0, 0);
  return vec3(
    dot(xyz, vec3(3.2404542, -1.5371385, -0.4985314)),
    dot(xyz, vec3(-0.9692660, 1.8760108, 0.0415560)),
    dot(xyz, vec3(0.0556434, -0.2040259, 1.0572252)));
}

vec3 boundary(vec3 from, vec3 to, float cosine) {
  vec3 amplitude = (to - from) / (to + from);
  return mix(amplitude * amplitude, vec3(1), grazing(cosine));
}

// What a film in air reflects, on a base that would reflect `f0` by itself.
vec3 filmReflectance(vec3 f0, float ior, float thickness, float cosine) {
  // A film that thins away leaves the bare base.
  ior = mix(1.0, ior, smoothstep(0.0, 0.03, thickness));
  float inside2 = 1.0 - (1.0 - cosine * cosine) / (ior * ior);
  if (inside2 < 0.0) return vec3(1);
  float inside = sqrt(inside2);
  vec3 root = sqrt(clamp(f0, 0.0, 0.9999)), baseIor = (1.0 + root) / (1.0 - root);

  vec3 top = boundary(vec3(1), vec3(ior), cosine), bottom = boundary(vec3(ior), baseIor, inside);
  vec3 roundTrip = clamp(top * bottom, 1e-5, 0.9999);
  vec3 emerging = (1.0 - top) * (1.0 - top) * bottom / (1.0 - roundTrip);
  // A wave turns by half a period when it reflects from a thinner medium.
  vec3 shift = PI * (step(1.0, ior) + 1.0 - step(vec3(ior), baseIor));
  float path = 2.0 * ior * thickness * inside;

  vec3 beats = sqrt(roundTrip) * beat(path, shift) + roundTrip * beat(2.0 * path, 2.0 * shift);
  return clamp(top + emerging + 2.0 * (emerging - 1.0 + top) * beats, 0.0, 1.0);
}
