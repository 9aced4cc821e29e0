/** @import { StageInput } from "./stage-input.js" */
import { useEffect } from "preact/hooks";
import { STAGE_TEXT, TOOL_NAME_TEXT } from "../../../text/stage.js";
import { seek } from "../../state/actions.js";
import { t } from "../../state/language.js";
import { citiesView, position } from "../../state/store.js";
import { IconButton } from "../../ui/Icon.jsx";
import css from "./stage.module.css";
import { draft, selectTool, tool } from "./stage-state.js";
import { canUndo, undo } from "./tools.js";

const MOST_CITIES_TO_DRAW = 500;

/** @param {{ name: import("./stage-state.js").Tool, disabled?: boolean }} props */
function ToolButton({ name, disabled }) {
  const choose = () => {
    if (name === "draw") seek(position.value);
    selectTool(tool.value === name ? "pan" : name);
  };
  return (
    <IconButton
      icon={name}
      label={t(STAGE_TEXT[name])}
      text={t(TOOL_NAME_TEXT[name])}
      aria-pressed={tool.value === name}
      disabled={disabled}
      onClick={choose}
    />
  );
}

/** @param {{ input: StageInput, editable: boolean }} props */
export function Tools({ input, editable }) {
  // A tool must not stay in hand once its buttons are gone.
  useEffect(() => () => selectTool("pan"), []);
  const count = citiesView.value?.count ?? 0;
  const hint = tool.value !== "pan" && STAGE_TEXT[`${tool.value}Hint`];
  return (
    <>
      <div class={css.tools} data-picture-omit="" role="toolbar" aria-label={t(STAGE_TEXT.tools)}>
        {editable && (
          <div>
            <ToolButton name="pan" />
            <ToolButton name="edit" disabled={!citiesView.value?.editable} />
            <ToolButton name="remove" disabled={!citiesView.value?.editable || count < 2} />
            <ToolButton name="draw" disabled={count > MOST_CITIES_TO_DRAW} />
            {(hint || canUndo()) && (
              <IconButton
                icon="undo"
                label={t(STAGE_TEXT.undo)}
                text={t(TOOL_NAME_TEXT.undo)}
                disabled={!canUndo()}
                onClick={undo}
              />
            )}
          </div>
        )}
        <div class={css.zoom}>
          <IconButton
            icon="plus"
            label={t(STAGE_TEXT.zoomIn)}
            text={t(TOOL_NAME_TEXT.zoomIn)}
            onClick={() => input.viewport.zoomBy(1.6)}
          />
          <IconButton
            icon="minus"
            label={t(STAGE_TEXT.zoomOut)}
            text={t(TOOL_NAME_TEXT.zoomOut)}
            onClick={() => input.viewport.zoomBy(1 / 1.6)}
          />
          <IconButton icon="fit" label={t(STAGE_TEXT.fit)} text={t(TOOL_NAME_TEXT.fit)} onClick={() => input.fit()} />
        </div>
      </div>
      {editable && hint && (
        <p class={css.hint} data-picture-omit="" data-testid="hint">
          {t(hint, { count: draft.value.length, total: count })} <span>{t(STAGE_TEXT.keyboardHint)}</span>
        </p>
      )}
    </>
  );
}
