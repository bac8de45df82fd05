/** What every handle inherits from. It stands alone so that the encoders can know a handle without importing its code. */
export class HandleBase {}
