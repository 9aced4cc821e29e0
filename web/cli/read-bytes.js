import { createReadStream, readFileSync, statSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { InputError, refusal } from "../../wasm/input-error.js";
import { checkFileSize } from "../model/import/limits.js";

export const STANDARD_INPUT = "-";

/**
 * The system's own words for an error, such as "permission denied".
 * @param {unknown} error
 */
export function causeOf(error) {
  return getSystemErrorMap().get(Object(error).errno)?.[1] ?? Object(error).message;
}

/**
 * A pipe does not tell its size, so it is counted as it comes.
 * @param {AsyncIterable<Buffer>} stream
 */
async function readStream(stream) {
  const chunks = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkFileSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * @param {string} path
 * @param {string} [missing] What to say if there is no such file.
 * @returns {Promise<Uint8Array>}
 */
export async function readBytes(path, missing = "there is no such file") {
  try {
    if (path === STANDARD_INPUT) return await readStream(process.stdin);
    const stats = statSync(path);
    if (stats.isDirectory()) throw refusal("this is a directory, not a file");
    checkFileSize(stats.size);
    return stats.isFile() ? readFileSync(path) : await readStream(createReadStream(path));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw refusal(Object(error).code === "ENOENT" ? missing : `cannot read it: ${causeOf(error)}`);
  }
}
