/** A command line that makes no sense. The command exits with 2 and points at its help. */
export class UsageError extends Error {}
