// One call: its ladder, the reason for its route, and what an operator can do with it.
import {send} from './api.js';
import {callerOf, psapOf, stateOf} from './call-words.js';
import {badge, clock, dialog, duration, field, form, h, show} from './dom.js';
import {ladder} from './ladder.js';
import {may} from './session.js';
import {openTrace} from './trace.js';

/** @param {Call} call */
export function callDetail(call) {
  const waits = call.followUp === null;
  return [
    h(
      'div.heading',
      h('h2', callerOf(call), ' ', badge(stateOf(call))),
      h('button', {'data-key': 'trace', onclick: () => openTrace(call)}, 'Messages'),
      waits &&
        may('operator') &&
        h('button.primary', {'data-key': 'follow', onclick: () => followUp(call)}, 'Follow up…'),
      call.live &&
        may('operator') &&
        h('button.danger', {'data-key': 'release', onclick: () => release(call)}, 'Release'),
    ),
    h('p.reason', call.reason),
    ladder(call),
    h(
      'dl',
      fact('Followed up', call.followUp && [clock(call.followUp.time), `by ${call.followUp.by}`, call.followUp.note]),
      fact('PSAP', [psapOf(call)]),
      fact('Place', [call.place]),
      fact('Located by', [call.location]),
      fact('Locations', call.locations),
      fact('Ignored', call.ignored),
      fact('Identities', call.identities.map(identity)),
      fact('Standing', [call.standing]),
      fact('IMEI', [call.imei]),
      fact('Bearer', [call.bearer]),
      fact('Rang after', [call.ringingMillis != null && duration(call.ringingMillis)]),
      fact('From', [call.address]),
      fact('Call-ID', [call.callId]),
    ),
  ];
}

/**
 * @param {string} name
 * @param {import('./dom.js').Child[] | null | undefined} values
 */
function fact(name, values) {
  const lines = (values ?? []).filter(Boolean).map((value) => h('div', value));
  return lines.length > 0 && [h('dt', name), h('dd', lines)];
}

/** @param {{uri: string, source: string}} identity */
function identity({uri, source}) {
  return [uri, ' ', h('span.badge', source === 'network' ? 'asserted' : 'claimed')];
}

/** @param {Call} call */
function release(call) {
  const outcome = h('div');
  const confirm = async () => {
    await send('DELETE', 'calls/live', {callId: call.callId});
    box.close();
  };
  const box = dialog(
    'Release this emergency call?',
    h('p', `The caller, ${callerOf(call)}, is cut off from the PSAP.`),
    outcome,
    h('div.actions', h('button.danger', {onclick: () => show(outcome, confirm)}, 'Release the call')),
  );
}

/** @param {Call} call */
export function followUp(call) {
  const note = h('input', {name: 'note', maxlength: 600, autofocus: true});
  const outcome = h('div');
  const confirm = async () => {
    await send('POST', 'calls/missed', {callId: call.callId}, JSON.stringify({note: note.value}));
    box.close();
  };
  const box = dialog(
    `The missed call of ${callerOf(call)}`,
    form(
      'editor',
      () => show(outcome, confirm),
      field('What came of it', note),
      outcome,
      h('div.actions', h('button.primary', 'Mark as followed up')),
    ),
  );
}
