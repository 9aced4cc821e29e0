/** @import { Phrase } from "./phrase.js" */

/**
 * The phrases that name a row, which is a line in a text or a sheet, and an entry in a list.
 * @param {string} line
 * @param {string} linea The same in Spanish, where both words are feminine.
 */
const aboutRow = (line, linea) => ({
  noCoordinates: {
    en: `${line} {line}: expected two coordinates to a city, such as latitude and longitude, but found "{text}"`,
    es: `${linea} {line}: se esperaban dos coordenadas por ciudad, como latitud y longitud, pero dice «{text}»`,
  },
  onlyNames: {
    en: `${line} {line}: expected two coordinates to a city but found "{text}"; names are not looked up, so add columns of latitude and longitude`,
    es: `${linea} {line}: se esperaban dos coordenadas por ciudad, pero dice «{text}»; los nombres no se buscan en un mapa, así que agrega columnas de latitud y longitud`,
  },
  headerOnly: {
    en: `${line} {line}: expected cities under this header, but there are none`,
    es: `${linea} {line}: se esperaban ciudades bajo este encabezado, pero no hay ninguna`,
  },
  count: {
    en: `${line} {line}: the count is {stated}, but the cities that follow number {count}`,
    es: `${linea} {line}: la cantidad indicada es {stated}, pero las ciudades que siguen son {count}`,
  },
  rowWidth: {
    en: `${line} {line}: expected {expected} cells but found {found}`,
    es: `${linea} {line}: se esperaban {expected} celdas, pero hay {found}`,
  },
  extraCommas: {
    en: `${line} {line}: expected {expected} cells but found {found}; a name or a number with a comma in it needs quotes`,
    es: `${linea} {line}: se esperaban {expected} celdas, pero hay {found}; un nombre o un número con coma necesita comillas`,
  },
  emptyCell: {
    en: `${line} {line}: expected a number in column {column}, but it is empty`,
    es: `${linea} {line}: se esperaba un número en la columna {column}, pero está vacía`,
  },
  notNumber: {
    en: `${line} {line}: expected a finite number in column {column} but found "{text}"`,
    es: `${linea} {line}: se esperaba un número finito en la columna {column}, pero dice «{text}»`,
  },
  angleOnPlane: {
    en: `${line} {line}: expected a plain number in column {column} but found the angle "{text}"`,
    es: `${linea} {line}: se esperaba un número simple en la columna {column}, pero contiene el ángulo «{text}»`,
  },
  mixedDecimals: {
    en: `${line} {line}: "{text}" in column {column} does not have the decimal mark that was expected`,
    es: `${linea} {line}: «{text}», en la columna {column}, no tiene el separador decimal que se esperaba`,
  },
  decimalOrThousands: {
    en: `${line} {line}: "{text}" is ambiguous: it may have three decimals, or be {whole}`,
    es: `${linea} {line}: «{text}» es ambiguo: puede tener tres decimales, o ser {whole}`,
  },
  latitude: {
    en: `${line} {line}: expected a latitude from -90 to 90 in column {column} but found "{text}"`,
    es: `${linea} {line}: se esperaba una latitud de -90 a 90 en la columna {column}, pero dice «{text}»`,
  },
  longitude: {
    en: `${line} {line}: expected a longitude from -360 to 360 in column {column} but found "{text}"`,
    es: `${linea} {line}: se esperaba una longitud de -360 a 360 en la columna {column}, pero dice «{text}»`,
  },
  noMatrix: {
    en: `${line} {line}: expected a matrix of distances`,
    es: `${linea} {line}: se esperaba una matriz de distancias`,
  },
  noRows: {
    en: `${line} {line}: expected a row of x and a row of y`,
    es: `${linea} {line}: se esperaba una fila de x y una fila de y`,
  },
  noEdges: {
    en: `${line} {line}: expected a list of edges, with two cities and a distance to a row`,
    es: `${linea} {line}: se esperaba una lista de aristas, con dos ciudades y una distancia por fila`,
  },
  edgeCount: {
    en: `${line} {line}: the count is {stated}, but what follows is {edges} edges between {count} cities`,
    es: `${linea} {line}: la cantidad indicada es {stated}, pero siguen {edges} aristas entre {count} ciudades`,
  },
  edgeRow: {
    en: `${line} {line}: expected an edge in {expected} cells but found "{text}"; a name with a separator in it needs quotes`,
    es: `${linea} {line}: se esperaba una arista en {expected} celdas, pero dice «{text}»; un nombre con un separador necesita comillas`,
  },
  edgeLength: {
    en: `${line} {line}: expected a distance of 0 or more in column {column} but found "{text}"`,
    es: `${linea} {line}: se esperaba una distancia de 0 o más en la columna {column}, pero dice «{text}»`,
  },
  edgeTwice: {
    en: `${line} {line}: {from} to {to} is {length} here, but was {before} earlier`,
    es: `${linea} {line}: de {from} a {to} hay {length} aquí, pero antes había {before}`,
  },
  notSquare: {
    en: `${line} {line}: expected a square matrix, but it has {columns} columns and {rows} rows`,
    es: `${linea} {line}: se esperaba una matriz cuadrada, pero tiene {columns} columnas y {rows} filas`,
  },
  matrixRow: {
    en: `${line} {line}: expected {expected} distances but found {found}`,
    es: `${linea} {line}: se esperaban {expected} distancias, pero hay {found}`,
  },
  missingDistance: {
    en: `${line} {line}: expected the distance to city {to}, but it is missing`,
    es: `${linea} {line}: se esperaba la distancia a la ciudad {to}, pero falta`,
  },
  notDistance: {
    en: `${line} {line}: expected a finite distance to city {to} but found "{text}"`,
    es: `${linea} {line}: se esperaba una distancia finita a la ciudad {to}, pero dice «{text}»`,
  },
  negativeDistance: {
    en: `${line} {line}: the distance to city {to} is negative: {text}`,
    es: `${linea} {line}: la distancia a la ciudad {to} es negativa: {text}`,
  },
});

