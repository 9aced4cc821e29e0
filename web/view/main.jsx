import { render } from "preact";
import "./styles/theme.css";
import "./styles/elements.css";
import { FAULT_TEXT } from "../text/page.js";
import { App } from "./App.jsx";
import { claimFileDrops } from "./files/drop-paste.js";
import { followShortcuts } from "./shortcuts.js";
import { followAddress } from "./state/address.js";
import { followAppearance } from "./state/appearance.js";
import { followBound } from "./state/bound.js";
import { fatal } from "./state/store.js";

/** Starting in several short tasks lets the worker load meanwhile, and keeps the page responsive. */
function yieldToBrowser() {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

const root = /** @type {HTMLElement} */ (document.getElementById("app"));
root.replaceChildren();
claimFileDrops();
await yieldToBrowser();

if (typeof WebAssembly === "object") followAddress();
else fatal.value = { phrase: FAULT_TEXT.noWebAssembly };
await yieldToBrowser();

render(<App />, root);
followAppearance();
followBound();
followShortcuts();
