/** @import { Scene } from "../../../model/path/path.js" */
import { useEffect, useLayoutEffect } from "preact/hooks";
import { SCENES } from "../../../model/path/path.js";
import { PATH_TEXT } from "../../../text/path.js";
import { t } from "../../state/language.js";
import { sideColours } from "../../state/side-colours.js";
import { endWorkers } from "./engine.js";
import { FURTHER_VIEWS } from "./further/scenes.js";
import { HEAT_VIEWS } from "./heat/scenes.js";
import css from "./Learn.module.css";
import { Outline } from "./Outline.jsx";
import { PAPER_VIEWS } from "./paper/scenes.js";
import { goAlong, wasTold } from "./state.js";

/** @type {Record<string, import("preact").FunctionComponent>} */
const SCENE_VIEWS = { ...HEAT_VIEWS, ...PAPER_VIEWS, ...FURTHER_VIEWS };

/**
 * The guided path: one scene, and under it the way to the others. The buttons outlast the scene, and so keep the focus.
 * Next stands out only once the scene has told its point.
 * @param {{ scene: Scene }} props
 */
export function Learn({ scene }) {
  const View = SCENE_VIEWS[scene.name];
  const index = SCENES.indexOf(scene);
  useEffect(() => endWorkers, []);
  useLayoutEffect(() => scrollTo(0, 0), [scene]);
  return (
    <main
      class={css.path}
      data-view="path"
      data-scene={scene.name}
      style={{ "--accent": `var(--${sideColours.value[0]})` }}
    >
      <View key={scene.name} />
      <nav class={css.way} aria-label={t(PATH_TEXT.name)}>
        <button type="button" aria-disabled={index === 0} onClick={() => goAlong(-1)}>
          {t(PATH_TEXT.back)}
        </button>
        <Outline scene={scene} />
        <button
          type="button"
          class={wasTold.value ? "primary" : undefined}
          aria-disabled={index === SCENES.length - 1}
          onClick={() => goAlong(1)}
        >
          {t(PATH_TEXT.next)}
        </button>
      </nav>
    </main>
  );
}
