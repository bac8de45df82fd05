#version 450

struct Box {
  vec3 center;
  vec3 reach;
  vec3 color;
};

layout(binding = 0) readonly buffer Boxes { Box boxes[]; };
layout(push_constant) uniform View { mat4 viewProjection; };

layout(location = 0) out vec3 position;
layout(location = 1) out vec3 normal;
layout(location = 2) out vec3 color;

const vec2 CORNERS[6] = vec2[](vec2(-1, -1), vec2(1, -1), vec2(1, 1), vec2(-1, -1), vec2(1, 1), vec2(-1, 1));

// An instance for each box, and six vertices for each of its faces.
void main() {
  int axis = gl_VertexIndex / 12;
  float side = gl_VertexIndex % 12 < 6 ? -1.0 : 1.0;
  vec2 corner = CORNERS[gl_VertexIndex % 6];
  normal = vec3(0);
  normal[axis] = side;
  vec3 unit = normal;
  unit[(axis + 1) % 3] = corner.x * side;
  unit[(axis + 2) % 3] = corner.y;

  Box box = boxes[gl_InstanceIndex];
  position = box.center + unit * box.reach;
  color = box.color;
  gl_Position = viewProjection * vec4(position, 1);
}
