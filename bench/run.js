// npm run bench             one mail shell in plain CSS, on three peers and on this kit, side by side
// npm run bench -- growth   this kit alone, at the usual size and at ten times that
// npm run bench -- scroll   a long list under bars that hide and shrink, and under fixed ones
//
// RUNS=5           rounds; the report gives medians
// ONLY=css,ours    pages (css, observer, m3e, vaadin, mdui, ours), growth cases (rows, destinations, groups, actions,
//                  consumers, feed) or scroll cases (panes, page, header)
// SHOTS=folder     saves a screenshot of each page at each width
//
// The report is Markdown on stdout; progress goes to stderr.
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { install, npm } from '../scripts/install.js';

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const SUITES = { peers: './peers.js', growth: './growth.js', scroll: './scroll.js' };
const [suiteName = 'peers'] = process.argv.slice(2);
const { RUNS = '5', ONLY } = process.env;
if (!Object.hasOwn(SUITES, suiteName)) refuse(`No benchmark "${suiteName}"; use ${Object.keys(SUITES).join(', ')}.`);
if (!/^[1-9]\d*$/.test(RUNS)) refuse(`RUNS is "${RUNS}"; use a whole number from 1.`);

install();
const suite = await import(SUITES[suiteName]);
const { openLab } = await import('./lab.js');
const { medians } = await import('./medians.js');

const names = ONLY ? ONLY.split(',').map((name) => name.trim()) : suite.NAMES;
const unknown = names.find((name) => !suite.NAMES.includes(name));
if (unknown !== undefined) refuse(`ONLY names "${unknown}"; use ${suite.NAMES.join(', ')}.`);

if (suiteName === 'peers') install(fileURLToPath(new URL('.', import.meta.url)));
const needsKit = suiteName !== 'peers' || names.includes('ours');
if (needsKit && !npm(['run', 'build'], { stdio: ['inherit', 2, 2] })) process.exit(1);

const lab = await openLab();
try {
  const subjects = [];
  for (const name of names) subjects.push({ name, measure: await suite.prepare(lab, name), samples: [] });

  // Subjects take turns, so that a slow spell of the machine falls on all of them.
  for (let round = 1; round <= Number(RUNS); round++) {
    for (const { name, measure, samples } of subjects) {
      console.error(`Round ${round} of ${RUNS}: ${name}`);
      samples.push(await measure());
    }
  }

  console.log(suite.report(Object.fromEntries(subjects.map(({ name, samples }) => [name, medians(samples)]))));
  console.log(`\nMedians of ${RUNS}. ${lab.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}.`);
} finally {
  await lab.close();
}
