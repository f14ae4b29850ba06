import { type Legend, swatch } from "./series.ts";

const namespace = "http://www.w3.org/2000/svg";
const padding = 20;

function element(name: string, attributes: Record<string, string | number>, text?: string): SVGElement {
  const made = document.createElementNS(namespace, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, `${value}`);
  if (text) made.textContent = text;
  return made;
}

/** A chart with its title and legend as an SVG file that stands alone, in the colours now shown. */
export function svgOf(
  plot: SVGSVGElement,
  title: string,
  legend: Legend,
): { file: Blob; width: number; height: number } {
  const top = padding + 30 + 18 * legend.length;
  const width = plot.width.baseVal.value + 2 * padding;
  const height = plot.height.baseVal.value + top + padding;
  const whole = element("svg", {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    "font-family": "system-ui, sans-serif",
    "font-size": 12,
  });
  whole.append(element("rect", { width, height, fill: "var(--card)" }));
  whole.append(
    element(
      "text",
      { x: padding, y: padding + 12, "font-size": 15, "font-weight": 600, fill: "var(--text)" },
      title,
    ),
  );
  for (const [index, [label, look]] of legend.entries()) {
    const y = padding + 26 + 18 * index;
    whole.append(element("path", { ...swatch(look), transform: `translate(${padding} ${y})` }));
    whole.append(element("text", { x: padding + 28, y: y + 10, fill: "var(--muted)" }, label));
  }
  const placed = element("g", {
    transform: `translate(${padding} ${top})`,
    color: "var(--muted)",
    fill: "currentColor",
    "text-anchor": "middle",
  });
  placed.append(
    ...[...plot.children].filter((child) => child.tagName !== "style").map((child) => child.cloneNode(true)),
  );
  whole.append(placed);

  const style = getComputedStyle(plot);
  const text = new XMLSerializer()
    .serializeToString(whole)
    .replace(/"var\((--[\w-]+)\)"/g, (_, name: string) => `"${style.getPropertyValue(name).trim()}"`);
  return { file: new Blob([text], { type: "image/svg+xml" }), width, height };
}

export async function pngOf({ file, width, height }: ReturnType<typeof svgOf>): Promise<Blob> {
  const sharpness = 3;
  const image = new Image();
  image.src = URL.createObjectURL(file);
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), {
    width: sharpness * width,
    height: sharpness * height,
  });
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) =>
      png ? resolve(png) : reject(new Error("The picture could not be made. Try SVG.")),
    ),
  );
}
