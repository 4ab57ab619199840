import fs from 'node:fs';
import { expect } from 'vitest';
import { project } from '../rig/project.js';

export const FOLDER = '.quake/receipts-1';
export const receiptsOf = (p) =>
  (p.has(FOLDER) ? fs.readdirSync(p.path(FOLDER)) : []).map((name) => `${FOLDER}/${name}`);

/** Tells when each receipt was earned. A full run removes its receipt, or earns a new one. */
export const versionOf = (p) => receiptsOf(p).map((file) => /"madeAt":\d+/.exec(p.read(file))[0]);

export const timeless = ({ stderr }) => stderr.replace(/"\w+Ms":[\d.]+/g, '');

/** Files that have only just been written earn no receipt. */
export async function settle(p, ...args) {
  for (let tries = 0; receiptsOf(p).length === 0; tries++) {
    const run = await p.build(...args);
    expect([run.code, tries < 40], run.output).toEqual([0, true]);
  }
  return p;
}

/** It runs a program from the second folder on `PATH`, which reads files that are not declared. */
export function workbench() {
  const tools = project({ 'first/.keep': '' });
  const install = (folder, text) =>
    fs.writeFileSync(tools.write({ [`${folder}/.keep`]: '' }).path(`${folder}/tool`), text, {
      mode: 0o755,
    });
  install('second', '#!/bin/sh\ncat src/* header linked; cat optional; ls listed; echo $MODE\n');
  const p = project(
    `let word = open word
     def-task --pure all [] { depends t }
     def-task t [] { sources src 'more/**/*.c'; produces out } {
       mkdir out; $"(^tool)($word)($env.MODE?)" | save out/a; print done
     }`,
    {
      'src/a': 'a',
      header: 'h',
      word: 'w',
      'listed/x': '',
      'more/deep/x.c': '',
      'more/deep/notes': '',
      b: 'b',
      c: 'c',
    },
  ).withEnv({ PATH: `${tools.path('first')}:${tools.path('second')}:${process.env.PATH}` });
  fs.symlinkSync('b', p.path('linked'));
  return Object.assign(p, { install });
}
