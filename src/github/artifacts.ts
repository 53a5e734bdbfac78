import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { warning } from '@actions/core';
import { messageOf } from '../errors.ts';

/**
 * Keeps a folder's files with the workflow run, under a name that is new to it, and gives their address.
 * Nothing depends on an artifact, so a failure is only a warning.
 */
export async function uploadArtifact(name: string, folder: string): Promise<string | undefined> {
  try {
    // A link is left out, since it could point at a file that its maker may not read.
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    if (files.length === 0) return undefined;
    const [{ default: artifacts }, { context }] = await Promise.all([
      import('@actions/artifact'),
      import('@actions/github'),
    ]);
    const { id } = await artifacts.uploadArtifact(name, files, folder);
    const { owner, repo } = context.repo;
    return `${context.serverUrl}/${owner}/${repo}/actions/runs/${context.runId}/artifacts/${id}`;
  } catch (error) {
    warning(`The artifact "${name}" could not be kept with the run: ${messageOf(error)}`);
    return undefined;
  }
}
