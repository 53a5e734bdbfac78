import { visibleText } from './visible-text.ts';

/**
 * - `approval`: only assents, as in "LGTM" or "yes, go ahead".
 * - `thanks`: only thanks or praises.
 * - `other-bot`: a command for another tool, such as `/retest`.
 * - `to-a-person`: opens by addressing someone else.
 */
export type Intent = 'approval' | 'thanks' | 'other-bot' | 'to-a-person' | 'request';

const oneOf = (...patterns: string[]) => `(?:${patterns.join('|')})`;

const ASSENT = oneOf(
  "(?:(?:this|that|it|all|everything|the plan|plan) )?(?:looks?|sounds?|seems?|is|it's|that's) (?:all |very |really )?(?:good|great|fine|right|reasonable|perfect|ok|okay)(?: to me| by me| with me| now)?",
  "(?:let's |you can |feel free to )?(?:go ahead|go for it|go on|go|do it|do this|do that|proceed|carry on|continue|ship it|merge it|get started|start)(?: with (?:it|this|that|the plan))?",
  '(?:good|ready|ok|okay) to (?:go|merge|ship)|all good|(?:fine|good|ok) (?:by|with) me|works for me|makes sense|make it so|please do',
  '(?:i |plan )?(?:approved?|agreed?)(?: (?:it|this|this plan|the plan))?',
  'lgtm|sgtm|shipit|yes|yep|yeah|yup|sure|ok|okay|alright|fine|ack|\\+1|👍|👌|✅|🚀|🚢',
);
const THANKS = oneOf(
  '(?:many )?(?:thanks|thank you|thx|ty|cheers)(?: a lot| so much| very much| again)?(?: for (?:this|that|the (?:quick )?(?:fix|help|work|update|change|changes|explanation|answer|report)|fixing (?:it|this|that)|explaining))?',
  '(?:very )?(?:nice|good|great|awesome|excellent)(?: work| job| one| catch| stuff)?',
  'well done|perfect|cool|neat|brilliant|lovely|love it|got it|understood|noted|i see|(?:much )?appreciated',
  'tada|heart|pray|clap|🙏|🎉|❤|🙌|👏|💯|🔥|✨|😀|😄|😊|🙂',
);
const FILLER = oneOf('please|and|then|now|all|everyone|team|agent|bot|@[\\w-]+');
// Sticky, so that the matches cover the text from its start with no gap.
const PHRASE = new RegExp(`(?:(?<assent>${ASSENT})|(?<thanks>${THANKS})|${FILLER})(?: |$)`, 'guy');
const LONGEST_PLEASANTRY = 200;

// "/health is broken" starts like a command too, so only well-known commands may have words after them.
const KNOWN_COMMAND = oneOf(
  'retest|test|rerun|run|ok-to-test|lgtm|approve|hold|unhold|assign|unassign|cc|uncc|label|kind|area|priority|triage',
  'milestone|retitle|close|reopen|rebase|merge|backport|cherry-?pick|deploy|preview|benchmark|format|review|azp|gemini',
);
const KNOWN_BOT = oneOf(
  '[\\w-]+(?:\\[bot\\]|-bot)|dependabot|renovate(?:bot)?|mergify(?:io)?|coderabbitai|copilot|codex|claude|cursor',
  'bors|rustbot|greptile(?:ai)?|sourcery-ai|gemini-code-assist|all-contributors',
);
const BOT_LINE = new RegExp(
  `^${oneOf(
    '/(?!agent$)[a-z][\\w-]*',
    `/${KNOWN_COMMAND}(?: (?!(?:is|are|was|has|does|should|must|needs|returns|fails|still)\\b)\\S+){1,4}`,
    `@${KNOWN_BOT}(?:[ ,:].*)?`,
    'bors (?:r[+-]|try|merge|retry)|r\\? @\\S+|recheck|retest this please|ok to test',
  )}$`,
  'i',
);

const ADDRESS =
  /^(?:(?:hey|hi|hello|cc|fyi|ping|ptal|thanks|thank you)[ ,:]+)?@([\w-]+(?:\/[\w-]+(?=[,:]|$))?)(?:\[bot\])?(?=[\s,:!?]|\.?$)/i;
const OWN_NAMES = ['agent', 'agent-action', 'github-actions'];
// Written like a mention, but the comment is about code.
const ANNOTATIONS =
  /^(?:param|returns?|throws|deprecated|override|test|todo|type|see|import|media|property|nullable|inject|ts-[\w-]+)$/i;

/**
 * What a comment is for, judged with no model. Whatever is doubtful is a request, since dropping one in silence is the
 * worse mistake. `self` is the action's own login: words addressed to it are for nobody else.
 */
export function readIntent(body: string, self = ''): Intent {
  const lines = visibleText(body)
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('>'));
  const ownNames = [...OWN_NAMES, self.toLowerCase().replace(/\[bot\]$/, '')];
  const mentions = (text: string) => [...text.matchAll(/@([\w-]+)/g)].map(([, name = '']) => name.toLowerCase());
  const isForUs = lines.some((line) => /^\/agent\b/i.test(line) || mentions(line).some((n) => ownNames.includes(n)));

  const rest = isForUs ? lines : lines.filter((line) => !BOT_LINE.test(line));
  const pleasantry = readPleasantry(rest.join(' ').replace(/^\/agent\b/i, ''));
  if (rest.length < lines.length && (rest.length === 0 || pleasantry)) return 'other-bot';

  const addressee = isForUs ? undefined : ADDRESS.exec(lines[0] ?? '')?.[1];
  if (addressee && !ANNOTATIONS.test(addressee)) return pleasantry === 'thanks' ? 'thanks' : 'to-a-person';
  return pleasantry ?? 'request';
}

/** Only if the text is stock phrases from end to end: "LGTM, but rename it" and "ok?" are not. */
function readPleasantry(text: string): 'approval' | 'thanks' | undefined {
  if (text.length > LONGEST_PLEASANTRY) return undefined;
  const words = text
    .toLowerCase()
    .replace(/’/g, "'")
    .replace(/:thumbsup:|:rocket:|:white_check_mark:/g, ' 👍 ')
    .replace(/\ufe0f|\p{Emoji_Modifier}/gu, '')
    .replace(/\p{Extended_Pictographic}/gu, ' $& ')
    .replace(/:-?\)|\s-\s|[.,!;:*_—–]/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  const phrases = [...words.matchAll(PHRASE)];
  if (phrases.map(([phrase]) => phrase).join('') !== words) return undefined;
  if (phrases.some(({ groups }) => groups?.assent)) return 'approval';
  return phrases.some(({ groups }) => groups?.thanks) ? 'thanks' : undefined;
}
