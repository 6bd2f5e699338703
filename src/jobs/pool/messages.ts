/** What passes between a pool and its workers. An error loses its class on the way, so it travels as data. */
import { InputError, type Place } from "../../errors.js";
import { runTask, type TaskName } from "./tasks.js";

export interface Request {
  readonly name: TaskName;
  readonly args: readonly unknown[];
}

export type Reply =
  | { readonly value: unknown }
  | { readonly refusal: [problem: string, cure: string, place: Place] }
  | { readonly failure: Pick<NodeJS.ErrnoException, "message" | "stack" | "code" | "path"> };

export async function answer({ name, args }: Request): Promise<Reply> {
  try {
    return { value: await runTask(name, args) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: [error.problem, error.cure, error.place] };
    const { message, stack, code, path } = error as NodeJS.ErrnoException;
    return { failure: { message, stack, code, path } };
  }
}

export function openReply(reply: Reply): unknown {
  if ("refusal" in reply) throw new InputError(...reply.refusal);
  if ("failure" in reply) throw Object.assign(new Error(), reply.failure);
  return reply.value;
}
