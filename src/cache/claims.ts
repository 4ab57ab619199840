import { PathIndex } from '../files/paths.js';
import { FileSet } from '../files/patterns.js';
import { withDependencies, type Call } from '../tasks/call.js';
import { once, remember } from '../support/collections.js';

type Kind = 'sources' | 'produces';

/** Which of the planned calls name which files. */
export class Claims {
  private readonly sets = { sources: new Map<Call, FileSet>(), produces: new Map<Call, FileSet>() };
  private readonly indexes = {
    sources: once(() => this.index('sources')),
    produces: once(() => this.index('produces')),
  };
  private readonly rivals = once(() => this.findRivals());
  private readonly suppliers = once(() => this.findSuppliers());
  private lastClosure: { call: Call; calls: Set<Call> } | undefined;

  constructor(
    private readonly root: string,
    private readonly calls: Call[],
  ) {}

  setOf(call: Call, kind: Kind): FileSet {
    return remember(this.sets[kind], call, () => new FileSet(this.root, call[kind] ?? []));
  }

  /** The calls that name a path among their sources, or among their artifacts. */
  callsNaming(path: string, kind: Kind): Call[] {
    const candidates = this.indexes[kind]().at(path);
    return candidates.length === 0
      ? candidates
      : candidates.filter((call) => this.setOf(call, kind).matches(path));
  }

  /** False where the patterns alone show that no source of a call is anyone's artifact. */
  mayReadArtifacts(call: Call): boolean {
    const index = this.indexes.produces();
    return this.setOf(call, 'sources').bases.some((base) => index.reaches(base));
  }

  /** Another call whose `produces` overlaps this one's, as far as the patterns show. */
  rivalOf(call: Call): { rival: Call; path: string } | undefined {
    return this.rivals().get(call);
  }

  /** The calls that make some of this one's sources, as far as the patterns show, and that it does not depend on. */
  hiddenSuppliersOf(call: Call): Call[] {
    return [...(this.suppliers().get(call) ?? [])].filter(
      (each) => each !== call && !this.dependsOn(call, each),
    );
  }

  dependsOn(call: Call, other: Call): boolean {
    if (call.dependencies.includes(other)) return true;
    if (this.lastClosure?.call !== call)
      this.lastClosure = { call, calls: withDependencies(call.dependencies) };
    return this.lastClosure.calls.has(other);
  }

  private index(kind: Kind): PathIndex<Call> {
    const index = new PathIndex<Call>();
    for (const call of this.calls) {
      for (const base of this.setOf(call, kind).bases) index.add(base, call);
    }
    return index;
  }

  private findSuppliers(): Map<Call, Set<Call>> {
    const suppliers = new Map<Call, Set<Call>>();
    const of = (reader: Call): Set<Call> => remember(suppliers, reader, () => new Set());
    for (const call of this.calls) {
      for (const { text } of this.setOf(call, 'sources').included) {
        for (const maker of this.callsNaming(text, 'produces')) of(call).add(maker);
      }
      for (const { text } of this.setOf(call, 'produces').included) {
        for (const reader of this.callsNaming(text, 'sources')) of(reader).add(call);
      }
    }
    return suppliers;
  }

  /** Taken for a path, a pattern is matched by the patterns that cover it. */
  private findRivals(): Map<Call, { rival: Call; path: string }> {
    const rivals = new Map<Call, { rival: Call; path: string }>();
    for (const call of this.calls) {
      const own = this.setOf(call, 'produces');
      for (const { text: path } of own.included) {
        for (const rival of own.matches(path) ? this.callsNaming(path, 'produces') : []) {
          if (rival === call) continue;
          rivals.set(call, { rival, path }).set(rival, { rival: call, path });
        }
      }
    }
    return rivals;
  }
}
