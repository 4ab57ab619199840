import { FileSet } from '../files/patterns.js';
import { canonical, capturesOf } from '../nu/dumps.js';
import { STEP_FILE_VARIABLES } from '../nu/environment.js';
import type { Loaded } from '../nu/protocol.js';
import type { Session } from '../nu/session.js';
import { isPassedThrough, isToolVariable } from '../observe/variables.js';
import { withDependencies, type Call } from '../tasks/call.js';
import type { Task } from '../tasks/task.js';
import type { KeyInput } from '../tasks/key-input.js';
import { environmentKeptBy, environmentReadBy } from '../script/inputs.js';
import { RecipeBook } from '../script/recipe.js';
import type { Source } from '../script/source.js';
import { readsDeclarations } from '../script/task-uses.js';
import { groupBy, once, remember } from '../support/collections.js';
import { platform } from '../support/platform.js';
import { ExternalScripts } from './external-scripts.js';

type Named = Omit<KeyInput, 'kind'>;

/** What all the calls of one task share. */
interface TaskInputs {
  keyInputs: KeyInput[];
  scripts: Source[];
}

/** Finds what the script itself contributes to a call's result. */
export class KeyInputs {
  runsScripts = false;
  private readonly root: string;
  private readonly book: RecipeBook;
  private readonly scripts: ExternalScripts;
  private readonly byTask = new Map<Task, Promise<TaskInputs>>();
  private readonly unread = once(() => this.session.places.unread().map(({ text }) => text));
  private readonly common = once(() => this.ofTopLevel());

  constructor(
    private readonly session: Session,
    private readonly loaded: Loaded,
  ) {
    this.root = platform.path.dirname(session.options.script);
    this.book = new RecipeBook(session.program);
    this.scripts = new ExternalScripts(this.root, session.scratch);
  }

  async of(call: Call): Promise<KeyInput[]> {
    const { task, bindings, values } = call;
    const args = bindings.map((binding, index) => ({
      name: task.parameters[index]?.name ?? '',
      text: JSON.stringify([index, binding.values]),
    }));
    const given = [...ofKind('argument', args), ...ofKind('value', values)];
    if (!task.hasRun) return given;
    const { keyInputs, scripts } = await remember(this.byTask, task, () => this.ofTask(task));
    return [...given, ...keyInputs, ...this.ofScripts(scripts, call), ...this.common()];
  }

  /** The inherited variables that a hermetic call's programs do not get. */
  async hiddenFrom(call: Call): Promise<string[]> {
    const counted = (await this.of(call)).filter(
      ({ kind }) => kind === 'environment' || kind === 'value',
    );
    const names = new Set(counted.map(({ name }) => name.toUpperCase()));
    return Object.keys(this.session.options.env).filter(
      (name) => !names.has(name.toUpperCase()) && !isPassedThrough(name),
    );
  }

  private async ofTask({ handle, place, taskDepth, auto, hermetic }: Task): Promise<TaskInputs> {
    const { body, input, declaration } = await this.session.request('inspect', {
      handle,
      withDeclaration: hermetic,
    });
    const variables = capturesOf(body.raw).map(({ text, use }) => {
      const name = /^\$[\p{L}\p{N}_]+/u.exec((use && this.session.places.textAt(use)) ?? '')?.[0];
      return { name: name ?? '', text };
    });
    if (input) variables.push({ name: "the subtask's input", text: canonical(input.raw) });

    const dumps = [body, input, ...this.loaded.environment.map(({ dump }) => dump)];
    const closures = dumps.flatMap((each) => each?.closures ?? []);
    const captured = variables.map(({ name }) => name);
    const { pieces, code } = this.book.recipeOf({
      closures,
      captured,
      place,
      unread: this.unread(),
    });
    const scripts = this.scripts.runBy(
      code,
      variables.map(({ text }) => text),
    );
    this.runsScripts ||= scripts.length > 0;
    const readsLists = taskDepth !== undefined && readsDeclarations(closures[0] ?? '');
    const declared =
      declaration &&
      this.book.recipeOf({ closures: declaration.closures, captured: [], place, unread: [] });
    const texts = [...code, ...scripts.map(({ text }) => text), ...(declared?.code ?? [])];
    const read = environmentReadBy(texts);
    const ofTools = hermetic ? Object.keys(this.session.options.env).filter(isToolVariable) : [];
    const keyInputs = [
      ...ofKind(
        'recipe',
        hermetic ? [{ name: 'its flags', text: auto ? '--auto' : '--hermetic' }] : [],
      ),
      ...ofKind('recipe', pieces),
      ...ofKind('variable', variables),
      ...this.inherited(read === 'all' ? read : [...read, ...ofTools]),
      ...this.inherited(
        read === 'all' && texts.some((text) => text.includes('QUAKE_CWD')) ? ['QUAKE_CWD'] : [],
      ),
      ...ofKind('declarations', readsLists ? [{ name: '', text: '' }] : []),
    ];
    return { keyInputs, scripts };
  }

  /** A script that the build writes may not be there yet, and counts as an artifact. */
  private ofScripts(scripts: Source[], call: Call): KeyInput[] {
    if (scripts.length === 0) return [];
    const made = [...withDependencies([call])].map(
      ({ produces = [] }) => new FileSet(this.root, produces),
    );
    return scripts.flatMap(({ file, text }) => {
      const path = platform.relative(this.root, file);
      if (made.some((set) => set.matches(path))) return [];
      return {
        kind: 'recipe',
        name: `the script ${path}`,
        text,
        isCurrent: () => this.scripts.isCurrent(file),
      };
    });
  }

  private ofTopLevel(): KeyInput[] {
    const { environment, config } = this.loaded;
    const assigned = environment.map(({ name, dump }) => ({ name, text: canonical(dump.raw) }));
    const kept = environmentKeptBy(this.session.program).filter(
      (name) => !assigned.some((each) => each.name === name),
    );
    return [
      ...ofKind('environment', assigned),
      ...ofKind('environment', config === null ? [] : [{ name: 'config', text: config }]),
      ...this.inherited([...kept, 'NU_EXPERIMENTAL_OPTIONS']),
    ];
  }

  /**
   * Nushell finds a variable in any case of letters. One that is not set adds nothing.
   * Where quake was started counts only for code that names it.
   */
  private inherited(names: string[] | 'all'): KeyInput[] {
    if (names.length === 0) return [];
    const wanted = names === 'all' ? undefined : new Set(names.map((name) => name.toUpperCase()));
    return Object.entries(this.session.options.env)
      .filter(
        ([name]) =>
          (wanted?.has(name.toUpperCase()) ?? name !== 'QUAKE_CWD') &&
          !/^(_|(OLD)?PWD)$/.test(name),
      )
      .map(([name, value]) => {
        const text = value && STEP_FILE_VARIABLES.includes(name) ? 'a file of the step' : value;
        return { kind: 'environment', name, text };
      });
  }
}

/** A fingerprint has no order, so what shares a name becomes one input, which keeps it. */
function ofKind(kind: KeyInput['kind'], items: Named[]): KeyInput[] {
  return [...groupBy(items, ({ name }) => name)].map(([name, all]) => ({
    kind,
    name,
    text: all.map(({ text }) => text).join('\0\0'),
  }));
}
