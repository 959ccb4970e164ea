import type { ReactiveElement } from 'lit';
import { asDefaultAction } from '../../controllers/input-events.js';
import { whileConnected } from '../../screen/connection.js';

/**
 * Carries out the commands of buttons whose `commandfor` names the host. The browser sends them from a native button.
 * This sends them in the same way where it lacks the feature, and for buttons that are custom elements.
 */
export class CommandsController {
  readonly #host: ReactiveElement;

  /** @param commands What to do, by the name of the command. */
  constructor(host: ReactiveElement, commands: Record<`--${string}`, () => void>) {
    this.#host = host;
    const onCommand = (event: Event): void => {
      const { command } = event as CommandEvent;
      const run = Object.entries(commands).find(([name]) => name === command)?.[1];
      if (run && event.target === host) asDefaultAction(event, run);
    };
    host.addEventListener('command', onCommand, { capture: true });
    whileConnected(host, (signal) =>
      host.getRootNode().addEventListener('click', this.#onClick, { capture: true, signal }),
    );
  }

  readonly #onClick = (event: Event): void => {
    const invoker = event.composedPath().find((node) => node instanceof Element && this.#isInvoker(node));
    const browserSendsCommand =
      invoker instanceof HTMLButtonElement && 'commandForElement' in HTMLButtonElement.prototype;
    if (invoker instanceof Element && !browserSendsCommand) asDefaultAction(event, () => this.#send(invoker));
  };

  /** An id means something only within one tree. */
  #isInvoker(element: Element): boolean {
    const id = element.getAttribute('commandfor');
    const tree = element.getRootNode() as Document | ShadowRoot;
    return id !== null && element.isConnected && tree.getElementById(id) === this.#host;
  }

  #send(source: Element): void {
    const command = source.getAttribute('command') ?? '';
    const isDisabled = source.matches('[disabled], :disabled');
    const worksItsForm = source instanceof HTMLButtonElement && source.form !== null && source.type !== 'button';
    if (isDisabled || worksItsForm || !command.startsWith('--')) return;
    this.#host.dispatchEvent(commandEvent(command, source));
  }
}

function commandEvent(command: string, source: Element): Event {
  if (typeof CommandEvent === 'function') return new CommandEvent('command', { command, source, cancelable: true });
  return Object.assign(new Event('command', { cancelable: true }), { command, source });
}
