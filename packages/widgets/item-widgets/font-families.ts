import { QFontDatabase } from '../../paint/font-database.js';

export const FontFilter = {
  AllFonts: 0,
  ScalableFonts: 1,
  NonScalableFonts: 2,
  MonospacedFonts: 4,
  ProportionalFonts: 8,
} as const;

/**
 * The families that pass the filters. Of two opposite filters, both or neither let all through.
 * A page cannot list every installed font, so `wanted` is added where it is missing.
 */
export function familiesFor(filters: number, wanted: string): string[] {
  const scaling = filters & (FontFilter.ScalableFonts | FontFilter.NonScalableFonts);
  const spacing = filters & (FontFilter.MonospacedFonts | FontFilter.ProportionalFonts);
  if (scaling === FontFilter.NonScalableFonts) return [];
  const families = QFontDatabase.families();
  if (indexOfFamily(families, wanted) < 0) families.push(wanted);
  families.sort((a, b) => a.localeCompare(b));
  if (spacing !== FontFilter.MonospacedFonts && spacing !== FontFilter.ProportionalFonts) return families;
  return families.filter((family) => QFontDatabase.isFixedPitch(family) === (spacing === FontFilter.MonospacedFonts));
}

export function indexOfFamily(families: readonly string[], family: string): number {
  return families.findIndex((each) => each.toLowerCase() === family.toLowerCase());
}
