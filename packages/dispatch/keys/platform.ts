export const PLATFORMS = ['windows', 'x11', 'macos'] as const;
export type KeyboardPlatform = (typeof PLATFORMS)[number];

const system = globalThis.navigator?.platform ?? '';

/** Whose keyboard conventions hold. `mnemonics` is unset until the application overrules the platform. */
export const keyboard: { platform: KeyboardPlatform; mnemonics?: boolean } = {
  platform: /^(Mac|iP)/.test(system) ? 'macos' : /^Win/.test(system) ? 'windows' : 'x11',
};

export function isMac(): boolean {
  return keyboard.platform === 'macos';
}

/** Switches `&` mnemonics on or off, for texts set from now on. They are on, except on macOS. */
export function qt_set_sequence_auto_mnemonic(on: boolean): void {
  keyboard.mnemonics = on;
}
