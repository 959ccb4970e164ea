import '@material/web/button/filled-button.js';
import '@material/web/icon/icon.js';
import '@material/web/iconbutton/icon-button.js';
import '@material/web/radio/radio.js';
import '@material/web/select/outlined-select.js';
import '@material/web/select/select-option.js';
import '@material/web/switch/switch.js';
import 'adaptive-scaffold';
import { html, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { find } from '../base/find.js';
import '../base/resizable-frame.js';
import { dress, offerAppearance } from './appearance.js';
import { DEMOS, type Demo } from './demos.js';
import { offerDevices } from './devices.js';
import { offerSource } from './source.js';

const frame = find('resizable-frame');

const currentName = (): string => (DEMOS.has(location.hash.slice(1)) ? location.hash.slice(1) : 'mail');
const currentDemo = (): Demo => DEMOS.get(currentName())!;

function reveal(event: Event): void {
  const iframe = event.target as HTMLIFrameElement;
  dress(iframe.contentDocument!);
  iframe.classList.add('dressed');
}

function showDemo(): void {
  const { title, about, page } = currentDemo();
  document.title = `${title} · adaptive-scaffold`;
  find('adaptive-navigation').value = currentName();
  find('p', '#about').textContent = about;
  find('md-icon-button', '#alone').href = page;
  // A new frame each time, since a new address in the old one would add a step to the browser's Back.
  render(keyed(page, html`<iframe title="${title} demo" src=${page} @load=${reveal}></iframe>`), frame);
}

offerDevices(frame);
offerAppearance(() => frame.querySelector('iframe')?.contentDocument);
offerSource(currentDemo);
addEventListener('hashchange', showDemo);
showDemo();
