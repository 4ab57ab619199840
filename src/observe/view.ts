import { contentOf, type Artifact } from '../files/artifact.js';
import { digestOf } from '../files/digest.js';
import { childOf, isReserved } from '../files/paths.js';
import { toolCacheOf } from '../files/tool-caches.js';
import type { Found } from '../files/walk.js';
import type { Workspace } from '../files/workspace.js';
import type { InputChange } from '../tasks/key-input.js';
import { ABSENT, FOLDER, type Observation } from './observation.js';
import type { Programs } from './programs.js';
import { valueOf } from './variables.js';

/** What one call's observation leaves out. */
export interface Scope {
  /** The call's outputs and byproducts, which a fresh checkout would not have. */
  isOwn: (path: string) => boolean;
  /** What the fingerprint covers already, or what the script excludes. */
  isCovered: (path: string) => boolean;
  /** The folders that hold outputs, and so come and go with them. */
  holdsOutputs: (path: string) => boolean;
  /** What a call that depends on this one made, and so a clean build would not have yet. */
  comesLater: (path: string) => boolean;
  /** What a restore that was put off would place at a path, or `removed`, and in a folder. */
  deferredAt: (path: string) => Artifact | 'removed' | undefined;
  deferredIn: (folder: string) => Iterable<string>;
}

export interface Machine {
  workspace: Workspace;
  programs: Programs;
  env: Record<string, string>;
}

/** The project and the machine as a run of one call would find them. */
export class View {
  constructor(
    readonly scope: Scope,
    readonly machine: Machine,
  ) {}

  /** A `node_modules` that a tool made only for its cache is part of that cache. */
  isToolCache(file: string): boolean {
    if (toolCacheOf(file) !== undefined) return true;
    if (!/(^|\/)node_modules$/.test(file) || this.scope.deferredAt(file)) return false;
    return this.machine.workspace.namesIn(file).every((name) => toolCacheOf(childOf(file, name)));
  }

  /** The state of each of some paths. */
  async statesOf(files: string[]): Promise<Map<string, string>> {
    const { scope, machine } = this;
    const states = new Map<string, string>();
    const onDisk: Found[] = [];
    for (const file of files) {
      const known =
        scope.isOwn(file) || this.isToolCache(file) ? 'removed' : scope.deferredAt(file);
      states.set(file, known === 'removed' ? ABSENT : stateOf(known));
      const found = known ? undefined : machine.workspace.at(file);
      if (found) onDisk.push(found);
    }
    for (const each of await machine.workspace.describe(onDisk))
      states.set(each.path, stateOf(each));
    return states;
  }

  /** The names in a folder that are inputs. */
  namesIn(folder: string): string[] {
    return [...this.allNamesIn(folder)].filter((name) => this.counts(childOf(folder, name))).sort();
  }

  async stateOfProgram(name: string): Promise<string> {
    const content = await this.machine.programs.contentOf(name);
    return content === undefined ? ABSENT : shorten(content);
  }

  stateOfVariable(name: string): string {
    const value = valueOf(name, this.machine.env);
    return value && shorten(digestOf(this.machine.workspace.location.hide(value)));
  }

  /** How things differ now from what a run found. */
  async changesSince({
    files,
    listings,
    programs,
    variables,
  }: Observation): Promise<InputChange[]> {
    const changes: InputChange[] = [];
    const compare = (
      kind: InputChange['kind'],
      name: string,
      before: string,
      now: string,
    ): void => {
      const how = before === ABSENT ? 'was added' : now === ABSENT ? 'was removed' : 'changed';
      if (before !== now) changes.push({ kind, name, how });
    };
    const states = await this.statesOf(files.map((pair) => pair[0]));
    for (const [file, state] of files) compare('source', file, state, states.get(file) ?? ABSENT);
    for (const [folder, names] of listings) {
      const added = this.allNamesIn(folder);
      const removed = names.filter((name) => !added.delete(name));
      const counted = (some: string[]): string[] =>
        some.map((name) => childOf(folder, name)).filter((file) => this.counts(file));
      for (const file of counted([...added].sort()))
        if (!this.scope.comesLater(file)) compare('source', file, ABSENT, file);
      for (const file of counted(removed)) compare('source', file, file, ABSENT);
    }
    for (const [name, state] of programs)
      compare('program', name, state, await this.stateOfProgram(name));
    for (const [name, state] of variables)
      compare('environment', name, state, this.stateOfVariable(name));
    return changes;
  }

  private allNamesIn(folder: string): Set<string> {
    const { scope, machine } = this;
    const names = new Set(machine.workspace.namesIn(folder));
    for (const name of scope.deferredIn(folder)) {
      if (scope.deferredAt(childOf(folder, name)) === 'removed') names.delete(name);
      else names.add(name);
    }
    return names;
  }

  /** Whether a name in a listing is an input. */
  private counts(file: string): boolean {
    const { isOwn, isCovered, holdsOutputs } = this.scope;
    const isOurs = isReserved(file) || this.machine.workspace.isStore(file);
    return !(
      isOurs ||
      isOwn(file) ||
      holdsOutputs(file) ||
      isCovered(file) ||
      this.isToolCache(file)
    );
  }
}

function stateOf(artifact: Artifact | undefined): string {
  if (artifact === undefined) return ABSENT;
  return artifact.type === 'folder' ? FOLDER : shorten(contentOf(artifact));
}

/** 128 bits of a digest, and what stands after it. An observation may hold thousands. */
function shorten(content: string): string {
  return content.slice(0, 32) + content.slice(64);
}
