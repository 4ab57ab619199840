/** Why a call is not cached this time. The message completes "`build` is not cached: …". */
export class Uncacheable extends Error {
  constructor(
    message: string,
    readonly help?: string,
  ) {
    super(message);
  }
}
