import type { Client } from '../client.ts';

export async function checkIsPrivate(client: Client): Promise<boolean> {
  const { repository } = await client.queryRepository<{ isPrivate: boolean }>('isPrivate', { needs: 'contents: read' });
  return repository.isPrivate;
}
