/** `%pD` as the whole path, across mount points. */
import type { Extension } from "../../core/extension.js";
import { faultText } from "../../core/values.js";
import { ancestry, type Struct, structWith } from "../../structs/fields.js";
import { dentryName, type File, fileArgument, isRootDentry, readDentry } from "../../structs/fs.js";

function readMount(value: unknown): Struct {
  return structWith(value, "mnt_root", "a struct mount with an mnt_root");
}

function parentMount(mount: Struct): Struct | undefined {
  return !mount.mnt_parent || mount.mnt_parent === mount ? undefined : readMount(mount.mnt_parent);
}

/** The names below the root of one mount. A bind mount's root has parents, which stay out. */
function namesWithin(mount: Struct | undefined, leaf: unknown): string[] {
  const isTop = (entry: Struct): boolean => entry === mount?.mnt_root || entry.d_parent === null || isRootDentry(entry);
  const chain = ancestry(readDentry(leaf), (entry) => (isTop(entry) ? undefined : readDentry(entry.d_parent)));
  return chain.slice(1).map(dentryName);
}

export const fullPath: Extension<string, File, Struct> = {
  letters: ["D"],
  summary: "the whole path of an open file",
  argument: fileArgument,
  examples: [
    { format: "%pD", args: ["/etc/fstab"], output: "/etc/fstab" },
    { format: "%pD", args: ['{"file":{"path":"/mnt/usb/a.iso","mounts":["/mnt/usb"]}}'], output: "/mnt/usb/a.iso" },
  ],
  write(out, { dentry, mnt }, _, kernel) {
    const fault = faultText(dentry, kernel);
    if (fault !== undefined) return out.text(fault);
    const mounts = mnt ? ancestry(readMount(mnt), parentMount) : [undefined];
    const names = mounts.flatMap((mount, index) =>
      namesWithin(mount, index + 1 < mounts.length ? mounts[index + 1]?.mnt_mountpoint : dentry),
    );
    out.text(`/${names.join("/")}`);
  },
};
