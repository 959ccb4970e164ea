import { describe } from 'node:test';
import { recipes } from './harness/recipes.js';
import { morphWorks, serverPages, visitsWork } from './harness/server-pages.js';
import { bundle, visits } from './harness/visits.js';

const VERSIONS = {
  'htmx 2': {
    scripts: ['htmx-2/dist/htmx.min.js', 'idiomorph/dist/idiomorph-ext.min.js'],
    body: 'hx-boost="true" hx-ext="morph"',
    morph: () => window.htmx.ajax('GET', location.pathname, { target: '#app', select: '#app', swap: 'morph' }),
  },
  'htmx 4': {
    scripts: ['htmx-4/dist/htmx.min.js'],
    body: 'hx-boost:inherited="true"',
    morph: () => window.htmx.ajax('GET', location.pathname, { target: '#app', select: '#app', swap: 'outerMorph' }),
  },
};

for (const [name, { scripts, body, morph }] of Object.entries(VERSIONS)) {
  describe(name, () => {
    const [keepState] = recipes('Turbo and htmx', 'js');
    const [hook] = recipes(name, 'js');
    const visit = visits(async () => ({ '/app.js': await bundle(`import 'adaptive-scaffold'; ${keepState} ${hook}`) }));
    const head = scripts.map((path) => `<script src="/node_modules/${path}"></script>`).join('');

    visitsWork(visit, serverPages(head, body));
    morphWorks(visit, serverPages(head, body), morph);
  });
}
