import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { matches, pick, screenFor } from '../../src/index.ts';

describe('a condition', () => {
  /** The first width at which each holds, and the first at which it no longer does. */
  const RANGES = {
    compact: [0, 600],
    medium: [600, 840],
    'medium..': [600],
    '..medium': [0, 840],
    'medium..large': [600, 1600],
    'medium..medium': [600, 840],
    '480px..': [480],
    '..480px': [0, 480],
    '480..960': [480, 960],
    '30rem..': [480],
    '599.5px..': [599.5],
    'medium..700px': [600, 700],
    'width:large': [1200, 1600],
    'tailwind:md..': [768],
    'tailwind:2xl': [1536],
    'tailwind:sm..2xl': [640],
    'medium.. tailwind:..md': [600, 1024],
    '  extraLarge ': [1600],
    'formFactor:TABLET': [600, 1024],
    'tailwind: md': [768, 1024],
    'medium .. large': [600, 1600],
  };
  for (const [condition, [start, end = Infinity]] of Object.entries(RANGES)) {
    it(`"${condition}" holds from ${start} to just below ${end}`, () => {
      const widths = [start - 0.01, start, start + 0.01, end - 0.01, end, 9000].filter(
        (width) => width >= 0 && width < Infinity,
      );
      for (const width of widths) {
        expect(matches(screenFor({ width }), condition), `at ${width}`).to.equal(width >= start && width < end);
      }
    });
  }

  it('speaks of the height in classes and in pixels', () => {
    const screen = screenFor({ width: 1000, height: 479 });
    expect(
      ['height:compact', 'height:medium..', 'height:400px..', 'height:500px..'].map((each) => matches(screen, each)),
    ).to.eql([true, false, true, false]);
  });

  it('holds only if all its terms do', () => {
    const phone = screenFor({ width: 390, height: 800, platform: 'ios', pointer: 'coarse' });
    expect(
      matches(
        phone,
        'platform:ios form-factor:handset design:cupertino orientation:portrait pointer:coarse posture:flat',
      ),
    ).to.be.true;
    for (const term of [
      'platform:android',
      'design:material',
      'orientation:landscape',
      'pointer:fine',
      'posture:book',
      'medium..',
    ]) {
      expect(matches(phone, `form-factor:handset ${term}`), term).to.be.false;
    }
  });

  it('throws when it cannot be read, naming the value and what is allowed', () => {
    const read = (condition) => () => matches(screenFor({ width: 1 }), condition);
    expect(read('huge')).to.throw(RangeError, /huge.*compact, medium/);
    expect(read('platform:beos')).to.throw(RangeError, /beos.*android/);
    expect(read('colour:red')).to.throw(RangeError, /colour.*width/);
    expect(read('large huge')).to.throw(/huge/);
    for (const bad of [
      '',
      '..',
      'large..medium',
      '600px',
      '900px..600px',
      'compact..medium..large',
      'tailwind:',
      'constructor:name',
      null,
      undefined,
    ]) {
      expect(read(bad), `${bad}`).to.throw(/not allowed/);
    }
  });

  it('refuses a megabyte with a short message', () => {
    expect(() => matches(screenFor({ width: 1 }), 'compact '.repeat(125_000))).to.throw(RangeError, /^.{0,200}$/);
  });

  it('gives an answer or a clear error for any string', () => {
    const pieces = fc.constantFrom(
      'compact',
      'large',
      '..',
      '.',
      ':',
      ' ',
      '480',
      'px',
      'rem',
      'tailwind',
      'md',
      'platform',
      'ios',
      'height',
      '__proto__',
      'toString',
      '-',
      '\n',
    );
    const texts = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.array(pieces, { maxLength: 6 }).map((each) => each.join('')),
    );
    const screen = screenFor({ width: 700, height: 500 });
    const readers = [
      (text) => expect(matches(screen, text)).to.be.a('boolean'),
      (text) => expect(screenFor({ width: 1, breakpoints: `${text}=0` }).sizeClass).to.equal('compact'),
      (text) => expect(screenFor({ width: 1, density: `${text}=1` }).density).to.be.within(-4, 4),
    ];
    const isClear = (text) => {
      for (const read of readers) {
        try {
          read(text);
        } catch (error) {
          expect(error.name).to.be.oneOf(['TypeError', 'RangeError']);
          expect(error.message).to.match(/is not allowed; use \w/);
        }
      }
    };
    fc.assert(fc.property(texts, isClear), { seed: 2, numRuns: 1000 });
  });
});

