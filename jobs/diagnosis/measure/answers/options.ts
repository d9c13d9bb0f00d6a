import type { Answer, Habits } from "../../twin/habits.js";

/** `words` has what each value means. An empty text is a value that the datasheet allows. */
export function* options<Key extends keyof Habits>(
  question: Key,
  words: [Habits[Key], string, Partial<Answer>?][],
  common: Partial<Answer> = {},
): Generator<Answer> {
  for (const [value, says, more] of words)
    yield {
      question,
      ...common,
      says: says || undefined,
      ...more,
      habits: { ...common.habits, ...more?.habits, [question]: value },
    };
}

export const powers = (most: number) => Array.from({ length: Math.floor(Math.log2(most)) + 1 }, (_, bit) => 2 ** bit);
