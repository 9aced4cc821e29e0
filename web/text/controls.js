/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const TRANSPORT_TEXT = {
  controls: { en: "Controls", es: "Controles" },
  play: { en: "Play", es: "Reproducir" },
  pause: { en: "Pause", es: "Pausa" },
  step: { en: "Step", es: "Paso" },
  back: { en: "Back one iteration", es: "Atrás una iteración" },
  backShort: { en: "back", es: "atrás" },
  restart: { en: "Restart", es: "Reiniciar" },
  toAccepted: { en: "Next accepted move", es: "Próximo cambio aceptado" },
  toUphill: { en: "Next uphill move", es: "Próxima subida" },
  accepted: { en: "accepted", es: "aceptado" },
  uphill: { en: "uphill", es: "subida" },
  newSeed: { en: "New seed", es: "Nueva semilla" },
  seed: { en: "Go on from seed {seed} to the next", es: "Pasar de la semilla {seed} a la siguiente" },
  onSeed: { en: "seed {seed}", es: "semilla {seed}" },
  timeline: { en: "Timeline", es: "Línea de tiempo" },
  iteration: { en: "iteration", es: "iteración" },
  of: { en: "of {end}", es: "de {end}" },
  speed: { en: "Speed", es: "Velocidad" },
  auto: { en: "Auto speed", es: "Ritmo auto" },
  max: { en: "Flat out", es: "A fondo" },
  perSecond: { en: "{count} a second", es: "{count} por segundo" },
  settings: { en: "Settings", es: "Ajustes" },
  tools: { en: "Tools", es: "Herramientas" },
  toolsHelp: {
    en: "The map's tools, overlays, more charts, finer steps and more views",
    es: "Herramientas del mapa, capas, más gráficos, pasos más finos y más vistas",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const SETTINGS_DIALOG_TEXT = {
  restarts: {
    en: "A change starts the run again, from the same seed.",
    es: "Un cambio reinicia la corrida, con la misma semilla.",
  },
  run: { en: "Run", es: "Corrida" },
  heat: { en: "Temperature", es: "Temperatura" },
  count: { en: "Number of cities", es: "Número de ciudades" },
  stopping: { en: "When to stop", es: "Cuándo detenerse" },
};

/** @satisfies {Record<string, Phrase>} */
export const SHORTCUT_TEXT = {
  anywhere: { en: "Anywhere", es: "En cualquier parte" },
  onMap: { en: "On the map", es: "En el mapa" },
  space: { en: "Space", es: "Espacio" },
  play: { en: "Play or pause", es: "Reproducir o pausar" },
  nextScene: {
    en: "Next scene of the guided path, or step of a proof",
    es: "Escena siguiente de la visita guiada, o paso de una demostración",
  },
  previousScene: { en: "Previous scene or step", es: "Escena o paso anterior" },
  method: { en: "Choose a method", es: "Elegir un método" },
  overlay: { en: "Next overlay", es: "Capa siguiente" },
  speed: { en: "Slower, faster", es: "Más lento, más rápido" },
  undo: { en: "Undo an edit", es: "Deshacer una edición" },
  pan: { en: "Pan, or aim when a tool is on", es: "Desplazar, o apuntar si hay una herramienta activa" },
  zoom: { en: "Zoom in, zoom out, fit", es: "Acercar, alejar, ajustar" },
  hop: { en: "Next city, previous city", es: "Ciudad siguiente, ciudad anterior" },
  act: { en: "Use the tool there", es: "Usar ahí la herramienta" },
  escape: { en: "Put the tool down", es: "Dejar la herramienta" },
};
