import { type Catalogue, quote } from "../entry.js";

export const ERRORS = {
  "error.place": ({ file, line, column }: { file?: string; line?: number; column?: string | number }) =>
    [file, line && `line ${line}`, column && `column ${typeof column === "string" ? quote(column) : column}`]
      .filter(Boolean)
      .join(", "),
  "error.at": ({ where, what }: { where: string; what: string }) => `${where && `${where}: `}${what}`,
  "error.other": ({ problem, cure }: { problem: string; cure: string }) => [problem, cure],
  "file.missing": ["There is no such file or folder.", "Check the path."],
  "file.notFolder": ["Part of this path is a file, not a folder.", "Check the path."],
  "file.isFolder": ["This is a folder, not a file.", "Name a file."],
  "file.pathTooLong": ["This path is too long.", "Use a shorter one."],
  "file.linkLoop": ["This path is a link that leads back to itself.", "Mend the link."],
  "file.denied": ["Permission was denied.", "Check who may read or write it."],
  "file.notPermitted": ["Permission was denied.", "Close it in other programs, and check who may read or write it."],
  "file.busy": ["Another program is using this file.", "Close it there and run again."],
  "file.readOnlyDisk": ["This disk is read-only.", "Write somewhere else."],
  "file.diskFull": ["The disk is full.", "Free some space or write somewhere else. Earlier output is untouched."],
  "file.quota": ["The disk quota is used up.", "Free some space or write somewhere else. Earlier output is untouched."],
  "file.tooLarge": ["The file grew past what this disk allows.", "Write somewhere else. Earlier output is untouched."],
} satisfies Catalogue;
