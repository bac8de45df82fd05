/** Builds the layer of spy.c, and reads its log. */
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { findCompiler } from '../lib/addon.ts';
import { type Environment, run } from '../lib/process.ts';
import { root } from '../lib/project.ts';

const LAYER = 'VK_LAYER_TEST_spy';

/** A line of the log: the command's C name, and what spy.c says of it. */
export interface Call {
  readonly call: string;
  readonly [detail: string]: unknown;
}

export interface Pretence {
  /** No memory is both device-local and host-visible. */
  readonly discrete?: boolean;
  /** There are families for compute and for transfers too. */
  readonly queues?: boolean;
  /** The side of the tiles in which the transfer family copies images. */
  readonly granularity?: number;
  /** Limits on descriptors, by name. */
  readonly limits?: Readonly<Record<string, number>>;
}

export class Spy {
  readonly #folder: string;
  readonly #log: string;
  #taken = 0;

  /** `include` is the folder that holds `vulkan/vk_layer.h`. */
  constructor(folder: string, include: string, env: Environment = process.env) {
    const [compiler, ...flags] = findCompiler() ?? ['cc'];
    const library = join(folder, 'spy.so');
    // After the system's folders, since the testbed's may hold headers of another C library.
    const source = ['-idirafter', include, join(root, 'scripts/spy/spy.c')];
    run(compiler, [...flags, '-shared', '-fPIC', ...source, '-o', library], { env });
    const layer = { name: LAYER, type: 'GLOBAL', library_path: library, api_version: '1.4.0' };
    const more = { implementation_version: '1', description: 'Logs calls' };
    writeFileSync(
      join(folder, 'spy.json'),
      JSON.stringify({ file_format_version: '1.2.0', layer: { ...layer, ...more } }),
    );
    this.#folder = folder;
    this.#log = join(folder, 'calls.log');
    writeFileSync(this.#log, '');
  }

  /** The variables that put it below whatever layers `env` has. */
  environment(
    env: Environment,
    { discrete = false, queues = false, granularity = 1, limits = {} }: Pretence = {},
  ): Environment {
    const search = env.VK_LAYER_PATH ? 'VK_LAYER_PATH' : 'VK_ADD_LAYER_PATH';
    const add = (list: string | undefined, item: string): string => (list ? list + delimiter + item : item);
    return {
      [search]: add(env[search], this.#folder),
      VK_INSTANCE_LAYERS: add(env.VK_INSTANCE_LAYERS, LAYER),
      SPY_LOG: this.#log,
      SPY_DISCRETE: String(Number(discrete)),
      SPY_QUEUES: String(Number(queues)),
      SPY_GRANULARITY: String(granularity),
      SPY_LIMITS: Object.entries(limits)
        .map((entry) => entry.join('='))
        .join(),
    };
  }

  /** The calls since the last time. */
  take(): Call[] {
    const text = readFileSync(this.#log, 'latin1').slice(this.#taken);
    this.#taken += text.length;
    return text.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
  }
}
