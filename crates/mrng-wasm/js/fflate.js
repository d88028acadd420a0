// All that unpack.js needs of fflate. To require the package itself would bundle the whole of it.

export { unzlibSync } from "fflate/browser";
