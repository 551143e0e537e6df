// Counts, alarms, checks, notifications, roles, and the state of peers and PSAPs.
import {poll, send} from './api.js';
import {badge, clock, count, dialog, duration, failure, h, show, table, whileShown} from './dom.js';
import {refill} from './refill.js';
import {may} from './session.js';

const REFRESH_MILLIS = 3000;
const COUNTS = {
  live: 'in progress',
  answered: 'answered',
  failed: 'failed',
  refused: 'refused',
  limited: 'past the rate limit',
  defaultRouted: 'took the default route',
  missed: 'wait to be followed up',
};

const cells = (/** @type {import('./dom.js').Child[]} */ ...values) =>
  h(
    'tr',
    values.map((value) => h('td', value)),
  );

/** @param {HTMLElement} page */
export function healthPage(page) {
  whileShown(page, REFRESH_MILLIS, async () => {
    try {
      /** @type {[Status, CheckState[], ReceiverState[]]} */
      const [status, checks, receivers] = [await poll('status'), await poll('checks'), await poll('notifications')];
      refill(page, [status, checks, receivers], () => describe(status, checks, receivers));
    } catch (error) {
      refill(page, String(error), () => h('div.wide', failure(error)));
    }
  });
}

/**
 * @param {Status} status
 * @param {CheckState[]} checks
 * @param {ReceiverState[]} receivers
 */
function describe({cause, started, calls, limited, alarms, roles, peers}, checks, receivers) {
  const counts = Object.entries(COUNTS).map(([name, title]) =>
    h('div', h('b', count(calls[name] ?? 0)), h('span.muted', title)),
  );
  const roleRows = roles.map(({role, listen, state}) => cells(role, listen.join(' '), badge(state)));
  const limitedRows = limited.map((source) => cells(source.address, count(source.calls), clock(source.last)));
  return [
    cause && h('div.wide', failure(new Error(`The node takes no calls: ${cause}.`))),
    h('section.card.wide', h('h2', 'Calls since ', clock(started)), h('div.counts', counts)),
    h('section.card.wide', h('h2', 'Alarms'), alarms.length > 0 ? alarms.map(alarm) : h('p.empty', 'No alarms.')),
    limited.length > 0 &&
      h('section.card.wide', h('h2', 'Refused by the rate limit'), table(['From', 'Calls', 'Last'], limitedRows)),
    h(
      'section.card.checks',
      h('h2', 'Checks'),
      table(['Name', 'State', 'Runs', ''], checks.map(checkRow), 'The table checks is empty.'),
    ),
    h(
      'section.card',
      h('h2', 'Notifications'),
      table(
        ['Name', 'State', 'Waiting', 'Delivered', ''],
        receivers.map(receiverRow),
        'The table notifications is empty.',
      ),
    ),
    h('section.card', h('h2', 'PSAPs'), peerTable(peers.filter(({kind}) => kind === 'psap'))),
    h(
      'div.stack',
      h('section.card', h('h2', 'Roles'), table(['Role', 'Listens on', 'State'], roleRows)),
      h('section.card', h('h2', 'Peers'), peerTable(peers.filter(({kind}) => kind !== 'psap'))),
    ),
  ];
}

/** @param {Alarm} alarm */
function alarm({type, since, cause, effect, action}) {
  const parts = Object.entries({Cause: cause, Effect: effect, Action: action}).map(([name, text]) => [
    h('dt', name),
    h('dd', text),
  ]);
  return h('div.warning', h('b', type), h('span.muted', ' since ', clock(since)), h('dl', parts));
}

/** @param {Peer[]} peers */
function peerTable(peers) {
  const rows = peers.map(({name, kind, address, state}) => cells(name, kind.toUpperCase(), address, badge(state)));
  return table(['Name', 'Kind', 'Address', 'State'], rows, 'None.');
}

/** @param {CheckState} check */
function checkRow({name, state, runs}) {
  const marks = runs
    .slice(0, 20)
    .reverse()
    .map(({ok}) => h(`span.${ok ? 'good' : 'bad'}`, ok ? '✓' : '✗'));
  const rows = runs.map((run) => cells(clock(run.time), run.cause ?? 'passed', run.attempts, duration(run.millis)));
  const open = () => dialog(`The runs of ${name}`, table(['Time', 'Result', 'Attempts', 'Took'], rows));
  return cells(
    name,
    badge(state),
    runs.length > 0 &&
      h('button.runs', {'data-key': `runs ${name}`, 'aria-label': `The runs of ${name}`, onclick: open}, marks),
    tryButton('Run now', 'checks', name),
  );
}

/** @param {ReceiverState} receiver */
function receiverRow({name, state, waiting, delivered}) {
  return cells(
    name,
    badge(state),
    count(waiting),
    count(delivered),
    tryButton('Send a test', 'notifications/test', name),
  );
}

/**
 * @param {string} title
 * @param {string} path
 * @param {string} name
 */
function tryButton(title, path, name) {
  const run = () => {
    const outcome = h('div', h('progress'));
    dialog(`${title}: ${name}`, outcome);
    show(outcome, async () => {
      /** @type {{ok: boolean, cause: string}} */
      const {ok, cause} = await send('POST', path, {name});
      return ok ? h('p.reason', 'It worked.') : failure(new Error(`It failed: ${cause}.`));
    });
  };
  return may('operator') && h('button', {'data-key': `${path} ${name}`, onclick: run}, title);
}
