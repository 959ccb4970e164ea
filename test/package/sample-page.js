import assert from 'node:assert/strict';
import { SAMPLE_PAGE } from '../harness/sample-page.js';

/** The first page a user writes, with `head` to load the kit. */
export const samplePage = (head) => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Mail</title>
${head}
${SAMPLE_PAGE}`;

const LAYOUTS = [
  [400, 'bar', 'list'],
  [700, 'rail', 'list'],
  [1000, 'extended-rail', 'list,detail'],
  [1300, 'drawer', 'list,detail'],
];

/** Uses the sample page in a tab from `openTab`, at four widths. */
export async function assertSampleWorks({ page, complaints, until }, url) {
  await page.goto(url);
  assert.equal(await page.$(':not(:defined)'), null, `An element is not defined. ${complaints}`);
  for (const [width, mode, panes] of LAYOUTS) {
    await page.setViewport({ width, height: 800 });
    const read = () => [
      document.querySelector('adaptive-scaffold').navigationMode,
      String(document.querySelector('list-detail-layout').visiblePanes),
    ];
    await until(read, [mode, panes]);
  }
  await page.locator('[value=sent]').click();
  await until(() => document.querySelector('adaptive-navigation').value, 'sent');
  assert.deepEqual(complaints, []);
}
