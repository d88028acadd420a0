// The Web Worker. It listens before it loads the jobs, or the first message could be lost while
// the WebAssembly module compiles.

self.onmessage = async ({ data: { view, values } }) => {
  try {
    const jobs = await import("./jobs.js");
    const result = await jobs[view](values, (progress) => self.postMessage({ progress }));
    self.postMessage({ result });
  } catch (error) {
    self.postMessage({ error: error.message });
  }
};
