// How a call is named wherever it is shown.

/** @param {Call} call */
export function callerOf(call) {
  return call.numbers[0] ?? (call.imei ? `IMEI ${call.imei}` : call.address);
}

/** @param {Call} call */
export function stateOf(call) {
  if (call.live && call.outcome === 'answered') {
    return 'in call';
  }
  return call.live && call.outcome === 'trying' && call.ringingMillis != null ? 'ringing' : call.outcome;
}

/**
 * The PSAP that has answered, or those that are being rung.
 * @param {Call} call
 */
export function psapOf(call) {
  return call.psap ?? call.ringing?.join(', ');
}

/** @param {Call} call */
export function placeOf(call) {
  return call.place ?? call.location ?? call.locations[0];
}
