export const OBSERVE_MODES = ['on', 'strict', 'off'] as const;
export type ObserveMode = (typeof OBSERVE_MODES)[number];
