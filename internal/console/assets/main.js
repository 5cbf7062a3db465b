import { DenialsView } from "./denials.js";
import { byId } from "./dom.js";
import { ExplainView } from "./explain.js";

const denials = new DenialsView();

function showView() {
  const hash = location.hash === "#denials" ? "#denials" : "#explain";
  byId("explain-view").hidden = hash !== "#explain";
  byId("denials-view").hidden = hash !== "#denials";
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.getAttribute("href") === hash ? "page" : null;
  }
  denials.watch(hash === "#denials" && !document.hidden);
}

window.addEventListener("hashchange", showView);
document.addEventListener("visibilitychange", showView);
showView();
void new ExplainView().start();
