/** For each instance the validation layer says on standard output where it logs, and no setting stops it. */
export function withoutBanner(text) {
  return text.replace(/Validation Layer Info - Logging validation error to .*\r?\n/g, '');
}
