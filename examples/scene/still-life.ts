// Writes the example's glTF file, so that no model has to be downloaded.
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { quatn, vec3n } from 'wgpu-matrix';

export const CAMERA = { target: [0, 0.85, 0], distance: 12, pitch: 0.38, fov: 0.42 } as const;

const TURN = 2 * Math.PI;
const [buffers, bufferViews, accessors, meshes, materials, nodes]: object[][] = [[], [], [], [], [], []];

function accessor(
  type: string,
  elements: number[][],
  Type: Float32ArrayConstructor | Uint16ArrayConstructor = Float32Array,
): number {
  const bytes = Buffer.from(new Type(elements.flat()).buffer);
  const buffer = buffers.push({ byteLength: bytes.length, uri: `data:;base64,${bytes.toString('base64')}` }) - 1;
  bufferViews.push({ buffer, byteLength: bytes.length });
  return (
    accessors.push({
      bufferView: buffer,
      type,
      count: elements.length,
      componentType: Type === Float32Array ? 5126 : 5123,
    }) - 1
  );
}

/** A surface over u and v from 0 to 1. */
function surface(point: (u: number, v: number) => number[], steps = 72): object {
  const uvs = Array.from({ length: (steps + 1) ** 2 }, (_, i) => [
    (i % (steps + 1)) / steps,
    Math.floor(i / (steps + 1)) / steps,
  ]);
  const normal = ([u, v]: number[]): number[] => {
    const slope = (du: number, dv: number) =>
      vec3n.scale(vec3n.subtract(point(u + du, v + dv), point(u - du, v - dv)), 1e4);
    return vec3n.normalize(vec3n.cross(slope(0, 1e-4), slope(1e-4, 0)));
  };
  const cells = uvs.flatMap(([u, v], at) =>
    u < 1 && v < 1 ? [at, at + steps + 1, at + 1, at + 1, at + steps + 1, at + steps + 2] : [],
  );
  return {
    attributes: {
      POSITION: accessor(
        'VEC3',
        uvs.map(([u, v]) => point(u, v)),
      ),
      NORMAL: accessor('VEC3', uvs.map(normal)),
      TEXCOORD_0: accessor('VEC2', uvs),
    },
    indices: accessor(
      'SCALAR',
      cells.map((index) => [index]),
      Uint16Array,
    ),
  };
}

function ball(radiusAt: (u: number) => number): object {
  return surface((u, v) => {
    const down = Math.PI * (0.001 + 0.998 * v);
    const reach = radiusAt(u) * Math.sin(down);
    return [reach * Math.sin(TURN * u), Math.cos(down), reach * Math.cos(TURN * u)];
  });
}

function add(
  shape: object,
  [color, metallicFactor, roughnessFactor]: [number[], number, number],
  layers: object,
  node: object,
): number {
  const extensions = Object.fromEntries(
    Object.entries(layers).map(([name, layer]) => [`KHR_materials_${name}`, layer]),
  );
  const material =
    materials.push({
      pbrMetallicRoughness: { baseColorFactor: [...color, 1], metallicFactor, roughnessFactor },
      extensions,
    }) - 1;
  return nodes.push({ mesh: meshes.push({ primitives: [{ ...shape, material }] }) - 1, ...node }) - 1;
}

export function writeStillLife(): string {
  const sphere = ball(() => 1);
  const cushion = ball((u) => 0.88 + 0.12 * Math.abs(Math.sin(6 * TURN * u)));
  const ring = surface((u, v) => {
    const reach = 0.7 + 0.3 * Math.cos(TURN * v);
    return [reach * Math.cos(TURN * u), reach * Math.sin(TURN * u), -0.3 * Math.sin(TURN * v)];
  });
  const tile = surface((u, v) => [u, 0, v], 1);

  for (const [side, grey] of [0.36, 0.17].entries()) {
    const places = Array.from({ length: 33 * 33 }, (_, i) => [(i % 33) - 16.5, 0, Math.floor(i / 33) - 24]).filter(
      (_, i) => i % 2 === side,
    );
    const EXT_mesh_gpu_instancing = { attributes: { TRANSLATION: accessor('VEC3', places) } };
    add(tile, [[grey, grey, 1.1 * grey], 0, 0.7], {}, { extensions: { EXT_mesh_gpu_instancing } });
  }
  const sheen = { sheenColorFactor: [0.25, 0.5, 1], sheenRoughnessFactor: 0.45 };
  add(
    cushion,
    [[0, 0.01, 0.12], 0, 1],
    { sheen, specular: { specularFactor: 0 } },
    { translation: [-4.2, 0.7, 0], scale: [1.05, 0.7, 1.05] },
  );
  const lacquer = add(
    ring,
    [[0.7, 0.01, 0.01], 0.6, 0.45],
    { clearcoat: { clearcoatFactor: 1 } },
    { translation: [-2, 1, -0.9] },
  );
  const volume = { thicknessFactor: 0.7, attenuationDistance: 1.5, attenuationColor: [0.55, 0.95, 0.8] };
  add(sphere, [[1, 1, 1], 0, 0], { transmission: { transmissionFactor: 1 }, volume }, { translation: [-0.2, 1, 1] });
  add(sphere, [[1, 0.72, 0.3], 1, 0.2], { anisotropy: { anisotropyStrength: 0.7 } }, { translation: [1.8, 1, -0.9] });
  const iridescence = { iridescenceFactor: 1, iridescenceIor: 1.9, iridescenceThicknessMaximum: 420 };
  add(sphere, [[0.25, 0.25, 0.25], 1, 0.15], { iridescence }, { translation: [4, 0.9, 0.2], scale: [0.9, 0.9, 0.9] });
  nodes.push({ rotation: quatn.fromEuler(-0.85, -0.9, 0, 'yxz'), extensions: { KHR_lights_punctual: { light: 0 } } });

  const quarters = [0, 1, 2, 3, 4];
  const input = accessor(
    'SCALAR',
    quarters.map((key) => [2 * key]),
  );
  const output = accessor(
    'VEC4',
    quarters.map((key) => quatn.fromAxisAngle([0, 1, 0], 0.6 + (TURN * key) / 4)),
  );
  const animations = [
    {
      name: 'Turn',
      samplers: [{ input, output }],
      channels: [{ sampler: 0, target: { node: lacquer, path: 'rotation' } }],
    },
  ];
  const extensions = {
    KHR_lights_punctual: { lights: [{ type: 'directional', intensity: 6, color: [1, 0.93, 0.8] }] },
  };
  const path = join(tmpdir(), `${randomUUID()}.gltf`);
  writeFileSync(
    path,
    JSON.stringify({
      asset: { version: '2.0' },
      buffers,
      bufferViews,
      accessors,
      meshes,
      materials,
      nodes,
      animations,
      extensions,
    }),
  );
  return path;
}
