layout(push_constant) uniform Figure {
  vec3 color;
  float angle;
  vec2 centre;
  float aspect;
};

vec4 place(vec2 point) {
  vec2 turned = mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * point;
  return vec4(centre + 0.45 * turned / vec2(aspect, 1.0), 0.0, 1.0);
}
