import 'adaptive-scaffold';
import { render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { find } from '../base/find.js';
import { showSnackbar } from '../base/snackbar.js';
import './controls.js';
import { recordForm, settingsView } from './form-views.js';
import { overviewView } from './overview-view.js';
import { forgetChanges, newRecord, recordsOf, type ShopRecord, type Status } from './records.js';
import { tableView } from './table-view.js';

interface Section {
  name: string;
  title: string;
  group?: string;
}

const appBar = find('top-app-bar');
const view = find('pane-container');
const editor = find('side-sheet');

const sections = [...document.querySelectorAll('nav-destination')].map((destination): Section => ({
  name: destination.getAttribute('href')!.slice(1),
  title: destination.textContent.trim(),
  group: destination.closest('nav-group')?.label,
}));
const [overview, orders] = sections;

let section = overview;
let edited: ShopRecord | undefined;

/** Where the page has no table, the actions are about the orders. */
const listed = (): Section => (section.group && section.group !== 'Settings' ? section : orders);
const records = (): ShopRecord[] => recordsOf(listed().name, listed().group!);

function content(): TemplateResult {
  if (section === overview) return overviewView(records());
  if (section !== listed()) return settingsView(section.name, () => showSnackbar('Settings saved'));
  return tableView(section.title, records(), edit);
}

function update(): void {
  appBar.headline = section.title;
  appBar.subtitle = section.group ?? 'Harbour Goods';
  render(keyed(section, content()), view);
}

function route(): void {
  const named = sections.find(({ name }) => location.hash === `#${name}`);
  if (!named) location.replace(`#${overview.name}`);
  section = named ?? overview;
  editor.close();
  update();
}

async function edit(record: ShopRecord): Promise<void> {
  const save = (data: FormData): void => {
    for (const field of ['name', 'city', 'note'] as const) record[field] = String(data.get(field));
    record.status = data.get('status') as Status;
    editor.close();
    update();
    showSnackbar(`${record.id} saved`);
  };
  edited = record;
  // A new key each time, so that what was typed and not saved is gone.
  render(keyed({}, recordForm(record, save)), find('div', '#fields'));
  editor.headline = record.id;
  editor.show();
  // Beside the table, the sheet would leave focus there, a whole table away.
  await editor.updateComplete;
  editor.scroller.focus();
}

async function remove(record: ShopRecord): Promise<void> {
  editor.close();
  // The sheet gives focus back to the record's row, which is about to go.
  await editor.updateComplete;
  view.focus({ preventScroll: true });

  const list = records();
  const index = list.indexOf(record);
  list.splice(index, 1);
  update();
  showSnackbar(`${record.id} deleted`, () => {
    list.splice(index, 0, record);
    update();
  });
}

function create(form: HTMLFormElement): void {
  const data = new FormData(form);
  const given = { name: String(data.get('name')), city: String(data.get('city')), total: Number(data.get('total')) };
  const record = newRecord(listed().name, given);
  records().unshift(record);
  form.reset();
  update();
  showSnackbar(`${record.id} added to ${listed().title}`);
}

function download(): void {
  const link = document.createElement('a');
  link.href = `data:application/json,${encodeURIComponent(JSON.stringify(records(), null, 2))}`;
  link.download = `${listed().name}.json`;
  link.click();
}

function reverse(): void {
  records().reverse();
  update();
  showSnackbar(`${listed().title} are in reverse order`);
}

const ACTIONS: Record<string, () => unknown> = {
  'md-fab': () => find('md-dialog', '#create').show(),
  '#help': () => find('md-dialog', '#about').show(),
  '#restore': () => find('md-dialog', '#confirm').show(),
  '#reverse': reverse,
  '#export': download,
  '#print': () => print(),
  '#delete': () => edited && remove(edited),
};
for (const [selector, act] of Object.entries(ACTIONS)) {
  for (const button of document.querySelectorAll(selector)) button.addEventListener('click', act);
}

const newRecordForm = find('form', '#new-record');
newRecordForm.addEventListener('submit', () => create(newRecordForm));
newRecordForm.addEventListener('reset', () => find('md-dialog', '#create').close());

find('form', '#confirmation').addEventListener('submit', ({ submitter }) => {
  if (submitter?.getAttribute('value') !== 'yes') return;
  forgetChanges();
  editor.close();
  update();
  showSnackbar('The records are as you found them');
});

for (const dialog of document.querySelectorAll('md-dialog')) {
  dialog.quick = matchMedia('(prefers-reduced-motion)').matches;
}
window.addEventListener('hashchange', route);
route();
