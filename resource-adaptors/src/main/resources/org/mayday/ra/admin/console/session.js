// Signing in and out, and what the user may do.
import {poll, send, token} from './api.js';
import {failure, field, form, h, show} from './dom.js';

const ROLES = ['viewer', 'operator', 'admin'];

/** @type {{name: string | null, role: string}} */
let session = {name: null, role: 'viewer'};

export async function loadSession() {
  session = await poll('session');
  return session;
}

/** Only for leaving out buttons: the node decides. */
export const may = (/** @type {string} */ role) => ROLES.indexOf(session.role) >= ROLES.indexOf(role);

export function signOut() {
  const ending = send('DELETE', 'session');
  token.forget();
  // The token is gone from this tab, even if the node cannot be told.
  ending.catch(() => {});
}

/**
 * @param {() => void} done
 * @param {string} [refusal] why the last token no longer holds
 */
export function signInForm(done, refusal) {
  const name = h('input', {name: 'user', autocomplete: 'username'});
  const password = h('input', {type: 'password', name: 'token', required: true, autocomplete: 'current-password'});
  const outcome = h('div', refusal && failure(new Error(refusal)));

  async function submit() {
    if (name.value.trim()) {
      /** @type {{token: string}} */
      const answer = await send('POST', 'sign-in', {}, JSON.stringify({name: name.value, password: password.value}));
      token.set(answer.token);
    } else {
      token.set(password.value.trim().replace(/[^!-~]/g, '?'));
    }
    done();
  }

  return form(
    'card.sign-in',
    () => show(outcome, submit),
    h('h1', 'Sign in'),
    field('Name', name),
    field('Password or token', password),
    h('p.muted', 'Without a name, give the admin token: the setting admin.token, or that file in the data folder.'),
    outcome,
    h('button.primary', 'Sign in'),
  );
}
