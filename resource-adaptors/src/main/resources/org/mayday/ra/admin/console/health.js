// Counts, alarms, roles, and the state of peers and PSAPs.
import {get} from './api.js';
import {badge, clock, count, failure, h, show, table, whileShown} from './dom.js';

const COUNTS = {live: 'in progress', answered: 'answered', failed: 'failed', refused: 'refused', defaultRouted: 'took the default route'};

export function healthPage(page) {
  whileShown(page, 3000, () => show(page, async () => describe(await get('status'))));
}

function describe({cause, started, calls, alarms, roles, peers}) {
  const cells = (...values) => h('tr', values.map((value) => h('td', value)));
  const peerTable = (some, whenEmpty) => table(['Name', 'Kind', 'Address', 'State'],
    some.map((peer) => cells(peer.name, peer.kind.toUpperCase(), peer.address, badge(peer.state))), whenEmpty);
  const alarm = (each) => h('div.warning',
    h('b', each.type), h('span.muted', ' since ', clock(each.since)),
    h('dl', ['Cause', 'Effect', 'Action'].map((part) => [h('dt', part), h('dd', each[part.toLowerCase()])])));
  return [
    cause && h('div.wide', failure({message: `The node takes no calls: ${cause}.`})),
    h('section.card.wide', h('h2', 'Calls since ', clock(started)),
      h('div.counts', Object.entries(COUNTS).map(([name, title]) => h('div', h('b', count(calls[name] ?? 0)), h('span.muted', title))))),
    h('section.card.wide', h('h2', 'Alarms'), alarms.length ? alarms.map(alarm) : h('p.empty', 'No alarms.')),
    h('section.card', h('h2', 'PSAPs'), peerTable(peers.filter((peer) => peer.kind === 'psap'), 'No PSAPs.')),
    h('div.stack',
      h('section.card', h('h2', 'Roles'),
        table(['Role', 'Listens on', 'State'], roles.map((role) => cells(role.role, role.listen.join(' '), badge(role.state))))),
      h('section.card', h('h2', 'Peers'), peerTable(peers.filter((peer) => peer.kind !== 'psap'), 'No peers.'))),
  ];
}
