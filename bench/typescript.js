// A workspace that `tsc` builds. Its packages import one another's declarations through `node_modules`.

import fs from 'node:fs';
import path from 'node:path';
import { repository } from './machine.js';
import { Monorepo } from './monorepo.js';

export const TYPESCRIPT = { packages: 6, layers: 3, modules: 15, classes: 6 };

const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  module: 'nodenext',
  declaration: true,
  sourceMap: true,
  skipLibCheck: true,
  rootDir: 'src',
  outDir: 'dist',
};

const upTo = (length) => Array.from({ length }, (_, index) => index);

export class TypeScriptWorkspace extends Monorepo {
  task = 'node ../../node_modules/typescript/bin/tsc';
  /** `tsc` looks at its own output folder, which Vite Task then takes for an input. */
  misleadsPeers = true;

  constructor(root, count) {
    super(root, count, TYPESCRIPT.layers);
  }

  generate(contestant) {
    const manifest = (...args) => ({ main: 'dist/index.js', ...contestant.manifest?.(...args) });
    super.generate({ ...contestant, manifest });
    for (const { name } of this.packages) this.link(`../packages/${name}`, name);
    // A copy, so that the compiler is among the project's files as it is after an install.
    const [from, to] = [repository, this.root].map((each) =>
      path.join(each, 'node_modules/typescript'),
    );
    fs.cpSync(from, to, { recursive: true });
    return this;
  }

  filesOf({ name, needs }) {
    const modules = upTo(TYPESCRIPT.modules);
    return {
      'tsconfig.json': { compilerOptions: COMPILER_OPTIONS, include: ['src'] },
      'src/index.ts': modules.map((index) => `export * from './m${index}.js';\n`).join(''),
      ...Object.fromEntries(
        modules.map((index) => [`src/m${index}.ts`, moduleOf(name, index, needs)]),
      ),
    };
  }

  checkArtifacts() {
    for (const { name } of this.packages) {
      const folder = path.join(this.folderOf(name), 'dist');
      const isWhole =
        fs.readdirSync(folder).length === 3 * (TYPESCRIPT.modules + 1) &&
        fs.readFileSync(path.join(folder, 'm0.js'), 'utf8').includes(`'${name}'`);
      if (!isWhole) throw new Error(`${folder} does not hold what tsc writes.`);
    }
  }
}

/** About 250 lines. */
function moduleOf(name, index, needs) {
  const imports = needs.map((need, number) => `import * as base${number} from '${need}';\n`);
  const classes = upTo(TYPESCRIPT.classes).map((number) => {
    const id = `${index}x${number}`;
    const bases = needs.map((_, base) => ` + new base${base}.Table${id}().total()`).join('');
    return `
export interface Row${id} {
  id: number;
  owner: string;
  tags: readonly string[];
  state: { kind: 'open'; since: Date } | { kind: 'closed'; amount: number };
}

export class Table${id}<Row extends Row${id} = Row${id}> {
  readonly origin = '${name}';
  private readonly rows = new Map<number, Row>();

  add(...rows: Row[]): this {
    for (const row of rows) this.rows.set(row.id, row);
    return this;
  }

  groupBy<Key extends keyof Row>(key: Key): Map<Row[Key], Row[]> {
    const groups = new Map<Row[Key], Row[]>();
    for (const row of this.rows.values()) {
      groups.set(row[key], [...(groups.get(row[key]) ?? []), row]);
    }
    return groups;
  }

  async update(change: (row: Readonly<Row>) => Promise<Partial<Row>>): Promise<number[]> {
    const changed = await Promise.all(
      [...this.rows.values()].map(async (row) => ({ ...row, ...(await change(row)) })),
    );
    this.add(...changed);
    return changed.filter(({ tags }) => tags.length > ${number}).map(({ id }) => id);
  }

  total(): number {
    const amounts = [...this.rows.values()].map(({ state }) =>
      state.kind === 'closed' ? state.amount : state.since.getTime() % ${index + 2},
    );
    return amounts.reduce((sum, amount) => sum + amount, 0)${bases};
  }
}
`;
  });
  return [...imports, ...classes].join('');
}
