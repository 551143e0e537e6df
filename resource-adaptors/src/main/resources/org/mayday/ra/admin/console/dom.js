// Every page is built with these functions. They make text nodes and never parse HTML, so what a caller sent stays text.

/** An element such as h('td.number', {title: 'x'}, child...). Attributes that begin with "on" are listeners. */
export function h(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  return build(document.createElement(tag), classes, rest);
}

export function svg(selector, ...rest) {
  const [tag, ...classes] = selector.split('.');
  return build(document.createElementNS('http://www.w3.org/2000/svg', tag), classes, rest);
}

function build(element, classes, rest) {
  element.classList.add(...classes.filter(Boolean));
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) {
      element.addEventListener(name.slice(2), value);
    } else if (value !== false && value != null) {
      element.setAttribute(name, value === true ? '' : value);
    }
  }
  return fill(element, rest);
}

/** Replaces the children; null and false stand for none. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child != null && child !== false));
  return element;
}

export function table(titles, rows, whenEmpty) {
  if (rows.length === 0) {
    return h('p.empty', whenEmpty);
  }
  return h('div.scroll', h('table', h('thead', h('tr', titles.map((title) => h('th', title)))), h('tbody', rows)));
}

/** A table row that opens something, by mouse or by keyboard. */
export function openingRow(open, selected, ...cells) {
  const onkeydown = (event) => event.key === 'Enter' && (event.preventDefault(), open());
  return h(`tr.opens.${selected ? 'selected' : ''}`, {tabindex: 0, onclick: open, onkeydown}, cells);
}

export const field = (label, control) => h('label', h('span', label), control);

export function form(selector, submit, ...children) {
  return h(`form.${selector}`, {onsubmit: (event) => (event.preventDefault(), submit())}, children);
}

const TONES = {
  good: ['up', 'answered', 'added'],
  bad: ['down', 'failed', 'refused', 'removed'],
  warn: ['cancelled', 'redirected', 'released', 'changed'],
  live: ['trying', 'ringing', 'in call'],
};

export function badge(word) {
  return h(`span.badge.${Object.keys(TONES).find((tone) => TONES[tone].includes(word)) ?? ''}`, word);
}

export function failure(error) {
  const causes = error.problems?.map((problem) => problem.text) ?? [error.message];
  return h('div.failure', {role: 'alert'}, causes.map((cause) => h('p', cause)));
}

/** Shows what the work gives, or why it failed. */
export async function show(element, work) {
  try {
    fill(element, await work());
  } catch (error) {
    fill(element, failure(error));
  }
}

export function dialog(title, ...children) {
  const element = h('dialog', {onclose: () => element.remove()},
    h('div.heading', h('h2', title), h('button', {type: 'button', onclick: () => element.close()}, 'Close')),
    children);
  document.querySelector('main').append(element);
  element.showModal();
  return element;
}

/** Repeats the work for as long as the element is on the page. */
export async function whileShown(element, millis, work) {
  await work();
  setTimeout(() => element.isConnected && whileShown(element, millis, work), millis);
}

export const count = (number) => number.toLocaleString('en');

export const duration = (millis) => (millis < 1000 ? `${millis} ms` : `${(millis / 1000).toFixed(1)} s`);

export const shortService = (urn) => urn.replace('urn:service:', '');

/** Local time, with the date unless it is today's. */
export function clock(instant) {
  const time = new Date(instant);
  const today = time.toDateString() === new Date().toDateString();
  return h('time', {title: instant}, today ? time.toLocaleTimeString('sv') : time.toLocaleString('sv'));
}
