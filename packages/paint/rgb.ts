// A colour in one number, 0xAARRGGBB: Qt's QRgb.

/** A colour as one number, 0xAARRGGBB. */
export function qRgba(red: number, green: number, blue: number, alpha: number): number {
  return ((alpha << 24) | ((red & 255) << 16) | ((green & 255) << 8) | (blue & 255)) >>> 0;
}

/** An opaque colour as one number, 0xFFRRGGBB. */
export function qRgb(red: number, green: number, blue: number): number {
  return qRgba(red, green, blue, 255);
}

/** The red, from 0 to 255, of a colour that is written as 0xAARRGGBB. */
export function qRed(rgb: number): number {
  return (rgb >> 16) & 255;
}

/** The green, from 0 to 255, of a colour that is written as 0xAARRGGBB. */
export function qGreen(rgb: number): number {
  return (rgb >> 8) & 255;
}

/** The blue, from 0 to 255, of a colour that is written as 0xAARRGGBB. */
export function qBlue(rgb: number): number {
  return rgb & 255;
}

/** The opacity, from 0 to 255, of a colour that is written as 0xAARRGGBB. */
export function qAlpha(rgb: number): number {
  return rgb >>> 24;
}

/** How light a colour looks, from 0 to 255. */
export function qGray(rgb: number): number;
export function qGray(red: number, green: number, blue: number): number;
export function qGray(red: number, green?: number, blue = 0): number {
  return green === undefined ? qGray(qRed(red), qGreen(red), qBlue(red)) : (red * 11 + green * 16 + blue * 5) >> 5;
}

/** Whether a colour's red, green and blue are equal. */
export function qIsGray(rgb: number): boolean {
  return qRed(rgb) === qGreen(rgb) && qRed(rgb) === qBlue(rgb);
}

/** Multiplies a colour's red, green and blue by its opacity. */
export function qPremultiply(rgb: number): number {
  const alpha = qAlpha(rgb);
  const scale = (value: number): number => (value * alpha + ((value * alpha) >> 8) + 128) >> 8;
  return qRgba(scale(qRed(rgb)), scale(qGreen(rgb)), scale(qBlue(rgb)), alpha);
}

/** Undoes `qPremultiply()`, as far as rounding allows. */
export function qUnpremultiply(rgb: number): number {
  const alpha = qAlpha(rgb);
  if (!alpha) return 0;
  const factor = Math.floor(0xff00ff / alpha);
  const scale = (value: number): number => (value * factor + 0x8000) >>> 16;
  return qRgba(scale(qRed(rgb)), scale(qGreen(rgb)), scale(qBlue(rgb)), alpha);
}
