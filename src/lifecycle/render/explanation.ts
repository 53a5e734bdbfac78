/** One line that says why something a person did has no effect, and what to do instead. It costs no agent run. */
export interface Explanation {
  /** Names what it answers, such as `words:123`. The reply's marker records this, so that it is said once. */
  key: string;
  /** The number of the issue or pull request to say it on. */
  on: number;
  text: string;
}
