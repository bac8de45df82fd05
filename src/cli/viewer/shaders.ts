// The viewer's shaders are compiled when it starts. Everything is shaded in view space, so the lights follow the camera.

export const VERTEX_SHADER = /* glsl */ `#version 450
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 tangent;
layout(location = 3) in vec2 uv;
layout(location = 4) in vec2 uv1;
layout(location = 5) in vec4 color;

layout(push_constant) uniform Placement { mat4 modelView; mat4 projection; };

layout(location = 0) out vec3 viewPosition;
layout(location = 1) out vec3 viewNormal;
layout(location = 2) out vec4 viewTangent;
layout(location = 3) out vec4 uvSets;
layout(location = 4) out vec4 vertexColor;

vec3 direction(vec3 v) { return v == vec3(0) ? v : normalize(v); }

void main() {
  // Without its overall scale, so that products of a tiny or a huge one stay in range.
  mat3 m = mat3(modelView) / max(length(modelView[0].xyz), max(length(modelView[1].xyz), length(modelView[2].xyz)));
  // Cofactors turn normals as the inverse transpose does, and still exist when an axis is scaled to nothing.
  mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  float handedness = determinant(m) < 0.0 ? -1.0 : 1.0;

  viewPosition = (modelView * vec4(position, 1)).xyz;
  viewNormal = direction(cofactors * normal) * handedness;
  viewTangent = vec4(direction(m * tangent.xyz), tangent.w * handedness);
  uvSets = vec4(uv, uv1);
  vertexColor = color;
  gl_Position = projection * vec4(viewPosition, 1);
  gl_PointSize = 1.0;
}
`;

/** The order of `Material.maps` in the fragment shader. */
export const MAPS = ['baseColor', 'metallicRoughness', 'normal', 'occlusion', 'emissive'] as const;

