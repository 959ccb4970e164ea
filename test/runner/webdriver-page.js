// The WebDriver standard gives keys that type nothing a private-use code point.
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
};

/** The middle of the X screen. With no window manager, a window has focus only while it lies under the pointer. */
const POINTER = { x: 1280, y: 800 };

const REQUEST_LIMIT = 60_000;

async function request(method, url, body) {
  const response = await fetch(url, {
    method,
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(REQUEST_LIMIT),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error}. ${value.message}`);
  return value;
}

/** One WebDriver session, shaped like the part of Puppeteer's `Page` that the runner and its commands use. */
export class WebDriverPage {
  #session;
  #url = 'about:blank';

  static async open(origin) {
    const { sessionId } = await request('POST', `${origin}/session`, { capabilities: {} });
    return new WebDriverPage(`${origin}/session/${sessionId}`);
  }

  constructor(session) {
    this.#session = session;
  }

  keyboard = {
    down: (key) => this.#key('keyDown', key),
    up: (key) => this.#key('keyUp', key),
    type: async (text) => {
      for (const key of text) {
        await this.keyboard.down(key);
        await this.keyboard.up(key);
      }
    },
  };

  mouse = {
    move: (x, y) => this.#pointer({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 }),
    down: ({ button }) => this.#button('pointerDown', button),
    up: ({ button }) => this.#button('pointerUp', button),
  };

  url() {
    return this.#url;
  }

  async goto(url) {
    this.#url = url;
    await this.#post('url', { url });
  }

  async bringToFront() {
    await this.#post('window', { handle: await request('GET', `${this.#session}/window`) });
  }

  /** WebDriver sizes the window, so the browser's own toolbar is added on. */
  async setViewport({ width, height }) {
    const script = 'return [outerWidth - innerWidth, outerHeight - innerHeight]';
    const [extraWidth, extraHeight] = await this.#post('execute/sync', { script, args: [] });
    const size = { width: width + extraWidth, height: height + extraHeight };
    const isUnderPointer = size.width > POINTER.x && size.height > POINTER.y;
    const place = isUnderPointer ? { x: 0, y: 0 } : { x: POINTER.x - 10, y: POINTER.y - 10 };
    await this.#post('window/rect', { ...place, ...size });
  }

  close() {
    return request('DELETE', this.#session);
  }

  #post(command, body) {
    return request('POST', `${this.#session}/${command}`, body);
  }

  #key(type, key) {
    const actions = [{ type, value: KEYS[key] ?? key }];
    return this.#post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }

  #button(type, button) {
    // WebKit's pointerUp always lifts the left button, so any other would stay down for good.
    if (button !== 'left') throw new RangeError(`The WebKitGTK driver cannot release the ${button} button.`);
    return this.#pointer({ type, button: 0 });
  }

  #pointer(action) {
    const source = { type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions: [action] };
    return this.#post('actions', { actions: [source] });
  }
}
