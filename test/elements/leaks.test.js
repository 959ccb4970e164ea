import { expect } from '@open-wc/testing';
import { collectGarbage, devTools, engine } from '../harness/browser.js';
import { mailApp, TAGS, workbench } from '../harness/mail-app.js';
import { mount, painted, settle, unmount } from '../harness/page.js';

describe('the kit, once it is removed,', () => {
  afterEach(unmount);

  it('leaves no element, observer or listener after 1,000 mounts and unmounts', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium's protocol can force a collection.
    this.timeout(120_000);
    const { box } = await mount('');
    const references = [];

    async function cycle(count) {
      box.innerHTML = (mailApp({ rows: 1, destinations: 1 }) + workbench()).repeat(count);
      box.querySelector('#sheet').show();
      Object.assign(box.querySelector('#app'), { scrolling: 'page', navigation: 'modal' });
      await painted();
      // They leave in mid-motion, with a modal open and focus inside.
      box.querySelector('#panes').navigateTo('extra');
      box.querySelector('#app').toggleNavigation();
      await painted();
      references.push(...[...box.querySelectorAll(TAGS.join())].map((element) => new WeakRef(element)));
      box.replaceChildren();
    }

    async function census() {
      await settle();
      for (let i = 0; i < 2; i++) await collectGarbage();
      const counts = { listeners: (await devTools('Memory.getDOMCounters')).jsEventListeners };
      for (const kind of ['MutationObserver', 'ResizeObserver']) {
        const { result } = await devTools('Runtime.evaluate', { expression: `${kind}.prototype` });
        const { objects } = await devTools('Runtime.queryObjects', { prototypeObjectId: result.objectId });
        counts[kind] = Number(/\d+/.exec(objects.description));
        await devTools('Runtime.releaseObject', { objectId: objects.objectId });
      }
      return counts;
    }

    // What the kit shares among all its elements is made on first use.
    await cycle(1);
    const before = await census();
    for (let mounts = 0; mounts < 1000; mounts += 25) await cycle(25);
    // The browser may hold on to the last focused element, or to a timer, for some frames more. A leak outlasts a census.
    await census();
    const after = await census();
    expect([...new Set(references.map((reference) => reference.deref()?.localName).filter(Boolean))]).to.eql([]);
    for (const kind in before) expect(after[kind], kind).to.be.at.most(before[kind]);
  });

  it('lets go of an app that is removed while a resize has moved its focus', async function () {
    if (engine !== 'chromium') this.skip(); // Only Chromium's protocol can force a collection.
    const { box, resize } = await mount('');
    box.innerHTML = mailApp();
    await settle();
    box.querySelector('#reply').focus();
    await resize(400);
    const app = new WeakRef(box.firstElementChild);
    box.replaceChildren();
    for (let i = 0; i < 2; i++) await collectGarbage();
    expect(app.deref()?.localName).to.be.undefined;
  });
});
