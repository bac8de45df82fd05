/** Stars on two spiral arms, each at the speed of a circular orbit. The same every time. */
export function galaxy(count: number) {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 0x7fffffff;
    return seed / 0x7fffffff;
  };
  return Array.from({ length: count }, (_, index) => {
    const radius = 0.03 + 1.2 * random() ** 1.5;
    const angle = index * Math.PI - 5 * radius + 12 * (random() - 0.5) ** 3 + 0.4 * random();
    const speed = radius / Math.hypot(radius, 0.5) ** 1.5 / 2;
    const [x, y] = [Math.cos(angle), Math.sin(angle)];
    return {
      position: [radius * x, radius * y, 0.05 * (random() - 0.5)],
      mass: 0.5 + 2 * random() * Math.exp(-2 * radius),
      velocity: [-speed * y, speed * x, 0],
      lifetime: 2 * random(),
    };
  });
}
