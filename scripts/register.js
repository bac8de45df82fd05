// Preloaded with --import. tsx's own entry point leaves worker threads out on Node 20; this one runs in each thread.
import { register as registerRequire } from 'tsx/cjs/api';
import { register } from 'tsx/esm/api';

register();
// The parts of generated code are loaded with `require`.
registerRequire();
