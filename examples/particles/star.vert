#version 450
#extension GL_GOOGLE_include_directive : require
#include "particle.glsl"

layout(binding = 0) readonly buffer Particles { Particle particles[]; };
layout(push_constant) uniform View { float aspect; float brightness; };

layout(location = 0) out vec3 glow;

void main() {
  Particle p = particles[gl_VertexIndex];
  // The disc is seen at a slant.
  gl_Position = vec4(p.position.x / aspect, 0.6 * p.position.y + 0.8 * p.position.z, 0.5, 1.0);
  gl_PointSize = 1.0;
  glow = brightness * mix(vec3(0.15, 0.3, 1.0), vec3(1.0, 0.5, 0.15), smoothstep(0.5, 1.8, p.mass));
}
