<script setup lang="ts">
import type {} from 'cutelit/vue';
import { onMounted, ref, shallowRef } from 'vue';
import { fetchPeople, type Person } from '../people.ts';

const name = ref('');
const count = ref(120);
const people = shallowRef<Person[]>([]);
const selected = shallowRef<Person[]>([]);
const page = ref(0);
const open = ref(false);
const refetch = async () => (people.value = await fetchPeople());
onMounted(refetch);
</script>

<template>
  <main>
    <qt-widget>
      <qt-v-box-layout>
        <qt-form-layout>
          <qt-label for="name">Name</qt-label>
          <qt-line-edit id="name" v-model="name" />
          <qt-label for="password">Password</qt-label>
          <qt-line-edit id="password" text="secret" echo-mode="Password" read-only />
          <qt-label for="count">Count</qt-label>
          <qt-spin-box id="count" :value="count" :maximum="150" @value-changed="count = $event.detail[0]" />
        </qt-form-layout>
        <qt-check-box id="off" :enabled="false">Not now</qt-check-box>
        <qt-tab-widget :current-index="page" @current-changed="page = $event.detail[0]">
          <qt-table-view
            tab-text="People"
            :items="people"
            :columns="['name', 'age']"
            item-key="id"
            selection-behavior="SelectRows"
            @selected-keys-changed="selected = $event.detail[1] as Person[]"
          />
          <qt-widget tab-text="About"><p>Second page</p></qt-widget>
        </qt-tab-widget>
        <qt-h-box-layout>
          <qt-push-button id="refetch" @clicked="refetch">Refetch</qt-push-button>
          <qt-push-button @clicked="open = true">Open</qt-push-button>
        </qt-h-box-layout>
      </qt-v-box-layout>
    </qt-widget>
    <qt-dialog v-if="open" modal visible window-title="Question" @finished="open = false">
      <p>In the dialog</p>
      <qt-line-edit id="answer" />
    </qt-dialog>
    <output>{{ [name, count, people.length, selected.map((each) => each.name), page, open].join('|') }}</output>
  </main>
</template>
