import { PAGE_TEXT } from "../../text/page.js";
import { OpenFiles } from "../dialogs/files/OpenFiles.jsx";
import { t } from "../state/language.js";
import { opener, pathScene, shows, view } from "../state/store.js";
import { openView, tab } from "../state/views.js";
import { IconButton } from "../ui/Icon.jsx";
import css from "./Header.module.css";
import { InstancePicker } from "./InstancePicker.jsx";
import { MoreMenu } from "./MoreMenu.jsx";

const TABS = /** @type {const} */ (["learn", "watch", "lab", "experiment"]);

export function Header() {
  const hasRun = view.value !== "experiment";
  return (
    <header class={css.header}>
      <h1>Recocido</h1>
      {shows("views") && (
        <nav aria-label={t(PAGE_TEXT.views)}>
          {TABS.map((name) => (
            <button
              key={name}
              type="button"
              aria-current={name === tab.value ? "page" : undefined}
              onClick={() => openView(name === "lab" ? "write" : name)}
            >
              {t(PAGE_TEXT[name])}
            </button>
          ))}
        </nav>
      )}
      <div class={css.choose}>
        {shows("instance") && hasRun && !pathScene.value && <InstancePicker />}
        {shows("instance") && hasRun && <OpenFiles />}
      </div>
      <div class={css.extras}>
        {shows("share") && (
          <IconButton
            icon="share"
            class="outlined"
            label={t(PAGE_TEXT.share)}
            text={t(PAGE_TEXT.share)}
            onClick={opener("share")}
          />
        )}
        <MoreMenu />
      </div>
    </header>
  );
}
