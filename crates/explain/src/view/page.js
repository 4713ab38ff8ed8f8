const steps = [...document.querySelectorAll("section")];
const [previous, play, next, slider, counter] =
  ["previous", "play", "next", "slider", "counter"].map((id) => document.getElementById(id));
let current = 1;
let timer = null;

function show(number) {
  current = Math.min(Math.max(number, 1), steps.length);
  steps.forEach((step, index) => (step.hidden = index + 1 !== current));
  slider.value = current;
  counter.value = `${current} / ${steps.length}`;
  previous.disabled = current === 1;
  next.disabled = current === steps.length;
  if (next.disabled) pause();
}

function pause() {
  clearInterval(timer);
  timer = null;
  play.textContent = "Play";
}

function go(number) {
  pause();
  show(number);
}

previous.onclick = () => go(current - 1);
next.onclick = () => go(current + 1);
slider.oninput = () => go(Number(slider.value));
play.onclick = () => {
  if (timer !== null) return pause();
  play.textContent = "Pause";
  timer = setInterval(() => show(current + 1), 2000);
  show(current === steps.length ? 1 : current + 1);
};
document.onkeydown = (event) => {
  const target = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 1, End: steps.length }[event.key];
  if (target === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
  // Otherwise the slider, when it has the focus, would move a second time.
  event.preventDefault();
  go(target);
};
show(Number.parseInt(location.hash.slice(1), 10) || 1);
