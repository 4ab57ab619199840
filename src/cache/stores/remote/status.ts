import { STATUS_CODES } from 'node:http';

/** An HTTP status as a store's problem. Nothing that the server wrote is repeated. */
export function describeStatus(status: number): string {
  return `it answered ${status} ${STATUS_CODES[status] ?? ''}`.trim();
}
