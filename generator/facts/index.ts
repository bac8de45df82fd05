import type { XmlElement } from '../xml.ts';
import { extensionRows } from './extensions.ts';
import { featureStructRows } from './features.ts';
import { formatRows } from './formats.ts';
import { importRowType, renderTable, renderUnion } from './render.ts';
import { spirvRows } from './spirv.ts';

/** The data of `vulkan-ts/registry`: from each file name under src/generated/facts to its text. */
export function emitFacts(vk: XmlElement): Map<string, string> {
  const featureStructs = featureStructRows(vk);
  const files = {
    'formats.ts': [importRowType('FormatRow'), renderTable('formatRows', 'FormatRow', formatRows(vk))],
    'extensions.ts': [importRowType('ExtensionRow'), renderTable('extensionRows', 'ExtensionRow', extensionRows(vk))],
    'features.ts': [
      importRowType('FeatureStructRow'),
      renderTable('featureStructRows', 'FeatureStructRow', featureStructs),
    ],
    'feature-names.ts': [
      renderUnion(
        'FeatureName',
        'The name of a device feature, without its struct.',
        featureStructs.flatMap(([, features]) => features.split(' ')),
      ),
      renderUnion(
        'FeatureStructName',
        'The name of a struct that holds device features.',
        featureStructs.map(([names]) => names.split(' ')[0]),
      ),
    ],
    'spirv.ts': [
      importRowType('SpirvRow'),
      renderTable('spirvCapabilityRows', 'SpirvRow', spirvRows(vk, 'spirvcapabilities', 'spirvcapability')),
      renderTable('spirvExtensionRows', 'SpirvRow', spirvRows(vk, 'spirvextensions', 'spirvextension')),
    ],
  };
  return new Map(Object.entries(files).map(([name, parts]) => [name, parts.join('\n')]));
}
