// A publisher's page script. It has Prebid.js's consent modules, which pass the
// signals on, and none of its control modules, which would enforce them. So
// whatever a bidder lacks, the server took out.
import pbjs from "prebid.js";
import "prebid.js/modules/consentManagementGpp";
import "prebid.js/modules/consentManagementTcf";
import "prebid.js/modules/consentManagementUsp";
import "prebid.js/modules/prebidServerBidAdapter";

pbjs.processQueue();

// Plays the consent platform, through the IAB's three page APIs.
function answerAsCMP({ tcf, usPrivacy, gpp }) {
  const config = {};
  if (tcf) {
    const data = { gdprApplies: true, tcString: tcf, eventStatus: "tcloaded", purpose: { consents: { 1: true } } };
    window.__tcfapi = (command, version, reply) => reply(data, true);
    config.gdpr = {};
  }
  if (usPrivacy) {
    window.__uspapi = (command, version, reply) => command === "getUSPData" && reply({ version: 1, uspString: usPrivacy }, true);
    config.usp = {};
  }
  if (gpp) {
    const pingData = { gppVersion: "1.1", cmpStatus: "loaded", signalStatus: "ready", gppString: gpp, applicableSections: [7], parsedSections: {} };
    window.__gpp = (command, reply) => reply(command === "ping" ? pingData : { eventName: "signalStatus", data: "ready", pingData }, true);
    config.gpp = {};
  }
  return config;
}

// Resolves to what the creative says once it is running in its frame.
function render(adId) {
  return new Promise((resolve) => {
    window.addEventListener("message", ({ data }) => data.creative && resolve(data.creative));
    pbjs.renderAd(document.querySelector("iframe").contentDocument, adId);
  });
}

// Holds one auction. It resolves to the winning creative's name, or to "" if there is no bid.
window.visit = async ({ server, bidders, consent }) => {
  const endpoint = (path) => ({ p1Consent: server + path, noP1Consent: server + path });
  await new Promise((ready) => pbjs.que.push(ready));
  pbjs.setConfig({
    consentManagement: answerAsCMP(consent),
    ortb2: { user: { id: "reader-7", ext: { eids: [{ source: "news.example", uids: [{ id: "shared-7", atype: 1 }] }] } } },
    s2sConfig: {
      enabled: true, accountId: "1001", bidders, timeout: 20000,
      endpoint: endpoint("/openrtb2/auction"), syncEndpoint: endpoint("/cookie_sync"),
    },
  });
  await pbjs.requestBids({
    timeout: 30000,
    adUnits: [{ code: "top", mediaTypes: { banner: { sizes: [[300, 250]] } }, bids: bidders.map((bidder) => ({ bidder, params: { zone: "top" } })) }],
  });
  const [winner] = pbjs.getHighestCpmBids("top");
  return winner ? render(winner.adId) : "";
};
