import 'adaptive-scaffold';
import { nothing, render, type LitElement } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { find } from '../base/find.js';
import { dismissSnackbar, showSnackbar } from '../base/snackbar.js';
import { offerCompose } from './compose.js';
import './controls.js';
import { listView, type ListActions } from './list-view.js';
import { Mailbox, type Query, type Thread } from './mailbox.js';
import { threadView, type ThreadActions } from './thread-view.js';
import { THREADS } from './threads.js';

const navigation = find('adaptive-navigation');
const destinations = [...navigation.querySelectorAll('nav-destination')];
const layout = find('list-detail-layout');
const list = find('pane-container', '#list');
const search = find('input', '#search');
const filters = find('form', '#filter-form');

const mailbox = new Mailbox(THREADS);
/** The conversation in the detail pane. It outlasts `currentKey` while the pane slides away. */
let shown: Thread | undefined;

function readQuery(): Query {
  const form = new FormData(filters);
  return {
    folder: navigation.value!,
    search: search.value.trim(),
    unread: form.has('unread'),
    starred: form.has('starred'),
    attached: form.has('attached'),
    oldestFirst: form.get('order') === 'oldest',
  };
}

const rows = (): HTMLElement[] => [...list.querySelectorAll<HTMLElement>('.row')];

function update(): void {
  const query = readQuery();
  const current = mailbox.get(layout.currentKey);
  const folder = destinations.find(({ value }) => value === query.folder)!.textContent.trim();
  const narrowed = !!query.search || query.unread || query.starred || query.attached;
  // The browser's history outlives a reload, and a message written before it does not.
  if (!current) layout.activePane = 'list';
  if (current || layout.visiblePanes.includes('detail')) shown = current;

  const active = document.activeElement;
  const place = rows().findIndex((row) => row.parentElement!.contains(active));
  render(
    listView(
      { title: query.search ? 'All mail' : folder, threads: mailbox.select(query, current), current, narrowed },
      actions,
    ),
    list,
  );
  render(shown ? keyed(shown, threadView(shown, actions)) : nothing, layout);
  // What had focus may have gone with its row, or with its conversation.
  if (active && !active.isConnected) {
    (rows()[place] ?? rows()[place - 1] ?? find('pane-container', `[slot=${current ? 'detail' : 'list'}]`)).focus();
  }

  for (const destination of destinations) {
    const unread = ['starred', 'sent'].includes(destination.value!) ? 0 : mailbox.unreadIn(destination.value!);
    destination.badge = unread ? String(unread) : undefined;
    destination.badgeLabel = `${unread} unread`;
  }
}

/** The reply button and the reply field take each other's place, and each other's focus. */
async function focusReply(): Promise<void> {
  const control = layout.querySelector<LitElement>('#reply')!;
  await control.updateComplete;
  control.focus();
  control.closest('form')?.scrollIntoView({ block: 'nearest' });
}

const actions: ListActions & ThreadActions = {
  open(thread) {
    dismissSnackbar();
    layout.navigateTo('detail', thread.id);
    mailbox.update(thread, { unread: false });
  },
  star: (thread) => mailbox.update(thread, { starred: !thread.starred }),
  archive(thread) {
    const { archived } = thread;
    layout.activePane = 'list';
    mailbox.update(thread, { archived: !archived });
    showSnackbar(archived ? 'Moved to inbox' : 'Conversation archived', () => mailbox.update(thread, { archived }));
  },
  markUnread(thread) {
    layout.activePane = 'list';
    mailbox.update(thread, { unread: true });
  },
  draft(thread, text) {
    const toggles = (text === undefined) !== (thread.draft === undefined);
    mailbox.update(thread, { draft: text });
    if (toggles) void focusReply();
  },
  reply(thread) {
    mailbox.reply(thread, thread.draft!);
    showSnackbar('Reply sent');
    void focusReply();
  },
};

navigation.addEventListener('destination-select', () => {
  search.value = '';
  layout.activePane = 'list';
  update();
});
search.addEventListener('input', () => {
  if (!layout.visiblePanes.includes('list')) layout.activePane = 'list';
  update();
});
// The controls take their new values just after these events.
for (const type of ['change', 'reset']) filters.addEventListener(type, () => requestAnimationFrame(update));
find('side-sheet').addEventListener('open-change', ({ detail }) => {
  find('md-icon-button', '#show-filters').ariaExpanded = String(detail.open);
});
navigation.addEventListener('change', update);
layout.addEventListener('pane-change', update);
mailbox.addEventListener('change', update);

offerCompose(mailbox);
update();
