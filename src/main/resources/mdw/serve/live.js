// Swaps in each new report without a reload, so the reader keeps the place.
(() => {
  const PAUSE_MILLIS = 200;
  const STOPPED = "mdw serve has stopped, so this report may be out of date.";
  let tag = 'FIRST_TAG';

  /** @param {Element | null} banner @param {Element | null} main */
  function swap(banner, main) {
    const top = () => document.querySelector("main")?.getBoundingClientRect().top ?? 0;
    const before = scrollY > 0 ? top() : null;
    document.querySelector(".banner")?.remove();
    if (banner) document.body.prepend(banner);
    if (main) document.querySelector("main")?.replaceWith(main);
    if (before !== null) scrollBy({ top: top() - before, behavior: "instant" });
  }

  async function poll() {
    try {
      const reply = await fetch(location.pathname, { headers: { "If-None-Match": tag } });
      if (reply.status !== 304) {
        if (!reply.ok) throw new Error(reply.statusText);
        const page = new DOMParser().parseFromString(await reply.text(), "text/html");
        tag = reply.headers.get("ETag") ?? "";
        document.title = page.title;
        swap(page.querySelector(".banner"), page.querySelector("main"));
      }
    } catch {
      if (tag) {
        const banner = document.createElement("pre");
        banner.className = "banner";
        banner.setAttribute("role", "alert");
        banner.textContent = STOPPED;
        swap(banner, null);
      }
      tag = "";
    }
    setTimeout(poll, PAUSE_MILLIS);
  }

  // A frame has no way back, so a link that leaves the report opens elsewhere.
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    if (window === parent || !link || link.getAttribute("href")?.startsWith("#")) return;
    if (window.name === "mdw-preview") {
      event.preventDefault();
      parent.postMessage({ link: link.href }, "*");
    } else {
      link.target = "_blank";
    }
  });

  setTimeout(poll, PAUSE_MILLIS);
})();
