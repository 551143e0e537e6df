// The dry run that comes before every change made in the console.
import {badge, count, fill, h, show} from './dom.js';

const MOST_LEFT_OUT = 500;

/** @typedef {(dryRun: boolean, headers: Record<string, string>) => Promise<ChangeReport>} Change */

/** @param {TableChange} change */
export function summary({table, added, changed, removed}) {
  return `${table}: ${count(added)} added, ${count(changed)} changed, ${count(removed)} removed`;
}

/**
 * @param {import('./dom.js').Child[]} items
 * @param {number} total
 */
function cutList(items, total) {
  const list = h(
    'ul.diff',
    {tabindex: 0},
    items.map((item) => h('li', item)),
  );
  return [list, total > items.length && h('p.muted', `These are the first ${count(items.length)} of ${count(total)}.`)];
}

/** @param {TableChange[]} changes */
export function differences(changes) {
  return changes.map((change) => {
    const rows = change.rows.map((row) => [badge(row.change), h('b', row.name), h('span.muted', row.cells.join('; '))]);
    return [h('h3', summary(change)), cutList(rows, change.added + change.changed + change.removed)];
  });
}

/** @param {ChangeReport['moved']} moved */
function moves({cells, moves: byPsap, places, placesCount}) {
  const cellLines = [
    h('b', `${count(cells)} cell${cells === 1 ? '' : 's'} would reach another PSAP.`),
    byPsap.map((move) => h('div', `${count(move.cells)} from ${move.from} to ${move.to}`)),
  ];
  const placeLines = [h('b', 'These would reach another PSAP:'), cutList(places, placesCount)];
  return h('div.reason', placesCount > 0 && placeLines, (cells > 0 || placesCount === 0) && cellLines);
}

/** @param {ChangeReport} report */
function describe({changes, moved, warnings, leftOut, leftOutCount}) {
  return [
    changes.length === 0 ? h('p.reason', 'The tables are already so.') : moves(moved),
    warnings.map((warning) => h('p.warning', warning)),
    differences(changes),
    leftOutCount > 0 && [
      h('h3', `Left out: ${count(leftOutCount)}`),
      cutList(leftOut.slice(0, MOST_LEFT_OUT), leftOutCount),
    ],
  ];
}

/**
 * Shows in the element what a change would do. Apply makes that very change, and only on the tables that the preview saw.
 * Emptying the element withdraws the preview, even one that is still on its way.
 * @param {HTMLElement} element
 * @param {() => Change | Promise<Change>} prepare reads the form, once
 * @param {() => void} done
 */
export function propose(element, prepare, done) {
  const preview = h('div', h('progress'));
  fill(element, preview);
  show(preview, async () => {
    const change = await prepare();
    const report = await change(true, {});
    const apply = () => {
      const result = h('div', h('progress'));
      fill(element, result);
      show(result, () => change(false, {'If-Match': report.etag}).then(done));
    };
    const button = h('button.primary.apply', {type: 'button', onclick: apply}, 'Apply');
    return [describe(report), report.changes.length > 0 && h('div.actions', button)];
  });
}
