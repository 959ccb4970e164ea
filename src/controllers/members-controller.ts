/**
 * Some elements need to know of each other: a navigation counts its destinations, and each asks it whether it is
 * selected. The owner provides a context, and members join it as they consume it, whichever is defined first.
 */
import type { Context } from '@lit/context';
import type { ReactiveController } from 'lit';
import { NearestConsumer, ReliableProvider, type ContextHost } from '../screen/context.js';

export interface Membership<Owner, Member> {
  readonly owner: Owner;
  join(member: Member): void;
  leave(member: Member): void;
}

export type MembershipContext<Owner, Member> = Context<unknown, Membership<Owner, Member>>;

/** The owner's end. The host renders when a member comes or goes, and the members render after the host. */
export class MembersController<Owner, Member> implements ReactiveController {
  readonly #members = new Set<Member>();
  readonly #provider: ReliableProvider<Membership<Owner, Member>>;

  constructor(
    host: ContextHost,
    context: MembershipContext<Owner, Member>,
    owner: NoInfer<Owner>,
    onChange = (): void => host.requestUpdate(),
  ) {
    const membership: Membership<Owner, Member> = {
      owner,
      join: (member) => {
        this.#members.add(member);
        onChange();
      },
      leave: (member) => {
        this.#members.delete(member);
        onChange();
      },
    };
    this.#provider = new ReliableProvider(host, { context, initialValue: membership });
    host.addController(this);
  }

  /** In the order in which they joined. */
  get all(): Member[] {
    return [...this.#members];
  }

  hostUpdated(): void {
    this.#provider.updateObservers();
  }
}

/** The member's end. */
export class MemberController<Owner, Member> implements ReactiveController {
  readonly #member: Member;
  #membership?: Membership<Owner, Member>;

  constructor(host: ContextHost, context: MembershipContext<Owner, Member>, member: NoInfer<Member>) {
    this.#member = member;
    new NearestConsumer(host, context, (membership) => this.#moveTo(membership));
    host.addController(this);
  }

  /** What the nearest owner offers, if there is one. */
  get owner(): Owner | undefined {
    return this.#membership?.owner;
  }

  hostDisconnected(): void {
    this.#moveTo(undefined);
  }

  #moveTo(membership: Membership<Owner, Member> | undefined): void {
    if (membership === this.#membership) return;
    this.#membership?.leave(this.#member);
    this.#membership = membership;
    membership?.join(this.#member);
  }
}
