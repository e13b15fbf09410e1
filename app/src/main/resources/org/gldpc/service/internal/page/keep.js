// Keeps what the user has typed and drawn in the browser, so that a reload loses nothing.

export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(key)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says whether the browser had room for it. */
export function remember(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

const property = (field) => (field.type === "checkbox" ? "checked" : "value");
const keptFields = (form) => [...form.elements].filter((field) => field.name && field.type !== "file");

export function rememberForm(form) {
  remember(form.id, Object.fromEntries(keptFields(form).map((field) => [field.name, field[property(field)]])));
}

/** Fills a form as it was left, and keeps it from now on. */
export function keepForm(form) {
  const values = recall(form.id) ?? {};
  for (const field of keptFields(form).filter(({ name }) => Object.hasOwn(values, name))) {
    field[property(field)] = values[field.name];
  }
  form.addEventListener("input", () => rememberForm(form));
  form.addEventListener("change", () => rememberForm(form));
  form.dispatchEvent(new Event("change"));
}
