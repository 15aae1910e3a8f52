/** The height of a floating window's title bar, with the frame's line. */
export const TITLE = 33;
