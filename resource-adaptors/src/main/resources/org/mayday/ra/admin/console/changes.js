// The change log, and taking a change back.
import {getPage, send} from './api.js';
import {clock, dialog, fill, h, openingRow, show, table} from './dom.js';
import {differences, propose, summary} from './preview.js';
import {refill} from './refill.js';
import {may} from './session.js';

/** @param {HTMLElement} page */
export async function changesPage(page) {
  const list = h('div');
  const trouble = h('div');
  /** @type {ChangeEntry[]} */
  const entries = [];

  async function loadMore() {
    /** @type {{items: ChangeEntry[], more: boolean}} */
    const {items, more} = await getPage('changes', {before: entries.at(-1)?.id});
    entries.push(...items.filter(({id}) => !entries.some((entry) => entry.id === id)));
    refill(list, entries.length, () => [
      table(['No.', 'Time', 'Origin', 'Rows'], entries.map(row), 'Nothing has been changed yet.'),
      more &&
        h('div.actions', h('button', {'data-key': 'more', onclick: () => show(trouble, loadMore)}, 'Show older ones')),
    ]);
  }

  /** @param {ChangeEntry} entry */
  function row(entry) {
    const values = [
      String(entry.id),
      clock(entry.time),
      entry.origin,
      entry.changes.map((change) => h('div', summary(change))),
    ];
    return openingRow(
      () => open(entry),
      false,
      values.map((value) => h('td', value)),
    );
  }

  /** @param {ChangeEntry} entry */
  function open({id, changes}) {
    /** @type {import('./preview.js').Change} */
    const rollBack = (dryRun, headers) => send('POST', 'changes/rollback', {id, dryRun}, undefined, headers);
    const done = () => {
      box.close();
      changesPage(page);
    };
    const button = h('button.danger', {onclick: () => propose(body, () => rollBack, done)}, 'Roll back…');
    /** @type {HTMLElement} */
    const body = h('div', differences(changes), may('admin') && h('div.actions', button));
    const box = dialog(`Change ${id}`, body);
  }

  await loadMore();
  fill(page, h('section.card', h('h2', 'Changes of the tables'), list, trouble));
}
