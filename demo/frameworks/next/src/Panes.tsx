'use client';

import { useParams, useRouter } from 'next/navigation';
import type { ReactNode } from 'react';

export function Panes({ children }: { children: ReactNode }) {
  const { folder, id } = useParams<{ folder: string; id?: string }>();
  const router = useRouter();

  function back(event: Event) {
    event.preventDefault();
    router.push(`/${folder}`, { scroll: false });
  }

  return (
    <list-detail-layout active-pane={id ? 'detail' : 'list'} onpane-back={back}>
      {children}
    </list-detail-layout>
  );
}
