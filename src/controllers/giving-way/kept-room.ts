/** A sticky box whose bar has given way keeps the bar's place in the page, as a margin. Its owner hears of that at once. */
const EVENT = 'adaptive-kept-room';

export function keepRoom(box: HTMLElement, px: number): void {
  box.style.marginBottom = px > 0 ? `${px}px` : '';
  box.dispatchEvent(new Event(EVENT));
}

/** In px. */
export function keptRoomOf(box: HTMLElement): number {
  return parseFloat(box.style.marginBottom || '0');
}

export function watchKeptRoom(box: HTMLElement, listener: () => void, signal: AbortSignal): void {
  box.addEventListener(EVENT, listener, { signal });
}
