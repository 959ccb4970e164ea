const STARTS = { medium: 600, expanded: 840, large: 1200 };

const box = document.querySelector('.box');

new ResizeObserver(([{ contentRect }]) => {
  for (const [name, start] of Object.entries(STARTS)) box.classList.toggle(name, contentRect.width >= start);
}).observe(box);
