import type { ShownResult } from '../../../src/extension/protocol';
import { math } from '../../text/rich';
import { modeName } from '../../text/symbols';
import { remark } from '../../ui/blocks';
import type { Page } from '../../ui/page';
import { chooseMode, MORE_MODES } from './modes';

function magnitudes({ re, im }: { re: number[]; im: number[] }): number[] {
  return re.map((real, k) => Math.hypot(real, im[k]));
}

export function waveformView(page: Page, { modes }: ShownResult): void {
  const mode = chooseMode(page, modes, 'waveform');
  if (!mode) return;
  const { waveform, l, m } = mode;
  const { u: x, spectrum } = waveform;
  page.plot({
    id: `waveform-l${l}-m${m}`,
    title: `Mode ${modeName(mode)} at null infinity`,
    x: { label: 'u = t − r*', unit: 'M' },
    y: { label: 'ψ', unit: 'q' },
    series: [
      { label: 'Re ψ', x, y: waveform.re, colour: 0 },
      { label: 'Im ψ', x, y: waveform.im, colour: 1, dash: 'dashed' },
      { label: 'Magnitude', x, y: magnitudes(waveform), colour: 'muted', weight: 'thin' },
    ],
    wide: true,
  });
  page.plot({
    id: `spectrum-l${l}-m${m}`,
    title: `Spectrum of ${modeName(mode)}`,
    x: { label: 'ω', unit: math('M^{−1}') },
    y: { label: 'amplitude', unit: 'q', log: true },
    series: [{ label: 'Line', x: spectrum.omega, y: magnitudes(spectrum), colour: 0, style: 'stems' }],
    marks: [{ axis: 'x', at: 0 }],
    wide: true,
  });
  page.add(remark(`The waveform is shown over one period of the orbit. ${MORE_MODES}`));
}
