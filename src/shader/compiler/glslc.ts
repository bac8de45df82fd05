import { execFile } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { MAX_SPIRV_BYTES, toSpirv } from '../code.ts';
import { stripSource } from '../spirv/strip.ts';
import { STAGES } from '../stages.ts';
import { type Compiler, failure, type Job, type Message, type Outcome } from './job.ts';

const PRESERVE_BINDINGS = '-fpreserve-bindings';
const versions = new Map<string, Promise<string>>();

interface Run {
  readonly error: string | undefined;
  readonly stdout: Buffer;
  readonly stderr: string;
}

function run(program: string, args: readonly string[], input: string): Promise<Run> {
  return new Promise((resolve) => {
    const options = { encoding: 'buffer', maxBuffer: MAX_SPIRV_BYTES, windowsHide: true } as const;
    const child = execFile(program, args, options, (error, stdout, stderr) => {
      resolve({ error: error ? String(error.signal ?? error.code) : undefined, stdout, stderr: stderr.toString() });
    });
    // It may exit without reading; its exit code then tells why.
    child.stdin?.on('error', () => {}).end(input);
  });
}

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
    `-fshader-stage=${STAGES[job.stage].extension}`,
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

async function compileWith(program: string, job: Job): Promise<Outcome> {
  const args = argumentsOf(job);
  let result = await run(program, args, job.text);
  if (result.error && result.stderr.includes(PRESERVE_BINDINGS)) {
    // An older glslc does not know the option.
    result = await run(
      program,
      args.filter((arg) => arg !== PRESERVE_BINDINGS),
      job.text,
    );
  }
  const messages = parseMessages(result.stderr);
  // For HLSL glslang only warns, and writes a shader that does nothing.
  if (messages.some(({ message }) => message.includes('Entry point not found'))) {
    return failure(`there is no function '${job.entryPoint}'; name the entry point with the entryPoint option`);
  }
  if (!result.error) {
    const spirv = toSpirv(result.stdout).slice();
    return { spirv: job.optimize && !job.debug ? stripSource(spirv) : spirv, messages };
  }
  if (messages.some(({ severity }) => severity === 'error')) return { messages };
  return failure(`${program} failed (${result.error}) ${result.stderr}`.trim());
}

/** The glslc on PATH or under VULKAN_SDK, if there is one. */
export async function findGlslc(): Promise<Compiler | undefined> {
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
  const version = versions.get(build) ?? run(program, ['--version'], '').then(({ stdout }) => stdout.toString());
  versions.set(build, version);
  return { identity: `${build} ${await version}`, compile: (job) => compileWith(program, job) };
}
