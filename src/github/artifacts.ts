import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { warning } from '@actions/core';
import { context } from '@actions/github';
import { messageOf } from '../errors.ts';

/**
 * Uploads a folder as an artifact of this run, and returns its URL. The name must be unique in the run.
 * Nothing depends on an artifact, so a failure is only a warning.
 */
export async function uploadArtifact(name: string, folder: string): Promise<string | undefined> {
  try {
    // Symbolic links are left out, since the agent could point one at a file that it may not read.
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name));
    if (files.length === 0) return undefined;

    // The library is large, and few runs need it.
    const { default: artifacts } = await import('@actions/artifact');
    const { id } = await artifacts.uploadArtifact(name, files, folder);
    const { owner, repo } = context.repo;
    return `${context.serverUrl}/${owner}/${repo}/actions/runs/${context.runId}/artifacts/${id}`;
  } catch (error) {
    warning(`The artifact "${name}" could not be kept with the run: ${messageOf(error)}`);
    return undefined;
  }
}
