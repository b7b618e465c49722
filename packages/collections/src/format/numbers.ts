import type { ByteWriter } from './byte-writer.js';

/** How a map's values are stored. For numbers it is also the bytes that each takes. */
export const enum ValueForm {
  Mixed = 0,
  Uint8 = 1,
  Uint16 = 2,
  Uint32 = 4,
  Float64 = 8,
}

/** The high half of the one NaN that is written. An engine may have others. */
const NAN_HIGH = 0x7ff80000;

/** The narrowest form that holds the number exactly. */
export function formOfNumber(value: number): ValueForm {
  if (!Object.is(value >>> 0, value)) return ValueForm.Float64;
  return value > 0xffff ? ValueForm.Uint32 : value > 0xff ? ValueForm.Uint16 : ValueForm.Uint8;
}

export function writeNumber(out: ByteWriter, form: ValueForm, value: number): void {
  const at = out.extend(form);
  const { view } = out;
  if (form === ValueForm.Uint8) view.setUint8(at, value);
  else if (form === ValueForm.Uint16) view.setUint16(at, value, true);
  else if (form === ValueForm.Uint32) view.setUint32(at, value, true);
  else if (Number.isNaN(value)) view.setUint32(at + 4, NAN_HIGH, true);
  else view.setFloat64(at, value, true);
}

export function numberAt(view: DataView, form: ValueForm, at: number): number {
  if (form === ValueForm.Uint32) return view.getUint32(at, true);
  if (form === ValueForm.Float64) return view.getFloat64(at, true);
  return form === ValueForm.Uint16 ? view.getUint16(at, true) : view.getUint8(at);
}
