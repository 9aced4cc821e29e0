/** @type {Record<string, string>} The Spanish for each of the engine's error messages, by its English template. */
export const ENGINE_SPANISH = {
  '"{0}" is not a known name here': "«{0}» no es un nombre conocido aquí",
  "a landscape needs {0} to {1} cities, not {2}": "un paisaje requiere de {0} a {1} ciudades, no {2}",
  "a landscape needs costs that are the same in both directions":
    "un paisaje requiere costos iguales en ambos sentidos",
  "a landscape needs the method reversal, swap or insertion, not {0}":
    "un paisaje requiere el método reversal, swap o insertion, no {0}",
  "a closed route has no last stop: it ends where it starts; make the route open":
    "una ruta cerrada no tiene última parada: termina donde empieza; haz que la ruta sea abierta",
  "a matrix of {0} cities is past the limit of {1}": "una matriz de {0} ciudades supera el límite de {1}",
  "a proof is offered for up to {0} cities, and there are {1}":
    "la demostración admite un máximo de {0} ciudades, y hay {1}",
  "an edit names city {0}, but the cities run from 1 to {1}":
    "una edición nombra la ciudad {0}, pero las ciudades van de 1 a {1}",
  "city {0} has the coordinate {1}, past the limit of {2}":
    "la ciudad {0} tiene la coordenada {1}, que supera el límite de {2}",
  "city {0} has the coordinate {1}, which is not a finite number":
    "la ciudad {0} tiene la coordenada {1}, que no es un número finito",
  "city {0} has the latitude {1}, which is past 90": "la ciudad {0} tiene la latitud {1}, que pasa de 90",
  "city {0} has the longitude {1}, which is past 360": "la ciudad {0} tiene la longitud {1}, que pasa de 360",
  "city {0} is an end of the route, and cannot be removed":
    "la ciudad {0} es un extremo de la ruta y no se puede quitar",
  "city {0} is both the first stop and the last; to come back to it, make the route closed":
    "la ciudad {0} es a la vez la primera parada y la última; para volver a ella, haz que la ruta sea cerrada",
  "expected coordinates for {0} cities but found {1}": "se esperaban coordenadas de {0} ciudades, pero hay {1}",
  "expected {0} distances but found {1}": "se esperaban {0} distancias, pero hay {1}",
  "line {0}: DIMENSION is {1}, but the coordinates end after {2} cities; is the file truncated?":
    "línea {0}: DIMENSION es {1}, pero las coordenadas terminan tras {2} ciudades; ¿está cortado el archivo?",
  "line {0}: DIMENSION {1} needs {2} distances, but they end after {3}; is the file truncated?":
    "línea {0}: DIMENSION {1} requiere {2} distancias, pero terminan tras {3}; ¿está cortado el archivo?",
  'line {0}: EDGE_WEIGHT_TYPE "{1}" is not supported': "línea {0}: no se admite EDGE_WEIGHT_TYPE «{1}»",
  'line {0}: TYPE is "{1}", which is not a TSP or an ATSP': "línea {0}: TYPE es «{1}», que no es un TSP ni un ATSP",
  "line {0}: city {1} does not fit DIMENSION {2}": "línea {0}: la ciudad {1} no cabe en DIMENSION {2}",
  "line {0}: city {1} is listed twice": "línea {0}: la ciudad {1} aparece dos veces",
  'line {0}: expected a TSPLIB keyword but found "{1}"':
    "línea {0}: se esperaba una palabra clave de TSPLIB, pero dice «{1}»",
  'line {0}: expected a city\'s number and {1} coordinates, but "{2}" follows them':
    "línea {0}: se esperaba el número de una ciudad y {1} coordenadas, pero les sigue «{2}»",
  "line {0}: expected a city's number and {1} coordinates, but the line is cut short":
    "línea {0}: se esperaba el número de una ciudad y {1} coordenadas, pero la línea está incompleta",
  "line {0}: expected a finite distance that is not negative, but found {1}":
    "línea {0}: se esperaba una distancia finita y no negativa, pero dice {1}",
  'line {0}: expected a finite number but found "{1}"': "línea {0}: se esperaba un número finito, pero dice «{1}»",
  'line {0}: expected a number but found "{1}"': "línea {0}: se esperaba un número, pero dice «{1}»",
  'line {0}: expected a whole number for DIMENSION but found "{1}"':
    "línea {0}: se esperaba un entero en DIMENSION, pero dice «{1}»",
  'line {0}: expected an EDGE_WEIGHT_FORMAT such as FULL_MATRIX or UPPER_ROW, but it is "{1}"':
    "línea {0}: se esperaba un EDGE_WEIGHT_FORMAT como FULL_MATRIX o UPPER_ROW, pero es «{1}»",
  "line {0}: expected a city from {1} to {2} in the tour but found {3}":
    "línea {0}: se esperaba una ciudad de {1} a {2} en el recorrido, pero dice {3}",
  "line {0}: expected a latitude from -90 to 90 but found {1}":
    "línea {0}: se esperaba una latitud de -90 a 90, pero dice {1}",
  "line {0}: the tour repeats city {1}": "línea {0}: el recorrido repite la ciudad {1}",
  "line {0}: {1} comes twice": "línea {0}: {1} aparece dos veces",
  "line {0}: expected the number of a city but found {1}":
    "línea {0}: se esperaba el número de una ciudad, pero dice {1}",
  "line {0}: expected {1} before {2}": "línea {0}: se esperaba {1} antes de {2}",
  "line {0}: the file fixes edges (FIXED_EDGES_SECTION), which is not supported":
    "línea {0}: el archivo fija aristas (FIXED_EDGES_SECTION), y eso no se admite",
  "line {0}: the tour's DIMENSION is {1}, but there are {2} cities":
    "línea {0}: la DIMENSION del recorrido es {1}, pero hay {2} ciudades",
  "line {0}: there is more data than DIMENSION {1} allows": "línea {0}: hay más datos de los que permite DIMENSION {1}",
  "line {0}: {1} changes after the data that depends on it":
    "línea {0}: {1} cambia después de los datos que dependen de ese valor",
  "line {0}: {1} is not supported in this kind of file": "línea {0}: no se admite {1} en esta clase de archivo",
  "only a matrix can have one-way costs": "solo una matriz puede tener costos distintos en cada sentido",
  "only cities with two coordinates can be added, moved or removed":
    "solo se pueden agregar, mover o quitar ciudades con dos coordenadas",
  "the distance from city {0} to city {1} is negative: {2}": "la distancia de la ciudad {0} a la {1} es negativa: {2}",
  "the distance from city {0} to city {1} is {2}, past the limit of {3}":
    "la distancia de la ciudad {0} a la {1} es {2}, que supera el límite de {3}",
  "the distance from city {0} to city {1} is {2}, which is not a finite number":
    "la distancia de la ciudad {0} a la {1} es {2}, que no es un número finito",
  "the distances run from {0} to {1}, too wide a range to add up exactly; round the short ones or lower the long ones":
    "las distancias van de {0} a {1}, un rango demasiado amplio para sumarlas con exactitud; redondea las cortas o reduce las largas",
  "the events are out of order at iteration {0}": "los eventos están fuera de orden en la iteración {0}",
  "the recocido comments do not fit the data; delete them if the file was edited":
    "los comentarios de recocido no concuerdan con los datos; bórralos si el archivo se editó",
  "the file ends without a {0}; is it truncated?": "el archivo termina sin {0}; ¿está cortado?",
  "the first stop is city {0}, but the cities run from 1 to {1}":
    "la primera parada es la ciudad {0}, pero las ciudades van de 1 a {1}",
  "the last stop is city {0}, but the cities run from 1 to {1}":
    "la última parada es la ciudad {0}, pero las ciudades van de 1 a {1}",
  "the lower bound is offered for up to {0} cities, and there are {1}":
    "la cota inferior admite un máximo de {0} ciudades, y hay {1}",
  "the matrix is asymmetric: city {0} to city {1} is {2}, but the way back is {3}":
    "la matriz es asimétrica: de la ciudad {0} a la {1} hay {2}, pero de vuelta hay {3}",
  "the tour misses city {0}": "al recorrido le falta la ciudad {0}",
  "the tour repeats city {0}": "el recorrido repite la ciudad {0}",
  "the tour visits city {0}, but the cities run from 1 to {1}":
    "el recorrido visita la ciudad {0}, pero las ciudades van de 1 a {1}",
  "there must be at least one city": "debe haber al menos una ciudad",
  "{0} cities are past the limit of {1}": "{0} ciudades superan el límite de {1}",
  "{0} is out of range: {1}": "{0} está fuera de rango: {1}",

  // Formulas.
  "{0} has {2} characters, past the limit of {3}": "{0} tiene {2} caracteres, y el límite es {3}",
  "{0} needs an action: reverse, swap or shift": "{0} necesita una acción: reverse, swap o shift",
  "the {0} formula gives no number at step {1}, with {2}": "la fórmula {0} no da un número en el paso {1}, con {2}",
  "the {0} formula does not apply to the method {1}; it is for {2}":
    "la fórmula {0} no se aplica al método {1}; sirve para {2}",
  "the move formula asks near(i, k) for a k outside 1 to 16 at step {0}, with {1}":
    "la fórmula move pide a near(i, k) un k que no está entre 1 y 16 en el paso {0}, con {1}",
  "the move formula gives a position that is no finite number at step {0}, with {1}":
    "la fórmula move da una posición que no es un número finito en el paso {0}, con {1}",
  "{0}, character {1}: this character has no meaning in a formula":
    "{0}, carácter {1}: este carácter no significa nada en una fórmula",
  '{0}, character {1}: write only what comes after the "="':
    "{0}, carácter {1}: escribe solo lo que va después del «=»",
  '{0}, character {1}: expected reverse, swap or shift, or a name followed by "="':
    "{0}, carácter {1}: se esperaba reverse, swap o shift, o un nombre seguido de «=»",
  "{0}, character {1}: a move may have at most {2} actions":
    "{0}, carácter {1}: un cambio puede tener a lo sumo {2} acciones",
  '{0}, character {1}: join two comparisons with "and"': "{0}, carácter {1}: une dos comparaciones con «and»",
  '{0}, character {1}: a number, a name or "(" is missing here':
    "{0}, carácter {1}: aquí falta un número, un nombre o «(»",
  "{0}, character {1}: {2} can be used only in a move": "{0}, carácter {1}: {2} solo se puede usar en un cambio (move)",
  "{0}, character {1}: {2} is an action, and must begin a statement":
    "{0}, carácter {1}: {2} es una acción, y debe ir al principio de una instrucción",
  "{0}, character {1}: write this as {2}": "{0}, carácter {1}: esto se escribe {2}",
  '{0}, character {1}: this "(" is never closed': "{0}, carácter {1}: este «(» no se cierra",
  "{0}, character {1}: a formula may be at most {2} levels deep":
    "{0}, carácter {1}: una fórmula puede tener a lo sumo {2} niveles",
  '{0}, character {1}: to compare two values, write "=="': "{0}, carácter {1}: para comparar dos valores, escribe «==»",
  "{0}, character {1}: write decimals with a point, as in 0.5":
    "{0}, carácter {1}: escribe los decimales con punto, como en 0.5",
  '{0}, character {1}: "{2}" does not belong here': "{0}, carácter {1}: «{2}» no va aquí",
  '{0}, character {1}: put ";" or a new line between two statements':
    "{0}, carácter {1}: pon «;» o un salto de línea entre dos instrucciones",
  "{0}, character {1}: a sign such as + or * is missing here": "{0}, carácter {1}: aquí falta un signo, como + o *",
  '{0}, character {1}: "{2}" is not known here; did you mean {3}?':
    "{0}, carácter {1}: «{2}» no se conoce aquí; ¿quisiste decir {3}?",
  '{0}, character {1}: "{2}" is not known here; you can use {3}':
    "{0}, carácter {1}: «{2}» no se conoce aquí; puedes usar {3}",
};
