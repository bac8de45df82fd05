#version 450

struct Lamp {
  vec3 place;
  vec3 power;
};

layout(set = 0, binding = 0) uniform sampler2D position;
layout(set = 0, binding = 1) uniform sampler2D normal;
layout(set = 0, binding = 2) uniform sampler2D albedo;
layout(set = 1, binding = 0) uniform Lamps { Lamp lamps[3]; };

layout(location = 0) out vec4 pixel;

void main() {
  ivec2 at = ivec2(gl_FragCoord.xy);
  vec3 point = texelFetch(position, at, 0).xyz;
  vec3 outward = texelFetch(normal, at, 0).xyz;
  vec3 light = vec3(0.02);
  for (int i = 0; i < lamps.length(); i++) {
    vec3 way = lamps[i].place - point;
    light += lamps[i].power * max(dot(outward, normalize(way)), 0.0) / dot(way, way);
  }
  pixel = vec4(light * texelFetch(albedo, at, 0).rgb, 1);
}
