/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const SHARE_TEXT = {
  link: { en: "Link", es: "Enlace" },
  holds: {
    en: "It opens on this very moment, and replays the run move for move.",
    es: "Se abre en este mismo momento y repite la corrida paso a paso.",
  },
  plays: {
    en: "It plays this run from its start. Pause first to share one moment.",
    es: "Reproduce esta corrida desde el principio. Pausa antes para compartir un momento.",
  },
  copyLink: { en: "Copy link", es: "Copiar enlace" },
  copyCode: { en: "Copy code", es: "Copiar código" },
  copied: { en: "Copied", es: "Copiado" },
  copyByHand: { en: "Selected: copy it with Ctrl+C", es: "Seleccionado: cópialo con Ctrl+C" },
  local: {
    en: "This link points at this computer, so it works for no one else. For phones on your network, start with “recocido --host 0.0.0.0” or “npm start -- --host 0.0.0.0”. Or put the page on a web site, or send it: one file that opens on this run.",
    es: "Este enlace apunta a esta computadora, así que no le sirve a nadie más. Para los teléfonos de tu red, inicia con «recocido --host 0.0.0.0» o «npm start -- --host 0.0.0.0». O sube la página a un sitio web, o envíala: un solo archivo que se abre en esta corrida.",
  },
  fromDisk: {
    en: "This page was opened from a file, so a link to it works on this computer alone. Save the page and send that: it is one file, which opens on this run in any browser.",
    es: "Esta página se abrió desde un archivo, así que su enlace solo sirve en esta computadora. Guarda la página y envíala: es un solo archivo, que se abre en esta corrida en cualquier navegador.",
  },
  ownLink: {
    en: "The link below is for your own bookmarks. For a link and a QR code that work for others, put the page on a web site.",
    es: "El enlace de abajo sirve para tus propios marcadores. Para tener un enlace y un código QR que les sirvan a otros, sube la página a un sitio web.",
  },
  tooLarge: {
    en: "Your cities or tour are too large for a link, which leaves them out. Send the page as a file, or a run file from Export.",
    es: "Tus ciudades o tu recorrido no caben en un enlace, que los omite. Envía la página como archivo, o un archivo de corrida desde Exportar.",
  },
  longWithNames: {
    en: "This link has {length} characters, and chat programs may cut it at {most}. Leave out the names, or send the page as a file.",
    es: "Este enlace tiene {length} caracteres, y los programas de chat pueden cortarlo en {most}. Omite los nombres, o envía la página como archivo.",
  },
  long: {
    en: "This link has {length} characters, and chat programs may cut it at {most}. The page saved as a file arrives whole.",
    es: "Este enlace tiene {length} caracteres, y los programas de chat pueden cortarlo en {most}. La página guardada como archivo llega entera.",
  },
  omitNames: { en: "Leave the cities' names out of the link", es: "Omitir del enlace los nombres de las ciudades" },
  savePage: { en: "Save the page as one file", es: "Guardar la página en un archivo" },
  qr: { en: "QR code of the link", es: "Código QR del enlace" },
  enlarge: { en: "Fill the screen", es: "Llenar la pantalla" },
  shrink: { en: "Back to Share", es: "Volver a Compartir" },
  qrTooLong: {
    en: "At {length} characters, this link is too long for a QR code, which holds {most}. Copy it instead.",
    es: "Con {length} caracteres, este enlace es demasiado largo para un código QR, que admite {most}. Mejor cópialo.",
  },
  qrDense: {
    en: "A long link makes a fine-grained code: scan it from close by.",
    es: "Un enlace largo da un código muy fino: escanéalo de cerca.",
  },
  embed: { en: "Embed in another page", es: "Incrustar en otra página" },
  code: { en: "Embed code", es: "Código para incrustar" },
  leaveOut: { en: "Leave out", es: "Omitir" },
};

/** @satisfies {Record<string, Phrase>} */
export const HIDE_TEXT = {
  header: { en: "Top bar", es: "Barra superior" },
  instance: { en: "Choice of cities", es: "Elección de ciudades" },
  views: { en: "Views", es: "Vistas" },
  share: { en: "Share and Export", es: "Compartir y Exportar" },
  caption: { en: "Caption", es: "Descripción" },
  tools: { en: "Map tools", es: "Herramientas del mapa" },
  charts: { en: "Charts", es: "Gráficos" },
  step: { en: "Explanation", es: "Explicación" },
  temperature: { en: "Temperature controls", es: "Controles de temperatura" },
  methods: { en: "Methods", es: "Métodos" },
  transport: { en: "Buttons", es: "Botones" },
  timeline: { en: "Timeline", es: "Línea de tiempo" },
  speed: { en: "Speed", es: "Velocidad" },
  settings: { en: "Settings", es: "Ajustes" },
};
