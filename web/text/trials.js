/** @import { Phrase } from "./phrase.js" */

/** The words of the Lab's test, sweep and report. */

/** @satisfies {Record<string, Phrase>} */
export const TRIALS_TEXT = {
  yours: { en: "Yours", es: "Tu versión" },
  rival: { en: "Rival", es: "Rival" },
  cancel: { en: "Cancel", es: "Cancelar" },
  resume: { en: "Run the rest", es: "Correr el resto" },
  progress: { en: "Runs finished", es: "Corridas terminadas" },
  running: { en: "{finished} of {total} runs.", es: "{finished} de {total} corridas." },
  left: { en: "About {time} left.", es: "Falta más o menos {time}." },
  reached: { en: "One is at iteration {count}.", es: "Una va por la iteración {count}." },
  cancelled: { en: "Stopped after {finished} of {total} runs.", es: "Detenido tras {finished} de {total} corridas." },
  asking: {
    en: "This is long work, so it has paused after {finished} of {total} runs.",
    es: "Es un trabajo largo, así que se pausó tras {finished} de {total} corridas.",
  },
  crashed: { en: "The work failed: {cause}", es: "El trabajo falló: {cause}" },
  failed: {
    en: "A run failed ({name}, seed {seed}): {cause}",
    es: "Falló una corrida ({name}, semilla {seed}): {cause}",
  },
  dots: {
    en: "Each dot is one run. Choose a dot to watch it.",
    es: "Cada punto es una corrida. Elige un punto para verla.",
  },
  length: { en: "Length {length}", es: "Longitud {length}" },
  trial: { en: "{name} · seed {seed}", es: "{name} · semilla {seed}" },
  effort: { en: "{iterations} iterations in {time}", es: "{iterations} iteraciones en {time}" },
  average: { en: "Mean", es: "Media" },
  spread: { en: "SD", es: "D. e." },
  best: { en: "Best", es: "Mejor" },
  iterations: { en: "Iterations", es: "Iteraciones" },
  time: { en: "Time", es: "Tiempo" },
  caption: {
    en: "Mean, SD and best: {measure}. Time: the median run's.",
    es: "Media, d. e. y mejor: {measure}. Tiempo: el de la corrida mediana.",
  },
  side: { en: "Side", es: "Lado" },
  blocked: { en: "{count} with no route", es: "{count} sin ruta" },
  mean: { en: "mean {value}", es: "media {value}" },
  seedRange: { en: "{cities}; seeds {first} to {last}", es: "{cities}; semillas {first} a {last}" },
  open: { en: "open route", es: "ruta abierta" },
};

/** @satisfies {Record<string, Phrase>} */
export const TEST_TEXT = {
  title: { en: "Your settings against the rival's", es: "Tus ajustes frente a los del rival" },
  equal: { en: "Equal iterations", es: "Mismas iteraciones" },
  own: { en: "Each to its own end", es: "Cada uno hasta su fin" },
  handIn: { en: "Hand in the result", es: "Entregar el resultado" },
  againstExample: { en: "Test it against the opening example", es: "Probarla contra el ejemplo inicial" },
  join: { en: "Enter it in the paper's experiment", es: "Sumarla al experimento del artículo" },
  waiting: {
    en: "The verdict comes when all {seeds} seeds are in.",
    es: "El veredicto llega al terminar las {seeds} semillas.",
  },
  noVerdict: { en: "There is no verdict, because a run failed.", es: "No hay veredicto, porque falló una corrida." },
  evidence: {
    en: "Yours was shorter on {wins} of {seeds} seeds and longer on {losses}. The 95% interval for the change in mean length runs from {low} to {high} (paired t test).",
    es: "Tu versión fue más corta en {wins} de {seeds} semillas y más larga en {losses}. El intervalo del 95 % para el cambio de la longitud media va de {low} a {high} (prueba t pareada).",
  },
  times: {
    en: "The median run took {yours}, against the rival's {rival}.",
    es: "La corrida mediana tardó {yours}, frente a {rival} del rival.",
  },
  hidesSchedules: {
    en: "The budget replaces each side's own α, β, patience and limit on iterations, which differ here. To compare those, let each run to its own end.",
    es: "El presupuesto reemplaza α, β, la paciencia y el límite de iteraciones de cada lado, que aquí difieren. Para compararlos, deja que cada uno corra hasta su fin.",
  },
};

