import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { toSpirv } from '../code.ts';
import { stripSource } from '../spirv/strip.ts';
import { STAGES } from '../stages.ts';
import { failure, type GlslCompiler, type Job, type Message, type Outcome } from './job.ts';
import { type Run, runLimited } from './run-limited.ts';

export const INSTALL_GLSLC =
  'install the Vulkan SDK or a package (apt or dnf: glslc; brew or pacman: shaderc), and put glslc on PATH or set VULKAN_SDK';

const PRESERVE_BINDINGS = '-fpreserve-bindings';
const VERSION_SECONDS = 30;
const versions = new Map<string, Promise<string>>();

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function argumentsOf(job: Job): string[] {
  const args = [
    `-fshader-stage=${STAGES[job.stage ?? 'vertex'].extension}`,
    '-x',
    job.language,
    `--target-env=vulkan${job.target}`,
  ];
  if (job.spirvVersion) args.push(`--target-spv=spv${job.spirvVersion}`);
  if (job.language === 'hlsl') args.push(`-fentry-point=${job.entryPoint}`, '-fauto-bind-uniforms');
  // Optimising must not change the interface: without these it drops the names and the unused bindings.
  // -Os is not offered, because it also removes members from blocks.
  if (job.optimize) args.push('-O');
  if (job.optimize && job.language === 'glsl') args.push(PRESERVE_BINDINGS);
  if (job.optimize || job.debug) args.push('-g');
  return [...args, ...job.glslcArgs, '-o', '-', '-'];
}

function parseMessages(log: string): Message[] {
  const messages: Message[] = [];
  for (const text of log.split(/\r?\n/)) {
    const [, line, severity, message] =
      /^(?:<stdin>|glslc|shaderc):(?:(\d+):)? (?:internal )?(error|warning): (.*)/.exec(text) ?? [];
    const last = messages.at(-1);
    if (severity === 'error' || severity === 'warning')
      messages.push({ severity, line: line ? Number(line) : undefined, message });
    else if (last && text.trim() && !/^\d+ (warning|error).* generated/.test(text))
      last.message += ` ${text.replace(/^<stdin>:/, '').trim()}`;
  }
  return messages;
}

function failureOf(program: string, { error, stderr }: Run): Outcome {
  const messages = parseMessages(stderr);
  if (messages.some(({ severity }) => severity === 'error')) return { messages };
  return failure(`${program} failed (${error}) ${stderr.replace(/\s+/g, ' ')}`.trim());
}

async function compileWith(program: string, job: Job, seconds: number): Promise<Outcome> {
  const args = argumentsOf(job);
  let result = await runLimited(program, args, job.text, seconds);
  if (result.error && result.stderr.includes(PRESERVE_BINDINGS)) {
    // An older glslc does not know the option.
    const fewer = args.filter((arg) => arg !== PRESERVE_BINDINGS);
    result = await runLimited(program, fewer, job.text, seconds);
  }
  if (result.error) return failureOf(program, result);
  const spirv = toSpirv(result.stdout).slice();
  return { spirv: job.optimize && !job.debug ? stripSource(spirv) : spirv, messages: parseMessages(result.stderr) };
}

async function preprocessWith(program: string, job: Job, seconds: number): ReturnType<GlslCompiler['preprocess']> {
  const result = await runLimited(program, ['-E', ...argumentsOf(job)], job.text, seconds);
  return result.error ? failureOf(program, result) : { text: result.stdout.toString(), messages: [] };
}

/** The glslc on PATH or under VULKAN_SDK, if there is one. */
export async function findGlslc(): Promise<GlslCompiler | undefined> {
  const { PATH = '', VULKAN_SDK } = process.env;
  // A relative entry would run whatever lies in the current folder.
  const folders = PATH.split(delimiter)
    .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
    .filter(isAbsolute);
  if (VULKAN_SDK) folders.push(join(VULKAN_SDK, 'bin'), join(VULKAN_SDK, 'Bin'));
  const program = folders
    .map((folder) => join(folder, process.platform === 'win32' ? 'glslc.exe' : 'glslc'))
    .find(isProgram);
  if (!program) return undefined;
  const build = `${program} ${statSync(program).mtimeMs}`;
  const version =
    versions.get(build) ??
    runLimited(program, ['--version'], '', VERSION_SECONDS).then(({ stdout }) => `${stdout}`, String);
  versions.set(build, version);
  return {
    identity: `${build} ${await version}`,
    compile: (job, seconds) => compileWith(program, job, seconds),
    preprocess: (job, seconds) => preprocessWith(program, job, seconds),
  };
}
