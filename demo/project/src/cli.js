import { parseArgs } from 'node:util';
import { split } from './bill.js';

const { positionals } = parseArgs({ allowPositionals: true });
const [amount, people] = positionals.map(Number);
const shares = split(Math.round(amount * 100), people);
console.log(shares.map((cents) => (cents / 100).toFixed(2)).join(' '));
