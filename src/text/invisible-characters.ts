const INVISIBLE = String.raw`[[\p{Default_Ignorable_Code_Point}\p{Cc}\ufff9-\ufffb]--[\t\n\r]]`;
const JOINING_SCRIPTS = 'Arab Syrc Nkoo Mong Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Khmr Mymr'.split(' ');
const PICTURE = String.raw`\p{Extended_Pictographic}[\ufe0e\ufe0f\p{Emoji_Modifier}]?`;

/** Sequences in which an invisible character changes what is seen: flags, keycaps, emoji, and joined letters. */
const MEANINGFUL = [
  String.raw`\p{RGI_Emoji_Tag_Sequence}`,
  String.raw`[#*\d]\ufe0f\u20e3`,
  String.raw`${PICTURE}(?:\u200d${PICTURE})*`,
  String.raw`[${JOINING_SCRIPTS.map((script) => String.raw`\p{scx=${script}}`).join('')}][\u200c\u200d]`,
];

/** Matches an invisible character, or, as group 1, a sequence that must stay whole. */
export const INVISIBLE_OR_KEPT: RegExp = new RegExp(`(${MEANINGFUL.join('|')})|${INVISIBLE}`, 'gv');

export function withoutInvisible(text: string): string {
  return text.replace(INVISIBLE_OR_KEPT, '$1');
}

export function hasInvisible(text: string): boolean {
  return withoutInvisible(text) !== text;
}
