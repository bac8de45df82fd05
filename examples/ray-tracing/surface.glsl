#extension GL_EXT_ray_tracing : require

// What a ray met. The sky has a negative distance.
struct Surface {
  vec3 color;
  float mirror;
  vec3 normal;
  float distance;
};
