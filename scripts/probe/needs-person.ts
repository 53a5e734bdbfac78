/** Its message says what that person should do. */
export class NeedsPerson extends Error {}
