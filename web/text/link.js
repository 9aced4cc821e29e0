/** @import { Phrase } from "./phrase.js" */

/** @satisfies {Record<string, Phrase>} */
export const LINK_TEXT = {
  newer: {
    en: 'the link is in format "{version}", but this version reads up to format {known}; it may come from a newer Recocido',
    es: "el enlace usa el formato «{version}», pero esta versión lee hasta el formato {known}; quizá venga de un Recocido más nuevo",
  },
  cutShort: {
    en: "the link is cut short, so it may not give the run that was shared; ask for it again",
    es: "el enlace está cortado, así que quizá no dé la corrida compartida; pídelo de nuevo",
  },
  notLink: { en: '"{text}" is not a link to a run', es: "«{text}» no es un enlace a una corrida" },
  isExperiment: {
    en: "this is not a link to a run but to an experiment; use recocido experiment",
    es: "este no es un enlace a una corrida sino a un experimento; usa recocido experiment",
  },
  notExperiment: {
    en: '"{text}" is not a link to an experiment; name instances with --instances',
    es: "«{text}» no es un enlace a un experimento; nombra las instancias con --instances",
  },
  unknownScene: {
    en: 'there is no scene called "{text}"; the scenes are {scenes}',
    es: "no hay ninguna escena llamada «{text}»; las escenas son {scenes}",
  },
  tooManyEvents: {
    en: "events is past the limit of {limit} entries",
    es: "events supera el límite de {limit} entradas",
  },
  badEvent: {
    en: 'events has an entry that is malformed or out of order: "{text}"',
    es: "events tiene una entrada mal formada o fuera de orden: «{text}»",
  },
  damaged: {
    en: 'the "{key}" part of the link is cut short or damaged',
    es: "la parte «{key}» del enlace está cortada o dañada",
  },
  tooLarge: {
    en: 'the "{key}" part of the link is past the limit of {cities} cities or {megabytes} MB unpacked',
    es: "la parte «{key}» del enlace supera el límite de {cities} ciudades o {megabytes} MB sin comprimir",
  },
  missing: {
    en: 'the link comes without its "{key}" part: it was cut short, or too large for a link and needs its run file',
    es: "al enlace le falta la parte «{key}»: se cortó, o no cabía en un enlace y hace falta su archivo de corrida",
  },
};
