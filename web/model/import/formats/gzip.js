import { InputError } from "../../../../wasm/input-error.js";
import { FILE_FAULT } from "../../../text/file-faults.js";
import { checkFileSize } from "../limits.js";

/** Compressed files, within the size limit. */

/** Deflate expands at most about 1,000-fold, so a step of this size cannot overshoot the limit by much. */
const STEP = 16_384;

/**
 * @param {Uint8Array} bytes
 * @param {string} signature One character to a byte.
 */
export function startsWith(bytes, signature) {
  return [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));
}

/** @param {Uint8Array[]} parts */
function* stepsOf(parts) {
  for (const part of parts) for (let at = 0; at < part.length; at += STEP) yield part.subarray(at, at + STEP);
}

/**
 * The platform's own gunzip checks the CRC, which fflate does not.
 * @param {Uint8Array[]} parts One after another, they make the file.
 * @param {string} kind What to call the file if it is damaged.
 */
export async function gunzip(parts, kind) {
  const steps = stepsOf(parts);
  const source = new ReadableStream({
    pull(controller) {
      const { done, value } = steps.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
  const reader = source.pipeThrough(new DecompressionStream("gzip")).getReader();
  const chunks = [];
  let size = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length;
      checkFileSize(size, true);
      chunks.push(next.value);
    }
  } catch (error) {
    await reader.cancel().catch(() => {});
    throw error instanceof InputError ? error : new InputError(FILE_FAULT.damaged, { kind });
  }
  const whole = new Uint8Array(size);
  for (const chunk of chunks.reverse()) {
    size -= chunk.length;
    whole.set(chunk, size);
  }
  return whole;
}
