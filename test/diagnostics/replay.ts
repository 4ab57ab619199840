import fs from 'node:fs';
import path from 'node:path';
import { Locator } from '../../src/diagnostics/locate.js';
import { writeFiles } from './corpus.js';
import { readLog } from './read.js';

/** The diagnostics of a failed task, as the JSON events give them, from its project and its log. */
export function replay({ files, log, column = 1, cd = '' }, folder, task = {}) {
  const root = fs.realpathSync(folder);
  writeFiles(root, files);
  const lines = log.replace(/\/repo\b/g, root).split('\n');
  const place = { file: path.join(root, 'build.quake'), line: 2, column };
  const diagnostics = new Locator({ project: root, repository: root }).locate(readLog(lines), {
    call: 't',
    directories: cd.split(' ').flatMap((each) => (each ? path.join(root, each) : [])),
    sources: () => [],
    failure: { severity: 'error', message: 'A command exited with code 1.', place },
    ...task,
  });
  return diagnostics.map(({ place, ...rest }) => ({
    ...rest,
    ...place,
    file: place && path.relative(root, place.file),
  }));
}
