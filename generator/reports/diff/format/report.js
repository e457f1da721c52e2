/* global document */

const form = document.querySelector("form");
const cards = [...document.querySelectorAll(".card")].map((element) => ({
  element,
  text: element.textContent.toLowerCase(),
}));

function applyFilters() {
  const words = form.elements.search.value.toLowerCase().split(/\s+/);
  const chosen = [...form.querySelectorAll("select")].filter((select) => select.value !== "");
  let shown = 0;
  for (const { element, text } of cards) {
    const matches =
      words.every((word) => text.includes(word)) &&
      chosen.every(({ id, value }) => element.dataset[id].split(" ").includes(value));
    element.hidden = !matches;
    if (matches) shown++;
    // A name that was searched for must not stay folded away.
    for (const more of matches && words[0] ? element.querySelectorAll(".more") : [])
      more.open = more.textContent.toLowerCase().includes(words[0]);
  }
  for (const section of document.querySelectorAll("section")) {
    section.hidden = !section.querySelector(".card:not([hidden])");
  }
  form.elements.shown.value = `${shown} of ${cards.length} shown`;
}

form.addEventListener("input", applyFilters);
form.addEventListener("submit", (event) => event.preventDefault());
applyFilters();
