// The admin API. The token lives in this tab's session storage and travels only in a header.

export const token = {
  get: () => sessionStorage.getItem('token'),
  set: (value) => sessionStorage.setItem('token', value),
  forget: () => sessionStorage.removeItem('token'),
};

/** Parameters that are empty or false are left out. */
export async function request(path, query = {}, options = {}) {
  const given = Object.entries(query).filter(([, value]) => value !== '' && value !== false && value != null);
  const headers = {...options.headers, Authorization: `Bearer ${token.get()}`};
  const response = await fetch(`api/${path}?${new URLSearchParams(given)}`, {...options, headers}).catch(() => {
    throw new Error('The node does not answer.');
  });
  if (response.status === 401) {
    window.dispatchEvent(new Event('unauthorized'));
  }
  if (!response.ok) {
    const refusal = await response.json().catch(() => ({error: `The node answered ${response.status}.`}));
    throw Object.assign(new Error(refusal.error), {problems: refusal.problems});
  }
  return response;
}

export const get = async (path, query) => (await request(path, query)).json();

export const send = async (method, path, query, body) => (await request(path, query, {method, body})).json();

export async function download(path, query, name) {
  const response = await request(path, query, {headers: {Accept: 'text/csv'}});
  // The byte-order mark tells a spreadsheet that the file is UTF-8.
  const url = URL.createObjectURL(new Blob(['\uFEFF', await response.blob()], {type: 'text/csv'}));
  Object.assign(document.createElement('a'), {href: url, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}
