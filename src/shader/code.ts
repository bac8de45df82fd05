/**
 * The default export of a module written by `vulkan-ts compile`. Such modules import nothing and outlive the release
 * that wrote them, so this shape may gain optional members but never change.
 */
export interface CompiledShader<Types extends ShaderTypes = ShaderTypes> {
  readonly format: 1;
  readonly spirv: Uint32Array;
  /** For the type checker only: it is absent at run time. */
  readonly types?: Types;
}

/** What a compiled module says about its shader, each by the names that `reflect` gives. */
export interface ShaderTypes {
  stage: string;
  bindings: object;
  pushConstants: object;
  specializationConstants: object;
  inputs: object;
}

/** SPIR-V as words, as the bytes of a `.spv` file, or as a module written by `vulkan-ts compile`. */
export type ShaderCode = Uint32Array | Uint8Array | ArrayBuffer | CompiledShader;

/** The data is not SPIR-V, is damaged, or exceeds a limit of the parser. */
export class SpirvError extends Error {
  override readonly name = 'SpirvError';
}

export const HEADER_WORDS = 5;
export const MAX_SPIRV_BYTES = 64 * 1024 * 1024;
const MAGIC = 0x07230203;
const SWAPPED_MAGIC = 0x03022307;

function bytesOf(code: ShaderCode): Uint8Array {
  if (ArrayBuffer.isView(code)) return new Uint8Array(code.buffer, code.byteOffset, code.byteLength);
  if (code instanceof ArrayBuffer) return new Uint8Array(code);
  if (typeof code === 'object' && code !== null && ArrayBuffer.isView(code.spirv)) {
    if (code.format === 1) return bytesOf(code.spirv);
    throw new SpirvError(
      `this shader module has format ${code.format}: it needs a newer vulkan-ts, or compile it again`,
    );
  }
  const given: unknown = code;
  let hint = `got ${given === null ? 'null' : typeof given}`;
  if (typeof given === 'string') hint = 'got a string; pass source to compile() or a path to compileFile() first';
  if (given instanceof Promise) hint = 'got a promise; await it first';
  throw new TypeError(`expected SPIR-V (a Uint32Array, bytes or a compiled shader module), ${hint}`);
}

export function hasSpirvMagic(bytes: Uint8Array): boolean {
  if (bytes.length < 4) return false;
  const first = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  return first === MAGIC || first === SWAPPED_MAGIC;
}

/** The words of a shader, aligned and in this machine's byte order. Checks the header; copies only if it must. */
export function toSpirv(code: ShaderCode): Uint32Array {
  const bytes = bytesOf(code);
  if (bytes.length === 0) throw new SpirvError('not SPIR-V: it is empty');
  if (!hasSpirvMagic(bytes)) throw new SpirvError('not SPIR-V: it does not start with the magic number 0x07230203');
  if (bytes.length > MAX_SPIRV_BYTES)
    throw new SpirvError(`SPIR-V of ${bytes.length} bytes is over the limit of 64 MiB`);
  if (bytes.length % 4 !== 0 || bytes.length <= HEADER_WORDS * 4) {
    throw new SpirvError(`truncated SPIR-V: ${bytes.length} bytes are not a header followed by whole 32-bit words`);
  }
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes);
  let words = new Uint32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
  if (words[0] === SWAPPED_MAGIC) {
    words = words.slice();
    Buffer.from(words.buffer).swap32();
  }
  if ((words[1] & 0xffff00ff) !== 0x10000) {
    throw new SpirvError(`damaged SPIR-V: 0x${words[1].toString(16)} is not a version 1.x`);
  }
  return words;
}
