/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const OPEN_TEXT = {
  open: { en: "Open", es: "Abrir" },
  title: { en: "Open your own cities", es: "Abrir tus propias ciudades" },
  dropHere: {
    en: "Drop a file anywhere on the page",
    es: "Suelta un archivo en cualquier parte de la página",
  },
  dropNow: { en: "Drop it to see what it holds", es: "Suéltalo para ver qué contiene" },
  choose: { en: "Choose a file", es: "Elegir un archivo" },
  another: { en: "Another file", es: "Otro archivo" },
  formats: {
    en: "A spreadsheet (.xlsx, .ods or CSV) with latitude and longitude or with x and y, a matrix or list of distances, KML, GPX, GeoJSON, JSON, TSPLIB, a tour or a run file. It stays on this device.",
    es: "Una hoja de cálculo (.xlsx, .ods o CSV) con latitud y longitud o con x e y, una matriz o lista de distancias, KML, GPX, GeoJSON, JSON, TSPLIB, un recorrido o un archivo de corrida. No sale de este dispositivo.",
  },
  paste: {
    en: "Or paste or type rows, one city to each",
    es: "O pega o escribe filas, una por ciudad",
  },
  example: { en: "city, latitude, longitude", es: "ciudad, latitud, longitud" },
  readText: { en: "Read these rows", es: "Leer estas filas" },
  editText: { en: "Edit the text", es: "Editar el texto" },
  pasted: { en: "Pasted cities", es: "Ciudades pegadas" },
  reading: { en: "Reading…", es: "Leyendo…" },
  unreadable: {
    en: "The file could not be read: {detail}",
    es: "No se pudo leer el archivo: {detail}",
  },
  oneAtATime: {
    en: "Files open one at a time; this is the first of {count}",
    es: "Los archivos se abren de a uno; este es el primero de {count}",
  },
  flags: { en: "On the command line: {flags}", es: "En la línea de comandos: {flags}" },
  untouched: { en: "Nothing has changed on the page.", es: "Nada cambió en la página." },
  thumbnail: { en: "The cities as they were read", es: "Las ciudades tal como se leyeron" },
  sketch: {
    en: "A sketch: a matrix gives distances, not places.",
    es: "Un croquis: una matriz da distancias, no lugares.",
  },
  known: {
    en: "This is TSPLIB's {name}, whose optimum is {optimum}",
    es: "Es la instancia {name} de TSPLIB, cuyo óptimo es {optimum}",
  },
  firstRows: { en: "The first rows", es: "Las primeras filas" },
  more: { en: "More ways to read it", es: "Más opciones de lectura" },
  findTour: { en: "Find a tour", es: "Buscar un recorrido" },
  showCities: { en: "Only show the cities", es: "Solo mostrar las ciudades" },
  tour: {
    en: "A tour of the {count} cities on show, {length} long",
    es: "Un recorrido de las {count} ciudades a la vista, que mide {length}",
  },
  alsoTour: {
    en: "These are the cities on show, in an order that makes a tour {length} long.",
    es: "Son las ciudades a la vista, en un orden que forma un recorrido de {length}.",
  },
  compare: { en: "Compare with this tour", es: "Comparar con este recorrido" },
  start: { en: "Start from this tour", es: "Empezar desde este recorrido" },
  run: {
    en: "A run: {title}, {method}, seed {seed}",
    es: "Una corrida: {title}, {method}, semilla {seed}",
  },
  openRun: { en: "Open the run", es: "Abrir la corrida" },
};

/** @satisfies {Record<string, Phrase>} The stages of a long reading. */
export const PROGRESS_TEXT = {
  distances: { en: "Reading the distances", es: "Leyendo las distancias" },
  detours: { en: "Finding ways round the missing roads", es: "Buscando desvíos para los caminos que faltan" },
};