/** @satisfies {Record<string, Phrase>} */
export const FILE_FAULT = {
  ...aboutRow("line", "línea"),
  empty: {
    en: "the file is empty: it holds no cities",
    es: "el archivo está vacío: no contiene ciudades",
  },
  tooLarge: {
    en: "the file is past the limit of {limit} MB",
    es: "el archivo supera el límite de {limit} MB",
  },
  tooLargeUnpacked: {
    en: "once unpacked, the file is past the limit of {limit} MB",
    es: "una vez descomprimido, el archivo supera el límite de {limit} MB",
  },
  tooManyCities: {
    en: "the file is past the limit of {limit} cities",
    es: "el archivo supera el límite de {limit} ciudades",
  },
  matrixTooLarge: {
    en: "the matrix is past the limit of {limit} cities",
    es: "la matriz supera el límite de {limit} ciudades",
  },
  tooDeep: {
    en: "the file is past the limit of {limit} lists inside one another",
    es: "el archivo supera el límite de {limit} listas una dentro de otra",
  },
  tooManyLists: {
    en: "the file is past the limit of {limit} lists and records",
    es: "el archivo supera el límite de {limit} listas y registros",
  },
  damaged: {
    en: "the {kind} file is cut short or damaged",
    es: "el archivo {kind} está cortado o dañado",
  },
  binary: {
    en: "this is not a text file, or an .xlsx or .ods workbook",
    es: "esto no es un archivo de texto ni un libro .xlsx u .ods",
  },
  oldExcel: {
    en: "this is an old or password-protected Office file; save it as .xlsx or CSV",
    es: "este es un archivo de Office antiguo o con contraseña; guárdalo como .xlsx o CSV",
  },
  picture: {
    en: "this is a picture or a PDF, not a list of cities",
    es: "esto es una imagen o un PDF, no una lista de ciudades",
  },
  markup: {
    en: "this is HTML, or XML other than KML and GPX, which is not read; save the cities as CSV",
    es: "esto es HTML, o XML que no es KML ni GPX, y no se lee; guarda las ciudades como CSV",
  },
  entities: {
    en: "the file defines entities of its own, which are never expanded; save it without its DOCTYPE",
    es: "el archivo define entidades propias, que nunca se expanden; guárdalo sin su DOCTYPE",
  },
  onlyLinks: {
    en: "this KML only links to other files, which are not fetched; export the places themselves",
    es: "este KML solo enlaza a otros archivos, que no se descargan; exporta los lugares mismos",
  },
  otherZip: {
    en: "this archive is not an .xlsx or .ods workbook, a KMZ or a single file; save the sheet as .xlsx or CSV",
    es: "este archivo comprimido no es un libro .xlsx u .ods, un KMZ ni un único archivo; guarda la hoja como .xlsx o CSV",
  },
  encoding: {
    en: 'there is no encoding called "{encoding}"',
    es: "no hay ninguna codificación llamada «{encoding}»",
  },
  noSuchSheet: {
    en: 'there is no sheet or list "{sheet}"; the file has {sheets}',
    es: "no hay ninguna hoja ni lista «{sheet}»; el archivo tiene {sheets}",
  },
  scattered: {
    en: "the sheet's cells lie thousands of columns apart; delete the stray ones, or save the cities as CSV",
    es: "las celdas de la hoja están a miles de columnas de distancia; borra las sueltas, o guarda las ciudades como CSV",
  },
  manyMarked: {
    en: "thousands of lines start with # and a number, and may be cities or comments",
    es: "miles de líneas empiezan con # y un número, y pueden ser ciudades o comentarios",
  },
  headerWords: {
    en: 'it is ambiguous which words of the header "{text}" stand over which of the {width} columns',
    es: "no está claro qué palabras del encabezado «{text}» van sobre cada una de las {width} columnas",
  },
  whichColumns: {
    en: "it is ambiguous which of the columns {columns} are the two coordinates",
    es: "no está claro cuáles de las columnas {columns} son las dos coordenadas",
  },
  tooFewColumns: {
    en: "expected two columns of coordinates, such as latitude and longitude or x and y, but found no such pair",
    es: "se esperaban dos columnas de coordenadas, como latitud y longitud o x e y, pero no hay un par así",
  },
  loneCoordinate: {
    en: "column {column} is one coordinate, but no column is labelled as the other",
    es: "la columna {column} es una coordenada, pero ninguna columna está rotulada como la otra",
  },
  twoColumns: {
    en: "the coordinates need two different columns",
    es: "las coordenadas necesitan dos columnas distintas",
  },
  noSuchColumn: {
    en: 'there is no column "{column}"; the columns are {columns}',
    es: "no hay ninguna columna «{column}»; las columnas son {columns}",
  },
  needsZ: {
    en: "{metric} needs a column labelled z",
    es: "{metric} necesita una columna rotulada z",
  },
  twoEnds: {
    en: "the ends of an edge need two different columns",
    es: "los extremos de una arista necesitan dos columnas distintas",
  },
  noSuchMeasure: {
    en: 'there is no measure "{measure}"; the measures are {measures}',
    es: "no hay ninguna medida «{measure}»; las medidas son {measures}",
  },
  otherDestinations: {
    en: "the destinations of this table are not its sources; ask for the distances among one list of places",
    es: "los destinos de esta tabla no son sus orígenes; pide las distancias entre una sola lista de lugares",
  },
  asymmetric: {
    en: "the matrix is asymmetric: city {from} to city {to} is {there}, but the way back is {back}",
    es: "la matriz es asimétrica: de la ciudad {from} a la ciudad {to} hay {there}, pero de vuelta hay {back}",
  },
  notLiteral: {
    en: "line {line}: expected valid JSON or a plain list of values, as code is never run, but found: {text}",
    es: "línea {line}: se esperaba JSON válido o una lista simple de valores, pues el código nunca se ejecuta, pero dice: {text}",
  },
  unclosed: {
    en: "line {line}: expected valid JSON or a whole list, but the text ends before its closing bracket",
    es: "línea {line}: se esperaba JSON válido o una lista completa, pero el texto termina antes de cerrarla",
  },
  elided: {
    en: 'line {line}: the list was printed with "..." in place of some values; print it whole, as with tolist()',
    es: "línea {line}: la lista se imprimió con «...» en lugar de algunos valores; imprímela entera, por ejemplo con tolist()",
  },
  noList: {
    en: "the file holds no list of coordinates, distances or edges",
    es: "el archivo no contiene ninguna lista de coordenadas, distancias ni aristas",
  },
  flatList: {
    en: "expected pairs, records or the rows of a matrix, but found only single values in a list",
    es: "se esperaban pares, registros o filas de una matriz, pero solo hay valores sueltos en una lista",
  },
  noPoints: { en: "the file holds no points", es: "el archivo no contiene puntos" },
  featurePosition: {
    en: "feature {feature}: expected a point with finite coordinates but found [{text}]",
    es: "elemento {feature}: se esperaba un punto con coordenadas finitas, pero dice [{text}]",
  },
  featureRange: {
    en: "feature {feature}: expected a longitude, then a latitude from -90 to 90, but found [{x}, {y}]",
    es: "elemento {feature}: se esperaba una longitud y luego una latitud de -90 a 90, pero dice [{x}, {y}]",
  },
  runVersion: {
    en: "the run file is not of version {known}; it may come from a newer Recocido",
    es: "el archivo de corrida no es de la versión {known}; quizá venga de un Recocido más nuevo",
  },
  runPart: {
    en: 'the "{key}" part of the run file is missing or damaged',
    es: "la parte «{key}» del archivo de corrida falta o está dañada",
  },
  tourNotCities: {
    en: "this file holds a tour, not cities; open its cities first, and then the tour",
    es: "este archivo contiene un recorrido, no ciudades; abre primero sus ciudades y luego el recorrido",
  },
  citiesNotTour: {
    en: "this file does not hold a tour of these cities",
    es: "este archivo no contiene un recorrido de estas ciudades",
  },
  tourCount: {
    en: "line {line}: the tour is of {stated} cities, but there are {count}",
    es: "línea {line}: el recorrido es de {stated} ciudades, pero hay {count}",
  },
  tourCity: {
    en: 'line {line}: expected a city from {first} to {last} in the tour but found "{text}"',
    es: "línea {line}: se esperaba una ciudad de {first} a {last} en el recorrido, pero dice «{text}»",
  },
  tourName: {
    en: 'line {line}: expected the name of a city but found "{text}"',
    es: "línea {line}: se esperaba el nombre de una ciudad, pero dice «{text}»",
  },
  tourSharedName: {
    en: 'line {line}: several cities are called "{text}"; give the tour by numbers',
    es: "línea {line}: varias ciudades se llaman «{text}»; da el recorrido con números",
  },
  tourRepeats: {
    en: "line {line}: the tour repeats city {city}",
    es: "línea {line}: el recorrido repite la ciudad {city}",
  },
  tourMisses: { en: "the tour misses city {city}", es: "al recorrido le falta la ciudad {city}" },
  tourPlace: {
    en: "stop {stop} of the tour, at {place}, is not one of the cities",
    es: "la parada {stop} del recorrido, en {place}, no es una de las ciudades",
  },
  tourRepeatsPlace: {
    en: "at stop {stop}, the tour repeats city {city}",
    es: "en la parada {stop}, el recorrido repite la ciudad {city}",
  },
  notOnGlobe: {
    en: "GPX needs latitudes and longitudes, and these cities have none",
    es: "GPX necesita latitudes y longitudes, y estas ciudades no las tienen",
  },
  noPositions: {
    en: "GeoJSON needs coordinates, and a matrix of distances has none",
    es: "GeoJSON necesita coordenadas, y una matriz de distancias no las tiene",
  },
  notMatrix: {
    en: "an .atsp file holds a matrix of costs, and these cities are given by their coordinates; save them as .tsp",
    es: "un archivo .atsp contiene una matriz de costos, y estas ciudades están dadas por sus coordenadas; guárdalas como .tsp",
  },
  unreachable: {
    en: "no road leads from {hub} to these cities, even through others: {cities}",
    es: "ningún camino lleva de {hub} a estas ciudades, ni pasando por otras: {cities}",
  },
  noWayBack: {
    en: "no road leads back to {hub} from these cities, even through others: {cities}",
    es: "ningún camino vuelve a {hub} desde estas ciudades, ni pasando por otras: {cities}",
  },
  oneWay: {
    en: "the matrix is asymmetric: there is a road from {from} to {to}, but none back",
    es: "la matriz es asimétrica: hay camino de {from} a {to}, pero no de vuelta",
  },
  askTableOrEdges: {
    en: "it is ambiguous whether each row is a city, or an edge between the cities that its first two cells name",
    es: "no está claro si cada fila es una ciudad, o una arista entre las ciudades que indican sus dos primeras celdas",
  },
  drillFile: {
    en: "this seems to be a drill file (Excellon), which is not read; save its holes as a table of x and y",
    es: "esto parece un archivo de perforación (Excellon), que no se lee; guarda sus agujeros como una tabla de x e y",
  },
  flatTriangle: {
    en: "this seems to be the triangle of a matrix, flattened into one list; write each row of the matrix on a line of its own",
    es: "esto parece el triángulo de una matriz, aplanado en una sola lista; escribe cada fila de la matriz en su propia línea",
  },
  exportTooLarge: {
    en: "this export would be past the limit of {limit} MB, and could not be opened again; shorten the names, or save only the tour as TSPLIB",
    es: "esta exportación superaría el límite de {limit} MB, y no se podría volver a abrir; acorta los nombres, o guarda solo el recorrido en TSPLIB",
  },
};

export const ENTRY_FAULT = { ...FILE_FAULT, ...aboutRow("entry", "entrada") };
