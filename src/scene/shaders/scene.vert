#version 450
#extension GL_GOOGLE_include_directive : require
// Poses a vertex and takes it to view space, where all shading happens. instances.ts and shapes.ts write the buffers.
#include "common.glsl"

layout(constant_id = 0) const bool DEFORMED = false;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 tangent;
layout(location = 3) in vec2 uv;
layout(location = 4) in vec2 uv1;
layout(location = 5) in vec4 color;
// Where its matrix starts in Still or, with all bits flipped, in Moving.
layout(location = 6) in int record;

layout(set = 0, binding = 0) readonly buffer Still { vec4 still[]; };
// These two mix integers and floats. Loaded as a float, a small integer could be flushed to zero.
layout(set = 0, binding = 1) readonly buffer Moving { ivec4 moving[]; };
layout(set = 0, binding = 2) readonly buffer Shapes { ivec4 shapes[]; };

// Each of `view` is a row of the camera's rotation, and then one coordinate of its position.
layout(push_constant) uniform Camera { mat4 projection; vec4 view[3]; };

layout(location = 0) out vec3 viewPosition;
layout(location = 1) out vec3 viewNormal;
layout(location = 2) out vec4 viewTangent;
layout(location = 3) out vec4 uvSets;
layout(location = 4) out vec4 vertexColor;
layout(location = 5) out float stretch;

// Matrices are stored as their first three rows.
mat3x4 movingRows(int at) {
  return mat3x4(intBitsToFloat(moving[at]), intBitsToFloat(moving[at + 1]), intBitsToFloat(moving[at + 2]));
}

void deform(inout vec4 attributes[6], inout mat3x4 rows) {
  ivec4 places = moving[~record + 3];
  int shape = places.x, joints = places.y, weights = places.z;
  int vertex = gl_VertexIndex - shapes[shape].x, count = shapes[shape].y, targets = shapes[shape].z, sets = shapes[shape].w;

  for (int target = 0; target < targets; target++) {
    float weight = intBitsToFloat(moving[weights + target / 4][target % 4]);
    if (weight == 0.0) continue;
    int present = shapes[shape + 1 + target].x, at = shapes[shape + 1 + target].y + vertex;
    for (int i = 0; i < 6; i++) {
      if ((present & (1 << i)) == 0) continue;
      attributes[i] += weight * intBitsToFloat(shapes[at]);
      at += count;
    }
  }

  mat3x4 blend = mat3x4(0);
  float total = 0.0;
  for (int each = 0; each < sets; each++) {
    int at = shape + 1 + targets + 2 * each * count + vertex;
    vec4 ids = intBitsToFloat(shapes[at]), shares = intBitsToFloat(shapes[at + count]);
    for (int i = 0; i < 4; i++) {
      if (shares[i] == 0.0) continue;
      blend += shares[i] * movingRows(joints + 3 * int(ids[i]));
      total += shares[i];
    }
  }
  if (total != 0.0) rows = blend / total;
}

void main() {
  vec4 attributes[6] = vec4[](vec4(position, 0), vec4(normal, 0), tangent, vec4(uv, 0, 0), vec4(uv1, 0, 0), color);
  mat3x4 rows;
  if (record < 0) rows = movingRows(~record);
  else rows = mat3x4(still[record], still[record + 1], still[record + 2]);
  if (DEFORMED) deform(attributes, rows);

  mat4x3 world = transpose(rows), camera = transpose(mat3x4(view[0], view[1], view[2]));
  mat3 m = mat3(camera) * mat3(world);
  // The two positions are subtracted first, which keeps a model exact far from the origin.
  viewPosition = m * attributes[0].xyz + mat3(camera) * (world[3] - camera[3]);
  gl_Position = projection * vec4(viewPosition, 1);
  gl_PointSize = 1.0;

  // Without its overall scale, so that products of a tiny or a huge one stay in range.
  float scale = max(largest(abs(m[0])), max(largest(abs(m[1])), max(largest(abs(m[2])), 1e-30)));
  m /= scale;
  // Cofactors turn normals as the inverse transpose does, and still exist when an axis is scaled to nothing.
  mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  float handedness = determinant(m) < 0.0 ? -1.0 : 1.0;
  viewNormal = direction(cofactors * attributes[1].xyz) * handedness;
  viewTangent = vec4(direction(m * attributes[2].xyz), tangent.w * handedness);
  stretch = scale * length(m * direction(attributes[1].xyz));
  uvSets = vec4(attributes[3].xy, attributes[4].xy);
  vertexColor = attributes[5];
}