/** @satisfies {Record<string, Phrase>} */
export const CORRECTION_TEXT = {
  sheet: { en: "Sheet or list", es: "Hoja o lista" },
  distance: { en: "Coordinates", es: "Coordenadas" },
  latitude: { en: "Latitude", es: "Latitud" },
  longitude: { en: "Longitude", es: "Longitud" },
  x: { en: "x", es: "x" },
  y: { en: "y", es: "y" },
  names: { en: "Names", es: "Nombres" },
  from: { en: "From", es: "Desde" },
  to: { en: "To", es: "Hasta" },
  measure: { en: "Distance", es: "Distancia" },
  missing: { en: "No road is written as", es: "«Sin camino» se escribe" },
  gaps: { en: "Missing roads", es: "Caminos que faltan" },
  symmetrize: { en: "Unequal pairs", es: "Pares desiguales" },
  oneWay: { en: "Each row is one way only", es: "Cada fila vale en un solo sentido" },
  format: { en: "The file holds", es: "El archivo contiene" },
  header: { en: "Header row", es: "Fila de encabezado" },
  skip: { en: "Lines to skip at the top", es: "Líneas que omitir al inicio" },
  separator: { en: "Between cells", es: "Entre celdas" },
  decimal: { en: "Decimal mark", es: "Separador decimal" },
  encoding: { en: "Encoding", es: "Codificación" },
  comments: { en: "# starts a comment", es: "# inicia un comentario" },
  badRows: { en: "Rows without coordinates", es: "Filas sin coordenadas" },
  letterO: { en: "The letter O is", es: "La letra O es" },
};

/** @type {Record<string, Phrase>} The values of corrections. Any other, such as EUC_2D, shows as it is. */
export const OPTION_TEXT = {
  unset: { en: "Choose…", es: "Elige…" },
  column: { en: "Column {number}", es: "Columna {number}" },
  none: { en: "None", es: "Ninguno" },
  plane: { en: "x and y on a plane", es: "x e y en un plano" },
  sphere: { en: "Latitude and longitude", es: "Latitud y longitud" },
  table: { en: "Coordinates", es: "Coordenadas" },
  rows: { en: "A row of x and a row of y", es: "Una fila de x y una de y" },
  matrix: { en: "A matrix of distances", es: "Una matriz de distancias" },
  edges: { en: "A list of edges", es: "Una lista de aristas" },
  detour: { en: "Go round through other cities", es: "Desviarse por otras ciudades" },
  forbid: { en: "Never use them", es: "No usarlos nunca" },
  yes: { en: "Yes", es: "Sí" },
  no: { en: "No", es: "No" },
  tab: { en: "Tab", es: "Tabulación" },
  semicolon: { en: "Semicolon", es: "Punto y coma" },
  bar: { en: "Vertical bar", es: "Barra vertical" },
  space: { en: "Spaces", es: "Espacios" },
  comma: { en: "Comma", es: "Coma" },
  point: { en: "Point", es: "Punto" },
  refuse: { en: "Refuse", es: "Rechazar" },
  skip: { en: "Leave out", es: "Omitir" },
  east: { en: "East", es: "Este" },
  west: { en: "West", es: "Oeste" },
  keep: { en: "Keep both", es: "Dejar ambas" },
  mean: { en: "The mean", es: "El promedio" },
  min: { en: "The smaller", es: "La menor" },
  max: { en: "The larger", es: "La mayor" },
};

/** @satisfies {Record<string, Phrase>} */
export const OFFER_TEXT = {
  sphere: { en: "Read as latitude and longitude", es: "Leer como latitud y longitud" },
  plane: { en: "Read as x and y", es: "Leer como x e y" },
  header: { en: "Read it as a header", es: "Leerla como encabezado" },
  swap: { en: "Swap the two", es: "Intercambiarlas" },
  table: { en: "Read each row as a city", es: "Leer cada fila como una ciudad" },
  matrix: { en: "Read as distances", es: "Leer como distancias" },
  rows: { en: "Read as a row of x and a row of y", es: "Leer como una fila de x y una de y" },
  edges: { en: "Read as edges", es: "Leer como aristas" },
  zeroIsGap: { en: "0 means no road", es: "0 significa sin camino" },
  keepLine: { en: "Read it as a city", es: "Leerla como ciudad" },
  skipLine: { en: "Leave it out", es: "Omitirla" },
  point: { en: "The point marks decimals", es: "El punto marca los decimales" },
  comma: { en: "The comma marks decimals", es: "La coma marca los decimales" },
  skip: { en: "Leave such rows out", es: "Omitir esas filas" },
  no: { en: "Read such lines as cities", es: "Leer esas líneas como ciudades" },
  east: { en: "Read as east", es: "Leer como este" },
  west: { en: "Read as west", es: "Leer como oeste" },
};

