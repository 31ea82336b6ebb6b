const SVG = 'http://www.w3.org/2000/svg';
const LENS = 'M11 6.5a4.5 4.5 0 1 1-9 0a4.5 4.5 0 1 1 9 0M9.7 9.7L14 14M4.3 6.5h4.4';
const RING = 'M14.5 8a6.5 6.5 0 1 1-13 0a6.5 6.5 0 1 1 13 0';

/** Outlines on a grid of 16. */
const PATHS = {
  zoomIn: `${LENS}M6.5 4.3v4.4`,
  zoomOut: LENS,
  reset: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  play: 'M4.5 2.5v11l8.5-5.5z',
  pause: 'M5.5 3v10M10.5 3v10',
  info: `${RING}M8 7v4.5M8 4.4v1.3`,
  warning: 'M8 1.8l6.7 12H1.3zM8 6v4M8 11v1.3',
  error: `${RING}M5.5 5.5l5 5M10.5 5.5l-5 5`,
  passed: `${RING}M4.8 8.2l2.2 2.2l4.2-4.6`,
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const [svg, path] = [document.createElementNS(SVG, 'svg'), document.createElementNS(SVG, 'path')];
  path.setAttribute('d', PATHS[name]);
  svg.setAttribute('viewBox', '0 0 16 16');
  svg.setAttribute('class', `icon ${name}`);
  svg.setAttribute('aria-hidden', 'true');
  svg.append(path);
  return svg;
}
