/** A made-up harbour town, drawn with no tiles and no network. */
import { html, svg, type TemplateResult } from 'lit';

const WIDTH = 2000;
const HEIGHT = 1800;
const BLOCK = { width: 96, height: 64, street: 10 };

/** Rows of blocks, larger than the drawing since they are turned. Every few, two are joined. */
function blocks(): string {
  const { width, height, street } = BLOCK;
  const shapes: string[] = [];
  for (let row = -4; row < 24; row++) {
    for (let column = -3; column < 22; column++) {
      const joinsNext = (row * 7 + column * 3) % 5 === 0;
      const across = joinsNext ? width + street + 1 : width;
      shapes.push(`M${column * (width + street)} ${row * (height + street)}h${across}v${height}h${-across}z`);
    }
  }
  return shapes.join('');
}

const ROADS =
  'M0 930C400 900 700 870 1000 860S1600 760 2000 800M820 0C790 300 800 600 790 876M0 300C500 380 1200 330 2000 420M1380 0C1400 300 1370 560 1340 828';

const label = (text: string, x: number, y: number): TemplateResult => svg`<text x=${x} y=${y}>${text}</text>`;

export const town = html`<svg class="town" width=${WIDTH} height=${HEIGHT} aria-hidden="true">
  <path class="blocks" transform="rotate(-6 1000 900)" d=${blocks()} />
  <path class="park" d="M500 420Q640 380 750 420T760 600T600 650T490 560Q470 450 500 420Z" />
  <path class="park" d="M1450 520Q1560 450 1680 520T1700 690T1480 720Q1400 620 1450 520Z" />
  <path class="water" d="M540 560q30-30 70-5t-5 50t-65-45Z" />
  <path class="river" d="M1000 0C940 200 1090 300 1080 460S1240 620 1220 780S1240 960 1260 1080" />
  <path class="water" d="M0 1180C300 1220 500 1090 760 1100S1000 1010 1200 1020S1700 930 2000 1010V1800H0Z" />
  <path class="park" d="M1380 1330q90-70 190-20t10 110t-170 10t-30-100ZM560 1440q60-50 130-10t-10 80t-120-70Z" />
  <path class="ferry" d="M1130 1030Q1150 1260 1370 1350" />
  <path class="road-edge" d=${ROADS} />
  <path class="road" d=${ROADS} />
  ${label('Old Town', 990, 725)} ${label('Northgate', 560, 240)} ${label('Weavers’ End', 300, 660)}
  ${label('Saltby Harbour', 940, 1160)} ${label('Gull Island', 1490, 1380)}
</svg>`;