describe('precedence', () => {
  const screen = screenFor({ width: 700, height: 500, platform: 'ios' });
  const winnerOf = (...conditions) => pick(screen, Object.fromEntries(conditions.map((each) => [each, each])));

  const CONTESTS = [
    ['a platform beats a design with more terms', 'platform:ios', 'design:cupertino medium pointer:fine'],
    ['a design beats more terms', 'design:cupertino', 'medium pointer:fine orientation:landscape'],
    ['more terms beat a narrower range', 'compact.. pointer:fine', '699px..701px'],
    ['a higher start beats a lower end', '650px..', 'medium'],
    ['a lower end wins from the same start', 'medium', 'medium..large'],
    ['ranges compare across scales', 'tailwind:sm..', 'medium..'],
    ['any condition beats the default', 'compact..', 'default'],
  ];
  for (const [rule, stronger, weaker] of CONTESTS) {
    it(rule, () => expect([winnerOf(stronger, weaker), winnerOf(weaker, stronger)]).to.eql([stronger, stronger]));
  }

  it('gives a tie to the first', () => {
    expect([winnerOf('medium', '600px..840px'), winnerOf('600px..840px', 'medium')]).to.eql(['medium', '600px..840px']);
  });

  it('is a total order: the winner of many beats each of the others alone', () => {
    const terms = [
      'platform:ios',
      'design:cupertino',
      'medium',
      'medium..',
      '..large',
      '650px..',
      '..720px',
      'tailwind:sm',
      'pointer:fine',
      'height:medium',
    ];
    const conditions = fc.uniqueArray(
      fc.shuffledSubarray(terms, { minLength: 1, maxLength: 3 }).map((each) => each.join(' ')),
      { minLength: 3, maxLength: 6 },
    );
    const isOrdered = (all) => {
      const ranking = [];
      while (ranking.length < all.length) ranking.push(winnerOf(...all.filter((each) => !ranking.includes(each))));
      ranking.forEach((higher, i) => {
        for (const lower of ranking.slice(i + 1)) {
          expect(winnerOf(...all.filter((each) => each === higher || each === lower))).to.equal(higher);
        }
      });
    };
    fc.assert(fc.property(conditions, isOrdered), { seed: 3, numRuns: 150 });
  });
});

describe('pick', () => {
  const screen = screenFor({ width: 400 });

  it('gives the value of the winner, else the default, else undefined', () => {
    expect(
      [400, 700, 1300].map((width) => pick(screenFor({ width }), { compact: 20, 'medium..expanded': 40, default: 60 })),
    ).to.eql([20, 40, 60]);
    expect(pick(screen, { large: 1 })).to.be.undefined;
  });

  it('gives any value as it is', () => {
    for (const value of [0, '', false, null, [1], { a: 1 }, () => 1]) {
      expect(pick(screen, { compact: value, default: 'other' })).to.equal(value);
    }
  });

  it('throws for a bad condition, even where another wins', () => {
    expect(() => pick(screen, { compact: 1, hueg: 2 })).to.throw(RangeError, /hueg/);
  });

  it('throws for what is not an object, and past 64 rules', () => {
    const rules = (length) => Object.fromEntries(Array.from({ length }, (_, i) => [`${i}px..`, i]));
    expect(() => pick(screen, null)).to.throw(TypeError);
    expect(pick(screen, rules(64))).to.equal(63);
    expect(() => pick(screen, rules(65))).to.throw(RangeError, /64/);
  });

  it('says what is wrong when it is given no screen', () => {
    expect(() => pick(undefined, { compact: 1 })).to.throw(TypeError, /screen.*not allowed|not allowed.*screen/i);
    expect(() => matches({ width: 400 }, 'compact')).to.throw(TypeError, /screen.*not allowed|not allowed.*screen/i);
  });
});
