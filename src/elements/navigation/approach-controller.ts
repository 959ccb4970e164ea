import type { ReactiveElement } from 'lit';

/** A navigation may have hundreds of items, so each gets its ripple and focus ring when it is first approached. */
export class ApproachController {
  isApproached = false;

  constructor(host: ReactiveElement) {
    const onApproach = (): void => {
      this.isApproached = true;
      host.requestUpdate();
    };
    host.addEventListener('pointerover', onApproach, { once: true });
    host.addEventListener('focusin', onApproach, { once: true });
  }
}
