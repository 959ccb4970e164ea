import type { Context } from '@lit/context';
import { onAbort, whileConnected } from '../../screen/connection.js';
import { subscribe } from '../../screen/context.js';
import type { KitElement } from './kit-element.js';

/** Keeps an element among the members of the nearest head, whichever is defined first. Returns a way to get that head. */
export function join<Head extends KitElement>(member: KitElement, context: Context<string, Head>): () => Head | undefined {
  let head: Head | undefined;
  const follow = (next?: Head): void => {
    head?.members.delete(member);
    next?.members.add(member);
    head?.requestUpdate();
    next?.requestUpdate();
    member.requestUpdate();
    head = next;
  };
  whileConnected(member, (signal) => {
    subscribe(member, context, follow, signal);
    onAbort(signal, () => follow());
  });
  return () => head;
}
