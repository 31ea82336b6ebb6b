import { type Run, runs, SCRIPT } from '../text/rich';

/** Teaches a context subscripts and superscripts, so that the text that chart.js draws has them too. */
export function withRichText(context: CanvasRenderingContext2D): CanvasRenderingContext2D {
  const fillText = context.fillText.bind(context);
  const measureText = context.measureText.bind(context);

  /** Visits each run with its font set, and returns the whole width. */
  function walk(text: string, visit?: (run: Run, left: number, drop: number) => void): number {
    const { font } = context;
    const size = Number(/([\d.]+)px/.exec(font)?.[1]);
    let left = 0;
    for (const run of runs(text)) {
      context.font = run.shift === 'none' ? font : font.replace(/[\d.]+px/, `${size * SCRIPT.size}px`);
      visit?.(run, left, size * SCRIPT.drop[run.shift]);
      left += measureText(run.text).width;
    }
    context.font = font;
    return left;
  }

  context.measureText = text => ({ width: walk(String(text)) }) as TextMetrics;
  context.fillText = (text, x, y) => {
    const { textAlign } = context;
    const start = x - walk(String(text)) * { left: 0, start: 0, center: 0.5, right: 1, end: 1 }[textAlign];
    context.textAlign = 'left';
    walk(String(text), (run, left, drop) => fillText(run.text, start + left, y + drop));
    context.textAlign = textAlign;
  };
  return context;
}
