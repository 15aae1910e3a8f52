// What a React prop means for a widget.
import type { HTMLAttributes, RefAttributes } from 'react';
import type { Property } from '../core/members.js';
import { metaOf } from '../core/meta.js';
import type { Signal } from '../core/signal.js';

export type Props = Readonly<Record<string, unknown>>;

/** What a child tells the layout or container around it. Each is the attribute of that name, such as `tab-text`. */
export interface ChildProps {
  layoutStretch?: number;
  /** Names of `Qt.AlignmentFlag`, joined by `|`. */
  layoutAlignment?: string;
  layoutRow?: number;
  layoutColumn?: number;
  layoutRowSpan?: number;
  layoutColumnSpan?: number;
  tabText?: string;
  tabIcon?: string;
  tabToolTip?: string;
  /** The title of a tool box's page. */
  itemText?: string;
  itemIcon?: string;
  itemToolTip?: string;
  /** Where a tool bar or a dock goes in a main window. */
  area?: 'left' | 'right' | 'top' | 'bottom';
  /** A button's role in a dialog's button box, such as `AcceptRole`. */
  buttonRole?: string;
  pageId?: number;
}

export const CHILD_PROP =
  /^(layout(Stretch|Alignment|(Row|Column)(Span)?)|(tab|item)(Text|Icon|ToolTip)|buttonRole|pageId)$/;

/** The props that a class's declared properties and signals give. */
export type OwnProps<E> = {
  [K in keyof E & string as `set${Capitalize<K>}` extends keyof E ? K : never]?: E[K];
} & {
  [
    K in keyof E & string as E[K] extends Pick<Signal<never>, 'emit'> ? `on${Capitalize<K>}` : never
  ]?: E[K] extends Signal<infer Args> ? (...args: Args) => void : never;
};

/** A widget's own props, with those of any element. */
export type ComponentProps<E, Own = OwnProps<E>> = Own &
  Omit<HTMLAttributes<E>, keyof Own | 'defaultValue' | 'defaultChecked'> &
  ChildProps &
  RefAttributes<E>;

/** Objects that Qt sets by a method alone. They are props all the same. */
export const COLLABORATORS = ['model', 'itemDelegate', 'validator', 'completer', 'scene'];

/** The properties that a user changes, with the signals that may tell of it. A class needs one of them. */
const CHANGED_BY: Readonly<Record<string, readonly string[]>> = {
  text: ['textChanged'],
  plainText: ['textChanged'],
  value: [
    'valueChanged',
    'textChanged',
    'currentIndexChanged',
    'editTextChanged',
    'dateTimeChanged',
    'keySequenceChanged',
  ],
  checked: ['toggled'],
  currentIndex: ['currentChanged', 'currentIndexChanged'],
  currentText: ['currentTextChanged', 'editTextChanged'],
  currentRow: ['currentRowChanged'],
  dateTime: ['dateTimeChanged'],
  date: ['dateChanged'],
  time: ['timeChanged'],
  selectedDate: ['selectionChanged'],
  keySequence: ['keySequenceChanged'],
  currentColor: ['currentColorChanged'],
  currentFont: ['currentFontChanged'],
  selectedKeys: ['selectedKeysChanged'],
  currentKey: ['currentKeyChanged'],
  visible: ['finished'],
};

/** A prop that marks a component's element, which has its link already. React passes over a prop that is undefined. */
export const BY_COMPONENT = 'data-qt-component';

export const prefixed = (prefix: string, name: string): string => prefix + name[0].toUpperCase() + name.slice(1);

export interface ClassProps {
  /** In the order in which to set them: a range comes before its value. */
  properties: Map<string, Property>;
  collaborators: string[];
  signals: string[];
  /** From each property that state can control to the signals of its change. */
  controllable: Map<string, string[]>;
}

const described = new WeakMap<object, ClassProps>();

/** Takes a prototype or an instance. */
export function propsOf(object: object): ClassProps {
  const meta = metaOf(object)!;
  if (described.has(meta)) return described.get(meta)!;
  const members = Object.entries(meta.members);
  const signals = members.filter(([, member]) => 'signal' in member).map(([name]) => name);
  const writable = (members as [string, Property][]).filter(([, member]) => member.convert);
  const controllable = new Map(
    writable
      .map(([name]) => [name, CHANGED_BY[name]?.filter((signal) => signals.includes(signal))] as [string, string[]])
      .filter(([, changes]) => changes?.length),
  );
  const rank = ([name]: [string, Property]): number => Number(controllable.has(name)) + Number(name === 'visible');
  const properties = new Map(writable.sort((first, second) => rank(first) - rank(second)));
  const collaborators = COLLABORATORS.filter((name) => prefixed('set', name) in object && !properties.has(name));
  described.set(meta, { properties, collaborators, signals, controllable });
  return described.get(meta)!;
}

/** The value for a property. Flags may be given as an array. */
export function valueFor(member: Property, value: unknown): unknown {
  return member.names && Array.isArray(value) ? value.join('|') || 0 : value;
}
