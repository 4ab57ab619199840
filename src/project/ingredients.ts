import { canonical, capturesOf } from '../nu/dumps.js';
import type { Dump, Loaded } from '../nu/protocol.js';
import type { Session } from '../nu/session.js';
import type { Call, Task } from '../plan/call.js';
import type { Ingredient } from '../plan/ingredient.js';
import { RecipeBook, type Recipe } from '../script/recipe.js';
import { once, remember } from '../support/collections.js';

/** The uses of `$task` that give nothing but what a fingerprint covers anyway. */
const COVERED_USE = /\$task\.(name|args|(dependencies\.[\w-]+\.)*(artifacts|name))\b/g;

/** Finds what the script itself contributes to a call's result. */
export class Ingredients {
  private readonly book: RecipeBook;
  private readonly recipes = new Map<string, Recipe>();
  private readonly byTask = new Map<Task, Promise<Ingredient[]>>();
  private readonly unread = once(() => this.session.places.unread().map(({ text }) => text));

  /** @param env the variables that Nushell was started with */
  constructor(
    private readonly session: Session,
    private readonly loaded: Loaded,
    private readonly env: Record<string, string>,
  ) {
    this.book = new RecipeBook(session.program);
  }

  async of({ task, bindings, values }: Call): Promise<Ingredient[]> {
    const ofTask = task.hasRun ? await remember(this.byTask, task, () => this.ofTask(task)) : [];
    return [
      ...bindings.map((binding, index): Ingredient => {
        const name = task.parameters[index]?.name ?? '';
        return { kind: 'argument', name, text: JSON.stringify([index, binding.values]) };
      }),
      ...values.map((value): Ingredient => ({ kind: 'value', ...value })),
      ...ofTask,
    ];
  }

  private async ofTask({ handle, usesTask }: Task): Promise<Ingredient[]> {
    const { body, input } = await this.session.request('inspect', { handle });
    const variables = capturesOf(body.raw).map(({ text, use }): Ingredient => {
      const name = /^\$[\p{L}\p{N}_]+/u.exec((use && this.session.places.textAt(use)) ?? '')?.[0];
      return { kind: 'variable', name: name ?? '', text };
    });
    if (input)
      variables.push({ kind: 'variable', name: "the subtask's input", text: textOf(input) });

    const { environment, config } = this.loaded;
    const closures = [body, input, ...environment.map(({ dump }) => dump)].flatMap(
      (each) => each?.closures ?? [],
    );
    const captured = variables.map(({ name }) => name);
    const recipe = remember(this.recipes, JSON.stringify([closures, captured]), () =>
      this.book.recipeOf({ closures, captured, unread: this.unread() }),
    );
    const readsDeclarations =
      usesTask && /\$task\b/.test(closures[0]?.replace(COVERED_USE, '') ?? '');
    return [
      ...recipe.pieces.map(({ name, code }): Ingredient => ({ kind: 'recipe', name, text: code })),
      ...variables,
      ...this.inherited(recipe.environment),
      ...environment.map(({ name, dump }): Ingredient => ({
        kind: 'environment',
        name,
        text: textOf(dump),
      })),
      ...(config === null ? [] : [{ kind: 'environment', name: 'config', text: config } as const]),
      ...(readsDeclarations ? [{ kind: 'declarations', name: '', text: '' } as const] : []),
    ];
  }

  /** Nushell finds a variable in any case of letters. One that is not set adds nothing. */
  private inherited(names: Recipe['environment']): Ingredient[] {
    if (names.length === 0) return [];
    const wanted = names === 'all' ? undefined : new Set(names.map((name) => name.toUpperCase()));
    return Object.entries(this.env)
      .filter(
        ([name]) => (wanted?.has(name.toUpperCase()) ?? true) && !/^(_|(OLD)?PWD)$/.test(name),
      )
      .map(([name, text]) => ({ kind: 'environment', name, text }));
  }
}

function textOf({ raw }: Dump): string {
  return canonical(raw);
}
