#version 450

layout(local_size_x = 8, local_size_y = 8) in;

layout(binding = 0) uniform sampler2D source;
layout(binding = 1, rgba16f) writeonly uniform image2D result;
layout(push_constant) uniform Blur {
  ivec2 direction;
  float threshold;
};

const int RADIUS = 12;

// Spreads what is above the threshold along one direction, with weights that fall off in a straight line.
void main() {
  ivec2 at = ivec2(gl_GlobalInvocationID.xy);
  ivec2 size = imageSize(result);
  if (any(greaterThanEqual(at, size))) return;
  vec3 sum = vec3(0);
  for (int i = 1 - RADIUS; i < RADIUS; i++) {
    vec3 color = texelFetch(source, clamp(at + i * direction, ivec2(0), size - 1), 0).rgb;
    sum += max(color - threshold, 0.0) * float(RADIUS - abs(i));
  }
  imageStore(result, at, vec4(sum / float(RADIUS * RADIUS), 1));
}
