// Plays a case's steps inside its frame. It uses nothing but the public exports of the built bundle.
import { listBlocks } from './blocks.js';
import * as lib from '/dist/cutelit.js';
import * as documents from './documents.js';

const { enums } = frameElement.facts;
lib.QKeySequence.platform = 'x11';
const nameIn = (table, value) => Object.keys(enums[table]).find((name) => enums[table][name] === value);
const typeName = (event) => nameIn('QEvent.Type', event.type());
const is = (value, name) => name in lib && value instanceof lib[name];

const MODIFIERS = { Meta: 0x10000000, Ctrl: 0x04000000, Alt: 0x08000000, Shift: 0x02000000, Num: 0x20000000 };
const MODIFIER_KEYS = [0x01000020, 0x01000021, 0x01000022, 0x01000023, 0x01000053, 0x01001103];

const lines = [];
const log = (line) => lines.push(line);
addEventListener('error', (event) => log(`uncaught ${event.message}`));
addEventListener('unhandledrejection', (event) => log(`uncaught ${event.reason}`));

// Firefox acts on these even when a driver presses them, and takes the focus out of the page.
for (const type of ['keydown', 'keyup']) {
  addEventListener(type, (event) => /^(F\d+|Alt)$/.test(event.key) && event.preventDefault());
}

function chord(event) {
  const held = Object.keys(MODIFIERS).filter((name) => event.modifiers() & MODIFIERS[name]);
  return [...held, new lib.QKeySequence(event.key()).toString()].join('+');
}

function describe(event) {
  if (is(event, 'QKeyEvent')) {
    if (MODIFIER_KEYS.includes(event.key())) return null;
    const typed = event.modifiers() & 0x1c000000 ? '' : event.text();
    return ` ${chord(event)}${typed ? ` ${show(typed)}` : ''}${event.isAutoRepeat() ? ' repeat' : ''}`;
  }
  return is(event, 'QFocusEvent') ? ` ${nameIn('Qt.FocusReason', event.reason())}` : '';
}

function className(object) {
  for (let type = object.constructor; type; type = Object.getPrototypeOf(type)) {
    const name = type === Probe ? 'Probe' : Object.keys(lib).find((name) => lib[name] === type);
    if (name) return name;
  }
}

const near = (number) => Math.floor(number * 100 + 0.5001) / 100;

/** The mean red, green and blue of each square of four by four pixels. */
function picture(image) {
  const means = [];
  for (let y = 0; y < image.height(); y += 4) {
    for (let x = 0; x < image.width(); x += 4) {
      const pixels = Array.from({ length: 16 }, (_, i) => image.pixel(x + (i % 4), y + (i >> 2)));
      for (const shift of [16, 8, 0]) means.push(pixels.reduce((sum, pixel) => sum + ((pixel >> shift) & 255), 0) >> 4);
    }
  }
  return `picture ${btoa(String.fromCharCode(...means))}`;
}

function show(value) {
  if (['QPoint', 'QSize', 'QRect'].some((name) => is(value, name) || is(value, `${name}F`))) {
    const parts = ['x', 'y', 'width', 'height'].filter((name) => name in value).map((name) => near(value[name]()));
    return `(${parts.map(show).join(', ')})`;
  }
  if (is(value, 'QDate')) return value.toJSON();
  if (is(value, 'QColor')) return value.isValid() ? value.name(lib.QColor.NameFormat.HexArgb) : 'invalid';
  if (is(value, 'QGraphicsItem')) return value.toolTip() || '<item>';
  if (is(value, 'QObject')) {
    return value.objectName && !value.objectName.startsWith('qt_') ? value.objectName : `<${className(value)}>`;
  }
  if (is(value, 'QModelIndex')) {
    const rows = [];
    for (let index = value; index.isValid(); index = index.parent()) rows.unshift(index.row());
    return rows.length ? `@${rows.join('/')}:${value.column()}` : '@none';
  }
  if (is(value, 'QItemSelection')) return `[${value.indexes().map(show).sort().join(', ')}]`;
  if (is(value, 'QKeySequence')) return `keys(${show(value.toString())})`;
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  return typeof value === 'function' ? '<a function>' : JSON.stringify(value ?? null).replaceAll('\x7f', '\\u007f');
}

