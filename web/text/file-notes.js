/** @import { Phrase } from "./phrase.js" */

/**
 * The phrases that name a row, which is a line in a text or a sheet, and an entry in a list.
 * @param {string} line
 * @param {string} linea The same in Spanish, where both words are feminine.
 */
const aboutRow = (line, linea) => ({
  title: {
    en: `${line} {line} was left out as a heading: "{text}"`,
    es: `se omitió la ${linea} {line} por ser un título: «{text}»`,
  },
  titles: {
    en: `{count} lines were left out as headings, from ${line} {line}: "{text}"`,
    es: `se omitieron {count} líneas por ser títulos, desde la ${linea} {line}: «{text}»`,
  },
  units: {
    en: `${line} {line} was left out as a row of units`,
    es: `se omitió la ${linea} {line} por ser una fila de unidades`,
  },
  totals: {
    en: `${line} {line} was left out as a row of totals`,
    es: `se omitió la ${linea} {line} por ser una fila de totales`,
  },
  cityCalledTotal: {
    en: `${line} {line} is labelled as a total, but holds no sums, and was kept as a city`,
    es: `la ${linea} {line} está rotulada como total, pero no contiene sumas, y se tomó como ciudad`,
  },
  countedHeader: {
    en: `${line} {line} was read as the city (0, 1), but could be a header`,
    es: `la ${linea} {line} se leyó como la ciudad (0, 1), pero podría ser un encabezado`,
  },
  decimal: {
    en: `"{text}" on ${line} {line} was read with three decimals, not as {whole}`,
    es: `«{text}», en la ${linea} {line}, se leyó con tres decimales, no como {whole}`,
  },
  endMarker: {
    en: `${line} {line}, "{text}", was left out as a mark for the end of the table`,
    es: `se omitió la ${linea} {line}, «{text}», por ser una marca de fin de tabla`,
  },
  perhapsEndMarker: {
    en: `${line} {line}, "{text}", was read as a city, but could be a mark for the end of the table`,
    es: `la ${linea} {line}, «{text}», se leyó como ciudad, pero podría ser una marca de fin de tabla`,
  },
  belowData: {
    en: `rows left out after the distances: {count}, from ${line} {line}: "{text}"`,
    es: `filas omitidas después de las distancias: {count}, desde la ${linea} {line}: «{text}»`,
  },
  numbersAsLabels: {
    en: `${line} {line}, "{text}", was read as the labels of the columns, although it holds numbers`,
    es: `la ${linea} {line}, «{text}», se leyó como los rótulos de las columnas, aunque contiene números`,
  },
});

/**
 * What a reader left out or had to guess.
 * @satisfies {Record<string, Phrase>}
 */
