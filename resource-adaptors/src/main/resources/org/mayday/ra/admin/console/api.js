// The admin API. The token lives in this tab's session storage and travels only in a header.

/** How long a request that is repeated every few seconds may take, before the node counts as hanging. */
const POLL_MILLIS = 5000;

export const token = {
  get: () => sessionStorage.getItem('token'),
  set: (/** @type {string} */ value) => sessionStorage.setItem('token', value),
  forget: () => sessionStorage.removeItem('token'),
};

/** The node has refused a request. */
class Refusal extends Error {
  /** @param {{error: string, problems?: {text: string}[], total?: number}} answer */
  constructor({error, problems, total = 0}) {
    super(error);
    const unnamed = total - (problems?.length ?? 0);
    this.problems = problems && unnamed > 0 ? [...problems, {text: `And ${unnamed} more, ${total} in all.`}] : problems;
  }
}

/**
 * Parameters that are empty or false are left out.
 * @param {ApiQuery} query
 */
function encode(query) {
  const pairs = Object.entries(query).flatMap(([name, values]) => [values].flat().map((value) => ({name, value})));
  const given = pairs.filter(({value}) => value !== '' && value !== false && value != null);
  return new URLSearchParams(given.map(({name, value}) => [name, String(value)]));
}

/**
 * @param {string} path
 * @param {ApiQuery} query
 * @param {RequestInit} options
 */
export async function request(path, query = {}, options = {}) {
  const sent = token.get();
  const headers = {...options.headers, Authorization: `Bearer ${sent}`};
  const response = await fetch(`api/${path}?${encode(query)}`, {...options, headers}).catch(() => {
    throw new Error('The node does not answer.');
  });
  if (response.status === 401 && sent && sent === token.get()) {
    window.dispatchEvent(new Event('unauthorized'));
  }
  if (!response.ok) {
    throw new Refusal(await response.json().catch(() => ({error: `The node answered ${response.status}.`})));
  }
  return response;
}

/**
 * @template T
 * @param {string} path
 * @param {ApiQuery} [query]
 * @returns {Promise<T>}
 */
export async function get(path, query) {
  return (await request(path, query)).json();
}

/**
 * Like get, but it fails if the node hangs.
 * @template T
 * @param {string} path
 * @returns {Promise<T>}
 */
export async function poll(path) {
  return (await request(path, {}, {signal: AbortSignal.timeout(POLL_MILLIS)})).json();
}

/**
 * One page of a list, and whether the node has more.
 * @template T
 * @param {string} path
 * @param {ApiQuery} query
 * @returns {Promise<{items: T[], more: boolean}>}
 */
export async function getPage(path, query, polled = false) {
  const response = await request(path, query, {signal: polled ? AbortSignal.timeout(POLL_MILLIS) : null});
  return {items: await response.json(), more: response.headers.has('Link')};
}

/**
 * @template T
 * @param {string} method
 * @param {string} path
 * @param {ApiQuery} [query]
 * @param {BodyInit} [body]
 * @param {Record<string, string>} [headers]
 * @returns {Promise<T>}
 */
export async function send(method, path, query, body, headers) {
  return (await request(path, query, {method, body, headers})).json();
}

/**
 * @param {string} path
 * @param {ApiQuery} query
 * @param {string} name the file's; its ending chooses the format
 */
export async function download(path, query, name) {
  const isCsv = name.endsWith('.csv');
  const type = isCsv ? 'text/csv' : 'application/octet-stream';
  const response = await request(path, query, {headers: {Accept: type}});
  // The byte-order mark tells a spreadsheet that the file is UTF-8.
  const url = URL.createObjectURL(new Blob([isCsv ? '\uFEFF' : '', await response.blob()], {type}));
  Object.assign(document.createElement('a'), {href: url, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
