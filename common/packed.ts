// Data for an exported page: JSON, deflated and in base 64. Meshes shrink to a third or less.

import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { fromBase64, toBase64 } from "./base64";

export type Packed<T> = string & { readonly holds?: T };

export const pack = <T>(data: T): Packed<T> => toBase64(deflateSync(strToU8(JSON.stringify(data))));

export const unpackText = (packed: string): string => strFromU8(inflateSync(fromBase64(packed)));

export const unpack = <T>(packed: Packed<T>): T => JSON.parse(unpackText(packed));
