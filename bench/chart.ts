/** A bar chart of nanoseconds a call, one panel for each workload. */
import type { Times } from "./measure.js";

const ROW = 22;
const LABEL = 170;
const BAR = 430;

export function chart(panels: Readonly<Record<string, Times>>): string {
  const longest = Math.max(...Object.values(panels).flatMap(Object.values));
  const lines: string[] = [];
  let y = 6;
  for (const [title, times] of Object.entries(panels)) {
    y += ROW;
    lines.push(`<text x="12" y="${y}" font-weight="bold">${title}: nanoseconds a call, shorter is faster</text>`);
    for (const [name, time] of Object.entries(times).sort((a, b) => a[1] - b[1])) {
      y += ROW;
      const width = Math.round((BAR * time) / longest);
      const fill = name.startsWith("kprintf") ? "#0b6e63" : "#a9b1ba";
      lines.push(
        `<text x="${LABEL - 8}" y="${y}" text-anchor="end">${name}</text>`,
        `<rect x="${LABEL}" y="${y - 12}" width="${width}" height="15" rx="2" fill="${fill}"/>`,
        `<text x="${LABEL + width + 6}" y="${y}">${time.toFixed(0)}</text>`,
      );
    }
    y += 12;
  }
  const size = `width="${LABEL + BAR + 56}" height="${y + 6}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#1c2128">
<title>kprintf beside the npm printf libraries</title>
<rect ${size} rx="6" fill="#fff"/>
${lines.join("\n")}
</svg>
`;
}
