// Basis Universal's transcoder. Its makers publish no package, and the encoder is the smallest kept one that has it.
import { importPeer } from '../peers.ts';
import { ImageError } from './pixels.ts';

const TARGETS = {
  bc7: 'cTFBC7_RGBA',
  'astc-4x4': 'cTFASTC_4x4_RGBA',
  'etc2-r8g8b8a8': 'cTFETC2_RGBA',
  rgba: 'cTFRGBA32',
  half: 'cTFRGBA_HALF',
} as const;

export type BasisTarget = keyof typeof TARGETS;

interface BasisFile {
  isValid(): boolean;
  startTranscoding(): number;
  getImageTranscodedSizeInBytes(level: number, layer: 0, face: 0, format: number): number;
  transcodeImage(
    out: Uint8Array,
    level: number,
    layer: 0,
    face: 0,
    format: number,
    alpha: 0,
    first: -1,
    second: -1,
  ): number;
  close(): void;
  delete(): void;
}

export interface Basis {
  KTX2File: new (bytes: Uint8Array) => BasisFile;
  transcoder_texture_format: Record<(typeof TARGETS)[BasisTarget], { value: number }>;
}

let loaded: Promise<Basis> | undefined;

export async function loadBasis(): Promise<Basis> {
  const { NodeBasisEncoder } = await importPeer('ktx2-encoder', 'Decoding KTX2', () => import('ktx2-encoder'));
  loaded ??= new NodeBasisEncoder().init() as unknown as Promise<Basis>;
  return loaded;
}

function readLevels(file: BasisFile, format: number, count: number): Uint8Array[] | string {
  if (!file.isValid() || !file.startTranscoding()) return 'its Basis data is damaged';
  const levels: Uint8Array[] = [];
  for (let level = 0; level < count; level++) {
    levels.push(new Uint8Array(file.getImageTranscodedSizeInBytes(level, 0, 0, format)));
    if (!file.transcodeImage(levels[level], level, 0, 0, format, 0, -1, -1)) return `its mip level ${level} is damaged`;
  }
  return levels;
}

/** The first `count` mip levels of a KTX2 file. */
export function transcode(
  basis: Basis,
  bytes: Uint8Array,
  name: string,
  target: BasisTarget,
  count: number,
): Uint8Array[] {
  let levels: Uint8Array[] | string;
  try {
    const file = new basis.KTX2File(bytes);
    levels = readLevels(file, basis.transcoder_texture_format[TARGETS[target]].value, count);
    file.close();
    file.delete();
  } catch (cause) {
    // After a trap the module's memory cannot be trusted with the next file.
    loaded = undefined;
    throw new ImageError(`${name} cannot be decoded: its Basis data is damaged`, { cause });
  }
  if (typeof levels === 'string') throw new ImageError(`${name} cannot be decoded: ${levels}`);
  return levels;
}
