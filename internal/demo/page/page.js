// The sample publisher page. It does by hand what Prebid.js does on a real one:
// sync ids, hold an auction, render the winner.

/**
 * @typedef {object} Visit The two requests of one scenario.
 * @property {{bidders: string[]}} sync
 * @property {{device: {ip: string, geo: {lat: number, lon: number}}}} auction
 *
 * @typedef {object} SyncResponse
 * @property {{bidder: string, usersync: {url: string}}[]} bidder_status
 * @property {{bidder: string, error: string}[]} [debug]
 *
 * @typedef {{seatbid?: {seat: string, bid: {adm: string}[]}[]}} AuctionResponse
 * @typedef {{cookieId: string, userId: string, extendedId: string, ip: string, location: string}} Received
 * @typedef {{bidder: string, received: Received | null, price: number, won: boolean}} Row
 * @typedef {{bidders: string[], withheld: string[], why: string}} Denial
 * @typedef {{rows: Row[], denials: Denial[]}} Report
 *
 * @typedef {{term: string, fact: string, detail?: string}} Entry One item of a list.
 */

const server = document.body.dataset.server ?? "";
const choices = [...byId("scenarios").querySelectorAll("input")];
const either = new Intl.ListFormat("en-GB", { type: "disjunction" });

/** @param {string} id */
function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * Strings among the children stay text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * Gets a URL, or posts a body to it, with this browser's cookies.
 * @param {string} url
 * @param {object} [body]
 */
async function send(url, body) {
  const response = await fetch(url, { credentials: "include", ...(body && { method: "POST", body: JSON.stringify(body) }) });
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
  return response;
}

/**
 * Loads a sync pixel. Whether it worked shows in the cookie.
 * @param {string} src
 * @returns {Promise<unknown>}
 */
function fire(src) {
  return new Promise((done) => element("img", { onload: done, onerror: done, src }));
}

/**
 * @param {Visit["sync"]} request
 * @returns {Promise<Entry[]>} what became of each bidder's sync
 */
async function syncIds(request) {
  /** @type {SyncResponse} */
  const answer = await (await send(`${server}/cookie_sync`, request)).json();
  // One at a time: each /setuid rewrites the whole cookie, so of two at once only one would last.
  for (const status of answer.bidder_status) await fire(status.usersync.url);
  /** @type {{buyeruids?: Record<string, string>}} */
  const { buyeruids = {} } = await (await send(`${server}/getuids`)).json();

  return request.bidders.map((term) => {
    const id = buyeruids[term];
    const leftOut = answer.debug?.find((entry) => entry.bidder === term);
    if (!id) return { term, fact: "Not synced.", detail: leftOut?.error ?? "This browser did not keep the cookie." };
    return { term, fact: leftOut ? `The cookie holds ${id} from an earlier visit.` : `Synced: the cookie now holds ${id}.` };
  });
}

/**
 * @param {string} id
 * @param {Entry[]} entries
 */
function showList(id, entries) {
  byId(id).replaceChildren(...entries.flatMap(({ term, fact, detail = "" }) => [
    element("dt", {}, term),
    element("dd", {}, element("strong", {}, fact), " ", detail.charAt(0).toUpperCase() + detail.slice(1)),
  ]));
}

/**
 * @param {string} label
 * @param {string} className
 * @param {string} text
 */
function cell(label, className, text) {
  const made = element("td", {}, element("span", { className }, text));
  made.dataset.label = label;
  return made;
}

/**
 * @param {string} label
 * @param {string} got
 * @param {string} [sent] what the page sent, for a value that the server may coarsen
 */
function dataCell(label, got, sent = got) {
  if (!got) return cell(label, "withheld", "none");
  return cell(label, got === sent ? "whole" : "coarsened", got);
}

/**
 * @param {Row} row
 * @param {Visit["auction"]["device"]} device
 */
