import path from 'node:path';

/** The ways in which Linux, macOS and Windows differ for us, apart from listing processes. */
export class Platform {
  readonly isWindows: boolean;
  readonly path: path.PlatformPath;

  constructor(readonly name: NodeJS.Platform) {
    this.isWindows = name === 'win32';
    this.path = this.isWindows ? path.win32 : path.posix;
  }

  /** Whether files have permission bits worth keeping. */
  get hasModes(): boolean {
    return !this.isWindows;
  }

  /** Whether `mkfifo` and process groups exist. */
  get isPosix(): boolean {
    return !this.isWindows;
  }

  executable(name: string): string {
    return this.isWindows && !/\.exe$/i.test(name) ? `${name}.exe` : name;
  }

  withSlashes(file: string): string {
    return this.isWindows ? file.replaceAll('\\', '/') : file;
  }

  /** The path from a folder to a file, with `/`. It stays absolute where they share no folder. */
  relative(folder: string, file: string): string {
    const absolute = this.path.resolve(folder, file);
    const relative = this.withSlashes(this.path.relative(folder, absolute));
    const depth = folder.split(this.path.sep).filter(Boolean).length - (this.isWindows ? 1 : 0);
    const passesTheRoot = depth > 0 && `${relative}/`.startsWith('../'.repeat(depth));
    return passesTheRoot ? this.withSlashes(absolute) : relative;
  }

  /** Whether a result of `relative` lies outside its folder. */
  isOutside(relative: string): boolean {
    return relative === '..' || relative.startsWith('../') || this.path.isAbsolute(relative);
  }

  /** One spelling for all the names that this system's usual file system takes for the same. */
  fold(file: string): string {
    return this.name === 'linux' ? file : file.normalize('NFC').toLowerCase();
  }

  /** Whether the system would take a name for something other than a file in its folder. */
  isSpecialName(name: string): boolean {
    if (name === '' || name === '.' || name === '..' || name.includes('\0')) return true;
    const device = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
    return this.isWindows && (/[\\:]|[. ]$|^(git|quake)~\d/i.test(name) || device.test(name));
  }

  /** Windows spells this variable `Path`, or any other way. */
  searchPathName(env: NodeJS.ProcessEnv): string {
    return (this.isWindows && Object.keys(env).find((key) => /^path$/i.test(key))) || 'PATH';
  }

  /** The folders that are searched for programs. */
  searchPath(env: NodeJS.ProcessEnv): string[] {
    return (env[this.searchPathName(env)] ?? '').split(this.path.delimiter).filter(Boolean);
  }

  /** Where programs keep downloads for this user. */
  userCacheFolder(env: NodeJS.ProcessEnv, home: string): string {
    if (this.isWindows) return env.LOCALAPPDATA ?? this.path.join(home, 'AppData', 'Local');
    const usual = this.path.join(home, this.name === 'darwin' ? 'Library/Caches' : '.cache');
    return env.XDG_CACHE_HOME || usual;
  }
}

export const platform = new Platform(process.platform);
