#!/usr/bin/env node
import { createRequire } from 'node:module';
import { printable } from '../runtime/printable.ts';
import { didYouMean } from '../runtime/suggest.ts';

interface Command {
  readonly usage: string;
  readonly summary: string;
  /** Loaded on demand, so that one command does not pay for another's dependencies. */
  load(): Promise<{ run(args: string[]): Promise<number> }>;
}

const COMMANDS: Record<string, Command> = {
  info: {
    usage: 'info [--json]',
    summary: "Describe this machine's Vulkan, or say why it does not work",
    load: () => import('./info.ts'),
  },
  compile: {
    usage: 'compile FILES… [--out DIR] [--watch]',
    summary: 'Compile shaders into typed TypeScript modules',
    load: () => import('./compile.ts'),
  },
  view: {
    usage: 'view MODEL [--out IMAGE.png]',
    summary: 'Show a glTF model, or render it to a picture',
    load: () => import('./view.ts'),
  },
};

function help(): string {
  const commands = Object.values(COMMANDS);
  const width = Math.max(...commands.map(({ usage }) => usage.length));
  const lines = commands.map(({ usage, summary }) => `  ${usage.padEnd(width)}  ${summary}`);
  return ['Usage: vulkan-ts COMMAND', '', ...lines, '', 'Also: vulkan-ts COMMAND --help, vulkan-ts --version'].join(
    '\n',
  );
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    console.error(help());
    return 1;
  }
  if (['--help', '-h', 'help'].includes(name)) {
    if (args.length > 0) return main([args[0], '--help']);
    console.log(help());
    return 0;
  }
  if (name === '--version' || name === '-v') {
    console.log(createRequire(import.meta.url)('vulkan-ts/package.json').version);
    return 0;
  }
  if (!Object.hasOwn(COMMANDS, name)) {
    const names = Object.keys(COMMANDS);
    throw new Error(`unknown command '${name}'${didYouMean(name, names) || `; the commands are ${names.join(', ')}`}`);
  }
  return (await COMMANDS[name].load()).run(args);
}

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const message = error instanceof Error ? error.message : String(error);
  console.error(`vulkan-ts: ${printable(message.trim().replace(/\s*[\r\n]\s*/g, ' '))}`);
  process.exitCode = 1;
}
