import { expect } from '@open-wc/testing';
import { placeFlyout } from '../../src/core/flyout.ts';
import { defaultNavigation } from '../../src/core/navigation-mode.ts';
import { screenFor } from '../../src/core/screen-for.ts';

describe('the default navigation', () => {
  for (const [width, height, pointer, mode] of [
    [390, 844, 'coarse', 'bar'],
    [390, 380, 'coarse', 'bar'],
    [568, 320, 'coarse', 'rail'],
    [844, 390, 'coarse', 'rail'],
    [1300, 479, 'coarse', 'rail'],
    [1024, 480, 'coarse', 'extended-rail'],
    [844, 390, 'fine', 'extended-rail'],
    [568, 320, 'fine', 'bar'],
  ]) {
    it(`is a ${mode} at ${width} × ${height} with a ${pointer} pointer`, () => {
      expect(defaultNavigation(screenFor({ width, height, pointer }))).to.equal(mode);
    });
  }
});

describe('the place of a flyout of 200 × 300 in a window of 800 × 600', () => {
  for (const [where, group, settings, [x, y, maxHeight]] of [
    ['beside a rail', { x: 0, y: 100 }, {}, [84, 100, 584]],
    ['raised beside the end of a rail', { x: 0, y: 500 }, {}, [84, 292, 584]],
    ['before a rail that is at the far edge', { x: 720, y: 100 }, {}, [516, 100, 584]],
    ['to the left of a rail in RTL', { x: 400, y: 100 }, { dir: 'rtl' }, [196, 100, 584]],
    ['centred above a bar', { x: 300, y: 540 }, { inBar: true }, [240, 236, 528]],
    ['clear of the edge above a bar', { x: 720, y: 540 }, { inBar: true }, [592, 236, 528]],
    ['below a bar that is at the top', { x: 0, y: 0 }, { inBar: true }, [8, 64, 528]],
    ['no taller than the room above a bar', { x: 300, y: 290 }, { inBar: true }, [240, 8, 278]],
  ]) {
    it(`is ${where}`, () => {
      const place = placeFlyout({
        group: { ...group, width: 80, height: 60 },
        size: { width: 200, height: 300 },
        window: { width: 800, height: 600 },
        inBar: false,
        dir: 'ltr',
        ...settings,
      });
      expect(place).to.eql({ x, y, maxHeight });
    });
  }
});
