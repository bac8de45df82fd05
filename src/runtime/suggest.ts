/** Longer input is no misspelling of anything, and comparing it would be slow. */
const LONGEST_WORD = 200;

/** Swapping two neighbours counts as one edit, since it is one slip of the fingers. */
function editDistance(a: string, b: string): number {
  let beforePrevious: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], beforePrevious[j - 2] + 1);
      }
    }
    [beforePrevious, previous] = [previous, row];
  }
  return previous[b.length];
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, '');
}

/** Lower is closer; `Infinity` is too far to suggest. */
function score(word: string, candidate: string): number {
  const distance = editDistance(word, candidate);
  if (distance <= Math.min(2, word.length / 3)) return distance;
  const [short, long] = word.length < candidate.length ? [word, candidate] : [candidate, word];
  if (short.length >= 3 && long.includes(short)) return (long.startsWith(short) ? 3 : 4) + distance / 1000;
  return distance <= word.length / 3 ? 3 + distance : Infinity;
}

/** The end of an error message, `; did you mean 'x'?`, or nothing when no candidate is close. Ties go to the first. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  if (word.length > LONGEST_WORD) return '';
  const simple = simplify(word);
  let best = '';
  let bestScore = Infinity;
  for (const candidate of candidates) {
    const candidateScore = score(simple, simplify(candidate));
    if (candidateScore < bestScore) [best, bestScore] = [candidate, candidateScore];
  }
  return best && `; did you mean '${best}'?`;
}
