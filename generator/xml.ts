import { DOMParser, type Element, onErrorStopParsing } from '@xmldom/xmldom';

/** An XML element as plain data. Registry comments are dropped, so none of their prose can reach the output. */
export interface XmlElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** The text of the element and its descendants, in document order. */
  readonly text: string;
}

function convert(element: Element): XmlElement {
  const attributes: Record<string, string> = {};
  for (const { name, value } of element.attributes) attributes[name] = value;
  const children: XmlElement[] = [];
  let text = '';
  for (const node of element.childNodes) {
    if (node.nodeType === node.TEXT_NODE) text += node.nodeValue;
    if (node.nodeType !== node.ELEMENT_NODE || node.nodeName === 'comment') continue;
    const child = convert(node as Element);
    children.push(child);
    text += child.text;
  }
  return { tag: element.tagName, attributes, children, text };
}

/** Parses a registry file. `fileName` is only for the error message. */
export function parseXml(source: string, fileName: string): XmlElement {
  let root: Element | null;
  try {
    const parser = new DOMParser({ onError: onErrorStopParsing });
    root = parser.parseFromString(source.replace(/^\uFEFF/, ''), 'text/xml').documentElement;
  } catch (cause) {
    throw new Error(`${fileName} is not well-formed XML: ${(cause as Error).message}`, { cause });
  }
  if (root?.tagName !== 'registry') throw new Error(`${fileName} is not a Khronos registry: it has no <registry>`);
  return convert(root);
}

/** A comma-separated attribute as a list; empty when the attribute is absent. */
export function listOf(attribute: string | undefined): string[] {
  return attribute ? attribute.split(',') : [];
}

function isForVulkan({ attributes }: XmlElement): boolean {
  const apis = attributes.api ?? attributes.supported;
  return apis === undefined || listOf(apis).includes('vulkan');
}

/** The elements at a path of tags below `element`, without those that are disabled or belong to another API. */
export function select(element: XmlElement, ...path: string[]): XmlElement[] {
  let found = [element];
  for (const tag of path) {
    found = found.flatMap(({ children }) => children.filter((child) => child.tag === tag && isForVulkan(child)));
  }
  return found;
}
