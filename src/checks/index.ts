/** The checks of the toolkit's arguments, which must read alike everywhere. None of this is public. */

export { canGenerateCode } from '../runtime/code-generation.ts';
export { didYouMean } from '../runtime/suggest.ts';
export * from './errors.ts';
export * from './options.ts';
export * from './toolkit.ts';
export * from './values.ts';