class Probe extends lib.QWidget {
  #taken = new Set();
  constructor(parent) {
    super(parent);
    this.focusPolicy = lib.Qt.FocusPolicy.StrongFocus;
    this.setMinimumSize(60, 24);
  }
  takes(kind, chords) {
    for (const each of chords) this.#taken.add(`${kind} ${each}`);
  }
  #takes(event) {
    const what = `${typeName(event)} ${chord(event)}`;
    if (this.#taken.has(what)) log(`${show(this)} takes ${what}`);
    return this.#taken.has(what);
  }
  event(event) {
    if (typeName(event) !== 'ShortcutOverride' || !this.#takes(event)) return super.event(event);
    event.accept();
    return true;
  }
  keyPressEvent(event) {
    if (!this.#takes(event)) super.keyPressEvent(event);
  }
  keyReleaseEvent(event) {
    if (!this.#takes(event)) super.keyReleaseEvent(event);
  }
}

class Hinted extends lib.QWidget {
  constructor(hint, least) {
    super();
    Object.assign(this, { hint, least });
  }
  sizeHint() {
    return this.hint;
  }
  minimumSizeHint() {
    return this.least;
  }
}

/** Prints each call. The state counts open brackets, digits are italic, and what is in brackets is red. */
class Marker extends lib.QSyntaxHighlighter {
  highlightBlock(text) {
    const seen = [this.currentBlock().blockNumber(), text, this.previousBlockState(), this.currentBlockState()];
    log(`highlightBlock ${show(seen)}`);
    const italic = new lib.QTextCharFormat();
    italic.setFontItalic(true);
    let depth = Math.max(this.previousBlockState(), 0);
    [...text].forEach((character, place) => {
      depth = Math.max(depth + (character === '(') - (character === ')'), 0);
      if (depth) this.setFormat(place, 3, new lib.QColor('red'));
    });
    for (const match of new lib.QRegularExpression('\\d+').globalMatch(text))
      this.setFormat(match.capturedStart(), match.capturedLength(), italic);
    this.setCurrentBlockState(depth);
  }
  marks(document) {
    const blocks = Array.from({ length: document.blockCount }, (_, number) => document.findBlockByNumber(number));
    const listed = ({ start, length, format }) => [start, length, format.fontItalic()];
    return blocks.map((each) => [each.userState(), ...each.layout().formats().map(listed)]);
  }
}

/** Prints each itemChange() once tell() has been called. */
class Teller extends lib.QGraphicsRectItem {
  #tells = false;
  tell() {
    this.#tells = true;
  }
  itemChange(change, value) {
    const [name] = Object.entries(lib.QGraphicsItem.GraphicsItemChange).find((each) => each[1] === change);
    if (this.#tells) log(`${show(this)} ${name}${/Position|ZValue|Opacity|Scene/.test(name) ? ` ${show(value)}` : ''}`);
    return super.itemChange(change, value);
  }
}

function model(rows) {
  const fill = (parent, rows) => {
    for (const row of rows) {
      if (Array.isArray(row)) fill(parent.child(parent.rowCount() - 1), row);
      else parent.appendRow(row.split('|').map((text) => new lib.QStandardItem(text)));
    }
  };
  const result = new lib.QStandardItemModel();
  fill(result.invisibleRootItem(), rows);
  return result;
}

function at(source, path) {
  const [rows, column = 0] = path.split(':');
  const index = rows.split('/').reduce((parent, row) => source.index(Number(row), 0, parent), new lib.QModelIndex());
  return index.siblingAtColumn(Number(column));
}

function ui(path) {
  const request = new XMLHttpRequest();
  request.open('GET', `${frameElement.dataset.folder}/${path}`, false);
  request.send();
  return new lib.QUiLoader().load(request.responseText);
}

const BUILT_IN_NAMES = {
  listBlocks: (document) => listBlocks(document, lib),
  ...lib,
  ...documents,
  zone: (name) => new lib.QTimeZone(name),
  translator(text) {
    const translator = new lib.QTranslator();
    if (!translator.loadFromData(text)) throw new Error(translator.errorString());
    return translator;
  },
  Probe,
  Hinted,
  Marker,
  Teller,
  near,
  names: (items) => items.map(show).sort(),
  model,
  at,
  ui,
  app: lib.QApplication.instance(),
  focus: () => lib.QApplication.focusWidget(),
  selected: (view) => view.selectionModel().selection(),
  cell: (view, path) => view.viewport().mapToGlobal(view.visualRect(at(view.model(), path)).center()),
};
let names = { ...BUILT_IN_NAMES };
const evaluate = (source) => new Function('scope', `with (scope) return (${source})`)(names);

function run(statement) {
  const [, target, source] = /^([\w.]+) = (.+)$/.exec(statement) ?? [];
  if (!target) return void evaluate(statement);
  const value = evaluate(source);
  const [, owner, name] = /^(?:(.+)\.)?(\w+)$/.exec(target);
  if (owner) {
    if (!(name in evaluate(owner))) throw new TypeError(`${owner} has no property ${name}`);
    const object = evaluate(owner);
    // Qt's side calls the setter. It acts on an unchanged text, which an assignment does not.
    if (name === 'text' && is(object, 'QLineEdit') && object.text === value) object.setText(value);
    else object[name] = value;
  } else {
    names[name] = value;
    if (is(value, 'QGraphicsItem')) value.setToolTip(value.toolTip() || name);
    else if (is(value, 'QObject') && !value.objectName) value.objectName = name;
  }
}

const filters = [];

function installFilter(target, react) {
  class Filter extends lib.QObject {
    eventFilter(watched, event) {
      return watched.isWidgetType() && react(watched, event);
    }
  }
  filters.push(new Filter());
  evaluate(target).installEventFilter(filters.at(-1));
}

function stackChildren(widget) {
  const children = widget
    .findChildren(lib.QWidget)
    .filter((child) => child.parentWidget() === widget && !child.isWindow());
  const plain = [lib.QWidget, lib.QDialog, lib.QGroupBox, Probe].includes(widget.constructor);
  if (plain && children.length && !widget.layout()) {
    const layout = new lib.QVBoxLayout(widget);
    for (const child of children) layout.addWidget(child);
  }
  children.forEach(stackChildren);
}

const halves = (text) => /^(.*?): (.*)$/.exec(text).slice(1);
const commands = {
  '?': (source) => log(show(evaluate(source))),
  picture: (source) => log(picture(evaluate(source))),
  show(source) {
    const window = evaluate(source);
    stackChildren(window);
    window.show();
    window.activateWindow();
  },
  watch(signals) {
    for (const name of signals.split(' '))
      evaluate(name).connect((...args) => log(`${name}(${args.map(show).join(', ')})`));
  },
  when(rest) {
    const [signal, statement] = halves(rest);
    evaluate(signal).connect(() => run(statement));
  },
  trace(rest) {
    const [targets, types] = halves(rest).map((part) => part.split(' '));
    for (const target of targets) {
      installFilter(target, (watched, event) => {
        const details = types.includes(typeName(event)) ? describe(event) : null;
        if (details !== null) log(`${show(watched)} <- ${typeName(event)}${details}`);
        return false;
      });
    }
  },
  filter(rest) {
    const [[target, kind, ...chords], actions] = halves(rest).map((part) => part.split(' '));
    installFilter(target, (watched, event) => {
      if (typeName(event) !== kind || describe(event) === null) return false;
      if (chords.length && !chords.includes(chord(event))) return false;
      log(`filter on ${target} sees ${kind} for ${show(watched)}: ${actions.join(' ')}`);
      if (actions.includes('accept') || actions.includes('ignore')) event.setAccepted(actions.includes('accept'));
      return actions.includes('consume');
    });
  },
};

function perform(step, word, rest) {
  if (Object.hasOwn(commands, word) && !rest.startsWith('= ')) commands[word](rest);
  else run(step);
}

function locate(source) {
  const target = evaluate(source);
  if (!is(target, 'QWidget')) return { x: target.x(), y: target.y() };
  const box = target.getBoundingClientRect();
  const inset = is(target, 'QCheckBox') || is(target, 'QRadioButton') ? 8 : box.width / 2;
  return { x: box.x + inset, y: box.y + box.height / 2 };
}

/** What has happened since the last call. */
const collect = () => lines.splice(0);
const windows = () => [lib.QApplication.activeWindow(), ...lib.QApplication.topLevelWidgets()];

/** Destroys what a case has made. Returns whether the frame is as good as new. */
function reset() {
  const made = Object.entries(names).flatMap(([name, value]) => (name in BUILT_IN_NAMES ? [] : [value]));
  const objects = [...filters.splice(0), ...made, ...lib.QApplication.topLevelWidgets()].filter((each) =>
    is(each, 'QObject'),
  );
  for (const object of objects) object.blockSignals(true);
  for (const object of objects) lib.destroy(object);
  lib.QApplication.processEvents();
  names = { ...BUILT_IN_NAMES };
  const { activeWindow, focusWidget, activePopupWidget, activeModalWidget } = lib.QApplication;
  const isIdle = ![activeWindow, focusWidget, activePopupWidget, activeModalWidget].some((get) => get());
  return (
    isIdle &&
    names.app.pendingSequence.isEmpty() &&
    !document.body.childElementCount &&
    !collect().some((line) => line.startsWith('uncaught'))
  );
}

frameElement.dispatchEvent(new CustomEvent('ready', { detail: { perform, locate, collect, windows, reset } }));
