/** A name that every file system takes, for a file that is named after definitions. */
export const fileStem = (name: string): string => name.replace(/[^\p{L}\p{N}_.-]+/gu, "-");
