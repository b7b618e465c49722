import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { adjust, change } from '../../state/store.js';
import { showNumber } from '../../wording.js';
import { AS_TYPED } from '../common/fields.js';
import { Problem } from '../common/problem.js';
import { useRefusal } from '../common/use-refusal.js';

const SLIDER_STEPS = 1000n;
/** Its digits may be grouped in any country's way, but "1.5" is no whole number. */
const WHOLE_NUMBER = /^\d+$|^\d{1,3}([\s,.'’]\d{2,3})*[\s,.'’]\d{3}$/;

/** Moves to any position of a listing, whose size may not be known. */
export function Jump({ at, size }: { at: bigint; size: bigint | undefined }): VNode {
  const [text, setText] = useState('');
  const [refusal, setRefusal] = useRefusal(text, size);
  const go = (event: Event): void => {
    event.preventDefault();
    const number = WHOLE_NUMBER.test(text.trim()) ? BigInt(text.replace(/\D/g, '')) : 0n;
    if (number >= 1n && number <= (size ?? number)) change({ at: number - 1n });
    else setRefusal(`Type a whole number from 1${size ? ` to ${showNumber(size)}` : ' up'}.`);
  };
  return (
    <form onSubmit={go}>
      <div class="jump">
        <Slider at={at} last={(size ?? 1n) - 1n} />
        <input
          aria-label="Go to number"
          placeholder="Go to number"
          inputMode="numeric"
          {...AS_TYPED}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
        <button type="submit">Go</button>
      </div>
      {refusal && <Problem>{refusal}</Problem>}
    </form>
  );
}

function Slider({ at, last }: { at: bigint; last: bigint }): VNode {
  const steps = last < SLIDER_STEPS ? last : SLIDER_STEPS;
  return (
    <input
      type="range"
      aria-label="Position"
      aria-valuetext={`number ${showNumber(at + 1n)}`}
      disabled={last === 0n}
      max={Number(steps)}
      value={last === 0n ? 0 : Number((at * steps + last / 2n) / last)}
      onInput={({ currentTarget }) =>
        adjust('at', { at: (BigInt(currentTarget.value) * last) / steps })
      }
    />
  );
}
