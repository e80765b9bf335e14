"use strict";

// Each of TOPICS is [name, file, summary, words].
const MOST_RESULTS = 100;
const box = document.getElementById("search");
const results = document.getElementById("results");
const content = document.getElementById("content");

/** Lower is better. A topic that lacks one of the terms ranks at Infinity. */
function rank([name, , summary, words], terms) {
  const key = name.toLowerCase();
  const bare = key.replace(/^[_@$]+/, "");
  const places = (term) => [
    key === term || bare === term,
    key.startsWith(term) || bare.startsWith(term),
    key.includes(term),
    summary.toLowerCase().includes(term),
    words.includes(term),
  ];
  return terms.map((term) => places(term).indexOf(true)).reduce((sum, at) => sum + (at < 0 ? Infinity : at), 0);
}

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function search() {
  const terms = box.value.toLowerCase().split(/\s+/).filter(Boolean);
  results.hidden = terms.length === 0;
  content.hidden = !results.hidden;
  if (results.hidden) {
    return;
  }
  const found = TOPICS.map((topic) => ({ topic, rank: rank(topic, terms) }))
    .filter((hit) => hit.rank < Infinity)
    .sort((a, b) => a.rank - b.rank || a.topic[0].length - b.topic[0].length);
  const rows = found.slice(0, MOST_RESULTS).map(({ topic: [name, file, summary] }) =>
    element("tr", {}, element("th", { scope: "row" }, element("a", { href: file }, name)), element("td", {}, summary)),
  );
  const count = found.length === 1 ? "1 topic" : `${found.length || "No"} topics`;
  results.replaceChildren(
    element("h2", {}, found.length > MOST_RESULTS ? `The first ${MOST_RESULTS} of ${count}` : count),
    element("table", { className: "listing" }, ...rows),
  );
}

document.addEventListener("keydown", (event) => {
  const links = results.hidden ? [] : [...results.querySelectorAll("a")];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (event.key === "/" && event.target !== box) {
    box.select();
  } else if (event.key === "Enter" && event.target === box) {
    links[0]?.click();
  } else if (step && links.length > 0) {
    (links[Math.min(links.indexOf(event.target) + step, links.length - 1)] ?? box).focus();
  } else {
    return;
  }
  event.preventDefault();
});
box.addEventListener("input", search);
// Going back restores what was typed.
window.addEventListener("pageshow", search);
