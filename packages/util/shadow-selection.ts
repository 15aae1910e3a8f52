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

/** The place that lies so many characters into an element's text. */
export function textPoint(element: Element, offset: number): [node: Node, offset: number] | undefined {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (offset >= 0 && walker.nextNode()) {
    const text = walker.currentNode as Text;
    if (offset <= text.length) return [text, offset];
    offset -= text.length;
  }
  return undefined;
}
