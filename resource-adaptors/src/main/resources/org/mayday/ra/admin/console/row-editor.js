// Adding, changing and deleting one row.
import {send} from './api.js';
import {dialog, field, fill, form, h} from './dom.js';
import {propose} from './preview.js';
import {may} from './session.js';

/**
 * Only the cells that were altered are sent, so that another operator's change of the same row stays.
 * @param {TableDefinition} definition
 * @param {Record<string, string | number | boolean | null> | null} row null for a new one
 * @param {() => void} reload
 */
export function editRow({table, columns, single}, row, reload) {
  const key = h('input', {name: 'name', value: row?.name, required: true, readonly: Boolean(row)});
  const inputs = columns.map((column) =>
    h('input', {
      name: column.name,
      type: column.secret ? 'password' : 'text',
      autocomplete: column.secret ? 'new-password' : 'off',
      placeholder: column.secret && row ? 'unchanged' : column.default,
      value: String(row?.[column.name] ?? ''),
      readonly: !may('admin'),
    }),
  );
  const outcome = h('div');

  /**
   * @param {string} method
   * @param {string} [body]
   */
  function preview(method, body) {
    const name = key.value;
    /** @type {import('./preview.js').Change} */
    const change = (dryRun, headers) =>
      send(method, `profiles/${table}`, {name, dryRun}, body, row ? headers : {...headers, 'If-None-Match': '*'});
    propose(outcome, () => change, done);
  }

  function save() {
    const altered = inputs.filter((input) => input.value !== input.defaultValue);
    preview('PATCH', JSON.stringify(Object.fromEntries(altered.map((input) => [input.name, input.value]))));
  }

  function done() {
    box.close();
    reload();
  }

  const remove = row && !single && h('button.danger', {type: 'button', onclick: () => preview('DELETE')}, 'Delete…');
  const editor = form(
    'editor',
    save,
    field('name', key),
    inputs.map((input) => field(input.name, input)),
    may('admin') && h('div.actions', remove, h('button', 'Preview')),
  );
  editor.addEventListener('input', () => fill(outcome));
  const box = dialog(row ? `${table}: ${row.name}` : `A new row of ${table}`, editor, outcome);
}
