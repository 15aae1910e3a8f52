// Where the cursor stops.
let graphemes: Intl.Segmenter | undefined;

/** A run of ASCII punctuation or of anything else, with the space after it. */
const WORD = /[!-/:-@[-^`{-~]+\s*|[^\s!-/:-@[-^`{-~]+\s*|\s+/g;

/** The boundary of a whole character after `position`, or before it. */
export function nextCharacter(text: string, position: number, forward: boolean): number {
  const found = (graphemes ??= new Intl.Segmenter()).segment(text).containing(forward ? position : position - 1);
  return found ? found.index + (forward ? found.segment.length : 0) : position;
}

/** The start of a word after `position`, or before it. */
export function nextWord(text: string, position: number, forward: boolean): number {
  const stops = [...Array.from(text.matchAll(WORD), (match) => match.index), text.length];
  if (position > text.length) return position;
  return (forward ? stops.find((stop) => stop > position) : stops.findLast((stop) => stop < position)) ?? position;
}
