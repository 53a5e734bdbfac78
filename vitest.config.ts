import { defineConfig } from 'vitest/config';

const limits = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: 'main',
          include: ['test/**/*.test.ts'],
          exclude: ['test/real/agents/**', 'test/real/browser/**'],
          ...limits,
        },
      },
      { test: { name: 'agents', include: ['test/real/agents/*.test.ts', 'test/real/browser/*.test.ts'], ...limits } },
    ],
  },
});
