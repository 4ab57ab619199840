/** The messages between the store and the process that runs `@actions/cache`. */

/**
 * The service matches keys only among archives made from the same path, and the client unpacks an
 * archive to the path that it was made from. So an item is the file `<shelf>/<key>`, saved as
 * `<shelf>/*`: keys on one shelf match each other's prefixes, and downloads never collide.
 */
export type Operation = { shelf: string } & (
  | { kind: 'look'; prefixes: string[] }
  | { kind: 'download'; prefixes: string[]; file: string }
  | { kind: 'upload'; key: string; file: string }
);

export interface Outcome {
  /** The key that matched or was written. There is none after a miss, or if it was taken. */
  key?: string;
  /** The size of the archive that was moved. */
  bytes: number;
}

export interface Order {
  id: number;
  operation: Operation;
}

export type Notice =
  | { kind: 'ready' }
  | { kind: 'secret'; value: string }
  | { kind: 'progress'; id: number }
  | { kind: 'retrying'; id: number; problem: string }
  | { kind: 'done'; id: number; outcome: Outcome }
  | { kind: 'failed'; id: number; problem: string; costsOneEntry: boolean };

/** How many keys the service takes in one lookup. */
export const PREFIXES_PER_LOOKUP = 10;
