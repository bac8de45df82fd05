#version 450

layout(binding = 0) uniform sampler2D scene;
layout(binding = 1) uniform sampler2D glow;

layout(location = 0) out vec4 pixel;

void main() {
  ivec2 at = ivec2(gl_FragCoord.xy);
  vec3 light = texelFetch(scene, at, 0).rgb + 0.5 * texelFetch(glow, at, 0).rgb;
  pixel = vec4(light / (1.0 + light), 1);
}
