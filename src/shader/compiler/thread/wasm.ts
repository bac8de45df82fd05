// What the loaders of the WebAssembly compilers share.

export interface Memory {
  readonly buffer: ArrayBuffer;
}

export interface Engine<Request, Result> {
  readonly memory: Memory;
  run(request: Request): Result;
}

export interface Table {
  readonly length: number;
  get(index: number): (...args: number[]) => number;
  set(index: number, value: unknown): void;
}

export interface Instance<Exports = Record<string, unknown>> {
  readonly exports: Exports;
}

/** Node has this global, but its types come only with the browser's. */
export const wasm = Reflect.get(globalThis, 'WebAssembly') as {
  Module: { new (bytes: Uint8Array): object; imports(module: object): { name: string }[] };
  Instance: new <Exports = Record<string, unknown>>(module: object, imports: object) => Instance<Exports>;
  Memory: new (limits: { initial: number; maximum: number }) => Memory;
  Table: abstract new () => Table;
};
