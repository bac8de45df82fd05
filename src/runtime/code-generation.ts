let isAllowed: boolean | undefined;

/** Whether `new Function` works, as it does not under `--disallow-code-generation-from-strings`. */
export function canGenerateCode(): boolean {
  try {
    isAllowed ??= new Function('return true')() as boolean;
  } catch {
    isAllowed = false;
  }
  return isAllowed;
}
