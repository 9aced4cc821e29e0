/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const STOPS_TEXT = {
  stops: { en: "Stops", es: "Paradas" },
  show: {
    en: "List the stops, and choose where to start and finish",
    es: "Ver las paradas y elegir la salida y la llegada",
  },
  hide: { en: "Back to the charts", es: "Volver a los gráficos" },
  charts: { en: "Charts", es: "Gráficos" },
  first: { en: "Start", es: "Salida" },
  last: { en: "Finish", es: "Llegada" },
  anywhere: { en: "Anywhere", es: "Donde sea" },
  backAtStart: { en: "Back at the start", es: "Volver a la salida" },
  firstHere: { en: "Start here", es: "Salir de aquí" },
  lastHere: { en: "Finish here", es: "Terminar aquí" },
  pick: { en: "Or pick a stop, on the map or below.", es: "O elige una parada, en el mapa o abajo." },
  number: { en: "No.", es: "N.º" },
  stop: { en: "Stop", es: "Parada" },
  leg: { en: "From previous", es: "Desde la anterior" },
  column: { en: "Column {number}", es: "Columna {number}" },
  total: { en: "Total", es: "Total" },
  via: { en: "via {cities}", es: "por {cities}" },
  viaHeading: { en: "Via", es: "Por" },
  noRoad: { en: "no road", es: "sin camino" },
  copy: { en: "Copy", es: "Copiar" },
  copied: { en: "Copied", es: "Copiada" },
  notCopied: {
    en: "The browser would not copy the list. Export saves it as CSV.",
    es: "El navegador no permitió copiar la lista. Guárdala como CSV con Exportar.",
  },
  print: { en: "Print", es: "Imprimir" },
  closedSummary: { en: "Round trip from {first}: {length}", es: "Circuito desde {first}: {length}" },
  openSummary: { en: "From {first} to {last}: {length}", es: "De {first} a {last}: {length}" },
  cutShort: {
    en: "These are the first {count} stops. Copy or Export gives them all.",
    es: "Estas son las primeras {count} paradas. Copiar y Exportar incluyen todas.",
  },
  oneWay: {
    en: "One-way costs: follow the arrows.",
    es: "Costos de cada sentido: sigue las flechas.",
  },
  town: {
    en: "Legs are drawn straight, but follow the one-way streets.",
    es: "Los tramos se dibujan rectos, pero siguen las calles.",
  },
  directed: {
    en: "With the one-way costs as given, it is {length}.",
    es: "Con los costos de cada sentido, mide {length}.",
  },
  undirected: { en: "The search did not use the directions.", es: "La búsqueda no tuvo en cuenta los sentidos." },
  onSymmetricCosts: {
    en: "These lengths are on symmetric costs. On the one-way costs as given, another tour may be the cheapest.",
    es: "Estas longitudes usan costos simétricos. Con los costos de cada sentido, otro recorrido puede ser el más barato.",
  },
  tspLacksDirections: {
    en: "A .tsp file holds the symmetric costs alone. An .atsp file or a run file keeps the one-way costs.",
    es: "Un archivo .tsp solo guarda los costos simétricos. Un archivo .atsp o uno de corrida conserva los de cada sentido.",
  },
  usesForbidden: {
    en: "the tour uses roads that are missing: {count}",
    es: "el recorrido usa caminos que faltan: {count}",
  },
  forbiddenYet: {
    en: "No tour yet avoids the missing roads. This one uses {count}, each at a penalty.",
    es: "Aún ningún recorrido evita los caminos que faltan. Este usa {count}, cada uno con una penalización.",
  },
  forbidden: {
    en: "No tour was found that avoids the missing roads. This one uses {count}, each at a penalty.",
    es: "No se halló un recorrido que evite los caminos que faltan. Este usa {count}, cada uno con una penalización.",
  },
};

/** How distances are measured, and the scale bar. */
export const DISTANCE_TEXT = {
  globe: {
    brief: { en: "in straight lines", es: "en línea recta" },
    sentence: {
      en: "Distances are straight lines (great circles), not roads.",
      es: "Las distancias son en línea recta (círculos máximos), no por caminos.",
    },
  },
  straight: {
    brief: { en: "in straight lines", es: "en línea recta" },
    sentence: {
      en: "Distances are straight lines, not roads.",
      es: "Las distancias son en línea recta, no por caminos.",
    },
  },
  other: {
    brief: { en: "by the metric {metric}", es: "según la métrica {metric}" },
    sentence: {
      en: "Distances come from the coordinates by the metric {metric}, not from roads.",
      es: "Las distancias salen de las coordenadas según la métrica {metric}, no de caminos.",
    },
  },
  s: {
    brief: { en: "seconds of travel", es: "segundos de viaje" },
    sentence: { en: "Costs are durations in seconds.", es: "Los costos son duraciones en segundos." },
  },
  m: {
    brief: { en: "metres of travel", es: "metros de viaje" },
    sentence: { en: "Costs are distances in metres.", es: "Los costos son distancias en metros." },
  },
  labelled: {
    brief: { en: "by “{label}”", es: "según «{label}»" },
    sentence: {
      en: "Costs are what the file calls “{label}”.",
      es: "Los costos son lo que el archivo llama «{label}».",
    },
  },
  atCentre: { en: "{length} at the centre", es: "{length} en el centro" },
};
