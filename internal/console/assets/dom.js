/** @typedef {Node | string | false | undefined} Child */

/**
 * Makes an element. A string child is always text, never markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...Child} children
 */
export function el(tag, className = "", ...children) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  fill(element, children);
  return element;
}

/**
 * Replaces an element's children, skipping those that are false or undefined.
 * @param {Element} element
 * @param {Child[]} children
 */
export function fill(element, children) {
  const fragment = document.createDocumentFragment();
  for (const child of children) {
    if (child) fragment.append(child);
  }
  element.replaceChildren(fragment);
}

/**
 * Finds an element of the page.
 * @param {string} id
 */
export function byId(id) {
  return typed(id, HTMLElement);
}

/**
 * Finds an element of the page that is of a certain kind.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 */
export function typed(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no ${kind.name} #${id}`);
  return element;
}

/**
 * Shows errors in a live region. It leaves the same words alone, so that a screen reader says them once.
 * @param {HTMLElement} region
 * @param {string[]} messages
 */
export function showErrors(region, messages) {
  if (region.textContent === messages.join("")) return;
  fill(region, messages.map((message) => el("p", "notice error", message)));
}
