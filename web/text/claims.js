/** @import { ClaimName } from "../model/experiment/claims.js" */
/** @import { Verdict } from "../model/experiment/verdicts.js" */
/** @import { Phrase } from "./phrase.js" */

/** @type {Record<ClaimName, { claim: Phrase, evidence: Phrase, test: Phrase }>} */
export const CLAIM_TEXT = {
  t0: {
    claim: { en: "The estimated T₀ on eil51 is about {paper}.", es: "La T₀ estimada en eil51 ronda {paper}." },
    evidence: { en: "T₀ averages {value} ({range}).", es: "T₀ promedia {value} ({range})." },
    test: {
      en: "Equivalence: the t interval must lie within {t0} of the paper's one estimate.",
      es: "Equivalencia: el intervalo t debe quedar a menos de {t0} de la única estimación del artículo.",
    },
  },
  error: {
    claim: {
      en: "Merit-guided has a lower error than block reversal.",
      es: "El método por mérito tiene menor error que la inversión de bloques.",
    },
    evidence: {
      en: "Mean error differs by {value} points ({range}).",
      es: "El error medio difiere en {value} puntos ({range}).",
    },
    test: {
      en: "Paired t test. Not supported once a gain of {error} points is ruled out.",
      es: "Prueba t pareada. Sin respaldo cuando se descarta una mejora de {error} puntos.",
    },
  },
  spread: {
    claim: { en: "Its errors are less spread out.", es: "Sus errores tienen menor dispersión." },
    evidence: {
      en: "The standard deviation differs by {value} points ({range}).",
      es: "La desviación estándar difiere en {value} puntos ({range}).",
    },
    test: {
      en: "Paired jackknife t test. Not supported once a gain of {error} points is ruled out.",
      es: "Prueba t pareada con jackknife. Sin respaldo cuando se descarta una mejora de {error} puntos.",
    },
  },
  time: {
    claim: { en: "It takes longer.", es: "Tarda más." },
    evidence: { en: "It takes {value} times as long ({range}).", es: "El tiempo se multiplica por {value} ({range})." },
    test: {
      en: "Paired t test on log times. Not supported once {time} more is ruled out.",
      es: "Prueba t pareada del logaritmo del tiempo. Sin respaldo cuando se descarta un {time} más.",
    },
  },
  optima: {
    claim: {
      en: "It finds the optimum ten times in ten on the four smallest instances.",
      es: "Halla el óptimo diez veces de diez en las cuatro instancias más pequeñas.",
    },
    evidence: {
      en: "{value} of the runs are optimal ({range}).",
      es: "El {value} de las corridas son óptimas ({range}).",
    },
    test: {
      en: "Exact binomial interval. Below {share}, forty in forty would come up less than one time in twenty.",
      es: "Intervalo binomial exacto. Por debajo del {share}, cuarenta de cuarenta saldría menos de una vez en veinte.",
    },
  },
  fades: {
    claim: { en: "Its advantage fades near 200 cities.", es: "Su ventaja se desvanece cerca de las 200 ciudades." },
    evidence: {
      en: "Near 200, mean error differs by {value} points ({range}).",
      es: "Cerca de 200, el error medio difiere en {value} puntos ({range}).",
    },
    test: {
      en: "Two paired t intervals: an advantage below {least} cities, and less than {fades} point of it from {least} to {most}.",
      es: "Dos intervalos t pareados: una ventaja con menos de {least} ciudades, y menos de {fades} punto de {least} a {most}.",
    },
  },
  cause: {
    claim: { en: "Merit is the cause of the gain.", es: "El mérito es la causa de la mejora." },
    evidence: {
      en: "With merit, mean error differs by {value} points ({range}).",
      es: "Con mérito, el error medio difiere en {value} puntos ({range}).",
    },
    test: {
      en: "Paired t tests of the refined rules against two controls. A gain under {error} points counts as none.",
      es: "Pruebas t pareadas de las reglas refinadas contra dos controles. Una mejora menor que {error} puntos no cuenta.",
    },
  },
  heat: {
    claim: {
      en: "The paper's cooling beats no heat at all.",
      es: "El enfriamiento del artículo da mejor resultado que no usar calor.",
    },
    evidence: {
      en: "With heat, mean error differs by {value} points ({range}).",
      es: "Con calor, el error medio difiere en {value} puntos ({range}).",
    },
    test: {
      en: "Block reversal at the paper's α = {alpha}, against T = 0 from the same start for as many iterations. Paired t test. Not supported once a gain of {error} points is ruled out.",
      es: "La inversión de bloques con el α = {alpha} del artículo, contra T = 0 desde el mismo inicio y con las mismas iteraciones. Prueba t pareada. Sin respaldo cuando se descarta una mejora de {error} puntos.",
    },
  },
  local: {
    claim: {
      en: "Merit helps when it is used to rank edges.",
      es: "El mérito ayuda cuando se usa para ordenar las aristas.",
    },
    evidence: {
      en: "With local merit, mean error differs by {value} points ({range}).",
      es: "Con mérito local, el error medio difiere en {value} puntos ({range}).",
    },
    test: {
      en: "Focus {focus} against focus 1, which cuts blindly, at equal iterations and not equal time. Paired t test. Not supported once a gain of {error} points is ruled out.",
      es: "Enfoque {focus} contra enfoque 1, que corta a ciegas, con las mismas iteraciones, no el mismo tiempo. Prueba t pareada. Sin respaldo cuando se descarta una mejora de {error} puntos.",
    },
  },
};

