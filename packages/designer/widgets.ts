// A form's widgets, with their actions and groups.
import type { QObject } from '../core/object.js';
import { QActionGroup } from '../dispatch/actions/action-group.js';
import { QAction } from '../dispatch/actions/action.js';
import { setHostStyle } from '../kernel/element/host.js';
import { QWidget } from '../kernel/widget.js';
import * as widgets from '../widgets/index.js';
import { BASIS } from '../widgets/layouts/placing.js';
import type { Build } from './build.js';
import { addChild, notePageTexts } from './containers.js';
import { buildItems, configureHeaders } from './items.js';
import { buildLayout } from './layouts.js';
import { applyProperties } from './properties.js';
import { lineageOf } from './read-form.js';
import { readValues } from './values.js';
import { child, children, type XmlElement } from '../util/xml.js';

/** Qt's margin for the layout of a widget that is no window. */
const CHILD_MARGIN = 9;

export function createWidget(element: XmlElement, build: Build): QWidget {
  const { class: wanted = 'QWidget', name = '' } = element.attributes;
  for (const className of lineageOf(wanted, build.custom)) {
    let widget = null as QWidget | null;
    build.attempt(element, name, () => (widget = build.loader.createWidget(className, null, name)));
    if (!widget) continue;
    if (wanted === 'Line') (widget as widgets.QFrame).frameShape = widgets.QFrame.Shape.HLine;
    else if (className !== wanted) {
      build.warn(element, name, `No class is registered for ${wanted}. A ${className} stands in.`);
    }
    return widget;
  }
  return new QWidget();
}

function buildActions(parent: QObject, element: XmlElement, build: Build): void {
  for (const each of element.children) {
    if (each.tag !== 'action' && each.tag !== 'actiongroup') continue;
    const made = build.name(each.tag === 'action' ? new QAction(parent) : new QActionGroup(parent), each);
    if (parent instanceof QActionGroup && made instanceof QAction) parent.addAction(made);
    applyProperties(made, each, build);
    buildActions(made, each, build);
  }
}

function addAction(widget: QWidget, name: string, build: Build): void {
  if (name === 'separator') {
    const separator = new QAction(widget);
    separator.setSeparator(true);
    return void widget.addAction(separator);
  }
  const found = build.find(name);
  if (found instanceof QActionGroup) widget.addActions(found.actions());
  else widget.addAction(found instanceof widgets.QMenu ? found.menuAction() : (found as QAction));
}

function joinGroup(button: widgets.QAbstractButton, name: string, build: Build): void {
  const declared = children(child(build.ui, 'buttongroups'), 'buttongroup');
  const element = declared.find(({ attributes }) => attributes.name === name);
  if (element && !build.objects.has(name))
    applyProperties(build.name(new widgets.QButtonGroup(build.root), element), element, build);
  build.find<widgets.QButtonGroup>(name).addButton(button);
}

function buildChild(parent: QWidget, element: XmlElement, build: Build): void {
  const widget = build.name(createWidget(element, build), element);
  const isManaged = addChild(parent, widget, readValues(element, 'attribute', build));
  notePageTexts(parent, widget, element, build);
  if (!isManaged && parent !== build.root) setHostStyle(parent, 'overflow', 'clip');
  // Designer wraps a layout that stands loose, or in a splitter, in a plain widget with no margins.
  const isPlain = element.attributes.class === 'QWidget' && !element.attributes.native;
  const isWrapper = isPlain && (!isManaged || parent instanceof widgets.QSplitter);
  const keepsSize = !isManaged || (parent instanceof widgets.QScrollArea && !parent.widgetResizable);
  fillWidget(widget, element, build, keepsSize, isWrapper ? 0 : CHILD_MARGIN);
}

/** In a window of a given size, a view or text edit that expands asks for no more height than its minimum. */
function softenHint(widget: QWidget): void {
  if (!(widget instanceof widgets.QAbstractScrollArea) || widget instanceof widgets.QScrollArea) return;
  if (widget.sizePolicy.verticalPolicy() === widgets.QSizePolicy.Policy.Expanding)
    setHostStyle(widget, '--hint-height', `var(${BASIS})`);
}

/** Gives a widget that is in its place all that the form says of it. */
export function fillWidget(
  widget: QWidget,
  element: XmlElement,
  build: Build,
  keepsSize = true,
  margin?: number,
): void {
  const attempt = (at: XmlElement, step: () => unknown): void => build.attempt(at, widget.objectName, step);
  const buildItem = (item: XmlElement, place: (made: QWidget) => void): void => {
    const made = build.name(createWidget(item, build), item);
    place(made);
    fillWidget(
      made,
      item,
      build,
      false,
      item.attributes.class === 'QWidget' && !item.attributes.native ? 0 : CHILD_MARGIN,
    );
  };
  applyProperties(widget, element, build, false, keepsSize ? undefined : /^geometry$/);
  softenHint(widget);
  buildActions(widget, element, build);
  for (const each of children(element, 'widget')) attempt(each, () => buildChild(widget, each, build));
  for (const each of children(element, 'layout'))
    attempt(each, () => buildLayout(each, (layout) => widget.setLayout(layout), build, buildItem, margin));
  for (const each of children(element, 'addaction'))
    build.defer(each, widget.objectName, () => addAction(widget, each.attributes.name!, build));
  attempt(element, () => buildItems(widget, element, build));
  configureHeaders(widget, element, build);
  applyProperties(widget, element, build, true);

  const group = children(element, 'attribute').find(({ attributes }) => attributes.name === 'buttonGroup');
  if (group) attempt(group, () => joinGroup(widget as widgets.QAbstractButton, group.children[0].text, build));
  children(element, 'zorder').forEach((each, index) =>
    attempt(each, () => setHostStyle(build.find<QWidget>(each.text.trim()), 'z-index', String(index))),
  );
}

export function applyTabStops(build: Build): void {
  let previous: QWidget | undefined;
  for (const stop of children(child(build.ui, 'tabstops'), 'tabstop')) {
    build.attempt(stop, stop.text.trim(), () => {
      const widget = build.find<QWidget>(stop.text.trim());
      QWidget.setTabOrder(...(previous ? [previous, widget] : [widget]));
      previous = widget;
    });
  }
}
