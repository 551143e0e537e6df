// Signing in, the choice of page, and the node's state in the header.
import {get, token} from './api.js';
import {callsPage} from './calls.js';
import {changesPage} from './changes.js';
import {failure, field, fill, form, h, whileShown} from './dom.js';
import {healthPage} from './health.js';
import {mapPage} from './map.js';
import {tablesPage} from './tables.js';

const PAGES = new Map(Object.entries({
  calls: callsPage, map: mapPage, tables: tablesPage, changes: changesPage, health: healthPage,
}));
const main = document.querySelector('main');
const nav = document.querySelector('nav');
const state = document.getElementById('state');
const signOut = document.getElementById('sign-out');

function render(refusal) {
  if (location.hash.startsWith('#token=')) {
    token.set(location.hash.slice('#token='.length));
    history.replaceState(null, '', '#calls');
  }
  nav.hidden = signOut.hidden = state.hidden = !token.get();
  if (!token.get()) {
    fill(main, signIn(refusal)).querySelector('input').focus();
    return;
  }
  const [wanted, argument] = location.hash.slice(1).split('/');
  const name = PAGES.has(wanted) ? wanted : 'calls';
  for (const link of nav.children) {
    link.ariaCurrent = link.hash === `#${name}` ? 'page' : null;
  }
  const page = h(`div.page.${name}`);
  fill(main, page);
  Promise.resolve(PAGES.get(name)(page, argument)).catch((error) => fill(page, failure(error)));
  showState();
}

function signIn(refusal) {
  const input = h('input', {type: 'password', name: 'token', required: true, pattern: '\\s*[!-~]+\\s*'});
  const submit = () => (token.set(input.value.trim()), render());
  return form('card.sign-in', submit,
    h('h1', 'Sign in'),
    h('p.muted', 'The token is the setting admin.token, or in the file admin.token in the node’s data folder.'),
    field('Token', input),
    refusal && failure(refusal),
    h('button.primary', 'Sign in'));
}

async function showState() {
  if (!token.get()) {
    return;
  }
  const [tone, text] = await get('status').then(summary, (error) => ['bad', error.message]);
  state.className = `badge ${tone}`;
  state.textContent = text;
}

function summary({cause, alarms}) {
  if (cause) {
    return ['bad', 'Not taking calls'];
  }
  const plural = alarms.length === 1 ? '' : 's';
  return alarms.length ? ['warn', `Taking calls, ${alarms.length} alarm${plural}`] : ['good', 'Taking calls'];
}

signOut.addEventListener('click', () => (token.forget(), render()));
window.addEventListener('hashchange', () => render());
window.addEventListener('unauthorized', () => (token.forget(), render(new Error('The node does not take this token.'))));
render();
whileShown(state, 3000, showState);
