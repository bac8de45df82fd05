// Importing this puts the validation layer under every instance of this process and its children, whoever creates it.
//
// The layer writes to a log and not to a debug messenger: a messenger makes the binding run each call at once, and the
// tests should take the batched path that programs do.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync(join(tmpdir(), 'vulkan-ts-validation-'));
const log = join(folder, 'log');

/**
 * Each new instance truncates its log, which would lose the messages of the one before. A named pipe cannot be
 * truncated, and `cat` empties it into the file, so a call that prints much never blocks.
 */
function openPipe(path: string): number {
  execFileSync('mkfifo', [path]);
  const writer = openSync(path, 'r+');
  const ends = [openSync(path, 'r'), openSync(log, 'w')];
  spawn('cat', [], { stdio: [ends[0], ends[1], 'ignore'] }).unref();
  for (const end of ends) closeSync(end);
  return writer;
}

const target = process.platform === 'win32' ? log : join(folder, 'pipe');
writeFileSync(log, '');
const pipe = target === log ? undefined : openPipe(target);
process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 2 }));

const settings = {
  VK_INSTANCE_LAYERS: 'VK_LAYER_KHRONOS_validation',
  VK_KHRONOS_VALIDATION_DEBUG_ACTION: 'VK_DBG_LAYER_ACTION_LOG_MSG',
  VK_KHRONOS_VALIDATION_LOG_FILENAME: target,
  VK_KHRONOS_VALIDATION_REPORT_FLAGS: 'error,warn,perf',
  VK_KHRONOS_VALIDATION_VALIDATE_SYNC: 'true',
  VK_KHRONOS_VALIDATION_SYNCVAL_SHADER_ACCESSES_HEURISTIC: 'true',
  // By default the layer falls silent after the tenth message of a kind, which would let a later test pass.
  VK_KHRONOS_VALIDATION_ENABLE_MESSAGE_LIMIT: 'false',
};
Object.assign(process.env, settings);

const END = '\0end of messages\0';
let consumed = 0;

function readNewText(): string {
  if (pipe === undefined) {
    const text = readFileSync(log, 'utf8').replaceAll('\0', '');
    writeFileSync(log, '');
    return text;
  }
  writeSync(pipe, END);
  const pause = new Int32Array(new SharedArrayBuffer(4));
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; Atomics.wait(pause, 0, 0, 1)) {
    const bytes = readFileSync(log).subarray(consumed);
    const end = bytes.indexOf(END);
    if (end < 0) continue;
    consumed += end + END.length;
    return bytes.toString('utf8', 0, end);
  }
  throw new Error('the validation log is no longer being written');
}

/** The messages since the last call. Those taken no longer fail the test. */
export function takeValidationMessages(): string[] {
  return readNewText()
    .split(/^(?=Validation (?:Error|Warning|Performance Warning): )/m)
    .map((message) => message.trim())
    .filter(Boolean);
}

/** Asserts that there have been messages, and that each matches. For a test that breaks a rule on purpose. */
export function expectValidation(pattern: RegExp): string[] {
  const messages = takeValidationMessages();
  assert.ok(messages.length > 0, `expected a validation message that matches ${pattern}`);
  for (const message of messages) assert.match(message, pattern);
  return messages;
}

/** Instances and child processes made while `body` runs get neither the layer nor its settings from the tests. */
export function withoutValidation<T>(body: () => T): T {
  const restore = () => Object.assign(process.env, settings);
  for (const name of Object.keys(settings)) delete process.env[name];
  let result: T | undefined;
  try {
    result = body();
    return result instanceof Promise ? (result.finally(restore) as T) : result;
  } finally {
    if (!(result instanceof Promise)) restore();
  }
}
