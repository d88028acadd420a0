// The form: which fields are in use, and their values.

export const form = document.querySelector("form");

const fields = () => [...form.querySelectorAll("[name]:enabled")];
const isTick = (field) => field.type === "radio" || field.type === "checkbox";

/** Shows the fields of `view` and disables the rest, which lets views use the same field names. */
export function showFields(view) {
  const holds = (condition) => {
    const [name, value] = condition.split("=");
    return new FormData(form).get(name) === value;
  };
  for (const group of form.querySelectorAll("fieldset")) {
    const { views, when, unless } = group.dataset;
    const used = (!views || views.split(" ").includes(view)) && (!when || holds(when)) && !(unless && holds(unless));
    group.hidden = group.disabled = !used;
  }
}

/** Gives the fields of `view` the `values` of an address, and their defaults where it has none. */
export function fillFields(view, values) {
  for (const field of form.querySelectorAll(`[data-views~="${view}"] [name]:not([type=file])`)) {
    // A choice that the form does not offer counts as none.
    const choices = field.options ?? (field.type === "radio" ? form.elements[field.name] : null);
    const isOffered = !choices || [...choices].some((choice) => choice.value === values.get(field.name));
    const value = isOffered ? values.get(field.name) : null;
    if (isTick(field)) {
      field.checked = value === null ? field.defaultChecked : value === field.value;
    } else {
      field.value = value ?? field.defaultValue ?? field.options[0].value;
    }
    if (value && field.closest("details")) field.closest("details").open = true;
  }
  showFields(view);
}

export const isComplete = () => fields().every((field) => !field.validity.valueMissing);

/** The values in use by name: whole numbers as bigints, with empty and unticked fields left out. */
export function readFields() {
  const values = {};
  for (const field of fields()) {
    if (isTick(field) && !field.checked) continue;
    if (field.validity.valueMissing) throw fault(field, "this is needed.");
    if (field.type === "file") values[field.name] = field.files[0];
    else if (field.value !== "") values[field.name] = "whole" in field.dataset ? wholeNumber(field) : field.value;
  }
  return values;
}

/** The reader's messages name the command line's options. This unfolds the fields of those names. */
export function revealFieldsIn(message) {
  for (const field of fields()) {
    if (message.includes(`--${field.name}`)) field.closest("details")?.setAttribute("open", "");
  }
}

export function clearFaults() {
  for (const field of form.querySelectorAll("[aria-invalid]")) field.removeAttribute("aria-invalid");
}

// "1.000" is refused, because it is one in some countries and a thousand in others.
function wholeNumber(field) {
  const text = field.value.trim().replace("−", "-");
  const match = /^([+-]?(?:\d+|\d{1,3}(?:[,_\s]\d{3})+))(?:e(\d{1,2}))?$/i.exec(text);
  if (!match && field.dataset.whole === "or-text") return text;
  if (!match) throw fault(field, "write a whole number, such as 1000000, 1,000,000 or 1e6.");
  return BigInt(match[1].replace(/[,_\s]/g, "")) * 10n ** BigInt(match[2] ?? 0);
}

function fault(field, cure) {
  field.setAttribute("aria-invalid", "true");
  field.closest("details")?.setAttribute("open", "");
  field.focus();
  return new Error(`${field.labels[0].firstChild.textContent.trim()}: ${cure}`);
}
