/** `«x»` stands for a marker, and `ba` and `ab` for a list out of order and in order. */
export const spell = (text) =>
  text
    ?.replace(/«(.*?)»/g, (_, words) => `<!-- ${`scoped-sort ${words}`.trim()} -->`)
    .replace(/^(.*?)\b(ba|ab)$/gm, (_, margin, [one, two]) => `${margin}- ${one}\n${margin}- ${two}`)
