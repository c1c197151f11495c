import { getSystemErrorMap } from "node:util";

/** A file that a command cannot, or must not, read or write. */
export class FileError extends Error {
  /** Turns a system error into a sentence such as "Cannot read a.ts: no such file or directory." */
  static from(cause: unknown, attempt: string): FileError {
    const { errno = 0, message } = cause as NodeJS.ErrnoException;
    return new FileError(`${attempt}: ${getSystemErrorMap().get(errno)?.[1] ?? message}.`, { cause });
  }
}
