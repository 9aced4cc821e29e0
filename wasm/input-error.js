/**
 * A sentence with `{name}` gaps. The engine's own come in English alone.
 * @typedef {{ en: string, es?: string }} Wording
 * @typedef {Record<string, string | number>} Values
 * @typedef {{ phrase: Wording, values?: Values }} Message
 */

/**
 * @param {string} pattern
 * @param {Values} [values]
 */
export function fill(pattern, values = {}) {
  return pattern.replace(/\{(\w+)\}/g, (gap, name) => String(values[name] ?? gap));
}

/** A fault in what the user gave us. `message` is English; `phrase` and `values` let the page translate it. */
export class InputError extends Error {
  /**
   * @param {Wording} phrase
   * @param {Values} [values]
   */
  constructor(phrase, values = {}) {
    super(fill(phrase.en, values));
    this.name = "InputError";
    this.phrase = phrase;
    this.values = values;
  }
}

/** @param {Message} message */
export function inEnglish({ phrase, values }) {
  return fill(phrase.en, values);
}

/**
 * An InputError for the command line and the library, which speak English alone.
 * @param {string} text
 */
export function refusal(text) {
  return new InputError({ en: "{text}" }, { text });
}

/**
 * What went wrong, as plain data that the page can translate.
 * @param {unknown} error
 * @returns {Message}
 */
export function messageOf(error) {
  const { phrase, values } =
    error instanceof InputError ? error : refusal(error instanceof Error ? error.message : String(error));
  return { phrase, values };
}
