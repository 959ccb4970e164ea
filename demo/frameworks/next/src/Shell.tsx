'use client';

import 'adaptive-scaffold';
import { useState, type ReactNode } from 'react';
import { FOLDERS } from './mail';
import { NavLink } from './NavLink';
import { SHELL_SETTINGS } from './shell-settings';
import { useScreen } from './use-screen';

export function Shell({ children }: { children: ReactNode }) {
  const [screen, scaffold] = useScreen();
  const [open, setOpen] = useState(false);
  const [showArchive, setShowArchive] = useState(false);
  const folders = FOLDERS.filter(({ id }) => showArchive || id !== 'archive');

  return (
    <adaptive-scaffold ref={scaffold} {...SHELL_SETTINGS} restore-scroll>
      <top-app-bar slot="top-navigation" headline="Mail">
        <output slot="trailing">{screen?.sizeClass}</output>
        <button slot="trailing" aria-expanded={open} onClick={() => setOpen(!open)}>
          Settings
        </button>
      </top-app-bar>

      <adaptive-navigation slot="primary-navigation">
        {folders.map((folder) => (
          <nav-destination key={folder.id}>
            <svg slot="icon" viewBox="0 0 24 24">
              <path d={folder.icon} />
            </svg>
            <NavLink href={`/${folder.id}`}>{folder.name}</NavLink>
          </nav-destination>
        ))}
      </adaptive-navigation>

      {children}

      <side-sheet
        slot="secondary-navigation"
        headline="Settings"
        open={open}
        onopen-change={(event) => setOpen(event.detail.open)}
      >
        <label>
          <input type="checkbox" checked={showArchive} onChange={(event) => setShowArchive(event.target.checked)} />
          Show the archive
        </label>
      </side-sheet>
    </adaptive-scaffold>
  );
}
