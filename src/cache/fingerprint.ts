import path from 'node:path';
import { contentOf, type Artifact } from '../files/artifact.js';
import { digestOf } from '../files/digest.js';
import { FileSet } from '../files/patterns.js';
import type { Found } from '../files/walk.js';
import { byPath } from '../files/workspace.js';
import { once, remember } from '../support/collections.js';
import { withDependencies, type Call } from '../tasks/call.js';
import type { Declarations } from '../tasks/declarations.js';
import type { KeyInput } from '../tasks/key-input.js';
import type { Checkout } from './checkout.js';
import { FORMAT } from './entry/head.js';
import { keyLine } from './key-lines.js';
import type { OutputDigests } from './output-digests.js';
import {
  checkOverlap,
  checkSourcesHeld,
  countedSources,
  listSources,
  sourceChanged,
  type Sources,
} from './sources.js';
import { Uncacheable } from './uncacheable.js';

/** A call's declared inputs at one moment. */
export interface Fingerprint {
  digest: string;
  /** What the digest was taken of: see `key-lines.ts`. */
  lines: string;
  sources: Sources;
  /** One for each of `sources.found`. */
  contents: Artifact[];
  dependencies: Map<Call, string | undefined>;
}

/** What a fingerprint needs to know of the script and of the Nushell that runs it. */
export interface ScriptFacts {
  keyInputsOf: (call: Call) => Promise<KeyInput[]>;
  platform: Record<string, string>;
  plugins: string[];
}

interface Surroundings {
  checkout: Checkout;
  declarations: Declarations;
  outputs: OutputDigests;
}

/** Takes the fingerprints of calls whose dependencies have finished. */
export class Fingerprints {
  private readonly common = once(() => this.commonLines());
  private readonly keyInputs = new Map<Call, Promise<KeyInput[]>>();

  constructor(
    private readonly script: ScriptFacts,
    private readonly around: Surroundings,
  ) {}

  /** Asks Nushell ahead of time, so that its answers overlap with other work. */
  prepare(call: Call): Promise<KeyInput[]> {
    return remember(this.keyInputs, call, () => this.script.keyInputsOf(call));
  }

  async take(call: Call): Promise<Fingerprint> {
    const { checkout, declarations, outputs } = this.around;
    const dependencies = await outputs.ofDependencies(call);
    const [common, keyInputs] = await Promise.all([this.common(), this.currentKeyInputs(call)]);
    const sources = await countedSources(call, this.around);
    const contents = await checkout.workspace.describe(sources.found);
    // The lists can be long and differ for each call, so `checkout.digest` must not remember them.
    const lines = [
      ...common,
      keyLine('call', '', checkout.keyOf(call)),
      keyLine('produces', '', checkout.digest(declarations.setOf(call, 'produces').key)),
      ...keyInputs.map(({ kind, name, text, digest }) =>
        keyLine(
          kind,
          name,
          kind === 'declarations'
            ? digestOf(checkout.workspace.location.hide(this.listsOf(call)))
            : (digest ?? checkout.digest(text)),
        ),
      ),
      ...this.countedDependencies(call).flatMap((dependency) => this.dependencyLines(dependency)),
    ].sort();
    const mayBeCovered = declarations.mayReadArtifacts(call) || declarations.hasAutoCalls;
    contents.forEach((content, index) => {
      const { target } = sources.found[index] ?? {};
      if (mayBeCovered && target === undefined && this.isCovered(call, content)) return;
      const digest =
        target === undefined
          ? contentOf(content)
          : checkout.digest(`${target}\0${contentOf(content)}`);
      lines.push(keyLine('source', content.path, digest));
    });
    const text = lines.join('\n');
    return { digest: digestOf(text), lines: text, sources, contents, dependencies };
  }

  /**
   * Throws unless a fingerprint still holds after a run. Gives the byproducts among the sources.
   * @param written the outputs of an `--auto` call
   */
  async checkHeld(call: Call, before: Fingerprint, written: Set<string>): Promise<Found[]> {
    const { checkout, outputs } = this.around;
    const sources = await countedSources(call, this.around, written);
    const byproducts = await checkSourcesHeld(call, before.sources, sources, this.around);
    // Timestamps are coarse, and can be set.
    const [earlier, skipped] = [byPath(before.contents), new Set(byproducts)];
    const now = await checkout.workspace.describe(
      sources.found.filter((each) => !skipped.has(each)),
    );
    const changed = now.find(
      (each) => contentOf(each) !== contentOf(earlier.get(each.path) ?? each),
    );
    if (changed) throw sourceChanged(changed.path, 'changed');
    await checkOverlap(call, sources, this.around);
    await this.currentKeyInputs(call);
    for (const [each, digest] of await outputs.ofDependencies(call)) {
      if (each.produces?.length && checkout.records.isOutdated(checkout.keyOf(each)))
        throw new Uncacheable(`another quake process worked on \`${each.id}\` while it ran`);
      if (digest !== before.dependencies.get(each)) throw artifactsChanged(each.id);
    }
    return byproducts;
  }

