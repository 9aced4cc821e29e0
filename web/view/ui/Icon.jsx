/** Outlines on a 24-unit grid. */
const PATHS = {
  play: "M8 5l11 7-11 7z",
  pause: "M7 5h3v14H7zM14 5h3v14h-3z",
  restart: "M6 5v14M19 6l-9 6 9 6z",
  back: "M15 6l-6 6 6 6",
  step: "M9 6l6 6-6 6",
  accepted: "M4 13l5 5L20 7",
  uphill: "M4 18L19 7M11 6h9v9",
  seed: "M5 4h14a1 1 0 011 1v14a1 1 0 01-1 1H5a1 1 0 01-1-1V5a1 1 0 011-1zM8.5 8.5h.01M15.5 8.5h.01M12 12h.01M8.5 15.5h.01M15.5 15.5h.01",
  settings: "M4 7h8m4 0h4M4 17h4m4 0h8M14 5v4M10 15v4",
  share: "M12 15V4M8 8l4-4 4 4M5 13v7h14v-7",
  export: "M12 4v11M8 11l4 4 4-4M5 20h14",
  picture: "M3 5h18v14H3zM3 16l5-5 4 4 3-3 6 6M16 9h.01",
  open: "M3 19V6h6l2 2h10v11z",
  projector: "M3 4h18v12H3zM12 16v4M8 20h8",
  keyboard: "M3 6h18v12H3zM7 10h.01M12 10h.01M17 10h.01M8 14h8",
  close: "M6 6l12 12M18 6L6 18",
  pan: "M12 3v18M3 12h18M9 6l3-3 3 3M9 18l3 3 3-3M6 9l-3 3 3 3M18 9l3 3-3 3",
  edit: "M12 4a8 8 0 100 16 8 8 0 000-16zM12 8v8M8 12h8",
  remove: "M5 7h14M9 7V4h6v3M7 7l1 13h8l1-13",
  draw: "M4 20l1-5L16 4l4 4L9 19zM14 6l4 4",
  undo: "M8 5L4 9l4 4M4 9h11a5 5 0 010 10h-4",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  more: "M7 10l5 5 5-5",
  layers: "M12 4l9 5-9 5-9-5zM3 14.5l9 5 9-5",
  list: "M9 6h11M9 12h11M9 18h11M4.5 6h.01M4.5 12h.01M4.5 18h.01",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  print: "M7 9V4h10v5M7 17H4V9h16v8h-3M7 14h10v6H7z",
  menu: "M4 6h16M4 12h16M4 18h16",
  language: "M12 3a9 9 0 100 18 9 9 0 000-18zM3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18",
  tools: "M3 9h18v11H3zM9 9V5h6v4M3 14h18M10 12.5v3M14 12.5v3",
  inspect: "M10.5 4a6.5 6.5 0 100 13 6.5 6.5 0 000-13zM15.5 15.5L21 21",
  fit: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {{ name: IconName }} props */
export function Icon({ name }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

/**
 * A button named `label`. It shows `text` beside its icon where there is room.
 * @param {{ icon: IconName, label: string, text?: string } & Omit<import("preact").JSX.ButtonHTMLAttributes, "icon">} props
 */
export function IconButton({ icon, label, text, class: extra = "", ...attributes }) {
  return (
    <button type="button" class={`icon-button ${extra}`} aria-label={label} title={label} {...attributes}>
      <Icon name={icon} />
      {text && <span>{text}</span>}
    </button>
  );
}
