import { reaches, type Axis, type Box } from './box.js';
import type { Breakpoints, ClassOf, Fact, ScaleName, SizeClass } from './scales.js';
import { keyword, refuse } from './values.js';

/** A hinge or crease, in the coordinates of the viewport. */
export interface Fold {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What is known about the room that an element has. */
export interface ScreenInfo {
  readonly width: number;
  readonly height: number;
  readonly dir: 'ltr' | 'rtl';
  readonly density: number;
  readonly breakpoints: Breakpoints;
  readonly fold: Fold | null;
  readonly sizeClass: SizeClass;
  readonly heightClass: ClassOf<'height'>;
  readonly screenSize: ClassOf<'screen-size'>;
  readonly screenType: ClassOf<'screen-type'>;
  readonly formFactor: ClassOf<'form-factor'>;
  readonly device: ClassOf<'device'>;
  readonly tailwind: ClassOf<'tailwind'>;
  readonly platform: Fact<'platform'>;
  readonly design: Fact<'design'>;
  readonly orientation: Fact<'orientation'>;
  readonly pointer: Fact<'pointer'>;
  readonly posture: Fact<'posture'>;
  /** The class on any scale, the user's own included. */
  classOf<Name extends ScaleName>(scale: Name): ClassOf<Name>;
  classOf(scale: string): string;
  /** @internal */
  readonly [SOURCE]: Source;
}

/** What a provider hands down. */
export interface Settings {
  readonly breakpoints: Breakpoints;
  readonly platform: Fact<'platform'>;
  readonly design?: Fact<'design'>;
  /** Each provider resolves the density for its own size. */
  readonly density?: (screen: ScreenInfo) => number | undefined;
  readonly transitionDuration: number;
}

/** What was seen of the box and the device. */
export interface Measurement {
  readonly box: Box;
  /** @internal False while the size is only a guess. */
  readonly measured: boolean;
  readonly pointer: Fact<'pointer'>;
  readonly fold: Fold | null;
  /** @internal The box was not on screen a moment ago, so there is nothing to animate from. */
  readonly sudden?: boolean;
}

export interface Source extends Measurement {
  /** @internal */
  readonly settings: Settings;
}

/** Registered, so that two copies of the kit on one page understand each other's screens. */
export const SOURCE: unique symbol = Symbol.for('adaptive-scaffold');

/** For what users pass to a function. */
export const checkScreen = (screen: ScreenInfo): ScreenInfo =>
  screen?.[SOURCE] ? screen : refuse(screen, 'a screen from a provider, observeScreen or screenFor', TypeError);

export const axisOf = (scale: string): Axis => (scale === 'height' ? scale : 'width');

export function describeScreen(
  measurement: Measurement,
  settings: Settings,
  rtl: boolean,
): ScreenInfo {
  const { box, pointer, fold } = measurement;
  const { breakpoints, platform } = settings;
  const classOf = ((name: string): string => {
    const scale = keyword(Object.keys(breakpoints))(name);
    return Object.entries(breakpoints[scale]).findLast(([, start]) => reaches(box, axisOf(scale), start))![0];
  }) as ScreenInfo['classOf'];

  const screen: ScreenInfo & { density: number } = {
    get width(): number {
      return box.width;
    },
    get height(): number {
      return box.height;
    },
    dir: rtl ? 'rtl' : 'ltr',
    density: 0,
    breakpoints,
    fold,
    sizeClass: classOf('width'),
    heightClass: classOf('height'),
    screenSize: classOf('screen-size'),
    screenType: classOf('screen-type'),
    formFactor: classOf('form-factor'),
    device: classOf('device'),
    tailwind: classOf('tailwind'),
    platform,
    design: settings.design ?? (/os$/.test(platform) ? 'cupertino' : platform === 'windows' ? 'fluent' : 'material'),
    orientation: box.width > box.height ? 'landscape' : 'portrait',
    pointer,
    posture: fold ? (fold.height > fold.width ? 'book' : 'tabletop') : 'flat',
    classOf,
    [SOURCE]: { ...measurement, settings },
  };
  // Last, since density may depend on every other fact.
  screen.density = settings.density?.(screen) ?? 0;
  return screen;
}

/** Text that differs between two screens exactly when a fact does. */
export const factsOf = (screen: ScreenInfo): string =>
  JSON.stringify({ ...screen, width: 0, height: 0, breakpoints: Object.keys(screen.breakpoints).map(screen.classOf) });
