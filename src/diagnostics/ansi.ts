// A control sequence (colour, cursor), an operating system command (link, title), or a short
// escape. No repeated part can cross another escape character, which keeps the search linear.
const ESCAPE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)?|[ -/]*[0-~])?/g;

/** Removes terminal escape sequences. The text of a link stays and its address goes. */
export function stripAnsi(text: string): string {
  return text.includes('\x1b') ? text.replace(ESCAPE, '') : text;
}
