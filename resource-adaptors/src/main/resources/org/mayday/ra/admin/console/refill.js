// Redrawing what is polled, without taking the keyboard's focus away.
import {fill} from './dom.js';

/** @type {WeakMap<Element, string>} */
const drawn = new WeakMap();

/**
 * Draws only if the data has changed. The focus returns to the element with the same data-key.
 * @param {Element} element
 * @param {unknown} data
 * @param {() => import('./dom.js').Child} draw
 */
export function refill(element, data, draw) {
  const text = JSON.stringify(data);
  if (drawn.get(element) === text) {
    return;
  }
  drawn.set(element, text);
  const key = element.contains(document.activeElement) && document.activeElement?.getAttribute('data-key');
  fill(element, draw());
  if (key) {
    /** @type {HTMLElement | null} */ (element.querySelector(`[data-key="${CSS.escape(key)}"]`))?.focus();
  }
}
