/** The forms of the pipeline commands that make one pipeline. */

import { VulkanError } from '../errors.ts';
import { enumTables } from '../parts.ts';

const ERROR_UNKNOWN = -13;

/** With only one asked for, a result such as `VK_PIPELINE_COMPILE_REQUIRED` is a failure. */
export function theOnly<T>({ result, value: [made] }: { result: string; value: (T | null)[] }, command: string): T {
  if (made !== null) return made;
  throw new VulkanError(command, Number(enumTables().Result.entries()[result]) || ERROR_UNKNOWN);
}

/** Makes the error about a wrong argument speak of the method and parameter that the user wrote. */
export function inSingular(error: unknown, plural: string, singular: string, parameter: string): unknown {
  if (!(error instanceof TypeError || error instanceof RangeError) || !error.message.startsWith(`${plural}: `))
    return error;
  const message = singular + error.message.slice(plural.length).replace(`: ${parameter}[0]`, ': createInfo');
  return error instanceof TypeError ? new TypeError(message) : new RangeError(message);
}
