// Sends Save, the downloads and the like from the page, so that a failure leaves the page and its typing as they are.
(() => {
  const form = document.getElementById("calculator");
  const notice = document.getElementById("unsent");
  const PATIENCE_MS = 90000;
  let sending = false;
  let leaving = false;

  function post(button, address) {
    return fetch(address, {
      method: "POST",
      body: new URLSearchParams(new FormData(form, button?.form ? button : null)),
      headers: { "X-From-Script": "true" },
      redirect: "manual",
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
  }

  // Signing in from another tab changes the token. The refusal carries the new one.
  async function renewToken(refusal) {
    const page = await refusal.text();
    const token = page.match(/name="csrfmiddlewaretoken" value="(\w+)"/)?.[1];
    for (const field of token ? document.getElementsByName("csrfmiddlewaretoken") : []) field.value = token;
  }

  async function download(response) {
    const name = response.headers.get("Content-Disposition").match(/filename="(.+?)"/)?.[1] ?? "report.pdf";
    const href = URL.createObjectURL(await response.blob());
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), PATIENCE_MS);
  }

  // The answer was a page, so nothing has been changed. The browser asks again, and shows it.
  function submitPlainly(button, address) {
    const copy = Object.assign(document.createElement("button"), { hidden: true, formAction: address });
    if (button?.name) Object.assign(copy, { name: button.name, value: button.value });
    form.append(copy);
    leaving = true;
    form.requestSubmit(copy);
    leaving = false;
    copy.remove();
  }

  // Returns why it failed, if it did.
  async function send(button, address) {
    let response = await post(button, address);
    if (response.status === 403) {
      await renewToken(response);
      response = await post(button, address);
    }
    if (response.status === 409) {
      form.dispatchEvent(new Event("input")); // the result says who is signed in, and offers the way on
      return "The sign-in has changed since this page was opened.";
    }
    if (response.status === 413) return "The inputs are too long to send. Shorten what you pasted.";
    if (response.status === 429) return "There have been too many requests; wait a minute.";
    if (response.status === 422 && response.headers.get("Content-Type").startsWith("text/plain")) return response.text();
    const busy = response.headers.get("X-Busy");
    if (busy) return `${busy} Try again in ${response.headers.get("Retry-After")} seconds.`;
    if (response.status >= 500) return `The server answered with error ${response.status}.`;
    if (response.headers.has("HX-Redirect")) location.assign(response.headers.get("HX-Redirect"));
    else if (response.headers.has("Content-Disposition")) await download(response);
    else submitPlainly(button, address);
    return "";
  }

  // On the document, so that it comes after the form's own listeners.
  document.addEventListener("submit", async (event) => {
    if (event.target !== form || event.defaultPrevented || leaving) return;
    event.preventDefault();
    if (sending) return;
    const button = event.submitter;
    const address = button?.getAttribute("formaction") ?? form.action;
    const saves = address.endsWith("/save/");
    sending = notice.hidden = true;
    button?.setAttribute("aria-busy", "true");
    const cause = await send(button, address).catch(() => "The server cannot be reached.");
    button?.removeAttribute("aria-busy");
    // A second click must not save again while the next page is on its way.
    setTimeout(() => (sending = false), saves && !cause ? 3000 : 0);
    if (!cause) return;
    // A save may have arrived although its answer did not.
    const outcome = saves ? "The save was not confirmed." : address.endsWith(".pdf") ? "No PDF was made." : "";
    notice.textContent = `${outcome} ${cause} Your inputs are kept.`.trim();
    notice.hidden = false;
  });
})();
