/** Every rule that turns a C name into a TypeScript one. docs/translating-c.md states them for users. */

export function lowerFirst(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

export function upperFirst(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `VkBufferCreateInfo` gives `BufferCreateInfo`. The video codec types have no prefix to lose. */
export function typeName(cName: string): string {
  return cName.replace(/^Vk/, '');
}

/** `ppEnabledLayerNames` gives `enabledLayerNames`. */
export function memberName(cName: string): string {
  const rest = /^(?:pfn|pp|p)([A-Z].*)$/.exec(cName)?.[1];
  return rest === undefined ? cName : lowerFirst(rest);
}

/** `VK_WHOLE_SIZE` gives `WHOLE_SIZE`. */
export function constantName(cName: string): string {
  return cName.replace(/^VK_/, '');
}

/** What messages call an enum: `VkBufferUsageFlagBits` gives `BufferUsage`. */
export function enumLabel(cName: string): string {
  return typeName(cName).replace('FlagBits', '');
}

/** The words of `value` after the longest run of leading words that spells the start of `stem`. */
function dropPrefix(words: string[], stem: string): string[] {
  const stemWords = stem.match(/[A-Z][a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
  const boundaries = new Set(
    stemWords.map((_, index) =>
      stemWords
        .slice(0, index + 1)
        .join('')
        .toUpperCase(),
    ),
  );
  let dropped = 0;
  for (let count = 1; count < words.length; count++) {
    if (boundaries.has(words.slice(0, count).join(''))) dropped = count;
  }
  return words.slice(dropped);
}

/** `VK_PRESENT_MODE_FIFO_KHR` of `VkPresentModeKHR` gives `fifo`. */
export function enumValueName(enumCName: string, valueCName: string, vendorTags: readonly string[]): string {
  const vendor = vendorTags.filter((tag) => enumCName.endsWith(tag)).sort((a, b) => b.length - a.length)[0];
  const stem = enumCName.slice(0, enumCName.length - (vendor?.length ?? 0)).replace('FlagBits', '');
  const words = dropPrefix(valueCName.toUpperCase().split('_'), stem);
  const suffix = words.length > 1 && vendorTags.includes(words.at(-1) as string) ? words.pop() : undefined;
  // Only a flag's last word is the marker: elsewhere, as in `16_BIT_STORAGE`, it is part of the name.
  if (enumCName.includes('FlagBits') && words.length > 1 && words.at(-1) === 'BIT') words.pop();
  if (suffix !== undefined && suffix !== vendor) words.push(suffix);
  return words.join('-').toLowerCase();
}

/** The classes whose own name is left out of their methods' names. */
const SELF_NAMED = ['PhysicalDevice', 'Queue', 'CommandBuffer'];

/** `vkCmdDraw` on `VkCommandBuffer` gives `draw`; `receiver` is undefined for a module function. */
export function commandName(cName: string, receiver: string | undefined): string {
  const name = cName.replace(/^vk(Cmd(?=[A-Z]))?/, '');
  const owner = typeName(receiver ?? '');
  const isCmd = cName.startsWith('vkCmd');
  return lowerFirst(SELF_NAMED.includes(owner) && !isCmd ? name.replace(owner, '') : name);
}
