import { createHash } from 'node:crypto';
import * as vk from '../../index.ts';
import type { ProgramLayout } from '../layout/program-layout.ts';
import { seal, unseal } from '../sealed.ts';
import type { Stage } from '../stage.ts';

/** Everything that the driver's binaries depend on. */
export function binaryKey(
  { gpu, slots, pushConstantRanges, descriptorBuffer }: ProgramLayout,
  stages: readonly Stage[],
  link: boolean,
) {
  const { next } = gpu.physicalDevice.getProperties2(['PhysicalDeviceShaderObjectPropertiesEXT']);
  const { shaderBinaryUUID, shaderBinaryVersion } = next.PhysicalDeviceShaderObjectPropertiesEXT;
  return [
    ['vulkan-ts shader binaries 1', process.arch, [...shaderBinaryUUID], shaderBinaryVersion],
    Object.keys(gpu.features).sort(),
    [link, descriptorBuffer, pushConstantRanges],
    slots.all.map(({ set, binding, type, count, stages, flags }) => [set, binding, type, count, stages, flags]),
    stages.map(({ kind, entry, spirv, specialization }) => [
      kind,
      entry.name,
      specialization,
      createHash('sha256').update(spirv).digest('hex'),
    ]),
  ];
}

/** Each shader's binary follows its length. */
export function packBinaries(key: unknown, binaries: readonly Uint8Array[]): Uint8Array {
  const parts = binaries.flatMap((binary) => [new Uint8Array(Uint32Array.of(binary.length).buffer), binary]);
  return seal(key, Buffer.concat(parts));
}

function unpackBinaries(key: unknown, saved: Uint8Array): Uint8Array[] {
  const binaries: Uint8Array[] = [];
  for (let rest = unseal(key, saved) ?? new Uint8Array(); rest.length >= 4; ) {
    const [length] = new Uint32Array(new Uint8Array(rest.subarray(0, 4)).buffer);
    binaries.push(rest.subarray(4, 4 + length));
    rest = rest.subarray(4 + length);
  }
  return binaries;
}

/** The shaders, or undefined if the binaries do not fit or the driver turns them down. */
export function loadBinaries(
  device: vk.Device,
  key: unknown,
  saved: Uint8Array,
  infos: readonly vk.ShaderCreateInfoEXT[],
): vk.ShaderEXT[] | undefined {
  const binaries = unpackBinaries(key, saved);
  if (binaries.length !== infos.length) return undefined;
  const attempt = vk.attempt(() =>
    device.createShadersEXT(infos.map((info, index) => ({ ...info, codeType: 'binary', code: binaries[index] }))),
  );
  if (!attempt.ok) return undefined;
  const { result, value } = attempt.value;
  if (result === 'success') return value as vk.ShaderEXT[];
  for (const shader of value) shader?.destroy();
  return undefined;
}
