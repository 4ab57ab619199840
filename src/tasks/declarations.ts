import { PathIndex } from '../files/paths.js';
import { FileSet } from '../files/patterns.js';
import { once, remember } from '../support/collections.js';
import { withDependencies, type Call } from './call.js';

type Kind = 'sources' | 'produces';

/** The `sources` and `produces` of the planned calls, and what follows from the patterns alone. */
export class Declarations {
  readonly hasAutoCalls: boolean;
  private readonly sets = { sources: new Map<Call, FileSet>(), produces: new Map<Call, FileSet>() };
  private readonly indexes = {
    sources: once(() => this.index('sources')),
    produces: once(() => this.index('produces')),
  };
  private readonly overlaps = once(() => this.findOverlaps());
  private readonly suppliers = once(() => this.findSuppliers());
  private readonly readers = new Map<Call, boolean>();
  private lastClosure: { call: Call; calls: Set<Call> } | undefined;

  constructor(
    private readonly root: string,
    private readonly calls: Call[],
  ) {
    this.hasAutoCalls = calls.some(({ task }) => task.auto);
  }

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
    return remember(this.readers, call, () =>
      this.setOf(call, 'sources').bases.some((base) => index.reaches(base)),
    );
  }

  /** The other calls whose `produces` may match a file that this one's does. */
  neighboursOf(call: Call): Call[] {
    return [...(this.overlaps().get(call) ?? [])];
  }

  /** Whether the files that both calls' `produces` match belong to `inner`, a dependency of `outer`. */
  encloses(outer: Call, inner: Call): boolean {
    const innerSet = this.setOf(inner, 'produces');
    return (
      this.dependsOn(outer, inner) &&
      !this.setOf(outer, 'produces').included.some(({ text }) => innerSet.matches(text))
    );
  }

  enclosedBy(outer: Call): Call[] {
    return this.neighboursOf(outer).filter((inner) => this.encloses(outer, inner));
  }

  /** The calls that make some of this one's sources, and that it does not depend on. */
  hiddenSuppliersOf(call: Call): Call[] {
    return [...(this.suppliers().get(call) ?? [])].filter(
      (each) => each !== call && !this.dependsOn(call, each),
    );
  }

  /** Directly or not. */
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

  private findOverlaps(): Map<Call, Set<Call>> {
    const overlaps = new Map<Call, Set<Call>>();
    const of = (call: Call): Set<Call> => remember(overlaps, call, () => new Set());
    for (const call of this.calls) {
      for (const base of this.setOf(call, 'produces').bases) {
        for (const other of this.indexes.produces().at(base)) {
          if (other === call) continue;
          of(call).add(other);
          of(other).add(call);
        }
      }
    }
    return overlaps;
  }
}
