/** Bounds on input, set well above real use. docs/limits.md lists them for users. */
export const limits = {
  scriptBytes: 4 * 2 ** 20,
  scriptNesting: 64,
  calls: 50_000,
  recursiveCalls: 12_000,
  callTextLength: 64 * 2 ** 10,
  totalCallTextLength: 32 * 2 ** 20,
  entryBytes: 20 * 2 ** 30,
  entryFiles: 500_000,
  manifestBytes: 128 * 2 ** 20,
  matrixEntries: 256,
  outputLineLength: 64 * 2 ** 10,
  storedLogLength: 512 * 2 ** 10,
} as const;
