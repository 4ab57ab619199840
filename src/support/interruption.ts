/** The reason with which a signal to quake aborts the build. */
export class Interruption extends Error {
  /** Whether a second signal has come, after which nothing is waited for. */
  isUrgent = false;

  /** @param isWatched whether someone at a terminal decides how long programs get to end */
  constructor(
    readonly signal: NodeJS.Signals,
    readonly isWatched: boolean,
  ) {
    super('The build was interrupted.');
  }
}
