import fs from 'node:fs';
import type { Secrets } from '../../../support/secrets.js';
import { Markdown } from './markdown.js';

/** GitHub drops a larger summary whole. The margin is for short secrets, which masking lengthens. */
const MOST_BYTES = 2 ** 20 - 4096;
const LEAST_SHARE = 2 ** -12;

/**
 * Adds to the step's summary, after whatever tasks wrote there, in as much detail as still fits.
 * At worst that is the first line alone, or nothing. Throws if the file cannot be written.
 */
export function appendToSummary(
  env: NodeJS.ProcessEnv,
  secrets: Secrets,
  render: (markdown: Markdown) => string,
): void {
  const file = env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const usedBytes = fs.statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  const appendIfItFits = (text: string): boolean => {
    const bytes = Buffer.from(`${usedBytes > 0 ? '\n\n' : ''}${text}\n`);
    const fits = usedBytes + bytes.length <= MOST_BYTES;
    if (fits) fs.appendFileSync(file, bytes);
    return fits;
  };
  let text = '';
  for (let share = 1; share >= LEAST_SHARE; share /= 2) {
    text = render(new Markdown(secrets, share));
    if (text === '' || appendIfItFits(text)) return;
  }
  appendIfItFits(text.split('\n', 1).join(''));
}
