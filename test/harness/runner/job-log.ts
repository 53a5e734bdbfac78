export type Command = { name: string; properties: Record<string, string>; value: string };

const COMMANDS = new Set([
  'add-mask',
  'add-matcher',
  'add-path',
  'debug',
  'echo',
  'endgroup',
  'error',
  'group',
  'notice',
  'remove-matcher',
  'save-state',
  'set-env',
  'set-output',
  'stop-commands',
  'warning',
]);

const FORMS = [
  { pattern: /^\s*::(.*?)::(.*)$/s, separator: ',', inValue: /%(0D|0A|25)/g, inProperty: /%(0D|0A|3A|2C|25)/g },
  { pattern: /##\[(.*?)\](.*)$/s, separator: ';', inValue: /%(0D|0A|3B|5D|25)/g, inProperty: /%(0D|0A|3B|5D|25)/g },
];

function parseCommand(line: string, isKnown: (name: string) => boolean): Command | undefined {
  for (const { pattern, separator, inValue, inProperty } of FORMS) {
    const [, head = '', value] = pattern.exec(line) ?? [];
    const name = head.split(' ')[0].toLowerCase();
    if (!isKnown(name)) continue;
    const properties = head
      .slice(name.length)
      .trim()
      .split(separator)
      .map((pair) => /^(.+?)=(.+)$/s.exec(pair))
      .filter(Boolean)
      .map(([, key, text]) => [key, text.replace(inProperty, decodeURIComponent)]);
    return { name, properties: Object.fromEntries(properties), value: value.replace(inValue, decodeURIComponent) };
  }
}

/** One job's log: it hides secrets, and obeys the workflow commands in what the steps print. */
export function createJobLog(onLine: (line: string) => void, onCommand: (command: Command) => void) {
  const secrets = new Set<string>();
  let resumeToken: string | undefined;

  function addMask(secret: string) {
    for (const part of [secret, ...secret.split(/[\r\n]/)]) if (part.trim()) secrets.add(part.trim());
  }

  function mask(text: string) {
    const longestFirst = [...secrets].sort((a, b) => b.length - a.length);
    return longestFirst.reduce((masked, secret) => masked.replaceAll(secret, '***'), text);
  }

  function write(text: string) {
    for (const line of mask(text).split('\n')) onLine(line);
  }

  /** Takes a line of a step's output, and returns the command in it if that took effect. */
  function read(line: string): Command | undefined {
    const command = parseCommand(line, (name) => (resumeToken ? name === resumeToken : COMMANDS.has(name)));
    if (!command) {
      write(line);
      return;
    }
    if (resumeToken) {
      resumeToken = undefined;
      return;
    }

    const { name, properties, value } = command;
    if (name === 'add-mask') addMask(value);
    if (name === 'stop-commands') resumeToken = value.toLowerCase();
    if (['error', 'warning', 'notice', 'group', 'endgroup'].includes(name)) write(`##[${name}]${value}`);
    onCommand({ name, properties, value: mask(value) });
    return command;
  }

  return { addMask, mask, write, read };
}
