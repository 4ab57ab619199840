// Planning a graph that is as deep as it is large.

import path from 'node:path';
import { timeCommand } from '../command.js';
import { CONTESTANTS } from '../contestants.js';
import { writeFiles } from '../files.js';
import { seconds, section } from '../markdown.js';
import { largestProcess } from '../memory.js';
import { alternate, median } from '../rounds.js';

export async function chain({ scratch, dist, chain: length, runs }) {
  const shapes = [
    {
      label: 'One task that calls itself',
      script: 'def-task link [n: int] { if $n > 1 { depends link ($n - 1) } } { print $n }',
      call: ['link', length],
    },
    {
      label: 'Tasks defined in a loop',
      script: `for n in 1..${length} {
        def-task $"link-($n)" [] { if $n > 1 { depends $"link-($n - 1)" } } { print $n }
      }`,
      call: [`link-${length}`],
    },
  ];
  const all = await alternate('Chain', shapes, runs.slow, async ({ script, call }) => {
    writeFiles(scratch, { 'build.quake': script });
    const run = await timeCommand(path.join(dist, 'quake.js'), ['--dry-run', ...call], {
      cwd: scratch,
      env: CONTESTANTS.quake.env,
      withMemory: true,
    });
    const planned = run.output.match(/link[ -]\d+/g)?.length;
    if (planned !== length) throw new Error(`quake planned ${planned} calls, not ${length}.`);
    return run;
  });
  return section(
    `A chain of ${length} calls`,
    `\`quake --dry-run\`. Medians of ${runs.slow} runs.`,
    [
      ['', 'Time', 'Largest process'],
      ...shapes.map(({ label }, index) => [
        label,
        seconds(median(all[index])),
        largestProcess(all[index]),
      ]),
    ],
  );
}
