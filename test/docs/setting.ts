import { example } from '../examples/example.js';

/** What the manual's scripts expect to find, beyond the files of the C example. */
const FILES = {
  'notes/first.txt': 'One note.\n',
  'notes/second.txt': 'And another.\n',
  'tools/index.js': 'console.log(JSON.stringify(process.argv.slice(2)));\n',
  'tools/text.nu': 'export def word-count [] { split words | length }\n',
};

/** A project in which a script from the manual is the build script. */
export function settingFor(script) {
  return example('c-library').write({ ...FILES, 'build.quake': script });
}
