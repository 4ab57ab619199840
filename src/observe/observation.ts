/** The inputs that a run was seen to have and did not declare. Its result holds wherever they do. */

export interface Observation {
  /** Paths in the project, each with `ABSENT`, `FOLDER`, or what stands for its content. */
  files: [path: string, state: string][];
  /** Folders, each with the names that were in it. */
  listings: [path: string, names: string[]][];
  /** Programs outside the project, by name on `PATH` or by path. */
  programs: [name: string, state: string][];
  variables: [name: string, state: string][];
  /** Whether the run read its stdin, which was empty. */
  readsInput?: true;
  /** Why these may not be all. */
  gap?: string;
}

export const ABSENT = '';
export const FOLDER = 'folder';
/** The state of a file that changed under the run. No file has it. */
export const UNKNOWN = 'unknown';

export function isObservation(value: unknown): value is Observation {
  const {
    files,
    listings,
    programs,
    variables,
    gap = '',
  } = (value ?? {}) as Record<string, unknown>;
  const isText = (each: unknown): boolean => typeof each === 'string';
  const arePairs = (list: unknown, isValue: (each: unknown) => boolean): boolean =>
    Array.isArray(list) &&
    list.every((pair) => Array.isArray(pair) && isText(pair[0]) && isValue(pair[1]));
  return (
    isText(gap) &&
    [files, programs, variables].every((list) => arePairs(list, isText)) &&
    arePairs(listings, (names) => Array.isArray(names) && names.every(isText))
  );
}