/** @type {Record<Verdict, Phrase>} */
export const VERDICT_TEXT = {
  supported: { en: "Supported", es: "Con respaldo" },
  unsupported: { en: "Not supported", es: "Sin respaldo" },
  undecided: { en: "Too few runs to tell", es: "Faltan corridas" },
  untested: { en: "Not tested", es: "Sin probar" },
};

/** @type {Record<string, Phrase>} */
export const SUBJECT_TEXT = {
  both: { en: "Both methods", es: "Ambos métodos" },
  refined: { en: "Refined rules", es: "Reglas refinadas" },
  printed: { en: "As printed", es: "Como se publicó" },
  uniform: { en: "Against a uniform guide", es: "Frente a la ruleta uniforme" },
  budget: { en: "Against equal iterations", es: "Con las mismas iteraciones" },
  small: { en: "Under {cities} cities", es: "Menos de {cities} ciudades" },
  large: { en: "{cities} cities or more", es: "{cities} ciudades o más" },
};

/** @satisfies {Record<string, Phrase>} */
export const EVIDENCE_TEXT = {
  range: { en: "95% CI {low} to {high}", es: "IC 95 %: de {low} a {high}" },
  byInstance: {
    en: "p {p}. Instances: {lower} lower, {higher} higher, {unclear} unclear.",
    es: "p {p}. Por instancia: menor en {lower}, mayor en {higher}, incierto en {unclear}.",
  },
  smaller: { en: "On smaller instances, by {value} ({range}).", es: "En las más pequeñas, en {value} ({range})." },
  hits: { en: "Of {runs} each: {counts}.", es: "De {runs} en cada una: {counts}." },
  noRuns: { en: "There are no runs to judge by.", es: "Aún no hay corridas que evaluar." },
  needs: { en: "Needs {names}.", es: "Necesita {names}." },
  quoted: { en: "“{name}”", es: "«{name}»" },
  timeRatio: { en: "It takes {ratio} times as long.", es: "El tiempo se multiplica por {ratio}." },
  otherSuite: {
    en: "These are not the paper's instances, so the verdicts do not repeat its experiment: they say whether its claims hold on these.",
    es: "Estas no son las instancias del artículo, así que los veredictos no repiten su experimento: dicen si sus afirmaciones se cumplen en estas.",
  },
  mixedSuite: {
    en: "This is not the paper's set of instances (of its eleven: {count}; others: {others}), so the verdicts say only whether its claims hold on these.",
    es: "Este no es el conjunto de instancias del artículo (de sus once: {count}; otras: {others}), así que los veredictos solo dicen si sus afirmaciones se cumplen en estas.",
  },
  needsSize: { en: "Needs an instance of that size.", es: "Necesita una instancia de ese tamaño." },
  needsSizes: {
    en: "Needs an instance of {least} to {most} cities, and a smaller one.",
    es: "Necesita una instancia de {least} a {most} ciudades, y otra menor.",
  },
};

/** @type {Phrase[]} */
export const METHOD_NOTES = [
  {
    en: "In fairness to the authors: the method's steps do not run as printed, so they need interpreting. “As printed” is our closest reading; “refined” adds two changes of ours and two other readings. Their own program may differ from both. Times here are this machine's, in WebAssembly, and not Matlab's.",
    es: "Para ser justos con los autores: los pasos del método no se pueden ejecutar tal como se publicaron, así que hay que interpretarlos. «Como se publicó» es nuestra lectura más fiel; «refinado» suma dos cambios nuestros y otras dos lecturas. Su programa puede diferir de ambas. Los tiempos son los de esta máquina, en WebAssembly, y no los de Matlab.",
  },
  {
    en: "Contenders share their seeds, so each test pairs them: a seed's differences, averaged over the instances, are one observation. Points are percentage points of error. Each interval holds at 95% on its own; the counts by instance use Holm's correction. Fewer than {fewest} seeds decide no t test.",
    es: "Los competidores comparten sus semillas, así que cada prueba los empareja: las diferencias de una semilla, promediadas sobre las instancias, son una observación. Los puntos son puntos porcentuales de error. Cada intervalo vale al 95 % por sí solo; los recuentos por instancia usan la corrección de Holm. Con menos de {fewest} semillas no se decide ninguna prueba t.",
  },
];
