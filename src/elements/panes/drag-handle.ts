import { snap, splitRange, stepSplit } from '../../core/split.js';
import { forwardIn } from '../../screen/tree.js';
import { assign, create, isModified } from '../base/dom.js';
import type { KitElement } from '../base/kit-element.js';

export interface Resizable extends KitElement {
  split?: number;
  splitAnchors?: number[] | string;
  resizeLabel: string;
}

/** Where a tap goes when there are no anchors. */
const TAP_STOPS = [0.35, 0.5, 0.65];

const percent = (share: number): string => (share * 100).toFixed();

/**
 * The handle between two panes: a window splitter for pointer, touch and keyboard. Returns a way to put it after the
 * first of some panes, or take it away if there are not two. Called with nothing, it reads the panes' sizes.
 */
export function dragHandle(host: Resizable): (panes?: HTMLElement[], stacked?: boolean) => unknown {
  let panes: HTMLElement[] = [];
  let stacked: boolean | undefined;
  let anchors: number[];
  let min: number;
  let max: number;
  /** Where Enter goes back to. */
  let beforeCollapse = 0.5;

  /** The first pane's share, and how many px a whole share is along the axis of the screen. */
  const measure = (): number[] => {
    const [first, second] = panes.map((pane) => pane.getBoundingClientRect()[stacked ? 'height' : 'width']);
    return [host.split ?? first / (first + second), (first + second) * (stacked ? 1 : forwardIn(host))];
  };
  const set = (share: number): number => (host.split = +Math.min(max, Math.max(min, share)).toFixed(4));
  const commit = (from: number, to: number): unknown => set(to) !== from && host.fireOwn('split-change', { split: host.split });

  const onpointerdown = (start: PointerEvent): void => {
    if (start.button) return;
    const [from, scale] = measure();
    const axis = stacked ? 'y' : 'x';
    let dragged = false;

    // Dragging would select the text that the pointer passes.
    start.preventDefault();
    // Capturing keeps the drag going over an iframe.
    handle.setPointerCapture(start.pointerId);
    handle.onpointermove = (event) => {
      const distance = event[axis] - start[axis];
      if ((dragged ||= Math.abs(distance) > 2)) set(from + distance / scale);
    };
    handle.onlostpointercapture = () => {
      // A tap goes on to the next anchor, for those who cannot drag.
      const stops = anchors.length > 1 ? anchors : TAP_STOPS;
      const next = stepSplit(from, 1, stops);
      handle.onpointermove = null;
      commit(from, dragged ? snap(host.split!, anchors) : next > from ? next : Math.min(...stops));
    };
  };

  const onkeydown = (event: KeyboardEvent): void => {
    const [from, scale] = measure();
    const step = (direction: number): number => stepSplit(from, direction * Math.sign(scale), anchors);
    const to = {
      [stacked ? 'ArrowUp' : 'ArrowLeft']: step(-1),
      [stacked ? 'ArrowDown' : 'ArrowRight']: step(1),
      Home: 0,
      End: 1,
      Enter: from > min ? 0 : beforeCollapse,
    }[event.key];
    if (to === undefined || isModified(event)) return;
    event.preventDefault();
    if (from > min) beforeCollapse = from;
    commit(from, to);
  };

  const handle = create('div', { part: 'drag-handle', role: 'separator', tabIndex: 0, onpointerdown, onkeydown });
  return (between, isStacked) => {
    if (!between) return panes[1] && assign(handle, { ariaValueNow: percent(measure()[0]) });
    panes = between;
    stacked = isStacked;
    anchors = (host.splitAnchors ?? []) as number[];
    [min, max] = splitRange(anchors);
    if (!panes[1]) return assign(handle, { onpointermove: null }).remove();
    if (panes[0].nextSibling !== handle) panes[0].after(handle);
    handle.setAttribute('aria-controls', panes[0].id);
    assign(handle, {
      ariaLabel: host.resizeLabel,
      ariaOrientation: stacked ? 'horizontal' : 'vertical',
      ariaValueMin: percent(min),
      ariaValueMax: percent(max),
      ariaValueNow: percent(host.split ?? 0.5),
    });
  };
}
