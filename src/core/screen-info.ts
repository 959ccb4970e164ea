import { isLandscape, reaches, type Box } from './box.js';
import { designOf } from './platform.js';
import { keyword } from './readers.js';
import { refuse } from './refusal.js';
import { dimensionOf, type Breakpoints, type ClassOf, type Fact, type ScaleName, type SizeClass } from './scales.js';

export type Direction = 'ltr' | 'rtl';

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
  readonly dir: Direction;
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
  /** A function, because each provider resolves the density for its own size. */
  readonly density?: (screen: ScreenInfo) => number | undefined;
  readonly transitionDuration: number;
}

/** What was seen of the box and the device. */
export interface Measurement {
  readonly box: Box;
  /** False while the size is only a guess. */
  readonly measured: boolean;
  /** The box was not on screen a moment ago, so there is nothing to animate from. */
  readonly justShown: boolean;
  readonly pointer: Fact<'pointer'>;
  readonly fold: Fold | null;
}

/** What a screen was made from. */
export interface Source extends Measurement {
  readonly settings: Settings;
}

/** Registered, so that two copies of the kit on one page understand each other's screens. */
export const SOURCE: unique symbol = Symbol.for('adaptive-scaffold');

/** Throws unless what a user has passed to a function is a screen. */
export function checkScreen(screen: ScreenInfo | undefined): void {
  if (!screen?.[SOURCE]) refuse(screen, 'a screen from a provider, observeScreen or screenFor', TypeError);
}

/** How long motion lasts on a screen, in ms. */
export function durationOn(screen: ScreenInfo): number {
  return screen[SOURCE].settings.transitionDuration;
}

/** Turns a distance toward the end of the line into one toward the right. */
export function towardEnd(dir: Direction, distance: number): number {
  return dir === 'rtl' ? -distance : distance;
}

function postureOf(fold: Fold | null): Fact<'posture'> {
  if (!fold) return 'flat';
  return fold.height > fold.width ? 'book' : 'tabletop';
}

export function describeScreen(measurement: Measurement, settings: Settings, dir: Direction): ScreenInfo {
  const { box, pointer, fold } = measurement;
  const { breakpoints, platform } = settings;

  function classOf<Name extends ScaleName>(scale: Name): ClassOf<Name>;
  function classOf(scale: string): string;
  function classOf(written: string): string {
    const name = keyword(Object.keys(breakpoints))(written);
    const scale = breakpoints[name];
    const classes = Object.keys(scale);
    return classes.findLast((each) => reaches(box, dimensionOf(name), scale[each])) ?? classes[0];
  }

  const screen = {
    // These two follow the box between thresholds, where no new screen is made.
    get width(): number {
      return box.width;
    },
    get height(): number {
      return box.height;
    },
    dir,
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
    design: settings.design ?? designOf(platform),
    orientation: isLandscape(box) ? 'landscape' : 'portrait',
    pointer,
    posture: postureOf(fold),
    classOf,
    [SOURCE]: { ...measurement, settings },
  } satisfies ScreenInfo;
  // Last, since density may depend on every other fact.
  screen.density = settings.density?.(screen) ?? 0;
  return screen;
}

/** Text that differs between two screens exactly when a fact does. A size in px is no fact. */
export function factsOf(screen: ScreenInfo): string {
  const classes = Object.keys(screen.breakpoints).map((scale) => screen.classOf(scale));
  return JSON.stringify({ ...screen, width: undefined, height: undefined, breakpoints: classes });
}
