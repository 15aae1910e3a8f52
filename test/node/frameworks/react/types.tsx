// What must compile, and what must not.
import { ArrayModel, QLineEdit, type QSpinBox } from 'cutelit';
import type {} from 'cutelit/jsx';
import { Action, DateEdit, Label, LineEdit, ListView, PushButton, Slider, SpinBox, TableView } from 'cutelit/react';
import { createRef } from 'react';
import type { Person } from '../people.ts';

const people: Person[] = [];
const names: string[] = ['name'];

export const right = [
  <LineEdit echoMode={QLineEdit.EchoMode.Password} onChange={(event) => event.currentTarget.text} />,
  <Label alignment="AlignRight|AlignTop" layoutStretch={1} className="a" aria-label="b" />,
  <TableView
    items={people}
    editTriggers={['DoubleClicked', 'EditKeyPressed']}
    onRowActivated={({ age }) => age.toFixed()}
  />,
  <SpinBox ref={createRef<QSpinBox>()} defaultValue={3} focusPolicy="NoFocus" />,
  <Slider orientation="Horizontal" minimumSize="80 24" />,
  <DateEdit date="2030-01-31" onDateChanged={(date) => date.year()} />,
  <ListView model={new ArrayModel(people)} />,
  <Action shortcut="Ctrl+S" icon="theme:document-save" onTriggered={() => {}} />,
  <qt-table-view selectionBehavior="SelectRows" selection-mode="single-selection" edit-triggers="0" />,
  <qt-label alignment="AlignRight | AlignTop" margin="3" />,
  <qt-slider orientation="horizontal" defaultValue={3} />,
  new ArrayModel(people, { columns: ['name', { key: 'age' }] }),
  new ArrayModel(people, { columns: names }),
  new ArrayModel([{ name: 'a', children: [{ name: 'b', price: 1 }] }], { columns: ['name', 'price'] }),
  new ArrayModel([[1, 2]], { columns: [0, 1] }),
  new ArrayModel([], { columns: ['name'] }),
];

export const wrong = [
  // @ts-expect-error No such value.
  <TableView selectionBehavior="rowz" />,
  // @ts-expect-error No such value.
  <qt-table-view selectionBehavior="rowz" />,
  // @ts-expect-error No such flag.
  <Label alignment="AlignRight|AlignTpo" />,
  // @ts-expect-error No such field.
  <TableView items={people} columns={['nmae']} />,
  // @ts-expect-error No such field.
  <TableView items={people} itemKey="di" />,
  // @ts-expect-error No such field.
  new ArrayModel(people, { columns: ['nmae'] }),
  // @ts-expect-error No such field.
  new ArrayModel<Person>([], { columns: ['name', { key: 'aeg' }] }),
  // @ts-expect-error The signal has a number.
  <SpinBox onValueChanged={(value: string) => value} />,
  // @ts-expect-error No such signal.
  <PushButton onClikced={() => {}} />,
];
