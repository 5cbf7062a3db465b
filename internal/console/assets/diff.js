/**
 * One row of a side-by-side comparison. A side is absent where it has no such field.
 * @typedef {{depth: number, before?: string, after?: string, changed: boolean}} Line
 */

/** A value whose JSON is at most this long stays on one line. */
const SHORT = 40;

/**
 * Lays two JSON documents side by side, field by field.
 * @param {unknown} before
 * @param {unknown} after
 * @param {boolean} showAll also list the fields that are the same on both sides
 */
export function diff(before, after, showAll) {
  /** @type {Line[]} */
  const lines = [];

  /**
   * @param {string} label
   * @param {unknown} a
   * @param {unknown} b
   * @param {number} depth
   */
  function walk(label, a, b, depth) {
    const [textA, textB] = [textOf(a), textOf(b)];
    const same = textA === textB;
    if (same && !showAll) return;
    const [membersA, membersB] = [membersOf(a), membersOf(b)];
    const oneSided = a === undefined || b === undefined;
    /** @type {(x: string | undefined, y: string | undefined, changed: boolean) => void} */
    const add = (x, y, changed) => {
      lines.push({ depth, before: a === undefined ? undefined : x, after: b === undefined ? undefined : y, changed });
    };

    const alike = oneSided ? membersA ?? membersB : membersA && membersB && Array.isArray(a) === Array.isArray(b);
    const short = depth > 0 && (textA ?? textB ?? "").length <= SHORT;
    if (!alike || (short && (same || oneSided))) {
      add(label + textA, label + textB, !same);
      return;
    }
    const isArray = Array.isArray(a ?? b);
    const [open, close] = isArray ? ["[", "]"] : ["{", "}"];
    add(label + open, label + open, oneSided);
    if (Array.isArray(a) && Array.isArray(b) && a.length !== b.length) {
      for (const [x, y] of align(a, b)) walk("", x, y, depth + 1);
    } else {
      for (const key of new Set([...(membersA?.keys() ?? []), ...(membersB?.keys() ?? [])])) {
        walk(isArray ? "" : `${JSON.stringify(key)}: `, membersA?.get(key), membersB?.get(key), depth + 1);
      }
    }
    add(close, close, oneSided);
  }

  walk("", before, after, 0);
  return lines.slice(1, -1); // the outer braces say nothing
}

/**
 * @param {unknown} value
 * @returns {string | undefined}
 */
function textOf(value) {
  return JSON.stringify(value);
}

/**
 * @param {unknown} value
 * @returns {Map<string, unknown> | undefined}
 */
function membersOf(value) {
  return typeof value === "object" && value !== null ? new Map(Object.entries(value)) : undefined;
}

/**
 * Pairs the elements of a list with those that a filter left, so that one removal marks one element.
 * @param {unknown[]} before
 * @param {unknown[]} after
 * @returns {[unknown, unknown][]}
 */
function align(before, after) {
  let next = 0;
  /** @type {[unknown, unknown][]} */
  const pairs = before.map((item) => [item, textOf(item) === textOf(after[next]) ? after[next++] : undefined]);
  for (const item of after.slice(next)) pairs.push([undefined, item]);
  return pairs;
}
