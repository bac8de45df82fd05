/**
 * The mock, and the generator's model of the registry that came with the mock's headers. The model is trusted only for
 * the shape of JavaScript values: every size, offset, length and number that is compared comes from C.
 */

import * as vk from 'vulkan-ts';
import { buildModel } from '../../generator/build-model.ts';
import type { Command, Model } from '../../generator/model.ts';
import { parseRegistry } from '../../generator/parse.ts';
import { type Mock, useMock } from '../mock/index.ts';
import { readRegistry } from '../mock/registry.ts';
import { includeDir } from '../support/needs.ts';

export const mock: Mock = useMock();
export const model: Model = buildModel(parseRegistry(...readRegistry(includeDir())));

/** Whether the binding was generated from a later registry than the headers'. */
export const headersAreOlder: boolean = mock.headers.version < vk.HEADER_VERSION;

export function commandNamed(cName: string): Command {
  const command = model.commands.find((each) => each.cName === cName || each.aliases.includes(cName));
  if (!command) throw new Error(`the headers have no ${cName}`);
  return command;
}
