import { expect, test } from 'vitest';
import { Secrets } from '../../src/support/secrets.js';

function secretsOf(env) {
  const secrets = new Secrets();
  secrets.addEnvironment(env);
  return secrets;
}

test.each(['root', 'postgres', 'Admin', 'BASIC', '4096'])(
  'the ordinary value %s stays in names and paths, and leaves a log where it stands alone',
  (word) => {
    const secrets = secretsOf({ PGPASSWORD: word });
    const names = `build-${word} src/${word}.c ${word}.c ${word}/a un${word}ed`;
    expect([secrets.redact(`${word} ${names}`), secrets.redactLog(names)]).toEqual([
      `${word} ${names}`,
      names,
    ]);
    const said = (value) => `A=${value}\n"${value}" db://me:${value}@host -p${value} is ${value}.`;
    expect(secrets.redactLog(said(word))).toBe(said('***'));
  },
);

test.each(['hunter2', 'xkqjzvbw', 'aBcDeF', 'swordfishes', '123456', 'p@ss'])(
  'the value %s is hidden wherever it stands',
  (value) => {
    expect(secretsOf({ API_TOKEN: value }).redact(`src/a${value}.c`)).toBe('src/a***.c');
  },
);

test('a word that a task masks is hidden wherever it stands', () => {
  const secrets = secretsOf({ PGPASSWORD: 'root' });
  secrets.add('root');
  expect(secrets.redact('src/root.c')).toBe('src/***.c');
});

test.each([
  ['access-token', 'f00d-5eed', true],
  ['url', 'https://me:f00d-5eed@example.com', true],
  ['url', 'postgres://me:root@localhost', true],
  ['DB_PASS', 'root', true],
  ['user', 'root', false],
  ['key', 'linux-1f2e', false],
  ['has-token', 'false', false],
])('whether the output %s=%s is a secret is %s', (name, value, expected) => {
  expect(secretsOf({ PGPASSWORD: 'root' }).isSecret(name, value)).toBe(expected);
});
