#version 450
#extension GL_EXT_nonuniform_qualifier : require

layout(binding = 0) uniform sampler2D textures[];

layout(location = 0) in vec2 uv;
layout(location = 1) flat in uint textureIndex;
layout(location = 0) out vec4 pixel;

void main() {
  // Neighbouring pixels may belong to different tiles, which the GPU must be told.
  pixel = texture(textures[nonuniformEXT(textureIndex)], uv);
}
