/** Asks the server. */
export type Query = Readonly<Record<string, string | number>>;

/** The server's own explanation of what it would not do. */
export class Refused extends Error {}
export class Unreachable extends Error {}

export const queryText = (query: object): string => new URLSearchParams(query as Record<string, string>).toString();

export async function request(path: string, query: Query = {}, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(`${path}?${queryText(query)}`, { method: init.body ? "POST" : "GET", ...init }).catch(
    (error: Error) => Promise.reject(error.name === "AbortError" ? error : new Unreachable()),
  );
  if (!response.ok) throw new Refused((await response.json()).error);
  return response;
}

export async function ask<T>(path: string, query?: Query, init?: RequestInit): Promise<T> {
  return (await request(`api/${path}`, query, init)).json();
}

/** A line of questions of which only the last matters: each drops the one before, which rejects as aborted. */
export class Latest {
  private current?: AbortController;

  ask<T>(path: string, query?: Query, body?: string): Promise<T> {
    this.drop();
    this.current = new AbortController();
    return ask(path, query, { body, signal: this.current.signal });
  }

  drop(): void {
    this.current?.abort();
  }
}
