const MESH = '#extension GL_EXT_mesh_shader : require\nlayout(local_size_x = 2) in;\n';
const RAY = '#extension GL_EXT_ray_tracing : require\n';

const BODIES = {
  vertex: `layout(location = 0) in mat3 basis; layout(location = 3) in dvec3 far; layout(location = 5) in uvec2 pairs[2];
    layout(location = 1) out Varyings { vec2 uv; mat2 turn; layout(location = 7) float depth; } varyings;
    void main() { gl_Position = vec4(basis[0], gl_VertexIndex); }`,
  'tessellation-control': `layout(vertices = 3) out; layout(location = 0) in vec3 corner[];
    layout(location = 0) out vec3 control[]; layout(location = 1) patch out float weights[2];
    void main() { gl_out[gl_InvocationID].gl_Position = gl_in[0].gl_Position; }`,
  'tessellation-evaluation': `layout(triangles) in; layout(location = 0) in vec3 control[];
    layout(location = 1) patch in float weights[2]; void main() {}`,
  geometry: `layout(points) in; layout(points, max_vertices = 1) out; struct Pair { vec2 a; int b; };
    layout(location = 0) in Pair pair[]; layout(location = 0) out vec2 uv; void main() {}`,
  fragment: 'layout(location = 0) out vec4 color; void main() { color = gl_FragCoord; }',
  compute: 'layout(local_size_x = 2) in; void main() {}',
  'task-ext': `${MESH}void main() { EmitMeshTasksEXT(1, 1, 1); }`,
  'mesh-ext': `${MESH}layout(triangles, max_vertices = 3, max_primitives = 1) out; layout(location = 0) out vec2 uv[];
    void main() { SetMeshOutputsEXT(3, 1); uv[0] = vec2(0); gl_MeshVerticesEXT[0].gl_Position = vec4(0); }`,
  'raygen-khr': `${RAY}layout(binding = 0) uniform accelerationStructureEXT world; layout(location = 0) rayPayloadEXT vec3 hit;
    void main() { traceRayEXT(world, 0, 255, 0, 0, 0, vec3(0), 0, vec3(1), 1, 0); }`,
  'intersection-khr': `${RAY}void main() { reportIntersectionEXT(1, 0); }`,
  'any-hit-khr': `${RAY}void main() { ignoreIntersectionEXT; }`,
  'closest-hit-khr': `${RAY}layout(shaderRecordEXT) buffer Record { vec3 tint; }; layout(location = 0) rayPayloadInEXT vec3 hit;
    void main() { hit = tint; }`,
  'miss-khr': `${RAY}layout(location = 0) rayPayloadInEXT vec3 hit; void main() { hit = vec3(0); }`,
  'callable-khr': `${RAY}layout(location = 0) callableDataInEXT float data; void main() { data = 1; }`,
};

/** A small GLSL shader for each stage. */
export const STAGE_SOURCES = Object.fromEntries(
  Object.entries(BODIES).map(([stage, body]) => [stage, `#version 460\n${body}`]),
);
