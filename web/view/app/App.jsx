import { useErrorBoundary } from "preact/hooks";
import { FAULT_TEXT, PAGE_TEXT } from "../../text/page.js";
import { ExportDialog } from "../dialogs/files/ExportDialog.jsx";
import { SaveViewDialog } from "../dialogs/files/SaveViewDialog.jsx";
import { MethodDialog } from "../dialogs/MethodDialog.jsx";
import { SettingsDialog } from "../dialogs/SettingsDialog.jsx";
import { ShareDialog } from "../dialogs/ShareDialog.jsx";
import { Compare } from "../screens/compare/Compare.jsx";
import { Experiment } from "../screens/experiment/Experiment.jsx";
import { Inspect } from "../screens/inspect/Inspect.jsx";
import { RaceControls, ToTest } from "../screens/lab/Contest.jsx";
import { Lab } from "../screens/lab/Lab.jsx";
import { ToolStrip } from "../screens/lab/ToolStrip.jsx";
import { LandscapeView } from "../screens/landscape/LandscapeView.jsx";
import { Learn } from "../screens/learn/Learn.jsx";
import { Lesson, LessonCaption } from "../screens/learn/Lesson.jsx";
import { ShowHow } from "../screens/proof/ShowHow.jsx";
import { Watch } from "../screens/watch/Watch.jsx";
import { inspector } from "../state/inspect.js";
import { showsLandscape } from "../state/landscape.js";
import { sentence, t } from "../state/language.js";
import { dialog, fatal, notices, pathScene, shows, view } from "../state/store.js";
import { layout, place, tab } from "../state/views.js";
import { IconButton } from "../ui/Icon.jsx";
import css from "./App.module.css";
import { Header } from "./Header.jsx";
import { ShortcutsDialog } from "./ShortcutsDialog.jsx";

function Notices() {
  const dismiss = (/** @type {object} */ notice) => {
    notices.value = notices.value.filter((other) => other !== notice);
  };
  return notices.value.length === 0 ? null : (
    <aside class={css.notices}>
      {notices.value.map((notice) => (
        <div key={sentence(notice)} class={css.notice} role="alert">
          <p>{sentence(notice)}</p>
          <IconButton icon="close" label={t(PAGE_TEXT.dismiss)} onClick={() => dismiss(notice)} />
        </div>
      ))}
    </aside>
  );
}

function OpenDialog() {
  const close = () => {
    dialog.value = null;
  };
  switch (dialog.value) {
    case "settings":
    case "rival":
      return <SettingsDialog side={dialog.value === "rival" ? 1 : 0} onClose={close} />;
    case "method":
    case "rival-method":
      return <MethodDialog side={dialog.value === "method" ? 0 : 1} onClose={close} />;
    case "share":
      return <ShareDialog onClose={close} />;
    case "export":
      return <ExportDialog onClose={close} />;
    case "save-view":
      return <SaveViewDialog onClose={close} />;
    case "shortcuts":
      return <ShortcutsDialog onClose={close} />;
    default:
      return null;
  }
}

const SCREENS = { watch: Watch, compare: Compare, lab: Lab, learn: Lesson, experiment: Experiment };

function Screen() {
  if (pathScene.value) return <Learn scene={pathScene.value} />;
  if (layout.value === "proof") return <ShowHow />;
  if (showsLandscape.value) return <LandscapeView lesson={view.value === "learn" && <LessonCaption />} />;
  if (place.value === "race") return <Compare controls={<RaceControls />} next={<ToTest />} />;
  const Chosen = inspector.value === "off" ? SCREENS[view.value] : Inspect;
  return <Chosen />;
}

export function App() {
  useErrorBoundary((error) => {
    fatal.value = { phrase: FAULT_TEXT.broken, values: { detail: String(error) } };
    reportError(error);
  });
  if (fatal.value) {
    return (
      <main class="fatal">
        <h1>Recocido</h1>
        <p role="alert">{sentence(fatal.value)}</p>
      </main>
    );
  }
  return (
    <>
      <Notices />
      <Screen />
      {tab.value === "lab" && layout.value !== "proof" && <ToolStrip />}
      {shows("header") ? <Header /> : <h1 class="visually-hidden">Recocido</h1>}
      <OpenDialog />
    </>
  );
}
