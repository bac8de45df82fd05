const float PI = 3.14159265;

float square(float x) { return x * x; }
float largest(vec3 v) { return max(v.x, max(v.y, v.z)); }
float saturate(float x) { return clamp(x, 0.0, 1.0); }
vec3 direction(vec3 v) { return v == vec3(0) ? v : normalize(v); }

// Any unit vector at right angles to `n`.
vec3 across(vec3 n) { return normalize(cross(n, abs(n.y) < 0.9 ? vec3(0, 1, 0) : vec3(1, 0, 0))); }
