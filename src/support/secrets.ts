const SECRET_NAME =
  /TOKEN|SECRET|PASSW(OR)?D|PASSPHRASE|CREDENTIAL|APIKEY|PRIVATE|(^|_)(KEY|PASS|PAT|AUTH|DSN)(_|$)/i;
const PASSWORD_IN_URL = /^[a-z][a-z0-9+.-]*:\/\/[^/\s:@]*:([^/\s@]+)@/i;
/** Values such as `1` and `true` are settings, and hiding them would wreck a log. */
const SETTING = /^(.{0,3}|true|false|none|null)$/is;

/** The values that must not be stored or shown in a summary. */
export class Secrets {
  private readonly values = new Set<string>();
  private longestFirst: string[] | undefined;

  /** Adds the value of every variable that looks like a secret. */
  addEnvironment(env: Record<string, string | undefined>): void {
    for (const [name, value = ''] of Object.entries(env)) {
      const secret = SECRET_NAME.test(name) ? value : PASSWORD_IN_URL.exec(value)?.[1];
      if (secret !== undefined && !SETTING.test(secret)) this.add(secret);
    }
  }

  /** Adds a value, each of its lines, and the encodings in which programs tend to print it. */
  add(value: string): void {
    const lines = value.split(/[\r\n]+/).filter((line) => !SETTING.test(line.trim()));
    const bytes = Buffer.from(value);
    const encoded = [
      JSON.stringify(value).slice(1, -1),
      encodeURIComponent(bytes.toString()),
      bytes.toString('base64').replace(/=+$/, ''),
    ];
    for (const form of [value, ...lines, ...encoded]) {
      if (form.trim() !== '') this.values.add(form.trim());
    }
    this.longestFirst = undefined;
  }

  redact(text: string): string {
    this.longestFirst ??= [...this.values].sort((left, right) => right.length - left.length);
    return this.longestFirst.reduce((clean, value) => clean.replaceAll(value, '***'), text);
  }
}
