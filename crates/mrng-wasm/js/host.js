// What engines differ in. Node's modules are asked for by a call, since a bundler would try to resolve
// an import of them.

/** Undefined in a browser. */
export const nodeModule = globalThis.process?.getBuiltinModule;

// jsdom, in which Jest runs the tests of web code, has neither global.
export const { TextDecoder, TextEncoder } = globalThis.TextDecoder && globalThis.TextEncoder ? globalThis : nodeModule("node:util");

/** @param {string} text */
export function fromBase64(text) {
  if (nodeModule) return nodeModule("node:buffer").Buffer.from(text, "base64");
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}
