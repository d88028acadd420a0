// The result panel, which is working, done, failed or showing a notice.

import { element } from "./views/elements.js";

const [status, working, actions, download, copy, share, error, output, repeat, command] =
  "status working actions download copy share error output repeat command".split(" ").map((id) => document.getElementById(id));
const progress = working.querySelector("progress");
const FEEDBACK_MILLISECONDS = 1500;

let resultFile;

function enter(state, statusText) {
  const focusWillVanish = working.contains(document.activeElement);
  document.getElementById("result").dataset.state = state;
  status.textContent = statusText;
  working.hidden = state !== "working";
  actions.hidden = repeat.hidden = state !== "done";
  error.textContent = "";
  output.replaceChildren();
  URL.revokeObjectURL(download.href);
  if (focusWillVanish) document.getElementById("run").focus();
}

export function showWorking() {
  enter("working", "Working…");
  showProgress(null);
}

/** `fraction` is from 0 to 1, or null where it cannot be known. */
export function showProgress(fraction) {
  if (fraction === null) progress.removeAttribute("value");
  else progress.value = fraction;
}

export function showNotice(text) {
  enter("notice", text);
}

export function showFailure(message) {
  enter("failed", "No result");
  error.textContent = message;
}

export function showResult({ status, nodes, file, name, command: commandText }) {
  enter("done", status);
  output.append(...nodes);
  // Each word is a box, so that a line never breaks after the dashes of a flag.
  command.replaceChildren(...commandText.split(/(?<= )/).map((word) => element("span", {}, word)));
  resultFile = file;
  copy.hidden = file.type === "text/html";
  download.href = URL.createObjectURL(file);
  download.download = `mrng-${name}.${copy.hidden ? "html" : "txt"}`;
}

/** On a phone the panel is below the form. */
export function scrollToResult() {
  status.parentElement.scrollIntoView({ block: "nearest" });
}

function copyOnClick(button, getText) {
  const label = button.textContent;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(await getText());
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = label), FEEDBACK_MILLISECONDS);
    } catch {
      error.textContent = "The browser does not let this page copy. Use Download, or the address bar for the link.";
    }
  });
}

copyOnClick(copy, () => resultFile.text());
copyOnClick(share, () => location.href);
