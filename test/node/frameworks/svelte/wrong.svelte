<script lang="ts">
  import type {} from 'cutelit/svelte';
</script>

<qt-table-view selectionBehavior="rowz"></qt-table-view>
