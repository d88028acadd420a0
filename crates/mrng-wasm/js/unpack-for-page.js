// The page's unpack.js. Its worker may wait for the browser's own inflater, so building it needs no npm.

import { fromBase64 } from "./host.js";
import packed from "./packed.js";

const inflated = new Blob([fromBase64(packed)]).stream().pipeThrough(new DecompressionStream("deflate"));
const bytes = await new Response(inflated).arrayBuffer();

export const unpack = () => bytes;
