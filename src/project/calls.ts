import { canonical } from '../nu/dumps.js';
import type { Declaration, Span } from '../nu/protocol.js';
import type { Session } from '../nu/session.js';
import type { Call } from '../tasks/call.js';
import type { Task } from '../tasks/task.js';
import {
  formatArguments,
  formatName,
  parseCall,
  textOf,
  type Argument,
  type Binding,
} from '../script/call-text.js';
import { areLiterals } from '../script/inputs.js';
import { remember } from '../support/collections.js';
import { attempt, Fault } from '../support/fault.js';
import { limits } from '../support/limits.js';
import { count, didYouMean, shorten, someOf } from '../support/words.js';
import { Binder, packArguments } from './bind.js';
import { definedTwice, defineTask } from './tasks.js';

/** A dependency as its declaration named it. */
export type Need = Call | Extract<Declaration, { kind: 'depends' }>;

/** The one `Call` for each id, and the one evaluation of its declaration body. */
export class Calls {
  private readonly binder: Binder;
  private readonly byId = new Map<string, Call>();
  private readonly needs = new Map<Call, Promise<Need[]>>();
  private idLength = 0;

  constructor(
    private readonly session: Session,
    private readonly tasks: Map<string, Task>,
  ) {
    this.binder = new Binder(session);
  }

  /** The call that a name and arguments mean. The name may also be a whole id. */
  async resolve(typed: string, args: Argument[]): Promise<Call> {
    const name = typed.normalize('NFC');
    const task = this.tasks.get(name);
    if (task) return this.intern(task, await this.binder.bind(task, args));

    // What `subtask` returns is an id: a name, quoted if need be, and the parent's arguments.
    const known = args.length === 0 ? this.byId.get(name) : undefined;
    if (known) return known;
    const [first, ...rest] = attempt(() => parseCall(name)) ?? [];
    const head = first ? textOf(first) : name;
    const owner = this.tasks.get(head) ?? this.tasks.get(this.parentsOf(head)[0] ?? '');
    const isId =
      owner &&
      head !== name &&
      args.length === 0 &&
      (rest.length === 0 || owner.parameters.length > 0);
    return isId ? this.resolve(head, rest) : this.resolveSubtask(name, args);
  }

  /** Runs a call's declaration body, if it has not run, and gives the dependencies that it names. */
  declare(call: Call): Promise<Need[]> {
    return remember(this.needs, call, async () => {
      const { task, argumentText } = call;
      if (!task.hasDeclaration) return [];
      const { handle, name } = task;
      const request = { handle, name, arguments: argumentText, args: packArguments(call) };
      const declarations = await this.session
        .request('declare', request)
        .catch((error: unknown) => {
          if (error instanceof Fault) error.diagnostic.place ??= task.place();
          throw error;
        });
      return declarations.flatMap((declaration) => this.apply(declaration, call));
    });
  }

  private apply(declaration: Declaration, call: Call): Need | [] {
    switch (declaration.kind) {
      case 'depends':
        return declaration;
      case 'subtask': {
        const task = defineTask(declaration.task, this.session.places);
        const first = this.tasks.get(task.name);
        if (first) throw definedTwice(task, first);
        return this.intern(task, [], call.argumentText);
      }
      case 'fingerprint':
        for (const { name, dump } of declaration.values) {
          call.values.push({ name, text: [canonical(dump.raw), ...dump.closures].join('\0') });
        }
        return [];
      default:
        if (declaration.patterns.some((pattern) => /^!?\s*$|\0/.test(pattern))) {
          throw new Fault(`\`${declaration.kind}\` was given an empty or invalid path.`, {
            place: this.session.places.ofSpan(declaration.span),
            help: 'For the whole project, write `.`.',
          });
        }
        if (declaration.kind === 'produces' && this.isComputed(declaration.span))
          call.computesProduces = true;
        call[declaration.kind] ??= [];
        for (const pattern of declaration.patterns) call[declaration.kind]?.push(pattern);
        return [];
    }
  }

  private isComputed(span: Span): boolean {
    return !areLiterals(this.session.places.textAt(span) ?? '');
  }

  /** A subtask exists once its parent's declaration body has run, and takes its parent's arguments. */
  private async resolveSubtask(name: string, args: Argument[]): Promise<Call> {
    const [parent] = this.parentsOf(name);
    if (parent === undefined) throw unknownTask(name, [...this.tasks.keys()]);
    for (let call = await this.resolve(parent, args); ;) {
      const subtasks = (await this.declare(call)).filter((need) => 'id' in need);
      const next =
        subtasks.find(({ task }) => task.name === name) ??
        subtasks.find(({ task }) => name.startsWith(`${task.name}/`));
      if (!next)
        throw unknownTask(name, [...subtasks.map(({ task }) => task.name), ...this.tasks.keys()]);
      if (next.task.name === name) return next;
      call = next;
    }
  }

  /** The tasks that a subtask of this name could belong to, the longest name first. */
  parentsOf(name: string): string[] {
    const prefixes = [...name.slice(0, 1000).matchAll(/\//g)].map(({ index }) =>
      name.slice(0, index),
    );
    return prefixes.filter((prefix) => this.tasks.has(prefix)).reverse();
  }

  private intern(
    task: Task,
    bindings: Binding[],
    argumentText = formatArguments(task.parameters, bindings).join(' '),
  ): Call {
    const id = `${formatName(task.name)} ${argumentText}`.trimEnd();
    const call = remember(this.byId, id, () => {
      this.checkLimits(id, task);
      return { id, task, bindings, argumentText, dependencies: [], values: [] };
    });
    if (call.task !== task) throw definedTwice(task, call.task);
    return call;
  }

  private checkLimits(id: string, task: Task): void {
    this.idLength += id.length;
    if (this.byId.size >= limits.calls) {
      throw tooManyCalls(task, `The build has more than ${count(limits.calls, 'call')}.`);
    }
    if (id.length > limits.callTextLength || this.idLength > limits.totalCallTextLength) {
      throw tooManyCalls(task, `The arguments of \`${shorten(id, 60)}\` are too long.`);
    }
  }
}

export function tooManyCalls(task: Task, message: string): Fault {
  const help = `Does \`${shorten(task.name, 60)}\` depend on itself with ever new arguments?`;
  return new Fault(message, { place: task.place(), help });
}

export function unknownTask(name: string, known: string[]): Fault {
  const offer =
    known.length === 0
      ? 'The script defines none with `def-task`.'
      : `The tasks are ${someOf(known, 8)}.`;
  return new Fault(`There is no task \`${shorten(name, 80)}\`.`, {
    help: didYouMean(name, known) ?? offer,
  });
}
