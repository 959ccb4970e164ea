export type Label = 'work' | 'family' | 'travel';

export interface Message {
  from: string;
  /** Only a message that the user wrote has this. */
  to?: string;
  when: string;
  text: string;
  attachment?: string;
}

export interface Thread {
  id: number;
  subject: string;
  /** Oldest first. */
  messages: Message[];
  label?: Label;
  unread?: boolean;
  starred?: boolean;
  archived?: boolean;
  /** A reply that is being written. */
  draft?: string;
}

export interface Query {
  folder: string;
  search: string;
  unread: boolean;
  starred: boolean;
  attached: boolean;
  oldestFirst: boolean;
}

export const ME = 'You';

export const hasAttachment = (thread: Thread): boolean => thread.messages.some((message) => message.attachment);

/** The other person in a conversation. */
export const correspondent = ({ messages: [first] }: Thread): string => first.to ?? first.from;

function isIn(folder: string, thread: Thread): boolean {
  switch (folder) {
    case 'inbox':
      return !thread.archived && thread.messages.some((message) => message.from !== ME);
    case 'starred':
      return !!thread.starred;
    case 'sent':
      return thread.messages.some((message) => message.from === ME);
    case 'archive':
      return !!thread.archived;
    default:
      return thread.label === folder;
  }
}

function mentions(thread: Thread, search: string): boolean {
  const text = [thread.subject, ...thread.messages.flatMap(Object.values)].join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** The conversations, newest first. It fires `change` whenever one of them does. */
export class Mailbox extends EventTarget {
  #threads: Thread[];

  constructor(threads: Thread[]) {
    super();
    this.#threads = threads;
  }

  get(id: unknown): Thread | undefined {
    return this.#threads.find((thread) => thread.id === id);
  }

  /** A search looks in every folder. */
  select({ folder, search, unread, starred, attached, oldestFirst }: Query, open?: Thread): Thread[] {
    const found = this.#threads.filter(
      (thread) =>
        (search ? mentions(thread, search) : isIn(folder, thread)) &&
        // Opening a conversation reads it, which should not take its row away.
        (!unread || thread.unread || thread === open) &&
        (!starred || thread.starred) &&
        (!attached || hasAttachment(thread)),
    );
    return oldestFirst ? found.reverse() : found;
  }

  unreadIn(folder: string): number {
    return this.#threads.filter((thread) => thread.unread && isIn(folder, thread)).length;
  }

  update(thread: Thread, changes: Partial<Thread>): void {
    Object.assign(thread, changes);
    this.dispatchEvent(new Event('change'));
  }

  reply(thread: Thread, text: string): void {
    this.#write(thread, correspondent(thread), text);
  }

  send(to: string, subject: string, text: string): void {
    this.#write({ id: this.#threads.length + 1, subject: subject || '(no subject)', messages: [] }, to, text);
  }

  #write(thread: Thread, to: string, text: string): void {
    this.#threads = [thread, ...this.#threads.filter((other) => other !== thread)];
    this.update(thread, { messages: [...thread.messages, { from: ME, to, when: 'Now', text }], draft: undefined });
  }
}
