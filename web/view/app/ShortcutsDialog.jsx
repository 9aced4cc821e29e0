import { Fragment } from "preact";
import { SHORTCUT_TEXT } from "../../text/controls.js";
import { PAGE_TEXT } from "../../text/page.js";
import { t } from "../state/language.js";
import { Dialog } from "../ui/Dialog.jsx";
import css from "./ShortcutsDialog.module.css";
import { SHORTCUTS } from "./shortcuts.js";

/** @type {Record<string, string>} */
const KEY_CAPS = { ArrowLeft: "←", ArrowRight: "→", PageUp: "PgUp", PageDown: "PgDn" };

const MAP_KEYS = [
  { keys: ["←", "↑", "↓", "→"], label: SHORTCUT_TEXT.pan },
  { keys: ["+", "−", "0"], label: SHORTCUT_TEXT.zoom },
  { keys: ["N", "⇧N"], label: SHORTCUT_TEXT.hop },
  { keys: ["Enter"], label: SHORTCUT_TEXT.act },
  { keys: ["Esc"], label: SHORTCUT_TEXT.escape },
];

/** @param {string} key */
function capOf(key) {
  if (key === " ") return t(SHORTCUT_TEXT.space);
  return KEY_CAPS[key] ?? (key.length === 1 ? key.toUpperCase() : key);
}

/** @param {{ title: string, rows: typeof MAP_KEYS }} props */
function KeyList({ title, rows }) {
  return (
    <div>
      <h3>{title}</h3>
      <dl class={css.keys}>
        {rows.map(({ keys, label }) => (
          <Fragment key={label.en}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{capOf(key)}</kbd>
              ))}
            </dt>
            <dd>{t(label)}</dd>
          </Fragment>
        ))}
      </dl>
    </div>
  );
}

/** @param {{ onClose: () => void }} props */
export function ShortcutsDialog({ onClose }) {
  return (
    <Dialog title={t(PAGE_TEXT.shortcuts)} onClose={onClose}>
      <div class="columns">
        <KeyList title={t(SHORTCUT_TEXT.anywhere)} rows={SHORTCUTS} />
        <KeyList title={t(SHORTCUT_TEXT.onMap)} rows={MAP_KEYS} />
      </div>
    </Dialog>
  );
}
