import type { ValueOf } from '../util/types.js';

export const GraphicsItemFlag = {
  ItemIsMovable: 0x1,
  ItemIsSelectable: 0x2,
  ItemIsFocusable: 0x4,
  ItemClipsToShape: 0x8,
  ItemClipsChildrenToShape: 0x10,
  ItemIgnoresTransformations: 0x20,
  ItemIgnoresParentOpacity: 0x40,
  ItemDoesntPropagateOpacityToChildren: 0x80,
  ItemStacksBehindParent: 0x100,
  ItemUsesExtendedStyleOption: 0x200,
  ItemHasNoContents: 0x400,
  ItemSendsGeometryChanges: 0x800,
  ItemNegativeZStacksBehindParent: 0x2000,
  ItemSendsScenePositionChanges: 0x10000,
  ItemStopsClickFocusPropagation: 0x20000,
  ItemStopsFocusHandling: 0x40000,
  ItemContainsChildrenInShape: 0x80000,
} as const;
export type GraphicsItemFlag = number;

export const GraphicsItemChange = {
  ItemPositionChange: 0,
  ItemVisibleChange: 2,
  ItemEnabledChange: 3,
  ItemSelectedChange: 4,
  ItemParentChange: 5,
  ItemChildAddedChange: 6,
  ItemChildRemovedChange: 7,
  ItemTransformChange: 8,
  ItemPositionHasChanged: 9,
  ItemTransformHasChanged: 10,
  ItemSceneChange: 11,
  ItemVisibleHasChanged: 12,
  ItemEnabledHasChanged: 13,
  ItemSelectedHasChanged: 14,
  ItemParentHasChanged: 15,
  ItemSceneHasChanged: 16,
  ItemCursorChange: 17,
  ItemCursorHasChanged: 18,
  ItemToolTipChange: 19,
  ItemToolTipHasChanged: 20,
  ItemFlagsChange: 21,
  ItemFlagsHaveChanged: 22,
  ItemZValueChange: 23,
  ItemZValueHasChanged: 24,
  ItemOpacityChange: 25,
  ItemOpacityHasChanged: 26,
  ItemScenePositionHasChanged: 27,
  ItemRotationChange: 28,
  ItemRotationHasChanged: 29,
  ItemScaleChange: 30,
  ItemScaleHasChanged: 31,
  ItemTransformOriginPointChange: 32,
  ItemTransformOriginPointHasChanged: 33,
} as const;
export type GraphicsItemChange = ValueOf<typeof GraphicsItemChange>;

export const CacheMode = { NoCache: 0, ItemCoordinateCache: 1, DeviceCoordinateCache: 2 } as const;
export type CacheMode = ValueOf<typeof CacheMode>;

export const ItemIndexMethod = { BspTreeIndex: 0, NoIndex: -1 } as const;
export type ItemIndexMethod = ValueOf<typeof ItemIndexMethod>;

export const SceneLayer = { ItemLayer: 1, BackgroundLayer: 2, ForegroundLayer: 4, AllLayers: 0xffff } as const;
export type SceneLayer = number;