function tableRow({ bidder, received, price, won }, device) {
  const name = element("th", { scope: "row" }, bidder);
  if (!received) return element("tr", {}, name, Object.assign(cell("Request", "withheld", "not called"), { colSpan: 6 }));
  return element("tr", {}, name,
    dataCell("Cookie id", received.cookieId),
    dataCell("User id", received.userId),
    dataCell("Extended id", received.extendedId),
    dataCell("IP address", received.ip, device.ip),
    dataCell("Location", received.location, `${device.geo.lat}, ${device.geo.lon}`),
    price ? cell("Bid", won ? "won" : "", dollars(price)) : cell("Bid", "absent", "no bid"));
}

/** @param {number} price */
function dollars(price) {
  return `$${price.toFixed(2)}`;
}

/**
 * @param {Row | undefined} winner
 * @param {AuctionResponse} response
 */
function showAd(winner, response) {
  const markup = response.seatbid?.find((seat) => seat.seat === winner?.bidder)?.bid[0]?.adm;
  if (!winner || !markup) {
    byId("ad").replaceChildren();
    byId("ad-note").textContent = "No bids, so no ad.";
    return;
  }
  // The markup is the bidder's. An empty sandbox gives it no scripts and no access to this page.
  const frame = element("iframe", { title: "Advertisement" });
  frame.setAttribute("sandbox", "");
  frame.srcdoc = markup;
  byId("ad").replaceChildren(frame);
  byId("ad-note").textContent = `Advertisement: ${winner.bidder} won at ${dollars(winner.price)} CPM.`;
}

/** @param {Denial[]} denials */
function showDenials(denials) {
  const entries = denials.map(({ bidders, withheld, why }) => ({ term: bidders.join(", "), fact: `No ${either.format(withheld)}.`, detail: why }));
  showList("denials", entries.length ? entries : [{ term: "Every bidder", fact: "Nothing was withheld." }]);
}

/**
 * @param {HTMLInputElement} choice
 * @param {boolean} clearIds
 */
async function visit(choice, clearIds) {
  /** @type {Visit} */
  const { sync, auction } = await (await send(`visits/${encodeURIComponent(choice.value)}`)).json();
  for (const bidder of clearIds ? sync.bidders : []) {
    await send(`${server}/setuid?${new URLSearchParams({ bidder })}`);
  }
  const syncs = await syncIds(sync);
  /** @type {AuctionResponse} */
  const response = await (await send(`${server}/openrtb2/auction`, auction)).json();
  /** @type {Report} */
  const report = await (await send("report", response)).json();

  byId("story").textContent = choice.dataset.story ?? "";
  byId("received").replaceChildren(...report.rows.map((row) => tableRow(row, auction.device)));
  showDenials(report.denials);
  showList("syncs", syncs);
  showAd(report.rows.find((row) => row.won), response);
  byId("request").textContent = JSON.stringify(auction, null, 2);
  byId("response").textContent = JSON.stringify(response, null, 2);
}

// Visits share one cookie, so they take turns.
let latest = Promise.resolve();

/** @param {boolean} clearIds */
function queueVisit(clearIds) {
  const choice = choices.find((input) => `#${input.value}` === location.hash) ?? choices[0];
  if (!choice) return;
  choice.checked = true;
  byId("results").ariaBusy = "true";
  const queued = latest.then(() => visit(choice, clearIds)).then(
    () => "",
    (error) => `The visit failed. Is the demo still running? ${error}`,
  ).then((problem) => {
    Object.assign(byId("problem"), { textContent: problem, hidden: !problem });
    if (latest === queued) byId("results").ariaBusy = "false";
  });
  latest = queued;
}

for (const choice of choices) {
  choice.addEventListener("change", () => {
    history.replaceState(null, "", `#${choice.value}`);
    queueVisit(false);
  });
}
window.addEventListener("hashchange", () => queueVisit(false));
byId("forget").addEventListener("click", () => queueVisit(true));
queueVisit(false);
