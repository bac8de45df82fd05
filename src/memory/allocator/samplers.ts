import { checkKind, checkNearMisses } from '../../checks/index.ts';
import type { Context } from '../../context/index.ts';
import * as vk from '../../index.ts';

const DEFAULTS = { magFilter: 'linear', minFilter: 'linear', mipmapMode: 'linear', maxLod: vk.LOD_CLAMP_NONE } as const;
const MEMBERS: readonly (keyof vk.SamplerCreateInfo)[] = [
  ...(['next', 'flags', 'magFilter', 'minFilter', 'mipmapMode', 'mipLodBias', 'minLod', 'maxLod'] as const),
  ...(['addressModeU', 'addressModeV', 'addressModeW', 'borderColor', 'unnormalizedCoordinates'] as const),
  ...(['anisotropyEnable', 'maxAnisotropy', 'compareEnable', 'compareOp'] as const),
];

function comparable(_key: string, value: unknown): unknown {
  if (value instanceof vk.Handle) return String(value.handle);
  if (typeof value === 'bigint') return String(value);
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Shares equal samplers, since a device may allow as few as 4,000. */
export class Samplers {
  readonly #gpu: Context;
  readonly #made = new Map<string, vk.Sampler>();

  constructor(gpu: Context) {
    this.#gpu = gpu;
  }

  get(options: Partial<vk.SamplerCreateInfo>): vk.Sampler {
    checkKind('sampler', options, 'object');
    checkNearMisses('sampler', options, MEMBERS);
    const { device, features, properties } = this.#gpu;
    const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
    const info: vk.SamplerCreateInfo = { ...DEFAULTS, ...given };
    if (options.maxAnisotropy !== undefined && options.anisotropyEnable === undefined) {
      info.maxAnisotropy = Math.min(options.maxAnisotropy, properties.limits.maxSamplerAnisotropy);
      info.anisotropyEnable = Boolean(features.samplerAnisotropy) && info.maxAnisotropy > 1;
    }
    if (options.compareOp !== undefined) info.compareEnable ??= true;
    const key = JSON.stringify(info, comparable);
    let sampler = this.#made.get(key);
    if (!sampler || sampler.destroyed) {
      sampler = device.createSampler(info);
      this.#made.set(key, sampler);
    }
    return sampler;
  }

  destroy(): void {
    for (const sampler of this.#made.values()) sampler.destroy();
    this.#made.clear();
  }
}
