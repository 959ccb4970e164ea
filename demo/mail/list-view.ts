import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { avatar } from './avatar.js';
import { correspondent, hasAttachment, type Thread } from './mailbox.js';
import { starButton } from './star-button.js';

export interface ListActions {
  open(thread: Thread): void;
  star(thread: Thread): void;
}

interface List {
  title: string;
  threads: Thread[];
  current?: Thread;
  /** A search or a filter is in force. */
  narrowed: boolean;
}

function row(thread: Thread, current: boolean, actions: ListActions): TemplateResult {
  const latest = thread.messages.at(-1)!;
  // Heard above the button, so that its ripple measures it before the detail pane takes its place.
  const open = ({ target }: Event): unknown => (target as Element).closest('.row') && actions.open(thread);
  return html`<li class=${thread.unread ? 'unread' : ''} @click=${open}>
    <button class="row" aria-current=${current ? 'true' : nothing}>
      <md-ripple></md-ripple>
      ${avatar(correspondent(thread))} ${thread.unread ? html`<span class="unseen">Unread.</span>` : nothing}
      <span class="sender" dir="auto">${correspondent(thread)}</span>
      <span class="when">
        ${hasAttachment(thread) ? html`<md-icon>attach_file</md-icon><span class="unseen">With attachment.</span>` : nothing}
        <span class="text">${latest.when}</span>
      </span>
      <span class="subject" dir="auto">${thread.subject}</span>
      <span class="preview" dir="auto">${latest.text.slice(0, 120)}</span>
    </button>
    ${starButton(thread, `Star ${thread.subject}`, actions.star)}
  </li>`;
}

export function listView({ title, threads, current, narrowed }: List, actions: ListActions): TemplateResult {
  const count = `${threads.length} ${narrowed ? 'found' : threads.length === 1 ? 'conversation' : 'conversations'}`;
  return html`<div class="list-title">
      <h2>${title}</h2>
      <span class="quiet text" role="status">${count}</span>
    </div>
    ${
      threads.length
        ? html`<ul class="threads">
          ${repeat(
            threads,
            ({ id }) => id,
            (thread) => row(thread, thread === current, actions),
          )}
        </ul>`
        : html`<div class="empty">
          <md-icon>search_off</md-icon>
          <h3>No conversations</h3>
          <p class="quiet">${narrowed ? 'Try other words, or fewer filters.' : 'There is nothing in this folder.'}</p>
        </div>`
    }`;
}
