import { QRegularExpression } from '../../../core/regular-expression.js';
import type { BlockTree } from './block-tree.js';

export const FindFlag = { FindBackward: 1, FindCaseSensitively: 2, FindWholeWords: 4 } as const;

export type Needle = string | RegExp | QRegularExpression;

const LETTER = /[\p{L}\p{N}]/u;

/** The first match that starts at `from` or later, or backwards the last that starts before it. None spans blocks. */
export function search(blocks: BlockTree, needle: Needle, from: number, flags: number): [number, number] | undefined {
  const source =
    typeof needle === 'string'
      ? new RegExp(needle.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), flags & FindFlag.FindCaseSensitively ? 'u' : 'iu')
      : new QRegularExpression(needle).toRegExp();
  const pattern = new RegExp(source, `${source.flags}g`);
  const backward = flags & FindFlag.FindBackward;
  if (needle === '') return undefined;
  if (from > blocks.length && !backward) return undefined;
  for (
    let { number } = blocks.lineAt(Math.min(from, blocks.length));
    number >= 0 && number < blocks.count;
    number += backward ? -1 : 1
  ) {
    const { from: start, text: line } = blocks.line(number);
    let found: [number, number] | undefined;
    pattern.lastIndex = backward ? 0 : Math.max(0, from - start);
    for (let match; (match = pattern.exec(line)) && !(backward && start + match.index >= from);) {
      const end = match.index + match[0].length;
      const isPart = flags & FindFlag.FindWholeWords && LETTER.test(line.charAt(match.index - 1) + line.charAt(end));
      if (match[0] && !isPart) found = [start + match.index, start + end];
      if (found && !backward) break;
      pattern.lastIndex = match.index + (line.codePointAt(match.index)! > 0xffff ? 2 : 1);
    }
    if (found) return found;
  }
  return undefined;
}