/** @satisfies {Record<string, Phrase>} The test's verdict, by the kind of finding. */
export const VERDICT_TEXT = {
  first: {
    en: "Yours is better: its tours are {percent} shorter on average.",
    es: "Tu versión es mejor: sus recorridos son en promedio un {percent} más cortos.",
  },
  second: {
    en: "Yours is worse: its tours are {percent} longer on average.",
    es: "Tu versión es peor: sus recorridos son en promedio un {percent} más largos.",
  },
  level: { en: "No clear difference on {seeds} seeds.", es: "No hay diferencia clara con {seeds} semillas." },
  alike: {
    en: "Both sides make the same runs, so there is nothing to compare.",
    es: "Los dos lados hacen las mismas corridas, así que no hay nada que comparar.",
  },
  blocked: {
    en: "Yours avoided the missing roads on {first} of {seeds} seeds, and the rival on {second}.",
    es: "Tu versión evitó los caminos que faltan en {first} de {seeds} semillas, y el rival en {second}.",
  },
  cutShort: {
    en: "No fair verdict: a limit on iterations cut merit-guided short, while the other side cooled fully.",
    es: "Sin veredicto justo: un límite de iteraciones cortó el método por mérito, y el otro lado se enfrió del todo.",
  },
  endsHot: {
    en: "No fair verdict: from so high a T₀, the side with the budget is still hot when it ends.",
    es: "Sin veredicto justo: con una T₀ tan alta, el lado con presupuesto termina todavía caliente.",
  },
};

