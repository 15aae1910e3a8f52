import type { ValueOf } from '../../util/types.js';

export const DragMode = { NoDrag: 0, ScrollHandDrag: 1, RubberBandDrag: 2 } as const;

export const ViewportAnchor = { NoAnchor: 0, AnchorViewCenter: 1, AnchorUnderMouse: 2 } as const;
export type ViewportAnchor = ValueOf<typeof ViewportAnchor>;

export const ViewportUpdateMode = {
  FullViewportUpdate: 0,
  MinimalViewportUpdate: 1,
  SmartViewportUpdate: 2,
  NoViewportUpdate: 3,
  BoundingRectViewportUpdate: 4,
} as const;

export const CacheModeFlag = { CacheNone: 0, CacheBackground: 1 } as const;

export const OptimizationFlag = { DontSavePainterState: 1, DontAdjustForAntialiasing: 2, IndirectPainting: 4 } as const;
