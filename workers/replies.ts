/** What passes between a pool and its workers. An error loses its class on the way, so it travels as data. */

import { InputError, type Place, refusalOf } from "../src/errors.js";
import type { Message } from "../src/messages/message.js";
import { type Batch, BatchQueue, type Share } from "./batch.js";

export interface Request {
  readonly batch: Batch;
  readonly reserved?: number;
}

type PackedError =
  | { readonly refusal: [reason: Message, place: Place] }
  | { readonly fault: Pick<NodeJS.ErrnoException, "message" | "stack" | "code" | "path"> };

export interface Reply extends Share {
  readonly failure?: { readonly call: number; readonly error: PackedError };
}

const queue = new BatchQueue("oldest");

export async function answer({ batch, reserved }: Request): Promise<Reply> {
  const { results, failure } = await queue.add(batch, reserved);
  return { results, failure: failure && { call: failure.call, error: packError(failure.error) } };
}

export function openReply({ results, failure }: Reply): Share {
  return { results, failure: failure && { call: failure.call, error: unpackError(failure.error) } };
}

function packError(error: unknown): PackedError {
  if (error instanceof InputError) return { refusal: [error.reason, error.place] };
  const { message, stack, code, path } = error as NodeJS.ErrnoException;
  return { fault: { message, stack, code, path } };
}

function unpackError(error: PackedError): Error {
  return "refusal" in error ? refusalOf(...error.refusal) : Object.assign(new Error(), error.fault);
}
