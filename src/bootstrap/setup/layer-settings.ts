import { checkKind, listOf, show } from '../../checks/index.ts';
import type * as vk from '../../index.ts';

/**
 * Settings by layer and then by name. Whole numbers go as 32-bit integers, others as floats, and a `bigint` as a
 * 64-bit integer. For exact control, chain `LayerSettingsCreateInfoEXT` in `instanceNext` instead.
 */
export type LayerSettings = Readonly<Record<string, Readonly<Record<string, SettingValue | readonly SettingValue[]>>>>;
type SettingValue = boolean | number | bigint | string;

function settingType(path: string, values: readonly SettingValue[]): vk.LayerSettingTypeEXT {
  const kinds = new Set(values.map((value) => typeof value));
  const kind = kinds.size === 1 ? [...kinds][0] : undefined;
  if (kind === 'boolean') return 'bool32';
  if (kind === 'string' || values.length === 0) return 'string';
  if (kind !== 'number' && kind !== 'bigint') {
    throw new TypeError(`${path}: expected booleans, numbers or strings, all of one kind, got ${show(values)}`);
  }
  const signed = values.some((value) => (value as number) < 0);
  if (kind === 'bigint') return signed ? 'int64' : 'uint64';
  if (!values.every(Number.isInteger)) return 'float32';
  return signed ? 'int32' : 'uint32';
}

/** Later groups override earlier ones, setting by setting. */
export function layerSettingList(where: string, ...groups: LayerSettings[]): vk.LayerSettingEXT[] {
  const found = new Map<string, vk.LayerSettingEXT>();
  for (const [layerName, settings] of groups.flatMap((group) => Object.entries(group))) {
    checkKind(`${where}: layerSettings.${layerName}`, settings, 'object');
    for (const [settingName, value] of Object.entries(settings)) {
      if (value === undefined) continue;
      const path = `${where}: layerSettings.${layerName}.${settingName}`;
      const values = listOf(value);
      found.set(path, { layerName, settingName, type: settingType(path, values), values } as vk.LayerSettingEXT);
    }
  }
  return [...found.values()];
}
