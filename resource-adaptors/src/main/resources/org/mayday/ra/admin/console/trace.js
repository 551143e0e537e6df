// A call's messages as a ladder, in which each arrow opens its message.
import {download, request} from './api.js';
import {dialog, duration, h, show} from './dom.js';

/** @param {Call} call */
export function openTrace({callId}) {
  const content = h('div', h('progress'));
  dialog('Messages of the call', content).classList.add('trace');
  show(content, async () => {
    const response = await request('calls/trace', {callId}, {headers: {Accept: 'application/json'}});
    /** @type {{messages: TracedMessage[], leftOut: number}} */
    const {messages, leftOut} = await response.json();
    const trouble = h('div');
    const save = () => show(trouble, () => download('calls/trace', {callId}, 'call.pcap'));
    return [
      h('div.scroll', rungs(messages)),
      leftOut > 0 && h('p.warning', `${leftOut} later messages found no room.`),
      trouble,
      h('div.actions', h('button', {onclick: save}, 'Save as pcap')),
    ];
  });
}

/** @param {TracedMessage[]} messages */
function rungs(messages) {
  const parties = [...new Set(messages.flatMap(({from, to}) => [from, to]))];
  const ladder = h(
    'div.rungs',
    h(
      'div.parties',
      parties.map((party) => h('b', party)),
    ),
    messages.map((message) => rung(message, parties, Date.parse(messages[0].time))),
  );
  ladder.style.setProperty('--parties', String(parties.length));
  return ladder;
}

/**
 * @param {TracedMessage} message
 * @param {string[]} parties
 * @param {number} start
 */
function rung({time, from, to, title, text}, parties, start) {
  const [sender, receiver] = [parties.indexOf(from), parties.indexOf(to)];
  const arrow = h(
    `summary.${sender <= receiver ? 'right' : 'left'}`,
    {'aria-label': `${title}, from ${from} to ${to}`},
    title,
    h('span.muted', ` ${duration(Date.parse(time) - start)}`),
  );
  arrow.style.setProperty('--first', String(Math.min(sender, receiver)));
  arrow.style.setProperty('--span', String(Math.abs(sender - receiver)));
  return h('details', arrow, h('pre', text));
}
