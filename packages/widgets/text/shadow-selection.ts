// Reads the page's selection inside a shadow root, which browsers offer in different ways.

export type Ends = Omit<AbstractRange, 'collapsed'>;

function composedRange(selection: Selection, root: ShadowRoot): StaticRange | undefined {
  try {
    return selection.getComposedRanges({ shadowRoots: [root] })[0];
  } catch {
    // Safari 17 takes the roots themselves.
    return selection.getComposedRanges(root as GetComposedRangesOptions)[0];
  }
}

/** The start is the anchor and the end is the caret, so the end may come first. */
export function selectionIn(root: ShadowRoot & Partial<Pick<Document, 'getSelection'>>): Ends | undefined {
  const selection = root.ownerDocument.getSelection();
  if (!selection?.getComposedRanges) {
    // Chrome before 137 has a selection for each root. That of Firefox before 142 looks into them.
    const { anchorNode, anchorOffset, focusNode, focusOffset } = root.getSelection?.() ?? selection ?? {};
    if (!anchorNode) return undefined;
    return {
      startContainer: anchorNode,
      startOffset: anchorOffset!,
      endContainer: focusNode!,
      endOffset: focusOffset!,
    };
  }
  const range = composedRange(selection, root);
  if (!range || selection.direction !== 'backward') return range;
  return {
    startContainer: range.endContainer,
    startOffset: range.endOffset,
    endContainer: range.startContainer,
    endOffset: range.startOffset,
  };
}
