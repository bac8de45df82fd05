#extension GL_EXT_mesh_shader : require

layout(constant_id = 0) const uint BANDS = 4;
layout(constant_id = 1) const uint SECTORS = 8;

// What a task workgroup hands to the mesh workgroups that it starts.
struct Band {
  uint index;
  uint sectors[32];
};

taskPayloadSharedEXT Band band;
