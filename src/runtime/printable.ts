/** Text from a file, or a file's name, without the control characters that a terminal would act on. Tabs stay. */
export function printable(text: string): string {
  return text.replace(/(?!\t)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}
