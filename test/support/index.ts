export { createTestDevice, createTestInstance, sharedDevice, type TestDevice } from './device.ts';
export { useDisplay } from './display.ts';
export { includeDir, modelPath, need, tool } from './needs.ts';
export { root, runProgram, runScript, tempDir } from './programs.ts';
export { atEnd, test } from './test.ts';
export { expectValidation, takeValidationMessages, withoutValidation } from './validation.ts';
