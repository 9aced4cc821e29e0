/** @import { Spec } from "../../model/spec/spec.js" */
import { useMemo, useRef, useState } from "preact/hooks";
import { fitsInLink, writeShortLink } from "../../model/link/link.js";
import { embedCode, isLocalAddress, LONGEST_MESSAGE, withoutNames } from "../../model/link/sharing.js";
import { HIDEABLE } from "../../model/spec/settings.js";
import { withSettings } from "../../model/spec/spec.js";
import { PAGE_TEXT } from "../../text/page.js";
import { HIDE_TEXT, SHARE_TEXT } from "../../text/share.js";
import { formatCount } from "../state/format.js";
import { t } from "../state/language.js";
import { pageAddress } from "../state/page-address.js";
import { pageOpeningOn } from "../state/saved-page.js";
import { sharedSpec } from "../state/store.js";
import { copyText } from "../ui/copy-text.js";
import { Dialog } from "../ui/Dialog.jsx";
import { download } from "../ui/download.js";
import { QrCode } from "./QrCode.jsx";
import css from "./share.module.css";

/** @param {Spec} spec */
function addressOf(spec) {
  return pageAddress() + writeShortLink(spec);
}

/**
 * Browsers would break a quoted command between a flag's dashes and its name.
 * @param {string} text
 */
function withWholeCommands(text) {
  return text.split(/([“«].*?[”»])/).map((part, i) =>
    i % 2 ? (
      <span key={part} class={css.command}>
        {part}
      </span>
    ) : (
      part
    ),
  );
}

/** @param {{ text: string, label: string, action: string, isMain?: boolean }} props */
function Copyable({ text, label, action, isMain = true }) {
  const box = useRef(/** @type {HTMLTextAreaElement | null} */ (null));
  const [outcome, setOutcome] = useState({ text: "", copied: false });
  const copy = async () => {
    box.current?.select();
    setOutcome({ text, copied: await copyText(text) });
  };
  return (
    <div class={css.copyable}>
      <textarea ref={box} readOnly rows={3} aria-label={label} value={text} />
      <button type="button" class={isMain ? "primary" : undefined} onClick={copy}>
        {action}
      </button>
      <span role="status">
        {outcome.text === text && t(outcome.copied ? SHARE_TEXT.copied : SHARE_TEXT.copyByHand)}
      </span>
    </div>
  );
}

/** @param {{ spec: Spec }} props */
function Embed({ spec }) {
  const [hide, setHide] = useState(["header"]);
  const toggle = (/** @type {string} */ part) =>
    setHide(HIDEABLE.filter((other) => hide.includes(other) !== (other === part)));
  return (
    <details>
      <summary>{t(SHARE_TEXT.embed)}</summary>
      <fieldset class={css.parts}>
        <legend>{t(SHARE_TEXT.leaveOut)}</legend>
        {Object.entries(HIDE_TEXT).map(([part, phrase]) => (
          <label key={part} class={css.choice}>
            <input type="checkbox" checked={hide.includes(part)} onChange={() => toggle(part)} /> {t(phrase)}
          </label>
        ))}
      </fieldset>
      <Copyable
        text={embedCode(addressOf(withSettings(spec, { hide })))}
        label={t(SHARE_TEXT.code)}
        action={t(SHARE_TEXT.copyCode)}
      />
    </details>
  );
}

/** @param {{ spec: Spec, isMain?: boolean }} props */
function SavePage({ spec, isMain }) {
  const save = () => download("recocido.html", pageOpeningOn(spec), "text/html");
  return (
    <button type="button" class={isMain ? "primary" : undefined} onClick={save}>
      {t(SHARE_TEXT.savePage)}
    </button>
  );
}

/**
 * A file's address means nothing on another computer, so it gets no QR code and no code to embed.
 * @param {{ whole: Spec }} props
 */
function FromDisk({ whole }) {
  return (
    <div class="stack">
      <p>{t(SHARE_TEXT.fromDisk)}</p>
      <SavePage spec={whole} isMain />
      {fitsInLink(whole) && (
        <>
          <p class="quiet">{t(SHARE_TEXT.ownLink)}</p>
          <Copyable text={addressOf(whole)} label={t(SHARE_TEXT.link)} action={t(SHARE_TEXT.copyLink)} isMain={false} />
        </>
      )}
    </div>
  );
}

/** @param {{ whole: Spec }} props */
function FromServer({ whole }) {
  const [omitsNames, setOmitsNames] = useState(false);
  const nameless = useMemo(() => whole.cities && withoutNames(whole.cities), [whole.cities]);
  const spec = omitsNames ? { ...whole, cities: nameless } : whole;
  const link = addressOf(spec);
  const fits = fitsInLink(spec);
  const isLong = fits && link.length > LONGEST_MESSAGE;
  const offersNames = omitsNames || (isLong && addressOf({ ...whole, cities: nameless }).length < link.length);
  const warning = fits ? isLocalAddress(link) && SHARE_TEXT.local : SHARE_TEXT.tooLarge;
  return (
    <div class={fits ? "columns" : undefined}>
      <div class="stack">
        {warning ? (
          <p class="warning">{withWholeCommands(t(warning))}</p>
        ) : (
          <p>{t(spec.settings.play ? SHARE_TEXT.plays : SHARE_TEXT.holds)}</p>
        )}
        {fits && <Copyable text={link} label={t(SHARE_TEXT.link)} action={t(SHARE_TEXT.copyLink)} />}
        {offersNames && (
          <label class={css.choice}>
            <input type="checkbox" checked={omitsNames} onChange={() => setOmitsNames(!omitsNames)} />
            {t(SHARE_TEXT.omitNames)}
          </label>
        )}
        {isLong && (
          <p class="warning" role="status">
            {t(offersNames && !omitsNames ? SHARE_TEXT.longWithNames : SHARE_TEXT.long, {
              length: formatCount(link.length),
              most: formatCount(LONGEST_MESSAGE),
            })}
          </p>
        )}
        <SavePage spec={whole} isMain={!fits} />
        {fits && <Embed spec={spec} />}
      </div>
      {fits && <QrCode link={link} />}
    </div>
  );
}

/** @param {{ onClose: () => void }} props */
export function ShareDialog({ onClose }) {
  // The link drops projector mode. A phone does not need it, and it makes the QR code denser.
  const whole = withSettings(sharedSpec.value, { projector: 0 });
  const isOnDisk = !location.protocol.startsWith("http");
  return (
    <Dialog title={t(PAGE_TEXT.share)} class={isOnDisk ? css.narrow : undefined} onClose={onClose}>
      {isOnDisk ? <FromDisk whole={whole} /> : <FromServer whole={whole} />}
    </Dialog>
  );
}
