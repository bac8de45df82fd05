#version 450
#extension GL_GOOGLE_include_directive : require
// glTF's material model: a metal or a dielectric, under a film, under sheen, under a coat.
#include "common.glsl"
#include "material.glsl"
#include "pass.glsl"
#include "lobes.glsl"
#include "film.glsl"
#include "surface.glsl"
#include "surroundings.glsl"
#include "lights.glsl"
#include "glass.glsl"

layout(location = 0) out vec4 pixel;

// What each layer sends to the eye, before those above it take their share.
struct Layers { vec3 base, sheen, coat; };

// `body` is the light from inside the dielectric, and `shine` that which facets mirror, before each gets its share.
vec3 combine(Surface s, vec3 body, vec3 shine, vec3 dielectric, vec3 metal) {
  if (IRIDESCENT) {
    dielectric = mix(dielectric, s.filmOnDielectric, s.film);
    metal = mix(metal, s.filmOnMetal, s.film);
  }
  return mix(body * (1.0 - largest(dielectric)) + shine * dielectric, shine * metal, s.metallic);
}

float alphaOf(float roughness) { return square(max(roughness, LEAST_ROUGHNESS)); }

void addLight(inout Layers layers, Surface s, vec3 v, vec3 l, vec3 light) {
  if (CLEARCOAT) {
    layers.coat += light * saturate(dot(s.coatNormal, l)) * ggx(s.coatNormal, v, l, alphaOf(s.coatRoughness));
  }
  float nl = dot(s.normal, l), alpha = alphaOf(s.roughness);
  vec3 body;
  float shine = 0.0;
  if (nl > 0.0) {
    body = s.base * (1.0 - s.transmission) / PI;
    if (ANISOTROPIC) shine = stretchedGgx(s.grooves, v, l, vec2(mix(alpha, 1.0, square(s.anisotropy)), alpha));
    else shine = ggx(s.normal, v, l, alpha);
    if (SHEEN) layers.sheen += light * nl * fibres(s.normal, v, l, s.sheenRoughness);
  } else if (TRANSMISSIVE) {
    // A light behind glass shows as its mirror image would in front.
    l = reflect(l, s.normal);
    body = tint(s) * s.transmission * ggx(s.normal, v, l, max(2.0 * scatter(s), alphaOf(0.0)));
  } else return;
  float edge = grazing(dot(v, direction(l + v)));
  vec3 reflected = combine(s, body, vec3(shine), mix(s.f0, vec3(s.f90), edge), mix(s.base, vec3(1), edge));
  layers.base += light * abs(nl) * reflected;
}

vec3 mirrored(vec3 n, vec3 v, float roughness) {
  // A rough lobe lies nearer to the normal than the mirror's direction does.
  return radiance(ENVIRONMENT ? mix(reflect(-v, n), n, square(square(roughness))) : reflect(-v, n), roughness);
}

// The levels of the environment are blurred alike in every direction, so a stretched lobe is a row of round ones.
vec3 streaked(Surface s, vec3 v) {
  const int TAPS = 16;
  float alpha = square(s.roughness), extra = sqrt(max(square(mix(alpha, 1.0, square(s.anisotropy))) - square(alpha), 0.0));
  float roughness = max(s.roughness, sqrt(1.5 * extra / float(TAPS)));
  vec4 sum = vec4(0);
  for (int i = 0; i < TAPS; i++) {
    // Equal shares of GGX's slopes along one axis.
    float share = (2.0 * float(i) + 1.0) / float(TAPS) - 1.0;
    vec3 facet = normalize(s.normal + s.grooves[0] * extra * share * inversesqrt(1.0 - share * share));
    sum += max(dot(s.normal, reflect(-v, facet)), 1e-3) * vec4(mirrored(facet, v, roughness), 1);
  }
  return sum.rgb / sum.a;
}

Layers fromSurroundings(Surface s, vec3 v, float nv) {
  vec3 body = s.base * (1.0 - s.transmission) * radiance(s.normal, 1.0) * s.occlusion;
  if (TRANSMISSIVE) body += s.transmission * tint(s) * seenThrough(s, v);
  vec3 shine = (ANISOTROPIC ? streaked(s, v) : mirrored(s.normal, v, s.roughness)) * s.occlusion;
  Layers layers = Layers(vec3(0), vec3(0), vec3(0));
  layers.base = combine(s, body, shine, reflectance(s.f0, s.f90, nv, s.roughness), reflectance(s.base, 1.0, nv, s.roughness));
  if (SHEEN) layers.sheen = radiance(reflect(-v, s.normal), 1.0) * albedoAt(nv, s.sheenRoughness).z * s.occlusion;
  if (CLEARCOAT) layers.coat = mirrored(s.coatNormal, v, s.coatRoughness) * s.occlusion;
  return layers;
}

vec3 shade(Surface s, vec3 v) {
  float nv = saturate(abs(dot(s.normal, v)));
  Layers layers = fromSurroundings(s, v, nv);
  for (uint i = 0u; i < pass.lightCount; i++) {
    vec3 l, light = arriving(lights[i], viewPosition, s.smoothNormal, l);
    addLight(layers, s, v, l, light);
  }
  vec3 color = layers.base;
  if (SHEEN) color = color * saturate(1.0 - largest(s.sheen) * albedoAt(nv, s.sheenRoughness).z) + s.sheen * layers.sheen;
  color += s.emitted;
  if (CLEARCOAT) color = mix(color, layers.coat, s.coat * mix(0.04, 1.0, grazing(abs(dot(s.coatNormal, v)))));
  return color;
}

void main() {
  vec4 base = readBaseColor();
  vec3 color = base.rgb;
  if (!UNLIT) {
    vec3 v = isOrthographic() ? vec3(0, 0, 1) : normalize(-viewPosition);
    Surface s = readSurface(base.rgb, v);
    // Points and lines may have no normals, and then keep their own colour.
    color = viewNormal == vec3(0) ? base.rgb + s.emitted : develop(shade(s, v));
  }
  if (MASKED && base.a < material.alphaCutoff) discard;
  pixel = vec4(encode(color), BLENDED ? base.a : 1.0);
}
