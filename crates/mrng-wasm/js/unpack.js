// The WebAssembly module is a string in packed.js, since a file of its own would need a bundler's
// configuration or an `await`. Browsers have no synchronous inflater, so they get fflate's.

/* global require */

import { fromBase64, nodeModule } from "./host.js";
import packed from "./packed.js";

export function unpack() {
  // fflate builds its tables on loading. The bundler puts that off until `require` is called.
  const inflate = nodeModule?.("node:zlib").inflateSync ?? require("./fflate.js").unzlibSync;
  return inflate(fromBase64(packed));
}
