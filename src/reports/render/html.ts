/** What `html` has made, and so need not escape again. */
export class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Markup | string | number | false | undefined | Content[];

/** Escapes everything that is put into it, so that only the template itself can hold markup. */
export function html(template: TemplateStringsArray, ...contents: Content[]): Markup {
  const parts = template.map((part, index) => part.replace(/\n\s*/g, '\n') + toSource(contents[index]));
  return new Markup(parts.join(''));
}

function toSource(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(toSource).join('');
  if (content === false || content === undefined) return '';
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
