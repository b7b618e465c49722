import { useState } from 'preact/hooks';

/** Why a form was refused, for as long as the things that it was refused for stay the same. */
export function useRefusal(
  ...about: unknown[]
): [string | undefined, (reason: string | undefined) => void] {
  const [refusal, setRefusal] = useState<{ reason?: string; about: unknown[] }>({ about });
  const stillHolds = about.every((thing, at) => thing === refusal.about[at]);
  return [stillHolds ? refusal.reason : undefined, (reason) => setRefusal({ reason, about })];
}
