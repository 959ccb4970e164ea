import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { matches, screenFor } from '../../src/index.ts';

/** Each scale's property, and where its classes start. */
const SCALES = {
  width: ['sizeClass', { compact: 0, medium: 600, expanded: 840, large: 1200, 'extra-large': 1600 }],
  height: ['heightClass', { compact: 0, medium: 480, expanded: 900 }],
  'screen-size': ['screenSize', { 'x-small': 0, small: 600, medium: 1024, large: 1440, 'x-large': 1920 }],
  'screen-type': [
    'screenType',
    {
      'small-handset': 0,
      'medium-handset': 360,
      'large-handset': 400,
      'small-tablet': 600,
      'large-tablet': 720,
      'small-desktop': 1024,
      'medium-desktop': 1440,
      'large-desktop': 1920,
    },
  ],
  'form-factor': ['formFactor', { handset: 0, tablet: 600, desktop: 1024 }],
  device: ['device', { mobile: 0, tablet: 769, desktop: 1025 }],
  tailwind: ['tailwind', { base: 0, sm: 640, md: 768, lg: 1024, xl: 1280, '2xl': 1536 }],
};

describe('scales', () => {
  for (const [scale, [property, starts]] of Object.entries(SCALES)) {
    const names = Object.keys(starts);
    const at = (px) => screenFor(scale === 'height' ? { width: 1, height: px } : { width: px, height: 1 });

    it(`starts each class of ${scale} at its number, and not just below`, () => {
      expect(at(0)[property]).to.equal(names[0]);
      names.slice(1).forEach((name, i) => {
        const around = [-1, -1e-9, 0, 1e-9, 1].map((offset) => at(starts[name] + offset)[property]);
        expect(around).to.eql([names[i], names[i], name, name, name]);
      });
      expect(at(0).breakpoints[scale]).to.eql(starts);
    });

    it(`gives every size exactly one class of ${scale}`, () => {
      const sizes = fc.oneof(
        fc.double({ min: 0, max: 1e6, noNaN: true }),
        fc.nat(64 * 2200).map((n) => n / 64),
      );
      const hasOneClass = (px) => {
        const screen = at(px);
        expect(names.filter((name) => matches(screen, `${scale}:${name}`))).to.eql([screen[property]]);
        expect(screen.classOf(scale)).to.equal(names.findLast((name) => px >= starts[name]));
      };
      fc.assert(fc.property(sizes, hasOneClass), { seed: 1, numRuns: 200 });
    });
  }

  it('names the scales that exist when asked for another', () => {
    expect(() => screenFor({ width: 1 }).classOf('bootstrap')).to.throw(RangeError, /bootstrap.*tailwind/);
  });
});

describe('breakpoints', () => {
  const BREAKPOINTS = 'large=1240, tailwind:md=800, card:narrow=0, card:wide=30rem';
  const at = (width, breakpoints = BREAKPOINTS) => screenFor({ width, breakpoints });

  it('moves the thresholds that it names, and no other', () => {
    expect([1239, 1240, 1600].map((width) => at(width).sizeClass)).to.eql(['expanded', 'large', 'extra-large']);
    expect([799, 800].map((width) => at(width).tailwind)).to.eql(['sm', 'md']);
    expect(screenFor({ width: 1200 }).sizeClass).to.equal('large');
  });

  it('adds a scale that works wherever a built-in one does', () => {
    expect([479, 480].map((width) => at(width).classOf('card'))).to.eql(['narrow', 'wide']);
    expect([479, 480].map((width) => matches(at(width), 'card:wide..'))).to.eql([false, true]);
    expect(screenFor({ width: 500, breakpoints: BREAKPOINTS, density: 'card:wide=2' }).density).to.equal(2);
  });

  it('takes an object, or a list as people type it', () => {
    for (const written of [
      { 'extra-large': 1300 },
      { extraLarge: '1300px' },
      { width: { extraLarge: 1300 } },
      ' EXTRA-LARGE = 1300 ;\n',
    ]) {
      expect(at(1300, written).sizeClass).to.equal('extra-large');
    }
  });

  it('takes back the breakpoints of another screen', () => {
    expect(at(500, at(0).breakpoints).classOf('card')).to.equal('wide');
  });

  it('throws for thresholds out of order, naming them', () => {
    expect(() => at(1, 'medium=900')).to.throw(RangeError, /medium=900.*rising/);
    expect(() => at(1, 'medium=840')).to.throw(RangeError);
  });

  it('throws for a scale that leaves some widths without a class', () => {
    expect(() => at(1, 'compact=100')).to.throw(RangeError);
    expect(() => at(1, 'card:wide=400')).to.throw(RangeError);
  });

  it('throws for a misspelt class or length, naming what is allowed', () => {
    expect(() => at(1, 'lage=1240')).to.throw(/lage.*large/);
    expect(() => at(1, 'large=wide')).to.throw(/wide.*600px/);
    expect(() => at(1, '1240')).to.throw(/1240/);
  });
});
