// The change log, and the dry run that comes before every change made in the console.
import {get, send} from './api.js';
import {badge, clock, count, dialog, fill, h, openingRow, show, table} from './dom.js';

const summary = ({table: name, added, changed, removed}) =>
  `${name}: ${count(added)} added, ${count(changed)} changed, ${count(removed)} removed`;

function differences(changes) {
  return changes.map((change) => [
    h('h3', summary(change)),
    h('ul.diff', change.rows.map((row) => h('li', badge(row.change), h('b', row.name), h('span.muted', row.cells.join('; '))))),
  ]);
}

function describe({changes, moved, warnings, leftOut, leftOutCount}) {
  const cells = `${count(moved.cells)} cell${moved.cells === 1 ? '' : 's'}`;
  return [
    changes.length === 0
      ? h('p.reason', 'The tables are already so.')
      : h('div.reason', h('b', `${cells} would reach another PSAP.`),
        moved.moves.map((move) => h('div', `${count(move.cells)} from ${move.from} to ${move.to}`))),
    warnings.map((warning) => h('p.warning', warning)),
    differences(changes),
    leftOutCount > 0 && [h('h3', `Left out: ${count(leftOutCount)}`), h('ul.diff', leftOut.slice(0, 500).map((what) => h('li', what)))],
  ];
}

/** Shows in the element what change(true) would do; on the operator's word it calls change(false), then done. */
export function propose(element, change, done) {
  const apply = () => {
    fill(element, h('progress'));
    show(element, () => change(false).then(done));
  };
  fill(element, h('progress'));
  return show(element, async () => {
    const report = await change(true);
    const button = h('button.primary.apply', {type: 'button', onclick: apply}, 'Apply');
    return [describe(report), report.changes.length > 0 && h('div.actions', button)];
  });
}

export async function changesPage(page) {
  const entries = await get('changes', {limit: 200});
  const row = (entry) => openingRow(() => open(entry), false,
    h('td', String(entry.id)), h('td', clock(entry.time)), h('td', entry.origin),
    h('td', entry.changes.map((change) => h('div', summary(change)))));
  fill(page, h('section.card', h('h2', 'Changes of the tables'),
    table(['No.', 'Time', 'Origin', 'Rows'], entries.map(row), 'Nothing has been changed yet.')));

  function open(entry) {
    const rollBack = () => propose(body,
      (dryRun) => send('POST', 'changes/rollback', {id: entry.id, dryRun}),
      () => (box.close(), changesPage(page)));
    const body = h('div', differences(entry.changes), h('div.actions', h('button.danger', {onclick: rollBack}, 'Roll back…')));
    const box = dialog(`Change ${entry.id}`, body);
  }
}
