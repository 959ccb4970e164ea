import { expect } from '@open-wc/testing';
import { press, resetEmulation, setViewport } from '../../harness/browser.js';
import { isVisible, mount, painted, rect, unmount, warningsOf } from '../../harness/page.js';
import { focusName, recordRenders } from '../../harness/shell.js';

afterEach(unmount);
afterEach(resetEmulation);

async function slots(children, { attributes = '', settings = '', ...box } = {}) {
  const page = await mount(
    `<adaptive-provider measure="self" ${settings}><slot-layout ${attributes}>${children}</slot-layout></adaptive-provider>`,
    box,
  );
  return {
    ...page,
    layout: page.$('slot-layout'),
    shown: () =>
      page
        .$$('p')
        .filter(isVisible)
        .map((each) => each.textContent)
        .join(),
  };
}

describe('<slot-layout>', () => {
  it('shows the children of the winning condition, else the default slot, in the frame of the change', async () => {
    const { layout, size, shown } = await slots(
      '<p slot="medium..">A</p><p slot="large">B</p><p>C</p><p slot="medium..">D</p>',
    );
    for (const [width, active, texts] of [
      [599, '', 'C'],
      [600, 'medium..', 'A,D'],
      [1200, 'large', 'B'],
      [1600, 'medium..', 'A,D'],
    ]) {
      size(width);
      await painted();
      expect([layout.active, shown()]).to.eql([active, texts]);
    }
  });

  it('shows nothing, and takes no room, with no winner and no default', async () => {
    const { layout, shown } = await slots('\n<p slot="compact">A</p>\n');
    expect([layout.active, shown(), rect(layout).height]).to.eql([null, '', 0]);
  });

  it('shows bare text as its default', async () => {
    const { layout } = await slots('Plain <p slot="compact">A</p>');
    expect([layout.active, layout.innerText.trim()]).to.eql(['', 'Plain']);
  });

  it('answers to the platform, and to a user’s own scale', async () => {
    const { element, shown } = await slots('<p slot="card:wide">A</p><p slot="platform:ios">B</p>', {
      settings: 'platform="linux" breakpoints="card:narrow=0, card:wide=500"',
    });
    expect(shown()).to.equal('A');
    element.platform = 'ios';
    await painted();
    expect(shown()).to.equal('B');
  });

  it('changes at a threshold in pixels, also one that is added later', async () => {
    const { layout, resize, shown } = await slots('<p>A</p>', { width: 900 });
    layout.insertAdjacentHTML('beforeend', '<p slot="910px..">B</p>');
    for (const [width, texts] of [
      [909.5, 'A'],
      [910, 'B'],
      [909, 'A'],
    ]) {
      await resize(width);
      expect(shown()).to.equal(texts);
    }
  });

  it('asks about its own box with measure="self", under the inherited breakpoints', async () => {
    const { layout, shown } = await slots('<p slot="compact">A</p><p slot="medium">B</p><p>C</p>', {
      attributes: 'measure="self" style="width:299px"',
      settings: 'breakpoints="medium=300"',
    });
    expect(shown()).to.equal('A');
    layout.style.width = '300px';
    await painted();
    expect(shown()).to.equal('B');
    layout.measure = null;
    await painted();
    expect(shown()).to.equal('C');
  });

  it('follows the window when it is alone', async () => {
    const { element } = await mount('<slot-layout><p slot="medium">A</p><p slot="large..">B</p></slot-layout>', {
      width: 300,
    });
    expect(element.active).to.equal('large..');
    await setViewport({ width: 700 });
    expect(element.active).to.equal('medium');
  });

  it('follows children that are renamed or removed', async () => {
    const { $, shown } = await slots('<p id="a" slot="compact">A</p><p slot="medium..">B</p>');
    $('#a').slot = 'expanded';
    await painted();
    expect(shown()).to.equal('A');
    $('#a').remove();
    await painted();
    expect(shown()).to.equal('B');
  });

  it('warns once of a bad condition, and shows the rest', async () => {
    const warnings = await warningsOf(async () => {
      const { resize, shown } = await slots('<p slot="tablet">A</p><p>B</p>');
      await resize(700);
      expect(shown()).to.equal('B');
    });
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/slot-layout.*tablet.*compact/);
  });

  it('keeps the typing and scroll position of what it hides', async () => {
    const { $, resize } = await slots(
      '<div slot="expanded" style="height:50px;overflow:auto"><input><p style="height:500px"></p></div>',
    );
    $('input').value = 'Dear Ada';
    $('div').scrollTop = 100;
    await resize(400);
    await resize(1000);
    expect([$('input').value, $('div').scrollTop]).to.eql(['Dear Ada', 100]);
  });

  it('renders none of 1,000 on a resize that changes no winner', async () => {
    const { box, $$, resize } = await mount(
      `<adaptive-layout>${'<slot-layout><b slot="compact">A</b><b>B</b></slot-layout>'.repeat(1000)}</adaptive-layout>`,
      { width: 900 },
    );
    const renders = recordRenders(box);
    await resize(950);
    expect(renders.length).to.equal(0);
    await resize(1300);
    expect(renders.filter((tag) => tag === 'slot-layout').length).to.equal(0);
    await resize(400);
    expect($$('slot-layout').filter(({ active }) => active === 'compact').length).to.equal(1000);
  });
});

