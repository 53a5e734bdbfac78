/** Work that is not in the plan: `/agent add`, feedback, a failed check or a conflict. */
export interface Request {
  title: string;
  description: string;
  sources: string[];
  items?: string[][];
}
