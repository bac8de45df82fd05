// Compressed data from the formats' own encoders.
import { mock } from 'node:test';
import draco3d from 'draco3dgltf';
import { encodeToKTX2 } from 'ktx2-encoder';
import { MeshoptEncoder } from 'meshoptimizer/encoder';

/** 16 by 16, with a red, a green, a blue and a half-clear white quarter. */
export const QUARTERS = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 128],
];
export const QUARTERED = {
  width: 16,
  height: 16,
  data: Uint8Array.from(Array.from({ length: 256 }, (_, i) => QUARTERS[(i >> 7) * 2 + ((i >> 3) & 1)]).flat()),
};

export function basis(options = {}, source = new Uint8Array(1)) {
  // The encoder reports every step.
  const log = mock.method(console, 'log', () => {});
  return encodeToKTX2(source, { imageDecoder: async () => QUARTERED, generateMipmap: true, ...options }).finally(() =>
    log.mock.restore(),
  );
}

/** Adds a view of meshopt data, with a stand-in buffer that the caller must put at index 1. */
export async function meshoptView(gltf, data, byteStride, mode, filter) {
  await MeshoptEncoder.ready;
  const count = data.byteLength / byteStride;
  const index = gltf.view(MeshoptEncoder.encodeGltfBuffer(new Uint8Array(data.buffer), count, byteStride, mode));
  const EXT_meshopt_compression = { ...gltf.json.bufferViews[index], byteStride, count, mode, filter };
  gltf.json.bufferViews[index] = { buffer: 1, byteLength: data.byteLength, extensions: { EXT_meshopt_compression } };
  return index;
}

/** A primitive with float positions and 8-bit colours. */
export async function dracoPrimitive(gltf, positions, colors, indices) {
  const draco = await draco3d.createEncoderModule();
  const [builder, mesh, encoder, out] = [
    new draco.MeshBuilder(),
    new draco.Mesh(),
    new draco.Encoder(),
    new draco.DracoInt8Array(),
  ];
  const count = positions.length / 3;
  builder.AddFacesToMesh(mesh, indices.length / 3, indices);
  const ids = {
    COLOR_0: builder.AddUInt8Attribute(mesh, draco.COLOR, count, 3, colors),
    POSITION: builder.AddFloatAttribute(mesh, draco.POSITION, count, 3, positions),
  };
  encoder.SetEncodingMethod(draco.MESH_SEQUENTIAL_ENCODING);
  const bytes = Int8Array.from({ length: encoder.EncodeMeshToDracoBuffer(mesh, out) }, (_, index) =>
    out.GetValue(index),
  );
  gltf.json.extensionsRequired = ['KHR_draco_mesh_compression'];
  return {
    attributes: {
      POSITION: gltf.add('accessors', { type: 'VEC3', componentType: 5126, count }),
      COLOR_0: gltf.add('accessors', { type: 'VEC3', componentType: 5121, normalized: true, count }),
    },
    indices: gltf.add('accessors', { type: 'SCALAR', componentType: 5123, count: indices.length }),
    extensions: { KHR_draco_mesh_compression: { bufferView: gltf.view(bytes), attributes: ids } },
  };
}
