import 'adaptive-scaffold';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, type Routes } from '@angular/router';
import { App } from './app';
import { Mailbox } from './mailbox';

const routes: Routes = [
  { path: '', pathMatch: 'full', redirectTo: 'inbox' },
  // One route for /:folder and /:folder/:id, so that the list stays when a message opens.
  {
    matcher: (url) => ({ consumed: url, posParams: { folder: url[0], ...(url[1] && { id: url[1] }) } }),
    component: Mailbox,
  },
];

bootstrapApplication(App, { providers: [provideRouter(routes, withComponentInputBinding())] });
