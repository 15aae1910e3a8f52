// Changes that run through the tree of items: parents, scenes, visibility and being enabled.
import { GraphicsItemChange as Change, GraphicsItemFlag as Flag } from './enums.js';
import { announce, checkedData, forSubtree, ignoresView, isAncestor, type ItemData, notify } from './item-data.js';
import { type SceneData, sceneDataOf, sceneHooks, touch, touchSubtree } from './scene-data.js';

/** How many ancestors an item may have. Painting and mapping recurse. */
const MAX_DEPTH = 500;

let lastOrder = 0;

/** Brings up to date what the item and its descendants take from their ancestors. */
export function inherit(root: ItemData): void {
  forSubtree(root, (data) => {
    const { parent } = data;
    data.depth = parent ? parent.depth + 1 : 0;
    data.inherited = parent ? parent.flags | parent.inherited : 0;
  });
  touchSubtree(root);
}

function checkParent(data: ItemData, parent: ItemData | null): void {
  if (!parent) return;
  if (parent === data || (data.children && isAncestor(data, parent)))
    throw new RangeError('setParentItem(): an item cannot be its own ancestor');
  forSubtree(data, ({ depth }) => {
    if (parent.depth + 1 + depth - data.depth > MAX_DEPTH)
      throw new RangeError(`setParentItem(): items nest at most ${MAX_DEPTH} deep`);
  });
}

export function setParent(data: ItemData, wanted: ItemData | null): void {
  if (wanted === data.parent) return;
  checkParent(data, wanted);
  const answer = notify(data, Change.ItemParentChange, wanted?.item ?? null);
  const parent = answer && checkedData(answer, 'itemChange()');
  if (parent === data.parent) return;
  if (parent !== wanted) checkParent(data, parent);
  const before = data.parent;
  touchSubtree(data);
  if (before) {
    before.children!.delete(data);
    notify(before, Change.ItemChildRemovedChange, data.item);
  }
  data.parent = parent;
  data.order = ++lastOrder;
  inherit(data);
  if (data.scene?.withEffects.size) data.scene.effectsChanged();
  if (parent) {
    if (parent.scene && parent.scene !== data.scene) addToScene(parent.scene, data);
    else if (!parent.scene && data.scene) removeFromScene(data);
    if (data.parent !== parent) return;
    (parent.children ??= new Set()).add(data);
    notify(parent, Change.ItemChildAddedChange, data.item);
  }
  const [isVisible, isEnabled] = [parent?.isVisible ?? true, parent?.isEnabled ?? true];
  if (!isVisible || data.wantsVisible) setVisible(data, isVisible);
  if (!isEnabled || data.wantsEnabled) setEnabled(data, isEnabled);
  notify(data, Change.ItemParentHasChanged, parent?.item ?? null);
  if (before) announce(before, 'childrenChanged');
  if (parent) announce(parent, 'childrenChanged');
  announce(data, 'parentChanged');
}

export function addToScene(scene: SceneData, data: ItemData): void {
  if (data.scene) removeFromScene(data);
  const answer = notify<object | null>(data, Change.ItemSceneChange, scene.scene);
  if (answer !== scene.scene) return void (answer && addToScene(sceneDataOf(answer), data));
  if (data.parent && data.parent.scene !== scene) setParent(data, null);
  data.scene = scene;
  if (!data.parent) data.order = ++lastOrder;
  scene.index.add(data);
  scene.touch(data);
  if (data.extras.effect) {
    scene.withEffects.add(data);
    scene.effectsChanged();
  }
  if (data.isSelected || data.children) {
    scene.changeSelection(() => {
      scene.noteSelected(data, data.isSelected);
      for (const child of [...(data.children ?? [])]) addToScene(scene, child);
    });
  }
  notify(data, Change.ItemSceneHasChanged, scene.scene);
  sceneHooks.itemAdded?.(scene.scene, data.item);
}

export function removeFromScene(data: ItemData): void {
  const answer = notify<object | null>(data, Change.ItemSceneChange, null);
  const target = answer && sceneDataOf(answer);
  if (!data.scene) return;
  leaveScene(data, removeFromScene);
  notify(data, Change.ItemSceneHasChanged, null);
  if (target) addToScene(target, data);
}

/** Takes an item out of its scene, without asking it. */
export function leaveScene(data: ItemData, removeChild: (child: ItemData) => void = leaveScene): void {
  const scene = data.scene;
  if (!scene) return;
  sceneHooks.itemLost?.(scene.scene, data.item, 'removed');
  if (data.scene !== scene) return;
  scene.index.remove(data);
  data.scene = null;
  if (ignoresView(data)) scene.markArea(null);
  if (scene.withEffects.delete(data)) scene.effectsChanged();
  scene.schedule();
  scene.changeSelection(() => {
    for (const child of [...(data.children ?? [])]) removeChild(child);
    if (data.parent?.scene === scene) setParent(data, null);
    scene.noteSelected(data, false);
  });
}

export function setVisible(data: ItemData, wanted: boolean): void {
  if (wanted === data.isVisible || (wanted && data.parent && !data.parent.isVisible)) return;
  const isVisible = !!notify(data, Change.ItemVisibleChange, wanted);
  if (isVisible === data.isVisible) return;
  data.isVisible = isVisible;
  touch(data);
  if (!isVisible) {
    if (data.scene) sceneHooks.itemLost?.(data.scene.scene, data.item, 'hidden');
    if (data.item.isSelected()) data.item.setSelected(false);
  }
  for (const child of [...(data.children ?? [])]) if (!isVisible || child.wantsVisible) setVisible(child, isVisible);
  notify(data, Change.ItemVisibleHasChanged, isVisible);
  announce(data, 'visibleChanged');
}

export function setEnabled(data: ItemData, wanted: boolean): void {
  if (wanted === data.isEnabled) return;
  if (!wanted) {
    if (data.scene) sceneHooks.itemLost?.(data.scene.scene, data.item, 'disabled');
    if (data.item.isSelected()) data.item.setSelected(false);
  }
  data.isEnabled = !!notify(data, Change.ItemEnabledChange, wanted);
  touch(data);
  for (const child of [...(data.children ?? [])]) if (!wanted || child.wantsEnabled) setEnabled(child, wanted);
  notify(data, Change.ItemEnabledHasChanged, data.isEnabled);
  announce(data, 'enabledChanged');
}

export function setSelected(data: ItemData, wanted: boolean): void {
  wanted &&= !!(data.flags & Flag.ItemIsSelectable) && data.isEnabled && data.isVisible;
  if (wanted === data.isSelected) return;
  const isSelected = !!notify(data, Change.ItemSelectedChange, wanted);
  if (isSelected === data.isSelected) return;
  data.isSelected = isSelected;
  if (data.isGroup) touchSubtree(data);
  else touch(data);
  data.scene?.noteSelected(data, isSelected);
  notify(data, Change.ItemSelectedHasChanged, isSelected);
}
