/** A third level of kptr_restrict that also hides `%p`, and `%pP` for addresses that must always show. */
import { type AddressExtension, plainPointer, realPointer, writeAddress } from "../../pointer-ext/pointer.js";

const args = ["0xffff888000001000"];
const options = { kptrRestrict: 3 } as const;

export const hiddenPointer: AddressExtension = {
  ...plainPointer,
  summary: "an address: zeros when kptr_restrict is 3, otherwise hashed",
  examples: [{ format: "%p", args, options, output: "0000000000000000" }],
  write(out, address, spec, kernel) {
    if (kernel.kptrRestrict === 3) writeAddress(out, 0, spec, kernel);
    else plainPointer.write(out, address, spec, kernel);
  },
};

export const shownPointer: AddressExtension = {
  ...realPointer,
  letters: ["P"],
  summary: "the real address, whatever kptr_restrict says",
  since: undefined,
  examples: [{ format: "%pP", args, options, output: "ffff888000001000" }],
};
