import { firstPaintStyles } from 'adaptive-scaffold/first-paint.js';
import type { Metadata } from 'next';
import '../app.css';
import { Shell } from '../Shell';
import { SHELL_SETTINGS } from '../shell-settings';

const FIRST_PAINT = firstPaintStyles(SHELL_SETTINGS);

export const metadata: Metadata = { title: 'Mail in Next.js', icons: 'data:,' };

export default function RootLayout({ children }: LayoutProps<'/'>) {
  return (
    <html lang="en">
      <head>
        <style>{FIRST_PAINT}</style>
      </head>
      <body>
        <Shell>{children}</Shell>
      </body>
    </html>
  );
}
