// The viewer's picture of one point, in doubles, from the terms of glTF's reflection model and the documented lights.

export const BACKGROUND = [0.02, 0.02, 0.025];

export const toByte = (linear) =>
  Math.round(255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055));
export const toLinear = (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4;

const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const unit = (vector) => vector.map((value) => value / Math.hypot(...vector));
const lerp = (from, to, amount) => from + (to - from) * amount;

function brdf(n, v, l, base, metallic, roughness) {
  const h = unit(l.map((value, axis) => value + v[axis]));
  const alpha = roughness ** 2;
  const tanSquared = (direction) => 1 / dot(n, direction) ** 2 - 1;
  const distribution = 1 / (Math.PI * alpha ** 2 * dot(n, h) ** 4 * (1 + tanSquared(h) / alpha ** 2) ** 2);
  const lambda = (direction) => (Math.sqrt(1 + alpha ** 2 * tanSquared(direction)) - 1) / 2;
  const microfacets = distribution / (1 + lambda(v) + lambda(l)) / (4 * dot(n, v) * dot(n, l));
  const fresnel = (f0) => f0 + (1 - f0) * (1 - dot(v, h)) ** 5;
  const dielectric = ((1 - fresnel(0.04)) * base) / Math.PI + fresnel(0.04) * microfacets;
  return lerp(dielectric, fresnel(base) * microfacets, metallic);
}

function surroundings(n, v, base, metallic, roughness) {
  const skyShare = (share) => lerp(0.1, 0.6, Math.min(Math.max(share, 0), 1));
  const reflection = skyShare(0.5 + (2 * dot(n, v) * n[1] - v[1]) / (0.2 + 1.8 * roughness));
  const fresnel = (f0) => f0 + (1 - f0) * (1 - roughness) * (1 - dot(n, v)) ** 5;
  return lerp(lerp(base * skyShare((1 + n[1]) / 2), reflection, fresnel(0.04)), fresnel(base) * reflection, metallic);
}

function pbrNeutral(color) {
  const darkest = Math.min(...color);
  const shifted = color.map((value) => value - (darkest <= 0.08 ? darkest - 6.25 * darkest ** 2 : 0.04));
  const peak = Math.max(...shifted);
  if (peak <= 0.76) return shifted;
  const newPeak = 1 - 0.24 ** 2 / (peak - 0.52);
  return shifted.map((value) => lerp((value * newPeak) / peak, newPeak, 1 - 1 / (0.15 * (peak - newPeak) + 1)));
}

export function shade({ base, metallic, roughness, normal, view, occlusion = 1, emitted = [0, 0, 0] }) {
  const [n, v] = [unit(normal), unit(view)];
  const lights = [
    [unit([-1, 2, 2]), 2],
    [unit([2, 0, 1]), 0.5],
  ].filter(([l]) => dot(n, l) > 0);
  const direct = (value) =>
    lights.reduce((sum, [l, power]) => sum + power * dot(n, l) * brdf(n, v, l, value, metallic, roughness), 0);
  return pbrNeutral(
    base.map((value, i) => direct(value) + occlusion * surroundings(n, v, value, metallic, roughness) + emitted[i]),
  );
}
