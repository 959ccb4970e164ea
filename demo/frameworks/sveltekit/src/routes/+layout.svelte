<script lang="ts">
  import 'adaptive-scaffold';
  import 'adaptive-scaffold/dist/adaptive-scaffold.css';
  import { page } from '$app/state';
  import '$lib/app.css';
  import { FOLDERS } from '$lib/mail';
  import { Screen } from '$lib/screen.svelte';

  const { children } = $props();
  const screen = new Screen();
  let open = $state(false);
  let showArchive = $state(false);
  const folders = $derived(FOLDERS.filter(({ id }) => showArchive || id !== 'archive'));
</script>

<adaptive-scaffold {@attach screen.observe}>
  <top-app-bar slot="top-navigation" headline="Mail">
    <output slot="trailing">{screen.current?.sizeClass}</output>
    <button slot="trailing" aria-expanded={open} onclick={() => (open = !open)}>Settings</button>
  </top-app-bar>

  <adaptive-navigation slot="primary-navigation">
    {#each folders as folder (folder.id)}
      <nav-destination>
        <svg slot="icon" viewBox="0 0 24 24"><path d={folder.icon} /></svg>
        <a href="/{folder.id}" aria-current={folder.id === page.params.folder ? 'page' : undefined}>{folder.name}</a>
      </nav-destination>
    {/each}
  </adaptive-navigation>

  {@render children()}

  <side-sheet
    slot="secondary-navigation"
    headline="Settings"
    {open}
    onopen-change={(event) => (open = event.detail.open)}
  >
    <label><input type="checkbox" bind:checked={showArchive} />Show the archive</label>
  </side-sheet>
</adaptive-scaffold>
