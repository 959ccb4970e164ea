import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// Inside node_modules, so that installing another version discards it.
const cache = fileURLToPath(new URL('../../node_modules/.cache', import.meta.url));
const home = join(cache, 'embedded-chromium');

// Without a font configuration all text measures 0 × 0.
const FONTS = `<?xml version="1.0"?>
<fontconfig>
  <dir prefix="relative">.</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>
`;

async function unpack() {
  mkdirSync(cache, { recursive: true });
  const staging = mkdtempSync(`${home}-`);
  const { env } = process;
  // The package unpacks into TMPDIR, and includes its shared libraries only where it believes it is on AWS Lambda.
  const before = { ...env };
  Object.assign(env, { TMPDIR: staging, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' });
  try {
    const { default: chromium } = await import('@sparticuz/chromium');
    await chromium.executablePath();
    writeFileSync(join(staging, 'fonts/fonts.conf'), FONTS);
    renameSync(staging, home);
  } catch (error) {
    // Another run may have finished unpacking first.
    if (!existsSync(home)) throw error;
  } finally {
    for (const name of Object.keys(env)) if (!(name in before)) delete env[name];
    Object.assign(env, before);
    rmSync(staging, { recursive: true, force: true });
  }
}

/** Puppeteer's launch options for the Chromium in `@sparticuz/chromium`, unpacked on first use. */
export async function embeddedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'No Chrome or Chromium found, and the embedded one needs Linux on x64. Install one, or set CHROME_PATH.',
    );
  }
  if (!existsSync(home)) await unpack();
  return {
    executablePath: join(home, 'chromium'),
    headless: 'shell',
    // It comes without the sandbox helper, and many systems deny the user namespaces that would replace it.
    args: ['--no-sandbox'],
    env: { ...process.env, LD_LIBRARY_PATH: join(home, 'al2023/lib'), FONTCONFIG_PATH: join(home, 'fonts') },
  };
}
