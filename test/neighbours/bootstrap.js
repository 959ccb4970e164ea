import { describe } from 'node:test';
import { looksTheSame, modalWorks } from './harness/stylesheets.js';
import { bundle, visits } from './harness/visits.js';

const STYLESHEET = '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">';
const SCRIPT = '<script src="/node_modules/bootstrap/dist/js/bootstrap.bundle.min.js"></script>';

// Bootstrap puts the backdrop in `body`, and leaves the modal where it is written.
const MODAL = `
  <button id="show" class="btn btn-primary" data-bs-toggle="modal" data-bs-target="#rename">Rename</button>
  <div id="rename" class="modal" tabindex="-1">
    <div class="modal-dialog modal-dialog-centered">
      <div class="modal-content">
        <div class="modal-body"><input id="name" class="form-control" aria-label="Name"></div>
        <div class="modal-footer"><button id="hide" class="btn" data-bs-dismiss="modal">Done</button></div>
      </div>
    </div>
  </div>`;

describe('Bootstrap', () => {
  const visit = visits(async () => ({ '/app.js': await bundle(`import 'adaptive-scaffold';`) }));
  looksTheSame(visit, STYLESHEET);
  modalWorks(visit, STYLESHEET + SCRIPT, MODAL);
});
