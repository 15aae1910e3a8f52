// Lays formats over each other, and turns them into CSS.
import type { Line } from '../document/block-tree.js';
import { type Format, merged, PLAIN } from '../document/format.js';
import { applyCss, charCss, type Declarations } from '../html/format-css.js';

export interface Span {
  from: number;
  to: number;
  format: Format;
}

const styles = new WeakMap<Format, string>();

/** It goes through an element, so that a value cannot end its declaration and begin another. */
export function cssTextOf(declarations: Declarations): string {
  const element = document.createElement('span');
  applyCss(element, declarations);
  return element.style.cssText;
}

export function styleOf(format: Format): string {
  if (!styles.has(format)) styles.set(format, cssTextOf(charCss(format)));
  return styles.get(format)!;
}

/** A block's own formats, and then its highlighter's. */
export function layersOf({ from, data }: Line): Span[] {
  let end = from;
  const layers = (data?.runs ?? []).map(([length, format]) => ({ from: end, to: (end += length), format }));
  for (const { start, length, format } of data?.highlights ?? [])
    layers.push({ from: from + start, to: from + start + length, format });
  return layers;
}

/** Cuts the text between two positions into spans that do not overlap. A later layer lies over an earlier one. */
export function flattened(layers: readonly Span[], from: number, to: number): Span[] {
  const clip = (position: number): number => Math.max(from, Math.min(position, to));
  const inside = layers.filter((layer) => layer.from < to && layer.to > from);
  const edges = [...new Set([from, to, ...inside.flatMap((layer) => [clip(layer.from), clip(layer.to)])])];
  edges.sort((a, b) => a - b);
  const indexes = new Map(edges.map((edge, index) => [edge, index]));
  const spans = edges.slice(1).map((end, index) => ({ from: edges[index], to: end, format: PLAIN }));
  for (const layer of inside) {
    for (const span of spans.slice(indexes.get(clip(layer.from)), indexes.get(clip(layer.to))))
      span.format = span.format.size ? merged(span.format, layer.format) : layer.format;
  }
  return spans;
}
