import { LineBreaker } from 'linebreak';
import { segmentStarts } from './segments';

/** Scripts without spaces, whose words Unicode's rules leave to a dictionary. */
const UNSPACED = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]+/gu;

/** 1 for each offset in `text` at which a line may start. */
export function findLineBreaks(text: string): Uint8Array {
  const breaks = new Uint8Array(text.length + 1);
  const breaker = new LineBreaker(text);
  for (let found = breaker.nextBreak(); found; found = breaker.nextBreak()) breaks[found.position] = 1;
  for (const { 0: phrase, index } of text.matchAll(UNSPACED)) {
    for (const start of segmentStarts(phrase, 'word').slice(1)) breaks[index + start] = 1;
  }
  return breaks;
}
