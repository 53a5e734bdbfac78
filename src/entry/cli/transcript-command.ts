import { readFile } from 'node:fs/promises';
import { messageOf, UsageError } from '../../errors.ts';
import { KEY_VARIABLE, openTranscript } from '../../traces/transcript-seal.ts';
import { print } from './terminal.ts';

export async function transcriptCommand(path: string): Promise<void> {
  const secret = process.env[KEY_VARIABLE]?.trim();
  if (!secret) throw new UsageError(`${KEY_VARIABLE} is not set. Set it to the key that the workflow has.`);
  const bytes = await readFile(path).catch((error: unknown) => {
    throw new UsageError(
      `${path} cannot be read (${messageOf(error)}). Name a ".sealed" file from the run's artifact.`,
    );
  });
  print(process.stdout, openTranscript(path, bytes, secret).trimEnd());
}
