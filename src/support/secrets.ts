const SURELY_SECRET_NAME = /TOKEN|SECRET|PASSW(OR)?D|PASSPHRASE|CREDENTIAL|API[_-]?KEY/i;
const PERHAPS_SECRET_NAME = /PRIVATE|(^|_)(KEY|PASS|PAT|AUTH|DSN)(_|$)/i;
const PASSWORD_IN_URL = /^[a-z][a-z0-9+.-]*:\/\/[^/\s:@]*:([^/\s@]+)@/i;
/** Values such as `1` and `true` are settings, and hiding them would wreck a log. */
const SETTING = /^(.{0,3}|true|false|none|null)$/is;
const SHORT_WORD = /^([A-Z]?[a-z]+|[A-Z]+)$/;
const UNPRONOUNCEABLE = /^[^aeiouy]*$|[^aeiouy]{5}/i;
const LONGEST_WORD = 8;

/** The values that must not be stored or shown in a summary. */
export class Secrets {
  private readonly values = new Set<string>();
  /** Values such as the `root` of `PGPASSWORD=root`, which also name files and tasks. */
  private readonly words = new Set<string>();
  private longestFirst: string[] | undefined;

  /** Adds the value of every variable that looks like a secret. */
  addEnvironment(env: Record<string, string | undefined>): void {
    for (const [name, value = ''] of Object.entries(env)) {
      const secret = isSecretName(name) ? value : PASSWORD_IN_URL.exec(value)?.[1];
      if (secret === undefined || SETTING.test(secret)) continue;
      if (isOrdinary(secret)) this.words.add(secret).add(base64(secret));
      else this.add(secret);
    }
  }

  /** Adds a value, each of its lines, and the encodings in which programs tend to print it. */
  add(value: string): void {
    const lines = value.split(/[\r\n]+/).filter((line) => !SETTING.test(line.trim()));
    const encoded = [
      JSON.stringify(value).slice(1, -1),
      encodeURIComponent(Buffer.from(value).toString()),
      base64(value),
    ];
    for (const form of [value, ...lines, ...encoded]) {
      if (form.trim() !== '') this.values.add(form.trim());
    }
    this.longestFirst = undefined;
  }

  /** Leaves ordinary words as they are. */
  redact(text: string): string {
    this.longestFirst ??= [...this.values].sort((left, right) => right.length - left.length);
    return this.longestFirst.reduce((clean, value) => clean.replaceAll(value, '***'), text);
  }

  /** An ordinary word may be a real password. So it goes too, unless it is part of a name or path. */
  redactLog(text: string): string {
    if (this.words.size === 0) return this.redact(text);
    const words = [...this.words].join('|').replaceAll('+', '\\+');
    const alone = String.raw`(?<=^|[^\w./\\-]|\x1b\[[\d;]*m|\s-p)(?:${words})(?![\w/\\-]|\.\w)`;
    return this.redact(text).replace(new RegExp(alone, 'g'), '***');
  }

  /** Whether an output or a variable is a secret, be it one that has only just been made. */
  isSecret(name: string, value: string): boolean {
    const given = SURELY_SECRET_NAME.test(name) ? value : PASSWORD_IN_URL.exec(value)?.[1];
    if (given !== undefined && !SETTING.test(given) && !isOrdinary(given)) return true;
    return (isSecretName(name) || given !== undefined) && this.words.has(given ?? value);
  }
}

function isSecretName(name: string): boolean {
  return SURELY_SECRET_NAME.test(name) || PERHAPS_SECRET_NAME.test(name);
}

/** A short word, or a small number. */
function isOrdinary(value: string): boolean {
  if (/^\d{1,5}$/.test(value)) return true;
  return value.length <= LONGEST_WORD && SHORT_WORD.test(value) && !UNPRONOUNCEABLE.test(value);
}

function base64(text: string): string {
  return Buffer.from(text).toString('base64').replace(/=+$/, '');
}
