// Lights of no size, in view space, as lights.ts writes them.
layout(constant_id = 12) const bool SHADOWS = false;

const uint DIRECTIONAL = 0u, CASTING = 1u, POSITIONAL = 2u;

struct Light {
  vec3 position;
  float inverseRange;
  // From the lit surface towards a directional light, or against a spot's beam.
  vec3 axis;
  uint kind;
  vec3 color;
  // A spot's strength before it is squared: a line over the cosine to its axis.
  vec2 cone;
};

layout(set = 1, binding = 1) readonly buffer Lights { Light lights[]; };
layout(set = 1, binding = 4) uniform sampler2DShadow shadowMap;

float unshadowed(vec3 position, vec3 normal, vec3 l) {
  // Off the surface by the reach of the filter, so that the surface does not shade itself.
  vec3 lifted = position + normal * pass.shadowTexel * (0.5 + 2.5 * sqrt(saturate(1.0 - square(dot(normal, l)))));
  vec3 place = (pass.toShadow * vec4(lifted, 1)).xyz;
  vec2 texel = 1.0 / vec2(textureSize(shadowMap, 0));
  float sum = 0.0;
  for (int i = 0; i < 9; i++) {
    vec2 uv = 0.5 * place.xy + 0.5 + texel * vec2(i % 3 - 1, i / 3 - 1);
    sum += textureLod(shadowMap, vec3(uv, min(place.z, 1.0)), 0.0);
  }
  return sum / 9.0;
}

// The light that arrives at a point, and the direction `l` that it comes from.
vec3 arriving(Light light, vec3 position, vec3 normal, out vec3 l) {
  l = light.axis;
  if (SHADOWS && light.kind == CASTING) return light.color * unshadowed(position, normal, l);
  if (light.kind != POSITIONAL) return light.color;
  vec3 offset = light.position - position;
  float distance2 = max(dot(offset, offset), 1e-12);
  l = offset * inversesqrt(distance2);
  float window = saturate(1.0 - square(distance2 * square(light.inverseRange)));
  return light.color * window * square(saturate(dot(l, light.axis) * light.cone.x + light.cone.y)) / distance2;
}
