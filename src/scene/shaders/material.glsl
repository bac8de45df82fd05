// A material as materials.ts writes it. What it lacks is left out of its pipeline by these constants.
layout(constant_id = 1) const bool MASKED = false;
layout(constant_id = 2) const bool BLENDED = false;
layout(constant_id = 3) const bool UNLIT = false;
layout(constant_id = 4) const bool FLAT = false;
layout(constant_id = 5) const bool GLOSSY = false;
layout(constant_id = 6) const bool TRANSMISSIVE = false;
layout(constant_id = 7) const bool SHEEN = false;
layout(constant_id = 8) const bool CLEARCOAT = false;
layout(constant_id = 9) const bool IRIDESCENT = false;
layout(constant_id = 10) const bool ANISOTROPIC = false;

// Which of `maps` each texture is, or -1. With the four of the lighting, twelve is all that every device allows.
layout(constant_id = 20) const int BASE_COLOR_MAP = -1;
layout(constant_id = 21) const int NORMAL_MAP = -1;
layout(constant_id = 22) const int METALLIC_ROUGHNESS_MAP = -1;
layout(constant_id = 23) const int EMISSIVE_MAP = -1;
layout(constant_id = 24) const int OCCLUSION_MAP = -1;
layout(constant_id = 25) const int SPECULAR_GLOSSINESS_MAP = -1;
layout(constant_id = 26) const int TRANSMISSION_MAP = -1;
layout(constant_id = 27) const int THICKNESS_MAP = -1;
layout(constant_id = 28) const int SHEEN_COLOR_MAP = -1;
layout(constant_id = 29) const int SHEEN_ROUGHNESS_MAP = -1;
layout(constant_id = 30) const int CLEARCOAT_MAP = -1;
layout(constant_id = 31) const int CLEARCOAT_ROUGHNESS_MAP = -1;
layout(constant_id = 32) const int CLEARCOAT_NORMAL_MAP = -1;
layout(constant_id = 33) const int SPECULAR_MAP = -1;
layout(constant_id = 34) const int SPECULAR_COLOR_MAP = -1;
layout(constant_id = 35) const int IRIDESCENCE_MAP = -1;
layout(constant_id = 36) const int FILM_THICKNESS_MAP = -1;
layout(constant_id = 37) const int ANISOTROPY_MAP = -1;

layout(set = 2, binding = 1) uniform sampler2D maps[12];

// The two rows of a texture's transform.
struct Mapping { vec3 u; uint uvSet; vec3 v; };

layout(set = 2, binding = 0) uniform Material {
  vec4 baseColor;
  vec3 emissive;
  float metallic;
  vec3 specularColor;
  float specular;
  vec3 sheenColor;
  float sheenRoughness;
  // The natural logarithm of the light that is left after one unit of distance.
  vec3 absorption;
  float thickness;
  vec2 filmThickness;
  vec2 anisotropyTurn;
  float roughness, normalScale, occlusionStrength, alphaCutoff, ior, transmission;
  float clearcoat, clearcoatRoughness, clearcoatNormalScale, iridescence, filmIor, anisotropy;
  Mapping mappings[12];
} material;

layout(location = 3) in vec4 uvSets;
layout(location = 4) in vec4 vertexColor;

vec2 coordinates(int map) {
  vec3 uv = vec3(material.mappings[map].uvSet == 0u ? uvSets.xy : uvSets.zw, 1);
  return vec2(dot(material.mappings[map].u, uv), dot(material.mappings[map].v, uv));
}

// A macro, since an array of samplers needs a constant index.
#define READ(map) (map < 0 ? vec4(1) : texture(maps[map < 0 ? 0 : map], coordinates(map < 0 ? 0 : map)))

vec4 readBaseColor() { return material.baseColor * vertexColor * READ(BASE_COLOR_MAP); }
