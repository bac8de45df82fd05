export const CAMERA = { target: [0, -0.2, 0], distance: 5.5, yaw: 0.3, pitch: 0.8, fov: 0.8 } as const;

const COLORS = [
  [3, 0.9, 0.2],
  [0.2, 1.2, 3.2],
  [0.5, 2.2, 0.7],
];

/** Three lamps that circle just above the balls. */
export function lampsAt(time: number): { place: number[]; power: number[] }[] {
  return COLORS.map((power, index) => {
    const angle = time / 2 + (index * 2 * Math.PI) / COLORS.length + 0.6;
    return { place: [1.25 * Math.cos(angle), 0.8, 1.25 * Math.sin(angle)], power };
  });
}
