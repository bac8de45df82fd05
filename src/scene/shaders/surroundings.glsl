// The light that comes from all sides: an environment, or else a bright upper and a dark lower half of the view.
layout(constant_id = 11) const bool ENVIRONMENT = false;

// Each level is rougher than the last. The last, at a roughness of 1, is the cosine-weighted mean.
layout(set = 1, binding = 2) uniform samplerCube environment;
// By the cosine to the eye and the roughness: what GGX reflects per unit of f0 and of f90, and what sheen reflects.
layout(set = 1, binding = 3) uniform sampler2D albedos;

const float SKY = 0.6, GROUND = 0.1;
// A perfect mirror would show no highlight from a light that has no size.
const float LEAST_ROUGHNESS = 0.06;

vec3 radiance(vec3 towards, float roughness) {
  if (ENVIRONMENT) {
    float level = roughness * float(textureQueryLevels(environment) - 1);
    return pass.brightness * textureLod(environment, pass.toWorld * towards, level).rgb;
  }
  return vec3(mix(GROUND, SKY, saturate(0.5 + 0.5 * towards.y / mix(0.1, 1.0, max(roughness, LEAST_ROUGHNESS)))));
}

vec3 albedoAt(float nv, float roughness) {
  vec2 size = vec2(textureSize(albedos, 0));
  return textureLod(albedos, (vec2(nv, roughness) * (size - 1.0) + 0.5) / size, 0.0).rgb;
}

// The share of the surroundings that a GGX surface reflects.
vec3 reflectance(vec3 f0, float f90, float nv, float roughness) {
  if (!ENVIRONMENT) return mix(f0, vec3(f90), grazing(nv) * (1.0 - max(roughness, LEAST_ROUGHNESS)));
  vec2 albedo = albedoAt(nv, roughness).xy;
  // What one bounce misses goes on bouncing between the facets. Without that, rough metal is too dark.
  vec3 again = mix(f0, vec3(f90), 1.0 / 21.0) * (1.0 - albedo.x - albedo.y);
  return (f0 * albedo.x + f90 * albedo.y) / (1.0 - again);
}
