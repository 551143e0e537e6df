// The view for a screen across a room: each call with its number and place, a pin on the map, and a sound.
import {get, getPage, poll} from './api.js';
import {followUp} from './call-detail.js';
import {callerOf, placeOf, psapOf, stateOf} from './call-words.js';
import {deskMap} from './desk-map.js';
import {clock, fill, h, shortService, whileShown} from './dom.js';
import {refill} from './refill.js';
import {may} from './session.js';

const REFRESH_MILLIS = 1000;
const MOST_SHOWN = 20;

/** @type {AudioContext | undefined} */
let audio;

/** Two short tones. A browser plays them only once someone has used the page. */
export function soundAlarm() {
  if (audio?.state !== 'running') {
    return;
  }
  const tone = new OscillatorNode(audio, {type: 'square', frequency: 880});
  tone.frequency.setValueAtTime(660, audio.currentTime + 0.25);
  tone.connect(new GainNode(audio, {gain: 0.2})).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + 0.5);
}

/** @param {HTMLElement} page */
export async function deskPage(page) {
  audio ??= new AudioContext();
  const notice = h('div', {role: 'alert'});
  const cards = h('div.stack', {'aria-live': 'assertive'});
  const canvas = h('div.card.canvas');
  const soundButton = h('button.primary', {onclick: () => audio?.resume()}, 'Turn the sound on');
  fill(page, h('div.stack', soundButton, notice, cards), canvas);
  const showPins = deskMap(canvas, await get('map'), await get('console'));

  /** Calls that sound no longer. @type {Set<string>} */
  const seen = new Set();
  /** A call that has ended stays until someone has seen it. @type {Map<string, Call>} */
  const unseen = new Map();
  /** @type {Call[]} */
  let current = [];

  function draw() {
    const ended = [...unseen.values()].filter(({id}) => !current.some((call) => call.id === id));
    const calls = [...current, ...ended.map((call) => ({...call, live: false}))];
    const shown = calls
      .sort((one, other) => Number(unseen.has(other.id)) - Number(unseen.has(one.id)))
      .slice(0, MOST_SHOWN);
    refill(cards, [shown, calls.length, [...unseen.keys()]], () => [
      shown.length === 0 ? h('p.quiet', 'No emergency call') : shown.map(card),
      calls.length > shown.length && h('p.warning', `There are ${calls.length - shown.length} more; see Calls.`),
    ]);
    showPins(shown);
  }

  /** @param {Call} call */
  function card(call) {
    const acknowledge = () => {
      unseen.delete(call.id);
      seen.add(call.id);
      draw();
    };
    const missed = call.followUp === null;
    return h(
      `section.card.call.${unseen.has(call.id) ? 'new' : ''}.${missed ? 'warn' : 'live'}`,
      h('b.number', callerOf(call)),
      h('div.place', placeOf(call) ?? 'Place unknown'),
      h(
        'div',
        clock(call.time),
        ' · ',
        [shortService(call.service), missed ? 'missed' : stateOf(call), psapOf(call)].filter(Boolean).join(' · '),
      ),
      h(
        'div.actions',
        missed &&
          may('operator') &&
          h('button', {'data-key': `follow ${call.id}`, onclick: () => followUp(call)}, 'Follow up…'),
        unseen.has(call.id) && h('button.primary', {'data-key': call.id, onclick: acknowledge}, 'Seen'),
      ),
    );
  }

  async function refresh() {
    /** @type {{calls: Call[]}} */
    const live = await poll('calls/live');
    /** @type {{items: Call[]}} */
    const missed = await getPage('calls/missed', {}, true).catch(() => ({items: []}));
    current = [...live.calls.map((call) => ({...call, live: true})), ...missed.items];
    current.filter(({id}) => !seen.has(id)).forEach((call) => unseen.set(call.id, call));
    draw();
    /** @type {Status} */
    const {cause} = await poll('status');
    return cause && `The node takes no calls: ${cause}.`;
  }

  whileShown(page, REFRESH_MILLIS, async () => {
    const fault = await refresh().catch(() => 'The node does not answer. Calls are not shown.');
    refill(notice, fault ?? null, () => fault && h('p.failure', fault));
    soundButton.hidden = audio?.state === 'running';
    if (page.isConnected && (fault || unseen.size > 0)) {
      soundAlarm();
    }
  });
}
