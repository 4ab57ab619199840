import path from 'node:path';
import type { Artifact } from '../files/artifact.js';
import { digestOf } from '../files/digest.js';
import { FileSet } from '../files/patterns.js';
import type { Workspace } from '../files/workspace.js';
import { withDependencies, type Call } from '../tasks/call.js';
import type { KeyInput } from '../tasks/key-input.js';
import { once, remember } from '../support/collections.js';
import type { Checkout } from './checkout.js';
import type { Claims } from './claims.js';
import { FORMAT } from './entry/head.js';
import { contentOf, type Outcomes } from './outcomes.js';
import { part } from './parts.js';
import { listSources, Uncacheable, type Sources } from './sources.js';

export interface Inputs {
  fingerprint: string;
  parts: string;
  sources: Sources;
  /** One for each of `sources.found`. */
  contents: Artifact[];
}

/** What a fingerprint needs to know of the script and of the Nushell that runs it. */
export interface ScriptFacts {
  keyInputsOf: (call: Call) => Promise<KeyInput[]>;
  platform: Record<string, string>;
  plugins: string[];
}

/** Takes the fingerprints of calls whose dependencies have finished. */
export class Fingerprints {
  private readonly common = once(() => this.commonParts());
  private readonly scripted = new Map<Call, Promise<KeyInput[]>>();
  private readonly workspace: Workspace;

  constructor(
    private readonly script: ScriptFacts,
    private readonly checkout: Checkout,
    private readonly claims: Claims,
    private readonly outcomes: Outcomes,
  ) {
    this.workspace = checkout.workspace;
  }

  /** Asks Nushell ahead of time, so that its answers overlap with other work. */
  prepare(call: Call): Promise<KeyInput[]> {
    return remember(this.scripted, call, () => this.script.keyInputsOf(call));
  }

  /** Throws if a file that the recipe was read from has changed since. */
  async checkRecipeHeld(call: Call): Promise<void> {
    const changed = (await this.prepare(call)).find(({ isCurrent }) => isCurrent?.() === false);
    if (changed) throw new Uncacheable(`${changed.name} changed during the build`);
  }

  async take(call: Call): Promise<Inputs> {
    const [common, keyInputs] = await Promise.all([this.common(), this.prepare(call)]);
    await this.checkRecipeHeld(call);
    const sources = listSources(call, this.claims, this.workspace);
    const contents = await this.workspace.describe(sources.found);
    const lines = [
      ...common,
      part('call', '', this.checkout.keyOf(call)),
      part('produces', '', this.checkout.digest(this.claims.setOf(call, 'produces').key)),
      ...keyInputs.map(({ kind, name, text }) =>
        part(
          kind,
          name,
          this.checkout.digest(kind === 'declarations' ? this.declarationsOf(call) : text),
        ),
      ),
      ...call.dependencies.flatMap((dependency) => this.dependencyParts(dependency)),
    ].sort();
    const mayBeCovered = this.claims.mayReadArtifacts(call);
    contents.forEach((content, index) => {
      const { target } = sources.found[index] ?? {};
      if (mayBeCovered && target === undefined && this.isCovered(call, content)) return;
      const digest =
        target === undefined
          ? contentOf(content)
          : this.checkout.digest(`${target}\0${contentOf(content)}`);
      lines.push(part('source', content.path, digest));
    });
    const parts = lines.join('\n');
    return { fingerprint: digestOf(parts), parts, sources, contents };
  }

  /**
   * A source that is a dependency's artifact counts through that dependency. So the fingerprint is
   * the same whether or not the artifact has been downloaded.
   */
  private isCovered(call: Call, source: Artifact): boolean {
    return this.claims.callsNaming(source.path, 'produces').some((maker) => {
      const outcome = this.outcomes.get(maker);
      const artifact = outcome?.artifacts.get(source.path);
      const isSame = artifact && (outcome?.isAbsent || contentOf(artifact) === contentOf(source));
      return !!isSame && this.claims.dependsOn(call, maker);
    });
  }

  private dependencyParts(dependency: Call): string[] {
    const outcome = this.outcomes.get(dependency);
    if (!outcome) throw new Error(`the result of \`${dependency.id}\` is unknown`);
    const name = this.workspace.location.hide(dependency.id);
    const layout = this.checkout.digest(
      outcome.layout + this.claims.setOf(dependency, 'produces').key,
    );
    const parts = [part('dependency', name, outcome.own), part('layout', name, layout)];
    return dependency.dependencies.length > 0
      ? [...parts, part('upstream', name, outcome.upstream)]
      : parts;
  }

  /** The lists in `$task` that neither the sources' content nor the outcomes settle. */
  private declarationsOf(call: Call): string {
    const readsOthers = this.claims
      .setOf(call, 'sources')
      .patterns.filter(
        ({ text, isListed }) =>
          !isListed || this.claims.callsNaming(text, 'produces').some((maker) => maker !== call),
      );
    return JSON.stringify([
      readsOthers.map(({ text, isExclusion }) => [text, isExclusion]),
      [...withDependencies(call.dependencies)].map((each) => [
        each.id,
        each.bindings,
        listSources(each, this.claims, this.workspace).found.map((found) => found.path),
      ]),
    ]);
  }

  private async commonParts(): Promise<string[]> {
    const { platform, plugins } = this.script;
    const { found } = this.workspace.listSources(new FileSet(this.workspace.root, plugins));
    return [
      ...Object.entries({ ...platform, 'cache format': String(FORMAT) }).map(([name, value]) =>
        part('platform', name, value),
      ),
      ...(await this.workspace.describe(found)).map((plugin) =>
        part('plugin', path.basename(plugin.path), contentOf(plugin)),
      ),
    ];
  }
}
