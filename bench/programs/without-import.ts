// Only type-checked: a program of the same length as with-import.ts, which imports nothing.
export type Usage = 'storage-buffer' | 'transfer-src' | 'transfer-dst';

interface BufferInfo {
  size: number;
  usage: Usage[];
}

class HostBuffer {
  readonly info: BufferInfo;
  readonly bytes: ArrayBuffer;

  constructor(info: BufferInfo) {
    this.info = info;
    this.bytes = new ArrayBuffer(info.size);
  }

  [Symbol.dispose](): void {
    new Uint8Array(this.bytes).fill(0);
  }
}

type Command = () => void;
const commands: Command[] = [];

function fillBuffer(buffer: HostBuffer, offset: number, size: number, value: number): void {
  if (!buffer.info.usage.includes('transfer-dst')) throw new Error('the buffer cannot be filled');
  commands.push(() => new Uint32Array(buffer.bytes, offset, size / 4).fill(value));
}

async function submit(): Promise<'success' | 'timeout'> {
  for (const command of commands.splice(0)) {
    await Promise.resolve();
    command();
  }
  return 'success';
}

const size = 1024;
using buffer = new HostBuffer({ size, usage: ['storage-buffer', 'transfer-dst'] });
fillBuffer(buffer, 0, size, 7);

const result = await submit();
if (result !== 'success') throw new Error(`the wait ended with ${result}`);

const words = new Uint32Array(buffer.bytes);
let sum = 0;
for (const word of words) sum += word;
console.log(sum);
console.log(commands.length);
