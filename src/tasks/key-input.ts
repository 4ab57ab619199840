/** Something in the script, or read by it, that a call's result depends on. */
export interface KeyInput {
  /**
   * `declarations` says that the body reads lists from `$task` that its sources' content does not
   * settle. Its text is for whoever knows the files to fill in.
   */
  kind: 'argument' | 'value' | 'recipe' | 'variable' | 'environment' | 'declarations';
  name: string;
  text: string;
  /** In a stored plan, in place of the text. */
  digest?: string;
  /** For what was read from a file that could change during the build. */
  isCurrent?: () => boolean;
}

/** How one of a call's observed inputs differs from what a run found. */
export interface InputChange {
  kind: 'source' | 'program' | 'environment';
  name: string;
  how: 'changed' | 'was added' | 'was removed';
}
