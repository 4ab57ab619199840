import { isPure, type Call } from '../tasks/call.js';

const FIRST_GUESS_MS = 1000;
/** No call is free, or a thousand instant ones would count for nothing. */
const LEAST_MS = 10;

/** How long each call is expected to take. One that never ran is taken to be like the median. */
export function estimator(measured: Map<Call, number>): (call: Call) => number {
  const known = [...measured.values()].sort((left, right) => left - right);
  const guess = known[Math.floor(known.length / 2)] ?? FIRST_GUESS_MS;
  return (call) => (isPure(call) ? 0 : Math.max(LEAST_MS, Math.round(measured.get(call) ?? guess)));
}
