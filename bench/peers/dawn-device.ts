/** Dawn at its fastest: validation and robustness off, and immediates for push constants. */

// The benchmark installs it, so the type checker must not look for it.
const packageName = 'webgpu';
const { create, globals } = await import(packageName);
export const { GPUBufferUsage: Usage, GPUMapMode, GPUShaderStage, GPUTextureUsage } = globals;

const toggles = 'enable-dawn-features=allow_unsafe_apis,skip_validation,disable_robustness';
const gpu = create([`backend=${process.argv[2]}`, toggles]);
// Dawn shuts down when this is collected.
Object.assign(globalThis, { gpu });
const adapter = await gpu.requestAdapter();
export const device = await adapter.requestDevice({ requiredLimits: { maxImmediateSize: 64 } });
device.onuncapturederror = ({ error }: { error: Error }): never => {
  console.error(error.message);
  process.exit(1);
};
