<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { FOLDERS } from './mail';
import { useScreen } from './use-screen';

const screen = useScreen(useTemplateRef<Element>('scaffold'));
const open = ref(false);
const showArchive = ref(false);
const folders = computed(() => FOLDERS.filter(({ id }) => showArchive.value || id !== 'archive'));
</script>

<template>
  <adaptive-scaffold ref="scaffold">
    <top-app-bar slot="top-navigation" headline="Mail">
      <output slot="trailing">{{ screen?.sizeClass }}</output>
      <button slot="trailing" :aria-expanded="open" @click="open = !open">Settings</button>
    </top-app-bar>

    <adaptive-navigation slot="primary-navigation">
      <nav-destination v-for="folder in folders" :key="folder.id">
        <svg slot="icon" viewBox="0 0 24 24"><path :d="folder.icon" /></svg>
        <RouterLink :to="`/${folder.id}`">{{ folder.name }}</RouterLink>
      </nav-destination>
    </adaptive-navigation>

    <RouterView />

    <side-sheet slot="secondary-navigation" headline="Settings" :open="open" @open-change="open = $event.detail.open">
      <label>
        <input v-model="showArchive" type="checkbox" />
        Show the archive
      </label>
    </side-sheet>
  </adaptive-scaffold>
</template>
