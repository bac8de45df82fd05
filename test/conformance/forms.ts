// A frequent command has a flat method and a general one.
import { hasFlatForm } from '../../generator/emit/flat/shapes.ts';
import { model } from './api.ts';

export const flatCommands = model.commands.filter(hasFlatForm);

/** A handle that is being watched takes the general way. */
export async function generally(receiver, body) {
  receiver.watchCalls(() => {});
  try {
    return await body();
  } finally {
    receiver.watchCalls(undefined);
  }
}
