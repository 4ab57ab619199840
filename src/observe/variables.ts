/** Which environment variables count, and which reach a hermetic task. docs/observing.md lists both. */

const C =
  'CC CXX CPP AR AS LD CFLAGS CXXFLAGS CPPFLAGS LDFLAGS LDLIBS CPATH C_INCLUDE_PATH CPLUS_INCLUDE_PATH LIBRARY_PATH SOURCE_DATE_EPOCH';

/** Programs, and the variables that they read. A `*` stands for any ending. */
const TOOLS: [programs: RegExp, variables: string][] = [
  [/(^|-)(cc|c\+\+|gcc|g\+\+|clang|clang\+\+|ld)(-[\d.]+)?$/, C],
  [
    /^(g?make|cmake|ninja|meson|configure)$/,
    `${C} MAKEFLAGS CMAKE_BUILD_TYPE CMAKE_GENERATOR CMAKE_PREFIX_PATH CMAKE_TOOLCHAIN_FILE PKG_CONFIG_PATH`,
  ],
  [
    /^(node|nodejs|bun|deno|esbuild)$/,
    'NODE_ENV NODE_OPTIONS NODE_PATH BABEL_ENV BROWSERSLIST BROWSERSLIST_ENV VITE_* NEXT_PUBLIC_* REACT_APP_* TZ',
  ],
  [
    /^(cargo|rustc|rustdoc)$/,
    `${C} RUSTFLAGS RUSTDOCFLAGS RUSTC RUSTC_WRAPPER RUSTUP_TOOLCHAIN CARGO_ENCODED_RUSTFLAGS CARGO_BUILD_TARGET CARGO_TARGET_* CARGO_PROFILE_*`,
  ],
  [
    /^(python[\d.]*|pytest)$/,
    'PYTEST_ADDOPTS PYTEST_PLUGINS PYTHONPATH PYTHONHASHSEED PYTHONOPTIMIZE PYTHONWARNINGS DJANGO_SETTINGS_MODULE TZ',
  ],
  [/^go$/, 'GOOS GOARCH GOFLAGS GOEXPERIMENT GOTOOLCHAIN CGO_* CC CXX'],
  [
    /^(java|javac|mvn|gradle)$/,
    'CLASSPATH JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS MAVEN_ARGS MAVEN_OPTS GRADLE_OPTS TZ',
  ],
  [/^ruby[\d.]*$/, 'RUBYOPT RUBYLIB RAILS_ENV RACK_ENV BUNDLE_WITHOUT TZ'],
];

/** What says where things are, or how to show them, and not what to make. */
const PASSED_THROUGH = matcherOf(
  'PATH PATHEXT HOME USER LOGNAME SHELL PWD TMPDIR TMP TEMP LANG LANGUAGE LC_* XDG_* CI TERM COLORTERM ' +
    'NO_COLOR FORCE_COLOR CLICOLOR* DISPLAY HTTP_PROXY HTTPS_PROXY ALL_PROXY NO_PROXY SSL_CERT_FILE SSL_CERT_DIR ' +
    'NODE_EXTRA_CA_CERTS REQUESTS_CA_BUNDLE CURL_CA_BUNDLE SSH_AUTH_SOCK LD_LIBRARY_PATH ' +
    'CARGO_HOME RUSTUP_HOME GOROOT GOPATH GOCACHE GOMODCACHE GOPROXY JAVA_HOME VIRTUAL_ENV PYENV_* PNPM_HOME COREPACK_* ' +
    'NPM_CONFIG_REGISTRY NPM_CONFIG_USERCONFIG NPM_CONFIG_CACHE PLAYWRIGHT_BROWSERS_PATH QUAKE_* NU_* ' +
    'GITHUB_ACTIONS GITHUB_WORKSPACE GITHUB_OUTPUT GITHUB_ENV GITHUB_PATH GITHUB_STEP_SUMMARY RUNNER_OS RUNNER_TEMP RUNNER_TOOL_CACHE ' +
    'SYSTEMROOT SYSTEMDRIVE WINDIR COMSPEC USERPROFILE APPDATA LOCALAPPDATA PROGRAMDATA PROGRAMFILES*',
  'i',
);

export const isToolVariable = matcherOf(TOOLS.map(([, variables]) => variables).join(' '));

export function isPassedThrough(name: string): boolean {
  return PASSED_THROUGH(name);
}

/** The names and patterns of the variables that some programs read. */
export function variablesReadBy(programs: Iterable<string>): string[] {
  const names = [...programs];
  const rows = TOOLS.filter(([pattern]) => names.some((name) => pattern.test(name)));
  return [...new Set(rows.flatMap(([, variables]) => variables.split(' ')))];
}

/** A text that stands for a variable's value, or for all that a pattern matches. Empty where none is set. */
export function valueOf(variable: string, env: Record<string, string>): string {
  if (!variable.endsWith('*')) return variable in env ? `=${env[variable]}` : '';
  const names = Object.keys(env).filter((name) => name.startsWith(variable.slice(0, -1)));
  return names
    .sort()
    .map((name) => `${name}=${env[name]}`)
    .join('\0');
}

function matcherOf(names: string, flags?: string): (name: string) => boolean {
  const pattern = new RegExp(`^(${names.replaceAll(' ', '|').replaceAll('*', '.*')})$`, flags);
  return (name) => pattern.test(name);
}
