// Calls in progress and their records, with the ladder and the reason of the chosen one.
import {download, get, send} from './api.js';
import {badge, clock, dialog, duration, failure, field, fill, form, h, openingRow, shortService, show, table, whileShown} from './dom.js';
import {ladder} from './ladder.js';

const TITLES = ['Time', 'Caller', 'Service', 'Route', 'PSAP', 'State'];

export function callsPage(page) {
  const lists = {live: h('div'), records: h('div')};
  const detail = h('section.card.detail');
  const trouble = h('div');
  const inputs = {
    number: h('input', {name: 'number', size: 12}),
    imei: h('input', {name: 'imei', size: 12}),
    callId: h('input', {name: 'callId', size: 12}),
    from: h('input', {type: 'datetime-local'}),
    to: h('input', {type: 'datetime-local'}),
  };
  let search = {};
  let calls = {live: [], records: []};
  let chosen = null;

  function draw() {
    const all = [...calls.live, ...calls.records];
    const shown = all.find((call) => call.id === chosen) ?? all[0];
    const row = (call) => openingRow(() => ((chosen = call.id), draw()), call === shown,
      h('td', clock(call.time)), h('td', callerOf(call)), h('td', shortService(call.service)),
      h('td', call.route), h('td', call.psap), h('td', badge(stateOf(call))));
    fill(lists.live, table(TITLES, calls.live.map(row), 'No emergency call is in progress.'));
    fill(lists.records, table(TITLES, calls.records.map(row), 'No records.'));
    fill(detail, shown ? describe(shown) : h('p.empty', 'A call’s steps, and why it went where it did, appear here.'));
  }

  // A search may read many records, so it is made once; only the newest calls are asked for again and again.
  async function refresh(searchAgain) {
    try {
      const asked = search;
      const filtered = Object.values(asked).some(Boolean);
      const live = (await get('calls/live')).calls.map((call) => ({...call, live: true}));
      const found = searchAgain || !filtered ? await get('calls', asked) : calls.records;
      const records = filtered ? found : found.filter((record) => !live.some((call) => call.id === record.id));
      if (asked === search && JSON.stringify({live, records}) !== JSON.stringify(calls)) {
        calls = {live, records};
        draw();
      }
      if (searchAgain || !filtered) {
        fill(trouble);
      }
    } catch (error) {
      fill(trouble, failure(error));
    }
  }

  function submit() {
    const value = (input) => (input.type === 'datetime-local' && input.value ? new Date(input.value).toISOString() : input.value);
    search = Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, value(input)]));
    refresh(true);
  }

  const exportAll = () => show(trouble, () => download('calls', search, 'calls.csv'));
  fill(page,
    h('div.stack',
      h('section.card', h('h2', 'In progress'), lists.live),
      h('section.card',
        h('div.heading', h('h2', 'Records'), h('button', {onclick: exportAll}, 'Export CSV')),
        form('search', submit,
          field('Number', inputs.number), field('IMEI', inputs.imei), field('Call-ID', inputs.callId),
          field('From', inputs.from), field('To', inputs.to), h('button.primary', 'Search')),
        trouble, lists.records)),
    detail);
  draw();
  whileShown(page, 1000, () => refresh(false));
}

function callerOf(call) {
  if (call.numbers.length) {
    return call.numbers[0];
  }
  return call.imei ? `IMEI ${call.imei}` : call.address;
}

function stateOf(call) {
  if (call.live && call.outcome === 'answered') {
    return 'in call';
  }
  return call.outcome === 'trying' && call.ringingMillis != null ? 'ringing' : call.outcome;
}

function describe(call) {
  const fact = (name, ...values) => {
    const given = values.flat().filter(Boolean);
    return given.length > 0 && [h('dt', name), h('dd', given.map((value) => h('div', value)))];
  };
  const identity = ({uri, source}) => [uri, ' ', h('span.badge', source === 'network' ? 'asserted' : 'claimed')];
  return [
    h('div.heading', h('h2', callerOf(call), ' ', badge(stateOf(call))),
      call.live && h('button.danger', {onclick: () => release(call)}, 'Release')),
    h('p.reason', call.reason),
    ladder(call),
    h('dl',
      fact('Located by', call.location),
      fact('Locations', call.locations),
      fact('Ignored', call.ignored),
      fact('Identities', call.identities.map(identity)),
      fact('Standing', call.standing),
      fact('IMEI', call.imei),
      fact('Rang after', call.ringingMillis != null && duration(call.ringingMillis)),
      fact('From', call.address),
      fact('Call-ID', call.callId)),
  ];
}

function release(call) {
  const outcome = h('div');
  const confirmed = () => show(outcome, () => send('DELETE', 'calls/live', {callId: call.callId}).then(() => box.close()));
  const box = dialog('Release this emergency call?',
    h('p', `The caller, ${callerOf(call)}, is cut off from the PSAP.`),
    outcome,
    h('div.actions', h('button.danger', {onclick: confirmed}, 'Release the call')));
}
