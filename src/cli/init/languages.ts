/** The toolchains whose tasks hardly depend on the project: CMake, Cargo, Go and Python. */

import { word } from './script.js';
import type { Folder, Step, TaskDraft, Toolchain } from './toolchain.js';

export function cmake(folder: Folder): Toolchain | undefined {
  const lists = folder.read('CMakeLists.txt');
  if (!lists) return undefined;
  // A run starts by emptying this folder, so it must not be one that has another use.
  const isFree = !folder.has('build') || folder.has('build/CMakeCache.txt');
  const output = isFree && !folder.has('package.json') ? 'build' : 'cmake-build';
  const hasTests = /^\s*(enable_testing\s*\(|include\s*\(\s*CTest\b)/im.test(lists);
  const tasks: TaskDraft[] = [
    {
      name: 'build',
      description: `Configures and builds in ${output}/.`,
      flags: ['--auto', '--incremental'],
      declarations: [`produces ${output}`],
      run: [`cmake -S . -B ${output}`, `cmake --build ${output} --parallel (sys cpu | length)`],
    },
  ];
  if (hasTests) tasks.push(testTask(`ctest --test-dir ${output} --output-on-failure`));
  return { prefix: 'cmake', found: 'a CMake project', tasks, steps: [] };
}

export function cargo(folder: Folder): Toolchain | undefined {
  const manifest = folder.read('Cargo.toml');
  if (!manifest) return undefined;
  const isWorkspace = /^\s*\[workspace[\].]/m.test(manifest);
  const isLocked = folder.has('Cargo.lock') && !/^\/?Cargo\.lock$/m.test(folder.read('.gitignore'));
  const options = `${isWorkspace ? ' --workspace' : ''}${isLocked ? ' --locked' : ''}`;
  return {
    prefix: 'cargo',
    found: `a Cargo ${isWorkspace ? 'workspace' : 'package'}`,
    tasks: [
      {
        name: 'build',
        description: 'Builds the code and its tests.',
        flags: ['--auto', '--incremental'],
        declarations: ['produces target', 'fingerprint (rustc --version)'],
        run: [`cargo build --all-targets${options}`],
      },
      testTask(`cargo test${options}`),
    ],
    steps: [
      folder.first('rust-toolchain.toml', 'rust-toolchain')
        ? { run: 'rustup toolchain install' }
        : { uses: 'dtolnay/rust-toolchain@stable' },
    ],
  };
}

export function go(folder: Folder): Toolchain | undefined {
  const file = folder.first('go.work', 'go.mod');
  if (!file) return undefined;
  const uses = [...folder.read('go.work').matchAll(/^\s*(?:use\s+)?(\.[^\s)]*)/gm)];
  const packages = (uses.length > 0 ? uses.map(([, module = '']) => module) : ['.'])
    .map((module) => word(`${module.replace(/\/$/, '')}/...`))
    .join(' ');
  return {
    prefix: 'go',
    found: `a Go ${file === 'go.work' ? 'workspace' : 'module'}`,
    tasks: [
      {
        name: 'build',
        description: 'Builds every package.',
        flags: ['--auto'],
        // The commit is no input, so a restored program would name an old one.
        run: [`go build -buildvcs=false ${packages}`],
      },
      // From its own cache, Go would report a pass without running the test.
      testTask(`go test -count=1 ${packages}`),
    ],
    steps: [{ uses: 'actions/setup-go@v6', with: { 'go-version-file': folder.forWorkflow(file) } }],
  };
}

const PYTHON_SETTINGS = ['pyproject.toml', 'setup.cfg', 'setup.py', 'tox.ini'];

export function python(folder: Folder): Toolchain | undefined {
  const requirements = [
    ...folder.list().filter((name) => /requirements.*\.txt$/.test(name)),
    ...folder.list('requirements').map((name) => `requirements/${name}`),
  ].filter((file) => /^requirements\.txt$|(dev|test|base).*\.txt$/.test(file));
  const hasTests =
    folder.first('pytest.ini', 'pytest.toml', 'conftest.py') ??
    [...PYTHON_SETTINGS, ...requirements].find((file) => folder.read(file).includes('pytest')) ??
    ['.', 'test', 'tests']
      .flatMap((each) => folder.list(each))
      .find((name) => /^(test_.*|.*_test)\.py$/.test(name));
  if (!hasTests) return undefined;

  const version: Record<string, string> = folder.has('.python-version')
    ? { 'python-version-file': folder.forWorkflow('.python-version') }
    : { 'python-version': '3.x' };
  const setUp: Step = { uses: 'actions/setup-python@v6', with: version };
  const locked = (tool: string, install: string, run: string, steps: Step[]): Toolchain => ({
    prefix: 'python',
    found: `a Python project with ${tool} and pytest`,
    tasks: [
      { name: 'install', description: 'Brings the environment up to date.', run: [install] },
      {
        ...testTask(`${run} pytest`),
        depends: ['install'],
        declarations: [`sources ${tool}.lock`],
      },
    ],
    steps,
  });
  if (folder.has('uv.lock'))
    return locked('uv', 'uv sync --locked', 'uv run --no-sync', [
      { uses: 'astral-sh/setup-uv@v7' },
    ]);
  if (folder.has('poetry.lock'))
    return locked('poetry', 'poetry install', 'poetry run', [
      setUp,
      { run: 'pipx install poetry' },
    ]);

  const hasVenv = folder.has('.venv');
  const interpreter = hasVenv ? '^$python' : 'python3';
  return {
    prefix: 'python',
    found: 'a Python project with pytest',
    header: hasVenv
      ? [`let python = if ('.venv/bin' | path exists) { '.venv/bin/python' } else { 'python3' }`]
      : [],
    tasks: [
      {
        ...testTask(`${interpreter} -m pytest`),
        depends: [],
        declarations: [
          '# Packages that are installed outside the project are not observed.',
          `fingerprint (${interpreter} --version) (${interpreter} -m pip freeze --exclude-editable)`,
        ],
      },
    ],
    steps: [setUp, { run: `python3 -m pip install ${pipArguments(folder, requirements)}` }],
    notes: ['`test` uses the Python packages that are installed. The workflow installs them.'],
  };
}

function pipArguments(folder: Folder, requirements: string[]): string {
  const project = folder.read('pyproject.toml');
  const testGroupIn = (table: string): string | undefined => {
    const section = project.split(/^(?=\[)/m).find((each) => each.startsWith(`[${table}]`));
    return ['test', 'tests', 'testing', 'dev'].find((name) =>
      RegExp(`^${name}\\s*=`, 'm').test(section ?? ''),
    );
  };
  const extra = testGroupIn('project.optional-dependencies');
  const group = testGroupIn('dependency-groups');
  const isPackage = folder.has('setup.py') || /^\[(project|build-system)\]/m.test(project);
  return [
    'pytest',
    ...requirements.filter((file) => /^[\w./-]+$/.test(file)).map((file) => `-r ${file}`),
    ...(group ? [`--group ${group}`] : []),
    ...(isPackage ? [extra ? `-e '.[${extra}]'` : '-e .'] : []),
  ].join(' ');
}

function testTask(command: string): TaskDraft {
  return {
    name: 'test',
    description: 'Runs the tests.',
    flags: ['--auto'],
    depends: ['build'],
    run: [command],
  };
}
