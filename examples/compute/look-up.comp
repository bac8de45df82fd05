#version 450

layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) readonly buffer Product { float product[]; };
layout(binding = 1) uniform samplerBuffer colors;
layout(binding = 2, rgba8) writeonly uniform image2D image;

void main() {
  ivec2 at = ivec2(gl_GlobalInvocationID.xy), size = imageSize(image);
  if (at.x >= size.x || at.y >= size.y) return;
  int entry = clamp(int(floor(product[at.y * size.x + at.x] * 128.0)) + 128, 0, 255);
  imageStore(image, at, texelFetch(colors, entry));
}
