// A call's record drawn as a sequence diagram.
import {duration, svg} from './dom.js';

const CALLER = 0;
const NODE = 1;
const MARGIN = 110;
const COLUMN = 150;
const TOP = 62;
const STEP = 29;

const tone = (status) => (status >= 300 ? 'bad' : 'good');
const clip = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

function rungs(call, columnOf) {
  const all = [{at: 0, from: CALLER, to: NODE, label: call.method}];
  for (const attempt of call.attempts) {
    const hop = columnOf(attempt.psap);
    const heard = /^\d{3}/.test(attempt.result);
    all.push({at: attempt.startMillis, from: NODE, to: hop, label: call.method});
    all.push({at: attempt.endMillis, from: hop, to: NODE, label: attempt.result, tone: tone(attempt.status), silent: !heard});
  }
  if (call.ringingMillis != null) {
    // It came before any final response of the same millisecond.
    const before = all.findIndex((rung) => rung.at > call.ringingMillis || rung.tone === 'good');
    all.splice(before < 0 ? all.length : before, 0, {at: call.ringingMillis, from: NODE, to: CALLER, label: 'ringing'});
  }
  if (call.finalMillis != null) {
    all.push({at: call.finalMillis, from: NODE, to: CALLER, label: String(call.status), tone: tone(call.status)});
  }
  return all.sort((one, other) => one.at - other.at);
}

function arrow(rung, y) {
  const [start, end] = [rung.from, rung.to].map((column) => MARGIN + column * COLUMN);
  const back = Math.sign(start - end) * 8;
  const left = Math.min(start, end);
  return svg(`g.${rung.tone ?? ''}.${rung.silent ? 'silent' : ''}`,
    svg('title', rung.label),
    svg('text.at', {x: 56, y: y + 4}, duration(rung.at)),
    svg('line', {x1: start, x2: end, y1: y, y2: y}),
    !rung.silent && svg('path', {d: `M${end} ${y}l${back} -4v8z`}),
    svg('text', {x: left + COLUMN / 2, y: y - 6}, clip(rung.label, 22)));
}

export function ladder(call) {
  const parties = ['Caller', 'Mayday', ...new Set(call.attempts.map((attempt) => attempt.psap))];
  const arrows = rungs(call, (hop) => parties.indexOf(hop, 2));
  const bottom = TOP + arrows.length * STEP;
  const width = MARGIN + (parties.length - 1) * COLUMN + 70;
  const height = bottom + (call.endCause ? 20 : 0);
  return svg('svg.ladder', {viewBox: `0 0 ${width} ${height}`, width, role: 'img', 'aria-label': 'The steps of the call'},
    parties.map((name, column) => {
      const x = MARGIN + column * COLUMN;
      return svg('g.party',
        svg('title', name),
        svg('line', {x1: x, x2: x, y1: 28, y2: bottom - 12}),
        svg('rect', {x: x - 62, y: 2, width: 124, height: 26, rx: 6}),
        svg('text', {x, y: 19}, clip(name, 17)));
    }),
    arrows.map((rung, row) => arrow(rung, TOP + row * STEP)),
    call.endCause && [
      svg('text.at', {x: 56, y: bottom + 8}, duration(call.endMillis)),
      svg('text.end', {x: MARGIN - 4, y: bottom + 8}, `Ended: ${call.endCause}`),
    ]);
}