  /** Throws if a file that the recipe was read from has changed since. */
  private async currentKeyInputs(call: Call): Promise<KeyInput[]> {
    const keyInputs = await this.prepare(call);
    const changed = keyInputs.find(({ isCurrent }) => isCurrent?.() === false);
    if (changed) throw new Uncacheable(`${changed.name} changed during the build`);
    return keyInputs;
  }

  /**
   * A source that is a dependency's artifact counts through that dependency. So the fingerprint is
   * the same whether or not the artifact has been downloaded.
   */
  private isCovered(call: Call, source: Artifact): boolean {
    const { declarations, outputs } = this.around;
    return [
      ...declarations.callsNaming(source.path, 'produces'),
      ...outputs.autoMakersOf(source.path),
    ].some((maker) => {
      const output = outputs.get(maker);
      const artifact = output?.artifacts.get(source.path);
      const isSame = artifact && (output?.obsolete || contentOf(artifact) === contentOf(source));
      return !!isSame && declarations.dependsOn(call, maker);
    });
  }

  /** To an `--auto` call a dependency counts through the files that are read, or that it declares. */
  private countedDependencies(call: Call): Call[] {
    const { declarations, outputs } = this.around;
    if (!call.task.auto || call.task.taskDepth) return call.dependencies;
    const sources = declarations.setOf(call, 'sources');
    if (sources.included.length === 0) return [];
    return [...withDependencies(call.dependencies)].filter((each) =>
      outputs.hasArtifactIn(each, sources),
    );
  }

  private dependencyLines(dependency: Call): string[] {
    const { checkout, declarations, outputs } = this.around;
    const output = outputs.get(dependency);
    if (!output) throw new Error(`the result of \`${dependency.id}\` is unknown`);
    const name = checkout.workspace.location.hide(dependency.id);
    const layout = checkout.digest(output.layout + declarations.setOf(dependency, 'produces').key);
    const lines = [keyLine('dependency', name, output.own), keyLine('layout', name, layout)];
    if (dependency.dependencies.length > 0) lines.push(keyLine('upstream', name, output.upstream));
    return lines;
  }

  /** The lists in `$task` that follow neither from the sources' content nor from the output digests. */
  private listsOf(call: Call): string {
    const { checkout, declarations } = this.around;
    const readsOthers = declarations
      .setOf(call, 'sources')
      .patterns.filter(
        ({ text, isListed }) =>
          !isListed || declarations.callsNaming(text, 'produces').some((maker) => maker !== call),
      );
    const listOf = (each: Call): string =>
      checkout.workspace.whileUnchanged(`list ${each.id}`, () => {
        const paths = listSources(each, this.around).found.map((found) => found.path);
        return JSON.stringify([each.id, each.bindings, paths]);
      });
    // Other calls' fingerprints are as the first release took them, whatever the body reads.
    const shown = call.task.auto && !call.task.taskDepth ? [] : call.dependencies;
    const patterns = readsOthers.map(({ text, isExclusion }) => [text, isExclusion]);
    return `[${JSON.stringify(patterns)},[${[...withDependencies(shown)].map(listOf).join()}]]`;
  }

  private async commonLines(): Promise<string[]> {
    const { platform, plugins } = this.script;
    const { workspace } = this.around.checkout;
    const { found } = workspace.listSources(new FileSet(workspace.root, plugins));
    return [
      ...Object.entries({ ...platform, 'cache format': String(FORMAT) }).map(([name, value]) =>
        keyLine('platform', name, value),
      ),
      ...(await workspace.describe(found)).map((plugin) =>
        keyLine('plugin', path.basename(plugin.path), contentOf(plugin)),
      ),
    ];
  }
}

export function artifactsChanged(id: string): Uncacheable {
  return new Uncacheable(`the artifacts of \`${id}\` changed while it ran`);
}
