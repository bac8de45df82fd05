// A material at one point, with its textures read.
layout(location = 0) in vec3 viewPosition;
layout(location = 1) in vec3 viewNormal;
layout(location = 2) in vec4 viewTangent;
layout(location = 5) in float stretch;

struct Surface {
  vec3 base, emitted;
  float metallic, roughness, occlusion;
  // The mesh's own normal, the mapped one and the coat's, all on the side that is seen.
  vec3 smoothNormal, normal, coatNormal;
  // What the dielectric reflects head on, and at the horizon.
  vec3 f0;
  float f90;
  float transmission, thickness;
  vec3 sheen;
  float sheenRoughness, coat, coatRoughness;
  // How much of a film there is, and what it reflects on the dielectric and on the metal.
  float film;
  vec3 filmOnDielectric, filmOnMetal;
  // The first axis is the one along which highlights stretch.
  mat3 grooves;
  float anisotropy;
};

// Tangent, bitangent and normal, all turned over on a back face.
mat3 tangentFrame(vec3 v) {
  float side = gl_FrontFacing ? 1.0 : -1.0;
  vec3 n = viewNormal / max(length(viewNormal), 1e-6);
  if (FLAT) {
    n = direction(cross(direction(dFdx(viewPosition)), direction(dFdy(viewPosition))));
    n *= dot(n, v) < 0.0 ? -side : side;
  }
  vec3 t = direction(viewTangent.xyz - n * dot(n, viewTangent.xyz));
  return side * mat3(t, cross(n, t) * (viewTangent.w < 0.0 ? -1.0 : 1.0), n);
}

vec3 bend(mat3 frame, vec4 texel, float scale) {
  vec3 bump = (texel.xyz * 2.0 - 1.0) * vec3(scale, scale, 1);
  return frame[0] == vec3(0) || bump == vec3(0) ? frame[2] : normalize(frame * bump);
}

void readGrooves(inout Surface s, mat3 frame) {
  vec3 texel = ANISOTROPY_MAP < 0 ? vec3(1, 0.5, 1) : READ(ANISOTROPY_MAP).rgb;
  vec2 turn = material.anisotropyTurn, way = mat2(turn, -turn.y, turn.x) * (texel.rg * 2.0 - 1.0);
  vec3 t = frame * vec3(way, 0);
  t = direction(t - s.normal * dot(s.normal, t));
  if (t == vec3(0)) t = across(s.normal);
  s.grooves = mat3(t, cross(s.normal, t), s.normal);
  s.anisotropy = saturate(material.anisotropy * texel.b);
}

Surface readSurface(vec3 base, vec3 v) {
  Surface s;
  s.base = base;
  s.emitted = material.emissive * READ(EMISSIVE_MAP).rgb;
  s.occlusion = mix(1.0, READ(OCCLUSION_MAP).r, material.occlusionStrength);
  if (GLOSSY) {
    vec4 texel = READ(SPECULAR_GLOSSINESS_MAP);
    s.metallic = 0.0;
    s.roughness = saturate(1.0 - (1.0 - material.roughness) * texel.a);
    s.f0 = min(material.specularColor * texel.rgb, 1.0);
    s.f90 = 1.0;
  } else {
    vec4 texel = READ(METALLIC_ROUGHNESS_MAP);
    s.metallic = saturate(material.metallic * texel.b);
    s.roughness = saturate(material.roughness * texel.g);
    s.f90 = saturate(material.specular * READ(SPECULAR_MAP).a);
    float plain = square((material.ior - 1.0) / (material.ior + 1.0));
    s.f0 = s.f90 * min(plain * material.specularColor * READ(SPECULAR_COLOR_MAP).rgb, 1.0);
  }

  mat3 frame = tangentFrame(v);
  s.smoothNormal = frame[2];
  s.normal = NORMAL_MAP < 0 ? frame[2] : bend(frame, READ(NORMAL_MAP), material.normalScale);
  s.coatNormal = CLEARCOAT_NORMAL_MAP < 0 ? frame[2] : bend(frame, READ(CLEARCOAT_NORMAL_MAP), material.clearcoatNormalScale);
  s.transmission = TRANSMISSIVE ? saturate(material.transmission * READ(TRANSMISSION_MAP).r) : 0.0;
  s.thickness = material.thickness * READ(THICKNESS_MAP).g * stretch;
  s.sheen = material.sheenColor * READ(SHEEN_COLOR_MAP).rgb;
  s.sheenRoughness = saturate(material.sheenRoughness * READ(SHEEN_ROUGHNESS_MAP).a);
  s.coat = saturate(material.clearcoat * READ(CLEARCOAT_MAP).r);
  s.coatRoughness = saturate(material.clearcoatRoughness * READ(CLEARCOAT_ROUGHNESS_MAP).g);
  if (ANISOTROPIC) readGrooves(s, frame);
  if (IRIDESCENT) {
    float thickness = mix(material.filmThickness.x, material.filmThickness.y, READ(FILM_THICKNESS_MAP).g);
    float nv = saturate(abs(dot(s.normal, v)));
    s.film = saturate(material.iridescence * READ(IRIDESCENCE_MAP).r);
    s.filmOnDielectric = filmReflectance(s.f0, material.filmIor, thickness, nv);
    s.filmOnMetal = filmReflectance(base, material.filmIor, thickness, nv);
  }
  return s;
}
