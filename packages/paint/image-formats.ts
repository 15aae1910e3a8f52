// How each format keeps a pixel. A pixel's bytes, read as one little-endian number, are its "stored" value.
import type { ValueOf } from '../util/types.js';
import { qAlpha, qBlue, qGreen, qRed, qRgb } from './rgb.js';

export const Format = {
  Format_Invalid: 0,
  Format_Mono: 1,
  Format_MonoLSB: 2,
  Format_Indexed8: 3,
  Format_RGB32: 4,
  Format_ARGB32: 5,
  Format_ARGB32_Premultiplied: 6,
  Format_RGB16: 7,
  Format_RGB888: 13,
  Format_RGBX8888: 16,
  Format_RGBA8888: 17,
  Format_RGBA8888_Premultiplied: 18,
  Format_Alpha8: 23,
  Format_Grayscale8: 24,
  Format_BGR888: 29,
} as const;
export type Format = ValueOf<typeof Format>;

export interface PixelLayout {
  depth: number;
  /** From the stored value to 0xAARRGGBB, and back. Neither undoes or applies premultiplication. */
  read(stored: number): number;
  write(rgba: number): number;
  indexed?: boolean;
  alpha?: boolean;
  premultiplied?: boolean;
}

export function swapRedAndBlue(rgba: number): number {
  return ((rgba & 0xff00ff00) | qRed(rgba) | (qBlue(rgba) << 16)) >>> 0;
}

export function opaque(rgba: number): number {
  return (rgba | 0xff000000) >>> 0;
}

const same = (value: number): number => value;
const opaqueSwapped = (value: number): number => opaque(swapRedAndBlue(value));
const widen = (value: number, bits: number): number => (value << (8 - bits)) | (value >> (2 * bits - 8));

const ARGB = { depth: 32, read: same, write: same, alpha: true };
const RGBA = { depth: 32, read: swapRedAndBlue, write: swapRedAndBlue, alpha: true };
const MONO = { depth: 1, read: same, write: same, indexed: true };

export const LAYOUTS: Partial<Record<Format, PixelLayout>> = {
  [Format.Format_Mono]: MONO,
  [Format.Format_MonoLSB]: MONO,
  [Format.Format_Indexed8]: { ...MONO, depth: 8 },
  [Format.Format_RGB32]: { depth: 32, read: opaque, write: opaque },
  [Format.Format_ARGB32]: ARGB,
  [Format.Format_ARGB32_Premultiplied]: { ...ARGB, premultiplied: true },
  [Format.Format_RGB16]: {
    depth: 16,
    read: (stored) => qRgb(widen(stored >> 11, 5), widen((stored >> 5) & 63, 6), widen(stored & 31, 5)),
    write: (rgba) => ((qRed(rgba) >> 3) << 11) | ((qGreen(rgba) >> 2) << 5) | (qBlue(rgba) >> 3),
  },
  [Format.Format_RGB888]: { depth: 24, read: opaqueSwapped, write: swapRedAndBlue },
  [Format.Format_BGR888]: { depth: 24, read: opaque, write: same },
  [Format.Format_RGBX8888]: { depth: 32, read: opaqueSwapped, write: opaqueSwapped },
  [Format.Format_RGBA8888]: RGBA,
  [Format.Format_RGBA8888_Premultiplied]: { ...RGBA, premultiplied: true },
  [Format.Format_Alpha8]: { depth: 8, read: (stored) => (stored << 24) >>> 0, write: qAlpha, alpha: true },
  [Format.Format_Grayscale8]: {
    depth: 8,
    read: (stored) => qRgb(stored, stored, stored),
    write: (rgba) => (qRed(rgba) * 11 + qGreen(rgba) * 16 + qBlue(rgba) * 5) >> 5,
  },
};
