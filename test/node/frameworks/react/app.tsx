import {
  CheckBox,
  Dialog,
  FormLayout,
  HBoxLayout,
  Label,
  LineEdit,
  PushButton,
  SpinBox,
  TableView,
  TabWidget,
  VBoxLayout,
  Widget,
} from 'cutelit/react';
import { useEffect, useState } from 'react';
import { fetchPeople, type Person } from '../people.ts';

export function App() {
  const [name, setName] = useState('');
  const [count, setCount] = useState(120);
  const [people, setPeople] = useState<Person[]>([]);
  const [selected, setSelected] = useState<Person[]>([]);
  const [page, setPage] = useState(0);
  const [open, setOpen] = useState(false);
  const refetch = () => void fetchPeople().then(setPeople);
  useEffect(refetch, []);
  return (
    <main>
      <Widget>
        <VBoxLayout>
          <FormLayout>
            <Label for="name">Name</Label>
            <LineEdit id="name" text={name} onTextEdited={setName} />
            <Label for="password">Password</Label>
            <LineEdit id="password" defaultText="secret" echoMode="Password" readOnly />
            <Label for="count">Count</Label>
            <SpinBox id="count" value={count} maximum={150} onValueChanged={setCount} />
          </FormLayout>
          <CheckBox id="off" enabled={false}>
            Not now
          </CheckBox>
          <TabWidget currentIndex={page} onCurrentChanged={setPage}>
            <TableView
              tabText="People"
              items={people}
              columns={['name', { key: 'age', format: (age) => `${age.toFixed()} years` }]}
              itemKey="id"
              selectionBehavior="SelectRows"
              selectedKeys={selected.map(({ id }) => id)}
              onSelectedKeysChanged={(_keys, items) => setSelected(items)}
            />
            <Widget tabText="About">
              <p>Second page</p>
            </Widget>
          </TabWidget>
          <HBoxLayout>
            <PushButton id="refetch" onClicked={refetch}>
              Refetch
            </PushButton>
            <PushButton onClicked={() => setOpen(true)}>Open</PushButton>
          </HBoxLayout>
        </VBoxLayout>
      </Widget>
      <Dialog modal visible={open} windowTitle="Question" onFinished={() => setOpen(false)}>
        <p>In the dialog</p>
        <LineEdit id="answer" />
      </Dialog>
      <output>{[name, count, people.length, selected.map((each) => each.name), page, open].join('|')}</output>
    </main>
  );
}
