import { expect } from '@open-wc/testing';
import { unmount } from '../harness/page.js';
import { addBase, drawer, KINDS } from './links-page.js';

const START = location.href;

afterEach(() => {
  unmount();
  document.querySelector('base')?.remove();
});
// Only once, since WebKit allows a page only 100 writes to its history in 10 seconds.
after(() => history.replaceState(null, '', START));

const MAIL = { mail: '/mail', fresh: '/mail?filter=new' };

/** The links, the address, what is selected there, and the page's `<base>`. */
const ADDRESSES = [
  [MAIL, '/mail?page=2&filter=new', ['fresh']],
  [MAIL, '/mail/?filter=new', ['fresh']],
  [MAIL, '/mail?filter=n%65w', ['fresh']],
  [MAIL, '/mail?page=2&filter=new#top', ['fresh']],
  [MAIL, '/mail?filter=newer', ['mail']],
  [MAIL, '/mail?nofilter=new', ['mail']],
  [MAIL, '/m%61il', ['mail']],
  [MAIL, '/mail/100%', ['mail']],
  [MAIL, '/mail&more', []],
  [{ ...MAIL, mine: '/mail?filter=new&to=me' }, '/mail?to=me&filter=new', ['mine']],
  [{ search: '/search', saved: '/search?q=two%20words' }, '/search?q=two+words', ['saved']],
  [{ cafe: '/café' }, '/caf%c3%a9', ['cafe']],
  [{ mail: '/mail', sent: '/mail#sent' }, '/mail?page=2#sent', ['sent']],
  [{ home: './', mail: 'mail' }, '/app/settings', [], '/app/'],
  [{ home: '/app/', mail: 'mail' }, '/app/settings', [], '/app/'],
  [{ home: './', mail: 'mail' }, '/app/', ['home'], '/app/'],
  [{ home: './', mail: 'mail' }, '/app/?tab=1', ['home'], '/app/'],
  [{ home: './', mail: 'mail' }, '/app/mail/42', ['mail'], '/app/'],
  [{ home: '#/', mail: '#/mail' }, '/#/settings', []],
  [{ home: '#/', mail: '#/mail' }, '/app/index.html#/settings', []],
  [{ home: '#!/', mail: '#!/mail' }, '/app/#!/settings', []],
  [{ home: '#/', mail: '#/mail' }, '/app/#/', ['home']],
  [{ home: '#/', mail: '#/mail' }, '/app/#/mail/42', ['mail']],
  [{ mail: '#/mail', fresh: '#/mail?filter=new' }, '/#/mail?page=2&filter=new', ['fresh']],
];

for (const [kind, link] of Object.entries(KINDS)) {
  describe(`a destination ${kind}`, () => {
    const linksTo = (addresses) =>
      Object.entries(addresses)
        .map((entry) => link(...entry))
        .join('');

    for (const [links, address, expected, base] of ADDRESSES) {
      const among = Object.values(links).join(' and ') + (base ? ` under the base ${base}` : '');
      it(`selects ${links[expected[0]] ?? 'none'} of ${among} at ${address}`, async () => {
        history.replaceState(null, '', address);
        if (base) addBase(`href="${base}"`);
        const { selected } = await drawer(linksTo(links));
        expect(selected()).to.eql(expected);
      });
    }
  });
}
