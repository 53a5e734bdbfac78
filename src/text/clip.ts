/** The start of the text and a note of how much was cut, in at most `maxCharacters` together. */
export function clip(text: string, maxCharacters: number): string {
  if (text.length <= maxCharacters) return text;
  const note = chooseNote(maxCharacters, text, (cut) => `… [${cut} characters cut]`);
  const kept = text.slice(0, Math.max(maxCharacters - note(text.length).length, 0)).replace(/[\ud800-\udbff]$/, '');
  return kept + note(text.length - kept.length);
}

/** Like `clip`, but keeps the end, which is where a log says what went wrong. */
export function clipStart(text: string, maxCharacters: number): string {
  if (text.length <= maxCharacters) return text;
  const note = chooseNote(maxCharacters, text, (cut) => `[${cut} characters cut] …`);
  const kept = text.slice(text.length - maxCharacters + note(text.length).length).replace(/^[\udc00-\udfff]/, '');
  return note(text.length - kept.length) + kept;
}

type Note = (cut: number) => string;

/** Where the note would leave no room for text, an ellipsis replaces it. */
function chooseNote(maxCharacters: number, text: string, note: Note): Note {
  return note(text.length).length < maxCharacters ? note : () => '…'.slice(0, maxCharacters);
}
