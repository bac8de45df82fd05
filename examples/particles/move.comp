#version 450
#extension GL_GOOGLE_include_directive : require
#include "particle.glsl"

layout(local_size_x = 128) in;
layout(binding = 0) buffer Particles { Particle particles[]; };
layout(binding = 1) readonly buffer Births { Particle births[]; };
layout(push_constant) uniform Step { float seconds; };

void main() {
  uint index = gl_GlobalInvocationID.x;
  if (index >= particles.length()) return;
  Particle p = particles[index];

  // Gravity is softened near the centre, and dust slows the light stars most.
  vec3 gravity = -0.25 * p.position / pow(dot(p.position, p.position) + 0.25, 1.5);
  vec3 drag = -0.05 * p.velocity / p.mass;
  p.velocity += (gravity + drag) * seconds;
  p.position += p.velocity * seconds;
  p.lifetime -= seconds;

  if (p.lifetime <= 0.0) p = births[index];
  particles[index] = p;
}
