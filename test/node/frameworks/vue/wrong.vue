<script setup lang="ts">
import type {} from 'cutelit/vue';
</script>

<template>
  <!-- @vue-expect-error No such value. -->
  <qt-table-view selection-behavior="rowz" />
</template>
