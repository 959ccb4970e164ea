import { observeScreen, type ScreenInfo } from 'adaptive-scaffold';
import { useCallback, useState } from 'react';

/** The screen that an element is on, and the ref to give that element. */
export function useScreen() {
  const [screen, setScreen] = useState<ScreenInfo>();
  const ref = useCallback((element: Element | null) => (element ? observeScreen(element, setScreen) : undefined), []);
  return [screen, ref] as const;
}
