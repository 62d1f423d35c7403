/** The extensions of mainline, in the order in which the docs list them. */

import type { Extension } from "../core/extension.js";
import { bitmap } from "./bitmap.js";
import { blockDevice } from "./block-device.js";
import { clock } from "./clock.js";
import { dentry, file } from "./dentry.js";
import { errorPointer } from "./error-pointer.js";
import { escapedBuffer } from "./escaped.js";
import { deviceNode, firmwareMisspellings, fwnode } from "./firmware.js";
import { flagsMisspelling, gfpFlags, pageFlags, vmaFlags } from "./flags.js";
import { fourcc, fourccMisspellings, pixelFormat } from "./fourcc.js";
import { hexBuffer } from "./hex.js";
import { ipMisspellings, ipv4, ipv6 } from "./ip.js";
import { mac } from "./mac.js";
import { netdevFeatures, netdevMisspelling } from "./netdev.js";
import { physicalAddress } from "./physical-address.js";
import { plainPointer, realPointer, restrictedPointer } from "./pointer.js";
import { probedString, probedStringMisspellings } from "./probed-string.js";
import { range, rawResource, resource } from "./resource.js";
import { rustArguments } from "./rust.js";
import { sockaddr } from "./sockaddr.js";
import { backtraceSymbol, symbolName, symbolWithOffset } from "./symbol.js";
import { rtcTime, time64, timeMisspelling, timespec } from "./time.js";
import { uuid } from "./uuid.js";
import { vaFormat } from "./va-format.js";

export const MAINLINE_EXTENSIONS: readonly Extension[] = [
  ...[plainPointer, realPointer, restrictedPointer],
  errorPointer,
  ...[symbolWithOffset, symbolName, backtraceSymbol],
  ...[resource, rawResource, range],
  physicalAddress,
  hexBuffer,
  escapedBuffer,
  bitmap,
  mac,
  ...[ipv4, ipv6, sockaddr, ...ipMisspellings],
  uuid,
  ...[dentry, file],
  blockDevice,
  vaFormat,
  ...[deviceNode, fwnode, ...firmwareMisspellings],
  ...[rtcTime, time64, timespec, timeMisspelling],
  clock,
  ...[pageFlags, vmaFlags, gfpFlags, flagsMisspelling],
  ...[netdevFeatures, netdevMisspelling],
  ...[pixelFormat, fourcc, ...fourccMisspellings],
  ...[probedString, ...probedStringMisspellings],
  rustArguments,
];
