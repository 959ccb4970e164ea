/**
 * Some elements need to know of each other: a navigation counts its destinations, and each asks it whether it is
 * selected. The owner provides a context, and members join it as they consume it, whichever is defined first.
 */
import { ContextProvider, type Context } from '@lit/context';
import type { ReactiveController } from 'lit';
import { NearestConsumer, type ContextHost } from '../screen/context.js';

export interface Membership<Owner, Member> {
  readonly owner: Owner;
  join(member: Member, onOwnerUpdated: () => void): void;
  leave(member: Member): void;
}

export type MembershipContext<Owner, Member> = Context<unknown, Membership<Owner, Member>>;

/** The owner's end. The host renders when a member comes or goes, and the members render after the host. */
export class MembersController<Owner, Member> implements ReactiveController {
  /** Each with the function that tells it of an update. */
  readonly #members = new Map<Member, () => void>();

  constructor(
    host: ContextHost,
    context: MembershipContext<Owner, Member>,
    owner: NoInfer<Owner>,
    onChange = (): void => host.requestUpdate(),
  ) {
    const membership: Membership<Owner, Member> = {
      owner,
      join: (member, onOwnerUpdated) => {
        this.#members.set(member, onOwnerUpdated);
        onChange();
      },
      leave: (member) => {
        this.#members.delete(member);
        onChange();
      },
    };
    new ContextProvider(host, { context, initialValue: membership });
    host.addController(this);
  }

  /** In the order in which they joined. */
  get all(): Member[] {
    return [...this.#members.keys()];
  }

  hostUpdated(): void {
    for (const tell of this.#members.values()) tell();
  }
}

/** The member's end. */
export class MemberController<Owner, Member> implements ReactiveController {
  readonly #host: ContextHost;
  readonly #member: Member;
  readonly #summarise?: () => string;
  #membership?: Membership<Owner, Member>;
  #rendered?: string;

  /**
   * @param summarise Gives the same text for as long as the owner asks the same of the host. With it, the host sits out
   * the owner's other updates.
   */
  constructor(
    host: ContextHost,
    context: MembershipContext<Owner, Member>,
    member: NoInfer<Member>,
    summarise?: () => string,
  ) {
    this.#host = host;
    this.#member = member;
    this.#summarise = summarise;
    new NearestConsumer(host, context, (membership) => this.#moveTo(membership));
    host.addController(this);
  }

  /** What the nearest owner offers, if there is one. */
  get owner(): Owner | undefined {
    return this.#membership?.owner;
  }

  hostUpdate(): void {
    this.#rendered = this.#summarise?.();
  }

  hostDisconnected(): void {
    this.#moveTo(undefined);
  }

  #moveTo(membership: Membership<Owner, Member> | undefined): void {
    if (membership === this.#membership) return;
    this.#membership?.leave(this.#member);
    this.#membership = membership;
    membership?.join(this.#member, this.#onOwnerUpdated);
  }

  readonly #onOwnerUpdated = (): void => {
    if (!this.#summarise || this.#summarise() !== this.#rendered) this.#host.requestUpdate();
  };
}
