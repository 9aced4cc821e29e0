import { SCENES } from "../../../../model/path/path.js";
import { RECAP } from "../../../../text/path-further.js";
import { t } from "../../../state/language.js";
import { sceneAsLeft } from "../../../state/views.js";
import { RunLink } from "../parts.jsx";
import { Scene } from "../Scene.jsx";
import css from "./further.module.css";

/** The questions that the path has answered. Each leads back to the scene that answered it. */
export function Summary() {
  const recap = (
    <dl class={css.recap}>
      {SCENES.filter(({ name }) => name in RECAP).map((scene) => (
        <div key={scene.name}>
          <dt>
            <RunLink to={sceneAsLeft(scene)}>{t(RECAP[scene.name].question)}</RunLink>
          </dt>
          <dd>{t(RECAP[scene.name].answer)}</dd>
        </div>
      ))}
    </dl>
  );
  return <Scene picture={recap} isProse isTold />;
}
