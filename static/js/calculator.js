// Makes the result follow the typing. The page works without this file, by its Calculate button.
(() => {
  const form = document.getElementById("calculator");
  const result = document.getElementById("result");
  const connection = document.getElementById("connection");
  const PAUSE_MS = 180;
  const RETRY_MS = 4000;
  let timer = null;
  let view = null;

  const body = () => document.getElementById("result-body");
  const controls = (name) => [...form.querySelectorAll(`[name="${CSS.escape(name)}"]`)];
  const parameters = (address) => new URL(address, location.href).searchParams;

  function recalculate(delay = 0) {
    result.classList.add("stale");
    fetchResult(delay);
  }

  function fetchResult(delay = 0) {
    result.setAttribute("aria-busy", "true");
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = null;
      htmx.trigger(form, "recalculate");
    }, delay);
  }

  function showOutOfDate(cause, retry) {
    connection.textContent = `${cause} Your inputs are kept, but the result is out of date.${retry ? " Trying again…" : ""}`;
    connection.hidden = false;
    result.classList.add("stale");
    if (retry) recalculate(RETRY_MS);
  }

  function showApplicableFields() {
    for (const field of form.querySelectorAll("[data-only-when]")) {
      const conditions = Object.entries(JSON.parse(field.dataset.onlyWhen));
      const applies = conditions.every(([name, values]) => values.includes(controls(name)[0].value.trim()));
      field.classList.toggle("not-applicable", !applies);
    }
  }

  function isSet(control) {
    if (control.type === "checkbox") return control.checked;
    return control.tagName === "INPUT" && control.value.trim() !== "";
  }

  // A folded panel says what it hides.
  function summarisePanels() {
    for (const panel of form.querySelectorAll("details.panel")) {
      const errors = panel.querySelectorAll(".message.error").length;
      const set = [...panel.querySelectorAll("input")].filter(isSet).length;
      const assumed = panel.querySelectorAll(".field.assumed").length;
      const counts = [set && `${set} set`, assumed && `${assumed} assumed`].filter(Boolean);
      const state = panel.querySelector(".panel-state");
      state.textContent = errors ? "needs correcting" : counts.join(", ");
      state.classList.toggle("error", errors > 0);
    }
  }

  function reveal(element) {
    for (let panel = element.closest("details"); panel; panel = panel.parentElement.closest("details")) panel.open = true;
  }

  function showMessage(slot, messages) {
    const isError = messages.some((message) => "error" in message.dataset);
    const nodes = messages.flatMap((message) => [" ", ...message.cloneNode(true).childNodes]);
    slot.replaceChildren(...nodes.slice(1));
    slot.classList.toggle("error", isError);
  }

  // A control names its slot first in aria-describedby; the cells of a row share one.
  function showFieldMessages() {
    const wasInvalid = new Set(form.querySelectorAll("[aria-invalid]"));
    for (const control of wasInvalid) control.removeAttribute("aria-invalid");
    const bySlot = new Map();
    for (const message of body().querySelectorAll("#field-messages li")) {
      const control = document.getElementById(`id_${message.dataset.field}`);
      if (!control) continue;
      const slot = control.getAttribute("aria-describedby").split(" ")[0];
      bySlot.set(slot, [...(bySlot.get(slot) ?? []), message]);
      if (!("error" in message.dataset)) continue;
      control.setAttribute("aria-invalid", "true");
      if (!wasInvalid.has(control)) reveal(control);
    }
    for (const slot of form.querySelectorAll(".message")) showMessage(slot, bySlot.get(slot.id) ?? []);
  }

  function showAssumptions() {
    for (const control of form.querySelectorAll("[data-blank]")) {
      const assumed = body().querySelector(`#field-messages [data-field="${control.name}"][data-assumed]`)?.dataset.assumed;
      control.closest(".field").classList.toggle("assumed", Boolean(assumed));
      if (control.tagName === "INPUT") control.placeholder = assumed ?? control.dataset.blank;
      else if (control.options[0]?.value === "") control.options[0].text = assumed ?? control.dataset.blank;
    }
  }

  function setField(name, values) {
    controls(name).forEach((control, index) => {
      if (control.type === "checkbox") control.checked = values.includes(control.value);
      else control.value = values[index] ?? "";
      control.dispatchEvent(new Event("filled", { bubbles: true }));
      if (control.selectedIndex === -1) control.selectedIndex = 0;
      if (control.type !== "hidden" && values[control.type === "checkbox" ? 0 : index]) reveal(control);
    });
  }

  // Takes only what the link changes, so that anything typed since the result was drawn is kept.
  function amend(link) {
    const before = parameters(body().dataset.address);
    const after = parameters(link.href);
    for (const name of new Set([...before.keys(), ...after.keys()])) {
      if (before.getAll(name).join("\n") !== after.getAll(name).join("\n")) setField(name, after.getAll(name));
    }
    showApplicableFields();
    recalculate();
  }

  // Opens or closes a fold, or ticks a size. Hidden fields hold the state, so every later result keeps it.
  function toggle(link) {
    const { toggle: name, item: value } = link.dataset;
    const held = controls(name).find((control) => control.value === value);
    if (held) held.remove();
    else form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
    for (const state of ["aria-expanded", "aria-checked"]) {
      if (link.hasAttribute(state)) link.setAttribute(state, String(!held));
    }
    fetchResult();
  }

  // A link such as Adopt is gone once it is followed. The adopted row takes its place, or else the verdict.
  function restoreFocus({ id, section, top }) {
    const same = id && document.getElementById(id);
    const around = section && document.getElementById(section);
    const next = same || around?.querySelector("tr.highlight a") || around || document.getElementById("verdict");
    if (!next.matches("a[href], button, summary, [tabindex]")) next.tabIndex = -1;
    next.focus({ preventScroll: true });
    if (same || next.matches("a")) scrollBy(0, next.getBoundingClientRect().top - top);
  }

  result.addEventListener("keydown", (event) => {
    if (event.key !== " " || !event.target.matches("[data-toggle]")) return;
    event.preventDefault();
    toggle(event.target);
  });

  form.addEventListener("input", (event) => {
    const fills = event.target.selectedOptions?.[0]?.dataset.fills;
    for (const [name, text] of Object.entries(JSON.parse(fills ?? "{}"))) setField(name, [text]);
    showApplicableFields();
    recalculate(event.target.type === "text" ? PAUSE_MS : 0);
  });

  form.addEventListener("submit", (event) => {
    if (event.submitter && !("calculate" in event.submitter.dataset)) return;
    event.preventDefault();
    recalculate();
  });

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    if (link.matches("[data-choose], [data-amend]")) {
      amend(link);
    } else if (link.matches("[data-toggle]")) {
      toggle(link);
    } else if (link.matches("[data-focus]")) {
      const control = document.getElementById(link.hash.slice(1));
      if (!control) return;
      reveal(control);
      control.focus();
    } else if (link.dataset.keep) {
      const submitter = Object.assign(document.createElement("button"), { hidden: true, formAction: link.dataset.keep });
      form.append(submitter);
      form.requestSubmit(submitter);
      submitter.remove();
    } else {
      return;
    }
    event.preventDefault();
  });

  result.addEventListener("htmx:beforeSwap", ({ detail }) => {
    if (!detail.shouldSwap) return; // htmx sends this event for an error too
    if (!detail.serverResponse.includes('id="result-body"')) {
      detail.shouldSwap = false;
      return showOutOfDate("Something other than this site answered, such as a network’s sign-in page.", true);
    }
    const folds = new Map(view?.folds);
    for (const fold of result.querySelectorAll("details[id]")) folds.set(fold.id, fold.open);
    const focused = result.contains(document.activeElement) ? document.activeElement : null;
    const focus = focused && { id: focused.id, section: focused.closest("section[id]")?.id, top: focused.getBoundingClientRect().top };
    view = { folds, focus, scroll: scrollY };
    // A shorter result must not pull the page up under the reader.
    result.style.minHeight = `${Math.max(0, innerHeight - result.getBoundingClientRect().top)}px`;
  });

  result.addEventListener("htmx:afterSwap", () => {
    for (const fold of result.querySelectorAll("details[id]")) fold.open = view.folds.get(fold.id) ?? fold.open;
    scrollTo(scrollX, view.scroll);
    if (view.focus) restoreFocus(view.focus);
    connection.hidden = true;
    if (timer !== null) return; // more was typed while this result was on its way
    result.classList.remove("stale");
    result.removeAttribute("aria-busy");
    // The result says which size the maker's figures are for, so that they stay with it.
    for (const name of ["figures_for", "figures_were"]) setField(name, parameters(body().dataset.address).getAll(name));
    document.getElementById("back-to-sizing")?.setAttribute("href", body().dataset.origin);
    showFieldMessages();
    showAssumptions();
    summarisePanels();
    document.getElementById("announcement").textContent = document.getElementById("verdict").innerText;
    const address = new URL("addressFits" in body().dataset ? body().dataset.address : form.action, location.href);
    for (const control of document.querySelectorAll("[data-in-address]")) {
      if (control.value || form.elements.saved) address.searchParams.set(control.name, control.value);
    }
    history.replaceState(null, "", address);
  });

  for (const failure of ["htmx:sendError", "htmx:timeout", "htmx:responseError"]) {
    form.addEventListener(failure, (event) => {
      const status = event.detail.xhr.status;
      let cause = status ? `The server answered with error ${status}.` : "The server cannot be reached.";
      if (status === 413) cause = "The inputs are too long to send. Shorten what you pasted.";
      showOutOfDate(cause, !status || status > 500 || status === 429);
    });
  }

  document.documentElement.classList.add("scripted");
  showApplicableFields();
  summarisePanels();
})();
