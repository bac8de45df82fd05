import { checkOptions, isObject, type OptionKinds, show } from '../../checks/index.ts';
import type * as vk from '../../index.ts';
import { VALIDATION_LAYER } from './system.ts';

/** The checks of Khronos's validation layer that are off unless asked for. */
export interface ValidationOptions {
  /** Whether a missing layer is an error. Default: true. */
  readonly required?: boolean;
  /** Reports missing barriers and other hazards. */
  readonly synchronization?: boolean;
  /** Delivers what shaders print with `debugPrintfEXT`, as messages. */
  readonly printf?: boolean;
  readonly bestPractices?: boolean;
  /** Checks what only shows while a shader runs, such as an index out of bounds. */
  readonly gpuAssisted?: boolean;
}

/** A message from a layer, the loader or the driver. */
export interface DebugMessage {
  readonly severity: vk.DebugUtilsMessageSeverityFlagBitsEXT;
  readonly types: readonly vk.DebugUtilsMessageTypeFlagBitsEXT[];
  /** Such as `VUID-VkBufferCreateInfo-size-00912`; may be empty. */
  readonly id: string;
  readonly text: string;
  /** All that Vulkan passed: objects, labels and the rest. */
  readonly data: vk.DebugUtilsMessengerCallbackDataEXT;
}

const VALIDATION_KINDS: OptionKinds<ValidationOptions> = {
  required: 'boolean',
  synchronization: 'boolean',
  printf: 'boolean',
  bestPractices: 'boolean',
  gpuAssisted: 'boolean',
};

/** Each check under the name that `VK_EXT_validation_features` gives it, and as a layer setting. */
const CHECKS = [
  ['synchronization', 'synchronization-validation', 'validate_sync'],
  ['printf', 'debug-printf', 'printf_enable'],
  ['bestPractices', 'best-practices', 'validate_best_practices'],
  ['gpuAssisted', 'gpu-assisted', 'gpuav_enable'],
] as const;

function fromOption(where: string, option: unknown): ValidationOptions | undefined {
  if (option === undefined || option === false) return undefined;
  if (option === true || option === 'if-present') return { required: option === true };
  if (!isObject(option)) {
    throw new TypeError(`${where}: validation: expected true, false, 'if-present' or an object, got ${show(option)}`);
  }
  checkOptions<ValidationOptions>(`${where}: validation`, option, VALIDATION_KINDS);
  return { ...option, required: option.required !== false };
}

/** The `validation` option together with VULKAN_TS_VALIDATION, which can only add to it. */
export function validationRequest(where: string, option: unknown): ValidationOptions | undefined {
  const request = fromOption(where, option);
  const forced = process.env.VULKAN_TS_VALIDATION;
  if (!forced || forced === '0') return request;
  if (forced === '1') return { ...request, required: true };
  if (forced === 'sync') return { ...request, required: true, synchronization: true };
  throw new RangeError(`${where}: VULKAN_TS_VALIDATION is ${show(forced)}; expected 0, 1 or sync`);
}

export function validationFeatures(request: ValidationOptions): vk.ValidationFeatureEnableEXT[] {
  return CHECKS.filter(([option]) => request[option]).map(([, feature]) => feature);
}

/** The settings for the checks, unless they are asked for as features, and for what only a setting can say. */
export function validationSettings(
  request: ValidationOptions,
  byFeatures: boolean,
): Record<string, Record<string, boolean>> {
  const settings: string[] = byFeatures ? [] : CHECKS.filter(([option]) => request[option]).map(([, , name]) => name);
  // Without this the layer takes no account of what shaders read and write.
  if (request.synchronization) settings.push('syncval_shader_accesses_heuristic');
  return settings.length > 0 ? { [VALIDATION_LAYER]: Object.fromEntries(settings.map((name) => [name, true])) } : {};
}

function isPrintf(id: string): boolean {
  return id.includes('DEBUG-PRINTF');
}

/** The frames of the current stack that belong to the user's program. */
function callers(): string[] {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 40;
  const frames = (new Error().stack ?? '').split('\n').slice(1);
  Error.stackTraceLimit = limit;
  // The first frame is this function, which tells where the package is, whether bundled or not.
  const root = /([^\s(]*[\\/](?:src|dist)[\\/])/.exec(frames[0] ?? '')?.[1];
  if (!root) return [];
  return frames.filter((frame) => /:\d+\)?$/.test(frame) && !frame.includes(root) && !frame.includes('node:'));
}

/** The default messenger: a heading, the text, and where the program made the call. */
function printMessage({ severity, types, id, text }: DebugMessage): void {
  if (isPrintf(id)) {
    console.error(`Vulkan shader: ${text.trim()}`);
    return;
  }
  const heading = `Vulkan ${types.filter((type) => type !== 'general').join(' ')} ${severity}`.replace('  ', ' ');
  const lines = text.trim().split('\n');
  console.error(
    [id ? `${heading}: ${id}` : heading, ...lines.map((line) => `  ${line}`), ...callers().slice(0, 3)].join('\n'),
  );
}

export const SEVERITIES = ['verbose', 'info', 'warning', 'error'] as const;

export function messengerInfo(
  onMessage: (message: DebugMessage) => void = printMessage,
  lowest: (typeof SEVERITIES)[number] = 'warning',
  printf = false,
): vk.DebugUtilsMessengerCreateInfoEXT {
  const wanted: DebugMessage['severity'][] = SEVERITIES.slice(SEVERITIES.indexOf(lowest));
  return {
    // Shaders print at the level of the loader's chatter, so that level is taken and then sifted.
    messageSeverity: printf ? [...wanted, 'info'] : wanted,
    messageType: ['general', 'validation', 'performance'],
    userCallback(severity, types, data) {
      const id = data.messageIdName ?? '';
      if (wanted.includes(severity) || isPrintf(id)) onMessage({ severity, types, id, text: data.message ?? '', data });
    },
  };
}
