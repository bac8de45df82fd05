import { reflect } from '../../reflect.ts';
import type { Binding } from '../../reflection.ts';

const isTextureAndSampler = (a: Binding, b: Binding): boolean =>
  [a.descriptorType, b.descriptorType].sort().join() === 'sampled-image,sampler';

/**
 * HLSL counts its b, t, u and s registers apart, but each number becomes one Vulkan binding, so two buffers can become
 * one without a word from the compiler. A texture with its sampler, and bindless arrays, share a binding on purpose.
 */
export function registerClash(text: string, spirv: Uint32Array): string | undefined {
  if (!/\bregister\s*\(/.test(text)) return undefined;
  const used = reflect(spirv).entryPoints[0].bindings.filter(({ count }) => count === 1);
  for (const [index, a] of used.entries()) {
    const b = used
      .slice(index + 1)
      .find((b) => a.set === b.set && a.binding === b.binding && !isTextureAndSampler(a, b));
    if (!b) continue;
    return (
      `'${a.name}' and '${b.name}' are both at set ${a.set}, binding ${a.binding}, since Vulkan ignores a register's ` +
      "letter; give them different numbers, or shift a kind with glslcArgs: ['-fhlsl-iomap', '-fuav-binding-base', '16']"
    );
  }
  return undefined;
}