export const FILE_NOTE = {
  ...aboutRow("line", "línea"),
  notUtf8: {
    en: "the text is not UTF-8, and was read as {encoding}",
    es: "el texto no es UTF-8, y se leyó como {encoding}",
  },
  strayBytes: {
    en: "some letters are not valid UTF-8, and show as �",
    es: "algunas letras no son UTF-8 válido, y aparecen como �",
  },
  sheet: {
    en: 'this is the sheet "{sheet}", one of {count}',
    es: "esta es la hoja «{sheet}», una de {count}",
  },
  list: {
    en: 'this is the list "{list}"; the file has {lists}',
    es: "esta es la lista «{list}»; el archivo tiene {lists}",
  },
  measure: {
    en: "the distances are those of {measure}; the file has {measures}",
    es: "las distancias son las de {measure}; el archivo tiene {measures}",
  },
  measureColumn: {
    en: "the distances are those of column {measure}; columns {measures} hold measures",
    es: "las distancias son las de la columna {measure}; las columnas {measures} contienen medidas",
  },
  code: {
    en: "lines of code left out, and not run: {count} (the first is line {first})",
    es: "líneas de código omitidas, sin ejecutarlas: {count} (la primera es la línea {first})",
  },
  otherMaps: {
    en: "this is {name}, one of {count} KML files in the archive",
    es: "este es {name}, uno de los {count} archivos KML del archivo comprimido",
  },
  links: {
    en: "links to other files were not followed",
    es: "no se siguieron los enlaces a otros archivos",
  },
  sizeLine: {
    en: 'line {line}, "{text}", was left out as a width and a height: all the points fit inside it',
    es: "se omitió la línea {line}, «{text}», por ser un ancho y un alto: todos los puntos caben dentro",
  },
  shapeLine: {
    en: 'line {line}, "{text}", was left out as the numbers of rows and columns',
    es: "se omitió la línea {line}, «{text}», por ser la cantidad de filas y de columnas",
  },
  perhapsSize: {
    en: 'line {line}, "{text}", was read as a city, but could be the size of what follows',
    es: "la línea {line}, «{text}», se leyó como ciudad, pero podría ser el tamaño de lo que sigue",
  },
  notDistances: {
    en: "columns left out, as they hold no distances: {columns}",
    es: "columnas omitidas, porque no contienen distancias: {columns}",
  },
  commentedCity: {
    en: "line {line} looks like a city, but was left out as a comment",
    es: "la línea {line} parece una ciudad, pero se omitió por ser un comentario",
  },
  guessedColumns: {
    en: "nothing says that columns {x} and {y} are coordinates; they were the only likely pair",
    es: "nada indica que las columnas {x} y {y} sean coordenadas; eran el único par probable",
  },
  guessedEnds: {
    en: "nothing in the header says that columns {from} and {to} are the ends of edges, but their cells do",
    es: "nada en el encabezado indica que las columnas {from} y {to} sean extremos de aristas, pero sus celdas sí",
  },
  nearNames: {
    en: '"{one}" and "{other}" were read as two cities',
    es: "«{one}» y «{other}» se leyeron como dos ciudades",
  },
  southOrWest: {
    en: "column {column} was read as negative, since its label says south or west",
    es: "la columna {column} se leyó como negativa, porque su rótulo dice sur u oeste",
  },
  skipped: {
    en: "entries left out for lack of coordinates: {count} (the first is number {first} in the file)",
    es: "entradas omitidas por falta de coordenadas: {count} (la primera es la número {first} del archivo)",
  },
  numbering: {
    en: "column {column} counts up like an id, but was read as a coordinate",
    es: "la columna {column} avanza como un identificador, pero se leyó como coordenada",
  },
  manyColumns: {
    en: "of the other columns, only the first {most} go with the list of stops",
    es: "de las demás columnas, solo las primeras {most} acompañan a la lista de paradas",
  },
  zLeftOut: {
    en: "column {column} was left out: distances are in two dimensions",
    es: "se omitió la columna {column}: las distancias son en dos dimensiones",
  },
  takenAsDegrees: {
    en: "the numbers look like latitude and longitude, but no label says so",
    es: "los números parecen latitud y longitud, pero ningún rótulo lo dice",
  },
  takenAsPlane: {
    en: "the numbers were read as x and y, but could be latitude and longitude",
    es: "los números se leyeron como x e y, pero podrían ser latitud y longitud",
  },
  latitudeFirst: {
    en: "latitude was taken to come first; the other order would fit too",
    es: "se supuso que la latitud va primero; el otro orden también sería posible",
  },
  longitudeFirst: {
    en: "longitude was taken to come first, because that column goes past 90",
    es: "se supuso que la longitud va primero, porque esa columna pasa de 90",
  },
  letterOEast: {
    en: "the letter O was read as east (Ost), not as west (Oeste)",
    es: "la letra O se leyó como este (Ost), no como oeste",
  },
  letterOWest: {
    en: "the letter O was read as west (Oeste), not as east (Ost)",
    es: "la letra O se leyó como oeste, no como este (Ost)",
  },
  takenAsMatrix: {
    en: "so small a matrix could also be a table of coordinates",
    es: "una matriz tan pequeña también podría ser una tabla de coordenadas",
  },
  takenAsTable: {
    en: "so small a table could also be a matrix of distances",
    es: "una tabla tan pequeña también podría ser una matriz de distancias",
  },
  alsoMatrix: {
    en: "the coordinates were read, but the last columns hold a matrix of distances too",
    es: "se leyeron las coordenadas, pero las últimas columnas contienen además una matriz de distancias",
  },
  leadingColumns: {
    en: "the distances start after column {count}",
    es: "las distancias empiezan después de la columna {count}",
  },
  zeroHalf: {
    en: "one half of the matrix is all zeros, so the other half was read for both directions",
    es: "una mitad de la matriz es toda ceros, así que la otra se leyó para ambos sentidos",
  },
  diagonal: {
    en: "the diagonal is not zero, and was ignored",
    es: "la diagonal no es cero, y se ignoró",
  },
  shapes: { en: "lines and areas left out: {count}", es: "líneas y áreas omitidas: {count}" },
  leftOut: {
    en: "left out, as a tour has no use for them: {keywords}",
    es: "se omitió lo que un recorrido no usa: {keywords}",
  },
  detour: {
    en: "pairs with no road, priced by the shortest way through other cities: {count}",
    es: "pares sin camino, valorados por el desvío más corto a través de otras ciudades: {count}",
  },
  forbid: { en: "pairs with no road, never to be used: {count}", es: "pares sin camino, que nunca se usarán: {count}" },
  falseZeros: {
    en: "the distance from {from} to {to} is 0, yet they cannot be one place; 0 may stand for no road",
    es: "la distancia de {from} a {to} es 0, pero no pueden ser un mismo lugar; quizá 0 signifique que no hay camino",
  },
  oneWay: {
    en: "pairs that cost more one way than the other: {count}",
    es: "pares que cuestan más en un sentido que en el otro: {count}",
  },
  noRoundTripTo: {
    en: "only an open route can visit every city, since no road leads from {hub} to these: {cities}",
    es: "solo una ruta abierta puede visitar todas las ciudades, pues ningún camino lleva de {hub} a estas: {cities}",
  },
  noRoundTripFrom: {
    en: "only an open route can visit every city, since no road leads back to {hub} from these: {cities}",
    es: "solo una ruta abierta puede visitar todas las ciudades, pues ningún camino vuelve a {hub} desde estas: {cities}",
  },
  mean: {
    en: "unequal pairs replaced by their mean: {count}",
    es: "pares desiguales reemplazados por su promedio: {count}",
  },
  min: {
    en: "unequal pairs replaced by the smaller distance: {count}",
    es: "pares desiguales reemplazados por la distancia menor: {count}",
  },
  max: {
    en: "unequal pairs replaced by the larger distance: {count}",
    es: "pares desiguales reemplazados por la distancia mayor: {count}",
  },
  tableOrEdges: {
    en: "each row was read as a city, but could be an edge between two",
    es: "cada fila se leyó como una ciudad, pero podría ser una arista entre dos",
  },
  tableOrRows: {
    en: "each row was read as a city, but these could be a row of x and a row of y",
    es: "cada fila se leyó como una ciudad, pero podrían ser una fila de x y una fila de y",
  },
  rowsOrTable: {
    en: "so short a row of x and of y could also be two cities",
    es: "una fila de x y una de y tan cortas también podrían ser dos ciudades",
  },
  unusedMissing: {
    en: 'no distance in the file is "{missing}", so that mark for a missing road changed nothing',
    es: "ninguna distancia del archivo es «{missing}», así que esa marca de camino faltante no cambió nada",
  },
  noGeometry: {
    en: "features left out, as they have no geometry: {count}",
    es: "elementos omitidos, porque no tienen geometría: {count}",
  },
  besideMatrix: {
    en: "what stands to the right of column {count} was left out, as it is no part of the matrix",
    es: "se omitió lo que está a la derecha de la columna {count}, porque no es parte de la matriz",
  },
};

