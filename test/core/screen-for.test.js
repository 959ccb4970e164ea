import { expect } from '@open-wc/testing';
import { screenFor } from '../../src/index.ts';

describe('screenFor', () => {
  it('describes a size with nothing taken from the device', () => {
    const screen = screenFor({ width: 700.5, height: 900 });
    expect(screen).to.include({
      width: 700.5,
      height: 900,
      dir: 'ltr',
      density: 0,
      fold: null,
      posture: 'flat',
      platform: 'web',
      design: 'material',
    });
  });

  it('is landscape only when wider than high', () => {
    expect([499, 500, 501].map((width) => screenFor({ width, height: 500 }).orientation)).to.eql([
      'portrait',
      'portrait',
      'landscape',
    ]);
  });

  it('gives each platform its design language', () => {
    const designs = {
      android: 'material',
      fuchsia: 'material',
      ios: 'cupertino',
      macos: 'cupertino',
      windows: 'fluent',
      linux: 'material',
      web: 'material',
    };
    for (const [platform, design] of Object.entries(designs)) {
      expect(screenFor({ width: 1, platform })).to.include({ platform, design });
    }
  });

  it('takes a design, a pointer and a direction', () => {
    const settings = { platform: 'ios', design: 'fluent', pointer: 'coarse', dir: 'rtl' };
    expect(screenFor({ width: 1, ...settings })).to.include(settings);
  });

  it('reads a vertical fold as a book, and a horizontal one as a tabletop', () => {
    const posture = (fold) => screenFor({ width: 800, height: 600, fold }).posture;
    expect(posture({ x: 400, y: 0, width: 0, height: 600 })).to.equal('book');
    expect(posture({ x: 0, y: 290, width: 800, height: 20 })).to.equal('tabletop');
  });

  it('resolves a fixed, an automatic and an adaptive density', () => {
    const densities = (density) => [400, 700, 1000, 1300, 1700].map((width) => screenFor({ width, density }).density);
    expect(densities(-4)).to.eql([-4, -4, -4, -4, -4]);
    expect(densities('auto')).to.eql([-2, -1, 0, 2, 4]);
    expect(densities('compact=-1, large..=auto')).to.eql([-1, 0, 0, 2, 4]);
    expect(densities({ medium: 3, default: 1 })).to.eql([1, 3, 1, 1, 1]);
  });

  it('throws for a size that is none', () => {
    for (const size of [{ width: -1 }, { width: 1, height: -1 }, { width: NaN }, { width: 'wide' }, {}, undefined]) {
      expect(() => screenFor(size)).to.throw(/not allowed/);
    }
  });

  it('throws for a bad setting, naming the value and what is allowed', () => {
    expect(() => screenFor({ width: 1, platform: 'beos' })).to.throw(RangeError, /beos.*android/);
    expect(() => screenFor({ width: 1, density: 5 })).to.throw(RangeError, /5.*-4 to 4/);
    expect(() => screenFor({ width: 1, density: 'large=0.5' })).to.throw(RangeError, /0\.5/);
  });
});
