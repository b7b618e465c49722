// How the page cancels a search. A search never yields, so no message can reach it, and shared memory
// needs headers that a static host does not send. But a worker can ask, without yielding and with no
// network, whether a blob's address has been revoked.

/** The address of an empty blob. A call goes on for as long as that is valid. */
export type Ticket = string;

export function issueTicket(): Ticket {
  return URL.createObjectURL(new Blob());
}

export function revokeTicket(ticket: Ticket): void {
  URL.revokeObjectURL(ticket);
}

/** For workers only, since it blocks. */
export function isRevoked(ticket: Ticket): boolean {
  const request = new XMLHttpRequest();
  request.open('GET', ticket, false);
  try {
    request.send();
    return false;
  } catch {
    return true;
  }
}
