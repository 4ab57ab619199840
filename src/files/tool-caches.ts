/** docs/observing.md lists these for users. */
const TOOL_CACHE = new RegExp(
  `(^|/)(${[
    'node_modules/\\.(cache|vite|vite-temp|vitest|tmp|astro)',
    '__pycache__',
    // Vite also puts real outputs in a folder of this name.
    '\\.vite(?!/((ssr-)?manifest\\.json|license\\.\\w+|build|renderer)(/|$))',
    '\\.(pytest_cache|mypy_cache|ruff_cache|hypothesis|eslintcache|stylelintcache)',
    '\\.(parcel-cache|sass-cache|turbo|gradle|ccache|phpunit\\.cache|phpunit\\.result\\.cache)',
    '\\.next/cache',
  ].join('|')})(?=/|$)`,
);

/** The tool's cache that a path lies in: something that only makes the tool's next run quicker. */
export function toolCacheOf(path: string): string | undefined {
  const match = TOOL_CACHE.exec(path);
  return match ? path.slice(0, match.index + match[0].length) : undefined;
}
