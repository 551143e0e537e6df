// Reading, editing, checking and uploading the profile tables.
import {download, get, request} from './api.js';
import {count, dialog, fill, form, h, openingRow, show, table} from './dom.js';
import {importFiles} from './import-form.js';
import {editRow} from './row-editor.js';
import {may} from './session.js';

const PAGE = 100;

export async function tablesPage(page, wanted = 'routes') {
  const tables = await get('profiles');
  const current = tables.find((each) => each.table === wanted) ?? tables[0];
  const path = `profiles/${current.table}`;
  const columns = ['name', ...current.columns.filter((column) => !column.secret).map((column) => column.name)];
  const filter = h('input', {type: 'search', placeholder: 'Filter', 'aria-label': 'Filter'});
  const rows = h('div');
  const trouble = h('div');
  const reload = () => tablesPage(page, wanted);

  const list = (offset) => show(rows, async () => {
    const response = await request(path, current.single ? {name: 'default'} : {contains: filter.value, offset, limit: PAGE});
    const found = await response.json();
    const total = Number(response.headers.get('X-Total-Count'));
    const line = (row, ...cells) => openingRow(() => editRow(current, row, reload), false, cells.map((cell) => h('td', text(cell).slice(0, 200))));
    if (current.single) {
      return table(['Setting', 'Value'], columns.slice(1).map((name) => line(found[0], name, found[0][name])));
    }
    return [
      table(columns, found.map((row) => line(row, ...columns.map((name) => row[name]))), 'No rows.'),
      total > PAGE && h('div.actions',
        h('span.muted', `${count(offset + 1)} to ${count(offset + found.length)} of ${count(total)}`),
        h('button', {disabled: offset === 0, onclick: () => list(offset - PAGE)}, 'Previous'),
        h('button', {disabled: offset + PAGE >= total, onclick: () => list(offset + PAGE)}, 'Next')),
    ];
  });

  fill(page,
    h('div.card.menu', tables.map((each) =>
      h('a', {href: `#tables/${each.table}`, 'aria-current': each === current && 'page'}, each.table, h('span.muted', count(each.rows))))),
    h('section.card',
      h('div.heading', h('h2', current.table),
        !current.single && [form('filter', () => list(0), filter), may('admin') && h('button', {onclick: () => editRow(current, null, reload)}, 'Add a row')],
        h('button', {onclick: () => show(trouble, () => download(path, {}, `${current.table}.csv`))}, 'Export CSV'),
        h('button', {onclick: check}, 'Check'),
        may('admin') && h('button.primary', {onclick: () => importFiles(tables, reload)}, 'Import…')),
      trouble, rows));
  list(0);
}

const text = (value) => String(value ?? '');

function check() {
  const outcome = h('div', h('progress'));
  dialog('Check of all tables', outcome);
  show(outcome, async () => {
    const {warnings} = await get('check');
    return warnings.length ? warnings.map((warning) => h('p.warning', warning)) : h('p.reason', 'Nothing to warn of.');
  });
}