describe('a template in <slot-layout>', () => {
  it('is stamped in the frame in which it first wins, and then kept', async () => {
    const { $, $$, size, resize, shown } = await slots('<template slot="compact"><p>A</p><p>B</p></template>');
    expect($$('p').length).to.equal(0);
    size(400);
    await painted();
    expect(shown()).to.equal('A,B');
    const first = $('p');
    await resize(1000);
    expect(shown()).to.equal('');
    await resize(400);
    expect([shown(), $('p') === first]).to.eql(['A,B', true]);
  });

  it('is not stamped for the window’s size when the box has another', async () => {
    const { $$ } = await slots('<template slot="extra-large"><p>A</p></template><template><p>B</p></template>', {
      width: 400,
    });
    expect($$('p').map((each) => each.textContent)).to.eql(['B']);
  });

  it('may hold text and other slot layouts', async () => {
    const { layout, shown } = await slots(
      '<template slot="medium..">Hello <slot-layout><template slot="expanded"><p>A</p></template></slot-layout></template>',
    );
    expect([shown(), layout.innerText.includes('Hello')]).to.eql(['A', true]);
  });

  it('keeps the spaces between its words', async () => {
    const { layout } = await slots('<template slot="medium.."><b>Dear</b> <i>Ada</i></template>');
    expect(layout.innerText.trim()).to.equal('Dear Ada');
  });
});

describe('focus in <slot-layout>', () => {
  it('goes to the counterpart of the control that leaves', async () => {
    const { $, resize } = await slots(
      '<div slot="compact"><button>Menu</button><input id="small" name="q"></div><input id="wide" name="q">',
    );
    $('#wide').focus();
    await resize(400);
    expect(focusName()).to.equal('small');
  });

  it('goes to the first control of a template, and returns', async () => {
    const { $, resize } = await slots(
      '<template slot="compact"><button disabled>No</button><button id="small">Menu</button></template><div><button>One</button><button id="wide">Two</button></div>',
    );
    $('#wide').focus();
    await resize(400);
    expect(focusName()).to.equal('small');
    await resize(1000);
    expect(focusName()).to.equal('wide');
  });

  it('goes to content that has no control', async () => {
    const { $, resize } = await slots('<p id="small" slot="compact">Text</p><button>Wide</button>');
    $('button').focus();
    await resize(400);
    expect(focusName()).to.equal('small');
  });

  for (const [what, children] of [
    ['nothing is left to show', ''],
    ['only text is left', 'Text'],
  ]) {
    it(`is not dropped when ${what}`, async () => {
      const { $, resize } = await slots(`${children}<button slot="medium..">Wide</button>`);
      $('button').focus();
      await resize(400);
      expect(focusName()).not.to.equal('body');
    });
  }

  it('never reaches what is not shown', async () => {
    const { $ } = await slots('<button id="a">A</button><button slot="compact">B</button><button id="c">C</button>');
    $('#a').focus();
    await press('Tab');
    expect(focusName()).to.equal('c');
  });
});
