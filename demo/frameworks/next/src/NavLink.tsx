'use client';

import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ComponentProps } from 'react';

/** A link that is current at its address and below it. It leaves scrolling to `restore-scroll`. */
export function NavLink(props: ComponentProps<typeof Link> & { href: string }) {
  const isCurrent = `${usePathname()}/`.startsWith(`${props.href}/`);
  return <Link {...props} scroll={false} aria-current={isCurrent ? 'page' : undefined} />;
}
