// The choice of page, and the node's state in the header.
import {poll, token} from './api.js';
import {callsPage} from './calls.js';
import {changesPage} from './changes.js';
import {deskPage, soundAlarm} from './desk.js';
import {failure, fill, h, whileShown} from './dom.js';
import {healthPage} from './health.js';
import {mapPage} from './map.js';
import {loadSession, signInForm, signOut} from './session.js';
import {tablesPage} from './tables.js';

const STATE_MILLIS = 3000;

/** @type {Map<string, (page: HTMLElement, argument?: string) => unknown>} */
const PAGES = new Map(
  Object.entries({
    calls: callsPage,
    desk: deskPage,
    map: mapPage,
    tables: tablesPage,
    changes: changesPage,
    health: healthPage,
  }),
);

const element = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
const main = element('main');
const state = element('#state');
const signOutButton = element('#sign-out');

/** A page that could not be opened is tried again when the node is back. */
let pageFailed = false;

/** @param {string} [refusal] */
async function render(refusal) {
  if (location.hash.startsWith('#token=')) {
    token.set(location.hash.slice('#token='.length));
    history.replaceState(null, '', '#calls');
  }
  pageFailed = false;
  for (const part of [element('nav'), state, signOutButton]) {
    part.hidden = !token.get();
  }
  if (!token.get()) {
    fill(main, signInForm(render, refusal)).querySelector('input')?.focus();
    return;
  }
  const [wanted, argument] = location.hash.slice(1).split('/');
  const name = PAGES.has(wanted) ? wanted : 'calls';
  for (const link of element('nav').querySelectorAll('a')) {
    link.ariaCurrent = link.hash === `#${name}` ? 'page' : null;
  }
  const page = h(`div.page.${name}`);
  fill(main, page);
  showState();
  try {
    const {name: user, role} = await loadSession();
    signOutButton.title = `${user ?? 'The admin token'}, ${role}`;
    await PAGES.get(name)?.(page, argument);
  } catch (error) {
    pageFailed = page.isConnected;
    fill(page, failure(error));
  }
}

async function showState() {
  if (!token.get()) {
    return;
  }
  try {
    const [tone, text] = summary(await poll('status'));
    setState(tone, text);
    if (pageFailed) {
      render();
    }
  } catch (error) {
    setState('bad', error instanceof Error ? error.message : String(error));
  }
}

/**
 * @param {string} tone
 * @param {string} text
 */
function setState(tone, text) {
  state.className = `badge ${tone}`;
  // A screen reader announces every assignment.
  if (state.textContent !== text) {
    state.textContent = text;
  }
}

/** @param {Status} status */
function summary({cause, alarms, calls}) {
  if (cause) {
    return ['bad', 'Not taking calls'];
  }
  const notes = [
    alarms.length > 0 && `${alarms.length} alarm${alarms.length === 1 ? '' : 's'}`,
    calls.missed > 0 && `${calls.missed} missed`,
  ].filter(Boolean);
  return [notes.length > 0 ? 'warn' : 'good', ['Taking calls', ...notes].join(', ')];
}

signOutButton.addEventListener('click', () => {
  signOut();
  render();
});
window.addEventListener('hashchange', () => render());
window.addEventListener('unauthorized', () => {
  token.forget();
  render('The node does not take this token, or the session has ended.');
  if (location.hash === '#desk') {
    whileShown(element('form'), STATE_MILLIS, soundAlarm);
  }
});
render();
whileShown(state, STATE_MILLIS, showState);
