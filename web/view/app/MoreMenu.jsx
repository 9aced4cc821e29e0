import { useEffect, useRef, useState } from "preact/hooks";
import { PAGE_TEXT } from "../../text/page.js";
import { changePresentation } from "../state/actions.js";
import { projector, toggleProjector } from "../state/appearance.js";
import { language, t } from "../state/language.js";
import { opener, shows, view } from "../state/store.js";
import { IconButton } from "../ui/Icon.jsx";
import css from "./MoreMenu.module.css";

/** The header's menu of things that are seldom needed: export, saving the view, the language, projector mode and the shortcuts. */
export function MoreMenu() {
  const [isOpen, setOpen] = useState(false);
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const close = () => {
    setOpen(false);
    frame.current?.querySelector("button")?.focus();
  };
  useEffect(() => {
    if (!isOpen) return;
    const listening = new AbortController();
    const closeIfOutside = (/** @type {Event} */ { target }) => {
      if (!frame.current?.contains(/** @type {Node} */ (target))) setOpen(false);
    };
    for (const type of ["pointerdown", "focusin"])
      addEventListener(type, closeIfOutside, { capture: true, signal: listening.signal });
    addEventListener("keydown", ({ key }) => key === "Escape" && close(), { signal: listening.signal });
    return () => listening.abort();
  }, [isOpen]);

  /**
   * @param {import("../ui/Icon.jsx").IconName} icon
   * @param {import("../../text/phrase.js").Phrase} phrase
   * @param {() => void} act
   */
  const item = (icon, phrase, act, attributes = {}) => (
    <IconButton
      icon={icon}
      label={t(phrase)}
      text={t(phrase)}
      onClick={() => {
        close();
        act();
      }}
      {...attributes}
    />
  );
  const other = language.value === "en" ? "es" : "en";
  return (
    <div class={css.more} ref={frame}>
      <IconButton
        icon="menu"
        label={t(PAGE_TEXT.menu)}
        text={t(PAGE_TEXT.menu)}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      />
      <div class={css.items} hidden={!isOpen}>
        {shows("share") && view.value !== "experiment" && item("export", PAGE_TEXT.export, opener("export"))}
        {shows("share") && item("picture", PAGE_TEXT.saveView, opener("save-view"))}
        {item("language", PAGE_TEXT.otherLanguage, () => changePresentation({ lang: other }), { lang: other })}
        {item("projector", PAGE_TEXT.projector, toggleProjector, { "aria-pressed": projector.value })}
        {item("keyboard", PAGE_TEXT.shortcuts, opener("shortcuts"))}
      </div>
    </div>
  );
}
