struct Particle {
  vec3 position;
  float mass;
  vec3 velocity;
  float lifetime;
};
