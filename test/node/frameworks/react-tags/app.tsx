import 'cutelit/elements';
import 'cutelit/jsx';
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
      <qt-widget>
        <qt-v-box-layout>
          <qt-form-layout>
            <qt-label for="name">Name</qt-label>
            <qt-line-edit id="name" text={name} ontext-edited={(event) => setName(event.detail[0])} />
            <qt-label for="password">Password</qt-label>
            <qt-line-edit id="password" text="secret" echoMode="Password" readOnly />
            <qt-label for="count">Count</qt-label>
            <qt-spin-box
              id="count"
              value={count}
              maximum={150}
              onvalue-changed={(event) => setCount(event.detail[0])}
            />
          </qt-form-layout>
          <qt-check-box id="off" enabled={false}>
            Not now
          </qt-check-box>
          <qt-tab-widget currentIndex={page} oncurrent-changed={(event) => setPage(event.detail[0])}>
            <qt-table-view
              tab-text="People"
              items={people}
              columns={['name', 'age']}
              itemKey="id"
              selectionBehavior="SelectRows"
              onselected-keys-changed={(event) => setSelected(event.detail[1] as Person[])}
            />
            <qt-widget tab-text="About">
              <p>Second page</p>
            </qt-widget>
          </qt-tab-widget>
          <qt-h-box-layout>
            <qt-push-button id="refetch" onclicked={refetch}>
              Refetch
            </qt-push-button>
            <qt-push-button onclicked={() => setOpen(true)}>Open</qt-push-button>
          </qt-h-box-layout>
        </qt-v-box-layout>
      </qt-widget>
      {open && (
        <qt-dialog modal visible windowTitle="Question" onfinished={() => setOpen(false)}>
          <p>In the dialog</p>
          <qt-line-edit id="answer" />
        </qt-dialog>
      )}
      <output>{[name, count, people.length, selected.map((each) => each.name), page, open].join('|')}</output>
    </main>
  );
}
