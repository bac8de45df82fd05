/** The registry that came with the headers, with the corrections that Khronos has made to it since. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { listOf, parseXml, select, type XmlElement } from '../../generator/xml.ts';

/** Lengths that 1.4.309 lacks. The arrays were arrays all along. */
const LATER_LENGTHS: Record<string, Record<string, string>> = {
  VkPipelineBinaryKeyKHR: { key: 'keySize' },
  StdVideoH264SequenceParameterSet: { pOffsetForRefFrame: 'num_ref_frames_in_pic_order_cnt_cycle' },
  StdVideoH265SequenceParameterSet: { pShortTermRefPicSet: 'num_short_term_ref_pic_sets' },
  StdVideoEncodeH264ReferenceListsInfo: {
    pRefList0ModOperations: 'refList0ModOpCount',
    pRefList1ModOperations: 'refList1ModOpCount',
    pRefPicMarkingOperations: 'refPicMarkingOpCount',
  },
  StdVideoAV1TileInfo: {
    pMiColStarts: 'TileCols',
    pMiRowStarts: 'TileRows',
    pWidthInSbsMinus1: 'TileCols',
    pHeightInSbsMinus1: 'TileRows',
  },
};

export const nameOf = (element: XmlElement): string => element.attributes.name ?? select(element, 'name')[0]?.text;

function correct(type: XmlElement): void {
  const name = nameOf(type);
  for (const member of select(type, 'member')) {
    const len = LATER_LENGTHS[name]?.[nameOf(member)];
    if (len) Object.assign(member.attributes, { len });
  }
  if (name === 'VkVideoSessionParametersKHR') Object.assign(type.attributes, { parent: 'VkDevice' });
  if (name === 'VkMemoryBarrierAccessFlags3KHR') {
    const bases = listOf(type.attributes.structextends).filter((base) => base !== 'VkMemoryBarrier2');
    Object.assign(type.attributes, { structextends: bases.join() });
  }
}

export function registryFolder(include: string): string {
  return join(include, '../share/vulkan/registry');
}

export function readRegistry(include: string): [vk: XmlElement, video: XmlElement] {
  const read = (name: string) => parseXml(readFileSync(join(registryFolder(include), name), 'utf8'), name);
  const [vk, video] = [read('vk.xml'), read('video.xml')];
  for (const registry of [vk, video]) select(registry, 'types', 'type').forEach(correct);
  return [vk, video];
}
