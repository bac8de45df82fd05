// Slang's own WebAssembly release.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { readLimited } from '../../../runtime/limited-wasm.ts';
import { SpirvModule } from '../../spirv/module.ts';
import { type ShaderStage, stageOfModel } from '../../stages.ts';
import { MEMORY_LIMIT } from '../limits.ts';
import { layOutByColumn } from './slang-session.ts';
import { type Engine, type Instance, type Memory, wasm } from './wasm.ts';

export interface SlangRequest {
  /** Each after those that it imports. The last is the shader, and messages call each by its index. */
  readonly modules: readonly { readonly name: string; readonly text: string }[];
  readonly entryPoint: string | undefined;
  readonly stage: ShaderStage | undefined;
}

/** A parameter or a field in Slang's reflection, as far as we read it. */
export interface SlangVariable {
  readonly name: string;
  readonly binding?: { readonly kind: string; readonly index: number };
  readonly type: SlangType;
}

export interface SlangType {
  readonly kind: string;
  readonly scalarType?: string;
  readonly elementType?: SlangType;
  readonly elementCount?: number;
  readonly rowCount?: number;
  readonly columnCount?: number;
  readonly fields?: readonly SlangVariable[];
}

export interface SlangEntryPoint {
  readonly name: string;
  /** Only for a vertex shader. */
  readonly parameters?: readonly SlangVariable[] | undefined;
}

export interface SlangResult {
  readonly spirv?: Uint32Array;
  readonly entryPoints?: readonly SlangEntryPoint[];
  readonly log: string;
}

/** Objects of the C++ side, which are not collected. */
interface Handle {
  delete(): void;
}

interface EntryHandle extends Handle {
  getName(): string;
}

interface SlangModule extends Handle {
  getDefinedEntryPointCount(): number;
  getDefinedEntryPoint(index: number): EntryHandle;
  findAndCheckEntryPoint(name: string, stage: number): EntryHandle | null;
}

/** In the order of SlangStage, which starts at 1. */
// biome-ignore format: a table
const STAGES: readonly ShaderStage[] = [
  'vertex', 'tessellation-control', 'tessellation-evaluation', 'geometry', 'fragment', 'compute', 'raygen-khr',
  'intersection-khr', 'any-hit-khr', 'closest-hit-khr', 'miss-khr', 'callable-khr', 'mesh-ext', 'task-ext',
];
/** The release hands over a module's warnings only along with an error, so this is added to get them. */
const MISTAKE = '\nvoid vulkanTsFails() { vulkanTsFails = 0; }\n';
const BY_ROW = '(0): warning 0: this release of Slang lays matrices out by row unless they are marked column_major\n';

/** The script is an ES module named `.js`, in a folder that need not say so. */
async function importScript(path: string) {
  const url = pathToFileURL(path).href;
  Reflect.set(globalThis, 'require', createRequire(url));
  const text = readFileSync(path, 'utf8').replaceAll('import.meta.url', JSON.stringify(url));
  return (await import(`data:text/javascript;base64,${Buffer.from(text).toString('base64')}`)).default;
}

/** `path` is that of slang-wasm.js. */
export async function loadSlang(path: string): Promise<Engine<SlangRequest, SlangResult>> {
  const module = new wasm.Module(readLimited(path.replace(/js$/, 'wasm'), MEMORY_LIMIT));
  let instance!: Instance;
  const slang = await (await importScript(path))({
    print() {},
    printErr() {},
    instantiateWasm(imports: object, done: (instance: Instance, module: object) => void) {
      instance = new wasm.Instance(module, imports);
      done(instance, module);
    },
  });
  const target = slang.getCompileTargets().find(({ name }: { name: string }) => name === 'SPIRV').value;
  const global = slang.createGlobalSession();
  const notice = layOutByColumn(instance, global, target) ? '' : BY_ROW;
  const lastError = (): string => String(slang.getLastError().message);

  function warningsOf(session: ReturnType<typeof global.createSession>, text: string, index: number): string {
    // Slang knows a module by its path, so this one gets another.
    session.loadModuleFromSource(text + MISTAKE, `vulkanTsWarnings${index}`, `/${index}w`)?.delete();
    return lastError().replace(/^(?!\S+\(\d+\): warning).*\n/gm, '');
  }

  function entryPointsOf(shader: SlangModule, { entryPoint, stage }: SlangRequest): (EntryHandle | null)[] {
    const defined = Array.from({ length: shader.getDefinedEntryPointCount() }, (_, i) =>
      shader.getDefinedEntryPoint(i),
    );
    const isNamed = (entry: EntryHandle): boolean => entryPoint === undefined || entry.getName() === entryPoint;
    const chosen = defined.filter(isNamed);
    for (const entry of defined) if (!chosen.includes(entry)) entry.delete();
    if (chosen.length > 0 || !stage) return chosen;
    return [shader.findAndCheckEntryPoint(entryPoint ?? 'main', STAGES.indexOf(stage) + 1)];
  }

  function build(request: SlangRequest, own: <T>(handle: T) => T): SlangResult {
    const session = own(global.createSession(target));
    // A module that fails may be imported only in a branch that is not taken, so its errors wait for the shader's.
    let errors = '';
    const loaded = request.modules.map(({ name, text }, index) => {
      const module: SlangModule | null = own(session.loadModuleFromSource(text, name, `/${index}`));
      if (!module) errors += lastError();
      return module;
    });
    const shader = loaded.at(-1);
    if (!shader) return { log: errors };
    const found = entryPointsOf(shader, request).map(own);
    if (found.includes(null)) return { log: lastError() };
    if (found.length === 0) return { log: '', entryPoints: [] };
    const link = (chosen: readonly EntryHandle[]) =>
      own(own(session.createCompositeComponentType([shader, ...chosen]))?.link());
    const codeOf = (chosen: readonly EntryHandle[]): Uint32Array =>
      new Uint32Array(link(chosen)?.getTargetCodeBlob(0)?.slice().buffer ?? 0);
    const all = found as EntryHandle[];
    let spirv = codeOf(all);
    if (spirv.length === 0) return { log: lastError() };
    // Only the code tells the stages.
    const stages = new SpirvModule(spirv).entries.map(({ model }) => stageOfModel(model));
    const ofStage = (stage: ShaderStage | undefined): EntryHandle[] =>
      all.filter((_, index) => stages[index] === stage);
    const wanted = ofStage(request.stage);
    const entries = wanted.length > 0 ? wanted : all;
    if (entries.length < all.length) spirv = codeOf(entries);
    const entryPoints = entries.map((entry) => ({
      name: entry.getName(),
      // Slang's reflection crashes on a workgroup size that is a specialisation constant, so it sees no other stage.
      parameters: ofStage('vertex').includes(entry)
        ? link([entry]).getLayout(0).toJsonObject().entryPoints[0].parameters
        : undefined,
    }));
    const warnings = request.modules.map(({ text }, index) => (loaded[index] ? warningsOf(session, text, index) : ''));
    return { spirv, entryPoints, log: notice + warnings.join('') };
  }

  function run(request: SlangRequest): SlangResult {
    const handles: unknown[] = [];
    const result = build(request, (handle) => {
      handles.push(handle);
      return handle;
    });
    for (const handle of handles.reverse()) (handle as Handle | null)?.delete();
    return result;
  }
  return { memory: instance.exports.memory as Memory, run };
}
