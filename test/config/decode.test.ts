import { expect, it } from 'vitest';
import { checkConfig } from '../../src/config/check';
import { decodeText } from '../../src/config/decode';

const TEXT = '// Órbita más próxima\r\n{ "orbit": { "radius": 6, }, }\r\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, letter => letter.codePointAt(0)!).buffer);

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 LE', utf16(TEXT)],
  ['UTF-16 LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(TEXT).swap16()],
  ['UTF-16 BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-32 LE with a mark', utf32(`\ufeff${TEXT}`)],
  ['UTF-32 BE', utf32(TEXT).swap32()],
])('reads %s', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

it('lets no byte of a legacy code page swallow the end of a comment', () => {
  for (let byte = 0x80; byte <= 0xff; byte++) {
    const letter = String.fromCharCode(byte);
    const bytes = Buffer.from(`// ${letter}\n{ /* ${letter}*/ "orbit": { "radius": 6 } }`, 'latin1');
    expect(checkConfig(decodeText(bytes)).config).toEqual({ orbit: { radius: 6 } });
  }
});
