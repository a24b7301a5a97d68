// Suggests as you type in any text box with data-suggest="<address>". The box works as plain text without this file.
// The address gets ?q=&units= and answers {suggestions: [{text, detail?, key?}], more?, reading?}. Picking puts `text` in the
// box. A box with data-reading="<id>" has `reading` shown in that element.
(() => {
  const PAUSE_MS = 100;
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const popup = make("div", { className: "suggestions", hidden: true });
  const list = make("ul", { id: "suggestions", role: "listbox", ariaLabel: "Suggestions" });
  const note = make("p");
  const status = make("p", { className: "visually-hidden", role: "status" });
  popup.append(list, note);
  document.querySelector("main").append(popup, status);
  let box = null;
  let offered = [];
  let active = -1;
  let timer = null;
  let asked = 0;

  const suggests = (element) => element.matches?.("input[data-suggest]");

  async function ask(input) {
    const address = new URL(input.dataset.suggest, location.href);
    address.searchParams.set("q", input.value.slice(0, 200));
    address.searchParams.set("units", input.form?.elements.units?.value ?? "");
    const response = await fetch(address).catch(() => null);
    return response?.ok ? response.json().catch(() => null) : null;
  }

  function showReading(input, reading) {
    const place = document.getElementById(input.dataset.reading);
    if (place) place.textContent = reading ?? "";
  }

  function close() {
    clearTimeout(timer);
    asked++; // an answer still on its way is dropped
    popup.hidden = true;
    offered = [];
    active = -1;
    box?.setAttribute("aria-expanded", "false");
    box?.removeAttribute("aria-activedescendant");
  }

  function place() {
    if (popup.hidden) return;
    const { left, top, width } = box.getBoundingClientRect();
    // Under how the text was read, which the list would otherwise hide.
    const reading = document.getElementById(box.dataset.reading ?? `message_${box.name}`);
    const { bottom } = (reading?.textContent.startsWith("Read as") ? reading : box).getBoundingClientRect();
    const page = document.documentElement.clientWidth;
    const wide = Math.min(Math.max(width, 360), page - 16);
    const below = innerHeight - bottom;
    const above = below < 180 && top > below;
    Object.assign(popup.style, {
      left: `${Math.max(8, Math.min(left, page - wide - 8))}px`,
      width: `${wide}px`,
      top: above ? "auto" : `${bottom + 2}px`,
      bottom: above ? `${innerHeight - top + 2}px` : "auto",
      maxHeight: `${Math.min(420, (above ? top : below) - 10)}px`,
    });
  }

  async function open(input) {
    const turn = ++asked;
    const answer = await ask(input);
    if (turn !== asked || document.activeElement !== input) return;
    close();
    box = input;
    offered = answer?.suggestions ?? [];
    showReading(input, answer?.reading);
    status.textContent = answer ? `${offered.length || "No"} suggestion${offered.length === 1 ? "" : "s"}` : "";
    if (!offered.length) return;
    list.replaceChildren(
      ...offered.map(({ text, detail }, index) => {
        const option = make("li", { id: `suggestion-${index}`, role: "option", textContent: text });
        if (detail) option.append(" ", make("small", { textContent: detail }));
        option.addEventListener("click", () => pick(index));
        return option;
      }),
    );
    note.textContent = answer.more ? `${answer.more} more: keep typing to narrow them` : "";
    popup.hidden = false;
    popup.scrollTop = 0;
    box.setAttribute("aria-expanded", "true");
    place();
  }

  function move(step) {
    active = active < 0 && step < 0 ? offered.length - 1 : (active + step + offered.length) % offered.length;
    [...list.children].forEach((option, index) => option.setAttribute("aria-selected", index === active));
    box.setAttribute("aria-activedescendant", list.children[active].id);
    list.children[active].scrollIntoView({ block: "nearest" });
  }

  function pick(index) {
    box.value = offered[index].text;
    box.dispatchEvent(new Event("input", { bubbles: true }));
    close();
    if (box.dataset.reading) ask(box).then((answer) => showReading(box, answer?.reading));
  }

  // Set on focus, since rows come and go.
  document.addEventListener("focusin", ({ target }) => {
    if (!suggests(target)) return;
    target.removeAttribute("list"); // the datalist serves where this script does not run
    const roles = { role: "combobox", "aria-autocomplete": "list", "aria-controls": list.id, "aria-expanded": "false" };
    for (const [name, value] of Object.entries(roles)) target.setAttribute(name, value);
  });
  document.addEventListener("focusout", ({ target }) => suggests(target) && close());
  popup.addEventListener("mousedown", (event) => event.preventDefault()); // the box keeps the focus

  document.addEventListener("input", ({ target }) => {
    if (!suggests(target)) return;
    if (!target.value.trim()) {
      showReading(target);
      return close();
    }
    clearTimeout(timer);
    asked++;
    active = -1;
    target.removeAttribute("aria-activedescendant");
    list.querySelector('[aria-selected="true"]')?.removeAttribute("aria-selected");
    timer = setTimeout(() => open(target), PAUSE_MS);
  });

  document.addEventListener("keydown", (event) => {
    if (!suggests(event.target) || event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      if (popup.hidden) open(event.target);
      else move(step);
    } else if ((event.key === "Enter" || event.key === "Tab") && active >= 0) {
      if (event.key === "Enter") event.preventDefault();
      pick(active);
    } else if (event.key === "Escape" || event.key === "Enter") {
      close();
    }
  });

  // A link fills a box with a key, which is then shown by its name.
  document.addEventListener("filled", async ({ target }) => {
    if (!suggests(target) || !target.value) return;
    const named = (await ask(target))?.suggestions.find(({ key }) => key === target.value);
    if (named) target.value = named.text;
  });

  document.addEventListener("htmx:afterSettle", place);
  addEventListener("scroll", place, true);
  addEventListener("resize", place);
})();
