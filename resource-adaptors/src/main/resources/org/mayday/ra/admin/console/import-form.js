// Importing files.
import {send} from './api.js';
import {dialog, field, fill, form, h} from './dom.js';
import {propose} from './preview.js';

const wordsOf = (/** @type {HTMLInputElement} */ input) => input.value.split(',').map((word) => word.trim());

/**
 * Reads the files into memory, so that Apply sends what was previewed, whatever happens on the disk.
 * @param {HTMLInputElement} chooser
 * @param {string} kind
 */
async function readFiles(chooser, kind) {
  const body = new FormData();
  for (const file of chooser.files ?? []) {
    const content = await file.arrayBuffer().catch(() => {
      chooser.value = '';
      throw new Error(`${file.name} has changed on the disk since it was chosen. Choose the files again.`);
    });
    body.append(kind, new Blob([content]), file.name);
  }
  return body;
}

/**
 * @param {TableDefinition[]} tables
 * @param {() => void} reload
 */
export function importFiles(tables, reload) {
  const files = h('input', {type: 'file', multiple: true, required: true});
  const kinds = [...tables.map(({table}) => table), 'boundaries', 'cells', 'sims'];
  const kind = h(
    'select',
    h('option', {value: 'file'}, 'Tell by name and content'),
    kinds.map((name) => h('option', name)),
  );
  const merge = h('input', {type: 'checkbox'});
  const prune = h('input', {type: 'checkbox'});
  const skipInvalid = h('input', {type: 'checkbox'});
  const charset = h('input', {placeholder: 'only if not Unicode, such as windows-1251'});
  const columns = h('input', {name: 'columns', placeholder: 'such as name=NAME_2, lat=Breite'});
  const layers = h('input', {placeholder: 'if a map has several'});
  const crs = h('input', {placeholder: 'if a map names none, such as EPSG:25832'});
  const gnbBits = h('input', {type: 'number', min: 22, max: 32});
  const outcome = h('div');

  /** @returns {Promise<import('./preview.js').Change>} */
  async function prepare() {
    const options = {
      merge: merge.checked,
      prune: prune.checked,
      skipInvalid: skipInvalid.checked,
      charset: charset.value,
      column: wordsOf(columns),
      layer: wordsOf(layers),
      crs: crs.value,
      gnbBits: gnbBits.value,
    };
    const body = await readFiles(files, kind.value);
    return (dryRun, headers) => send('POST', 'import', {...options, dryRun}, body, headers);
  }

  function done() {
    box.close();
    reload();
  }

  const chooser = form(
    'editor',
    () => propose(outcome, prepare, done),
    h(
      'p.muted',
      'Tables, cell lists and SIM keys; boundaries as GeoJSON, KML or a zipped Shapefile. All are one transaction.',
    ),
    field('Files', files),
    field('They hold', kind),
    field('Keep rows that a table’s file lacks', merge),
    field('Remove areas and cells that the files lack', prune),
    h(
      'details',
      h('summary', 'How to read them'),
      field('Code page', charset),
      field('Titles of columns (--column)', columns),
      field('Layers (--layer)', layers),
      field('Coordinate system (--crs)', crs),
      field('Bits of a gNB id (--gnb-bits)', gnbBits),
      field('Leave out faulty cells', skipInvalid),
    ),
    h('div.actions', h('button', 'Preview')),
  );
  chooser.addEventListener('input', () => fill(outcome));
  const box = dialog('Import', chooser, outcome);
}