export const ENTRY_NOTE = { ...FILE_NOTE, ...aboutRow("entry", "entrada") };

/** @satisfies {Record<string, Phrase>} */
export const FORMAT_TEXT = {
  table: { en: "table of coordinates", es: "tabla de coordenadas" },
  matrix: { en: "matrix", es: "matriz" },
  rows: { en: "a row of x and a row of y", es: "una fila de x y una fila de y" },
  edges: { en: "list of edges", es: "lista de aristas" },
  kml: { en: "KML", es: "KML" },
  gpx: { en: "GPX", es: "GPX" },
  tsplib: { en: "TSPLIB", es: "TSPLIB" },
  geojson: { en: "GeoJSON", es: "GeoJSON" },
  tour: { en: "tour", es: "recorrido" },
  run: { en: "run", es: "corrida" },
};

/** @satisfies {Record<string, Phrase>} */
export const REPORT_TEXT = {
  city: { en: "1 city", es: "1 ciudad" },
  cities: { en: "{count} cities", es: "{count} ciudades" },
  planeColumns: {
    en: "x in column {x}, y in column {y}",
    es: "x en la columna {x} e y en la columna {y}",
  },
  degreeColumns: {
    en: "latitude in column {y}, longitude in column {x}",
    es: "latitud en la columna {y}, longitud en la columna {x}",
  },
  edgeColumns: {
    en: "from column {from} to column {to}, distances in column {measure}",
    es: "de la columna {from} a la columna {to}, distancias en la columna {measure}",
  },
  nameColumn: { en: "names in column {column}", es: "nombres en la columna {column}" },
  decimalComma: { en: "decimal commas", es: "comas decimales" },
  plane: { en: "straight-line distances", es: "distancias en línea recta" },
  sphere: { en: "great-circle kilometres", es: "kilómetros sobre el globo" },
  matrix: { en: "distances as listed", es: "distancias tal como figuran" },
  oneWay: { en: "with one-way costs", es: "con costos distintos en cada sentido" },
  tsplibDistance: {
    en: "{metric} distances, rounded as in TSPLIB",
    es: "distancias {metric}, redondeadas como en TSPLIB",
  },
};
