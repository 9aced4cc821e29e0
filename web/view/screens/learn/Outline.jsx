/** @import { Scene } from "../../../model/path/path.js" */
import { useState } from "preact/hooks";
import { CHAPTERS, SCENES } from "../../../model/path/path.js";
import { PATH_TEXT } from "../../../text/path.js";
import { t } from "../../state/language.js";
import { openScene } from "../../state/views.js";
import { Dialog } from "../../ui/Dialog.jsx";
import css from "./Learn.module.css";

/** @param {{ current: Scene, onClose: () => void }} props */
function Contents({ current, onClose }) {
  const jump = (/** @type {Scene} */ scene) => {
    onClose();
    if (scene !== current) openScene(scene);
  };
  return (
    <Dialog title={t(PATH_TEXT.name)} onClose={onClose}>
      <div class={css.contents}>
        {CHAPTERS.map(({ title, scenes }) => (
          <section key={title.en}>
            <h3>{t(title)}</h3>
            {scenes.map((scene) => (
              <button
                key={scene.name}
                type="button"
                aria-current={scene === current ? "step" : undefined}
                onClick={() => jump(scene)}
              >
                <span class="quiet">{SCENES.indexOf(scene) + 1}</span> {t(scene.text.title)}
              </button>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  );
}

/**
 * A bar that shows how far along the path the reader is. It opens the list of scenes, to jump to any of them.
 * @param {{ scene: Scene }} props
 */
export function Outline({ scene }) {
  const [isOpen, setOpen] = useState(false);
  const index = SCENES.indexOf(scene);
  const place = { number: index + 1, count: SCENES.length };
  return (
    <>
      <button
        type="button"
        class={css.outline}
        aria-haspopup="dialog"
        data-testid="outline"
        onClick={() => setOpen(true)}
      >
        <span class={css.chapters} aria-hidden="true">
          {CHAPTERS.map(({ title, scenes }) => (
            <span key={title.en} style={{ flex: scenes.length }} data-current={scenes.includes(scene) ? "" : undefined}>
              <small>{t(title)}</small>
              {scenes.map((other) => (
                <i key={other.name} data-side-of={Math.sign(SCENES.indexOf(other) - index)} />
              ))}
            </span>
          ))}
        </span>
        <span class={css.place}>
          {t(PATH_TEXT.outline)} · {t(PATH_TEXT.place, place)}
        </span>
      </button>
      <p class="visually-hidden" role="status">
        {t(PATH_TEXT.announce, { ...place, title: t(scene.text.title) })} {t(scene.text.ask).replaceAll("*", "")}
      </p>
      {isOpen && <Contents current={scene} onClose={() => setOpen(false)} />}
    </>
  );
}
