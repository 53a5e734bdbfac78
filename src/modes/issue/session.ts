import { setTimeout as sleep } from 'node:timers/promises';
import { withMarker } from '../../formats/marker.ts';
import type { StatusRecord } from '../../formats/marker.ts';
import { replyInThread } from '../../github/write/pulls.ts';
import { acknowledge, addLabel, applyEdits, postComment } from '../../github/write/issues.ts';
import type { Decision, SayStep } from '../../lifecycle/decide/decision.ts';
import { listDisplayUpdates } from '../../lifecycle/render/display.ts';
import type { DisplayEdit } from '../../lifecycle/render/display.ts';
import type { Facts } from '../../lifecycle/facts/facts.ts';
import { getBranchName } from '../../lifecycle/render/proposal.ts';
import { awaitsMergeability } from '../../lifecycle/decide/queue.ts';
import { openRemoteDestination } from '../../task/commit/destination.ts';
import type { Destination } from '../../task/commit/destination.ts';
import type { Job } from '../../job/job.ts';
import type { Notification } from '../../job/result.ts';

const LAG = [500, 1500, 4000];

/** What a job knows and has done while it attends to one issue. */
export class IssueSession {
  readonly job: Job;
  readonly subject: { issue: number };
  readonly notifications: Notification[] = [];
  /** Set once this run has met a block. */
  failed = false;
  /** Set when the agent's work is left to another run. */
  queued = false;
  /** Where the agent runs: in this job, in the next job of this run, or in a run that this job starts. */
  agent: 'here' | 'next-job' | 'next-run' = 'here';
  /** The premise of the step for which the lease is being passed to the next job. */
  reserved: string | undefined;
  /** When this run last posted an outline, a plan or an answer about one. */
  proposedAt: number | undefined;
  #notes: Partial<StatusRecord> = {};
  #posted: number[] = [];
  #destination: Destination | undefined;

  constructor(job: Job, issue: number) {
    this.job = job;
    this.subject = { issue };
  }

  /** GitHub's reads can lag behind its writes, and a comment that is not seen would be posted again. */
  async readFacts(): Promise<Facts> {
    const read = (): Promise<Facts> =>
      this.job.reader.readIssue(this.subject.issue, { notes: this.#notes, queued: this.queued });
    let facts = await read();
    for (const delay of LAG) {
      const seen = new Set([...facts.issue.comments, ...(facts.pull?.comments ?? [])].map(({ id }) => id));
      if (this.#posted.every((id) => seen.has(id)) && !awaitsMergeability(facts)) break;
      await sleep(delay, undefined, { signal: this.job.host.signal });
      facts = await read();
    }
    this.#posted = [];
    return facts;
  }

  /** Adds to what the status comment remembers. It counts from the next look, and is written with the display. */
  note(notes: Partial<StatusRecord>): void {
    this.#notes = { ...this.#notes, ...notes };
  }

  /** As `note`, and gives the facts with that in them. */
  noteIn(facts: Facts, notes: Partial<StatusRecord>): Facts {
    this.note(notes);
    return { ...facts, record: { ...facts.record, ...notes } };
  }

  notify(
    { issue, repository }: Facts,
    event: Notification['event'],
    url = `${repository.url}/issues/${issue.number}`,
  ): void {
    this.notifications.push({ event, issue: issue.number, url });
  }

  /** Gives the comment's address. */
  async postComment(body: string, on = this.subject.issue): Promise<string> {
    const { id, html_url } = await postComment(this.job.client, on, body);
    this.#posted.push(id);
    return html_url;
  }

  async postReply({ place }: Facts, { to, text, where }: SayStep): Promise<void> {
    const body = withMarker(place, { kind: 'reply', to }, text);
    if (typeof where === 'number') await this.postComment(body, where);
    else await replyInThread(this.job.client, where, body);
  }

  async updateDisplay(facts: Facts, decision: Decision): Promise<void> {
    const { client } = this.job;
    const edits: DisplayEdit[] = [];
    for (const update of listDisplayUpdates(facts, decision)) {
      if (update.kind === 'comment') await this.postComment(update.body, update.on);
      else if (update.kind === 'react') await acknowledge(client, update.id);
      else if (update.kind === 'add-label') await addLabel(client, this.subject.issue, update.label);
      else edits.push(update);
    }
    await applyEdits(client, edits);
  }

  /** Where commits go, with the head that they will follow fetched. */
  async openDestination(facts: Facts): Promise<Destination> {
    const clone = await this.job.openClone(facts.repository);
    const { head } = facts.branch ?? facts.repository;
    this.#destination ??= await openRemoteDestination(clone, {
      branch: getBranchName(facts) ?? '',
      head,
      subject: this.subject,
      signer: facts.config['sign-commits'] ? this.job.client : undefined,
    });
    await clone.remote.fetchCommit(head);
    // The branch has no name until the first proposal gives it one.
    this.#destination.branch = getBranchName(facts) ?? '';
    return this.#destination;
  }

  /** Another run may change the attempts and the record once the lease is let go. */
  leave(): void {
    this.#destination = undefined;
    this.#notes = {};
  }
}
