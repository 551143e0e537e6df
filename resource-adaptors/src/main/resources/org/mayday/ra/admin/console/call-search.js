// The fields by which call records are searched and exported.
import {field, h} from './dom.js';

const MINUTE_MILLIS = 60_000;

export function searchFields() {
  const number = h('input', {name: 'number', size: 12});
  const imei = h('input', {name: 'imei', size: 12});
  const callId = h('input', {name: 'callId', size: 12});
  const from = h('input', {name: 'from', type: 'datetime-local'});
  const to = h('input', {name: 'to', type: 'datetime-local'});
  return {
    fields: [
      field('Number', number),
      field('IMEI', imei),
      field('Call-ID', callId),
      field('From', from),
      field('To', to),
    ],

    /** What stands in the fields now. "To" includes its own minute. */
    query: () => ({
      number: number.value.trim(),
      imei: imei.value.trim(),
      callId: callId.value.trim(),
      from: instant(from, 0),
      to: instant(to, MINUTE_MILLIS),
    }),
  };
}

/**
 * @param {HTMLInputElement} input
 * @param {number} laterMillis
 */
function instant(input, laterMillis) {
  return input.value && new Date(new Date(input.value).getTime() + laterMillis).toISOString();
}

export function timeZoneNote() {
  return h('p.muted', `Times are in ${Intl.DateTimeFormat().resolvedOptions().timeZone}; an export has them in UTC.`);
}
