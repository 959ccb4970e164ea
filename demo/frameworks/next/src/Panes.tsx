'use client';

import type { ListDetailLayout } from 'adaptive-scaffold';
import { useParams, useRouter } from 'next/navigation';
import { useEffect, useRef, type ReactNode } from 'react';

export function Panes({ children }: { children: ReactNode }) {
  const { folder, id } = useParams<{ folder: string; id?: string }>();
  const router = useRouter();
  const layout = useRef<ListDetailLayout>(null);

  // React adds no listener for a custom event while it hydrates, so `onpane-back` would miss a deep link's.
  useEffect(() => {
    const element = layout.current;
    function back(event: Event) {
      event.preventDefault();
      router.push(`/${folder}`, { scroll: false });
    }
    element?.addEventListener('pane-back', back);
    return () => element?.removeEventListener('pane-back', back);
  }, [folder, router]);

  return (
    <list-detail-layout ref={layout} active-pane={id ? 'detail' : 'list'}>
      {children}
    </list-detail-layout>
  );
}
