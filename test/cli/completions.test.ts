import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from '../rig/project.js';
import { dist, nushell } from '../rig/tools.js';

const SCRIPT = `print 'from the top level'
# Builds it.
def-task build [--release (-r), --target: string] { }
def-task test:unit [] { }
def-task 'two words' [] { }
`;

/** For each shell, a command that prints what it would offer after the text in `$LINE`. */
const SHELLS = {
  bash: [
    'bash',
    '-c',
    'source ./script; COMP_LINE=$LINE COMP_POINT=${#LINE}; _quake quake "${LINE##*[ :=]}"; printf "%s\\n" "${COMPREPLY[@]}"',
  ],
  // zsh completes only in its line editor, so it gets a terminal.
  zsh: [
    'zsh',
    '-f',
    '-c',
    `zmodload zsh/zpty; zpty z zsh -f -i
    zpty -w z 'autoload compinit; compinit -D -u; source ./script; show() { print -r -- $BUFFER > line; exit }; zle -N show; bindkey "^G" show; print RE""ADY'
    zpty -r z seen '*READY*'; zpty -wn z "$LINE"$'\\t\\a'; while zpty -r z seen; do :; done; cat line`,
  ],
  fish: ['fish', '--no-config', '-c', 'source ./script; complete --do-complete $LINE'],
  nushell: [nushell, '-n', '-c', 'source ./script; $env.LINE | commandline complete | to text'],
};

test.for(Object.keys(SHELLS))(
  '%s completes tasks, their flags and options',
  async (shell, { skip }) => {
    const [program, ...args] = SHELLS[shell];
    skip(spawnSync(program, ['--version']).status !== 0, `${shell} is not installed`);
    const p = project(SCRIPT);
    fs.mkdirSync(p.path('bin'));
    fs.symlinkSync(`${dist}/quake.js`, p.path('bin/quake'));
    p.write({ script: (await p.quake('--completions', shell)).stdout });
    const env = { ...p.env, HOME: p.root, TERM: 'xterm', PATH: `${p.path('bin')}:${p.env.PATH}` };
    const offered = (LINE) =>
      execFileSync(program, args, {
        cwd: p.root,
        env: { ...env, LINE },
        encoding: 'utf8',
        timeout: 60_000,
      });
    expect(offered('quake test:u')).toMatch(shell === 'bash' ? /^unit$/m : /test:unit/);
    expect(offered('quake -k build --rel')).toContain('--release');
    expect(offered('quake --keep')).toContain('--keep-going');
  },
);

test('candidates follow the words before the cursor', async () => {
  const p = project({ 'app/build.quake': SCRIPT });
  const after = async (...words) => {
    const { stdout, stderr } = await p.quake('--completions', 'fish', '--', ...words);
    expect(stderr).toBe('');
    return stdout.split('\n').filter(Boolean);
  };
  expect(await after('--project', 'app', '-t', '')).toEqual([
    'build\tBuilds it.',
    'test:unit\t',
    'two words\t',
  ]);
  expect(await after('--cache=read-o')).toEqual(['--cache=read-only\t']);
  expect(await after('--project', 'app', 'build', '--', '--r')).toEqual([]);
  // Here there is no script.
  expect(await after('l')).toEqual(['list\tList the tasks']);
});

test('an unknown shell is refused', async () => {
  const { code, stderr } = await project().quake('--completions', 'csh');
  expect([code, stderr]).toEqual([2, expect.stringContaining('bash, zsh, fish, nushell')]);
});
