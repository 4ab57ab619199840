import { byPath } from '../../files/workspace.js';
import { throughPure, type Call } from '../../tasks/call.js';
import { contentOf } from '../outcomes.js';
import type { Shared } from './turn.js';

/** File systems' clocks tick this coarsely. */
const TICK_MS = 20;

/**
 * What a call's dependencies stand for now. Since they finished, a body that is not cached, and so
 * need not say what it writes, may have rewritten or removed their artifacts.
 */
export async function currentOutcomes(
  call: Call,
  shared: Shared,
): Promise<Map<Call, string | undefined>> {
  const current = new Map<Call, string | undefined>();
  for (const dependency of throughPure(call.dependencies)) {
    await correct(dependency, shared);
    current.set(dependency, shared.outcomes.get(dependency)?.own);
  }
  return current;
}

async function correct(
  dependency: Call,
  { outcomes, workspace, claims, uncached }: Shared,
): Promise<void> {
  const outcome = outcomes.get(dependency);
  if (!outcome || outcome.isAbsent || outcome.artifacts.size === 0) return;
  const { artifacts, fingerprint, settledAt } = outcome;
  if (uncached.running.size === 0 && uncached.endedAt < settledAt) return;
  const checkedAt = uncached.running.size === 0 ? Date.now() : settledAt;
  const { found } = workspace.listArtifacts(claims.setOf(dependency, 'produces'));
  const left = found.filter(({ path }) => artifacts.has(path));
  const recent = await workspace.describe(
    left.filter(({ ctimeMs }) => ctimeMs > settledAt - TICK_MS),
  );
  const rewritten = byPath(
    recent.filter((each) => contentOf(each) !== contentOf(artifacts.get(each.path) ?? each)),
  );
  if (left.length === artifacts.size && rewritten.size === 0)
    return void (outcome.settledAt = checkedAt);
  outcomes.set(
    dependency,
    fingerprint,
    left.flatMap(({ path }) => rewritten.get(path) ?? artifacts.get(path) ?? []),
  );
}
