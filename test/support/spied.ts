// A context under the spy layer, which logs what reaches the driver and can pretend to be a discrete GPU.
import { flush } from 'vulkan-ts';
import { createContext } from 'vulkan-ts/bootstrap';
import { Spy } from '../../scripts/spy/index.ts';
import { withEnv } from '../bootstrap/helpers.ts';
import { includeDir, need, tempDir } from './index.ts';

let spy = null;

/** `take` gives the calls since the last time whose names match. */
export function spiedContext(pretence = {}, options = {}) {
  need(process.platform === 'linux', 'the spy layer is built on Linux');
  spy ??= new Spy(tempDir(), includeDir());
  const gpu = withEnv(spy.environment(process.env, pretence), () => createContext(options));
  const take = (pattern = /./) => {
    flush();
    return spy.take().filter(({ call }) => pattern.test(call));
  };
  return { gpu, take };
}
