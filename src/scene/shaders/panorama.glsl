// The middle of a panorama lies along +x, and its top along +y.
vec2 panoramaPlace(vec3 d) {
  return vec2(0.5 + atan(d.z, d.x == 0.0 ? 1e-9 : d.x) / (2.0 * PI), acos(clamp(normalize(d).y, -1.0, 1.0)) / PI);
}

// Through a point of a cube's face, whose coordinates run from -1 to 1.
vec3 cubeDirection(int face, vec2 p) {
  float side = (face & 1) == 0 ? 1.0 : -1.0;
  if (face < 2) return normalize(vec3(side, -p.y, -side * p.x));
  if (face < 4) return normalize(vec3(p.x, side, side * p.y));
  return normalize(vec3(side * p.x, -p.y, side));
}
