import { gunzipSync, strToU8 } from "fflate";

/** @param {string | null} packed A file as the page holds it: gzipped, in Base64. */
export function unpackTsplib(packed) {
  return packed === null ? null : gunzipSync(strToU8(atob(packed), true));
}
