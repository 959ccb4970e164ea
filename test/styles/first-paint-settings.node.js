import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { Features, transform } from 'lightningcss';
import { firstPaintStyles } from '../../dist/modules/first-paint.js';

const mediaQueriesOf = (css) => [...new Set(css.match(/(?<=@media )[^{]*(?= \{)/g))];

describe('firstPaintStyles', () => {
  const usual = firstPaintStyles();

  it('gives the shipped stylesheet by default, once that is minified', () => {
    const exclude = Features.Nesting | Features.LightDark;
    const { code, warnings } = transform({ filename: 'usual.css', code: Buffer.from(usual), minify: true, exclude });
    assert.deepEqual(warnings, []);
    assert.equal(code.toString(), readFileSync(new URL('../../dist/adaptive-scaffold.css', import.meta.url), 'utf8'));
  });

  it('takes the ways in which templates write "nothing" for the default', () => {
    const settings = { navigation: '', breakpoints: null, bodyRatio: undefined, collapsed: false, design: false };
    assert.equal(firstPaintStyles(settings), usual);
    assert.equal(firstPaintStyles({ collapsed: 'false' }), usual);
  });

  const SPELLINGS = [
    [{ navigation: 'rail, compact=modal' }, { navigation: { default: 'rail', compact: 'modal' } }],
    [{ navigation: 'extended-rail' }, { navigation: ' Extended-Rail ' }],
    [{ breakpoints: 'large=80rem' }, { breakpoints: { large: 1280 } }],
    [{ 'body-ratio': '25%' }, { bodyRatio: 0.25 }],
    [{ collapsed: '' }, { collapsed: true }],
    [{ collapsed: 'collapsed' }, { collapsed: 'true' }],
    [{ navigation: 'rail, design:cupertino=bar', platform: 'ios' }, { navigation: 'bar' }],
  ];
  for (const [one, other] of SPELLINGS) {
    it(`reads ${JSON.stringify(one)} as ${JSON.stringify(other)}`, () => {
      assert.equal(firstPaintStyles(one), firstPaintStyles(other));
      assert.notEqual(firstPaintStyles(one), usual);
    });
  }

  const MISTAKES = [
    ['rail', TypeError, /^"rail" is not allowed; use an object of settings$/],
    [null, TypeError, /^"null" is not allowed; use an object of settings$/],
    [{ navigaton: 'rail' }, RangeError, /^"navigaton" is not allowed; use breakpoints, navigation, /],
    [{ navigation: 'large=sidebar' }, RangeError, /^navigation: "sidebar" is not allowed; use bar, rail, /],
    [{ navigation: 'tiny=bar' }, RangeError, /^navigation: "tiny" is not allowed; use compact, /],
    [{ navigation: 'rail', breakpoints: 'medium=900' }, RangeError, /^breakpoints: .* in rising order from 0$/],
    [{ bodyRatio: 30 }, RangeError, /^bodyRatio: "30" is not allowed; use a share from 0 to 1/],
    [{ bodyRatio: '0.5}</style>' }, RangeError, /^bodyRatio: /],
    [{ collapsed: 'yes' }, RangeError, /^collapsed: "yes" is not allowed; use true, false$/],
    [{ platform: 'amiga' }, RangeError, /^platform: "amiga" is not allowed/],
  ];
  for (const [settings, { name }, message] of MISTAKES) {
    it(`refuses ${JSON.stringify(settings)}`, () => assert.throws(() => firstPaintStyles(settings), { name, message }));
  }

  it('asks the window only about what the settings depend on, and never about its width', () => {
    const about = (navigation) =>
      mediaQueriesOf(firstPaintStyles({ navigation })).filter((query) => !query.includes('scripting'));
    assert.deepEqual(about('rail, ..700px=bar'), []);
    assert.deepEqual(about('rail, pointer:coarse=bar').sort(), [
      '(not (pointer: coarse))',
      'not (not (pointer: coarse))',
    ]);
    assert.deepEqual(about(), [
      'not ((pointer: coarse) and (height < 480px))',
      '((pointer: coarse) and (height < 480px))',
    ]);
  });
});
