// Conversions between colour models. Components have 16 bits, and a hue is in hundredths of a degree, or -1 for a
// grey. Every step is rounded to single precision, because that decides on which side of a half Qt's results fall.

export type Components = readonly number[];

export const FULL = 65535;

const single = Math.fround;

export function toShare(component: number): number {
  return single(component / FULL);
}

export function fromShare(share: number, scale = FULL): number {
  return Math.floor(single(single(single(share) * scale) + 0.5));
}

function hueOf([red, green, blue]: number[], most: number, range: number): number {
  const [start, rise] = red === most ? [0, green - blue] : green === most ? [2, blue - red] : [4, red - green];
  const degrees = single(single(start + single(single(rise) / range)) * 60);
  return fromShare(degrees < 0 ? degrees + 360 : degrees, 100);
}

export function rgbToHsv(rgb: Components): Components {
  const shares = rgb.map(toShare);
  const most = Math.max(...shares);
  const range = single(most - Math.min(...shares));
  return range ? [hueOf(shares, most, range), fromShare(range / most), fromShare(most)] : [-1, 0, fromShare(most)];
}

export function rgbToHsl(rgb: Components): Components {
  const shares = rgb.map(toShare);
  const [most, least] = [Math.max(...shares), Math.min(...shares)];
  const [range, sum] = [single(most - least), single(most + least)];
  if (!range) return [-1, 0, fromShare(sum / 2)];
  return [hueOf(shares, most, range), fromShare(range / (sum < 1 ? sum : single(2 - sum))), fromShare(sum / 2)];
}

export function rgbToCmyk(rgb: Components): Components {
  if (!rgb.some(Boolean)) return [0, 0, 0, FULL];
  const inks = rgb.map((each) => single(1 - toShare(each)));
  const black = Math.min(...inks);
  return [...inks.map((ink) => fromShare(single(ink - black) / single(1 - black))), fromShare(black)];
}

export function hsvToRgb([hue, saturation, value]: Components): Components {
  if (!saturation || hue < 0) return [value, value, value];
  const sixths = single((hue % 36000) / 6000);
  const sector = Math.floor(sixths);
  const dimmed = (share: number): number =>
    fromShare(toShare(value) * single(1 - single(toShare(saturation) * single(share))));
  const low = dimmed(1);
  const middle = dimmed(sector % 2 ? sixths - sector : 1 - (sixths - sector));
  const wheel = [value, middle, low, low, middle, value];
  return [wheel[sector], wheel[(sector + 4) % 6], wheel[(sector + 2) % 6]];
}

export function hslToRgb([hue, saturation, lightness]: Components): Components {
  if (!saturation || hue < 0 || !lightness) return [lightness, lightness, lightness];
  const [turn, strength, light] = [single((hue % 36000) / 36000), toShare(saturation), toShare(lightness)];
  const high = single(light < 0.5 ? light * single(1 + strength) : single(light + strength) - single(light * strength));
  const low = single(2 * light - high);
  const range = single(high - low);
  return [1, 0, -1].map((third) => {
    let at = single(turn + single(third / 3));
    at = single(at < 0 ? at + 1 : at > 1 ? at - 1 : at);
    let share = low;
    if (single(at * 6) < 1) share += single(single(range * at) * 6);
    else if (at < 0.5) share = high;
    else if (single(at * 3) < 2) share += single(single(range * single(single(2 / 3) - at)) * 6);
    const component = fromShare(share);
    return component === 1 ? 0 : component;
  });
}

export function cmykToRgb(cmyk: Components): Components {
  const black = toShare(cmyk[3]);
  return cmyk.slice(0, 3).map((ink) => fromShare(1 - single(single(toShare(ink) * single(1 - black)) + black)));
}
