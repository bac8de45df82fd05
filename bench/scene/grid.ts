import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadModel, type Model } from 'vulkan-ts/scene';

export interface Grid {
  readonly nodes: number;
  readonly meshes: number;
  readonly unlit?: boolean;
  /** Every node turns. */
  readonly animated?: boolean;
}

export const MATERIALS = 100;

/** A square of triangles, from -1 to 1, as a glTF file that is then loaded. */
export function loadGrid(folder: string, { nodes, meshes, unlit = true, animated }: Grid): Promise<Model> {
  const side = Math.ceil(Math.sqrt(nodes));
  const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
  const corners = range(meshes).flatMap((mesh) => [0, 0, 0, (1 + (mesh % 7) / 8) / side, 0, 0, 0, 1.9 / side, 0]);
  const parts = [
    Float32Array.from(corners),
    Float32Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1),
    Uint32Array.of(0, 1, 2),
    Float32Array.of(0, 1),
    Float32Array.of(0, 0, 0, 1, 0, 0, 1, 0),
  ];
  const buffers = parts.map(({ buffer, byteLength }) => ({
    byteLength,
    uri: `data:;base64,${Buffer.from(buffer).toString('base64')}`,
  }));
  const floats = (bufferView: number, type: string, count: number) => ({
    bufferView,
    type,
    count,
    componentType: 5126,
  });
  const json = {
    asset: { version: '2.0' },
    buffers,
    bufferViews: buffers.map(({ byteLength }, buffer) => ({ buffer, byteLength })),
    accessors: [
      floats(1, 'VEC3', 3),
      { ...floats(2, 'SCALAR', 3), componentType: 5125 },
      floats(3, 'SCALAR', 2),
      floats(4, 'VEC4', 2),
      ...range(meshes).map((mesh) => ({ ...floats(0, 'VEC3', 3), byteOffset: 36 * mesh })),
    ],
    materials: range(MATERIALS).map((index) => ({
      pbrMetallicRoughness: {
        baseColorFactor: [(index % 10) / 9, Math.floor(index / 10) / 9, 1, 1],
        roughnessFactor: 0.4,
      },
      extensions: unlit ? { KHR_materials_unlit: {} } : {},
    })),
    meshes: range(meshes).map((mesh) => ({
      primitives: [{ attributes: { POSITION: 4 + mesh, NORMAL: 0 }, indices: 1, material: mesh % MATERIALS }],
    })),
    nodes: range(nodes).map((node) => ({
      mesh: node % meshes,
      translation: [(2 * (node % side)) / side - 1, (2 * Math.floor(node / side)) / side - 1, 0],
    })),
    animations: animated
      ? [
          {
            samplers: [{ input: 2, output: 3 }],
            channels: range(nodes).map((node) => ({ sampler: 0, target: { node, path: 'rotation' } })),
          },
        ]
      : [],
  };
  const path = join(folder, 'grid.gltf');
  writeFileSync(path, JSON.stringify(json));
  return loadModel(path);
}
