import { describe } from 'node:test';
import { recipes } from './harness/recipes.js';
import { morphWorks, serverPages, visitsWork } from './harness/server-pages.js';
import { bundle, visits } from './harness/visits.js';

describe('Turbo', () => {
  const [keepState] = recipes('Turbo and htmx', 'js');
  const [turbo] = recipes('Turbo', 'js');
  const visit = visits(async () => ({
    '/app.js': await bundle(`import 'adaptive-scaffold'; import '@hotwired/turbo'; ${keepState} ${turbo}`),
  }));

  visitsWork(visit, serverPages());
  morphWorks(visit, serverPages('<meta name="turbo-refresh-method" content="morph">'), () =>
    window.Turbo.visit(location.href, { action: 'replace' }),
  );
});
