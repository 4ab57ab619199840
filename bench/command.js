import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';
import { searchPath } from './machine.js';
import { watchMemory } from './memory.js';

/**
 * Runs a command that must pass, and gives its wall time and output. It inherits nothing but
 * `PATH`: `NODE_EXTRA_CA_CERTS`, for one, would nearly double the start-up of every Node process.
 */
export async function timeCommand(command, args, { cwd, env, withMemory }) {
  const chunks = [];
  const start = performance.now();
  const child = spawn(command, args, {
    cwd,
    env: { PATH: searchPath, DO_NOT_TRACK: '1', ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (each) => chunks.push(each));
  const stopWatching = withMemory ? watchMemory(child.pid) : undefined;
  const [code, signal] = await once(child, 'close');
  const seconds = (performance.now() - start) / 1000;
  const peaks = stopWatching?.();
  const output = stripVTControlCharacters(Buffer.concat(chunks).toString());
  if (code !== 0) throw new Error(`${output}\n${command} ended with ${code ?? signal} in ${cwd}.`);
  return { seconds, output, peaks };
}
