import type { Document, GLTF } from '@gltf-transform/core';
import { importPeer } from '../peers.ts';
import type { GltfFile } from './file.ts';
import { EXTENSIONS } from './schema.ts';

/** glTF-Transform lets a sparse part inherit its accessor's byte offset, where the format says 0. */
function withExplicitOffsets(accessor: GLTF.IAccessor): GLTF.IAccessor {
  if (!accessor.sparse) return accessor;
  const { count, indices, values } = accessor.sparse;
  const { bufferView, byteOffset = 0, componentType } = indices;
  const sparse = {
    count,
    indices: { bufferView, byteOffset, componentType },
    values: { bufferView: values.bufferView, byteOffset: values.byteOffset ?? 0 },
  };
  return { ...accessor, sparse };
}

/** Loads glTF-Transform, and returns the function that gives it a checked file. Lists keep the file's order. */
export async function documentReader(): Promise<(file: GltfFile) => Promise<Document>> {
  const purpose = 'Loading glTF';
  const core = await importPeer('@gltf-transform/core', purpose, () => import('@gltf-transform/core'));
  const { ALL_EXTENSIONS } = await importPeer(
    '@gltf-transform/extensions',
    purpose,
    () => import('@gltf-transform/extensions'),
  );
  const io = new core.NodeIO()
    .setLogger(new core.Logger(core.Logger.Verbosity.SILENT))
    .registerExtensions(ALL_EXTENSIONS.filter(({ EXTENSION_NAME }) => EXTENSIONS.includes(EXTENSION_NAME)));

  // It gets only the parts that were checked, and not the nodes, whose matrices it would split up with some loss.
  return ({ json, buffers }) =>
    io.readJSON({
      json: {
        asset: { version: '2.0' },
        extensionsUsed: EXTENSIONS,
        buffers: json.buffers?.map(({ byteLength }, index) => ({ byteLength, uri: `${index}` })),
        bufferViews: json.bufferViews,
        accessors: json.accessors?.map(withExplicitOffsets),
        // One more image than the file has stands in for a texture with no source, on which it would crash.
        images: [...(json.images ?? []), {}].map(() => ({ uri: 'unread' })),
        samplers: json.samplers,
        textures: json.textures?.map((texture) => ({ source: json.images?.length ?? 0, ...texture })),
        materials: json.materials,
        meshes: json.meshes?.map(({ primitives }) => ({ primitives })),
      },
      resources: { ...(buffers as unknown as Record<string, Uint8Array<ArrayBuffer>>), unread: new Uint8Array(0) },
    });
}
