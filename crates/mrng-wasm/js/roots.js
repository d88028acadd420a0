// The entry `mrng/roots`, which roots.d.ts documents.

export { backend } from "./backend.js";
export * from "./digits.js";
export * from "./integers.js";
