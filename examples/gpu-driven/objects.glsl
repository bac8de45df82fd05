#extension GL_EXT_buffer_reference : require

struct Object {
  vec3 color;
  float radius;
  vec2 position;
};

layout(buffer_reference, std430) readonly buffer Objects {
  Object at[];
};
