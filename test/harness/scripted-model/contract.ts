import { inOrder, type Script, type Step } from './script.ts';

type Work = { steps?: Step[]; output: object };

/** A model that reads the shipped prompts: it takes the steps that `work` gives, then writes its output where told. */
export function byContract(work: (asked: { prompt: string; taskId?: string }) => Work): Script {
  return (conversation) => {
    const { prompt } = conversation;
    const [, outputPath] = /one JSON object to `(.+?)`/.exec(prompt);
    const { steps = [], output } = work({ prompt, taskId: /<your-task>\s*(TASK-\d+)/.exec(prompt)?.[1] });
    return inOrder(...steps, { write: outputPath, content: JSON.stringify(output) })(conversation);
  };
}
