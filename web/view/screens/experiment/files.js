/** @import { Preview } from "../../../worker/files.js" */

import { signal } from "@preact/signals";
import { messageOf } from "../../../../wasm/input-error.js";
import { EXPERIMENT_FAULT } from "../../../text/experiment.js";
import { VIEW_TEXT } from "../../../text/experiment-view.js";
import { withThread } from "../../../worker/spawn.js";
import { followDropsAndPastes } from "../../dialogs/files/drop-paste.js";
import { notify } from "../../state/store.js";
import { addInstance } from "./suite.js";

/** Files dropped, pasted or picked while the view is open. Each one becomes an instance of the experiment. */

/** @type {import("@preact/signals").Signal<string[]>} The names of the instances that the last files gave. */
export const added = signal([]);
export const isDragging = signal(false);

/**
 * @param {string} name The file's.
 * @param {Preview} preview
 */
function take(name, { content, known, report, fault }) {
  const values = { name };
  if (content?.kind !== "cities") {
    const cause = fault ?? { phrase: EXPERIMENT_FAULT.notCities };
    return notify({ phrase: fault?.fix ? VIEW_TEXT.fileUnclear : VIEW_TEXT.fileRefused, values, cause });
  }
  addInstance(content.cities, known?.name);
  added.value = [...added.value, known?.name ?? content.cities.name];
  for (const cause of report.notes) notify({ phrase: VIEW_TEXT.fileNote, values, cause });
}

/** @param {File[]} files */
export function addFiles(files) {
  added.value = [];
  return withThread(async (thread) => {
    for (const file of files) {
      const reading = thread.call((api) => api.files.read(file, {}, null));
      take(file.name, await reading.catch((error) => ({ report: { chosen: {}, notes: [] }, fault: messageOf(error) })));
    }
  });
}

/** Takes files from anywhere on the page, until the function that it returns is called. */
export function takeDrops() {
  return followDropsAndPastes(
    ({ file, all = [file] }) => addFiles(all),
    (isOver) => {
      isDragging.value = isOver;
    },
  );
}
