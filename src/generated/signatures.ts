// Generated from the Khronos Vulkan registry by 'npm run generate'. Do not edit.

/**
 * The C signatures, by id: the return type, a colon, and a letter for each parameter.
 * v is void, p is void*, B is uint8_t, b is int8_t, H is uint16_t, h is int16_t, I is uint32_t, i is int32_t
 * f is float, Q is uint64_t, q is int64_t, d is double
 */
export const SIGNATURES: readonly string[] = [
  'I:pI', 'I:pIp', 'I:pIpI', 'I:pIpQ', 'I:pp', 'Q:pQQ', 'Q:pi', 'Q:pp', 'Q:ppIi', 'i:p', 'i:pI', 'i:pIp',
  'i:pIpIQ', 'i:pIpiQpQ', 'i:pIpp', 'i:pIppp', 'i:pIpppp', 'i:pQpp', 'i:piIp', 'i:piQpQ', 'i:piiiIIIp',
  'i:piiiIIp', 'i:piip', 'i:pip', 'i:pipp', 'i:pp', 'i:ppI', 'i:ppIIQp', 'i:ppIIQpQI', 'i:ppIp', 'i:ppIpp',
  'i:ppIppp', 'i:ppQ', 'i:ppQQ', 'i:ppQQIp', 'i:ppQp', 'i:ppQppp', 'i:ppiipp', 'i:ppip', 'i:ppipi', 'i:ppp',
  'i:pppIppp', 'i:pppQ', 'i:pppp', 'i:ppppI', 'i:ppppp', 'p:pp', 'v:p', 'v:pI', 'v:pIH', 'v:pII', 'v:pIII',
  'v:pIIII', 'v:pIIIIII', 'v:pIIIIpIpIp', 'v:pIIIiI', 'v:pIIIp', 'v:pIIp', 'v:pIIpII', 'v:pIIpQII', 'v:pIIpp',
  'v:pIIppp', 'v:pIIpppp', 'v:pIiQQipp', 'v:pIiiii', 'v:pIp', 'v:pIpIII', 'v:pIpIIIp', 'v:pIpIIIpIpIp',
  'v:pIpIp', 'v:pIpipI', 'v:pIpp', 'v:pIpppp', 'v:pQ', 'v:pQI', 'v:pQII', 'v:pQIIpip', 'v:pQQI', 'v:pQQQ',
  'v:pQQQII', 'v:pQQp', 'v:pQpI', 'v:pQpQI', 'v:pf', 'v:pff', 'v:pfff', 'v:pi', 'v:piIp', 'v:piQpp',
  'v:piiiIipp', 'v:pip', 'v:pipI', 'v:pipIIp', 'v:pipIIpIp', 'v:pipIIpp', 'v:pipQI', 'v:pipp', 'v:pippp',
  'v:pp', 'v:ppI', 'v:ppII', 'v:ppIII', 'v:ppIIIp', 'v:ppIIpII', 'v:ppIIpQQI', 'v:ppIQp', 'v:ppIp', 'v:ppQ',
  'v:ppQII', 'v:ppQQ', 'v:ppQQI', 'v:ppQQi', 'v:ppQQp', 'v:ppQi', 'v:ppQp', 'v:ppQpQII', 'v:ppQpQQpQQpQQIII',
  'v:ppf', 'v:ppi', 'v:ppipIp', 'v:ppipiIp', 'v:ppipiIpi', 'v:ppp', 'v:pppIp', 'v:pppQIpppQ', 'v:pppi',
  'v:pppiIp', 'v:pppp', 'v:pppppIII', 'v:pppppQ',
];

export const COMMAND_COUNT = 737;
export const ENUM_COUNT = 380;

/** An addon built from another table is refused. */
export const SIGNATURES_DIGEST = '0133327b045524e4';

/** The sizes, by sType, of the structs in the chain of callback data that a queued message keeps. */
export const CALLBACK_LINK_SIZES: Readonly<Record<number, number>> = { 1000354001: 48 };
