// Shows the list of a proof's moves one at a time.

const proof = document.querySelector(".proof");
const moves = [...proof.querySelectorAll("li")];
const controls = proof.querySelector(".controls");
const slider = controls.querySelector("input");
const back = controls.querySelector(".back");
const next = controls.querySelector(".next");

function show(wanted) {
  const number = Math.min(Math.max(wanted, 1), moves.length);
  slider.value = number;
  moves.forEach((move, i) => (move.hidden = i + 1 !== number));
  // A button that was really disabled would drop the keyboard's focus.
  back.setAttribute("aria-disabled", number === 1);
  next.setAttribute("aria-disabled", number === moves.length);
  moves[number]?.querySelectorAll("img").forEach(coming => (coming.loading = "eager"));
  return number;
}

function go(wanted) {
  history.replaceState(null, "", "#move-" + show(wanted));
}

back.addEventListener("click", () => go(slider.valueAsNumber - 1));
next.addEventListener("click", () => go(slider.valueAsNumber + 1));
slider.addEventListener("input", () => go(slider.valueAsNumber));
document.addEventListener("keydown", event => {
  const change = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const typing = event.target.matches("input, select, textarea");
  if (change && !typing && !event.altKey && !event.metaKey) {
    go(slider.valueAsNumber + change);
  }
});

controls.hidden = moves.length === 1;
show(Number(location.hash.match(/^#move-(\d+)$/)?.[1] ?? 1));
