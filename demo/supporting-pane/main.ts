import '@material/web/button/filled-tonal-button.js';
import '@material/web/checkbox/checkbox.js';
import '@material/web/icon/icon.js';
import 'adaptive-scaffold';
import type { Fallback } from 'adaptive-scaffold';
import { html, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { find } from '../base/find.js';
import { RECIPES } from './recipes.js';

const navigation = find('adaptive-navigation');
const layout = find('supporting-pane-layout');
const showIngredients = find('md-filled-tonal-button');

function showRecipe(): void {
  const { name, blurb, minutes, serves, ingredients, steps } = RECIPES[navigation.value!];
  const summary = html`<h2>${name}</h2>
    <p>${blurb}</p>
    <div class="figures quiet">
      <md-icon>schedule</md-icon><span class="text">${minutes} minutes</span><md-icon>restaurant</md-icon><span>Serves ${serves}</span>
    </div>`;
  const checklist = ingredients.map(
    ([amount, ingredient]) =>
      html`<label class="choice">
        <md-checkbox aria-label="${ingredient}, ${amount}"></md-checkbox><span>${ingredient}</span><small class="quiet text">${amount}</small>
      </label>`,
  );
  render(summary, find('div', '#summary'));
  render(
    steps.map((step) => html`<li><p>${step}</p></li>`),
    find('ol', '#steps'),
  );
  render(keyed(name, checklist), find('div', '#ingredients'));
}

function offerIngredients(): void {
  showIngredients.hidden = layout.activePane === 'main' && layout.visiblePanes.includes('supporting');
}

navigation.addEventListener('change', () => {
  layout.activePane = 'main';
  showRecipe();
});
find('div', '.segments').addEventListener('change', ({ target }) => {
  layout.activePane = 'main';
  layout.fallback = (target as HTMLInputElement).value as Fallback;
});
showIngredients.addEventListener('click', () => (layout.activePane = 'supporting'));
layout.addEventListener('pane-change', offerIngredients);

showRecipe();