/** @satisfies {Record<string, Phrase>} How the two sides' iterations were made equal, or why they were not. */
export const EVENING_TEXT = {
  budget: {
    en: "Both sides get a budget of {budget} iterations.",
    es: "Los dos lados tienen un presupuesto de {budget} iteraciones.",
  },
  matched: {
    en: "On each seed one side ({leader}) runs to its own end, and the other gets as many iterations.",
    es: "Con cada semilla, un lado ({leader}) corre hasta su final, y el otro recibe las mismas iteraciones.",
  },
  own: {
    en: "Each side stops by its own rule, so their efforts may differ.",
    es: "Cada lado para según su regla, así que sus esfuerzos pueden diferir.",
  },
  chained: {
    en: "The iterations cannot be made equal: one of the chained method's is a whole local search. Each side stops by its own rule, so compare their times too.",
    es: "No se pueden igualar las iteraciones: una del método encadenado es toda una búsqueda local. Cada lado para según su regla, así que compara también los tiempos.",
  },
  bothMerit: {
    en: "The iterations cannot be made equal: merit-guided takes no budget. Each side stops by its own rule.",
    es: "No se pueden igualar las iteraciones: el método guiado por mérito no admite presupuesto. Cada lado para según su regla.",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const SWEEP_TEXT = {
  title: { en: "Your settings as {key} varies", es: "Tus ajustes al variar {key}" },
  useBest: { en: "Use {setting} in my version", es: "Usar {setting} en mi versión" },
  cities: { en: "Number of cities", es: "Número de ciudades" },
  citiesTitle: {
    en: "Your settings as the number of cities varies",
    es: "Tus ajustes al variar el número de ciudades",
  },
  method: {
    en: "Every value runs on the same {seeds} seeds. The best is set against each other one by a paired t test, corrected for the number of tests.",
    es: "Todos los valores usan las mismas {seeds} semillas. El mejor se compara con cada uno por una prueba t pareada, corregida por el número de pruebas.",
  },
  useRandom: { en: "Use random cities", es: "Usar ciudades al azar" },
  waiting: {
    en: "The verdict comes when every value has its {seeds} seeds.",
    es: "El veredicto llega cuando cada valor tiene sus {seeds} semillas.",
  },
  best: {
    en: "{key} = {value} gives the shortest tours, clearly ahead of the other values.",
    es: "{key} = {value} da los recorridos más cortos, claramente por delante de los demás valores.",
  },
  bestOrLevel: {
    en: "{key} = {value} gives the shortest tours on average, but is not clearly ahead of {others}.",
    es: "{key} = {value} da en promedio los recorridos más cortos, pero no supera claramente a {others}.",
  },
  others: { en: "{count} other values", es: "otros {count} valores" },
  allLevel: {
    en: "No value of {key} is clearly better than the others on {seeds} seeds.",
    es: "Ningún valor de {key} es claramente mejor que los demás con {seeds} semillas.",
  },
  growth: {
    en: "From {fewest} to {most} cities, a run goes from {quickest} to {slowest}.",
    es: "De {fewest} a {most} ciudades, una corrida pasa de {quickest} a {slowest}.",
  },
  otherCities: {
    en: "Each value has other cities, so a shorter tour does not mean a better search.",
    es: "Cada valor usa ciudades distintas, así que un recorrido más corto no indica una búsqueda mejor.",
  },
  tooFew: {
    en: "There are too few finished values to compare.",
    es: "Hay muy pocos valores terminados para comparar.",
  },
  unequal: {
    en: "The values take different numbers of iterations, so their efforts differ.",
    es: "Los valores usan distinto número de iteraciones, así que sus esfuerzos difieren.",
  },
  mean: { en: "mean", es: "media" },
  band: { en: "± one standard deviation", es: "± una desviación estándar" },
  run: { en: "one run", es: "una corrida" },
  logarithmic: { en: "{name} (logarithmic scale)", es: "{name} (escala logarítmica)" },
  even: { en: "{name} (not to scale)", es: "{name} (no a escala)" },
};

/** @satisfies {Record<string, Phrase>} */
export const SWEEP_FAULT = {
  form: {
    en: 'vary must be a setting and its values, as in t0=0,10,100, not "{text}"',
    es: "vary debe ser un ajuste y sus valores, como en t0=0,10,100, no «{text}»",
  },
  key: { en: 'a sweep varies one of {keys}, not "{key}"', es: "un barrido varía uno de {keys}, no «{key}»" },
  count: {
    en: "a sweep takes 1 to {max} values, not {count}",
    es: "un barrido admite de 1 a {max} valores, no {count}",
  },
  seeds: {
    en: "{seeds} runs from seed {seed} would take the seed past {max}",
    es: "{seeds} corridas desde la semilla {seed} llevarían la semilla más allá de {max}",
  },
};

/** @satisfies {Record<string, Phrase>} Why varying a key would change nothing. */
export const IDLE_TEXT = {
  method: { en: "{key} has no effect on the method {method}", es: "{key} no tiene efecto en el método {method}" },
  p: {
    en: "{key} has no effect, because no formula uses it",
    es: "{key} no tiene efecto, porque ninguna fórmula lo usa",
  },
  budget: {
    en: "{key} has no effect on a run with a budget or a formula",
    es: "{key} no tiene efecto en una corrida con presupuesto o con fórmula",
  },
  cooling: { en: "{key} has no effect on {cooling} cooling", es: "{key} no tiene efecto en el enfriamiento {cooling}" },
  t0: { en: "{key} has no effect when t0 is given", es: "{key} no tiene efecto si se da t0" },
  generator: {
    en: "only a generator's cities, such as random-100, can vary in number or layout",
    es: "solo las ciudades de un generador, como random-100, pueden variar en número o disposición",
  },
};

/** @satisfies {Record<string, Phrase>} */
export const REPORT_TEXT = {
  title: { en: "Simulated annealing: a lab report", es: "Recocido simulado: informe de laboratorio" },
  name: { en: "Your name", es: "Tu nombre" },
  print: { en: "Print or save as PDF", es: "Imprimir o guardar en PDF" },
  testSvg: { en: "Test as SVG", es: "Prueba en SVG" },
  sweepSvg: { en: "Sweep as SVG", es: "Barrido en SVG" },
  csv: { en: "Runs as CSV", es: "Corridas en CSV" },
  noTable: {
    en: "The table of {count} values does not fit here. The CSV has every run.",
    es: "La tabla de {count} valores no cabe aquí. El CSV tiene todas las corridas.",
  },
  send: { en: "Send the link…", es: "Enviar el enlace…" },
  local: {
    en: "This copy of the page is on your computer, so its link opens nowhere else. Send the PDF, or save the page from “Send the link”.",
    es: "Esta copia de la página está en tu computadora, así que su enlace no abre en otra. Envía el PDF, o guarda la página desde «Enviar el enlace».",
  },
  leaveOutSweep: { en: "Leave out the sweep", es: "Quitar el barrido" },
  noSweep: {
    en: "Open Sweep, and its plot joins this page.",
    es: "Abre Barrer, y su gráfico se suma a esta página.",
  },
  link: {
    en: "This link repeats every run. Only the times depend on the computer.",
    es: "Este enlace repite todas las corridas. Solo los tiempos dependen de la computadora.",
  },
  longLink: {
    en: "The link has {count} characters, too many to print. It is whole in a PDF of this page.",
    es: "El enlace tiene {count} caracteres, demasiados para imprimir. Está entero en un PDF de esta página.",
  },
  noCities: {
    en: "Your cities or your tour are too large for a link, so hand in their file too.",
    es: "Tus ciudades o tu recorrido no caben en un enlace, así que entrega también su archivo.",
  },
};
