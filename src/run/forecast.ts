import type { Cache } from '../cache/cache.js';
import { whyUncached } from '../cache/reason.js';
import { isCacheable, isPure, type Call } from '../tasks/call.js';
import { limiter } from '../support/async.js';

const LOOKUPS_AT_ONCE = 16;

export interface Forecast {
  /** `may run` is for a call whose fingerprint depends on what another call will make. */
  action: 'would run' | 'may run' | 'would restore' | 'up-to-date' | 'pure';
  reason: string;
}

/** What a run would do with each call. It changes nothing, and downloads no large result. */
export async function forecast(calls: Call[], cache: Cache): Promise<Map<Call, Forecast>> {
  const limited = limiter(LOOKUPS_AT_ONCE);
  const examine = async (call: Call, supplier: Call | undefined): Promise<Forecast> => {
    const unknown = cache.unknownDependency(call) ?? supplier;
    if (unknown && isCacheable(call)) {
      return { action: 'may run', reason: `it depends on what \`${unknown.id}\` makes` };
    }
    const execution = unknown
      ? undefined
      : await cache.begin(call, { depth: 'forecast', aside: (wait) => wait() });
    const reason = execution?.reason ?? whyUncached(call);
    if (execution?.hit) {
      return {
        action: execution.hit.status === 'restored' ? 'would restore' : 'up-to-date',
        reason,
      };
    }
    return { action: isPure(call) ? 'pure' : 'would run', reason };
  };

  const forecasts = new Map<Call, Promise<[Call, Forecast]>>();
  for (const call of calls) {
    const earlier = (some: Call[]): Promise<[Call, Forecast][]> =>
      Promise.all(some.flatMap((each) => forecasts.get(each) ?? []));
    const before = Promise.all([
      earlier(cache.declarations.hiddenSuppliersOf(call)),
      earlier(call.dependencies),
    ]);
    forecasts.set(
      call,
      before.then(async ([suppliers]) => {
        const [busy] = suppliers.find(([, { action }]) => action !== 'up-to-date') ?? [];
        return [call, await limited(() => examine(call, busy))];
      }),
    );
  }
  return new Map(await Promise.all(forecasts.values()));
}