/** @satisfies {Record<string, Phrase>} */
export const EXPORT_TEXT = {
  side: { en: "Side", es: "Lado" },
  soFar: {
    en: "The best tour so far is {length} long. The run has not ended.",
    es: "El mejor recorrido hasta ahora mide {length}. La corrida no ha terminado.",
  },
  final: { en: "The best tour is {length} long.", es: "El mejor recorrido mide {length}." },
  preview: { en: "The best tour", es: "El mejor recorrido" },
  caption: {
    en: "{title}: {length}, {method}, seed {seed}",
    es: "{title}: {length}, {method}, semilla {seed}",
  },
  routeSuffix: { en: "route", es: "ruta" },
  keepColumns: {
    en: "Keep the file's other columns in the CSV",
    es: "Conservar en el CSV las demás columnas del archivo",
  },
  animating: { en: "Drawing the animation…", es: "Dibujando la animación…" },
  cancel: { en: "Cancel", es: "Cancelar" },
  savedPart: {
    en: "Saved {name}. The run is long, so the animation shows its first {count} iterations.",
    es: "Se guardó {name}. La corrida es larga, así que la animación muestra sus primeras {count} iteraciones.",
  },
  working: { en: "Writing the file…", es: "Escribiendo el archivo…" },
  saved: { en: "Saved {name}", es: "Se guardó {name}" },
  failed: {
    en: "The file could not be written: {detail}",
    es: "No se pudo escribir el archivo: {detail}",
  },
};

export const SAVE_VIEW_TEXT = {
  saveAs: { en: "Save “{title}” as {format}", es: "Guardar «{title}» como {format}" },
  formats: {
    en: "PNG goes into any slide or message. SVG stays sharp at any size, and can be edited.",
    es: "PNG sirve en cualquier diapositiva o mensaje. SVG es nítido a cualquier tamaño, y se puede editar.",
  },
  none: { en: "This view has no picture yet.", es: "Esta vista aún no tiene ninguna imagen." },
  run: {
    en: "{method}, iteration {iteration}, temperature {temperature}.",
    es: "{method}, iteración {iteration}, temperatura {temperature}.",
  },
  length: { en: "Length {length}.", es: "Longitud: {length}." },
};

/** Each export's name, and what it is good for. */
export const EXPORT_KIND_TEXT = {
  csv: {
    label: { en: "Tour as CSV", es: "Recorrido en CSV" },
    help: { en: "Each stop, with its leg to the next", es: "Cada parada, con su tramo a la siguiente" },
  },
  geojson: {
    label: { en: "Tour as GeoJSON", es: "Recorrido en GeoJSON" },
    help: { en: "For a map or a GIS", es: "Para un mapa o un SIG" },
  },
  gpx: {
    label: { en: "Tour as GPX", es: "Recorrido en GPX" },
    help: { en: "For a GPS or a phone's map", es: "Para un GPS o el mapa del teléfono" },
  },
  tour: {
    label: { en: "Tour as TSPLIB", es: "Recorrido en TSPLIB" },
    help: { en: "For other solvers", es: "Para otros programas" },
  },
  cities: {
    label: { en: "Cities as TSPLIB", es: "Ciudades en TSPLIB" },
    help: { en: "With any edits", es: "Con sus ediciones" },
  },
  atsp: {
    label: { en: "Costs as TSPLIB", es: "Costos en TSPLIB" },
    help: { en: "The one-way costs, as ATSP", es: "Los costos de cada sentido, como ATSP" },
  },
  svg: {
    label: { en: "Picture as SVG", es: "Imagen en SVG" },
    help: { en: "Sharp at any size", es: "Nítida a cualquier tamaño" },
  },
  png: {
    label: { en: "Picture as PNG", es: "Imagen en PNG" },
    help: { en: "For slides and messages", es: "Para diapositivas y mensajes" },
  },
  gif: {
    label: { en: "Animation as GIF", es: "Animación en GIF" },
    help: { en: "The whole run in about 10 seconds", es: "Toda la corrida en unos 10 segundos" },
  },
  history: {
    label: { en: "History as CSV", es: "Historial en CSV" },
    help: { en: "Length and temperature over time", es: "Longitud y temperatura en el tiempo" },
  },
  run: {
    label: { en: "Run file", es: "Archivo de corrida" },
    help: { en: "Opens like a link, at any size", es: "Se abre como un enlace, de cualquier tamaño" },
  },
};
