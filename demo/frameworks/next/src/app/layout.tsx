import 'adaptive-scaffold/dist/adaptive-scaffold.css';
import type { Metadata } from 'next';
import '../app.css';
import { Shell } from '../Shell';

export const metadata: Metadata = { title: 'Mail in Next.js', icons: 'data:,' };

export default function RootLayout({ children }: LayoutProps<'/'>) {
  return (
    <html lang="en">
      <body>
        <Shell>{children}</Shell>
      </body>
    </html>
  );
}
