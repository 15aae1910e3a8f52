<script lang="ts">
  import type {} from 'cutelit/svelte';
  import { onMount } from 'svelte';
  import { fetchPeople, type Person } from '../people.ts';

  let name = $state('');
  let count = $state(120);
  let people = $state.raw<Person[]>([]);
  let selected = $state.raw<Person[]>([]);
  let page = $state(0);
  let open = $state(false);
  const refetch = async () => void (people = await fetchPeople());
  onMount(refetch);
</script>

<main>
  <qt-widget>
    <qt-v-box-layout>
      <qt-form-layout>
        <qt-label for="name">Name</qt-label>
        <qt-line-edit id="name" text={name} ontext-edited={(event) => (name = event.detail[0])}></qt-line-edit>
        <qt-label for="password">Password</qt-label>
        <qt-line-edit id="password" text="secret" echoMode="Password" readOnly></qt-line-edit>
        <qt-label for="count">Count</qt-label>
        <qt-spin-box id="count" value={count} maximum={150} onvalue-changed={(event) => (count = event.detail[0])}
        ></qt-spin-box>
      </qt-form-layout>
      <qt-check-box id="off" enabled={false}>Not now</qt-check-box>
      <qt-tab-widget currentIndex={page} oncurrent-changed={(event) => (page = event.detail[0])}>
        <qt-table-view
          tab-text="People"
          items={people}
          columns={['name', 'age']}
          itemKey="id"
          selectionBehavior="SelectRows"
          onselected-keys-changed={(event) => (selected = event.detail[1] as Person[])}
        ></qt-table-view>
        <qt-widget tab-text="About"><p>Second page</p></qt-widget>
      </qt-tab-widget>
      <qt-h-box-layout>
        <qt-push-button id="refetch" onclicked={refetch}>Refetch</qt-push-button>
        <qt-push-button onclicked={() => (open = true)}>Open</qt-push-button>
      </qt-h-box-layout>
    </qt-v-box-layout>
  </qt-widget>
  {#if open}
    <qt-dialog modal visible windowTitle="Question" onfinished={() => (open = false)}>
      <p>In the dialog</p>
      <qt-line-edit id="answer"></qt-line-edit>
    </qt-dialog>
  {/if}
  <output>{[name, count, people.length, selected.map((each) => each.name), page, open].join('|')}</output>
</main>
