// Calls in progress, missed calls and records, with the details of the chosen one.
import {download, getPage, poll} from './api.js';
import {callDetail} from './call-detail.js';
import {searchFields, timeZoneNote} from './call-search.js';
import {callerOf, psapOf, stateOf} from './call-words.js';
import {badge, clock, count, failure, fill, form, h, openingRow, shortService, show, table, whileShown} from './dom.js';
import {refill} from './refill.js';

const TITLES = ['Time', 'Caller', 'Service', 'Route', 'PSAP', 'State'];
const REFRESH_MILLIS = 1000;

/** @param {HTMLElement} page */
export function callsPage(page) {
  const lists = {live: h('div'), missed: h('div'), records: h('div')};
  const detail = h('section.card.detail');
  const connection = h('div');
  const trouble = h('div');
  const search = searchFields();
  const followedUp = h('input', {type: 'checkbox', name: 'followedUp'});

  /** @type {Call[]} */
  let live = [];
  let liveCount = 0;
  /** @type {{items: Call[], more: boolean}} */
  let missed = {items: [], more: false};
  let records = missed;
  /** The search that the records are from. Without one they are the newest, and are refreshed. @type {ApiQuery | null} */
  let asked = null;
  /** The call in the detail pane. @type {Call | undefined} */
  let chosen;
  /** The pane shows the newest call until one is chosen, or can be released. Then it stays, whatever other calls do. */
  let pinned = false;

  function draw() {
    const known = [...live, ...missed.items, ...records.items];
    const gone = chosen && {...chosen, live: false, followUp: undefined};
    chosen = pinned ? (known.find(({id}) => id === chosen?.id) ?? gone) : (live[0] ?? records.items[0]);
    pinned ||= Boolean(chosen?.live);
    const ended = asked ? records.items : records.items.filter(({id}) => !live.some((call) => call.id === id));
    const liveNote = liveCount > live.length && h('p.warning', `These are the newest of ${count(liveCount)}.`);
    const missedNote = missed.more && h('p.warning', `These are the newest ${missed.items.length}.`);
    drawList(lists.live, live, 'No emergency call is in progress.', liveNote);
    drawList(lists.missed, missed.items, 'None.', missedNote);
    drawList(lists.records, ended, 'No records.', records.more && moreButton());
    refill(detail, chosen ?? null, () =>
      chosen ? callDetail(chosen) : h('p.empty', 'A call’s steps, and why it went where it did, appear here.'),
    );
  }

  /**
   * @param {HTMLElement} list
   * @param {Call[]} calls
   * @param {string} whenEmpty
   * @param {HTMLElement | false} note
   */
  function drawList(list, calls, whenEmpty, note) {
    refill(list, [calls, chosen?.id, note && note.textContent], () => [table(TITLES, calls.map(row), whenEmpty), note]);
  }

  /** @param {Call} call */
  function row(call) {
    const choose = () => {
      chosen = call;
      pinned = true;
      draw();
      detail.scrollIntoView({block: 'nearest'});
    };
    const values = [
      clock(call.time),
      callerOf(call),
      shortService(call.service),
      call.route,
      psapOf(call),
      badge(stateOf(call)),
    ];
    const line = openingRow(
      choose,
      call.id === chosen?.id,
      values.map((value) => h('td', value)),
    );
    line.dataset.key = call.id;
    return line;
  }

  function moreButton() {
    return h(
      'div.actions',
      h('span.muted', `The newest ${count(records.items.length)} are shown.`),
      h('button', {'data-key': 'more', onclick: () => show(trouble, loadMore)}, 'Show older ones'),
    );
  }

  async function loadMore() {
    const query = (asked ??= {});
    /** @type {typeof records} */
    const older = await getPage('calls', {...query, before: records.items.at(-1)?.id});
    if (query === asked) {
      records = {items: [...records.items, ...older.items], more: older.more};
      draw();
    }
  }

  async function find() {
    const query = search.query();
    const mine = Object.values(query).some(Boolean) ? query : null;
    asked = mine;
    /** @type {typeof records} */
    const found = await getPage('calls', query);
    if (mine === asked) {
      records = found;
      draw();
    }
  }

  async function refresh() {
    try {
      /** @type {{calls: Call[], total: number}} */
      const now = await poll('calls/live');
      live = now.calls.map((call) => ({...call, live: true}));
      liveCount = now.total;
      draw();
      missed = await getPage('calls/missed', {followedUp: followedUp.checked}, true);
      /** @type {typeof records} */
      const newest = asked ? records : await getPage('calls', {}, true);
      records = asked ? records : newest;
      draw();
      fill(connection);
    } catch (error) {
      fill(connection, failure(error));
    }
  }

  const exportAll = () => show(trouble, () => download('calls', search.query(), 'calls.csv'));
  fill(
    page,
    h(
      'div.stack',
      h('section.card.live-calls', h('h2', 'In progress'), connection, lists.live),
      h(
        'section.card.missed',
        h('div.heading', h('h2', 'Missed'), h('label.inline', followedUp, 'Followed up')),
        lists.missed,
      ),
      h(
        'section.card.records',
        h('div.heading', h('h2', 'Records'), h('button', {onclick: exportAll}, 'Export CSV')),
        form('search', () => show(trouble, find), search.fields, h('button.primary', 'Search')),
        timeZoneNote(),
        trouble,
        lists.records,
      ),
    ),
    detail,
  );
  draw();
  whileShown(page, REFRESH_MILLIS, refresh);
}
