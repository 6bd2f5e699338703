/** Asks the server. */
import { REPLACED } from "../api.js";

/** The server's own explanation of what it would not do. */
export class Refused extends Error {}
/** The result's file has changed since the page was loaded. */
export class Replaced extends Error {}
export class Unreachable extends Error {}

/** What every question carries: the language to refuse it in, and the edition of the result that the page shows. */
export const standing: { lang?: string; edition?: string } = {};

export const queryText = (query: object): string => new URLSearchParams({ ...standing, ...query }).toString();

export async function failureOf(status: number, body: Blob | Response): Promise<Error> {
  const { error } = JSON.parse(await body.text());
  return status === REPLACED ? new Replaced(error) : new Refused(error);
}

export async function request(path: string, query: object = {}, init: RequestInit = {}): Promise<Response> {
  const url = `api/${path}?${queryText(query)}`;
  const response = await fetch(url, { method: init.body ? "POST" : "GET", ...init }).catch((error: Error) =>
    Promise.reject(error.name === "AbortError" ? error : new Unreachable()),
  );
  if (!response.ok) throw await failureOf(response.status, response);
  return response;
}

export async function ask<T>(path: string, query?: object, init?: RequestInit): Promise<T> {
  return (await request(path, query, init)).json();
}

/**
 * A line of questions of which only the last matters: each drops the one before, which rejects as aborted.
 * The same question again gets the same answer, and is not sent.
 */
export class Latest<T> {
  private current?: { question: string; answer: Promise<T>; controller: AbortController };

  ask(path: string, query: object, body?: string): Promise<T> {
    const question = JSON.stringify([path, queryText(query), body]);
    if (this.current?.question === question) return this.current.answer;
    this.drop();
    const controller = new AbortController();
    const answer = ask<T>(path, query, { body, signal: controller.signal });
    this.current = { question, answer, controller };
    answer.catch(() => this.current?.answer === answer && this.drop());
    return answer;
  }

  drop(): void {
    this.current?.controller.abort();
    this.current = undefined;
  }
}