export const FRAGMENT_SHADER = /* glsl */ `#version 450
layout(location = 0) in vec3 viewPosition;
layout(location = 1) in vec3 viewNormal;
layout(location = 2) in vec4 viewTangent;
layout(location = 3) in vec4 uvSets;
layout(location = 4) in vec4 vertexColor;

layout(location = 0) out vec4 pixel;

struct Map { mat3 transform; uint uvSet; uint present; };
layout(binding = 0) uniform Material {
  vec4 baseColor;
  vec3 emissive;
  float metallic;
  float roughness;
  float normalScale;
  float occlusionStrength;
  float alphaCutoff;
  uint blended;
  uint unlit;
  Map maps[5];
} material;
layout(binding = 1) uniform sampler2D baseColorMap;
layout(binding = 2) uniform sampler2D metallicRoughnessMap;
layout(binding = 3) uniform sampler2D normalMap;
layout(binding = 4) uniform sampler2D occlusionMap;
layout(binding = 5) uniform sampler2D emissiveMap;

const float PI = 3.14159265;
const vec3 KEY_DIRECTION = normalize(vec3(-1, 2, 2));
const vec3 FILL_DIRECTION = normalize(vec3(2, 0, 1));
const float KEY = 2.0, FILL = 0.5, SKY = 0.6, GROUND = 0.1;

vec2 uvOf(int map) {
  return (material.maps[map].transform * vec3(material.maps[map].uvSet == 0u ? uvSets.xy : uvSets.zw, 1)).xy;
}

vec4 read(sampler2D image, int map) {
  return material.maps[map].present != 0u ? texture(image, uvOf(map)) : vec4(1);
}

vec3 shadingNormal() {
  float side = gl_FrontFacing ? 1.0 : -1.0;
  vec3 n = viewNormal / max(length(viewNormal), 1e-6);
  if (material.maps[2].present == 0u) return n * side;

  vec2 uv = uvOf(2);
  vec3 bump = (texture(normalMap, uv).xyz * 2.0 - 1.0) * vec3(vec2(material.normalScale), 1);
  vec3 alongX = dFdx(viewPosition), alongY = dFdy(viewPosition);
  vec2 uvX = dFdx(uv), uvY = dFdy(uv);
  vec3 t = viewTangent.xyz;
  float handedness = viewTangent.w < 0.0 ? -1.0 : 1.0;
  if (t == vec3(0)) {
    // No tangents: take the direction in which u grows. A normal map's +y is where v shrinks.
    float orientation = sign(uvX.x * uvY.y - uvY.x * uvX.y);
    t = (alongX * uvY.y - alongY * uvX.y) * orientation;
    vec3 alongV = (alongY * uvX.x - alongX * uvY.x) * orientation;
    handedness = dot(cross(n, t), alongV) > 0.0 ? -1.0 : 1.0;
  }
  t -= n * dot(n, t);
  if (dot(t, t) == 0.0 || bump == vec3(0)) return n * side;
  t = normalize(t);
  return normalize(mat3(t, cross(n, t) * handedness, n) * bump) * side;
}

// glTF's metallic-roughness model: Lambert, plus GGX with Smith's height-correlated shadowing and Schlick's Fresnel.
vec3 reflected(vec3 n, vec3 v, vec3 l, vec3 base, float metallic, float roughness) {
  vec3 h = normalize(l + v);
  float nl = max(dot(n, l), 0.0), nv = max(abs(dot(n, v)), 1e-4), nh = max(dot(n, h), 0.0);
  float a2 = pow(roughness, 4.0);
  float spread = nh * nh * (a2 - 1.0) + 1.0;
  float distribution = a2 / (PI * spread * spread);
  float visibility = 0.5 / (nl * sqrt(a2 + (1.0 - a2) * nv * nv) + nv * sqrt(a2 + (1.0 - a2) * nl * nl));
  float grazing = pow(max(1.0 - dot(v, h), 0.0), 5.0);
  vec3 specular = vec3(distribution * visibility);
  vec3 dielectric = mix(base / PI, specular, mix(0.04, 1.0, grazing));
  return mix(dielectric, specular * mix(base, vec3(1), grazing), metallic) * nl;
}

// A bright upper and a dark lower half of the world, whose horizon blurs as the surface gets rougher.
vec3 ambient(vec3 n, vec3 v, vec3 base, float metallic, float roughness) {
  float diffuse = mix(GROUND, SKY, 0.5 + 0.5 * n.y);
  float mirrored = mix(GROUND, SKY, clamp(0.5 + 0.5 * reflect(-v, n).y / mix(0.1, 1.0, roughness), 0.0, 1.0));
  float grazing = pow(max(1.0 - abs(dot(n, v)), 0.0), 5.0) * (1.0 - roughness);
  vec3 dielectric = mix(base * diffuse, vec3(mirrored), mix(0.04, 1.0, grazing));
  return mix(dielectric, mirrored * mix(base, vec3(1), grazing), metallic);
}

// Khronos's PBR Neutral curve, which leaves all but the brightest colours as the author chose them.
vec3 toneMap(vec3 color) {
  const float KNEE = 0.76, DESATURATION = 0.15;
  float least = min(color.r, min(color.g, color.b));
  color -= least < 0.08 ? least - least * least / 0.16 : 0.04;
  float peak = max(color.r, max(color.g, color.b));
  if (peak <= KNEE) return color;
  float limited = 1.0 - (1.0 - KNEE) * (1.0 - KNEE) / (peak + 1.0 - 2.0 * KNEE);
  return mix(vec3(limited), color * limited / peak, 1.0 / (DESATURATION * (peak - limited) + 1.0));
}

void main() {
  vec4 base = material.baseColor * vertexColor * read(baseColorMap, 0);
  vec3 color = base.rgb;
  if (material.unlit == 0u) {
    vec4 surface = read(metallicRoughnessMap, 1);
    float metallic = clamp(material.metallic * surface.b, 0.0, 1.0);
    // A perfect mirror would show no highlight from a light that has no size.
    float roughness = clamp(material.roughness * surface.g, 0.06, 1.0);
    float occlusion = mix(1.0, read(occlusionMap, 3).r, material.occlusionStrength);
    vec3 emitted = material.emissive * read(emissiveMap, 4).rgb;
    vec3 n = shadingNormal(), v = normalize(-viewPosition);
    vec3 lit = KEY * reflected(n, v, KEY_DIRECTION, base.rgb, metallic, roughness)
      + FILL * reflected(n, v, FILL_DIRECTION, base.rgb, metallic, roughness)
      + occlusion * ambient(n, v, base.rgb, metallic, roughness);
    // Points and lines may have no normals, and then keep their own colour.
    color = viewNormal == vec3(0) ? base.rgb + emitted : toneMap(lit + emitted);
  }
  if (base.a < material.alphaCutoff) discard;
  pixel = vec4(color, material.blended != 0u ? base.a : 1.0);
}
`;
