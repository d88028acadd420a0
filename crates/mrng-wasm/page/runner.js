// Runs one job at a time in a Web Worker.

let worker;
let abandon;

/** Resolves to the job's result, or to null if it is cancelled. A new job cancels the one before. */
export function runJob(view, values, onProgress) {
  cancelJob();
  worker ??= new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  return new Promise((resolve, reject) => {
    abandon = () => resolve(null);
    worker.onmessage = ({ data }) => {
      if ("progress" in data) return onProgress(data.progress);
      abandon = undefined;
      if ("error" in data) reject(new Error(data.error));
      else resolve(data.result);
    };
    worker.onerror = () => {
      reject(new Error("The page’s worker did not start. Reload the page, or try a newer browser."));
      cancelJob();
    };
    worker.postMessage({ view, values });
  });
}

/** Returns whether a job was running. A root is one long call, which only ending the worker can stop. */
export function cancelJob() {
  if (!abandon) return false;
  worker.onmessage = worker.onerror = null;
  worker.terminate();
  abandon();
  worker = abandon = undefined;
  return true;
}
