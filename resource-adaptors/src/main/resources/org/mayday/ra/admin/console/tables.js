// Reading, editing, checking and uploading the profile tables.
import {download, get, request, send} from './api.js';
import {propose} from './changes.js';
import {count, dialog, field, fill, form, h, openingRow, show, table} from './dom.js';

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
    const line = (row, ...cells) => openingRow(() => edit(current, row, reload), false, cells.map((cell) => h('td', text(cell).slice(0, 200))));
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
        !current.single && [form('filter', () => list(0), filter), h('button', {onclick: () => edit(current, null, reload)}, 'Add a row')],
        h('button', {onclick: () => show(trouble, () => download(path, {}, `${current.table}.csv`))}, 'Export CSV'),
        h('button', {onclick: check}, 'Check'),
        h('button.primary', {onclick: () => upload(tables, reload)}, 'Import…')),
      trouble, rows));
  list(0);
}

const text = (value) => String(value ?? '');

/** Only the cells that were altered are sent, so that another operator's change of the same row stays. */
function edit({table: name, columns, single}, row, reload) {
  const key = h('input', {name: 'name', value: row?.name, required: true, readonly: Boolean(row)});
  const inputs = columns.map((column) => h('input', {
    name: column.name,
    type: column.secret ? 'password' : 'text',
    autocomplete: column.secret ? 'new-password' : 'off',
    placeholder: column.secret && row ? 'unchanged' : column.default,
    value: text(row?.[column.name]),
  }));
  const outcome = h('div');
  const done = () => (box.close(), reload());
  const change = (method, body) => propose(outcome, (dryRun) => send(method, `profiles/${name}`, {name: key.value, dryRun}, body), done);
  const save = () => {
    const altered = inputs.filter((input) => input.value !== input.defaultValue);
    change('PATCH', JSON.stringify(Object.fromEntries(altered.map((input) => [input.name, input.value]))));
  };
  const editor = form('editor', save,
    field('name', key), inputs.map((input) => field(input.name, input)),
    h('div.actions',
      row && !single && h('button.danger', {type: 'button', onclick: () => change('DELETE')}, 'Delete…'),
      h('button', 'Preview')));
  editor.addEventListener('input', () => fill(outcome));
  const box = dialog(row ? `${name}: ${row.name}` : `A new row of ${name}`, editor, outcome);
}

function upload(tables, reload) {
  const files = h('input', {type: 'file', multiple: true, required: true});
  const kinds = [...tables.map((each) => each.table), 'boundaries', 'cells'];
  const kind = h('select', h('option', {value: 'file'}, 'Tell by name and content'), kinds.map((name) => h('option', name)));
  const charset = h('input', {placeholder: 'only if not Unicode, such as windows-1251'});
  const [merge, prune] = [h('input', {type: 'checkbox'}), h('input', {type: 'checkbox'})];
  const outcome = h('div');
  const preview = () => {
    const body = new FormData();
    [...files.files].forEach((file) => body.append(kind.value, file));
    const options = {merge: merge.checked, prune: prune.checked, charset: charset.value};
    propose(outcome, (dryRun) => send('POST', 'import', {...options, dryRun}, body), () => (box.close(), reload()));
  };
  const chooser = form('editor', preview,
    h('p.muted', 'Tables as CSV or .xlsx, boundaries as GeoJSON, and cell lists with positions. All the files are one transaction.'),
    field('Files', files), field('They hold', kind), field('Code page', charset),
    field('Keep rows that a table’s file lacks', merge), field('Remove areas and cells that the files lack', prune),
    h('div.actions', h('button', 'Preview')));
  chooser.addEventListener('input', () => fill(outcome));
  const box = dialog('Import', chooser, outcome);
}

function check() {
  const outcome = h('div', h('progress'));
  dialog('Check of all tables', outcome);
  show(outcome, async () => {
    const {warnings} = await get('check');
    return warnings.length ? warnings.map((warning) => h('p.warning', warning)) : h('p.reason', 'Nothing to warn of.');
  });
}
