"use strict";

const all = (selector, root = document) => [...root.querySelectorAll(selector)];

function startFilters() {
  const form = document.getElementById("filters");
  const search = document.getElementById("search");
  const shown = document.getElementById("shown");
  const fold = (text) => text.normalize("NFKD").replace(/[\p{M}\s]/gu, "").toLowerCase();
  const claims = all(".claim").map((element) => ({
    element,
    statement: element.closest(".statement").dataset.statement,
    verdicts: element.dataset.verdict.split(" "),
    text: all(".searched", element).map((part) => fold(part.textContent)).join("\n"),
  }));

  // The query is matched as a phrase if any claim holds it, so that "Lemma 3" is not any 3.
  function termsOf(query) {
    const phrase = fold(query);
    return claims.some((claim) => claim.text.includes(phrase))
      ? [phrase]
      : query.split(/\s+/).map(fold);
  }

  function apply() {
    const verdicts = all("input:checked", form).map((box) => box.value);
    const terms = termsOf(search.value);
    const kept = new Set(
      claims.filter(
        (claim) =>
          (verdicts.length === 0 || claim.verdicts.some((word) => verdicts.includes(word))) &&
          terms.every((term) => claim.text.includes(term)),
      ),
    );
    const statements = new Set([...kept].map((claim) => claim.statement));
    claims.forEach((claim) => (claim.element.hidden = !kept.has(claim)));
    all("[data-statement]").forEach((part) => (part.hidden = !statements.has(part.dataset.statement)));
    shown.textContent =
      kept.size === claims.length ? "" : `Showing ${kept.size} of ${claims.length} entries.`;
  }

  function showAll() {
    search.value = "";
    all("input:checked", form).forEach((box) => (box.checked = false));
    apply();
  }

  form.addEventListener("input", apply);
  form.addEventListener("reset", showAll);
  form.addEventListener("submit", (event) => event.preventDefault());
  // A link to something that the filter hides lifts the filter.
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (link && document.getElementById(link.hash.slice(1))?.closest("[hidden]")) {
      showAll();
    }
  });
  form.hidden = false;
  apply();
}

function startGraph() {
  const arrows = all(".graph .arrow");
  function trace(node) {
    for (const arrow of arrows) {
      const touches = arrow.dataset.from === node || arrow.dataset.to === node;
      arrow.classList.toggle("faint", node !== undefined && !touches);
    }
  }
  for (const row of all(".graph li")) {
    for (const event of ["mouseenter", "focusin"]) {
      row.addEventListener(event, () => trace(row.dataset.node));
    }
    for (const event of ["mouseleave", "focusout"]) {
      row.addEventListener(event, () => trace(undefined));
    }
  }
}

startFilters();
startGraph();
